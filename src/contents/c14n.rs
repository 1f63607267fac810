//! The canonical form of `SignedInfo`, by Canonical XML 1.0 or 1.1, or by Exclusive XML
//! Canonicalization 1.0.

use std::borrow::Cow;
use std::collections::BTreeMap;

use crate::support::scan;
use crate::xml::{Attribute, Cursor, Node, Ns, Tag};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Variant {
    Inclusive,
    /// It differs in which `xml:` attributes are inherited.
    Inclusive11,
    Exclusive,
}

/// A canonicalisation.
#[derive(Clone, Copy)]
pub struct Method {
    variant: Variant,
    has_comments: bool,
}

impl Method {
    /// The six that XML Signature 1.1 lists in 6.1.
    pub fn named(algorithm: &str) -> Option<Self> {
        let (name, fragment) = algorithm.split_at(algorithm.find('#').unwrap_or(algorithm.len()));
        let (variant, without) = match name {
            "http://www.w3.org/TR/2001/REC-xml-c14n-20010315" => (Variant::Inclusive, ""),
            "http://www.w3.org/2006/12/xml-c14n11" => (Variant::Inclusive11, ""),
            "http://www.w3.org/2001/10/xml-exc-c14n" => (Variant::Exclusive, "#"),
            _ => return None,
        };
        let has_comments = fragment == "#WithComments";
        (has_comments || fragment == without).then_some(Self { variant, has_comments })
    }
}

/// How many namespace declarations may be in scope. Each is looked at for every element, and that
/// before the signature is known to be genuine.
const MAX_BINDINGS: usize = 32;

/// The namespace names that the output has declared so far, by prefix.
type Declared<'a> = BTreeMap<&'a str, Cow<'a, str>>;

/// Reads the `signature` that has just ended once more, and returns the form of its first child.
/// `outermost` are the root's attributes; `prefixes` are those that the exclusive form treats as
/// the inclusive one does. `None` if version 1.1 would have to join several `xml:base`, or if too
/// many namespaces are in scope.
pub fn canonical<'a>(
    cursor: &mut Cursor<'a>,
    signature: &Tag<'a>,
    outermost: &[Attribute<'a>],
    method: Method,
    prefixes: &str,
) -> Option<Vec<u8>> {
    let signature = cursor.reread(signature)?;
    let is_inherited = |attribute: &&Attribute<'a>| match method.variant {
        _ if attribute.ns != Ns::XML => false,
        Variant::Inclusive => true,
        Variant::Inclusive11 => matches!(attribute.local, "lang" | "space" | "base"),
        Variant::Exclusive => false,
    };
    let inherited: Vec<Attribute<'a>> =
        cursor.attributes.iter().chain(outermost).filter(is_inherited).copied().collect();
    let info = cursor.next_child(&signature)?;
    let bases =
        inherited.iter().chain(&cursor.attributes).filter(|base| base.is("xml:base")).count();
    let mut writer = Canonicaliser { out: String::new(), method, prefixes, is_complete: true };
    writer.element(cursor, &info, &Declared::from([("", "".into())]), &inherited);
    cursor.skip(&signature);
    let is_supported = method.variant != Variant::Inclusive11 || bases < 2;
    (is_supported && writer.is_complete).then(|| writer.out.into_bytes())
}

struct Canonicaliser<'p> {
    out: String,
    method: Method,
    prefixes: &'p str,
    is_complete: bool,
}

impl Canonicaliser<'_> {
    fn element<'a>(
        &mut self,
        cursor: &mut Cursor<'a>,
        tag: &Tag<'a>,
        outer: &Declared<'a>,
        inherited: &[Attribute<'a>],
    ) {
        if cursor.scope.bindings().len() > MAX_BINDINGS {
            self.is_complete = false;
            return cursor.skip(tag);
        }
        let (scope, mut declared) = (&cursor.scope, outer.clone());
        let is_needed = |prefix: &str| {
            self.method.variant != Variant::Exclusive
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
        let mut done = tag.content;
        while let Some(child) = cursor.next_child(tag) {
            self.between_tags(cursor, &cursor.text[done..child.start]);
            self.element(cursor, &child, &declared, &[]);
            done = cursor.at;
        }
        let rest = cursor.text.get(done..cursor.at).unwrap_or_default();
        self.between_tags(cursor, &rest[..rest.rfind('<').unwrap_or_default()]);
        self.out.extend(["</", tag.name, ">"]);
    }

    /// The cursor gives no comments and processing instructions, so they are taken from the `raw`
    /// text.
    fn between_tags(&mut self, cursor: &Cursor<'_>, mut raw: &str) {
        const ENDS: [(&str, &str); 3] = [("<!--", "-->"), ("<?", "?>"), ("<![CDATA[", "]]>")];
        while !raw.is_empty() {
            let length = match ENDS.iter().find(|(open, _)| raw.starts_with(open)) {
                Some((open, close)) => {
                    raw[open.len()..].find(close).map(|end| open.len() + end + close.len())
                }
                None => raw.find('<').filter(|&length| length > 0),
            };
            let piece: &str;
            (piece, raw) = raw.split_at(length.unwrap_or(raw.len()));
            let with_line_feeds = || piece.replace("\r\n", "\n").replace('\r', "\n");
            if scan::all(piece.as_bytes(), |octet| {
                (octet != b'<') & (octet != b'&') & (octet != b'\r')
            }) {
                self.escaped(piece, false);
            } else if piece.starts_with("<!--") {
                self.out.extend(self.method.has_comments.then(with_line_feeds));
            } else if let Some(inside) =
                with_line_feeds().strip_prefix("<?").and_then(|rest| rest.strip_suffix("?>"))
            {
                let (target, data) = inside.split_once([' ', '\t', '\n']).unwrap_or((inside, ""));
                let data = data.trim_ascii_start();
                self.out.extend(["<?", target, if data.is_empty() { "" } else { " " }, data, "?>"]);
            } else if let Node::Text(text) = cursor.fragment(piece).next(&Tag::TOP) {
                self.escaped(&text, false);
            }
        }
    }

    fn attribute(&mut self, name: &str, value: &str) {
        self.out.extend([" ", name, "=\""]);
        self.escaped(value, true);
        self.out.push('"');
    }

    fn escaped(&mut self, text: &str, in_attribute: bool) {
        if scan::all(text.as_bytes(), |octet| (octet > b'&') & (octet | 2 != b'>')) {
            return self.out.push_str(text);
        }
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
