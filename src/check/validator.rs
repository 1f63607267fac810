//! Who judges, and with what.

use super::facts::Facts;
use super::overrides::Overrides;
use super::rejection::Rejection;
use super::verdict::{Sender, Subject, Verdict};
use super::{fields, protection, rules};
use crate::bodies::{BodyKind, Part};
use crate::contents::{Carrier, Contents, SignaturePolicy};
use crate::finding::{Report, Rule};
use crate::mime::{Entity, Headers};
use crate::options::Options;
use crate::procedure::{Request, Role};
use crate::sip::Message;
use crate::xmlenc::Keyring;

/// Judges messages. It keeps no state, so threads can share one.
///
/// It fails closed: whatever it cannot read, decrypt or verify makes the [`Verdict`] invalid.
///
/// ```
/// use mcdata_codec::procedure::{Kind, Role};
/// use mcdata_codec::{Options, Validator, sip::Message};
///
/// let validator = Validator::new(Options::default()).with_role(Role::OriginatingParticipating);
/// let octets = std::fs::read("fixtures/messages/sds.sip")?;
/// let verdict = validator.check(&Message::parse(&octets)?);
/// assert!(verdict.is_valid() && verdict.kind() == Some(Kind::StandaloneSds));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Validator {
    pub(super) options: Options,
    role: Option<Role>,
    host: Option<String>,
    pub(super) is_observer: bool,
    pub(crate) overrides: Overrides,
    keys: Option<Keyring>,
    signatures: SignaturePolicy,
    requires_encryption: bool,
}

impl Validator {
    /// A receiver that has no keys, and whose role is not known.
    pub fn new(options: Options) -> Self {
        Self { options, ..Self::default() }
    }

    /// Decrypts with `keys`, and verifies the signatures that are there.
    ///
    /// Any of these keys is good for any message. A server that has a key for each user calls
    /// [`check_with_keys`](Self::check_with_keys) instead.
    #[cfg(feature = "crypto")]
    #[must_use]
    pub fn with_keys(self, keys: impl Into<Keyring>) -> Self {
        Self { keys: Some(keys.into()), ..self }
    }

    /// Also refuses a message with an XML part that is not signed, or that is under more than one XPK.
    #[cfg(feature = "crypto")]
    #[must_use]
    pub fn requiring_signatures(self) -> Self {
        // Without keys no signature holds, even for an observer.
        let keys = Some(self.keys.unwrap_or_default());
        Self { signatures: SignaturePolicy::Required, keys, ..self }
    }

    /// Also refuses a message in which an XML value that [may be encrypted](BodyKind::protectable)
    /// is in the clear. The binary bodies may still be either.
    #[cfg(feature = "crypto")]
    #[must_use]
    pub fn requiring_encryption(self) -> Self {
        Self { requires_encryption: true, ..self }
    }

    /// Judges as a receiver of this role.
    #[must_use]
    pub fn with_role(self, role: Role) -> Self {
        Self { role: Some(role), ..self }
    }

    /// Names itself so in the Warning field of a rejection, rather than as the Request-URI does.
    #[must_use]
    pub fn with_host(self, host: impl Into<String>) -> Self {
        Self { host: Some(host.into()), ..self }
    }

    /// Judges as a tester does, who may have no keys. Without any, ciphers and signatures are then
    /// checked for their form alone, and are no fault.
    #[must_use]
    pub fn observing(self) -> Self {
        Self { is_observer: true, ..self }
    }

    /// Drops the findings of `rule`. What cannot be read, decrypted or verified stays invalid all the
    /// same, and keeps the one finding that says why.
    #[must_use]
    pub fn allowing(mut self, rule: Rule) -> Self {
        self.overrides.allow(rule);
        self
    }

    /// Makes the findings of `rule` errors.
    #[must_use]
    pub fn denying(mut self, rule: Rule) -> Self {
        self.overrides.deny(rule);
        self
    }

    /// Judges a message, with the validator's own keys if it has any.
    pub fn check<'a>(&self, message: &Message<'a>) -> Verdict<'a> {
        self.check_message(message, self.keys.as_ref())
    }

    /// Judges a message with these `keys` alone, such as those of the user who is known to have sent it.
    /// What is under any other key is refused.
    #[cfg(feature = "crypto")]
    pub fn check_with_keys<'a>(&self, message: &Message<'a>, keys: &Keyring) -> Verdict<'a> {
        self.check_message(message, Some(keys))
    }

    fn check_message<'a>(&self, message: &Message<'a>, keys: Option<&Keyring>) -> Verdict<'a> {
        let mut contents = self.read(message, message.octets(), keys);
        if !contents.is_foreign {
            contents.report.extend(fields::missing(message));
        }
        let request = Request { message, contents: &contents, role: self.role };
        let kind = request.kind();
        let facts = Facts::of(&request, kind);
        let leg = facts.as_ref().map(|facts| facts.leg);
        let findings = facts.map(|facts| rules::apply(&facts, |_| true));
        contents.report.extend(findings.unwrap_or_default());

        let mut verdict = self.conclude(contents);
        verdict.kind = kind;
        verdict.leg = leg;
        verdict.sender = Sender::of(message, self.role);
        verdict.subject = Subject::Message(message.octets().into(), message.medium());
        if let Some(reject) = verdict.reject() {
            verdict.rejection = Rejection::new(message, reject, self.host.as_deref());
        }
        verdict
    }

    /// Judges a body and its parts. Of the procedures, only what needs no header field applies.
    pub fn check_entity<'a>(&self, entity: &'a Entity<'_>) -> Verdict<'a> {
        let mut contents = self.read(entity, &entity.content, self.keys.as_ref());
        let findings = on_bodies(&entity.content, &contents);
        contents.report.extend(findings);
        let mut verdict = self.conclude(contents);
        verdict.subject = Subject::Entity(entity.borrowed());
        verdict
    }

    /// Judges one body of a known kind. A body alone has no signature, so a validator that requires
    /// signatures refuses any XML.
    pub fn check_body<'a>(&self, kind: BodyKind, octets: &'a [u8]) -> Verdict<'a> {
        let mut part = Part::read(kind, octets, &self.options);
        part.open(self.keys.as_ref(), &self.options);
        let mut contents = Contents::default();
        contents.parts.push(part);
        if kind.is_xml() && self.signatures == SignaturePolicy::Required {
            protection::refuse_as_unsigned(&mut contents);
        }
        self.check_protection(&mut contents, self.keys.as_ref());
        let findings = on_bodies(octets, &contents);
        contents.parts[0].report.extend(findings);
        self.conclude(contents)
    }

    /// Returns the verdict on `contents`, whose findings are complete.
    pub(crate) fn conclude<'a>(&self, contents: Contents<'a>) -> Verdict<'a> {
        Verdict::conclude(contents, self)
    }

    /// Reads, decrypts and verifies the bodies of `carrier`.
    fn read<'a>(
        &self,
        carrier: &impl Carrier,
        octets: &'a [u8],
        keys: Option<&Keyring>,
    ) -> Contents<'a> {
        let mut contents = Contents::read(carrier, octets, &self.options, keys, self.signatures);
        self.check_protection(&mut contents, keys);
        contents
    }

    /// Holds what was established of the keys against what this receiver requires.
    fn check_protection(&self, contents: &mut Contents<'_>, keys: Option<&Keyring>) {
        if keys.is_none() && !self.is_observer {
            protection::refuse_for_lack_of_keys(contents);
        }
        if self.requires_encryption {
            protection::refuse_clear_values(contents, &self.options.limits);
        }
        protection::report_mixed_keys(contents, self.signatures);
    }
}

fn on_bodies(octets: &[u8], contents: &Contents<'_>) -> Report {
    rules::apply(&Facts::of_bodies(octets, contents, &Headers::default()), |_| true)
}
