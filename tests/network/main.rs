//! The rules across messages on simulated captures that lose, repeat, delay and skew packets.

mod capturing;
#[path = "../common/mod.rs"]
mod common;
mod traffic;

use std::collections::BTreeSet;
use std::sync::Arc;

use capturing::{Conditions, Taps, capture};
use mcdata_codec::flow::{Flow, RecordSummary};
use mcdata_codec::input::{Records, SortWindow, Timeline, TimelineEvent};
use mcdata_codec::{Options, Severity, Validator};
use proptest::prelude::*;
use traffic::{Dice, Load, simulate};

const OPTIONS: Options = Options::DEFAULT.with_mcdata_only(true);

/// Returns the numbers of the exchanges in these `files` that draw an error or a warning, each with its text.
fn findings(files: &[(String, Vec<u8>)]) -> Vec<(u32, String)> {
    let validator = Validator::new(OPTIONS).observing();
    let mut timeline = Timeline::default();
    for (input, (name, file)) in files.iter().enumerate() {
        assert!(
            timeline
                .add_file(input, name, move || Records::new(&file[..], None, &OPTIONS))
                .unwrap()
        );
    }
    let mut window = SortWindow::default();
    let mut sorted = Vec::new();
    for event in timeline {
        if let TimelineEvent::Record(input, record) = event {
            window.push(record, Arc::<str>::from(&*files[input].0));
            sorted.extend(std::iter::from_fn(|| window.pop()));
        }
    }
    window.flush();
    sorted.extend(std::iter::from_fn(|| window.pop()));

    let mut flow = Flow::new(&validator);
    let mut followed = Vec::new();
    for (record, source) in sorted {
        let summary = RecordSummary::new(&source, &record, &record.check(&validator));
        flow.push(record, summary);
        followed.extend(std::iter::from_fn(|| flow.pop()));
    }
    flow.finish();
    followed.extend(std::iter::from_fn(|| flow.pop()));

    let mut found = Vec::new();
    for followed in &followed {
        for breach in
            followed.step.breaches.iter().filter(|breach| breach.finding.severity > Severity::Note)
        {
            let call_id =
                followed.record.message().unwrap().headers().get("Call-ID").unwrap().into_owned();
            let number = call_id.split('-').next().unwrap().parse().unwrap();
            found.push((number, format!("{call_id}: {}", breach.finding.message)));
        }
    }
    found
}

#[derive(Debug, Default)]
struct Accuracy {
    /// One finding on each sound exchange that has any.
    false_alarms: Vec<String>,
    missed: Vec<u32>,
    planted: usize,
}

fn measure(seed: u64, load: Load, conditions: Conditions) -> Accuracy {
    let mut dice = Dice::new(seed);
    let traffic = simulate(load, &mut dice);
    let mut accuracy = Accuracy { planted: traffic.faulty.len(), ..Accuracy::default() };
    let mut blamed = BTreeSet::new();
    for (number, text) in findings(&capture(&traffic.messages, conditions, &mut dice)) {
        if blamed.insert(number) && !traffic.faulty.contains(&number) {
            accuracy.false_alarms.push(text);
        }
    }
    accuracy.missed = traffic.faulty.difference(&blamed).copied().collect();
    accuracy
}

fn any_conditions() -> impl Strategy<Value = Conditions> {
    let transport = (
        any::<bool>(),
        prop::sample::select(&[0, 0, 1, 5][..]),
        prop::sample::select(&[0, 20][..]),
    );
    let taps = prop::sample::select(&[Taps::One, Taps::AccessAndCore, Taps::AtEachFunction][..]);
    let files = (taps, -1000..=1000, any::<bool>(), prop::option::of(100..300_usize));
    (transport, prop::sample::select(&[0, 50, 500][..]), files).prop_map(
        |(
            (over_tcp, loss_percent, repeat_percent),
            max_delay,
            (taps, skew, is_merged, rotation),
        )| Conditions {
            over_tcp,
            loss_percent,
            repeat_percent,
            max_delay,
            taps,
            skew,
            is_merged,
            rotation,
        },
    )
}

proptest! {
    #![proptest_config(common::mutate::seeded(40))]

    #[test]
    fn no_sound_exchange_is_blamed_and_without_loss_every_fault_is_found(
        seed in any::<u64>(),
        (users, per_second) in prop::sample::select(&[(1, 5), (10, 2), (100, 20)][..]),
        conditions in any_conditions(),
    ) {
        let accuracy = measure(seed, Load { exchanges: 60, users, per_second }, conditions);
        prop_assert!(accuracy.false_alarms.is_empty(), "{accuracy:?}");
        prop_assert!(conditions.loss_percent > 0 || accuracy.missed.is_empty(), "{accuracy:?}");
    }
}

#[test]
fn the_output_is_the_same_for_any_number_of_threads_and_any_order_of_the_files() {
    let mut dice = Dice::new(1);
    let traffic = simulate(Load { exchanges: 150, users: 20, per_second: 20 }, &mut dice);
    let conditions = Conditions {
        loss_percent: 2,
        repeat_percent: 10,
        taps: Taps::AccessAndCore,
        skew: -300,
        ..Conditions::default()
    };
    let folder = tempfile::tempdir().unwrap();
    let mut paths = Vec::new();
    for (name, file) in capture(&traffic.messages, conditions, &mut dice) {
        paths.push(folder.path().join(name).display().to_string());
        std::fs::write(paths.last().unwrap(), file).unwrap();
    }
    for command in ["validate", "validate --format json", "flow", "decode"] {
        let one = common::mcdata(&format!("{command} {} {} --threads 1", paths[0], paths[1]), "");
        let five = common::mcdata(&format!("{command} {} {} --threads 5", paths[0], paths[1]), "");
        assert!(one.out.len() > 10_000 && one.out == five.out && one.err == five.err, "{command}");
    }
    let summary = |first: &str, second: &str| {
        common::mcdata(&format!("validate --statistics {first} {second}"), "").expect(1).text()
    };
    assert_eq!(summary(&paths[0], &paths[1]), summary(&paths[1], &paths[0]));
}

/// Prints the table of `docs/flows.md`.
#[test]
#[ignore = "a measurement, which takes minutes"]
fn accuracy() {
    let plain = Conditions::default();
    let two_taps = |taps, skew| Conditions { taps, skew, ..plain };
    let rows = [
        ("Nothing", plain),
        ("A fifth of the packets twice", Conditions { repeat_percent: 20, ..plain }),
        ("Frames up to 1.5 s out of order", Conditions { max_delay: 1500, ..plain }),
        (
            "TCP, a new file every 500 packets",
            Conditions { over_tcp: true, rotation: Some(500), ..plain },
        ),
        ("A file from each function, one clock 1 s ahead", two_taps(Taps::AtEachFunction, 1000)),
        (
            "Access and core merged, the core 1 s behind",
            Conditions { is_merged: true, ..two_taps(Taps::AccessAndCore, -1000) },
        ),
        ("TCP, 1% of the segments lost", Conditions { over_tcp: true, loss_percent: 1, ..plain }),
        ("UDP, 5% lost", Conditions { loss_percent: 5, ..plain }),
        (
            "UDP, 5% lost, the core 1 s ahead",
            Conditions { loss_percent: 5, ..two_taps(Taps::AccessAndCore, 1000) },
        ),
        ("UDP, 20% lost", Conditions { loss_percent: 20, ..plain }),
    ];
    for (name, conditions) in rows {
        let mut line = format!("| {name} |");
        for (users, per_second) in [(500, 20), (1, 5)] {
            let mut total = Accuracy::default();
            for seed in 0..10 {
                let accuracy =
                    measure(seed, Load { exchanges: 1000, users, per_second }, conditions);
                total.false_alarms.extend(accuracy.false_alarms);
                total.missed.extend(accuracy.missed);
                total.planted += accuracy.planted;
            }
            assert_eq!(total.planted, 1000);
            line += &format!(" {} | {} |", total.false_alarms.len(), total.missed.len());
        }
        println!("{line}");
    }
}
