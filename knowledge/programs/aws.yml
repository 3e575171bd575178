title: AWS CLI
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/aws.md
devcontainer: ghcr.io/devcontainers/features/aws-cli:1
names: [aws (cli|command line interface)]
packages: ["aws[-]cli", amazon.awscli]
installers: [awscli.amazonaws.com]
roles: [ambiguous_name]

commands:
  needs_account: [aws configure]
