//! Encrypting and decrypting the usual values of a struct where they are.
//!
//! Like the fast tokenizer, this only ever accepts. On anything that could need a note, or fail, it gives
//! up, and the body goes through the one walk that `xmlenc` has. The tests hold both to the same result.

use std::borrow::Cow;

use super::{Protected, Value};
use crate::schema::{Field, uri};
use crate::support::{b64, scan};
use crate::trace;
use crate::xmlenc::{EncryptedData, Encryption, Ivs, Keyring};

pub enum InPlace<'h> {
    Encrypt(&'h Encryption<'h>, Ivs),
    Decrypt(&'h Keyring),
}

/// Whether XML has `text` just so.
fn is_literal(text: &str) -> bool {
    !text.is_empty()
        && scan::all(text.as_bytes(), |octet| {
            (octet.wrapping_sub(b'!') < 94) & (octet != b'&') & (octet | 2 != b'>')
        })
}

/// Whether it is too short and too plain to be an identity, or to hide a body.
fn is_words(text: &str) -> bool {
    text.len() < 32
        && scan::all(text.as_bytes(), |octet| {
            scan::is_alphanumeric(octet) | (octet == b' ') | (octet == b'&')
        })
}

impl InPlace<'_> {
    pub fn protected<'a, T: Value<'a>>(
        &mut self,
        slot: &mut Option<Protected<'a, T>>,
        field: &Field,
    ) -> Option<()> {
        let (Some(value), Some(holder)) = (slot, &field.holder) else { return Some(()) };
        *value = match (self, &*value) {
            (Self::Decrypt(_), Protected::Clear(_)) => return Some(()),
            (Self::Decrypt(keys), Protected::Encrypted(data)) => {
                let mut sealed =
                    b64::decode(data.cipher_value.as_deref().filter(|_| data.is_usual())?)?;
                let plaintext =
                    str::from_utf8(keys.get(data.key_id()?)?.open(&mut sealed)?).ok()?.trim_ascii();
                let text =
                    plaintext.strip_prefix('<')?.strip_prefix(holder.wrapper)?.strip_prefix('>')?;
                let text = text
                    .strip_suffix('>')?
                    .strip_suffix(holder.wrapper)?
                    .strip_suffix("</")
                    .filter(|text| is_literal(text))?;
                Protected::Clear(T::parse(Cow::Owned(text.into())).ok()?)
            }
            (Self::Encrypt(how, ivs), Protected::Clear(clear)) if how.wants(field.name) => {
                let seal = |text: &str| {
                    let pieces = ["<", holder.wrapper, ">", text, "</", holder.wrapper, ">"]
                        .map(str::as_bytes);
                    (is_literal(text) && T::KIND.accepts(text))
                        .then(|| how.key.seal(&pieces, ivs).ok())
                        .flatten()
                };
                Protected::Encrypted(Box::new(EncryptedData::sealed(
                    &how.key.name,
                    &clear.with_text(seal)?,
                )))
            }
            (Self::Encrypt(..), _) => return None,
        };
        Some(())
    }

    /// For a field that stays as it is.
    pub fn clear<'a, T: Value<'a>>(&self, slot: &Option<T>, field: &Field) -> Option<()> {
        let is_harmless = |text: &str| {
            T::LISTED.contains(&text)
                || is_words(text)
                || (!uri::is_identity(text.trim().as_bytes())
                    && trace::find(text.as_bytes()).is_none())
        };
        let is_listed = matches!(T::KIND, crate::schema::Simple::Words(_));
        let value = slot.as_ref().filter(|_| matches!(self, Self::Encrypt(..)) && !is_listed);
        value
            .is_none_or(|value| field.holder.is_none() && value.with_text(is_harmless))
            .then_some(())
    }
}
