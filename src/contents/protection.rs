//! Which keys a message is under, as far as reading it has established.

use std::collections::BTreeSet;

use super::Contents;
use crate::finding::Error;
use crate::xmlenc::{KeyId, UsedKeys};

/// Whether a message must be signed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum SignaturePolicy {
    /// The signatures that are there must hold, and cover every XML part.
    #[default]
    IfPresent,
    /// Every XML part must be signed.
    Required,
}

/// What became of the signatures of a message.
#[derive(Clone, Debug, Default)]
pub struct SignatureRecord {
    /// The keys under which the message's own signatures hold. It is empty unless all of them do.
    pub verified_by: UsedKeys,
    /// The XPKs that its own signatures name, and that were not at hand.
    pub missing_keys: BTreeSet<KeyId>,
    /// Whether a signature was not verified, for lack of its key.
    pub is_unverified: bool,
    /// The first signature that does not hold, or is missing.
    pub failure: Option<Error>,
}

// An enclosed message came over another hop, so its keys count in none of these.
impl Contents<'_> {
    /// Returns the XPKs that decrypted something.
    pub(crate) fn decrypting_keys(&self) -> UsedKeys {
        let mut keys = UsedKeys::default();
        for part in self.parts.iter().filter(|part| !part.in_message) {
            keys.add_all(&part.ciphers.opened_by);
        }
        keys
    }

    /// Returns the XPKs that decrypted or verified something.
    pub(crate) fn used_keys(&self) -> UsedKeys {
        let mut keys = self.decrypting_keys();
        keys.add_all(&self.signatures.verified_by);
        keys
    }

    /// Returns the ID of each XPK that the message is under, whether or not that was at hand. Two
    /// keys that share an ID give it twice.
    pub(crate) fn xpk_ids(&self) -> Vec<KeyId> {
        let mut ids: Vec<KeyId> = self.used_keys().as_slice().iter().map(|key| key.id).collect();
        let mut missing = self.signatures.missing_keys.clone();
        for part in self.parts.iter().filter(|part| !part.in_message) {
            missing.extend(&part.ciphers.missing_keys);
        }
        missing.retain(|id| !ids.contains(id));
        ids.extend(missing);
        ids
    }
}
