//! What each text and each correct answer says of its scene. A range is what the words allow, such as
//! “about a tenth”. Exact counts on a ring come from Python's hashlib and xxhash.

mod beyond;
mod chord;
mod circle;
mod directory;
mod hashes;
mod hot_keys;
mod joins;
mod modulo;
mod names;
mod quorums;
mod replicas;
mod ring;
mod virtual_nodes;
mod weights;

use super::challenges::passing;
use super::student::{after_answering, on};
