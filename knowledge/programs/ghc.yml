title: GHC
docs: https://manpages.debian.org/bookworm/ghc/ghc.1.en.html
names: [haskell]
installers: [get-ghcup.haskell.org]
roles: [language]

commands:
  opens_console: [ghci<end>]
