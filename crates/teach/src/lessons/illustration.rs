//! The drawings that a step can show beyond the sandbox's own picture.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Illustration {
    /// Clients read through the caches, and a miss falls through to the database.
    Clients,
    /// The ring is built from a number line.
    NumberLine,
    /// Requests pile up on the servers, and the hot key is marked.
    Requests,
    /// A server holds an old value beside another's new one.
    Values,
    /// The spread narrows as virtual nodes grow.
    Spread,
    /// One key is written and read under a quorum.
    Quorum,
    /// One Chord server shows its fingers.
    Fingers,
}

impl Illustration {
    /// Every illustration, with its name in a lesson.
    pub const ALL: [(Self, &'static str); 7] = [
        (Self::Clients, "clients"),
        (Self::NumberLine, "numberLine"),
        (Self::Requests, "requests"),
        (Self::Values, "values"),
        (Self::Spread, "spread"),
        (Self::Quorum, "quorum"),
        (Self::Fingers, "fingers"),
    ];

    pub fn name(self) -> &'static str {
        Self::ALL[self as usize].1
    }
}
