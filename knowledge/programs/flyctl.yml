title: flyctl
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/flyctl.md
installers: [fly.io/install]
version: {ask: version}

commands:
  needs_account: ["fly[ctl] (auth|login|create|deploy|launch)"]
