//! What the `_with` form of each operation takes.

use crate::limits::Limits;
use crate::schema::Revision;

/// How to read, check and write.
///
/// ```
/// use mcdata_codec::{Options, Revision};
///
/// let mut options = Options::default().with_revision(Revision::Adhoc);
/// options.limits.depth = 16;
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// The revision of mcdata-info to check against or write for: the newest by default. Parsing
    /// reads every revision.
    pub revision: Revision,
    /// Bounds on input.
    pub limits: Limits,
    /// Whether XML is written one element a line. By default it is compact.
    pub indent: bool,
    /// Whether a SIP message in which nothing says MCData is left alone: neither read nor changed.
    /// By default its presence documents and resource lists are taken for MCData's.
    pub mcdata_only: bool,
    /// Whether a cipher or a signature whose key is missing is left unchecked, instead of being a
    /// fault. It is for a tester who has only some of the keys. `verify`, and a validator that
    /// requires signatures, still fail on such a signature.
    pub skip_missing_keys: bool,
    pub(crate) thorough: bool,
    /// Whether a boolean in capitals is read, for `fix` to write it anew.
    pub(crate) mending: bool,
}

impl Options {
    /// The default options.
    pub const DEFAULT: Self = Self {
        revision: Revision::NEWEST,
        limits: Limits::DEFAULT,
        indent: false,
        mcdata_only: false,
        skip_missing_keys: false,
        thorough: false,
        mending: false,
    };

    /// For XML that this crate wrote or has already read.
    pub(crate) const UNLIMITED: Self = Self::DEFAULT.with_limits(Limits::NONE);

    /// Sets [`revision`](Self::revision).
    #[must_use]
    pub const fn with_revision(self, revision: Revision) -> Self {
        Self { revision, ..self }
    }

    /// Sets [`limits`](Self::limits).
    #[must_use]
    pub const fn with_limits(self, limits: Limits) -> Self {
        Self { limits, ..self }
    }

    /// Sets [`indent`](Self::indent).
    #[must_use]
    pub const fn with_indent(self, indent: bool) -> Self {
        Self { indent, ..self }
    }

    /// Sets [`mcdata_only`](Self::mcdata_only).
    #[must_use]
    pub const fn with_mcdata_only(self, mcdata_only: bool) -> Self {
        Self { mcdata_only, ..self }
    }

    /// Sets [`skip_missing_keys`](Self::skip_missing_keys).
    #[must_use]
    pub const fn with_skip_missing_keys(self, skip_missing_keys: bool) -> Self {
        Self { skip_missing_keys, ..self }
    }

    /// Takes no short cut: every token comes from quick-xml, and the validator always runs. The
    /// results are the same, which is what the tests use it to show.
    #[doc(hidden)]
    #[must_use]
    pub const fn thorough(self) -> Self {
        Self { thorough: true, ..self }
    }
}

impl Default for Options {
    fn default() -> Self {
        Self::DEFAULT
    }
}
