title: Elixir
roles: [language]

commands:
  keeps_running: [mix phx.server]
  opens_console: [iex<end>]
