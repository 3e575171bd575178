title: Nix
tool: false
roles: [package_manager]
