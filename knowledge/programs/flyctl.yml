title: flyctl
installers: [fly.io/install]
version: {ask: version}

commands:
  needs_account: ["fly[ctl] (auth|login|create|deploy|launch)"]
