//! SIP out of pcap and pcapng.
#![allow(deprecated, reason = "what is deprecated must keep working")]

mod common;

use common::forms::after;
use common::mutate::{damaged, seeded};
use common::traffic::{self, ALERT, SDS, captured, ipv4, ipv6, pcap, tcp, udp};
use common::{KEYS, fixture, hex, mcdata};
use mcdata_codec::capture::Skipped;
use proptest::prelude::*;

#[test]
fn every_link_and_tunnel_is_read() {
    let (datagram, addresses) = (udp(6123, SDS), "00".repeat(12));
    let inner = ipv4(17, 0, &datagram);
    let fragment = |header: &str, data: &[u8]| ipv6(44, &after(header, data));
    for (link, packets) in [
        (1, vec![[after(&format!("{addresses} 0800"), &inner), vec![0; 4]].concat()]),
        (1, vec![after(&format!("{addresses} 88a8 0001 8100 0002 86dd"), &ipv6(17, &datagram))]),
        (113, vec![after(&format!("{addresses} 0000 0800"), &inner)]),
        (276, vec![after(&format!("0800 {addresses} 000000000000"), &inner)]),
        (0, vec![after("02000000", &inner)]),
        (101, vec![ipv4(4, 0, &inner)]),
        (229, vec![ipv6(41, &ipv6(17, &datagram))]),
        (
            101,
            vec![
                fragment("1100 0320 00000007", &datagram[800..]),
                fragment("1100 0001 00000007", &datagram[..800]),
            ],
        ),
        (101, vec![ipv4(17, 0, &udp(2152, &after("30ff 0000 00000001", &inner)))]),
        (
            101,
            vec![ipv4(
                17,
                0,
                &udp(2152, &after("34ff 0000 00000001 000000 85 01 1009 00", &inner)),
            )],
        ),
        (
            101,
            vec![ipv4(
                17,
                0,
                &udp(4789, &after(&format!("08000000 00000100 {addresses} 0800"), &inner)),
            )],
        ),
    ] {
        assert_eq!(
            captured(&pcap(link, &packets)),
            (vec![SDS.to_vec()], Skipped::default()),
            "{:02x?}",
            &packets[0][..40]
        );
    }
}

#[test]
fn pcapng_is_read_with_its_time_resolution() {
    let block = |kind: u32, body: Vec<u8>| {
        let length = (12 + body.len().next_multiple_of(4) as u32).to_le_bytes();
        [&kind.to_le_bytes()[..], &length, &body, &[0; 3][..body.len().wrapping_neg() % 4], &length]
            .concat()
    };
    let (packet, nanoseconds) = (ipv4(17, 0, &udp(5060, ALERT)), 1_769_860_800_250_000_000_u64);
    let head = [
        0,
        (nanoseconds >> 32) as u32,
        nanoseconds as u32,
        packet.len() as u32,
        packet.len() as u32,
    ]
    .map(u32::to_le_bytes)
    .concat();
    let file = [
        block(0x0A0D_0D0A, hex("4d3c2b1a 0100 0000 ffffffffffffffff")),
        block(1, hex("6500 0000 00000400 0900 0100 09000000 00000000")),
        block(6, [head, packet].concat()),
    ];
    let line = mcdata("validate - --format json", file.concat()).expect(0).lines().remove(0);
    let told = ["frame", "time", "from", "to", "call_id"].map(|key| line[key].to_string());
    assert_eq!(
        told.join(" "),
        r#"1 "2026-01-31T12:00:00.250000Z" "192.0.2.1:5060" "192.0.2.2:5060" "1@192.0.2.1""#
    );
}

#[test]
fn unusual_pcapng_blocks_are_numbered_and_read() {
    let lines = mcdata("validate - --format json", traffic::unusual_pcapng()).expect(0).lines();
    let messages = lines.iter().filter(|line| line.get("kind").is_some());
    let told: Vec<String> =
        messages.map(|line| format!("{} {}", line["frame"], line["time"])).collect();
    assert_eq!(told, [3, 4].map(|frame| format!("{frame} \"1970-01-01T01:00:00.000000Z\"")));
}

#[test]
fn a_datagram_with_a_malformed_start_line_is_counted() {
    let packets = [&b"MESSAGE  sip:a SIP/2.0\r\n\r\n"[..], b"sip/2.0 20 OK\r\n\r\n", b"no matter"];
    let (messages, skipped) =
        captured(&pcap(101, &packets.map(|data| ipv4(17, 0, &udp(5060, data)))));
    assert_eq!((messages.len(), skipped.cut_packets), (0, 2));
}

#[test]
fn the_error_of_a_read_reaches_the_caller() {
    use std::io::Read;
    let file = pcap(101, &vec![ipv4(17, 0, &udp(5060, ALERT)); 9]);
    let broken = file.chain(flate2::read::GzDecoder::new(&b"this is not gzip"[..]));
    let capture = mcdata_codec::capture::Capture::new(broken, &Default::default()).unwrap();
    let results: Vec<_> = capture.map(|message| message.map_err(|error| error.kind())).collect();
    assert_eq!((results.len(), &results[9]), (10, &Err(std::io::ErrorKind::InvalidInput)));
}

#[test]
fn tcp_goes_on_past_what_is_missing_and_counts_it() {
    let stream = [ALERT, SDS, ALERT].concat();
    let piece = |from: usize, to: usize| tcp(from as u32, &stream[from..to]);
    let (second, end) = (ALERT.len(), stream.len());
    for (packets, messages, gaps) in [
        (vec![piece(100, end)], vec![SDS, ALERT], 1),
        (vec![piece(100, 200), piece(0, 100), piece(200, end)], vec![ALERT, SDS, ALERT], 0),
        (vec![piece(second, end), piece(0, second)], vec![SDS, ALERT, ALERT], 0),
        (vec![piece(0, second + 700), piece(second + 800, end)], vec![ALERT, ALERT], 1),
        (vec![piece(0, second), piece(second + SDS.len(), end)], vec![ALERT, ALERT], 1),
        (vec![piece(0, end - 1)], vec![ALERT, SDS], 1),
        (vec![piece(0, second), tcp(9000, b""), tcp(9001, SDS)], vec![ALERT, SDS], 0),
        (vec![tcp(0, b"GET / HTTP/1.1\r\n\r\n"), tcp(500, b"more")], vec![], 0),
    ] {
        let (found, skipped) = captured(&pcap(101, &packets));
        assert_eq!(
            (found.iter().map(Vec::len).collect::<Vec<_>>(), skipped.tcp_gaps),
            (messages.iter().map(|m| m.len()).collect(), gaps)
        );
    }
}

#[test]
fn what_cannot_be_read_is_in_the_summary() {
    let good = ipv4(17, 0, &udp(5060, ALERT));
    let packets = [
        good.clone(),
        good[..200].to_vec(),
        ipv4(17, 1 << 13, &[0; 8]),
        tcp(1, &hex("16 0303 0001 00")),
        ipv4(50, 0, &[1; 9]),
        ipv4(132, 0, b"SIP/2.0 200 OK\r\n"),
        good,
    ];
    let file = pcap(101, &packets);
    let run = mcdata("validate - --format json", &file[..file.len() - 1]).expect(0);
    let expected = r#"{"cut_packets":2,"incomplete_datagrams":1,"tcp_gaps":0,"tls_packets":1,"esp_packets":1,"unsupported_packets":1}"#;
    assert_eq!(run.lines().last().unwrap()["summary"]["skipped"].to_string(), expected);
    assert!(run.err.contains("TLS packets: 1"));
}

#[test]
fn reassembly_state_is_bounded() {
    let unfinished = |n: u32| {
        let mut packet =
            if n.is_multiple_of(2) { tcp(0, &SDS[..1200]) } else { ipv4(17, 1 << 13, &[0; 1200]) };
        packet[12..16].copy_from_slice(&n.to_be_bytes());
        packet
    };
    let file = pcap(101, &(0..80_000).map(unfinished).collect::<Vec<_>>());
    let mut skipped = Skipped::default();
    let held = allocation_counter::measure(|| skipped = captured(&file).1).bytes_max;
    assert!(held < 48 << 20, "{held} octets for a file of {}", file.len());
    assert_eq!((skipped.tcp_gaps, skipped.incomplete_datagrams), (40_000, 40_000));
}

#[test]
fn a_capture_is_rewritten_as_its_mcdata_messages() {
    let text = mcdata(&format!("encrypt fixtures/capture.pcap --keys {KEYS}"), "").expect(0);
    assert_eq!(
        (text.text().matches("SIP/2.0\r\n").count(), text.text().contains("SIP/2.0 200")),
        (3, false)
    );
    assert!(
        mcdata(&format!("decrypt - --keys {KEYS}"), text.out)
            .expect(0)
            .out
            .starts_with(&[ALERT, b"\r\n", SDS].concat())
    );
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn reassembly_restores_the_messages(dice in prop::collection::vec(any::<u8>(), 0..200)) {
        traffic::reassembly_restores(&dice);
    }

    #[test]
    fn a_damaged_capture_yields_only_messages(file in damaged(fixture("capture.pcap"))) {
        traffic::captures_yield_messages(&file);
    }
}
