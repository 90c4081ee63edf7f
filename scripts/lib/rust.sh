# shellcheck shell=bash
# A Rust toolchain that compiles to WebAssembly.

wasm_target=wasm32-unknown-unknown

source scripts/lib/install.sh
source scripts/lib/debian-rust.sh

need_rust() {
    if uses_debian_rust && rustup_has_wasm_target; then stop_using_debian_rust; fi
    ensure has_linker install_linker
    ensure has_wasm_toolchain install_wasm_toolchain
}

# Rust for Windows finds its own linker, which is not named cc.
has_linker() { have cc || [[ $(rustc --version --verbose 2>/dev/null) == *"host: "*-windows-* ]]; }

install_linker() {
    apt_install "Rust needs a C compiler named cc. Install gcc or clang (macOS: xcode-select --install)." \
        build-essential
}

rustup_has_wasm_target() { [[ $(rustup target list --installed 2>/dev/null) == *"$wasm_target"* ]]; }

has_wasm_toolchain() {
    if uses_debian_rust; then
        [[ -d $(debian_sysroot) ]]
    else
        [[ -d $(rustc --print target-libdir --target "$wasm_target" 2>/dev/null) ]]
    fi
}

install_wasm_toolchain() {
    if have rustup; then
        say "Adding Rust's $wasm_target target with rustup."
        if RUSTUP_MAX_RETRIES=0 RUSTUP_DOWNLOAD_TIMEOUT=20 rustup target add "$wasm_target"; then
            stop_using_debian_rust
            return
        fi
        say "rustup could not add it. Trying Debian's Rust packages."
    fi
    install_debian_rust
}

# From here on, this shell's cargo is for wasm32 only: a native build would not find its library.
select_wasm_toolchain() {
    if uses_debian_rust; then
        add_rust_flags "--sysroot=$(debian_sysroot)"
        export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22
    fi
}

# Panic messages name their source files, which would publish the builder's home directory.
# Call it after `cargo fetch`, which makes the crates' directory. The last matching prefix wins.
hide_machine_paths() {
    add_rust_flags "--remap-path-prefix=$HOME=home" \
        "--remap-path-prefix=/usr/lib/rustlib/src/rust=rust" \
        "--remap-path-prefix=${RUSTUP_HOME:-$HOME/.rustup}=rustup" \
        "--remap-path-prefix=${CARGO_HOME:-$HOME/.cargo}=cargo"
    local registry
    for registry in "${CARGO_HOME:-$HOME/.cargo}"/registry/src/*; do
        add_rust_flags "--remap-path-prefix=$registry=crates"
    done
}

# The encoded variable allows spaces in paths. It overrides RUSTFLAGS, so it starts from those.
add_rust_flags() {
    local flag separator=$'\x1f' inherited=()
    [[ -n ${CARGO_ENCODED_RUSTFLAGS:-} ]] || read -ra inherited <<<"${RUSTFLAGS:-}"
    for flag in ${inherited[@]+"${inherited[@]}"} "$@"; do
        export CARGO_ENCODED_RUSTFLAGS=${CARGO_ENCODED_RUSTFLAGS:+$CARGO_ENCODED_RUSTFLAGS$separator}$flag
    done
}
