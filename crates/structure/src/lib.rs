//! Checks that the workspace's dependencies run one way. docs/development.md lists the rules.
//!
//! Each rule takes the top of a workspace and returns its faults in words. A source file that cannot be
//! read or parsed causes a panic that names it, since the rules only run as tests.

mod circles;
mod contents;
mod dependencies;
mod modules;
mod packages;
mod page;

pub use circles::circles;
pub use packages::browser_dependencies;
pub use page::{excess_statics, imports_between_features, layer_faults, state_in_widgets};
