use crate::scenario::{Expected, Fault, Problem, Scenario};

/// A number that only one scheme has. It is a top-level field of the scenario.
pub struct Parameter {
    pub field: &'static str,
    pub default: f64,
    pub least: f64,
    pub most: f64,
    pub is_whole: bool,
}

impl Parameter {
    pub fn value(&self, scenario: &Scenario) -> f64 {
        scenario
            .parameters
            .iter()
            .find(|(field, _)| *field == self.field)
            .map_or(self.default, |(_, value)| *value)
    }

    pub fn refuse(&self, found: String) -> Fault {
        let (least, most) = (self.least, self.most);
        let expected = if self.is_whole {
            Expected::WholeNumber { least: least as i128, most: most as i128 }
        } else {
            Expected::NumberWithin { least, most }
        };
        Fault::Unexpected { expected, found }
    }

    pub fn check(&self, scenario: &Scenario) -> Result<(), Problem> {
        let value = self.value(scenario);
        let is_valid = (self.least..=self.most).contains(&value) && (!self.is_whole || value.fract() == 0.0);
        if is_valid {
            Ok(())
        } else {
            Err(self.refuse(crate::scenario::excerpt(&value.to_string())).at(self.field))
        }
    }
}
