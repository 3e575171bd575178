title: fish
docs: https://manpages.debian.org/bookworm/fish-common/fish.1.en.html
