//! Base64 as peers write it.

use base64::Engine;
use base64::alphabet;
use base64::engine::general_purpose::STANDARD;
use base64::engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig};

use super::scan;

pub fn encode(octets: &[u8]) -> String {
    // The crate's own way takes zeroed memory, which the system's allocator is slow to give.
    let mut room = [0; 256];
    let short = STANDARD.encode_slice(octets, &mut room).ok().map(|length| &room[..length]);
    short
        .and_then(|digits| str::from_utf8(digits).ok())
        .map_or_else(|| STANDARD.encode(octets), String::from)
}

/// Padded base64 of the standard alphabet, with blank space anywhere.
pub fn decode(text: &str) -> Option<Vec<u8>> {
    let packed = || {
        text.bytes()
            .filter(|&octet| !matches!(octet, b' ' | b'\t' | b'\r' | b'\n'))
            .collect::<Vec<u8>>()
    };
    STANDARD.decode(text).or_else(|_| STANDARD.decode(packed())).ok()
}

/// The same for just `N` octets. Text without blank space takes no allocation.
pub fn decode_array<const N: usize>(text: &str) -> Option<[u8; N]> {
    let mut octets = [0; N];
    match STANDARD.decode_slice(text, &mut octets) {
        Ok(length) => (length == N).then_some(octets),
        Err(_) => decode(text)?.try_into().ok(),
    }
}

/// The length of what [`decode`] returns. Text without blank space is only looked over.
#[inline]
pub fn decoded_length(text: &str) -> Option<usize> {
    // Before padding, a digit's spare bits must be zero.
    let (digits, padding): (&[u8], usize) = match text.as_bytes() {
        [digits @ .., b'A' | b'Q' | b'g' | b'w', b'=', b'='] => (digits, 2),
        [digits @ .., last, b'='] if b"AEIMQUYcgkosw048".contains(last) => (digits, 1),
        digits => (digits, 0),
    };
    if text.len().is_multiple_of(4)
        && scan::all(digits, |octet| scan::is_alphanumeric(octet) | (octet | 4 == b'/'))
    {
        return Some(text.len() / 4 * 3 - padding);
    }
    decode(text).map(|octets| octets.len())
}

/// Either alphabet, padded or not, with any trailing bits: the example in TS 33.180 needs all
/// three.
pub fn decode_loosely(text: &str) -> Option<Vec<u8>> {
    const CONFIG: GeneralPurposeConfig = GeneralPurposeConfig::new()
        .with_decode_allow_trailing_bits(true)
        .with_decode_padding_mode(DecodePaddingMode::Indifferent);
    static ENGINES: [GeneralPurpose; 2] = [
        GeneralPurpose::new(&alphabet::STANDARD, CONFIG),
        GeneralPurpose::new(&alphabet::URL_SAFE, CONFIG),
    ];
    ENGINES.iter().find_map(|engine| engine.decode(text).ok())
}
