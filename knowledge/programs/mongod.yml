title: MongoDB
names: ["mongo[ ]db"]
packages: ["mongodb[-org|-community]"]
roles: [service]
app: {windows: MongoDB}

commands:
  keeps_running: [mongod]
