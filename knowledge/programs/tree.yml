title: tree
docs: https://manpages.debian.org/bookworm/tree/tree.1.en.html
systems: [mac, linux]
