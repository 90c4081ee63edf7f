use super::Scenario;

/// The settings of a ring that tutorials teach.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Preset {
    TomWhite,
    JavaFnv,
    GoCrc32,
}

impl Preset {
    pub const ALL: [Self; 3] = [Self::TomWhite, Self::JavaFnv, Self::GoCrc32];

    pub fn applied_to(self, scenario: &Scenario) -> Scenario {
        // Tom White's ring takes any hash function, so the current one stays.
        let (label, server_point, hash) = match self {
            Self::TomWhite => ("{name}{i}", false, scenario.hash.clone()),
            Self::JavaFnv => ("{name}&&VN{i}", true, Some("fnv32-mixed".into())),
            Self::GoCrc32 => ("{name}_{i}", false, Some("crc32".into())),
        };
        Scenario { label: label.into(), server_point, hash, ..scenario.clone() }
    }
}
