name: Test

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # Ubuntu has chromium only as a snap.
    container: debian:stable
    timeout-minutes: 60
    steps:
      - run: apt-get update && apt-get install --yes ca-certificates git python3-venv
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
          # The upgrade test checks out an earlier release.
          fetch-depth: 0
      # The container's user does not own the checkout, which a test clones.
      - run: git config --global --add safe.directory '*'
      - run: bash .ci/run
