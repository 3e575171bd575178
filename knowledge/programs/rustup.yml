title: rustup
docs: https://github.com/rust-lang/rustup/blob/HEAD/doc/user-guide/src/installation/index.md
packages: [rustlang.rustup, rustup-init]
roles: [package_manager]
brings: [rustc]
comes_with: rustc
version: {also: [-V]}

installs:
  - {runs: "rustup [toolchain ]install", only: rust}

success:
  - runs: <word> *(sh|win).rustup.rs*
    worked: ^Rust is installed now
    examples:
      - typed: curl -sSf https://sh.rustup.rs | sh
        prints: Rust is installed now. Great!
        is: worked
