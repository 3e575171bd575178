title: Terraform
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/terraform.md
devcontainer: ghcr.io/devcontainers/features/terraform:1
packages: [hashicorp.terraform]
version: {also: [version]}
