title: direnv
docs: https://manpages.debian.org/bookworm/direnv/direnv.1.en.html
