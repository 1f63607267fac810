//! The elements that are a type octet and data.

use std::borrow::Cow;

use super::wire::Value;
use super::{ApplicationIdType, ContentType, Octets};
use crate::bodies::location::Coordinate;
use crate::codec::IntoOwned;
use crate::finding::Rule;

/// The number of UTF-8 in IANA's registry of character sets.
const UTF_8: u16 = 106;

/// In JSON the data is `text` where its type is textual and it is UTF-8, and else `octets`.
macro_rules! typed_data {
    ($(#[$doc:meta])* $name:ident: $kind:ident, text: $textual:pat) => {
        $(#[$doc])*
        #[derive(Clone, Debug, PartialEq, Eq)]
        pub struct $name<'a> {
            /// What the data is.
            pub kind: $kind,
            /// The data.
            pub data: Octets<'a>,
        }

        impl<'a> $name<'a> {
            /// Data of any type.
            pub fn new(kind: $kind, data: impl Into<Octets<'a>>) -> Self {
                Self { kind, data: data.into() }
            }

            /// Plain text.
            pub fn text(text: impl Into<Cow<'a, str>>) -> Self {
                Self::new($kind::Text, text.into())
            }

            /// The data, if its type is textual and it is UTF-8.
            pub fn as_text(&self) -> Option<&str> {
                matches!(self.kind, $textual).then(|| str::from_utf8(&self.data).ok()).flatten()
            }
        }

        impl<'a> Value<'a> for $name<'a> {
            fn decode(octets: &'a [u8]) -> Result<Self, &'static str> {
                let (&kind, data) = octets.split_first().ok_or("is empty, but starts with a type octet")?;
                Ok(Self::new(kind.into(), data))
            }

            fn encode(&self, out: &mut Vec<u8>) {
                self.kind.encode(out);
                self.data.encode(out);
            }

            fn remark(&self) -> Option<(Rule, String)> {
                self.objection().or_else(|| self.kind.remark())
            }
        }

        into_owned!($name, |this| $name { kind: this.kind, data: this.data.owned() });

        #[cfg(feature = "serde")]
        impl serde::Serialize for $name<'_> {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                let text = self.as_text().map(Cow::Borrowed);
                let octets = text.is_none().then(|| Octets::from(&self.data[..]));
                Json { kind: self.kind, text, octets }.serialize(serializer)
            }
        }

        #[cfg(feature = "serde")]
        impl<'de> serde::Deserialize<'de> for $name<'_> {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                match Json::deserialize(deserializer)? {
                    Json { kind, text: Some(text), octets: None } => Ok(Self::new(kind, text)),
                    Json { kind, text: None, octets: Some(octets) } => Ok(Self::new(kind, octets)),
                    _ => Err(serde::de::Error::custom("expected either \"text\" or \"octets\"")),
                }
            }
        }
    };
}

#[cfg(feature = "serde")]
#[derive(serde::Serialize, serde::Deserialize)]
#[serde(deny_unknown_fields)]
struct Json<'a, K> {
    #[serde(rename = "type")]
    kind: K,
    #[serde(skip_serializing_if = "Option::is_none")]
    text: Option<Cow<'a, str>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    octets: Option<Octets<'a>>,
}

typed_data! {
    /// One payload: text, a file's URL, a location or other data.
    Content: ContentType, text: ContentType::Text | ContentType::Hyperlinks | ContentType::FileUrl
}

typed_data! {
    /// The name or URI of the application that a message is for.
    ExtendedApplicationId: ApplicationIdType, text: ApplicationIdType::Text | ApplicationIdType::Uri
}

fn garbled(kind: impl std::fmt::Display, text: &[u8]) -> Option<(Rule, String)> {
    str::from_utf8(text)
        .is_err()
        .then(|| (Rule::ReservedValue, format!("is of type {kind} but is not UTF-8")))
}

impl ExtendedApplicationId<'_> {
    fn objection(&self) -> Option<(Rule, String)> {
        garbled(self.kind, &self.data).filter(|_| !matches!(self.kind, ApplicationIdType::Other(_)))
    }
}

impl<'a> Content<'a> {
    /// Plain text may be in any character set, which a client's configuration names (6.2.2.1).
    fn objection(&self) -> Option<(Rule, String)> {
        let size = match (self.kind, self.coded_text()) {
            (ContentType::Hyperlinks | ContentType::FileUrl, _) => {
                return garbled(self.kind, &self.data);
            }
            (_, Some((UTF_8, text))) => return garbled(self.kind, text),
            (ContentType::Location, _) => 6,
            (ContentType::LocationAltitude | ContentType::EnhancedStatus, _)
            | (ContentType::CodedText, None) => 2,
            (ContentType::LocationTimestamp, _) => {
                1 + self.data.first().map_or(0, |&length| usize::from(length))
            }
            _ => return None,
        };
        let (kind, found) = (self.kind, self.data.len());
        (found != size).then(|| {
            (
                Rule::PayloadSize,
                format!("is of type {kind}, which takes {size} octets, but has {found}"),
            )
        })
    }

    /// Of coded text: the number of its character set in IANA's registry, and its octets.
    pub fn coded_text(&self) -> Option<(u16, &[u8])> {
        let (number, text) =
            self.data.split_first_chunk().filter(|_| self.kind == ContentType::CodedText)?;
        Some((u16::from_be_bytes(*number), text))
    }

    /// Where to fetch a file.
    pub fn file_url(url: impl Into<Cow<'a, str>>) -> Self {
        Self::new(ContentType::FileUrl, url.into())
    }

    /// The location at these degrees north and east, if they are in range.
    pub fn location(latitude: f64, longitude: f64) -> Option<Self> {
        let pair = [Coordinate::from_latitude(latitude)?, Coordinate::from_longitude(longitude)?];
        let octets: Vec<u8> = pair
            .iter()
            .flat_map(|coordinate| coordinate.get().to_be_bytes().into_iter().skip(1))
            .collect();
        Some(Self::new(ContentType::Location, octets))
    }

    /// The latitude and the longitude, if this is a location of six octets.
    pub fn degrees(&self) -> Option<(f64, f64)> {
        let (ContentType::Location, &[a, b, c, x, y, z]) = (self.kind, &self.data[..]) else {
            return None;
        };
        let (latitude, longitude) =
            (u32::from_be_bytes([0, a, b, c]), u32::from_be_bytes([0, x, y, z]));
        Some((Coordinate::new(latitude)?.to_latitude(), Coordinate::new(longitude)?.to_longitude()))
    }
}
