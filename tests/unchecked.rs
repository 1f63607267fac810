//! The command line has one definition of validity, says what it did not check, and shows no token.

mod common;

use std::fs;

use common::exchange::{Hop, capture};
use common::traffic::{ALERT, SDS};
use common::{KEYS, Run, clear, gzip, info, mcdata, message};
use mcdata_codec::info::McdataInfo;
use mcdata_codec::mime::Entity;
use mcdata_codec::signalling::{Content, DataPayload, Payload};
use serde_json::Value;

fn summary(run: &Run) -> Value {
    run.lines().pop().unwrap()["summary"].clone()
}

fn codes(run: &Run) -> Vec<String> {
    run.findings().iter().map(|finding| finding["code"].as_str().unwrap().into()).collect()
}

fn protected(message: &[u8], keys: &str) -> Vec<u8> {
    let encrypted = mcdata(&format!("encrypt - --keys {keys}"), message).expect(0).out;
    mcdata(&format!("sign - --keys {keys}"), encrypted).expect(0).out
}

fn with_info(xml: &str) -> Vec<u8> {
    message("NOTIFY", &[], &Entity::new(McdataInfo::MEDIA_TYPE, xml.as_bytes()))
}

/// Returns the path of a key file with a fresh key, and the folder that keeps it.
fn other_keys() -> (String, tempfile::TempDir) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("keys.toml").to_str().unwrap().to_owned();
    mcdata(&format!("keygen --key-id 30000009 -o {path}"), "").expect(0);
    (path, folder)
}

#[test]
fn no_allowance_makes_unreadable_input_valid() {
    let whole = info(&clear("alert-ind", "Boolean", "true"));
    for (body, code) in [
        (&whole[..whole.len() - 9], "not-well-formed"),
        (&whole.replace("true", "maybe"), "invalid-value"),
    ] {
        for input in [body.as_bytes().to_vec(), with_info(body)] {
            let json =
                mcdata(&format!("validate - --format json --allow {code}"), &input).expect(1);
            assert_eq!(codes(&json), [code]);
            assert!(json.lines().iter().all(|line| line["valid"] != true));
            let junit =
                mcdata(&format!("validate - --format junit --allow {code}"), &input).expect(1);
            assert!(junit.text().contains("<failure"));
        }
    }
}

#[test]
fn allowing_a_clients_fault_does_not_excuse_the_server() {
    let invite = common::sketch::request(
        "INVITE ipconn\nP-Asserted-Identity: <sip:a@b>\ninfo request-type=one-to-one-ipconn mcdata-calling-user-id\nlist sip:a@b sip:c@d",
    );
    let server = mcdata_codec::build::Server::new("sip:cf@example.org");
    let request = mcdata_codec::sip::Message::parse(&invite).unwrap();
    let accepted =
        server.answer(&request, "sip:session@example.org", b"v=0").unwrap().to_vec().unwrap();
    let hops =
        [Hop { from: 2, to: 3, octets: invite.clone() }, Hop { from: 3, to: 2, octets: accepted }];
    let found = codes(&mcdata("validate - --format json --allow no-single-target", capture(&hops)));
    assert!(found.contains(&"accepted-invalid".into()), "{found:?}");
    assert!(!found.contains(&"no-single-target".into()));
}

#[test]
fn every_summary_counts_what_stays_encrypted() {
    let sealed = protected(ALERT, KEYS);
    let json = mcdata("validate - --format json", &sealed).expect(0);
    assert_eq!(
        (&summary(&json)["unopened_bodies"], &summary(&json)["unverified_messages"]),
        (&2.into(), &1.into())
    );
    for view in [
        "validate - --quiet",
        "validate - --statistics",
        "validate - --format junit",
        "flow -",
        "report -",
    ] {
        assert!(mcdata(view, &sealed).expect(0).text().contains("2 encrypted bodies"), "{view}");
    }
    mcdata("validate - --fail-on-unopened", &sealed).expect(1);
    let junit = mcdata("validate - --fail-on-unopened --format junit", &sealed).expect(1);
    assert!(junit.text().contains("<failure"));
    mcdata(&format!("validate - --fail-on-unopened --keys {KEYS}"), &sealed).expect(0);
}

#[test]
fn two_ciphers_that_cannot_be_compared_are_no_error() {
    let part = Entity::new(McdataInfo::MEDIA_TYPE, common::fixture("info/small.xml"));
    let twice = message("NOTIFY", &[], &Entity::multipart([part.clone(), part]).unwrap());
    let sealed = mcdata(&format!("encrypt - --keys {KEYS}"), twice).expect(0).out;
    assert_eq!(
        codes(&mcdata("validate - --format json", sealed).expect(0)),
        ["conflicting-bodies"]
    );
}

#[test]
fn a_key_that_the_tester_lacks_is_charged_to_no_host() {
    let (theirs, _folder) = other_keys();
    let hops = [
        Hop { from: 1, to: 2, octets: protected(SDS, KEYS) },
        Hop { from: 3, to: 4, octets: protected(ALERT, &theirs) },
    ];
    let run = |arguments: &str| mcdata(&format!("{arguments} --keys {KEYS}"), capture(&hops));
    assert!(!run("validate - --statistics").expect(1).text().contains("192.0.2."));

    let skipped = summary(&run("validate - --format json --skip-missing-keys").expect(0));
    assert_eq!((&skipped["errors"], &skipped["unopened_bodies"]), (&0.into(), &2.into()));
    let opened = run("decrypt - --skip-missing-keys").expect(0);
    assert!(
        opened.text().contains("<entry uri=\"sip:bob@") && opened.text().contains("CipherValue")
    );
    assert!(opened.err.contains("[left-encrypted]"));
    run("verify -").expect(1);
    run("verify - --skip-missing-keys").expect(0);

    run(&format!("validate - --fail-on-unopened --keys {theirs} --keys {KEYS}")).expect(0);
}

#[test]
fn skipping_missing_keys_does_not_skip_a_forgery() {
    let signed = mcdata(&format!("sign - --keys {KEYS}"), ALERT).expect(0).text();
    let altered = signed.replace("fire-north", "fire-south");
    for command in ["validate", "verify"] {
        mcdata(&format!("{command} - --keys {KEYS} --skip-missing-keys"), &altered).expect(1);
    }
}

#[test]
fn each_mandatory_field_is_missed() {
    let alert = str::from_utf8(ALERT).unwrap();
    for name in ["Via", "From", "To", "Call-ID", "CSeq"] {
        let without = alert.replacen(&format!("\n{name}:"), "\nSubject:", 1);
        let findings = mcdata("validate - --format json", without).expect(0).findings();
        assert_eq!(findings.len(), 1);
        assert_eq!(
            (&findings[0]["code"], &findings[0]["path"]),
            (&"missing-field".into(), &name.into())
        );
    }
}

#[cfg(unix)]
#[test]
fn a_linked_directory_is_counted() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("alert.sip"), ALERT).unwrap();
    std::os::unix::fs::symlink(folder.path(), folder.path().join("more")).unwrap();
    let arguments = format!("validate {} --format json --fail-on-unread", folder.path().display());
    assert_eq!(summary(&mcdata(&arguments, "").expect(1))["skipped_files"], 1);
}

#[test]
fn no_view_shows_a_token() {
    let text = |text: &'static str| {
        let payload = Payload::from(DataPayload::new().with_payload(Content::text(text)));
        message("NOTIFY", &[], &Entity::of(&payload).unwrap())
    };
    let cipher = "<EncryptedData xmlns='http://www.w3.org/2001/04/xmlenc#'><CipherData>\
                  <CipherValue>opaque.SECRET</CipherValue></CipherData></EncryptedData>";
    let alert = str::from_utf8(ALERT).unwrap();
    for input in [
        text("https://files.example.org/1?access_token=opaqueSECRET"),
        text("Authorization: Bearer\r\n opaqueSECRET"),
        with_info(&info(&clear("mcdata-client-id", "String", "eyJhbGciOiJub25lIn0.e30.SECRET"))),
        with_info(&info(&format!(
            "<mcdata-access-token type='Encrypted'>{cipher}</mcdata-access-token>"
        ))),
        alert.replacen("Max-Forwards: 70", "Authorization: bearer\r\n\topaqueSECRET", 1).into(),
        alert.replacen(">;tag=1", "?access_token=opaqueSECRET>;tag=1", 1).into(),
    ] {
        assert!(String::from_utf8_lossy(&input).contains("SECRET"));
        for view in [
            "validate -",
            "validate - --format json",
            "validate - --format junit",
            "flow -",
            "report -",
            "inspect -",
        ] {
            let run = mcdata(view, &input);
            let shown = run.text() + &run.err;
            assert!(!shown.is_empty() && !shown.contains("SECRET"), "{view}: {shown}");
        }
    }
    assert!(mcdata("inspect -", text("the bearer is up")).text().contains("the bearer is up"));
    assert!(mcdata("decode -", text("?access_token=SECRET")).text().contains("SECRET"));
}

#[test]
fn encrypt_names_each_part_that_stays_readable_once() {
    let token = info(&clear("mcdata-access-token", "String", "opaque"));
    let parts = [
        Entity::new(
            "application/vnd.3gpp.mcptt-info+xml",
            token.replace("mcdata", "mcptt").into_bytes(),
        ),
        Entity::new("application/sdp", &b"v=0"[..]),
        Entity::new(McdataInfo::MEDIA_TYPE, token.into_bytes()),
    ];
    let register = message("REGISTER", &[], &Entity::multipart(parts).unwrap());
    let notes = mcdata(&format!("encrypt - --keys {KEYS}"), register.repeat(3)).expect(0).err;
    let notes: Vec<&str> = notes.lines().filter(|line| line.ends_with("[left-in-clear]")).collect();
    assert_eq!(notes.len(), 2, "{notes:?}");
    assert!(
        notes[0].contains("mcptt-info")
            && notes[0].contains("token")
            && notes[0].contains("3 times")
    );
    assert!(notes[1].contains("application/sdp"));
}

#[test]
fn the_elements_of_a_whole_message_are_limited() {
    let part = |count: usize| {
        let xml = info(&format!("<anyExt>{}</anyExt>", "<x/>".repeat(count)));
        Entity::new(McdataInfo::MEDIA_TYPE, gzip(xml.as_bytes()))
            .with_header("Content-Encoding", "gzip")
    };
    let check = |parts: Vec<Entity>| {
        let input = message("NOTIFY", &[], &Entity::multipart(parts).unwrap());
        codes(&mcdata("validate - --format json --max-elements 100 --allow unknown-element", input))
    };
    assert!(check(vec![part(97)]).is_empty());
    assert_eq!(check(vec![part(98)]), ["limit-exceeded"]);
    assert_eq!(check(vec![part(30); 9]), ["limit-exceeded"]);
}

#[test]
fn the_findings_of_one_message_are_capped_and_counted() {
    let input = with_info(&info(&format!("<anyExt>{}</anyExt>", "<x/>".repeat(5000))));
    let findings = mcdata("validate - --format json", input).expect(0).findings();
    assert_eq!(findings.len(), 51);
    assert_eq!(findings[50]["code"], "findings-left-out");
    assert!(findings[50]["message"].as_str().unwrap().contains("4950"));
}
