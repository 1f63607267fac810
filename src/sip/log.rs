//! Messages in a text file, with anything between them.

use std::io::{self, Read};

use super::dress::{self, Dress, Map, Opening};
use super::framer::{Framed, Framer, Rest};
use super::message::Medium;
use super::owned::OwnedMessage;
use super::start_line::{LONGEST, candidates};
use crate::finding::{Error, Finding, Position, Rule};
use crate::limits::Limits;
use crate::trace;

/// How much is asked of the reader at a time, at least.
const CHUNK: usize = 256 << 10;
/// The longest message that is undressed. Its map may be sixteen times as large.
const LONGEST_DRESSED: usize = 1 << 20;

/// Finds the messages in a file of any size. Its entries, joined, are the file. It reads no further
/// than it must, so it can follow a pipe.
///
/// A message ends where its `Content-Length` says if that fits its body or what follows. Otherwise
/// it ends at its closing delimiter or end tag, or where the next one starts.
pub struct Log<R> {
    reader: R,
    limits: Limits,
    buffer: Vec<u8>,
    /// How much of the buffer was read, and how much of that was handed out.
    filled: usize,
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
    /// `None` for what lies between messages; an error for a message whose end cannot be found, or
    /// whose lines the logger has changed. Otherwise the octets are for
    /// [`Message::parse_whole`](super::Message::parse_whole).
    pub message: Option<Result<(), Error>>,
}

debug_only!(LogEntry<'a> { position, message });

/// What some octets of a log are.
#[cfg_attr(not(feature = "input"), expect(dead_code, reason = "only `input` takes the messages"))]
pub enum Piece {
    Between,
    Message(OwnedMessage),
    Dressed(OwnedMessage, Map),
    /// Also tells whether anything in the message says MCData.
    Broken(Error, bool),
}

/// The length of the next piece, or else how many octets to wait for.
type Next = Result<(usize, Piece), usize>;

impl<R: Read> Log<R> {
    /// A log that reads from `reader`.
    pub fn new(reader: R, limits: &Limits) -> Self {
        Self {
            reader,
            limits: *limits,
            buffer: Vec::new(),
            filled: 0,
            taken: 0,
            position: Position::START,
            more: true,
        }
    }

    /// The next entry, or `None` at the end of the file.
    pub fn next_entry(&mut self) -> io::Result<Option<LogEntry<'_>>> {
        Ok(self.next_piece()?.map(|(piece, octets, position)| {
            let message = match piece {
                Piece::Between => None,
                Piece::Message(_) => Some(Ok(())),
                Piece::Dressed(..) => Some(Err(dressed("`input::Records` reads it"))),
                Piece::Broken(error, _) => Some(Err(error)),
            };
            LogEntry { octets, position, message }
        }))
    }

    /// The next piece, its octets, and where they start.
    pub(crate) fn next_piece(&mut self) -> io::Result<Option<(Piece, &[u8], Position)>> {
        let (length, piece) = loop {
            match &self.buffer[self.taken..self.filled] {
                [] if !self.more => return Ok(None),
                rest => match self.next(rest) {
                    Ok(next) => break next,
                    Err(wanted) => self.fill(wanted)?,
                },
            }
        };
        let (octets, position) = (&self.buffer[self.taken..self.taken + length], self.position);
        self.taken += length;
        self.position = position.after(octets);
        Ok(Some((piece, octets, position)))
    }

    fn fill(&mut self, wanted: usize) -> io::Result<()> {
        self.buffer.copy_within(self.taken..self.filled, 0);
        self.filled -= std::mem::take(&mut self.taken);
        let room = wanted.max(self.filled + CHUNK.max(self.filled / 2));
        self.buffer.reserve_exact(room.saturating_sub(self.buffer.len()));
        self.buffer.resize(room.max(self.buffer.len()), 0);
        while self.more && self.filled < wanted {
            match self.reader.read(&mut self.buffer[self.filled..room]) {
                Ok(count) => (self.filled, self.more) = (self.filled + count, count > 0),
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
        Ok(())
    }

    fn next(&self, rest: &[u8]) -> Next {
        for at in candidates(rest) {
            let at_line_start =
                rest[..at].last().map_or(self.position.column == 1, |&last| last == b'\n');
            match dress::opening(&rest[at..], at_line_start, self.more) {
                Opening::Mention => {}
                _ if at > 0 => return Ok((at, Piece::Between)),
                Opening::Unknown => return Err(rest.len() + 1),
                Opening::Plain => return self.plain(rest),
                Opening::Dressed(dress) => return self.undressed(rest, &dress),
            }
        }
        // The last line may yet become a start line.
        let length = match memchr::memrchr(b'\n', rest) {
            _ if !self.more => rest.len(),
            Some(last) => last + 1,
            None if rest.len() > CHUNK => rest.len() - 2 * LONGEST,
            None => return Err(rest.len() + 1),
        };
        Ok((length, Piece::Between))
    }

    fn plain(&self, rest: &[u8]) -> Next {
        let framer = Framer { medium: Medium::Text, limits: self.limits };
        match framer.frame(rest, if self.more { Rest::Open } else { Rest::Closed }) {
            Framed::Wait(wanted) => Err(wanted),
            Framed::Message(message) => {
                Ok((message.octets().len(), Piece::Message(message.into_owned())))
            }
            Framed::Broken(length, error) => {
                let finding = error.into_finding().or_at(0..0).placed_in(&rest[..length]);
                Ok((length, Piece::Broken(finding.into(), framer.is_marked(rest))))
            }
        }
    }

    fn undressed(&self, rest: &[u8], dress: &Dress) -> Next {
        let limits =
            Limits { message_size: self.limits.message_size.min(LONGEST_DRESSED), ..self.limits };
        let (framer, mut wanted) = (Framer { medium: Medium::Dressed, limits }, 4096);
        loop {
            let text = dress.undress(rest, wanted, self.more);
            let goes_on = text.is_clipped || text.is_starved;
            let (length, piece) =
                match framer.frame(&text.octets, if goes_on { Rest::Open } else { Rest::Closed }) {
                    Framed::Wait(_) if text.is_starved => return Err(rest.len() + 1),
                    Framed::Wait(more) => {
                        wanted = more.max(2 * wanted);
                        continue;
                    }
                    Framed::Message(message) if message.headers().in_order().nth(1).is_some() => {
                        (message.octets().len(), Some(message.into_owned()))
                    }
                    Framed::Message(message) => (message.octets().len(), None),
                    Framed::Broken(_, error) if error.rule() == Rule::LimitExceeded => {
                        let error = Finding {
                            position: Some(Position::START),
                            ..error.into_finding().at(0..0)
                        };
                        return Ok((
                            text.map.in_log(LINE_START).min(rest.len()),
                            Piece::Broken(error.into(), framer.is_marked(&text.octets)),
                        ));
                    }
                    // With its last line, whatever else that is, goes no message.
                    Framed::Broken(length, _) => (
                        memchr::memrchr(b'\n', &text.octets[..length - 1])
                            .map_or(length, |end| end + 1),
                        None,
                    ),
                };
            let is_ours = trace::is_marked(&text.octets[..length]);
            let length = text.map.in_log(length).clamp(1, rest.len());
            return Ok(match piece {
                Some(message) => (length, Piece::Dressed(message, text.map)),
                None if is_ours => (
                    length,
                    Piece::Broken(
                        dressed("its header fields do not end as they should once that is undone"),
                        true,
                    ),
                ),
                None => (length, Piece::Between),
            });
        }
    }
}

/// Far enough into a start line that it is not found again.
const LINE_START: usize = 8;

/// The error on a message whose lines the logger has changed.
pub fn dressed(consequence: &str) -> Error {
    let message = format!(
        "the log adds a prefix, colours, escapes or padding to the lines of this message, and {consequence}"
    );
    Finding { position: Some(Position::START), ..Finding::new(Rule::PrefixedLog, message).at(0..0) }
        .into()
}
