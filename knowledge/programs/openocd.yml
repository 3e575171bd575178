title: OpenOCD
docs: https://manpages.debian.org/bookworm/openocd/openocd.1.en.html
packages: [open-ocd]
