title: tree
docs: https://manpages.debian.org/bookworm/tree/tree.1.en.html
roles: [everyday_word]
systems: [mac, linux]
