//! The record of what checking a message established.

use std::borrow::Cow;

use super::cap::cap_findings;
use super::rejection::Rejection;
use super::validator::Validator;
use crate::bodies::{Part, Typed};
use crate::contents::Contents;
#[cfg(feature = "crypto")]
use crate::contents::NextHop;
use crate::finding::{Error, Finding, Reject, Report, Rule, Severity};
use crate::mime::{Entity, FieldName};
use crate::options::Options;
use crate::procedure::{Kind, Leg, Role};
use crate::sip::{Medium, Message};
#[cfg(feature = "crypto")]
use crate::xmlenc::Key;
use crate::xmlenc::KeyId;

/// RFC 3261 21.4.1 and 21.4.11.
const BAD_REQUEST: Reject = Reject { status: 400, warning: None };
const TOO_LARGE: Reject = Reject { status: 413, warning: None };

/// What a [`Validator`](crate::Validator) established about a message or a body: whether it is valid,
/// what it says, which keys it is under, and what could not be checked.
///
/// The default verdict is on nothing, and is not valid.
#[derive(Clone, Default)]
pub struct Verdict<'a> {
    is_valid: bool,
    /// The answer, if a finding names one.
    reject: Option<Reject>,
    /// Each fault for which a server must refuse the request. One is recorded even if its rule is
    /// allowed, since allowing a client's fault does not excuse the server.
    pub(crate) owed_refusals: Vec<OwedRefusal>,
    has_unread_content: bool,
    /// Its report also has the findings of the procedure.
    pub(super) contents: Contents<'a>,
    pub(super) kind: Option<Kind>,
    pub(super) leg: Option<Leg>,
    pub(crate) sender: Sender,
    pub(super) rejection: Option<Rejection>,
    pub(super) subject: Subject<'a>,
    options: Options,
}

debug_only!(Verdict<'a> { is_valid, kind, contents, rejection });

/// A fault that names the response with which a server refuses the request.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OwedRefusal {
    pub rule: Rule,
    pub reject: Reject,
    pub severity: Severity,
}

/// What was judged, kept so that it can be protected anew.
#[derive(Clone, Default)]
pub(super) enum Subject<'a> {
    /// A body that stands alone, or nothing.
    #[default]
    Other,
    Message(Cow<'a, [u8]>, Medium),
    Entity(Entity<'a>),
}

/// Who sent a request, as far as that can be relied on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Sender {
    /// The receiver's role was not given, and the request has no mark of a client.
    #[default]
    Unknown,
    Client,
    /// A server, since the receiver has this role.
    ServerTo(Role),
}

impl Sender {
    pub(super) fn of(message: &Message<'_>, role: Option<Role>) -> Self {
        let prefers = message.headers().has(FieldName::PPreferredService);
        let asserts = message.headers().has(FieldName::PAssertedService);
        match role {
            Some(Role::OriginatingParticipating) => Self::Client,
            Some(_) if prefers && !asserts => Self::Client,
            Some(role) => Self::ServerTo(role),
            None if prefers || message.method() == Some("REFER") => Self::Client,
            None => Self::Unknown,
        }
    }
}

impl<'a> Verdict<'a> {
    /// Decides on `contents`, whose findings are complete. This is the one place that defines validity.
    pub(super) fn conclude(mut contents: Contents<'a>, validator: &Validator) -> Self {
        let overrides = &validator.overrides;
        for part in &mut contents.parts {
            overrides.raise_denied(&mut part.report);
        }
        overrides.raise_denied(&mut contents.report);
        let owed_refusals = owed_refusals(&contents);
        let has_unread_content = contents.report.has(Rule::UnreadContent);

        for part in &mut contents.parts {
            overrides.drop_allowed(&mut part.report, part.body.as_ref().err());
        }
        // A tester who lacks a key holds no doubt about the framing against the sender.
        let is_excused = |fault: &Error| validator.is_observer && fault.finding().lacks_key();
        let fault = contents.fault().filter(|fault| !is_excused(fault));
        let failure: Option<Error> = fault.or(contents.signatures.failure.as_ref()).cloned();
        overrides.drop_allowed(&mut contents.report, failure.as_ref());

        let is_valid = failure.is_none()
            && contents.parts.iter().all(|part| part.body.is_ok())
            && errors(&contents).next().is_none();
        let reject = if is_valid { None } else { choose_reject(&contents) };
        cap_findings(&mut contents);
        let options = validator.options;
        Self {
            is_valid,
            reject,
            owed_refusals,
            has_unread_content,
            contents,
            options,
            ..Self::default()
        }
    }

    /// Returns whether all was read, decrypted and verified, and no finding is an error. For an
    /// observer, what is [`unopened`](Self::unopened) does not count against that.
    pub fn is_valid(&self) -> bool {
        self.is_valid
    }

    /// Returns whether one of its parts is valid by itself.
    pub fn is_valid_part(&self, part: &Part<'_>) -> bool {
        part.body.is_ok() && part.report.is_valid()
    }

    /// Returns the status and the warning to refuse it with. Every verdict that is not valid has them:
    /// those that the specification names, or else 413 past a limit and 400 for any other fault.
    pub fn reject(&self) -> Option<Reject> {
        if self.is_valid { None } else { Some(self.reject.unwrap_or(BAD_REQUEST)) }
    }

    /// Returns the key under which every XML part is signed. It is `None` if the message is not signed,
    /// if a signature fails or was not verified, and if the signatures are under several keys.
    pub fn signed_by(&self) -> Option<KeyId> {
        match self.contents.signatures.verified_by.as_slice() {
            [key] if self.contents.fault().is_none() => Some(key.id),
            _ => None,
        }
    }

    /// Returns the XPKs that decrypted any of its XML or signalling.
    pub fn decrypted_by(&self) -> Vec<KeyId> {
        self.contents.decrypting_keys().as_slice().iter().map(|key| key.id).collect()
    }

    /// Returns the user for whom the keys that decrypted and verified it were derived. It is `None` if
    /// no key was used, or if they are not all derived for one user.
    ///
    /// Only a [signature](Self::signed_by) shows that this user wrote the message: a cipher can be
    /// copied from another one.
    pub fn key_user(&self) -> Option<String> {
        let keys = self.contents.used_keys();
        let user = keys.as_slice().first()?.user.as_deref()?;
        let is_only_user = keys.as_slice().iter().all(|key| key.user.as_deref() == Some(user));
        is_only_user.then(|| user.into())
    }

    /// Returns the parts in which something is still encrypted, and so was not checked.
    pub fn unopened(&self) -> impl Iterator<Item = &Part<'a>> {
        self.contents.parts.iter().filter(|part| part.ciphers.is_unopened)
    }

    /// Returns whether something that is or may be MCData shows where it cannot be read.
    pub fn has_unread_content(&self) -> bool {
        self.has_unread_content
    }

    /// Returns whether it has a signature that was not verified, for lack of the key.
    pub fn has_unverified_signature(&self) -> bool {
        self.contents.signatures.is_unverified
    }

    /// Returns the message for the next hop: its XML and its signalling encrypted under `next`, and
    /// every XML part signed with it. A payload stays as it came. Nothing is decrypted a second time.
    ///
    /// It changes no value, so it is for a hop that trusts the sender, such as a border between two
    /// systems. A client's request goes through [`Server::forward`](crate::build::Server::forward).
    ///
    /// Fails if the verdict is not valid, or if a cipher or a signature was left unchecked. For a verdict
    /// on an entity, it returns the new content, and fails unless that entity is a multipart.
    #[cfg(feature = "crypto")]
    pub fn reprotect(&self, next: &Key) -> Result<Vec<u8>, Error> {
        let unusable = |why: &str| Error::new(Rule::UnusableRequest, why);
        if !self.is_valid {
            return Err(unusable("a message that is not valid is not protected anew"));
        }
        let hop = NextHop::fully_protected(&self.contents, next)?;
        match &self.subject {
            Subject::Message(octets, medium) => {
                hop.message(&Message::head(octets)?.by(*medium), &self.options)
            }
            Subject::Entity(entity) if crate::mime::is_multipart(&entity.content_type) => {
                Ok(hop.entity(entity, &self.options)?.content.into_owned())
            }
            _ => Err(unusable("only a SIP message or a multipart body can be signed")),
        }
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

    /// The findings of all [`reports`](Self::reports). Of one rule, the first 50 are kept, and a
    /// note counts the others.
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
        let subject = match self.subject {
            Subject::Other => Subject::Other,
            Subject::Message(octets, medium) => {
                Subject::Message(octets.into_owned().into(), medium)
            }
            Subject::Entity(entity) => Subject::Entity(entity.into_owned()),
        };
        Verdict {
            is_valid: self.is_valid,
            reject: self.reject,
            owed_refusals: self.owed_refusals,
            has_unread_content: self.has_unread_content,
            contents: self.contents.into_owned(),
            kind: self.kind,
            leg: self.leg,
            sender: self.sender,
            rejection: self.rejection,
            subject,
            options: self.options,
        }
    }
}

fn errors<'c>(contents: &'c Contents<'_>) -> impl Iterator<Item = &'c Finding> {
    let in_parts = contents.parts.iter().flat_map(|part| part.report.errors());
    in_parts.chain(contents.report.errors())
}

/// Returns the refusals that the findings of `contents` name, errors first. The receiver may have a key
/// that the validator lacks, so none is owed for that.
fn owed_refusals(contents: &Contents<'_>) -> Vec<OwedRefusal> {
    let mut owed: Vec<OwedRefusal> = Vec::new();
    let in_parts = contents.parts.iter().flat_map(|part| &part.report);
    for finding in contents.report.findings().iter().chain(in_parts) {
        if let Some(reject) = finding.reject.filter(|_| !finding.lacks_key()) {
            let refusal = OwedRefusal { rule: finding.rule, reject, severity: finding.severity };
            if !owed.contains(&refusal) {
                owed.push(refusal);
            }
        }
    }
    owed.sort_by_key(|refusal| refusal.severity != Severity::Error);
    owed
}

/// Returns the answer that the errors of `contents` call for. What was forged or does not decrypt
/// comes first, since nothing else that it says can be trusted.
fn choose_reject(contents: &Contents<'_>) -> Option<Reject> {
    let has = |rule: Rule| errors(contents).any(|error| error.rule == rule);
    for rule in [Rule::BadSignature, Rule::DecryptionFailed] {
        if has(rule) {
            return rule.reject();
        }
    }
    let named = errors(contents).find_map(|error| error.reject);
    named.or(has(Rule::LimitExceeded).then_some(TOO_LARGE))
}
