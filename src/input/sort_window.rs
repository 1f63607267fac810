//! Putting records that are slightly out of order into the order of their times.

use std::collections::VecDeque;
use std::time::Duration;

use super::clock::Clock;
use super::record::Record;

/// How far out of order records may be.
const WINDOW: Duration = Duration::from_secs(2);
/// How much memory the waiting records may take. In a very busy capture, this makes the window shorter.
const MAX_OCTETS: usize = 8 << 20;
/// How many waiting records a new one is moved past, which bounds the time for sorting.
const MAX_DISPLACEMENT: usize = 8192;

/// Sorts the records of captures by time, within two seconds. Each goes with a tag of the caller's, such
/// as the name of its input. A record that has no time is not held back.
///
/// ```
/// use mcdata_codec::Options;
/// use mcdata_codec::input::{Records, SortWindow};
///
/// let mut window = SortWindow::default();
/// let mut sorted = Vec::new();
/// for record in Records::new(std::fs::File::open("fixtures/capture.pcap")?, None, &Options::default())? {
///     window.push(record?, ());
///     sorted.extend(std::iter::from_fn(|| window.pop()));
/// }
/// window.flush();
/// sorted.extend(std::iter::from_fn(|| window.pop()));
/// assert!(sorted.is_sorted_by_key(|(record, ())| record.frame.map(|frame| frame.time)));
/// # Ok::<(), std::io::Error>(())
/// ```
pub struct SortWindow<T> {
    /// In the order in which they will leave.
    waiting: VecDeque<(Record, T)>,
    /// How many of the first of them leave without waiting any longer.
    released: usize,
    octets: usize,
    clock: Clock,
    /// The time of the last record that left in order.
    last_out: Clock,
    late_records: u64,
}

impl<T> Default for SortWindow<T> {
    fn default() -> Self {
        Self {
            waiting: VecDeque::new(),
            released: 0,
            octets: 0,
            clock: Clock::default(),
            last_out: Clock::default(),
            late_records: 0,
        }
    }
}

impl<T> std::fmt::Debug for SortWindow<T> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("SortWindow").field("waiting", &self.waiting.len()).finish_non_exhaustive()
    }
}

impl<T> SortWindow<T> {
    /// Takes the next `record` of the input.
    pub fn push(&mut self, record: Record, tag: T) {
        self.octets += record.footprint();
        let Some(time) = record.time() else {
            self.waiting.push_back((record, tag));
            return self.flush();
        };
        let before = self.clock.now();
        self.clock.advance(time);
        if self.clock.now() + WINDOW < before {
            // The clock was set back, so nothing that follows belongs among those that wait.
            self.flush();
        }
        let first_allowed = self.released.max(self.waiting.len().saturating_sub(MAX_DISPLACEMENT));
        let mut place = self.waiting.len();
        while place > first_allowed && self.goes_before(time, place - 1) {
            place -= 1;
        }
        self.waiting.insert(place, (record, tag));
    }

    /// Returns whether a record of this `time` goes before the one that waits at `index`. One whose
    /// date is far off stays where it came.
    fn goes_before(&self, time: Duration, index: usize) -> bool {
        let other = self.waiting[index].0.time().unwrap_or_default();
        time < other && other - time <= WINDOW
    }

    /// Lets every waiting record leave, as at the end of the input.
    pub fn flush(&mut self) {
        self.released = self.waiting.len();
    }

    /// Returns the next record, if no earlier one can come any more.
    pub fn pop(&mut self) -> Option<(Record, T)> {
        let (first, _) = self.waiting.front()?;
        let age = first.time().unwrap_or_default().abs_diff(self.clock.now());
        // The clock needs the next records to tell a jump in time from one wrong date.
        let has_waited = age >= WINDOW && self.waiting.len() > 2;
        if self.released == 0 && !has_waited && self.octets <= MAX_OCTETS {
            return None;
        }
        self.released = self.released.saturating_sub(1);
        self.octets -= first.footprint();
        if let Some(time) = first.time() {
            if time < self.last_out.now() {
                self.late_records += 1;
            }
            self.last_out.advance(time);
        }
        self.waiting.pop_front()
    }

    /// Returns how many records were further out of order than could be mended.
    pub fn late_records(&self) -> u64 {
        self.late_records
    }
}
