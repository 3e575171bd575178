title: zsh
roles: [common]

commands:
  runs_script: [zsh]
