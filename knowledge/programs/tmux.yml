title: tmux
systems: [mac, linux]
version: {ask: -V}
