//! A message that owns its octets.

use super::message::Message;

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
