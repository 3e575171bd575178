title: MongoDB Shell
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/mongosh.md

commands:
  opens_console:
    - {runs: mongosh, without: [-f, --eval*, --file*]}
