//! The parts of the sandbox that a step shows and lets work.

use crate::text::{self, editor};
use ringside_core::analysis::Model;
use ringside_core::scenario::{Command, KeyId, PointIndex, Tag};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Control {
    /// This and the next two are the items of the tray.
    Server,
    Vnode,
    Key,
    /// The student may drag what is already placed.
    Move,
    /// The list of servers.
    Servers,
    Fail,
    Remove,
    Weight,
    Vnodes,
    Keys,
    Lookup,
    /// The switch between walking and binary search.
    Search,
    Chart,
    /// A chart of the requests that each server gets.
    Requests,
    Happened,
    Scheme,
    Hash,
    Label,
    Replicas,
    /// The load chart without the spread, for steps that come before it is explained.
    Bars,
    /// The sorted table of points.
    Table,
    Code,
    Fingers,
    KeyTable,
}

impl Control {
    /// Every control, with its name in a lesson.
    pub const ALL: [(Self, &'static str); 24] = [
        (Self::Server, "server"),
        (Self::Vnode, "vnode"),
        (Self::Key, "key"),
        (Self::Move, "move"),
        (Self::Servers, "servers"),
        (Self::Fail, "fail"),
        (Self::Remove, "remove"),
        (Self::Weight, "weight"),
        (Self::Vnodes, "vnodes"),
        (Self::Keys, "keys"),
        (Self::Lookup, "lookup"),
        (Self::Search, "search"),
        (Self::Chart, "chart"),
        (Self::Requests, "requests"),
        (Self::Happened, "happened"),
        (Self::Scheme, "scheme"),
        (Self::Hash, "hash"),
        (Self::Label, "label"),
        (Self::Replicas, "replicas"),
        (Self::Bars, "bars"),
        (Self::Table, "table"),
        (Self::Code, "code"),
        (Self::Fingers, "fingers"),
        (Self::KeyTable, "keyTable"),
    ];

    /// Returns what the editor calls the control.
    pub fn label(self) -> &'static str {
        match self {
            Self::Server => editor::control_server(),
            Self::Vnode => editor::control_vnode(),
            Self::Key => editor::control_key(),
            Self::Move => editor::control_move(),
            Self::Servers => editor::control_servers(),
            Self::Fail => editor::control_fail(),
            Self::Remove => editor::control_remove(),
            Self::Weight => editor::control_weight(),
            Self::Vnodes => editor::control_vnodes(),
            Self::Keys => editor::control_keys(),
            Self::Lookup => editor::control_lookup(),
            Self::Search => editor::control_search(),
            Self::Chart => editor::control_chart(),
            Self::Requests => editor::control_requests(),
            Self::Happened => text::controls::happened(),
            Self::Scheme => editor::control_scheme(),
            Self::Hash => editor::control_hash(),
            Self::Label => editor::control_label(),
            Self::Replicas => editor::control_replicas(),
            Self::Bars => editor::control_bars(),
            Self::Table => editor::control_table(),
            Self::Code => editor::control_code(),
            Self::Fingers => text::chord::tables(),
            Self::KeyTable => text::key_table::title(),
        }
    }
}

/// A set of controls. The default is none.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Controls(u32);

impl Controls {
    pub fn has(self, control: Control) -> bool {
        self.0 >> control as u32 & 1 == 1
    }

    pub fn has_any(self, controls: &[Control]) -> bool {
        controls.iter().any(|&control| self.has(control))
    }

    /// Tells whether any of the controls changes the scenario.
    pub fn can_edit(self) -> bool {
        let watching = [
            Control::Servers,
            Control::Lookup,
            Control::Search,
            Control::Chart,
            Control::Requests,
            Control::Happened,
            Control::Bars,
            Control::Table,
            Control::Code,
            Control::Fingers,
            Control::KeyTable,
        ];
        watching.into_iter().fold(self, |rest, control| rest.with(control, false)) != Self::default()
    }

    /// Tells whether a step that began with `start` lets the student make an edit. What they took from the
    /// tray is theirs to move and remove, or a slip of the hand could not be put right.
    pub fn allow(self, command: &Command, start: &Model) -> bool {
        let own_server = |tag: Tag| self.has(Control::Server) && start.scenario.index_of(tag).is_none();
        let own_point = |tag: Tag, index: PointIndex| match start.scenario.index_of(tag).zip(start.ring()) {
            Some((server, ring)) => {
                let given =
                    start.scenario.servers[usize::from(server)].has_point(index, ring.given_count(server));
                self.has(Control::Vnode) && !given && index != ring.lead_index()
            }
            None => own_server(tag),
        };
        let own_key = |id: KeyId| self.has(Control::Key) && id.is_listed() && !start.scenario.has_key(id);
        let (control, is_own) = match *command {
            Command::AddServer(_) => (Control::Server, false),
            Command::AddPoint(..) => (Control::Vnode, false),
            Command::AddKeys(_) => (Control::Key, false),
            Command::PinPoint(tag, index, _) => (Control::Move, own_point(tag, index)),
            Command::PinKey(id, _) => (Control::Move, own_key(id)),
            Command::RemoveServer(tag) => (Control::Remove, own_server(tag)),
            Command::RemovePoint(tag, index) => (Control::Remove, own_point(tag, index)),
            Command::RemoveKey(id) => (Control::Remove, own_key(id)),
            Command::SetDown(..) | Command::SetAllDown(..) => (Control::Fail, false),
            Command::SetWeight(..) => (Control::Weight, false),
            Command::SetVnodes(_) => (Control::Vnodes, false),
            Command::SetKeyCount(_) => (Control::Keys, false),
            Command::SetScheme(..) | Command::SetParameter(..) | Command::SetMode(..) => {
                (Control::Scheme, false)
            }
            Command::SetHash(_) => (Control::Hash, false),
            Command::SetLabel(_) => (Control::Label, false),
            Command::SetReplicas(_) => (Control::Replicas, false),
            _ => return false,
        };
        is_own || self.has(control)
    }

    pub fn with(self, control: Control, is_shown: bool) -> Self {
        Self(self.0 & !(1 << control as u32) | u32::from(is_shown) << control as u32)
    }
}
