title: Podman
docs: https://manpages.debian.org/bookworm/podman/podman.1.en.html
packages: [redhat.podman]
roles: [virtual_machine]
job: containers
version: {also: [version]}

commands:
  fetches_packages: [podman (pull|run|compose up)]
family: docker
