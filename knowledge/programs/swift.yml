title: Swift
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/swift.md
systems: [mac, linux]
roles: [language]
