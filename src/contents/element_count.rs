//! Holding all the bodies of a message to one limit on elements, which bounds its memory.

use super::leaf::Leaf;
use crate::bodies::location::Configuration;
use crate::bodies::{Body, BodyKind, Part};
use crate::limits::Limits;
use crate::xml::{Source, count_elements};

/// An item of a location body has a field for every trigger, so even an empty one takes the memory
/// of many elements.
const LOCATION_ITEM_WEIGHT: usize = size_of::<Configuration<'_>>() / 256;

/// The elements of the parts that a walk has read.
#[derive(Default)]
pub struct ElementCount {
    pub is_exceeded: bool,
    /// The length of all bodies so far. Their elements are counted only once they could be too many.
    octets: usize,
    counted_parts: usize,
    elements: usize,
    weighed_parts: usize,
    location_items: usize,
}

impl ElementCount {
    /// Returns whether `leaf` may be read, now that the `parts` before it have been.
    pub fn admit(&mut self, leaf: &Leaf<'_>, parts: &[Part<'_>], limits: &Limits) -> bool {
        let Some(kind) = leaf.kind else { return true };
        for part in &parts[self.weighed_parts..] {
            if let Ok(Body::Location(location)) = &part.body {
                self.location_items += location.items.len();
            }
        }
        self.weighed_parts = parts.len();
        let mut total = self.location_items.saturating_sub(1) * LOCATION_ITEM_WEIGHT;

        self.octets += leaf.content.len();
        if limits.may_be_too_many_elements(self.octets) {
            for part in &parts[self.counted_parts..] {
                self.elements += in_part(part, limits);
            }
            self.counted_parts = parts.len();
            total += self.elements + in_xml(kind, leaf.content, limits);
        }
        self.is_exceeded = total > limits.elements;
        !self.is_exceeded
    }
}

/// Counts the elements of a `part` as it is once decrypted.
fn in_part(part: &Part<'_>, limits: &Limits) -> usize {
    match &part.body {
        Ok(Body::Payload(payload)) => payload.contents().len(),
        Ok(Body::Signalling(signalling)) => signalling.payload_count(),
        // A binary body that was refused still has a finding for each odd element.
        Err(_) if !part.kind.is_xml() => part.report.findings.len(),
        _ => in_xml(part.kind, part.clear_octets(), limits),
    }
}

/// Counts the elements of an XML body. One that cannot be read has none, and is refused for that.
fn in_xml(kind: BodyKind, octets: &[u8], limits: &Limits) -> usize {
    if !kind.is_xml() {
        return 0;
    }
    Source::new(octets, limits).map_or(0, |source| count_elements(&source, limits))
}
