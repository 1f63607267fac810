//! Made-up values of the generated types, for `generate` and for fuzzing.

use std::borrow::Cow;

use super::{Protected, Value};
use crate::schema::{Revision, Revisions, Run, Simple};
use crate::support::sequence::Sequence;

/// Below this depth, nothing optional is made.
const DEEPEST: usize = 8;

const USERS: [&str; 8] =
    ["alice", "bob", "carol", "dave", "erin", "unit-17", "driver.4711", "+41791234567"];
const GROUPS: [&str; 6] =
    ["fire-north", "police", "ambulance", "shunting-yard", "station-3", "incident_42"];
const ALIASES: [&str; 4] = ["commander", "dispatcher", "train-ic804", "safety-officer"];
const DOMAINS: [&str; 4] = ["example.org", "mcx.example.net", "rail.example", "ps.example.com"];
const TEXTS: [&str; 8] = [
    "Go to gate 4",
    "Feuerwehr Zürich",
    "Arrivée prévue à 14 h",
    "消防 到着",
    "Пожар на складе",
    "Fire & Rescue <North>",
    "وصلت الوحدة",
    "Track 7 is \"closed\" 🚧",
];

/// The source of every choice: some given octets, as long as they last, and then a sequence.
pub struct Dice<'d> {
    pub given: &'d [u8],
    sequence: Sequence,
    revision: Revisions,
    depth: usize,
}

/// A type of which values can be made up. Each fits its schema; whether a whole body meets the rules of the
/// prose is for its check to say.
pub trait Sample<'a>: Sized {
    /// One for the element or attribute of this `name`.
    fn sample(dice: &mut Dice<'_>, name: &'static str) -> Self;
}

impl<'d> Dice<'d> {
    pub fn new(given: &'d [u8], seed: u64, revision: Revision) -> Self {
        Self { given, sequence: Sequence(seed), revision: revision.bit(), depth: 0 }
    }

    /// A number below `bound`, which is not 0.
    pub fn below(&mut self, bound: u64) -> u64 {
        let length = (bound - 1).checked_ilog(256).map_or(0, |log| log as usize + 1);
        let Some((octets, rest)) = self.given.split_at_checked(length) else {
            return self.sequence.next() % bound;
        };
        self.given = rest;
        octets.iter().fold(0, |number, &octet| number << 8 | u64::from(octet)) % bound
    }

    pub fn is_one_in(&mut self, count: u64) -> bool {
        self.below(count) == count - 1
    }

    pub fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.below(items.len() as u64) as usize].clone()
    }

    pub fn octets(&mut self, count: usize) -> Vec<u8> {
        (0..count).map(|_| self.below(256) as u8).collect()
    }

    fn uri(&mut self, names: &[&str]) -> String {
        format!("sip:{}{}@{}", self.pick(names), self.below(1000), self.pick(&DOMAINS))
    }

    pub fn user(&mut self) -> String {
        self.uri(&USERS)
    }

    pub fn group(&mut self) -> String {
        self.uri(&GROUPS)
    }

    pub fn alias(&mut self) -> String {
        self.uri(&ALIASES)
    }

    pub fn text(&mut self) -> String {
        format!("{} {}", self.pick(&TEXTS), self.below(100))
    }

    pub fn client_id(&mut self) -> String {
        let octets = self.octets(16).try_into().unwrap_or_default();
        uuid::Builder::from_random_bytes(octets).into_uuid().urn().to_string()
    }

    fn run(&mut self, &Run(ranges, least, most): &Run) -> String {
        let count = least + self.below((most.min(least + 4) - least) as u64 + 1) as usize;
        let character = |_| {
            let (low, high) = self.pick(ranges);
            char::from(low + self.below(u64::from(high - low) + 1) as u8)
        };
        (0..count).map(character).collect()
    }

    fn simple(&mut self, kind: &Simple, name: &str) -> String {
        match *kind {
            Simple::String if name.ends_with("client-id") => self.client_id(),
            Simple::String if name.ends_with("token") => format!("made.up.{}", self.below(1 << 32)),
            Simple::String | Simple::Uri if name.contains("group") => self.group(),
            Simple::Uri if name.contains("alias") || name.contains("fa-") => self.alias(),
            Simple::Uri => self.user(),
            Simple::Id | Simple::String if name.to_ascii_lowercase().ends_with("id") => {
                format!("t{}", self.below(1 << 16))
            }
            Simple::Id | Simple::String => self.text(),
            Simple::Boolean => self.pick(&["true", "true", "false"]).into(),
            Simple::DateTime => format!(
                "2026-{:02}-{:02}T{:02}:30:00Z",
                1 + self.below(12),
                1 + self.below(28),
                self.below(24)
            ),
            Simple::Language => self.pick(&["en", "de-CH", "fr", "ja"]).into(),
            Simple::Base64 | Simple::Hex => format!("{:012X}", self.below(1 << 48)),
            Simple::Integer { min, max } => {
                let least = min.unwrap_or(0);
                least
                    .saturating_add_unsigned(
                        self.below(max.unwrap_or(least + 255).abs_diff(least).saturating_add(1)),
                    )
                    .to_string()
            }
            Simple::Words(words) => self.pick(words).into(),
            Simple::Pattern { alternatives, .. } => {
                self.pick(alternatives).iter().map(|run| self.run(run)).collect()
            }
        }
    }

    pub fn value<'a, T: Value<'a>>(&mut self, name: &str) -> T {
        let text = if T::LISTED.is_empty() {
            self.simple(T::KIND, name)
        } else {
            self.pick(T::LISTED).into()
        };
        T::parse(Cow::Owned(text)).unwrap_or(T::BLANK)
    }

    pub fn required<'a, T: Sample<'a>>(&mut self, name: &'static str) -> T {
        self.depth += 1;
        let value = T::sample(self, name);
        self.depth -= 1;
        value
    }

    /// How often to make an element of these `revisions` that occurs from `least` to `most` times.
    pub fn count(&mut self, revisions: Revisions, least: usize, most: usize) -> usize {
        match revisions & self.revision {
            0 => 0,
            _ if self.depth > DEEPEST
                || (self.depth > 1 && self.is_one_in(2))
                || self.is_one_in(8) =>
            {
                least
            }
            _ => most.min(least.max(1) + self.below(3) as usize),
        }
    }

    pub fn many<'a, T: Sample<'a>>(
        &mut self,
        name: &'static str,
        revisions: Revisions,
        least: usize,
        most: usize,
    ) -> Vec<T> {
        (0..self.count(revisions, least, most)).map(|_| self.required(name)).collect()
    }

    pub fn one<'a, T: Sample<'a>>(
        &mut self,
        name: &'static str,
        revisions: Revisions,
        least: usize,
    ) -> Option<T> {
        self.many(name, revisions, least, 1).pop()
    }

    /// The first thing that `make` makes and is content with.
    pub fn until<T>(&mut self, mut make: impl FnMut(&mut Self) -> Option<T>) -> Option<T> {
        (0..2000).find_map(|_| make(self))
    }
}

impl<'a, T: Sample<'a>> Sample<'a> for Protected<'a, T> {
    fn sample(dice: &mut Dice<'_>, name: &'static str) -> Self {
        Self::Clear(T::sample(dice, name))
    }
}

impl<'a, T: Sample<'a>> Sample<'a> for Box<T> {
    fn sample(dice: &mut Dice<'_>, name: &'static str) -> Self {
        Box::new(T::sample(dice, name))
    }
}

/// Takes from `data` what `make` uses of it.
#[cfg(feature = "arbitrary")]
pub fn unstructured<T>(
    data: &mut arbitrary::Unstructured<'_>,
    make: impl FnOnce(&mut Dice<'_>) -> Option<T>,
) -> arbitrary::Result<T> {
    let (seed, length) = (data.arbitrary()?, data.len());
    let mut dice = Dice::new(data.peek_bytes(length).unwrap_or_default(), seed, Revision::NEWEST);
    let made = make(&mut dice);
    data.bytes(length - dice.given.len())?;
    made.ok_or(arbitrary::Error::IncorrectFormat)
}
