# Tests every change, and publishes main to GitHub Pages.
name: Test and publish

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

env:
  # Each Rust brings new lints, which would fail code that nobody has touched.
  RUSTUP_TOOLCHAIN: 1.95.0

jobs:
  build:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal
      - run: cargo test --locked --package cradle-lessons --test course every_published_lesson_runs
      - run: cargo xtask dist
      - uses: actions/upload-pages-artifact@v4
        with:
          path: target/site

  # The processor tests are not in the repository, so this skips them.
  test:
    if: ${{ !github.event.repository.fork }}
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --component clippy,rustfmt
      - run: sudo apt-get update && sudo apt-get install -y nasm dosbox fp-compiler
      - run: cargo xtask lint
      - run: cargo xtask test

  # A fork is there to change the lessons, so it is published whenever they run and the site builds.
  publish:
    needs: [build, test]
    if: >-
      !cancelled() && github.ref == 'refs/heads/main' && needs.build.result == 'success'
      && (needs.test.result == 'success' || needs.test.result == 'skipped')
    runs-on: ubuntu-24.04
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v4
