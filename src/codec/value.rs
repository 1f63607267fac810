//! The built-in simple types as Rust values.

use std::borrow::{Borrow, Cow};
use std::fmt;
use std::num::NonZeroU64;

use crate::schema::{Simple, parse_boolean, parse_integer, uri};
use crate::xml::chars::{trim, trimmed};
use crate::xmlenc::SealedUri;

/// The content of an attribute, or of an element without children.
pub trait Value<'a>: Sized + PartialEq {
    const KIND: &'static Simple;
    /// What stands in a required field until it is read.
    const BLANK: Self;
    /// The known values, where others are allowed too.
    const LISTED: &'static [&'static str] = &[];

    /// Gives `text` back if it is no such value. Space around a word is passed over.
    fn parse(text: Cow<'a, str>) -> Result<Self, Cow<'a, str>>;

    /// A short cut: the value, if `text` is in its commonest form, on which there is nothing to
    /// remark.
    #[inline(always)]
    fn usual(_text: &'a str) -> Option<Self> {
        None
    }

    fn with_text<R>(&self, take: impl FnOnce(&str) -> R) -> R;
}

impl<'a> Value<'a> for Cow<'a, str> {
    const KIND: &'static Simple = &Simple::String;
    const BLANK: Self = Cow::Borrowed("");

    #[inline(always)]
    fn usual(text: &'a str) -> Option<Self> {
        Some(text.into())
    }

    #[inline]
    fn parse(text: Cow<'a, str>) -> Result<Self, Cow<'a, str>> {
        Ok(text)
    }

    fn with_text<R>(&self, take: impl FnOnce(&str) -> R) -> R {
        take(self)
    }
}

impl<'a> Value<'a> for bool {
    const KIND: &'static Simple = &Simple::Boolean;
    const BLANK: Self = false;

    #[inline(always)]
    fn usual(text: &'a str) -> Option<Self> {
        parse_boolean(text)
    }

    #[inline]
    fn parse(text: Cow<'a, str>) -> Result<Self, Cow<'a, str>> {
        parse_boolean(trim(&text)).ok_or(text)
    }

    fn with_text<R>(&self, take: impl FnOnce(&str) -> R) -> R {
        take(if *self { "true" } else { "false" })
    }
}

macro_rules! integer {
    ($($name:ty: $min:expr, $max:expr;)*) => {$(
        impl<'a> Value<'a> for $name {
            const KIND: &'static Simple = &Simple::Integer { min: $min, max: $max };
            const BLANK: Self = 0;

            #[inline(always)]
            fn usual(text: &'a str) -> Option<Self> {
                text.parse().ok()
            }

            #[inline]
            fn parse(text: Cow<'a, str>) -> Result<Self, Cow<'a, str>> {
                parse_integer(trim(&text)).and_then(|wide| wide.try_into().ok()).ok_or(text)
            }

            fn with_text<R>(&self, take: impl FnOnce(&str) -> R) -> R {
                take(itoa::Buffer::new().format(*self))
            }
        }
    )*};
}

integer! {
    i64: None, None;
    u64: Some(0), None;
    u8: Some(0), Some(255);
}

impl<'a> Value<'a> for NonZeroU64 {
    const KIND: &'static Simple = &Simple::Integer { min: Some(1), max: None };
    const BLANK: Self = Self::MIN;

    fn parse(text: Cow<'a, str>) -> Result<Self, Cow<'a, str>> {
        parse_integer(trim(&text)).and_then(|wide| Self::new(wide.try_into().ok()?)).ok_or(text)
    }

    fn with_text<R>(&self, take: impl FnOnce(&str) -> R) -> R {
        self.get().with_text(take)
    }
}

/// A URI, such as an MCData ID. Any text makes one; writing refuses a malformed one.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Uri<'a>(Cow<'a, str>);

impl Uri<'_> {
    /// The text.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// Whether it stands for another URI that is encrypted, as its domain tells (TS 23.003 26.2).
    pub fn is_encrypted(&self) -> bool {
        SealedUri::user_part(&self.0).is_some()
    }
}

impl<'a> From<Cow<'a, str>> for Uri<'a> {
    #[inline]
    fn from(text: Cow<'a, str>) -> Self {
        Self(trimmed(text))
    }
}

impl<'a> From<&'a Uri<'_>> for Uri<'a> {
    fn from(uri: &'a Uri<'_>) -> Self {
        Self(uri.as_str().into())
    }
}

impl Borrow<str> for Uri<'_> {
    fn borrow(&self) -> &str {
        &self.0
    }
}

impl PartialEq<&str> for Uri<'_> {
    fn eq(&self, other: &&str) -> bool {
        self.0 == *other
    }
}

impl<'a> Value<'a> for Uri<'a> {
    const KIND: &'static Simple = &Simple::Uri;
    const BLANK: Self = Self(Cow::Borrowed(""));

    #[inline(always)]
    fn usual(text: &'a str) -> Option<Self> {
        (uri::is_plain_sip(text) && SealedUri::user_part(text).is_none())
            .then_some(Self(text.into()))
    }

    #[inline]
    fn parse(text: Cow<'a, str>) -> Result<Self, Cow<'a, str>> {
        if uri::is_reference(trim(&text)) { Ok(text.into()) } else { Err(text) }
    }

    fn with_text<R>(&self, take: impl FnOnce(&str) -> R) -> R {
        take(&self.0)
    }
}

from_strings!(Uri);
as_text!(Uri, |text| Ok(Self::from(text)));
into_owned!(Uri, |this| Uri(this.0.into_owned().into()));

/// Text that `Debug` does not show, such as an access token. serde does write it.
#[derive(Clone, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(transparent))]
pub struct Secret<'a>(Cow<'a, str>);

impl Secret<'_> {
    /// The text.
    pub fn expose(&self) -> &str {
        &self.0
    }
}

impl fmt::Debug for Secret<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Secret(..)")
    }
}

impl<'a> From<Cow<'a, str>> for Secret<'a> {
    fn from(text: Cow<'a, str>) -> Self {
        Self(text)
    }
}

impl<'a> Value<'a> for Secret<'a> {
    const KIND: &'static Simple = &Simple::String;
    const BLANK: Self = Self(Cow::Borrowed(""));

    fn parse(text: Cow<'a, str>) -> Result<Self, Cow<'a, str>> {
        Ok(Self(text))
    }

    fn with_text<R>(&self, take: impl FnOnce(&str) -> R) -> R {
        take(&self.0)
    }
}

from_strings!(Secret);
into_owned!(Secret, |this| Secret(this.0.into_owned().into()));

checked_text! {
    /// An `xs:dateTime`, such as `2026-01-31T12:00:00Z`, as it is written.
    DateTime: Simple::DateTime
}

checked_text! {
    /// A language tag, such as `en-GB`.
    Language: Simple::Language
}

checked_text! {
    /// Octets as pairs of hexadecimal digits, as they are written.
    HexBinary: Simple::Hex
}

leaf!(Cow<'a, str>, bool, i64, u64, u8, NonZeroU64, Uri<'a>, Secret<'a>);
already_owned!(bool, i64, u64, u8, NonZeroU64);
