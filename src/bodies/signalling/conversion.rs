//! Telling a binary body that some program took for text, and wrote as UTF-8.

use super::{MessageType, TYPE};
use crate::finding::{Finding, Rule};

/// The type, the date and two IDs.
const FIXED_PART: usize = 38;

/// The finding on `octets` that do not read as they should, if that is why. `reads` tells whether
/// other octets do.
pub fn find(octets: &[u8], reads: impl Fn(&[u8]) -> bool) -> Option<Finding> {
    let text = str::from_utf8(octets).ok()?;
    let first = text.find(|c: char| !c.is_ascii())?;
    let latin1: Option<Vec<u8>> = text.chars().map(|c| u8::try_from(c).ok()).collect();
    // IDs and IVs are random, so they are never UTF-8 by chance. A clear payload may well be.
    let is_random =
        MessageType::from(octets[0] & TYPE) != MessageType::DataPayload || octets[0] & !TYPE != 0;
    let early =
        text.char_indices().take_while(|(at, _)| *at < FIXED_PART).filter(|(_, c)| !c.is_ascii());
    let message =
        "the body went through a text conversion: its octets above 0x7F have become UTF-8";
    (latin1.is_some_and(|before| reads(&before)) || (is_random && early.count() > 1))
        .then(|| Finding::new(Rule::TextConversion, message).at(first..first + 2))
}
