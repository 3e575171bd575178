title: Coding Workshop
description: Set up Git, GitHub, Python, VS Code and Node.js
guess: false
contents:
  - index
  - terminal
  - homebrew
  - git
  - github
  - python
  - vscode
  - node
  - last-check
