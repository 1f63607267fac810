//! `Content-Transfer-Encoding` and `Content-Encoding`, undone and done again.

#[cfg(feature = "gzip")]
use {
    flate2::Compression,
    flate2::read::{
        DeflateDecoder, DeflateEncoder, GzEncoder, MultiGzDecoder, ZlibDecoder, ZlibEncoder,
    },
    std::io::Read,
};

use crate::finding::{Error, Rule, clip};
use crate::limits::Limits;
use crate::support::b64;

#[derive(Clone, Copy)]
pub enum Encoding {
    Base64,
    #[cfg(feature = "gzip")]
    Gzip,
    /// In zlib's wrapper or, as some peers send it, without (RFC 9110 8.4.1.2).
    #[cfg(feature = "gzip")]
    Deflate,
    /// XML in ISO-8859-1 that does not say so itself.
    Latin1,
}

impl Encoding {
    /// How many one body may have.
    pub const MOST: usize = 8;

    pub fn is_binary(self) -> bool {
        !matches!(self, Self::Base64 | Self::Latin1)
    }

    /// `None` for the names that stand for no encoding.
    pub fn named(name: &str) -> Result<Option<Self>, Error> {
        match name {
            "" | "binary" | "7bit" | "8bit" | "identity" => Ok(None),
            "base64" => Ok(Some(Self::Base64)),
            #[cfg(feature = "gzip")]
            "gzip" | "x-gzip" => Ok(Some(Self::Gzip)),
            #[cfg(feature = "gzip")]
            "deflate" => Ok(Some(Self::Deflate)),
            _ => Err(Error::new(
                Rule::BadContentEncoding,
                format!("the encoding {:?} is not supported", clip(name)),
            )),
        }
    }

    /// Fails if the result has more than `room` octets.
    pub fn decode(self, octets: &[u8], room: usize, limits: &Limits) -> Result<Vec<u8>, Error> {
        let decoded = match self {
            Self::Base64 => str::from_utf8(octets)
                .ok()
                .and_then(b64::decode)
                .ok_or("the content is not base64".to_owned()),
            Self::Latin1 => {
                Ok(octets.iter().map(|&octet| char::from(octet)).collect::<String>().into())
            }
            #[cfg(feature = "gzip")]
            Self::Gzip => inflate(MultiGzDecoder::new(octets), room, "gzip"),
            #[cfg(feature = "gzip")]
            Self::Deflate if is_zlib(octets) => inflate(ZlibDecoder::new(octets), room, "deflate"),
            #[cfg(feature = "gzip")]
            Self::Deflate => inflate(DeflateDecoder::new(octets), room, "deflate"),
        };
        match decoded.map_err(|why| Error::new(Rule::BadContentEncoding, why))? {
            decoded if decoded.len() > room => {
                Err(Limits::exceeded("octets of decoded content in a message", limits.message_size)
                    .into())
            }
            decoded => Ok(decoded),
        }
    }

    /// Encodes `octets`, laid out like the `earlier` encoding.
    pub fn encode(self, octets: &[u8], earlier: &[u8]) -> Vec<u8> {
        match self {
            Self::Base64 => {
                let (text, tail) = earlier.split_at(earlier.trim_ascii_end().len());
                let width = text
                    .iter()
                    .position(u8::is_ascii_whitespace)
                    .filter(|&width| width > 0)
                    .unwrap_or(usize::MAX);
                let line_end: &[u8] = if text.contains(&b'\r') { b"\r\n" } else { b"\n" };
                let encoded = b64::encode(octets);
                [&encoded.as_bytes().chunks(width).collect::<Vec<&[u8]>>().join(line_end), tail]
                    .concat()
            }
            Self::Latin1 => {
                let narrow = |c: char| {
                    u8::try_from(c).map_or_else(
                        |_| format!("&#{};", u32::from(c)).into_bytes(),
                        |octet| vec![octet],
                    )
                };
                String::from_utf8_lossy(octets).chars().flat_map(narrow).collect()
            }
            #[cfg(feature = "gzip")]
            Self::Gzip => deflate(GzEncoder::new(octets, Compression::default())),
            #[cfg(feature = "gzip")]
            Self::Deflate if is_zlib(earlier) => {
                deflate(ZlibEncoder::new(octets, Compression::default()))
            }
            #[cfg(feature = "gzip")]
            Self::Deflate => deflate(DeflateEncoder::new(octets, Compression::default())),
        }
    }
}

/// RFC 1950 2.2.
#[cfg(feature = "gzip")]
fn is_zlib(octets: &[u8]) -> bool {
    octets
        .first_chunk()
        .is_some_and(|&start| start[0] & 0x8F == 8 && u16::from_be_bytes(start).is_multiple_of(31))
}

#[cfg(feature = "gzip")]
fn inflate(decoder: impl Read, room: usize, name: &str) -> Result<Vec<u8>, String> {
    let mut decoded: Vec<u8> = Vec::new();
    let read = decoder.take((room as u64).saturating_add(1)).read_to_end(&mut decoded);
    read.map(|_| decoded).map_err(|error| format!("the content is not {name}: {error}"))
}

#[cfg(feature = "gzip")]
fn deflate(encoder: impl Read) -> Vec<u8> {
    // Reading from a slice into a vector cannot fail.
    inflate(encoder, usize::MAX, "").unwrap_or_default()
}
