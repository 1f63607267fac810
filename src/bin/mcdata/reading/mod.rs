//! The inputs of a reading command as one stream of events, with the captures in the order of their times.

mod inputs;
mod live;

use std::sync::Arc;

use mcdata_codec::Options;
use mcdata_codec::input::{Record, Skipped, SortWindow};

use self::inputs::InputEvents;
use self::live::LiveEvents;
use crate::Failure;
use crate::args::Reading;
use crate::diagnostic::Notice;
use crate::files::{self, Entry};
use crate::uploads::Uploads;

/// A record, and where it comes from.
pub struct Arrival {
    pub source: Arc<str>,
    pub record: Record,
    /// Its place in the stream.
    pub sequence: u64,
}

#[expect(clippy::large_enum_variant, reason = "nearly every event is a record")]
pub enum Event {
    Record(Arrival),
    /// A pipe has nothing more for now, so whatever is held back should be shown.
    Pause,
    /// A file of another kind in a directory.
    Skipped(Notice),
    /// An input has ended. It held these packets that could not be read.
    Ended(Skipped, Vec<Notice>),
    Failed(Failure),
}

impl Event {
    /// Returns the length of its record.
    pub fn octets(&self) -> usize {
        if let Self::Record(arrival) = self { arrival.record.octets().len() } else { 0 }
    }
}

pub struct EventStream<'u> {
    unsorted: Box<dyn Iterator<Item = Event>>,
    window: SortWindow<Arc<str>>,
    /// Whether a pause follows the records that the window has released.
    is_pausing: bool,
    has_ended: bool,
    records: u64,
    /// Where to note the keys that are uploaded, if anybody will ask.
    uploads: Option<&'u Uploads>,
    options: Options,
}

impl<'u> EventStream<'u> {
    pub fn new(
        entries: Vec<Entry>,
        reading: &Reading,
        uploads: Option<&'u Uploads>,
    ) -> Result<Self, Failure> {
        let length = files::total_length(&entries);
        let inputs = InputEvents::new(entries, reading.clone(), length);
        let unsorted: Box<dyn Iterator<Item = Event>> = match length {
            Some(_) => Box::new(inputs),
            None => Box::new(
                LiveEvents::start(inputs)
                    .map_err(|error| Failure::io("a thread for the pipe", &error))?,
            ),
        };
        Ok(Self {
            unsorted,
            window: SortWindow::default(),
            is_pausing: false,
            has_ended: false,
            records: 0,
            uploads,
            options: reading.options(),
        })
    }

    /// Returns how many records were too far out of order to be sorted.
    pub fn late_records(&self) -> u64 {
        self.window.late_records()
    }
}

impl Iterator for EventStream<'_> {
    type Item = Event;

    fn next(&mut self) -> Option<Event> {
        loop {
            if let Some((record, source)) = self.window.pop() {
                self.records += 1;
                if let Some(uploads) = self.uploads {
                    uploads.note(self.records, &source, &record, &self.options);
                }
                return Some(Event::Record(Arrival { source, record, sequence: self.records }));
            }
            if self.is_pausing {
                self.is_pausing = false;
                return Some(Event::Pause);
            }
            if self.has_ended {
                return None;
            }
            match self.unsorted.next() {
                Some(Event::Record(arrival)) => self.window.push(arrival.record, arrival.source),
                Some(Event::Pause) => {
                    self.window.flush();
                    self.is_pausing = true;
                }
                Some(other) => return Some(other),
                None => {
                    self.window.flush();
                    self.has_ended = true;
                }
            }
        }
    }
}
