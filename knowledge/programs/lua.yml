title: Lua
docs: https://manpages.debian.org/bookworm/lua5.4/lua5.4.1.en.html
packages: [lua<digit><version>]
roles: [language]
version: {ask: -v}

commands:
  opens_console: ["lua[ -i]<end>"]
