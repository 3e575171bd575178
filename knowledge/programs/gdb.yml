title: GDB
job: debugger
