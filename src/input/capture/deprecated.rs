//! The reader of captures that gives SIP messages alone. Programs that use it keep working.
#![expect(deprecated)]

use std::fmt;
use std::io::{self, Read};

use super::{CaptureReader, Frame, Skipped};
use crate::limits::Limits;
use crate::sip::start_line::StartLine;

/// A message of a capture.
#[deprecated(note = "use `input::Record`")]
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Captured {
    /// Where it was found.
    pub frame: Frame,
    /// For [`Message::parse`](crate::sip::Message::parse).
    pub octets: Vec<u8>,
}

debug_only!(Captured { frame });

/// The messages of a capture, in the order in which they became whole.
#[deprecated(note = "it is silent on MCData that could not be read; use `input::Records`")]
pub struct Capture<R: Read>(CaptureReader<R>);

impl<R: Read> fmt::Debug for Capture<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Capture").field("skipped", &self.skipped()).finish_non_exhaustive()
    }
}

impl<R: Read> Capture<R> {
    /// A capture that reads from `reader`. Fails if reading does; a file that is cut or is no
    /// capture has no messages, and counts one cut packet.
    pub fn new(reader: R, limits: &Limits) -> io::Result<Self> {
        CaptureReader::new(reader, limits).map(Self)
    }

    /// What was skipped so far. It is complete once the messages are.
    pub fn skipped(&self) -> Skipped {
        self.0.skipped()
    }
}

impl<R: Read> Iterator for Capture<R> {
    type Item = io::Result<Captured>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let record = match self.0.next_record() {
                Ok(record) => record?,
                Err(error) => return Some(Err(error)),
            };
            if let Some(frame) = record.frame
                && record.number.is_some()
                && StartLine::read(record.octets()).is_some()
            {
                return Some(Ok(Captured { frame, octets: record.octets().to_vec() }));
            }
        }
    }
}
