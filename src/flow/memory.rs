//! The transactions that are remembered: for a limited time, and in limited space.

use std::collections::{HashMap, VecDeque};
use std::hash::{BuildHasher, BuildHasherDefault, Hash, Hasher};
use std::time::Duration;

use foldhash::quality::RandomState;
use smallvec::SmallVec;

use super::seen::Seen;
use crate::finding::{Reject, Rule};

const LIFETIME: Duration = Duration::from_secs(3600);
/// Octets for the transactions. Their index takes up to half as much again.
const SPACE: usize = 14 << 20;
/// How many transactions under one key are looked at.
pub const REACH: usize = 32;

/// How a request stems from an earlier one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tie {
    /// The participating function made it from a client's.
    Forward,
    /// It is the same request, under a new Call-ID.
    Relay,
    Onward,
    Reply,
}

/// A request, and what came of it.
pub struct Transaction {
    pub request: Seen,
    pub exchange: u64,
    /// The first rule for which its receiver had to refuse it.
    pub refusal: Option<(Rule, Reject)>,
    /// The first final response, and the status of the last provisional one.
    pub answer: Option<Box<Seen>>,
    pub progress: u16,
    pub cause: Option<Id>,
    /// By [`Tie`], the last request that stems from it.
    pub effects: [Option<Id>; 4],
    /// Each key that it is filed under, and the transaction that was there before.
    keys: SmallVec<[(u64, Option<Id>); 8]>,
}

impl Transaction {
    pub fn new(request: Seen, exchange: u64) -> Self {
        Self {
            request,
            exchange,
            refusal: None,
            answer: None,
            progress: 0,
            cause: None,
            effects: [None; 4],
            keys: SmallVec::new(),
        }
    }

    pub fn led_to(&self, tie: Tie) -> bool {
        self.effects[tie as usize].is_some()
    }

    pub fn answered(&self, test: impl Fn(&Seen) -> bool) -> bool {
        self.answer.as_deref().is_some_and(test)
    }

    /// Whether it had no answer yet when `later` was sent, which may be in another capture.
    pub fn is_pending(&self, later: &Seen) -> bool {
        self.answer.as_ref().is_none_or(|answer| {
            answer.mention.source != later.mention.source && answer.time() > later.time()
        })
    }

    fn size(&self) -> usize {
        let answer =
            self.answer.as_ref().map_or(0, |answer| size_of::<Seen>() + answer.values.size());
        size_of::<Self>() + self.request.values.size() + answer + 16 * self.keys.len()
    }
}

/// Transactions are numbered as they come.
pub type Id = std::num::NonZeroU64;

/// The keys are digests already.
#[derive(Default)]
struct Unhashed(u64);

impl Hasher for Unhashed {
    fn write(&mut self, octets: &[u8]) {
        self.0 = u64::from_ne_bytes(octets.try_into().unwrap_or_default());
    }

    fn finish(&self) -> u64 {
        self.0
    }
}

#[derive(Default)]
pub struct Memory {
    /// Oldest first.
    kept: VecDeque<Box<Transaction>>,
    dropped: u64,
    /// The newest transaction under each key.
    index: HashMap<u64, Id, BuildHasherDefault<Unhashed>>,
    digests: RandomState,
    size: usize,
    /// How many were dropped for lack of space.
    pub forgotten: u64,
}

impl Memory {
    pub fn key(&self, value: impl Hash) -> u64 {
        self.digests.hash_one(value)
    }

    pub fn is_empty(&self) -> bool {
        self.kept.is_empty()
    }

    pub fn get(&self, id: Id) -> Option<&Transaction> {
        self.kept.get(id.get().checked_sub(self.dropped + 1)? as usize).map(|kept| &**kept)
    }

    pub fn change(&mut self, id: Id, change: impl FnOnce(&mut Transaction)) {
        let place = id.get().checked_sub(self.dropped + 1);
        if let Some(transaction) = place.and_then(|place| self.kept.get_mut(place as usize)) {
            self.size -= transaction.size();
            change(transaction);
            self.size += transaction.size();
        }
    }

    /// Those filed under `key`, the latest first.
    pub fn under(&self, key: u64) -> impl Iterator<Item = (Id, &Transaction)> {
        // The next is looked up only when it is wanted, since that is a miss of the cache.
        let mut later: Option<&Transaction> = None;
        std::iter::from_fn(move || {
            let id = match later {
                None => *self.index.get(&key)?,
                Some(later) => later.keys.iter().find(|(own, _)| *own == key)?.1?,
            };
            Some((id, *later.insert(self.get(id)?)))
        })
        .take(REACH)
    }

    pub fn add(&mut self, transaction: Transaction) -> Id {
        self.size += transaction.size();
        self.kept.push_back(Box::new(transaction));
        Id::MIN.saturating_add(self.dropped + self.kept.len() as u64 - 1)
    }

    pub fn file(&mut self, id: Id, keys: &[u64]) {
        let mut index = std::mem::take(&mut self.index);
        self.change(id, |filed| {
            for &key in keys {
                if filed.keys.iter().all(|(own, _)| *own != key) {
                    filed.keys.push((key, index.insert(key, id)));
                }
            }
        });
        self.index = index;
    }

    /// Drops what has expired by `now`, and what there is no space for.
    pub fn tidy(&mut self, now: Option<Duration>) {
        while let Some(oldest) = self.kept.front() {
            let has_expired = oldest
                .request
                .time()
                .zip(now)
                .is_some_and(|(then, now)| now.abs_diff(then) > LIFETIME);
            if !has_expired && self.size <= SPACE {
                return;
            }
            self.dropped += 1;
            self.forgotten += u64::from(!has_expired);
            self.size -= oldest.size();
            for (key, _) in &oldest.keys {
                if self.index.get(key).is_some_and(|newest| newest.get() == self.dropped) {
                    self.index.remove(key);
                }
            }
            self.kept.pop_front();
        }
    }
}
