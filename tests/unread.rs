//! Exit 0 means that nothing was left unread, and nothing in the clear without a word.

mod common;

use base64::prelude::{BASE64_STANDARD, Engine};
use common::mutate::seeded;
use common::properties::{KEY, KEYRING};
use common::secrecy::{MARKER, no_secret_stays};
use common::traffic::{ALERT, SDS};
use common::{BOB, KEYS, clear, codes, fixture, gzip, info, mcdata, message, utf16};
use mcdata_codec::info::McdataInfo;
use mcdata_codec::mime::Entity;
use mcdata_codec::sip::Message;
use mcdata_codec::xmlenc::Encryption;
use mcdata_codec::{BodyKind, Options, Rule};
use proptest::prelude::*;

const OPTIONS: &Options = &Options::DEFAULT;

fn token() -> String {
    info(&clear("mcdata-access-token", "String", MARKER))
}

fn register() -> Vec<u8> {
    message("REGISTER", &[], &Entity::new(McdataInfo::MEDIA_TYPE, token().into_bytes()))
}

fn keyed(command: &str, input: impl AsRef<[u8]>) -> common::Run {
    mcdata(&format!("{command} - --keys {KEYS}"), input)
}

#[test]
fn what_was_seen_and_not_read_fails_every_command() {
    let signed = keyed("sign", ALERT).expect(0).out;
    keyed("verify", &signed).expect(0);
    let dump: String = token()
        .as_bytes()
        .chunks(16)
        .map(|row| {
            format!(
                "0010  {}  ....\n",
                row.iter().map(|octet| format!("{octet:02x} ")).collect::<String>()
            )
        })
        .collect();
    for stray in [
        token().into_bytes(),
        register()[10..].to_vec(),
        SDS[SDS.len() - 100..].to_vec(),
        token().replace('<', "\\u003c").into(),
        BASE64_STANDARD.encode(gzip(token().as_bytes())).into(),
        dump.into(),
    ] {
        for file in [[&stray[..], b"\n", &signed].concat(), [&signed, &stray[..]].concat()] {
            let findings = mcdata("validate - --format json", &file).expect(1).findings();
            assert_eq!(
                findings.iter().map(|finding| &finding["code"]).collect::<Vec<_>>(),
                ["unread-content"]
            );
            keyed("verify", &file).expect(1);
            for command in ["encrypt", "sign", "decrypt"] {
                let run = keyed(command, &file).expect(1);
                assert!(run.out.is_empty() && !run.err.contains(MARKER), "{}", run.err);
            }
        }
    }
}

#[test]
fn a_header_field_hides_no_body() {
    let unread = |octets: &[u8]| {
        let contents = Message::parse_whole(octets, OPTIONS).unwrap().contents(OPTIONS);
        contents.report.findings().iter().any(|finding| finding.rule == Rule::UnreadContent)
    };
    let before = |mark: &str, new: &str| {
        let at = memchr::memmem::find(SDS, mark.as_bytes()).unwrap();
        [&SDS[..at], new.as_bytes(), &SDS[at..]].concat()
    };
    let binary = "Content-Type: application/vnd.3gpp.mcdata-payload";
    assert!(unread(&before(binary, "X-Note: 1\r\n ")));
    let alone =
        |fields: &str| format!("INFO sip:a@b SIP/2.0\r\nCall-ID: 1\r\n{fields}\r\n\r\n\x03\0");
    assert!(unread(alone(&format!(" {binary}")).as_bytes()));
    assert!(!unread(
        alone("Accept: text/plain,\r\n application/vnd.3gpp.mcdata-payload").as_bytes()
    ));
    let digits = BASE64_STANDARD.encode("<mcdataURI>sip:a@b</mcdataURI>");
    for (mark, shift) in (0..32).flat_map(|shift| [("CSeq", shift), (binary, shift)]) {
        let field = |value: &str| before(mark, &format!("X{}: {value}\r\n", ".".repeat(shift)));
        assert!(unread(&field(&digits)) && unread(&field("<m:mcdataURI>sip:a@b")));
        assert!(!unread(&field("<mcdataURI@example.org>, <tel:+1>")));
    }
}

#[test]
fn talk_of_mcdata_is_no_content() {
    let talk = "<134>Jan 1 mcdata[7]: no <mcdata-request-uri> in application/vnd.3gpp.mcdata-info+xml\n\
                <mcdata-user-profile xmlns=\"urn:3gpp:ns:mcdata:user-profile:1.0\"><entry index=\"1\"/>\n\
                Content-Type: application/vnd.3gpp.mcdata-user-profile+xml\n\
                got INVITE sip:a@example.org SIP/2.0\nsent SIP/2.0 200 OK\n";
    let lines = mcdata(
        "validate - --strict --format json",
        [talk.as_bytes(), ALERT, talk.as_bytes()].concat(),
    )
    .expect(0)
    .lines();
    assert_eq!(lines.last().unwrap()["summary"]["messages"], 1);
}

#[test]
fn a_body_is_read_whatever_its_type_says() {
    let multipart =
        Entity::multipart([Entity::new(McdataInfo::MEDIA_TYPE, token().into_bytes())]).unwrap();
    for (name, content) in [
        ("", token().into_bytes()),
        ("application/sdp", utf16(&token())),
        ("application/vnd.3gpp.mcdata-info+xmlContent-ID: <a>", token().into_bytes()),
        ("", multipart.content.to_vec()),
    ] {
        let entity = Entity::new(name, content);
        let contents = entity.contents(OPTIONS);
        assert!(
            contents.get::<McdataInfo>().is_some()
                && codes(&contents.report) == ["media-type-slip"],
            "{name}"
        );
    }
}

#[test]
fn an_enclosed_message_is_protected_as_a_message_of_its_own() {
    let parts = [
        Entity::new(McdataInfo::MEDIA_TYPE, fixture("info/small.xml")),
        Entity::new("message/sip", register()),
    ];
    for body in [parts[1].clone(), Entity::multipart(parts).unwrap()] {
        let outer = message("REGISTER", &[], &body);
        let contents = Message::parse(&outer).unwrap().contents(OPTIONS).readable().unwrap();
        assert!(contents.parts.last().unwrap().in_message);
        assert!(
            contents
                .get::<McdataInfo>()
                .is_none_or(|own| own.params().mcdata_access_token.is_none())
        );
        keyed("verify", &outer).expect(1);
        let sealed = keyed("encrypt", &outer).expect(0);
        assert!(!sealed.text().contains(MARKER));
        assert_eq!(keyed("decrypt", &sealed.out).expect(0).out, outer);
        let signed = keyed("sign", &sealed.out).expect(0);
        keyed("validate --strict", &signed.out).expect(0);
        keyed("verify", &signed.out).expect(0);
        keyed("verify", signed.text().replace("token type=\"E", "token\ttype=\"E")).expect(1);
    }
}

#[test]
fn two_infos_that_differ_have_no_reading() {
    let part = |name: &str| Entity::new(McdataInfo::MEDIA_TYPE, fixture(name));
    let same =
        Entity::multipart([part("info/alert.xml"), part("info/alert-encrypted.xml")]).unwrap();
    assert!(same.open(&KEYRING, OPTIONS).readable().is_ok());
    let other = Entity::multipart([part("info/alert.xml"), part("info/small.xml")]).unwrap();
    assert_eq!(other.contents(OPTIONS).readable().unwrap_err().rule(), Rule::ConflictingBodies);
}

#[test]
fn only_a_name_that_some_body_has_can_be_asked_for() {
    let how = || Encryption::new(&KEY).only(["alert-ind", "acess-token"]);
    let octets = fixture("info/alert.xml");
    for error in [
        BodyKind::Info.encrypt(&octets, how(), OPTIONS).unwrap_err(),
        McdataInfo::parse(&octets).unwrap().encrypt(how()).unwrap_err(),
        Message::parse(SDS).unwrap().encrypt(how(), OPTIONS).unwrap_err(),
    ] {
        assert!(error.to_string().contains("no body has \"acess-token\""), "{error}");
    }
}

#[test]
fn encrypt_names_what_stays_readable() {
    let filter =
        Entity::new("application/simple-filter+xml", format!("<filter uri='{BOB}'/>").into_bytes());
    let small = Entity::new(McdataInfo::MEDIA_TYPE, fixture("info/small.xml"));
    let other_key = String::from_utf8(fixture("info/alert-encrypted.xml"))
        .unwrap()
        .replace("IAAAAQ==", "MAAACQ==");
    for (input, told) in [
        (fixture("resource-lists/full.xml"), "<display-name>"),
        (fixture("regroup/full.xml"), "<group>"),
        (
            message("SUBSCRIBE", &[], &Entity::multipart([small, filter]).unwrap()),
            "simple-filter+xml",
        ),
        (other_key.into(), "under key 30000009"),
    ] {
        let run = keyed("encrypt", input).expect(0);
        assert!(run.err.contains(told), "{told}: {}", run.err);
    }
    assert!(!keyed("encrypt", fixture("info/alert-encrypted.xml")).err.contains("under key"));
}

#[test]
fn no_diagnostic_shows_a_token() {
    let token = token();
    let sealed = keyed("encrypt", token.replace("mcdataString", "mcdataBoolean")).expect(0).text();
    let bodies = [
        sealed,
        token.replace("</mcdataString>", "</mcdatastring>"),
        token.replace("mcdataString", "mcdataURI"),
        token.replace(MARKER, &format!("a&{MARKER};")),
        token.replace(MARKER, &format!("a<{MARKER}")),
        token.replace("</mcdata-access-token>", ""),
        token
            .replace("mcdata-access-token", "mcdata-acess-token")
            .replace("</mcdata-Params>", "<</mcdata-Params>"),
        token.replace(
            "<mcdata-Params>",
            &format!("<mcdata-Params>{}", clear("mcdata-access-token", "String", "other")),
        ),
        token[..token.find(MARKER).unwrap() + MARKER.len()].into(),
    ];
    for body in bodies {
        let entity = Entity::new(McdataInfo::MEDIA_TYPE, body.as_bytes());
        let uri = mcdata_codec::sip::Target::write(BOB, &[], &entity).unwrap();
        let refer = message("REFER", &[("Refer-To", &uri)], &Entity::new("", Vec::new()));
        for input in [body.clone().into(), utf16(&body), message("REGISTER", &[], &entity), refer] {
            for command in ["validate", "validate --format json", "inspect", "fix"] {
                let run =
                    if command == "fix" { mcdata("fix -", &input) } else { keyed(command, &input) };
                let shown = if command == "fix" { run.err } else { run.text() + &run.err };
                assert!(!shown.contains(&MARKER[..6]), "{command}: {shown}");
            }
            keyed("validate --strict", &input).expect(1);
        }
    }
}

#[test]
fn the_property_meets_both_outcomes() {
    assert!(no_secret_stays(&[0, 1, 4, 0]) && !no_secret_stays(&[0, 1, 6, 100, 2]));
}

proptest! {
    #![proptest_config(seeded(4000))]

    #[test]
    fn encrypting_fails_or_leaves_no_secret(dice in prop::collection::vec(any::<u8>(), 24)) {
        no_secret_stays(&dice);
    }
}
