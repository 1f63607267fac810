//! Which requests stem from which, and what must hold between them. Each file has one procedure's links.

mod adhoc_groups;
mod alerts;
mod data;
mod emergency_states;
mod ip_connectivity;
mod relays;

use std::hash::{Hash, Hasher};
use std::sync::LazyLock;
use std::time::Duration;

use super::digest::Digest;
use super::item::{Item, Value};
use super::link::{Check, Key, Link, Pair, Rank, Relation};
use super::summary::{MessageSummary, Method, Stage};
use super::table::RequestTable;
use crate::finding::Rule;
use crate::procedure::{Kind, Legs};

pub use data::is_disposition;
pub use relays::THROUGH_A_PROXY;

/// Every link. Where several of one rank fit, the first is taken.
pub static LINKS: LazyLock<Vec<&'static Link>> = LazyLock::new(|| {
    let procedures = [
        alerts::LINKS,
        ip_connectivity::LINKS,
        adhoc_groups::LINKS,
        data::LINKS,
        relays::LINKS,
        emergency_states::LINKS,
    ];
    procedures.into_iter().flatten().collect()
});

/// A transaction lasts 32 seconds (RFC 3261 17.1.1.2).
pub const TRANSACTION_TIME: Duration = Duration::from_secs(32);

// The defaults that the links are written from.
const ONWARD: Link = Link {
    relation: Relation::Onward,
    rank: Rank::Direct,
    cause: |_| true,
    effect: |_| true,
    keys: &[],
    hints: &[],
    has_unique_keys: false,
    is_open: |_| true,
    within: TRANSACTION_TIME,
    checks: &[],
};
const FORWARD: Link = Link { relation: Relation::Forward, is_open: awaits_forwarding, ..ONWARD };
const REPLY: Link =
    Link { relation: Relation::Reply, is_open: |pair| !pair.cause.effects.has_reply, ..ONWARD };
/// A session or a state may last for any time.
const SUCCESSION: Link = Link { relation: Relation::Succession, within: Duration::MAX, ..ONWARD };

const SAME_CALL: &[Key] = &[&[(Item::CallId, Item::CallId)]];
const SAME_USER: &[Key] = &[&[(Item::Sender, Item::Sender)], &[(Item::From, Item::From)]];

/// Returns whether a request may come from a participating function, even one that left out the calling user.
fn may_be_forwarded(request: &MessageSummary, kind: Kind) -> bool {
    request.kind == Some(kind)
        && request.method != Method::Refer
        && request.stage != Stage::Onward
        && request.leg.may_be_on(Legs::FORWARDED)
}

fn awaits_forwarding(pair: &Pair<'_>) -> bool {
    if pair.cause.effects.is_surely_passed_on() && !is_failover(pair) {
        return false;
    }
    if pair.later.has(Item::Caller) {
        // A server that accepts a REFER too early is reported for that, so the two must be paired.
        return pair.is_pending()
            || (pair.earlier.method == Method::Refer && pair.is_just_accepted());
    }
    // Without a calling user, only its sender and its Request-URI tell a forwarded request from a
    // client's next one, or from one that a border controller relays.
    pair.is_pending() && pair.may_follow() && !pair.shares(Item::RequestUri)
}

/// Returns whether the cause was forwarded before, and that failed or went to a server that did not answer.
fn is_failover(pair: &Pair<'_>) -> bool {
    let Some(first) = pair.cause.effects.forwards.last().and_then(|&id| pair.history.table.get(id))
    else {
        return false;
    };
    match first.outcome() {
        Some(outcome) => !outcome.is_success() && outcome.precedes(pair.later),
        None => first.ends.receiver != pair.effect.ends.receiver,
    }
}

/// Returns whether no forwarded request was seen. Then the participating function is the controlling one too,
/// or the leg between them is missing.
fn is_unforwarded(pair: &Pair<'_>) -> bool {
    !pair.cause.effects.is_handed_over()
}

const fn caller_added(clause: &'static str) -> Check {
    Check::forbidden(clause, Item::Caller, "forwarded {} without adding <mcdata-calling-user-id>")
        .when(|pair| !pair.later.has(Item::Caller))
        .reported_as(Rule::ChangedOnTheWay)
}

/// Which of the two requests of a link.
#[derive(Clone, Copy)]
pub enum Side {
    Cause,
    Effect,
}

/// The values that one request has for a key of the link with this index in [`LINKS`].
pub struct KeyValues<'k> {
    pub link_index: usize,
    pub key: Key,
    pub side: Side,
    pub request: &'k MessageSummary,
}

impl KeyValues<'_> {
    fn value(&self, (of_cause, of_effect): (Item, Item)) -> Value<'_> {
        self.request.get(match self.side {
            Side::Cause => of_cause,
            Side::Effect => of_effect,
        })
    }

    /// Returns the digest under which the cause is indexed, if the request has a value for the key.
    pub fn digest(&self) -> Option<Digest> {
        matches!(self.value(self.key[0]), Value::Present(_)).then(|| Digest::of(self))
    }
}

impl Hash for KeyValues<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        for &items in self.key {
            let (octets, tag): (&[u8], usize) = match self.value(items) {
                Value::Absent => (&[], 0),
                Value::Hidden => (&[], 1),
                Value::Present(octets) => (octets, 1 + octets.len()),
            };
            // The three are packed, since each write to the hasher takes time.
            state.write_usize(tag << 16 | self.link_index << 8 | items.0 as usize);
            state.write(octets);
        }
    }
}

/// Returns the keys under which the effects of a `request` will look for it.
pub fn cause_keys(request: &MessageSummary) -> Vec<Digest> {
    keys_of(request, Side::Cause)
}

/// Returns whether the `table` has any request that `request` might stem from.
pub fn may_have_cause(table: &RequestTable, request: &MessageSummary) -> bool {
    keys_of(request, Side::Effect).into_iter().any(|key| !table.ids(key).is_empty())
}

fn keys_of(request: &MessageSummary, side: Side) -> Vec<Digest> {
    const USUAL_KEYS: usize = 12;
    let mut digests: Vec<Digest> = Vec::with_capacity(USUAL_KEYS);
    for (link_index, link) in LINKS.iter().enumerate() {
        let is_on_side = match side {
            Side::Cause => link.cause,
            Side::Effect => link.effect,
        };
        if is_on_side(request) {
            for &key in link.keys.iter().chain(link.hints) {
                digests.extend(KeyValues { link_index, key, side, request }.digest());
            }
        }
    }
    digests
}
