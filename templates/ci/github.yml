# Repeats what the Git hooks check on the server, as --no-verify skips them on a laptop.
name: Commit checks

__EVENTS__

permissions:
  contents: read

jobs:
  commit-checks:
    runs-on: ubuntu-latest
    env:
      HUSKY: 0
      BASE: origin/${{ github.base_ref }}
      TIP: ${{ github.event.pull_request.head.sha }}
      __TITLE__
    defaults:
      run:
        shell: bash
    steps:
      # This checks out the merge result, so a branch that is older than the tools has them too.
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: __NODE__
          package-manager-cache: false
      - name: Install
        run: |
          __INSTALL__
      - name: Check
        run: |
          __CHECK__
