//! The search for the requests that a request may stem from.

use std::time::Duration;

use smallvec::SmallVec;

use super::digest::Digest;
use super::history::{History, MAX_SKEW};
use super::link::{Link, Pair, Rank, Relation};
use super::links::{KeyValues, LINKS, Side};
use super::request::{Cause, Request, RequestId};

/// A link without checks only keeps an exchange together, so this many candidates are enough for it.
const CANDIDATES_FOR_JOINING: usize = 8;
/// How many more candidates are looked at once one fits, in case another is as close a match or closer.
const CANDIDATES_AFTER_A_FIT: usize = 64;
/// Comparing this many octets takes about as long as a look at a candidate.
const OCTETS_FOR_A_STEP: usize = 8;

/// A request that may be the cause.
#[derive(Clone, Copy)]
pub struct Candidate<'c> {
    pub pair: Pair<'c>,
    pub link: &'static Link,
    /// The place of the key that found it, among the link's keys and then its hints.
    key_index: usize,
    /// Whether other recent requests have the same key.
    pub is_user_busy: bool,
    /// How many of the link's checks the two break.
    pub broken_checks: usize,
    /// How many of the checked items differ, even if they may.
    changed_items: usize,
}

impl<'c> Candidate<'c> {
    fn new(pair: Pair<'c>, link: &'static Link, key_index: usize) -> Self {
        let broken_checks = link.checks.iter().filter(|check| check.is_broken(&pair)).count();
        let changed_items = link.checks.iter().filter(|check| check.sees_change(&pair)).count();
        Self { pair, link, key_index, is_user_busy: false, broken_checks, changed_items }
    }

    /// Returns which of the link's hints found it, if none of its keys did. Earlier hints are more specific.
    pub fn hint(&self) -> Option<usize> {
        self.key_index.checked_sub(self.link.keys.len())
    }

    /// Returns whether it can be the cause even if all clocks agree.
    pub fn is_on_time(&self) -> bool {
        self.pair.cause.sent().precedes(self.pair.later)
            && (self.link.is_open)(&self.pair.without_skew())
    }

    /// Returns what makes it more or less likely than other candidates. Less is likelier.
    fn unlikelihood(&self) -> impl Ord + use<> {
        let is_taken = self.pair.cause.is_chosen;
        // Of those that break a check, timing says more than the number of differences.
        let changed_items = if self.broken_checks == 0 { self.changed_items } else { 0 };
        (
            self.link.rank,
            self.hint(),
            changed_items,
            !self.is_on_time(),
            is_taken,
            self.broken_checks,
        )
    }

    /// Returns whether it must be reckoned with, although the `best` one is preferred.
    fn is_rival_of(&self, best: &Self) -> bool {
        let Pair { history, cause, earlier, later, .. } = self.pair;
        let may_be_on_time = self.is_on_time() || !history.suspected_skew(earlier, later).is_zero();
        cause.id != best.pair.cause.id
            && (self.link.rank, self.hint()) == (best.link.rank, best.hint())
            && (best.broken_checks > 0 || self.changed_items == best.changed_items)
            && may_be_on_time
            && (self.link.relation != Relation::Forward || !cause.effects.is_surely_passed_on())
    }
}

/// The likeliest of some candidates, and those that cannot be ruled out beside it.
pub struct Choice<'c> {
    pub best: Candidate<'c>,
    pub rivals: Vec<RequestId>,
}

impl<'c> Choice<'c> {
    pub fn among(candidates: &[Candidate<'c>]) -> Option<Self> {
        let best = match candidates {
            [only] => *only,
            _ => *candidates.iter().min_by_key(|candidate| candidate.unlikelihood())?,
        };
        let rivals = candidates.iter().filter(|other| other.is_rival_of(&best));
        let mut rivals: Vec<RequestId> = rivals.map(|rival| rival.pair.cause.id).collect();
        rivals.sort_unstable();
        rivals.dedup();
        Some(Self { best, rivals })
    }

    pub fn cause(&self) -> Cause {
        let Candidate { pair, link, broken_checks, is_user_busy, .. } = self.best;
        Cause {
            request: pair.cause.id,
            link,
            fits: broken_checks == 0,
            is_ambiguous: !self.rivals.is_empty(),
            is_user_busy,
        }
    }
}

/// The search for the cause of one request.
pub struct Search<'s> {
    history: &'s History,
    effect: &'s Request,
    /// The candidates so far that break a check, the likeliest of each link first.
    pub misfits: Vec<Candidate<'s>>,
    /// Whether some candidates were not looked at, since that would have taken too long.
    pub is_cut_short: bool,
}

impl<'s> Search<'s> {
    pub fn new(history: &'s History, effect: &'s Request) -> Self {
        Self { history, effect, misfits: Vec::new(), is_cut_short: false }
    }

    /// Returns the candidates that pass all checks, by the first link of this `rank` that has any.
    pub fn find_fit(&mut self, rank: Rank) -> Option<Choice<'s>> {
        let request = self.effect.sent();
        for (link_index, &link) in LINKS.iter().enumerate() {
            if link.rank != rank || link.relation == Relation::Succession || !(link.effect)(request)
            {
                continue;
            }
            for (key_index, &key) in link.keys.iter().chain(link.hints).enumerate() {
                if let Some(digest) =
                    (KeyValues { link_index, key, side: Side::Effect, request }).digest()
                    && let Some(fit) = self.find_fit_under(digest, link, key_index)
                {
                    return Some(fit);
                }
            }
        }
        None
    }

    /// Chooses the fit under `key` that is most like the effect. A check may allow a value to be added or
    /// dropped, so the first fit can be another request of the same user, whose own effect would then fit nothing.
    fn find_fit_under(
        &mut self,
        key: Digest,
        link: &'static Link,
        key_index: usize,
    ) -> Option<Choice<'s>> {
        let mut looks_left =
            if link.checks.is_empty() { CANDIDATES_FOR_JOINING } else { usize::MAX };
        let mut fits: SmallVec<[Candidate<'s>; 2]> = SmallVec::new();
        for cause in self.requests_under(key, link.within) {
            if looks_left == 0 || !self.take_steps(1) {
                break;
            }
            looks_left -= 1;
            let pair = Pair {
                skew: possible_skew(cause, self.effect),
                ..Pair::new(self.history, cause, self.effect)
            };
            if !may_be_cause(&pair, link) {
                continue;
            }
            let octets: usize =
                link.checks.iter().map(|check| check.octets_to_compare(&pair)).sum();
            if !self.take_steps(octets / OCTETS_FOR_A_STEP) {
                break;
            }
            let is_user_busy = self.requests_under(key, link.within).nth(1).is_some();
            let candidate = Candidate { is_user_busy, ..Candidate::new(pair, link, key_index) };
            if candidate.broken_checks > 0 {
                self.misfits.push(candidate);
                continue;
            }
            fits.push(candidate);
            let is_only_one = link.has_unique_keys && candidate.changed_items == 0;
            if is_only_one || link.checks.is_empty() {
                break;
            }
            looks_left = looks_left.min(CANDIDATES_AFTER_A_FIT);
        }
        Choice::among(&fits)
    }

    fn take_steps(&mut self, steps: usize) -> bool {
        let has_steps = self.history.take_search_steps(steps);
        self.is_cut_short |= !has_steps;
        has_steps
    }

    /// Returns the requests under `key`, the likeliest cause first: those just before the effect, then those
    /// just after it, which a slow clock may have put there, and then older ones up to `within`.
    fn requests_under(
        &self,
        key: Digest,
        within: Duration,
    ) -> impl Iterator<Item = &'s Request> + use<'s> {
        let (table, effect) = (&self.history.table, self.effect);
        let ids = table.ids(key);
        let (before, after) = ids.split_at(ids.partition_point(|&id| id < effect.id));
        let request = move |id: &RequestId| table.get(*id);
        let is_within = move |span: Duration| {
            move |other: &&Request| other.received().is_within(span, effect.sent())
        };
        let is_near = is_within(MAX_SKEW);

        let earlier = before.iter().rev().filter_map(request);
        let just_before = earlier.clone().take_while(is_near);
        let just_after = after
            .iter()
            .filter(move |&&id| id != effect.id)
            .filter_map(request)
            .take_while(is_near);
        // The first that is too old may only have a wrong date, so the search ends at the second.
        let is_recent = is_within(within.saturating_add(MAX_SKEW));
        let mut too_old = 0;
        let older = earlier.skip_while(is_near).take_while(move |other| {
            too_old += usize::from(!is_recent(other));
            too_old < 2
        });
        just_before.chain(just_after).chain(older.filter(is_recent))
    }
}

/// Returns by how much the clocks that saw the two requests can differ.
fn possible_skew(cause: &Request, effect: &Request) -> Duration {
    let (Some(one), Some(other)) = (cause.received().frame, effect.sent().frame) else {
        return Duration::ZERO;
    };
    let machine = one.source.ip();
    let is_one_machine =
        [one.destination, other.source, other.destination].iter().all(|end| end.ip() == machine);
    if is_one_machine { Duration::ZERO } else { MAX_SKEW }
}

fn may_be_cause(pair: &Pair<'_>, link: &Link) -> bool {
    let comes_too_late = pair.later.precedes_by(pair.cause.sent(), pair.skew);
    let stems_from_effect = pair.cause.cause.is_some_and(|cause| cause.request == pair.effect.id);
    (link.cause)(pair.earlier) && !comes_too_late && !stems_from_effect && (link.is_open)(pair)
}
