# shellcheck shell=bash
# Runs every check even after one fails, so that a single run shows all that is wrong.

check_results=
check_status=0

# check NAME COMMAND...
check() {
    local name=$1 started=$SECONDS verdict=passed
    shift
    printf '\n== %s\n' "$name"
    "$@" || verdict=FAILED check_status=1
    check_results+="$verdict  $name ($((SECONDS - started)) s)"$'\n'
}

# skip NAME REASON
skip() { check_results+="SKIPPED $1: $2"$'\n'; }

# Fails if any check did.
report_checks() {
    printf '\n%s' "$check_results"
    return "$check_status"
}
