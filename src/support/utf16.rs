//! UTF-16, in which some editors and shells save text.

use std::char::DecodeUtf16Error;

/// The order of the octets in UTF-16.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Utf16 {
    /// The low octet first.
    LittleEndian,
    /// The high octet first.
    BigEndian,
}

impl Utf16 {
    /// The order of a text that opens with `start`, if its byte-order mark or its first letters show
    /// it to be UTF-16 (XML 1.0, appendix F).
    #[inline]
    pub fn of(start: &[u8]) -> Option<Self> {
        match start {
            [0xFF, 0xFE, ..] | [b'<', 0, ..] | [b'\t'..=b'~', 0, b'\t'..=b'~', 0, ..] => {
                Some(Self::LittleEndian)
            }
            [0xFE, 0xFF, ..] | [0, b'<', ..] | [0, b'\t'..=b'~', 0, b'\t'..=b'~', ..] => {
                Some(Self::BigEndian)
            }
            _ => None,
        }
    }

    /// The characters of `octets`. An odd octet at the end is left out.
    pub fn chars(self, octets: &[u8]) -> impl Iterator<Item = Result<char, DecodeUtf16Error>> {
        let unit = if self == Self::BigEndian { u16::from_be_bytes } else { u16::from_le_bytes };
        char::decode_utf16(octets.as_chunks::<2>().0.iter().copied().map(unit))
    }

    pub(crate) fn octets(self, text: &str) -> impl Iterator<Item = u8> {
        text.encode_utf16().flat_map(if self == Self::BigEndian {
            u16::to_be_bytes
        } else {
            u16::to_le_bytes
        })
    }
}
