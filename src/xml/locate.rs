//! Between offsets and element paths. Readers record only offsets; a body that has findings is
//! walked once more to name them.

use std::collections::HashMap;
use std::fmt::Write;
use std::iter::Peekable;
use std::ops::Range;
use std::slice::IterMut;

use super::cursor::Cursor;
use super::node::Tag;
use super::scope::Namespace;
use super::source::Source;
use crate::finding::{Finding, Rule, clip};
use crate::limits::Limits;

/// Longer paths lose their start, so that many findings deep in a body stay small.
const MAX_PATH: usize = 256;

/// Sorts `findings`, and gives each the path of the element or attribute in which its span starts.
/// From the second sibling of a name on, a step has an index: `/list/entry[2]/@uri`.
pub fn set_paths(mut cursor: Cursor<'_>, findings: &mut [Finding]) {
    findings.sort_by_key(Finding::offset);
    let Some(root) = cursor.root() else { return };
    let mut walk = Namer { cursor, pending: findings.iter_mut().peekable(), path: String::new() };
    walk.assign(root.start);
    walk.visit(&root, 1);
}

struct Namer<'a, 'f> {
    cursor: Cursor<'a>,
    pending: Peekable<IterMut<'f, Finding>>,
    path: String,
}

impl<'a> Namer<'a, '_> {
    fn visit(&mut self, tag: &Tag<'a>, index: usize) {
        let outer = self.path.len();
        let _ = write!(self.path, "/{}", clip(tag.local));
        if index > 1 {
            let _ = write!(self.path, "[{index}]");
        }
        for attribute in self.cursor.attributes.clone() {
            let (span, length) = (self.cursor.attribute_span(&attribute), self.path.len());
            self.assign(span.start);
            let _ = write!(self.path, "/@{}", clip(attribute.local));
            self.assign(span.end);
            self.path.truncate(length);
        }
        let mut seen: HashMap<&str, usize> = HashMap::new();
        while self.pending.peek().is_some()
            && let Some(child) = self.cursor.next_child(tag)
        {
            self.assign(child.start);
            let count = seen.entry(child.local).or_default();
            *count += 1;
            self.visit(&child, *count);
        }
        self.assign(if self.cursor.fault.is_some() { usize::MAX } else { self.cursor.at });
        self.path.truncate(outer);
    }

    /// Gives the current path to the findings that start before `end`.
    fn assign(&mut self, end: usize) {
        while let Some(finding) = self.pending.next_if(|finding| finding.offset() < end) {
            let least = self.path.len().saturating_sub(MAX_PATH);
            let cut = (least..).find(|&at| self.path.is_char_boundary(at)).unwrap_or_default();
            if !self.path.is_empty() {
                finding.path =
                    Some(format!("{}{}", if cut > 0 { "…" } else { "" }, &self.path[cut..]));
            }
        }
    }
}

/// The start tag that `path` names, as steps under the root with `anyExt` left out, and with an
/// index where it is not the first of its name. Where the
/// path breaks off, the error is the tag of its last step that exists.
pub fn find(mut cursor: Cursor<'_>, path: &str) -> Result<Range<usize>, Range<usize>> {
    let mut tag = cursor.root().ok_or(0..0)?;
    for step in path.split('/').filter(|step| !step.is_empty()) {
        let (name, index) =
            step.strip_suffix(']').and_then(|step| step.split_once('[')).unwrap_or((step, ""));
        for _ in 1..index.parse().unwrap_or(1_usize) {
            let earlier = find_child(&mut cursor, &tag, name).ok_or(tag.span())?;
            cursor.skip(&earlier);
        }
        tag = find_child(&mut cursor, &tag, name).ok_or(tag.span())?;
    }
    Ok(tag.span())
}

/// The span in the octets of what [`find`] finds, and its whole path.
pub fn locate(
    source: &Source<'_>,
    namespaces: &'static [Namespace],
    path: &str,
) -> (Range<usize>, Option<String>) {
    let cursor = || Cursor::new(&source.text, source.start, namespaces, &Limits::NONE);
    let (Ok(span) | Err(span)) = find(cursor(), path);
    let mut marker = [Finding::new(Rule::MissingElement, "").at(span)];
    set_paths(cursor(), &mut marker);
    source.place(&mut marker);
    let [Finding { span, path, .. }] = marker;
    (span.unwrap_or_default(), path)
}

fn find_child<'a>(cursor: &mut Cursor<'a>, parent: &Tag<'a>, name: &str) -> Option<Tag<'a>> {
    while let Some(child) = cursor.next_child(parent) {
        match child.local {
            local if child.is_own() && local == name => return Some(child),
            "anyExt" if child.is_own() => {
                if let Some(found) = find_child(cursor, &child, name) {
                    return Some(found);
                }
            }
            _ => cursor.skip(&child),
        }
    }
    None
}
