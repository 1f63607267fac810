//! What holds for any input. The property tests and the fuzz targets both assert it.

use std::sync::LazyLock;

use mcdata_codec::xmlenc::{Key, KeyId, Keyring, Xpk};
use mcdata_codec::{Body, BodyKind, Layer, Options, Rule};

const OPTIONS: &Options = &Options::DEFAULT;

/// The key of `fixtures/keys.toml`.
pub static KEY: LazyLock<Key> = LazyLock::new(|| {
    let xpk: Xpk = "000102030405060708090a0b0c0d0e0f".parse().unwrap();
    Key::derive(KeyId(0x2000_0001), &xpk, "sip:alice@example.org").unwrap()
});
pub static KEYRING: LazyLock<Keyring> = LazyLock::new(|| {
    let mut keys = Keyring::from(KEY.clone());
    keys.insert_payload_key(PAYLOAD_KEY.clone());
    keys
});

/// `parse`, `check` and `read` agree, the two tokenizers do, and no refusal goes unreported.
pub fn readers_agree(kind: BodyKind, octets: &[u8]) {
    let (body, report) = kind.read(octets, OPTIONS);
    assert_eq!(body, kind.parse(octets, OPTIONS));
    assert_eq!(report, kind.check(octets, OPTIONS));
    let (slow_body, slow_report) = kind.read(octets, &OPTIONS.thorough());
    assert_eq!((&body, &report), (&slow_body, &slow_report));
    assert!(body.is_ok() || !report.findings().is_empty());
    for span in report.findings().iter().filter_map(|finding| finding.span.clone()) {
        assert!(span.start <= span.end && span.start <= octets.len());
    }
}

/// What is parsed is written so that it parses the same, through JSON too, and stays valid if it
/// was.
pub fn round_trips(kind: BodyKind, octets: &[u8]) {
    let (Ok(body), report) = kind.read(octets, OPTIONS) else { return };
    let mut roomy = *OPTIONS;
    (roomy.limits.depth, roomy.limits.attributes) = (100, usize::MAX);
    for options in [roomy, roomy.with_indent(true)] {
        let mut written = Vec::new();
        body.write_with(&mut written, &options).unwrap();
        let (again, after) = kind.read(&written, &options);
        assert_eq!(again.as_ref(), Ok(&body), "{}", String::from_utf8_lossy(&written));
        assert!(after.is_valid() || !report.is_valid(), "{after}");
        assert!(kind.is_xml() || written == octets);
    }
    let json = serde_json::to_string(&body).unwrap();
    match serde_json::from_str::<Body>(&json) {
        Err(error) if error.to_string().contains("recursion limit") => {}
        from_json => assert_eq!(from_json.unwrap(), body.into_owned()),
    }
}

/// `fix` yields a conforming body of the same value, or an error.
pub fn fix_conforms(kind: BodyKind, octets: &[u8]) {
    let Ok(fixed) = kind.fix(octets, OPTIONS) else { return };
    let (body, report) = kind.read(&fixed.body, OPTIONS);
    assert!(report.is_valid(), "{report}");
    match kind.parse(octets, OPTIONS) {
        Ok(before) => assert_eq!(body, Ok(before)),
        // Of what `parse` refuses, only a boolean in capitals is mended.
        Err(error) => {
            assert!(error.to_string().contains("it takes true, false, 1 or 0"), "{error}");
            let lower =
                String::from_utf8_lossy(octets).replace(">TRUE</emergency", ">true</emergency");
            let meant = kind.parse(lower.as_bytes(), OPTIONS);
            assert!(meant.is_err() || !octets.is_ascii() || body == meant);
        }
    }
}

/// Decrypting undoes encrypting: octet for octet for a plain conforming body, and in value for any.
pub fn decrypting_undoes_encrypting(kind: BodyKind, octets: &[u8]) {
    let Ok(plain) = kind.decrypt(octets, &KEYRING, OPTIONS) else { return };
    let (Ok(body), report) = kind.read(&plain.body, OPTIONS) else { return };
    let Ok(sealed) = kind.encrypt(&plain.body, &*KEY, OPTIONS) else { return };
    // A plaintext may itself hold encrypted values, which one pass does not reach.
    if kind.decrypt(&plain.body, &KEYRING, OPTIONS).map(|again| again.changes) != Ok(0) {
        return;
    }
    let opened = kind.decrypt(&sealed.body, &KEYRING, OPTIONS).unwrap();
    assert_eq!(opened.changes, sealed.changes);
    // Unknown elements are kept as text, in which a holder may have gained its `type`.
    if !serde_json::to_string(&body).unwrap().contains("\"unknown\"") {
        assert_eq!(kind.parse(&opened.body, OPTIONS).unwrap(), body);
        let as_written = octets.is_ascii() && !octets.iter().any(|octet| b"&\t\0".contains(octet));
        if report.findings().is_empty() && kind == BodyKind::Info && as_written {
            assert_eq!(opened.body, plain.body);
        }
    }
}

/// A body is well-formed exactly when roxmltree says so, but for what that lets pass or lacks.
pub fn well_formedness_agrees(kind: BodyKind, text: &str) {
    let report = kind.check(text.as_bytes(), OPTIONS);
    let ours =
        report.findings().iter().find(|finding| matches!(finding.layer, Layer::Xml | Layer::Limit));
    match (ours, roxmltree::Document::parse(text)) {
        (None, Err(error)) => {
            assert!(ROXMLTREE_REFUSES.iter().any(|excuse| text.contains(excuse)), "{error}")
        }
        (Some(finding), Ok(_)) if finding.rule == Rule::NotWellFormed => {
            assert!(
                ROXMLTREE_ACCEPTS.iter().any(|excuse| finding.message.contains(excuse)),
                "{finding}"
            );
        }
        _ => {}
    }
}

/// UTF-16 without a mark, which it cannot read.
const ROXMLTREE_REFUSES: &[&str] = &["\0"];

/// Our messages for faults that it does not look for.
const ROXMLTREE_ACCEPTS: &[&str] = &[
    "XML declaration",
    "processing instruction",
    "is not an XML name",
    "bound to no namespace",
    "are reserved",
    "makes this declaration twice",
];

pub static PAYLOAD_KEY: LazyLock<Key> = LazyLock::new(|| {
    Key::direct(KeyId(5), &Xpk::from(std::array::from_fn(|index| 32 + index as u8)))
});

/// A header with a map, a time, a random number, a UID, a KMS, a policy, SAKKE and a signature.
pub const MIKEY: &str = "011a0501 2ddd5bf0 0102 01 00 01 00 0000 01aa 0b 00 ed286d40 00000000 0e 02 abcd \
    0e 08 01 0002 1234 0a 06 01 0003 6b6d73 1a 00 00 0000 04 01 02 0002 beef 2003 010203";

/// An envelope is written as it was read, and opening undoes protecting whatever is inside.
pub fn envelope_holds(octets: &[u8]) {
    use mcdata_codec::signalling::{Envelope, Timestamp};
    if let Ok(envelope) = Envelope::parse(octets) {
        assert_eq!(envelope.to_vec().unwrap(), octets);
    }
    for kind in [BodyKind::Signalling, BodyKind::Payload] {
        let mut part = mcdata_codec::Part::read(kind, octets, &Options::DEFAULT);
        part.decrypt(&KEYRING, &Options::DEFAULT);
        assert!(part.body.is_ok() || !part.report.is_valid());
    }
    if let Ok(sealed) = Envelope::seal(octets, &KEY, Timestamp::new(1).unwrap()) {
        let sealed = sealed.to_vec().unwrap();
        assert_eq!(
            BodyKind::Signalling.decrypt(&sealed, &KEYRING, &Options::DEFAULT).unwrap().body,
            octets
        );
        let mut part =
            mcdata_codec::Part::read(BodyKind::Signalling, &sealed[..], &Options::DEFAULT);
        part.decrypt(&KEYRING, &Options::DEFAULT);
        assert!(
            part.body.is_err()
                || part.body == BodyKind::Signalling.parse(octets, &Options::DEFAULT)
        );
    }
}

/// A MIKEY message that reads has the key ID at its place, and reads no longer without its last octet.
pub fn mikey_reads_or_fails(octets: &[u8]) {
    use mcdata_codec::mikey::IMessage;
    match IMessage::parse(octets) {
        Ok(message) => {
            assert_eq!(message.key_id.0.to_be_bytes(), octets[4..8]);
            assert!(IMessage::parse(&octets[..octets.len() - 1]).is_err());
        }
        Err(error) => assert!(error.span().is_none_or(|span| span.end <= octets.len())),
    }
}
