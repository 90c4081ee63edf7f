/// A place in a [`Space`], counted clockwise from the top of the ring.
pub type Position = u64;

/// The 2^bits positions that a hash can give.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Space {
    pub bits: u32,
    /// Users read position 0 as -2^(bits-1), as with Cassandra's tokens.
    pub signed: bool,
}

impl Space {
    pub const fn of_bits(bits: u32) -> Self {
        Self { bits, signed: false }
    }

    #[inline(always)]
    pub fn last(self) -> Position {
        u64::MAX >> (64 - self.bits)
    }

    pub fn size(self) -> u128 {
        1 << self.bits
    }

    /// Returns the fraction of the space that so many positions make.
    pub fn share(self, positions: u128) -> f64 {
        positions as f64 / self.size() as f64
    }

    /// Counts the steps clockwise from one position to another.
    #[inline(always)]
    pub fn distance(self, from: Position, to: Position) -> u64 {
        to.wrapping_sub(from) & self.last()
    }

    /// Returns the position so many steps clockwise, or anticlockwise if negative.
    pub fn step(self, from: Position, steps: i128) -> Position {
        from.wrapping_add(steps as u64) & self.last()
    }

    /// Returns the position at the same angle in another space.
    pub fn rescale(self, position: Position, into: Space) -> Position {
        (position << (64 - self.bits)) >> (64 - into.bits)
    }

    /// Returns the number that users know a position by.
    pub fn value(self, position: Position) -> i128 {
        i128::from(position) - self.origin()
    }

    /// Inverts [`Space::value`], for a decimal inside the space.
    pub fn parse(self, decimal: &str) -> Option<Position> {
        let position = decimal.parse::<i128>().ok()?.checked_add(self.origin())?;
        u64::try_from(position).ok().filter(|&position| position <= self.last())
    }

    fn origin(self) -> i128 {
        if self.signed { 1 << (self.bits - 1) } else { 0 }
    }
}
