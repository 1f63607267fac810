//! Messages in a text file, with anything between them.

use std::io::{self, Read};

use memchr::memmem;

use super::Message;
use super::extent::extent;
use super::message::too_long;
use super::start_line::find_start;
use crate::finding::{Error, Finding, Rule};
use crate::{Limits, Position};

/// How much is read at a time, and kept in view after a start line.
const CHUNK: usize = 64 << 10;

/// Finds the messages in a file of any size. Its entries, joined, are the file.
///
/// A message ends where its `Content-Length` says if that fits its body or what follows. Otherwise
/// it ends at its closing delimiter or end tag, or where the next one starts.
pub struct Log<R> {
    reader: R,
    limits: Limits,
    buffer: Vec<u8>,
    /// How much of the buffer was handed out.
    taken: usize,
    /// Where that ends in the file.
    position: Position,
    more: bool,
}

debug_only!(Log<R> { position });

/// A piece of a [`Log`].
#[non_exhaustive]
pub struct LogEntry<'l> {
    /// Its octets.
    pub octets: &'l [u8],
    /// Where they start in the file.
    pub position: Position,
    /// `None` for what lies between messages; an error for a message whose end cannot be found.
    /// Otherwise the octets are for [`Message::parse_whole`].
    pub message: Option<Result<(), Error>>,
}

debug_only!(LogEntry<'a> { position, message });

/// How many octets the next entry has, and what it is.
type Cut = (usize, Option<Result<(), Error>>);

impl<R: Read> Log<R> {
    /// A log that reads from `reader`.
    pub fn new(reader: R, limits: &Limits) -> Self {
        Self {
            reader,
            limits: *limits,
            buffer: Vec::new(),
            taken: 0,
            position: Position::START,
            more: true,
        }
    }

    /// The next entry, or `None` at the end of the file.
    pub fn next_entry(&mut self) -> io::Result<Option<LogEntry<'_>>> {
        let (length, message) = loop {
            let rest = &self.buffer[self.taken..];
            match self.cut(rest) {
                _ if rest.is_empty() && !self.more => return Ok(None),
                Some(cut) => break cut,
                None => self.refill()?,
            }
        };
        let (octets, position) = (&self.buffer[self.taken..self.taken + length], self.position);
        self.taken += length;
        self.position = position.after(octets);
        Ok(Some(LogEntry { octets, position, message }))
    }

    /// Reads at least as much again, so that no octet is looked at more than a few times.
    fn refill(&mut self) -> io::Result<()> {
        self.buffer.drain(..std::mem::take(&mut self.taken));
        let wanted = self.buffer.len().max(4 * CHUNK);
        self.buffer.reserve_exact(wanted);
        self.more =
            self.reader.by_ref().take(wanted as u64).read_to_end(&mut self.buffer)? == wanted;
        Ok(())
    }

    /// `None` if more must be read.
    fn cut(&self, rest: &[u8]) -> Option<Cut> {
        if self.more && rest.len() < 2 * CHUNK {
            return None;
        }
        match find_start(rest) {
            None => Some((rest.len() - if self.more { CHUNK } else { 0 }, None)),
            Some((0, _)) => self.cut_message(rest),
            Some((start, _)) => Some((start, None)),
        }
    }

    fn cut_message(&self, rest: &[u8]) -> Option<Cut> {
        let first_line = memchr::memchr(b'\n', rest).map_or(rest.len(), |end| end + 1);
        let failed = |error: Error| {
            let finding = Finding {
                span: Some(0..first_line),
                position: Some(Position::START),
                ..error.into_finding()
            };
            Some((first_line, Some(Err(finding.into()))))
        };
        let message = Message::head(rest);
        let is_cut = |error: &Error| error.span().is_some_and(|span| span.end == rest.len());
        if self.more
            && message.as_ref().is_err_and(is_cut)
            && rest.len() <= self.limits.message_size
        {
            return None;
        }
        if self.position.column > 1 && !message.as_ref().is_ok_and(Message::is_plausible) {
            let nearby =
                rest[..rest.len().min(CHUNK)].split(|&octet| octet == b'\n').skip(1).take(20);
            let mut fields =
                nearby.take_while(|line| find_start(&[line, &b"\n"[..]].concat()).is_none());
            return match fields.find_map(|line| {
                ["Via:", "CSeq:", "Call-ID:"]
                    .iter()
                    .find_map(|name| memmem::find(line, name.as_bytes()))
            }) {
                Some(1..) => failed(Error::new(
                    Rule::PrefixedLog,
                    "every line of this message has a prefix or is indented; strip that, with cut or sed for instance",
                )),
                Some(0) => Some((self.broken_head(rest), Some(Ok(())))),
                None => Some((first_line, None)),
            };
        }
        match message.and_then(|message| message.stated_end(&self.limits).map(|_| message)) {
            Err(error) if error.rule() == Rule::LimitExceeded => failed(error),
            Err(_) => Some((self.broken_head(rest), Some(Ok(())))),
            Ok(message) => match extent(&message, self.more, &self.limits) {
                None if rest.len() > self.limits.message_size => failed(too_long(&self.limits)),
                length => Some((length?, Some(Ok(())))),
            },
        }
    }

    /// How much of a message with a malformed header field to hand out: enough to show that field.
    fn broken_head(&self, rest: &[u8]) -> usize {
        let fault = Message::head(rest)
            .and_then(|message| message.stated_end(&self.limits))
            .err()
            .and_then(|error| error.span());
        let end = fault.clone().map_or(rest.len(), |span| span.end);
        // A message that is cut within its header fields must not swallow the next.
        fault
            .filter(|span| find_start(&rest[span.clone()]).is_some() && span.start > 0)
            .map_or(end, |span| span.start)
    }
}
