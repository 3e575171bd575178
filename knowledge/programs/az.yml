title: Azure CLI
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/az.md
devcontainer: ghcr.io/devcontainers/features/azure-cli:1
names: [azure cli]
packages: [azure-cli, microsoft.azurecli]
roles: [ambiguous_name]
version: {ask: false, also: [version]}

commands:
  needs_account: [az login]
