//! A fast tokenizer for plain XML: ASCII names, ordinary attributes, text with references.
//!
//! It only ever accepts. On anything else, a fault included, it returns `None` with the cursor as
//! it was, and quick-xml reads that token instead. So the two cannot disagree on an error.

use std::borrow::Cow;

use super::chars::find_illegal;
use super::cursor::Cursor;
use super::escape::{attribute_value, resolve};
use super::node::{Attribute, Node, Tag};
use super::scope::Ns;
use crate::support::scan::{is_alphanumeric, same, span};

#[inline(always)]
fn in_name(octet: u8) -> bool {
    is_alphanumeric(octet) | (octet.wrapping_sub(b'-') < 2) | (octet == b'_')
}

/// Whether it stands for itself and is legal. 0xEF may start U+FFFE or U+FFFF, which are not.
#[inline(always)]
fn is_literal(octet: u8) -> bool {
    (octet >= b' ') & (octet != b'<') & (octet != b'&') & (octet != 0xEF)
}

/// `]` may start `]]>`, which is forbidden.
#[inline(always)]
pub(super) fn in_text(octet: u8) -> bool {
    (is_literal(octet) & (octet != b']')) | (octet.wrapping_sub(b'\t') < 2)
}

/// The offset of the first octet from `at` on that is not blank. A line end and an indent of up to
/// eight spaces take no loop.
#[inline(always)]
pub(super) fn skip_space(octets: &[u8], at: usize) -> usize {
    if let Some(next) = octets.get(at..).and_then(<[u8]>::first_chunk::<11>) {
        let (line_end, indent) = match next {
            [b'<', ..] => return at,
            [b'\n', indent @ .., _, _] => (1, indent),
            [b'\r', b'\n', indent @ .., _] => (2, indent),
            _ => return skip_any_space(octets, at),
        };
        let others = u64::from_le_bytes(*indent) ^ u64::from_le_bytes([b' '; 8]);
        let length = line_end + others.trailing_zeros() as usize / 8;
        if next[length] == b'<' {
            return at + length;
        }
    }
    skip_any_space(octets, at)
}

#[inline(never)]
fn skip_any_space(octets: &[u8], at: usize) -> usize {
    span(octets, at, |octet| (octet == b' ') | (octet.wrapping_sub(b'\t') < 2) | (octet == b'\r'))
}

/// An attribute that the caller expects, as a name without a prefix and a literal value.
pub type Usual = (&'static str, &'static str);

impl<'a> Cursor<'a> {
    /// The next tag in `parent`, if only blank space comes before it.
    #[inline]
    pub(super) fn plain_tag(&mut self, parent: &Tag<'a>) -> Option<Node<'a>> {
        let at = skip_space(self.plain, self.at);
        match (self.plain.get(at)?, self.plain.get(at + 1)?) {
            (b'<', b'/') => self.plain_end(parent, at).map(|()| Node::End),
            (b'<', _) => match self.plain_kin(parent, at, []) {
                None if self.fault.is_none() => self.plain_start(at),
                tag => tag.map(Node::Child),
            },
            _ => None,
        }
    }

    /// Reads the next start tag in `parent` if it is of the commonest kind, and has no attribute or one
    /// of the `usual`.
    // Unoptimised, its locals would take more stack at each level than the deepest body leaves.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn usual_child<const N: usize>(
        &mut self,
        parent: &Tag<'a>,
        usual: [Usual; N],
    ) -> Option<Tag<'a>> {
        let at = skip_space(self.plain, self.at);
        match self.plain.get(at..)? {
            [b'<', b'A'..=b'z', ..] if !parent.empty => self.plain_kin(parent, at, usual),
            _ => None,
        }
    }

    /// The `usual` attribute, if it is at offset `at` after one space, and the offset after it.
    #[inline(always)]
    pub(super) fn plain_usual(
        &self,
        at: usize,
        (name, value): Usual,
    ) -> Option<(Attribute<'a>, usize)> {
        let (equals, end) = (at + 1 + name.len(), at + name.len() + value.len() + " =''".len());
        let (head, quoted) = self.plain.get(at..end)?.split_at(name.len() + 1);
        let ([b' ', found @ ..], [b'=', open @ (b'"' | b'\''), raw @ .., close]) = (head, quoted)
        else {
            return None;
        };
        if open != close || found != name.as_bytes() || raw != value.as_bytes() {
            return None;
        }
        let (name, raw) = (self.piece(at + 1, equals)?, self.piece(equals + 2, end - 1)?);
        Some((Attribute { name, local: name, raw, ns: Ns::NONE, escaped: false }, end))
    }

    /// As `get` on the text, in a form that is always inlined.
    #[inline(always)]
    pub(super) fn piece(&self, start: usize, end: usize) -> Option<&'a str> {
        Some(self.text.split_at_checked(end)?.0.split_at_checked(start)?.1)
    }

    /// Whether a start tag opens after any blank space.
    pub(super) fn plain_child_is_next(&self) -> bool {
        matches!(self.plain.get(skip_space(self.plain, self.at)..), Some([b'<', b'A'..=b'z', ..]))
    }

    /// Whether only blank space is left.
    #[inline]
    pub(super) fn plain_finish(&self) -> bool {
        skip_space(self.plain, self.at) == self.text.len()
    }

    /// Reads the end tag of `tag` at offset `at`.
    #[inline(always)]
    pub(super) fn plain_end(&mut self, tag: &Tag<'a>, at: usize) -> Option<()> {
        let end = at + tag.name.len() + "</>".len();
        let [b'<', b'/', name @ .., b'>'] = self.plain.get(at..end)? else { return None };
        if !same(name, tag.name.as_bytes()) || name.is_empty() {
            return None;
        }
        self.at = end;
        self.close(tag);
        Some(())
    }

    /// The name at offset `at`, its local part, and the offset after it.
    #[inline(always)]
    fn plain_name(&self, at: usize) -> Option<(&'a str, &'a str, usize)> {
        let end = name_end(self.plain, at)?;
        if self.plain.get(end) != Some(&b':') {
            let name = self.piece(at, end)?;
            return Some((name, name, end));
        }
        let (local, end) = (end + 1, name_end(self.plain, end + 1)?);
        Some((self.text.get(at..end)?, self.text.get(local..end)?, end))
    }

    /// The commonest start tag: its name is of letters and hyphens. It has its parent's prefix and declares
    /// nothing, so it needs no lookup.
    #[inline(always)]
    fn plain_kin<const N: usize>(
        &mut self,
        parent: &Tag<'a>,
        start: usize,
        usual: [Usual; N],
    ) -> Option<Tag<'a>> {
        let local_start = self.after_prefix(parent, start + 1)?;
        let end = word_end(self.plain, local_start, |octet| {
            ((octet | 0x20).wrapping_sub(b'a') < 26) | (octet == b'-')
        })?;
        let (name, local, ns) = self.kin_name(parent, start + 1, local_start, end)?;
        self.attributes.clear();
        let mut close = end;
        if self.plain.get(end) != Some(&b'>') {
            let (attribute, after) = self.plain_any_usual(end, usual)?;
            self.attributes.push(attribute);
            close = after;
        }
        let outer = self.scope.bindings().len();
        let tag = Tag { name, local, ns, empty: false, start, content: close + 1, outer };
        self.enter(&tag).then_some(tag)
    }

    /// The offset after the prefix of `parent`, if that is at offset `at` too.
    #[inline(always)]
    pub(super) fn after_prefix(&self, parent: &Tag<'a>, at: usize) -> Option<usize> {
        let length = parent.name.len() - parent.local.len();
        let is_there = || self.plain.get(at..at + length).zip(parent.name.as_bytes().get(..length));
        (length == 0 || is_there().is_some_and(|(found, prefix)| same_prefix(found, prefix)))
            .then_some(at + length)
    }

    /// The name from `start` to `end` that has the prefix of `parent`, its local part, and its
    /// namespace.
    #[inline(always)]
    pub(super) fn kin_name(
        &self,
        parent: &Tag<'a>,
        start: usize,
        local: usize,
        end: usize,
    ) -> Option<(&'a str, &'a str, Ns)> {
        let name = self.piece(start, end)?;
        Some(match local - start {
            0 => (name, name, self.scope.default),
            length => (name, name.split_at_checked(length)?.1, parent.ns),
        })
    }

    /// The one of the `usual` attributes that is at offset `at` and ends its tag, and the offset
    /// after it.
    #[inline(always)]
    fn plain_any_usual<const N: usize>(
        &self,
        at: usize,
        usual: [Usual; N],
    ) -> Option<(Attribute<'a>, usize)> {
        for usual in usual {
            if let Some((attribute, end)) = self.plain_usual(at, usual)
                && self.plain.get(end) == Some(&b'>')
                && self.max_attributes > 0
            {
                return Some((attribute, end));
            }
        }
        None
    }

    #[inline(never)]
    fn plain_start(&mut self, start: usize) -> Option<Node<'a>> {
        let (name, local, at) = self.plain_name(start + 1)?;
        let (outer, before) = (self.scope.bindings().len(), self.at);
        self.attributes.clear();
        let Some((empty, content)) =
            self.plain_attributes(at, outer).filter(|_| self.fault.is_none())
        else {
            self.scope.truncate(outer);
            (self.at, self.fault) = (before, None);
            return None;
        };
        Some(self.open(Tag { name, local, ns: Ns::NONE, empty, start, content, outer }))
    }

    /// Reads a start tag on from its name. Returns whether it is empty, and the offset after it.
    #[inline(always)]
    fn plain_attributes(&mut self, mut at: usize, outer: usize) -> Option<(bool, usize)> {
        let mut room = self.max_attributes;
        loop {
            let spaced = match self.plain.get(at..)? {
                [b'>' | b'/', ..] => at,
                [b' ', b'!'..=b'z', ..] => at + 1,
                _ => skip_space(self.plain, at),
            };
            match self.plain.get(spaced..)? {
                [b'>', ..] => return Some((false, spaced + 1)),
                [b'/', b'>', ..] => return Some((true, spaced + 2)),
                _ if spaced == at => return None,
                _ => room = room.checked_sub(1)?,
            }
            let (name, local, equals) = self.plain_name(spaced)?;
            let &[b'=', quote @ (b'"' | b'\'')] = self.plain.get(equals..equals + 2)? else {
                return None;
            };
            let mut end =
                span(self.plain, equals + 2, |octet| is_literal(octet) & (octet != quote));
            let escaped = self.plain.get(end) != Some(&quote)
                && self.plain_escaped_value(equals + 2, quote, &mut end)?;
            self.add_attribute(
                Attribute {
                    name,
                    local,
                    raw: self.text.get(equals + 2..end)?,
                    ns: Ns::NONE,
                    escaped,
                },
                outer,
            );
            at = end + 1;
        }
    }

    /// Finds the `end` of a value that is not all literal. Returns whether it reads other than
    /// written.
    #[cold]
    fn plain_escaped_value(&self, start: usize, quote: u8, end: &mut usize) -> Option<bool> {
        *end += memchr::memchr(quote, self.plain.get(*end..)?)?;
        let raw = self.text.get(start..*end).filter(|raw| find_illegal(raw).is_none())?;
        Some(matches!(attribute_value(raw)?, Cow::Owned(_)))
    }

    /// Reads to the end of `tag` if it holds nothing but text.
    #[inline(always)]
    pub(super) fn plain_text(&mut self, tag: &Tag<'a>) -> Option<Cow<'a, str>> {
        let end = span(self.plain, self.at, in_text);
        let text = self.piece(self.at, end)?;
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
                [b'&', ..] => {
                    let length = self.plain[at..end].iter().position(|&octet| octet == b';')?;
                    (resolve(&self.text[at + 1..at + length])?, length + 1)
                }
                [b'\r', b'\n', ..] => ('\n', 2),
                _ => return None,
            };
            let next = span(self.plain, at + length, in_text);
            text.push(c);
            text.push_str(&self.text[at + length..next]);
            at = next;
        }
        self.plain_end(tag, end).map(|()| text)
    }
}

/// Where the name without a colon that starts at offset `at` ends.
#[inline(always)]
pub(super) fn name_end(octets: &[u8], at: usize) -> Option<usize> {
    word_end(octets, at, in_name)
}

/// The same, but it ends at the first octet that fails `test`, which only those of a name may pass.
#[inline(always)]
fn word_end(octets: &[u8], at: usize, test: impl Fn(u8) -> bool + Copy) -> Option<usize> {
    // Of the octets of a name, only those that may start it are above the digits.
    (*octets.get(at)? > b'9').then_some(span(octets, at, test)).filter(|&end| end > at)
}

/// Compares prefixes, each with its colon. They are too short for a call to pay.
#[inline(always)]
fn same_prefix(a: &[u8], b: &[u8]) -> bool {
    match (a, b) {
        ([a, b':'], [b, _]) => a == b,
        _ => same(a, b),
    }
}
