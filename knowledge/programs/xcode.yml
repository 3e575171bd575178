title: Xcode
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/osx/xcodebuild.md
name: Xcode
programs: []
systems: [mac]
app: {mac: Xcode}

questions:
  - {runs: xcodebuild -version, asks: version}
