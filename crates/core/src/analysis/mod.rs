//! Load and movement. The results are data, which ringside-teach puts into words.

mod cause;
mod change;
mod changed_fingers;
pub mod comparison;
mod copy_load;
mod copying;
pub mod cost;
mod datacenter;
pub mod experiments;
mod fate;
mod flows;
mod holdings;
pub mod key_rows;
mod load;
mod locator;
mod measure;
mod model;
mod movement;
pub mod plan;
pub mod quirks;
pub mod quorum;
mod remainders;
mod same_key;
pub mod search;
mod shared_arcs;
pub mod traffic;

pub use cause::Cause;
pub use change::Change;
pub use changed_fingers::ChangedFinger;

pub use copying::Copying;
pub use datacenter::Datacenter;
pub use fate::{Fate, Harm, Judge, NewCopy};
pub use flows::{Flow, MovedArc};
pub use holdings::Holdings;
pub use load::{Balance, CopyLoad, Load, Measure};
pub use locator::Locator;
pub use model::{Located, Model};
pub use movement::{MovedKey, Movement};
pub use remainders::{Divisor, keys_moved, positions_moved};
