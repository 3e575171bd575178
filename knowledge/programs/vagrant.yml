title: Vagrant
docs: https://manpages.debian.org/bookworm/vagrant/vagrant.1.en.html
packages: [hashicorp.vagrant]
roles: [virtual_machine]

commands:
  fetches_packages: [vagrant up]
