//! The keys that a receiver has.

use std::collections::BTreeMap;

use super::{Key, KeyId};

/// The XPKs by their IDs and, apart from those, the keys of payloads.
#[derive(Clone, Debug, Default)]
pub struct Keyring {
    xpks: BTreeMap<KeyId, Key>,
    payload_keys: BTreeMap<KeyId, Key>,
}

impl Keyring {
    /// Adds `key`, and returns the one that had its ID.
    pub fn insert(&mut self, key: Key) -> Option<Key> {
        self.xpks.insert(key.id(), key)
    }

    /// Takes out the key with this ID.
    pub fn remove(&mut self, id: KeyId) -> Option<Key> {
        self.xpks.remove(&id)
    }

    /// The key with this ID.
    pub fn get(&self, id: KeyId) -> Option<&Key> {
        self.xpks.get(&id)
    }

    /// The keys, in the order of their IDs.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &Key> {
        self.xpks.values()
    }

    /// Adds a GMK or a PCK, and returns the one that had its ID. It opens binary messages, and no XML.
    pub fn insert_payload_key(&mut self, key: Key) -> Option<Key> {
        self.payload_keys.insert(key.id(), key)
    }

    /// Those keys, in the order of their IDs.
    pub fn payload_keys(&self) -> impl ExactSizeIterator<Item = &Key> {
        self.payload_keys.values()
    }

    /// The key that a binary message names, of the usual sort if both have that ID.
    pub(crate) fn for_message(&self, id: KeyId, is_payload: bool) -> Option<&Key> {
        let (xpk, payload_key) = (self.xpks.get(&id), self.payload_keys.get(&id));
        if is_payload { payload_key.or(xpk) } else { xpk.or(payload_key) }
    }

    /// The key that a cipher or a signature names or, if it names none, the only one.
    pub(crate) fn pick(&self, id: Option<KeyId>) -> Result<&Key, String> {
        match id {
            Some(id) => self.get(id).ok_or_else(|| format!("there is no {}", id.named())),
            None => {
                let only = self.iter().next().filter(|_| self.xpks.len() == 1);
                only.ok_or_else(|| {
                    format!("it names no key, and there are {} to choose from", self.xpks.len())
                })
            }
        }
    }
}

impl FromIterator<Key> for Keyring {
    fn from_iter<I: IntoIterator<Item = Key>>(keys: I) -> Self {
        Self {
            xpks: keys.into_iter().map(|key| (key.id(), key)).collect(),
            payload_keys: BTreeMap::new(),
        }
    }
}

impl From<Key> for Keyring {
    fn from(key: Key) -> Self {
        Self::from_iter([key])
    }
}
