//! The loop that the reading commands share.

use std::path::Path;
use std::sync::Arc;

use mcdata_codec::Validator;
use mcdata_codec::input::Skipped;

use crate::args::Inputs;
use crate::diagnostic::say;
use crate::files::{self, Entry};
use crate::output::{Output, Tokens};
use crate::reading::{Arrival, Event, EventStream};
use crate::replace::Readers;
use crate::text::count;
use crate::unit::Unit;
use crate::uploads::Uploads;
use crate::{Failure, Status, keys, workers};

/// A shorter input is checked on one thread.
const WORTH_THREADS: u64 = 256 << 10;
/// One thread does the reading and the joining, so more threads than these gain nothing.
const MAX_THREADS: usize = 8;

/// One pass over the inputs, and what it left out.
pub struct Pass<'p> {
    inputs: &'p Inputs,
    entries: Vec<Entry>,
    pub output: Output,
    pub uploads: Arc<Uploads>,
    /// Whether a file could not be opened or read.
    pub unreadable: bool,
    /// Files of other kinds in a directory.
    pub skipped_files: usize,
    pub skipped: Skipped,
    /// How many messages were too far out of order to be sorted.
    pub late_messages: u64,
}

/// What a pass gives a command, in order.
#[expect(clippy::large_enum_variant, reason = "nearly every turn is a record's")]
pub enum Turn<P> {
    /// A record, with what was prepared for it.
    Record(Arrival, P),
    /// A pipe has paused, so the command should write what it holds back.
    Pause,
}

impl<'p> Pass<'p> {
    pub fn new(inputs: &'p Inputs, output: Option<&Path>, tokens: Tokens) -> Result<Self, Failure> {
        let mut entries: Vec<Entry> = Vec::new();
        for path in &inputs.paths {
            if output.is_some_and(|output| output.is_file() && files::is_same(path, output)) {
                return Err(Failure(format!(
                    "{}: it is an input, which -o never overwrites with a report",
                    path.display()
                )));
            }
            entries.extend(files::entries(path, output)?);
        }
        let mut output = Output::new(output, Readers::of(&entries, !inputs.keys.is_empty()))?;
        output.tokens = tokens;
        Ok(Self {
            inputs,
            entries,
            output,
            uploads: Arc::default(),
            late_messages: 0,
            unreadable: false,
            skipped_files: 0,
            skipped: Skipped::default(),
        })
    }

    fn threads(&self) -> usize {
        let is_short =
            files::total_length(&self.entries).is_some_and(|length| length < WORTH_THREADS);
        match self.inputs.threads {
            Some(asked) => asked.get(),
            None if is_short => 1,
            None => {
                std::thread::available_parallelism().map_or(1, |cores| cores.get().min(MAX_THREADS))
            }
        }
    }

    /// Calls `prepare` for every record, on any thread. Then it gives `take` the results in order, for as long as that
    /// returns `true`. It goes on past a file that cannot be read.
    pub fn for_each<P: Send>(
        &mut self,
        prepare: impl Fn(&Unit<'_>) -> P + Sync,
        mut take: impl FnMut(Turn<P>, &mut Output) -> Result<bool, Failure>,
    ) -> Result<(), Failure> {
        let threads = self.threads();
        let uploads = self.uploads.clone();
        // Without a key file, no finding tells of a missing key.
        let noted_uploads = (!self.inputs.keys.is_empty()).then_some(&*uploads);
        let mut events = EventStream::new(
            std::mem::take(&mut self.entries),
            &self.inputs.reading,
            noted_uploads,
        )?;
        let prepare_event = |event: &Event| match event {
            Event::Record(Arrival { source, record, sequence }) => {
                Some(prepare(&Unit { source, record, sequence: *sequence, uploads: &uploads }))
            }
            _ => None,
        };
        let mut goes_on: Result<bool, Failure> = Ok(true);
        workers::run(&mut events, threads, &prepare_event, &mut |event, prepared| {
            match (event, prepared) {
                (Event::Record(arrival), Some(prepared)) => {
                    goes_on = take(Turn::Record(arrival, prepared), &mut self.output)
                }
                (Event::Pause, _) => {
                    goes_on = take(Turn::Pause, &mut self.output)
                        .and_then(|_| self.output.flush())
                        .map(|()| true);
                }
                (event, _) => self.note(event),
            }
            matches!(goes_on, Ok(true))
        });
        self.late_messages = events.late_records();
        goes_on.map(drop)
    }

    /// Takes note of an event that concerns a whole input.
    fn note(&mut self, event: Event) {
        match event {
            Event::Skipped(notice) => {
                notice.say();
                self.skipped_files += 1;
            }
            Event::Ended(skipped, notices) => {
                for notice in notices {
                    notice.say();
                }
                self.skipped += skipped;
            }
            Event::Failed(Failure(message)) => {
                say("error", &message);
                self.unreadable = true;
            }
            Event::Record(_) | Event::Pause => {}
        }
    }

    /// Warns if messages could not be put in order, which the rules across messages depend on.
    pub fn warn_of_disorder(&self) {
        if self.late_messages > 0 {
            let messages = count(self.late_messages as usize, "message is", "messages are");
            let advice =
                "faults across messages may be missed; Wireshark's reordercap sorts a capture";
            say("warning", &format!("{messages} too far out of order to be sorted, so {advice}"));
        }
    }

    /// A file is written only if the command did its job, which for one that `judges` includes
    /// finding the input at fault.
    pub fn conclude(self, input_at_fault: bool, judges: bool) -> Result<Status, Failure> {
        match (self.unreadable, input_at_fault) {
            (true, _) => self.output.abandon().map(|()| Status::CouldNotRun),
            (false, true) => if judges { self.output.finish() } else { self.output.abandon() }
                .map(|()| Status::BadInput),
            (false, false) => self.output.finish().map(|()| Status::Done),
        }
    }
}

pub fn validator(inputs: &Inputs) -> Result<Validator, Failure> {
    let validator = Validator::new(inputs.reading.options()).observing();
    if inputs.keys.is_empty() {
        return Ok(validator);
    }
    Ok(validator.with_keys(keys::load_all(&inputs.keys)?))
}
