//! A fast tokenizer for plain XML: ASCII names, ordinary attributes, text with references.
//!
//! It only ever accepts. On anything else, a fault included, it returns `None` with the cursor as it
//! was, and quick-xml reads that token instead. So the two cannot disagree on an error.

use std::borrow::Cow;

use super::cursor::{Attribute, Cursor, Node, Tag};
use super::escape::{attribute_value, resolve};
use super::scope::Ns;

const NAME_START: u8 = 1;
const NAME: u8 = 2;
const SPACE: u8 = 4;
/// Stands for itself in text. `]` may start `]]>`, which is forbidden.
const IN_TEXT: u8 = 8;
/// Stands for itself in an attribute value of either quote.
const IN_VALUE: u8 = 16;

static CLASSES: [u8; 256] = {
    let mut classes = [0; 256];
    let mut index = 0;
    while index < classes.len() {
        classes[index] = match index as u8 {
            b'a'..=b'z' | b'A'..=b'Z' | b'_' => NAME_START | NAME | IN_TEXT | IN_VALUE,
            b'0'..=b'9' | b'-' | b'.' => NAME | IN_TEXT | IN_VALUE,
            b' ' => SPACE | IN_TEXT | IN_VALUE,
            b'\t' | b'\n' => SPACE | IN_TEXT,
            b'\r' => SPACE,
            b'"' | b'\'' => IN_TEXT,
            b']' => IN_VALUE,
            b'<' | b'&' => 0,
            _ => IN_TEXT | IN_VALUE,
        };
        index += 1;
    }
    classes
};

#[inline(always)]
fn is(octet: u8, class: u8) -> bool {
    CLASSES[usize::from(octet)] & class != 0
}

/// The offset of the first octet from `at` on that is not of `class`.
#[inline(always)]
fn span(octets: &[u8], mut at: usize, class: u8) -> usize {
    // One bounds check for eight octets.
    while let Some(chunk) = octets.get(at..at + 8) {
        if let Some(length) = chunk.iter().position(|&octet| !is(octet, class)) {
            return at + length;
        }
        at += 8;
    }
    while octets.get(at).is_some_and(|&octet| is(octet, class)) {
        at += 1;
    }
    at
}

/// The same for text and values, which are long enough to be worth a word at a time. A word is
/// passed over if it has none of `stops` and nothing below a space.
#[inline(always)]
fn long_span<const N: usize>(octets: &[u8], mut at: usize, class: u8, stops: [u8; N]) -> usize {
    const ONES: u64 = u64::MAX / 255;
    while let Some(chunk) = octets.get(at..).and_then(<[u8]>::first_chunk::<8>) {
        let word = u64::from_le_bytes(*chunk);
        let below = |word: u64, limit: u8| word.wrapping_sub(ONES * u64::from(limit));
        let found = stops.iter().fold(below(word, b' '), |found, &stop| found | below(word ^ (ONES * u64::from(stop)), 1));
        // Only the lowest mark is exact, and only in an octet that is ASCII.
        let marks = found & !word & (ONES * 0x80);
        at += marks.trailing_zeros() as usize / 8;
        if marks != 0 {
            if !is(octets[at], class) {
                return at;
            }
            at += 1;
        }
    }
    span(octets, at, class)
}

impl<'a> Cursor<'a> {
    /// The next tag in `parent`, if only blank space comes before it.
    #[inline(always)]
    pub(super) fn plain_tag(&mut self, parent: &Tag<'a>) -> Option<Node<'a>> {
        let at = span(self.plain, self.at, SPACE);
        match self.plain.get(at..at + 2)? {
            b"</" => self.plain_end(parent, at).map(|()| Node::End),
            [b'<', _] => self.plain_start(at),
            _ => None,
        }
    }

    /// Whether only blank space is left.
    #[inline]
    pub(super) fn plain_finish(&self) -> bool {
        span(self.plain, self.at, SPACE) == self.text.len()
    }

    /// Reads the end tag of `tag` at offset `at`.
    #[inline(always)]
    fn plain_end(&mut self, tag: &Tag<'a>, at: usize) -> Option<()> {
        let end = at + tag.name.len() + "</>".len();
        let [b'<', b'/', name @ .., b'>'] = self.plain.get(at..end)? else { return None };
        (same(name, tag.name.as_bytes()) && !name.is_empty()).then(|| {
            self.at = end;
            self.close(tag);
        })
    }

    /// The name at offset `at`, its local part, and the offset after it.
    #[inline(always)]
    fn plain_name(&self, at: usize) -> Option<(&'a str, &'a str, usize)> {
        let part = |at: usize| is(*self.plain.get(at)?, NAME_START).then(|| span(self.plain, at + 1, NAME));
        let end = part(at)?;
        if self.plain.get(end) != Some(&b':') {
            let name = self.text.get(at..end)?;
            return Some((name, name, end));
        }
        let (local, end) = (end + 1, part(end + 1)?);
        Some((self.text.get(at..end)?, self.text.get(local..end)?, end))
    }

    #[inline(always)]
    fn plain_start(&mut self, start: usize) -> Option<Node<'a>> {
        let (name, local, at) = self.plain_name(start + 1)?;
        let outer = self.scope.bindings().len();
        self.attributes.clear();
        let (empty, content) = if self.plain.get(at) == Some(&b'>') { (false, at + 1) } else { self.plain_rest(at, outer)? };
        Some(self.open(Tag { name, local, ns: Ns::NONE, empty, start, content, outer }))
    }

    /// Reads a start tag on from its name. Returns whether it is empty, and the offset after it.
    fn plain_rest(&mut self, at: usize, outer: usize) -> Option<(bool, usize)> {
        let before = self.at;
        let end = self.plain_attributes(at, outer).filter(|_| self.fault.is_none());
        if end.is_none() {
            self.scope.truncate(outer);
            (self.at, self.fault) = (before, None);
        }
        end
    }

    #[inline(always)]
    fn plain_attributes(&mut self, mut at: usize, outer: usize) -> Option<(bool, usize)> {
        let mut room = self.max_attributes;
        loop {
            let spaced = if self.plain.get(at) == Some(&b'>') { at } else { span(self.plain, at, SPACE) };
            match self.plain.get(spaced..)? {
                [b'>', ..] => return Some((false, spaced + 1)),
                [b'/', b'>', ..] => return Some((true, spaced + 2)),
                _ if spaced == at => return None,
                _ => room = room.checked_sub(1)?,
            }
            let (name, local, equals) = self.plain_name(spaced)?;
            let &[b'=', quote @ (b'"' | b'\'')] = self.plain.get(equals..equals + 2)? else { return None };
            let (mut end, mut escaped) = (long_span(self.plain, equals + 2, IN_VALUE, *b"\"'<&"), false);
            if self.plain.get(end) != Some(&quote) {
                end += memchr::memchr(quote, self.plain.get(end..)?)?;
                escaped = matches!(attribute_value(self.text.get(equals + 2..end)?)?, Cow::Owned(_));
            }
            self.add_attribute(Attribute { name, local, raw: self.text.get(equals + 2..end)?, ns: Ns::NONE, escaped }, outer);
            at = end + 1;
        }
    }

    /// Reads to the end of `tag` if it holds nothing but text.
    #[inline(always)]
    pub(super) fn plain_text(&mut self, tag: &Tag<'a>) -> Option<Cow<'a, str>> {
        let end = long_span(self.plain, self.at, IN_TEXT, *b"<&]");
        let text = self.text.get(self.at..end)?;
        if self.plain.get(end)? != &b'<' {
            return self.plain_escaped_text(tag, end).map(Cow::Owned);
        }
        self.plain_end(tag, end).map(|()| text.into())
    }

    fn plain_escaped_text(&mut self, tag: &Tag<'a>, mut at: usize) -> Option<String> {
        let end = at + memchr::memchr(b'<', &self.plain[at..])?;
        let mut text = String::with_capacity(end - self.at);
        text.push_str(&self.text[self.at..at]);
        while at < end {
            let (c, length) = match self.plain[at..end] {
                [b'&', ..] => self.text[at + 1..end].split_once(';').and_then(|(name, _)| Some((resolve(name)?, name.len() + 2)))?,
                [b'\r', b'\n', ..] => ('\n', 2),
                _ => return None,
            };
            let next = span(self.plain, at + length, IN_TEXT);
            text.push(c);
            text.push_str(&self.text[at + length..next]);
            at = next;
        }
        self.plain_end(tag, end).map(|()| text)
    }
}

/// Compares names of equal length. Most fit two overlapping words, which saves a call.
#[inline(always)]
fn same(a: &[u8], b: &[u8]) -> bool {
    #[inline(always)]
    fn ends<const N: usize>(a: &[u8], b: &[u8]) -> bool {
        a.first_chunk::<N>() == b.first_chunk::<N>() && a.last_chunk::<N>() == b.last_chunk::<N>()
    }
    match b.len() {
        8..=16 => ends::<8>(a, b),
        17..=32 => ends::<16>(a, b),
        _ => a == b,
    }
}
