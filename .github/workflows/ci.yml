name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      # The runner has Firefox, and is not root, so the tests cannot install the rest themselves.
      - run: sudo apt-get update && sudo apt-get install -y webkit2gtk-driver xvfb dbus-x11 libgl1-mesa-dri libgles2
      - run: .ci/run
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: screenshots
          include-hidden-files: true
          path: |
            .test-output/model
            .test-output/screenshots
