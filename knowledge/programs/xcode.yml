title: Xcode
name: Xcode
programs: []
systems: [mac]
app: {mac: Xcode}

questions:
  - {runs: xcodebuild -version, asks: version}
