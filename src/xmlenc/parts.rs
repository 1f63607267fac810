//! Reading an `EncryptedData` element, and the rules of D.1.3 on it.

use std::borrow::Cow;
use std::ops::Range;

use super::data::{AES128_GCM, CONTENT, EncryptedData, IV_LENGTH, TAG_LENGTH};
use crate::finding::{Finding, Rule, clip};
use crate::support::b64;
use crate::xml::chars::trim;
use crate::xml::{Attribute, Cursor, Node, Ns, Tag};

const SHORTEST: usize = IV_LENGTH + TAG_LENGTH;

/// Whether it is base64 of at least an IV and a tag.
pub fn is_cipher_value(text: &str) -> bool {
    b64::decoded_length(text).is_some_and(|length| length >= SHORTEST)
}

pub struct Located<'a> {
    pub text: Cow<'a, str>,
    pub span: Range<usize>,
}

/// What an `EncryptedData` element says, and where.
#[derive(Default)]
pub struct Parts<'a> {
    pub span: Range<usize>,
    pub kind: Option<Located<'a>>,
    pub algorithm: Option<Located<'a>>,
    pub key_name: Option<Located<'a>>,
    pub cipher_value: Option<Located<'a>>,
    /// A `CipherReference`.
    pub reference: Option<Range<usize>>,
    /// A part that came a second time.
    pub repeated: Option<Range<usize>>,
    /// Whether it holds anything but these parts in their order, or lacks one that it needs.
    pub unusual: bool,
}

impl<'a> Parts<'a> {
    /// Reads the start tag of `EncryptedData` if it is next in `holder` and as most peers write it.
    #[inline(always)]
    pub fn expect(cursor: &mut Cursor<'a>, holder: &Tag<'a>) -> Option<Tag<'a>> {
        cursor.expect(holder, "EncryptedData", [("xmlns", Ns::XENC_URI), ("Type", CONTENT)])
    }

    /// Reads to the end of `tag`, the last start tag.
    pub fn read(cursor: &mut Cursor<'a>, tag: &Tag<'a>) -> Self {
        let mut parts = Self { span: tag.span(), ..Self::default() };
        parts.kind = parts.sole_attribute(cursor, "Type");
        let mut reached: u8 = 0;
        loop {
            let expected = match reached {
                0 => cursor.expect(tag, "EncryptionMethod", [("Algorithm", AES128_GCM)]),
                1 => cursor.expect(tag, "KeyInfo", [("xmlns", Ns::DSIG_URI)]),
                2 => cursor.expect(tag, "CipherData", []),
                _ => None,
            };
            let Some(child) = parts.next_child(cursor, tag, expected) else { break };
            let rank = match (child.ns, child.local) {
                (Ns::XENC, "EncryptionMethod") => {
                    let algorithm = parts.sole_attribute(cursor, "Algorithm");
                    parts.unusual |= algorithm.is_none();
                    if std::mem::replace(&mut parts.algorithm, algorithm).is_some() {
                        parts.repeated = Some(child.span());
                    }
                    parts.pass_over(cursor, &child);
                    1
                }
                (Ns::DSIG, "KeyInfo") => parts.container(cursor, &child, "KeyName", 2),
                (Ns::XENC, "CipherData") => parts.container(cursor, &child, "CipherValue", 3),
                _ => {
                    cursor.skip(&child);
                    0
                }
            };
            parts.unusual |= rank <= reached;
            reached = rank;
        }
        parts.unusual |= parts.cipher_value.is_none();
        parts
    }

    /// The next child, which is the `expected` one if that was just read.
    #[inline(always)]
    fn next_child(
        &mut self,
        cursor: &mut Cursor<'a>,
        parent: &Tag<'a>,
        expected: Option<Tag<'a>>,
    ) -> Option<Tag<'a>> {
        if expected.is_some() || cursor.expect_end(parent) {
            expected
        } else {
            self.any_child(cursor, parent)
        }
    }

    #[inline(never)]
    fn any_child(&mut self, cursor: &mut Cursor<'a>, parent: &Tag<'a>) -> Option<Tag<'a>> {
        loop {
            match cursor.next_significant(parent) {
                Node::Child(child) => return Some(child),
                Node::Text(_) => self.unusual = true,
                Node::End => return None,
            }
        }
    }

    #[inline(always)]
    fn pass_over(&mut self, cursor: &mut Cursor<'a>, tag: &Tag<'a>) {
        while let Some(child) = self.next_child(cursor, tag, None) {
            self.unusual = true;
            cursor.skip(&child);
        }
    }

    #[inline(always)]
    fn sole_attribute(&mut self, cursor: &Cursor<'a>, name: &str) -> Option<Located<'a>> {
        let found = cursor.attribute(name);
        self.unusual |= cursor.attributes.len() != usize::from(found.is_some());
        found.map(|attribute: Attribute<'a>| Located {
            text: attribute.value(),
            span: cursor.attribute_span(&attribute),
        })
    }

    /// Reads `KeyInfo` or `CipherData`, each of which should hold its one `wanted` child.
    #[inline(always)]
    fn container(&mut self, cursor: &mut Cursor<'a>, tag: &Tag<'a>, wanted: &str, rank: u8) -> u8 {
        self.unusual |= !cursor.attributes.is_empty();
        let mut count: usize = 0;
        let mut expected = cursor.expect(tag, wanted, []);
        while let Some(child) = self.next_child(cursor, tag, expected.take()) {
            count += 1;
            self.unusual |= !cursor.attributes.is_empty();
            match cursor.leaf(&child) {
                Some(text) if child.is(tag.ns, wanted) => {
                    let slot = if tag.ns == Ns::DSIG {
                        &mut self.key_name
                    } else {
                        &mut self.cipher_value
                    };
                    if slot.replace(Located { text, span: child.start..cursor.at }).is_some() {
                        self.repeated = Some(child.span());
                    }
                }
                _ if child.is(Ns::XENC, "CipherReference") => {
                    (self.unusual, self.reference) = (true, Some(child.span()))
                }
                _ => self.unusual = true,
            }
        }
        self.unusual |= count != 1;
        rank
    }

    /// Applies the rules of D.1.3.
    pub fn check(&self, report: &mut impl FnMut(Finding)) {
        let mut fault = |rule: Rule, span: &Range<usize>, message: String| {
            report(Finding::new(rule, message).at(span.clone()))
        };
        if let Some(Located { text, span }) =
            self.kind.as_ref().filter(|kind| trim(&kind.text) != CONTENT)
        {
            fault(
                Rule::WrongEncryptionType,
                span,
                format!("Type is {:?}; it can only be {CONTENT}", clip(text)),
            );
        }
        if let Some(Located { text, span }) =
            self.algorithm.as_ref().filter(|name| trim(&name.text) != AES128_GCM)
        {
            fault(
                Rule::WrongAlgorithm,
                span,
                format!("the algorithm is {:?}; it can only be {AES128_GCM}", clip(text)),
            );
        }
        if let Some(Located { text, span }) =
            self.key_name.as_ref().filter(|name| b64::decoded_length(&name.text) != Some(4))
        {
            fault(
                Rule::BadKeyName,
                span,
                format!("<KeyName> is {:?}, not base64 of a four-octet XPK-ID", clip(text)),
            );
        }
        if let Some(span) = &self.repeated {
            fault(
                Rule::ConflictingDuplicate,
                span,
                "<EncryptedData> gives this a second time".into(),
            );
        }
        match (&self.reference, &self.cipher_value) {
            (Some(span), _) => fault(
                Rule::CipherReference,
                span,
                "the cipher must be a <CipherValue>, not a reference".into(),
            ),
            (None, None) => fault(
                Rule::BadCipherValue,
                &self.span,
                "<EncryptedData> has no <CipherValue>".into(),
            ),
            (None, Some(Located { text, span })) => match b64::decoded_length(text) {
                Some(SHORTEST..) => {}
                Some(length) => fault(
                    Rule::BadCipherValue,
                    span,
                    format!(
                        "<CipherValue> has {length} octets; its IV and tag alone take {SHORTEST}"
                    ),
                ),
                None => fault(Rule::BadCipherValue, span, "<CipherValue> is not base64".into()),
            },
        }
    }

    #[inline]
    pub fn into_data(self) -> EncryptedData<'a> {
        let text = |part: Option<Located<'a>>| part.map(|part| part.text);
        EncryptedData {
            kind: text(self.kind),
            algorithm: text(self.algorithm),
            key_name: text(self.key_name),
            cipher_value: text(self.cipher_value),
            ..EncryptedData::default()
        }
    }
}
