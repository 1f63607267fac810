//! The liberal, typed read.
//!
//! It does not tell what is wrong with a body's structure; it only notices that something may be,
//! and sets [`Reader::needs_validator`]. The validator then says what. A conforming body is thus read once.

use std::borrow::Cow;
use std::hint::black_box;
use std::ops::Range;

use super::{Child, Complex, Extra, Given, Place, Unknown, Value};
use crate::finding::{Finding, Rule, clip};
use crate::limits::Limits;
use crate::schema::{Revision, Revisions, Schema, Simple, missing_attribute, uri};
use crate::xml::chars::{trim, trimmed};
use crate::xml::{Attribute, Cursor, Node, Ns, Stencil, Tag, lift};
use crate::xmlenc::{EncryptedData, SealedUri};

/// How many findings get a suggested name. Finding one is slow, and a person reads no further.
const SUGGESTIONS: usize = 100;

/// More findings than this get their paths from a second walk.
const NAMED: usize = 4;

/// A struct of more octets than this is large: it has many fields, even if its element is empty.
const LARGE_STRUCT: usize = 1024;
/// How much memory the large structs of one body may take.
const MAX_LARGE_OCTETS: usize = 16 << 20;

pub struct Reader<'a> {
    pub(super) cursor: Cursor<'a>,
    pub(super) schema: &'static Schema,
    pub(super) revision: Revisions,
    /// Whether findings are wanted, beyond the refusal.
    pub(super) checking: bool,
    pub(super) mending: bool,
    /// Whether the root is in no namespace.
    pub(super) unqualified: bool,
    /// Whether the validator may have something to say.
    pub(super) needs_validator: bool,
    pub(super) findings: Vec<Finding>,
    /// The first reason why the body has no single reading.
    pub(super) refusal: Option<Box<Finding>>,
    /// The last faultless `EncryptedData`. A sender writes them all alike.
    pub(super) cipher: Option<(Stencil<'a>, EncryptedData<'a>)>,
    /// Those of the structs being read, the innermost last.
    extras: Vec<Extra<'a>>,
    /// The memory that large structs have taken so far.
    large_octets: usize,
}

impl<'a> Reader<'a> {
    #[inline]
    pub(super) fn new(
        cursor: Cursor<'a>,
        schema: &'static Schema,
        revision: Revision,
        checking: bool,
    ) -> Self {
        Self {
            cursor,
            schema,
            revision: revision.bit(),
            checking,
            mending: false,
            unqualified: false,
            needs_validator: false,
            findings: Vec::new(),
            refusal: None,
            cipher: None,
            extras: Vec::new(),
            large_octets: 0,
        }
    }

    #[cold]
    pub(super) fn report(&mut self, finding: impl FnOnce() -> Finding) {
        self.needs_validator = true;
        if self.checking {
            self.findings.push(finding());
        }
    }

    #[cold]
    pub(super) fn refuse(&mut self, finding: Finding) {
        self.refusal.get_or_insert_with(|| Box::new(finding.clone()));
        self.report(|| finding);
    }

    /// Reads the attributes and content of `tag` into `value`.
    #[inline]
    pub(super) fn complex<T: Complex<'a>>(&mut self, value: &mut T, tag: &Tag<'a>) {
        if size_of::<T>() > LARGE_STRUCT {
            self.large_octets += size_of::<T>();
            if self.large_octets > MAX_LARGE_OCTETS {
                let finding = Limits::exceeded("octets of memory for one body", MAX_LARGE_OCTETS);
                self.cursor.fail(finding.at(tag.span()));
            }
        }
        let outer_extras = self.extras.len();
        for index in 0..self.cursor.attributes.len() {
            value.read_attribute(Given::new(self, index));
        }
        for name in T::SHAPE.required {
            if self.cursor.attribute(name).is_none() {
                self.refuse(missing_attribute(tag, name));
            }
        }
        if !T::SHAPE.simple {
            self.children(value, tag, false);
        } else if let Some(text) = self.text(tag) {
            value.read_text(self, text, tag.local, tag.start..self.cursor.at);
        }
        self.needs_validator |= !value.is_complete();
        if self.extras.len() > outer_extras {
            *value.unknown_mut() = self.take_extras(outer_extras, tag, T::SHAPE.guessed);
        }
    }

    /// Reads the content of `tag`, which is the element of `value` or an `anyExt` in it.
    pub(super) fn children<T: Complex<'a>>(
        &mut self,
        value: &mut T,
        tag: &Tag<'a>,
        in_any_ext: bool,
    ) {
        let mut reached: u8 = 0;
        let mut child: Tag<'a>;
        loop {
            match self.cursor.usual_child(tag, [("type", "Normal"), ("type", "Encrypted")]) {
                Some(usual) => child = usual,
                None if self.cursor.expect_end(tag) => return,
                None => match self.any_child(tag, in_any_ext) {
                    Some(other) => child = other,
                    None => return,
                },
            }
            let (known, start) = (self.findings.len(), &child);
            let child = Child {
                reader: self,
                tag: start,
                reached: &mut reached,
                in_any_ext,
                shape: T::SHAPE,
            };
            // Or the address of every field is worked out, and spilled, before the loop.
            black_box(&mut *value).read_child(child);
            if self.findings.len() > known {
                self.name(known, start, tag.content);
            }
        }
    }

    /// Puts `tag` before the paths of the findings `from` that index on, which were made in it. Its
    /// `siblings` start at that offset. A finding is left without a path unless that is plain: it is on
    /// a start tag, and no step needs an index. The body is then walked again to name it.
    #[cold]
    pub(super) fn name(&mut self, from: usize, tag: &Tag<'a>, siblings: usize) {
        let (elder, count) = (&self.cursor.text[siblings..tag.start], self.findings.len());
        let is_plain = count <= NAMED
            && tag.local.len() < 48
            && !self.needs_validator
            // A second `anyExt` needs the validator.
            && (elder.len() < tag.local.len() || tag.is(Ns::OWN, "anyExt") || !elder.contains(tag.local));
        for finding in self.findings[from..].iter_mut().take(NAMED) {
            if finding.offset() == tag.start {
                finding.path = Some(String::with_capacity(80));
            }
            match &mut finding.path {
                Some(path)
                    if is_plain
                        && matches!(path.as_bytes(), [] | [b'/', ..])
                        && path.len() < 200 =>
                {
                    path.insert_str(0, tag.local);
                    path.insert(0, '/');
                }
                path => *path = None,
            }
        }
    }

    /// Whether every finding has its whole path.
    pub(super) fn has_named_all(&self) -> bool {
        self.findings.len() <= NAMED && self.findings.iter().all(|finding| finding.path.is_some())
    }

    /// The next child of `tag`. Keeps any text before it.
    #[inline(never)]
    fn any_child(&mut self, tag: &Tag<'a>, in_any_ext: bool) -> Option<Tag<'a>> {
        loop {
            match self.cursor.next_significant(tag) {
                Node::Child(child) => return Some(child),
                Node::Text(text) => {
                    let within = if in_any_ext { "anyExt" } else { "" };
                    self.keep(Extra::Text { within: within.into(), text: trimmed(text) });
                }
                Node::End => return None,
            }
        }
    }

    /// Reads an element of simple type.
    #[inline(always)]
    pub fn leaf<T: Value<'a> + super::Content<'a>>(
        &mut self,
        tag: &Tag<'a>,
        place: Place,
    ) -> Option<T> {
        if self.cursor.attributes.is_empty()
            && let Some(text) = self.cursor.text_only(tag)
        {
            return self.value(text, tag.local, tag.start..self.cursor.at);
        }
        self.unusual_leaf(tag, place)
    }

    /// Reads to the end of `tag`, which may hold nothing but text.
    pub(super) fn text(&mut self, tag: &Tag<'a>) -> Option<Cow<'a, str>> {
        let text = self.cursor.leaf(tag);
        if text.is_none() {
            let message = format!("<{}> holds an element; it takes only text", tag.local);
            self.refuse(Finding::new(Rule::InvalidValue, message).at(tag.span()));
        }
        text
    }

    /// Reads `text`, found at `span`, as the value of the element or attribute `name`.
    #[inline(always)]
    pub fn value<T: Value<'a>>(
        &mut self,
        text: Cow<'a, str>,
        name: &str,
        span: Range<usize>,
    ) -> Option<T> {
        if let Cow::Borrowed(text) = text
            && !self.cursor.is_thorough()
            && let Some(value) = T::usual(text)
        {
            return Some(value);
        }
        self.any_value(text, name, span)
    }

    #[inline(never)]
    fn any_value<T: Value<'a>>(
        &mut self,
        text: Cow<'a, str>,
        name: &str,
        span: Range<usize>,
    ) -> Option<T> {
        if self.checking {
            self.remark::<T>(&text, name, &span);
        }
        let text = match T::parse(text) {
            Ok(value) => return Some(value),
            Err(text) => text,
        };
        if self.mending
            && matches!(T::KIND, Simple::Boolean)
            && let Ok(value) = T::parse(text.to_ascii_lowercase().into())
        {
            self.report(|| {
                Finding::new(Rule::InvalidValue, T::KIND.objection(name, &text)).at(span)
            });
            return Some(value);
        }
        self.invalid(T::KIND, &text, name, span);
        None
    }

    #[cold]
    fn invalid(&mut self, kind: &Simple, text: &str, name: &str, span: Range<usize>) {
        let finding = match kind.accepts(text) {
            true => Finding::new(
                Rule::LimitExceeded,
                format!("{name} holds an integer of more than 64 bits"),
            ),
            false => Finding::new(Rule::InvalidValue, kind.objection(name, text)),
        };
        self.refuse(finding.at(span));
    }

    /// Reports what is wrong with a value that can nonetheless be read.
    #[inline]
    fn remark<T: Value<'a>>(&mut self, text: &str, name: &str, span: &Range<usize>) {
        match T::KIND {
            Simple::Uri => self.remark_on_uri(trim(text), name, span),
            Simple::Words(_) | Simple::Pattern { .. } => {
                self.needs_validator |= trim(text).len() != text.len()
            }
            _ if !T::LISTED.is_empty() && !T::LISTED.contains(&text) => {
                self.unlisted(text, T::LISTED, name, span)
            }
            _ => {}
        }
    }

    fn remark_on_uri(&mut self, text: &str, name: &str, span: &Range<usize>) {
        if let Some(Err(error)) = SealedUri::user_part(text).map(SealedUri::read) {
            self.report(|| error.into_finding().at(span.clone()));
        } else if !uri::is_absolute(text)
            && uri::is_reference(text)
            && !(name == "uri" && uri::is_xcap_path(text))
        {
            let message = || format!("{name} is {:?}, which is no absolute URI", clip(text));
            self.report(|| Finding::new(Rule::UriNotAbsolute, message()).at(span.clone()));
        }
    }

    #[cold]
    fn unlisted(&mut self, text: &str, listed: &[&'static str], name: &str, span: &Range<usize>) {
        let suggestion = self.nearest(text, listed.iter().copied());
        let suggestion =
            suggestion.map(|near| format!("; did you mean {near:?}?")).unwrap_or_default();
        let message = format!("{name} is {:?}, which is no known value{suggestion}", clip(text));
        self.report(|| Finding::new(Rule::UnlistedValue, message).at(span.clone()));
    }

    /// The one of `known` that `word` may be a misspelling of.
    pub(super) fn nearest(
        &self,
        word: &str,
        known: impl Iterator<Item = &'static str>,
    ) -> Option<&'static str> {
        let word =
            Some(trim(word)).filter(|word| word.len() < 80 && self.findings.len() < SUGGESTIONS)?;
        // Each octet of difference in length is one edit at least.
        let known =
            known.filter(|name| word.chars().count().abs_diff(name.len()) * 3 <= name.len());
        let distances = known.map(|name| {
            (strsim::osa_distance(&word.to_ascii_lowercase(), &name.to_ascii_lowercase()), name)
        });
        distances.min().filter(|(distance, name)| distance * 3 <= name.len()).map(|(_, name)| name)
    }

    #[cold]
    pub(super) fn keep(&mut self, extra: Extra<'a>) {
        self.needs_validator = true;
        self.extras.push(extra);
    }

    #[cold]
    pub(super) fn keep_attribute(&mut self, attribute: Attribute<'a>, within: Cow<'static, str>) {
        let (scope, mut value) = (&self.cursor.scope, attribute.value());
        if attribute.ns == Ns::XSI && attribute.local == "type" && !value.starts_with('{') {
            let (prefix, name) = trim(&value).split_once(':').unwrap_or(("", trim(&value)));
            value = format!("{{{}}}{name}", scope.uri(prefix)).into();
        }
        let namespace =
            if attribute.ns == Ns::NONE { "".into() } else { scope.uri(attribute.prefix()) };
        self.keep(Extra::Attribute { within, namespace, name: attribute.local.into(), value });
    }

    /// Keeps the attributes of the last start tag, none of which is known.
    #[inline]
    pub(super) fn keep_attributes(&mut self, within: impl Fn() -> Cow<'static, str>) {
        for index in 0..self.cursor.attributes.len() {
            self.keep_attribute(self.cursor.attributes[index], within());
        }
    }

    /// Reads to the end of `tag`, the last start tag, and returns it so that it stands alone.
    pub(super) fn lift(&mut self, tag: &Tag<'a>) -> Cow<'a, str> {
        self.lift_noting(tag).0
    }

    /// Also returns whether none of its names is in a namespace that has a schema here.
    pub(super) fn lift_noting(&mut self, tag: &Tag<'a>) -> (Cow<'a, str>, bool) {
        lift(&mut self.cursor, tag, if self.unqualified { Ns::NONE } else { Ns::OWN })
    }

    #[cold]
    fn take_extras(&mut self, from: usize, tag: &Tag<'a>, guessed: bool) -> Unknown<'a> {
        let extras =
            if from == 0 { std::mem::take(&mut self.extras) } else { self.extras.split_off(from) };
        Unknown::new(extras).unwrap_or_else(|conflict| {
            self.refuse(conflict.into_finding().at(tag.span()).error_if(!guessed));
            Unknown::default()
        })
    }
}
