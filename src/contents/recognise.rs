//! Telling the kind of a part, whatever its media type claims.

use memchr::memmem;

use super::walk::Place;
use crate::finding::{Finding, Rule, clip};
use crate::mime::media_type;
use crate::{BodyKind, Limits};

/// The kind of a leaf, and what is wrong with its media type. A vague or misspelt type does not
/// hide an MCData body from checking and encrypting.
pub fn recognise(
    content_type: &str,
    content: &[u8],
    place: Place,
    limits: &Limits,
) -> (Option<BodyKind>, Option<Finding>) {
    if let Some((kind, slip)) = BodyKind::recognise(content_type) {
        return (Some(kind), slip.map(|slip| *slip));
    }
    let name = media_type(content_type).to_ascii_lowercase();
    let is_vague = ["", "application/xml", "text/xml", "text/plain", "application/octet-stream"]
        .contains(&name.as_str());
    if !is_vague && !name.contains("mcdata") {
        return (None, None);
    }
    let is_ours = |kind: &BodyKind| {
        kind.schema().is_some_and(|schema| {
            memmem::find(content, schema.namespaces[0].uri.as_bytes()).is_some()
        })
    };
    match content
        .trim_ascii_start()
        .starts_with(b"<")
        .then(|| BodyKind::from_root(content, limits).ok().filter(is_ours))
        .flatten()
    {
        // 24.2.2.2.1 asks for no Content-Type in an entry's URI.
        Some(kind) if place.in_uri && name.is_empty() => (Some(kind), None),
        Some(kind) => (
            Some(kind),
            Some(Finding::new(
                Rule::MediaTypeSlip,
                format!("the media type {:?} should be {kind}", clip(&name)),
            )),
        ),
        None if is_vague => (None, None),
        None => (
            None,
            Some(
                Finding::new(
                    Rule::UnknownBody,
                    format!("a part of type {} was not checked", clip(&name)),
                )
                .error_if(false),
            ),
        ),
    }
}
