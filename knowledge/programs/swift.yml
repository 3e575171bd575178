title: Swift
systems: [mac, linux]
roles: [language]
