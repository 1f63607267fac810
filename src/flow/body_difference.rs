//! Finding the value in which two XML bodies differ.

use std::collections::HashSet;

use super::uri::normalised;
use super::values::remove_servers_elements;
use crate::bodies::{Body, BodyKind};
use crate::finding::clip;
use crate::limits::Limits;
use crate::options::Options;
use crate::xml::{Cursor, Node, Ns, Source, Tag};

/// Bodies with more values than this are not compared.
const MAX_LEAVES: usize = 1024;
/// These elements only wrap a value, so a finding names the one around them.
const WRAPPERS: [&str; 4] = ["mcdataURI", "mcdataString", "mcdataBoolean", "threebytes"];

pub struct Difference {
    /// The name of the element or attribute.
    pub name: String,
    pub old: String,
    /// `None` if it was left out.
    pub new: Option<String>,
}

/// A text or an attribute's value.
struct Leaf {
    path: String,
    value: String,
}

/// The values of a body, as this crate writes it.
#[derive(Default)]
struct Leaves {
    clear: Vec<Leaf>,
    /// The paths of the elements whose content is encrypted.
    encrypted: Vec<String>,
}

/// Returns the first value of the `old` body that the `new` one lacks or has otherwise. A token is never
/// returned, since a finding would show it.
pub fn first_difference(kind: BodyKind, old: &[u8], new: &[u8]) -> Option<Difference> {
    let mut old = kind.parse(old, &Options::DEFAULT).ok()?;
    let mut new = kind.parse(new, &Options::DEFAULT).ok()?;
    remove_servers_elements(&mut old);
    remove_servers_elements(&mut new);
    if old == new {
        return None;
    }
    let old = Leaves::of(&old)?;
    let new = Leaves::of(&new)?;
    let kept: HashSet<(&str, Vec<u8>)> = new.clear.iter().map(Leaf::comparable).collect();
    for leaf in &old.clear {
        let is_encrypted = || new.encrypted.iter().any(|path| leaf.path.starts_with(path));
        if kept.contains(&leaf.comparable()) || is_encrypted() {
            continue;
        }
        let name =
            leaf.path.split('/').rfind(|step| !step.is_empty() && !WRAPPERS.contains(step))?;
        if !name.to_ascii_lowercase().contains("token") {
            let counterpart = new.clear.iter().find(|other| other.path == leaf.path);
            return Some(Difference {
                name: clip(name).into(),
                old: leaf.shown(),
                new: counterpart.map(Leaf::shown),
            });
        }
    }
    None
}

impl Leaf {
    /// Returns its path and value, the latter normalised if it may be a URI.
    fn comparable(&self) -> (&str, Vec<u8>) {
        let value = if self.value.contains(':') {
            normalised(&self.value)
        } else {
            self.value.clone().into()
        };
        (&self.path, value)
    }

    fn shown(&self) -> String {
        format!("{:?}", clip(&self.value))
    }
}

impl Leaves {
    fn of(body: &Body<'_>) -> Option<Self> {
        let octets = body.to_vec().ok()?;
        let source = Source::new(&octets, &Limits::NONE).ok()?;
        let namespaces = body.kind().schema()?.namespaces;
        let mut cursor = Cursor::new(&source.text, source.start, namespaces, &Limits::NONE);
        let root = cursor.root()?;
        let mut leaves = Self::default();
        leaves.add_element(&mut cursor, &root, "");
        (!leaves.has_too_many()).then_some(leaves)
    }

    fn has_too_many(&self) -> bool {
        self.clear.len() + self.encrypted.len() > MAX_LEAVES
    }

    /// Adds the values of the element whose start `tag` the `cursor` has just read.
    fn add_element<'a>(&mut self, cursor: &mut Cursor<'a>, tag: &Tag<'a>, parent_path: &str) {
        let path = format!("{parent_path}{}/", clip(tag.local));
        for attribute in
            cursor.attributes.iter().filter(|attribute| !attribute.is("type")).take(MAX_LEAVES)
        {
            let path = format!("{path}{}", clip(attribute.local));
            self.clear.push(Leaf { path, value: attribute.value().into() });
        }
        while !self.has_too_many() {
            match cursor.next_significant(tag) {
                Node::Child(child) if child.is(Ns::XENC, "EncryptedData") => {
                    self.encrypted.push(path.clone());
                    cursor.skip(&child);
                }
                Node::Child(child) => self.add_element(cursor, &child, &path),
                Node::Text(text) => {
                    self.clear.push(Leaf { path: path.clone(), value: text.trim().into() })
                }
                Node::End => break,
            }
        }
    }
}
