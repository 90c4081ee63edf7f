# shellcheck shell=bash
# The real programs that scripts/conformance compares Ringside with.

source scripts/lib/rust.sh

export PATH=$PATH:/usr/sbin

need_real_systems() {
    [[ $OSTYPE == linux* ]] || die "This needs Linux, where every address in 127.0.0.0/8 is loopback."
    ensure has_linker install_linker
    ensure has_real_systems install_real_systems
}

missing_systems() {
    local program
    for program in nginx haproxy nutcracker memcached redis-server; do
        have "$program" || echo "$program"
    done
    cc -E - <<<'#include <libmemcached/memcached.h>' >/dev/null 2>&1 || echo libmemcached-dev
}

has_real_systems() { [[ -z $(missing_systems) ]]; }

# Debian starts a service as it installs it, unless policy-rc.d forbids that, and enables it for the next boot.
install_real_systems() (
    advice="Install nginx, haproxy, nutcracker, memcached, redis-server and libmemcached with its headers."
    policy=/usr/sbin/policy-rc.d
    mapfile -t packages < <(missing_systems)
    if can_use_apt && [[ ! -e $policy ]]; then
        trap 'as_root rm -f "$policy"' EXIT
        printf '#!/bin/sh\nexit 101\n' | as_root tee "$policy" >/dev/null
        as_root chmod +x "$policy"
    fi
    apt_install "$advice" "${packages[@]}"
    for package in "${packages[@]}"; do
        [[ $package == *-dev ]] || retire_service "$package"
    done
)

# The machine's own policy may have let it start.
retire_service() {
    as_root update-rc.d "$1" disable
    if [[ -d /run/systemd/system ]]; then as_root systemctl stop "$1"; else as_root service "$1" stop; fi
}
