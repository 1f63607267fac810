//! Encrypting the protectable values of a document, and changing nothing else.

use super::data::{AES128_GCM, CONTENT};
use super::{Domain, EncryptedData, Key, SealedUri};
use crate::finding::{Error, Finding, Rule, clip};
use crate::schema::{Schema, uri};
use crate::support::b64;
use crate::xml::chars::trim;
use crate::xml::{Cursor, Node, Ns, Tag};
use crate::xml::{Editor, edit};
use crate::{Limits, Rewritten};

/// What to encrypt, and with which key. A `&Key` converts into one that encrypts everything.
#[derive(Clone, Debug)]
pub struct Encryption<'k> {
    key: &'k Key,
    only: Option<Vec<String>>,
    domain: Domain,
}

impl<'k> Encryption<'k> {
    /// Encrypts every protectable value with `key`.
    pub fn new(key: &'k Key) -> Self {
        Self { key, only: None, domain: Domain::default() }
    }

    /// Encrypts only the elements with these names, and the attributes that have one of them or
    /// whose element has. [`BodyKind::protectable`](crate::BodyKind::protectable) lists them.
    #[must_use]
    pub fn only(self, names: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self { only: Some(names.into_iter().map(Into::into).collect()), ..self }
    }

    /// Sets the domain of encrypted URIs.
    #[must_use]
    pub fn with_domain(self, domain: Domain) -> Self {
        Self { domain, ..self }
    }

    fn wants(&self, name: &str) -> bool {
        self.only.as_ref().is_none_or(|names| names.iter().any(|wanted| wanted == name))
    }
}

impl<'k> From<&'k Key> for Encryption<'k> {
    fn from(key: &'k Key) -> Self {
        Self::new(key)
    }
}

/// Elements are found by name wherever they stand, so a misplaced one is protected too.
pub fn encrypt(
    octets: &[u8],
    schema: &'static Schema,
    how: &Encryption<'_>,
    limits: &Limits,
) -> Result<Rewritten, Error> {
    let edited = edit(octets, schema.namespaces, limits, |editor, root| {
        editor.failures.extend(schema.expect_root(&editor.cursor, root).err().map(|wrong| *wrong));
        Walk { editor, schema, how }.element(root);
    });
    edited?.all_or_nothing()
}

struct Walk<'w, 'a> {
    editor: &'w mut Editor<'a>,
    schema: &'static Schema,
    how: &'w Encryption<'w>,
}

/// What an element holds.
#[derive(Default)]
struct Holdings {
    /// `EncryptedData` as a child.
    ciphers: usize,
    /// Other children, and text.
    others: usize,
    /// Whether `EncryptedData` is deeper down.
    buried_cipher: bool,
}

impl<'a> Walk<'_, 'a> {
    fn element(&mut self, tag: &Tag<'a>) {
        if tag.is_own() && tag.local == self.schema.clear_under {
            return self.editor.cursor.skip(tag);
        }
        let name = clip(tag.local);
        match self.schema.holder(tag.local) {
            Some(holder) if holder.encryptable && tag.is_own() => return self.holder(tag),
            Some(holder) if holder.encryptable => {
                self.note(tag, format!("<{name}> is in another namespace, so"))
            }
            _ => {}
        }
        self.attributes(tag);
        while let Some(child) = self.editor.cursor.next_child(tag) {
            if self
                .schema
                .holders
                .iter()
                .filter_map(|field| field.holder.as_ref())
                .any(|holder| holder.wrapper == child.local)
            {
                self.note(
                    tag,
                    format!("<{name}> is not among the elements that may be encrypted, so"),
                );
            }
            self.element(&child);
        }
    }

    fn note(&mut self, tag: &Tag<'a>, reason: String) {
        self.editor.notes.push(
            Finding::new(Rule::LeftInClear, format!("{reason} it stays in the clear"))
                .at(tag.span()),
        );
    }

    fn holder(&mut self, tag: &Tag<'a>) {
        let label = self.editor.cursor.attribute("type");
        let held = holdings(&mut self.editor.cursor, tag);
        if held.others == 0 || self.editor.cursor.fault.is_some() {
            return;
        }
        if !self.how.wants(tag.local) {
            return self.note(tag, format!("<{}> was not asked for, so", tag.local));
        }
        let content = self.editor.content(tag);
        let sealed = match held.ciphers > 0 || held.buried_cipher {
            true => Err(Error::new(
                Rule::EncryptionFailed,
                format!("<{}> mixes clear and encrypted content", tag.local),
            )),
            false => self.how.key.seal(self.editor.cursor.text[content.clone()].as_bytes()),
        };
        let Some(sealed) = self.or_fail(sealed, tag) else { return };
        self.editor.set_type(tag, label, "Encrypted");
        self.editor.cut(content);
        let data = EncryptedData {
            kind: Some(CONTENT.into()),
            algorithm: Some(AES128_GCM.into()),
            key_name: Some(self.how.key.id().to_key_name().into()),
            cipher_value: Some(b64::encode(&sealed).into()),
            ..EncryptedData::default()
        };
        let _ = data.write_parts(&mut self.editor.out);
    }

    fn attributes(&mut self, tag: &Tag<'a>) {
        for index in 0..self.editor.cursor.attributes.len() {
            let attribute = self.editor.cursor.attributes[index];
            let mut named = self
                .schema
                .protected_attributes
                .iter()
                .filter(|p| p.element == tag.local && p.name == attribute.name);
            let value = attribute.value();
            if !named.any(|protected| protected.is_uri || uri::is_absolute(&value))
                || SealedUri::user_part(trim(&value)).is_some()
            {
                continue;
            }
            let is_ours = tag.is_own() || usize::from(tag.ns.0) < self.schema.namespaces.len();
            if !is_ours || !(self.how.wants(tag.local) || self.how.wants(attribute.name)) {
                let why = if is_ours { "was not asked for" } else { "is in another namespace" };
                self.note(tag, format!("{} of <{}> {why}, so", attribute.name, tag.local));
            } else if let Some(sealed) = self.or_fail(self.how.key.seal(value.as_bytes()), tag) {
                self.editor.set_value(
                    &attribute,
                    &SealedUri::write(&sealed, self.how.key.id(), self.how.domain),
                );
            }
        }
    }

    fn or_fail(&mut self, sealed: Result<Vec<u8>, Error>, tag: &Tag<'a>) -> Option<Vec<u8>> {
        self.editor.changes += 1;
        sealed.map_err(|error| self.editor.failures.push(error.into_finding().at(tag.span()))).ok()
    }
}

/// Reads to the end of `tag`.
fn holdings<'a>(cursor: &mut Cursor<'a>, tag: &Tag<'a>) -> Holdings {
    let mut held = Holdings::default();
    loop {
        match cursor.next_significant(tag) {
            Node::Child(child) if child.is(Ns::XENC, "EncryptedData") => {
                held.ciphers += 1;
                cursor.skip(&child);
            }
            Node::Child(child) => {
                let inner = holdings(cursor, &child);
                held.others += 1;
                held.buried_cipher |= inner.ciphers > 0 || inner.buried_cipher;
            }
            Node::Text(_) => held.others += 1,
            Node::End => return held,
        }
    }
}
