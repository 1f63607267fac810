//! What a verdict establishes about keys, and protecting a message for the next hop.

mod common;

use common::traffic::{ALERT, SDS};
use mcdata_codec::build::{Client, Outgoing, Recipient};
use mcdata_codec::info::McdataInfo;
use mcdata_codec::mime::Entity;
use mcdata_codec::procedure::adhoc::{Participants, Setup};
use mcdata_codec::signalling::{Content, Payload};
use mcdata_codec::sip::Message;
use mcdata_codec::xmlenc::{Encryption, Key, KeyId, Keyring, Xpk};
use mcdata_codec::{BodyKind, Options, Reject, Rule, Severity, Validator, Verdict};

const ALICE: &str = "sip:alice@example.org";
const BOB: &str = "sip:bob@example.org";
const CLIENT_ID: &str = "urn:uuid:f81d4fae-7dec-41d0-a765-00a0c91e6bf6";
const OPTIONS: &Options = &Options::DEFAULT;
const BAD_SIGNATURE: Option<Reject> = Some(Reject { status: 403, warning: Some(139) });
const NOT_DECRYPTED: Option<Reject> = Some(Reject { status: 403, warning: Some(140) });

fn key_of(user: &str, id: u32) -> Key {
    Key::derive(KeyId(id), &Xpk::generate().unwrap(), user).unwrap()
}

fn server_key() -> Key {
    Key::direct(KeyId(0x3000_0001), &Xpk::generate().unwrap())
}

fn keyring(keys: &[&Key]) -> Keyring {
    keys.iter().copied().cloned().collect()
}

fn parse(octets: &[u8]) -> Message<'_> {
    Message::parse(octets).unwrap()
}

fn encrypted(octets: &[u8], key: &Key) -> Vec<u8> {
    parse(octets).encrypt(key, OPTIONS).unwrap().body
}

fn signed(octets: &[u8], key: &Key) -> Vec<u8> {
    parse(octets).sign(key, OPTIONS).unwrap().body
}

fn sds() -> Outgoing {
    let mut alice = Client::new(ALICE, CLIENT_ID, "sip:pf@example.org");
    alice.sds(Recipient::User(BOB), Content::text("Go to gate 4"), None).unwrap()
}

fn strict() -> Validator {
    Validator::default().requiring_signatures().requiring_encryption()
}

fn severity_of(verdict: &Verdict, rule: Rule) -> Option<Severity> {
    verdict.findings().find(|finding| finding.rule == rule).map(|finding| finding.severity)
}

fn has_text(octets: &[u8], text: &str) -> bool {
    String::from_utf8_lossy(octets).contains(text)
}

#[test]
fn the_verdict_names_the_key_and_its_user() {
    let alice = key_of(ALICE, 0x2000_0001);
    let bob = key_of(BOB, 0x2000_0002);
    let sent = signed(&encrypted(ALERT, &bob), &bob);

    let verdict = strict().check_with_keys(&parse(&sent), &keyring(&[&alice, &bob])).into_owned();
    assert_eq!(verdict.reject(), None);
    assert_eq!(verdict.signed_by(), Some(bob.id()));
    assert_eq!(verdict.decrypted_by(), [bob.id()]);
    assert_eq!(verdict.key_user().as_deref(), Some(BOB));

    // The keys of the call stand in for the validator's own.
    let verdict = strict().with_keys(bob).check_with_keys(&parse(&sent), &keyring(&[&alice]));
    assert_eq!(verdict.reject(), BAD_SIGNATURE);
    assert_eq!((verdict.signed_by(), verdict.key_user()), (None, None));
}

#[test]
fn nobody_has_signed_what_is_unsigned_altered_or_unverified() {
    let key = key_of(ALICE, 0x2000_0001);
    let sent = signed(ALERT, &key);
    let altered = String::from_utf8(sent.clone()).unwrap().replace("fire-north", "fire-south");
    let keyed = Validator::default().with_keys(key).allowing(Rule::BadSignature);
    assert_eq!(keyed.check(&parse(ALERT)).signed_by(), None);
    assert_eq!(keyed.check(&parse(altered.as_bytes())).signed_by(), None);
    assert_eq!(keyed.check(&parse(altered.as_bytes())).reject(), BAD_SIGNATURE);

    let observed = Validator::default().observing().check(&parse(&sent));
    assert!(observed.is_valid() && observed.has_unverified_signature());
    assert_eq!(observed.signed_by(), None);
}

#[test]
fn mixed_keys_are_an_error_where_signatures_are_required_and_a_warning_elsewhere() {
    let alice = key_of(ALICE, 0x2000_0001);
    for bob in [key_of(BOB, 0x2000_0002), key_of(BOB, 0x2000_0001)] {
        let sent = signed(&encrypted(ALERT, &alice), &bob);
        let keys = keyring(&[&alice, &bob]);
        let verdict = strict().check_with_keys(&parse(&sent), &keys);
        assert_eq!(severity_of(&verdict, Rule::MixedKeys), Some(Severity::Error));
        assert_eq!(verdict.reject(), BAD_SIGNATURE);

        let verdict = Validator::default().check_with_keys(&parse(&sent), &keys);
        assert_eq!(severity_of(&verdict, Rule::MixedKeys), Some(Severity::Warning));
        assert!(verdict.is_valid());
        assert_eq!(verdict.key_user(), None);
    }
}

#[test]
fn mixed_keys_show_without_any_key() {
    let sent = signed(&encrypted(ALERT, &key_of(ALICE, 0x2000_0001)), &server_key());
    let verdict = Validator::default().observing().check(&parse(&sent));
    assert_eq!(severity_of(&verdict, Rule::MixedKeys), Some(Severity::Warning));
}

#[test]
fn requiring_encryption_refuses_any_protectable_value_in_the_clear() {
    let key = key_of(ALICE, 0x2000_0001);
    let validator = Validator::default().with_keys(key.clone()).requiring_encryption();
    for message in [ALERT, SDS] {
        let only_some = Encryption::new(&key).only(["mcdata-client-id"]);
        let partly = parse(message).encrypt(only_some, OPTIONS).unwrap().body;
        for clear in [message, &partly] {
            let verdict = validator.check(&parse(clear));
            assert_eq!(severity_of(&verdict, Rule::NotEncrypted), Some(Severity::Error));
            assert_eq!(verdict.reject(), NOT_DECRYPTED);
        }
        assert!(validator.check(&parse(&encrypted(message, &key))).is_valid());
    }
}

#[test]
fn a_body_and_an_entity_are_held_to_what_a_message_is() {
    let key = key_of(ALICE, 0x2000_0001);
    let validator = Validator::default().with_keys(key).requiring_signatures();
    let body = common::fixture("info/small.xml");
    assert_eq!(validator.check_body(BodyKind::Info, &body).reject(), BAD_SIGNATURE);
    assert_eq!(validator.check_entity(&parse(ALERT).entity()).reject(), BAD_SIGNATURE);

    let cut = Entity::new(McdataInfo::MEDIA_TYPE, &body[..50]);
    let bad_request = Some(Reject { status: 400, warning: None });
    assert_eq!(Validator::default().check_entity(&cut).reject(), bad_request);
}

#[test]
fn any_unsigned_xml_part_is_refused_where_signatures_are_required() {
    let settings = Entity::new("application/poc-settings+xml", &b"<poc-settings/>"[..]);
    let sent = common::message("PUBLISH", &[], &settings);
    assert_eq!(strict().check(&parse(&sent)).reject(), BAD_SIGNATURE);
}

#[test]
fn the_default_verdict_is_not_valid() {
    assert!(!Verdict::default().is_valid());
    assert!(Verdict::default().reject().is_some());
}

#[test]
fn only_a_real_cipher_needs_a_key() {
    let words = "<anyExt><mc-org>CipherValue of mc1-encrypted.3gppnetwork.org</mc-org></anyExt>";
    assert!(
        Validator::default().check_body(BodyKind::Info, common::info(words).as_bytes()).is_valid()
    );

    let sent = String::from_utf8_lossy(&encrypted(SDS, &server_key())).into_owned();
    let list =
        &sent[sent.find("<resource-lists").unwrap()..sent.find("</resource-lists>").unwrap()];
    let disguised = format!("{list}</resource-lists>").replace("encrypted", "encr&#121;pted");
    for octets in [disguised.as_bytes(), &common::utf16(&disguised)] {
        let verdict = Validator::default().check_body(BodyKind::ResourceLists, octets);
        assert_eq!(verdict.reject(), NOT_DECRYPTED);
    }
}

#[test]
fn protecting_fails_where_the_receiver_would_reject_the_result() {
    let key = key_of(ALICE, 0x2000_0001);
    let out_of_order = sds().signed(&key).unwrap().encrypted(&key);
    assert_eq!(out_of_order.unwrap_err().rule(), Rule::SignatureBroken);
    let under_two_keys = sds().protected(&key).unwrap().protected(&server_key());
    assert_eq!(under_two_keys.unwrap_err().rule(), Rule::EncryptionFailed);

    let payload_key = Key::direct(KeyId(5), &Xpk::generate().unwrap());
    let payload_too = Encryption::new(&payload_key).with_payload_key(&payload_key);
    let once = || sds().protected(&key).unwrap();
    for harmless in [once().protected(&key), once().encrypted(payload_too)] {
        let sent = harmless.unwrap().to_vec().unwrap();
        assert_eq!(strict().check_with_keys(&parse(&sent), &keyring(&[&key])).reject(), None);
    }
}

#[test]
fn a_keyring_keeps_two_keys_with_the_same_id() {
    let alice = key_of(ALICE, 0x2000_0001);
    let bob = key_of(BOB, 0x2000_0001);
    let mut keys = keyring(&[&alice, &bob, &alice]);
    assert_eq!(keys.iter().len(), 2);
    for (key, user) in [(&alice, ALICE), (&bob, BOB)] {
        let sent = sds().protected(key).unwrap().to_vec().unwrap();
        let verdict = strict().check_with_keys(&parse(&sent), &keys);
        assert!(verdict.is_valid());
        assert_eq!(verdict.key_user().as_deref(), Some(user));
    }
    assert_eq!(keys.remove(alice.id()).unwrap().user(), Some(BOB));
    assert_eq!(keys.iter().len(), 0);
}

#[test]
fn a_payload_is_never_sent_on_in_the_clear() {
    let key = key_of(ALICE, 0x2000_0001);
    let keys = keyring(&[&key]);
    let request = sds().encrypted(Encryption::new(&key).with_payload_key(&key)).unwrap();
    let sent = request.to_vec().unwrap();
    let verdict = Validator::default().check_with_keys(&parse(&sent), &keys);
    assert_eq!(verdict.get::<Payload>().unwrap().contents()[0].as_text(), Some("Go to gate 4"));

    let rekeyed = parse(&sent).rekey(&keys, &server_key(), OPTIONS).unwrap();
    assert!(!has_text(&rekeyed, "gate 4"));
    assert!(!has_text(&verdict.reprotect(&server_key()).unwrap(), "gate 4"));
}

#[test]
fn reprotecting_changes_the_key_and_no_value() {
    let key = key_of(ALICE, 0x2000_0001);
    let next = server_key();
    let mut alice = Client::new(ALICE, CLIENT_ID, "sip:pf@example.org");
    let setup = Setup::sds(CLIENT_ID);
    let refer = alice.start_adhoc("1", &setup, Participants::Users(&[BOB, ALICE]), b"v=0").unwrap();
    let lone = Entity::new(McdataInfo::MEDIA_TYPE, common::fixture("info/small.xml"));
    let zipped = Entity::new(McdataInfo::MEDIA_TYPE, common::gzip(&lone.content))
        .with_header("Content-Encoding", "gzip");
    for sent in [
        ALERT.to_vec(),
        signed(&encrypted(ALERT, &key), &key),
        sds().protected(&key).unwrap().to_vec().unwrap(),
        refer.protected(&key).unwrap().to_vec().unwrap(),
        encrypted(&common::message("NOTIFY", &[], &lone), &key),
        encrypted(&common::message("NOTIFY", &[], &zipped), &key),
    ] {
        let before = Validator::default().check_with_keys(&parse(&sent), &keyring(&[&key]));
        let passed = before.clone().into_owned().reprotect(&next).unwrap();
        let after = strict().check_with_keys(&parse(&passed), &keyring(&[&next]));
        assert_eq!(after.reject(), None, "{after:?}");
        assert_eq!(after.signed_by(), Some(next.id()));

        // The URIs of a list hold ciphers, which differ. The bodies in them are compared instead.
        let values = |verdict: &Verdict| -> Vec<_> {
            let parts = verdict.contents().parts.iter();
            let parts = parts.filter(|part| {
                ![BodyKind::Signatures, BodyKind::ResourceLists].contains(&part.kind)
            });
            parts.map(|part| part.body.clone().unwrap().into_owned()).collect()
        };
        assert_eq!(values(&after), values(&before));
    }
}

#[test]
fn a_vendors_encrypted_element_stays_encrypted() {
    let key = key_of(ALICE, 0x2000_0001);
    let next = server_key();
    let alias = common::clear("functional-alias-URI", "URI", "sip:undercover@example.org");
    let body = common::info(&format!("<anyExt>{alias}</anyExt>"));
    let body = BodyKind::Info.encrypt(body.as_bytes(), &key, OPTIONS).unwrap().body;
    let body = String::from_utf8(body).unwrap().replace("functional-alias-URI", "cover-name");
    let sent =
        common::message("NOTIFY", &[], &Entity::new(McdataInfo::MEDIA_TYPE, body.as_bytes()));

    let verdict = Validator::default().check_with_keys(&parse(&sent), &keyring(&[&key]));
    let passed = verdict.reprotect(&next).unwrap();
    assert!(!has_text(&passed, "undercover"));
    assert!(has_text(
        &parse(&passed).decrypt(&keyring(&[&next]), OPTIONS).unwrap().body,
        "undercover"
    ));
}

#[test]
fn only_what_was_wholly_checked_is_reprotected() {
    let key = key_of(ALICE, 0x2000_0001);
    let observer = Validator::default().observing();
    for unchecked in [encrypted(ALERT, &key), signed(ALERT, &key)] {
        let verdict = observer.check(&parse(&unchecked));
        assert!(verdict.is_valid() && verdict.reprotect(&key).is_err());
    }
    assert!(strict().check(&parse(ALERT)).reprotect(&key).is_err());
}

#[test]
fn skipping_missing_keys_does_not_weaken_a_requirement() {
    let key = key_of(ALICE, 0x2000_0001);
    let sent = signed(&encrypted(ALERT, &key), &key);
    let options = Options::DEFAULT.with_skip_missing_keys(true);
    let skipping = Validator::new(options).with_keys(server_key());

    let verdict = skipping.check(&parse(&sent));
    assert!(verdict.is_valid() && verdict.has_unverified_signature());
    assert_eq!((verdict.unopened().count(), verdict.signed_by()), (2, None));
    assert_eq!(skipping.requiring_signatures().check(&parse(&sent)).reject(), BAD_SIGNATURE);
    assert!(parse(&sent).verify(&keyring(&[&server_key()]), &options).is_err());
}
