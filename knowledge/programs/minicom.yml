title: minicom
systems: [mac, linux]
version: {ask: false}
