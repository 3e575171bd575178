title: minicom
docs: https://manpages.debian.org/bookworm/minicom/minicom.1.en.html
systems: [mac, linux]
version: {ask: false}
