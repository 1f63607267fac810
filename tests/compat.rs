//! What each release wrote still opens, and what it offered is still there. A folder in
//! `tests/released/` is named for the commit that wrote it.

mod common;

use std::fs;
use std::path::PathBuf;

use common::{files_in, mcdata};
use mcdata_codec::Rule;
use serde_json::Value;

fn releases() -> Vec<PathBuf> {
    files_in("tests/released")
}

/// Whether `now` has every key and value of `then`.
fn extends(now: &Value, then: &Value) -> bool {
    match (now, then) {
        (Value::Object(now), Value::Object(then)) => {
            then.iter().all(|(key, then)| now.get(key).is_some_and(|now| extends(now, then)))
        }
        (Value::Array(now), Value::Array(then)) => {
            now.len() == then.len() && now.iter().zip(then).all(|(now, then)| extends(now, then))
        }
        _ => now == then,
    }
}

#[test]
fn stored_json_and_bodies_still_stand_for_each_other() {
    let files = releases().into_iter().flat_map(|release| files_in(release.join("json")));
    for path in files.filter(|path| path.extension().unwrap() == "json") {
        let then: Value = serde_json::from_slice(&fs::read(&path).unwrap()).unwrap();
        let decode = |body: Vec<u8>| {
            mcdata(
                &format!("decode - --content-type {}", then["content_type"].as_str().unwrap()),
                body,
            )
            .expect(0)
            .lines()
            .remove(0)
        };
        let stored = decode(fs::read(path.with_extension("body")).unwrap());
        // What was unknown in the MBS body has fields now.
        let was_opaque = path.ends_with("0420da0/json/mbs-opaque.json");
        assert!(was_opaque || extends(&stored["body"], &then["body"]), "{path:?}");
        assert_eq!(decode(mcdata("encode -", then.to_string()).expect(0).out), stored, "{path:?}");
    }
}

#[test]
fn stored_ciphers_open_and_signatures_hold() {
    for release in releases() {
        let keyed = |command: &str, path: PathBuf| {
            mcdata(
                &format!("{command} {} --keys {}/keys.toml", path.display(), release.display()),
                "",
            )
            .expect(0)
            .out
        };
        keyed("verify", release.join("signed.sip"));
        for sealed in files_in(release.join("sealed")) {
            let plain = fs::read(release.join("plain").join(sealed.file_name().unwrap())).unwrap();
            assert_eq!(keyed("decrypt", sealed), plain);
        }
    }
}

#[test]
fn rule_codes_and_flags_stay() {
    for release in releases() {
        let codes = fs::read_to_string(release.join("rules.txt")).unwrap();
        assert_eq!(codes.split_whitespace().find(|code| Rule::from_name(code).is_none()), None);
        for line in fs::read_to_string(release.join("flags.txt")).unwrap().lines() {
            let (command, flags) = line.split_once(' ').unwrap_or((line, ""));
            let help = mcdata(&format!("{command} --help"), "").expect(0).text();
            assert_eq!(flags.split_whitespace().find(|flag| !help.contains(flag)), None);
        }
    }
}

#[test]
fn a_report_keeps_its_lines_and_keys() {
    for release in releases() {
        let now = mcdata(&format!("validate {}/capture.pcap --format json", release.display()), "")
            .lines();
        let then = fs::read_to_string(release.join("capture.json")).unwrap();
        assert_eq!(now.len(), then.lines().count());
        for (now, then) in now.iter().zip(then.lines()) {
            let then: Value = serde_json::from_str(then).unwrap();
            for (key, value) in then.as_object().unwrap() {
                // Findings may be added, and may point elsewhere.
                let has_keys = |one: &Value, other: &Value| {
                    one.as_object().unwrap().keys().all(|key| other.get(key).is_some())
                };
                assert!(
                    match key.as_str() {
                        "source" | "valid" => now.get(key).is_some(),
                        "summary" =>
                            has_keys(value, &now[key])
                                && has_keys(&value["skipped"], &now[key]["skipped"]),
                        "findings" => value.as_array().unwrap().iter().all(|old| now[key]
                            .as_array()
                            .unwrap()
                            .iter()
                            .any(|new| new["code"] == old["code"] && has_keys(old, new))),
                        _ => now[key] == *value,
                    },
                    "{key} of {now}"
                );
            }
        }
    }
}
