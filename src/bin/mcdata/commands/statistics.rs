//! Counts of the findings, by host and rule.

use std::collections::BTreeMap;

use mcdata_codec::Severity;
use serde::Serialize;

use super::judged::Judged;

/// How often each host broke each rule.
#[derive(Default)]
pub struct Statistics(BTreeMap<(String, &'static str, Severity), usize>);

#[derive(Serialize)]
pub struct Count<'c> {
    pub sender: &'c str,
    pub code: &'static str,
    pub severity: Severity,
    pub count: usize,
}

impl Statistics {
    pub fn add(&mut self, judged: &Judged<'_>) {
        for found in judged.new_findings().filter(|found| found.finding.severity > Severity::Note) {
            *self
                .0
                .entry((judged.culprit(found), found.finding.rule.as_str(), found.finding.severity))
                .or_default() += 1;
        }
    }

    /// The worst first.
    pub fn counts(&self) -> Vec<Count<'_>> {
        let mut counts: Vec<Count<'_>> = self
            .0
            .iter()
            .map(|((sender, code, severity), &count)| Count {
                sender,
                code,
                severity: *severity,
                count,
            })
            .collect();
        counts.sort_by_key(|count| std::cmp::Reverse((count.severity, count.count)));
        counts
    }
}
