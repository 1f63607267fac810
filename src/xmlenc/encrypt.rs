//! Encrypting the protectable values of a document, and changing nothing else.

use std::collections::{BTreeSet, HashSet};
use std::ops::Range;

use memchr::memmem;

use super::survey::{is_encryptable_attribute, is_in_schema};
use super::{Domain, EncryptedData, Ivs, Key, KeyId, Parts, SealedUri};
use crate::finding::{Error, Finding, Rule, clip};
use crate::limits::Limits;
use crate::rewritten::Rewritten;
use crate::schema::{Schema, uri};
use crate::trace;
use crate::xml::chars::trim;
use crate::xml::{Cursor, Node, Ns, Tag};
use crate::xml::{Editor, edit};

const TOKEN: &str = "mcdata-access-token";
/// The roots of the bodies that have protectable values.
const ROOTS: [&str; 4] = ["mcdatainfo", "location-info", "resource-lists", "presence"];

/// What to encrypt, and with which key. A `&Key` converts into one that encrypts all XML values, and
/// no binary body.
#[derive(Clone, Debug)]
pub struct Encryption<'k> {
    pub(crate) key: &'k Key,
    only: Option<Vec<String>>,
    domain: Domain,
    has_signalling: bool,
    payload_key: Option<&'k Key>,
    pub(crate) iei: u8,
    pub(crate) date: Option<u64>,
    /// Further elements and attributes to encrypt, because they were encrypted on the previous hop.
    pub(crate) unlisted: BTreeSet<String>,
}

impl<'k> Encryption<'k> {
    /// Encrypts every protectable value with `key`.
    pub fn new(key: &'k Key) -> Self {
        Self {
            key,
            only: None,
            domain: Domain::default(),
            has_signalling: false,
            payload_key: None,
            iei: 0,
            date: None,
            unlisted: BTreeSet::new(),
        }
    }

    /// Encrypts only the elements with these names, and the attributes that have one of them or
    /// whose element has. [`BodyKind::protectable`](crate::BodyKind::protectable) lists them;
    /// with any other name, encrypting fails.
    #[must_use]
    pub fn only(self, names: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self { only: Some(names.into_iter().map(Into::into).collect()), ..self }
    }

    /// Sets the domain of encrypted URIs.
    #[must_use]
    pub fn with_domain(self, domain: Domain) -> Self {
        Self { domain, ..self }
    }

    /// Also protects the binary signalling, under the same key (TS 33.180 8.5).
    #[must_use]
    pub fn with_signalling(self) -> Self {
        Self { has_signalling: true, ..self }
    }

    /// Also protects the binary payload, under this GMK or PCK.
    #[must_use]
    pub fn with_payload_key(self, key: &'k Key) -> Self {
        Self { payload_key: Some(key), ..self }
    }

    /// Sets the IEI before the cipher of a binary message. Vendors write 0x00, the default; openMCX
    /// reads 0x78.
    #[must_use]
    pub fn with_iei(self, iei: u8) -> Self {
        Self { iei, ..self }
    }

    /// Dates binary messages so many seconds after 1970 began, rather than now.
    #[must_use]
    pub fn with_date(self, seconds: u64) -> Self {
        Self { date: Some(seconds), ..self }
    }

    pub(crate) fn binary_key(&self, is_payload: bool) -> Option<&'k Key> {
        if is_payload { self.payload_key } else { self.has_signalling.then_some(self.key) }
    }

    /// Returns whether it is to protect all the XML for a hop, rather than some values or a payload.
    pub(crate) fn is_for_whole_hop(&self) -> bool {
        self.only.is_none() && self.payload_key.is_none()
    }

    pub(crate) fn names(&self) -> &[String] {
        self.only.as_deref().unwrap_or_default()
    }

    pub(crate) fn wants(&self, name: &str) -> bool {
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
        let mut sealer = Sealer { editor, schema, how, told: HashSet::new(), ivs: Ivs::default() };
        sealer.element(root);
        sealer.asides();
    });
    edited?.all_or_nothing()
}

struct Sealer<'w, 'a> {
    editor: &'w mut Editor<'a>,
    schema: &'static Schema,
    how: &'w Encryption<'w>,
    /// The notes so far. Each is given once.
    told: HashSet<String>,
    ivs: Ivs,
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
    /// The key that a cipher names.
    key: Option<KeyId>,
}

impl<'a> Sealer<'_, 'a> {
    fn element(&mut self, tag: &Tag<'a>) {
        let name = clip(tag.local);
        if tag.is_own() && tag.local == self.schema.clear_under {
            self.editor.cursor.skip(tag);
            let content = &self.editor.cursor.text[self.editor.content(tag)];
            let trace = trace::find(content.as_bytes()).filter(|trace| trace.is_certain);
            return self
                .editor
                .failures
                .extend(trace.map(|trace| trace.finding("it is in another body").at(tag.span())));
        }
        match self.schema.holder(tag.local) {
            Some(holder) if holder.encryptable && tag.is_own() => return self.holder(tag),
            _ if self.how.unlisted.contains(tag.local) => return self.holder(tag),
            _ if tag.local == TOKEN
                || (tag.local != self.schema.root && ROOTS.contains(&tag.local)) =>
            {
                let message = format!("<{name}> is out of its place, and would stay in the clear");
                self.editor
                    .failures
                    .push(Finding::new(Rule::UnreadContent, message).at(tag.span()));
                return self.editor.cursor.skip(tag);
            }
            Some(holder) if holder.encryptable => {
                self.note(tag, format!("<{name}> is in another namespace, so"))
            }
            _ => {}
        }
        self.attributes(tag);
        let holders = self.schema.holders.iter().filter_map(|field| field.holder.as_ref());
        let is_wrapper = holders.clone().any(|holder| holder.wrapper == tag.local);
        loop {
            let is_sensitive = match self.editor.cursor.next_significant(tag) {
                Node::Child(child) => {
                    self.element(&child);
                    holders.clone().any(|holder| holder.wrapper == child.local)
                }
                Node::Text(text) => {
                    self.unread(&text, tag.span(), "it is the text of an element");
                    !is_wrapper
                        && (tag.local == "display-name" || uri::is_identity(trim(&text).as_bytes()))
                }
                Node::End => return,
            };
            if is_sensitive
                && self.schema.holder(tag.local).is_none_or(|holder| !holder.encryptable)
            {
                self.note(
                    tag,
                    format!("<{name}> is not among the elements that may be encrypted, so"),
                );
            }
        }
    }

    /// Accounts for the comments and processing instructions that stay in the document.
    fn asides(&mut self) {
        let text = self.editor.cursor.text;
        for (open, close) in [("<!--", "-->"), ("<?", "?>")] {
            let mut done = self.editor.source.start;
            while let Some(start) =
                memmem::find(&text.as_bytes()[done..], open.as_bytes()).map(|at| done + at)
            {
                done =
                    text[start..].find(close).map_or(text.len(), |end| start + end + close.len());
                self.unread(
                    &text[start..done],
                    start..start,
                    "it is in a comment or a processing instruction",
                );
            }
        }
    }

    /// Fails if `text`, which stays as it is, holds a body.
    fn unread(&mut self, text: &str, span: Range<usize>, place: &str) {
        let trace = trace::find(text.as_bytes());
        self.editor.failures.extend(trace.map(|trace| trace.finding(place).at(span)));
    }

    fn note(&mut self, tag: &Tag<'a>, reason: String) {
        self.tell(tag, Finding::new(Rule::LeftInClear, format!("{reason} it stays in the clear")));
    }

    fn tell(&mut self, tag: &Tag<'a>, note: Finding) {
        if self.told.insert(note.message.clone()) {
            self.editor.notes.push(note.at(tag.span()));
        }
    }

    /// Tells of a cipher that is already there, if it is under another `key`.
    fn cipher(&mut self, tag: &Tag<'a>, key: Option<KeyId>) {
        if let Some(key) = key.filter(|&key| key != self.how.key.id()) {
            let message = format!(
                "<{}> stays encrypted under key {key}, so whoever has that can read it",
                clip(tag.local)
            );
            self.tell(tag, Finding::new(Rule::LeftInClear, message).lacking(key));
        }
    }

    fn holder(&mut self, tag: &Tag<'a>) {
        let label = self.editor.cursor.attribute("type");
        let held = holdings(&mut self.editor.cursor, tag);
        if held.others == 0 || self.editor.cursor.fault.is_some() {
            return self.cipher(tag, held.key);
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
            false => self
                .how
                .key
                .seal(&[self.editor.cursor.text[content.clone()].as_bytes()], &mut self.ivs),
        };
        let Some(sealed) = self.or_fail(sealed, tag) else { return };
        self.editor.set_type(tag, label, "Encrypted");
        self.editor.cut(content);
        let data = EncryptedData::sealed(&self.how.key.name, &sealed);
        let _ = data.write_parts(&mut self.editor.out);
    }

    fn attributes(&mut self, tag: &Tag<'a>) {
        for index in 0..self.editor.cursor.attributes.len() {
            let attribute = self.editor.cursor.attributes[index];
            let value = attribute.value();
            if let Some(sealed) = SealedUri::user_part(trim(&value)) {
                self.cipher(tag, SealedUri::read(sealed).ok().and_then(|uri| uri.key_id));
                continue;
            }
            let was_encrypted = self.how.unlisted.contains(attribute.name);
            if !was_encrypted && !is_encryptable_attribute(self.schema, tag, &attribute, &value) {
                self.unread(&value, tag.span(), "it is the value of an attribute");
                if trim(&value).split('/').any(|segment| uri::is_identity(segment.as_bytes())) {
                    self.note(
                        tag,
                        format!(
                            "{} of <{}> may not be encrypted, so",
                            clip(attribute.name),
                            clip(tag.local)
                        ),
                    );
                }
                continue;
            }
            let is_ours = was_encrypted || is_in_schema(self.schema, tag);
            if !is_ours || !(self.how.wants(tag.local) || self.how.wants(attribute.name)) {
                let why = if is_ours { "was not asked for" } else { "is in another namespace" };
                self.note(tag, format!("{} of <{}> {why}, so", attribute.name, tag.local));
                continue;
            }
            let sealed = self.how.key.seal(&[value.as_bytes()], &mut self.ivs);
            if let Some(sealed) = self.or_fail(sealed, tag) {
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
                held.key = Parts::read(cursor, &child)
                    .key_name
                    .and_then(|name| KeyId::from_key_name(&name.text));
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
