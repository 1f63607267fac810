//! `mcdata validate`.

use std::path::Path;

use mcdata_codec::capture::Skipped;
use mcdata_codec::procedure::Kind;
use mcdata_codec::{BodyKind, Finding, Part, Report};
use serde::Serialize;

use crate::args::{Format, Inputs};
use crate::output::Output;
use crate::text::{count, json_line};
use crate::unit::{Examined, Form, Packet, Unit};
use crate::{Failure, Status, diagnostic, input};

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

pub fn run(
    inputs: &Inputs,
    format: Format,
    strict: bool,
    path: Option<&Path>,
) -> Result<Status, Failure> {
    let (keys, mut output, mut summary) =
        (super::optional_keys(inputs)?, Output::new(path)?, Summary::default());
    let pass = super::for_each(inputs, keys.as_ref(), |unit, examined| {
        summary.messages += usize::from(unit.number.is_some());
        summary.bodies += examined.contents.parts.len();
        for (_, report) in reports(unit, examined) {
            summary.errors += report.errors().count();
            summary.warnings += report.warnings().count();
        }
        // Even if nobody reads on, the exit status must speak for the whole input.
        if format == Format::Text {
            print_text(&mut output, unit, examined)
        } else {
            print_json(&mut output, unit, examined)
        }
        .map(|()| true)
    })?;
    (summary.skipped_files, summary.skipped) = (pass.skipped_files, pass.skipped);
    let last = if format == Format::Text {
        summary.sentence()
    } else {
        serde_json::json!({ "summary": summary }).to_string()
    };
    output.write((last + "\n").as_bytes())?;
    if summary.bodies + summary.errors == 0 && !pass.unreadable {
        diagnostic::say("error", "there is no MCData body in the input, so nothing was checked");
    }
    pass.conclude(
        output,
        summary.errors > 0 || summary.bodies == 0 || (strict && summary.warnings > 0),
        true,
    )
}

/// The report of each part, then the unit's own if it is a message or has findings.
fn reports<'e>(
    unit: &Unit<'_>,
    examined: &'e Examined<'e>,
) -> impl Iterator<Item = (Option<&'e Part<'e>>, &'e Report)> {
    let own = Some((None, &examined.contents.report))
        .filter(|(_, report)| unit.number.is_some() || !report.findings().is_empty());
    examined.contents.parts.iter().map(|part| (Some(part), &part.report)).chain(own)
}

fn print_text(
    output: &mut Output,
    unit: &Unit<'_>,
    examined: &Examined<'_>,
) -> Result<(), Failure> {
    if let Some(kind) = examined.kind {
        output.write([&unit.name(), ": ", kind.as_str(), "\n"].concat().as_bytes())?;
    }
    for (part, report) in reports(unit, examined) {
        let site = unit.site(part);
        for finding in report.findings() {
            output.write(diagnostic::render(finding, &site, output.colour).as_bytes())?;
        }
    }
    Ok(())
}

fn print_json(
    output: &mut Output,
    unit: &Unit<'_>,
    examined: &Examined<'_>,
) -> Result<(), Failure> {
    let (mut text, packet) = (Vec::new(), unit.packet());
    let is_bare = matches!(unit.form, Form::Unreadable(_)) && unit.number.is_none();
    for (part, report) in reports(unit, examined) {
        let site = unit.site(part);
        let locate = |finding: &Finding| {
            let mut located = Located { finding: finding.clone(), offset: None };
            located.finding.position = site.position(finding);
            located.offset =
                finding.span.as_ref().filter(|_| finding.position.is_none()).map(|span| span.start);
            located
        };
        let line = Line {
            source: unit.source,
            message: unit.number,
            part: part.map(|part| part.number).or(is_bare.then_some(1)),
            packet: packet.as_ref(),
            content_type: part.map(|part| part.kind),
            kind: (part.is_none() && unit.number.is_some()).then_some(examined.kind),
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
            + &input::skipped_words(&self.skipped)
                .map(|words| format!("; {words}"))
                .unwrap_or_default()
    }
}
