title: GDB for any chip
systems: [linux]
job: debugger
