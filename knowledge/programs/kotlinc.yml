title: Kotlin
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/kotlinc.md
names: [kotlin]
packages: [kotlin]
roles: [language]
version: {ask: -version}

questions:
  - {runs: kotlin -version, asks: version}
