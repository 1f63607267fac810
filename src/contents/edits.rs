//! Carrying out changes in place: the content, and the header fields that describe it.

use std::ops::Range;

use crate::mime::{FieldName, Headers};

/// What is to become of some content.
#[derive(Default)]
pub struct Change {
    pub content: Option<Vec<u8>>,
    pub content_type: Option<&'static str>,
    /// A Content-ID to add.
    pub id: Option<String>,
    pub remove: bool,
}

impl Change {
    pub fn is_none(&self) -> bool {
        self.content.is_none() && self.content_type.is_none() && self.id.is_none() && !self.remove
    }
}

impl From<Option<Vec<u8>>> for Change {
    fn from(content: Option<Vec<u8>>) -> Self {
        Self { content, ..Self::default() }
    }
}

/// Replacements in some octets. They do not overlap.
pub type Edits = Vec<(Range<usize>, Vec<u8>)>;

pub fn apply(octets: &[u8], mut edits: Edits) -> Option<Vec<u8>> {
    edits.sort_by_key(|(span, _)| (span.start, span.end));
    let (mut out, mut done) = (Vec::new(), 0);
    for (span, replacement) in &edits {
        out.extend_from_slice(&octets[done..span.start]);
        out.extend_from_slice(replacement);
        done = span.end;
    }
    (!edits.is_empty()).then(|| [&out, &octets[done..]].concat())
}

/// The edits that carry out `change` on the `content` that `headers` describe.
pub fn edits_for(
    change: Change,
    headers: &Headers<'_>,
    content: Range<usize>,
    line_end: &str,
    edits: &mut Edits,
) {
    let length = change.content.as_ref().map_or(content.len(), Vec::len);
    for field in headers.fields(FieldName::ContentLength) {
        let width = if field.raw().len() > 1 && field.raw().starts_with(b"0") {
            field.raw().len()
        } else {
            0
        };
        let digits = format!("{length:0width$}").into_bytes();
        edits.extend((digits != field.raw()).then(|| (field.span(), digits)));
    }
    for field in headers.fields(FieldName::ContentType) {
        let name = field.raw().split(|&octet| octet == b';').next().unwrap_or_default();
        edits.extend(
            change
                .content_type
                .map(|right| (field.span().start..field.span().start + name.len(), right.into())),
        );
    }
    if let Some((id, field)) = change.id.zip(headers.fields(FieldName::ContentType).next()) {
        edits.push((
            field.line().end..field.line().end,
            format!("Content-ID: <{id}>{line_end}").into_bytes(),
        ));
    }
    edits.extend(change.content.map(|new| (content, new)));
}
