title: sbt
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/sbt.md
version: {ask: false}

commands:
  uses_real_home: [sbt]
family: java
