//! The simple types of XML Schema part 2 that the bodies use.

use std::fmt;

use super::uri;
use crate::finding::clip;
use crate::support::calendar::days_in_month;
use crate::xml::chars::{is_ncname, trim};

pub enum Simple {
    String,
    Boolean,
    Uri,
    DateTime,
    Language,
    Id,
    Base64,
    Hex,
    Integer {
        min: Option<i64>,
        max: Option<i64>,
    },
    Words(&'static [&'static str]),
    /// Text that matches one of `alternatives`, with space around it if `trimmed`.
    Pattern {
        source: &'static str,
        alternatives: &'static [&'static [Run]],
        trimmed: bool,
    },
}

/// Between `.1` and `.2` characters, each in one of the ranges `.0`.
pub struct Run(pub &'static [(u8, u8)], pub usize, pub usize);

impl Simple {
    pub fn accepts(&self, text: &str) -> bool {
        let word = trim(text);
        match *self {
            Self::String => true,
            Self::Boolean => parse_boolean(word).is_some(),
            Self::Uri => uri::is_reference(word),
            Self::DateTime => date_time(word).is_some(),
            Self::Language => is_language(word),
            Self::Id => is_ncname(word),
            Self::Base64 => is_base64(word),
            Self::Hex => {
                word.len().is_multiple_of(2) && word.bytes().all(|octet| octet.is_ascii_hexdigit())
            }
            Self::Integer { min, max } => parse_integer(word).is_some_and(|value| {
                min.is_none_or(|min| value >= min.into())
                    && max.is_none_or(|max| value <= max.into())
            }),
            Self::Words(words) => words.contains(&text),
            Self::Pattern { alternatives, trimmed, .. } => alternatives
                .iter()
                .any(|runs| matches(runs, if trimmed { word } else { text }.as_bytes())),
        }
    }

    /// Whether the built-in type `name` is this one or may be derived from it.
    pub fn is_base_of(&self, name: &str) -> bool {
        let names = match self {
            Self::String => {
                "string normalizedString token language Name NCName NMTOKEN ID IDREF ENTITY"
            }
            Self::Boolean => "boolean",
            Self::Uri => "anyURI",
            Self::DateTime => "dateTime",
            Self::Language => "language",
            Self::Id => "ID",
            Self::Base64 => "base64Binary",
            Self::Hex => "hexBinary",
            Self::Integer { min: Some(0..), .. } => {
                "nonNegativeInteger positiveInteger unsignedLong unsignedInt unsignedShort unsignedByte"
            }
            Self::Integer { .. } => {
                "integer long int short byte nonPositiveInteger negativeInteger nonNegativeInteger \
                 positiveInteger unsignedLong unsignedInt unsignedShort unsignedByte"
            }
            Self::Words(_) | Self::Pattern { .. } => "",
        };
        names.split_whitespace().any(|known| known == name)
    }

    /// Says why `text`, the value of `owner`, is not accepted.
    pub fn objection(&self, owner: &str, text: &str) -> String {
        format!("{owner} is {:?}; it takes {self}", clip(text))
    }
}

impl fmt::Display for Simple {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::String => f.write_str("text"),
            Self::Boolean => f.write_str("true, false, 1 or 0"),
            Self::Uri => f.write_str("a URI"),
            Self::DateTime => f.write_str("a date and time such as 2026-01-31T12:00:00Z"),
            Self::Language => f.write_str("a language tag such as en-GB"),
            Self::Id => f.write_str("a name that no other element has"),
            Self::Base64 => f.write_str("base64"),
            Self::Hex => f.write_str("pairs of hexadecimal digits"),
            Self::Integer { min: Some(min), max: Some(max) } => {
                write!(f, "an integer from {min} to {max}")
            }
            Self::Integer { min: Some(min), .. } => write!(f, "an integer from {min} up"),
            Self::Integer { .. } => f.write_str("an integer"),
            Self::Words(words) => write!(f, "one of {}", words.join(", ")),
            Self::Pattern { source, .. } => write!(f, "text of the form {source}"),
        }
    }
}

#[inline]
pub fn parse_boolean(word: &str) -> Option<bool> {
    match word {
        "true" | "1" => Some(true),
        "false" | "0" => Some(false),
        _ => None,
    }
}

/// The integer, or the nearest that 128 bits hold.
#[inline]
pub fn parse_integer(word: &str) -> Option<i128> {
    if let Ok(small) = word.parse::<i64>() {
        return Some(small.into());
    }
    let digits = word.strip_prefix(['+', '-']).unwrap_or(word);
    let nearest = if word.starts_with('-') { i128::MIN } else { i128::MAX };
    is_digits(digits).then(|| word.parse().unwrap_or(nearest))
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|octet| octet.is_ascii_digit())
}

fn matches(runs: &[Run], text: &[u8]) -> bool {
    let Some((Run(ranges, min, max), rest)) = runs.split_first() else { return text.is_empty() };
    let fits = |octet: &&u8| ranges.iter().any(|&(low, high)| (low..=high).contains(*octet));
    let longest = text.iter().take(*max).take_while(fits).count();
    (*min..=longest).rev().any(|length| matches(rest, &text[length..]))
}

/// Empty is allowed too, since the only use is `xml:lang` (XML 1.0, 2.12).
fn is_language(word: &str) -> bool {
    let fits = |(index, part): (usize, &str)| {
        (1..=8).contains(&part.len())
            && part
                .bytes()
                .all(|octet| octet.is_ascii_alphabetic() || (index > 0 && octet.is_ascii_digit()))
    };
    word.is_empty() || word.split('-').enumerate().all(fits)
}

/// Like libxml2, passes over characters outside the alphabet. The rules of D.1.3 do not.
fn is_base64(word: &str) -> bool {
    let in_alphabet = |c: char| c.is_ascii_alphanumeric() || matches!(c, '+' | '/' | '=');
    crate::support::b64::decode(&word.replace(|c: char| !in_alphabet(c), "")).is_some()
}

fn date_time(word: &str) -> Option<()> {
    let two = |text: &str| {
        (text.len() == 2 && is_digits(text)).then(|| text.parse::<u8>().ok()).flatten()
    };
    let (date, time) = word.strip_prefix('-').unwrap_or(word).split_once('T')?;
    let (year, (month, day)) =
        date.split_once('-').and_then(|(year, rest)| Some((year, rest.split_once('-')?)))?;
    let year_fits =
        is_digits(year) && (year.len() == 4 || (year.len() > 4 && !year.starts_with('0')));
    let year: u64 = year.parse().ok().filter(|&year| year_fits && year > 0)?;
    let (time, zone) = time.split_at(time.find(['Z', '+', '-']).unwrap_or(time.len()));
    let (time, fraction) = time.split_once('.').unwrap_or((time, "0"));
    let (hour, (minute, second)) =
        time.split_once(':').and_then(|(hour, rest)| Some((hour, rest.split_once(':')?)))?;
    let clock = (two(hour)?, two(minute)?, two(second)?);
    let offset = match zone {
        "" | "Z" => (0, 0),
        _ => zone
            .strip_prefix(['+', '-'])?
            .split_once(':')
            .and_then(|(h, m)| Some((two(h)?, two(m)?)))?,
    };
    let fits = (1..=days_in_month(year, two(month)?)).contains(&two(day)?)
        && is_digits(fraction)
        && (matches!(clock, (..24, ..60, ..60))
            || (clock == (24, 0, 0) && fraction.bytes().all(|o| o == b'0')))
        && matches!(offset, (..14, ..60) | (14, 0));
    fits.then_some(())
}
