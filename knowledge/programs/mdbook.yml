title: mdBook
docs: https://github.com/rust-lang/mdBook/blob/HEAD/guide/src/cli/serve.md
tool: false

commands:
  keeps_running: [mdbook serve]
