name: CI

on: [push, pull_request]

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 40
    strategy:
      matrix:
        # The version that the project is developed with, and the newest.
        rust: ["1.95", stable]
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install ${{ matrix.rust }} --profile minimal --component rustfmt,clippy
      - run: rustup default ${{ matrix.rust }}
      - uses: mamba-org/setup-micromamba@v2
      - run: .ci/run
