title: Bun
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/bun.md
other_programs: [bunx]
packages: [oven-sh.bun]
installers: [bun.(sh|com)/install]
roles: [package_manager, echoes_scripts]
job: JavaScript packages
version: {also: [-v]}

installs:
  - {runs: bun (add|install|i), like: npm}

commands:
  keeps_running: ["bun [run ][<word>:](dev|serve|start|preview|watch)"]
  fetches_packages: [bun (ci|create|init <letter>*)]
family: node
