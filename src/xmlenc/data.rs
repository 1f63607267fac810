//! `EncryptedData` as TS 24.282 D.1.3 profiles it.

use std::borrow::Cow;

use super::{KeyId, Parts};
use crate::limits::Limits;
use crate::xml::{Cursor, escape};

pub const CONTENT: &str = "http://www.w3.org/2001/04/xmlenc#Content";
pub const AES128_GCM: &str = "http://www.w3.org/2009/xmlenc11#aes128-gcm";
pub const IV_LENGTH: usize = 12;
pub const TAG_LENGTH: usize = 16;

/// An encrypted value (TS 24.282 D.1.3). It needs no key to be read, kept and written back.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(default, deny_unknown_fields)
)]
pub struct EncryptedData<'a> {
    #[cfg_attr(feature = "serde", serde(rename = "Type", skip_serializing_if = "Option::is_none"))]
    pub(crate) kind: Option<Cow<'a, str>>,
    #[cfg_attr(
        feature = "serde",
        serde(rename = "Algorithm", skip_serializing_if = "Option::is_none")
    )]
    pub(crate) algorithm: Option<Cow<'a, str>>,
    #[cfg_attr(
        feature = "serde",
        serde(rename = "KeyName", skip_serializing_if = "Option::is_none")
    )]
    pub(crate) key_name: Option<Cow<'a, str>>,
    #[cfg_attr(
        feature = "serde",
        serde(rename = "CipherValue", skip_serializing_if = "Option::is_none")
    )]
    pub(crate) cipher_value: Option<Cow<'a, str>>,
    /// The whole element, in place of the four above, when it holds more than they can say.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Option::is_none"))]
    pub(crate) xml: Option<Cow<'a, str>>,
    /// Prefixes of the body's namespace. The plaintext may use them, so they must stay in scope.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Vec::is_empty"))]
    pub(crate) prefixes: Vec<Cow<'a, str>>,
}

impl EncryptedData<'_> {
    /// The key that it names, if it names one properly.
    pub fn key_id(&self) -> Option<KeyId> {
        let Some(xml) = &self.xml else { return KeyId::from_key_name(self.key_name.as_deref()?) };
        let mut cursor = Cursor::new(xml, 0, &[], &Limits::NONE);
        let tag = cursor.root()?;
        KeyId::from_key_name(&Parts::read(&mut cursor, &tag).key_name?.text)
    }

    /// A copy that borrows nothing.
    pub fn into_owned(self) -> EncryptedData<'static> {
        let own = |text: Cow<'_, str>| Cow::<'static, str>::Owned(text.into_owned());
        EncryptedData {
            kind: self.kind.map(own),
            algorithm: self.algorithm.map(own),
            key_name: self.key_name.map(own),
            cipher_value: self.cipher_value.map(own),
            xml: self.xml.map(own),
            prefixes: self.prefixes.into_iter().map(own).collect(),
        }
    }

    /// Appends the element made of the four parts. Fails on a character that XML cannot carry.
    pub(crate) fn write_parts(&self, out: &mut Vec<u8>) -> Result<(), char> {
        #[inline(always)]
        fn part(
            out: &mut Vec<u8>,
            before: &str,
            text: Option<&str>,
            after: &str,
        ) -> Result<(), char> {
            let Some(text) = text else { return Ok(()) };
            out.extend_from_slice(before.as_bytes());
            match text {
                CONTENT | AES128_GCM => out.extend_from_slice(text.as_bytes()),
                _ => escape::write(out, text, before.ends_with('"').then_some(b'"'))?,
            }
            out.extend_from_slice(after.as_bytes());
            Ok(())
        }
        const KEY_INFO: &str = r#"<KeyInfo xmlns="http://www.w3.org/2000/09/xmldsig#"><KeyName>"#;
        out.extend_from_slice(br#"<EncryptedData xmlns="http://www.w3.org/2001/04/xmlenc#""#);
        part(out, " Type=\"", self.kind.as_deref(), "\"")?;
        out.push(b'>');
        part(out, "<EncryptionMethod Algorithm=\"", self.algorithm.as_deref(), "\"/>")?;
        part(out, KEY_INFO, self.key_name.as_deref(), "</KeyName></KeyInfo>")?;
        part(
            out,
            "<CipherData><CipherValue>",
            self.cipher_value.as_deref(),
            "</CipherValue></CipherData>",
        )?;
        out.extend_from_slice(b"</EncryptedData>");
        Ok(())
    }
}

impl EncryptedData<'_> {
    /// With all its parts, for what a key has `sealed`.
    pub(crate) fn sealed(key_name: &str, sealed: &[u8]) -> Self {
        Self {
            kind: Some(CONTENT.into()),
            algorithm: Some(AES128_GCM.into()),
            key_name: Some(key_name.to_owned().into()),
            cipher_value: Some(crate::support::b64::encode(sealed).into()),
            ..Self::default()
        }
    }

    /// Whether its type and algorithm, if it has them, are those of D.1.3.
    pub(crate) fn is_usual(&self) -> bool {
        self.xml.is_none()
            && self.kind.as_deref().is_none_or(|kind| kind == CONTENT)
            && self.algorithm.as_deref().is_none_or(|name| name == AES128_GCM)
    }
}
