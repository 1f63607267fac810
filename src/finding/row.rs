//! What is known of a rule, apart from how it is checked.

use super::{Layer, Reject, Severity};

#[derive(Clone, Copy)]
pub struct Row {
    pub severity: Severity,
    pub layer: Layer,
    /// `None` if no text at hand lays the rule down.
    pub clause: Option<&'static str>,
    /// One paragraph of Markdown.
    pub explanation: &'static str,
    /// What a server always answers, or else what it may answer.
    pub reject: Option<Reject>,
    pub by_case: &'static [Reject],
    pub follows_body: bool,
}

impl Row {
    pub const fn new(
        severity: Severity,
        layer: Layer,
        clause: Option<&'static str>,
        explanation: &'static str,
    ) -> Self {
        Self {
            severity,
            layer,
            clause,
            explanation,
            reject: None,
            by_case: &[],
            follows_body: false,
        }
    }

    pub const fn procedure(
        severity: Severity,
        clause: &'static str,
        explanation: &'static str,
    ) -> Self {
        Self::new(severity, Layer::Procedure, Some(clause), explanation)
    }

    pub const fn uncited_procedure(severity: Severity, explanation: &'static str) -> Self {
        Self::new(severity, Layer::Procedure, None, explanation)
    }

    pub const fn refusing(self, status: u16, warning: Option<u16>) -> Self {
        Self { reject: Some(Reject { status, warning }), ..self }
    }

    pub const fn refusing_by_case(self, by_case: &'static [Reject]) -> Self {
        Self { by_case, ..self }
    }
}
