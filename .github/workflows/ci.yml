name: CI

on:
  pull_request:
  # The release and the site wait for this on main.
  workflow_call:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
        with:
          # npm cannot install from a shallow clone.
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: .ci/run
        env:
          # Ubuntu's own Chromium is a snap.
          INCERTA_CHROMIUM: /usr/bin/google-chrome
