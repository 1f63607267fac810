//! Naming the clause that a rule or a finding rests on.

/// What the public `clause` fields and methods give when no clause is at hand.
pub const NO_CLAUSE: &str = "none";

/// Where the clause of a finding comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClauseOrigin {
    /// No clause is at hand.
    Absent,
    /// It is the general clause of the finding's rule.
    Rule,
    /// The check that made the finding chose a closer one.
    Check,
}

/// Returns `clause` with the name of its document. A bare number is a clause of TS 24.282.
pub fn citation(clause: &str) -> String {
    let names_document = ["TS ", "RFC ", "XML "].iter().any(|name| clause.starts_with(name));
    if names_document { clause.into() } else { format!("TS 24.282 {clause}") }
}
