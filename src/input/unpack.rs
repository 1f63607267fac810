//! Undoing gzip and UTF-16 as a file is read.

use std::io::{self, Cursor, ErrorKind, Read};
use std::sync::{Arc, OnceLock};

use crate::support::utf16::Utf16;

pub type Reader<'r> = Box<dyn Read + Send + 'r>;

/// Why a file could not be unpacked to its end.
pub type Damage = Arc<OnceLock<String>>;

/// A reader whose start can be looked at.
pub struct Peek<'r> {
    pub start: Vec<u8>,
    pub is_whole: bool,
    reader: Reader<'r>,
}

impl<'r> Peek<'r> {
    pub fn new(reader: impl Read + Send + 'r) -> Self {
        Self { start: Vec::new(), is_whole: false, reader: Box::new(reader) }
    }

    /// Reads until it has `most` octets, or `is_enough`. A pipe is asked for no more than it has.
    pub fn extend(&mut self, most: usize, is_enough: impl Fn(&[u8]) -> bool) -> io::Result<()> {
        let mut piece = vec![0; 64 << 10];
        while !self.is_whole && self.start.len() < most && !is_enough(&self.start) {
            let room = piece.len().min(most - self.start.len());
            match self.reader.read(&mut piece[..room]) {
                Ok(0) => self.is_whole = true,
                Ok(count) => self.start.extend_from_slice(&piece[..count]),
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
        Ok(())
    }

    /// All of it, from the start.
    pub fn into_reader(self) -> Reader<'r> {
        Box::new(Cursor::new(self.start).chain(self.reader.take(if self.is_whole {
            0
        } else {
            u64::MAX
        })))
    }

    pub fn gunzip(self, damage: &Damage) -> Self {
        Self::new(UpToDamage(flate2::read::MultiGzDecoder::new(self.into_reader()), damage.clone()))
    }

    pub fn narrow(self, order: Utf16, damage: &Damage) -> Self {
        let narrow = Narrow {
            reader: self.into_reader(),
            order,
            left: Vec::new(),
            ready: Cursor::default(),
        };
        Self::new(UpToDamage(narrow, damage.clone()))
    }
}

/// Ends where its reader finds the data damaged, so that what came before is kept.
struct UpToDamage<R>(R, Damage);

impl<R: Read> Read for UpToDamage<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.1.get().is_some() {
            return Ok(0);
        }
        self.0.read(buffer).or_else(|error| match error.kind() {
            ErrorKind::InvalidData | ErrorKind::InvalidInput | ErrorKind::UnexpectedEof => {
                self.1.get_or_init(|| error.to_string());
                Ok(0)
            }
            _ => Err(error),
        })
    }
}

/// Reads UTF-16 as UTF-8.
struct Narrow<'r> {
    reader: Reader<'r>,
    order: Utf16,
    /// What was read, and is not yet a character.
    left: Vec<u8>,
    ready: Cursor<Vec<u8>>,
}

impl Read for Narrow<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.ready.position() == self.ready.get_ref().len() as u64 {
            let mut piece = [0; 16 << 10];
            let count = if self.left.len() < 4 { self.reader.read(&mut piece)? } else { 0 };
            self.left.extend_from_slice(&piece[..count]);
            let text: String = self.order.chars(&self.left).map_while(Result::ok).collect();
            self.left.drain(..2 * text.encode_utf16().count());
            match (count, text.is_empty()) {
                (0, true) if self.left.is_empty() => return Ok(0),
                (0, true) => {
                    return Err(io::Error::new(
                        ErrorKind::InvalidData,
                        "it starts as UTF-16 but is not UTF-16 throughout",
                    ));
                }
                _ => self.ready = Cursor::new(text.into_bytes()),
            }
        }
        self.ready.read(buffer)
    }
}
