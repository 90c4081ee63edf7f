# shellcheck shell=bash
# The ways to put a program into $cache/bin. Each fails where its package manager is missing.
# None reads the terminal, so none can wait for an answer.

source scripts/lib/install.sh

download_seconds=${RINGSIDE_DOWNLOAD_SECONDS:-90}

# first_that_works CHECK WAY...: tries each function until CHECK succeeds.
# A way's own status is not enough: a ready-built program may be too old, or may not run on this system.
first_that_works() {
    local check=$1 way
    shift
    for way in "$@"; do
        "$way" || true
        hash -r
        if "$check"; then return; fi
    done
    return 1
}

# Ends a download that a network neither answers nor refuses. macOS has no `timeout`, and Windows has another.
with_download_limit() (
    "$@" </dev/null &
    download=$! deadline=$((SECONDS + download_seconds))
    trap 'kill "$download" 2>/dev/null' EXIT
    while kill -0 "$download" 2>/dev/null; do
        ((SECONDS <= deadline)) || die "$1 has not finished after $download_seconds s."
        sleep 0.2
    done
    trap - EXIT
    wait "$download"
)

# Git Bash makes a copy instead of a link.
link_program() { [[ -x $1 ]] && mkdir -p "$cache/bin" && ln -sf "$1" "$cache/bin/"; }

brew_install() {
    local name=$1
    have brew || return
    say "Installing $name with Homebrew."
    brew install --formula --force-bottle "$name" </dev/null && link_program "$(brew --prefix "$name")/bin/$name"
}

# These are often shell functions, which a script does not inherit. The variables then name the programs.
find_conda() {
    local name
    for name in micromamba mamba ${MAMBA_EXE:+"$MAMBA_EXE"} conda ${CONDA_EXE:+"$CONDA_EXE"}; do
        if command -v "$name"; then return; fi
    done
    return 1
}

conda_install() {
    local name=$1 version=$2 prefix=$cache/conda/$1 conda
    conda=$(find_conda) || return
    say "Installing $name $version in $cache from conda-forge."
    rm -rf "$prefix"
    "$conda" create --yes --quiet --prefix "$prefix" --override-channels --channel conda-forge "$name==$version" </dev/null || return
    link_program "$prefix/bin/$name" || link_program "$prefix/bin/$name.exe" || link_program "$prefix/Library/bin/$name.exe"
}

binstall() {
    local crate=$1 version=$2
    have cargo-binstall || return
    say "Installing $crate $version in $cache with cargo-binstall."
    with_download_limit cargo-binstall --no-confirm --force --disable-strategies compile --root "$cache" "$crate@$version"
}

# Lightly optimised: the tools' own release profiles take far longer to compile.
cargo_install() (
    crate=$1 version=$2
    shift 2
    say "Compiling $crate $version into $cache (a few minutes, once)."
    unset CARGO_TARGET_DIR
    CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_OPT_LEVEL=1 CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
        cargo install --force --root "$cache" "$crate" --version "$version" "$@" </dev/null
)
