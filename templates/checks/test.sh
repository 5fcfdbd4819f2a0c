#!/bin/sh
# Runs the test script. With Git's variables, a test that uses Git would change this repo.
# shellcheck disable=SC2046
unset $(git rev-parse --local-env-vars)
# CI keeps test runners out of watch mode.
CI=true __MANAGER__ run test </dev/null
