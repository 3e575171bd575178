title: Zig
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/zig.md
roles: [language]
version: {ask: version}
