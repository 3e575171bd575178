title: VS Code
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/code.md
devcontainer: true
names: [visual studio code, "vs[ ]code"]
packages: [visual-studio-code, vscode, microsoft.visualstudiocode, code]
installers: [code.visualstudio.com/(download|docs/setup|sha)]
roles: [editor, ambiguous_name]
# In WSL, the first `code` downloads its server.
version: {also: [-v], not_on: [wsl]}
app: {mac: Visual Studio Code, windows: Microsoft VS Code}

commands:
  adds_extension: [code --install-extension]
  opens_workspace:
    - {runs: [code, codium], without: [--<word>-extension]}
  lists: [code --list-extensions]

success:
  - runs: code --install-extension <name>
    worked: ^Extension '\S+' .*was successfully installed
    already: ^Extension '\S+' .*is already installed
    examples:
      - typed: code --install-extension ms-python.python
        prints: Extension 'ms-python.python' v2024.22.0 is already installed.
        is: already

errors:
  - name: code not on the PATH
    missing: code
    systems: [mac]
    example: {output: "zsh: command not found: code", on: mac}
    cause: On a Mac, VS Code does not add its `code` command by itself.
    fix: "In VS Code, press Command+Shift+P and choose “Shell Command: Install 'code' command in PATH”. Then open a new terminal."
