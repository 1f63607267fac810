//! Taking a message from one hop's key to the next, in one walk and without decrypting it again.

use super::Contents;
use super::carrier::Carrier;
use super::leaf::Site;
use super::rewrite::{Rewriter, run};
use super::sign::sign_message;
use crate::bodies::BodyKind;
use crate::bodies::signalling::Envelope;
use crate::finding::{Error, Rule};
use crate::mime::Entity;
use crate::options::Options;
use crate::sip::Message;
use crate::xmlenc::{Encryption, Key, Keyring};

/// How a message is protected for the next hop. Its XML is always encrypted, and its payload always
/// stays as it came.
pub struct NextHop<'n> {
    /// The message as it was read and decrypted.
    opened: &'n Contents<'n>,
    encryption: Encryption<'n>,
    is_signed: bool,
}

impl<'n> NextHop<'n> {
    /// Plans to encrypt the XML and the signalling of `opened` under `key`, and to sign it.
    pub fn fully_protected(opened: &'n Contents<'n>, key: &'n Key) -> Result<Self, Error> {
        Self::new(opened, Encryption::new(key).with_signalling(), true)
    }

    /// Plans to protect the signalling and to sign only if the previous hop did.
    fn protected_as_before(opened: &'n Contents<'n>, key: &'n Key) -> Result<Self, Error> {
        let mut encryption = Encryption::new(key);
        let mut is_signed = false;
        for part in &opened.parts {
            if part.kind == BodyKind::Signalling && Envelope::is_at_start_of(&part.octets) {
                encryption = encryption.with_signalling();
            }
            is_signed |= part.kind == BodyKind::Signatures;
        }
        Self::new(opened, encryption, is_signed)
    }

    /// Fails unless all of `opened` was read, decrypted and verified.
    fn new(
        opened: &'n Contents<'n>,
        mut encryption: Encryption<'n>,
        is_signed: bool,
    ) -> Result<Self, Error> {
        if let Some(failure) = opened.failure() {
            return Err(failure.clone());
        }
        if opened.signatures.is_unverified {
            let message = "the signatures were not verified, so the message cannot be signed anew";
            return Err(Error::new(Rule::BadSignature, message));
        }
        for part in &opened.parts {
            if part.ciphers.needs_xpk {
                let message = format!("part {} is still under the previous hop's key", part.number);
                return Err(Error::new(Rule::DecryptionFailed, message));
            }
            encryption.unlisted.extend(part.ciphers.unlisted.iter().cloned());
        }
        Ok(Self { opened, encryption, is_signed })
    }

    /// Returns the `message` that was opened, protected for the next hop.
    pub fn message(&self, message: &Message<'_>, options: &Options) -> Result<Vec<u8>, Error> {
        let mut encrypter = Rewriter::encrypting(&self.encryption, &self.opened.parts);
        let rewritten = run(message, options, |walk| {
            if self.is_signed {
                let signing = self.encryption.key.into();
                sign_message(message, signing, Some(&mut encrypter), walk, Site::START)
            } else {
                (message.walk(walk, &mut encrypter, Site::START), 0)
            }
        })?;
        Ok(rewritten.body)
    }

    /// Returns the `entity` that was opened, protected for the next hop.
    pub fn entity<'e>(&self, entity: &Entity<'e>, options: &Options) -> Result<Entity<'e>, Error> {
        let mut encrypter = Rewriter::encrypting(&self.encryption, &self.opened.parts);
        let mut copy = entity.clone();
        if self.is_signed {
            copy.sign_after(self.encryption.key.into(), Some(&mut encrypter), options)?;
        } else {
            copy.take(run(entity, options, |walk| {
                (entity.walk(walk, &mut encrypter, Site::START), 0)
            })?);
        }
        Ok(copy)
    }
}

impl Message<'_> {
    /// Verifies any signatures and decrypts with the keys it came `from`, then encrypts under the key that it
    /// goes `to`, and signs again if it was signed. Signalling that was protected is so again. A payload is
    /// protected end to end, and stays as it is.
    ///
    /// It does not judge the message. A server that has a verdict calls
    /// [`Verdict::reprotect`](crate::Verdict::reprotect), which opens nothing a second time.
    pub fn rekey(&self, from: &Keyring, to: &Key, options: &Options) -> Result<Vec<u8>, Error> {
        NextHop::protected_as_before(&self.open(from, options), to)?.message(self, options)
    }
}

impl Entity<'_> {
    /// As [`Message::rekey`], in place. On failure nothing changes.
    pub fn rekey(&mut self, from: &Keyring, to: &Key, options: &Options) -> Result<(), Error> {
        let opened = self.open(from, options);
        *self = NextHop::protected_as_before(&opened, to)?.entity(self, options)?;
        Ok(())
    }
}
