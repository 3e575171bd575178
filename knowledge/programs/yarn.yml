title: Yarn
docs: https://manpages.debian.org/bookworm/yarnpkg/yarnpkg.1.en.html
packages: [yarn.yarn, yarnpkg]
roles: [package_manager, echoes_scripts]
job: JavaScript packages
version: {also: [-v]}

installs:
  - {runs: "yarn[ global] add", like: npm}

commands:
  keeps_running: ["yarn [run ][<word>:](dev|serve|start|preview|watch)"]
  fetches_packages: [yarn (create|init <letter>*)]
  ignores_contents:
    - {runs: yarn add<options> <word>, without: [.*]}
family: node

error_lines:
  - pattern: ^error (?:Command failed|An unexpected)
    example: error Command failed with exit code 1.
