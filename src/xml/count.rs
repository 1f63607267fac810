//! Counting the elements and attributes of a document before anything is made of them.

use super::cursor::Cursor;
use super::node::Tag;
use super::source::Source;
use crate::limits::Limits;

/// Returns how many elements and attributes `source` has, as far as it is well-formed.
pub fn count_elements(source: &Source<'_>, limits: &Limits) -> usize {
    let mut cursor = Cursor::new(&source.text, source.start, &[], limits);
    match cursor.root() {
        Some(root) => count_in(&mut cursor, &root),
        None => 0,
    }
}

fn count_in<'a>(cursor: &mut Cursor<'a>, tag: &Tag<'a>) -> usize {
    let mut count = 1 + cursor.attributes.len();
    while let Some(child) = cursor.next_child(tag) {
        count += count_in(cursor, &child);
    }
    count
}
