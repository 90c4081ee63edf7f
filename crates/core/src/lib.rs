//! Consistent hashing as textbooks and real systems do it.

pub mod analysis;
pub mod formats;
pub mod hash;
pub mod pace;
pub mod placement;
pub mod random;
pub mod scenario;
