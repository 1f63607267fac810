//! The records that wait for the seconds after them.
//!
//! A request is paired once any cause that a slow clock has put after it must have come. It is judged
//! once that holds for all requests that compete for the same causes too.

use std::collections::VecDeque;
use std::sync::Arc;
use std::time::Duration;

use super::history::Lookahead;
use super::summary::MessageSummary;
use super::transactions::Placement;
use crate::input::{Clock, Record};

const PAIRING_DELAY: Duration = Duration::from_millis(1200);
const JUDGING_DELAY: Duration = Duration::from_millis(3600);
/// How much memory the waiting records may take. In a very busy capture, this shortens both delays alike.
const MAX_OCTETS: usize = 12 << 20;
const MAX_UNPAIRED_OCTETS: usize = MAX_OCTETS / 3;

/// A record's content, with the place that it was given.
pub enum Placed {
    Message(Arc<MessageSummary>, Placement),
    OtherMcdata,
    Foreign,
}

pub struct Waiting {
    pub source: Arc<str>,
    pub record: Record,
    pub content: Placed,
    octets: usize,
    /// Set once it is to leave without waiting any longer.
    released: Option<Lookahead>,
}

#[derive(Default)]
pub struct Queue {
    waiting: VecDeque<Waiting>,
    /// How many of the first of them have been paired.
    paired: usize,
    octets: usize,
    unpaired_octets: usize,
}

impl Queue {
    pub fn is_empty(&self) -> bool {
        self.waiting.is_empty()
    }

    pub fn push(&mut self, source: Arc<str>, record: Record, content: Placed) {
        let octets = record.footprint();
        self.octets += octets;
        self.unpaired_octets += octets;
        self.waiting.push_back(Waiting { source, record, content, octets, released: None });
    }

    /// Lets all records that are waiting now leave.
    pub fn release(&mut self, lookahead: Lookahead) {
        for waiting in
            self.waiting.iter_mut().rev().take_while(|waiting| waiting.released.is_none())
        {
            waiting.released = Some(lookahead);
        }
    }

    /// Returns the content of the next record that is to be paired, if its time has come.
    pub fn next_to_pair(&mut self, clock: &Clock) -> Option<&mut Placed> {
        let waiting = self.waiting.get(self.paired)?;
        let must_go = waiting.released.is_some() || self.unpaired_octets > MAX_UNPAIRED_OCTETS;
        if !must_go && !self.has_waited(self.paired, PAIRING_DELAY, clock) {
            return None;
        }
        self.unpaired_octets -= waiting.octets;
        self.paired += 1;
        Some(&mut self.waiting[self.paired - 1].content)
    }

    /// Removes the next record that is to be judged, if its time has come.
    pub fn next_to_judge(&mut self, clock: &Clock) -> Option<(Waiting, Lookahead)> {
        let first = self.waiting.front().filter(|_| self.paired > 0)?;
        let lookahead = if self.has_waited(0, JUDGING_DELAY, clock) {
            Lookahead::Full
        } else if self.octets > MAX_OCTETS {
            Lookahead::CutShort
        } else {
            first.released?
        };
        self.paired -= 1;
        self.octets -= first.octets;
        Some((self.waiting.pop_front()?, lookahead))
    }

    fn has_waited(&self, index: usize, delay: Duration, clock: &Clock) -> bool {
        // The clock needs two later records to tell a jump in time from one wrong date.
        let is_clock_settled = index + 2 < self.waiting.len();
        let time = self.waiting[index].record.time();
        is_clock_settled && time.is_some_and(|time| time.abs_diff(clock.now()) >= delay)
    }
}
