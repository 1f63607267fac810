//! Demands of the form "a request of this kind, on this leg, has this", as rows of data. One file has
//! the rows of a family of clauses, and the conforming requests that their examples spoil.

mod adhoc;
mod emergency;
mod everyday;
mod ip_connectivity;

use std::sync::LazyLock;

use super::facts::Facts;
use super::needs::{At, Need, Scope, Test, Wanted};
use super::rules::{Definition, Findings, Stage};
use crate::finding::{Finding, NO_CLAUSE, Reject, Row, Rule, Severity, citation};
use crate::procedure::{Kind, Legs, Role};

const FAMILIES: [&[Demand]; 4] =
    [everyday::ROWS, emergency::ROWS, ip_connectivity::ROWS, adhoc::ROWS];

/// What a demand rests on.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Basis {
    Shall,
    /// The text describes or presupposes it.
    Described,
    /// Other implementations, where the text is not at hand.
    Secondary,
}

/// One thing that requests of some kinds must carry. [`Kind::demands`] lists them.
#[derive(Clone, Copy)]
pub struct Demand {
    rule: Rule,
    /// Empty for any kind.
    kinds: &'static [Kind],
    legs: Legs,
    clause: Option<&'static str>,
    basis: Basis,
    /// A further condition, in words and as a test.
    when: Option<(&'static str, Test)>,
    /// Whether it is on the URI of every entry of a list, where there is one.
    is_per_entry: bool,
    need: Need,
    /// The sketch of a conforming request, and a replacement in it that breaks the demand.
    example: [&'static str; 3],
}

debug_only!(Demand { rule, kinds, clause });

/// The start of a row.
const fn of(kinds: &'static [Kind], legs: Legs, clause: &'static str, need: Need) -> Demand {
    Demand { clause: Some(clause), ..uncited(kinds, legs, need) }
}

/// The start of a row for which no clause is at hand.
const fn uncited(kinds: &'static [Kind], legs: Legs, need: Need) -> Demand {
    let rule = match need {
        Need::Body(_)
        | Need::Companion(_)
        | Need::Element(..)
        | Need::That(_, At::Element(_) | At::Body(_), _) => Rule::ContentDemand,
        _ => Rule::FieldDemand,
    };
    Demand {
        rule,
        kinds,
        legs,
        clause: None,
        basis: Basis::Shall,
        when: None,
        is_per_entry: false,
        need,
        example: [""; 3],
    }
}

impl Demand {
    const fn under(self, rule: Rule) -> Self {
        Self { rule, ..self }
    }

    const fn described(self) -> Self {
        Self { basis: Basis::Described, ..self }
    }

    const fn secondary(self) -> Self {
        Self { basis: Basis::Secondary, ..self }
    }

    const fn when(self, words: &'static str, test: Test) -> Self {
        Self { when: Some((words, test)), ..self }
    }

    const fn per_entry(self) -> Self {
        Self { is_per_entry: true, ..self }
    }

    const fn spoil(self, sketch: &'static str, from: &'static str, to: &'static str) -> Self {
        Self { example: [sketch, from, to], ..self }
    }

    /// Every demand, whatever its kinds.
    pub fn all() -> impl Iterator<Item = &'static Self> {
        FAMILIES.into_iter().flatten()
    }

    /// The rule that reports it.
    pub fn rule(&self) -> Rule {
        self.rule
    }

    /// The kinds of request that it is on; empty for all.
    pub fn kinds(&self) -> &'static [Kind] {
        self.kinds
    }

    /// Whether it is on a request that `role` receives.
    pub fn is_for(&self, role: Role) -> bool {
        self.legs.includes(Legs::to(role))
    }

    /// The legs that it is on, in words.
    pub fn legs(&self) -> impl std::fmt::Display {
        self.legs
    }

    /// As [`Finding::clause`].
    pub fn clause(&self) -> &'static str {
        self.clause.unwrap_or(NO_CLAUSE)
    }

    /// Returns the clause with the name of its document, or `None` if no clause is at hand.
    pub fn citation(&self) -> Option<String> {
        self.clause.map(citation)
    }

    /// That of its finding where the leg is certain. In doubt it is a warning.
    pub fn severity(&self) -> Severity {
        if self.basis == Basis::Shall { Severity::Error } else { Severity::Warning }
    }

    /// What a server answers, where the specification says.
    pub fn reject(&self) -> Option<Reject> {
        self.rule.reject().filter(|_| self.basis == Basis::Shall)
    }

    /// A sketch of a conforming request, and a replacement in it that breaks the demand.
    #[doc(hidden)]
    pub fn example(&self) -> [&'static str; 3] {
        self.example
    }

    pub(crate) fn need(&self) -> Need {
        self.need
    }

    fn words(&self, need: &str) -> String {
        let when = self.when.map(|(words, _)| format!(", if {words}")).unwrap_or_default();
        let basis = match self.basis {
            Basis::Shall => "",
            Basis::Described => " (described, not demanded)",
            Basis::Secondary => " (by secondary sources)",
        };
        format!("{need}{when}{basis}")
    }

    fn check(&self, facts: &Facts<'_>, findings: &mut Findings) {
        let Some(is_certain) = facts.leg.is_on(self.legs) else { return };
        let is_broken = |scope: &Scope<'_>| {
            self.when.is_none_or(|(_, test)| test(scope)) && !self.need.is_met(scope)
        };
        let broken = if self.is_per_entry {
            Scope::each(facts).find(is_broken)
        } else {
            Some(Scope::whole(facts)).filter(is_broken)
        };
        let Some(scope) = broken else { return };
        let who = match (scope.number(), self.legs) {
            (Some(number), _) => format!("the URI of entry {number}"),
            (None, Legs::ANY) => "this request".into(),
            (None, legs) => format!("{legs}, this request"),
        };
        let doubt = if is_certain { "" } else { "; its leg is inferred" };
        let message = format!(
            "{who} needs {}{doubt}",
            self.words(&self.need.describe(scope.service(Wanted::Own)))
        );
        findings.add_with(self.need.spot(&scope), message, |finding| Finding {
            reject: self.reject().filter(|_| is_certain),
            ..finding.citing(self.clause).error_if(is_certain && self.basis == Basis::Shall)
        });
    }
}

/// What is expected.
impl std::fmt::Display for Demand {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let place = if self.is_per_entry {
            " in the URI of every entry, or without a list in the request itself"
        } else {
            ""
        };
        f.write_str(&self.words(&(self.need.describe(None) + place)))
    }
}

impl Kind {
    /// The demands on a request of this kind. [`rules`](Self::rules) lists what else is checked.
    pub fn demands(self) -> impl Iterator<Item = &'static Demand> {
        Demand::all().filter(move |demand| demand.kinds.is_empty() || demand.kinds.contains(&self))
    }
}

/// Applies the rows of the rule that `findings` are of.
fn apply(facts: &Facts<'_>, findings: &mut Findings) {
    type Rows = (Rule, Vec<&'static Demand>);
    /// By kind, the rows of each rule.
    static ROWS: LazyLock<Vec<Vec<Rows>>> = LazyLock::new(|| {
        let rows = |kind: Kind, rule: Rule| kind.demands().filter(|row| row.rule == rule).collect();
        let of = |&kind: &Kind| {
            let all = Rule::DEFINED.iter().map(|&(rule, _)| (rule, rows(kind, rule)));
            all.filter(|(_, rows): &Rows| !rows.is_empty()).collect()
        };
        Kind::ALL.iter().map(of).collect()
    });
    let Some(kind) = facts.kind else { return };
    if let Some((_, rows)) = ROWS[kind as usize].iter().find(|(rule, _)| *rule == findings.rule()) {
        rows.iter().for_each(|demand| demand.check(facts, findings));
    }
}

/// A rule that is nothing but its rows.
const fn of_rows(row: Row, stage: Stage, examples: [&'static str; 3]) -> Definition {
    Definition { row, kinds: &[], stage, check: apply, examples }
}

pub const WRONG_SERVICE: Definition = of_rows(
    Row::procedure(Severity::Error, "6.3.1.1", "A server tells short data from file distribution by the ICSI, which must be both in \
         `g.3gpp.icsi-ref` of an `Accept-Contact` and in `P-Asserted-Service`. Before the IMS core, \
         `P-Preferred-Service` stands for the latter. A warning if the receiver may be a client.").refusing(403, None),
    Stage::Kind,
    ["MESSAGE {}\ninfo request-type=one-to-one-sds\nlist sip:a@b\nsignalling 01 IDS\npayload 03 01 78 0002 01 41", "fd", "sds"],
);

pub const MISSING_ACCEPT_CONTACT: Definition = of_rows(
    Row::procedure(
        Severity::Error,
        "16.2",
        "The controlling function checks `Accept-Contact`. An emergency notification needs \
         `g.3gpp.icsi-ref` with the ICSI of MCData, SDS or FD. An IP connectivity request needs it \
         with its own ICSI, and `g.3gpp.mcdata.ipconn` too. On later legs nobody checks.",
    )
    .refusing(403, None),
    Stage::Fields,
    [
        "MESSAGE {}\nP-Asserted-Identity: <sip:a@b>\ninfo mcdata-request-uri mcdata-calling-user-id alert-ind=false mcdata-client-id",
        "ipconn",
        "fd",
    ],
);

pub const FIELD_DEMAND: Definition = of_rows(
    Row::uncited_procedure(
        Severity::Error,
        "A header field that a request of this kind must have on this leg is missing, or has another \
         value. The finding says what was expected, and cites the clause. A warning if the leg is in \
         doubt, or if the text at hand does not demand it.",
    ),
    Stage::Fields,
    [
        "REFER sds\nRefer-To: <sip:s@b;method=BYE>\nSupported: norefersub\nTarget-Dialog: 1\nRefer-Sub: {}",
        "true",
        "false",
    ],
);

pub const CONTENT_DEMAND: Definition = of_rows(
    Row::uncited_procedure(
        Severity::Error,
        "A body or an element that a request of this kind must have on this leg is missing, or one is \
         there that must not be. The finding says what was expected, and cites the clause. A warning \
         if the leg is in doubt, or if the text at hand does not demand it.",
    ),
    Stage::Values,
    ["MESSAGE mcdata\ninfo alert-ind=true {} | alert-ind-rcvd=true", "", "mcdata-client-id"],
);
