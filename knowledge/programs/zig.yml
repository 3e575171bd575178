title: Zig
roles: [language]
version: {ask: version}
