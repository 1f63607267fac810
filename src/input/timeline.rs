//! Several captures as one stream of records, merged by time.

use std::collections::VecDeque;
use std::io;
use std::time::Duration;

use super::{Record, Records};

/// How many captures are read at once. Each takes a buffer of 2 MiB, and any further one waits.
const MAX_OPEN: usize = 16;
/// A file with an unrelated name continues another only if it starts within this time of that one's end.
const MAX_ROTATION_GAP: Duration = Duration::from_secs(5);
/// The same for one whose name differs only in its digits.
const MAX_SERIES_GAP: Duration = Duration::from_secs(3600);
/// By how much the files of one rotation may overlap, if packets were written out of order.
const MAX_ROTATION_OVERLAP: Duration = Duration::from_millis(700);
/// A record that is this much later than the one before may have a wrong date.
const SUSPECT_JUMP: Duration = Duration::from_secs(2);

type Opener<'r> = Box<dyn FnMut() -> io::Result<Records<'r>> + Send + 'r>;

/// Merges captures by time, whatever order they are added in.
///
/// Captures that overlap in time are taken for different taps. One that starts where another ends is
/// taken for the next file of a rotation, so TCP streams and IP fragments go on in it.
///
/// ```
/// use mcdata_codec::Options;
/// use mcdata_codec::input::{Records, Timeline, TimelineEvent};
///
/// let paths = ["fixtures/alert.pcap", "fixtures/capture.pcap"];
/// let mut timeline = Timeline::default();
/// for (input, path) in paths.into_iter().enumerate() {
///     let open = move || Records::new(std::fs::File::open(path)?, None, &Options::default());
///     assert!(timeline.add_file(input, path, open)?);
/// }
/// for event in timeline {
///     if let TimelineEvent::Record(input, record) = event {
///         println!("{}: {:?}", paths[input], record.frame);
///     }
/// }
/// # Ok::<(), std::io::Error>(())
/// ```
#[derive(Default)]
pub struct Timeline<'r> {
    /// The files that are not open yet, the earliest first.
    unopened: VecDeque<UnopenedFile<'r>>,
    open: Vec<OpenInput<'r>>,
    /// What is to be told before any further record.
    events: VecDeque<TimelineEvent<'r>>,
}

debug_only!(Timeline<'r> { events });

/// What a [`Timeline`] gives. The number is the one that the input was added with.
#[derive(Debug)]
#[non_exhaustive]
#[expect(clippy::large_enum_variant, reason = "nearly every event is a record")]
pub enum TimelineEvent<'r> {
    /// The next record.
    Record(usize, Record),
    /// An input has ended. Its reader tells what was skipped in it.
    Ended(usize, Box<Records<'r>>),
    /// An input cannot be read any further. The others go on.
    Failed(usize, io::Error),
}

struct UnopenedFile<'r> {
    input: usize,
    series: String,
    start: Duration,
    open: Opener<'r>,
}

struct OpenInput<'r> {
    input: usize,
    /// Its name without the digits, which the files of one rotation share.
    series: String,
    start: Duration,
    records: Box<Records<'r>>,
    /// The records that have been read but not given yet. There are at most two.
    next: VecDeque<Record>,
    /// The time of the last record that was given.
    reached: Duration,
}

impl<'r> Timeline<'r> {
    /// Adds the file with this `name` if it is a capture, and returns whether it is. `open` is called
    /// once now, to learn when the capture starts, and again when that time has come.
    pub fn add_file(
        &mut self,
        input: usize,
        name: &str,
        mut open: impl FnMut() -> io::Result<Records<'r>> + Send + 'r,
    ) -> io::Result<bool> {
        let mut records = open()?;
        let Some(capture) = records.capture_mut() else { return Ok(false) };
        let start = capture.start_time()?;
        let series = name.replace(|c: char| c.is_ascii_digit(), "");
        let place = self
            .unopened
            .partition_point(|earlier| (earlier.start, earlier.input) <= (start, input));
        self.unopened.insert(place, UnopenedFile { input, series, start, open: Box::new(open) });
        Ok(true)
    }

    /// Adds an input that is already open, such as a pipe.
    pub fn add_open(&mut self, input: usize, records: Records<'r>) {
        self.open.push(OpenInput::new(input, String::new(), Duration::ZERO, records));
    }

    /// Opens the unopened file at `index`, and returns whether that worked.
    fn open_file(&mut self, index: usize) -> bool {
        let Some(mut file) = self.unopened.remove(index) else { return false };
        match (file.open)() {
            Ok(mut records) => {
                if let Some(capture) = records.capture_mut() {
                    capture.may_continue = true;
                }
                self.open.push(OpenInput::new(file.input, file.series, file.start, records));
                true
            }
            Err(error) => {
                self.events.push_back(TimelineEvent::Failed(file.input, error));
                false
            }
        }
    }

    /// Returns the index of the unopened file that continues the `ended` one, whose last packet came at `end`.
    fn successor(&self, ended: &OpenInput<'_>, end: Duration) -> Option<usize> {
        let is_later = |file: &UnopenedFile<'_>| file.start > ended.start;
        let in_series = self.unopened.iter().position(|file| {
            is_later(file)
                && file.series == ended.series
                && file.start.saturating_sub(end) <= MAX_SERIES_GAP
        });
        in_series.or_else(|| {
            let first = self.unopened.front()?;
            let follows = first.start >= end && first.start - end <= MAX_ROTATION_GAP;
            (is_later(first) && follows).then_some(0)
        })
    }

    /// Returns the time at which the next file is to be opened.
    fn next_start(&self) -> Option<Duration> {
        let file = self.unopened.front()?;
        let may_continue_another = self.open.iter().any(|input| input.series == file.series);
        Some(if may_continue_another { file.start + MAX_ROTATION_OVERLAP } else { file.start })
    }

    /// Deals with the open input at `index`, whose records have run out.
    fn end_input(&mut self, index: usize) {
        let mut ended = self.open.remove(index);
        let unfinished = ended.records.capture_mut().filter(|capture| capture.may_continue);
        let Some(end) = unfinished.map(|capture| capture.last_time()) else {
            return self.events.push_back(TimelineEvent::Ended(ended.input, ended.records));
        };
        let has_successor = self.successor(&ended, end).is_some_and(|next| self.open_file(next));
        let next = self.open.last_mut().filter(|_| has_successor);
        if let Some(capture) = ended.records.capture_mut() {
            capture.end(next.and_then(|next| next.records.capture_mut()));
        }
        // Ending may have brought further records.
        self.open.insert(index, ended);
    }

    /// Makes sure that every open input has its next record at hand. Returns `false` if that changed
    /// which inputs are open.
    fn read_ahead(&mut self) -> bool {
        let is_alone = self.open.len() == 1 && self.unopened.is_empty();
        for index in 0..self.open.len() {
            if let Err(error) = self.open[index].read_ahead(is_alone) {
                let failed = self.open.remove(index);
                let input = failed.input;
                let records = failed.next.into_iter();
                self.events.extend(records.map(|record| TimelineEvent::Record(input, record)));
                self.events.push_back(TimelineEvent::Failed(input, error));
                return false;
            }
            if self.open[index].next.is_empty() {
                self.end_input(index);
                return false;
            }
        }
        true
    }
}

impl<'r> Iterator for Timeline<'r> {
    type Item = TimelineEvent<'r>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            if let Some(event) = self.events.pop_front() {
                return Some(event);
            }
            if !self.read_ahead() {
                continue;
            }
            let has_room = self.open.len() < MAX_OPEN;
            let next_start = self.next_start().filter(|_| has_room);
            let earliest = self.open.iter_mut().min_by_key(|input| input.next_time());
            match (earliest, next_start) {
                (None, None) => return None,
                (Some(input), start) if start.is_none_or(|start| input.next_time() <= start) => {
                    input.reached = input.next_time();
                    return Some(TimelineEvent::Record(input.input, input.next.pop_front()?));
                }
                _ => _ = self.open_file(0),
            }
        }
    }
}

impl<'r> OpenInput<'r> {
    fn new(input: usize, series: String, start: Duration, records: Records<'r>) -> Self {
        let records = Box::new(records);
        Self { input, series, start, records, next: VecDeque::new(), reached: start }
    }

    /// Reads the next record. One that is dated in the future would hold up this input until all others
    /// had ended, so after a jump in time a second is read too.
    fn read_ahead(&mut self, is_alone: bool) -> io::Result<()> {
        if self.next.is_empty() {
            self.next.extend(self.records.next().transpose()?);
        }
        if !is_alone && self.next.len() == 1 && self.next_time() > self.reached + SUSPECT_JUMP {
            self.next.extend(self.records.next().transpose()?);
        }
        Ok(())
    }

    /// Returns the time at which its next record is due.
    fn next_time(&self) -> Duration {
        self.next
            .iter()
            .map(|record| record.time().unwrap_or(self.reached))
            .min()
            .unwrap_or(self.reached)
    }
}
