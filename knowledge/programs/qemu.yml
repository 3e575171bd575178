title: QEMU
docs: https://manpages.debian.org/bookworm/qemu-system-arm/qemu-system-arm.1.en.html
programs: [qemu-system-arm, qemu-system-x86_64]
packages: [qemu-system*]
app: {windows: qemu}
