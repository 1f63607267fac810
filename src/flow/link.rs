//! Finding the earlier request that a request stems from, and holding it against that.
//!
//! A message that is missing is no fault. So every request that could be the cause is tried, and a
//! fault is reported only if none fits.

use std::hash::{Hash, Hasher};
use std::sync::LazyLock;
use std::time::Duration;

use super::compare::{Fault, Keep};
use super::item::{Item, Value};
use super::links::LINKS;
use super::memory::{Id, Memory, REACH, Tie, Transaction};
use super::seen::Seen;
use crate::finding::Rule;

/// Pairs of an item of the cause and one of the effect, which must be equal. The first must be there
/// and readable.
pub type Key = &'static [(Item, Item)];

/// One way in which two requests belong together.
pub struct Link {
    /// `None` if the later request is only to be held against the latest such cause.
    pub tie: Option<Tie>,
    pub cause: fn(&Seen) -> bool,
    pub effect: fn(&Seen) -> bool,
    pub keys: &'static [Key],
    /// Keys that others may share. One counts only if a single exchange has it, and gives no error.
    pub hints: &'static [Key],
    /// Whether the cause can still have this effect.
    pub is_open: fn(&Transaction, &Seen) -> bool,
    /// Seconds.
    pub within: u64,
    pub checks: &'static [Check],
}

#[derive(Clone, Copy)]
pub struct Check {
    rule: Rule,
    clause: Option<&'static str>,
    is_shall: bool,
    when: fn(&Transaction, &Seen) -> bool,
    /// That of the later request, which a finding points at.
    item: Item,
    test: Test,
}

#[derive(Clone, Copy)]
enum Test {
    /// Against this item of the cause, or of its answer.
    Request(Item, Keep),
    Answer(Item, Keep),
    /// Always a fault. In its words, `{}` is the cause.
    Deed(&'static str),
}

impl Check {
    pub const fn kept(clause: &'static str, item: Item, keep: Keep) -> Self {
        Self { clause: Some(clause), ..Self::kept_uncited(item, keep) }
    }

    pub const fn kept_uncited(item: Item, keep: Keep) -> Self {
        Self {
            rule: Rule::ChangedOnTheWay,
            clause: None,
            is_shall: true,
            when: |_, _| true,
            item,
            test: Test::Request(item, keep),
        }
    }

    /// That `item` is the cause's item `of`.
    pub const fn taken(clause: &'static str, item: Item, of: Item) -> Self {
        Self { test: Test::Request(of, Keep::Same), ..Self::kept(clause, item, Keep::Same) }
    }

    /// That `item` is the item `of` the cause's answer.
    pub const fn told(clause: &'static str, item: Item, of: Item) -> Self {
        Self { test: Test::Answer(of, Keep::Same), ..Self::kept(clause, item, Keep::Same) }
    }

    pub const fn never(
        clause: &'static str,
        item: Item,
        deed: &'static str,
        when: fn(&Transaction, &Seen) -> bool,
    ) -> Self {
        Self {
            rule: Rule::OutOfTurn,
            clause: Some(clause),
            is_shall: true,
            when,
            item,
            test: Test::Deed(deed),
        }
    }

    pub const fn under(self, rule: Rule) -> Self {
        Self { rule, ..self }
    }

    /// The text at hand does not demand it, or a lost message could explain it.
    pub const fn in_doubt(self) -> Self {
        Self { is_shall: false, ..self }
    }

    pub const fn when(self, when: fn(&Transaction, &Seen) -> bool) -> Self {
        Self { when, ..self }
    }

    pub fn apply(&self, cause: &Transaction, effect: &Seen, is_certain: bool) -> Option<Fault> {
        if !(self.when)(cause, effect) {
            return None;
        }
        let earlier = if matches!(self.test, Test::Answer(..)) {
            cause.answer.as_deref()?
        } else {
            &cause.request
        };
        let deed = match self.test {
            Test::Request(of, keep) | Test::Answer(of, keep) => {
                keep.test((earlier, of), (effect, self.item))?
            }
            Test::Deed(words) => words.replace("{}", &earlier.name(effect)),
        };
        let Self { rule, clause, is_shall, item, .. } = *self;
        Some(Fault {
            rule,
            clause,
            is_certain: is_certain && is_shall,
            at: item.at(),
            deed,
            is_receivers: false,
            related: earlier.mention.clone(),
        })
    }
}

/// The values of one side of a key.
struct Side<'s>(Key, &'s Seen, fn(&(Item, Item)) -> Item);

impl Hash for Side<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        for pair in self.0 {
            let (value, mark): (&[u8], u64) = match self.1.get(self.2(pair)) {
                Value::Is(value) => (value, value.len() as u64 + 1),
                Value::Absent => (&[], 0),
                Value::Hidden => (&[], 1),
            };
            state.write_u64(mark << 8 | pair.0 as u64);
            state.write(value);
        }
    }
}

fn digest(memory: &Memory, side: Side<'_>) -> Option<u64> {
    matches!(side.1.get(side.2(&side.0[0])), Value::Is(_)).then(|| memory.key(side))
}

/// The digest under which `request` is filed, or looked up, by the first items of `key`.
pub fn own_digest(memory: &Memory, key: Key, request: &Seen) -> Option<u64> {
    digest(memory, Side(key, request, |pair| pair.0))
}

/// The keys under which later requests may look for `request`.
pub fn keys_of(request: &Seen) -> impl Iterator<Item = Key> {
    /// The keys that differ in the items of their cause, and the set of them that each link has.
    static KEYS: LazyLock<(Vec<Key>, Vec<u64>)> = LazyLock::new(|| {
        let (mut distinct, items) = (Vec::<Key>::new(), |key: Key| key.iter().map(|pair| pair.0));
        let mut bit = |key: Key| {
            let known = distinct.iter().position(|other| items(other).eq(items(key)));
            distinct.extend(known.is_none().then_some(key));
            1_u64 << known.unwrap_or(distinct.len() - 1)
        };
        let set =
            |link: &Link| link.keys.iter().chain(link.hints).fold(0, |set, key| set | bit(key));
        let sets = LINKS.iter().map(set).collect();
        (distinct, sets)
    });
    let (distinct, sets) = &*KEYS;
    let causes = LINKS.iter().zip(sets).filter(|(link, _)| (link.cause)(request));
    let mut set = causes.fold(0, |all, (_, set)| all | set);
    std::iter::from_fn(move || {
        let key = distinct.get(set.trailing_zeros() as usize)?;
        set &= set - 1;
        Some(*key)
    })
}

impl Link {
    /// Untimed messages of two files are not known to have to do with each other.
    fn is_near(&self, earlier: &Seen, effect: &Seen) -> bool {
        match earlier.time().zip(effect.time()) {
            Some((then, now)) => then.abs_diff(now) <= Duration::from_secs(self.within),
            None => earlier.mention.source == effect.mention.source,
        }
    }

    fn faults(&self, cause: &Transaction, effect: &Seen, is_certain: bool) -> Vec<Fault> {
        self.checks.iter().filter_map(|check| check.apply(cause, effect, is_certain)).collect()
    }
}

/// The request that `effect` stems from, and how. What is wrong between them goes to `faults`.
pub fn cause_of(memory: &Memory, effect: &Seen, faults: &mut Vec<Fault>) -> Option<(Id, Tie)> {
    let (mut best, mut has_more) = (None::<(Id, Tie, Vec<Fault>)>, false);
    for link in LINKS.iter().filter(|link| (link.effect)(effect)) {
        let keys = link
            .keys
            .iter()
            .map(|key| (key, false))
            .chain(link.hints.iter().map(|key| (key, true)));
        let digests = keys.filter_map(|(key, is_hint)| {
            Some((digest(memory, Side(key, effect, |pair| pair.1))?, is_hint))
        });
        // A link that checks nothing only joins exchanges, which is not worth a long search.
        let reach = if link.checks.is_empty() && link.hints.is_empty() { 4 } else { REACH };
        let near = |key: u64| {
            memory
                .under(key)
                .take(reach)
                .filter(|(_, earlier)| link.is_near(&earlier.request, effect))
        };
        let causes = |key: u64| near(key).filter(|(_, earlier)| (link.cause)(&earlier.request));
        let Some(tie) = link.tie else {
            let latest =
                digests.filter_map(|(key, _)| causes(key).next()).max_by_key(|(id, _)| *id);
            let open = latest.filter(|(_, cause)| (link.is_open)(cause, effect));
            faults.extend(open.into_iter().flat_map(|(_, cause)| link.faults(cause, effect, true)));
            continue;
        };
        if best.as_ref().is_some_and(|(.., found)| found.is_empty()) {
            continue;
        }
        'keys: for (key, is_hint) in digests {
            for (id, cause) in causes(key).filter(|(_, cause)| (link.is_open)(cause, effect)) {
                if is_hint && near(key).any(|(_, other)| other.exchange != cause.exchange) {
                    break;
                }
                // A client answers what it received, and a server what it was sent.
                let is_next = effect.follows(&cause.request) == Some(true)
                    || effect.ends[0] == cause.request.ends[0]
                        && effect.frame.is_some()
                        && tie == Tie::Reply;
                let found = link.faults(cause, effect, is_next && !is_hint);
                let fits = found.is_empty();
                has_more |= !fits && near(key).count() == REACH;
                if best.as_ref().is_none_or(|(.., fewest)| found.len() < fewest.len()) {
                    best = Some((id, tie, found));
                }
                if fits {
                    break 'keys;
                }
            }
        }
    }
    let (id, tie, found) = best.filter(|(.., found)| found.is_empty() || !has_more)?;
    faults.extend(found);
    Some((id, tie))
}
