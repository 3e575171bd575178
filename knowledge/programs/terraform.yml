title: Terraform
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/terraform.md
packages: [hashicorp.terraform]
version: {also: [version]}
