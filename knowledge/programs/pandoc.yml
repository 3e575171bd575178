title: Pandoc
docs: https://manpages.debian.org/bookworm/pandoc/pandoc.1.en.html
packages: [johnmacfarlane.pandoc]
roles: [service]
