//! The rules on a request as a whole, one file a family of clauses.
//!
//! A rule is a [`Definition`], and one line in the index of `finding/registry.rs`. It is not applied
//! while a body that it needs cannot be read.

pub mod adhoc;
pub mod emergency;
pub mod kinds;
pub mod short_data;
pub mod targets;

use std::sync::LazyLock;

use super::facts::{Facts, Spot};
use crate::finding::{Finding, Report, Row, Rule, set_positions};
use crate::procedure::Request;

pub struct Definition {
    pub row: Row,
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

/// The findings of every rule, by stage.
pub fn apply(facts: &Facts<'_>) -> Report {
    static ORDER: LazyLock<Vec<(Rule, &Definition)>> = LazyLock::new(|| {
        let mut all = Rule::DEFINED.to_vec();
        all.sort_by_key(|(_, definition)| definition.stage);
        all
    });
    let mut findings = Findings { rule: Rule::UnlistedKind, found: Vec::new() };
    for &(rule, definition) in ORDER.iter() {
        findings.rule = rule;
        (definition.check)(facts, &mut findings);
    }
    findings.found.chunks_mut(1).for_each(|one| set_positions(facts.octets, one));
    Report { findings: findings.found }
}

impl Request<'_> {
    /// The findings of the procedure layer alone. They say nothing of a body that is malformed, does
    /// not decrypt or is forged: a [`Validator`](crate::Validator) judges all of that.
    pub fn check(&self) -> Report {
        Facts::of(self).map(|facts| apply(&facts)).unwrap_or_default()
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
