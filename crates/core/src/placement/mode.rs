use crate::scenario::{Fault, Scenario, excerpt};

/// A choice among named ways of working that only one scheme has. It is a top-level field of the scenario.
pub struct Mode {
    pub field: &'static str,
    /// The first is the default, and is what scenarios without the field mean.
    pub values: &'static [&'static str],
}

impl Mode {
    /// Returns the place in `values` of the scenario's choice, unless it makes none.
    pub fn stated(&self, scenario: &Scenario) -> Option<usize> {
        let (_, stated) = scenario.modes.iter().find(|(field, _)| *field == self.field)?;
        self.values.iter().position(|value| value == stated)
    }

    /// Returns the place in `values` of the one in force.
    pub fn chosen(&self, scenario: &Scenario) -> usize {
        self.stated(scenario).unwrap_or(0)
    }

    pub fn parse(&self, text: &str) -> Result<&'static str, Fault> {
        let value = self.values.iter().copied().find(|&value| value == text);
        value.ok_or_else(|| Fault::Unknown { found: excerpt(text), known: self.values.to_vec() })
    }
}

/// Declares a [`Mode`] together with an enum of its values, of which the first is the default.
macro_rules! mode {
    (
        $(#[$about:meta])*
        pub enum $name:ident in $field:literal { $($(#[$note:meta])* $variant:ident = $value:literal,)+ }
    ) => {
        $(#[$about])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $name {
            $($(#[$note])* $variant,)+
        }

        impl $name {
            pub const MODE: $crate::placement::Mode =
                $crate::placement::Mode { field: $field, values: &[$($value),+] };
            pub const ALL: &[Self] = &[$(Self::$variant),+];

            pub fn of(scenario: &$crate::scenario::Scenario) -> Self {
                Self::ALL[Self::MODE.chosen(scenario)]
            }

            pub fn as_str(self) -> &'static str {
                Self::MODE.values[self as usize]
            }

            pub fn set_in(self, scenario: &mut $crate::scenario::Scenario) {
                scenario.set_mode(Self::MODE.field, self.as_str());
            }
        }
    };
}

pub(crate) use mode;
