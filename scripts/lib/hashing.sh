# shellcheck shell=bash
# The wasm module with which the benchmarks time hashing alone.

build_hashing_benchmark() (
    select_wasm_toolchain
    cargo build --quiet --locked --release --target "${wasm_target:?}" \
        --manifest-path bench/hashing/Cargo.toml --target-dir target/hashing
)
