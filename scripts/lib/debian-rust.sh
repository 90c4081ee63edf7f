# shellcheck shell=bash
# The last resort for a machine that reaches Debian 12's packages but not rustup's downloads.
# Nothing here runs where rustup provides the wasm32 target. rust.sh sources this file.

source scripts/lib/install.sh

debian_rust_programs=(cargo rustc rustdoc cargo-clippy clippy-driver cargo-fmt rustfmt)

uses_debian_rust() { [[ -x $cache/bin/rustc ]]; }

stop_using_debian_rust() {
    rm -f "${debian_rust_programs[@]/#/$cache/bin/}"
    hash -r
}

# Debian's own wasm32 library is too old for Yew, so this builds one from its newer compiler's sources.
install_debian_rust() {
    local packages=(rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web lld-22)
    dpkg -s "${packages[@]}" >/dev/null 2>&1 || apt_install \
        "Install Rust 1.88 or later with rustup (https://rustup.rs), then run: rustup target add ${wasm_target:?}." \
        "${packages[@]}"
    [[ -d $(debian_sysroot) ]] || build_debian_sysroot
    mkdir -p "$cache/bin"
    ln -sf "${debian_rust_programs[@]/#//usr/bin/}" "$cache/bin"
}

# A library only links with the compiler that built it, so each compiler gets its own sysroot.
debian_sysroot() {
    echo "$cache/sysroot-$(/usr/bin/rustc --version --verbose | cksum | cut -d' ' -f1)"
}

build_debian_sysroot() (
    say "Building Rust's standard library for $wasm_target (about 2 minutes)."
    # Beside its destination, so that the final move is atomic.
    work=$(mktemp -d "$cache/building.XXXXXX")
    trap 'rm -rf "$work"' EXIT
    cd "$work" || exit
    libraries=sysroot/lib/rustlib/$wasm_target/lib
    built=target/$wasm_target/release/deps
    mkdir -p src "$libraries"
    printf '[package]\nname = "empty"\nversion = "0.0.0"\nedition = "2021"\n[workspace]\n' >Cargo.toml
    touch src/lib.rs
    cargo=(env RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 CARGO_TARGET_DIR=target /usr/bin/cargo)
    standard_library=(--target "$wasm_target" "-Zbuild-std=std,panic_abort,test,proc_macro")
    "${cargo[@]}" fetch "${standard_library[@]}"
    add_rust_flags -Cembed-bitcode=yes -Zforce-unstable-if-unmarked
    hide_machine_paths
    "${cargo[@]}" build --release "${standard_library[@]}"
    rm "$built"/libempty-*
    cp "$built"/*.{rlib,rmeta} "$libraries"
    mv sysroot "$(debian_sysroot)"
)
