use ringside_core::placement::schemes;
use ringside_core::scenario::{Command, Scenario};
use ringside_teach::text;
use ringside_test_support::Sandbox;
use ringside_test_support::comparison::compare;

#[test]
fn every_scheme_is_described_and_copes_with_the_last_server_leaving() {
    let sandbox = Sandbox::showing(Scenario::uniform(1, 3, 10));
    for scheme in schemes::ALL {
        assert!(
            !text::schemes::name(scheme.id).is_empty() && !text::schemes::summary(scheme.id).is_empty(),
            "{}",
            scheme.id.as_str()
        );
        let figures =
            compare(&sandbox, &Command::RemoveServer(sandbox.tag_of("cache-a")), scheme.id.as_str());
        assert_eq!(
            (figures.moved, figures.needless, figures.balance),
            (10, 0, None),
            "{}",
            scheme.id.as_str()
        );
    }
}
