//! hash mod N: the live server at that index, in list order.

use std::sync::Arc;

use crate::pace::Work;
use crate::placement::SchemeId;
use crate::placement::{Build, Layout, LookupStep, Placement, Query, Scheme, Search};
use crate::scenario::ServerIndex;

pub static SCHEME: Scheme = Scheme::plain(SchemeId::Modulo, build);

fn build(build: Build<'_>) -> Work<'_, Arc<dyn Placement>> {
    Box::pin(async move { Arc::new(Modulo { live: build.scenario.live_servers() }) as Arc<dyn Placement> })
}

struct Modulo {
    live: Vec<ServerIndex>,
}

impl Placement for Modulo {
    fn layout(&self) -> Layout<'_> {
        Layout::Remainders(&self.live)
    }

    fn steps(&self, key: &Query, _: Search) -> Vec<LookupStep> {
        let divisor = self.live.len();
        let Some(remainder) = key.position.checked_rem(divisor as u64).map(|remainder| remainder as usize)
        else {
            return vec![LookupStep::NoServer];
        };
        vec![LookupStep::Remainder { divisor, remainder }, LookupStep::Own { server: self.live[remainder] }]
    }

    fn bytes(&self) -> usize {
        self.live.len() * 4
    }
}
