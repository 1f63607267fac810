//! `Content-Transfer-Encoding` and `Content-Encoding`, undone and done again.

use crate::finding::{Error, Rule, clip};
use crate::limits::Limits;
use crate::support::b64;

#[derive(Clone, Copy)]
pub enum Encoding {
    Base64,
    #[cfg(feature = "gzip")]
    Gzip,
}

impl Encoding {
    /// How many one body may have.
    pub const MOST: usize = 8;

    pub fn is_binary(self) -> bool {
        !matches!(self, Self::Base64)
    }

    /// `None` for the names that stand for no encoding.
    pub fn named(name: &str) -> Result<Option<Self>, Error> {
        match name {
            "" | "binary" | "7bit" | "8bit" | "identity" => Ok(None),
            "base64" => Ok(Some(Self::Base64)),
            #[cfg(feature = "gzip")]
            "gzip" | "x-gzip" => Ok(Some(Self::Gzip)),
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
            #[cfg(feature = "gzip")]
            Self::Gzip => {
                use std::io::Read;
                let mut decoded: Vec<u8> = Vec::new();
                let read = flate2::read::MultiGzDecoder::new(octets)
                    .take((room as u64).saturating_add(1))
                    .read_to_end(&mut decoded);
                read.map(|_| decoded).map_err(|error| format!("the content is not gzip: {error}"))
            }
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
            #[cfg(feature = "gzip")]
            Self::Gzip => {
                use std::io::Read;
                let mut encoded: Vec<u8> = Vec::new();
                // Reading from a slice into a vector cannot fail.
                let _ = flate2::read::GzEncoder::new(octets, flate2::Compression::default())
                    .read_to_end(&mut encoded);
                encoded
            }
        }
    }
}
