/// A place in a [`Space`], counted clockwise from the top of the ring.
pub type Position = u64;

/// The positions of a ring: all that a hash can give, or as many as a scenario asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Space {
    last: Position,
    /// Users read position 0 as minus half the size, as with Cassandra's tokens.
    pub signed: bool,
}

impl Space {
    pub const fn of_bits(bits: u32) -> Self {
        Self { last: u64::MAX >> (64 - bits), signed: false }
    }

    /// The size must be at least 1.
    pub const fn of_size(size: u64) -> Self {
        Self { last: size - 1, signed: false }
    }

    pub const fn with_sign(self, signed: bool) -> Self {
        Self { signed, ..self }
    }

    #[inline(always)]
    pub fn last(self) -> Position {
        self.last
    }

    pub fn size(self) -> u128 {
        u128::from(self.last) + 1
    }

    /// Returns how many bits the last position takes.
    pub fn bits(self) -> u32 {
        u64::BITS - self.last.leading_zeros()
    }

    /// Returns the fraction of the space that so many positions make.
    pub fn share(self, positions: u128) -> f64 {
        positions as f64 / self.size() as f64
    }

    /// Counts the steps clockwise from one position to another.
    #[inline(always)]
    pub fn distance(self, from: Position, to: Position) -> u64 {
        if from <= to { to - from } else { self.last - (from - to - 1) }
    }

    /// Returns the position so many steps clockwise, or anticlockwise if negative.
    pub fn step(self, from: Position, steps: i128) -> Position {
        (i128::from(from) + steps).rem_euclid(self.size() as i128) as Position
    }

    /// Returns the position at the same angle in another space. It rounds up into a larger space and down into
    /// a smaller one, so that growing a ring and shrinking it again moves nothing.
    pub fn rescale(self, position: Position, into: Space) -> Position {
        let scaled = u128::from(position) * into.size();
        (if into.last > self.last { scaled.div_ceil(self.size()) } else { scaled / self.size() }) as Position
    }

    /// Returns the number that users know a position by.
    pub fn value(self, position: Position) -> i128 {
        i128::from(position) - self.origin()
    }

    /// Inverts [`Space::value`], for a decimal inside the space.
    pub fn parse(self, decimal: &str) -> Option<Position> {
        let position = decimal.parse::<i128>().ok()?.checked_add(self.origin())?;
        u64::try_from(position).ok().filter(|&position| position <= self.last)
    }

    fn origin(self) -> i128 {
        if self.signed { self.size() as i128 / 2 } else { 0 }
    }
}
