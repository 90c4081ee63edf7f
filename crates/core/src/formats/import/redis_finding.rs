use std::fmt;

use crate::wording::{grouped, quoted};

/// What is found in Redis's `CLUSTER NODES`.
#[derive(Clone, Debug, PartialEq)]
pub enum RedisFinding {
    NoNodes,
    BadLine,
    BadSlots,
    NodeRepeated { first_line: usize },
    SlotRepeated { slot: usize, first_line: usize },
    Unassigned { slots: usize, first: usize },
    Replica(String),
    NotJoined(String),
    Replaced(String),
    Failed(String),
    Suspected(String),
    NoSlots(String),
    NoAddress,
    Migrating,
}

impl fmt::Display for RedisFinding {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text: String = match self {
            Self::NoNodes => {
                "No line describes a node. Paste the output of redis-cli cluster nodes, or nodes.conf.".into()
            }
            Self::BadLine => {
                "This is not a whole line of CLUSTER NODES. It may be cut off or wrapped.".into()
            }
            Self::BadSlots => {
                "Expected slots from 0 to 16383, such as 0-5460. The line may be cut off.".into()
            }
            Self::NodeRepeated { first_line } => {
                format!("This node is already on line {first_line}. Paste only one answer to CLUSTER NODES.")
            }
            Self::SlotRepeated { slot, first_line } => {
                format!("Slot {slot} already has a master on line {first_line}.")
            }
            Self::Unassigned { slots, first } => format!(
                "There is no master for {} of the 16,384 slots, starting with slot {first}. Either the text is cut off, or the cluster is incomplete and by default serves no keys.",
                grouped(*slots as i128)
            ),
            Self::Replica(name) => format!("{} is a replica, which has no slots of its own.", quoted(name)),
            Self::NotJoined(name) => format!("{} is neither a master nor a replica yet.", quoted(name)),
            Self::Replaced(name) => format!("{} is out of reach and has no slots left.", quoted(name)),
            Self::Failed(name) => {
                format!("{} has failed. It keeps its slots until a replica takes over.", quoted(name))
            }
            Self::Suspected(name) => {
                format!("{} is only suspected of having failed, and is taken to be up.", quoted(name))
            }
            Self::NoSlots(name) => {
                format!("{} is a master without slots. It gets some at the next rebalance.", quoted(name))
            }
            Self::NoAddress => "This master has no address, so it is called by its id.".into(),
            Self::Migrating => {
                "Slots that are migrating. They belong to their old master until they have moved.".into()
            }
        };
        formatter.write_str(&text)
    }
}
