//! A value that may travel encrypted.

use std::borrow::Cow;
use std::ops::Range;

use super::{Content, IntoOwned, Place, Reader, Secret, Uri, Writer};
use crate::xml::Tag;
use crate::xmlenc::EncryptedData;

/// A value in the clear, or encrypted with the XPK (TS 24.282 D.1.3).
///
/// In JSON a clear one is its value, and an encrypted one is `{"EncryptedData": {…}}`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(
    feature = "serde",
    serde(expecting = "expected a value of the element's type, or an EncryptedData object")
)]
pub enum Protected<'a, T> {
    /// `type="Encrypted"`.
    #[cfg_attr(feature = "serde", serde(rename = "EncryptedData"))]
    Encrypted(Box<EncryptedData<'a>>),
    /// `type="Normal"`.
    #[cfg_attr(feature = "serde", serde(untagged))]
    Clear(T),
}

impl<T> Protected<'_, T> {
    /// The value, unless it is encrypted.
    pub fn clear(&self) -> Option<&T> {
        match self {
            Self::Clear(value) => Some(value),
            Self::Encrypted(_) => None,
        }
    }

    /// The value, unless it is encrypted.
    pub fn into_clear(self) -> Option<T> {
        match self {
            Self::Clear(value) => Some(value),
            Self::Encrypted(_) => None,
        }
    }

    /// Whether it is encrypted.
    pub fn is_encrypted(&self) -> bool {
        self.clear().is_none()
    }
}

impl<T> From<T> for Protected<'_, T> {
    fn from(value: T) -> Self {
        Self::Clear(value)
    }
}

macro_rules! clear_from {
    ($($target:ty),*) => {$(
        impl<'a> From<&'a str> for Protected<'a, $target> {
            fn from(text: &'a str) -> Self {
                Self::Clear(text.into())
            }
        }

        impl<'a> From<String> for Protected<'a, $target> {
            fn from(text: String) -> Self {
                Self::Clear(text.into())
            }
        }
    )*};
}

clear_from!(Cow<'a, str>, Uri<'a>, Secret<'a>);

impl<T: IntoOwned> IntoOwned for Protected<'_, T> {
    type Owned = Protected<'static, T::Owned>;

    fn owned(self) -> Self::Owned {
        match self {
            Self::Clear(value) => Protected::Clear(value.owned()),
            Self::Encrypted(data) => Protected::Encrypted(Box::new(data.into_owned())),
        }
    }
}

impl<'a, T: Content<'a>> Content<'a> for Protected<'a, T> {
    #[inline]
    fn read(slot: &mut Option<Self>, reader: &mut Reader<'a>, tag: &Tag<'a>, place: Place) {
        *slot = reader.holder(tag, place);
    }

    fn from_text(
        reader: &mut Reader<'a>,
        text: Cow<'a, str>,
        name: &str,
        span: Range<usize>,
    ) -> Option<Self> {
        T::from_text(reader, text, name, span).map(Self::Clear)
    }

    fn write<'v>(&'v self, writer: &mut Writer<'_, 'v>, place: Place) {
        match self {
            Self::Clear(value) => writer.clear(value, place),
            Self::Encrypted(data) => writer.encrypted(data, place),
        }
    }
}
