//! What is said about a file: its selector (RFC 5547), description and availability. How the three
//! are joined, as lines of `name:value`, rests on a secondary source.

use std::borrow::Cow;
use std::fmt::Write;

use percent_encoding::{AsciiSet, CONTROLS, percent_decode_str, utf8_percent_encode};

use super::wire::Value;
use crate::codec::IntoOwned;

const SELECTOR: &str = "file-selector:";
const DESCRIPTION: &str = "file-description:";
const AVAILABILITY: &str = "file-availability:";

/// What RFC 5547 does not allow as it is between the quotes of a file name.
const IN_NAME: &AsciiSet = &CONTROLS.add(b'"').add(b'%');

/// The Metadata element, as it is written. In JSON it is its `text` and, to read, its `details`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Metadata<'a>(pub Cow<'a, str>);

/// The fields of [`Metadata`].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(default, deny_unknown_fields)
)]
#[non_exhaustive]
pub struct FileDetails<'a> {
    /// The file's name, as its sender gave it: it may hold a path.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Option::is_none"))]
    pub name: Option<Cow<'a, str>>,
    /// Its media type.
    #[cfg_attr(feature = "serde", serde(rename = "type", skip_serializing_if = "Option::is_none"))]
    pub media_type: Option<Cow<'a, str>>,
    /// Its size in octets.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Option::is_none"))]
    pub size: Option<u64>,
    /// The algorithm and the digest, such as `sha-1:72:24:…`.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Option::is_none"))]
    pub hash: Option<Cow<'a, str>>,
    /// Words for a person.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Option::is_none"))]
    pub description: Option<Cow<'a, str>>,
    /// Until when it can be fetched, as it is written.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Option::is_none"))]
    pub availability: Option<Cow<'a, str>>,
}

impl Metadata<'_> {
    /// The fields that can be made out.
    pub fn details(&self) -> FileDetails<'_> {
        let mut details = FileDetails::default();
        for line in self.0.lines().map(str::trim) {
            if let Some(description) = line.strip_prefix(DESCRIPTION) {
                details.description = Some(description.trim().into());
            } else if let Some(availability) = line.strip_prefix(AVAILABILITY) {
                details.availability = Some(availability.trim().into());
            } else {
                details.read_selector(line.strip_prefix(SELECTOR).unwrap_or(line));
            }
        }
        details
    }
}

impl<'a> FileDetails<'a> {
    fn read_selector(&mut self, selector: &'a str) {
        let mut quoted = false;
        let between_items = |c: char| {
            quoted ^= c == '"';
            c == ' ' && !quoted
        };
        for (key, value) in selector.split(between_items).filter_map(|item| item.split_once(':')) {
            match key {
                "name" => {
                    self.name = percent_decode_str(value.trim_matches('"')).decode_utf8().ok()
                }
                "type" => self.media_type = Some(value.into()),
                "size" => self.size = value.parse().ok(),
                "hash" => self.hash = Some(value.into()),
                _ => {}
            }
        }
    }

    /// These fields as metadata. `None` if one would not read back, having a line break for
    /// instance.
    pub fn to_metadata(&self) -> Option<Metadata<'static>> {
        let name =
            self.name.as_ref().map(|name| format!("\"{}\"", utf8_percent_encode(name, IN_NAME)));
        let size = self.size.map(|size| size.to_string());
        let items = [
            ("name", name.as_deref()),
            ("type", self.media_type.as_deref()),
            ("size", size.as_deref()),
            ("hash", self.hash.as_deref()),
        ];
        let items: Vec<String> =
            items.iter().filter_map(|(key, value)| Some(format!("{key}:{}", (*value)?))).collect();
        let mut text = format!("{SELECTOR}{}", items.join(" "));
        for (label, value) in [(DESCRIPTION, &self.description), (AVAILABILITY, &self.availability)]
        {
            value.iter().try_for_each(|value| write!(text, "\r\n{label}{value}")).ok()?;
        }
        Some(Metadata(text.into())).filter(|metadata| metadata.details() == *self)
    }
}

impl<'a> Value<'a> for Metadata<'a> {
    fn decode(octets: &'a [u8]) -> Result<Self, &'static str> {
        Cow::decode(octets).map(Self)
    }

    fn encode(&self, out: &mut Vec<u8>) {
        self.0.encode(out);
    }
}

into_owned!(Metadata, |this| Metadata(this.0.owned()));

#[cfg(feature = "serde")]
#[derive(serde::Serialize, serde::Deserialize)]
#[serde(deny_unknown_fields)]
struct Json<'a> {
    text: Option<Cow<'a, str>>,
    details: Option<FileDetails<'a>>,
}

#[cfg(feature = "serde")]
impl serde::Serialize for Metadata<'_> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Json { text: Some(Cow::Borrowed(&self.0)), details: Some(self.details()) }
            .serialize(serializer)
    }
}

#[cfg(feature = "serde")]
impl<'de> serde::Deserialize<'de> for Metadata<'_> {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let Json { text, details } = Json::deserialize(deserializer)?;
        let metadata = text.map(Metadata).or_else(|| details.as_ref()?.to_metadata());
        let agreeing =
            metadata.filter(|metadata| details.is_none_or(|details| details == metadata.details()));
        agreeing.ok_or_else(|| {
            serde::de::Error::custom(
                "Metadata needs its \"text\", its \"details\", or both in agreement",
            )
        })
    }
}
