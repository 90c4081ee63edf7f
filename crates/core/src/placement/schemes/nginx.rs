//! nginx's `hash KEY`. With `consistent`, a server that is down keeps its points, and lookups pass over them.

use std::sync::Arc;

use super::nginx_slots::{self, MOST_TRIES};
use crate::hash::{
    CRC32, CRC32_OF_ADDRESS, Position, RingHash, SHORT_CRC32, SHORT_CRC32_OF_ADDRESS, address_bytes,
};
use crate::pace::Work;
use crate::placement::Build;
use crate::placement::SchemeId;
use crate::placement::{
    Arcs, Layout, LookupStep, Placement, PointRecipe, PointRing, Query, Quirk, Scheme, Search, Setting,
    SlotTable, Tie, check_whole_weights, mode,
};
use crate::scenario::limits::Limit;
use crate::scenario::{NOBODY, PointIndex, Problem, Scenario, Server, ServerIndex};

pub const POINTS_PER_WEIGHT: u32 = 160;
/// Quirks are sought at each render, so only this many keys are checked for being addresses.
const CHECKED_KEYS: usize = 100;

mode! {
    /// Whether the `hash` directive ends in `consistent`.
    pub enum Method in "nginxMethod" {
        Consistent = "consistent",
        Plain = "plain",
    }
}

mode! {
    /// What the directive's expression gives nginx to hash.
    pub enum KeyForm in "nginxKey" {
        Text = "text",
        /// `$binary_remote_addr`: a key that is an IP address is hashed as its bytes.
        Address = "address",
    }
}

pub static SCHEME: Scheme = Scheme {
    hashes: &[&CRC32],
    settings: &[Setting::Weights, Setting::Pins],
    modes: &[&Method::MODE, &KeyForm::MODE],
    variant: |scenario| match (Method::of(scenario), KeyForm::of(scenario)) {
        (Method::Consistent, KeyForm::Text) => None,
        (Method::Consistent, KeyForm::Address) => Some(&BY_ADDRESS),
        (Method::Plain, KeyForm::Text) => Some(&PLAIN),
        (Method::Plain, KeyForm::Address) => Some(&PLAIN_BY_ADDRESS),
    },
    check: |scenario| {
        check_whole_weights(scenario, Limit::Points.most() as u32 / POINTS_PER_WEIGHT)?;
        ChainedPoints.check(scenario).map_err(|problem| Problem { place: "servers".into(), ..problem })
    },
    quirks,
    example: Some(|| {
        let mut scenario = SCHEME.example_with(&["10.0.3.1:80", "10.0.3.2:80", "10.0.3.3:80", "10.0.3.4:80"]);
        Arc::make_mut(&mut scenario.servers[0]).weight = Some(2.0);
        Arc::make_mut(&mut scenario.servers[2]).down = true;
        scenario
    }),
    ..Scheme::plain(SchemeId::Nginx, build)
};

static BY_ADDRESS: Scheme = Scheme { hashes: &[&CRC32_OF_ADDRESS], ..SCHEME };

static PLAIN: Scheme = Scheme {
    hashes: &[&SHORT_CRC32],
    settings: &[Setting::Weights],
    check: |scenario| {
        check_whole_weights(scenario, Limit::Points.most() as u32)?;
        SlotTable::check_runs(&SCHEME, scenario)
    },
    build: nginx_slots::build,
    quirks: |scenario, placement| {
        [nginx_slots::retries_run_out(scenario, placement), not_an_address(scenario)]
            .into_iter()
            .flatten()
            .collect()
    },
    ..SCHEME
};

static PLAIN_BY_ADDRESS: Scheme = Scheme { hashes: &[&SHORT_CRC32_OF_ADDRESS], ..PLAIN };

fn build(build: Build<'_>) -> Work<'_, Arc<dyn Placement>> {
    Box::pin(async move {
        Arc::new(Nginx::new(PointRing::build(&ChainedPoints, &build).await, build.scenario))
            as Arc<dyn Placement>
    })
}

/// Each point is the hash of the address and the point before it.
struct ChainedPoints;

/// Returns the host and the port as written, so `a` and `a:80` differ.
fn split(address: &str) -> (&str, &str) {
    match (address.split_at_checked(5), address.rsplit_once(':')) {
        (Some((prefix, path)), _) if prefix.eq_ignore_ascii_case("unix:") => (path, ""),
        (_, Some((host, port))) if port.bytes().all(|byte| byte.is_ascii_digit()) => (host, port),
        _ => (address, ""),
    }
}

impl PointRecipe for ChainedPoints {
    fn counts(&self, scenario: &Scenario) -> Vec<u32> {
        scenario.servers.iter().map(|server| SCHEME.weight(server) as u32 * POINTS_PER_WEIGHT).collect()
    }

    fn positions<'a>(
        &self,
        _: &'a Scenario,
        _: RingHash,
        server: &'a Server,
    ) -> Box<dyn Iterator<Item = Position> + 'a> {
        let (host, port) = split(&server.name);
        let mut text = format!("{host}\0{port}\0\0\0\0").into_bytes();
        let previous = text.len() - 4;
        Box::new(std::iter::repeat_with(move || {
            let position = (CRC32.function)(&text);
            text[previous..].copy_from_slice(&(position as u32).to_le_bytes());
            position
        }))
    }

    /// What is hashed is not text, so this numbers the links of the chain.
    fn label(&self, _: &Scenario, server: &Server, index: PointIndex) -> String {
        format!("{}[{index}]", server.name)
    }

    fn precedence(&self, scenario: &Scenario) -> Vec<ServerIndex> {
        scenario.all_servers()
    }

    fn members(&self, scenario: &Scenario) -> Vec<ServerIndex> {
        scenario.all_servers()
    }
}

struct Nginx {
    ring: PointRing,
    /// The ring's arcs, with that of each dead point given to the next live one.
    arcs: Arcs,
    /// The share of the space from which nginx would give up before it met a live point.
    round_robin: f64,
}

impl Nginx {
    fn new(ring: PointRing, scenario: &Scenario) -> Self {
        let is_up = |owner: &ServerIndex| scenario.server(*owner).is_some_and(|server| !server.down);
        let (space, highest, mut arcs) =
            (ring.space(), ring.points.positions.last().copied(), Arcs::clone(&ring.arcs));
        // Going anticlockwise from the top, the run of dead points begins with the lowest ones.
        let first_live = arcs.owners.iter().position(is_up);
        let (mut heir, mut dead) = first_live.map_or((NOBODY, 0), |index| (arcs.owners[index], index));
        let mut abandoned = 0;
        for index in (0..arcs.count()).rev() {
            let arc = arcs.get(index);
            if is_up(&arc.owner) {
                (heir, dead) = (arc.owner, 0);
                continue;
            }
            // The arc past the highest point ends at no point of its own.
            dead += usize::from(Some(arc.last) <= highest);
            arcs.owners[index] = heir;
            if dead >= MOST_TRIES {
                abandoned += arc.length(space);
            }
        }
        Self { ring, arcs, round_robin: space.share(abandoned) }
    }
}

impl Placement for Nginx {
    fn layout(&self) -> Layout<'_> {
        Layout::Arcs(&self.arcs)
    }

    fn steps(&self, key: &Query, search: Search) -> Vec<LookupStep> {
        let owner = self.first_owner(key);
        // Of equal points nginx keeps only the winner, so one that is down has no reserve.
        let mut last = None;
        let mut kept = (self.ring.clockwise_from(key.position))
            .filter(|point| last.replace(point.position) != Some(point.position));
        let Some(first) = kept.next().filter(|_| owner != NOBODY) else {
            return vec![LookupStep::Land, LookupStep::NoServer];
        };
        let (mut steps, mut point) = (self.ring.steps_to(key.position, first, search), first);
        if first.server != owner
            && let Some((dead, live)) = (1..).zip(kept).find(|(_, point)| point.server == owner)
        {
            point = live;
            steps.push(LookupStep::PassOver { from: first, point, dead, gives_up: dead >= MOST_TRIES });
        }
        steps.push(LookupStep::Resolve { point });
        steps
    }

    fn ring(&self) -> Option<&PointRing> {
        Some(&self.ring)
    }

    fn bytes(&self) -> usize {
        self.ring.bytes()
    }
}

fn quirks(scenario: &Scenario, placement: &dyn Placement) -> Vec<Quirk> {
    let Some(nginx) = (placement as &dyn std::any::Any).downcast_ref::<Nginx>() else { return Vec::new() };
    let down = || (0..).zip(&scenario.servers).filter(|(_, server)| server.down).map(|(index, _)| index);
    let (servers, points) = (down().count(), down().map(|server| nginx.ring.point_count(server)).sum());
    // Round robin among one server is no surprise.
    let is_erratic = nginx.round_robin > 0.0 && scenario.servers.len() - servers > 1;
    let quirks = [
        down().next().map(|server| Quirk::DeadKeepsPoints { server, servers, points }),
        is_erratic.then_some(Quirk::RoundRobin { share: nginx.round_robin }),
        Quirk::collisions(placement, Tie::FirstListed),
        not_an_address(scenario),
    ];
    quirks.into_iter().flatten().collect()
}

fn not_an_address(scenario: &Scenario) -> Option<Quirk> {
    let checked = if KeyForm::of(scenario) == KeyForm::Address { CHECKED_KEYS } else { 0 };
    let mut keys = scenario.key_ids().take(checked);
    keys.find(|&key| address_bytes(scenario.key_name(key).as_bytes()).is_none())
        .map(|key| Quirk::NotAnAddress { key })
}
