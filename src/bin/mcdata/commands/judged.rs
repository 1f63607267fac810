//! A record with all that was found of it.

use mcdata_codec::flow::{Breach, Step};
use mcdata_codec::{Finding, Part, Rule, Severity, Verdict};

use crate::diagnostic;
use crate::text::safe;
use crate::unit::Unit;

pub struct Judged<'j> {
    pub unit: &'j Unit<'j>,
    pub verdict: &'j Verdict<'j>,
    /// Its place among the other records. A draft is made before that is known.
    pub step: Option<&'j Step>,
    /// Whether it is a request that comes a second time, since what had to follow it is missing.
    pub is_overdue: bool,
}

/// A finding, with the part that it is in or the breach that it is.
#[derive(Clone, Copy)]
pub struct Found<'f> {
    pub finding: &'f Finding,
    pub part: Option<&'f Part<'f>>,
    pub breach: Option<&'f Breach>,
}

impl<'j> Judged<'j> {
    pub fn breaches(&self) -> &'j [Breach] {
        self.step.map_or(&[], |step| &step.breaches)
    }

    pub fn is_repeat(&self) -> bool {
        self.step.is_some_and(|step| step.is_repeat)
    }

    /// Returns whether an earlier copy of the message had this `finding` of its verdict too.
    pub fn repeats(&self, finding: &Finding) -> bool {
        self.step.is_some_and(|step| step.repeats(finding))
    }

    pub fn repeats_any(&self) -> bool {
        self.step.is_some_and(Step::repeats_any)
    }

    /// Returns its own findings, and then those across messages.
    pub fn findings(&self) -> impl Iterator<Item = Found<'j>> + use<'j> {
        let own = self.verdict.reports().flat_map(|(part, report)| {
            report.findings().iter().map(move |finding| Found { finding, part, breach: None })
        });
        let across = self.breaches().iter().map(|breach| Found {
            finding: &breach.finding,
            part: None,
            breach: Some(breach),
        });
        own.chain(across)
    }

    /// Returns the findings that no earlier copy of the message had. Only these are counted.
    pub fn new_findings(&self) -> impl Iterator<Item = Found<'j>> {
        self.findings().filter(|found| !self.repeats(found.finding))
    }

    /// Returns the new findings as a person reads them.
    pub fn diagnostics(&self, colour: bool) -> String {
        let findings: Vec<Found<'_>> = self.new_findings().collect();
        let part_address = |found: &Found<'j>| found.part.map(std::ptr::from_ref);
        let mut text = String::new();
        for same_part in findings.chunk_by(|one, other| part_address(one) == part_address(other)) {
            let scene = self.unit.scene(same_part[0].part);
            for found in same_part {
                text += &diagnostic::render(found.finding, &scene, colour);
            }
        }
        text
    }

    /// Returns who is at fault.
    pub fn culprit(&self, found: Found<'_>) -> String {
        let record = self.unit.record;
        let is_about_input = matches!(
            found.finding.rule,
            Rule::UnreadContent | Rule::DamagedLog | Rule::DecryptionFailed
        );
        match (found.breach, self.step) {
            (Some(breach), _) => safe(&breach.culprit.to_string()).into(),
            _ if is_about_input || found.finding.lacks_key() => "(the input, or the keys)".into(),
            (None, Some(step)) if record.number.is_some() || record.frame.is_some() => {
                safe(&step.origin.to_string()).into()
            }
            _ => safe(self.unit.source).into(),
        }
    }

    /// Returns whether its verdict is valid, and it breaks no rule across messages either. The exit
    /// status, JSON and JUnit all go by this.
    pub fn is_valid(&self) -> bool {
        let is_error = |breach: &Breach| breach.finding.severity == Severity::Error;
        self.verdict.is_valid() && !self.breaches().iter().any(is_error)
    }

    /// Returns whether it is an MCData message or body.
    pub fn is_checked(&self) -> bool {
        self.verdict.kind().is_some() || !self.verdict.contents().parts.is_empty()
    }
}
