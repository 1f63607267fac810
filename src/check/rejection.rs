//! The response with which a server refuses a request (RFC 3261 8.2.6).

use std::hash::{BuildHasher, RandomState};
use std::sync::LazyLock;

use crate::finding::Reject;
use crate::mime::{FieldName, parameter};
use crate::procedure::{Warning, WarningCode};
use crate::sip::Message;

/// A whole SIP response that refuses a request.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rejection {
    reject: Reject,
    fields: Vec<(FieldName, String)>,
}

/// What every response takes from its `request`, with a To tag. `None` for a response or an ACK.
pub fn copied_fields(request: &Message<'_>) -> Option<Vec<(FieldName, String)>> {
    use FieldName::{CSeq, CallId, From, To, Via};
    static TAGS: LazyLock<RandomState> = LazyLock::new(RandomState::new);
    request.request_uri().filter(|_| request.method() != Some("ACK"))?;
    let copied = [Via, From, To, CallId, CSeq].into_iter().flat_map(|name| {
        let fields = request.headers().fields(name).take(if name == Via { usize::MAX } else { 1 });
        fields.map(move |field| (name, field.value().replace(['\r', '\0'], " ")))
    });
    let mut fields: Vec<(FieldName, String)> = copied.collect();
    // A retransmission gets the same tag (8.2.7).
    let tag = TAGS.hash_one(&fields);
    if let Some((_, to)) =
        fields.iter_mut().find(|(name, to)| *name == To && parameter(to, "tag").is_none())
    {
        *to += &format!(";tag={tag:016x}");
    }
    Some(fields)
}

/// The reason phrase of a status that MCData's procedures use (RFC 3261 21).
pub fn reason(status: u16) -> &'static str {
    match status {
        100 => "Trying",
        180 => "Ringing",
        183 => "Session Progress",
        200 => "OK",
        202 => "Accepted",
        300 => "Multiple Choices",
        400 => "Bad Request",
        403 => "Forbidden",
        404 => "Not Found",
        413 => "Request Entity Too Large",
        480 => "Temporarily Unavailable",
        486 => "Busy Here",
        488 => "Not Acceptable Here",
        500 => "Server Internal Error",
        ..400 => "Noted",
        _ => "Refused",
    }
}

impl Rejection {
    /// The response to `request`, from `host` or else from that of its Request-URI. `None` for a
    /// response or an ACK, which is never answered.
    pub fn new(request: &Message<'_>, reject: Reject, host: Option<&str>) -> Option<Self> {
        let (mut fields, uri) = (copied_fields(request)?, request.request_uri()?);
        let addressed =
            uri.split(['?', ';']).next().and_then(|uri| uri.split_once(':')?.1.rsplit('@').next());
        let warning = reject.warning.map(|code| Warning::from(WarningCode(code)));
        let value = |host: &str| warning.as_ref()?.to_header_value(host).ok();
        fields.extend(
            [host, addressed, Some("mcdata")]
                .into_iter()
                .flatten()
                .find_map(value)
                .map(|value| (FieldName::Warning, value)),
        );
        Some(Self { reject, fields })
    }

    /// Its status, and its warning code.
    pub fn reject(&self) -> Reject {
        self.reject
    }

    /// Its reason phrase.
    pub fn reason(&self) -> &'static str {
        reason(self.reject.status)
    }

    /// Its header fields, but for `Content-Length`. A SIP stack that makes responses itself needs
    /// only the Warning.
    pub fn fields(&self) -> impl Iterator<Item = (FieldName, &str)> {
        self.fields.iter().map(|(name, value)| (*name, value.as_str()))
    }

    /// The response.
    pub fn to_vec(&self) -> Vec<u8> {
        let fields: String =
            self.fields().map(|(name, value)| format!("{name}: {value}\r\n")).collect();
        format!(
            "SIP/2.0 {} {}\r\n{fields}Content-Length: 0\r\n\r\n",
            self.reject.status,
            self.reason()
        )
        .into_bytes()
    }
}
