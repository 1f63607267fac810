//! Whom to blame on the wire: the sender for its framing, the capture for what it lacks.
#![allow(deprecated, reason = "what is deprecated must keep working")]

mod common;

use common::traffic::{ALERT, SDS, captured, ipv4, pcap, segment, tcp, udp};
use common::{KEYS, info, mcdata, message};
use mcdata_codec::capture::{Capture, Skipped};
use mcdata_codec::info::McdataInfo;
use mcdata_codec::mime::Entity;
use mcdata_codec::sip::Message;

const FIN: u8 = 0x11;
const RST: u8 = 0x14;

/// A connection that carries `pieces`, a segment each.
fn connection(first: u32, pieces: &[&[u8]]) -> Vec<Vec<u8>> {
    let mut sequence = first;
    let segments = pieces.iter().map(|piece| {
        sequence += piece.len() as u32;
        tcp(sequence - piece.len() as u32, piece)
    });
    [tcp(first - 1, b"")].into_iter().chain(segments).collect()
}

fn with_length(octets: &[u8], line: impl Fn(usize) -> String) -> Vec<u8> {
    let (message, text) = (Message::parse(octets).unwrap(), str::from_utf8(octets).unwrap());
    let length = message.body().len();
    text.replace(&format!("Content-Length: {length}\r\n"), &line(length)).into()
}

#[test]
fn a_wrong_length_is_the_senders_fault_and_spoils_nothing_else() {
    let body = info("<anyExt><mc-org>Пожарная охрана</mc-org></anyExt>");
    let single = message("INFO", &[], &Entity::new(McdataInfo::MEDIA_TYPE, body.as_bytes()));
    let stating = |octets: &[u8], change: isize| {
        with_length(octets, |length| format!("l: {}\r\n", length as isize + change))
    };
    for (faulty, cause, in_datagrams_too) in [
        (stating(ALERT, 2), "Content-Length is", true),
        (stating(ALERT, 700), "Content-Length is", true),
        (stating(ALERT, -40), "Content-Length is", true),
        (stating(&single, -14), "it counts characters", true),
        (with_length(ALERT, |length| format!("l: {length}\r\nl: 1\r\n")), "given twice", true),
        (with_length(ALERT, |_| "l: many\r\n".into()), "no number", true),
        (with_length(ALERT, |_| String::new()), "there is no Content-Length", false),
        ([ALERT, b"\0"].concat(), "a stray octet, 0x00", false),
        ([ALERT, b"x"].concat(), "a stray octet, 0x78", false),
        (
            String::from_utf8_lossy(ALERT).replacen("MESSAGE sip:", "MESSAGE ", 1).into(),
            "no SIP start line",
            true,
        ),
    ] {
        let joined = [SDS, &faulty, SDS].concat();
        let mut captures = vec![
            connection(100, &[SDS, &faulty, SDS]),
            connection(100, &[&joined]),
            connection(100, &joined.chunks(97).collect::<Vec<_>>()),
        ];
        captures.extend(
            in_datagrams_too
                .then(|| [SDS, &faulty, SDS].map(|data| ipv4(17, 0, &udp(5060, data))).to_vec()),
        );
        for packets in captures {
            let run = mcdata("validate - --format json", pcap(101, &packets)).expect(1);
            let (findings, lines) = (run.findings(), run.lines());
            assert!(
                findings.len() == 1 && findings[0]["code"] == "bad-framing",
                "{cause}: {findings:?}"
            );
            assert!(
                findings[0]["message"].as_str().unwrap().contains(cause),
                "{cause}: {findings:?}"
            );
            assert_eq!(lines.iter().filter(|line| line["kind"] == "standalone-sds").count(), 2);
            assert!(run.err.is_empty(), "{cause}: {}", run.err);
        }
    }
}

#[test]
fn each_message_is_read_once_with_its_own_frame() {
    let (length, both) = (ALERT.len() as u32, [ALERT, ALERT].concat());
    let nth = |n: u32| tcp(100 + n * length, ALERT);
    let piece = |from: usize, to: usize| tcp(100 + from as u32, &both[from..to]);
    let fin = |n: u32| segment(100 + n * length, FIN, b"");
    let syn = || tcp(99, b"");
    for (case, packets, frames, gaps) in [
        ("reordered at the start", vec![nth(2), nth(0), nth(1)], vec![1, 2, 3], 0),
        (
            "reversed pieces",
            vec![piece(900, both.len()), piece(400, 900), piece(0, 400)],
            vec![1, 3],
            0,
        ),
        ("an early piece with a hole", vec![nth(2), nth(0)], vec![1, 2], 1),
        ("a late SYN", vec![nth(1), syn(), nth(0)], vec![1, 3], 0),
        ("a late segment", vec![syn(), nth(1), nth(2), nth(0), nth(1)], vec![2, 3, 4], 0),
        ("a hole", vec![syn(), nth(0), nth(2), nth(3)], vec![2, 3, 4], 1),
        ("a FIN after a hole", vec![syn(), nth(0), fin(2)], vec![2], 1),
        ("a FIN before its data", vec![syn(), nth(0), fin(2), nth(1)], vec![2, 4], 0),
        ("the same numbers after a FIN", vec![syn(), nth(0), fin(1), syn(), nth(0)], vec![2, 5], 0),
        ("the same numbers, other data", vec![nth(0), tcp(100, SDS)], vec![1, 2], 0),
        ("far numbers", vec![tcp(9_000_000, ALERT), nth(0), tcp(1 << 30, SDS)], vec![1, 2, 3], 0),
        ("a reason on a reset", vec![nth(0), segment(100 + length, RST, b"go away")], vec![1], 0),
        (
            "keep-alive probes",
            vec![tcp(99, b"?"), nth(0), tcp(99 + length, b"\0"), nth(1)],
            vec![2, 4],
            0,
        ),
    ] {
        let file = pcap(101, &packets);
        let mut capture = Capture::new(&file[..], &Default::default()).unwrap();
        let mut found: Vec<u64> =
            capture.by_ref().map(|message| message.unwrap().frame.number).collect();
        found.sort();
        assert_eq!(
            (found, capture.skipped().counts().map(|(count, _)| count).sum::<u64>()),
            (frames, gaps),
            "{case}"
        );
    }
}

#[test]
fn a_repeated_fragment_is_no_loss_and_joins_no_other_datagram() {
    let other = [&SDS[..SDS.len() - 20], b"X", &SDS[SDS.len() - 19..]].concat();
    let halves = |data: &[u8]| {
        [ipv4(17, 1 << 13, &udp(5060, data)[..800]), ipv4(17, 100, &udp(5060, data)[800..])]
    };
    let pieces = [halves(SDS), halves(&other)].concat();
    for (order, expected) in [
        ("0011", vec![SDS]),
        ("010", vec![SDS]),
        ("001123", vec![SDS, &other]),
        ("110032", vec![SDS, &other]),
        ("0101", vec![SDS, SDS]),
    ] {
        let packets: Vec<_> =
            order.bytes().map(|index| pieces[usize::from(index - b'0')].clone()).collect();
        assert_eq!(
            captured(&pcap(101, &packets)),
            (expected.iter().map(|data| data.to_vec()).collect(), Skipped::default()),
            "{order}"
        );
    }
}

#[test]
fn mcdata_that_a_capture_lost_is_a_warning_and_stops_protection() {
    let good = ipv4(17, 0, &udp(5060, ALERT));
    for lost in
        [good[..900].to_vec(), tcp(0, &SDS[..900]), ipv4(17, 1 << 13, &udp(5060, SDS)[..800])]
    {
        let file = pcap(101, &[good.clone(), lost]);
        assert_eq!(
            mcdata("validate - --format json", &file).expect(0).findings()[0]["code"],
            "unread-content"
        );
        mcdata("validate - --fail-on-unread", &file).expect(1);
        assert!(mcdata(&format!("encrypt - --keys {KEYS}"), &file).expect(1).out.is_empty());
    }
    mcdata("validate - --fail-on-unread", pcap(101, &[good.clone(), ipv4(50, 0, &[1; 40])]))
        .expect(1);
    mcdata("validate - --fail-on-unread", pcap(101, &[good])).expect(0);
}

#[test]
fn output_is_the_same_for_any_number_of_threads() {
    use common::exchange::{ALERT, capture, hops, log};
    let script = hops(&ALERT.replacen("uri@fire", "uri@police", 1));
    let each = |call: usize| {
        let (user, client) = (format!("u{call:04}"), format!("-{call:04}-"));
        let own = move |hop: &common::exchange::Hop| {
            hop.replace("alice", &user).replace("-7dec-", &client)
        };
        script.iter().map(move |hop| own(hop).replace("Call-ID: ", &format!("Call-ID: {call}-")))
    };
    let (all, folder) = ((0..150).flat_map(each).collect::<Vec<_>>(), tempfile::tempdir().unwrap());
    for (name, file) in [("capture", capture(&all)), ("log", log(&all))] {
        let path = folder.path().join(name);
        std::fs::write(&path, file).unwrap();
        for command in ["validate", "decode"] {
            let [one, three] = [1, 3].map(|threads| {
                common::mcdata(&format!("{command} {} --threads {threads}", path.display()), "")
            });
            assert!(one.out.len() > 50_000, "{command} {name}");
            assert!((one.status, one.out, one.err) == (three.status, three.out, three.err));
        }
    }
}

#[test]
fn threads_keep_the_order_around_long_messages_and_stop_at_a_closed_pipe() {
    let [short, long] = [1, 1 << 20].map(|length| {
        let body = info(&format!("<anyExt><mc-org>{}</mc-org></anyExt>", "x".repeat(length)));
        message("INFO", &[], &Entity::new(McdataInfo::MEDIA_TYPE, body.as_bytes()))
    });
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, [short.repeat(700), long.repeat(2)].concat().repeat(3)).unwrap();
    let validate = format!("validate {} --format json --threads", file.path().display());
    let [one, four] = [1, 4].map(|threads| mcdata(&format!("{validate} {threads}"), ""));
    assert!(one.lines().len() >= 3 * 702);
    assert!((one.status, one.out, one.err) == (four.status, four.out, four.err));

    for command in ["validate --format json", "decode"] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut child = std::process::Command::new(env!("CARGO_BIN_EXE_mcdata"));
        child.args(command.split(' ')).arg(file.path()).args(["--threads", "4"]).stdout(writer);
        let done = child.output().unwrap();
        assert_eq!((done.status.code(), done.stderr), (Some(0), Vec::new()), "{command}");
    }
}
