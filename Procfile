web: node dist/cli.js serve
