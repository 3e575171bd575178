title: Nix
docs: https://manpages.debian.org/bookworm/nix-bin/nix.1.en.html
tool: false
roles: [package_manager]
