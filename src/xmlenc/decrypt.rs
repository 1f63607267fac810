//! Opening every encrypted value of a document, and changing nothing else.

use std::ops::Range;

use super::{KeyId, Keyring, Parts, SealedUri};
use crate::finding::{Error, Finding, Rule, clip};
use crate::limits::Limits;
use crate::rewritten::Rewritten;
use crate::schema::{Holder, Schema};
use crate::support::b64;
use crate::xml::chars::{find_illegal, trim};
use crate::xml::{Attribute, Cursor, Node, Ns, Tag};
use crate::xml::{Edited, Editor, edit};

/// All or nothing. With its `schema`, bare plaintext gets its wrapper.
pub fn decrypt(
    octets: &[u8],
    schema: Option<&'static Schema>,
    keys: &Keyring,
    limits: &Limits,
) -> Result<Rewritten, Error> {
    walk(octets, schema, keys, limits, false)?.all_or_nothing()
}

/// Leaves what does not open as it is. With `marks`, the notes are the places of what did.
pub fn decrypt_what_opens(
    octets: &[u8],
    schema: &'static Schema,
    keys: &Keyring,
    limits: &Limits,
    marks: bool,
) -> Result<Edited, Error> {
    walk(octets, Some(schema), keys, limits, marks)
}

fn walk(
    octets: &[u8],
    schema: Option<&'static Schema>,
    keys: &Keyring,
    limits: &Limits,
    marks: bool,
) -> Result<Edited, Error> {
    let namespaces = schema.map_or(&[][..], |schema| schema.namespaces);
    edit(octets, namespaces, limits, |editor, root| {
        Opener { editor, schema, keys, marks, missing: None }.element(root)
    })
}

struct Opener<'w, 'a> {
    editor: &'w mut Editor<'a>,
    schema: Option<&'static Schema>,
    keys: &'w Keyring,
    marks: bool,
    /// The key that the next failure is for lack of.
    missing: Option<KeyId>,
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
                }
                Err(why) => self.fail(tag, &why),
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

    fn fail(&mut self, tag: &Tag<'a>, why: &str) {
        let message = format!("<{}> does not decrypt: {why}", clip(tag.local));
        self.push_failure(Finding::new(Rule::DecryptionFailed, message).at(tag.span()));
    }

    fn push_failure(&mut self, failure: Finding) {
        self.editor.failures.push(self.missing.take().into_iter().fold(failure, Finding::lacking));
    }

    /// Reads to the end of `tag`, whose first child is the `cipher`. Returns where that is, and
    /// what replaces it.
    fn open_element(
        &mut self,
        tag: &Tag<'a>,
        cipher: &Tag<'a>,
        holder: Option<&Holder>,
    ) -> Result<(Range<usize>, String), String> {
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

    fn plaintext(&mut self, parts: &Parts<'_>) -> Result<String, String> {
        let mut fault: Option<String> = None;
        parts.check(&mut |finding| _ = fault.get_or_insert(finding.message));
        fault.map_or(Ok(()), Err)?;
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

    fn open(&mut self, key_id: Option<KeyId>, mut sealed: Vec<u8>) -> Result<String, String> {
        let key = self.keys.pick(key_id).inspect_err(|_| self.missing = key_id)?;
        let octets = key.open(&mut sealed).ok_or_else(|| {
            format!("key {} is the wrong one, or the cipher was altered", key.id())
        })?;
        let text = str::from_utf8(octets).ok().filter(|text| find_illegal(text).is_none());
        text.map(String::from)
            .ok_or_else(|| "the plaintext is not UTF-8 text that XML allows".into())
    }

    /// Makes sure that `text` is content for `tag` and stays inside it, and wraps it if it is bare.
    fn fit(&self, text: String, tag: &Tag<'a>, holder: Option<&Holder>) -> Result<String, String> {
        let mut inner = self.editor.cursor.fragment(&text);
        let mut elements: usize = 0;
        let nested = survey(&mut inner, &Tag::TOP, &mut elements);
        if let Some(fault) = inner.fault.take() {
            // The fault's own message may quote the plaintext.
            return Err(format!("the plaintext is not content for the element ({})", fault.rule));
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
        let sealed = SealedUri::read(user_part).map_err(|error| error.into_finding().message);
        match sealed.and_then(|uri| self.open(uri.key_id, uri.sealed)) {
            Ok(uri) => {
                self.editor.set_value(attribute, &uri);
                self.opened(self.editor.cursor.attribute_span(attribute));
            }
            Err(why) => {
                let message = format!(
                    "{} of <{}> does not decrypt: {why}",
                    clip(attribute.name),
                    clip(tag.local)
                );
                let span = self.editor.cursor.attribute_span(attribute);
                self.push_failure(Finding::new(Rule::DecryptionFailed, message).at(span));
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
