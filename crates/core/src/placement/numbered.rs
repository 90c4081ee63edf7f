use super::PointRecipe;
use crate::hash::{Position, RingHash};
use crate::scenario::{PointIndex, Scenario, Server, ServerIndex, Template};

/// The points of a system that hashes a fixed label of name and number.
pub struct NumberedPoints {
    pub label: &'static str,
    pub counts: fn(&Scenario) -> Vec<u32>,
    pub is_strict: bool,
    /// If this is set, the last listed server wins a shared position. Otherwise equal points stay in list
    /// order.
    pub last_wins: bool,
}

impl PointRecipe for NumberedPoints {
    fn counts(&self, scenario: &Scenario) -> Vec<u32> {
        (self.counts)(scenario)
    }

    fn positions<'a>(
        &self,
        _: &'a Scenario,
        hash: RingHash,
        server: &'a Server,
    ) -> Box<dyn Iterator<Item = Position> + 'a> {
        let mut labels = Template::new(self.label, Some(&server.name)).count_from(0);
        Box::new(std::iter::repeat_with(move || labels.hash_next(|label| hash.position(label))))
    }

    fn label(&self, _: &Scenario, server: &Server, index: PointIndex) -> String {
        Template::new(self.label, Some(&server.name)).fill(index.into())
    }

    fn precedence(&self, scenario: &Scenario) -> Vec<ServerIndex> {
        let mut order = scenario.all_servers();
        if self.last_wins {
            order.reverse();
        }
        order
    }

    fn is_strict(&self) -> bool {
        self.is_strict
    }
}
