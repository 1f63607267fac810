//! One child or attribute on its way into a field. The generated code says which field; how it gets
//! there, and what is said if it came in the wrong place, is here.

use super::{Complex, Content, Extra, Place, Protected, Reader, Value};
use crate::finding::{Finding, Rule, clip};
use crate::schema::{Field, Revision, Shape};
use crate::xml::{Attribute, Ns, Tag};

/// A child element whose start tag has just been read.
pub struct Child<'r, 'a> {
    pub(super) reader: &'r mut Reader<'a>,
    pub(super) tag: &'r Tag<'a>,
    /// How far along the sequence its elder siblings got.
    pub(super) reached: &'r mut u8,
    pub(super) in_any_ext: bool,
    pub(super) shape: &'static Shape,
}

impl<'a> Child<'_, 'a> {
    #[inline]
    pub fn name(&self) -> (Ns, &'a str) {
        (if self.tag.ns == Ns::NONE { Ns::OWN } else { self.tag.ns }, self.tag.local)
    }

    /// Records in `flag` on which side of `anyExt` it is.
    pub fn noting(self, flag: &mut bool) -> Self {
        *flag = self.in_any_ext;
        self
    }

    /// Reports that it has the name that `clause` mistakenly gives to `field`.
    #[cold]
    pub fn misnamed(self, field: &Field, clause: &'static str) -> Self {
        let message = || {
            format!(
                "{clause} writes <{}> by a slip; the element is <{}>",
                self.tag.local, field.name
            )
        };
        self.reader.report(|| {
            Finding::new(Rule::SpecificationSlip, message()).at(self.tag.span()).citing(clause)
        });
        self
    }

    #[inline]
    pub fn one<T: Content<'a>>(self, slot: &mut Option<T>, field: &'static Field) {
        self.single(slot, field, T::read);
    }

    /// For a field that wraps its value but may not be encrypted.
    pub fn wrapped<T: Content<'a>>(self, slot: &mut Option<T>, field: &'static Field) {
        self.single(slot, field, |slot, reader, tag, place| {
            *slot = reader.holder(tag, place).and_then(Protected::into_clear);
        });
    }

    pub fn many<T: Content<'a>>(self, list: &mut Vec<T>, field: &'static Field) {
        self.item(list, field, |value| value);
    }

    /// For a list whose first element is a direct child and whose others are in `anyExt`.
    pub fn overflowing<T: Content<'a>>(self, list: &mut Vec<T>, field: &'static Field) {
        self.reader.needs_validator |= !self.in_any_ext && !list.is_empty();
        self.many(list, field);
    }

    /// For one alternative of a repeated choice.
    #[inline]
    pub fn item<T: Content<'a>, E>(
        mut self,
        list: &mut Vec<E>,
        field: &'static Field,
        variant: impl FnOnce(T) -> E,
    ) {
        self.arrive(field);
        let mut slot: Option<T> = None;
        T::read(&mut slot, self.reader, self.tag, Place::new(field, list.len()));
        list.extend(slot.map(variant));
    }

    #[inline]
    fn single<T: PartialEq>(
        mut self,
        slot: &mut Option<T>,
        field: &'static Field,
        read: impl FnOnce(&mut Option<T>, &mut Reader<'a>, &Tag<'a>, Place),
    ) {
        self.arrive(field);
        match slot {
            None => read(slot, self.reader, self.tag, Place::new(field, 0)),
            Some(first) => self.again(first, field, read),
        }
    }

    #[cold]
    fn again<T: PartialEq>(
        self,
        first: &T,
        field: &'static Field,
        read: impl FnOnce(&mut Option<T>, &mut Reader<'a>, &Tag<'a>, Place),
    ) {
        let mut second: Option<T> = None;
        read(&mut second, self.reader, self.tag, Place::new(field, 0));
        self.reader.needs_validator = true;
        if second.is_some_and(|second| second != *first) {
            let message = format!("<{}> is given twice, with different content", field.name);
            self.reader.refuse(
                Finding::new(Rule::ConflictingDuplicate, message)
                    .at(self.tag.span())
                    .error_if(!self.shape.guessed),
            );
        }
    }

    /// Holds its namespace, side, revision and order against those of `field`.
    #[inline]
    fn arrive(&mut self, field: &'static Field) {
        let expected = if self.in_any_ext { field.extension } else { field.child };
        if expected & self.reader.revision == 0 || self.tag.ns == Ns::NONE {
            self.arrive_oddly(field);
        }
        if !self.in_any_ext {
            self.reader.needs_validator |= field.rank < *self.reached;
            *self.reached = field.rank;
        }
    }

    #[cold]
    fn arrive_oddly(&mut self, field: &'static Field) {
        self.reader.check_namespace(self.tag);
        let (tag, name, revision) = (self.tag, field.name, self.reader.revision);
        let (here, there) = if self.in_any_ext {
            (field.extension, field.child)
        } else {
            (field.child, field.extension)
        };
        if (here | there) & revision == 0 {
            let message =
                || format!("<{name}> came with revision {}", Revision::oldest(here | there));
            self.reader.report(|| Finding::new(Rule::NewerElement, message()).at(tag.span()));
        }
        if here == 0 || (here & revision == 0 && there & revision != 0) {
            let side = if self.in_any_ext { "outside" } else { "inside" };
            let message = format!("<{name}> belongs {side} <anyExt>");
            self.reader.report(|| match field.slip {
                Some(clause) => {
                    let message =
                        format!("{message}, although the prose of {clause} puts it here by a slip");
                    Finding::new(Rule::SpecificationSlip, message).at(tag.span()).citing(clause)
                }
                None => Finding::new(Rule::MisplacedElement, message).at(tag.span()),
            });
        }
    }

    /// For `anyExt`, whose children go to `parent` too, and for what is unknown.
    #[inline]
    pub fn other<T: Complex<'a>>(self, parent: &mut T) {
        let Some(rank) = self.shape.any_ext.filter(|_| self.name() == (Ns::OWN, "anyExt")) else {
            return self.unknown();
        };
        self.reader.check_namespace(self.tag);
        self.reader.needs_validator |= *self.reached > rank;
        *self.reached = rank + 1;
        if self.in_any_ext {
            let finding = || {
                Finding::new(Rule::MisplacedElement, "<anyExt> is inside another")
                    .at(self.tag.span())
            };
            self.reader.report(finding);
        }
        self.reader.keep_attributes(|| "anyExt".into());
        self.reader.children(parent, self.tag, true);
    }

    #[cold]
    fn unknown(self) {
        let Self { reader, tag, in_any_ext, shape, .. } = self;
        let names = || shape.fields.iter().map(|field| field.name);
        let is_ours = tag.is_own() || usize::from(tag.ns.0) < reader.schema.namespaces.len();
        let was_sound = !reader.needs_validator;
        if reader.checking && (in_any_ext || is_ours || names().any(|name| name == tag.local)) {
            // Another vendor's element is no misspelling of ours.
            let near = match is_ours {
                true => reader.nearest(tag.local, names()),
                false => names().find(|name| *name == tag.local),
            };
            let advice = match near {
                Some(near) if near == tag.local => "; it is in the wrong namespace".into(),
                Some(near) => format!("; did you mean <{near}>?"),
                None => String::new(),
            };
            let message = ["<", &clip(tag.local), "> is not known here", &advice].concat();
            reader.report(|| Finding::new(Rule::UnknownElement, message).at(tag.span()));
        }
        // Only `anyExt` may hold an element of the body's own namespace, so that is where it is
        // kept.
        let within =
            if in_any_ext || (tag.is_own() && shape.any_ext.is_some()) { "anyExt" } else { "" };
        let (xml, is_foreign) = reader.lift_noting(tag);
        reader.keep(Extra::Element { within: within.into(), xml });
        // `anyExt` takes any element, and the validator passes over what it has no schema for.
        reader.needs_validator = !(was_sound && in_any_ext && is_foreign);
    }
}

impl<'a> Reader<'a> {
    /// Reports a known element that is in no namespace, unless its root is too.
    #[inline]
    pub(super) fn check_namespace(&mut self, tag: &Tag<'a>) {
        if tag.ns == Ns::NONE && !self.unqualified {
            let schema = self.schema;
            self.report(|| schema.missing_namespace(tag).error_if(false));
        }
    }
}

/// An attribute of the start tag that has just been read.
pub struct Given<'r, 'a> {
    reader: &'r mut Reader<'a>,
    attribute: Attribute<'a>,
}

impl<'r, 'a> Given<'r, 'a> {
    #[inline]
    pub(super) fn new(reader: &'r mut Reader<'a>, index: usize) -> Self {
        Self { attribute: reader.cursor.attributes[index], reader }
    }

    #[inline]
    pub fn name(&self) -> (Ns, &'a str) {
        (self.attribute.ns, self.attribute.local)
    }

    #[inline]
    pub fn optional<T: Value<'a>>(self, slot: &mut Option<T>) {
        let span = self.reader.cursor.attribute_span(&self.attribute);
        *slot = self.reader.value(self.attribute.value(), self.attribute.local, span);
    }

    #[inline]
    pub fn required<T: Value<'a>>(self, field: &mut T) {
        let mut slot: Option<T> = None;
        self.optional(&mut slot);
        *field = slot.unwrap_or(T::BLANK);
    }

    /// For a required URI that is meant to be relative.
    pub fn relative<T: Value<'a>>(self, field: &mut T) {
        match T::parse(self.attribute.value()) {
            Ok(value) => *field = value,
            Err(_) => self.required(field),
        }
    }

    pub fn other(self) {
        self.reader.keep_attribute(self.attribute, "".into());
    }
}
