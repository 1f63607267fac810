//! What the generated types call: one reader, one writer, and the values that they move.

#[macro_use]
mod body;
#[macro_use]
mod simple_types;

mod child;
mod cipher;
mod document;
mod holder;
#[cfg(feature = "crypto")]
pub mod in_place;
#[cfg(feature = "crypto")]
pub mod one_field;
mod owned;
mod protected;
mod reader;
#[cfg(any(feature = "generate", feature = "arbitrary"))]
pub mod sample;
mod unknown;
mod value;
mod writer;

use std::borrow::Cow;
use std::ops::Range;

pub use child::{Child, Given};
pub use document::{Root, Rules, check, oldest_revision, parse, read, validate, write};
pub use owned::IntoOwned;
pub use protected::Protected;
pub use reader::Reader;
pub use unknown::{Extra, Unknown};
pub use value::{DateTime, HexBinary, Language, Secret, Uri, Value};
pub use writer::Writer;

use crate::schema::{Field, Shape};
use crate::xml::Tag;

/// What the generated files import.
pub mod prelude {
    pub use std::borrow::Cow;
    pub use std::num::NonZeroU64;
    pub use std::ops::Range;

    pub use super::{
        Child, Complex, DateTime, Extra, Given, HexBinary, IntoOwned, Language, Protected,
    };
    pub use super::{Reader, Secret, Unknown, Uri, Value, Writer};
    pub use crate::schema::{
        ALWAYS, Attribute, Element, Field, Holder, MANY, Model, ProtectedAttribute,
    };
    pub use crate::schema::{Run, Schema, Shape, Simple, Slot, Text, Wildcard};
    pub use crate::xml::{Namespace, Ns};
}

/// Which element of a struct is meant, so that what is unknown in it can be put back there.
#[derive(Clone, Copy)]
pub struct Place {
    pub field: &'static Field,
    /// Among the field's elements, from zero.
    pub index: u32,
    /// Whether it is the wrapper inside the field's element.
    pub wrapper: bool,
}

impl Place {
    fn new(field: &'static Field, index: usize) -> Self {
        Self { field, index: index as u32, wrapper: false }
    }

    fn name(self) -> &'static str {
        self.field
            .holder
            .as_ref()
            .filter(|_| self.wrapper)
            .map_or(self.field.name, |holder| holder.wrapper)
    }

    /// As [`Extra`] spells it.
    fn within(self) -> Cow<'static, str> {
        let element: Cow<'static, str> = match self.index {
            0 => self.field.name.into(),
            index => format!("{}[{}]", self.field.name, index + 1).into(),
        };
        if self.wrapper { format!("{element}/{}", self.name()).into() } else { element }
    }
}

/// Whatever an element can hold.
pub trait Content<'a>: Sized + PartialEq {
    /// Whether it is nothing but text.
    const IS_LEAF: bool = false;

    /// Reads to the end of `tag`. Leaves the empty `slot` empty only after a refusal.
    fn read(slot: &mut Option<Self>, reader: &mut Reader<'a>, tag: &Tag<'a>, place: Place);

    /// Reads text that stands where the element should.
    fn from_text(
        reader: &mut Reader<'a>,
        text: Cow<'a, str>,
        name: &str,
        span: Range<usize>,
    ) -> Option<Self>;

    fn write<'v>(&'v self, writer: &mut Writer<'_, 'v>, place: Place);
}

/// A generated struct.
pub trait Complex<'a>: Sized + PartialEq {
    const SHAPE: &'static Shape;

    /// A value to read into.
    fn blank() -> Self;

    fn extras(&self) -> &[Extra<'_>];

    fn unknown_mut(&mut self) -> &mut Unknown<'a>;

    fn read_attribute(&mut self, given: Given<'_, 'a>) {
        given.other();
    }

    fn read_child(&mut self, child: Child<'_, 'a>) {
        child.other(self);
    }

    /// For a [`Shape::simple`] struct.
    fn read_text(&mut self, _: &mut Reader<'a>, _text: Cow<'a, str>, _name: &str, _: Range<usize>) {
    }

    /// Whether every count is what the schema asks.
    fn is_complete(&self) -> bool {
        true
    }

    fn write_attributes(&self, _: &mut Writer<'_, '_>) {}

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>);
}

impl<'a, T: Complex<'a>> Content<'a> for T {
    #[inline]
    fn read(slot: &mut Option<Self>, reader: &mut Reader<'a>, tag: &Tag<'a>, _: Place) {
        reader.complex(slot.get_or_insert_with(T::blank), tag);
    }

    fn from_text(
        reader: &mut Reader<'a>,
        text: Cow<'a, str>,
        name: &str,
        span: Range<usize>,
    ) -> Option<Self> {
        let mut value = T::blank();
        value.read_text(reader, text, name, span);
        Some(value)
    }

    fn write<'v>(&'v self, writer: &mut Writer<'_, 'v>, place: Place) {
        writer.complex(self, place.field.ns, place.name());
    }
}
