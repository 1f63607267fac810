//! Bounds on what is read.

use crate::finding::{Finding, Rule};

/// Bounds on input. Past one, reading stops with [`Rule::LimitExceeded`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// Octets in one body: 4 MiB.
    pub body_size: usize,
    /// Levels of XML elements: 64. Never more than [`Limits::MAX_DEPTH`].
    pub depth: usize,
    /// Attributes on one element, namespace declarations included: 256.
    pub attributes: usize,
    /// Octets in one SIP message, and in all that its encoded parts decode to: 16 MiB.
    pub message_size: usize,
    /// Parts in one message: 256.
    pub parts: usize,
    /// Levels of multiparts and of bodies in URIs: 8. Never more than 64.
    pub nesting: usize,
    /// Elements in all the bodies of one message: 100,000. Each XML attribute counts as one, and so
    /// does each information element of a binary body. This is what bounds the memory for a message.
    pub elements: usize,
}

impl Limits {
    /// The default limits.
    pub const DEFAULT: Self = Self {
        body_size: 4 << 20,
        depth: 64,
        attributes: 256,
        message_size: 16 << 20,
        parts: 256,
        nesting: 8,
        elements: 100_000,
    };

    /// The ceiling on any depth. Reading is recursive, and this keeps it within a thread's stack.
    pub const MAX_DEPTH: usize = 256;

    /// No bound but the stack's, for XML that this crate wrote or has already read.
    pub(crate) const NONE: Self = Self {
        body_size: usize::MAX,
        depth: Self::MAX_DEPTH,
        attributes: usize::MAX,
        elements: usize::MAX,
        ..Self::DEFAULT
    };

    /// Returns whether so many `octets` can hold more elements than are allowed. The shortest element
    /// has four octets, so a body of a usual size need not be counted.
    pub(crate) fn may_be_too_many_elements(&self, octets: usize) -> bool {
        octets / 4 > self.elements
    }

    pub(crate) fn too_many_elements(&self) -> Finding {
        Self::exceeded("elements and attributes", self.elements)
    }

    pub(crate) fn exceeded(what: &str, limit: usize) -> Finding {
        Finding::new(Rule::LimitExceeded, format!("more than {limit} {what}"))
    }
}

impl Default for Limits {
    fn default() -> Self {
        Self::DEFAULT
    }
}
