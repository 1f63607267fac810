//! The character sets of coded text, by their numbers in IANA's registry.

use encoding_rs::Encoding;

#[rustfmt::skip]
const NAMES: &[(u16, &str)] = &[
    (3, "US-ASCII"), (4, "ISO-8859-1"), (5, "ISO-8859-2"), (6, "ISO-8859-3"), (7, "ISO-8859-4"),
    (8, "ISO-8859-5"), (9, "ISO-8859-6"), (10, "ISO-8859-7"), (11, "ISO-8859-8"), (12, "ISO-8859-9"),
    (13, "ISO-8859-10"), (17, "Shift_JIS"), (18, "EUC-JP"), (38, "EUC-KR"), (39, "ISO-2022-JP"),
    (106, "UTF-8"), (109, "ISO-8859-13"), (110, "ISO-8859-14"), (111, "ISO-8859-15"), (112, "ISO-8859-16"),
    (113, "GBK"), (114, "GB18030"), (1000, "ISO-10646-UCS-2"), (1013, "UTF-16BE"), (1014, "UTF-16LE"),
    (1015, "UTF-16"), (2025, "GB2312"), (2026, "Big5"), (2084, "KOI8-R"), (2088, "KOI8-U"),
    (2250, "windows-1250"), (2251, "windows-1251"), (2252, "windows-1252"), (2253, "windows-1253"),
    (2254, "windows-1254"), (2255, "windows-1255"), (2256, "windows-1256"), (2257, "windows-1257"),
    (2258, "windows-1258"),
];

/// The name of the character set, and the text. `None` if the one is not known, or the other not in it.
pub fn decode(number: u16, octets: &[u8]) -> Option<(&'static str, String)> {
    let &(_, name) = NAMES.iter().find(|(known, _)| *known == number)?;
    // Without a byte-order mark these two are big-endian (RFC 2781 4.3), unlike in a browser.
    let (encoding, mark) = match number {
        1000 | 1015 => Encoding::for_bom(octets).unwrap_or((encoding_rs::UTF_16BE, 0)),
        _ => (Encoding::for_label(name.as_bytes())?, 0),
    };
    Some((
        name,
        encoding.decode_without_bom_handling_and_without_replacement(&octets[mark..])?.into(),
    ))
}
