title: ripgrep
docs: https://manpages.debian.org/bookworm/ripgrep/rg.1.en.html
names: [ripgrep]
packages: [ripgrep]
roles: [ambiguous_name]
