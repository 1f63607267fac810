//! Multipart bodies, SIP messages and logs of them.

mod common;

use base64::prelude::{BASE64_STANDARD, Engine};
use common::mutate::{damaged, seeded};
use common::properties::{KEY, KEYRING};
use common::traffic::{self, ALERT, SDS};
use common::{BOB, KEYS, clear, codes, fixture, gzip, info, mcdata, message, utf16};
use mcdata_codec::info::McdataInfo;
use mcdata_codec::mime::{Entity, Multipart};
use mcdata_codec::resource_lists::ResourceLists;
use mcdata_codec::sip::{Message, Target};
use mcdata_codec::{BodyKind, Options, Rule};
use proptest::prelude::*;

const OPTIONS: &Options = &Options::DEFAULT;

fn small() -> Entity<'static> {
    Entity::new(McdataInfo::MEDIA_TYPE, fixture("info/small.xml"))
}

#[test]
fn parts_are_cut_to_the_octet() {
    for (body, expected) in [
        (&b"preamble\r\n--a b \t\r\ncontent-type:x/y\r\n\r\n\0\r\n\r\n--a b\r\n\r\n\n--a b\r\n--a bc\r\n--a b--\r\nepilogue"[..], &[&b"\0\r\n"[..], b"\n--a b\r\n--a bc"][..]),
        (b"--a b\nContent-Length:   002\n\nx\r\n--a b\nA: b\n--a b--", &[b"x\r", b""]),
        (b"\xEF\xBB\xBF--a b\r\nA:\r\n\r\nx--a b\r\n--\r\n--a b--\r", &[b"x--a b\r\n--"]),
        (b"--a b\r\nContent-Length: 1\r\n\r\nx\r\n\r\n--a b\r\n--a b--", &[b"x", b""]),
    ] {
        let multipart = Multipart::parse("Multipart/Mixed; x=\";\"; Boundary = \"a\\ b\"", body).unwrap();
        assert_eq!(multipart.parts.iter().map(|part| part.content).collect::<Vec<_>>(), expected);
    }
    for (content_type, body) in [
        ("multipart/mixed", "--a--"),
        ("multipart/mixed;boundary=a", "--b--"),
        ("multipart/mixed;boundary=", "----"),
        ("multipart/mixed;boundary=\"a\nb\"", "--a\nb--"),
        ("multipart/mixed;boundary=a", "--a\r\n\r\ncut"),
        ("multipart/mixed;boundary=a", "--a\r\n<x/>\r\n--a--"),
    ] {
        assert_eq!(
            Multipart::parse(content_type, body.as_bytes()).unwrap_err().rule(),
            Rule::BadFraming
        );
    }
}

#[test]
fn a_line_break_in_a_header_is_refused() {
    let forged = "x\r\nContent-Type: y";
    assert!(Entity::multipart([small().with_header("Content-ID", forged)]).is_err());
    assert!(Entity::multipart([Entity::new(forged, Vec::new())]).is_err());
    assert!(Message::write("SIP/2.0 200 OK", &[("To", forged)], None).is_err());
    assert!(Target::write(BOB, &[("A", forged)], &small()).is_err());
}

#[test]
fn header_fields_are_unfolded_and_found_by_either_name() {
    let message =
        Message::parse(b"\r\nSIP/2.0 100 \r\nI : a\r\n\tb\r\nVIA: 1\r\nv: 2\r\nl: 1\r\n\r\nxy")
            .unwrap();
    assert_eq!((message.status(), message.body()), (Some(100), &b"x"[..]));
    assert_eq!(message.headers().get("call-id").unwrap(), "a b");
    assert_eq!(message.headers().all("Via").collect::<Vec<_>>(), ["1", "2"]);
    for head in ["l: 3", "l: -1", "l: 1\r\nl: 2", "no colon"] {
        let error =
            Message::parse(format!("SIP/2.0 200 OK\r\n{head}\r\n\r\nxy").as_bytes()).unwrap_err();
        assert!(error.rule() == Rule::BadFraming && error.position().is_some(), "{head}");
    }
}

#[test]
fn a_stream_yields_each_message_once_it_is_whole() {
    let all = [b"\r\n\r\n", ALERT, b"\r\n", SDS].concat();
    for length in 0..=all.len() {
        let mut stream = &all[..length];
        let taken: Vec<&[u8]> =
            std::iter::from_fn(|| Message::take_from(&mut stream, OPTIONS).unwrap())
                .map(|message| message.octets())
                .collect();
        assert_eq!(
            taken,
            [ALERT, SDS]
                [..usize::from(length >= 4 + ALERT.len()) + usize::from(length == all.len())]
        );
    }
}

/// mcdata-info in each place that it can be, beside a part that is not ours.
fn nested_message() -> Vec<u8> {
    let in_uri = Target::write(
        BOB,
        &[("Accept-Contact", "*;a=\"b\"")],
        &Entity::multipart([small()]).unwrap(),
    )
    .unwrap();
    let base64 =
        Entity::new(McdataInfo::MEDIA_TYPE, BASE64_STANDARD.encode(small().content).into_bytes());
    let body = Entity::multipart([
        Entity::new("application/sdp", &b"v=0\r\n"[..]),
        Entity::multipart([small().with_header("Content-Length", "00438")]).unwrap(),
        base64.with_header("Content-Transfer-Encoding", "BASE64"),
        Entity::of(&ResourceLists::from_uris([in_uri])).unwrap(),
    ]);
    let refer_to =
        format!("<{}>", Target::write("sip:session@example.org", &[], &small()).unwrap());
    message("NOTIFY", &[("r", &refer_to)], &body.unwrap())
}

#[test]
fn bodies_are_found_and_rewritten_at_any_depth() {
    let original = nested_message();
    let places = |octets: &[u8]| -> Vec<(usize, bool, bool)> {
        let parts =
            Message::parse(octets).unwrap().open(&KEYRING, OPTIONS).readable().unwrap().parts;
        let expected = BodyKind::Info.parse(&small().content, OPTIONS).unwrap().into_owned();
        assert!(
            parts
                .iter()
                .all(|part| part.kind != BodyKind::Info || part.body.as_ref() == Ok(&expected))
        );
        parts.iter().map(|part| (part.number, part.offset.is_some(), part.in_uri)).collect()
    };
    assert_eq!(
        places(&original),
        [(2, true, false), (3, false, false), (4, true, false), (5, false, true), (6, false, true)]
    );

    let encrypted = Message::parse(&original).unwrap().encrypt(&*KEY, OPTIONS).unwrap();
    let sealed = Message::parse(&encrypted.body).unwrap();
    // Without the key, its two mcdata-info parts cannot be shown to agree.
    assert!(sealed.contents(OPTIONS).report.is_valid());
    assert_eq!(
        (encrypted.changes, codes(&sealed.contents(OPTIONS).report)),
        (9, vec!["conflicting-bodies"])
    );
    assert!(!String::from_utf8_lossy(&encrypted.body).contains("bob"));
    assert_eq!(places(&encrypted.body), places(&original));
    assert_eq!(
        String::from_utf8(sealed.decrypt(&KEYRING, OPTIONS).unwrap().body),
        String::from_utf8(original)
    );
}

#[test]
fn gzip_is_undone_within_bounds() {
    let zipped = |content: &[u8]| {
        message("NOTIFY", &[("e", "gzip")], &Entity::new(McdataInfo::MEDIA_TYPE, gzip(content)))
    };
    let encrypted =
        mcdata(&format!("encrypt - --keys {KEYS}"), zipped(&small().content)).expect(0).out;
    assert!(mcdata("decode -", &encrypted).expect(0).text().contains("EncryptedData"));
    assert!(
        mcdata(&format!("decode - --keys {KEYS}"), gzip(&encrypted))
            .expect(0)
            .text()
            .contains("sip:bob@")
    );
    assert_eq!(
        mcdata("validate - --format json --max-message-size 9000", zipped(&[b' '; 9001]))
            .expect(1)
            .findings()[0]["layer"],
        "limit"
    );
}

#[test]
fn parts_and_nesting_are_limited() {
    let nested =
        |levels: usize| (0..levels).fold(small(), |inner, _| Entity::multipart([inner]).unwrap());
    let wide = |count: usize| Entity::multipart(vec![small(); count]).unwrap();
    for (entity, within) in [
        (nested(8), true),
        (nested(9), false),
        (wide(256), true),
        (wide(257), false),
        (Entity::multipart([wide(200), wide(57)]).unwrap(), false),
    ] {
        assert_eq!(
            codes(&entity.contents(OPTIONS).report),
            if within { vec![] } else { vec!["limit-exceeded"] }
        );
    }
}

#[test]
fn a_log_is_read_as_people_save_it() {
    let alert = String::from_utf8(ALERT.to_vec()).unwrap();
    let (lf, expected) = (alert.replace("\r\n", "\n"), mcdata("decode -", ALERT).lines());
    let single = String::from_utf8(message("NOTIFY", &[], &small())).unwrap();
    let spaced = alert.replace("\r\n\r\n--part", "\r\n\r\n\r\n\r\n\r\n\r\n--part");
    // The same message again is a retransmission, whose findings are not counted twice.
    let another = |message: &str| message.replace("Call-ID: ", "Call-ID: 2");
    for (log, bodies, warnings) in [
        (alert.repeat(2).into_bytes(), 4, 0),
        (format!("<--- SIP read from UDP --->\n{alert}\n12:00 got SIP/2.0 200 OK\n12:01 sent: {alert}done").into(), 4, 0),
        (format!("{lf}\nnoise\n{}", another(&lf)).into(), 4, 2),
        (format!("{lf}\nnoise\n{lf}").into(), 4, 1),
        ((spaced.clone() + &another(&spaced)).into(), 4, 2),
        (format!("\u{FEFF}{}", alert.trim_end()).into(), 2, 1),
        (utf16(&alert), 2, 0),
        (format!("{}{alert}", "filler line\n".repeat(50_000)).repeat(2).into(), 4, 0),
        (format!("{alert}{}noise\n{single}", single.replace("  ", "")).into(), 4, 1),
    ] {
        let summary = mcdata("validate - --format json", &log).expect(0).lines().pop().unwrap();
        assert_eq!((&summary["summary"]["bodies"], &summary["summary"]["warnings"]), (&bodies.into(), &warnings.into()), "{}", String::from_utf8_lossy(&log[..log.len().min(4000)]));
        assert_eq!(mcdata("decode -", &log).lines()[0]["body"], expected[0]["body"]);
    }
}

#[test]
fn one_bad_message_never_stops_the_rest() {
    let text = String::from_utf8(ALERT.to_vec()).unwrap();
    for bad in [
        text.replace("Max-Forwards:", "Max-Forwards"),
        text.replace("Length: ", "Length: 99999999"),
        text[..900].to_owned() + "\r\n",
        text.replace("\r\n\r\n", "\r\n").replace("\r\n", "\r\n> ").replacen(
            "MESSAGE",
            "> MESSAGE",
            1,
        ) + "\n",
    ] {
        let run = mcdata("validate - --format json", [bad.as_bytes(), SDS].concat()).expect(1);
        assert_eq!(
            run.lines().iter().filter(|line| line["message"] == 2 && line["valid"] == true).count(),
            5,
            "{}",
            run.text()
        );
        assert!(
            mcdata(&format!("encrypt - --keys {KEYS}"), [SDS, bad.as_bytes()].concat())
                .expect(1)
                .out
                .is_empty()
        );
    }
}

#[test]
fn positions_are_those_of_the_file_or_of_the_decoded_body() {
    let broken = info(&format!("\n{}", clear("alert-ind", "Boolean", "yes")));
    let plain = Entity::new(McdataInfo::MEDIA_TYPE, broken.as_bytes());
    let encoded = Entity::new(McdataInfo::MEDIA_TYPE, gzip(broken.as_bytes()))
        .with_header("Content-Encoding", "gzip");
    for (entity, line) in [(plain, 13), (encoded, 2)] {
        let findings = mcdata(
            "validate - --format json",
            [b"one\ntwo\n", &message("NOTIFY", &[], &entity)[..]].concat(),
        )
        .expect(1)
        .findings();
        assert_eq!((&findings[0]["line"], &findings[0]["column"]), (&line.into(), &26.into()));
    }
}

#[test]
fn fix_mends_a_message_and_keeps_the_log_around_it() {
    let alert = String::from_utf8(ALERT.to_vec()).unwrap();
    let broken = alert
        .replace("<alert-ind type=\"Normal\">", "<alert-ind>")
        .replace("mcdata-location-info+xml", "location-info+xml");
    let fixed = mcdata("fix -", format!("before\n{broken}after\n")).expect(0);
    assert!(
        fixed.text().starts_with("before\nMESSAGE")
            && fixed.text().ends_with("--part--\r\nafter\n")
    );
    mcdata("validate - --strict", fixed.out).expect(0);
}

#[test]
fn inspect_shows_who_says_what_to_whom() {
    let shown = mcdata("inspect fixtures/messages", "").expect(0).text();
    for expected in [
        "From: <sip:alice@example.org>",
        "uri: sip:bob@example.org",
        "text: Go to gate 4",
        "degrees north, east: 47.37854, 8.54015",
    ] {
        assert!(shown.contains(expected), "{shown}");
    }
}

#[test]
fn header_fields_may_be_longer_than_what_is_read_at_a_time() {
    let long = message("INFO", &vec![("Subject", "many more"); 40_000], &small());
    let lines = mcdata("validate - --format json", [&long, ALERT].concat()).expect(0).lines();
    assert_eq!(lines.last().unwrap()["summary"]["messages"], 2);
}

#[test]
fn mcdata_outside_any_message_is_not_passed_over_in_silence() {
    let alert = str::from_utf8(ALERT).unwrap();
    let run = mcdata("validate -", alert.replace('\n', "")).expect(1);
    assert!(run.text().contains("its lines end in CR alone"), "{}", run.text());
    let run =
        mcdata("validate -", alert.to_owned() + &alert.replacen("SIP/2.0", "SIP/20", 1)).expect(1);
    assert!(run.text().contains("was not read: no SIP request line"), "{}", run.text());
}

#[test]
fn writing_refuses_what_would_be_read_otherwise() {
    for field in [("Content-Length", "1"), ("l", "1"), ("content-type", "text/plain")] {
        let error = Message::write("INFO sip:a SIP/2.0", &[field], Some(&small())).unwrap_err();
        assert_eq!(error.rule(), Rule::BadFraming);
    }
    assert_eq!(
        Target::write("sip:a>, <sip:b", &[], &small()).unwrap_err().rule(),
        Rule::InvalidValue
    );
}

#[test]
fn debug_shows_no_raw_octets() {
    let body = info(&clear("mcdata-access-token", "String", "s3cret")).into_bytes();
    let body = Entity::multipart([Entity::new(McdataInfo::MEDIA_TYPE, body)]).unwrap();
    let uri = Target::write("sip:a", &[], &body).unwrap();
    let octets = message("REFER", &[("Refer-To", &uri)], &body);
    let message = Message::parse(&octets).unwrap();
    let parts = Multipart::parse(&body.content_type, &body.content);
    let shown = format!(
        "{:?}",
        (
            &message,
            message.contents(OPTIONS),
            message.fix(OPTIONS),
            Target::new(&uri),
            parts,
            &body
        )
    );
    let as_numbers = format!("{:?}", b"s3cret");
    assert!(shown.contains("Secret(..)"));
    assert!(!shown.contains("s3cret") && !shown.contains(as_numbers.trim_matches(['[', ']'])));
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn a_damaged_multipart_round_trips(octets in damaged(Message::parse(SDS).unwrap().body().to_vec())) {
        traffic::multipart_round_trips(&octets);
    }

    #[test]
    fn a_damaged_log_loses_nothing(octets in damaged([ALERT, b"noise\n", SDS].concat())) {
        traffic::logs_lose_nothing(&octets);
    }

    #[test]
    fn text_stays_text(text in "[a-c1 %&=?<>;:,\"\\\\\r\n\té消]{0,16}") {
        traffic::values_round_trip(&text);
    }
}
