name: Set up
description: Installs the pinned Node.js and Rust, and restores the job's caches. The scripts install the rest.

inputs:
  rust:
    description: Whether the job compiles Rust.
    default: "true"

runs:
  using: composite
  steps:
    - uses: actions/setup-node@v7
      with:
        node-version: 22
        cache: npm
    - name: Install Rust
      if: inputs.rust == 'true'
      shell: bash
      run: >
        rustup toolchain install "$RUSTUP_TOOLCHAIN" --no-self-update --profile minimal
        --component clippy,rustfmt --target wasm32-unknown-unknown
    - name: Cache the tools, the crates' sources and what is compiled from them
      if: inputs.rust == 'true'
      uses: actions/cache@v6
      with:
        path: |
          ~/.cache/ringside
          ~/.cargo/registry
          target
        key: ${{ github.job }}-${{ env.RUSTUP_TOOLCHAIN }}-${{ hashFiles('Cargo.*', 'fuzz/Cargo.lock', 'scripts/lib/*.sh') }}
        # An older cache still helps, because the scripts and Cargo replace whatever is out of date.
        restore-keys: ${{ github.job }}-${{ env.RUSTUP_TOOLCHAIN }}-
