title: GnuPG
docs: https://manpages.debian.org/bookworm/gpg/gpg.1.en.html
names: [gnupg]
roles: [common]
