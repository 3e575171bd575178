title: Leiningen
names: [leiningen]
packages: [leiningen]
version: {ask: false}

commands:
  uses_real_home: [lein]
family: java
