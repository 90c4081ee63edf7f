//! The parts of the sandbox, and other components that read the state and that several features share.

mod center;
mod field;
mod findings;
mod holdings;
mod inspector;
mod key_list;
mod load;
pub mod numbers;
mod player;
mod progress;
mod selects;
mod servers;
pub mod settings;
mod sites;
mod slider;
pub mod tools;
mod tray;

pub use center::Center;
pub use field::EditField;
pub use findings::{Findings, RunAgain};
pub use holdings::{Collisions, ServerHoldings};
pub use inspector::Inspector;
pub use key_list::KeyList;
pub use load::{Happened, LoadPanel, busiest_label};
pub use player::{LOOKUP_ID, Player, Transport};
pub use progress::Progress;
pub use selects::{OptionSelect, SchemeSelect};
pub use servers::ServerList;
pub use sites::DatacenterReplicas;
pub use tools::{Tool, ToolButton};
pub use tray::Tray;
