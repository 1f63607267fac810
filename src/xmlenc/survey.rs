//! What shows of a document's protection without any key.

use std::collections::BTreeSet;

use super::{KeyId, SealedUri};
use crate::finding::{Finding, Rule, clip};
use crate::limits::Limits;
use crate::schema::{Schema, uri};
use crate::support::scan;
use crate::xml::chars::trim;
use crate::xml::{Attribute, Cursor, Node, Ns, Source, Tag, edit};

/// The ciphers of a document, and the keys that it names.
#[derive(Default)]
pub struct Survey {
    /// Whether it has an `EncryptedData` element or an encrypted URI.
    pub has_cipher: bool,
    /// The keys that those name, and that any signatures name.
    pub key_ids: BTreeSet<KeyId>,
}

impl Survey {
    /// Surveys a document as far as it is well-formed.
    pub fn of(octets: &[u8], limits: &Limits) -> Self {
        let mut survey = Self::default();
        if let Ok(source) = Source::new(octets, limits) {
            let mut cursor = Cursor::new(&source.text, source.start, &[], limits);
            if let Some(root) = cursor.root() {
                survey.element(&mut cursor, &root);
            }
        }
        survey
    }

    fn element<'a>(&mut self, cursor: &mut Cursor<'a>, tag: &Tag<'a>) {
        self.has_cipher |= tag.is(Ns::XENC, "EncryptedData");
        for attribute in &cursor.attributes {
            if let Some(user_part) = SealedUri::user_part(trim(&attribute.value())) {
                self.has_cipher = true;
                self.key_ids.extend(SealedUri::read(user_part).ok().and_then(|uri| uri.key_id));
            }
        }
        if tag.is(Ns::DSIG, "KeyName") {
            self.key_ids.extend(cursor.leaf(tag).and_then(|name| KeyId::from_key_name(&name)));
            return;
        }
        while let Some(child) = cursor.next_child(tag) {
            self.element(cursor, &child);
        }
    }
}

/// Returns `false` if a document cannot hold a cipher, which spares most clear bodies a survey.
///
/// Both `EncryptedData` and the domains of encrypted URIs have the letters "ryp", unless a character
/// reference or UTF-16 disguises them.
pub fn may_hold_cipher(octets: &[u8]) -> bool {
    scan::any_window(octets, b' ', |window| {
        // The operators do not short-circuit, so that the loop is vectorised.
        (0..16).fold(false, |found, at| {
            let [first, second, third] = [window[at], window[at + 1], window[at + 2]];
            let is_ryp = (first | 0x20 == b'r') & (second | 0x20 == b'y') & (third | 0x20 == b'p');
            found | is_ryp | ((first == b'&') & (second == b'#')) | (first == 0)
        })
    })
}

/// Returns whether `tag` is an element of `schema` whose content may be encrypted.
pub fn is_encryptable_element(schema: &Schema, tag: &Tag<'_>) -> bool {
    tag.is_own() && schema.holder(tag.local).is_some_and(|holder| holder.encryptable)
}

/// Returns whether `attribute` of `tag` has a name and a clear `value` that may be encrypted.
pub fn is_encryptable_attribute(
    schema: &Schema,
    tag: &Tag<'_>,
    attribute: &Attribute<'_>,
    value: &str,
) -> bool {
    if tag.local == "entry" && uri::is_xcap_path(value) {
        return false;
    }
    schema.protected_attributes.iter().any(|protected| {
        protected.element == tag.local
            && protected.name == attribute.name
            && (protected.is_uri || uri::is_absolute(value))
    })
}

/// Returns whether `tag` is in one of the namespaces that `schema` describes.
pub fn is_in_schema(schema: &Schema, tag: &Tag<'_>) -> bool {
    tag.is_own() || usize::from(tag.ns.0) < schema.namespaces.len()
}

/// Returns a finding on each value of a document that may be encrypted, and is in the clear.
pub fn clear_values(octets: &[u8], schema: &'static Schema, limits: &Limits) -> Vec<Finding> {
    let edited = edit(octets, schema.namespaces, limits, |editor, root| {
        find_clear_values(&mut editor.cursor, root, schema, &mut editor.failures);
    });
    // A document that cannot be walked has been refused already.
    edited.map(|edited| edited.failures).unwrap_or_default()
}

fn find_clear_values<'a>(
    cursor: &mut Cursor<'a>,
    tag: &Tag<'a>,
    schema: &Schema,
    found: &mut Vec<Finding>,
) {
    let finding = |what: String| {
        let message = format!("{what} is in the clear, but this receiver requires encryption");
        Finding::new(Rule::NotEncrypted, message).at(tag.span())
    };
    if tag.is_own() && tag.local == schema.clear_under {
        return cursor.skip(tag);
    }
    for attribute in &cursor.attributes {
        let value = attribute.value();
        if SealedUri::user_part(trim(&value)).is_none()
            && is_in_schema(schema, tag)
            && is_encryptable_attribute(schema, tag, attribute, &value)
        {
            found.push(finding(format!("{} of <{}>", attribute.name, clip(tag.local))));
        }
    }
    let mut has_clear_content = false;
    loop {
        match cursor.next_significant(tag) {
            Node::Child(child) if child.is(Ns::XENC, "EncryptedData") => cursor.skip(&child),
            Node::Child(child) => {
                has_clear_content = true;
                find_clear_values(cursor, &child, schema, found);
            }
            Node::Text(_) => has_clear_content = true,
            Node::End => break,
        }
    }
    if has_clear_content && is_encryptable_element(schema, tag) {
        found.push(finding(format!("<{}>", clip(tag.local))));
    }
}
