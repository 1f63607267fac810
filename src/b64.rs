//! Base64 as peers write it.

use base64::Engine;
use base64::alphabet;
use base64::engine::general_purpose::STANDARD;
use base64::engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig};

use crate::xml::chars::is_space;

pub fn encode(octets: &[u8]) -> String {
    STANDARD.encode(octets)
}

/// Padded base64 of the standard alphabet, with blank space anywhere.
pub fn decode(text: &str) -> Option<Vec<u8>> {
    let packed = || text.bytes().filter(|&octet| !is_space(octet)).collect::<Vec<u8>>();
    STANDARD.decode(text).or_else(|_| STANDARD.decode(packed())).ok()
}

/// The length of what [`decode`] returns, without allocating for short text.
#[inline]
pub fn decoded_length(text: &str) -> Option<usize> {
    STANDARD
        .decode_slice(text, &mut [0; 192])
        .ok()
        .or_else(|| decode(text).map(|octets| octets.len()))
}

/// Either alphabet, padded or not, with any trailing bits: the example in TS 33.180 needs all three.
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
