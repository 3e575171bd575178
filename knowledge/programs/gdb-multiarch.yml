title: GDB for any chip
docs: https://github.com/rust-embedded/book/blob/HEAD/src/intro/install/linux.md
# MSYS2 has it.
also_on: [windows]
systems: [linux]
job: debugger
