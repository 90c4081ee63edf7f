# shellcheck shell=bash
# The tools that the scripts need. Source this from the top of the checkout; each need_* function
# then installs what is missing, and returns at once when nothing is.

source scripts/lib/rust.sh
source scripts/lib/trunk.sh
source scripts/lib/browsers.sh

export PATH=$cache/bin:$PWD/node_modules/.bin:$PATH
export TRUNK_SKIP_VERSION_CHECK=true

actionlint_version=1.7.12
cargo_fuzz_version=0.13.2
wasm_split_version=0.2.4

# Afterwards trunk and wasm-bindgen are on PATH.
need_build_tools() {
    need_rust
    ensure has_trunk install_trunk
    ensure has_wasm_bindgen install_wasm_bindgen
}

# The tool does not tell its version, but Cargo's record of the cache does.
has_wasm_split() { grep -qs "^\"wasm_split_cli_support $wasm_split_version " "$cache/.crates.toml"; }

install_wasm_split() {
    cargo_install wasm_split_cli_support "$wasm_split_version" --locked --features build-binary
}

need_cpp_compiler() { ensure has_cpp_compiler install_cpp_compiler; }

need_fuzzer() {
    need_rust
    need_cpp_compiler
    ensure has_cargo_fuzz install_cargo_fuzz
}

has_cpp_compiler() { have c++; }

install_cpp_compiler() { apt_install "libFuzzer needs a C++ compiler named c++. Install g++ or clang." g++; }

has_cargo_fuzz() { [[ $(cargo-fuzz --version 2>/dev/null) == "cargo-fuzz $cargo_fuzz_version" ]]; }

install_cargo_fuzz() { cargo_install cargo-fuzz "$cargo_fuzz_version" --locked; }

# The packages are wasm-opt, Playwright, ESLint, tsc and the fonts of the layout tests.
need_npm_packages() { ensure has_npm_packages install_npm_packages; }

has_npm_packages() {
    local installed=node_modules/.package-lock.json
    have node && [[ -f $installed && ! package-lock.json -nt $installed ]]
}

install_npm_packages() {
    local advice="Install Node.js 20.19 or later, with npm (https://nodejs.org)."
    have npm || die "$advice"
    say "Installing the npm packages in node_modules."
    npm ci --engine-strict --include=dev --no-audit --no-fund || die "npm failed. If Node.js is too old: $advice"
}

need_linters() {
    need_rust
    need_npm_packages
    ensure has_rust_linters install_rust_linters
    ensure has_shellcheck install_shellcheck
    ensure has_actionlint install_actionlint
}

has_rust_linters() { cargo fmt --version >/dev/null 2>&1 && cargo clippy --version >/dev/null 2>&1; }

install_rust_linters() {
    if uses_debian_rust; then
        install_debian_rust
    else
        have rustup || die "Install rustfmt and clippy from wherever your Rust came from."
        say "Adding rustfmt and clippy with rustup."
        rustup component add rustfmt clippy
    fi
}

has_shellcheck() { have shellcheck; }

install_shellcheck() { apt_install "Install ShellCheck (macOS: brew install shellcheck)." shellcheck; }

has_actionlint() { have actionlint; }

install_actionlint() {
    if conda_install actionlint "$actionlint_version"; then return; fi
    have go || die "Install actionlint (macOS: brew install actionlint), or Go or micromamba, which can fetch it."
    say "Installing actionlint $actionlint_version in $cache with Go."
    GOBIN=$cache/bin go install "github.com/rhysd/actionlint/cmd/actionlint@v$actionlint_version"
}

need_built_site() { [[ -f ${RINGSIDE_DIST:-dist}/index.html ]] || die "There is no built site. Run scripts/build."; }

# The native tests run the programs that "Copy as a program" writes. Rust's compiler is there already.
need_compilers() {
    ensure has_python install_python
    ensure has_java install_java
    ensure has_go install_go
}

# Windows has a python3 that only points to its store.
has_python() { python3 --version >/dev/null 2>&1; }

install_python() { apt_install "Install Python 3, and put python3 on PATH." python3; }

# macOS has a javac that only asks for a JDK to be installed.
has_java() { javac -version >/dev/null 2>&1 && have java; }

install_java() { apt_install "Install a JDK, version 11 or later, and put javac and java on PATH." default-jdk-headless; }

has_go() { have go; }

install_go() { apt_install "Install Go 1.18 or later, and put it on PATH." golang-go; }
