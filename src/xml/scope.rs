//! The namespace bindings in force (Namespaces in XML 1.0).

use std::borrow::Cow;
use std::collections::BTreeMap;

use smallvec::SmallVec;

use super::escape::attribute_value;

/// A namespace as a small number: an index into a body's namespaces, or one of the constants.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ns(pub u8);

impl Ns {
    /// The namespace of the body's root element.
    pub const OWN: Self = Self(0);
    pub const XENC: Self = Self(250);
    pub const DSIG: Self = Self(251);
    pub const XSI: Self = Self(252);
    pub const XML: Self = Self(253);
    /// Any namespace that has no number of its own.
    pub const OTHER: Self = Self(254);
    /// No namespace.
    pub const NONE: Self = Self(255);

    pub const XENC_URI: &str = "http://www.w3.org/2001/04/xmlenc#";
    pub const DSIG_URI: &str = "http://www.w3.org/2000/09/xmldsig#";
    pub const XSI_URI: &str = "http://www.w3.org/2001/XMLSchema-instance";
    pub const XML_URI: &str = "http://www.w3.org/XML/1998/namespace";
    pub const XMLNS_URI: &str = "http://www.w3.org/2000/xmlns/";
}

/// One of a body's namespaces, and the prefix that it is written with.
pub struct Namespace {
    pub prefix: &'static str,
    pub uri: &'static str,
}

#[derive(Clone, Copy)]
pub struct Binding<'a> {
    /// Empty for the default namespace.
    pub prefix: &'a str,
    /// The namespace name as written.
    pub raw: &'a str,
    pub ns: Ns,
    /// What `Scope::default` was before.
    outer_default: Ns,
}

impl<'a> Binding<'a> {
    pub fn uri(&self) -> Cow<'a, str> {
        attribute_value(self.raw).unwrap_or_default()
    }
}

/// How many bindings are searched one by one. Real bodies have fewer.
const FEW: usize = 8;

/// Longer names are refused: each is copied into every unknown element that uses it.
const MAX_URI: usize = 256;

pub struct Scope<'a> {
    known: &'static [Namespace],
    pub default: Ns,
    bindings: SmallVec<[Binding<'a>; FEW]>,
    /// For each prefix, where it is bound past the first few, so that no search grows long.
    index: BTreeMap<&'a str, Vec<usize>>,
}

pub enum BindError {
    Forbidden(&'static str),
    TooLong(usize),
}

impl<'a> Scope<'a> {
    #[inline]
    pub fn new(known: &'static [Namespace]) -> Self {
        Self { known, default: Ns::NONE, bindings: SmallVec::new(), index: BTreeMap::new() }
    }

    /// A copy that may also hold bindings of a shorter life.
    #[cfg(feature = "crypto")]
    pub fn shortened<'b>(&self) -> Scope<'b>
    where
        'a: 'b,
    {
        let bindings = SmallVec::from_slice(self.bindings());
        Scope { known: self.known, default: self.default, bindings, index: self.index.clone() }
    }

    #[inline]
    pub fn bindings(&self) -> &[Binding<'a>] {
        &self.bindings
    }

    /// Equal at two places in a document only if the same bindings are in force at both.
    #[inline]
    pub fn identity(&self) -> usize {
        self.bindings.last().map_or(0, |innermost| innermost.raw.as_ptr().addr())
    }

    /// Declares `prefix`, whose namespace name is written as `raw` and reads as `uri`.
    #[inline]
    pub fn bind(&mut self, prefix: &'a str, raw: &'a str, uri: &str) -> Result<(), BindError> {
        let ns = match self.known.iter().position(|known| known.uri == uri) {
            Some(index) => Ns(index as u8),
            None => match uri {
                "" if prefix.is_empty() => Ns::NONE,
                "" => return Err(BindError::Forbidden("a prefix cannot be bound to no namespace")),
                Ns::XENC_URI => Ns::XENC,
                Ns::DSIG_URI => Ns::DSIG,
                Ns::XSI_URI => Ns::XSI,
                Ns::XML_URI => Ns::XML,
                _ if raw.len() > MAX_URI / 6 && escaped_length(raw) > MAX_URI => {
                    return Err(BindError::TooLong(MAX_URI));
                }
                _ => Ns::OTHER,
            },
        };
        if (prefix == "xml") != (ns == Ns::XML) || prefix == "xmlns" || uri == Ns::XMLNS_URI {
            return Err(BindError::Forbidden(
                "the prefixes xml and xmlns and their namespaces are reserved",
            ));
        }
        if self.bindings.len() >= FEW {
            self.index.entry(prefix).or_default().push(self.bindings.len());
        }
        self.bindings.push(Binding { prefix, raw, ns, outer_default: self.default });
        if prefix.is_empty() {
            self.default = ns;
        }
        Ok(())
    }

    /// Forgets all but the first `count` bindings.
    #[inline(always)]
    pub fn truncate(&mut self, count: usize) {
        if self.bindings.len() > count {
            self.unbind(count);
        }
    }

    fn unbind(&mut self, count: usize) {
        while self.bindings.len() > count
            && let Some(binding) = self.bindings.pop()
        {
            self.default = binding.outer_default;
            if self.bindings.len() >= FEW {
                self.index.get_mut(binding.prefix).and_then(Vec::pop);
            }
        }
    }

    /// Where in [`bindings`](Self::bindings) `prefix` is bound now.
    #[inline]
    pub fn position(&self, prefix: &str) -> Option<usize> {
        if self.bindings.len() > FEW
            && let Some(&index) = self.index.get(prefix).and_then(|indices| indices.last())
        {
            return Some(index);
        }
        self.bindings.iter().take(FEW).rposition(|binding| {
            binding.prefix.len() == prefix.len() && binding.prefix.bytes().eq(prefix.bytes())
        })
    }

    /// The namespace of a non-empty `prefix`.
    #[inline]
    pub fn resolve(&self, prefix: &str) -> Option<Ns> {
        match self.position(prefix) {
            Some(index) => Some(self.bindings[index].ns),
            None => (prefix == "xml").then_some(Ns::XML),
        }
    }

    /// The namespace name of `prefix`; empty if it has none.
    pub fn uri(&self, prefix: &str) -> Cow<'a, str> {
        match self.position(prefix) {
            Some(index) => self.bindings[index].uri(),
            None => Cow::Borrowed(if prefix == "xml" { Ns::XML_URI } else { "" }),
        }
    }
}

/// Returns the most octets that `uri` takes once it is written as the value of an attribute.
fn escaped_length(uri: &str) -> usize {
    let escapes = uri.bytes().filter(|octet| b"\"&<>\t\r\n".contains(octet)).count();
    uri.len() + escapes * "quot;".len()
}
