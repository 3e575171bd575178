title: Cargo
docs: https://manpages.debian.org/bookworm/cargo/cargo.1.en.html
roles: [package_manager]
comes_with: rustc
version: {also: [-V]}

installs:
  - runs: cargo [b]install
    options_with_value:
      - --version
      - --vers
      - --git
      - --path
      - --features
      - --branch
      - --tag
      - --rev
      - --root
    check:
      - {command: cargo install --list, asks: listing}
  - runs: cargo add
    options_with_value: [--features]
    into: project
    takes: libraries

success:
  - runs: cargo install
    worked: '^(?:Installed|Replaced) package `\S+ v[\d.]+'
    already: ^Ignored package `.*` is already installed
    names: true
    examples:
      - typed: cargo install mdbook
        prints: Ignored package `mdbook v0.4.43` is already installed, use --force to override
        is: already
  - runs: cargo build
    worked: '^Finished .*target\(s\) in '
    examples:
      - typed: cargo build
        prints: Finished `dev` profile [unoptimized + debuginfo] target(s) in 0.4s
        is: worked
