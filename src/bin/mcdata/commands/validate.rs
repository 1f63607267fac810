//! `mcdata validate`.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::io;
use std::path::Path;

use mcdata_codec::input::Form;
use mcdata_codec::procedure::Kind;
use mcdata_codec::{BodyKind, Finding, Severity};
use serde::Serialize;

use super::judge::{Completeness, Consumer, judge};
use super::judged::Judged;
use super::junit::Junit;
use super::statistics::{Count, Statistics};
use crate::args::{Format, Validation};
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
    /// Whether the message was seen before, as a retransmission or at a proxy.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    repeat: bool,
    findings: Vec<Located<'l>>,
}

#[derive(Serialize)]
struct Located<'l> {
    #[serde(flatten)]
    finding: Finding,
    /// In a binary body.
    #[serde(skip_serializing_if = "Option::is_none")]
    offset: Option<usize>,
    /// Whether an earlier copy or attempt had it too, so that it is not counted again.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    repeat: bool,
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
    let mut counted = Statistics::default();
    let mut junit = Junit::new(validation);
    let consumer = match format {
        _ if statistics => Consumer::FaultyRecords(&mut |judged| {
            counted.add(judged);
            Ok(())
        }),
        _ if quiet => Consumer::Text(|_, _, _| Ok(())),
        Format::Text => Consumer::Text(print_text),
        Format::Json => Consumer::Json(print_json),
        Format::Junit => Consumer::AllRecords(&mut |judged| {
            junit.add(judged);
            Ok(())
        }),
    };
    let completeness =
        if validation.expect_complete { Completeness::Expected } else { Completeness::NotExpected };
    let (mut pass, summary) = judge(judging, completeness, path, consumer)?;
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
    let totals = &summary.totals;
    let has_failed = totals.has_invalid
        || !totals.has_checked
        || (strict && totals.warnings > 0)
        || (validation.fail_on_unread && summary.has_unread())
        || (validation.fail_on_unopened && totals.unopened_bodies > 0);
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

fn print_text(out: &mut Vec<u8>, judged: &Judged<'_>, colour: bool) -> io::Result<()> {
    if let Some(kind) = judged.verdict.kind() {
        let mut line = judged.unit.name();
        line.extend([": ", kind.as_str(), "\n"]);
        out.extend_from_slice(line.as_bytes());
    }
    if judged.repeats_any() && !judged.is_overdue {
        let line =
            format!("{}: it repeats findings that were reported before\n", judged.unit.name());
        out.extend_from_slice(line.as_bytes());
    }
    out.extend_from_slice(judged.diagnostics(colour).as_bytes());
    Ok(())
}

/// A line for each part, then the unit's own if it is a message or has findings.
fn print_json(out: &mut Vec<u8>, judged: &Judged<'_>, _colour: bool) -> io::Result<()> {
    let Judged { unit, verdict, .. } = judged;
    let packet = unit.packet();
    let is_message = unit.record.number.is_some();
    let is_bare = matches!(unit.record.form, Form::Unread(..) | Form::Foreign(..)) && !is_message;
    for (part, report) in verdict
        .reports()
        .filter(|(part, report)| part.is_some() || is_message || !report.findings().is_empty())
        .filter(|(part, _)| part.is_none() || !judged.is_overdue)
    {
        let scene = unit.scene(part);
        let locate = |finding: &Finding, across| {
            let mut located = Located {
                finding: finding.clone(),
                offset: None,
                repeat: judged.repeats(finding),
                across,
            };
            located.finding.message = scene.message(finding).into();
            located.finding.position = scene.position(finding);
            located.offset =
                finding.span.as_ref().filter(|_| finding.position.is_none()).map(|span| span.start);
            located
        };
        let breaches = judged.breaches().iter().filter(|_| part.is_none()).map(|breach| {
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
            repeat: judged.is_repeat(),
            findings,
        };
        json_line(out, &line)?;
    }
    Ok(())
}
