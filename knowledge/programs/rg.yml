title: ripgrep
names: [ripgrep]
packages: [ripgrep]
roles: [ambiguous_name]
