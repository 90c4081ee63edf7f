//! Modes as settings of a scenario: in files, under edits, and in traffic.

use ringside_core::analysis::quirks;
use ringside_core::analysis::traffic::{Event, Intervention, Routing, Run};
use ringside_core::pace::finish;
use ringside_core::placement::schemes::{self, libmemcached, nginx, twemproxy};
use ringside_core::placement::{Quirk, Scheme};
use ringside_core::scenario::{Command, Scenario, Tag};
use ringside_test_support::{Sandbox, data_file, read, traffic};

fn under(scheme: &Scheme) -> Scenario {
    Scenario { scheme: scheme.id.into(), vnodes: None, ..Scenario::uniform(5, 1, 400) }
}

fn owners(sandbox: &Sandbox) -> Vec<String> {
    let scenario = sandbox.scenario();
    scenario.key_ids().map(|id| sandbox.look_up(&scenario.key_name(id)).concat()).collect()
}

#[test]
fn a_file_keeps_its_modes_and_an_unknown_value_is_refused() {
    let text = data_file("fixtures/v1/modes.json");
    let sandbox = Sandbox::showing(read(&text).unwrap());
    let scenario = sandbox.scenario();
    assert_eq!(libmemcached::Distribution::of(scenario), libmemcached::Distribution::Ketama);
    assert_eq!(twemproxy::Distribution::of(scenario), twemproxy::Distribution::Modula);
    assert_eq!(twemproxy::Ejection::of(scenario), twemproxy::Ejection::Ejected);
    // These were worked out with Python's zlib.crc32 and socket.inet_pton.
    let found = ["10.0.0.1", "10.0.0.2", "10.0.0.3", "10.0.0.4", "2001:db8::1"]
        .map(|key| sandbox.look_up(key).concat());
    assert_eq!(found, ["b", "c", "a", "a", "b"]);
    assert_eq!(read(&sandbox.save_file()).unwrap().modes, scenario.modes);
    assert_eq!(read(&text.replace("plain", "flat")).unwrap_err().place, "nginxMethod");
}

#[test]
fn switching_to_any_mode_gives_what_a_fresh_start_gives() {
    for scheme in schemes::ALL {
        let mut sandbox = Sandbox::showing(under(scheme));
        sandbox.edit(Command::SetDown(Tag(1), true));
        for mode in scheme.modes.iter().chain(scheme.modes.iter().rev()) {
            for value in mode.values.iter().cycle().take(mode.values.len() + 2) {
                sandbox.edit(scheme.switch_mode(sandbox.scenario(), mode, value));
                let fresh = Sandbox::showing(sandbox.scenario().clone());
                assert_eq!(sandbox.model.load.keys, fresh.model.load.keys, "{value}");
                assert_eq!(owners(&sandbox), owners(&fresh), "{value}");
            }
        }
    }
}

#[test]
fn without_consistent_nginx_moves_only_the_keys_of_a_server_that_is_marked_down() {
    let mut scenario = under(&nginx::SCHEME);
    nginx::Method::Plain.set_in(&mut scenario);
    let mut sandbox = Sandbox::showing(scenario);
    let (before, dead) = (owners(&sandbox), sandbox.scenario().servers[1].name.to_string());
    sandbox.edit(Command::SetDown(Tag(1), true));
    assert!(before.contains(&dead));
    for (old, new) in before.iter().zip(owners(&sandbox)) {
        assert_eq!(*old == dead, *old != new);
    }
}

#[test]
fn the_sandbox_says_what_it_assumes_until_a_distribution_is_chosen() {
    let scheme = &libmemcached::SCHEME;
    let mut sandbox = Sandbox::showing(under(scheme));
    assert!(quirks::of(&sandbox.model, None).contains(&Quirk::AssumedKetama));
    sandbox.edit(scheme.switch_mode(sandbox.scenario(), scheme.modes[0], "weighted-ketama"));
    assert!(!quirks::of(&sandbox.model, None).contains(&Quirk::AssumedKetama));
}

#[test]
fn in_traffic_keys_change_owner_only_if_their_dead_server_gives_them_up() {
    let mut ejecting = under(&twemproxy::SCHEME);
    twemproxy::Ejection::Ejected.set_in(&mut ejecting);
    let mut modula = under(&libmemcached::SCHEME);
    libmemcached::Distribution::Modula.set_in(&mut modula);
    let keeping = [under(&twemproxy::SCHEME), modula, under(&schemes::cassandra::SCHEME)];
    let failure = Event::write(&[Event { tick: 10, intervention: Intervention::Fail(Tag(1)) }]);
    for (scenario, keeps) in keeping.into_iter().map(|scenario| (scenario, true)).chain([(ejecting, false)]) {
        let mut simulation = traffic::simulation(&format!("events={failure}"));
        simulation.lanes = [Routing::Own; 2];
        let run = finish(async |pace| Run::simulate(&scenario, simulation, pace).await).unwrap();
        let tick = run.lanes[0].at(10);
        assert_eq!((tick.moved == 0, tick.stranded > 0), (keeps, keeps), "{}", scenario.scheme);
    }
}
