title: OpenOCD
packages: [open-ocd]
