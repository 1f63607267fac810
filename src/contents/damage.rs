//! Telling whom to blame for a message that is not whole, or not as long as it says.

use crate::finding::{Error, Finding, Rule};
use crate::mime::{HeaderField, wrong_length};
use crate::sip::{Cut, Medium, Message};

/// The finding on a `message` that stops short, if it does.
pub fn cut(message: &Message<'_>) -> Option<Finding> {
    let (cut, end, found) = (message.cut()?, message.octets().len(), message.body().len());
    let length = message.headers().content_length().ok().flatten();
    let is_short = length.filter(|(stated, _)| *stated > found);
    let amount =
        is_short.map(|(stated, _)| format!(", with {found} of its body's {stated} octets"));
    let amount = amount.unwrap_or_default();
    let (rule, text) = match (cut, message.medium().is_log()) {
        (Cut::AtZero, _) => (
            Rule::DamagedLog,
            "the log cuts this message at the first zero octet of a binary body".into(),
        ),
        (Cut::Elsewhere, true) => {
            (Rule::DamagedLog, format!("the log cuts this message short{amount}"))
        }
        (Cut::Elsewhere, false) => {
            (Rule::BadFraming, format!("the message ends before its Content-Length says{amount}"))
        }
    };
    Some(length.map_or_else(
        || Finding::new(rule, &text).at(end..end),
        |(_, field)| field.finding(rule, &text),
    ))
}

/// The finding on the `Content-Length` of a whole `message`. On the wire a receiver goes by it, so
/// there it is an error, unless it is about to be corrected.
pub fn length(
    message: &Message<'_>,
    stated: Option<(usize, HeaderField<'_>)>,
    is_judged: bool,
) -> Option<Finding> {
    let (medium, body) = (message.medium(), message.body());
    let finding = match stated {
        // Such a log does not show how each line ended.
        _ if medium == Medium::Dressed => return None,
        Some((stated, field)) if stated != body.len() => wrong_length(stated, body, &field),
        None if medium == Medium::Stream && is_judged => {
            let text =
                "there is no Content-Length, without which a stream cannot be cut into messages";
            Finding::new(Rule::BadFraming, text)
                .at(0..0)
                .in_path("Content-Length")
                .citing("RFC 3261, 20.14")
        }
        _ => return None,
    };
    Some(match is_judged && medium.is_wire() {
        true => {
            Finding { rule: Rule::BadFraming, severity: Rule::BadFraming.severity(), ..finding }
        }
        false => finding,
    })
}

/// What a log has done to binary `content` that does not read as it should, if that shows.
pub fn binary(content: &[u8], medium: Medium) -> Option<Finding> {
    let is_text = |octets: &[u8]| {
        octets.iter().all(|octet| matches!(octet, b' '..=b'~' | b'\t' | b'\r' | b'\n'))
    };
    let after_line = memchr::memchr(b'\n', content).map(|end| &content[end + 1..]);
    let what = match medium {
        _ if !medium.is_log() => return None,
        _ if is_text(content) && content.iter().take(2).any(|&octet| octet == b'.') => {
            "shows a binary body as dots"
        }
        _ if memchr::memmem::find(content, "\u{FFFD}".as_bytes()).is_some() => {
            "has turned a binary body into UTF-8 text"
        }
        Medium::Dressed => "holds lines of text, and may have changed this binary body",
        _ if !content.contains(&0)
            && after_line.is_some_and(|rest| rest.len() > 8 && is_text(rest)) =>
        {
            "cuts a binary body at its first zero octet"
        }
        _ => return None,
    };
    Some(
        Finding::new(Rule::DamagedLog, format!("the log {what}, so that was not checked")).at(0..0),
    )
}

/// In a log, the logger is the likeliest to have taken a binary body for text.
pub fn converted(error: &Error, medium: Medium) -> Option<Finding> {
    let message =
        "a binary body has become UTF-8 text, in the log or before it, so it was not checked";
    (medium.is_log() && error.rule() == Rule::TextConversion)
        .then(|| Finding::new(Rule::DamagedLog, message).at(0..0))
}
