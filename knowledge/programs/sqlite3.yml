title: SQLite
docs: https://manpages.debian.org/bookworm/sqlite3/sqlite3.1.en.html
names: [sqlite]
packages: ["sqlite[.sqlite]"]
installers: [sqlite.org/(download|<digit><digit><digit><digit>/)]
roles: [service]
version: {also: [-version]}

commands:
  opens_console: ["sqlite3[ <word>]<end>"]
family: database
