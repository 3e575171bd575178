title: Terraform
packages: [hashicorp.terraform]
version: {also: [version]}
