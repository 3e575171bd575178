title: GDB for Arm
docs: https://github.com/rust-embedded/book/blob/HEAD/src/intro/install/linux.md
programs: [arm-none-eabi-gdb, gdb-multiarch]
windows_programs: [arm-none-eabi-gdb]
packages: [gdb-arm-none-eabi]
job: debugger
