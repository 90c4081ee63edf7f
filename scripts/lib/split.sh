# shellcheck shell=bash
# Cuts the program apart, which Trunk cannot do. The page's `split` feature marks where.

# split_program DIST TARGET: replaces the program that Trunk left in DIST.
split_program() (
    set -e
    dist=$1 triple=$2
    work=$(mktemp -d)
    trap 'rm -rf "$work"' EXIT
    target=$(cargo metadata --format-version 1 --no-deps | node -p 'JSON.parse(fs.readFileSync(0)).target_directory')
    RUST_LOG=warn wasm-split-cli "$target/$triple/release/ringside-page.wasm" "$work"
    wasm-bindgen --target web --no-typescript --keep-lld-exports --out-dir "$work" --out-name ringside "$work/main.wasm"
    optimise "$work/split_extras.wasm" "$work/extras.wasm" &
    optimise "$work/ringside_bg.wasm" "$work/first.wasm"
    optimise "$work"/chunk_*.wasm "$work/shared.wasm"
    optimise "$work/split_course.wasm" "$work/course.wasm"
    wait $!
    node scripts/lib/replace-program.js "$dist" "$work/ringside.js" "$work"/{first,shared,course,extras}.wasm
)

# The level is one for speed, because -Os and -Oz would trade away what ringside-core is compiled for.
# Functions with one caller stay apart, since browsers optimise a hot function only between its calls.
# In order of name, similar functions lie together, and so compress better.
optimise() {
    wasm-opt -O2 --one-caller-inline-max-function-size=0 --reorder-functions-by-name \
        --strip-producers --strip-debug \
        --enable-bulk-memory --enable-nontrapping-float-to-int --enable-sign-ext --enable-reference-types \
        --enable-multivalue --enable-simd "$1" -o "$2"
}
