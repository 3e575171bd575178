title: Cursor
roles: [editor]
version: {ask: false}
app: {mac: Cursor, windows: cursor}

commands:
  opens_workspace:
    - {runs: cursor, without: [--<word>-extension]}
