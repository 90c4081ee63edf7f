//! What each server holds, and how even that is.

/// What each server holds as first owner, in the scenario's order.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Load {
    pub keys: Vec<u32>,
    /// How many positions each owns. With any server up, they add up to the whole space.
    pub positions: Vec<u128>,
    /// The same as fractions.
    pub shares: Vec<f64>,
    /// False where they are estimated from the keys.
    pub shares_are_exact: bool,
    /// The share that each one's weight entitles it to. A down server's is 0.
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
    /// Standard deviation over mean.
    pub spread: f64,
    /// Busiest over mean.
    pub busiest: f64,
}

impl Load {
    /// Each server's fraction of the keys or of the space.
    pub fn fractions(&self, measure: Measure) -> Vec<f64> {
        let total = f64::from(self.keys.iter().sum::<u32>().max(1));
        match measure {
            Measure::Keys => self.keys.iter().map(|&keys| f64::from(keys) / total).collect(),
            Measure::Share => self.shares.clone(),
        }
    }

    /// Whether the servers that are up differ in weight.
    pub fn is_weighted(&self) -> bool {
        let mut shares = self.fair.iter().filter(|&&fair| fair > 0.0);
        shares.next().is_some_and(|first| shares.any(|fair| fair != first))
    }

    /// `None` when nothing is held.
    pub fn balance(&self, measure: Measure) -> Option<Balance> {
        Balance::of(&self.fractions(measure), &self.fair)
    }
}

impl Balance {
    /// From each server's fraction of the load, and its fair share.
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
