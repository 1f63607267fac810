//! The loop of the commands that judge: each record by itself, then against those before it.

use std::collections::BTreeMap;
use std::path::Path;

use mcdata_codec::flow::{Breach, Flow, Step};
use mcdata_codec::input::Skipped;
use mcdata_codec::{Finding, Part, Rule, Severity, Validator, Verdict};
use serde::Serialize;

use super::pass::{Pass, validator};
use crate::args::Judging;
use crate::output::{Output, Tokens};
use crate::text::{count, safe, tally};
use crate::unit::Unit;
use crate::{Failure, diagnostic, files};

/// A record, and all that was found of it.
pub struct Judged<'j> {
    pub unit: &'j Unit<'j>,
    pub verdict: &'j Verdict<'j>,
    pub step: &'j Step,
}

/// A finding, with the part that it is in or the breach that it is.
#[derive(Clone, Copy)]
pub struct Found<'f> {
    pub finding: &'f Finding,
    pub part: Option<&'f Part<'f>>,
    pub breach: Option<&'f Breach>,
}

impl<'j> Judged<'j> {
    pub fn findings(&self) -> impl Iterator<Item = Found<'j>> + use<'j> {
        let own = self.verdict.reports().flat_map(|(part, report)| {
            report.findings().iter().map(move |finding| Found { finding, part, breach: None })
        });
        own.chain(self.step.breaches.iter().map(|breach| Found {
            finding: &breach.finding,
            part: None,
            breach: Some(breach),
        }))
    }

    /// Every finding as a person reads it.
    pub fn diagnostics(&self, colour: bool) -> String {
        let (findings, mut text) = (Vec::from_iter(self.findings()), String::new());
        let number = |found: &Found<'j>| found.part.map(std::ptr::from_ref);
        for same_part in findings.chunk_by(|one, other| number(one) == number(other)) {
            let scene = self.unit.scene(same_part[0].part);
            text.extend(
                same_part.iter().map(|found| diagnostic::render(found.finding, &scene, colour)),
            );
        }
        text
    }

    /// Who is at fault.
    pub fn culprit(&self, found: Found<'_>) -> String {
        let is_about_input = matches!(
            found.finding.rule,
            Rule::UnreadContent | Rule::DamagedLog | Rule::DecryptionFailed
        );
        if let Some(breach) = found.breach {
            safe(&breach.culprit.to_string()).into()
        } else if is_about_input || found.finding.lacks_key() {
            "(the input, or the keys)".into()
        } else if self.unit.record.number.is_none() && self.unit.record.frame.is_none() {
            safe(self.unit.source).into()
        } else {
            safe(&self.step.origin.to_string()).into()
        }
    }

    /// Returns whether its verdict is valid, and it breaks no rule across messages either. The exit
    /// status, JSON and JUnit all go by this.
    pub fn is_valid(&self) -> bool {
        let is_error = |breach: &Breach| breach.finding.severity == Severity::Error;
        self.verdict.is_valid() && !self.step.breaches.iter().any(is_error)
    }

    /// Whether it is an MCData message or body.
    pub fn is_checked(&self) -> bool {
        self.verdict.kind().is_some() || !self.verdict.contents().parts.is_empty()
    }
}

#[derive(Default, Serialize)]
pub struct Summary {
    messages: usize,
    bodies: usize,
    errors: usize,
    pub warnings: usize,
    pub unopened_bodies: usize,
    /// The messages with a signature that was not verified, for lack of its key.
    #[serde(skip_serializing_if = "is_zero")]
    unverified_messages: u64,
    skipped_files: usize,
    skipped: Skipped,
    #[serde(skip_serializing_if = "is_zero")]
    forgotten_requests: u64,
    #[serde(skip)]
    pub has_checked: bool,
    #[serde(skip)]
    pub has_invalid: bool,
    /// Whether anything was skipped, and whether any MCData could not be read.
    #[serde(skip)]
    pub has_unread: bool,
    #[serde(skip)]
    pub has_unreadable: bool,
}

fn is_zero(number: &u64) -> bool {
    *number == 0
}

impl Summary {
    pub fn sentence(&self) -> String {
        let mut sentence = count(self.bodies, "body", "bodies");
        if self.messages > 0 {
            sentence += &format!(" in {}", count(self.messages, "message", "messages"));
        }
        sentence += &format!(": {}", tally(self.errors, self.warnings));
        if self.unopened_bodies > 0 {
            let bodies = count(self.unopened_bodies, "encrypted body", "encrypted bodies");
            sentence += &format!("; {bodies} not opened");
        }
        if self.unverified_messages > 0 {
            let messages = self.unverified_messages as usize;
            let messages = count(messages, "signed message", "signed messages");
            sentence += &format!("; {messages} not verified");
        }
        if self.skipped_files > 0 {
            sentence += &format!("; {} skipped", count(self.skipped_files, "file", "files"));
        }
        sentence.extend(files::skipped_words(&self.skipped).map(|words| format!("; {words}")));
        if self.forgotten_requests > 0 {
            sentence += &format!(
                "; requests forgotten early, for lack of space: {}",
                self.forgotten_requests
            );
        }
        sentence
    }
}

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
        for found in judged.findings().filter(|found| found.finding.severity > Severity::Note) {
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

/// Gives `visit` every record. Even if nobody reads on, the summary speaks for the whole input.
pub fn judge<'p>(
    judging: &'p Judging,
    path: Option<&Path>,
    mut visit: impl FnMut(&Judged<'_>, &mut Output) -> Result<(), Failure> + Send,
) -> Result<(Pass<'p>, Summary), Failure> {
    let Judging { inputs, role, allow, deny } = judging;
    let validator = role.iter().copied().fold(validator(inputs)?, Validator::with_role);
    let validator = allow.iter().copied().fold(validator, Validator::allowing);
    let validator = deny.iter().copied().fold(validator, Validator::denying);
    let (mut pass, mut flow, mut summary) =
        (Pass::new(inputs, path, Tokens::Hidden)?, Flow::new(&validator), Summary::default());
    pass.for_each(Some(&validator), |unit, verdict, output| {
        let judged =
            Judged { unit, verdict, step: &flow.follow(unit.source, unit.record, verdict) };
        summary.messages += usize::from(unit.record.number.is_some());
        summary.bodies += verdict.contents().parts.len();
        summary.has_checked |= judged.is_checked();
        summary.has_invalid |= !judged.is_valid();
        summary.unopened_bodies += verdict.unopened().count();
        summary.unverified_messages += u64::from(verdict.has_unverified_signature());
        summary.has_unreadable |= verdict.unreadable().next().is_some();
        summary.has_unread |= verdict.has_unread_content();
        for Found { finding, .. } in judged.findings() {
            summary.errors += usize::from(finding.severity == Severity::Error);
            summary.warnings += usize::from(finding.severity == Severity::Warning);
        }
        visit(&judged, output).map(|()| true)
    })?;
    (summary.skipped_files, summary.skipped, summary.forgotten_requests) =
        (pass.skipped_files, pass.skipped, flow.forgotten());
    summary.has_unread |= summary.skipped_files > 0 || summary.skipped.counts().next().is_some();
    if !summary.has_checked && !summary.has_invalid && !pass.unreadable {
        diagnostic::say(
            "error",
            &format!(
                "there is no MCData body in the input, so nothing was checked{}",
                inputs.reading.hint()
            ),
        );
    }
    Ok((pass, summary))
}
