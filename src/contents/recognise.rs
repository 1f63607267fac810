//! Telling the kind of a part, whatever its media type claims.

use memchr::memmem;

use crate::bodies::BodyKind;
use crate::finding::{Error, Finding, Rule, clip};
use crate::limits::Limits;
use crate::mime::{essence, parameter};
use crate::support::scan;

/// The kind of a leaf, and what is wrong with its media type. One that is vague, misspelt, damaged
/// or absent does not hide an MCData body from checking and encrypting.
pub fn recognise(
    content_type: &str,
    content: &[u8],
    in_uri: bool,
    limits: &Limits,
) -> (Option<BodyKind>, Option<Finding>) {
    if let Some((kind, slip)) = BodyKind::recognise(content_type) {
        return (Some(kind), slip.map(|slip| *slip));
    }
    let name = essence(content_type);
    let runs_on =
        |kind: &BodyKind| name.strip_prefix(kind.as_str()).is_some_and(|rest| rest.contains(':'));
    let run_together = BodyKind::ALL.iter().copied().find(runs_on);
    match run_together.or_else(|| BodyKind::from_content(content, limits)) {
        // 24.2.2.2.1 asks for no Content-Type in an entry's URI.
        Some(kind) if in_uri && name.is_empty() => (Some(kind), None),
        Some(kind) => {
            let message = match run_together {
                Some(_) => format!(
                    "the next header field follows the media type {kind} with no line break"
                ),
                None if name.is_empty() => format!("there is no Content-Type; it should be {kind}"),
                None => format!("the media type {:?} should be {kind}", clip(&name)),
            };
            (Some(kind), Some(Finding::new(Rule::MediaTypeSlip, message)))
        }
        None => {
            let message = format!("a part of type {} was not checked", clip(&name));
            (
                None,
                name.contains("mcdata")
                    .then(|| Finding::new(Rule::UnknownBody, message).error_if(false)),
            )
        }
    }
}

/// Whether `content` is XML that must be read as ISO-8859-1 because its `charset` says so (RFC 7303
/// 3.2). An error if it looks like UTF-8 all the same, which gives it two readings.
pub fn is_latin1(content_type: &str, content: &[u8]) -> Result<bool, Error> {
    let may_be = !scan::all(content_type.as_bytes(), |octet| octet != b';') && !content.is_ascii();
    let Some(charset) = may_be.then(|| parameter(content_type, "charset")).flatten() else {
        return Ok(false);
    };
    let start =
        content.split(|&octet| octet == b'>').next().unwrap_or_default().to_ascii_uppercase();
    let names_it = |text: &[u8]| {
        ["8859-1", "LATIN1"].iter().any(|name| {
            memmem::find_iter(text, name)
                .any(|at| !text.get(at + name.len()).is_some_and(u8::is_ascii_digit))
        })
    };
    // A byte-order mark, or the same in the declaration, is left to the XML reader.
    if !names_it(charset.to_ascii_uppercase().as_bytes())
        || !content[0].is_ascii()
        || names_it(&start)
    {
        return Ok(false);
    }
    let message = "the charset is ISO-8859-1, but this looks like UTF-8; correct the charset";
    str::from_utf8(content).map_or(Ok(true), |_| {
        Err(Finding::new(Rule::EncodingMismatch, message).in_path("Content-Type").into())
    })
}
