name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    # Debian, whose chromium package is a real browser; Ubuntu's only points to a snap.
    container: node:20-bookworm
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory '*'
      - run: bash .ci/run
        env:
          # The datasheets, captures and samples are not ours to publish, so this runner lacks them.
          WITHOUT_REFERENCE_FILES: "1"
