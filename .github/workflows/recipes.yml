# Follows each recipe on machines that are thrown away. A recipe's `tested` may claim a system once it has passed here.
name: Recipes

on:
  workflow_dispatch:
  pull_request:
    paths: [knowledge/recipes/**]
  schedule:
    - cron: "43 4 * * 1"

permissions:
  contents: read

jobs:
  verify:
    name: ${{ matrix.tools }} on ${{ matrix.system.name }}
    runs-on: ${{ matrix.system.runner }}
    timeout-minutes: 90
    strategy:
      fail-fast: false
      matrix:
        # Every guide has `terminal`, and `git` brings `homebrew`. Runners cannot restart, so `wsl` is left to a person.
        tools:
          - git
          - github
          - vscode
          - uv
          - python
          - python@3.12
          - conda
          - node
          - ruby
          - ruby@3.4
          - r
          - java
          - java@21
          - go
          - go@1.26
          - rust
          - docker
          - postgres
          - postgres@18
        system:
          - { name: Ubuntu, runner: ubuntu-latest, options: --clean }
          - { name: Fedora, runner: ubuntu-latest, options: --clean --image fedora }
          - { name: Apple Silicon, runner: macos-latest, options: --allow-sudo }
          - { name: Intel Mac, runner: macos-15-intel, options: --allow-sudo }
          - { name: Windows, runner: windows-latest, options: --allow-sudo }
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: npm ci
      - run: node dist/cli.js init trial --tools ${{ matrix.tools }}
      - run: node dist/cli.js verify trial/my-guide --keep-going --yes ${{ matrix.system.options }}
