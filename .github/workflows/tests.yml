name: Tests

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  all:
    name: All tests, Linux, Node 20
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      # The compatibility tests build earlier releases from the history.
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 20
      # The runner has no micromamba, which fetches actionlint, a new Git and PowerShell.
      - uses: mamba-org/setup-micromamba@v3
        with:
          init-shell: none
      # The Windows job stands in for Wine.
      - run: bash .ci/run --no-windows

  # The slow tests need /proc, tmux or the shells of Debian, and expect the tools for Node 20.
  some:
    name: ${{ matrix.script }}, ${{ matrix.os }}, Node ${{ matrix.node }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, node: latest, script: test }
          - { os: macos-latest, node: 20, script: test }
          - { os: macos-latest, node: latest, script: test }
          - { os: windows-latest, node: 20, script: 'test:windows' }
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
      - run: npm ci
      - run: npm run ${{ matrix.script }}
