title: GDB
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/gdb.md
job: debugger
