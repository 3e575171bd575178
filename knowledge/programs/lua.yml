title: Lua
packages: [lua<digit><version>]
roles: [language]
version: {ask: -v}

commands:
  opens_console: ["lua[ -i]<end>"]
