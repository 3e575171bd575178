title: macOS's softwareupdate
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/osx/softwareupdate.md
tool: false
