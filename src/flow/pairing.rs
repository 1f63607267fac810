//! Deciding which request another one stems from, and whether it is at fault.
//!
//! A missing message is no fault. So every request that could be the cause is tried, and a fault is
//! reported only if none fits and nothing suggests that the true cause was lost.

use super::fault::Fault;
use super::history::{History, Lookahead};
use super::link::{self, Pair, Rank, Relation};
use super::links::{self, KeyValues, LINKS, Side};
use super::losses::Doubt;
use super::request::{Cause, Request, RequestId};
use super::search::{Candidate, Choice, Search};
use super::summary::{MessageSummary, Stage};

/// Connects a request with a direct cause that fits it. All requests get this chance before any is
/// [judged](judge_against_cause), so that a faulty one is not held against the cause of a sound one.
pub fn connect_if_fitting(history: &mut History, id: RequestId) {
    let Some(effect) = history.table.get(id) else { return };
    let Some(fit) = Search::new(history, effect).find_fit(Rank::Direct) else { return };
    let is_skewed = shows_skew(&fit.best);
    let (cause, rivals) = (fit.cause(), fit.rivals);
    history.shows_skew |= is_skewed;
    history.connect(id, cause, &rivals);
}

fn shows_skew(fit: &Candidate<'_>) -> bool {
    // With other links, an effect whose true cause was lost can look like one that a clock has moved.
    let is_specific = fit.link.relation == Relation::Forward || fit.link.has_unique_keys;
    let is_telling =
        is_specific || (!fit.link.checks.is_empty() && !fit.pair.history.losses.has_any());
    is_telling && !fit.is_on_time()
}

/// What became of the search for a request's cause.
#[derive(Default)]
struct Decision {
    cause: Option<Cause>,
    rivals: Vec<RequestId>,
    faults: Vec<Fault>,
    /// Whether it has no cause although it should, or could not be judged against one.
    is_unpaired: bool,
}

impl From<Choice<'_>> for Decision {
    fn from(choice: Choice<'_>) -> Self {
        Self { cause: Some(choice.cause()), rivals: choice.rivals, ..Self::default() }
    }
}

/// Settles the cause of a request that no direct one has fitted, and returns what is wrong between the two.
pub fn judge_against_cause(
    history: &mut History,
    id: RequestId,
    lookahead: Lookahead,
) -> Vec<Fault> {
    let Some(effect) = history.table.get(id).filter(|effect| effect.cause.is_none()) else {
        return Vec::new();
    };
    let decision = decide(history, effect, lookahead);
    if decision.is_unpaired {
        history.unpaired.add(effect.sent());
    }
    if let Some(cause) = decision.cause {
        history.connect(id, cause, &decision.rivals);
    }
    decision.faults
}

fn decide(history: &History, effect: &Request, lookahead: Lookahead) -> Decision {
    let mut search = Search::new(history, effect);
    if let Some(fit) = search.find_fit(Rank::Direct).or_else(|| search.find_fit(Rank::Fallback)) {
        return fit.into();
    }
    if lookahead == Lookahead::CutShort {
        search.misfits.retain(Candidate::is_on_time);
    }
    let has_misfits = !search.misfits.is_empty();
    if !search.is_cut_short
        && let Some(decision) = blame(history, &search.misfits)
    {
        return decision;
    }
    let joined = search.find_fit(Rank::LastResort).map(Decision::from).unwrap_or_default();
    Decision { is_unpaired: has_misfits || must_have_cause(effect.sent()), ..joined }
}

/// Holds a request against the likeliest of its `misfits`, unless that is too doubtful.
fn blame(history: &History, misfits: &[Candidate<'_>]) -> Option<Decision> {
    let choice = Choice::among(misfits)?;
    let best = choice.best;
    let Pair { cause, effect, earlier, later, .. } = best.pair;
    let suspects_skew = !history.suspected_skew(earlier, later).is_zero();
    let is_ambiguous = !choice.rivals.is_empty();
    let is_timing_plausible = best.is_on_time() || suspects_skew;
    let doubt = if best.link.has_unique_keys {
        Doubt::None
    } else if !is_timing_plausible && history.losses.has_any() {
        // In a capture that loses requests and shows no skew, a loss is the likelier reason for odd timing.
        Doubt::Strong
    } else {
        history.losses.doubt(cause, effect, best.is_user_busy)
    };
    if doubt == Doubt::Strong || (is_ambiguous && best.hint().is_some()) {
        return None;
    }
    // A server acts on what it received, and a client retries what it sent.
    let is_own_retry = best.link.relation == Relation::Reply
        && later.frame.is_some()
        && effect.ends.sender == cause.ends.sender;
    let is_next_leg = effect.follows(cause) == Some(true) || is_own_retry;
    let is_certain = is_next_leg
        && !is_ambiguous
        && best.hint().is_none()
        && is_timing_plausible
        && doubt == Doubt::None;
    Some(Decision {
        faults: link::faults(best.link.checks, &best.pair, is_certain),
        ..choice.into()
    })
}

/// Returns whether a `request` is of a kind that always stems from another.
fn must_have_cause(request: &MessageSummary) -> bool {
    let is_servers = matches!(request.stage, Stage::Forwarded | Stage::Onward);
    let has_link = LINKS.iter().any(|link| {
        matches!(link.relation, Relation::Forward | Relation::Onward | Relation::Reply)
            && (link.effect)(request)
    });
    (is_servers && has_link) || links::is_disposition(request)
}

/// Returns the faults of a `request` in the state that the last related request before it left.
pub fn judge_against_predecessors(history: &History, effect: &Request) -> Vec<Fault> {
    let request = effect.sent();
    let mut faults: Vec<Fault> = Vec::new();
    for (link_index, link) in LINKS.iter().enumerate() {
        if link.relation != Relation::Succession || !(link.effect)(request) {
            continue;
        }
        let mut last: Option<RequestId> = None;
        for &key in link.keys {
            if let Some(digest) =
                (KeyValues { link_index, key, side: Side::Effect, request }).digest()
            {
                let ids = history.table.ids(digest);
                let earlier = &ids[..ids.partition_point(|&id| id < effect.id)];
                last = last.max(earlier.last().copied());
            }
        }
        let Some(predecessor) = last.and_then(|id| history.table.get(id)) else { continue };
        let pair = Pair::new(history, predecessor, effect);
        if pair.earlier.is_within(link.within, request) && (link.is_open)(&pair) {
            faults.extend(link::faults(link.checks, &pair, true));
        }
    }
    faults
}

/// Returns what a `retry` lost of the cause that the first attempt fitted. These are warnings, since the
/// receiver may have asked for the change.
pub fn judge_retry(history: &History, effect: &Request, retry: &MessageSummary) -> Vec<Fault> {
    let Some(cause) = effect.cause.filter(|cause| cause.fits) else { return Vec::new() };
    let Some(earlier) = history.table.get(cause.request) else { return Vec::new() };
    let pair = Pair { later: retry, ..Pair::new(history, earlier, effect) };
    link::faults(cause.link.checks, &pair, false)
}

/// Returns what the proxies changed between a `copy` of a request and the nearest copy before it.
pub fn judge_proxy(history: &History, request: &Request, copy: &MessageSummary) -> Vec<Fault> {
    let before = request
        .copies()
        .filter(|other| other.attempt == copy.attempt && copy.via.extends(&other.via));
    let Some(earlier) = before.max_by_key(|other| other.via.depth()) else { return Vec::new() };
    let is_one_proxy = copy.via.depth() == earlier.via.depth() + 1 && copy.frame.is_some();
    let pair = Pair { earlier, later: copy, ..Pair::new(history, request, request) };
    let mut faults = link::faults(links::THROUGH_A_PROXY, &pair, is_one_proxy);
    if copy.frame.is_some() {
        for fault in &mut faults {
            fault.culprit = copy.ends().sender;
        }
    }
    faults
}
