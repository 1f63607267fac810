//! Reading the inputs in turn. All captures among them are read together, where the first one stands.

use std::io;
use std::sync::Arc;

use mcdata_codec::input::{Form, Record, Records, Timeline, TimelineEvent};

use super::{Arrival, Event};
use crate::Failure;
use crate::args::Reading;
use crate::files::Entry;
use crate::progress::Progress;

struct Input {
    entry: Entry,
    name: Arc<str>,
    state: State,
}

impl Input {
    /// Returns the event for one of its records. Text between messages has none.
    fn record(&self, record: Record) -> Option<Event> {
        if record.number.is_none() && matches!(record.form, Form::Other(_)) {
            return None;
        }
        Some(Event::Record(Arrival { source: self.name.clone(), record, sequence: 0 }))
    }

    fn ended(&self, records: &Records<'_>) -> Event {
        Event::Ended(records.skipped(), self.entry.closing_notices(records))
    }

    fn failed(&self, error: &io::Error) -> Event {
        Event::Failed(Failure::io(&self.name, error))
    }
}

enum State {
    Unopened,
    /// A pipe that was opened before its turn, to see whether it is a capture.
    Opened(io::Result<Box<Records<'static>>>),
    /// It is being read, or has been.
    Taken,
}

/// What is being read.
enum Current {
    Nothing,
    /// The input with this index, which is no capture.
    File(usize, Box<Records<'static>>),
    Captures(Timeline<'static>),
}

pub struct InputEvents {
    inputs: Vec<Input>,
    /// The index of the next input to be opened.
    next_input: usize,
    current: Current,
    reading: Reading,
    progress: Progress,
}

impl InputEvents {
    pub fn new(entries: Vec<Entry>, reading: Reading, length: Option<u64>) -> Self {
        let input =
            |entry: Entry| Input { name: entry.name().into(), entry, state: State::Unopened };
        Self {
            inputs: entries.into_iter().map(input).collect(),
            next_input: 0,
            current: Current::Nothing,
            reading,
            progress: Progress::new(length),
        }
    }

    fn open(&self, index: usize) -> io::Result<Box<Records<'static>>> {
        self.inputs[index].entry.records(&self.reading, Some(&self.progress)).map(Box::new)
    }

    /// Starts on the input at `index`. Returns an event if it cannot be read.
    fn start(&mut self, index: usize) -> Option<Event> {
        if let Some(notice) = self.inputs[index].entry.skipped_by_name() {
            return Some(Event::Skipped(notice));
        }
        let opened = match std::mem::replace(&mut self.inputs[index].state, State::Taken) {
            State::Unopened => self.open(index),
            State::Opened(opened) => opened,
            State::Taken => return None,
        };
        match opened {
            Ok(records) if records.is_capture() => {
                self.current = Current::Captures(self.merge_captures(index, *records))
            }
            Ok(records) => self.current = Current::File(index, records),
            Err(error) => return Some(self.inputs[index].failed(&error)),
        }
        None
    }

    /// Returns the timeline of the capture at index `first`, which has these `records`, and of all later captures.
    fn merge_captures(&mut self, first: usize, records: Records<'static>) -> Timeline<'static> {
        let mut timeline = Timeline::default();
        for index in first + 1..self.inputs.len() {
            if self.inputs[index].entry.skipped_by_name().is_some() {
                continue;
            }
            if self.inputs[index].entry.can_reopen() {
                if self.add_file(&mut timeline, index) {
                    self.inputs[index].state = State::Taken;
                }
                continue;
            }
            self.inputs[index].state = match self.open(index) {
                Ok(records) if records.is_capture() => {
                    timeline.add_open(index, *records);
                    State::Taken
                }
                other => State::Opened(other),
            };
        }
        if !self.inputs[first].entry.can_reopen() || !self.add_file(&mut timeline, first) {
            timeline.add_open(first, records);
        }
        timeline
    }

    /// Adds the file at `index` to the `timeline` if it is a capture, and returns whether it is. An error is
    /// left for the file's own turn.
    fn add_file(&self, timeline: &mut Timeline<'static>, index: usize) -> bool {
        let Input { entry, name, .. } = &self.inputs[index];
        let (entry, reading, progress) =
            (entry.clone(), self.reading.clone(), self.progress.clone());
        let mut is_first_look = true;
        let open = move || {
            let counted = (!is_first_look).then_some(&progress);
            is_first_look = false;
            entry.records(&reading, counted)
        };
        timeline.add_file(index, name, open).unwrap_or(false)
    }

    /// Reads on in the current input. Returns an event if there is one to tell.
    fn read(&mut self) -> Option<Event> {
        match &mut self.current {
            Current::Nothing => {
                self.next_input += 1;
                self.start(self.next_input - 1)
            }
            Current::File(index, records) => {
                let input = &self.inputs[*index];
                let last_event = match records.next() {
                    Some(Ok(record)) => match input.entry.skipped_by_content(&record) {
                        Some(notice) => Event::Skipped(notice),
                        None => return input.record(record),
                    },
                    Some(Err(error)) => input.failed(&error),
                    None => input.ended(records),
                };
                self.current = Current::Nothing;
                Some(last_event)
            }
            Current::Captures(timeline) => match timeline.next() {
                Some(TimelineEvent::Record(index, record)) => self.inputs[index].record(record),
                Some(TimelineEvent::Ended(index, records)) => {
                    Some(self.inputs[index].ended(&records))
                }
                Some(TimelineEvent::Failed(index, error)) => {
                    Some(self.inputs[index].failed(&error))
                }
                Some(_) => None,
                None => {
                    self.current = Current::Nothing;
                    None
                }
            },
        }
    }
}

impl Iterator for InputEvents {
    type Item = Event;

    fn next(&mut self) -> Option<Event> {
        while !matches!(self.current, Current::Nothing) || self.next_input < self.inputs.len() {
            if let Some(event) = self.read() {
                return Some(event);
            }
        }
        None
    }
}
