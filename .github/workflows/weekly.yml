# Fails when a new release of another tool breaks something. GitHub then mails whoever last changed
# the schedule.
name: Weekly

on:
  schedule:
    - cron: '17 4 * * 1'
  workflow_dispatch:

permissions:
  contents: read

jobs:
  weekly:
    name: ${{ matrix.script }}
    runs-on: ubuntu-latest
    timeout-minutes: 300
    strategy:
      fail-fast: false
      matrix:
        script: [check-versions, 'test:wide']
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 20
      - uses: mamba-org/setup-micromamba@v3
        with:
          init-shell: none
      - run: |
          . .ci/tools.sh
          npm ci
          npm run ${{ matrix.script }}
