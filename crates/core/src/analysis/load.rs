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
        let total = f64::from(self.keys.iter().sum::<u32>().max(1));
        match measure {
            Measure::Keys => self.keys.iter().map(|&keys| f64::from(keys) / total).collect(),
            Measure::Share => self.shares.clone(),
        }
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
