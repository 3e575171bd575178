title: Angular CLI
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/ng.md
names: [angular cli]
packages: ["@angular/cli"]
roles: [ambiguous_name]
version: {ask: false}

commands:
  keeps_running: [ng serve]
