title: GHC
names: [haskell]
installers: [get-ghcup.haskell.org]
roles: [language]

commands:
  opens_console: [ghci<end>]
