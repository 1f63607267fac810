//! How two requests can belong together, and what must then hold between them.

use std::time::Duration;

use super::compare::{ItemOf, Keep, describe_change, differ};
use super::fault::Fault;
use super::history::History;
use super::item::{Item, Value};
use super::request::Request;
use super::summary::MessageSummary;
use crate::finding::Rule;

/// Pairs of an item of the cause and an item of the effect, which must be equal. The first pair must be
/// present and readable.
pub type Key = &'static [(Item, Item)];

/// How a request stems from an earlier one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Relation {
    /// The participating function made it from a client's.
    Forward,
    /// It is the same request under a new Call-ID.
    Relay,
    /// The controlling function sent it towards a recipient.
    Onward,
    /// It answers the earlier one, as a receipt does.
    Reply,
    /// It does not stem from the earlier one, but is judged by the state that this left.
    Succession,
}

/// When a link is tried.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rank {
    Direct,
    /// Only if no direct link fits. Such a link skips a leg, or checks less.
    Fallback,
    /// Only if no other link has any candidate. Such a link checks nothing, and keeps an exchange together.
    LastResort,
}

/// One way in which two requests belong together.
pub struct Link {
    pub relation: Relation,
    pub rank: Rank,
    /// Whether a request can be the earlier one.
    pub cause: fn(&MessageSummary) -> bool,
    /// Whether a request can be the later one.
    pub effect: fn(&MessageSummary) -> bool,
    /// The values by which an effect finds its cause. One of these keys is enough.
    pub keys: &'static [Key],
    /// Keys that other users may share. A fault that is found by one is a warning, and is reported only
    /// if there is a single candidate.
    pub hints: &'static [Key],
    /// Whether no two exchanges have the same key, so that a lost request cannot lead to a wrong pair.
    pub has_unique_keys: bool,
    /// Whether the cause can still have this effect.
    pub is_open: fn(&Pair<'_>) -> bool,
    /// How long after the cause the effect may come.
    pub within: Duration,
    pub checks: &'static [Check],
}

/// A request and a candidate for its cause, or two copies of one request.
#[derive(Clone, Copy)]
pub struct Pair<'p> {
    pub history: &'p History,
    pub cause: &'p Request,
    pub effect: &'p Request,
    /// The copies of the two that are compared.
    pub earlier: &'p MessageSummary,
    pub later: &'p MessageSummary,
    /// By how much their clocks may differ.
    pub skew: Duration,
}

impl<'p> Pair<'p> {
    /// Pairs what the receiver of the `cause` got with what the sender of the `effect` made.
    pub fn new(history: &'p History, cause: &'p Request, effect: &'p Request) -> Self {
        Self {
            history,
            cause,
            effect,
            earlier: cause.received(),
            later: effect.sent(),
            skew: Duration::ZERO,
        }
    }

    pub fn without_skew(&self) -> Self {
        Self { skew: Duration::ZERO, ..*self }
    }

    /// Returns whether the cause may have had no outcome yet when the effect was sent.
    pub fn is_pending(&self) -> bool {
        !self.cause.is_answered(|outcome| outcome.precedes_by(self.later, self.skew))
    }

    /// Returns whether the cause got its 2xx so lately that its receiver may still be at work on it.
    pub fn is_just_accepted(&self) -> bool {
        const WORKING_TIME: Duration = Duration::from_secs(2);
        self.cause.is_answered(|outcome| {
            outcome.is_success() && outcome.is_within(WORKING_TIME + self.skew, self.later)
        })
    }

    /// Returns whether the cause had an outcome that passes the `test` when the effect was sent.
    pub fn was_answered(&self, test: impl Fn(&MessageSummary) -> bool) -> bool {
        self.cause.is_answered(|outcome| outcome.precedes(self.later) && test(outcome))
    }

    /// Returns whether the effect's sender received the cause, or may have, as in a log.
    pub fn may_follow(&self) -> bool {
        self.effect.follows(self.cause) != Some(false)
    }

    /// Returns whether the cause has already been sent onward to the effect's recipient.
    pub fn has_reached_recipient(&self) -> bool {
        self.history.recipients.contains((self.cause.id, self.later.get(Item::Target)))
    }

    /// Returns whether both have the same value for `item`.
    pub fn shares(&self, item: Item) -> bool {
        self.earlier.get(item) == self.later.get(item)
    }
}

/// One demand on a pair.
#[derive(Clone, Copy)]
pub struct Check {
    rule: Rule,
    clause: Option<&'static str>,
    is_shall: bool,
    applies: fn(&Pair<'_>) -> bool,
    /// The item of the later request that a finding points at.
    item: Item,
    test: Test,
}

#[derive(Clone, Copy)]
enum Test {
    /// The item is compared with this item of the cause.
    AgainstRequest(Item, Keep),
    /// The item must equal this item of the cause's final response.
    AgainstResponse(Item),
    /// It is a fault wherever the check applies. In the description, `{}` stands for the cause.
    Forbidden(&'static str),
}

impl Check {
    /// Demands that `item` is kept as `keep` says.
    pub const fn kept(clause: &'static str, item: Item, keep: Keep) -> Self {
        Self {
            rule: Rule::ChangedOnTheWay,
            clause: Some(clause),
            is_shall: true,
            applies: |_| true,
            item,
            test: Test::AgainstRequest(item, keep),
        }
    }

    /// The same where no clause is at hand, so that a fault is a warning.
    pub const fn presumably_kept(item: Item, keep: Keep) -> Self {
        Self { clause: None, is_shall: false, ..Self::kept("", item, keep) }
    }

    /// Demands that `item` equals the item `source` of the cause.
    pub const fn taken_from_request(clause: &'static str, item: Item, source: Item) -> Self {
        Self {
            test: Test::AgainstRequest(source, Keep::Same),
            ..Self::kept(clause, item, Keep::Same)
        }
    }

    /// Demands that `item` equals the item `source` of the cause's final response.
    pub const fn taken_from_response(clause: &'static str, item: Item, source: Item) -> Self {
        Self { test: Test::AgainstResponse(source), ..Self::kept(clause, item, Keep::Same) }
    }

    /// Forbids the pairs that [`when`](Self::when) selects. In the `description`, `{}` stands for the cause.
    pub const fn forbidden(clause: &'static str, item: Item, description: &'static str) -> Self {
        Self {
            rule: Rule::OutOfTurn,
            test: Test::Forbidden(description),
            ..Self::kept(clause, item, Keep::Same)
        }
    }

    pub const fn reported_as(self, rule: Rule) -> Self {
        Self { rule, ..self }
    }

    /// Makes a fault a warning: the text at hand does not demand it, or a lost message could explain it.
    pub const fn as_warning(self) -> Self {
        Self { is_shall: false, ..self }
    }

    pub const fn when(self, applies: fn(&Pair<'_>) -> bool) -> Self {
        Self { applies, ..self }
    }

    pub fn is_broken(&self, pair: &Pair<'_>) -> bool {
        if !(self.applies)(pair) {
            return false;
        }
        let later = ItemOf(pair.later, self.item);
        match self.test {
            Test::AgainstRequest(source, keep) => !keep.holds(ItemOf(pair.earlier, source), later),
            Test::AgainstResponse(source) => {
                pair.cause.is_answered(|outcome| !Keep::Same.holds(ItemOf(outcome, source), later))
            }
            Test::Forbidden(_) => true,
        }
    }

    /// Returns whether its item differs between the two requests, whether or not that is allowed.
    pub fn sees_change(&self, pair: &Pair<'_>) -> bool {
        match self.test {
            Test::AgainstRequest(source, _) => {
                differ(ItemOf(pair.earlier, source), ItemOf(pair.later, self.item))
            }
            Test::AgainstResponse(_) | Test::Forbidden(_) => false,
        }
    }

    /// Returns how many octets must be looked into to tell whether it is broken.
    pub fn octets_to_compare(&self, pair: &Pair<'_>) -> usize {
        match (self.test, pair.later.get(self.item)) {
            (Test::AgainstRequest(source, _), Value::Present(new)) if self.sees_change(pair) => {
                match pair.earlier.get(source) {
                    Value::Present(old) => old.len() + new.len(),
                    Value::Absent | Value::Hidden => 0,
                }
            }
            _ => 0,
        }
    }

    /// Returns the fault of a `pair` that breaks this check. It is an error only if the pair `is_certain`.
    pub fn fault(&self, pair: &Pair<'_>, is_certain: bool) -> Fault {
        let related = match (self.test, pair.cause.outcome()) {
            (Test::AgainstResponse(_), Some(outcome)) => outcome,
            _ => pair.earlier,
        };
        let description = match self.test {
            Test::AgainstRequest(source, _) | Test::AgainstResponse(source) => {
                describe_change(ItemOf(related, source), ItemOf(pair.later, self.item))
            }
            Test::Forbidden(description) => {
                description.replace("{}", &related.name_for(pair.later))
            }
        };
        Fault {
            rule: self.rule,
            clause: self.clause,
            is_certain: is_certain && self.is_shall,
            at: self.item.location(),
            culprit: pair.effect.ends.sender.clone(),
            description,
            related: related.mention.clone(),
        }
    }
}

/// Returns the faults of a `pair` under these `checks`.
pub fn faults(checks: &[Check], pair: &Pair<'_>, is_certain: bool) -> Vec<Fault> {
    let broken = checks.iter().filter(|check| check.is_broken(pair));
    broken.map(|check| check.fault(pair, is_certain)).collect()
}
