//! Helpers for the tests of `ringless` in both crates.

use ringside_core::analysis::Model;
use ringside_core::placement::schemes::maglev::Maglev;

pub const SCHEMES: [&str; 5] = ["modulo", "directory", "jump", "rendezvous", "maglev"];

pub fn maglev(model: &Model) -> &Maglev {
    (&*model.placement as &dyn std::any::Any).downcast_ref().unwrap()
}
