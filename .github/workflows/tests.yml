name: Tests

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  tests:
    name: ${{ matrix.os }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    steps:
      # The compatibility tests build earlier releases from the history.
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 20

      - if: runner.os == 'Linux'
        # The runner has Go, but no micromamba. The Windows job stands in for the lab.
        run: |
          GOBIN="$RUNNER_TEMP/bin" go install github.com/rhysd/actionlint/cmd/actionlint@v1.7.12
          PATH="$RUNNER_TEMP/bin:$PATH" bash .ci/run --no-windows

      # The slow tests need /proc, tmux or the shells of Debian.
      - if: runner.os == 'macOS'
        run: npm ci && npm test

      - if: runner.os == 'Windows'
        shell: cmd
        run: npm ci && npm run test:windows
