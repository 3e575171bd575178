title: Docker
docs: https://manpages.debian.org/bookworm/docker.io/docker.1.en.html
devcontainer: ghcr.io/devcontainers/features/docker-in-docker:4
names: [docker (desktop|engine)]
packages: [docker(.io|-ce|-desktop|.dockerdesktop)]
installers:
  - get.docker.com
  - desktop.docker.com
  - docker.com/products/docker-desktop
  - docs.docker.com/(get-docker|(desktop|engine)/[setup/]install)
roles: [service, has_subcommands, package_manager, virtual_machine]
job: containers
version: {also: [-v, version]}

commands:
  fetches_packages: [docker (pull|run|compose up)]
  needs_account: [docker (login|push)]
  needs_services:
    - pattern: docker(?! (?:compose )?(?:-v|version))
      example: docker ps

success:
  - runs:
      pattern: 'docker pull ([\w./-]+)\S*'
      example: docker pull postgres:17
    worked: "^Status: Downloaded newer image for "
    already: "^Status: Image is up to date for "
    examples:
      - typed: docker pull redis
        prints: "Status: Image is up to date for redis:latest"
        is: already
  - runs: docker run [--rm ]hello-world*
    worked: ^Hello from Docker!
    examples:
      - typed: docker run hello-world
        prints: |-
          Unable to find image 'hello-world:latest' locally
          Hello from Docker!
        is: worked

speaks:
  pattern: (?i)docker|response from daemon
  example: "Error response from daemon: no such image"

errors:
  - name: no right to Docker
    sign: (?i)permission denied while trying to connect to the Docker
    systems: [linux]
    example:
      output: "docker: permission denied while trying to connect to the Docker daemon socket at unix:///var/run/docker.sock"
      on: linux
    cause: Your account is not in the `docker` group.
    fix: Join it, then log out and in again. That group has an administrator's powers.
    run: sudo usermod -aG docker "$USER"
  - name: Docker is off, on Linux
    sign:
      - (?i)Cannot connect to the Docker daemon
      - failed to connect to the docker API
      - error during connect
      - docker daemon is not running
    systems: [linux]
    not_on: wsl
    example:
      output: Cannot connect to the Docker daemon at unix:///var/run/docker.sock. Is the docker daemon running?
      on: linux
    cause: Docker is installed, but is not running.
    fix: Start it, and try again. If you use Docker Desktop, open that app in place of this command.
    run: sudo systemctl start docker
  - name: Docker is off
    sign:
      - (?i)Cannot connect to the Docker daemon
      - failed to connect to the docker API
      - error during connect
      - docker daemon is not running
    example:
      - output: "error during connect: open //./pipe/docker_engine: The system cannot find the file specified."
        on: windows
      - output: Cannot connect to the Docker daemon at unix:///var/run/docker.sock.
        on: wsl
    cause: Docker is installed, but is not running.
    fix: Start Docker Desktop, wait until it says that it is running, and try again. If you installed Docker inside WSL, run `sudo service docker start` there.
  - name: Docker not in WSL
    sign: could not be found in this WSL
    example:
      output: The command 'docker' could not be found in this WSL 2 distro.
      on: wsl
    cause: Docker Desktop is not running, or is not shared with this Linux.
    fix: Open Docker Desktop, and turn on your Linux under Settings, Resources, WSL integration.
  - name: container's name is taken
    sign: 'container name "/?(?<container>\w[\w.-]*)" is already in use'
    example:
      output: Conflict. The container name "/db" is already in use by container "1a2b".
      on: mac
    cause: A container called `{container}` is left from an earlier try.
    fix: Start that one again. Or, to lose what is in it, remove it with `docker rm {container}` and repeat the command.
    run: docker start {container}
  - name: no such image
    sign: [pull access denied, 'manifest (?:for \S+ not found|unknown)']
    example:
      output: pull access denied for ngnix, repository does not exist
      on: mac
    cause: There is no image of that name and tag, or it is private.
    fix: Check the spelling. If it is private, run `docker login` first.
  - name: image for another chip
    sign: no matching manifest for linux/arm64
    example:
      output: no matching manifest for linux/arm64/v8 in the manifest list entries
      on: mac
    cause: This image has no build for Apple Silicon or ARM.
    fix: Add `--platform linux/amd64` after `run` or `pull`. It will be slower.
  - name: too many pulls
    sign: [toomanyrequests, reached your (?:unauthenticated )?pull rate limit]
    example:
      output: "toomanyrequests: You have reached your pull rate limit."
      on: mac
    cause: Docker Hub limits downloads from one network, and a whole room shares this one.
    fix: Sign in with a free Docker account, and try again.
    run: docker login
  - name: no right to Docker Desktop
    sign: (?i)permission denied while trying to connect to the Docker
    example:
      output: permission denied while trying to connect to the Docker daemon socket
      on: mac
    cause: This account may not use Docker, or Docker has not finished starting.
    fix: Start Docker Desktop from your own account, wait until it says that it is running, and try again.

noise:
  - pattern:
      - ^Unable to find image .* locally
      - '^\S+: Pulling from '
      - '^[\da-f]{12}: '
      - "^Digest: sha256:"
      - "^Status: (?:Downloaded newer image|Image is up to date)"
    example: "latest: Pulling from library/hello-world"
