title: Elixir
docs: https://manpages.debian.org/bookworm/elixir/elixir.1.en.html
roles: [language]

commands:
  keeps_running: [mix phx.server]
  opens_console: [iex<end>]
