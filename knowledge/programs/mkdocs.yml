title: MkDocs
packages: [mkdocs-material]

commands:
  keeps_running: [mkdocs serve]
