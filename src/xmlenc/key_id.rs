//! The XPK-ID.

use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

use crate::finding::{Error, Finding, LackedKey, Rule};
use crate::support::b64;

/// An XPK-ID: the 32 bits that name a key. The top four give its purpose, 2 for a client-server
/// key and 3 for a signalling protection key. Written as eight hexadecimal digits.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct KeyId(pub u32);

named_enum! {
    /// What a key is for, as the top four bits of its ID say. Only that of a CSK is confirmed by 3GPP's text.
    #[non_exhaustive]
    pub enum Purpose {
        /// A group master key, for the payloads of a group.
        Gmk = "GMK",
        /// A private call key, for those between two users.
        Pck = "PCK",
        /// A client-server key.
        Csk = "CSK",
        /// A signalling protection key, between servers.
        Spk = "SPK",
        /// A multicast key for floor control.
        Mkfc = "MKFC",
        /// An MBMS subchannel control key.
        Mscck = "MSCCK",
        /// A multicast signalling key.
        Musik = "MuSiK",
    }
}

impl Finding {
    /// The key for lack of which something was not opened.
    pub fn missing_key(&self) -> Option<KeyId> {
        match self.lacked_key? {
            LackedKey::Named(id) => Some(KeyId(id)),
            LackedKey::Unnamed => None,
        }
    }

    /// Marks the finding as due to the lack of a `key`, which the message may not have named.
    pub(crate) fn lacking(self, key: impl Into<Option<KeyId>>) -> Self {
        let lacked = key.into().map_or(LackedKey::Unnamed, |id| LackedKey::Named(id.0));
        Self { lacked_key: Some(lacked), ..self }
    }
}

/// Tells which key opened or verified something. It holds no secret.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct UsedKey {
    pub id: KeyId,
    /// The user for whom the key was derived.
    pub user: Option<Arc<str>>,
    /// Its place among the keys of its keyring that have the same ID.
    pub rank: usize,
}

/// Some keys, each once, in the order of their first use.
#[derive(Clone, Debug, Default)]
pub(crate) struct UsedKeys(Vec<UsedKey>);

impl UsedKeys {
    pub fn add(&mut self, key: UsedKey) {
        if !self.0.contains(&key) {
            self.0.push(key);
        }
    }

    pub fn add_all(&mut self, keys: &Self) {
        for key in &keys.0 {
            self.add(key.clone());
        }
    }

    pub fn as_slice(&self) -> &[UsedKey] {
        &self.0
    }
}

impl KeyId {
    /// `None` if that is undefined.
    pub fn purpose(self) -> Option<Purpose> {
        Purpose::ALL.get(self.0 as usize >> 28).copied()
    }

    /// With its purpose, as in `CSK 2ddd5bf0`.
    pub fn named(self) -> String {
        format!("{} {self}", self.purpose().map_or("key", Purpose::as_str))
    }

    /// The ID in a `KeyName`, which is base64 of its four octets.
    pub fn from_key_name(name: &str) -> Option<Self> {
        b64::decode_array(name).map(u32::from_be_bytes).map(Self)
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
