//! The rule that the crates under the page know nothing of the browser.

use std::path::Path;
use std::process::Command;

const PORTABLE_CRATES: [&str; 3] = ["core", "teach", "state"];
const BROWSER_PACKAGES: [&str; 4] = ["web-sys", "js-sys", "wasm-bindgen", "yew"];

/// Finds the portable crates that depend on a browser package, directly or through another package.
pub fn browser_dependencies(workspace: &Path) -> Vec<String> {
    let mut faults = Vec::new();
    for folder in PORTABLE_CRATES {
        let manifest = format!("crates/{folder}/Cargo.toml");
        let output = Command::new(env!("CARGO"))
            .current_dir(workspace)
            .args(["tree", "--all-features", "--edges=normal", "--prefix=none", "--color=never"])
            .args(["--target=wasm32-unknown-unknown", "--manifest-path", &manifest])
            .output()
            .expect("Cargo should start");
        if !output.status.success() {
            faults.push(format!("Cargo cannot read {manifest}: {}", String::from_utf8_lossy(&output.stderr)));
        }
        let tree = String::from_utf8_lossy(&output.stdout);
        for package in BROWSER_PACKAGES {
            if tree.lines().any(|line| line.split(' ').next() == Some(package)) {
                faults.push(format!("{manifest} depends on {package}"));
            }
        }
    }
    faults
}
