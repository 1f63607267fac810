//! A message that owns its octets.

use super::message::Message;
use crate::finding::Error;
use crate::mime::{Entity, FieldName};
use crate::options::Options;

/// A [`Message`] that borrows nothing, to be kept or sent to another thread. Its header fields are
/// not read again.
#[derive(Clone)]
pub struct OwnedMessage {
    octets: Vec<u8>,
    /// All but the octets.
    frame: Message<'static>,
}

impl std::fmt::Debug for OwnedMessage {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.as_message().fmt(f)
    }
}

impl OwnedMessage {
    /// A message that another SIP stack has taken apart. Any `Content-Length` among its `fields` is
    /// passed over. Fails as [`Message::write`] does, and beyond the limits of `options`.
    pub fn new<'f>(
        start_line: &str,
        fields: impl IntoIterator<Item = (&'f str, &'f str)>,
        body: &[u8],
        options: &Options,
    ) -> Result<Self, Error> {
        let is_kept =
            |(name, _): &(&str, &str)| FieldName::of(name) != Some(FieldName::ContentLength);
        let fields: Vec<(&str, &str)> = fields.into_iter().filter(is_kept).collect();
        let octets = Message::write(start_line, &fields, Some(&Entity::new("", body)))?;
        let frame =
            Message::parse_whole(&octets, options).map_err(Error::without_location)?.detached();
        Ok(Self { octets, frame })
    }

    /// The message. It costs no copy.
    pub fn as_message(&self) -> Message<'_> {
        self.frame.attached(&self.octets)
    }

    /// All of it.
    pub fn octets(&self) -> &[u8] {
        &self.octets
    }
}

impl Message<'_> {
    /// A copy that borrows nothing.
    pub fn into_owned(self) -> OwnedMessage {
        OwnedMessage { octets: self.octets().to_vec(), frame: self.detached() }
    }
}
