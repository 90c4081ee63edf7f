//! The labels of the modes that schemes have.

use super::pick;
use ringside_core::placement::Mode;
use ringside_core::placement::schemes::twemproxy::Ejection;

/// Returns the label of a mode, and those of its values in their order.
pub fn labels(mode: &Mode) -> (&'static str, Vec<&'static str>) {
    match mode.field {
        field if field == Ejection::MODE.field => (
            "auto_eject_hosts",
            vec![
                pick("false: a dead server keeps its keys", "false：宕机的服务器保留它的键"),
                pick("true: a dead server is ejected", "true：宕机的服务器被剔除"),
            ],
        ),
        field => (field, mode.values.to_vec()),
    }
}
