//! The one verdict on a message, as a server uses it.

mod common;

use common::properties::{KEY, KEYRING};
use common::sketch::request;
use common::traffic::{ALERT, SDS};
use mcdata_codec::info::McdataInfo;
use mcdata_codec::input::{Record, Records};
use mcdata_codec::mime::FieldName;
use mcdata_codec::procedure::Kind;
use mcdata_codec::sip::{Message, OwnedMessage};
use mcdata_codec::xmlenc::{Key, KeyId, Xpk};
use mcdata_codec::{Options, Rule, Validator, Verdict};

const OPTIONS: &Options = &Options::DEFAULT;

fn changed(octets: &[u8], from: &str, to: &str) -> Vec<u8> {
    let text = str::from_utf8(octets).unwrap();
    assert!(text.contains(from) && from.len() == to.len());
    text.replace(from, to).into()
}

#[test]
fn whatever_cannot_be_read_decrypted_or_verified_is_refused() {
    let alert = Message::parse(ALERT).unwrap();
    let (sealed, signed) =
        (alert.encrypt(&*KEY, OPTIONS).unwrap().body, alert.sign(&*KEY, OPTIONS).unwrap().body);
    let (plain, keyed) = (Validator::default(), Validator::default().with_keys(KEYRING.clone()));
    let stranger =
        Validator::default().with_keys(Key::direct(KeyId(0x2000_0001), &Xpk::generate().unwrap()));
    let mut tight = Options::DEFAULT;
    tight.limits.parts = 1;
    for (octets, validator, answer) in [
        (ALERT.to_vec(), &plain, None),
        (sealed.clone(), &keyed, None),
        (signed.clone(), &keyed.clone().requiring_signatures(), None),
        (sealed.clone(), &plain.clone().observing(), None),
        (changed(ALERT, "</mcdatainfo>", "</mcdatainfx>"), &plain, Some((400, None))),
        (changed(ALERT, "--part--", "--parx--"), &plain, Some((400, None))),
        (
            changed(ALERT, "Accept-Contact", "Reject-Contact"),
            &Validator::default().with_role(mcdata_codec::procedure::Role::Controlling),
            Some((403, None)),
        ),
        (ALERT.to_vec(), &Validator::new(tight), Some((413, None))),
        (sealed.clone(), &plain, Some((403, Some(140)))),
        (sealed, &stranger, Some((403, Some(140)))),
        (signed.clone(), &plain, Some((403, Some(139)))),
        (changed(&signed, "fire-north", "fire-south"), &keyed, Some((403, Some(139)))),
        (ALERT.to_vec(), &keyed.clone().requiring_signatures(), Some((403, Some(139)))),
    ] {
        let verdict = validator.check(&Message::parse(&octets).unwrap());
        let reject = verdict.rejection().map(|rejection| rejection.reject());
        assert_eq!(reject.map(|reject| (reject.status, reject.warning)), answer, "{verdict:?}");
        assert_eq!(
            [verdict.is_valid(), verdict.get::<McdataInfo>().is_some()],
            [answer.is_none(); 2]
        );
    }
}

#[test]
fn a_rejection_is_a_whole_response() {
    let sealed = Message::parse(ALERT).unwrap().encrypt(&*KEY, OPTIONS).unwrap().body;
    let octets = String::from_utf8(sealed).unwrap().replacen(
        "Max-Forwards",
        "v: SIP/2.0/TCP b;\r\n branch=2\r\nMax-Forwards",
        1,
    );
    let answer = |validator: Validator, octets: &str| {
        validator
            .check(&Message::parse(octets.as_bytes()).unwrap())
            .rejection()
            .map(|rejection| rejection.to_vec())
    };
    let written = answer(Validator::default().with_host("pf.example.org"), &octets).unwrap();
    let tag = Message::parse(&written)
        .unwrap()
        .headers()
        .field(FieldName::To)
        .unwrap()
        .parameter("tag")
        .unwrap();
    let expected = format!(
        "SIP/2.0 403 Forbidden\r\nVia: SIP/2.0/UDP 192.0.2.1;branch=z9hG4bK1\r\nVia: SIP/2.0/TCP b; branch=2\r\n\
         From: <sip:alice@example.org>;tag=1\r\nTo: <sip:participating@example.org>;tag={tag}\r\nCall-ID: 1@192.0.2.1\r\n\
         CSeq: 1 MESSAGE\r\nWarning: 399 pf.example.org \"140 unable to decrypt XML content\"\r\nContent-Length: 0\r\n\r\n"
    );
    assert_eq!(String::from_utf8(written).unwrap(), expected);
    assert_eq!(
        answer(Validator::default(), &octets).unwrap(),
        expected.replace("pf.example", "example").as_bytes()
    );
    assert_eq!(answer(Validator::default(), &octets.replacen("MESSAGE", "ACK", 1)), None);
}

#[test]
fn another_stack_hands_over_a_start_line_fields_and_a_body() {
    let parsed = Message::parse(SDS).unwrap();
    let fields: Vec<_> = parsed.headers().iter().collect();
    let fields = fields.iter().map(|(name, value)| (*name, &**value));
    let message = OwnedMessage::new(
        "MESSAGE sip:participating@example.org SIP/2.0",
        fields,
        parsed.body(),
        OPTIONS,
    )
    .unwrap();
    assert_eq!(message.octets(), SDS);
    let verdict: Verdict<'static> = Validator::default().check(&message.as_message()).into_owned();
    drop(message);
    assert_eq!(
        std::thread::spawn(move || (verdict.is_valid(), verdict.kind())).join().unwrap(),
        (true, Some(Kind::StandaloneSds))
    );
}

#[test]
fn records_go_to_other_threads() {
    let file = std::fs::File::open("fixtures/capture.pcap").unwrap();
    let records: Vec<Record> =
        Records::new(file, None, OPTIONS).unwrap().map(Result::unwrap).collect();
    let validator = Validator::default();
    let kinds = std::thread::scope(|scope| {
        scope
            .spawn(|| {
                records.into_iter().filter_map(|record| record.check(&validator).kind()).count()
            })
            .join()
    });
    assert_eq!(kinds.unwrap(), 3);
}

#[test]
fn a_finding_points_at_the_field_or_element_at_fault() {
    for (sketch, rule, text) in [
        (
            "INVITE ipconn\ninfo request-type=one-to-one-ipconn\nlist sip:a@b sip:c@d",
            Rule::NoSingleTarget,
            "<entry uri=\"sip:c@d\"/>",
        ),
        (
            "MESSAGE ipconn\ninfo mcdata-request-uri mcdata-calling-user-id alert-ind=false mcdata-client-id",
            Rule::MissingAcceptContact,
            "Accept-Contact: *;+g.3gpp.mcdata.ipconn;require;explicit",
        ),
        (
            "MESSAGE\ninfo request-type=fa-group-binding-req | binding-ind=true",
            Rule::BindingIncomplete,
            "<binding-ind>",
        ),
    ] {
        let octets = request(sketch);
        let verdict = Validator::default().check(&Message::parse(&octets).unwrap());
        let finding = verdict.findings().find(|finding| finding.rule == rule).unwrap();
        assert_eq!(str::from_utf8(&octets[finding.span.clone().unwrap()]).unwrap(), text);
    }
}

#[test]
fn a_fault_in_a_header_field_silences_no_other_rule() {
    let octets = request("INVITE ipconn\nCall-ID: other\ninfo request-type=one-to-one-ipconn");
    let verdict = Validator::default().check(&Message::parse(&octets).unwrap());
    let report = &verdict.contents().report;
    assert!(report.has(Rule::RepeatedField) && report.has(Rule::NoSingleTarget));
    assert_eq!(&*verdict.contents().companion("Application/SDP").unwrap().content, b"v=0");
}

#[test]
fn a_field_is_read_as_its_type() {
    let message = Message::parse(b"BYE sip:a SIP/2.0\r\nf: \"A, <b>\" <sip:a@b;x>;tag=7\r\nCSeq: 12 BYE\r\nk: a,\r\n \"b,c\"\r\n\r\n").unwrap();
    let field = |name| message.headers().field(name).unwrap();
    assert_eq!(
        (field(FieldName::From).uri(), field(FieldName::CSeq).number()),
        ("sip:a@b;x".into(), Some(12))
    );
    assert_eq!(field(FieldName::Supported).items(), ["a", "\"b,c\""]);
}

/// The layers, lowest first.
const LAYERS: &str = "macros support finding limits rewritten trace xml schema options xmlenc codec bodies mikey mime sip contents procedure check build input flow generate";

#[test]
fn imports_point_down_the_layers_and_name_the_module_that_defines_an_item() {
    let rank = |name: &str| LAYERS.split(' ').position(|layer| layer == name);
    let mut paths = common::files_in("src");
    while let Some(path) = paths.pop() {
        let layer =
            path.iter().nth(1).unwrap().to_str().unwrap().trim_end_matches(".rs").to_owned();
        if ["bin", "lib"].contains(&&*layer) || path.ends_with("registry.rs") {
            continue;
        } else if path.is_dir() {
            paths.extend(common::files_in(path));
            continue;
        }
        let text = std::fs::read_to_string(&path).unwrap();
        for used in text
            .lines()
            .filter_map(|line| line.strip_prefix("use crate::"))
            .filter(|used| *used != "{")
        {
            let module = used.split([':', ';']).next().unwrap();
            assert!(
                rank(module).is_some_and(|used| Some(used) <= rank(&layer)),
                "{path:?} uses {used}"
            );
        }
    }
}
