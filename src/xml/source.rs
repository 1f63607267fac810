//! From a body's octets to its text and back (XML 1.0, 4.3.3 and appendix F).

use std::borrow::Cow;

use super::count::count_elements;
use super::declaration::Declaration;
use crate::finding::{Error, Finding, Rule, clip, set_positions};
use crate::limits::Limits;
use crate::support::utf16::Utf16;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Encoding {
    Utf8,
    Utf16(Utf16),
    Latin1,
    /// Declared as ASCII or as a superset of it that is not otherwise supported.
    Ascii,
}

/// A body as text.
pub struct Source<'a> {
    /// Without the byte-order mark; borrowed unless transcoded.
    pub text: Cow<'a, str>,
    /// Where the XML declaration ends.
    pub start: usize,
    /// What is wrong with the declaration, though reading can go on.
    pub findings: Vec<Finding>,
    /// Whether the octets have a second likely reading.
    ambiguous: bool,
    encoding: Encoding,
    mark: &'a [u8],
}

impl<'a> Source<'a> {
    #[inline]
    pub fn new(octets: &'a [u8], limits: &Limits) -> Result<Self, Error> {
        if octets.len() > limits.body_size {
            return Err(Limits::exceeded("octets in a body", limits.body_size).into());
        }
        let (encoding, mark) = match octets {
            [0xFF, 0xFE, 0, 0, ..]
            | [0, 0, 0xFE, 0xFF, ..]
            | [b'<', 0, 0, 0, ..]
            | [0, 0, 0, b'<', ..] => {
                let message = "the body is UTF-32; save it as UTF-8";
                return Err(Finding::new(Rule::BadEncoding, message)
                    .at(0..4)
                    .placed_in(b"")
                    .into());
            }
            [0xEF, 0xBB, 0xBF, ..] => (Encoding::Utf8, 3),
            _ => match Utf16::of(octets) {
                Some(order) => (Encoding::Utf16(order), if octets[0] >= 0xFE { 2 } else { 0 }),
                None => (Encoding::Utf8, 0),
            },
        };
        let (mark, octets) = octets.split_at(mark);
        let text = Cow::Borrowed("");
        let mut source =
            Self { text, start: 0, findings: Vec::new(), ambiguous: false, encoding, mark };
        if let Err(error) = source.decode(octets) {
            return Err(source.error(error.into_finding()));
        }
        if limits.may_be_too_many_elements(octets.len())
            && count_elements(&source, limits) > limits.elements
        {
            return Err(limits.too_many_elements().into());
        }
        Ok(source)
    }

    /// On failure, leaves in `text` as much as is needed to locate the fault.
    #[inline]
    fn decode(&mut self, octets: &'a [u8]) -> Result<(), Error> {
        if let Encoding::Utf16(order) = self.encoding {
            self.decode_utf16(octets, order)?;
            let head = self.text.split_inclusive('>').next().unwrap_or_default().to_owned();
            self.declare(head.as_bytes())?;
        } else {
            let utf8 = std::str::from_utf8(octets);
            self.text = match utf8 {
                Ok(text) => text,
                Err(_) => octets.utf8_chunks().next().map_or("", |chunk| chunk.valid()),
            }
            .into();
            self.declare(octets)?;
            if utf8.is_err() || self.encoding != Encoding::Utf8 {
                self.decode_legacy(octets, utf8.is_ok())?;
            }
        }
        Ok(())
    }

    fn decode_utf16(&mut self, octets: &[u8], order: Utf16) -> Result<(), Error> {
        let mut text = String::with_capacity(octets.len() / 2);
        let whole = order.chars(octets).try_for_each(|c| c.map(|c| text.push(c)));
        self.text = text.into();
        if whole.is_ok() && octets.len().is_multiple_of(2) {
            return Ok(());
        }
        Err(bad_encoding(self.text.len(), "the body starts as UTF-16 but is not UTF-16 here"))
    }

    #[cold]
    fn decode_legacy(&mut self, octets: &[u8], is_utf8: bool) -> Result<(), Error> {
        let Some(at) = octets.iter().position(|octet| !octet.is_ascii()) else { return Ok(()) };
        match self.encoding {
            Encoding::Latin1 => {
                self.text =
                    octets.iter().map(|&octet| char::from(octet)).collect::<String>().into();
                if is_utf8 {
                    let message = "declared as ISO-8859-1, but this looks like UTF-8; correct the declaration";
                    self.findings.push(
                        Finding::new(Rule::EncodingMismatch, message)
                            .at(at..at + 2)
                            .error_if(false),
                    );
                    self.ambiguous = true;
                }
                Ok(())
            }
            Encoding::Ascii => Err(bad_encoding(
                at,
                "outside ASCII, the declared encoding is not supported; save the body as UTF-8 and declare that",
            )),
            _ => Err(bad_encoding(
                self.text.len(),
                "the body is not UTF-8 here; save it as UTF-8, or declare encoding=\"ISO-8859-1\" if it is that",
            )),
        }
    }

    /// Reads the declaration, and holds its encoding against what the first octets showed.
    #[inline]
    fn declare(&mut self, head: &[u8]) -> Result<(), Error> {
        let malformed = |at: usize| {
            Error::from(
                Finding::new(Rule::NotWellFormed, "malformed XML declaration").at(at..at + 5),
            )
        };
        let declaration = Declaration::read(head).map_err(malformed)?;
        self.start = declaration.end;
        if declaration.start > 0 {
            let message = "blank space comes before the XML declaration, which must be first";
            self.findings.push(
                Finding::new(Rule::NotWellFormed, message).at(declaration.start..declaration.end),
            );
        }
        match declaration.encoding {
            Some(b"UTF-8" | b"utf-8") if self.encoding == Encoding::Utf8 => Ok(()),
            Some(name) => self.declare_encoding(name, declaration),
            None => Ok(()),
        }
    }

    #[cold]
    fn declare_encoding(&mut self, name: &[u8], declaration: Declaration<'_>) -> Result<(), Error> {
        let name = String::from_utf8_lossy(name).to_ascii_uppercase();
        let finding = |rule: Rule, message: &str| {
            let message = format!("declared as {:?}, {message}", clip(&name));
            Finding::new(rule, message).at(declaration.start..declaration.end)
        };
        let numbered =
            |family: &str| name.strip_prefix(family).is_some_and(|n| n.parse::<u8>().is_ok());
        let is_utf16 = matches!(self.encoding, Encoding::Utf16(_));
        let declared = match name.as_str() {
            "UTF-8" | "UTF8" => Encoding::Utf8,
            "UTF-16" | "UTF-16LE" | "UTF-16BE" if is_utf16 => self.encoding,
            "UTF-16" | "UTF-16LE" | "UTF-16BE" => {
                self.findings.push(finding(Rule::BadEncoding, "but the octets are not UTF-16"));
                return Ok(());
            }
            "ISO-8859-1" | "ISO_8859-1" | "LATIN1" | "L1" => Encoding::Latin1,
            "US-ASCII" | "ASCII" => Encoding::Ascii,
            _ if numbered("ISO-8859-") || numbered("WINDOWS-125") => Encoding::Ascii,
            _ => return Err(finding(Rule::BadEncoding, "which is not supported; use UTF-8").into()),
        };
        if !is_utf16 && self.mark.is_empty() {
            self.encoding = declared;
        } else if declared != self.encoding {
            let message =
                if is_utf16 { "but the octets are UTF-16" } else { "but marked as UTF-8" };
            self.findings.push(finding(Rule::EncodingMismatch, message).error_if(false));
        }
        Ok(())
    }

    /// Sorts `findings`, gives them positions, and turns their spans in the text into spans of the
    /// original octets.
    pub fn place(&self, findings: &mut [Finding]) {
        self.place_by(set_positions, findings);
    }

    /// [`place`](Self::place), with another way to give the positions.
    pub fn place_by(&self, set_positions: fn(&[u8], &mut [Finding]), findings: &mut [Finding]) {
        let text = self.text.as_bytes();
        set_positions(text, findings);
        let width = |range: std::ops::Range<usize>| -> usize {
            let piece = text.get(range.start..range.end.min(text.len())).unwrap_or_default();
            let starts = piece.iter().filter(|&&octet| octet & 0xC0 != 0x80);
            match self.encoding {
                Encoding::Utf8 | Encoding::Ascii => piece.len(),
                Encoding::Latin1 => starts.count(),
                Encoding::Utf16(_) => starts.map(|&octet| if octet >= 0xF0 { 4 } else { 2 }).sum(),
            }
        };
        let (mut done, mut offset) = (0, self.mark.len());
        for span in findings.iter_mut().filter_map(|finding| finding.span.as_mut()) {
            offset += width(done..span.start);
            done = span.start;
            *span = offset..offset + width(span.clone());
        }
    }

    /// The error for a finding whose span is in the text.
    #[cold]
    pub fn error(&self, mut finding: Finding) -> Error {
        self.place(std::slice::from_mut(&mut finding));
        finding.into()
    }

    /// Why the octets cannot be read without a guess, if so.
    #[inline]
    pub fn ambiguity(&self) -> Option<Error> {
        self.findings.last().filter(|_| self.ambiguous).map(|finding| self.error(finding.clone()))
    }

    /// Whether this body's encoding has every character of `text`.
    pub fn can_encode(&self, text: &str) -> bool {
        text.chars().all(|c| c <= self.last_char())
    }

    fn last_char(&self) -> char {
        match self.encoding {
            Encoding::Ascii => '\x7F',
            Encoding::Latin1 => '\u{FF}',
            _ => char::MAX,
        }
    }

    /// An edited `text`, which is UTF-8, in this body's encoding, with a reference for any
    /// character that it lacks.
    pub fn encode(&self, text: Vec<u8>) -> Vec<u8> {
        if self.encoding == Encoding::Utf8 && self.mark.is_empty() {
            return text;
        }
        let (text, mut out) = (String::from_utf8_lossy(&text), self.mark.to_vec());
        match self.encoding {
            Encoding::Utf8 => out.extend_from_slice(text.as_bytes()),
            Encoding::Utf16(order) => out.extend(order.octets(&text)),
            Encoding::Latin1 | Encoding::Ascii => {
                for c in text.chars() {
                    match u8::try_from(c) {
                        Ok(octet) if c <= self.last_char() => out.push(octet),
                        _ => out.extend_from_slice(format!("&#{};", u32::from(c)).as_bytes()),
                    }
                }
            }
        }
        out
    }
}

fn bad_encoding(at: usize, message: &str) -> Error {
    Finding::new(Rule::BadEncoding, message).at(at..at).into()
}
