title: Heroku CLI
names: [heroku (cli|toolbelt)]
installers: [cli-assets.heroku.com]

commands:
  needs_account: [heroku (auth|auth:login|login|create)]
