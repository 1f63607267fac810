//! Opening every encrypted value of a document, and changing nothing else.

use std::collections::BTreeSet;
use std::ops::Range;

use super::survey::{is_encryptable_attribute, is_encryptable_element, is_in_schema};
use super::{KeyFailure, KeyId, Keyring, Parts, SealedUri, UsedKeys};
use crate::finding::{Error, Finding, Rule, clip};
use crate::limits::Limits;
use crate::options::Options;
use crate::rewritten::Rewritten;
use crate::schema::{Holder, Schema};
use crate::support::b64;
use crate::xml::chars::{find_illegal, trim};
use crate::xml::{Attribute, Cursor, Node, Ns, Tag};
use crate::xml::{Editor, edit};

/// A document after every cipher in it was tried.
pub struct Decrypted {
    /// The document. Whatever did not open is as it was.
    pub rewritten: Rewritten,
    /// Why each of those did not.
    pub failures: Vec<Finding>,
    pub keys: UsedKeys,
    /// The names of the elements and attributes that opened although the schema does not list them
    /// as encryptable, such as a vendor's.
    pub unlisted: BTreeSet<String>,
}

/// Decrypts every value, or fails. With its `schema`, bare plaintext gets its wrapper. If the
/// `options` skip missing keys, a value without its key stays as it is, with a note.
pub fn decrypt(
    octets: &[u8],
    schema: Option<&'static Schema>,
    keys: &Keyring,
    options: &Options,
) -> Result<Rewritten, Error> {
    let Decrypted { mut rewritten, failures, .. } =
        decrypt_what_opens(octets, schema, keys, &options.limits, false)?;
    for failure in failures {
        if !(failure.lacks_key() && options.skip_missing_keys) {
            return Err(failure.into());
        }
        rewritten.notes.extend([left_encrypted(failure)]);
    }
    Ok(rewritten)
}

/// Turns a `failure` for lack of a key into the note that the value was skipped.
pub fn left_encrypted(failure: Finding) -> Finding {
    let note = Finding::new(Rule::LeftEncrypted, format!("{}; it was skipped", failure.message));
    Finding {
        path: failure.path,
        span: failure.span,
        position: failure.position,
        lacked_key: failure.lacked_key,
        ..note
    }
}

/// Leaves what does not open as it is. With `marks`, the notes are the places of what did. Fails
/// only on a document that cannot be walked.
pub fn decrypt_what_opens(
    octets: &[u8],
    schema: Option<&'static Schema>,
    keys: &Keyring,
    limits: &Limits,
    marks: bool,
) -> Result<Decrypted, Error> {
    let namespaces = schema.map_or(&[][..], |schema| schema.namespaces);
    let mut used = UsedKeys::default();
    let mut unlisted: BTreeSet<String> = BTreeSet::new();
    let edited = edit(octets, namespaces, limits, |editor, root| {
        Opener { editor, schema, keys, marks, used: &mut used, unlisted: &mut unlisted }
            .element(root)
    })?;
    Ok(Decrypted { rewritten: edited.rewritten, failures: edited.failures, keys: used, unlisted })
}

struct Opener<'w, 'a> {
    editor: &'w mut Editor<'a>,
    schema: Option<&'static Schema>,
    keys: &'w Keyring,
    marks: bool,
    used: &'w mut UsedKeys,
    unlisted: &'w mut BTreeSet<String>,
}

/// Why one value does not open.
enum Obstacle {
    Key(KeyFailure),
    /// Something is wrong with the cipher or its plaintext.
    Fault(String),
}

impl From<&str> for Obstacle {
    fn from(why: &str) -> Self {
        Self::Fault(why.into())
    }
}

impl Obstacle {
    /// Returns the finding that `what` does not decrypt.
    fn finding(&self, what: &str) -> Finding {
        let finding = |why: &str| {
            Finding::new(Rule::DecryptionFailed, format!("{what} does not decrypt: {why}"))
        };
        match self {
            Self::Key(failure) => {
                failure.mark(finding(&failure.describe("the cipher was altered")))
            }
            Self::Fault(why) => finding(why),
        }
    }
}

impl<'a> Opener<'_, 'a> {
    fn element(&mut self, tag: &Tag<'a>) {
        let label = self.editor.cursor.attribute("type");
        let attributes = self.editor.cursor.attributes.clone();
        let expected = Parts::expect(&mut self.editor.cursor, tag).map(Node::Child);
        let mut node = expected.unwrap_or_else(|| self.editor.cursor.next_significant(tag));
        if let Node::Child(child) = &node
            && child.is(Ns::XENC, "EncryptedData")
        {
            let holder =
                self.schema.filter(|_| tag.is_own()).and_then(|schema| schema.holder(tag.local));
            let opened = self.open_element(tag, child, holder);
            if opened.is_ok() && label.is_none() && holder.is_some() {
                self.editor.set_type(tag, None, "Normal");
            }
            for attribute in &attributes {
                match attribute.is("type") {
                    true if opened.is_ok() && attribute.value() == "Encrypted" => {
                        self.editor.set_value(attribute, "Normal")
                    }
                    _ => self.attribute(tag, attribute),
                }
            }
            return match opened {
                Ok((span, plaintext)) => {
                    self.editor.cut(span);
                    self.editor.out.extend_from_slice(plaintext.as_bytes());
                    self.opened(tag.span());
                    if !self.schema.is_some_and(|schema| is_encryptable_element(schema, tag)) {
                        self.unlisted.insert(tag.local.into());
                    }
                }
                Err(obstacle) => self.fail(tag, obstacle),
            };
        }
        attributes.iter().for_each(|attribute| self.attribute(tag, attribute));
        if label.is_some_and(|label| label.value() == "Encrypted") {
            self.fail(tag, "it has type=\"Encrypted\" but does not hold <EncryptedData> alone");
        }
        loop {
            match node {
                Node::Child(child) if child.is(Ns::XENC, "EncryptedData") => {
                    self.fail(tag, "it mixes clear and encrypted content");
                    self.editor.cursor.skip(&child);
                }
                Node::Child(child) => self.element(&child),
                Node::Text(_) => {}
                Node::End => return,
            }
            node = self.editor.cursor.next_significant(tag);
        }
    }

    fn opened(&mut self, span: Range<usize>) {
        self.editor.changes += 1;
        self.editor.notes.extend(self.marks.then(|| Finding::new(Rule::LeftInClear, "").at(span)));
    }

    fn fail(&mut self, tag: &Tag<'a>, obstacle: impl Into<Obstacle>) {
        let finding = obstacle.into().finding(&format!("<{}>", clip(tag.local)));
        self.editor.failures.push(finding.at(tag.span()));
    }

    /// Reads to the end of `tag`, whose first child is the `cipher`. Returns where that is, and
    /// what replaces it.
    fn open_element(
        &mut self,
        tag: &Tag<'a>,
        cipher: &Tag<'a>,
        holder: Option<&Holder>,
    ) -> Result<(Range<usize>, String), Obstacle> {
        let parts = Parts::read(&mut self.editor.cursor, cipher);
        let span = cipher.start..self.editor.cursor.at;
        let plaintext = self.plaintext(&parts).and_then(|text| self.fit(text, tag, holder));
        let mut alone = true;
        loop {
            match self.editor.cursor.next_significant(tag) {
                Node::Child(child) => self.editor.cursor.skip(&child),
                Node::Text(_) => {}
                Node::End => break,
            }
            alone = false;
        }
        if alone {
            Ok((span, plaintext?))
        } else {
            Err("there is more in it than <EncryptedData>".into())
        }
    }

    fn plaintext(&mut self, parts: &Parts<'_>) -> Result<String, Obstacle> {
        let mut fault: Option<String> = None;
        parts.check(&mut |finding| _ = fault.get_or_insert(finding.message));
        if let Some(why) = fault {
            return Err(Obstacle::Fault(why));
        }
        let key_id = parts.key_name.as_ref().and_then(|name| KeyId::from_key_name(&name.text));
        self.open(
            key_id,
            parts
                .cipher_value
                .as_ref()
                .and_then(|value| b64::decode(&value.text))
                .unwrap_or_default(),
        )
    }

    fn open(&mut self, key_id: Option<KeyId>, mut sealed: Vec<u8>) -> Result<String, Obstacle> {
        let (octets, key) = self
            .keys
            .try_xpk(key_id, |key| key.open(&mut sealed).map(<[u8]>::to_vec))
            .map_err(Obstacle::Key)?;
        self.used.add(key);
        let text = String::from_utf8(octets).ok().filter(|text| find_illegal(text).is_none());
        text.ok_or_else(|| "the plaintext is not UTF-8 text that XML allows".into())
    }

    /// Makes sure that `text` is content for `tag` and stays inside it, and wraps it if it is bare.
    fn fit(
        &self,
        text: String,
        tag: &Tag<'a>,
        holder: Option<&Holder>,
    ) -> Result<String, Obstacle> {
        let mut inner = self.editor.cursor.fragment(&text);
        let mut elements: usize = 0;
        let nested = survey(&mut inner, &Tag::TOP, &mut elements);
        if let Some(fault) = inner.fault.take() {
            // The fault's own message may quote the plaintext.
            let why = format!("the plaintext is not content for the element ({})", fault.rule);
            return Err(Obstacle::Fault(why));
        }
        if nested {
            return Err("the plaintext is encrypted again".into());
        }
        if text.contains("<!") && !self.editor.source.can_encode(&text) {
            return Err(
                "the body's encoding lacks a character of the plaintext; save the body as UTF-8"
                    .into(),
            );
        }
        drop(inner);
        let Some(holder) = holder.filter(|_| elements == 0) else { return Ok(text) };
        let prefix = &tag.name[..tag.name.len() - tag.local.len()];
        let wrap = |text: String, name: &str| format!("<{prefix}{name}>{text}</{prefix}{name}>");
        let wrapped = wrap(text, holder.wrapper);
        Ok(if holder.in_any_ext { wrap(wrapped, "anyExt") } else { wrapped })
    }

    fn attribute(&mut self, tag: &Tag<'a>, attribute: &Attribute<'a>) {
        let value = attribute.value();
        let Some(user_part) = SealedUri::user_part(trim(&value)) else { return };
        let sealed = SealedUri::read(user_part)
            .map_err(|error| Obstacle::Fault(error.into_finding().message));
        let span = self.editor.cursor.attribute_span(attribute);
        match sealed.and_then(|uri| self.open(uri.key_id, uri.sealed)) {
            Ok(uri) => {
                self.editor.set_value(attribute, &uri);
                self.opened(span);
                let is_listed = |schema: &Schema| {
                    is_in_schema(schema, tag)
                        && is_encryptable_attribute(schema, tag, attribute, &uri)
                };
                if !self.schema.is_some_and(is_listed) {
                    self.unlisted.insert(attribute.name.into());
                }
            }
            Err(obstacle) => {
                let what = format!("{} of <{}>", clip(attribute.name), clip(tag.local));
                self.editor.failures.push(obstacle.finding(&what).at(span));
            }
        }
    }
}

/// Reads to the end of `tag`, counts the `elements` in it, and tells whether one is a cipher.
fn survey<'a>(cursor: &mut Cursor<'a>, tag: &Tag<'a>, elements: &mut usize) -> bool {
    let mut cipher = false;
    while let Some(child) = cursor.next_child(tag) {
        *elements += 1;
        cipher |= child.is(Ns::XENC, "EncryptedData") | survey(cursor, &child, elements);
    }
    cipher
}
