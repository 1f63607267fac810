//! Transports, tunnels and the media plane.

mod common;

use common::forms::{
    self, UPGRADE, after, dialogue, ethernet, forms, hep, msrp, records, sent, upload,
    websocket_frame,
};
use common::mutate::seeded;
use common::traffic::{ALERT, SDS, ipv4, pcap, udp};
use common::{KEYS, mcdata};
use mcdata_codec::input::{Records, Skipped, Transport};
use mcdata_codec::sip::Message;
use mcdata_codec::{Options, Validator};
use proptest::prelude::*;

const MIXED: &str = "multipart/mixed;boundary=part";

fn body() -> &'static [u8] {
    Message::parse(SDS).unwrap().body()
}

fn codes(file: &[u8]) -> Vec<String> {
    let findings = mcdata("validate - --format json", file).findings();
    findings.iter().map(|finding| finding["code"].as_str().unwrap().into()).collect()
}

#[test]
fn a_message_is_read_in_every_form() {
    for (name, _, file) in forms(SDS) {
        let (found, skipped) = records(&file);
        let messages: Vec<_> =
            found.iter().map(|record| (record.number, record.octets() == SDS)).collect();
        assert_eq!(
            (messages, skipped),
            (vec![(Some(1), true)], Skipped::default()),
            "{name}: {found:?}"
        );
    }
}

#[test]
fn hep_gives_its_own_addresses_and_time() {
    let file = pcap(101, &[ipv4(17, 0, &udp(9060, &hep(15, ALERT)))]);
    let line = mcdata("validate - --format json", file).expect(0).lines().remove(0);
    let told =
        ["time", "from", "to", "transport"].map(|key| line[key].as_str().unwrap().to_owned());
    assert_eq!(
        told.join(" "),
        "1970-01-01T00:00:01.500000Z 198.51.100.1:5070 198.51.100.2:5080 hep"
    );
}

#[test]
fn what_is_not_read_is_named_with_the_command_that_exports_it() {
    let compressed = websocket_frame(0xC1, true, b"\x01\x02");
    for (file, name) in [
        (pcap(101, &[ipv4(132, 0, &after("13c4 13c4 00000001 00000000", ALERT))]), "SCTP"),
        (pcap(1, &[ethernet(0x8926, ALERT)]), "EtherType 0x8926: 1"),
        (pcap(127, &[ALERT.into()]), "link type 127: 1"),
        (pcap(101, &[ipv4(17, 0, &udp(9999, &after("0110 0211", ALERT)))]), "UDP port 9999"),
        (
            pcap(
                1,
                &dialogue(80, &[(false, UPGRADE[0]), (true, UPGRADE[1]), (false, &compressed)]),
            ),
            "compressed WebSocket",
        ),
        (pcap(1, &sent(5061, b"\x16\x03\x03\0\x01\0", 9)), "keylog"),
    ] {
        let run = mcdata("validate -", file).expect(1);
        assert!(run.err.contains(name) && run.err.contains("tshark -r"), "{}", run.err);
    }
    let others = [
        ethernet(0x0806, &[0; 28]),
        ethernet(0x0800, &ipv4(132, 0, &[7; 40])),
        ethernet(0x0800, &ipv4(17, 0, &udp(37008, &[0x80; 40]))),
    ];
    assert_eq!(records(&pcap(1, &others)).1, Skipped::default());
}

#[test]
fn a_real_cipher_is_never_taken_for_the_null_one() {
    let mut state = 1_u64;
    let mut noise = || {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 56) as u8
    };
    let packets: Vec<_> = (0..20_000).map(|_| ipv4(50, 0, &[(); 120].map(|()| noise()))).collect();
    assert_eq!(records(&pcap(101, &packets)).1.esp_packets, 20_000);
}

#[test]
fn msrp_chunks_of_any_size_and_order_are_joined() {
    let (body, end) = (body(), body().len());
    let bind = b"MSRP bind SEND\r\nTo-Path: a\r\nFrom-Path: b\r\nMessage-ID: 0\r\nByte-Range: 1-0/0\r\n-------bind$\r\n\
                 MSRP back 200 OK\r\nTo-Path: a\r\nFrom-Path: b\r\n-------back$\r\n";
    let file = msrp("f", "application/vnd.3gpp.mcdata-file", ALERT, &[0..9, 9..ALERT.len()]);
    let chat = msrp("c", "text/plain", b"hi", &[0..1, 1..2]);
    let tiny: Vec<_> = (0..end).map(|at| at..at + 1).collect();
    for (ranges, size) in
        [(vec![0..40, 40..end], 5000), (vec![500..end, 0..300, 200..500], 7), (tiny, 1400)]
    {
        let stream = [&bind[..], &file, &msrp("m", MIXED, body, &ranges), &chat].concat();
        let (found, skipped) = records(&pcap(1, &sent(2855, &stream, size)));
        let told: Vec<_> = found
            .iter()
            .map(|record| (record.transport, record.number, record.octets() == body))
            .collect();
        assert_eq!((told, skipped), (vec![(Transport::Msrp, None, true)], Skipped::default()));
    }
    let half = pcap(1, &sent(2855, &msrp("m", MIXED, body, &[0..100, 200..end]), 1400));
    assert_eq!((codes(&half), records(&half).1.tcp_gaps), (vec!["unread-content".into()], 1));
    let wrong = msrp("m", "application/vnd.3gpp.mcdata-signalling", b"\x3F\0", &[0..1, 1..2]);
    assert_eq!(codes(&pcap(1, &sent(2855, &wrong, 1400))), ["unknown-message-type"]);
}

#[test]
fn an_upload_is_checked_and_its_file_is_not_held() {
    let file = [b"--part\r\nContent-Type: image/png\r\n\r\n", &ALERT.repeat(20_000)[..]].concat();
    let file = String::from_utf8(file).unwrap().replace("\n--part", "\n--pa").into_bytes();
    for size in [0, 3000] {
        let requests =
            [upload(&[&file[..], b"\r\n", body()].concat(), size), upload(body(), size / 100)]
                .concat();
        let capture = pcap(1, &sent(80, &requests, 1400));
        let mut parts = Vec::new();
        let held = allocation_counter::measure(|| {
            for record in
                Records::new(&capture[..], None, &Options::DEFAULT).unwrap().map(Result::unwrap)
            {
                let verdict = record.check(&Validator::default());
                parts.push((
                    verdict.is_valid(),
                    verdict.contents().parts.iter().map(|part| part.number).collect::<Vec<_>>(),
                ));
            }
        });
        assert_eq!(parts, [(true, vec![2, 3, 4, 5]), (true, vec![1, 2, 3, 4])]);
        assert!(held.bytes_max < 4 << 20, "{} octets for a file of {}", held.bytes_max, file.len());
    }
}

#[test]
fn the_parts_before_a_gap_in_an_upload_are_checked() {
    let parts = [
        &body()[..body().len() - 4],
        b"\r\nContent-Type: image/png\r\n\r\n",
        &[7; 9000],
        b"\r\n--part--",
    ]
    .concat();
    let mut packets = sent(80, &upload(&parts, 0), 1000);
    packets.remove(7);
    let summary =
        mcdata("validate - --format json", pcap(1, &packets)).expect(0).lines().pop().unwrap();
    assert_eq!(
        (&summary["summary"]["bodies"], &summary["summary"]["skipped"]["tcp_gaps"]),
        (&4.into(), &1.into())
    );
}

#[test]
fn each_protocol_refuses_what_is_past_the_limit() {
    let streams = [
        websocket_frame(0x81, true, SDS),
        msrp("m", MIXED, body(), &[0..400, 400..body().len()]),
        upload(body(), 0),
    ];
    for stream in streams {
        let findings = mcdata(
            "validate - --format json --max-message-size 600",
            pcap(1, &sent(80, &stream, 200)),
        )
        .expect(1)
        .findings();
        assert_eq!(
            findings.iter().map(|finding| &finding["code"]).collect::<Vec<_>>(),
            ["limit-exceeded"]
        );
    }
}

#[test]
fn the_media_plane_is_left_out_of_a_rewritten_capture() {
    let packets = [sent(5060, ALERT, 1400), sent(80, &upload(body(), 0), 1400)].concat();
    let run = mcdata(&format!("encrypt - --keys {KEYS}"), pcap(1, &packets)).expect(0);
    assert!(!run.text().contains("sip:bob@") && run.err.contains("is left out"));
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn damage_to_any_form_is_survived(dice in prop::collection::vec(any::<u8>(), 1..16)) {
        forms::damage_is_survived(&dice);
    }
}
