title: mdBook
tool: false

commands:
  keeps_running: [mdbook serve]
