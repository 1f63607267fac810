//! The time that each capture covers.

use std::sync::Arc;
use std::time::Duration;

use crate::input::Clock;

/// A capture that starts within this time of another's end is taken to continue it.
const MAX_ROTATION_GAP: Duration = Duration::from_secs(60);
/// A last message that is further ahead of the others than this is taken to have a wrong date.
const MAX_SILENCE: Duration = Duration::from_secs(3600);

struct Span {
    source: Arc<str>,
    start: Duration,
    clock: Clock,
    last: Duration,
}

impl Span {
    fn end(&self) -> Duration {
        let settled = self.clock.now();
        if self.last.abs_diff(settled) <= MAX_SILENCE { self.last.max(settled) } else { settled }
    }
}

/// The captures in the order in which they start.
#[derive(Default)]
pub struct Coverage(Vec<Span>);

impl Coverage {
    /// Takes note that the input named `source` has a record of this `time`.
    pub fn extend(&mut self, source: &Arc<str>, time: Duration) {
        if let Some(span) = self.0.iter_mut().rev().find(|span| span.source == *source) {
            span.clock.advance(time);
            span.last = time;
        } else {
            let mut clock = Clock::default();
            clock.advance(time);
            self.0.push(Span { source: source.clone(), start: time, clock, last: time });
        }
    }

    /// Returns whether the capture `source`, with those that continue it, goes on until `time`. One that
    /// overlaps it does not count, since it may be of another tap.
    pub fn reaches(&self, source: &str, time: Duration) -> bool {
        let Some(index) = self.0.iter().rposition(|span| *span.source == *source) else {
            return false;
        };
        let mut end = self.0[index].end();
        for later in &self.0[index + 1..] {
            if later.start >= end && later.start - end <= MAX_ROTATION_GAP {
                end = later.end();
            }
        }
        end >= time
    }
}
