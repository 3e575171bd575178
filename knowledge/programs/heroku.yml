title: Heroku CLI
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/heroku.md
names: [heroku (cli|toolbelt)]
installers: [cli-assets.heroku.com]

commands:
  needs_account: [heroku (auth|auth:login|login|create)]
