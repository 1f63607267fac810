//! Reading what the caller expects by comparing rather than scanning. Like the fast tokenizer, this
//! only ever accepts.

use std::ops::Range;

use super::cursor::Cursor;
use super::node::Tag;
use super::plain::{Usual, in_text, name_end, skip_space};
use crate::support::scan::{same, span};

/// An element as it was written, but for one text. Where the same octets come again under the same
/// bindings they mean the same, and need only be compared.
pub struct Stencil<'a> {
    before: &'a str,
    after: &'a str,
    bindings: usize,
    levels: usize,
}

impl<'a> Cursor<'a> {
    /// Reads the end of `tag` if only blank space comes before it.
    #[inline(always)]
    pub fn expect_end(&mut self, tag: &Tag<'a>) -> bool {
        if tag.empty {
            self.close(tag);
        }
        tag.empty || self.plain_end(tag, skip_space(self.plain, self.at)).is_some()
    }

    /// Reads the next start tag in `parent` if it is `local` with just these `attributes`.
    /// The prefix must be the parent's, or none if it declares its namespace.
    #[inline(always)]
    pub fn expect<const N: usize>(
        &mut self,
        parent: &Tag<'a>,
        local: &str,
        attributes: [Usual; N],
    ) -> Option<Tag<'a>> {
        let start = skip_space(self.plain, self.at);
        let declares = attributes.first().is_some_and(|(name, _)| *name == "xmlns");
        let local_start = if declares { start + 1 } else { self.after_prefix(parent, start + 1)? };
        let name_end = local_start + local.len();
        if parent.empty
            || N > self.max_attributes
            || !same(self.plain.get(local_start..name_end)?, local.as_bytes())
            || self.plain.get(start) != Some(&b'<')
        {
            return None;
        }
        let (mut found, mut at) = ([None; N], name_end);
        for index in 0..N {
            let (attribute, end) = self.plain_usual(at, attributes[index])?;
            (found[index], at) = (Some(attribute), end);
        }
        let empty = self.plain.get(at) == Some(&b'/');
        let content = Some(at + usize::from(empty) + 1)
            .filter(|&end| self.plain.get(end - 1) == Some(&b'>'))?;
        let (name, local, ns) = self.kin_name(parent, start + 1, local_start, name_end)?;
        let outer = self.scope.bindings().len();
        self.attributes.clear();
        for (index, attribute) in found.iter().enumerate() {
            match attribute {
                Some(binding) if declares && index == 0 => self.declare("", binding, outer),
                Some(attribute) => self.attributes.push(*attribute),
                None => {}
            }
        }
        let ns = if declares { self.scope.default } else { ns };
        let tag = Tag { name, local, ns, empty, start, content, outer };
        self.enter(&tag).then_some(tag)
    }

    /// Reads the next element in `parent` if it is `local` with the parent's prefix, no attribute and
    /// one word of ASCII. Returns that text, and where the whole element is.
    #[inline(always)]
    pub fn expect_leaf(
        &mut self,
        parent: &Tag<'a>,
        local: &str,
    ) -> Option<(&'a str, Range<usize>)> {
        let start = skip_space(self.plain, self.at);
        let local_start = self.after_prefix(parent, start + 1)?;
        let from = local_start + local.len() + 1;
        let [b'<', name @ .., b'>'] = self.plain.get(start..from)? else { return None };
        let to = span(self.plain, from, |octet| {
            (octet as i8 > b'&' as i8) & (octet != b'<') & (octet != b']')
        });
        let end = to + name.len() + "</>".len();
        let [b'<', b'/', again @ .., b'>'] = self.plain.get(to..end)? else { return None };
        let fits =
            same(name.get(name.len() - local.len()..)?, local.as_bytes()) && same(again, name);
        let text = self.piece(from, to).filter(|_| fits && !parent.empty && self.has_room(1))?;
        self.at = end;
        Some((text, start..end))
    }

    /// Reads the root's start tag if it is `local`, with or without a prefix, and does no more than
    /// declare that it is in the namespace `uri`.
    #[inline(always)]
    pub fn expect_root(&mut self, local: &str, uri: &'static str) -> Option<Tag<'a>> {
        self.expect(&Tag::TOP, local, [("xmlns", uri)])
            .or_else(|| self.expect_prefixed_root(local, uri))
    }

    #[inline(always)]
    fn expect_prefixed_root(&mut self, local: &str, uri: &'static str) -> Option<Tag<'a>> {
        let start = skip_space(self.plain, self.at);
        let colon = name_end(self.plain, start + 1).filter(|_| self.plain[start] == b'<')?;
        let (prefix, name_end) = (self.piece(start + 1, colon)?, colon + 1 + local.len());
        let rest = self.plain[colon..]
            .strip_prefix(b":")?
            .strip_prefix(local.as_bytes())?
            .strip_prefix(b" xmlns:")?;
        let equals = Some(self.plain.len() - rest.len() + prefix.len())
            .filter(|_| rest.starts_with(prefix.as_bytes()))?;
        let content = equals + uri.len() + "=''>".len();
        let [b'=', open @ (b'"' | b'\''), raw @ .., close, b'>'] =
            self.plain.get(equals..content)?
        else {
            return None;
        };
        if open != close || raw != uri.as_bytes() || self.max_attributes == 0 {
            return None;
        }
        let (name, local) = (self.piece(start + 1, name_end)?, self.piece(colon + 1, name_end)?);
        self.scope.bind(prefix, self.piece(equals + 2, content - 2)?, uri).ok()?;
        let tag = Tag {
            name,
            local,
            ns: self.scope.bindings()[0].ns,
            empty: false,
            start,
            content,
            outer: 0,
        };
        self.enter(&tag).then_some(tag)
    }

    /// Reads an element in `parent` that is the twin of the one that `stencil` was taken from, and
    /// returns the one text in which it may differ, if that `fits`.
    #[inline]
    pub fn expect_twin(
        &mut self,
        parent: &Tag<'a>,
        stencil: &Stencil<'a>,
        fits: impl FnOnce(&str) -> bool,
    ) -> Option<&'a str> {
        let in_place = !parent.empty
            && stencil.bindings == self.scope.identity()
            && self.has_room(stencil.levels);
        let start = Some(skip_space(self.plain, self.at)).filter(|_| in_place)?;
        let from = start + stencil.before.len();
        self.plain.get(start..from).filter(|found| *found == stencil.before.as_bytes())?;
        let to = span(self.plain, from, in_text);
        self.plain
            .get(to..to + stencil.after.len())
            .filter(|found| *found == stencil.after.as_bytes())?;
        self.piece(from, to)
            .filter(|text| fits(text))
            .inspect(|_| self.at = to + stencil.after.len())
    }

    /// A stencil of the element `tag`, which has just ended and is `levels` deep, around the one
    /// `text` in it.
    pub fn stencil(&self, tag: &Tag<'a>, text: &str, levels: usize) -> Option<Stencil<'a>> {
        let hole = self.span_of(text);
        let (before, after) =
            (self.text.get(tag.start..hole.start)?, self.text.get(hole.end..self.at)?);
        // Not so if the text was in a CDATA section, or had a comment beside it.
        let is_all =
            memchr::memchr2(b'!', b'?', before.as_bytes()).is_none() && after.starts_with("</");
        is_all.then_some(Stencil { before, after, bindings: self.scope.identity(), levels })
    }
}
