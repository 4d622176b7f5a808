# This runs code from strangers, so it has a read-only token, no secrets and no shared cache.
name: Pull request

on: pull_request

permissions:
  contents: read

concurrency:
  group: pull-request-${{ github.event.number }}
  cancel-in-progress: true

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          package-manager-cache: false
      - run: npm ci
      - name: Check the chapters, and annotate their problems
        run: node bin/which-outputs.js check
      - run: npm run build
      - uses: actions/upload-artifact@v7
        with:
          name: site
          path: dist
          retention-days: 14
      - run: npm test && npm run test:full
        env:
          SITE_DIR: dist

  other-systems:
    strategy:
      fail-fast: false
      matrix:
        os: [macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          package-manager-cache: false
      - run: npm ci
      - run: node bin/which-outputs.js check
      - run: npm run test:unit
