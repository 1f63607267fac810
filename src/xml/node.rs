//! What a cursor yields.

use std::borrow::Cow;
use std::ops::Range;

use super::escape::attribute_value;
use super::scope::Ns;

/// A start tag. Every tag that a cursor returns must be read to its [`Node::End`].
#[derive(Clone, Copy)]
pub struct Tag<'a> {
    /// As written, with any prefix.
    pub name: &'a str,
    pub local: &'a str,
    pub ns: Ns,
    /// Whether it is written `<name/>`.
    pub empty: bool,
    /// The offset of its `<`.
    pub start: usize,
    /// The offset after its `>`.
    pub content: usize,
    /// How many bindings were in scope before it.
    pub outer: usize,
}

impl<'a> Tag<'a> {
    /// Stands for the parent of what is at the top level; it ends where the text does.
    pub const TOP: Self = Self {
        name: "",
        local: "",
        ns: Ns::NONE,
        empty: false,
        start: 0,
        content: 0,
        outer: usize::MAX,
    };

    pub fn span(&self) -> Range<usize> {
        self.start..self.content
    }

    pub fn prefix(&self) -> &'a str {
        prefix_of(self.name, self.local)
    }

    /// Whether the element is in the body's namespace or, as careless peers write it, in none.
    #[inline]
    pub fn is_own(&self) -> bool {
        self.ns == Ns::OWN || self.ns == Ns::NONE
    }

    #[inline]
    pub fn is(&self, ns: Ns, local: &str) -> bool {
        self.ns == ns && self.local == local
    }
}

/// An attribute other than a namespace declaration.
#[derive(Clone, Copy)]
pub struct Attribute<'a> {
    pub name: &'a str,
    pub local: &'a str,
    /// The value as written, without its quotes.
    pub raw: &'a str,
    pub ns: Ns,
    /// Whether the value differs from `raw`.
    pub(super) escaped: bool,
}

impl<'a> Attribute<'a> {
    #[inline]
    pub fn value(&self) -> Cow<'a, str> {
        if self.escaped { attribute_value(self.raw).unwrap_or_default() } else { self.raw.into() }
    }

    pub fn prefix(&self) -> &'a str {
        prefix_of(self.name, self.local)
    }

    #[inline]
    pub fn is(&self, name: &str) -> bool {
        self.name == name
    }
}

fn prefix_of<'a>(name: &'a str, local: &str) -> &'a str {
    &name[..(name.len() - local.len()).saturating_sub(1)]
}

pub enum Node<'a> {
    Child(Tag<'a>),
    /// All the text up to the next tag, across references, CDATA sections and comments.
    Text(Cow<'a, str>),
    End,
}
