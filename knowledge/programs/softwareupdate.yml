title: macOS's softwareupdate
tool: false
