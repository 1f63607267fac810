//! Protected binary messages, MIKEY, and the parts of other types.

mod common;

use std::process::Command;

use common::mutate::{damaged, seeded};
use common::properties::{KEY, KEYRING, MIKEY, PAYLOAD_KEY, envelope_holds, mikey_reads_or_fails};
use common::sketch::request;
use common::{KEYS, codes, fixture, hex, mcdata};
use mcdata_codec::mikey::IMessage;
use mcdata_codec::signalling::{Envelope, Payload, Signalling, Timestamp};
use mcdata_codec::sip::Message;
use mcdata_codec::xmlenc::Encryption;
use mcdata_codec::{Options, Rule, Validator};
use proptest::prelude::*;

const HI: &str = "03 01 78 0003 01 6869";
/// Of that under AES-128 and AES-256, from `common/envelope.py`.
const VECTORS: [&str; 2] = [
    "4300697deec0000000000001000102030405060708090a0b0c0d0e0f00000005780018e777318aa08fd8efa12e17853a415c99b8af377ba3ff4380",
    "4300697deec0000000000002000102030405060708090a0b0c0d0e0f00000005780018d394b9a04c21179fe56b1b37935472d0e6502e6397592ac2",
];
const PAYLOAD: &str = "--content-type application/vnd.3gpp.mcdata-payload";

fn sealed(message: &[u8]) -> Vec<u8> {
    Envelope::seal(message, &KEY, Timestamp::new(1).unwrap()).unwrap().to_vec().unwrap()
}

fn digits(octets: &[u8]) -> String {
    octets.iter().map(|octet| format!("{octet:02x}")).collect()
}

#[test]
fn vectors_open_and_no_altered_one_does() {
    for vector in VECTORS.map(hex) {
        let envelope = Envelope::parse(&vector).unwrap();
        assert_eq!((envelope.key_id.named(), envelope.iei), ("GMK 00000005".into(), 0x78));
        assert_eq!(envelope.open(&KEYRING).unwrap(), hex(HI));
        // The tag covers all but the IEI.
        for at in (0..vector.len()).filter(|&at| at != 32) {
            let mut altered = vector.clone();
            altered[at] ^= 1;
            assert!(
                Envelope::parse(&altered).and_then(|envelope| envelope.open(&KEYRING)).is_err()
            );
        }
    }
}

#[test]
#[ignore = "needs Python's cryptography"]
fn openssl_agrees_both_ways() {
    let peer = |verb: &str, input: &[u8]| {
        common::run(
            Command::new("/usr/bin/python3").args(["tests/common/envelope.py", verb]),
            input,
        )
        .expect(0)
        .out
    };
    assert_eq!(["seal1", "seal2"].map(|verb| peer(verb, &hex(HI))), VECTORS.map(hex));
    for size in [1, 16, 17, 65_519] {
        let envelope =
            Envelope::seal(&vec![3; size], &PAYLOAD_KEY, Timestamp::new(1).unwrap()).unwrap();
        assert_eq!(peer("open", &envelope.to_vec().unwrap()), vec![3; size]);
    }
}

#[test]
fn a_message_names_two_keys_and_comes_back_whole() {
    let (folder, clear) = (tempfile::tempdir().unwrap(), fixture("messages/sds.sip"));
    let keys = folder.path().join("keys.toml").display().to_string();
    let payload_key = mcdata("keygen --payload --key-id 10000009", "").expect(0).out;
    std::fs::write(&keys, [fixture("keys.toml"), payload_key].concat()).unwrap();
    let sent =
        mcdata(&format!("encrypt - --keys {keys} --signalling --payload-key-id 10000009"), &clear)
            .expect(0);
    assert!(!sent.text().contains("gate 4"));
    let shown = mcdata("inspect -", &sent.out).expect(0).text();
    assert!(
        shown.contains("SDS SIGNALLING PAYLOAD under the CSK 20000001")
            && shown.contains("DATA PAYLOAD under the PCK 10000009")
    );
    assert!(mcdata(&format!("inspect - --keys {keys}"), &sent.out).text().contains("Go to gate 4"));
    assert_eq!(mcdata(&format!("decrypt - --keys {keys}"), &sent.out).expect(0).out, clear);
    for flags in [String::new(), format!("--keys {keys}"), format!("--keys {KEYS}")] {
        mcdata(&format!("validate - --strict {flags}"), &sent.out).expect(0);
    }
    // A server has no payload key.
    let passed = mcdata(&format!("decrypt - --keys {KEYS}"), &sent.out).expect(0);
    assert!(passed.err.contains("PCK 10000009") && !passed.text().contains("gate 4"));
    assert!(
        mcdata(&format!("encrypt - --keys {KEYS} --payload-key-id 10000009"), &clear)
            .expect(2)
            .err
            .contains("there is none")
    );
    let bare = mcdata(
        &format!("encrypt - {PAYLOAD} --keys {keys} --payload-key-id 10000009 --iei 78"),
        hex(HI),
    );
    assert_eq!((bare.out[32], sealed(&hex(HI))[32]), (0x78, 0));
}

#[test]
fn the_plaintext_is_judged_and_a_receiver_fails_closed() {
    let judge = |signalling: &[u8], validator: &Validator| {
        let octets = request(&format!(
            "MESSAGE fd\ninfo request-type=group-fd mcdata-request-uri mcdata-client-id\nsignalling {}",
            digits(signalling)
        ));
        let verdict = validator.check(&Message::parse(&octets).unwrap());
        verdict.findings().map(|finding| finding.rule.as_str()).collect::<Vec<_>>().join(" ")
    };
    let (keyed, offer) = (Validator::default().with_keys(KEYRING.clone()), |kind: u8| {
        [&[2][..], &[0x11; 37], &[0x78, 0, 2, kind, b'A']].concat()
    });
    assert_eq!(judge(&sealed(&offer(4)), &keyed), "");
    assert_eq!(judge(&sealed(&offer(1)), &keyed), "fd-payload-not-url");
    assert_eq!(judge(&sealed(&offer(4)[..20]), &keyed), "cut-message");
    assert_eq!(
        judge(&sealed(&offer(4)), &Validator::default()),
        "unchecked-message decryption-failed"
    );
    assert_eq!(judge(&sealed(&offer(4))[..40], &keyed), "cut-message");
    assert_eq!(judge(&[0xC2, 1, 2], &keyed), "unchecked-message");
}

#[test]
fn what_cannot_be_protected_fails_rather_than_stays_clear() {
    let how = Encryption::new(&KEY).with_payload_key(&PAYLOAD_KEY);
    for message in [vec![], vec![0x83, 1], vec![3; 65_520]] {
        assert_eq!(
            mcdata_codec::BodyKind::Payload
                .encrypt(&message, how.clone(), &Options::DEFAULT)
                .unwrap_err()
                .rule(),
            Rule::EncryptionFailed
        );
    }
}

#[test]
fn payloads_have_the_sizes_of_their_types() {
    for (data, expected) in [
        ("05 000000000000", &[][..]),
        ("05 0000", &["payload-size"]),
        ("06 00", &["payload-size"]),
        ("08 0001", &[]),
        ("08 000100", &["payload-size"]),
        ("09 02 3132", &[]),
        ("09 03 3132", &["payload-size"]),
        ("0a 00", &["payload-size"]),
        ("0a 006a e9", &["reserved-value"]),
        ("0a 0004 e9", &[]),
        ("01 e9", &[]),
    ] {
        let data = hex(data);
        assert_eq!(
            codes(&Payload::check(&[&[3, 1, 0x78, 0, data.len() as u8], &data[..]].concat())),
            expected,
            "{data:?}"
        );
    }
    for (coded, shown) in [("0008 dcd8e0", "ISO-8859-5: мир"), ("03f7 00e9", "UTF-16: é")] {
        let data = hex(coded);
        let body = [&[3, 1, 0x78, 0, data.len() as u8 + 1, 10], &data[..]].concat();
        assert!(mcdata(&format!("inspect - {PAYLOAD}"), body).text().contains(shown));
    }
}

#[test]
fn a_text_conversion_is_named_and_text_is_not_taken_for_one() {
    let (sds, data) = (fixture("binary/sds.bin"), hex("03 01 78 0003 02 e9ff"));
    let latin1 = |octets: &[u8]| octets.iter().map(|&octet| char::from(octet)).collect::<String>();
    for converted in [latin1(&sds), String::from_utf8_lossy(&sds).into(), latin1(&sealed(&sds))] {
        assert_eq!(codes(&Signalling::check(converted.as_bytes())), ["text-conversion"]);
    }
    assert_eq!(Payload::parse(latin1(&data).as_bytes()).unwrap_err().rule(), Rule::TextConversion);
    assert_eq!(codes(&Payload::check(&hex("03 02 78 0005 01 c3a9c3a9"))), ["inconsistent-message"]);
}

#[test]
fn off_network_messages_are_read_as_far_as_they_are_known() {
    let ids = "22".repeat(32);
    let message = hex(&format!("07 0000000001 01 {ids} 0001 61 78 0003 01 6869 7b 0001 67"));
    let (read, report) = Signalling::read(&message, &Options::DEFAULT);
    assert!(
        matches!(&read, Ok(Signalling::SdsOffNetwork(sds)) if sds.sender == "a" && sds.payloads[0].as_text() == Some("hi"))
    );
    assert_eq!((read.unwrap().to_vec().unwrap(), codes(&report)), (message.clone(), vec![]));
    let with_sender = Signalling::check(&hex(&format!("08 02 0000000001 {ids} 0001 61")));
    assert_eq!((codes(&with_sender), with_sender.warnings().count()), (vec!["unknown-ie"], 0));
    assert!(matches!(Signalling::parse(&message[..9]), Ok(Signalling::Opaque(_))));
    assert_eq!(Signalling::check(&message[..9]).warnings().count(), 1);
}

#[test]
fn mikey_tells_its_key_and_any_cut_is_reported() {
    let octets = hex(MIKEY);
    let message = IMessage::parse(&octets).unwrap();
    assert_eq!(
        (message.key_id.named(), message.time.unwrap().to_string()),
        ("CSK 2ddd5bf0".into(), "2026-01-31T12:00:00Z".into())
    );
    assert_eq!(
        (message.initiator_kms.as_deref(), message.initiator, message.payloads.len()),
        (Some("kms"), None, 7)
    );
    assert!(
        (0..octets.len())
            .all(|end| IMessage::parse(&octets[..end]).unwrap_err().rule() == Rule::BadMikey)
    );
    let endless = hex(&format!("011a0b01 2ddd5bf0 0001 {}", "0b00".repeat(99)));
    assert_eq!(IMessage::parse(&endless).unwrap_err().rule(), Rule::LimitExceeded);
    // Another mode of MIKEY is no fault.
    mcdata(
        "validate - --strict",
        request("REGISTER\ninfo mcdata-request-uri\nmikey 01000501 00000001 0000"),
    )
    .expect(0);
}

#[test]
fn mikey_is_found_in_sdp_and_a_missing_key_is_traced_to_its_upload() {
    use base64::Engine;
    let attribute = format!(
        "v=0\r\na=key-mgmt:mikey {}\r\n",
        base64::engine::general_purpose::STANDARD.encode(hex(MIKEY))
    );
    let invite = |sdp: &str| {
        format!(
            "INVITE sip:a SIP/2.0\r\nP-Preferred-Service: urn:urn-7:3gpp-service.ims.icsi.mcdata.ipconn\r\nc: application/sdp\r\n\r\n{sdp}"
        )
    };
    assert!(mcdata("inspect -", invite(&attribute)).text().contains("part 1: application/sdp, "));
    assert!(mcdata("inspect -", invite(&attribute)).text().contains("MIKEY: CSK 2ddd5bf0"));
    assert!(mcdata("validate -", invite(&attribute[..50])).text().contains("error[bad-mikey]"));

    let mut later = sealed(&fixture("binary/sds.bin"));
    later[28..32].copy_from_slice(&hex("2ddd5bf0"));
    let log = [
        request(&format!("REGISTER\ninfo mcdata-request-uri\nmikey {MIKEY}")),
        request(&format!("MESSAGE sds\nsignalling {}", digits(&later))),
    ]
    .concat();
    for command in ["validate", "validate --format json", "inspect", "decrypt", "flow"] {
        let run = mcdata(&format!("{command} - --keys {KEYS}"), &log).expect(1);
        assert!(
            (run.text() + &run.err).contains("CSK 2ddd5bf0, uploaded in message 1"),
            "{command}"
        );
    }
}

#[test]
fn companions_are_well_formed() {
    for name in ["poc-settings", "simple-filter", "conference-info"] {
        let whole =
            request(&format!("NOTIFY mcdata\nTo: <sip:a@b>;tag=1\npart application/{name}+xml"));
        mcdata("validate - --strict", &whole).expect(0);
        let broken = String::from_utf8(whole).unwrap().replace("<a/>", "<ab>");
        assert_eq!(
            mcdata("validate - --format json", broken).expect(1).findings()[0]["code"],
            "not-well-formed"
        );
    }
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn a_damaged_envelope_is_written_as_it_was_read(octets in damaged(hex(VECTORS[0]))) {
        envelope_holds(&octets);
    }

    #[test]
    fn damaged_mikey_is_read_or_refused(octets in damaged(hex(MIKEY))) {
        mikey_reads_or_fails(&octets);
    }
}
