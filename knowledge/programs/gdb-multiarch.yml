title: GDB for any chip
docs: https://github.com/rust-embedded/book/blob/HEAD/src/intro/install/linux.md
systems: [linux]
job: debugger
