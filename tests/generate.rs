//! Test traffic. A builder that does not conform at once gives way to one of another kind, which shows.

mod common;

use std::collections::{BTreeSet, HashSet};

use common::mutate::seeded;
use common::properties::KEY;
use common::{KEYS, files_in, mcdata};
use mcdata_codec::generate::{Generator, Item, Subject};
use mcdata_codec::info::McdataInfo;
use mcdata_codec::procedure::{Kind, Role};
use mcdata_codec::sip::Message;
use mcdata_codec::{Revision, Severity, Validator};
use proptest::prelude::*;

fn items(generator: &Generator, count: u64) -> impl Iterator<Item = Item> {
    (0..count).map(|index| generator.item(index).unwrap())
}

/// Who receives a request, as its builder's fields tell.
fn receiver(message: &Message, verdict: &mcdata_codec::Verdict) -> Role {
    let kind = verdict.kind().unwrap();
    match message.request_uri().unwrap() {
        _ if message.headers().get("P-Asserted-Identity").is_none() => {
            Role::OriginatingParticipating
        }
        "sip:controlling@example.org"
            if matches!(kind, Kind::MigrationRequest | Kind::MigrationResponse) =>
        {
            Role::TerminatingParticipating
        }
        "sip:controlling@example.org" => Role::Controlling,
        _ => Role::Client,
    }
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn every_builder_passes_strictly_in_its_receivers_role(seed: u64, index in 0..31_u64, has_key: bool) {
        let generator = Generator::new(Subject::Requests, seed);
        let item = if has_key { generator.with_key(KEY.clone()) } else { generator }.item(index).unwrap();
        prop_assert_eq!(item.kind, Subject::kinds().nth(index as usize));
        let (message, validator) = (Message::parse(&item.octets).unwrap(), Validator::default().with_keys(KEY.clone()));
        let verdict = validator.clone().with_role(receiver(&message, &validator.check(&message))).check(&message);
        prop_assert_eq!(verdict.findings().find(|finding| finding.severity > Severity::Note), None);
        prop_assert_eq!(verdict.kind(), item.kind);
    }
}

#[test]
fn bodies_use_every_element_of_their_revision() {
    for &revision in Revision::ALL {
        let schema =
            std::fs::read_to_string(format!("schemas/mcdata-info/{revision}.xsd")).unwrap();
        let mut unused: BTreeSet<&str> = schema
            .split("<xs:element name=\"")
            .skip(1)
            .map(|rest| rest.split('"').next().unwrap())
            .collect();
        for item in items(&Generator::new(Subject::Info, 1).with_revision(revision), 100) {
            assert!(McdataInfo::parse(&item.octets).unwrap().oldest_revision() <= revision);
            let text = String::from_utf8(item.octets).unwrap();
            roxmltree::Document::parse(&text)
                .unwrap()
                .descendants()
                .for_each(|node| _ = unused.remove(node.tag_name().name()));
        }
        assert!(unused.is_empty(), "{revision}: {unused:?}");
    }
}

#[test]
fn faults_cover_the_rules() {
    let broken = |generator: Generator| -> HashSet<_> {
        items(&generator.faulty(), 160).map(|item| item.breaks.unwrap()).collect()
    };
    let (requests, keyed) = (
        broken(Generator::new(Subject::Requests, 1)),
        broken(Generator::new(Subject::Requests, 1).with_key(KEY.clone())),
    );
    let table = std::fs::read_to_string("src/generate/faults.rs").unwrap();
    let listed =
        mcdata_codec::Rule::ALL.iter().filter(|rule| table.contains(&format!("{rule:?}, ")));
    assert_eq!(
        listed.filter(|rule| !requests.contains(rule) && !keyed.contains(rule)).collect::<Vec<_>>(),
        [&mcdata_codec::Rule::ALL[0]; 0]
    );
    assert!(
        requests.len() >= 60 && broken(Generator::new(Subject::Info, 1)).len() >= 28,
        "{}",
        requests.len()
    );
}

#[test]
fn a_seed_gives_the_same_items_on_every_machine() {
    use sha2::Digest;
    let all: Vec<u8> =
        items(&Generator::new(Subject::Requests, 1), 62).flat_map(|item| item.octets).collect();
    assert_eq!(sha2::Sha256::digest(all)[..4], [94, 153, 103, 69], "has a builder changed?");
}

#[test]
fn the_manifest_names_each_file_its_fault_and_its_rejection() {
    let folder = tempfile::tempdir().unwrap();
    let out = folder.path().join("new").display().to_string();
    let manifest = mcdata(&format!("generate ip-connectivity --count 80 --faulty -o {out}"), "")
        .expect(0)
        .lines();
    assert_eq!(
        (files_in(&out).len(), &manifest[0]["file"], &manifest[0]["kind"]),
        (80, &"0001.sip".into(), &"ip-connectivity".into())
    );
    let line = manifest.iter().find(|line| line["breaks"] == "no-single-target").unwrap();
    assert_eq!(line["reject"], serde_json::json!({"status": 403, "warning": 227}));
    mcdata(&format!("generate requests --count 80 --keys {KEYS} -o {out}"), "").expect(0);
    mcdata(&format!("validate {out} --strict --keys {KEYS}"), "").expect(0);
    assert!(mcdata("generate unlisted", "").expect(2).err.contains("standalone-sds"));
    assert!(
        mcdata(&format!("generate migration-request --revision emergency -o {out}"), "")
            .expect(2)
            .err
            .contains("revision")
    );
}

#[test]
#[ignore = "needs tshark"]
fn tshark_reads_every_request() {
    use std::process::Command;
    let all = [
        Generator::new(Subject::Requests, 1),
        Generator::new(Subject::Requests, 2).with_key(KEY.clone()),
    ];
    let hops = all
        .iter()
        .flat_map(|generator| items(generator, 310))
        .map(|item| common::exchange::Hop { from: 1, to: 2, octets: item.octets });
    let capture = common::exchange::capture(&hops.collect::<Vec<_>>());
    let listed = common::run(
        Command::new("tshark").args(["-r", "-", "-Y", "sip.Method && !_ws.malformed"]),
        capture,
    );
    assert_eq!(listed.text().lines().count(), 620);
}
