//! A message as the report opens it: its findings, its text with those marked, and its bodies decoded.

use std::io;
use std::ops::Range;

use askama::Template;
use mcdata_codec::{Finding, Severity, hide_tokens};

use crate::commands::inspect;
use crate::commands::judged::Judged;
use crate::text::safe;

/// How much of a text is shown, and how many findings.
const OCTETS: usize = 32 << 10;
const FINDINGS: usize = 50;

#[derive(Template)]
#[template(path = "message.html")]
struct Opened<'o> {
    findings: Vec<&'o Finding>,
    more_findings: usize,
    /// Empty if it is withheld.
    text: Vec<(Option<Severity>, String)>,
    is_cut: bool,
    decoded: String,
}

/// Whether its text may have a token in a form that [`hide_tokens`] cannot see.
fn may_conceal_token(judged: &Judged<'_>) -> bool {
    let (contents, text) = (judged.verdict.contents(), judged.unit.record.octets());
    let is_encoded = || {
        !contents.companions.is_empty()
            && memchr::memmem::find(&text.to_ascii_lowercase(), b"base64").is_some()
    };
    judged.verdict.has_unread_content()
        || judged.verdict.unreadable().any(|(part, _)| part.is_none())
        || contents
            .parts
            .iter()
            .any(|part| part.offset.is_none() && hide_tokens(&part.octets) != part.octets)
        || is_encoded()
}

/// `text` in pieces, each marked or not.
fn marked(
    text: &[u8],
    mut marks: Vec<(Range<usize>, Severity)>,
) -> Vec<(Option<Severity>, String)> {
    let legible = |octets: &[u8]| {
        let lines = String::from_utf8_lossy(octets)
            .replace("\r\n", "\n")
            .replace(|c: char| c.is_control() && c != '\n' || c == '\u{FFFD}', "·");
        lines.split('\n').map(|line| safe(line).into()).collect::<Vec<String>>().join("\n")
    };
    marks.sort_by_key(|(span, severity)| (span.start, std::cmp::Reverse(*severity)));
    let (mut pieces, mut done) = (Vec::new(), 0);
    for (span, severity) in marks {
        if span.start >= done && !span.is_empty() && span.end <= text.len() {
            pieces.extend([
                (None, legible(&text[done..span.start])),
                (Some(severity), legible(&text[span.clone()])),
            ]);
            done = span.end;
        }
    }
    pieces.push((None, legible(&text[done..])));
    pieces
}

pub fn render(judged: &Judged<'_>) -> io::Result<String> {
    let scene = judged.unit.scene(None);
    let whole = scene.octets();
    let marks = judged.findings().filter_map(|found| {
        let (offset, span) =
            (found.part.map_or(Some(0), |part| part.offset)?, found.finding.span.as_ref()?);
        Some((offset + span.start..offset + span.end, found.finding.severity))
    });
    let mut decoded: Vec<u8> = Vec::new();
    inspect::print(&mut decoded, judged.unit, judged.verdict)?;
    let opened = Opened {
        findings: judged.findings().map(|found| found.finding).take(FINDINGS).collect(),
        more_findings: judged.findings().skip(FINDINGS).count(),
        text: if may_conceal_token(judged) {
            Vec::new()
        } else {
            marked(&whole[..whole.len().min(OCTETS)], marks.collect())
        },
        is_cut: whole.len() > OCTETS || decoded.len() > OCTETS,
        decoded: String::from_utf8_lossy(&decoded[..decoded.len().min(OCTETS)]).into(),
    };
    opened.render().map_err(askama::Error::into_io_error)
}
