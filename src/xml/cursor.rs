//! A walk over a document's elements, checked for well-formedness as it goes.
//!
//! Callers descend recursively, so the open elements live on their stack and the walk allocates
//! nothing. The first fault is kept and ends the walk: from then on every element seems to end.

use std::borrow::Cow;
use std::ops::Range;

use smallvec::SmallVec;

use super::chars::is_blank;
use super::node::{Attribute, Node, Tag};
use super::scope::{BindError, Namespace, Ns, Scope};
use crate::finding::{Finding, Rule, clip};
use crate::limits::Limits;

pub struct Cursor<'a> {
    pub text: &'a str,
    /// What the fast tokenizer sees: the text, or nothing if it is not to be used.
    pub(super) plain: &'a [u8],
    /// The offset of what is read next.
    pub at: usize,
    pub scope: Scope<'a>,
    /// Those of the last start tag.
    pub attributes: SmallVec<[Attribute<'a>; 4]>,
    pub fault: Option<Box<Finding>>,
    depth: usize,
    max_depth: usize,
    pub(super) max_attributes: usize,
}

impl<'a> Cursor<'a> {
    /// A cursor at offset `at` of `text`.
    #[inline]
    pub fn new(text: &'a str, at: usize, known: &'static [Namespace], limits: &Limits) -> Self {
        Self {
            text,
            plain: text.as_bytes(),
            at,
            scope: Scope::new(known),
            attributes: SmallVec::new(),
            fault: None,
            depth: 0,
            max_depth: limits.depth.min(Limits::MAX_DEPTH),
            max_attributes: limits.attributes,
        }
    }

    /// Takes every token from quick-xml if `thorough`.
    #[inline]
    pub fn thorough_if(mut self, thorough: bool) -> Self {
        if thorough {
            self.plain = &[];
        }
        self
    }

    #[inline(always)]
    pub fn is_thorough(&self) -> bool {
        self.plain.is_empty()
    }

    /// A cursor that reads `content`, under [`Tag::TOP`], as if it stood where this one does.
    #[cfg(feature = "crypto")]
    pub fn fragment<'b>(&self, content: &'b str) -> Cursor<'b>
    where
        'a: 'b,
    {
        Cursor {
            text: content,
            plain: content.as_bytes(),
            at: 0,
            scope: self.scope.shortened(),
            attributes: SmallVec::new(),
            fault: None,
            ..*self
        }
    }

    /// Reads up to the root element.
    #[inline]
    pub fn root(&mut self) -> Option<Tag<'a>> {
        if let Some(Node::Child(root)) = self.plain_tag(&Tag::TOP) {
            return Some(root);
        }
        let root = self.top_level();
        if root.is_none() {
            self.malformed(self.at..self.at, "there is no root element".into());
        }
        root
    }

    /// Reads what follows the root element, and returns the walk's fault if it had one.
    #[inline]
    pub fn finish(&mut self) -> Result<(), Box<Finding>> {
        if !self.plain_finish()
            && let Some(second) = self.top_level()
        {
            self.malformed(second.span(), "a second root element follows the first".into());
        }
        self.fault.take().map_or(Ok(()), Err)
    }

    /// The next thing in `parent`.
    #[inline]
    pub fn next(&mut self, parent: &Tag<'a>) -> Node<'a> {
        if parent.empty { self.close(parent) } else { self.general_node(parent) }
    }

    /// The next thing in `parent` that is not blank space.
    pub fn next_significant(&mut self, parent: &Tag<'a>) -> Node<'a> {
        if parent.empty {
            return self.close(parent);
        }
        match self.plain_tag(parent) {
            Some(node) => node,
            None => self.general_significant(parent),
        }
    }

    #[cold]
    fn general_significant(&mut self, parent: &Tag<'a>) -> Node<'a> {
        match self.next(parent) {
            Node::Text(text) if is_blank(&text) => self.next(parent),
            node => node,
        }
    }

    /// The next child element of `parent`, passing over text.
    pub fn next_child(&mut self, parent: &Tag<'a>) -> Option<Tag<'a>> {
        loop {
            match self.next_significant(parent) {
                Node::Child(child) => return Some(child),
                Node::Text(_) => {}
                Node::End => return None,
            }
        }
    }

    /// Reads to the end of `tag`.
    pub fn skip(&mut self, tag: &Tag<'a>) {
        let is_leaf = !tag.empty && self.plain_text(tag).is_some();
        while !is_leaf && let Some(child) = self.next_child(tag) {
            self.skip(&child);
        }
    }

    /// Reads to the end of `tag` and returns its text. If it holds an element, reads nothing.
    #[inline(always)]
    pub fn text_only(&mut self, tag: &Tag<'a>) -> Option<Cow<'a, str>> {
        if !tag.empty
            && let Some(text) = self.plain_text(tag)
        {
            return Some(text);
        }
        self.general_text_only(tag)
    }

    #[cold]
    fn general_text_only(&mut self, tag: &Tag<'a>) -> Option<Cow<'a, str>> {
        if !tag.empty && self.plain_child_is_next() {
            return None;
        }
        let start = self.at;
        let (text, after) = match self.next(tag) {
            Node::Text(text) => (text, self.next(tag)),
            node => (Cow::Borrowed(""), node),
        };
        let Node::Child(child) = after else { return Some(text) };
        self.close(&child);
        self.at = start;
        None
    }

    /// Reads to the end of `tag`, and returns its text unless it holds an element.
    #[inline(always)]
    pub fn leaf(&mut self, tag: &Tag<'a>) -> Option<Cow<'a, str>> {
        let text = self.text_only(tag);
        if text.is_none() {
            self.skip(tag);
        }
        text
    }

    /// Goes back to the start tag of the element that has just ended.
    pub fn reread(&mut self, tag: &Tag<'a>) -> Option<Tag<'a>> {
        if self.fault.is_none() {
            self.at = tag.start;
        }
        self.next_child(&Tag::TOP)
    }

    /// What was read since `start`, without the blank space around it.
    pub fn span_since(&self, start: usize) -> Range<usize> {
        self.span_of(self.text[start..self.at].trim_ascii())
    }

    /// The unprefixed attribute `name` of the last start tag.
    #[inline(always)]
    pub fn attribute(&self, name: &str) -> Option<Attribute<'a>> {
        self.attributes.iter().find(|attribute| attribute.is(name)).copied()
    }

    /// Where `piece`, a slice of the text, lies in it.
    #[inline]
    pub fn span_of(&self, piece: &str) -> Range<usize> {
        let start = piece.as_ptr().addr() - self.text.as_ptr().addr();
        start..start + piece.len()
    }

    /// From the name of `attribute` to its closing quote.
    pub fn attribute_span(&self, attribute: &Attribute<'a>) -> Range<usize> {
        self.span_of(attribute.name).start..self.span_of(attribute.raw).end + 1
    }

    #[cold]
    pub fn fail(&mut self, finding: Finding) {
        self.fault.get_or_insert_with(|| Box::new(finding));
        self.at = self.text.len();
    }

    #[cold]
    pub(super) fn malformed(&mut self, span: Range<usize>, message: String) {
        self.fail(Finding::new(Rule::NotWellFormed, message).at(span));
    }

    #[inline(always)]
    pub(super) fn close(&mut self, tag: &Tag<'a>) -> Node<'a> {
        self.depth = self.depth.saturating_sub(1);
        self.scope.truncate(tag.outer);
        Node::End
    }

    /// Takes in one attribute of the start tag being read, in which `outer` bindings are not its
    /// own.
    #[inline(always)]
    pub(super) fn add_attribute(&mut self, attribute: Attribute<'a>, outer: usize) {
        let prefix = match attribute.name.strip_prefix("xmlns") {
            Some("") => "",
            Some(_) if attribute.name.len() == attribute.local.len() + "xmlns:".len() => {
                attribute.local
            }
            _ => return self.attributes.push(attribute),
        };
        self.declare(prefix, &attribute, outer);
    }

    #[inline(always)]
    pub(super) fn declare(&mut self, prefix: &'a str, attribute: &Attribute<'a>, outer: usize) {
        let repeated = self.scope.bindings().len() > outer
            && self.scope.position(prefix).is_some_and(|index| index >= outer);
        let bound = match repeated {
            true => Err(BindError::Forbidden("the element makes this declaration twice")),
            false if attribute.escaped => {
                self.scope.bind(prefix, attribute.raw, &attribute.value())
            }
            false => self.scope.bind(prefix, attribute.raw, attribute.raw),
        };
        if let Err(error) = bound {
            self.refuse_binding(error, attribute);
        }
    }

    #[cold]
    fn refuse_binding(&mut self, error: BindError, attribute: &Attribute<'a>) {
        let span = self.attribute_span(attribute);
        match error {
            BindError::Forbidden(why) => self.malformed(span, why.into()),
            BindError::TooLong(limit) => {
                self.fail(Limits::exceeded("octets in a namespace name", limit).at(span));
            }
        }
    }

    /// Completes a start tag whose attributes are in: resolves its names and enters it.
    #[inline(always)]
    pub(super) fn open(&mut self, mut tag: Tag<'a>) -> Node<'a> {
        tag.ns = match tag.name.len() == tag.local.len() {
            true => self.scope.default,
            false => self.resolve(tag.name, tag.prefix()),
        };
        match self.attributes.as_slice() {
            [] => {}
            [only] if only.name.len() == only.local.len() => {}
            _ => self.resolve_attributes(),
        }
        if self.enter(&tag) { Node::Child(tag) } else { Node::End }
    }

    /// Whether the walk goes on into `tag`.
    #[inline(always)]
    pub(super) fn enter(&mut self, tag: &Tag<'a>) -> bool {
        self.depth += 1;
        if self.depth > self.max_depth {
            self.too_deep(tag.span());
        }
        self.at = if self.fault.is_some() { self.at } else { tag.content };
        self.fault.is_none()
    }

    /// Whether elements may be nested this many `levels` from here.
    pub(super) fn has_room(&self, levels: usize) -> bool {
        self.depth + levels <= self.max_depth
    }

    #[cold]
    fn too_deep(&mut self, span: Range<usize>) {
        self.fail(Limits::exceeded("levels of elements", self.max_depth).at(span));
    }

    #[inline]
    fn resolve(&mut self, name: &'a str, prefix: &str) -> Ns {
        self.scope.resolve(prefix).unwrap_or_else(|| {
            self.malformed(
                self.span_of(name),
                format!("the prefix {:?} is not declared", clip(prefix)),
            );
            Ns::OTHER
        })
    }

    fn resolve_attributes(&mut self) {
        for index in 0..self.attributes.len() {
            let attribute = self.attributes[index];
            if !attribute.prefix().is_empty() {
                self.attributes[index].ns = self.resolve(attribute.name, attribute.prefix());
            }
        }
        if let [first, second] = self.attributes.as_slice()
            && first.local != second.local
        {
            return;
        }
        let mut names: SmallVec<[(&str, Cow<'_, str>, usize); 8]> = SmallVec::new();
        for (index, attribute) in self.attributes.iter().enumerate() {
            let uri = if attribute.ns == Ns::NONE {
                "".into()
            } else {
                self.scope.uri(attribute.prefix())
            };
            names.push((attribute.local, uri, index));
        }
        names.sort_unstable();
        if let Some(pair) =
            names.windows(2).find(|pair| (pair[0].0, &pair[0].1) == (pair[1].0, &pair[1].1))
        {
            let attribute = self.attributes[pair[1].2];
            let message = format!("the attribute {:?} occurs twice", clip(attribute.local));
            self.malformed(self.attribute_span(&attribute), message);
        }
    }
}
