# Checks the guide, and publishes it. Once, under Settings > Pages, set the source to "GitHub Actions".
name: Steplist

on:
  push:
  pull_request:
  workflow_dispatch:
    inputs:
      accept:
        description: Record new baselines, to download with the reports and commit
        type: boolean
  # After 60 quiet days in a public repository, GitHub turns this whole workflow off. Turn it on again under Actions.
  schedule:
    - cron: "17 5 * * 1"

permissions:
  contents: read

defaults:
  run:
    shell: bash
    working-directory: @PLACE@

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: @NODE@
      - run: npm install --omit=dev
      - run: |
          node_modules/.bin/steplist check @FOLDER@
      # To run the guide's commands on each push too, add a repository variable STEPLIST_VERIFY with the value true.
      # A Markdown guide may need --all, and a guide with options needs --choose.
      - if: vars.STEPLIST_VERIFY == 'true'
        run: |
          node_modules/.bin/steplist verify @FOLDER@ --yes --allow-sudo

  # Each Monday, and when started by hand, runs the guide's commands on a clean Linux machine.
  # A guide with options needs --choose. With a baseline beside package.json, only what is new fails.
  verify:
    if: github.event_name == 'schedule' || github.event_name == 'workflow_dispatch'
    runs-on: ubuntu-latest
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: @NODE@
      - run: npm install --omit=dev
      - env:
          FILE: verify-baseline.yml
          ACCEPT: ${{ inputs.accept }}
        run: |
          if [ -f "$FILE" ]; then set -- --baseline "$FILE"; fi
          if [ "$ACCEPT" = true ]; then set -- --baseline "$FILE" --accept; fi
          node_modules/.bin/steplist verify @FOLDER@ --all --clean --keep-going --yes --report "$RUNNER_TEMP/verify/verify.html" "$@"
          if [ "$ACCEPT" = true ]; then cp "$FILE" "$RUNNER_TEMP/verify/"; fi
      - if: always()
        uses: actions/upload-artifact@v6
        with:
          name: verify-report
          path: ${{ runner.temp }}/verify

  # The same on GitHub's Mac and Windows machines, which are thrown away too.
  # They come with many tools, so a check may pass there though your guide never installs its tool.
  verify-laptops:
    if: github.event_name == 'schedule' || github.event_name == 'workflow_dispatch'
    strategy:
      fail-fast: false
      matrix:
        runner: [macos-latest, windows-latest]
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: @NODE@
      - run: npm install --omit=dev
      - env:
          FILE: verify-baseline-${{ matrix.runner }}.yml
          ACCEPT: ${{ inputs.accept }}
        run: |
          if [ -f "$FILE" ]; then set -- --baseline "$FILE"; fi
          if [ "$ACCEPT" = true ]; then set -- --baseline "$FILE" --accept; fi
          node_modules/.bin/steplist verify @FOLDER@ --all --allow-sudo --keep-going --yes --report "$RUNNER_TEMP/verify/verify.html" "$@"
          if [ "$ACCEPT" = true ]; then cp "$FILE" "$RUNNER_TEMP/verify/"; fi
      - if: always()
        uses: actions/upload-artifact@v6
        with:
          name: verify-report-${{ matrix.runner }}
          path: ${{ runner.temp }}/verify

  publish:
    if: github.event_name != 'pull_request' && github.event_name != 'schedule' && github.ref_name == github.event.repository.default_branch
    needs: check
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      contents: read
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: @NODE@
      - run: npm install --omit=dev
      - id: pages
        uses: actions/configure-pages@v6
      - run: |
          node_modules/.bin/steplist build @FOLDER@ --out "$RUNNER_TEMP/out" --base "$BASE/"
        env:
          BASE: ${{ steps.pages.outputs.base_path }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: ${{ runner.temp }}/out
      - id: deployment
        uses: actions/deploy-pages@v5
