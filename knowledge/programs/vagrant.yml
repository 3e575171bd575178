title: Vagrant
packages: [hashicorp.vagrant]
roles: [virtual_machine]

commands:
  fetches_packages: [vagrant up]
