/// An animation's steps, end to end. Times are seconds at normal speed.
#[derive(Clone, Debug)]
pub struct Timeline {
    ends: Vec<f64>,
}

/// A time, as a step and how much of that step has passed, 0..1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Moment {
    pub step: usize,
    pub passed: f64,
}

/// A step moves during this part of its time, and then holds still to be read.
const MOVING: f64 = 0.75;

impl Moment {
    /// Returns how far a step's motion has come: 0 before it, 1 after it, and eased within it.
    pub fn progress(self, step: usize) -> f64 {
        if step == self.step { eased(self.passed / MOVING) } else { f64::from(step < self.step) }
    }
}

pub fn eased(fraction: f64) -> f64 {
    let fraction = fraction.clamp(0.0, 1.0);
    fraction * fraction * (3.0 - 2.0 * fraction)
}

impl Timeline {
    pub fn new(durations: impl Iterator<Item = f64>) -> Self {
        let mut end = 0.0;
        Self {
            ends: durations
                .map(|duration| {
                    end += duration;
                    end
                })
                .collect(),
        }
    }

    pub fn steps(&self) -> usize {
        self.ends.len()
    }

    pub fn duration(&self) -> f64 {
        self.ends.last().copied().unwrap_or(0.0)
    }

    /// The instant between two steps belongs to the earlier, so that stepping stops on a finished step.
    pub fn moment(&self, time: f64) -> Moment {
        let step = self.ends.partition_point(|&end| end < time).min(self.steps().saturating_sub(1));
        let (start, end) = (self.end_before(step), self.ends.get(step).copied().unwrap_or(1.0));
        Moment { step, passed: ((time - start) / (end - start)).clamp(0.0, 1.0) }
    }

    pub fn next_stop(&self, time: f64) -> f64 {
        self.ends.iter().copied().find(|&end| end > time).unwrap_or(self.duration())
    }

    pub fn end_of_step(&self, time: f64) -> f64 {
        self.ends.get(self.moment(time).step).copied().unwrap_or(0.0)
    }

    pub fn previous_stop(&self, time: f64) -> f64 {
        self.end_before(self.moment(time).step)
    }

    fn end_before(&self, step: usize) -> f64 {
        step.checked_sub(1).map_or(0.0, |previous| self.ends[previous])
    }
}
