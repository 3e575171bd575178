title: Windows' own administration
tool: false
programs: [dism, bcdedit]
systems: [windows]
