//! The binary messages.

mod common;

use common::mutate::{damaged, seeded};
use common::{codes, files_in, fixture, hex, mcdata, properties};
use mcdata_codec::signalling::*;
use mcdata_codec::{BodyKind, Options, Rule};
use proptest::prelude::*;

fn fixtures() -> Vec<(BodyKind, Vec<u8>)> {
    let messages = files_in("fixtures/binary").into_iter().map(|path| std::fs::read(path).unwrap());
    messages
        .map(|octets| {
            (if octets[0] == 3 { BodyKind::Payload } else { BodyKind::Signalling }, octets)
        })
        .collect()
}

#[test]
fn every_message_with_every_element_goes_through_the_command_line() {
    for (kind, octets) in fixtures() {
        assert_eq!(codes(&kind.check(&octets, &Options::DEFAULT)), [""; 0]);
        let json = mcdata(&format!("decode - --content-type {kind}"), &octets).expect(0).out;
        assert_eq!(mcdata("encode -", json).expect(0).out, octets);
    }
}

#[test]
fn a_message_is_read_into_its_fields() {
    let message_id = "0f1e2d3c-4b5a-4978-8796-a5b4c3d2e1f0".parse::<Uuid>().unwrap();
    let conversation_id = "f81d4fae-7dec-41d0-a765-00a0c91e6bf6".parse::<Uuid>().unwrap();
    let expected = SdsSignalling::new(
        "2026-01-31T12:00:00Z".parse::<Timestamp>().unwrap(),
        conversation_id,
        message_id,
    )
    .with_in_reply_to(message_id)
    .with_application_id(7)
    .with_disposition_request(SdsDispositionRequest::DeliveryAndRead)
    .with_extended_application_id(ExtendedApplicationId::new(
        ApplicationIdType::Uri,
        &b"urn:example:app"[..],
    ))
    .with_user_location(vec![1, 2])
    .with_sender("sip:alice@example.org")
    .with_application_metadata(r#"{"k":1}"#);
    assert_eq!(Signalling::parse(&fixture("binary/sds.bin")).unwrap(), expected.into());
}

#[test]
fn payload_data_is_borrowed_and_understood() {
    let octets = fixture("binary/data.bin");
    let payload = Payload::parse(&octets).unwrap();
    let [text, binary, location] = payload.contents() else { panic!() };
    assert_eq!(
        (text.as_text(), binary.as_text(), location.degrees()),
        (Some("Gate 4 – go"), None, Some((45.0, -90.0)))
    );
    assert_eq!(Content::location(45.0, -90.0).as_ref(), Some(location));
    assert!(octets.as_ptr_range().contains(&binary.data.as_ptr()));
}

#[test]
fn file_metadata_is_split_and_joined() {
    let octets = fixture("binary/fd.bin");
    let Ok(Signalling::Fd(FdSignalling { metadata: Some(metadata), .. })) =
        Signalling::parse(&octets)
    else {
        panic!()
    };
    let mut details = metadata.details();
    assert_eq!(
        (details.name.as_deref(), details.media_type.as_deref(), details.size),
        (Some("site plan\".png"), Some("image/png"), Some(4096))
    );
    assert_eq!(
        (details.hash.as_deref(), details.description.as_deref()),
        (Some("sha-1:72:24"), Some("North gate"))
    );
    assert_eq!(details.to_metadata().as_ref(), Some(&metadata));
    details.description = Some("x\r\nfile-availability:never".into());
    details.availability = None;
    assert_eq!(details.to_metadata(), None);
}

#[test]
fn times_are_shown_as_people_write_them() {
    for (seconds, text) in [
        (0, "1970-01-01T00:00:00Z"),
        (951_868_799, "2000-02-29T23:59:59Z"),
        (4_107_542_400, "2100-03-01T00:00:00Z"),
    ] {
        assert_eq!(Timestamp::new(seconds).unwrap().to_string(), text);
        assert_eq!(text.parse::<Timestamp>().unwrap().get(), seconds);
    }
    assert_eq!(
        ("2100-02-29T00:00:00Z".parse::<Timestamp>().ok(), Timestamp::new(1 << 40)),
        (None, None)
    );
}

#[test]
fn an_error_gives_its_offset_and_field() {
    let sds = fixture("binary/sds.bin");
    for (octets, rule, offset, field) in [
        (Vec::new(), Rule::CutMessage, 0, "Message type"),
        (sds[..30].to_vec(), Rule::CutMessage, 22, "Message ID"),
        ([&sds[..38], &hex("51 0005 41")].concat(), Rule::CutMessage, 41, "Sender user ID"),
        (
            [&sds[..38], &hex("51 0001 ff")].concat(),
            Rule::InconsistentMessage,
            39,
            "Sender user ID",
        ),
        (
            [&sds[..38], &hex("22 01 22 02")].concat(),
            Rule::InconsistentMessage,
            40,
            "Application ID",
        ),
        (hex("0e"), Rule::UnknownMessageType, 0, "Message type"),
        (fixture("binary/data.bin"), Rule::UnknownMessageType, 0, "Message type"),
    ] {
        let error = Signalling::parse(&octets).unwrap_err();
        assert_eq!(
            (error.rule(), error.span().unwrap().start, error.path()),
            (rule, offset, Some(field))
        );
    }
}

#[test]
fn what_is_not_known_is_kept_and_reported() {
    for (digits, reported) in [
        ("0b 0102", "unchecked-message"),
        ("81 ff", "unchecked-message"),
        ("0a 01 e1 b1", "unknown-ie"),
        ("0a 01 c1 b1", "ie-order"),
    ] {
        let octets = hex(digits);
        assert_eq!(codes(&Signalling::check(&octets)), [reported]);
        assert_eq!(Signalling::parse(&octets).unwrap().to_vec().unwrap(), octets);
    }
    assert_eq!(codes(&Payload::check(&hex("03 02 7a 0001 ff"))), ["unchecked-message"]);
}

#[test]
fn what_does_not_fit_its_field_is_refused_on_writing() {
    let sized = |length: usize| {
        Payload::from(
            DataPayload::new().with_payload(Content::new(ContentType::Binary, vec![0; length])),
        )
    };
    assert_eq!(sized(65_534).to_vec().unwrap().len(), 65_540);
    let many =
        (0..256).fold(DataPayload::new(), |message, _| message.with_payload(Content::text("")));
    for payload in [sized(65_535), many.into(), DataPayload::new().into()] {
        let mut out = vec![1];
        assert_eq!(
            (payload.write_to(&mut out).unwrap_err().rule(), out),
            (Rule::InconsistentMessage, vec![1])
        );
    }
    let release =
        CommunicationRelease::new(ReleaseInformation::IntentToRelease).with_data_query(16);
    assert!(Signalling::from(release).to_vec().is_err());
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn whatever_is_read_is_written_as_the_same_octets(
        (kind, octets) in prop::sample::select(fixtures()).prop_flat_map(|(kind, octets)| (Just(kind), damaged(octets))),
    ) {
        properties::readers_agree(kind, &octets);
        properties::round_trips(kind, &octets);
    }
}
