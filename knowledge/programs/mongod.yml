title: MongoDB
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/mongod.md
names: ["mongo[ ]db"]
packages: ["mongodb[-org|-community]"]
roles: [service]
app: {windows: MongoDB}

commands:
  keeps_running: [mongod]
