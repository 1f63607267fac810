//! `mcdata validate`.

use std::io::Write;
use std::path::Path;

use mcdata_codec::{BodyKind, Finding, Part, Report};
use serde::Serialize;

use crate::args::{Format, Inputs};
use crate::output::Output;
use crate::text::{count, json_line};
use crate::unit::{Examined, Unit};
use crate::{Failure, Status, diagnostic};

#[derive(Serialize)]
struct Line<'l> {
    source: &'l str,
    message: Option<usize>,
    part: Option<usize>,
    content_type: Option<BodyKind>,
    valid: bool,
    findings: Vec<Finding>,
}

#[derive(Default, Serialize)]
struct Summary {
    messages: usize,
    bodies: usize,
    errors: usize,
    warnings: usize,
    skipped_files: usize,
}

pub fn run(
    inputs: &Inputs,
    format: Format,
    strict: bool,
    path: Option<&Path>,
) -> Result<Status, Failure> {
    let (mut output, mut summary, mut text) = (Output::new(path)?, Summary::default(), Vec::new());
    let pass = super::for_each(inputs, |unit, examined| {
        summary.bodies += examined.parts.len();
        text.clear();
        for (part, report) in reports(unit, examined) {
            summary.errors += report.errors().count();
            summary.warnings += report.warnings().count();
            let site = unit.site(part);
            if format == Format::Text {
                for finding in report.findings() {
                    output.write(diagnostic::render(finding, &site, output.colour).as_bytes())?;
                }
                continue;
            }
            let findings = report.findings().iter().cloned().map(|mut finding| {
                finding.position = site.position(&finding);
                finding
            });
            let line = Line {
                source: unit.source,
                message: None,
                part: part.map(|part| part.number).or(Some(1)),
                content_type: part.map(|part| part.kind),
                valid: report.is_valid(),
                findings: findings.collect(),
            };
            json_line(&mut text, &line).map_err(|error| Failure::io(unit.source, &error))?;
        }
        // Even if nobody reads on, the exit status must speak for the whole input.
        output.write(&text).map(|()| true)
    })?;
    summary.skipped_files = pass.skipped_files;
    text.clear();
    match format {
        Format::Json => json_line(&mut text, &serde_json::json!({ "summary": summary })),
        Format::Text => writeln!(text, "{}", summary.sentence()),
    }
    .map_err(|error| Failure::io("the summary", &error))?;
    output.write(&text)?;
    if summary.bodies + summary.errors == 0 && !pass.unreadable {
        diagnostic::say("error", "there is no MCData body in the input, so nothing was checked");
    }
    let status =
        pass.status(summary.errors > 0 || summary.bodies == 0 || (strict && summary.warnings > 0));
    if status == Status::CouldNotRun { output.abandon() } else { output.finish() }.map(|()| status)
}

/// The report of each part, then the unit's own if it has one.
fn reports<'e>(
    _unit: &Unit<'_>,
    examined: &'e Examined<'e>,
) -> impl Iterator<Item = (Option<&'e Part<'e>>, &'e Report)> {
    let own = (!examined.report.findings().is_empty()).then_some((None, &examined.report));
    examined.parts.iter().map(|part| (Some(part), &part.report)).chain(own)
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
    }
}
