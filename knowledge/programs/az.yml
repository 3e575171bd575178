title: Azure CLI
names: [azure cli]
packages: [azure-cli, microsoft.azurecli]
roles: [ambiguous_name]
version: {ask: false, also: [version]}

commands:
  needs_account: [az login]
