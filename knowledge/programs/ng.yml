title: Angular CLI
names: [angular cli]
packages: ["@angular/cli"]
roles: [ambiguous_name]
version: {ask: false}

commands:
  keeps_running: [ng serve]
