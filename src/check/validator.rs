//! Who judges, and with what.

use super::facts::Facts;
use super::rejection::Rejection;
use super::rules;
use super::verdict::Verdict;
use crate::bodies::signalling::Envelope;
use crate::bodies::{BodyKind, Part};
use crate::contents::{Carrier, Contents};
use crate::finding::{Finding, Report, Rule, Severity};
use crate::mime::{Entity, Headers};
use crate::options::Options;
use crate::procedure::{Request, Role};
use crate::sip::Message;
use crate::xml::Source;
use crate::xmlenc::Domain;
#[cfg(feature = "crypto")]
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
    options: Options,
    role: Option<Role>,
    host: Option<String>,
    is_observer: bool,
    /// Whether each of these rules is allowed, or else denied.
    overrides: Vec<(Rule, bool)>,
    #[cfg(feature = "crypto")]
    keys: Option<Keyring>,
    #[cfg(feature = "crypto")]
    needs_signatures: bool,
}

impl Validator {
    /// A receiver that has no keys, and whose role is not known.
    pub fn new(options: Options) -> Self {
        Self { options, ..Self::default() }
    }

    /// Decrypts with `keys`, and verifies the signatures that are there.
    #[cfg(feature = "crypto")]
    #[must_use]
    pub fn with_keys(self, keys: impl Into<Keyring>) -> Self {
        Self { keys: Some(keys.into()), ..self }
    }

    /// Also refuses a message with an XML part that is not signed.
    #[cfg(feature = "crypto")]
    #[must_use]
    pub fn requiring_signatures(self) -> Self {
        Self { needs_signatures: true, ..self }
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

    /// Drops the findings of `rule`. What has no single reading stays invalid all the same.
    #[must_use]
    pub fn allowing(self, rule: Rule) -> Self {
        self.overriding(rule, true)
    }

    /// Makes the findings of `rule` errors.
    #[must_use]
    pub fn denying(self, rule: Rule) -> Self {
        self.overriding(rule, false)
    }

    fn overriding(mut self, rule: Rule, is_allowed: bool) -> Self {
        self.overrides.retain(|(other, _)| *other != rule);
        self.overrides.push((rule, is_allowed));
        self
    }

    /// Judges a message.
    pub fn check<'a>(&self, message: &Message<'a>) -> Verdict<'a> {
        let mut contents = self.read(message, message.octets());
        let request = Request::new(message, &contents);
        let request = self.role.map_or(request, |role| request.with_role(role));
        let kind = request.kind();
        let (leg, report) = Facts::of(&request, kind)
            .map(|facts| (facts.leg, rules::apply(&facts, |_| true)))
            .unzip();
        contents.report.extend(report.into_iter().flatten());
        let verdict = Verdict { kind, leg, ..self.conclude(contents) };
        let rejection = verdict
            .reject()
            .and_then(|reject| Rejection::new(message, reject, self.host.as_deref()));
        Verdict { rejection, ..verdict }
    }

    /// Judges a body and its parts. Of the procedures, only what needs no header field applies.
    pub fn check_entity<'a>(&self, entity: &'a Entity<'_>) -> Verdict<'a> {
        let mut contents = self.read(entity, &entity.content);
        let report = on_bodies(&entity.content, &contents);
        contents.report.extend(report);
        self.conclude(contents)
    }

    /// Judges one body of a known kind.
    pub fn check_body<'a>(&self, kind: BodyKind, octets: &'a [u8]) -> Verdict<'a> {
        let mut contents = Contents::default();
        contents.parts.push(Part::read(kind, octets, &self.options));
        #[cfg(feature = "crypto")]
        if let Some(keys) = &self.keys {
            contents.parts[0].decrypt(keys, &self.options);
        }
        let report = on_bodies(octets, &contents);
        contents.parts[0].report.extend(report);
        self.conclude(self.without_keys(contents))
    }

    /// The verdict on `contents`, less what is allowed.
    pub(crate) fn conclude<'a>(&self, mut contents: Contents<'a>) -> Verdict<'a> {
        let reports = contents.parts.iter_mut().map(|part| &mut part.report);
        reports.chain([&mut contents.report]).for_each(|report| self.overrule(report));
        Verdict { contents, ..Verdict::default() }
    }

    pub(crate) fn overrule(&self, report: &mut Report) {
        for &(rule, is_allowed) in &self.overrides {
            report.findings.retain(|finding| !is_allowed || finding.rule != rule);
            let denied = report.findings.iter_mut().filter(|finding| finding.rule == rule);
            denied.for_each(|finding| finding.severity = Severity::Error);
        }
    }

    pub(crate) fn has_keys(&self) -> bool {
        #[cfg(feature = "crypto")]
        return self.keys.is_some();
        #[cfg(not(feature = "crypto"))]
        false
    }

    fn read<'a>(&self, carrier: &impl Carrier, octets: &'a [u8]) -> Contents<'a> {
        #[cfg(feature = "crypto")]
        if self.keys.is_some() || self.needs_signatures {
            let none = Keyring::default();
            return Contents::open(
                carrier,
                octets,
                self.keys.as_ref().unwrap_or(&none),
                &self.options,
                self.needs_signatures,
            );
        }
        self.without_keys(Contents::read(carrier, octets, &self.options, None))
    }

    /// Refuses what a receiver that has no keys cannot vouch for.
    fn without_keys<'a>(&self, mut contents: Contents<'a>) -> Contents<'a> {
        if self.has_keys() {
            return contents;
        }
        // A payload is for its recipient alone to open.
        for part in contents
            .parts
            .iter_mut()
            .filter(|part| !self.is_observer && part.kind != BodyKind::Payload)
        {
            let has_cipher = || {
                Source::new(&part.octets, &self.options.limits).is_ok_and(|source| {
                    let text = source.text.to_ascii_lowercase();
                    text.contains("ciphervalue")
                        || Domain::ALL.iter().any(|domain| text.contains(domain.as_str()))
                })
            };
            part.report.extend(match part.kind {
                BodyKind::Signatures => Some(Finding::new(
                    Rule::BadSignature,
                    "there is no key to verify the signatures with",
                )),
                kind => if kind.is_xml() {
                    has_cipher()
                } else {
                    Envelope::is_at_start_of(&part.octets)
                }
                .then(|| {
                    Finding::new(Rule::DecryptionFailed, "there is no key to decrypt the body with")
                }),
            });
        }
        contents
    }
}

fn on_bodies(octets: &[u8], contents: &Contents<'_>) -> Report {
    rules::apply(&Facts::of_bodies(octets, contents, &Headers::default()), |_| true)
}
