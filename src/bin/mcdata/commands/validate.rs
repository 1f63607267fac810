//! `mcdata validate`.

use std::path::Path;

use mcdata_codec::input::{Form, Skipped};
use mcdata_codec::procedure::Kind;
use mcdata_codec::{BodyKind, Finding, Part, Report, Rule, Validator, Verdict};
use serde::Serialize;

use super::pass::{Pass, validator};
use crate::args::{Format, Validation};
use crate::output::Output;
use crate::text::{count, json_line};
use crate::unit::{Packet, Unit};
use crate::{Failure, Status, diagnostic, files};

#[derive(Serialize)]
struct Line<'l> {
    source: &'l str,
    message: Option<usize>,
    part: Option<usize>,
    #[serde(flatten)]
    packet: Option<&'l Packet>,
    content_type: Option<BodyKind>,
    /// On the line of a message alone.
    #[serde(skip_serializing_if = "Option::is_none")]
    kind: Option<Option<Kind>>,
    valid: bool,
    findings: Vec<Located>,
}

#[derive(Serialize)]
struct Located {
    #[serde(flatten)]
    finding: Finding,
    /// In a binary body.
    #[serde(skip_serializing_if = "Option::is_none")]
    offset: Option<usize>,
}

#[derive(Default, Serialize)]
struct Summary {
    messages: usize,
    bodies: usize,
    errors: usize,
    warnings: usize,
    skipped_files: usize,
    skipped: Skipped,
}

pub fn run(validation: &Validation, path: Option<&Path>) -> Result<Status, Failure> {
    let Validation { inputs, format, strict, fail_on_unread, role, allow, deny } = validation;
    let validator = role.iter().copied().fold(validator(inputs)?, Validator::with_role);
    let validator = allow.iter().copied().fold(validator, Validator::allowing);
    let validator = deny.iter().copied().fold(validator, Validator::denying);
    let (mut pass, mut summary) = (Pass::new(inputs, path)?, Summary::default());
    let (mut has_unread, mut has_checked) = (false, false);
    let print = if *format == Format::Text { print_text } else { print_json };
    pass.for_each(|unit, output| {
        let verdict = unit.record.check(&validator);
        summary.messages += usize::from(unit.record.number.is_some());
        summary.bodies += verdict.contents().parts.len();
        has_checked |= verdict.kind().is_some() || !verdict.contents().parts.is_empty();
        for (_, report) in verdict.reports() {
            summary.errors += report.errors().count();
            summary.warnings += report.warnings().count();
            has_unread |= report.has(Rule::UnreadContent);
        }
        // Even if nobody reads on, the exit status must speak for the whole input.
        print(output, unit, &verdict).map(|()| true)
    })?;
    (summary.skipped_files, summary.skipped) = (pass.skipped_files, pass.skipped);
    has_unread |= summary.skipped_files > 0 || summary.skipped.counts().next().is_some();
    let last = if *format == Format::Text {
        summary.sentence()
    } else {
        serde_json::json!({ "summary": summary }).to_string()
    };
    pass.output.write((last + "\n").as_bytes())?;
    if !has_checked && summary.errors == 0 && !pass.unreadable {
        diagnostic::say(
            "error",
            &format!(
                "there is no MCData body in the input, so nothing was checked{}",
                inputs.reading.hint()
            ),
        );
    }
    let is_lax = (*strict && summary.warnings > 0) || (*fail_on_unread && has_unread);
    pass.conclude(summary.errors > 0 || !has_checked || is_lax, true)
}

/// The report of each part, then the unit's own if it is a message or has findings.
fn reports<'v>(
    unit: &Unit<'_>,
    verdict: &'v Verdict<'v>,
) -> impl Iterator<Item = (Option<&'v Part<'v>>, &'v Report)> {
    let is_message = unit.record.number.is_some();
    verdict
        .reports()
        .filter(move |(part, report)| part.is_some() || is_message || !report.findings().is_empty())
}

fn print_text(output: &mut Output, unit: &Unit<'_>, verdict: &Verdict<'_>) -> Result<(), Failure> {
    if let Some(kind) = verdict.kind() {
        output.write([&unit.name(), ": ", kind.as_str(), "\n"].concat().as_bytes())?;
    }
    for (part, report) in reports(unit, verdict) {
        let scene = unit.scene(part);
        for finding in report.findings() {
            output.write(diagnostic::render(finding, &scene, output.colour).as_bytes())?;
        }
    }
    Ok(())
}

fn print_json(output: &mut Output, unit: &Unit<'_>, verdict: &Verdict<'_>) -> Result<(), Failure> {
    let (mut text, packet) = (Vec::new(), unit.packet());
    let is_bare = matches!(unit.record.form, Form::Unread(..) | Form::Foreign(..))
        && unit.record.number.is_none();
    for (part, report) in reports(unit, verdict) {
        let scene = unit.scene(part);
        let locate = |finding: &Finding| {
            let mut located = Located { finding: finding.clone(), offset: None };
            located.finding.position = scene.position(finding);
            located.offset =
                finding.span.as_ref().filter(|_| finding.position.is_none()).map(|span| span.start);
            located
        };
        let line = Line {
            source: unit.source,
            message: unit.record.number,
            part: part.map(|part| part.number).or(is_bare.then_some(1)),
            packet: packet.as_ref(),
            content_type: part.map(|part| part.kind),
            kind: (part.is_none() && unit.record.number.is_some()).then_some(verdict.kind()),
            valid: report.is_valid(),
            findings: report.findings().iter().map(locate).collect(),
        };
        json_line(&mut text, &line).map_err(|error| Failure::io(unit.source, &error))?;
    }
    output.write(&text)
}

impl Summary {
    fn sentence(&self) -> String {
        let mut sentence = count(self.bodies, "body", "bodies");
        if self.messages > 0 {
            sentence += &format!(" in {}", count(self.messages, "message", "messages"));
        }
        sentence += &format!(
            ": {}, {}",
            count(self.errors, "error", "errors"),
            count(self.warnings, "warning", "warnings")
        );
        if self.skipped_files > 0 {
            sentence += &format!("; {} skipped", count(self.skipped_files, "file", "files"));
        }
        sentence
            + &files::skipped_words(&self.skipped)
                .map(|words| format!("; {words}"))
                .unwrap_or_default()
    }
}
