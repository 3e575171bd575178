title: GnuPG
names: [gnupg]
roles: [common]
