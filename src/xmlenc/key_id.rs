//! The XPK-ID.

use std::fmt;
use std::str::FromStr;

use crate::finding::{Error, Rule};
use crate::support::b64;

/// An XPK-ID: the 32 bits that name a key. The top four give its purpose, 2 for a client-server
/// key and 3 for a signalling protection key. Written as eight hexadecimal digits.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct KeyId(pub u32);

impl KeyId {
    /// The ID in a `KeyName`, which is base64 of its four octets.
    pub fn from_key_name(name: &str) -> Option<Self> {
        Self::from_octets(&b64::decode(name)?)
    }

    /// The ID as a `KeyName`.
    pub fn to_key_name(self) -> String {
        b64::encode(&self.0.to_be_bytes())
    }

    pub(crate) fn from_octets(octets: &[u8]) -> Option<Self> {
        Some(Self(u32::from_be_bytes(octets.try_into().ok()?)))
    }
}

impl FromStr for KeyId {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let mut octets = [0; 4];
        match crate::support::hex::decode_into(text, &mut octets) {
            Some(()) => Ok(Self(u32::from_be_bytes(octets))),
            None => Err(Error::new(Rule::BadKey, "an XPK-ID is eight hexadecimal digits")),
        }
    }
}

impl fmt::Display for KeyId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:08x}", self.0)
    }
}

impl fmt::Debug for KeyId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "KeyId({self})")
    }
}
