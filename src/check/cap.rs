//! Keeping the findings of one message to a number that a person can read.

use std::collections::HashMap;

use crate::contents::Contents;
use crate::finding::{Finding, Report, Rule, Severity};

/// How many findings of one rule and severity a message keeps.
const MAX_PER_RULE: usize = 50;

/// Leaves out the later findings of each rule that has too many, and adds a note that counts them.
/// A part that has errors keeps at least one.
pub fn cap_findings(contents: &mut Contents<'_>) {
    let in_parts: usize = contents.parts.iter().map(|part| part.report.findings.len()).sum();
    if in_parts + contents.report.findings.len() <= MAX_PER_RULE {
        return;
    }
    let mut cap = Cap::default();
    for part in &mut contents.parts {
        cap.apply(&mut part.report);
    }
    cap.apply(&mut contents.report);
    for ((rule, severity), count) in cap.left_out {
        let message = format!("further findings were left out: {count} of {severity}[{rule}]");
        contents.report.extend([Finding::new(Rule::FindingsLeftOut, message)]);
    }
}

#[derive(Default)]
struct Cap {
    kept: HashMap<(Rule, Severity), usize>,
    /// In the order in which the rules reached their limit.
    left_out: Vec<((Rule, Severity), usize)>,
}

impl Cap {
    fn apply(&mut self, report: &mut Report) {
        let mut has_error = false;
        report.findings.retain(|finding| {
            let is_first_error = finding.severity == Severity::Error && !has_error;
            has_error |= is_first_error;
            let sort = (finding.rule, finding.severity);
            let kept = self.kept.entry(sort).or_default();
            if *kept < MAX_PER_RULE || is_first_error {
                *kept += 1;
                return true;
            }
            match self.left_out.iter_mut().find(|(other, _)| *other == sort) {
                Some((_, count)) => *count += 1,
                None => self.left_out.push((sort, 1)),
            }
            false
        });
        report.findings.shrink_to_fit();
    }
}
