//! Properties of every XML body, over its fixtures and what can be made of them.

mod common;

use std::collections::BTreeSet;

use common::mutate::{bent, damaged, seeded};
use common::{XML_BODIES, properties, xml_fixtures};
use mcdata_codec::{Body, BodyKind, Limits, Options, Rule};
use proptest::prelude::*;
use proptest::sample::select;
use serde_json::Value;

#[test]
fn every_fixture_conforms_and_is_typed_throughout() {
    for (kind, text) in xml_fixtures() {
        assert_eq!(BodyKind::from_root(text.as_bytes(), &Limits::DEFAULT), Ok(kind));
        let (body, report) = kind.read(text.as_bytes(), &Options::DEFAULT.thorough());
        assert!(
            report
                .findings()
                .iter()
                .all(|finding| finding.severity == mcdata_codec::Severity::Note),
            "{report}"
        );
        let has_unknown = serde_json::to_string(&body.unwrap()).unwrap().contains("\"unknown\"");
        assert_eq!(has_unknown, kind == BodyKind::Signatures, "{text}");
    }
}

#[test]
fn every_element_and_attribute_of_the_schemas_is_in_a_fixture() {
    for &(kind, _, schema) in XML_BODIES {
        let mut used = BTreeSet::from(["anyExt", "mustUnderstand"].map(String::from));
        for (_, text) in xml_fixtures().iter().filter(|(other, _)| *other == kind) {
            for node in roxmltree::Document::parse(text).unwrap().descendants() {
                used.extend(
                    node.attributes()
                        .map(|a| a.name())
                        .chain([node.tag_name().name()])
                        .map(String::from),
                );
            }
        }
        let folder = std::path::Path::new("schemas").join(schema).with_file_name("");
        for path in
            common::files_in(folder).iter().filter(|path| path.extension().unwrap() == "xsd")
        {
            let text = std::fs::read_to_string(path).unwrap();
            let schema = roxmltree::Document::parse(&text).unwrap();
            let declarations = schema
                .descendants()
                .filter(|node| ["element", "attribute"].contains(&node.tag_name().name()));
            for name in declarations.filter_map(|node| node.attribute("name")) {
                assert!(used.contains(name), "no fixture has {name} of {}", path.display());
            }
        }
    }
}

#[test]
fn what_the_fuzzer_found_stays_mended() {
    for path in common::files_in("fixtures/fuzz") {
        let octets = std::fs::read(path).unwrap();
        let kind = BodyKind::from_root(&octets, &Limits::DEFAULT).unwrap_or(BodyKind::Info);
        properties::readers_agree(kind, &octets);
        properties::round_trips(kind, &octets);
        properties::fix_conforms(kind, &octets);
        properties::decrypting_undoes_encrypting(kind, &octets);
        properties::well_formedness_agrees(kind, &String::from_utf8_lossy(&octets));
    }
}

#[test]
fn a_fault_that_stops_reading_hides_none_in_the_declaration() {
    for (octets, expected) in [
        (
            common::fixture("fuzz/late-declaration-and-wrong-root.xml"),
            ["not-well-formed", "wrong-root"],
        ),
        (
            common::utf16("<?xml version='1.0' encoding='UTF-8'?><mcdatainfo>"),
            ["encoding-mismatch", "not-well-formed"],
        ),
    ] {
        assert_eq!(common::codes(&BodyKind::Info.check(&octets, &Options::DEFAULT)), expected);
    }
}

fn bent_body() -> impl Strategy<Value = (BodyKind, Vec<u8>)> {
    select(xml_fixtures()).prop_flat_map(|(kind, text)| {
        (Just(kind), prop_oneof![3 => bent(text.clone()).prop_map(String::into_bytes), 1 => damaged(text.into_bytes())])
    })
}

/// Drops members and replaces strings of `value` as `dice` say, wherever the result is still a
/// body.
fn vary(json: &mut Value, pointer: &str, dice: &mut impl Iterator<Item = (u8, String)>) {
    let keys: Vec<String> = match json.pointer(pointer).unwrap() {
        Value::Object(members) => members.keys().filter(|key| *key != "unknown").cloned().collect(),
        Value::Array(items) => (0..items.len()).map(|index| index.to_string()).collect(),
        _ => Vec::new(),
    };
    for key in keys {
        let (child, mut trial) = (format!("{pointer}/{key}"), json.clone());
        let Some((roll, text)) = dice.next() else { return };
        match (roll % 6, trial.pointer_mut(pointer).unwrap()) {
            (0, Value::Object(members)) => drop(members.remove(&key)),
            (1 | 2, Value::Object(members)) if members[&key].is_string() => {
                members[&key] = text.into()
            }
            _ => {
                vary(json, &child, dice);
                continue;
            }
        }
        if serde_json::from_value::<Body>(trial.clone()).is_ok() {
            *json = trial;
        }
    }
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn the_readers_agree((kind, octets) in bent_body()) {
        properties::readers_agree(kind, &octets);
    }

    #[test]
    fn what_is_parsed_is_written_back((kind, octets) in bent_body()) {
        properties::round_trips(kind, &octets);
    }

    #[test]
    fn fix_conforms_or_fails((kind, octets) in bent_body()) {
        properties::fix_conforms(kind, &octets);
    }

    #[test]
    fn decrypting_undoes_encrypting((kind, octets) in bent_body()) {
        properties::decrypting_undoes_encrypting(kind, &octets);
    }

    #[test]
    fn well_formedness_agrees_with_roxmltree((kind, octets) in bent_body()) {
        properties::well_formedness_agrees(kind, &String::from_utf8_lossy(&octets));
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_built_value_is_written_and_read_unchanged(
        (kind, text) in select(xml_fixtures()),
        dice in prop::collection::vec((any::<u8>(), "[a-c <>&\"'\r\n\té消\u{1F692};=\\]]{0,12}"), 80),
    ) {
        let mut json = serde_json::to_value(kind.parse(text.as_bytes(), &Options::DEFAULT).unwrap()).unwrap();
        vary(&mut json, "/body", &mut dice.into_iter());
        let body: Body = serde_json::from_value(json).unwrap();
        match body.to_vec() {
            Ok(written) => {
                assert_eq!(kind.parse(&written, &Options::DEFAULT).unwrap(), body);
                assert_eq!(kind.check(&written, &Options::DEFAULT).is_valid(), body.validate().is_valid());
            }
            Err(error) => assert!(error.rule() == Rule::InvalidValue && body.validate().has(Rule::InvalidValue), "{error}"),
        }
    }
}
