//! Findings, the reports that collect them, and the error that carries one.

mod clause;
mod position;
mod registry;
mod report;
mod row;
mod secrets;

use std::borrow::Cow;
use std::fmt;
use std::ops::Range;

pub(crate) use clause::{ClauseOrigin, NO_CLAUSE, citation};
pub use position::Position;
pub(crate) use position::{set_positions, set_positions_only};
pub use registry::Rule;
pub use report::{Error, Report};
pub(crate) use row::Row;
pub(crate) use secrets::{has_token, hide_in};
pub use secrets::{hide_bearer_tokens, hide_tokens};

named_enum! {
    /// How much a finding matters.
    #[derive(PartialOrd, Ord)]
    pub enum Severity {
        /// Says what was not checked.
        Note = "note",
        /// Allowed, or not known to be wrong, but likely a mistake.
        Warning = "warning",
        /// Does not conform.
        Error = "error",
    }
}

named_enum! {
    /// The stage of checking that makes a finding.
    #[non_exhaustive]
    pub enum Layer {
        /// Not well-formed XML, or a bad encoding.
        Xml = "xml",
        /// What an XSD validator would report.
        Schema = "schema",
        /// What the prose of the specification adds to the schema.
        Semantic = "semantic",
        /// The binary messages of clause 15.
        Binary = "binary",
        /// Needs a key to find.
        Crypto = "crypto",
        /// SIP and MIME framing.
        Framing = "framing",
        /// Rules that span the bodies of a request.
        Procedure = "procedure",
        /// Past a limit, or refused for safety.
        Limit = "limit",
        /// What only several messages show.
        Flow = "flow",
    }
}

/// The SIP response with which a server refuses a request.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Reject {
    /// The status code.
    pub status: u16,
    /// The code of table 4.9.2-2 for the Warning header, where the specification names one.
    pub warning: Option<u16>,
}

impl fmt::Display for Reject {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.status)?;
        self.warning.map_or(Ok(()), |code| write!(f, " with warning {code}"))
    }
}

/// One thing that a check has to say, and where.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Finding {
    /// The rule that made it.
    #[cfg_attr(feature = "serde", serde(rename = "code"))]
    pub rule: Rule,
    /// The rule's severity, or a lower one where the rule rests on a guess in this place.
    pub severity: Severity,
    /// The rule's layer, or [`Layer::Crypto`] for what only decrypting reveals.
    pub layer: Layer,
    /// A clause of TS 24.282, unless it names another document.
    pub clause: &'static str,
    /// A sentence for a person. Its wording may change; match on [`rule`](Self::rule).
    pub message: String,
    /// The element, attribute, field or header concerned.
    pub path: Option<String>,
    /// The octets concerned, counted from the start of the input.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub span: Option<Range<usize>>,
    /// Where the span starts, if the input is text.
    #[cfg_attr(feature = "serde", serde(flatten, serialize_with = "position::serialize"))]
    pub position: Option<Position>,
    /// What a server answers, where the specification says.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Option::is_none"))]
    pub reject: Option<Reject>,
    /// The key that was needed, and is not there.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(crate) lacked_key: Option<LackedKey>,
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(crate) clause_origin: ClauseOrigin,
}

/// A key for lack of which something was not opened or not verified.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum LackedKey {
    /// The message names it by this ID.
    Named(u32),
    /// The message names no key, and the keyring does not have exactly one.
    Unnamed,
}

impl Finding {
    /// A finding of `rule` with the rule's own severity, layer and clause, and no location.
    pub fn new(rule: Rule, message: impl Into<String>) -> Self {
        Self {
            rule,
            severity: rule.severity(),
            layer: rule.layer(),
            clause: rule.clause(),
            message: message.into(),
            path: None,
            span: None,
            position: None,
            reject: rule.reject(),
            lacked_key: None,
            clause_origin: match rule.known_clause() {
                Some(_) => ClauseOrigin::Rule,
                None => ClauseOrigin::Absent,
            },
        }
    }

    /// Returns the clause with the name of its document, or `None` if no clause is at hand.
    pub fn citation(&self) -> Option<String> {
        (self.clause_origin != ClauseOrigin::Absent).then(|| citation(self.clause))
    }

    /// Returns whether the finding comes from the lack of a key, so that the sender is not to blame.
    pub fn lacks_key(&self) -> bool {
        self.lacked_key.is_some()
    }

    pub(crate) fn at(self, span: Range<usize>) -> Self {
        Self { span: Some(span), ..self }
    }

    /// With the position of its span in `text`.
    pub(crate) fn placed_in(mut self, text: &[u8]) -> Self {
        set_positions(text, std::slice::from_mut(&mut self));
        self
    }

    pub(crate) fn or_at(self, span: Range<usize>) -> Self {
        Self { span: self.span.or(Some(span)), ..self }
    }

    /// The same finding in a text that has `offset` more octets before it.
    pub(crate) fn shifted(self, offset: usize) -> Self {
        Self { span: self.span.map(|span| offset + span.start..offset + span.end), ..self }
    }

    pub(crate) fn in_path(self, path: impl Into<String>) -> Self {
        Self { path: Some(path.into()), ..self }
    }

    /// Gives the finding a closer `clause` than its rule's, or with `None` no clause at all.
    pub(crate) fn citing(self, clause: impl Into<Option<&'static str>>) -> Self {
        match clause.into() {
            Some(clause) => Self { clause, clause_origin: ClauseOrigin::Check, ..self },
            None => Self { clause: NO_CLAUSE, clause_origin: ClauseOrigin::Absent, ..self },
        }
    }

    /// Lowers an error to a warning unless what it rests on is `certain`.
    pub(crate) fn error_if(self, certain: bool) -> Self {
        let ceiling = if certain { Severity::Error } else { Severity::Warning };
        Self { severity: self.severity.min(ceiling), ..self }
    }

    pub(crate) fn offset(&self) -> usize {
        self.span.as_ref().map_or(0, |span| span.start)
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}[{}]: {}", self.severity, self.rule, self.message)?;
        if let Some(path) = &self.path {
            write!(f, ", at {path}")?;
        }
        match (&self.position, &self.span) {
            (Some(position), _) => write!(f, ", {position}"),
            (None, Some(span)) => write!(f, ", offset {}", span.start),
            (None, None) => Ok(()),
        }
    }
}

/// Shortens text from the input for a message, so that a huge name cannot multiply.
pub(crate) fn clip(text: &str) -> Cow<'_, str> {
    match (text.len() > 64).then(|| text.char_indices().nth(64)).flatten() {
        Some((end, _)) => Cow::Owned(format!("{}…", &text[..end])),
        None => Cow::Borrowed(text),
    }
}
