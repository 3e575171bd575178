title: GitHub CLI
docs: https://manpages.debian.org/bookworm/gh/gh.1.en.html
devcontainer: ghcr.io/devcontainers/features/github-cli:1
names: [github cli]
packages: [github.cli, github-cli]

commands:
  needs_account: [gh (auth|repo|pr|ssh-key)]

success:
  - runs: gh auth (login|status)
    worked: "^✓ Logged in (?:as|to) "
    already: already logged in
    examples:
      - typed: gh auth status
        prints: |-
          github.com
            ✓ Logged in to github.com account al (keyring)
        is: worked
family: git
uses: [ssh]
