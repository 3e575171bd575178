title: MongoDB Shell

commands:
  opens_console:
    - {runs: mongosh, without: [-f, --eval*, --file*]}
