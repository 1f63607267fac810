//! Where a message in a text file ends, when an editor may have made its `Content-Length` wrong.

use memchr::memmem;

use super::Message;
use super::start_line::find_start;
use crate::Limits;
use crate::mime::{is_multipart, media_type, parameter};

/// The length of `message`, whose octets run on to the end of what was read. `None` if that does
/// not tell yet, and there is `more`.
pub fn extent(message: &Message<'_>, more: bool, limits: &Limits) -> Option<usize> {
    let (octets, start) = (message.octets(), message.body_offset());
    let content_type =
        message.headers().get("Content-Type").map(|value| value.to_ascii_lowercase());
    let stated = message.stated_end(limits).ok().flatten();
    if more && (!message.has_whole_head() || octets.len() <= stated.unwrap_or(start)) {
        return None;
    }
    let Some(content_type) = content_type else {
        return Some(stated.unwrap_or(start).min(octets.len()));
    };
    let closing = closing_text(message, &content_type);
    let within = stated.and_then(|end| octets.get(start..end));
    let fits = match (within, &closing) {
        (None, _) => false,
        (Some(body), Some(closing)) if body.trim_ascii_end().ends_with(closing.as_bytes()) => true,
        (Some(body), _) if is_followed_by_message(&octets[start + body.len()..], more) => true,
        (Some(_), Some(_)) => false,
        // With nothing to go by, the length holds unless it reaches into the next message.
        (Some(body), None) => {
            content_type.starts_with("message/")
                || next_message(&octets[start..], body.len()).is_none()
        }
    };
    if fits {
        return stated;
    }
    let next = next_message(&octets[start..], usize::MAX);
    let body = &octets[start..next.map_or(octets.len(), |next| start + next)];
    let Some(end) =
        closing.and_then(|closing| Some(memmem::find(body, closing.as_bytes())? + closing.len()))
    else {
        return (next.is_some() || !more)
            .then_some(stated.unwrap_or(usize::MAX).min(start + body.len()));
    };
    if more && body.len() < end + 2 && next.is_none() {
        return None;
    }
    let line_end =
        [&b"\r\n"[..], b"\n"].into_iter().find(|line_end| body[end..].starts_with(line_end));
    let end = start + end + line_end.map_or(0, <[u8]>::len);
    // A length that takes in an epilogue, or a comment after the root, is no mistake.
    Some(
        stated
            .filter(|&stated| {
                stated > end && stated <= start + body.len() && octets[stated - 1] == b'\n'
            })
            .unwrap_or(end),
    )
}

/// What a whole body of this type ends with: a closing delimiter, or the root's end tag.
fn closing_text(message: &Message<'_>, content_type: &str) -> Option<String> {
    let body = message.body().trim_ascii_start();
    if message.headers().get("Content-Encoding").is_some() {
        return None;
    }
    if is_multipart(content_type) {
        return Some(format!(
            "--{}--",
            parameter(&message.headers().get("Content-Type")?, "boundary")?
        ));
    }
    let is_xml = body.starts_with(b"<")
        && (media_type(content_type).ends_with("xml") || content_type.contains("3gpp"));
    let mut tags =
        body[..body.len().min(4096)].split(|&octet| octet == b'<').skip(1).filter(|_| is_xml);
    let root = tags.find(|tag| !matches!(tag, [b'?' | b'!', ..]))?;
    let name =
        root.split(|octet| octet.is_ascii_whitespace() || matches!(octet, b'>' | b'/')).next()?;
    Some(format!("</{}>", str::from_utf8(name).ok()?))
}

fn is_followed_by_message(rest: &[u8], more: bool) -> bool {
    let rest = rest.trim_ascii_start();
    (rest.is_empty() && !more) || super::start_line::StartLine::read(rest).is_some()
}

/// The offset of the first message in `octets`, if that is less than `before`.
fn next_message(octets: &[u8], before: usize) -> Option<usize> {
    let mut from = 0;
    loop {
        let at = Some(from + find_start(&octets[from..])?.0).filter(|&at| at < before)?;
        // Its header fields may not all have been read yet.
        let lines = &octets[at..=memchr::memrchr(b'\n', octets)?];
        if Message::head(lines).is_ok_and(|message| message.is_plausible()) {
            return Some(at);
        }
        from = at + memchr::memchr(b'\n', &octets[at..])?;
    }
}
