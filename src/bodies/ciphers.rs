//! What is known of the encrypted values in one part.

use std::collections::BTreeSet;

use super::signalling::{Envelope, Payload, Signalling};
use super::{Body, BodyKind, Part};
use crate::limits::Limits;
use crate::options::Options;
use crate::xmlenc::{KeyId, Keyring, Survey, UsedKeys, may_hold_cipher};

/// What became of the ciphers of a part.
#[derive(Clone, Default)]
pub struct Ciphers {
    /// The octets of the part once decrypted, if anything opened. That of a payload is never kept,
    /// because a payload goes on as it came.
    pub plaintext: Option<Vec<u8>>,
    /// The XPKs that opened something.
    pub opened_by: UsedKeys,
    /// The names of the elements and attributes that opened, although they are not encryptable.
    pub unlisted: BTreeSet<String>,
    /// Whether something in the part is still encrypted.
    pub is_unopened: bool,
    /// Whether that is under the hop's XPK, rather than protected end to end.
    pub needs_xpk: bool,
    /// The XPKs that the part names, and that were not at hand.
    pub missing_keys: BTreeSet<KeyId>,
}

impl Part<'_> {
    /// Decrypts the part with `keys` or, without any, records what it has that is encrypted.
    pub(crate) fn open(&mut self, keys: Option<&Keyring>, options: &Options) {
        match keys {
            #[cfg(feature = "crypto")]
            Some(keys) => self.decrypt(keys, options),
            _ => self.survey_ciphers(&options.limits),
        }
    }

    fn survey_ciphers(&mut self, limits: &Limits) {
        if !self.kind.is_xml() {
            self.survey_binary();
        } else if self.kind == BodyKind::Signatures || may_hold_cipher(&self.octets) {
            let survey = Survey::of(&self.octets, limits);
            self.ciphers.is_unopened = survey.has_cipher;
            self.ciphers.needs_xpk = survey.has_cipher;
            self.ciphers.missing_keys = survey.key_ids;
        }
    }

    /// Records what is still encrypted in a binary body.
    pub(super) fn survey_binary(&mut self) {
        let opaque = match &self.body {
            Ok(Body::Signalling(signalling)) => match &**signalling {
                Signalling::Opaque(opaque) => opaque,
                Signalling::SdsOffNetwork(message) => {
                    return self.ciphers.is_unopened = message.protected.is_some();
                }
                _ => return,
            },
            Ok(Body::Payload(payload)) => match &**payload {
                Payload::Opaque(opaque) => opaque,
                Payload::Data(data) => return self.ciphers.is_unopened = data.protected.is_some(),
            },
            _ => return,
        };
        self.ciphers.is_unopened = opaque.is_protected();
        if self.kind == BodyKind::Signalling && Envelope::is_at_start_of(&opaque.octets) {
            self.ciphers.needs_xpk = true;
            self.ciphers.missing_keys.extend(opaque.envelope().map(|envelope| envelope.key_id));
        }
    }

    /// Returns the octets of the part with whatever opened in the clear.
    pub(crate) fn clear_octets(&self) -> &[u8] {
        self.ciphers.plaintext.as_deref().unwrap_or(&self.octets)
    }
}
