//! All that was found in one message.

use super::rejection::Rejection;
use crate::bodies::{Part, Typed};
use crate::contents::Contents;
use crate::finding::{Finding, Reject, Report, Rule, Severity};
use crate::procedure::{Kind, Leg};

/// What a [`Validator`](crate::Validator) makes of a message or a body.
#[derive(Clone, Debug, Default)]
pub struct Verdict<'a> {
    /// Its report also has the findings of the procedure.
    pub(super) contents: Contents<'a>,
    pub(super) kind: Option<Kind>,
    pub(super) leg: Option<Leg>,
    pub(super) rejection: Option<Rejection>,
}

impl<'a> Verdict<'a> {
    /// Whether all was read, and no finding is an error.
    pub fn is_valid(&self) -> bool {
        self.contents.failure().is_none() && self.reports().all(|(_, report)| report.is_valid())
    }

    /// The kind of request; `None` for anything else.
    pub fn kind(&self) -> Option<Kind> {
        self.kind
    }

    /// The response that a server owes. Every request that is not valid has one, but for an ACK.
    pub fn rejection(&self) -> Option<&Rejection> {
        self.rejection.as_ref()
    }

    /// The message's own body of type `T`, if it has one and is valid.
    pub fn get<T: Typed<'a>>(&self) -> Option<&T> {
        self.contents.get().filter(|_| self.is_valid())
    }

    /// Every part, valid or not. The report is that of the message as a whole.
    pub fn contents(&self) -> &Contents<'a> {
        &self.contents
    }

    /// The report of each part, then that of the message. Spans refer to the one or the other.
    pub fn reports(&self) -> impl Iterator<Item = (Option<&Part<'a>>, &Report)> {
        let parts = self.contents.parts.iter().map(|part| (Some(part), &part.report));
        parts.chain([(None, &self.contents.report)])
    }

    /// The findings of all [`reports`](Self::reports).
    pub fn findings(&self) -> impl Iterator<Item = &Finding> {
        self.reports().flat_map(|(_, report)| report)
    }

    /// Why some of it has no single reading: its framing, or a part. A signature that fails, or a
    /// rule that is broken, is not among these.
    pub fn unreadable(&self) -> impl Iterator<Item = (Option<&Part<'a>>, &Finding)> {
        let parts = self
            .contents
            .parts
            .iter()
            .filter_map(|part| Some((Some(part), part.body.as_ref().err()?)));
        self.contents
            .fault()
            .map(|fault| (None, fault))
            .into_iter()
            .chain(parts)
            .map(|(part, error)| (part, error.finding()))
    }

    /// A copy that borrows nothing.
    pub fn into_owned(self) -> Verdict<'static> {
        Verdict {
            contents: self.contents.into_owned(),
            kind: self.kind,
            leg: self.leg,
            rejection: self.rejection,
        }
    }

    /// The status and warning to refuse it with. What was forged or does not decrypt comes first,
    /// since nothing else that it says can be trusted.
    pub(super) fn reject(&self) -> Option<Reject> {
        if self.is_valid() {
            return None;
        }
        let errors = || self.findings().filter(|finding| finding.severity == Severity::Error);
        let of = |rule: Rule| errors().find(|finding| finding.rule == rule);
        let named = of(Rule::BadSignature)
            .or_else(|| of(Rule::DecryptionFailed))
            .into_iter()
            .chain(errors())
            .find_map(|finding| finding.reject);
        // RFC 3261 21.4.11, 21.4.1.
        named.or(Some(Reject {
            status: if of(Rule::LimitExceeded).is_some() { 413 } else { 400 },
            warning: None,
        }))
    }
}
