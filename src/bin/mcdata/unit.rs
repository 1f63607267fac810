//! One thing found in an input, and where it came from.

use mcdata_codec::xmlenc::Keyring;
use mcdata_codec::{BodyKind, Error, Finding, Options, Part, Position, Report};

use crate::text::safe;

/// A body on its own.
pub struct Unit<'u> {
    pub source: &'u str,
    pub octets: &'u [u8],
    pub form: Form,
}

pub enum Form {
    Body(BodyKind),
    Unreadable(Error),
}

/// What reading a unit found.
pub struct Examined<'u> {
    pub parts: Vec<Part<'u>>,
    /// The findings that belong to no part.
    pub report: Report,
}

impl<'u> Unit<'u> {
    pub fn examine(&self, options: &Options, keys: Option<&Keyring>) -> Examined<'u> {
        match &self.form {
            Form::Body(kind) => {
                let mut part = Part::read(*kind, self.octets, options);
                keys.inspect(|keys| part.decrypt(keys, options));
                Examined { parts: vec![part], report: Report::default() }
            }
            Form::Unreadable(error) => Examined { parts: Vec::new(), report: error.clone().into() },
        }
    }

    /// Where the findings of `part`, or of the unit itself, lie.
    pub fn site<'s>(&'s self, part: Option<&'s Part<'_>>) -> Site<'s> {
        Site { unit: self, octets: part.map_or(self.octets, |part| &part.octets) }
    }
}

/// The octets that some findings refer to.
pub struct Site<'s> {
    unit: &'s Unit<'s>,
    pub octets: &'s [u8],
}

impl Site<'_> {
    pub fn label(&self) -> String {
        safe(self.unit.source).into()
    }

    /// The line and column to show.
    pub fn position(&self, finding: &Finding) -> Option<Position> {
        finding.position
    }

    pub fn context(&self) -> Option<String> {
        None
    }
}
