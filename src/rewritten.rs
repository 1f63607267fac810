//! What an operation on octets returns.

use crate::finding::Report;

/// A body or message after encrypting, decrypting, fixing or signing.
#[derive(Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rewritten {
    /// The new octets.
    pub body: Vec<u8>,
    /// How many values, bodies or signatures were changed or added.
    pub changes: usize,
    /// What the caller should know, such as a value that stays in the clear. Locations refer to
    /// the input.
    pub notes: Report,
    /// How many bodies of a known kind a SIP message has, changed or not. It is 0 for anything else.
    pub bodies: usize,
}

debug_only!(Rewritten { changes, notes });

impl Rewritten {
    pub(crate) fn unchanged(body: &[u8]) -> Self {
        Self { body: body.to_vec(), ..Self::default() }
    }
}
