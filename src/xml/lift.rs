//! Lifting an element out of its document, so that it can be written into another.

use std::borrow::Cow;
use std::collections::BTreeSet;

use super::cursor::Cursor;
use super::escape;
use super::node::Tag;
use super::scope::Ns;
use crate::finding::{Error, Rule};
use crate::limits::Limits;

/// Reads to the end of `tag`, the last start tag, and returns the element as written plus the outer
/// namespace bindings that it uses. A default namespace of `assumed` is left undeclared. Also returns
/// whether all its elements are in unknown namespaces, and all its attributes in those or in none.
pub fn lift<'a>(cursor: &mut Cursor<'a>, tag: &Tag<'a>, assumed: Ns) -> (Cow<'a, str>, bool) {
    let mut inherited: BTreeSet<&'a str> = BTreeSet::new();
    let is_foreign = collect_prefixes(cursor, tag, tag.outer, &mut inherited);
    let raw = &cursor.text[tag.start..cursor.at];
    if cursor.scope.default == assumed || cursor.scope.default == Ns::OWN {
        inherited.remove("");
    }
    inherited.remove("xml");
    if inherited.is_empty() || cursor.fault.is_some() {
        return (raw.into(), is_foreign);
    }
    let (name, rest) = raw.split_at(1 + tag.name.len());
    let mut xml = name.as_bytes().to_vec();
    for prefix in inherited {
        escape::write_binding(&mut xml, prefix, &cursor.scope.uri(prefix));
    }
    ((String::from_utf8_lossy(&xml).into_owned() + rest).into(), is_foreign)
}

/// Gathers the prefixes used in `tag` that none but the first `outer` bindings declare.
/// Returns whether it is foreign throughout.
fn collect_prefixes<'a>(
    cursor: &mut Cursor<'a>,
    tag: &Tag<'a>,
    outer: usize,
    found: &mut BTreeSet<&'a str>,
) -> bool {
    let attributes = cursor.attributes.iter().filter(|attribute| attribute.ns != Ns::NONE);
    let mut is_foreign =
        tag.ns == Ns::OTHER && attributes.clone().all(|attribute| attribute.ns == Ns::OTHER);
    let in_names = attributes.clone().map(|attribute| attribute.prefix());
    let in_types =
        attributes.filter(|attribute| attribute.ns == Ns::XSI && attribute.local == "type").map(
            |attribute| attribute.raw.trim_ascii().split_once(':').map_or("", |(prefix, _)| prefix),
        );
    for prefix in in_names.chain(in_types).chain([tag.prefix()]) {
        if cursor.scope.position(prefix).map_or(prefix.is_empty(), |index| index < outer) {
            found.insert(prefix);
        }
    }
    let is_leaf = !tag.empty && cursor.plain_text(tag).is_some();
    while !is_leaf && let Some(child) = cursor.next_child(tag) {
        is_foreign &= collect_prefixes(cursor, &child, outer, found);
    }
    is_foreign
}

/// Fails unless `xml` is one well-formed element and nothing else.
pub fn check_element(xml: &str) -> Result<(), Error> {
    let mut cursor = Cursor::new(xml, 0, &[], &Limits::NONE);
    let whole = cursor.root().is_some_and(|root| {
        cursor.skip(&root);
        root.start == 0 && cursor.at == xml.len()
    });
    cursor.finish().map_err(|fault| Error::from(*fault))?;
    match whole {
        true => Ok(()),
        false => Err(Error::new(Rule::NotWellFormed, "this is not one element and nothing else")),
    }
}
