//! Signs that the capture lacks requests: responses without them, and effects without their causes.

use std::ops::RangeInclusive;
use std::time::Duration;

use super::digest::RecentSet;
use super::history::MAX_SKEW;
use super::item::Item;
use super::request::Request;
use super::summary::{MessageSummary, Stage};
use crate::procedure::Kind;

/// The longest time that is searched for a loss, in seconds. A transaction lasts 32 (RFC 3261 17.1.1.2).
const MAX_SECONDS: u64 = 64;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Doubt {
    None,
    /// A request of the same server was lost, but nothing says that it was this user's.
    Slight,
    /// A request of the same user was lost, or may well have been.
    Strong,
}

/// For each lost request: the host that sent it, its From and method, and the second of its response.
#[derive(Default)]
pub struct Losses(RecentSet);

impl Losses {
    /// Takes note of a `response` whose request was not seen.
    pub fn note(&mut self, response: &MessageSummary) {
        if let Some(frame) = response.frame {
            let second = frame.time.as_secs();
            self.0.insert((
                frame.destination.ip(),
                response.get(Item::From),
                response.method,
                second,
            ));
        }
    }

    pub fn has_any(&self) -> bool {
        !self.0.is_empty()
    }

    /// Returns how far the known losses put it in doubt that the `effect` stems from the `cause`. If its true
    /// cause was lost, and the true effect of the other too, the two that are left look like a pair.
    pub fn doubt(&self, cause: &Request, effect: &Request, is_user_busy: bool) -> Doubt {
        let (Some(cause_time), Some(effect_time)) = (cause.sent().time(), effect.sent().time())
        else {
            return Doubt::None;
        };
        if !self.has_any() {
            return Doubt::None;
        }
        let since = cause_time.min(effect_time).saturating_sub(MAX_SKEW);
        let answer_time = |request: &Request| request.outcome().and_then(MessageSummary::time);
        let until = match (answer_time(cause), answer_time(effect)) {
            (Some(one), Some(other)) => one.max(other).max(effect_time).saturating_add(MAX_SKEW),
            _ => Duration::MAX,
        };
        let mut doubt = Doubt::None;
        for request in [cause, effect] {
            if self.has_one_like(request, since, until) {
                if is_user_busy || is_from_its_user(request.sent()) {
                    return Doubt::Strong;
                }
                doubt = Doubt::Slight;
            }
        }
        doubt
    }

    /// Returns whether a request with the sender, From and method of `request` was lost, and answered
    /// between these two times.
    fn has_one_like(&self, request: &Request, since: Duration, until: Duration) -> bool {
        for copy in request.copies() {
            let Some(frame) = copy.frame else { continue };
            for second in seconds(since, until) {
                if self.0.contains((frame.source.ip(), copy.get(Item::From), copy.method, second)) {
                    return true;
                }
            }
        }
        false
    }
}

/// Returns whether the From of a `request` names its user, and not a server that sends for all users.
fn is_from_its_user(request: &MessageSummary) -> bool {
    let from = request.get(Item::From);
    request.stage == Stage::Client || from == request.get(Item::Caller)
}

/// The messages that could not be held against the request that they stem from or answer.
#[derive(Default)]
pub struct Unpaired {
    pub count: u64,
    /// The kind and the second of each.
    recent: RecentSet,
}

impl Unpaired {
    pub fn add(&mut self, message: &MessageSummary) {
        match message.time() {
            Some(time) => {
                self.recent.insert((message.kind, time.as_secs()));
                self.count += 1;
            }
            // Nobody expects a file with a single message to have its cause too.
            None if message.mention.message == 1 => {}
            None => self.count += 1,
        }
    }

    /// Returns whether a request of this `kind` stayed unpaired between these two times.
    pub fn has_one_of(&self, kind: Option<Kind>, since: Duration, until: Duration) -> bool {
        seconds(since, until).any(|second| self.recent.contains((kind, second)))
    }
}

fn seconds(since: Duration, until: Duration) -> RangeInclusive<u64> {
    since.as_secs()..=until.as_secs().min(since.as_secs().saturating_add(MAX_SECONDS))
}
