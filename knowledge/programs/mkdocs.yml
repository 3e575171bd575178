title: MkDocs
docs: https://manpages.debian.org/bookworm/mkdocs/mkdocs.1.en.html
packages: [mkdocs-material]

commands:
  keeps_running: [mkdocs serve]
