//! A block of header fields, of a SIP message or a MIME part (RFC 3261 7.3, RFC 2045).

use std::borrow::Cow;
use std::fmt;
use std::ops::{Deref, Range};

use super::names::{FieldName, same_name};
use super::value::{address, is_token, parameter, split_unquoted};
use crate::finding::{Error, Finding, Rule};
use crate::limits::Limits;
use crate::support::scan;

/// How many fields a message may have. Real ones have a few dozen.
const MAX_FIELDS: usize = 100_000;

/// Where one field is.
#[derive(Clone, Copy)]
pub struct Offsets {
    known: Option<FieldName>,
    start: usize,
    name_end: usize,
    value: (usize, usize),
    end: usize,
}

/// Most parts have one field, which takes no allocation.
#[derive(Clone)]
enum Slots<'a> {
    One(Offsets),
    Many(Cow<'a, [Offsets]>),
}

impl Default for Slots<'_> {
    fn default() -> Self {
        Self::Many(Cow::Borrowed(&[]))
    }
}

impl Deref for Slots<'_> {
    type Target = [Offsets];

    #[inline]
    fn deref(&self) -> &[Offsets] {
        match self {
            Self::One(only) => std::slice::from_ref(only),
            Self::Many(all) => all,
        }
    }
}

/// One header field. Its spans count from the start of its message or multipart body.
#[derive(Clone, Copy)]
pub struct HeaderField<'a> {
    octets: &'a [u8],
    slot: Offsets,
}

/// Shows the name only: a value may hold credentials, or a body.
impl fmt::Debug for HeaderField<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.name().fmt(f)
    }
}

impl<'a> HeaderField<'a> {
    /// Its name as written, or the long form of a compact one.
    pub fn name(&self) -> &'a str {
        match (&self.octets[self.slot.start..self.slot.name_end], self.slot.known) {
            ([_], Some(known)) => known.as_str(),
            (name, _) => str::from_utf8(name).unwrap_or_default(),
        }
    }

    /// Its value, unfolded. Octets that are not UTF-8 become U+FFFD.
    pub fn value(&self) -> Cow<'a, str> {
        let raw = self.raw();
        let text = str::from_utf8(raw).map_or_else(|_| String::from_utf8_lossy(raw), Cow::Borrowed);
        if scan::all(raw, |octet| octet != b'\n') {
            return text;
        }
        text.lines().map(str::trim_ascii).collect::<Vec<&str>>().join(" ").into()
    }

    /// The items of a value that is a list.
    pub fn items(&self) -> Vec<Cow<'a, str>> {
        match self.value() {
            Cow::Borrowed(list) => {
                split_unquoted(list, *b",").map(|item| item.trim().into()).collect()
            }
            Cow::Owned(list) => {
                split_unquoted(&list, *b",").map(|item| item.trim().to_owned().into()).collect()
            }
        }
    }

    /// The URI of an address, as in `From` or `Contact`: without a display name, the brackets and the
    /// field's parameters.
    pub fn uri(&self) -> String {
        address(&self.value()).into()
    }

    /// The number that opens its value, as in `CSeq` or `Expires`.
    pub fn number(&self) -> Option<u64> {
        self.value()
            .split([' ', '\t', ';'])
            .next()
            .filter(|digits| !digits.starts_with('+'))?
            .parse()
            .ok()
    }

    /// Its [`parameter`] of this name.
    pub fn parameter(&self, name: &str) -> Option<String> {
        parameter(&self.value(), name).map(Cow::into_owned)
    }

    /// Where its value is, without the space around it.
    pub fn span(&self) -> Range<usize> {
        self.slot.value.0..self.slot.value.1
    }

    /// Where the whole field is, with its line end.
    pub fn line(&self) -> Range<usize> {
        self.slot.start..self.slot.end
    }

    pub(crate) fn known(&self) -> Option<FieldName> {
        self.slot.known
    }

    /// The value, still folded.
    pub(crate) fn raw(&self) -> &'a [u8] {
        &self.octets[self.span()]
    }

    /// A finding that points at it.
    pub(crate) fn finding(&self, rule: Rule, message: impl Into<String>) -> Finding {
        let name = self.known().map_or_else(|| self.name(), |known| known.as_str());
        Finding::new(rule, message).at(self.slot.start..self.slot.value.1).in_path(name)
    }
}

/// Header fields, indexed once. Names match in any letter case and in their compact forms.
#[derive(Clone, Default)]
pub struct Headers<'a> {
    octets: &'a [u8],
    slots: Slots<'a>,
    /// The known names that occur, and those that occur more than once.
    names: [u64; 2],
    start: usize,
}

impl fmt::Debug for Headers<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.in_order()).finish()
    }
}

impl<'a> Headers<'a> {
    /// Reads the fields that start at offset `at` of `octets`. Also returns the offset after the
    /// blank line that ends them, or `None` if the octets end first.
    pub(crate) fn read(octets: &'a [u8], at: usize) -> Result<(Self, Option<usize>), Error> {
        Self::read_at_most(octets, at, MAX_FIELDS)
    }

    /// Does the same, but fails on more than `max_fields`.
    pub(super) fn read_at_most(
        octets: &'a [u8],
        mut at: usize,
        max_fields: usize,
    ) -> Result<(Self, Option<usize>), Error> {
        let (mut slots, [mut seen, mut again], start) = (Vec::<Offsets>::new(), [0_u64; 2], at);
        // `Some` where the fields end.
        let body = |at: usize| match octets[at..] {
            [b'\r', b'\n', ..] => Some(Some(at + 2)),
            [b'\n', ..] => Some(Some(at + 1)),
            [] | [b'\r'] => Some(None),
            _ => None,
        };
        if let Some(body) = body(at) {
            return Ok((Self { octets, start, ..Self::default() }, body));
        }
        let (slots, body) = loop {
            let slot = Offsets::read(octets, at)?;
            let bit = slot.known.map_or(0, FieldName::bit);
            (again, seen, at) = (again | seen & bit, seen | bit, slot.end);
            match (body(at), slots.is_empty()) {
                (Some(body), true) => break (Slots::One(slot), body),
                (Some(body), false) => {
                    slots.push(slot);
                    break (Slots::Many(slots.into()), body);
                }
                (None, true) => slots = Vec::with_capacity(16),
                (None, false) => {}
            }
            slots.push(slot);
            if slots.len() == max_fields {
                return Err(Limits::exceeded("header fields", max_fields).at(at..at).into());
            }
        };
        Ok((Self { octets, slots, names: [seen, again], start }, body))
    }

    /// Its field, if it has just one.
    pub(crate) fn only(&self) -> Option<HeaderField<'a>> {
        let [slot] = *self.slots else { return None };
        Some(HeaderField { octets: self.octets, slot })
    }

    /// Where they are, without the blank line.
    pub(crate) fn span(&self) -> Range<usize> {
        self.start..self.slots.last().map_or(self.start, |last| last.end)
    }

    /// Returns how much memory the index takes.
    pub(crate) fn footprint(&self) -> usize {
        size_of_val(&*self.slots)
    }

    /// Every field.
    pub fn in_order(&self) -> impl Iterator<Item = HeaderField<'a>> {
        self.slots.iter().map(|&slot| HeaderField { octets: self.octets, slot })
    }

    /// The fields with this name.
    #[inline]
    pub fn fields(&self, name: FieldName) -> impl Iterator<Item = HeaderField<'a>> {
        let slots = if self.has(name) { &self.slots[..] } else { &[] };
        let named = slots.iter().filter(move |slot| slot.known == Some(name));
        named.map(|&slot| HeaderField { octets: self.octets, slot })
    }

    /// The first field with this name.
    #[inline(always)]
    pub fn field(&self, name: FieldName) -> Option<HeaderField<'a>> {
        let slot =
            *self.has(name).then(|| self.slots.iter().find(|slot| slot.known == Some(name)))??;
        Some(HeaderField { octets: self.octets, slot })
    }

    #[inline]
    pub(crate) fn has(&self, name: FieldName) -> bool {
        self.names[0] & name.bit() != 0
    }

    /// The field `name`, unless there are two that differ.
    #[inline(always)]
    pub(crate) fn single(&self, name: FieldName) -> Result<Option<HeaderField<'a>>, Error> {
        if self.names[1] & name.bit() != 0 {
            self.agree(name)?;
        }
        Ok(self.field(name))
    }

    #[cold]
    fn agree(&self, name: FieldName) -> Result<(), Error> {
        let Some((other, true)) = self.repeat(name) else { return Ok(()) };
        Err(other.finding(Rule::BadFraming, format!("{name} is given twice, differently")).into())
    }

    /// A later field with this name, and whether its value differs from the first's.
    fn repeat(&self, name: FieldName) -> Option<(HeaderField<'a>, bool)> {
        let first = self.field(name)?;
        let differing = self.fields(name).find(|other| other.raw() != first.raw());
        Some((differing.or_else(|| self.fields(name).nth(1))?, differing.is_some()))
    }

    /// [`repeat`](Self::repeat) for each name that may occur only once.
    pub(crate) fn repeats(&self) -> impl Iterator<Item = (HeaderField<'a>, bool)> {
        let mut left = self.names[1] & FieldName::ONCE;
        let slots = if left == 0 { &[] } else { &self.slots[..] };
        slots.iter().filter_map(move |slot| {
            let name = slot.known.filter(|name| left & name.bit() != 0)?;
            left &= !name.bit();
            self.repeat(name)
        })
    }

    /// The `Content-Length`, and its field.
    #[inline]
    pub(crate) fn content_length(&self) -> Result<Option<(usize, HeaderField<'a>)>, Error> {
        let Some(field) = self.single(FieldName::ContentLength)? else { return Ok(None) };
        if field.raw().is_empty() || !field.raw().iter().all(u8::is_ascii_digit) {
            return Err(field.finding(Rule::BadFraming, "Content-Length is no number").into());
        }
        let length = field.raw().iter().fold(0_usize, |length, digit| {
            length.saturating_mul(10).saturating_add((digit - b'0').into())
        });
        Ok(Some((length, field)))
    }

    /// The value of the first field with this name. Octets that are not UTF-8 become U+FFFD.
    pub fn get(&self, name: &str) -> Option<Cow<'a, str>> {
        self.all(name).next()
    }

    /// The values of all fields with this name.
    pub fn all<'s>(&'s self, name: &'s str) -> impl Iterator<Item = Cow<'a, str>> {
        let known = FieldName::of(name);
        let named = self.in_order().filter(move |field| {
            field.known() == known
                && (known.is_some() || same_name(field.name().as_bytes(), name.as_bytes()))
        });
        named.map(|field| field.value())
    }

    /// Every name and value, in order.
    pub fn iter(&self) -> impl Iterator<Item = (&'a str, Cow<'a, str>)> {
        self.in_order().map(|field| (field.name(), field.value()))
    }

    /// The index without its octets.
    pub(crate) fn detached(self) -> Headers<'static> {
        let slots = match self.slots {
            Slots::One(only) => Slots::One(only),
            Slots::Many(all) => Slots::Many(all.into_owned().into()),
        };
        Headers { octets: &[], slots, names: self.names, start: self.start }
    }

    /// A [`detached`](Self::detached) index with a copy of its octets.
    pub(crate) fn attached<'b>(&'b self, octets: &'b [u8]) -> Headers<'b> {
        Headers { octets, slots: Slots::Many(Cow::Borrowed(&self.slots)), ..*self }
    }
}

impl Offsets {
    /// Reads the field at offset `start`, with the lines that continue it.
    #[inline]
    fn read(octets: &[u8], start: usize) -> Result<Self, Error> {
        let usual =
            scan::span(octets, start, |octet| scan::is_alphanumeric(octet) | (octet == b'-'));
        let mut end = usual;
        let end = loop {
            end = scan::span(octets, end, |octet| octet != b'\n') + 1;
            if !matches!(octets.get(end), Some(b' ' | b'\t')) {
                break end.min(octets.len());
            }
        };
        let (name_end, value) = match octets[usual..end] {
            [b':', b' ', b'!'..=b'~', ref rest @ ..] if usual > start => {
                let rest = rest.strip_suffix(b"\r\n").unwrap_or(rest).trim_ascii_end();
                (usual, (usual + 2, usual + 3 + rest.len()))
            }
            _ => Self::split(octets, start..end)?,
        };
        Ok(Self { known: FieldName::of(&octets[start..name_end]), start, name_end, value, end })
    }

    /// Where the name ends and where the value is, however the `line` is spaced.
    fn split(octets: &[u8], line: Range<usize>) -> Result<(usize, (usize, usize)), Error> {
        let name = octets[line.clone()].iter().take_while(|&&octet| is_token(octet)).count();
        match octets[line.start + name..line.end].trim_ascii_start() {
            [b':', rest @ ..] if name > 0 => {
                let from = line.end - rest.trim_ascii_start().len();
                Ok((line.start + name, (from, from + rest.trim_ascii().len())))
            }
            _ => {
                let message = "this line is no header field, and no blank line has ended them";
                Err(Finding::new(Rule::BadFraming, message).at(line).into())
            }
        }
    }
}
