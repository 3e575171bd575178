title: Rust
docs: https://manpages.debian.org/bookworm/rustc/rustc.1.en.html
devcontainer: ghcr.io/devcontainers/features/rust:1
names: ["rust[ toolchain]"]
packages: [rust]
installers: [(sh|win).rustup.rs, "rustup.rs[/]<end>", rust-lang.org/tools/install]
roles: [language]
version: {also: [-V]}

error_lines:
  - pattern: ^thread '.*' panicked
    example: "thread 'main' panicked at src/main.rs:2:5:"
