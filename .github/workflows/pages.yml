# Tests every change, publishes main, and attaches the site to the release of each tag v*.
# In the repository's settings, set Pages > Source to GitHub Actions.
# Together the jobs do what .ci/run does.
name: Test and deploy

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

# Runs of one branch take turns, so an older build is never deployed over a newer one.
concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

env:
  # Rust and the runners' image are pinned, so that a new lint or a new system cannot stop a deployment.
  RUSTUP_TOOLCHAIN: 1.95.0
  CARGO_INCREMENTAL: 0

jobs:
  lint:
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ./.github/actions/set-up
      - run: scripts/lint

  native:
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ./.github/actions/set-up
      # The tests run Python, Java and Go. The script installs any of them that the image lacks.
      - run: scripts/test --native
      - run: scripts/check-builds

  build:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ./.github/actions/set-up
      - run: scripts/build
      - name: Hand the site to the jobs that test and deploy it
        uses: actions/upload-artifact@v7
        with:
          name: site
          path: dist
          if-no-files-found: error

  browser:
    needs: build
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3]
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ./.github/actions/set-up
        with:
          rust: false
      - uses: actions/download-artifact@v8
        with:
          name: site
          path: dist
      - run: scripts/test --browser --no-build --shard=${{ matrix.shard }}/${{ strategy.job-total }}
      - name: Keep the evidence of failed tests
        if: failure()
        uses: actions/upload-artifact@v7
        with:
          name: test-results-${{ matrix.shard }}
          path: test-results
          if-no-files-found: ignore

  conformance:
    needs: build
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ./.github/actions/set-up
        with:
          rust: false
      - uses: actions/download-artifact@v8
        with:
          name: site
          path: dist
      - run: scripts/conformance --short --no-build

  deploy:
    if: github.ref == 'refs/heads/main'
    needs: [lint, native, browser, conformance]
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: site
          path: dist
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist
      - id: deployment
        uses: actions/deploy-pages@v5

  release:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: [lint, native, browser, conformance]
    runs-on: ubuntu-24.04
    timeout-minutes: 10
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: site
          path: ringside
      - run: zip -r ringside-site.zip ringside
      - name: Attach the files that were tested, making the release if the tag has none
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          files=(ringside/ringside.html ringside-site.zip)
          if gh release view "$GITHUB_REF_NAME" >/dev/null 2>&1; then
            gh release upload "$GITHUB_REF_NAME" "${files[@]}" --clobber
          else
            gh release create "$GITHUB_REF_NAME" "${files[@]}" --verify-tag --generate-notes
          fi
