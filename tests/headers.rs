//! Header fields and media types in every form that is legal.

mod common;

use common::traffic::{ALERT, SDS};
use common::{BOB, codes, fixture};
use mcdata_codec::mime::{Entity, FieldName, Multipart, parameter};
use mcdata_codec::sip::{Message, Target};
use mcdata_codec::{BodyKind, Options};

const OPTIONS: &Options = &Options::DEFAULT;

#[test]
fn a_parameter_in_angle_brackets_is_the_uris_own() {
    for (value, tag) in [
        ("<sip:a@b;tag=uri>;tag=1", Some("1")),
        ("\"x;tag=2 <\" <sip:a@b;tag=uri,x>", None),
        ("sip:a@b;tag=1", Some("1")),
        ("a<b;tag=1", Some("1")),
    ] {
        assert_eq!(parameter(value, "tag").as_deref(), tag, "{value}");
    }
}

#[test]
fn a_target_ends_at_its_own_bracket() {
    for (value, body) in [
        ("<sip:bob@example.org?body=x>;+sip.instance=\"<urn:a>\"", "x"),
        ("\"a <b>?\" <sip:bob@example.org?body=x>", "x"),
        ("<sip:bob@example.org?body=<a/>>;p=\"<q>\"", "<a/>"),
        ("sip:bob@example.org?body=<a/>", "<a/>"),
    ] {
        let target = Target::new(value);
        assert_eq!((target.uri(), &*target.body().unwrap().content), (BOB, body.as_bytes()));
    }
}

#[test]
fn every_compact_name_stands_for_its_long_one() {
    let long = "Accept-Contact Referred-By Content-Type Request-Disposition Content-Encoding From \
                Call-ID Reject-Contact Supported Content-Length Contact Identity-Info Event Refer-To \
                Subject To Allow-Events Via Session-Expires Identity";
    for (letter, name) in "abcdefijklmnorstuvxY".chars().zip(long.split(' ')) {
        for (written, asked) in
            [(letter.to_string(), name.into()), (name.into(), letter.to_string())]
        {
            let text = format!("sip/2.0 200 OK\r\n{written}: 0\r\n\r\n");
            let message = Message::parse(text.as_bytes()).unwrap();
            assert_eq!(message.headers().get(&asked).as_deref(), Some("0"), "{written}");
            let field = message.headers().field(FieldName::of(name).unwrap()).unwrap();
            assert_eq!((field.name(), &text[field.span()]), (name, "0"));
        }
    }
}

#[test]
fn an_error_after_keep_alives_points_into_the_input() {
    let input = b"\r\n\r\nINFO sip:a sip/2.0\r\nno colon\r\n\r\n";
    let mut stream = &input[..];
    let taken = Message::take_from(&mut stream, OPTIONS).unwrap_err();
    for error in [Message::parse(input).unwrap_err(), taken] {
        assert_eq!(&input[error.span().unwrap()], b"no colon\r\n");
        assert_eq!(error.position().unwrap().line, 4);
    }
    assert_eq!(stream, input);
}

#[test]
fn a_received_message_is_written_as_it_came() {
    for octets in [ALERT, SDS, b"BYE sip:a SIP/2.0\r\nCSeq: 1 BYE\r\nContent-Length: 0\r\n\r\n"] {
        let message = Message::parse(octets).unwrap();
        let fields: Vec<_> = message.headers().iter().collect();
        let fields: Vec<_> = fields.iter().map(|(name, value)| (*name, &**value)).collect();
        let line =
            format!("{} {} SIP/2.0", message.method().unwrap(), message.request_uri().unwrap());
        assert_eq!(Message::write(&line, &fields, Some(&message.entity())).unwrap(), octets);
    }
}

#[test]
fn space_and_comments_do_not_change_a_media_type() {
    for name in [
        "application / vnd.3gpp.mcdata-info+xml",
        "(a; b) Application/vnd.3gpp.MCDATA-info+xml (c (d\\))) ; x=\"(\"",
    ] {
        assert_eq!(BodyKind::from_media_type(name), Some(BodyKind::Info));
        let entity = Entity::new(name, fixture("info/small.xml"));
        assert_eq!(codes(&entity.contents(OPTIONS).report), [""; 0]);
    }
    for (content_type, boundary) in [
        ("multipart / mixed (x); boundary=a (y)", "a"),
        ("multipart/mixed; (x) boundary=\"a(b)\"", "a(b)"),
        ("multipart/mixed;boundary=a(b)", "a(b)"),
    ] {
        let body = format!("--{boundary}\r\n\r\nx\r\n--{boundary}--");
        assert_eq!(Multipart::parse(content_type, body.as_bytes()).unwrap().parts[0].content, b"x");
    }
}
