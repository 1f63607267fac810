//! Where a message ends (RFC 3261 7.5, 18.3): the one framer, for streams, datagrams and logs.
//!
//! A receiver goes by `Content-Length` alone. An observer does too if that fits the body or what
//! follows it. Otherwise the message ends at its closing delimiter or end tag, or where the next one
//! starts, so that one wrong length spoils nothing else.

use memchr::{memchr, memchr_iter, memmem, memrchr};

use super::dress::{self, Opening};
use super::message::{Cut, Medium, Message, too_long};
use super::start_line::{StartLine, candidates, has_fields};
use crate::finding::{Error, Rule};
use crate::limits::Limits;
use crate::mime::{FieldName, boundary, essence, is_multipart, is_token};
use crate::support::scan;
use crate::trace;

/// How far past three times its stated length the end of a body is looked for.
const REACH: usize = 64 << 10;

/// What comes after the octets at hand.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Rest {
    /// More, if it is waited for.
    Open,
    /// Nothing.
    Closed,
    /// Something that a capture does not have.
    #[cfg(feature = "input")]
    Lost,
}

pub enum Framed<'a> {
    /// There is no telling before there are this many octets.
    Wait(usize),
    Message(Message<'a>),
    /// This many octets show why there is no telling at all.
    Broken(usize, Error),
}

#[derive(Clone, Copy)]
pub struct Framer {
    pub medium: Medium,
    pub limits: Limits,
}

impl Framer {
    /// Frames the message that opens `octets`.
    pub fn frame<'a>(&self, octets: &'a [u8], rest: Rest) -> Framed<'a> {
        let first_line = || memchr(b'\n', octets).map_or(octets.len(), |end| end + 1);
        let framed = match self.head(octets, rest) {
            Ok(Some(head)) => match head.stated_end(&self.limits) {
                Err(error)
                    if error.rule() == Rule::LimitExceeded || self.medium == Medium::Unknown =>
                {
                    Framed::Broken(head.body_offset(), error)
                }
                stated => self.body(head, stated.ok().flatten(), octets, rest),
            },
            Ok(None) => wait_for_more(octets),
            Err(error) => {
                Framed::Broken(error.span().map_or(0, |span| span.end).max(first_line()), error)
            }
        };
        match framed {
            Framed::Wait(_) if octets.len() > self.limits.message_size => {
                Framed::Broken(first_line(), too_long(&self.limits))
            }
            Framed::Message(message) if message.octets().len() > self.limits.message_size => {
                Framed::Broken(message.body_offset(), too_long(&self.limits))
            }
            Framed::Message(message) => Framed::Message(message.by(self.medium)),
            other => other,
        }
    }

    /// `None` if its end is yet to come.
    fn head<'a>(&self, octets: &'a [u8], rest: Rest) -> Result<Option<Message<'a>>, Error> {
        let whole_lines = || memrchr(b'\n', octets).map_or(0, |last| last + 1);
        let lines = &octets[..if rest == Rest::Closed { octets.len() } else { whole_lines() }];
        let mut head = Message::head(lines);
        let is_sound =
            |head: &Message<'_>| candidates(&lines[head.headers().span()]).next().is_none();
        let is_suspect = self.medium.is_log() && !head.as_ref().is_ok_and(is_sound);
        let interrupted = is_suspect.then(|| interruption(lines)).flatten();
        interrupted.inspect(|&end| head = Message::head(&lines[..end]));
        match head {
            _ if lines.is_empty() => Ok(None),
            Ok(head) => {
                Ok((head.has_whole_head() || interrupted.is_some() || rest == Rest::Closed)
                    .then_some(head))
            }
            Err(error) if error.rule() == Rule::LimitExceeded => Err(error),
            Err(error) => {
                // A log may leave out the blank line after a message that has no body.
                let line = error.span().filter(|_| self.medium.is_log()).unwrap_or_default();
                let is_next = candidates(&lines[line.clone()]).next().is_some();
                let is_over = |head: &Message<'_>| {
                    is_next || matches!(head.headers().content_length(), Ok(Some((0, _))))
                };
                Message::head(&lines[..line.start]).ok().filter(is_over).map(Some).ok_or(error)
            }
        }
    }

    fn body<'a>(
        &self,
        head: Message<'a>,
        stated: Option<usize>,
        octets: &'a [u8],
        rest: Rest,
    ) -> Framed<'a> {
        let (start, is_typed) = (head.body_offset(), head.headers().has(FieldName::ContentType));
        let (end, cut) = match (self.medium, stated) {
            _ if !head.has_whole_head() => {
                let was_promised = stated
                    .map_or(is_typed || start < octets.len() && head.is_plausible(), |end| {
                        end > start
                    });
                (start, was_promised.then_some(Cut::Elsewhere))
            }
            (Medium::Unknown, Some(end)) if end > octets.len() => return Framed::Wait(end),
            (Medium::Unknown, _) => (stated.unwrap_or(start), None),
            (Medium::Datagram, _) if stated.is_none_or(|end| end == octets.len()) => {
                (octets.len(), None)
            }
            (Medium::Stream | Medium::Text | Medium::Dressed, _)
                if !is_typed && stated.is_none_or(|end| end == start) =>
            {
                (start, None)
            }
            _ => {
                let body = Extent { framer: self, head: &head, octets: &octets[start..], rest };
                match body.length(stated.map(|end| end - start)) {
                    Ok((length, cut)) => (start + length, cut),
                    Err(Some(wanted)) => return Framed::Wait(start + wanted),
                    Err(None) => return wait_for_more(octets),
                }
            }
        };
        Framed::Message(head.ending(&octets[..end], cut))
    }

    /// Whether anything says MCData from the start of a broken message to that of the next.
    pub fn is_marked(&self, octets: &[u8]) -> bool {
        let near = &octets[..octets.len().min(REACH)];
        trace::is_marked(&near[..candidates(near).find(|&at| at > 0).unwrap_or(near.len())])
    }

    /// The offsets of the messages in `octets`, but for those that are parts of another.
    pub fn messages(&self, octets: &[u8], before: usize) -> impl Iterator<Item = usize> {
        /// The longest that a request line is taken to be, up to its version.
        const LINE: usize = 1024;
        let is_log = self.medium.is_log();
        let opens = move |&at: &usize| match is_log {
            true => matches!(
                dress::opening(&octets[at..], false, false),
                Opening::Plain | Opening::Dressed(_)
            ),
            false => {
                StartLine::read(&octets[at..]).is_some()
                    && has_fields(&octets[at..], false) == Some(true)
            }
        };
        let within = &octets[..octets.len().min(before.saturating_add(LINE))];
        candidates(within)
            .take_while(move |&at| at < before)
            .filter(|&at| !is_enclosed(&octets[..at]))
            .filter(opens)
    }
}

/// Asks for more in steps that grow, so that no octet is looked at too often.
fn wait_for_more<'a>(octets: &[u8]) -> Framed<'a> {
    Framed::Wait(octets.len() + if octets.len() <= 4096 { 1 } else { octets.len() / 64 })
}

/// The start of the line on which another request begins, if that looks like one more header field.
fn interruption(head: &[u8]) -> Option<usize> {
    let mut ends = memchr_iter(b'\n', head).map(|end| end + 1);
    let mut start = ends.next()?;
    for end in ends {
        let line = &head[start..end];
        let usual =
            scan::span(head, start, |octet| scan::is_alphanumeric(octet) | (octet == b'-')) - start;
        let name = usual
            + line[usual..].iter().take_while(|&&octet| octet != b':' && is_token(octet)).count();
        match line.trim_ascii_end() {
            [.., b'/', b'2', b'.', b'0'] if candidates(line).next().is_some() => {
                return Some(start);
            }
            [b' ' | b'\t', ..] => {}
            _ if line[name..].trim_ascii_start().starts_with(b":") => {}
            _ => return None,
        }
        start = end;
    }
    None
}

/// Whether `before` ends with the header fields of a `message/sip` part.
fn is_enclosed(before: &[u8]) -> bool {
    let near = before[before.len().saturating_sub(256)..].to_ascii_lowercase();
    let fields =
        near.strip_suffix(b"\r\n\r\n").or_else(|| near.strip_suffix(b"\n\n")).unwrap_or_default();
    let mut lines = fields.rsplit(|&octet| octet == b'\n').take_while(|line| line.contains(&b':'));
    lines.any(|line| line.starts_with(b"c") && memmem::find(line, b"message/sip").is_some())
}

/// A body whose end is sought, with all that is at hand after it.
struct Extent<'b> {
    framer: &'b Framer,
    head: &'b Message<'b>,
    octets: &'b [u8],
    rest: Rest,
}

/// The length and any cut, or else how many octets to wait for if that is known.
type Length = Result<(usize, Option<Cut>), Option<usize>>;

impl Extent<'_> {
    fn length(&self, stated: Option<usize>) -> Length {
        let closing = self.closing();
        let closing = closing.as_deref().map(str::as_bytes);
        match stated {
            Some(length) if length <= self.octets.len() && self.fits(length, closing)? => {
                return Ok((length, None));
            }
            // A log that has lost its CRs is shown at once, not when more has come.
            Some(length) if length > self.octets.len() && self.rest == Rest::Open => {
                let is_reflowed = self.framer.medium.is_log() && self.head.line_end() == "\n";
                let closed = closing
                    .filter(|_| is_reflowed)
                    .and_then(|closing| closed(self.octets, closing));
                let early = closed.filter(|&end| {
                    self.octets[end - 1] == b'\n' && length <= end + lines(&self.octets[..end])
                });
                return early
                    .filter(|&end| self.next(end).is_none())
                    .map(|end| (end, None))
                    .ok_or(Some(length));
            }
            _ => {}
        }
        let reach =
            stated.map_or(usize::MAX, |length| length.saturating_mul(3).saturating_add(REACH));
        let next = self.next(reach);
        let room = &self.octets[..next.unwrap_or(self.octets.len().min(reach))];
        let may_grow = next.is_none() && self.rest != Rest::Closed && room.len() < reach;
        match closing.and_then(|closing| closed(room, closing)) {
            Some(end)
                if may_grow
                    && room.len() < end + 2
                    && room[end - 1] != b'\n'
                    && (self.rest == Rest::Open
                        || stated.is_some_and(|length| (end..=end + 2).contains(&length))) =>
            {
                Err(None)
            }
            Some(end) => {
                // A length that takes in an epilogue, or a comment after the root, is no mistake.
                let with_epilogue =
                    stated.filter(|&length| length > end && room.get(length - 1) == Some(&b'\n'));
                Ok((with_epilogue.unwrap_or(end), None))
            }
            None if may_grow
                && (self.rest == Rest::Open || stated.is_none_or(|length| length > room.len())) =>
            {
                Err(None)
            }
            None if self.framer.medium == Medium::Datagram
                && stated.is_some_and(|length| length < room.len()) =>
            {
                Ok((room.len(), None))
            }
            None => {
                let length = stated.unwrap_or(usize::MAX).min(room.len());
                Ok((length, stated.and_then(|stated| self.cut(length, stated, closing.is_some()))))
            }
        }
    }

    /// Whether the body is as long as stated.
    fn fits(&self, length: usize, closing: Option<&[u8]>) -> Result<bool, Option<usize>> {
        let ((body, after), medium) = (self.octets.split_at(length), self.framer.medium);
        let closes = closing.is_some_and(|closing| body.trim_ascii_end().ends_with(closing));
        if medium.is_log() && self.swallows(length, closes) {
            return Ok(false);
        }
        let after =
            &after[after.iter().take_while(|octet| matches!(octet, 0 | b'\r' | b'\n')).count()..];
        let may_be_start =
            || after.len() < 512 && after.iter().all(|octet| matches!(octet, b' '..=b'~' | b'\r'));
        let is_open = self.rest == Rest::Open;
        Ok(match after {
            _ if closes => true,
            [] => !(is_open && medium.is_log() && closing.is_some()),
            _ if closing.is_none() && medium.is_log() => true,
            _ if is_open && may_be_start() => return Err(None),
            // What is left of a request line may look like one.
            _ if self.next(length).is_some() => false,
            _ => {
                StartLine::read(after).is_some() || (closing.is_none() && medium == Medium::Stream)
            }
        })
    }

    /// Whether another message starts within `length`, and is not wholly inside a body that `closes`.
    fn swallows(&self, length: usize, closes: bool) -> bool {
        let reaches_end = |at: usize| {
            let inner = Message::head(&self.octets[at..length])
                .and_then(|head| head.stated_end(&Limits::DEFAULT));
            inner.is_ok_and(|end| end.is_some_and(|end| at + end + 2 >= length))
        };
        self.inner(length).take(16).any(|at| !closes || reaches_end(at))
    }

    fn next(&self, before: usize) -> Option<usize> {
        self.inner(before).next()
    }

    fn inner(&self, before: usize) -> impl Iterator<Item = usize> {
        let is_the_body = |at: usize| at == 0 && self.content_type().starts_with("message/");
        self.framer.messages(self.octets, before).filter(move |&at| !is_the_body(at))
    }

    fn content_type(&self) -> String {
        essence(&self.head.headers().get("Content-Type").unwrap_or_default()).into_owned()
    }

    /// What a whole body of its type ends with: a closing delimiter, or the root's end tag.
    fn closing(&self) -> Option<String> {
        let (headers, near) = (self.head.headers(), &self.octets[..self.octets.len().min(4096)]);
        let content_type = headers
            .field(FieldName::ContentType)
            .filter(|_| !headers.has(FieldName::ContentEncoding))?
            .value();
        if is_multipart(&content_type) {
            return Some(["--", &boundary(&content_type, near)?, "--"].concat());
        }
        let name = essence(&content_type);
        let text = near
            .strip_prefix(b"\xEF\xBB\xBF")
            .unwrap_or(near)
            .trim_ascii_start()
            .strip_prefix(b"<")?;
        let mut tags = text
            .split(|&octet| octet == b'<')
            .filter(|_| name.ends_with("xml") || name.contains("3gpp"));
        let root =
            tags.find(|tag| !matches!(tag, [b'?' | b'!', ..])).filter(|tag| !tag.contains(&0))?;
        let root =
            str::from_utf8(&root[..memchr(b'>', root).map_or(root.len(), |end| end + 1)]).ok()?;
        let name = root.split([' ', '\t', '\r', '\n', '>']).next()?;
        Some(if root.ends_with("/>") { root.into() } else { format!("</{name}>") })
    }

    /// Why a body of `length` octets, without any closing that it `needs`, stops short, if it does.
    fn cut(&self, length: usize, stated: usize, needs_closing: bool) -> Option<Cut> {
        let body = &self.octets[..length];
        if !self.framer.medium.is_log() {
            return (needs_closing && length < stated).then_some(Cut::Elsewhere);
        }
        let last_type = memmem::rfind(body, b"application/")
            .map(|at| String::from_utf8_lossy(&body[at..length.min(at + 64)]).into());
        let last_type: String =
            last_type.filter(|_| needs_closing).unwrap_or_else(|| self.content_type());
        let is_binary =
            ["mcdata-signalling", "mcdata-payload"].iter().any(|name| last_type.contains(name));
        let ends_line =
            body.ends_with(b"\n") || matches!(self.octets.get(length), None | Some(b'\r' | b'\n'));
        match is_binary && !body.contains(&0) && (needs_closing || length < stated) {
            true => Some(Cut::AtZero),
            false => (needs_closing && (stated > length + lines(body) + 2 || !ends_line))
                .then_some(Cut::Elsewhere),
        }
    }
}

/// The offset after the first `closing` in `octets`, and after any line end that follows.
fn closed(octets: &[u8], closing: &[u8]) -> Option<usize> {
    let end = memmem::find(octets, closing)? + closing.len();
    let line_end =
        [&b"\r\n"[..], b"\n"].into_iter().find(|line_end| octets[end..].starts_with(line_end));
    Some(end + line_end.map_or(0, <[u8]>::len))
}

fn lines(octets: &[u8]) -> usize {
    memchr_iter(b'\n', octets).count()
}
