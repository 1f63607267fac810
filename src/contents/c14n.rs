//! The canonical form of `SignedInfo`, by Canonical XML 1.0 or its exclusive variant, without
//! comments.

use std::borrow::Cow;
use std::collections::BTreeMap;

use super::sign::Canonicalisation;
use crate::xml::{Attribute, Cursor, Node, Ns, Tag};

/// The namespace names that the output has declared so far, by prefix.
type Declared<'a> = BTreeMap<&'a str, Cow<'a, str>>;

/// Reads the `signature` that has just ended once more, and returns the form of its first child.
/// `outermost` are the root's attributes; `prefixes` are those that the exclusive form treats as
/// the inclusive one does. `None` if there is a processing instruction, which the cursor does not
/// give.
pub fn canonical<'a>(
    cursor: &mut Cursor<'a>,
    signature: &Tag<'a>,
    outermost: &[Attribute<'a>],
    form: Canonicalisation,
    prefixes: &str,
) -> Option<Vec<u8>> {
    let signature = cursor.reread(signature)?;
    let ancestors = cursor.attributes.iter().chain(outermost);
    let inherited: Vec<Attribute<'a>> = ancestors
        .filter(|attribute| attribute.ns == Ns::XML && form == Canonicalisation::Inclusive)
        .copied()
        .collect();
    let info = cursor.next_child(&signature)?;
    let mut writer = Canonicaliser { out: String::new(), form, prefixes };
    writer.element(cursor, &info, &Declared::from([("", "".into())]), &inherited);
    let has_instruction = cursor.text[info.start..cursor.at].contains("<?");
    cursor.skip(&signature);
    (!has_instruction).then(|| writer.out.into_bytes())
}

struct Canonicaliser<'p> {
    out: String,
    form: Canonicalisation,
    prefixes: &'p str,
}

impl Canonicaliser<'_> {
    fn element<'a>(
        &mut self,
        cursor: &mut Cursor<'a>,
        tag: &Tag<'a>,
        outer: &Declared<'a>,
        inherited: &[Attribute<'a>],
    ) {
        let (scope, mut declared) = (&cursor.scope, outer.clone());
        let is_needed = |prefix: &str| {
            self.form == Canonicalisation::Inclusive
                || prefix == tag.prefix()
                || cursor
                    .attributes
                    .iter()
                    .any(|attribute| attribute.ns != Ns::NONE && attribute.prefix() == prefix)
                || self
                    .prefixes
                    .split_whitespace()
                    .any(|listed| listed == if prefix.is_empty() { "#default" } else { prefix })
        };
        let in_scope = scope
            .bindings()
            .iter()
            .map(|binding| binding.prefix)
            .filter(|&prefix| prefix != "xml" && is_needed(prefix));
        declared.extend(in_scope.map(|prefix| (prefix, scope.uri(prefix))));
        // By namespace name and local name. An element's own attribute wins over an inherited one.
        let mut attributes: BTreeMap<(Cow<'a, str>, &str), &Attribute<'a>> = BTreeMap::new();
        for attribute in cursor.attributes.iter().chain(inherited) {
            let namespace =
                if attribute.ns == Ns::NONE { "".into() } else { scope.uri(attribute.prefix()) };
            attributes.entry((namespace, attribute.local)).or_insert(attribute);
        }
        self.out.extend(["<", tag.name]);
        for (prefix, uri) in declared.iter().filter(|(prefix, uri)| outer.get(*prefix) != Some(uri))
        {
            self.attribute(
                &["xmlns", if prefix.is_empty() { "" } else { ":" }, prefix].concat(),
                uri,
            );
        }
        attributes
            .values()
            .for_each(|attribute| self.attribute(attribute.name, &attribute.value()));
        self.out.push('>');
        loop {
            match cursor.next(tag) {
                Node::Child(child) => self.element(cursor, &child, &declared, &[]),
                Node::Text(text) => self.escaped(&text, false),
                Node::End => return self.out.extend(["</", tag.name, ">"]),
            }
        }
    }

    fn attribute(&mut self, name: &str, value: &str) {
        self.out.extend([" ", name, "=\""]);
        self.escaped(value, true);
        self.out.push('"');
    }

    fn escaped(&mut self, text: &str, in_attribute: bool) {
        for c in text.chars() {
            match (c, in_attribute) {
                ('&', _) => self.out.push_str("&amp;"),
                ('<', _) => self.out.push_str("&lt;"),
                ('\r', _) => self.out.push_str("&#xD;"),
                ('>', false) => self.out.push_str("&gt;"),
                ('"', true) => self.out.push_str("&quot;"),
                ('\t', true) => self.out.push_str("&#x9;"),
                ('\n', true) => self.out.push_str("&#xA;"),
                _ => self.out.push(c),
            }
        }
    }
}
