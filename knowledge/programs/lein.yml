title: Leiningen
docs: https://manpages.debian.org/bookworm/leiningen/lein.1.en.html
names: [leiningen]
packages: [leiningen]
version: {ask: false}

commands:
  uses_real_home: [lein]
family: java
