//! XML schemas as tables, and the validator that applies them. The generator fills the tables.

mod field;
mod generated;
mod simple;
pub mod uri;
mod validate;

pub use field::{Field, Holder, ProtectedAttribute, Shape};
pub use generated::Revision;
pub use simple::{Run, Simple, parse_boolean, parse_integer};
pub use validate::validate;

use crate::finding::{Finding, Rule, clip};
use crate::limits::Limits;
use crate::xml::{Cursor, Namespace, Ns, Tag};

/// A set of revisions, one bit each, the oldest lowest.
pub type Revisions = u8;

/// Every revision. Bodies other than mcdata-info have no others.
pub const ALWAYS: Revisions = u8::MAX;

/// `maxOccurs="unbounded"`.
pub const MANY: usize = usize::MAX;

impl Revision {
    /// The default.
    pub const NEWEST: Self = Self::ALL[Self::ALL.len() - 1];

    pub(crate) const fn bit(self) -> Revisions {
        1 << self as u8
    }

    /// The oldest of `revisions`.
    pub(crate) fn oldest(revisions: Revisions) -> Self {
        Self::ALL.get(revisions.trailing_zeros() as usize).copied().unwrap_or(Self::NEWEST)
    }
}

/// Everything that the schemas and the table of one body say.
pub struct Schema {
    pub root: &'static str,
    /// The body's own namespace first.
    pub namespaces: &'static [Namespace],
    /// What findings of the schema layer cite.
    pub clause: &'static str,
    /// What findings of the semantic layer cite.
    pub semantics: &'static str,
    /// Whether the schema is a reconstruction, so that its structure fails nobody.
    pub guessed: bool,
    pub elements: &'static [Element],
    pub attributes: &'static [Attribute],
    /// Value elements that peers use in each other's place.
    pub interchangeable: &'static [&'static str],
    /// The elements that wrap their value.
    pub holders: &'static [&'static Field],
    pub protected_attributes: &'static [ProtectedAttribute],
    /// The element inside which nothing is encrypted, or nothing.
    pub clear_under: &'static str,
}

impl Schema {
    /// A cursor at offset `at` of a body of this schema.
    #[inline]
    pub fn cursor<'a>(&self, text: &'a str, at: usize, limits: &Limits) -> Cursor<'a> {
        Cursor::new(text, at, self.namespaces, limits)
    }

    pub fn holder(&self, name: &str) -> Option<&'static Holder> {
        self.holders.iter().find(|field| field.name == name)?.holder.as_ref()
    }

    /// Returns whether any element or attribute of the body may be encrypted.
    pub fn has_encryptable_values(&self) -> bool {
        let mut holders = self.holders.iter().filter_map(|field| field.holder.as_ref());
        !self.protected_attributes.is_empty() || holders.any(|holder| holder.encryptable)
    }

    /// Whether the interchangeable wrapper of this `name` is a string, which the validator never faults.
    pub fn takes_any_text(&self, name: &str) -> bool {
        let models = self.elements.iter().filter_map(|element| {
            if let Type::Complex(model) = element.kind { Some(model) } else { None }
        });
        let mut children = models.flat_map(|model| model.slots).flat_map(|slot| slot.elements);
        children
            .find(|child| child.name == name)
            .is_some_and(|child| matches!(child.kind, Type::Simple(Simple::String)))
    }

    pub fn missing_namespace(&self, tag: &Tag<'_>) -> Finding {
        let message =
            format!("<{}> is in no namespace; it belongs in {}", tag.local, self.namespaces[0].uri);
        Finding::new(Rule::MissingNamespace, message).at(tag.span())
    }

    /// Fails unless `tag` is this body's root element, in its namespace or in none.
    #[inline]
    pub fn expect_root(&self, cursor: &Cursor<'_>, tag: &Tag<'_>) -> Result<(), Box<Finding>> {
        if tag.is_own() && tag.local == self.root {
            return Ok(());
        }
        let (found, namespace) = (clip(tag.local), cursor.scope.uri(tag.prefix()));
        let (root, own) = (self.root, self.namespaces[0].uri);
        let message =
            format!("the root is <{found}> of {:?}, not <{root}> of {own:?}", clip(&namespace));
        Err(Box::new(Finding::new(Rule::WrongRoot, message).at(tag.span()).citing(self.clause)))
    }
}

pub fn missing_attribute(tag: &Tag<'_>, name: &str) -> Finding {
    Finding::new(Rule::MissingAttribute, format!("<{}> has no {name} attribute", tag.local))
        .at(tag.span())
}

pub struct Element {
    pub ns: Ns,
    pub name: &'static str,
    pub kind: Type,
    pub revisions: Revisions,
}

impl Element {
    pub const fn simple(
        ns: Ns,
        name: &'static str,
        kind: &'static Simple,
        revisions: Revisions,
    ) -> Self {
        Self { ns, name, kind: Type::Simple(kind), revisions }
    }

    pub const fn complex(
        ns: Ns,
        name: &'static str,
        kind: &'static Model,
        revisions: Revisions,
    ) -> Self {
        Self { ns, name, kind: Type::Complex(kind), revisions }
    }
}

#[derive(Clone, Copy)]
pub enum Type {
    Simple(&'static Simple),
    Complex(&'static Model),
}

/// A complex type.
pub struct Model {
    pub name: &'static str,
    /// The content, in order.
    pub slots: &'static [Slot],
    pub text: Text,
    pub attributes: &'static [Attribute],
    pub any_attribute: Wildcard,
    pub guessed: bool,
}

/// One step of a sequence: between `min` and `max` elements, each one of `elements` or let in by
/// the wildcard.
pub struct Slot {
    pub min: usize,
    pub max: usize,
    pub elements: &'static [Element],
    pub wildcard: Wildcard,
}

impl Slot {
    pub const fn new(
        min: usize,
        max: usize,
        elements: &'static [Element],
        wildcard: Wildcard,
    ) -> Self {
        Self { min, max, elements, wildcard }
    }
}

#[derive(Clone, Copy)]
pub enum Text {
    None,
    Mixed,
    Simple(&'static Simple),
}

#[derive(Clone, Copy)]
pub enum Wildcard {
    None,
    /// `##any`, lax.
    Any,
    /// `##other` of this namespace, lax.
    Other(Ns),
    /// `##other` of this namespace, for declared elements only.
    StrictOther(Ns),
}

impl Wildcard {
    pub fn admits(self, ns: Ns) -> bool {
        match self {
            Self::None => false,
            Self::Any => true,
            Self::Other(own) | Self::StrictOther(own) => ns != own && ns != Ns::NONE,
        }
    }
}

pub struct Attribute {
    pub ns: Ns,
    pub name: &'static str,
    pub kind: &'static Simple,
    pub required: bool,
}

impl Attribute {
    pub const fn new(ns: Ns, name: &'static str, kind: &'static Simple, required: bool) -> Self {
        Self { ns, name, kind, required }
    }
}
