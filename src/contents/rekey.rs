//! Taking a message from one hop's key to the next.

use super::Contents;
use crate::bodies::BodyKind;
use crate::bodies::signalling::Envelope;
use crate::finding::Error;
use crate::mime::Entity;
use crate::options::Options;
use crate::sip::Message;
use crate::xmlenc::{Encryption, Key, Keyring};

/// What to open with, how to encrypt again, and whether to sign.
fn plan<'k>(
    contents: Contents<'_>,
    from: &Keyring,
    to: &'k Key,
) -> Result<(Keyring, Encryption<'k>, bool), Error> {
    let parts = contents.readable()?.parts;
    let was_protected = parts
        .iter()
        .any(|part| part.kind == BodyKind::Signalling && Envelope::is_at_start_of(&part.octets));
    let how =
        if was_protected { Encryption::new(to).with_signalling() } else { Encryption::new(to) };
    Ok((
        from.iter().cloned().collect(),
        how,
        parts.iter().any(|part| part.kind == BodyKind::Signatures),
    ))
}

impl Message<'_> {
    /// Verifies any signatures and decrypts with the keys it came `from`, then encrypts under the key that it
    /// goes `to`, and signs again if it was signed. Signalling that was protected is so again. A payload is
    /// protected end to end, and stays as it is.
    pub fn rekey(&self, from: &Keyring, to: &Key, options: &Options) -> Result<Vec<u8>, Error> {
        let (keys, how, is_signed) = plan(self.open(from, options), from, to)?;
        let clear = self.decrypt(&keys, options)?.body;
        let sealed = Message::parse_whole(&clear, options)?.encrypt(how, options)?.body;
        Ok(if is_signed {
            Message::parse_whole(&sealed, options)?.sign(to, options)?.body
        } else {
            sealed
        })
    }
}

impl Entity<'_> {
    /// As [`Message::rekey`], in place. On failure nothing changes.
    pub fn rekey(&mut self, from: &Keyring, to: &Key, options: &Options) -> Result<(), Error> {
        let ((keys, how, is_signed), mut copy) =
            (plan(self.open(from, options), from, to)?, self.clone());
        copy.decrypt(&keys, options)?;
        copy.encrypt(how, options)?;
        if is_signed {
            copy.sign(to, options)?;
        }
        *self = copy;
        Ok(())
    }
}
