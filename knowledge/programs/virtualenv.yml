title: virtualenv
docs: https://manpages.debian.org/bookworm/python3-virtualenv/virtualenv.1.en.html
tool: false
