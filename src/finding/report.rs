//! What checking returns, and what failing returns.

use std::fmt;
use std::ops::Range;

use super::{Finding, Position, Reject, Rule, Severity, clip};

/// Every finding of one check, in the order of the input.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(transparent))]
pub struct Report {
    pub(crate) findings: Vec<Finding>,
}

impl Report {
    /// Whether no finding is an error.
    pub fn is_valid(&self) -> bool {
        self.errors().next().is_none()
    }

    /// All findings.
    pub fn findings(&self) -> &[Finding] {
        &self.findings
    }

    /// The findings that are errors.
    pub fn errors(&self) -> impl Iterator<Item = &Finding> {
        self.findings.iter().filter(|finding| finding.severity == Severity::Error)
    }

    /// The findings that are warnings.
    pub fn warnings(&self) -> impl Iterator<Item = &Finding> {
        self.findings.iter().filter(|finding| finding.severity == Severity::Warning)
    }

    /// Whether `rule` made a finding.
    pub fn has(&self, rule: Rule) -> bool {
        self.findings.iter().any(|finding| finding.rule == rule)
    }

    /// What a server answers: the response of the first error that names one.
    pub fn rejection(&self) -> Option<Reject> {
        self.errors().find_map(|finding| finding.reject)
    }

    /// For findings in text that this crate wrote and the caller never saw.
    pub(crate) fn without_locations(mut self) -> Self {
        for finding in &mut self.findings {
            (finding.span, finding.position) = (None, None);
        }
        self
    }

    /// Turns the first error, if there is one, into an [`Error`] for `?`.
    pub fn into_result(self) -> Result<(), Error> {
        let error = self.into_iter().find(|finding| finding.severity == Severity::Error);
        error.map_or(Ok(()), |finding| Err(finding.into()))
    }
}

impl From<Error> for Report {
    fn from(error: Error) -> Self {
        Self { findings: vec![error.into_finding()] }
    }
}

impl Extend<Finding> for Report {
    fn extend<I: IntoIterator<Item = Finding>>(&mut self, findings: I) {
        self.findings.extend(findings);
    }
}

impl IntoIterator for Report {
    type Item = Finding;
    type IntoIter = std::vec::IntoIter<Finding>;

    fn into_iter(self) -> Self::IntoIter {
        self.findings.into_iter()
    }
}

impl<'r> IntoIterator for &'r Report {
    type Item = &'r Finding;
    type IntoIter = std::slice::Iter<'r, Finding>;

    fn into_iter(self) -> Self::IntoIter {
        self.findings.iter()
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.findings.iter().try_for_each(|finding| writeln!(f, "{finding}"))
    }
}

/// Why something could not be read, written or protected: the finding that stopped it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<Finding>);

impl Error {
    pub(crate) fn new(rule: Rule, message: impl Into<String>) -> Self {
        Finding::new(rule, message).into()
    }

    pub(crate) fn none_of(name: &str, names: &[&str]) -> Self {
        Self::new(Rule::InvalidValue, format!("{:?} is none of {}", clip(name), names.join(", ")))
    }

    /// For an error in text that this crate wrote and the caller never saw.
    pub(crate) fn without_location(self) -> Self {
        Finding { span: None, position: None, ..*self.0 }.into()
    }

    /// The kind of error.
    pub fn rule(&self) -> Rule {
        self.0.rule
    }

    /// The element, attribute, field or header at fault.
    pub fn path(&self) -> Option<&str> {
        self.0.path.as_deref()
    }

    /// The octets at fault.
    pub fn span(&self) -> Option<Range<usize>> {
        self.0.span.clone()
    }

    /// The line and column at fault.
    pub fn position(&self) -> Option<Position> {
        self.0.position
    }

    /// Everything known about the error.
    pub fn finding(&self) -> &Finding {
        &self.0
    }

    /// The finding, by value.
    pub fn into_finding(self) -> Finding {
        *self.0
    }
}

impl From<Finding> for Error {
    fn from(finding: Finding) -> Self {
        Self(Box::new(Finding { severity: Severity::Error, ..finding }))
    }
}

impl From<Error> for Finding {
    fn from(error: Error) -> Self {
        error.into_finding()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl std::error::Error for Error {}
