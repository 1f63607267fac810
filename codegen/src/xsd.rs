//! The part of XML Schema that the bodies use.

use std::collections::BTreeMap;

use anyhow::{Context, Result, ensure};

/// A set of revisions, one bit each, the oldest lowest.
pub type Revisions = u8;
pub const ALWAYS: Revisions = u8::MAX;

pub const XML: &str = "http://www.w3.org/XML/1998/namespace";
pub const XENC: &str = "http://www.w3.org/2001/04/xmlenc#";
pub const DSIG: &str = "http://www.w3.org/2000/09/xmldsig#";

/// Types are referred to by name; a built-in one as `xs:name`.
#[derive(Clone, Default)]
pub struct Xsd {
    pub namespace: String,
    /// The global elements, in the order of their source.
    pub elements: Vec<Element>,
    pub attributes: Vec<Attribute>,
    pub complex: BTreeMap<String, Complex>,
    pub simple: BTreeMap<String, Simple>,
}

#[derive(Clone, PartialEq)]
pub struct Element {
    pub namespace: String,
    pub name: String,
    pub kind: String,
    pub revisions: Revisions,
}

#[derive(Clone, PartialEq)]
pub struct Attribute {
    /// Empty for none.
    pub namespace: String,
    pub name: String,
    pub kind: String,
    pub required: bool,
}

#[derive(Clone, Default, PartialEq)]
pub struct Complex {
    pub slots: Vec<Slot>,
    pub mixed: bool,
    /// The type of its simple content.
    pub text: Option<String>,
    pub attributes: Vec<Attribute>,
    pub any_attribute: Option<Wildcard>,
}

/// One step of a sequence: an element, a wildcard, or a choice of them.
#[derive(Clone, PartialEq)]
pub struct Slot {
    pub min: usize,
    pub max: Option<usize>,
    pub elements: Vec<Element>,
    pub wildcard: Option<Wildcard>,
}

#[derive(Clone, PartialEq)]
pub enum Wildcard {
    Any,
    Other(String),
    StrictOther(String),
}

#[derive(Clone, PartialEq)]
pub enum Simple {
    Words(Vec<String>),
    Integer { min: i64, max: i64 },
    Pattern { patterns: Vec<String>, trimmed: bool },
}

impl Xsd {
    /// The last of `revisions`, in which each element knows the revisions that have it.
    pub fn merge(revisions: Vec<Self>) -> Result<Self> {
        let mut merged = revisions.last().context("the table lists no schema")?.clone();
        ensure!(revisions.len() <= Revisions::BITS as usize, "too many revisions");
        for (index, older) in revisions.iter().enumerate().rev().skip(1) {
            merged
                .subtract(older, 1 << index)
                .with_context(|| format!("in revision {}", index + 1))?;
        }
        Ok(merged)
    }

    /// Clears `bit` in the elements that `older` lacks, and adds its globals of another type.
    fn subtract(&mut self, older: &Self, bit: Revisions) -> Result<()> {
        for (name, simple) in &older.simple {
            ensure!(
                self.simple.get(name) == Some(simple),
                "the type {name} changes between revisions"
            );
        }
        for (name, complex) in &older.complex {
            let newer = self
                .complex
                .get_mut(name)
                .with_context(|| format!("the type {name} was removed"))?;
            let mut reduced = newer.clone();
            for element in newer.slots.iter_mut().flat_map(|slot| &mut slot.elements) {
                if !complex
                    .slots
                    .iter()
                    .flat_map(|slot| &slot.elements)
                    .any(|old| old.name == element.name)
                {
                    element.revisions &= !bit;
                    reduced.slots.retain(|slot| {
                        slot.min > 0 || slot.elements.iter().all(|e| e.name != element.name)
                    });
                }
            }
            reduced
                .slots
                .iter_mut()
                .flat_map(|slot| &mut slot.elements)
                .for_each(|e| e.revisions = ALWAYS);
            ensure!(reduced == *complex, "the type {name} changes by more than optional elements");
        }
        let same = |a: &Element, b: &Element| a.name == b.name && a.kind == b.kind;
        for element in self.elements.iter_mut() {
            let had = older.elements.iter().any(|old| same(old, element));
            element.revisions =
                if had { element.revisions | bit } else { element.revisions & !bit };
        }
        for old in &older.elements {
            if !self.elements.iter().any(|element| same(old, element)) {
                self.elements.push(Element { revisions: bit, ..old.clone() });
            }
        }
        Ok(())
    }
}
