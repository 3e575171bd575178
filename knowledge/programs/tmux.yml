title: tmux
docs: https://manpages.debian.org/bookworm/tmux/tmux.1.en.html
systems: [mac, linux]
version: {ask: -V}
