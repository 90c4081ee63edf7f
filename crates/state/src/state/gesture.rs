//! What the user has in hand.

use ringside_teach::scene::handling::{Held, Target};
use ringside_teach::scene::{Item, Xy};

#[derive(Clone, Default)]
pub struct Gesture {
    pub drag: Option<Drag>,
    /// Where a held arrow key has taken an item. Letting go makes it one edit.
    pub nudge: Option<(Item, Target)>,
    /// The browser follows a drag from a button with a click on it, which must not add a second item.
    pub(crate) ignores_click: bool,
}

/// A press on the tray or on the picture, with a mouse, a pen or a finger.
#[derive(Clone)]
pub struct Drag {
    pub held: Held,
    /// The browser's id for the pointer.
    pub pointer: i32,
    /// Both spots are measured from the window's corner.
    pub origin: Xy,
    pub spot: Xy,
    /// This is `None` until the pointer has moved too far for a click.
    pub target: Option<Target>,
}

impl Gesture {
    /// What a pointer is dragging, and where it is.
    pub fn dragged(&self) -> Option<(Held, Target)> {
        let drag = self.drag.as_ref()?;
        Some((drag.held.clone(), drag.target?))
    }

    /// What an arrow key is moving, and where it is.
    pub fn nudged(&self) -> Option<(Held, Target)> {
        self.nudge.map(|(item, target)| (Held::Placed(item), target))
    }
}
