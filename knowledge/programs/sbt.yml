title: sbt
version: {ask: false}

commands:
  uses_real_home: [sbt]
family: java
