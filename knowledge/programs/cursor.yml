title: Cursor
docs: https://github.com/Homebrew/homebrew-cask/blob/HEAD/Casks/c/cursor.rb
roles: [editor]
version: {ask: false}
app: {mac: Cursor, windows: cursor}

commands:
  opens_workspace:
    - {runs: cursor, without: [--<word>-extension]}
