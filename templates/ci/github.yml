# Repeats the linters and the message check on the server, as --no-verify skips them on a laptop.
name: Commit checks

on: pull_request

permissions:
  contents: read

jobs:
  commit-checks:
    runs-on: ubuntu-latest
    env:
      HUSKY: 0
      BASE: ${{ github.event.pull_request.base.sha }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v5
        with:
          ref: ${{ github.event.pull_request.head.sha }}
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: __NODE__
          package-manager-cache: false
      - name: Install
        run: |
          __INSTALL__
      - name: Check
        run: |
          __CHECK__
