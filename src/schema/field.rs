//! How elements map to the fields of the generated types.

use super::Revisions;
use crate::xml::Ns;

/// What reading one generated struct needs to know.
pub struct Shape {
    pub fields: &'static [Field],
    /// The place of `anyExt` in the sequence.
    pub any_ext: Option<u8>,
    /// The attributes without which the struct cannot be made.
    pub required: &'static [&'static str],
    /// Whether it holds text rather than elements.
    pub simple: bool,
    pub guessed: bool,
}

impl Shape {
    pub const EMPTY: Self =
        Self { fields: &[], any_ext: None, required: &[], simple: false, guessed: false };
}

/// A child element.
pub struct Field {
    pub ns: Ns,
    pub name: &'static str,
    /// Its place in the sequence.
    pub rank: u8,
    /// The revisions that have it as a direct child.
    pub child: Revisions,
    /// The revisions that have it inside `anyExt`.
    pub extension: Revisions,
    /// The clause whose prose puts it on the wrong side of `anyExt`.
    pub slip: Option<&'static str>,
    pub holder: Option<Holder>,
}

impl Field {
    pub const fn new(ns: Ns, name: &'static str) -> Self {
        Self { ns, name, rank: 0, child: 0, extension: 0, slip: None, holder: None }
    }

    pub const fn child(self, rank: u8, child: Revisions) -> Self {
        Self { rank, child, ..self }
    }

    pub const fn extension(self, extension: Revisions) -> Self {
        Self { extension, ..self }
    }

    pub const fn slip(self, clause: &'static str) -> Self {
        Self { slip: Some(clause), ..self }
    }

    pub const fn holds(self, holder: Holder) -> Self {
        Self { holder: Some(holder), ..self }
    }
}

/// An element with a `type` attribute, whose value is in a child: the wrapper.
pub struct Holder {
    pub wrapper: &'static str,
    /// Whether the wrapper is inside an `anyExt` of the holder.
    pub in_any_ext: bool,
    pub encryptable: bool,
    /// Whether the specification is known to demand the `type` attribute.
    pub needs_type: bool,
    /// Whether it is known to demand this wrapper.
    pub needs_wrapper: bool,
    /// Whether the value alone conforms too.
    pub may_be_bare: bool,
}

impl Holder {
    pub const fn new(wrapper: &'static str, encryptable: bool) -> Self {
        Self {
            wrapper,
            in_any_ext: false,
            encryptable,
            needs_type: true,
            needs_wrapper: true,
            may_be_bare: false,
        }
    }
}

/// An attribute whose URI may be encrypted.
pub struct ProtectedAttribute {
    pub element: &'static str,
    pub name: &'static str,
    /// Whether its type is a URI. Otherwise it is encrypted only when it holds one.
    pub is_uri: bool,
}
