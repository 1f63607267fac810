//! What RFC 4826 3.2 requires to be unique among siblings.

use super::{Item, List, ResourceLists};
use crate::codec::Rules;

const CLAUSE: &str = "RFC 4826, 3.2";

/// If an item is of the row's element, the value of the row's attribute.
type Key = for<'i> fn(&'i Item<'i>) -> Option<Option<&'i str>>;

const KEYS: [(&str, &str, Key); 3] = [
    ("entry", "uri", |item| {
        if let Item::Entry(entry) = item { Some(Some(entry.uri.as_str())) } else { None }
    }),
    ("entry-ref", "ref", |item| {
        if let Item::EntryRef(entry) = item { Some(Some(entry.reference.as_str())) } else { None }
    }),
    ("external", "anchor", |item| {
        if let Item::External(external) = item {
            Some(external.anchor.as_ref().map(|uri| uri.as_str()))
        } else {
            None
        }
    }),
];

pub fn apply(lists: &ResourceLists<'_>, rules: &mut Rules<'_>) {
    siblings(&mut lists.list.iter(), "", rules);
}

fn siblings<'l>(
    lists: &mut dyn Iterator<Item = &'l List<'l>>,
    parent: &str,
    rules: &mut Rules<'_>,
) {
    let lists: smallvec::SmallVec<[&List<'_>; 4]> = lists.collect();
    rules.unique(parent, ("list", "name"), lists.iter().map(|list| list.name.as_deref()), CLAUSE);
    for (index, list) in lists.iter().enumerate() {
        // The usual list, of one entry, costs nothing.
        if let [] | [Item::Entry(_)] = list.items[..] {
            continue;
        }
        let path = format!("{parent}/list[{}]", index + 1);
        for (element, attribute, key) in KEYS {
            rules.unique(&path, (element, attribute), list.items.iter().filter_map(key), CLAUSE);
        }
        let mut inner = list
            .items
            .iter()
            .filter_map(|item| if let Item::List(list) = item { Some(list) } else { None });
        siblings(&mut inner, &path, rules);
    }
}
