title: Kotlin
names: [kotlin]
packages: [kotlin]
roles: [language]
version: {ask: -version}

questions:
  - {runs: kotlin -version, asks: version}
