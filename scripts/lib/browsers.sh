# shellcheck shell=bash
# The browsers that the tests drive. tools.sh sources this file.

source scripts/lib/install.sh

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

# Leaves its path in $FIREFOX, for tests/browser/firefox.spec.js.
need_firefox() {
    [[ -z ${FIREFOX:-} ]] || have "$FIREFOX" || die "FIREFOX is $FIREFOX, which is not a program."
    ensure has_firefox install_firefox
    FIREFOX=$(find_firefox)
    export FIREFOX
}

find_firefox() {
    local name
    for name in ${FIREFOX:+"$FIREFOX"} firefox-esr firefox /Applications/Firefox.app/Contents/MacOS/firefox \
        "/c/Program Files/Mozilla Firefox/firefox.exe"; do
        if command -v "$name"; then return; fi
    done
    return 1
}

has_firefox() { [[ -x $(find_firefox) ]]; }

install_firefox() { apt_install "Install Firefox, and put it on PATH or its path in FIREFOX." firefox-esr; }

# Leaves the driver's path in $WEBKIT_DRIVER, for tests/browser/webkit.spec.js, which is skipped without it.
# The variable is left unset where WebKit is missing and apt cannot be used.
need_webkit() {
    [[ -z ${WEBKIT_DRIVER:-} ]] || have "$WEBKIT_DRIVER" || die "WEBKIT_DRIVER is $WEBKIT_DRIVER, which is not a program."
    if ! has_webkit && ! can_use_apt; then
        unset WEBKIT_DRIVER
        return
    fi
    ensure has_webkit install_webkit
    WEBKIT_DRIVER=$(command -v "${WEBKIT_DRIVER:-WebKitWebDriver}")
    export WEBKIT_DRIVER
}

has_webkit() { have "${WEBKIT_DRIVER:-WebKitWebDriver}" && have Xvfb; }

install_webkit() { apt_install "Install WebKitGTK's WebKitWebDriver and Xvfb, and put them on PATH." webkit2gtk-driver xvfb; }

# macOS and Windows come with one.
has_chinese_font() { [[ $OSTYPE != linux* || -n $(fc-list :lang=zh-cn 2>/dev/null) ]]; }

install_chinese_font() {
    apt_install "The tests draw Chinese text. Install fontconfig and a font such as Noto Sans CJK." \
        fontconfig fonts-noto-cjk fonts-noto-color-emoji
}
