title: GDB for Arm
programs: [arm-none-eabi-gdb, gdb-multiarch]
windows_programs: [arm-none-eabi-gdb]
packages: [gdb-arm-none-eabi]
job: debugger
