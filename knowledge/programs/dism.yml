title: Windows' own administration
docs: https://github.com/MicrosoftDocs/WSL/blob/HEAD/WSL/install-manual.md
tool: false
programs: [dism, bcdedit]
systems: [windows]
