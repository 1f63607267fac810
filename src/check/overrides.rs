//! The rules that a user allows or denies.

use crate::finding::{Error, Report, Rule, Severity};

/// No rule is both allowed and denied: the later choice stands.
#[derive(Clone, Debug, Default)]
pub struct Overrides {
    allowed: Vec<Rule>,
    denied: Vec<Rule>,
}

impl Overrides {
    pub fn allow(&mut self, rule: Rule) {
        self.denied.retain(|other| *other != rule);
        self.allowed.push(rule);
    }

    pub fn deny(&mut self, rule: Rule) {
        self.allowed.retain(|other| *other != rule);
        self.denied.push(rule);
    }

    /// Makes errors of the findings of the denied rules.
    pub fn raise_denied(&self, report: &mut Report) {
        for finding in &mut report.findings {
            if self.denied.contains(&finding.rule) {
                finding.severity = Severity::Error;
            }
        }
    }

    /// Drops the findings of the allowed rules. If what `report` is on has a `failure` that no
    /// allowance can mend, an error remains to say so.
    pub fn drop_allowed(&self, report: &mut Report, failure: Option<&Error>) {
        report.findings.retain(|finding| !self.allowed.contains(&finding.rule));
        if let Some(failure) = failure
            && report.is_valid()
        {
            let failure = failure.finding();
            // It takes the place of any warning that says the same.
            report
                .findings
                .retain(|other| (other.rule, &other.span) != (failure.rule, &failure.span));
            report.findings.push(failure.clone());
        }
    }
}
