title: QEMU
programs: [qemu-system-arm, qemu-system-x86_64]
packages: [qemu-system*]
app: {windows: qemu}
