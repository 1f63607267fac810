//! Links and tunnels. Each is a row of a table: what it is known by, and how to peel it off.

/// What is inside a layer.
#[derive(Clone, Copy)]
pub enum Inner<'p> {
    /// By its LINKTYPE number.
    Link(i32, &'p [u8]),
    EtherType(u16, &'p [u8]),
    Ip(&'p [u8]),
    /// By its IP protocol number.
    Protocol(u8, &'p [u8]),
    /// The layer's own signalling.
    Nothing,
}

/// `None` if the layer is cut or malformed.
pub type Peel = for<'p> fn(&'p [u8]) -> Option<Inner<'p>>;

const ETHERNET: i32 = 1;

/// By the LINKTYPE numbers of tcpdump.org.
pub const LINKS: &[(&[i32], Peel)] = &[
    (&[ETHERNET], |data| typed(data, 12, 14)),
    // Linux cooked, versions 1 and 2.
    (&[113], |data| typed(data, 14, 16)),
    (&[276], |data| typed(data, 0, 20)),
    (&[12, 14, 101, 228, 229], |data| Some(Inner::Ip(data))),
    // Loopback.
    (&[0, 108], |data| data.get(4..).map(Inner::Ip)),
    (&[9, 50], ppp),
    (&[51], pppoe),
    // Cisco HDLC.
    (&[104], |data| typed(data, 2, 4)),
];

pub const ETHER_TYPES: &[(&[u16], Peel)] = &[
    (&[0x0800, 0x86DD], |data| Some(Inner::Ip(data))),
    // VLAN tags.
    (&[0x8100, 0x88A8, 0x9100], |data| typed(data, 2, 4)),
    (&[0x8847, 0x8848], mpls),
    (&[0x8864], pppoe),
    (&[0x880B], ppp),
    // Bridged Ethernet (RFC 1701).
    (&[0x6558], |data| Some(Inner::Link(ETHERNET, data))),
    // ERSPAN II and III (draft-foschiano-erspan). The latter may have a subheader.
    (&[0x88BE], |data| Some(Inner::Link(ETHERNET, data.get(8..)?))),
    (&[0x22EB], |data| {
        let inner = data.get(12 + 8 * usize::from(data.get(11)? & 1)..)?;
        Some(if data[10] >> 2 & 0x1F == 2 {
            Inner::Ip(inner)
        } else {
            Inner::Link(ETHERNET, inner)
        })
    }),
    // ARP, RARP, wake-on-LAN, flow control, slow protocols, PPPoE discovery, EAPOL, LLDP, PTP, CFM
    // and loopback tests carry no IP.
    (
        &[0x0806, 0x8035, 0x0842, 0x8808, 0x8809, 0x8863, 0x888E, 0x88CC, 0x88F7, 0x8902, 0x9000],
        |_| Some(Inner::Nothing),
    ),
];

/// By IP protocol number.
pub const PROTOCOLS: &[(&[u8], Peel)] = &[
    (&[4, 41], |data| Some(Inner::Ip(data))),
    (&[47], gre),
    (&[137], mpls),
    // An ICMP error quotes a packet that the capture has too.
    (&[1, 58], |_| Some(Inner::Nothing)),
];

/// By either UDP port. Here `None` means that the port is used for something else.
pub const PORTS: &[(&[u16], Peel)] = &[
    (&[2152], gtp_u),
    // VXLAN (RFC 7348), also on the port that Linux gave it first.
    (&[4789, 8472], |data| {
        data.get(8..).filter(|_| data[0] & 0x08 != 0).map(|inner| Inner::Link(ETHERNET, inner))
    }),
    // Geneve (RFC 8926 3.4).
    (&[6081], |data| {
        typed(data, 2, 8 + 4 * usize::from(*data.first().filter(|&&first| first < 0x40)?))
    }),
    (&[37008], tzsp),
    // ESP (RFC 3948), but for key exchange and keep-alives.
    (&[4500], |data| {
        Some(if word(data, 0)? | word(data, 2)? == 0 {
            Inner::Nothing
        } else {
            Inner::Protocol(50, data)
        })
    }),
];

/// The peeling of the row that has `key`.
pub fn row<K: PartialEq>(table: &[(&[K], Peel)], key: K) -> Option<Peel> {
    table.iter().find(|(keys, _)| keys.contains(&key)).map(|&(_, peel)| peel)
}

pub fn word(data: &[u8], at: usize) -> Option<u16> {
    data.get(at..)?.first_chunk().copied().map(u16::from_be_bytes)
}

/// A header of `length` octets with an EtherType `at`. A smaller number there opens IEEE 802.2, which
/// carries IP only under SNAP (RFC 1042).
fn typed(data: &[u8], at: usize, length: usize) -> Option<Inner<'_>> {
    Some(match (word(data, at)?, data.get(length..)?) {
        (..0x600, [0xAA, 0xAA, 3, 0, 0, 0, high, low, inner @ ..]) => {
            Inner::EtherType(u16::from_be_bytes([*high, *low]), inner)
        }
        (..0x600, _) => Inner::Nothing,
        (kind, inner) => Inner::EtherType(kind, inner),
    })
}

/// RFC 1661 2, with or without the address and control of RFC 1662.
fn ppp(data: &[u8]) -> Option<Inner<'_>> {
    Some(match data.strip_prefix(b"\xFF\x03").unwrap_or(data) {
        [0, 0x21 | 0x57, inner @ ..] | [0x21 | 0x57, inner @ ..] => Inner::Ip(inner),
        [2, 0x81, inner @ ..] => Inner::EtherType(0x8847, inner),
        _ => Inner::Nothing,
    })
}

/// RFC 2516 4.
fn pppoe(data: &[u8]) -> Option<Inner<'_>> {
    if *data.get(1)? == 0 { ppp(data.get(6..)?) } else { Some(Inner::Nothing) }
}

/// RFC 3032 2.1. Nothing names what is under the labels, so its first digit must tell (RFC 4385 2).
fn mpls(data: &[u8]) -> Option<Inner<'_>> {
    let labels = data.as_chunks::<4>().0.iter().position(|label| label[2] & 1 == 1)? + 1;
    let inner = &data[4 * labels..];
    let is_bridged =
        |at: usize| word(inner, at + 12).is_some_and(|kind| row(ETHER_TYPES, kind).is_some());
    let is_ip = |length: Option<u16>, more: usize| {
        length.is_some_and(|length| usize::from(length) + more <= inner.len() && length >= 8)
    };
    Some(match inner.first()? >> 4 {
        4 if is_ip(word(inner, 2), 0) || !is_bridged(0) => Inner::Ip(inner),
        6 if is_ip(word(inner, 4), 40) || !is_bridged(0) => Inner::Ip(inner),
        0 if is_bridged(4) => Inner::Link(ETHERNET, &inner[4..]),
        _ if is_bridged(0) => Inner::Link(ETHERNET, inner),
        _ => Inner::EtherType(0, inner),
    })
}

/// RFC 2784 and RFC 2890; with an acknowledgment number, RFC 2637 4.1.
fn gre(data: &[u8]) -> Option<Inner<'_>> {
    const SEQUENCE: u16 = 0x1000;
    let flags = word(data, 0)?;
    let length = 4 + 4 * (flags & (0x8000 | 0x2000 | SEQUENCE | 0x0080)).count_ones() as usize;
    match word(data, 2)? {
        // ERSPAN I has no header.
        0x88BE if flags & SEQUENCE == 0 => Some(Inner::Link(ETHERNET, data.get(length..)?)),
        _ => typed(data, 2, length),
    }
}

/// A G-PDU, with any optional fields and extension headers (TS 29.281 5.1, 5.2).
fn gtp_u(data: &[u8]) -> Option<Inner<'_>> {
    const ANY_OPTION: u8 = 0x07;
    const EXTENSION: u8 = 0x04;
    let [flags @ 0x20..=0x3F, 0xFF, ..] = *data else { return None };
    let mut end = if flags & ANY_OPTION == 0 { 8 } else { 12 };
    while flags & EXTENSION != 0 && *data.get(end - 1)? != 0 {
        end += 4 * usize::from(*data.get(end).filter(|&&length| length > 0)?);
    }
    let inner = data.get(end..)?;
    Some(if matches!(inner.first()? >> 4, 4 | 6) {
        Inner::Ip(inner)
    } else {
        Inner::Link(ETHERNET, inner)
    })
}

/// The TaZmen Sniffer Protocol, which has no standard: a version, a type, the link, and tags of
/// which 0 is padding and 1 the last.
fn tzsp(data: &[u8]) -> Option<Inner<'_>> {
    let mut tags =
        data.strip_prefix(b"\x01").and_then(|rest| rest.get(1..)?.strip_prefix(b"\0\x01"))?;
    loop {
        tags = match tags {
            [1] => return Some(Inner::Nothing),
            [1, inner @ ..] => return Some(Inner::Link(ETHERNET, inner)),
            [0, rest @ ..] => rest,
            _ => tags.get(2 + usize::from(*tags.get(1)?)..)?,
        };
    }
}

/// What ESP holds if its cipher is NULL (RFC 4303 2, RFC 2410). Nothing in a packet says so, or how
/// long its check value is: each length is tried, as in RFC 5879, until the trailer and the inner
/// header make sense. A real cipher passes less than once in ten million packets.
pub fn clear_esp(data: &[u8]) -> Option<Inner<'_>> {
    // With GMAC an IV comes first (RFC 4543).
    [(0, 12), (0, 16), (0, 24), (0, 32), (8, 16), (0, 0)].into_iter().find_map(
        |(iv, check): (usize, usize)| {
            let [padded @ .., count, protocol] =
                data.get(8 + iv..data.len().checked_sub(check)?)?
            else {
                return None;
            };
            let (inner, padding) = padded.split_at(padded.len().checked_sub((*count).into())?);
            let is_counted = padding.iter().copied().eq((1..=u8::MAX).take(padding.len()));
            let has_length = |at: usize, more: usize| {
                word(inner, at).is_some_and(|length| usize::from(length) + more == inner.len())
            };
            let fits = match (protocol, inner) {
                (17, _) => has_length(4, 0),
                (4, [0x45..=0x4F, ..]) => has_length(2, 0),
                (41, [0x60..=0x6F, ..]) => has_length(4, 40),
                // A sane data offset, no reserved bits, and no urgent pointer.
                (6, _) => {
                    is_counted
                        && word(inner, 18) == Some(0)
                        && inner[12] & 0x0E == 0
                        && (20..=inner.len()).contains(&usize::from(inner[12] >> 4 << 2))
                }
                _ => false,
            };
            fits.then_some(Inner::Protocol(*protocol, inner))
        },
    )
}
