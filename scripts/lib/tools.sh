# shellcheck shell=bash
# The tools that the scripts need. Source this from the top of the checkout; each need_* function
# then installs what is missing, and returns at once when nothing is.

source scripts/lib/rust.sh

export PATH=$cache/bin:$PWD/node_modules/.bin:$PATH
export TRUNK_SKIP_VERSION_CHECK=true

trunk_version=0.21.14
actionlint_version=1.7.12
cargo_fuzz_version=0.13.2
wasm_split_version=0.2.4
# The command-line tool only reads what the same version of the crate wrote.
wasm_bindgen_version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/^version = "\(.*\)"$/\1/p;}' Cargo.lock)

need_build_tools() {
    need_rust
    ensure has_trunk install_trunk
    ensure has_wasm_bindgen install_wasm_bindgen
}

has_trunk() { [[ $(trunk --version 2>/dev/null) == "trunk $trunk_version" ]]; }

install_trunk() { conda_install trunk "$trunk_version" || cargo_install trunk "$trunk_version" --locked; }

has_wasm_bindgen() {
    [[ $(wasm-bindgen --version 2>/dev/null | cut -d' ' -f2) == "$wasm_bindgen_version" ]]
}

install_wasm_bindgen() { cargo_install wasm-bindgen-cli "$wasm_bindgen_version" --bin wasm-bindgen; }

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

# Lightly optimised: the tools' own release profiles take far longer to compile.
cargo_install() (
    crate=$1 version=$2
    shift 2
    say "Installing $crate $version in $cache (a few minutes, once)."
    unset CARGO_TARGET_DIR
    CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_OPT_LEVEL=1 CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
        cargo install --force --root "$cache" "$crate" --version "$version" "$@"
)

# Installs conda-forge's ready-built program, and fails where that cannot be had.
conda_install() {
    local name=$1 version=$2
    have micromamba || return
    say "Installing $name $version in $cache with micromamba."
    rm -rf "$cache/conda/$name"
    micromamba create --yes --quiet --prefix "$cache/conda/$name" \
        --override-channels --channel conda-forge "$name==$version" || return
    [[ -x $cache/conda/$name/bin/$name ]] && mkdir -p "$cache/bin" && ln -sf "../conda/$name/bin/$name" "$cache/bin"
}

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

# Leaves the browser's path in $CHROMIUM, for playwright.config.js.
need_browser() {
    need_npm_packages
    [[ -z ${CHROMIUM:-} ]] || have "$CHROMIUM" || die "CHROMIUM is $CHROMIUM, which is not a program."
    ensure has_chromium install_chromium
    ensure has_chinese_font install_chinese_font
    CHROMIUM=$(find_chromium)
    export CHROMIUM
}

find_chromium() {
    local name playwrights_own
    for name in ${CHROMIUM:+"$CHROMIUM"} chromium google-chrome chromium-browser; do
        if command -v "$name"; then return; fi
    done
    playwrights_own=$(node -p 'require("playwright-core").chromium.executablePath()')
    command -v "$playwrights_own"
}

has_chromium() { [[ -x $(find_chromium) ]]; }

install_chromium() {
    local advice="Install Chromium or Chrome, and put it on PATH or its path in CHROMIUM."
    # Only on Debian itself: Ubuntu's package is a stub for a snap.
    if grep -qsx ID=debian /etc/os-release && can_use_apt; then
        apt_install "$advice" chromium
    else
        say "Installing Playwright's Chromium."
        playwright install --no-shell chromium || die "$advice"
    fi
}

need_built_site() { [[ -f ${RINGSIDE_DIST:-dist}/index.html ]] || die "There is no built site. Run scripts/build."; }

# Leaves its path in $FIREFOX, for tests/browser/firefox.spec.js.
need_firefox() {
    [[ -z ${FIREFOX:-} ]] || have "$FIREFOX" || die "FIREFOX is $FIREFOX, which is not a program."
    ensure has_firefox install_firefox
    FIREFOX=$(find_firefox)
    export FIREFOX
}

find_firefox() {
    local name
    for name in ${FIREFOX:+"$FIREFOX"} firefox-esr firefox /Applications/Firefox.app/Contents/MacOS/firefox; do
        if command -v "$name"; then return; fi
    done
    return 1
}

has_firefox() { [[ -x $(find_firefox) ]]; }

install_firefox() { apt_install "Install Firefox, and put it on PATH or its path in FIREFOX." firefox-esr; }

# macOS and Windows come with one.
has_chinese_font() { [[ $OSTYPE != linux* || -n $(fc-list :lang=zh-cn 2>/dev/null) ]]; }

install_chinese_font() {
    apt_install "The tests draw Chinese text. Install fontconfig and a font such as Noto Sans CJK." \
        fontconfig fonts-noto-cjk fonts-noto-color-emoji
}

# The native tests run the programs that "Copy as a program" writes. Rust's compiler is there already.
need_compilers() {
    ensure has_python install_python
    ensure has_java install_java
    ensure has_go install_go
}

has_python() { have python3; }

install_python() { apt_install "Install Python 3, and put python3 on PATH." python3; }

# macOS has a javac that only asks for a JDK to be installed.
has_java() { javac -version >/dev/null 2>&1 && have java; }

install_java() { apt_install "Install a JDK, version 11 or later, and put javac and java on PATH." default-jdk-headless; }

has_go() { have go; }

install_go() { apt_install "Install Go 1.18 or later, and put it on PATH." golang-go; }
