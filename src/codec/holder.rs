//! Reading an element that wraps its value, as D.1.3 lays it down and as peers bend it.

use super::{Content, Extra, Place, Protected, Reader};
use crate::finding::{Finding, Rule};
use crate::schema::{Holder, Simple};
use crate::xml::{Node, Ns, Tag};

/// What the `type` attribute says.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Label {
    Absent,
    Normal,
    Encrypted,
    Invalid,
}

/// What was found in the element.
struct Held<'a, T> {
    value: Option<Protected<'a, T>>,
    /// How many wrappers, ciphers, runs of text and unknown elements.
    wrappers: u32,
    ciphers: u32,
    texts: u32,
    others: u32,
    /// Whether two values differ.
    conflict: bool,
}

/// Stands in for the description of an element that should not wrap its value at all.
const PLAIN: Holder = Holder { needs_type: false, needs_wrapper: false, ..Holder::new("", false) };

impl<'a> Reader<'a> {
    /// Reads to the end of `tag`. The value is never encrypted unless the field may be.
    #[inline]
    pub(super) fn holder<T: Content<'a>>(
        &mut self,
        tag: &Tag<'a>,
        place: Place,
    ) -> Option<Protected<'a, T>> {
        let holder = place.field.holder.as_ref().unwrap_or(&PLAIN);
        let label = match self.cursor.attributes.as_slice() {
            [only] if only.name == "type" && only.raw == "Normal" => Label::Normal,
            [only] if only.name == "type" && only.raw == "Encrypted" => Label::Encrypted,
            _ => self.label(place),
        };
        // What D.1.3 lays down is tried first. Whatever else there is, `held` takes over from here.
        let (mut value, mut wrappers, mut ciphers) = (None, 0, 0);
        if label == Label::Encrypted && holder.encryptable {
            value = self.expected_cipher(tag).map(Protected::Encrypted);
            ciphers = value.is_some().into();
        } else if label == Label::Normal
            && T::IS_LEAF
            && tag.ns == Ns::OWN
            && !(holder.in_any_ext || holder.wrapper.is_empty())
            && let Some((text, span)) = self.cursor.expect_leaf(tag, holder.wrapper)
        {
            value = T::from_text(self, text.into(), holder.wrapper, span).map(Protected::Clear);
            wrappers = 1;
        }
        if wrappers + ciphers == 1 && self.cursor.expect_end(tag) {
            return value;
        }
        self.rest_of_holder(
            Held { value, wrappers, ciphers, texts: 0, others: 0, conflict: false },
            label,
            tag,
            place,
        )
    }

    #[inline(never)]
    fn rest_of_holder<T: Content<'a>>(
        &mut self,
        mut held: Held<'a, T>,
        label: Label,
        tag: &Tag<'a>,
        place: Place,
    ) -> Option<Protected<'a, T>> {
        let holder = place.field.holder.as_ref().unwrap_or(&PLAIN);
        self.held(&mut held, tag, tag, place, holder);
        match (label, held.wrappers, held.ciphers, held.texts + held.others) {
            (Label::Normal, 1, 0, 0) => held.value,
            (Label::Encrypted, 0, 1, 0) if holder.encryptable => held.value,
            _ => self.judge(held, label, tag, place, holder),
        }
    }

    /// Reads an element of simple type that has attributes or children.
    #[cold]
    pub(super) fn unusual_leaf<T: Content<'a>>(
        &mut self,
        tag: &Tag<'a>,
        place: Place,
    ) -> Option<T> {
        self.needs_validator = true;
        if !place.wrapper && !self.schema.holders.is_empty() {
            return self.holder(tag, place).and_then(Protected::into_clear);
        }
        self.keep_attributes(|| place.within());
        let text = self.text(tag)?;
        T::from_text(self, text, tag.local, tag.start..self.cursor.at)
    }

    fn label(&mut self, place: Place) -> Label {
        let mut label = Label::Absent;
        for index in 0..self.cursor.attributes.len() {
            let attribute = self.cursor.attributes[index];
            match (attribute.name, &*attribute.value()) {
                ("type", "Normal") => label = Label::Normal,
                ("type", "Encrypted") => label = Label::Encrypted,
                ("type", other) if place.field.holder.is_some() => {
                    let message = Simple::Words(&["Normal", "Encrypted"])
                        .objection("the attribute type", other);
                    self.refuse(
                        Finding::new(Rule::InvalidValue, message)
                            .at(self.cursor.attribute_span(&attribute)),
                    );
                    label = Label::Invalid;
                }
                _ => self.keep_attribute(attribute, place.within()),
            }
        }
        label
    }

    /// Reads the content of `parent`, which is the holder `tag` or an `anyExt` in it.
    fn held<T: Content<'a>>(
        &mut self,
        held: &mut Held<'a, T>,
        tag: &Tag<'a>,
        parent: &Tag<'a>,
        place: Place,
        holder: &Holder,
    ) {
        let nested = parent.start != tag.start;
        loop {
            let value = match self.cursor.next_significant(parent) {
                Node::End => return,
                Node::Child(ref child) if child.is_own() && self.is_wrapper(child, holder) => {
                    held.wrappers += 1;
                    if child.local != holder.wrapper
                        || nested != holder.in_any_ext
                        || child.ns == Ns::NONE
                    {
                        self.report_wrapper(tag, child, holder, nested);
                    }
                    let mut slot: Option<T> = None;
                    T::read(&mut slot, self, child, Place { wrapper: true, ..place });
                    slot.map(Protected::Clear)
                }
                Node::Child(ref child) if child.is(Ns::XENC, "EncryptedData") && !nested => {
                    held.ciphers += 1;
                    Some(Protected::Encrypted(self.encrypted_data(child)))
                }
                Node::Child(ref child)
                    if child.is_own()
                        && child.local == "anyExt"
                        && holder.in_any_ext
                        && !nested =>
                {
                    self.needs_validator |= child.ns == Ns::NONE
                        || !self.cursor.attributes.is_empty()
                        || held.wrappers > 0;
                    self.keep_attributes(|| place.within());
                    let before = held.wrappers;
                    self.held(held, tag, child, place, holder);
                    self.needs_validator |= held.wrappers == before;
                    None
                }
                Node::Child(ref child) => {
                    held.others += 1;
                    let xml = self.lift(child);
                    self.keep(Extra::Element { within: place.within(), xml });
                    None
                }
                Node::Text(text) => {
                    held.texts += 1;
                    T::from_text(self, text, tag.local, tag.span()).map(Protected::Clear)
                }
            };
            match (&held.value, value) {
                (None, value) => held.value = value,
                (Some(first), Some(second)) => held.conflict |= *first != second,
                (Some(_), None) => {}
            }
        }
    }

    #[inline]
    fn is_wrapper(&self, child: &Tag<'a>, holder: &Holder) -> bool {
        child.local == holder.wrapper || self.schema.interchangeable.contains(&child.local)
    }

    #[cold]
    fn report_wrapper(&mut self, tag: &Tag<'a>, child: &Tag<'a>, holder: &Holder, nested: bool) {
        self.check_namespace(child);
        let (name, found, wanted) = (tag.local, child.local, holder.wrapper);
        if wanted.is_empty() {
            let message = || format!("<{name}> takes its value directly, without a wrapper");
            self.report(|| Finding::new(Rule::MisplacedElement, message()).at(child.span()));
        } else if found != wanted {
            let message = || format!("<{name}> holds <{found}>; it takes <{wanted}>");
            let is_valid = !self.needs_validator && !nested && self.schema.takes_any_text(found);
            self.report(|| {
                Finding::new(Rule::WrongValueElement, message())
                    .at(tag.span())
                    .error_if(holder.needs_wrapper)
            });
            self.needs_validator = !is_valid;
        } else if nested != holder.in_any_ext {
            self.report(|| {
                Finding::new(Rule::MisplacedElement, format!("<{found}> belongs inside <anyExt>"))
                    .at(child.span())
            });
        }
    }

    /// Reports on a holder that is not as it should be, and returns its value if it has just one.
    #[cold]
    fn judge<T: Content<'a>>(
        &mut self,
        held: Held<'a, T>,
        label: Label,
        tag: &Tag<'a>,
        place: Place,
        holder: &Holder,
    ) -> Option<Protected<'a, T>> {
        self.needs_validator = true;
        let (name, wrapper, wraps) = (tag.local, holder.wrapper, place.field.holder.is_some());
        let finding =
            |rule: Rule, what: &str| Finding::new(rule, format!("<{name}> {what}")).at(tag.span());
        let Held { value, wrappers, ciphers, texts, others, conflict } = held;
        if holder.may_be_bare
            && label != Label::Encrypted
            && (texts, wrappers + ciphers + others) == (1, 0)
        {
            return value;
        }
        if label == Label::Absent && wraps {
            let what = "has no type attribute, which is Normal or Encrypted";
            self.report(|| finding(Rule::MissingType, what).error_if(holder.needs_type));
        }
        if label == Label::Normal && ciphers > 0 {
            self.report(|| {
                finding(Rule::CipherUnderNormal, "has type=\"Normal\" but holds <EncryptedData>")
            });
        }
        if wraps && texts > 0 && wrappers + ciphers == 0 {
            let what = format!("holds bare text; it takes <{wrapper}>");
            self.report(|| finding(Rule::WrongValueElement, &what).error_if(holder.needs_wrapper));
        }
        let refusal = if ciphers > 0 && !holder.encryptable {
            finding(Rule::NotEncryptable, "may not be encrypted")
        } else if label == Label::Encrypted && wrappers + texts + others > 0 {
            finding(Rule::ClearUnderEncrypted, "has type=\"Encrypted\" but holds clear content")
        } else if conflict
            || (texts > 0 && wrappers + ciphers + texts > 1)
            || (ciphers > 0 && others > 0)
        {
            finding(Rule::ConflictingDuplicate, "holds more than one value")
        } else if !wraps && others > 0 {
            finding(Rule::InvalidValue, "holds an element; it takes only text")
        } else if wrappers + ciphers + texts > 0 {
            return value;
        } else if wraps {
            finding(Rule::MissingValue, &format!("holds neither <{wrapper}> nor <EncryptedData>"))
        } else {
            return T::from_text(self, "".into(), name, tag.span()).map(Protected::Clear);
        };
        self.refuse(refusal);
        None
    }
}
