//! The keys that a receiver has.

use std::collections::BTreeMap;

use super::{Key, KeyId, UsedKey};
use crate::finding::Finding;

/// The XPKs by their IDs and, apart from those, the keys of payloads.
///
/// Clients choose the IDs of their own keys, so two keys can have one ID. A keyring that is collected
/// from keys, or [appended](Self::append) to, keeps both and tries each. [`insert`](Self::insert)
/// replaces instead.
#[derive(Clone, Debug, Default)]
pub struct Keyring {
    xpks: KeysById,
    payload_keys: KeysById,
}

/// Why no key of a keyring opened or verified something.
pub(crate) enum KeyFailure {
    /// No key has the ID that the message names.
    Missing(KeyId),
    /// The message names no key, and there are this many.
    Unnamed(usize),
    /// The key with this ID was tried, and does not fit.
    Wrong(KeyId),
}

impl KeyFailure {
    /// Says what went wrong. `suspicion` is the other explanation for a key that does not fit.
    pub fn describe(&self, suspicion: &str) -> String {
        match self {
            Self::Missing(id) => format!("there is no {}", id.named()),
            Self::Unnamed(count) => {
                format!("it names no key, and there are {count} to choose from")
            }
            Self::Wrong(id) => format!("key {id} is the wrong one, or {suspicion}"),
        }
    }

    /// Records in `finding` that a key is lacking, if that is the reason.
    pub fn mark(&self, finding: Finding) -> Finding {
        match self {
            Self::Missing(id) => finding.lacking(*id),
            Self::Unnamed(_) => finding.lacking(None),
            Self::Wrong(_) => finding,
        }
    }
}

impl Keyring {
    /// Adds `key` in place of any that has its ID, and returns that one.
    pub fn insert(&mut self, key: Key) -> Option<Key> {
        self.xpks.replace(key)
    }

    /// Takes out every key with this ID, and returns the one that was added last.
    pub fn remove(&mut self, id: KeyId) -> Option<Key> {
        self.xpks.remove(id)
    }

    /// Returns the key with this ID or, if there are several, the one that was added last.
    pub fn get(&self, id: KeyId) -> Option<&Key> {
        self.xpks.with_id(id).next().map(|(_, key)| key)
    }

    /// The keys, in the order of their IDs.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &Key> {
        self.xpks.0.values()
    }

    /// Adds a GMK or a PCK, and returns the one that had its ID. It opens binary messages, and no XML.
    pub fn insert_payload_key(&mut self, key: Key) -> Option<Key> {
        self.payload_keys.replace(key)
    }

    /// Those keys, in the order of their IDs.
    pub fn payload_keys(&self) -> impl ExactSizeIterator<Item = &Key> {
        self.payload_keys.0.values()
    }

    /// Adds the XPKs and the payload keys of `other`, and keeps all that are here already.
    pub fn append(&mut self, other: Self) {
        for key in other.xpks.0.into_values() {
            self.xpks.add(key);
        }
        for key in other.payload_keys.0.into_values() {
            self.payload_keys.add(key);
        }
    }

    /// Makes an `attempt` with the XPK that a cipher or a signature names or, if it names none, with
    /// the only one. Returns what the attempt gave, and the key.
    pub(crate) fn try_xpk<T>(
        &self,
        id: Option<KeyId>,
        attempt: impl FnMut(&Key) -> Option<T>,
    ) -> Result<(T, UsedKey), KeyFailure> {
        let count = self.xpks.0.len();
        let only_id = || self.iter().next().filter(|_| count == 1).map(Key::id);
        let id = id.or_else(only_id).ok_or(KeyFailure::Unnamed(count))?;
        self.xpks.try_each(id, attempt)
    }

    /// Makes an `attempt` with the key that a binary message names. A payload prefers a payload key
    /// and signalling an XPK, but either takes the other sort if only that has the ID.
    pub(crate) fn try_for_message<T>(
        &self,
        id: KeyId,
        is_payload: bool,
        attempt: impl FnMut(&Key) -> Option<T>,
    ) -> Result<(T, UsedKey), KeyFailure> {
        let has_xpk = self.xpks.with_id(id).next().is_some();
        let has_payload_key = self.payload_keys.with_id(id).next().is_some();
        if has_payload_key && (is_payload || !has_xpk) {
            self.payload_keys.try_each(id, attempt)
        } else {
            self.xpks.try_each(id, attempt)
        }
    }
}

impl FromIterator<Key> for Keyring {
    fn from_iter<I: IntoIterator<Item = Key>>(keys: I) -> Self {
        let mut keyring = Self::default();
        for key in keys {
            keyring.xpks.add(key);
        }
        keyring
    }
}

impl From<Key> for Keyring {
    fn from(key: Key) -> Self {
        Self::from_iter([key])
    }
}

/// Keys by their ID and their rank among the keys with that ID.
#[derive(Clone, Debug, Default)]
struct KeysById(BTreeMap<(KeyId, usize), Key>);

impl KeysById {
    /// Returns the keys with this ID and their ranks, the newest first.
    fn with_id(&self, id: KeyId) -> impl Iterator<Item = (usize, &Key)> {
        self.0.range((id, 0)..=(id, usize::MAX)).rev().map(|(&(_, rank), key)| (rank, key))
    }

    /// Adds `key` beside any others with its ID, unless the very same key is there.
    fn add(&mut self, key: Key) {
        if !self.with_id(key.id()).any(|(_, known)| known.is_same_as(&key)) {
            let rank = self.with_id(key.id()).count();
            self.0.insert((key.id(), rank), key);
        }
    }

    fn replace(&mut self, key: Key) -> Option<Key> {
        let replaced = self.remove(key.id());
        self.add(key);
        replaced
    }

    fn remove(&mut self, id: KeyId) -> Option<Key> {
        let mut newest: Option<Key> = None;
        for rank in 0..self.with_id(id).count() {
            newest = self.0.remove(&(id, rank));
        }
        newest
    }

    fn try_each<T>(
        &self,
        id: KeyId,
        mut attempt: impl FnMut(&Key) -> Option<T>,
    ) -> Result<(T, UsedKey), KeyFailure> {
        let mut failure = KeyFailure::Missing(id);
        for (rank, key) in self.with_id(id) {
            if let Some(result) = attempt(key) {
                return Ok((result, UsedKey { id, user: key.user.clone(), rank }));
            }
            failure = KeyFailure::Wrong(id);
        }
        Err(failure)
    }
}
