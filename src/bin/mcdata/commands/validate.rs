//! `mcdata validate`.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::path::Path;

use mcdata_codec::input::Form;
use mcdata_codec::procedure::Kind;
use mcdata_codec::{BodyKind, Finding, Severity};
use serde::Serialize;

use super::judge::{Count, Judged, Statistics, judge};
use super::junit::Junit;
use crate::args::{Format, Validation};
use crate::output::Output;
use crate::text::json_line;
use crate::unit::Packet;
use crate::{Failure, Status};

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
    /// Whether something in it is still encrypted, and so was not checked.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    unopened: bool,
    findings: Vec<Located<'l>>,
}

#[derive(Serialize)]
struct Located<'l> {
    #[serde(flatten)]
    finding: Finding,
    /// In a binary body.
    #[serde(skip_serializing_if = "Option::is_none")]
    offset: Option<usize>,
    #[serde(flatten)]
    across: Option<Across<'l>>,
}

#[derive(Serialize)]
struct Across<'a> {
    host: String,
    related: [Related<'a>; 1],
}

#[derive(Serialize)]
struct Related<'r> {
    source: &'r str,
    message: usize,
    frame: Option<u64>,
}

pub fn run(validation: &Validation, path: Option<&Path>) -> Result<Status, Failure> {
    let &Validation { ref judging, format, strict, statistics, quiet, .. } = validation;
    if format == Format::Junit && (statistics || quiet) {
        return Err(Failure(
            "--format junit lists every message, so it does not go with --statistics or --quiet"
                .into(),
        ));
    }
    let (mut counted, mut junit, mut line) =
        (Statistics::default(), Junit::new(validation), String::new());
    let (mut pass, summary) = judge(judging, path, |judged, output| {
        match format {
            _ if statistics => counted.add(judged),
            _ if quiet => {}
            Format::Text => print_text(output, judged, &mut line)?,
            Format::Json => print_json(output, judged)?,
            Format::Junit => junit.add(judged),
        }
        Ok(())
    })?;
    let (counts, mut last) = (counted.counts(), Vec::<u8>::new());
    let written = match format {
        Format::Text => {
            last.extend((table(&counts) + &summary.sentence() + "\n").bytes());
            Ok(())
        }
        Format::Json if statistics => {
            json_line(&mut last, &serde_json::json!({ "statistics": counts, "summary": summary }))
        }
        Format::Json => json_line(&mut last, &serde_json::json!({ "summary": summary })),
        Format::Junit => junit.write(&mut last, &summary),
    };
    written.map_err(|error| Failure::io("the summary", &error))?;
    pass.output.write(&last)?;
    let has_failed = summary.has_invalid
        || !summary.has_checked
        || (strict && summary.warnings > 0)
        || (validation.fail_on_unread && summary.has_unread)
        || (validation.fail_on_unopened && summary.unopened_bodies > 0);
    pass.conclude(has_failed, true)
}

/// The counts by rule, then by sender.
fn table(counts: &[Count<'_>]) -> String {
    let (mut by_rule, mut text) = (BTreeMap::<(Severity, &str), usize>::new(), String::new());
    counts
        .iter()
        .for_each(|count| *by_rule.entry((count.severity, count.code)).or_default() += count.count);
    let mut by_rule = Vec::from_iter(by_rule);
    by_rule.sort_by_key(|&((severity, _), count)| std::cmp::Reverse((severity, count)));
    if !counts.is_empty() {
        text += "By rule:\n";
        by_rule.iter().for_each(|((severity, code), count)| {
            _ = writeln!(text, "{count:>8}  {severity:7}  {code}")
        });
        text += "By sender:\n";
        let width =
            counts.iter().map(|count| count.sender.chars().count()).max().unwrap_or_default();
        for Count { sender, code, severity, count } in counts {
            _ = writeln!(text, "{count:>8}  {severity:7}  {sender:width$}  {code}");
        }
    }
    text
}

/// `line` is room to use again.
fn print_text(output: &mut Output, judged: &Judged<'_>, line: &mut String) -> Result<(), Failure> {
    if let Some(kind) = judged.verdict.kind() {
        line.clear();
        judged.unit.write_name(line);
        line.extend([": ", kind.as_str(), "\n"]);
        output.write(line.as_bytes())?;
    }
    output.write(judged.diagnostics(output.colour).as_bytes())
}

/// A line for each part, then the unit's own if it is a message or has findings.
fn print_json(output: &mut Output, judged: &Judged<'_>) -> Result<(), Failure> {
    let Judged { unit, verdict, step } = judged;
    let (mut text, packet, is_message) = (Vec::new(), unit.packet(), unit.record.number.is_some());
    let is_bare = matches!(unit.record.form, Form::Unread(..) | Form::Foreign(..)) && !is_message;
    for (part, report) in verdict
        .reports()
        .filter(|(part, report)| part.is_some() || is_message || !report.findings().is_empty())
    {
        let scene = unit.scene(part);
        let locate = |finding: &Finding, across| {
            let mut located = Located { finding: finding.clone(), offset: None, across };
            located.finding.message = scene.message(finding).into();
            located.finding.position = scene.position(finding);
            located.offset =
                finding.span.as_ref().filter(|_| finding.position.is_none()).map(|span| span.start);
            located
        };
        let breaches = step.breaches.iter().filter(|_| part.is_none()).map(|breach| {
            let related = Related {
                source: &breach.related.source,
                message: breach.related.message,
                frame: breach.related.frame,
            };
            locate(
                &breach.finding,
                Some(Across { host: breach.culprit.to_string(), related: [related] }),
            )
        });
        let findings: Vec<Located<'_>> =
            report.findings().iter().map(|finding| locate(finding, None)).chain(breaches).collect();
        let line = Line {
            source: unit.source,
            message: unit.record.number,
            part: part.map(|part| part.number).or(is_bare.then_some(1)),
            packet: packet.as_ref(),
            content_type: part.map(|part| part.kind),
            kind: (part.is_none() && is_message).then_some(verdict.kind()),
            valid: match part {
                Some(part) => verdict.is_valid_part(part),
                None => judged.is_valid(),
            },
            unopened: verdict
                .unopened()
                .any(|unopened| part.is_none_or(|part| std::ptr::eq(part, unopened))),
            findings,
        };
        json_line(&mut text, &line).map_err(|error| Failure::io(unit.source, &error))?;
    }
    output.write(&text)
}
