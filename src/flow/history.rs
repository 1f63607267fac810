//! All that is remembered of the messages so far.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Duration;

use super::digest::RecentSet;
use super::item::Item;
use super::link::Relation;
use super::losses::{Doubt, Losses, Unpaired};
use super::request::{Cause, Request, RequestId};
use super::summary::MessageSummary;
use super::table::RequestTable;
use crate::procedure::{Leg, Legs};

/// By how much the clocks of two taps may differ: a second, and the time that a message takes between them.
pub const MAX_SKEW: Duration = Duration::from_millis(1100);

/// How many steps the search for causes may take at once, and how many each request adds. A step is
/// about one look at a candidate. That keeps the time linear, however many requests share a key.
const MAX_SEARCH_STEPS: usize = 16 << 20;
const STEPS_FOR_A_REQUEST: usize = 1024;

/// Whether a message is judged with the knowledge of the seconds that follow it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Lookahead {
    Full,
    /// It could not wait, as on a live pipe. A request that only a difference between two clocks would
    /// make its cause is then not held against it.
    CutShort,
}

#[derive(Default)]
pub struct History {
    pub table: RequestTable,
    pub losses: Losses,
    /// For each request that was sent onward, its ID with each recipient.
    pub recipients: RecentSet,
    /// The findings that have been counted, each with the message whose copies might show it again.
    pub counted: RecentSet,
    /// Whether two messages that belong together were seen in an order that only a difference between clocks explains.
    pub shows_skew: bool,
    /// A search only reads the history, apart from this.
    search_steps_used: AtomicUsize,
    /// How many exchanges there have been.
    exchanges: u64,
    pub unpaired: Unpaired,
}

impl History {
    /// Returns how far the clocks of these two messages are suspected to differ.
    pub fn suspected_skew(&self, one: &MessageSummary, other: &MessageSummary) -> Duration {
        if self.shows_skew || one.mention.source != other.mention.source {
            MAX_SKEW
        } else {
            Duration::ZERO
        }
    }

    /// Adds the search steps that a new `request` brings. A long one brings more, as it takes longer to compare.
    pub fn grant_search_steps(&mut self, request: &MessageSummary) {
        let granted = STEPS_FOR_A_REQUEST + request.values.footprint();
        let used = self.search_steps_used.get_mut();
        *used = used.saturating_sub(granted);
    }

    /// Takes this many search `steps`, and returns whether there were enough.
    pub fn take_search_steps(&self, steps: usize) -> bool {
        let used = self.search_steps_used.load(Relaxed) + steps;
        if used <= MAX_SEARCH_STEPS {
            self.search_steps_used.store(used, Relaxed);
        }
        used <= MAX_SEARCH_STEPS
    }

    /// Records that the request `effect_id` stems from `cause`, or else from one of its `rivals`.
    pub fn connect(&mut self, effect_id: RequestId, cause: Cause, rivals: &[RequestId]) {
        for &rival in rivals.iter().filter(|_| cause.link.relation == Relation::Forward) {
            if let Some(rival) = self.table.get_mut(rival) {
                rival.effects.add_possible_forward(effect_id);
            }
        }
        if let Some(earlier) = self.table.get_mut(cause.request) {
            earlier.effects.add(effect_id, cause);
            if cause.link.relation == Relation::Forward {
                earlier.leg = Leg::certain(Legs::CLIENT);
                earlier.is_chosen = true;
            }
        }
        let Some(effect) = self.table.get_mut(effect_id) else { return };
        effect.cause = Some(cause);
        if cause.link.relation == Relation::Onward {
            self.recipients.insert((cause.request, effect.sent().get(Item::Target)));
        }
        if cause.link.relation == Relation::Forward {
            let stage = effect.received().stage;
            effect.mark_as_forwarded();
            if effect.received().stage != stage {
                let keys = effect.received().cause_keys.clone();
                self.table.add_keys(effect_id, &keys);
            }
        }
    }

    /// Returns how far the known losses put it in doubt that `forwarded` was made from `request`.
    pub fn doubt_of_forwarding(&self, request: &Request, forwarded: &Request) -> Doubt {
        match forwarded.cause {
            Some(cause) if !cause.link.has_unique_keys => {
                self.losses.doubt(request, forwarded, cause.is_user_busy)
            }
            _ => Doubt::None,
        }
    }

    pub fn new_exchange(&mut self) -> u64 {
        self.exchanges += 1;
        self.exchanges
    }

    /// Returns the exchange of a request: that of its cause, or else that of its call, or else a new one
    /// unless it is another service's.
    pub fn exchange_of(&mut self, id: RequestId) -> Option<u64> {
        /// It is longer than any real chain, and ends one that goes round in a circle.
        const MAX_CHAIN: usize = 32;
        // If clocks differ, the cause may come later and have no number yet.
        let mut unnumbered: Vec<RequestId> = Vec::new();
        let mut is_mcdata = false;
        let mut exchange: Option<u64> = None;
        let mut next = Some(id);
        while let Some(request) = next.and_then(|id| self.table.get(id)) {
            exchange = request.exchange;
            if exchange.is_some() || unnumbered.len() == MAX_CHAIN {
                break;
            }
            unnumbered.push(request.id);
            is_mcdata |= !request.sent().is_foreign;
            next = request.cause.map(|cause| cause.request).or(request.earlier_in_call);
        }
        if exchange.is_none() && is_mcdata {
            exchange = Some(self.new_exchange());
        }
        for id in unnumbered {
            if let Some(request) = self.table.get_mut(id) {
                request.exchange = exchange;
            }
        }
        exchange
    }
}
