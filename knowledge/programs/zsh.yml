title: zsh
docs: https://manpages.debian.org/bookworm/zsh-common/zsh.1.en.html
devcontainer: true
roles: [common]

commands:
  runs_script: [zsh]
