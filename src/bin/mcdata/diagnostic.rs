//! Findings as a person reads them: the source line, a caret, the clause.

use std::io::{self, Write};
use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use mcdata_codec::input::Utf16;
use mcdata_codec::procedure::WarningCode;
use mcdata_codec::{Finding, Rule, Severity, hide_bearer_tokens};

use crate::progress;
use crate::text::safe;
use crate::unit::Scene;

/// How many octets of a long line are shown on each side of a finding.
const CONTEXT: usize = 60;

/// Writes a line to standard error.
pub fn say(label: &str, message: &str) {
    write_to_stderr(&format!("{label}: {}\n", safe(message)));
}

/// A line for standard error that is said when its turn comes.
pub struct Notice {
    label: &'static str,
    message: String,
}

impl Notice {
    pub fn note(message: String) -> Self {
        Self { label: "note", message }
    }

    pub fn warning(message: String) -> Self {
        Self { label: "warning", message }
    }

    pub fn say(&self) {
        say(self.label, &self.message);
    }
}

/// Writes a finding to standard error.
pub fn tell(finding: &Finding, scene: &Scene<'_>) {
    write_to_stderr(&render_for_stderr(finding, scene));
}

pub fn render_for_stderr(finding: &Finding, scene: &Scene<'_>) -> String {
    let colour = anstream::AutoStream::choice(&io::stderr()) != anstream::ColorChoice::Never;
    render(finding, scene, colour)
}

/// Standard error is a view, so it shows no token. If it is closed, there is nobody to tell.
pub fn write_to_stderr(text: &str) {
    let _ = progress::suspend(|| io::stderr().write_all(&hide_bearer_tokens(text.as_bytes())));
}

pub fn render(finding: &Finding, scene: &Scene<'_>, colour: bool) -> String {
    let level = match finding.severity {
        Severity::Error => Level::ERROR,
        Severity::Warning => Level::WARNING,
        Severity::Note => Level::NOTE,
    };
    let message = scene.message(finding);
    let mut group =
        Group::with_title(level.primary_title(safe(&message)).id(finding.rule.as_str()));
    let position = scene.position(finding);
    let span = finding.span.clone().filter(|span| span.start <= scene.octets().len());
    // What was not read may hold a token in any encoding.
    let span = span.filter(|_| finding.rule != Rule::UnreadContent);
    let excerpt = span.clone().map(|span| {
        if position.is_some() { line(scene.octets(), span) } else { hex(scene.octets(), span) }
    });
    if let Some([before, marked, after]) = excerpt {
        let mark = AnnotationKind::Primary.span(before.len()..before.len() + marked.len());
        let offset =
            span.filter(|_| position.is_none()).map(|span| format!("offset {}", span.start));
        let snippet =
            Snippet::source(before + &marked + &after).line_start(position.map_or(1, |at| at.line));
        group = group.element(snippet.annotation(mark.label(offset)));
    }
    let place = finding.path.as_deref().map(|path| format!("at {}", safe(path)));
    let clause = finding.citation().map(|citation| format!("see {citation}"));
    let answer = finding.reject.map(|reject| {
        let text = reject
            .warning
            .and_then(|code| WarningCode(code).text())
            .map(|text| format!(", \"{text}\""));
        format!("a server answers {reject}{}", text.unwrap_or_default())
    });
    group = group.elements(
        [place, scene.context(), clause, answer]
            .into_iter()
            .flatten()
            .map(|note| Level::NOTE.message(note)),
    );
    let rendered = if colour { Renderer::styled() } else { Renderer::plain() }
        .term_width(400)
        .render(&[group]);
    // The renderer would count the column in the excerpt, which may start in mid-line.
    let (title, rest) = rendered.split_once('\n').unwrap_or((&rendered, ""));
    let margin = position.map_or(1, |at| at.line.to_string().len());
    format!("{title}\n{:margin$}--> {}\n{rest}\n\n", "", scene.place(finding))
}

/// What comes before `span` on its line, its own part of that line, and the rest.
fn line(octets: &[u8], span: Range<usize>) -> [String; 3] {
    let utf16 = Utf16::of(octets);
    let decode = |from: usize, to: usize| -> String {
        let piece = &octets[from.min(octets.len())..to.min(octets.len())];
        match (utf16, str::from_utf8(piece)) {
            (Some(order), _) => order.chars(piece).flatten().collect(),
            (None, Ok(text)) => text.into(),
            (None, Err(_)) => String::from_utf8_lossy(piece).into(),
        }
    };
    let (from, end) = (span.start.saturating_sub(CONTEXT), span.end.min(span.start + 2 * CONTEXT));
    let (before, marked, after) =
        (decode(from, span.start), decode(span.start, end), decode(end, end + CONTEXT));
    let before = match before.rsplit_once('\n') {
        Some((_, line)) => line.into(),
        None => {
            format!("{}{}", if from > 0 { "…" } else { "" }, before.trim_start_matches('\u{FEFF}'))
        }
    };
    let (marked, after) = match (marked.split_once(['\r', '\n']), after.split_once(['\r', '\n'])) {
        (Some((line, _)), _) => (line.into(), String::new()),
        (None, Some((line, _))) => (marked, line.into()),
        (None, None) => (marked, after + if end + CONTEXT < octets.len() { "…" } else { "" }),
    };
    [before, marked, after].map(|piece| safe(&piece.replace('\t', "    ")).into())
}

/// The same for octets that are not text.
fn hex(octets: &[u8], span: Range<usize>) -> [String; 3] {
    let show = |from: usize, to: usize| -> String {
        octets.iter().take(to).skip(from).map(|octet| format!("{octet:02x} ")).collect()
    };
    let end = span.end.min(span.start + 12);
    let marked = show(span.start, end).trim_end().to_owned();
    [
        show(span.start.saturating_sub(6), span.start),
        marked,
        format!(" {}", show(end, end + 6)).trim_end().into(),
    ]
}
