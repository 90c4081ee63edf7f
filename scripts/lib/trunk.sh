# shellcheck shell=bash
# Trunk and wasm-bindgen: one that is here already, or else a ready-built one, and only then one that is compiled.

source scripts/lib/rust.sh
source scripts/lib/packages.sh

# The oldest that Trunk.toml allows, which is also the one to install.
trunk_version=$(sed -n 's/^trunk-version = ">=\(.*\)"$/\1/p' Trunk.toml)
# The command-line tool only reads what the same version of the crate wrote.
wasm_bindgen_version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/^version = "\(.*\)"$/\1/p;}' Cargo.lock)

# Trunk.toml's requirement admits no pre-release, and an unrelated linter is also named trunk.
is_suitable_trunk() {
    local pattern='^trunk ([0-9]+\.[0-9]+\.[0-9]+)$'
    [[ $("$1" --version 2>/dev/null </dev/null) =~ $pattern ]] &&
        printf '%s\n' "$trunk_version" "${BASH_REMATCH[1]}" | sort -c -t. -k1,1n -k2,2n -k3,3n 2>/dev/null
}

has_trunk() { is_suitable_trunk trunk; }

install_trunk() {
    first_that_works has_trunk trunk_from_path trunk_from_brew trunk_from_conda trunk_from_binstall trunk_from_source ||
        die "Install Trunk $trunk_version or later (https://trunkrs.dev), and put it on PATH."
}

trunk_from_path() { link_from_path trunk is_suitable_trunk; }
trunk_from_brew() { brew_install trunk; }
trunk_from_conda() { conda_install trunk "$trunk_version"; }
trunk_from_binstall() { binstall trunk "$trunk_version"; }
trunk_from_source() { cargo_install trunk "$trunk_version" --locked; }

# link_from_path NAME IS_SUITABLE: finds a suitable program that an unsuitable one hides.
link_from_path() {
    local program
    while IFS= read -r program; do
        if "$2" "$program"; then
            link_program "$program"
            return
        fi
    done < <(type -ap "$1")
    return 1
}

is_suitable_wasm_bindgen() { [[ $("$1" --version 2>/dev/null </dev/null | cut -d' ' -f2) == "$wasm_bindgen_version" ]]; }

has_wasm_bindgen() { is_suitable_wasm_bindgen wasm-bindgen; }

install_wasm_bindgen() {
    first_that_works has_wasm_bindgen wasm_bindgen_from_path wasm_bindgen_from_trunks_cache wasm_bindgen_through_trunk \
        wasm_bindgen_from_binstall wasm_bindgen_from_source ||
        die "Install wasm-bindgen $wasm_bindgen_version, and put it on PATH."
}

wasm_bindgen_from_path() { link_from_path wasm-bindgen is_suitable_wasm_bindgen; }
wasm_bindgen_from_binstall() { binstall wasm-bindgen-cli "$wasm_bindgen_version"; }
wasm_bindgen_from_source() { cargo_install wasm-bindgen-cli "$wasm_bindgen_version" --bin wasm-bindgen; }

# The places are those of Linux, macOS and Windows. A copy outlives `trunk clean --tools`.
wasm_bindgen_from_trunks_cache() {
    local place program
    for place in "${XDG_CACHE_HOME:-$HOME/.cache}/trunk" "$HOME/Library/Caches/dev.trunkrs.trunk" \
        ${LOCALAPPDATA:+"$LOCALAPPDATA/trunkrs/trunk/cache"}; do
        for program in "$place/wasm-bindgen-$wasm_bindgen_version"/wasm-bindgen{.exe,}; do
            is_suitable_wasm_bindgen "$program" || continue
            # Copying onto a link would overwrite the program that it points to.
            mkdir -p "$cache/bin" && rm -f "$cache/bin/${program##*/}" && cp "$program" "$cache/bin/"
            return
        done
    done
    return 1
}

# Trunk downloads a tool only in the middle of a build, so it is given an empty program to build.
# A download that cannot work then shows at once, and not after the whole page has been compiled.
wasm_bindgen_through_trunk() (
    say "Letting Trunk download wasm-bindgen $wasm_bindgen_version."
    work=$(mktemp -d) || exit
    trap 'rm -rf "$work"' EXIT
    mkdir "$work/src"
    echo 'fn main() {}' >"$work/src/main.rs"
    printf '[package]\nname = "empty"\nversion = "0.0.0"\nedition = "2021"\n[workspace]\n' >"$work/Cargo.toml"
    printf '[tools]\nwasm_bindgen = "%s"\n' "$wasm_bindgen_version" >"$work/Trunk.toml"
    echo '<html><head><link data-trunk rel="rust"></head><body></body></html>' >"$work/index.html"
    select_wasm_toolchain
    unset CARGO_TARGET_DIR TRUNK_CONFIG
    # Only the download matters: wasm-bindgen may well refuse the empty program.
    (cd "$work" && with_download_limit trunk build --dist dist) >"$work/log" 2>&1 || true
    wasm_bindgen_from_trunks_cache || die "Trunk could not download it: $(tail -n 1 "$work/log" | sed -E 's/^(.* [0-9]+|ringside): //')"
)
