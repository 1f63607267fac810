//! From typed values to XML, straight into the caller's buffer.

use super::unknown::within;
use super::{Complex, Content, Extra, Place, Value};
use crate::finding::{Error, Finding, Rule, clip};
use crate::limits::Limits;
use crate::options::Options;
use crate::schema::{Field, Revision, Revisions, Schema, Simple, uri};
use crate::xml::chars::{is_ncname, trim};
use crate::xml::{Ns, check_element, escape};
use crate::xmlenc::EncryptedData;

pub struct Writer<'o, 'v> {
    out: &'o mut Vec<u8>,
    /// How long `out` was before.
    start: usize,
    schema: &'static Schema,
    revision: Revisions,
    indent: bool,
    depth: usize,
    /// The element last opened, for messages.
    current: &'static str,
    /// Those of the struct being written.
    extras: &'v [Extra<'v>],
    /// The body's other namespaces that were used, one bit each.
    namespaces: u8,
    fault: Option<Error>,
    /// The revisions that know everything written so far.
    pub(super) known_to: Revisions,
    /// Whether to write what `check` would report rather than refuse it.
    pub(super) lenient: bool,
}

/// An element that is open.
pub struct Open {
    ns: Ns,
    name: &'static str,
    /// Where its content starts.
    content: usize,
}

impl<'o, 'v> Writer<'o, 'v> {
    pub(super) fn new(out: &'o mut Vec<u8>, schema: &'static Schema, options: &Options) -> Self {
        Self {
            start: out.len(),
            out,
            schema,
            revision: options.revision.bit(),
            indent: options.indent,
            depth: 0,
            current: schema.root,
            extras: &[],
            namespaces: 0,
            fault: None,
            known_to: Revisions::MAX,
            lenient: false,
        }
    }

    /// Writes the declaration, then what `root` writes, then the namespaces that it turned out to
    /// need.
    pub(super) fn document(&mut self, name: &str, root: impl FnOnce(&mut Self)) {
        self.put(r#"<?xml version="1.0" encoding="UTF-8"?>"#);
        let after_name = self.out.len() + usize::from(self.indent) + 1 + name.len();
        root(self);
        for (index, namespace) in self.schema.namespaces.iter().enumerate().skip(1) {
            if self.namespaces & (1 << index) != 0 {
                let end = self.out.len();
                escape::write_binding(self.out, namespace.prefix, namespace.uri);
                let length = self.out.len() - end;
                self.out[after_name..].rotate_right(length);
            }
        }
        self.new_line();
    }

    /// On a fault, takes back all that was written.
    pub(super) fn finish(self) -> Result<(), Error> {
        let Some(fault) = self.fault else { return Ok(()) };
        self.out.truncate(self.start);
        Err(fault)
    }

    /// Writes each value of a field that is a direct child.
    #[inline]
    pub fn child<'a, T: Content<'a> + 'v>(
        &mut self,
        values: impl IntoIterator<Item = &'v T>,
        field: &'static Field,
    ) {
        for (index, value) in values.into_iter().enumerate() {
            self.field(value, field, index);
        }
    }

    /// The same, for a field that wraps its value but may not be encrypted.
    #[inline]
    pub fn wrapped<'a, T: Content<'a>>(&mut self, value: &'v Option<T>, field: &'static Field) {
        if let Some(value) = value {
            self.admit(field);
            self.clear(value, Place::new(field, 0));
        }
    }

    #[inline(never)]
    fn field<'a, T: Content<'a>>(&mut self, value: &'v T, field: &'static Field, index: usize) {
        self.admit(field);
        value.write(self, Place::new(field, index));
    }

    /// Whether a field that may be on either side goes inside `anyExt`.
    pub fn goes_in_any_ext(&mut self, wanted: bool, field: &Field) -> bool {
        let inside = wanted && field.extension & self.revision != 0;
        self.known_to &= if inside { field.extension } else { Revisions::MAX };
        inside
    }

    #[inline]
    fn admit(&mut self, field: &'static Field) {
        let known_to = field.child | field.extension;
        self.known_to &= known_to;
        if known_to & self.revision == 0 && !self.lenient {
            self.current = field.name;
            let (name, since) = (field.name, Revision::oldest(known_to));
            self.fail(Rule::NewerElement, format!("<{name}> came with revision {since}"));
        }
    }

    /// Writes `anyExt` with what `fields` writes and what is unknown in it, unless that is nothing.
    #[inline]
    pub fn any_ext(&mut self, fields: impl FnOnce(&mut Self)) {
        let (before, extras) = (self.out.len(), within(self.extras, "anyExt"));
        let element = self.open(Ns::OWN, "anyExt", extras, |_| {});
        fields(self);
        self.unknown_elements(extras);
        let empty = self.out.len() == element.content && extras.is_empty();
        self.close(element);
        if empty {
            self.out.truncate(before);
        }
    }

    /// Writes the unknown elements that are direct children.
    #[inline]
    pub fn others(&mut self) {
        self.unknown_elements(within(self.extras, ""));
    }

    #[inline]
    pub fn attribute<'a, T: Value<'a>>(&mut self, ns: Ns, name: &str, value: Option<&T>) {
        if let Some(value) = value {
            self.put(" ");
            self.name(ns, name);
            self.put("=\"");
            self.value(value, Some(b'"'));
            self.put("\"");
        }
    }

    pub fn text<'a, T: Value<'a>>(&mut self, value: &T) {
        self.value(value, None);
    }

    pub(super) fn complex<'a, T: Complex<'a>>(&mut self, value: &'v T, ns: Ns, name: &'static str) {
        if self.depth >= Limits::MAX_DEPTH {
            return self.fail(
                Rule::LimitExceeded,
                format!("more than {} levels of elements", Limits::MAX_DEPTH),
            );
        }
        let outer = std::mem::replace(&mut self.extras, value.extras());
        let element =
            self.open(ns, name, within(self.extras, ""), |writer| value.write_attributes(writer));
        value.write_content(self);
        if T::SHAPE.simple {
            self.close_inline(element)
        } else {
            self.close(element)
        }
        self.extras = outer;
    }

    #[inline]
    pub fn leaf<'a, T: Value<'a>>(&mut self, value: &T, place: Place) {
        let element = self.open(place.field.ns, place.name(), self.extras_at(place), |_| {});
        self.text(value);
        self.close_inline(element);
    }

    pub(super) fn clear<'a, T: Content<'a>>(&mut self, value: &'v T, place: Place) {
        let extras = self.extras_at(place);
        let element = self.open(place.field.ns, place.field.name, extras, |writer| {
            writer.put(r#" type="Normal""#)
        });
        let in_any_ext = place.field.holder.as_ref().is_some_and(|holder| holder.in_any_ext);
        let any_ext = in_any_ext.then(|| self.open(Ns::OWN, "anyExt", &[], |_| {}));
        value.write(self, Place { wrapper: true, ..place });
        self.unknown_elements(extras);
        any_ext.into_iter().chain([element]).for_each(|element| self.close(element));
    }

    pub(super) fn encrypted(&mut self, data: &EncryptedData<'_>, place: Place) {
        let element =
            self.open(place.field.ns, place.field.name, self.extras_at(place), |writer| {
                writer.put(r#" type="Encrypted""#);
                data.prefixes
                    .iter()
                    .enumerate()
                    .for_each(|(index, prefix)| writer.own_prefix(prefix, &data.prefixes[..index]));
            });
        self.new_line();
        match data.xml.as_deref().map(|xml| check_element(xml).map(|()| xml)) {
            Some(Ok(xml)) => self.put(xml),
            Some(Err(error)) => self.fail(error.rule(), error.into_finding().message),
            None if data.cipher_value.is_none() => {
                self.fail(Rule::InvalidValue, "EncryptedData needs a CipherValue".into())
            }
            None => data.write_parts(self.out).unwrap_or_else(|c| self.illegal(c)),
        }
        self.close(element);
    }

    fn own_prefix(&mut self, prefix: &str, earlier: &[std::borrow::Cow<'_, str>]) {
        if !is_ncname(prefix)
            || matches!(prefix, "xml" | "xmlns")
            || earlier.iter().any(|other| other == prefix)
        {
            self.fail(
                Rule::NotWellFormed,
                format!("the prefix {:?} cannot be declared", clip(prefix)),
            );
        }
        escape::write_binding(self.out, prefix, self.schema.namespaces[0].uri);
    }

    #[inline]
    fn extras_at(&self, place: Place) -> &'v [Extra<'v>] {
        if self.extras.is_empty() { &[] } else { within(self.extras, &place.within()) }
    }

    /// Writes a start tag with what `attributes` writes, and the attributes and text in `extras`.
    #[inline]
    pub(super) fn open(
        &mut self,
        ns: Ns,
        name: &'static str,
        extras: &[Extra<'_>],
        attributes: impl FnOnce(&mut Self),
    ) -> Open {
        self.current = name;
        self.new_line();
        self.put("<");
        self.name(ns, name);
        if self.depth == 0 {
            self.put(" xmlns=\"");
            self.put(self.schema.namespaces[0].uri);
            self.put("\"");
        }
        self.depth += 1;
        let start = self.out.len();
        attributes(self);
        if !extras.is_empty() {
            self.unknown_attributes(extras, start);
        }
        self.put(">");
        let content = self.out.len();
        for extra in extras {
            if let Extra::Text { text, .. } = extra {
                self.escaped(text, None);
            }
        }
        Open { ns, name, content }
    }

    #[inline]
    pub(super) fn close(&mut self, element: Open) {
        if self.indent && self.out.len() > element.content {
            self.depth -= 1;
            self.new_line();
            self.depth += 1;
        }
        self.close_inline(element);
    }

    #[inline]
    fn close_inline(&mut self, element: Open) {
        self.depth -= 1;
        if self.out.len() == element.content {
            self.out.pop();
            return self.put("/>");
        }
        self.put("</");
        self.name(element.ns, element.name);
        self.put(">");
    }

    /// Each namespace gets a prefix that nothing written since `start` declares.
    #[cold]
    fn unknown_attributes(&mut self, extras: &[Extra<'_>], start: usize) {
        let known = String::from_utf8_lossy(&self.out[start..]).into_owned();
        let mut prefixes = (1_usize..)
            .map(|n| format!("ns{n}"))
            .filter(|prefix| !known.contains(&format!(" xmlns:{prefix}=")));
        let mut declare = |writer: &mut Self, namespace: &str| match namespace {
            "" => String::new(),
            Ns::XML_URI => "xml:".into(),
            _ => {
                let prefix = prefixes.next().unwrap_or_default();
                writer.raw_attribute("xmlns:", &prefix, namespace);
                prefix + ":"
            }
        };
        let mut last: (&str, String) = ("", String::new());
        for extra in extras {
            let Extra::Attribute { namespace, name, value, .. } = extra else { continue };
            if namespace != last.0 {
                last = (namespace, declare(self, namespace));
            }
            if namespace.is_empty() && known.contains(&format!(" {name}=\"")) {
                self.fail(
                    Rule::NotWellFormed,
                    format!("the attribute {name} is both a field and unknown"),
                );
            }
            let is_type = namespace == Ns::XSI_URI && name == "type";
            match value
                .strip_prefix('{')
                .and_then(|rest| rest.rsplit_once('}'))
                .filter(|(uri, _)| is_type && !uri.is_empty())
            {
                Some((uri, local)) => {
                    let value = declare(self, uri) + local;
                    self.raw_attribute(&last.1, name, &value);
                }
                None => self.raw_attribute(&last.1, name, value),
            }
        }
    }

    fn raw_attribute(&mut self, prefix: &str, name: &str, value: &str) {
        [" ", prefix, name, "=\""].into_iter().for_each(|piece| self.put(piece));
        self.escaped(value, Some(b'"'));
        self.put("\"");
    }

    #[inline]
    fn unknown_elements(&mut self, extras: &[Extra<'_>]) {
        for extra in extras {
            if let Extra::Element { xml, .. } = extra {
                self.new_line();
                self.put(xml);
            }
        }
    }

    #[inline]
    fn value<'a, T: Value<'a>>(&mut self, value: &T, quote: Option<u8>) {
        value.with_text(|text| {
            if matches!(T::KIND, Simple::Boolean | Simple::Integer { .. }) {
                return self.put(text);
            }
            if matches!(T::KIND, Simple::Uri) && !uri::is_reference(trim(text)) && !self.lenient {
                self.fail(Rule::InvalidValue, T::KIND.objection("the value", text));
            }
            self.escaped(text, quote);
        });
    }

    #[inline]
    fn escaped(&mut self, text: &str, quote: Option<u8>) {
        escape::write(self.out, text, quote).unwrap_or_else(|c| self.illegal(c));
    }

    #[inline(always)]
    fn name(&mut self, ns: Ns, name: &str) {
        if ns != Ns::OWN {
            self.prefix(ns);
        }
        self.put(name);
    }

    fn prefix(&mut self, ns: Ns) {
        if ns == Ns::XML {
            self.put("xml:");
        } else if ns != Ns::NONE {
            self.namespaces |= 1 << ns.0;
            self.put(self.schema.namespaces[usize::from(ns.0)].prefix);
            self.put(":");
        }
    }

    #[inline]
    fn new_line(&mut self) {
        if self.indent {
            self.out.push(b'\n');
            self.out.resize(self.out.len() + 2 * self.depth, b' ');
        }
    }

    #[inline(always)]
    fn put(&mut self, text: &str) {
        self.out.extend_from_slice(text.as_bytes());
    }

    #[cold]
    fn illegal(&mut self, c: char) {
        self.fail(
            Rule::InvalidValue,
            format!("XML cannot carry the character U+{:04X}", u32::from(c)),
        );
    }

    #[cold]
    fn fail(&mut self, rule: Rule, message: String) {
        self.fault.get_or_insert_with(|| Finding::new(rule, message).in_path(self.current).into());
    }
}
