//! What each server holds, and how even that is.

/// What each server holds as first owner, in the scenario's order.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Load {
    pub keys: Vec<u32>,
    /// The number of positions that each server owns. With any server up, they add up to the whole space.
    pub positions: Vec<u128>,
    /// Each server's positions as a fraction of the space.
    pub shares: Vec<f64>,
    /// This is false where the shares are estimated from the keys.
    pub shares_are_exact: bool,
    /// The share that each server's weight entitles it to. A down server's is 0.
    pub fair: Vec<f64>,
    /// What the servers hold when every copy counts, where a key has more than one.
    pub copies: Option<CopyLoad>,
}

/// What each server holds a copy of, as first owner or not, in the scenario's order.
#[derive(Clone, Debug, PartialEq)]
pub struct CopyLoad {
    /// The number of copies that each key has, which is more than one.
    pub per_key: usize,
    pub keys: Vec<u32>,
    pub positions: Vec<u128>,
    /// Each server's positions as a fraction of the space. This is the Owns column of Cassandra's `nodetool`.
    pub shares: Vec<f64>,
    /// The share that each server would hold if its datacenter's copies were spread by weight. A down server's
    /// is 0.
    pub fair: Vec<f64>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Measure {
    #[default]
    Keys,
    Share,
}

/// Figures over the live servers' loads, each taken relative to its fair share.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Balance {
    /// The standard deviation, divided by the mean.
    pub spread: f64,
    /// The busiest server's load, divided by the mean.
    pub busiest: f64,
}

impl Load {
    /// Returns each server's fraction of the keys or of the space.
    pub fn fractions(&self, measure: Measure) -> Vec<f64> {
        match measure {
            Measure::Keys => self.of_all_keys(&self.keys),
            Measure::Share => self.shares.clone(),
        }
    }

    /// Returns how many keys each server holds a copy of. With one copy, these are the keys that it owns.
    pub fn held_keys(&self) -> &[u32] {
        self.copies.as_ref().map_or(&self.keys, |copies| &copies.keys)
    }

    pub fn held_positions(&self) -> &[u128] {
        self.copies.as_ref().map_or(&self.positions, |copies| &copies.positions)
    }

    pub fn held_shares(&self) -> &[f64] {
        self.copies.as_ref().map_or(&self.shares, |copies| &copies.shares)
    }

    pub fn held_fair(&self) -> &[f64] {
        self.copies.as_ref().map_or(&self.fair, |copies| &copies.fair)
    }

    /// Returns the fraction of the keys or of the space that each server holds a copy of.
    pub fn held_fractions(&self, measure: Measure) -> Vec<f64> {
        match measure {
            Measure::Keys => self.of_all_keys(self.held_keys()),
            Measure::Share => self.held_shares().to_vec(),
        }
    }

    /// Returns how evenly the copies are spread, or `None` when nothing is held.
    pub fn held_balance(&self, measure: Measure) -> Option<Balance> {
        Balance::of(&self.held_fractions(measure), self.held_fair())
    }

    fn of_all_keys(&self, counts: &[u32]) -> Vec<f64> {
        let total = f64::from(self.keys.iter().sum::<u32>().max(1));
        counts.iter().map(|&keys| f64::from(keys) / total).collect()
    }

    /// Tells whether the servers that are up differ in weight.
    pub fn is_weighted(&self) -> bool {
        let mut shares = self.fair.iter().filter(|&&fair| fair > 0.0);
        shares.next().is_some_and(|first| shares.any(|fair| fair != first))
    }

    /// Returns how even the load is, or `None` when nothing is held.
    pub fn balance(&self, measure: Measure) -> Option<Balance> {
        Balance::of(&self.fractions(measure), &self.fair)
    }
}

impl Balance {
    /// Works out the balance from each server's fraction of the load, and its fair share.
    pub fn of(fractions: &[f64], fair: &[f64]) -> Option<Self> {
        let ratios: Vec<f64> = fractions
            .iter()
            .zip(fair)
            .filter(|(_, fair)| **fair > 0.0)
            .map(|(held, fair)| held / fair)
            .collect();
        let busiest = ratios.iter().copied().fold(0.0, f64::max);
        let variance = ratios.iter().map(|ratio| (ratio - 1.0).powi(2)).sum::<f64>() / ratios.len() as f64;
        (busiest > 0.0).then(|| Self { spread: variance.sqrt(), busiest })
    }
}
