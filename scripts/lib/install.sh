# shellcheck shell=bash
# How a missing tool gets installed: one install at a time, and never silently.

cache=${RINGSIDE_CACHE:-$HOME/.cache/ringside}
# In Git Bash, the colon of C:\ would split the entry in PATH.
if [[ $cache == [A-Za-z]:* ]] && command -v cygpath >/dev/null; then cache=$(cygpath --unix "$cache"); fi
# Cargo runs the compiler from other directories.
[[ $cache == /* ]] || cache=$PWD/$cache
install_lock=$cache/installing

say() { printf 'ringside: %s\n' "$*" >&2; }

die() {
    say "$*"
    exit 1
}

have() { command -v "$1" >/dev/null 2>&1; }

# ensure CHECK INSTALL: runs the function INSTALL unless the function CHECK succeeds.
# Checkouts share the cache, so they take turns, and one that waited checks again.
ensure() {
    local check=$1 install=$2
    if "$check"; then return; fi
    (
        take_install_lock
        if ! "$check"; then "$install" >&2; fi
    )
    hash -r
    "$check" || die "$install finished, but $check still fails."
}

# Held until the calling subshell exits. The lock is a directory, because macOS has no flock and
# Git Bash has no symbolic links. The one file in it is named after the process that holds it.
take_install_lock() {
    local holder unheld=0 announced=
    mkdir -p "$cache" 2>/dev/null || true
    [[ -d $cache && -w $cache ]] || die "Cannot write to $cache. Set RINGSIDE_CACHE to a directory of yours."
    until mkdir "$install_lock" 2>/dev/null; do
        holder=$(ls "$install_lock" 2>/dev/null) || true
        # Only one of several waiters can remove a dead holder's file, so only one breaks the lock.
        if [[ -n $holder ]] && ! kill -0 "$holder" 2>/dev/null && rm "$install_lock/$holder" 2>/dev/null; then
            rmdir "$install_lock"
            continue
        fi
        # A holder names itself at once. A lock that stays nameless was abandoned, or cannot be made at all.
        if [[ -d $install_lock && -n $holder ]]; then unheld=0; else unheld=$((unheld + 1)); fi
        if ((unheld > 3)); then
            rmdir "$install_lock" 2>/dev/null || die "Cannot make the directory $install_lock. Remove what is in its way."
            unheld=0
            continue
        fi
        [[ -n $announced ]] || say "Waiting for another script to install tools. If none is running, remove $install_lock."
        announced=yes
        sleep 1
    done
    trap 'rm -rf "$install_lock"' EXIT
    touch "$install_lock/$$"
}

as_root() {
    if [[ $EUID == 0 ]]; then "$@"; else sudo -n "$@"; fi
}

can_use_apt() { have apt-get && as_root true 2>/dev/null; }

# apt_install ADVICE PACKAGE...: stops with ADVICE where apt cannot provide the packages.
apt_install() {
    local advice=$1
    shift
    have apt-get || die "$advice"
    can_use_apt || die "$advice On Debian: sudo apt-get install $*"
    say "Installing with apt: $*"
    # One unreachable source fails the update, yet the others may have the packages.
    as_root apt-get update -qq || true
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y \
        -o DPkg::Lock::Timeout=600 --no-install-recommends --no-remove "$@" || die "$advice"
}
