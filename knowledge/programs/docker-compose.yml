title: Docker Compose
docs: https://manpages.debian.org/bookworm/docker-compose/docker-compose.1.en.html
programs: [docker compose version, docker-compose]
names: [docker compose]
packages: [docker-compose-plugin]

questions:
  - runs: docker compose [--]version
    asks: version
    about: docker compose

commands:
  keeps_running: [docker( |-)compose up]

family: docker

errors:
  - name: old Compose
    missing: docker-compose
    example: {output: "zsh: command not found: docker-compose", on: mac}
    cause: Compose is now a part of `docker` itself.
    fix: Type `docker compose`, with a space, in place of `docker-compose`.
  - name: no Compose file
    sign: "no configuration file provided: not found"
    example: {output: "no configuration file provided: not found", on: mac}
    cause: This folder has no Compose file.
    fix: See which folder you are in, `cd` into the project, and try again.
    run: pwd
