//! What a logger has done to the lines of a message, and undoing it.
//!
//! No logger is known by name. The escapes are told from how the start line ends. The prefix is
//! whatever stands before the first well-known header field, and other lines may differ from it in
//! their digits and spacing.

use memchr::{memchr, memmem};

use super::start_line::{LONGEST, StartLine, candidates, has_fields};
use crate::mime::FieldName;
use crate::support::escape::{self, Unescaped};
use crate::trace;

const ESC: u8 = 0x1B;

/// What opens like a start line turns out to be.
pub enum Opening {
    /// More must be read.
    Unknown,
    /// A log line that only quotes one.
    Mention,
    Plain,
    Dressed(Dress),
}

#[derive(Default)]
pub struct Dress {
    /// The octet that opens an escape.
    escape: Option<u8>,
    /// What stands before each line but the first; `None` if all is on the first.
    prefix: Option<Vec<u8>>,
    /// Whether control characters are shown as dots.
    dots: bool,
    /// Whether lines are filled up with spaces.
    padded: bool,
}

/// Tells what the start line that opens `octets` starts. One `at_line_start` needs no further sign.
pub fn opening(octets: &[u8], at_line_start: bool, more: bool) -> Opening {
    decide(octets, at_line_start, more).unwrap_or(Opening::Unknown)
}

fn decide(octets: &[u8], at_line_start: bool, more: bool) -> Option<Opening> {
    let first = line(octets, more)?;
    let count = |marks: [&str; 2]| {
        marks.iter().map(|mark| memmem::find_iter(first, mark).take(2).count()).sum::<usize>()
    };
    let (escape, line_ends) = match memchr::memchr3(b'\\', b'#', b'"', first) {
        None => (None, 0),
        Some(_) if count(["#012", "#015"]) > 0 && count(["\\n", "\\r"]) == 0 => {
            (Some(b'#'), memmem::find_iter(first, "#012").take(2).count())
        }
        Some(_) => (Some(b'\\'), count(["\\n", "\\u000"])),
    };
    let second = if line_ends > 1 { &[] } else { line(&octets[first.len()..], more)? };
    let dots = [first, second].iter().all(|line| line.trim_ascii_end().ends_with(b"."));
    let coloured = first.contains(&ESC) || second.starts_with(&[ESC]);
    let reads = StartLine::read(octets).is_some();
    let is_plain = if reads && line_ends < 2 && !dots && !coloured {
        has_fields(octets, more)
    } else {
        Some(false)
    };
    if is_plain == Some(true) {
        let mut head = octets.split_inclusive(|&octet| octet == b'\n').take(200);
        let mut blank = || head.find(|line| line.trim_ascii().is_empty() && line.ends_with(b"\n"));
        let padded = (is_padded(first) || is_padded(second))
            && blank().map_or((!more || octets.len() > LONGEST).then_some(false), |line| {
                Some(is_padded(line))
            })?;
        return Some(if padded {
            Opening::Dressed(Dress { padded, prefix: Some(Vec::new()), ..Dress::default() })
        } else {
            Opening::Plain
        });
    }
    let prefix = if line_ends > 1 { None } else { learn_prefix(&octets[first.len()..], more)? };
    if line_ends > 1
        || prefix
            .as_ref()
            .is_some_and(|prefix| !prefix.is_empty() || escape.is_some() || dots || coloured)
    {
        let mut dress = Dress { escape, prefix, dots, padded: false };
        let sample = dress.undress(octets, LONGEST, more);
        if StartLine::read(&sample.octets).is_some()
            && has_fields(&sample.octets, sample.is_starved)?
        {
            dress.padded =
                sample.octets.split_inclusive(|&octet| octet == b'\n').take(2).all(is_padded);
            return Some(Opening::Dressed(dress));
        }
    }
    is_plain.and(Some(if reads && at_line_start && line_ends < 2 {
        Opening::Plain
    } else {
        Opening::Mention
    }))
}

/// The first line with its end, or the start of a long one. `None` if it is not all there yet.
fn line(octets: &[u8], more: bool) -> Option<&[u8]> {
    let near = &octets[..octets.len().min(LONGEST)];
    memchr(b'\n', near)
        .map(|end| &near[..=end])
        .or((!more || near.len() == LONGEST).then_some(near))
}

fn is_padded(line: &[u8]) -> bool {
    matches!(line, [.., b' ', b'\n'] | [.., b' ' | b'\r', b'\r', b'\n'])
}

/// What stands before a well-known field on the next few lines, if anything does. `None` if more
/// must be read.
fn learn_prefix(mut octets: &[u8], more: bool) -> Option<Option<Vec<u8>>> {
    use FieldName::{CSeq, CallId, ContentType, From, MaxForwards, To, Via};
    for _ in 0..12 {
        let raw = line(octets, more)?;
        if raw.is_empty() || candidates(raw).next().is_some() {
            break;
        }
        let (mut text, mut at): (Vec<u8>, usize) = (Vec::new(), 0);
        while let Some(&octet) =
            raw.get(at..).and_then(|rest| without_colour(rest, &mut at).first())
        {
            text.push(octet);
            at += 1;
        }
        let start_of_name = |colon: usize| {
            let length = text[..colon]
                .iter()
                .rev()
                .take_while(|octet| octet.is_ascii_alphanumeric() || **octet == b'-')
                .count();
            let is_via = text[colon + 1..].trim_ascii_start().starts_with(b"SIP/");
            let known =
                FieldName::of(&text[colon - length..colon]).filter(|_| length > 1 || is_via)?;
            matches!(known, Via | CSeq | CallId | From | To | MaxForwards | ContentType)
                .then_some(colon - length)
        };
        if let Some(start) = memchr::memchr_iter(b':', &text).find_map(start_of_name) {
            return Some(Some(text[..start].to_vec()));
        }
        octets = &octets[raw.len()..];
    }
    Some(None)
}

/// `text` without the colour codes that open it, whose length is added to `at`.
fn without_colour<'t>(mut text: &'t [u8], at: &mut usize) -> &'t [u8] {
    while let Some((_, length)) = text.starts_with(&[ESC]).then(|| escape::read(text)).flatten() {
        (text, *at) = (&text[length..], *at + length);
    }
    text
}

/// Where the text of `line` starts, if it has `prefix`. If `loosely`, its words may be others.
fn after_prefix(prefix: &[u8], line: &[u8], loosely: bool) -> Option<usize> {
    let (marks, indent) = prefix.split_at(prefix.trim_ascii_end().len());
    let mut at = 0;
    let mut take = |most: usize, test: &dyn Fn(u8) -> bool| {
        let is_next = |_: &usize| {
            let fits =
                without_colour(&line[at..], &mut at).first().is_some_and(|&octet| test(octet));
            at += usize::from(fits);
            fits
        };
        (0..most).take_while(is_next).count()
    };
    let is_variable =
        |octet: u8| octet.is_ascii_digit() || (loosely && octet.is_ascii_alphabetic());
    let is_space = |octet: u8| matches!(octet, b' ' | b'\t');
    for run in
        marks.chunk_by(|&a, &b| is_variable(a) && is_variable(b)).filter(|run| !is_space(run[0]))
    {
        take(usize::MAX, &is_space);
        let taken = if is_variable(run[0]) {
            take(usize::MAX, &is_variable)
        } else {
            take(1, &|octet| octet == run[0])
        };
        if taken == 0 {
            return line.trim_ascii().is_empty().then_some(0);
        }
    }
    let is_indented = take(indent.len(), &is_space) == indent.len();
    (is_indented || line[at..].trim_ascii().is_empty()).then_some(at)
}

/// Text as it was before it was logged.
pub struct Undressed {
    pub octets: Vec<u8>,
    pub map: Map,
    /// Whether it stops only because no more was wanted.
    pub is_clipped: bool,
    /// Whether it stops only because no more has been read.
    pub is_starved: bool,
}

/// From offsets in undressed text to offsets in the log. It has a pair of them for each jump.
#[derive(Clone, Default)]
pub struct Map(Vec<(usize, usize)>);

impl Map {
    pub fn in_log(&self, offset: usize) -> usize {
        let jumps = &self.0[..self.0.partition_point(|&(from, _)| from <= offset)];
        jumps.last().map_or(offset, |(from, to)| to + offset - from)
    }

    fn jump(&mut self, from: usize, to: usize) {
        self.0.truncate(
            self.0.iter().rposition(|&(earlier, _)| earlier < from).map_or(0, |last| last + 1),
        );
        self.0.push((from, to));
    }
}

impl Dress {
    /// Undresses about `wanted` octets from the start line that opens `raw`, or as far as the lines
    /// go on alike.
    pub fn undress(&self, raw: &[u8], wanted: usize, more: bool) -> Undressed {
        /// How many lines in a row may be another program's.
        const INTERLEAVED: usize = 8;
        let mut text = Undressed {
            octets: Vec::new(),
            map: Map::default(),
            is_clipped: false,
            is_starved: false,
        };
        let (mut at, mut skipped, mut has_own_ends) = (0, 0, false);
        while let Some(prefix) = self.prefix.as_deref().or((at == 0).then_some(&[])) {
            // An escape is up to twelve octets for four.
            let near = &raw[at..raw.len().min(at + LONGEST + 12 * wanted)];
            let line = memchr(b'\n', near).map_or(near, |end| &near[..=end]);
            let is_partial = !line.ends_with(b"\n") && (more || at + line.len() < raw.len());
            if line.is_empty() || (is_partial && (self.escape.is_none() || line.len() < LONGEST)) {
                text.is_starved = more && at + line.len() == raw.len();
                text.is_clipped = is_partial && !text.is_starved;
                break;
            }
            let is_idle =
                |text: &[u8]| candidates(text).next().is_none() && trace::find(text).is_none();
            let Some(start) = (at == 0).then_some(0).or_else(|| after_prefix(prefix, line, false))
            else {
                if skipped == INTERLEAVED
                    || prefix.trim_ascii().is_empty()
                    || after_prefix(prefix, line, true).is_none()
                    || !is_idle(line)
                {
                    break;
                }
                (at, skipped) = (at + line.len(), skipped + 1);
                continue;
            };
            let line_start = text.octets.len();
            let end = if is_partial { line.len() - 16 } else { line.len() };
            let stop =
                self.unescape(&raw[..at + line.len()], at + start..at + end, wanted, &mut text);
            text.is_clipped = text.octets.len() >= wanted;
            text.is_starved = is_partial && !text.is_clipped && stop >= at + end;
            if text.is_clipped || is_partial {
                break;
            }
            has_own_ends |= at == 0 && self.escape.is_some() && text.octets.contains(&b'\n');
            if !has_own_ends {
                self.end_line(&mut text.octets, line_start);
                text.map.jump(text.octets.len(), at + line.len());
            }
            // What follows the string on a line of JSON must not be lost from sight.
            if !is_idle(&raw[stop..at + line.len()]) {
                text.map.jump(text.octets.len(), stop);
                break;
            }
            (at, skipped) = (at + line.len(), 0);
        }
        text
    }

    /// Appends the `span` of a line, up to its end or that of a JSON string. Returns where that is.
    fn unescape(
        &self,
        raw: &[u8],
        span: std::ops::Range<usize>,
        wanted: usize,
        text: &mut Undressed,
    ) -> usize {
        let mut at = span.start;
        text.map.jump(text.octets.len(), at);
        while at < span.end && text.octets.len() < wanted {
            let rest = &raw[at..];
            let ends_string = || {
                matches!(
                    rest[1..].trim_ascii_start(),
                    [] | [b'}' | b']', ..] | [b',', b'"', ..] | [b',', b' ', b'"', ..]
                )
            };
            let escape = match rest {
                [b'\n'] => break,
                [b'\r', b'\n'] if self.escape.is_some() => break,
                [b'"', ..] if self.escape == Some(b'\\') && ends_string() => break,
                [lead, ..] if *lead == ESC || Some(*lead) == self.escape => escape::read(rest),
                _ => None,
            };
            let (meaning, length) = escape.unwrap_or((Unescaped::Octet(rest[0]), 1));
            meaning.append_to(&mut text.octets);
            at += length;
            if length > 1 {
                text.map.jump(text.octets.len(), at);
            }
        }
        at
    }

    /// Ends the line that starts at `start` of `out`.
    fn end_line(&self, out: &mut Vec<u8>, start: usize) {
        let mut has_return = out[start..].ends_with(b"\r");
        let is_filler = |octet: &u8| *octet == b'\r' || (self.padded && *octet == b' ');
        out.truncate(
            out.len() - out[start..].iter().rev().take_while(|octet| is_filler(octet)).count(),
        );
        if self.dots {
            has_return = out[start..].ends_with(b".");
            out.truncate(out.len() - usize::from(has_return));
            let indent = out[start..].iter().take_while(|&&octet| octet == b'.').count();
            if out.get(start + indent) == Some(&b'<') {
                out[start..start + indent].fill(b'\t');
            }
        }
        out.extend_from_slice(if has_return { b"\r\n" } else { b"\n" });
    }
}
