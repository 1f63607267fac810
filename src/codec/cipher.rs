//! Reading the `EncryptedData` in an element that wraps its value.

use std::borrow::Cow;

use super::Reader;
use crate::finding::Rule;
use crate::xml::{Ns, Tag};
use crate::xmlenc::{EncryptedData, Parts, is_cipher_value};

/// `EncryptedData`, `CipherData`, `CipherValue`.
const LEVELS: usize = 3;

impl<'a> Reader<'a> {
    /// Reads it if it is next in `holder`, and written like the last one or as most peers write it.
    #[inline(never)]
    pub(super) fn expected_cipher(&mut self, holder: &Tag<'a>) -> Option<Box<EncryptedData<'a>>> {
        if let Some((stencil, last)) = &self.cipher
            && let Some(text) = self
                .cursor
                .expect_twin(holder, stencil, |text| !self.checking || is_cipher_value(text))
        {
            return Some(Box::new(EncryptedData {
                cipher_value: Some(text.into()),
                ..last.clone()
            }));
        }
        Parts::expect(&mut self.cursor, holder).map(|tag| self.encrypted_data(&tag))
    }

    /// Reads to the end of `tag`, the last start tag.
    #[inline(never)]
    pub(super) fn encrypted_data(&mut self, tag: &Tag<'a>) -> Box<EncryptedData<'a>> {
        let (parts, findings) = (Parts::read(&mut self.cursor, tag), self.findings.len());
        if self.checking || parts.repeated.is_some() {
            parts.check(&mut |finding| match finding.rule {
                Rule::ConflictingDuplicate => self.refuse(finding),
                _ => self.report(|| finding),
            });
        }
        let mut data = match parts.unusual {
            true => self.verbatim(tag),
            false => parts.into_data(),
        };
        let scope = &self.cursor.scope;
        for (index, binding) in scope.bindings().iter().enumerate() {
            if binding.ns == Ns::OWN
                && !binding.prefix.is_empty()
                && scope.position(binding.prefix) == Some(index)
            {
                data.prefixes.push(binding.prefix.into());
            }
        }
        if let (Some(Cow::Borrowed(text)), true) =
            (&data.cipher_value, self.findings.len() == findings)
            && !text.is_empty()
        {
            self.cipher =
                self.cursor.stencil(tag, text, LEVELS).map(|stencil| (stencil, data.clone()));
        }
        Box::new(data)
    }

    /// Reads the element `tag` a second time, to keep it as it is.
    #[cold]
    fn verbatim(&mut self, tag: &Tag<'a>) -> EncryptedData<'a> {
        self.needs_validator = true;
        let xml: Option<Cow<'a, str>> = self.cursor.reread(tag).map(|tag| self.lift(&tag));
        EncryptedData { xml, ..EncryptedData::default() }
    }
}
