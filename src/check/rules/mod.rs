//! The rules on a request as a whole, one file a family of clauses.
//!
//! A rule is a [`Definition`], and one line in the index of `finding/registry.rs`. It is not applied
//! while a body that it needs cannot be read.

pub mod adhoc;
pub mod emergency;
pub mod keys;
pub mod kinds;
pub mod short_data;
pub mod targets;

use std::sync::LazyLock;

pub use super::demands;
use super::facts::{Facts, Spot};
use crate::finding::{Finding, Report, Row, Rule, set_positions};
use crate::procedure::{Kind, Request};

pub struct Definition {
    pub row: Row,
    /// The kinds of request that it is on. If empty, it is on any, and on a bare body too.
    pub kinds: &'static [Kind],
    pub stage: Stage,
    pub check: fn(&Facts<'_>, &mut Findings),
    /// A sketch of a request, and what makes it fail and pass in place of its `{}`.
    /// `tests/common/sketch.rs` describes the notation.
    pub examples: [&'static str; 3],
}

/// When a server looks at what a rule is about. Its answer is that to the earliest fault.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    Kind,
    Fields,
    Bodies,
    Values,
}

/// Where a rule reports to.
pub struct Findings {
    rule: Rule,
    found: Vec<Finding>,
}

impl Findings {
    pub fn rule(&self) -> Rule {
        self.rule
    }

    pub fn add(&mut self, spot: Spot, message: impl Into<String>) {
        self.add_with(spot, message, |finding| finding);
    }

    /// The same, for a finding that differs from its rule's row.
    pub fn add_with(
        &mut self,
        spot: Spot,
        message: impl Into<String>,
        change: impl FnOnce(Finding) -> Finding,
    ) {
        self.found.push(change(Finding {
            path: spot.path,
            ..Finding::new(self.rule, message).at(spot.span)
        }));
    }
}

/// The findings of the rules that are `wanted`, by stage.
pub fn apply(facts: &Facts<'_>, wanted: fn(Rule) -> bool) -> Report {
    /// By kind, and last for none.
    static RULES: LazyLock<Vec<Vec<(Rule, &Definition)>>> = LazyLock::new(|| {
        let mut all = Rule::DEFINED.to_vec();
        all.sort_by_key(|(_, definition)| definition.stage);
        let on = |kind: Option<&Kind>| {
            let applies = |(_, rule): &(Rule, &Definition)| {
                rule.kinds.is_empty() || kind.is_some_and(|kind| rule.kinds.contains(kind))
            };
            all.iter().copied().filter(applies).collect()
        };
        Kind::ALL.iter().map(Some).chain([None]).map(on).collect()
    });
    let mut findings = Findings { rule: Rule::UnlistedKind, found: Vec::new() };
    for &(rule, definition) in RULES[facts.kind.map_or(Kind::ALL.len(), |kind| kind as usize)]
        .iter()
        .filter(|(rule, _)| wanted(*rule))
    {
        findings.rule = rule;
        (definition.check)(facts, &mut findings);
    }
    findings.found.chunks_mut(1).for_each(|one| set_positions(facts.octets, one));
    Report { findings: findings.found }
}

impl Request<'_> {
    /// Only the findings on what the bodies of a request say together, and on `Accept-Contact`. It
    /// is silent on other header fields, and on a body that is malformed, does not decrypt or is
    /// forged: a [`Validator`](crate::Validator) judges all of that.
    #[deprecated(note = "it misses faults; use `Validator::check`")]
    pub fn check(&self) -> Report {
        let wanted = |rule: Rule| {
            !matches!(rule, Rule::WrongService | Rule::FieldDemand | Rule::ContentDemand)
        };
        Facts::of(self, self.kind()).map(|facts| apply(&facts, wanted)).unwrap_or_default()
    }
}

impl Kind {
    /// The rules on a request of this kind in particular, beside its [`demands`](Self::demands).
    pub fn rules(self) -> impl Iterator<Item = Rule> {
        Rule::DEFINED
            .iter()
            .filter(move |(_, definition)| definition.kinds.contains(&self))
            .map(|(rule, _)| *rule)
    }
}

impl Rule {
    /// A sketch of a request, and what makes it fail and pass, for the tests of a rule on requests.
    #[doc(hidden)]
    pub fn examples(self) -> Option<[&'static str; 3]> {
        Self::DEFINED
            .iter()
            .find(|(rule, _)| *rule == self)
            .map(|(_, definition)| definition.examples)
    }
}
