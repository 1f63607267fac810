//! One message in each form that a capture may hold it. The fuzz targets use this too.

use std::io::Read;

use mcdata_codec::input::{Record, Records, Skipped};
use mcdata_codec::{Options, Validator};

use super::traffic::{SDS, ipv4, ipv6, pcap, segment, udp};

pub fn hex(digits: &str) -> Vec<u8> {
    let digits: String = digits.split_whitespace().collect();
    (0..digits.len())
        .step_by(2)
        .map(|at| u8::from_str_radix(&digits[at..at + 2], 16).unwrap())
        .collect()
}

pub fn after(header: &str, data: &[u8]) -> Vec<u8> {
    [&hex(header), data].concat()
}

pub fn ethernet(kind: u16, data: &[u8]) -> Vec<u8> {
    after(&format!("020000000002 020000000001 {kind:04x}"), data)
}

fn on_port(port: u16, data: &[u8]) -> Vec<u8> {
    ethernet(0x0800, &ipv4(17, 0, &udp(port, data)))
}

/// A TCP connection to `port`, with its handshake. A turn is whether the server sends, and a segment.
pub fn dialogue(port: u16, turns: &[(bool, &[u8])]) -> Vec<Vec<u8>> {
    let mut sent = [1000_u32, 5000];
    let opening = [(false, 0x02, &[][..]), (true, 0x12, &[])];
    let packet = |(is_back, flags, data): (bool, u8, &[u8])| {
        let own = usize::from(is_back);
        let mut packet = segment(sent[own], flags, data);
        sent[own] += data.len() as u32 + u32::from(flags & 2 != 0);
        packet[22..24].copy_from_slice(&port.to_be_bytes());
        packet[28..32].copy_from_slice(&sent[1 - own].to_be_bytes());
        if is_back {
            packet[12..20].rotate_left(4);
            packet[20..24].rotate_left(2);
        }
        ethernet(0x0800, &packet)
    };
    opening
        .into_iter()
        .chain(turns.iter().map(|&(is_back, data)| (is_back, 0x18, data)))
        .map(packet)
        .collect()
}

/// What a client sends, in segments of `size`.
pub fn sent(port: u16, data: &[u8], size: usize) -> Vec<Vec<u8>> {
    dialogue(port, &data.chunks(size).map(|piece| (false, piece)).collect::<Vec<_>>())
}

pub fn websocket_frame(first: u8, is_masked: bool, data: &[u8]) -> Vec<u8> {
    let (bit, mask) = if is_masked { (0x80, &[0x11, 0x22, 0x33, 0x44][..]) } else { (0, &[][..]) };
    let length = match data.len() {
        short @ ..126 => vec![bit | short as u8],
        long @ ..65_536 => [&[bit | 126], &(long as u16).to_be_bytes()[..]].concat(),
        huge => [&[bit | 127], &(huge as u64).to_be_bytes()[..]].concat(),
    };
    let masked = data.iter().enumerate().map(|(at, octet)| octet ^ mask.get(at % 4).unwrap_or(&0));
    [&[first], &length[..], mask].concat().into_iter().chain(masked).collect()
}

pub const UPGRADE: [&[u8]; 2] = [
    b"GET / HTTP/1.1\r\nHost: a\r\nUpgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Protocol: sip\r\nSec-WebSocket-Version: 13\r\nSec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\n\r\n",
    b"HTTP/1.1 101 Switching Protocols\r\nUpgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Protocol: sip\r\n\r\n",
];

fn esp(protocol: u8, inner: &[u8], check: usize) -> Vec<u8> {
    let padding: Vec<u8> = (1..=(inner.len() + 2).wrapping_neg() as u8 % 4).collect();
    [
        &hex("00001001 00000001"),
        inner,
        &padding,
        &[padding.len() as u8, protocol],
        &vec![0xAA; check],
    ]
    .concat()
}

/// From 198.51.100.1:5070 to 198.51.100.2:5080, 1.5 seconds into 1970.
pub fn hep(kind: u16, payload: &[u8]) -> Vec<u8> {
    let chunks = "0000 0001 0007 02  0000 0002 0007 11  0000 0003 000a c6336401  0000 0004 000a c6336402  0000 0007 0008 13ce \
                  0000 0008 0008 13d8  0000 0009 000a 00000001  0000 000a 000a 0007a120  0000 000b 0007 01  0009 000f 0007 00";
    let chunks = after(&format!("{chunks} 0000 {kind:04x} {:04x}", 6 + payload.len()), payload);
    after(&format!("48455033 {:04x}", 6 + chunks.len()), &chunks)
}

pub fn zlib(data: &[u8]) -> Vec<u8> {
    let mut out = Vec::new();
    flate2::read::ZlibEncoder::new(data, flate2::Compression::fast())
        .read_to_end(&mut out)
        .unwrap();
    out
}

/// A name, whether tshark 4.0 reads it unaided, and a capture of `message` alone.
pub fn forms(message: &[u8]) -> Vec<(&'static str, bool, Vec<u8>)> {
    let (datagram, length) = (udp(5060, message), message.len() + 28);
    let (ip, ip6) = (ipv4(17, 0, &datagram), ipv6(17, &datagram));
    let (frame, in_tcp) = (ethernet(0x0800, &ip), segment(7, 0x18, message));
    let one = |frame: Vec<u8>| pcap(1, &[frame]);
    let in_ip = |protocol: u8, data: Vec<u8>| one(ethernet(0x0800, &ipv4(protocol, 0, &data)));
    let (whole, from_server) =
        (websocket_frame(0x81, true, message), websocket_frame(0x82, false, message));
    let pieces = [
        websocket_frame(0x01, true, &message[..5]),
        websocket_frame(0x89, true, b""),
        websocket_frame(0x80, true, &message[5..]),
    ]
    .concat();
    let upgraded = |is_back: bool, data: &[u8]| {
        pcap(1, &dialogue(80, &[(false, UPGRADE[0]), (true, UPGRADE[1]), (is_back, data)]))
    };
    let proxy = hex("0d0a0d0a000d0a515549540a 21 11 000c c0000209 c0000202 9c40 13c4");
    vec![
        ("WebSocket from a client", true, upgraded(false, &whole)),
        ("WebSocket from a server", true, upgraded(true, &from_server)),
        ("WebSocket in fragments", false, upgraded(false, &pieces)),
        ("masked WebSocket with no handshake", false, pcap(1, &sent(80, &whole, 9)[2..])),
        ("WebSocket with no handshake", false, pcap(1, &sent(80, &from_server, 500)[2..])),
        ("ESP", true, in_ip(50, esp(17, &datagram, 12))),
        ("ESP with TCP", true, in_ip(50, esp(6, &in_tcp[20..], 16))),
        ("ESP as a tunnel in UDP", true, one(on_port(4500, &esp(4, &ip, 12)))),
        ("ESP in IPv6", true, one(ethernet(0x86DD, &ipv6(50, &esp(41, &ip6, 16))))),
        ("HEP3", false, one(on_port(9060, &hep(15, message)))),
        ("compressed HEP3", false, one(on_port(9060, &hep(16, &zlib(message))))),
        ("HEP3 over TCP", false, pcap(1, &sent(9060, &hep(15, message), 100))),
        (
            "PROXY 1",
            false,
            pcap(
                1,
                &sent(
                    5060,
                    &[b"PROXY TCP4 192.0.2.9 192.0.2.2 40000 5060\r\n", message].concat(),
                    700,
                )[2..],
            ),
        ),
        ("PROXY 2", false, pcap(1, &sent(5060, &[&proxy, message].concat(), 10)[2..])),
        ("PROXY 2 in UDP", false, one(on_port(5060, &[&proxy, message].concat()))),
        (
            "an exported PDU",
            true,
            pcap(
                252,
                &[after(
                    "000c 0004 73697000 0014 0004 c0000201 0019 0004 00009c40 0000 0000",
                    message,
                )],
            ),
        ),
        ("GRE", true, in_ip(47, after("0000 0800", &ip))),
        (
            "GRE with every field",
            true,
            in_ip(47, after("b000 6558 00000000 00000007 00000001", &frame)),
        ),
        ("ERSPAN I", true, in_ip(47, after("0000 88be", &frame))),
        ("ERSPAN II", true, in_ip(47, after("1000 88be 00000001 10000001 00000000", &frame))),
        (
            "ERSPAN III",
            true,
            in_ip(
                47,
                after("1000 22eb 00000001 20000001 00000000 00000001 0400000000000000", &frame),
            ),
        ),
        ("VXLAN on 8472", false, one(on_port(8472, &after("08000000 00000100", &frame)))),
        ("Geneve", true, one(on_port(6081, &after("0100 6558 00000100 01020300", &frame)))),
        ("MPLS", true, one(ethernet(0x8847, &after("00010040 00020140", &ip6)))),
        ("an MPLS pseudowire", false, one(ethernet(0x8847, &after("00010140 00000000", &frame)))),
        (
            "PPPoE",
            true,
            one(ethernet(0x8864, &after(&format!("1100 0001 {:04x} 0021", length + 2), &ip))),
        ),
        ("PPP", true, pcap(9, &[after("ff03 0021", &ip)])),
        ("TZSP", true, one(on_port(37008, &after("01 00 0001 00 0a01ff 01", &frame)))),
        (
            "GTP-U with a sequence number",
            true,
            one(on_port(2152, &after(&format!("3aff {:04x} 00000001 00010000", length + 4), &ip))),
        ),
    ]
}

/// `body` as chunks that are these ranges of it, in this order.
pub fn msrp(
    id: &str,
    content_type: &str,
    body: &[u8],
    ranges: &[std::ops::Range<usize>],
) -> Vec<u8> {
    let chunk = |range: &std::ops::Range<usize>| {
        let head = format!(
            "MSRP t{0:04} SEND\r\nTo-Path: msrp://b:1/b;tcp\r\nFrom-Path: msrp://a:1/a;tcp\r\nMessage-ID: {id}\r\nByte-Range: {0}-*/{1}\r\nContent-Type: {content_type}\r\n\r\n",
            range.start + 1,
            body.len()
        );
        let end = format!(
            "\r\n-------t{:04}{}\r\n",
            range.start + 1,
            if range.end == body.len() { '$' } else { '+' }
        );
        [head.as_bytes(), &body[range.clone()], end.as_bytes()].concat()
    };
    ranges.iter().flat_map(chunk).collect()
}

/// A POST of a multipart whose boundary is `part`, in chunks of `size` if that is not zero.
pub fn upload(body: &[u8], size: usize) -> Vec<u8> {
    let head = |framing: String| {
        format!("POST /fd HTTP/1.1\r\nHost: a\r\nContent-Type: multipart/mixed;boundary=part\r\n{framing}\r\n\r\n").into_bytes()
    };
    if size == 0 {
        return [&head(format!("Content-Length: {}", body.len())), body].concat();
    }
    let chunks = body.chunks(size).flat_map(|chunk| {
        [format!("{:x};a=b\r\n", chunk.len()).as_bytes(), chunk, b"\r\n"].concat()
    });
    head("Transfer-Encoding: chunked".into())
        .into_iter()
        .chain(chunks)
        .chain(*b"0\r\nA: b\r\n\r\n")
        .collect()
}

pub fn records(file: &[u8]) -> (Vec<Record>, Skipped) {
    let mut records = Records::new(file, None, &Options::DEFAULT).unwrap();
    (records.by_ref().map(Result::unwrap).collect(), records.skipped())
}

/// No damage to any form makes reading or checking panic, or gives a finding a place outside its
/// record.
pub fn damage_is_survived(dice: &[u8]) {
    static FILES: std::sync::LazyLock<Vec<Vec<u8>>> = std::sync::LazyLock::new(|| {
        let body = mcdata_codec::sip::Message::parse(SDS).unwrap().body();
        let media = [
            msrp("m", "multipart/mixed;boundary=part", body, &[0..90, 90..body.len()]),
            upload(body, 0),
            upload(body, 200),
        ];
        forms(SDS)
            .into_iter()
            .map(|(.., file)| file)
            .chain(media.map(|data| pcap(1, &sent(80, &data, 300))))
            .chain([include_bytes!("../../fixtures/alert.pcap").to_vec()])
            .collect()
    });
    let Some((choice, edits)) = dice.split_first() else { return };
    let mut file = FILES[usize::from(*choice) % FILES.len()].clone();
    for &[high, low, octet] in edits.as_chunks().0.iter().take(32) {
        // Half of the edits go to the headers at the start.
        let at =
            (40 + usize::from(
                u16::from_be_bytes([high >> 1, low]) & if high & 1 == 0 { 0xFF } else { 0xFFFF },
            )) % file.len();
        file[at] = octet;
    }
    findings_lie_in_their_records(&file);
}

pub fn findings_lie_in_their_records(file: &[u8]) {
    let validator = Validator::default();
    let mut flow = mcdata_codec::flow::Flow::new(&validator);
    for record in records(file).0 {
        let verdict = record.check(&validator);
        let step = flow.follow("input", &record, &verdict);
        let across = step.breaches.iter().map(|breach| &breach.finding);
        for finding in verdict.contents().report.findings().iter().chain(across) {
            assert!(
                finding.span.as_ref().is_none_or(|span| span.end <= record.octets().len()),
                "{finding}"
            );
            record.locator(0)(finding);
        }
    }
    each_record_leaves_the_flow_once(file);
}

fn each_record_leaves_the_flow_once(file: &[u8]) {
    use mcdata_codec::flow::{Flow, RecordSummary};
    let validator = Validator::default();
    let mut flow = Flow::new(&validator).expecting_complete();
    let all = records(file).0;
    let mut followed = Vec::new();
    for record in &all {
        flow.push(
            record.clone(),
            RecordSummary::new(&"input".into(), record, &record.check(&validator)),
        );
        followed.extend(std::iter::from_fn(|| flow.pop()));
    }
    flow.finish();
    followed.extend(std::iter::from_fn(|| flow.pop()));
    followed.retain(|followed| !followed.is_overdue);
    assert!(
        followed
            .iter()
            .map(|followed| followed.record.octets())
            .eq(all.iter().map(|record| record.octets()))
    );
}
