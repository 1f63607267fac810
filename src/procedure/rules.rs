//! The rules that span the bodies and header fields of a request.

use super::{Kind, Request, Role, Service};
use crate::finding::{Finding, Position, Reject, Report, Rule};
use crate::info::{Params, RequestType};
use crate::location::LocationInfo;
use crate::resource_lists::ResourceLists;
use crate::signalling::{ContentType, Signalling};
use crate::{BodyKind, Protected};

impl Request<'_> {
    /// The findings of the procedure layer, which point at the request line. Those on the bodies
    /// themselves, on decrypting and on signatures are in the contents. A rule is not applied while
    /// a body that it needs cannot be read.
    pub fn check(&self) -> Report {
        let mut checker = Checker { request: self, findings: Vec::new() };
        self.kind().into_iter().for_each(|kind| checker.apply(kind));
        let line = 0..memchr::memchr2(b'\r', b'\n', self.message.octets()).unwrap_or_default();
        let locate = |finding: Finding| Finding {
            position: Some(Position::START),
            ..finding.at(line.clone())
        };
        Report { findings: checker.findings.into_iter().map(locate).collect() }
    }
}

struct Checker<'c> {
    request: &'c Request<'c>,
    findings: Vec<Finding>,
}

impl Checker<'_> {
    fn report(&mut self, rule: Rule, message: impl Into<String>) {
        self.findings.push(Finding::new(rule, message));
    }

    fn apply(&mut self, kind: Kind) {
        let request = self.request;
        match kind {
            Kind::Unlisted => self.report(
                Rule::UnlistedKind,
                "this MESSAGE is of no kind that the specification lists for its receiver",
            ),
            Kind::Hidden => self.report(
                Rule::HiddenByEncryption,
                "what kind of request this is cannot be told without its key",
            ),
            Kind::StandaloneSds => self.bodies(
                "a standalone SDS",
                &[BodyKind::Info, BodyKind::Signalling, BodyKind::Payload],
            ),
            Kind::FdHttp => self.file_offer(),
            Kind::EmergencyNotification => self.emergency(),
            Kind::IpConnectivity => self.ip_connectivity(),
            Kind::AdhocSetup if !request.is_obscured() => self.adhoc_setup(),
            _ => {}
        }
        request
            .all_params()
            .find_map(peril_fault)
            .into_iter()
            .for_each(|fault| self.report(Rule::PerilMisused, fault));
        let Some(params) = request.params() else { return };
        match kind {
            Kind::StandaloneSds | Kind::FdHttp | Kind::MediaSession => self.addressee(params),
            Kind::EmergencyNotification => self.group(params),
            Kind::MigrationRequest | Kind::MigrationResponse => self.migration(kind, params),
            Kind::AliasBinding => self.binding(params),
            _ => {}
        }
    }

    /// Whether every part was found, even if one could not be read.
    fn sees_all_parts(&self) -> bool {
        self.request.contents.fault().is_none()
    }

    fn bodies(&mut self, what: &str, kinds: &[BodyKind]) {
        let missing: Vec<&str> = kinds
            .iter()
            .filter(|&&kind| !self.request.has(kind))
            .map(|kind| kind.as_str())
            .collect();
        if !missing.is_empty() && self.sees_all_parts() {
            self.report(
                Rule::MissingBody,
                format!("{what} needs a body of {}", missing.join(" and of ")),
            );
        }
    }

    fn addressee(&mut self, params: &Params<'_>) {
        match params.request_type {
            Some(RequestType::OneToOneSds | RequestType::OneToOneSdsSession) => {
                self.single_target(204, "4.9.2")
            }
            Some(RequestType::OneToOneFd) => self.single_target(205, "4.9.2"),
            Some(RequestType::GroupSds | RequestType::GroupSdsSession | RequestType::GroupFd) => {
                self.group(params)
            }
            _ => {}
        }
    }

    fn single_target(&mut self, warning: u16, clause: &'static str) {
        let request = self.request;
        let lists = request.parts(BodyKind::ResourceLists).map(|part| {
            Some(part.body.as_ref().ok()?.get::<ResourceLists<'_>>()?.entries().count())
        });
        let Some(entries) = lists.sum::<Option<usize>>().filter(|_| self.sees_all_parts()) else {
            return;
        };
        let may_terminate =
            !matches!(request.role, Some(Role::OriginatingParticipating | Role::Controlling));
        let message = match entries {
            1 => return,
            0 if may_terminate
                && request.params().is_some_and(|params| params.mcdata_request_uri.is_some()) =>
            {
                return;
            }
            0 => "a one-to-one request names no target: there is no <entry> in a resource list"
                .into(),
            _ => format!("a one-to-one request names {entries} targets"),
        };
        let reject = Some(Reject { status: 403, warning: Some(warning) });
        self.findings
            .push(Finding { reject, ..Finding::new(Rule::NoSingleTarget, message).citing(clause) });
    }

    /// On the terminating leg the group has moved to `mcdata-calling-group-id`.
    fn group(&mut self, params: &Params<'_>) {
        if params.mcdata_request_uri.is_none() && params.mcdata_calling_group_id.is_none() {
            self.report(
                Rule::NoGroup,
                "a group request names no group: there is no <mcdata-request-uri>",
            );
        }
    }

    fn file_offer(&mut self) {
        self.bodies("an FD request", &[BodyKind::Info, BodyKind::Signalling]);
        let (count, signalling) = (
            self.request.parts(BodyKind::Signalling).count(),
            self.request.contents.get::<Signalling<'_>>(),
        );
        let (payloads, least) = match signalling {
            _ if !self.sees_all_parts() => return,
            _ if count != 1 => {
                return self.report(
                    Rule::FdSignallingCount,
                    format!("an FD request has {count} signalling bodies, not one"),
                );
            }
            Some(Signalling::Fd(offer)) => (&offer.payloads, usize::from(offer.rest.is_empty())),
            Some(Signalling::FdHttpTermination(termination)) => (&termination.payloads, 0),
            Some(Signalling::Opaque(_)) | None => return,
            Some(other) => {
                return self.report(
                    Rule::FdSignallingCount,
                    format!("the signalling of an FD request is {}", other.message_type()),
                );
            }
        };
        if !(least..=1).contains(&payloads.len()) {
            self.report(
                Rule::FdUrlCount,
                format!("an FD request has {} payloads, not one file URL", payloads.len()),
            );
        }
        if let Some(other) = payloads.iter().find(|payload| payload.kind != ContentType::FileUrl) {
            self.report(
                Rule::FdPayloadNotUrl,
                format!("the payload of an FD request is of type {}, not a file URL", other.kind),
            );
        }
    }

    /// The controlling function checks them, so on later legs their absence is no fault.
    fn checks_accept_contact(&self) -> bool {
        !matches!(self.request.role, Some(Role::Client | Role::TerminatingParticipating))
    }

    fn emergency(&mut self) {
        let request = self.request;
        let is_accepted = [Service::Mcdata, Service::Sds, Service::Fd]
            .iter()
            .any(|service| service.is_accepted_by(request.message));
        if !is_accepted && self.checks_accept_contact() {
            self.report(
                Rule::MissingAcceptContact,
                "no Accept-Contact has g.3gpp.icsi-ref with the ICSI of MCData, SDS or FD",
            );
        }
        let has_report = request
            .contents
            .get::<LocationInfo<'_>>()
            .is_some_and(|location| location.report().is_some());
        match request
            .params()
            .and_then(|params| params.alert_ind.as_ref())
            .filter(|_| !has_report && !request.is_obscured())
        {
            Some(Protected::Clear(true)) => {
                self.report(Rule::AlertWithoutLocation, "the alert carries no location <Report>")
            }
            Some(Protected::Encrypted(_)) => {
                self.report(Rule::HiddenByEncryption, "<alert-ind> is encrypted, so this may be a cancellation or an alert that lacks its location");
            }
            _ => {}
        }
    }

    fn ip_connectivity(&mut self) {
        let (service, message) = (Service::IpConnectivity, self.request.message);
        for (present, tag) in [
            (service.is_tagged_in(message), "g.3gpp.mcdata.ipconn"),
            (service.is_accepted_by(message), "g.3gpp.icsi-ref with the ICSI of IP connectivity"),
        ] {
            if !present && self.checks_accept_contact() {
                self.findings.push(
                    Finding::new(
                        Rule::MissingAcceptContact,
                        format!("no Accept-Contact has {tag}"),
                    )
                    .citing("20.4.2"),
                );
            }
        }
        self.single_target(227, "20.4.2");
    }

    fn adhoc_setup(&mut self) {
        let (all, is_refer) =
            (self.request.all_params(), self.request.message.method() == Some("REFER"));
        let any = |test: fn(&Params<'_>) -> bool| all.clone().any(test);
        if !is_refer && any(|params| params.mcdata_calling_group_id.is_some()) {
            // The controlling function inviting one participant.
            return;
        }
        let entries = self
            .request
            .contents
            .get::<ResourceLists<'_>>()
            .map_or(0, |lists| lists.entries().count());
        let (criteria, after_alert) = (
            any(|params| params.comn_participants_criteria.is_some()),
            any(|params| params.adhoc_grp_emg_alert_grp_ind == Some(true)),
        );
        // An INVITE that names nobody may be a rejoin, which only its Request-URI would tell.
        let certain = is_refer || after_alert || criteria || entries > 0;
        let names_group = entries == 1
            || (!is_refer && entries == 0 && any(|params| params.mcdata_request_uri.is_some()));
        let fault = match (after_alert, entries, criteria) {
            (true, ..) if criteria || !names_group => Some((
                Rule::AdhocAfterAlert,
                "after an ad hoc alert, a set-up names the group alone, and no criteria",
            )),
            (false, 0, false) => Some((
                Rule::AdhocParticipants,
                "an ad hoc set-up has neither a list of users nor criteria",
            )),
            (false, 1.., true) => Some((
                Rule::AdhocParticipants,
                "an ad hoc set-up has both a list of users and criteria",
            )),
            _ => None,
        };
        let anonymous = any(|params| params.mcdata_client_id.is_none())
            .then_some((Rule::AdhocWithoutClientId, "an ad hoc set-up has no <mcdata-client-id>"));
        self.findings.extend(
            [anonymous, fault]
                .into_iter()
                .flatten()
                .map(|(rule, message)| Finding::new(rule, message).error_if(certain)),
        );
    }

    fn migration(&mut self, kind: Kind, params: &Params<'_>) {
        let (clause, third) = match kind {
            Kind::MigrationRequest => ("7A.6.1", params.selected_user_profile_index.is_some()),
            _ => ("7A.3.5", true),
        };
        let elements = [
            (params.mcdata_request_uri.is_some(), "no <mcdata-request-uri>"),
            (third, "neither <selected-user-profile-index> nor <migration-auth-result>"),
        ];
        for (_, lack) in elements.iter().filter(|(present, _)| !present) {
            self.findings.push(
                Finding::new(
                    Rule::MigrationIncomplete,
                    format!("a message with <partner-mcdata-id> has {lack}"),
                )
                .citing(clause),
            );
        }
    }

    fn binding(&mut self, params: &Params<'_>) {
        let lack = match params.binding_ind {
            None => "binding-ind",
            Some(true) if params.binding_fa_uri.is_none() => "binding-fa-uri",
            Some(false) if params.unbinding_fa_uri.is_none() => "unbinding-fa-uri",
            Some(_) => return,
        };
        self.report(Rule::BindingIncomplete, format!("an alias binding request has no <{lack}>"));
    }
}

fn peril_fault(params: &Params<'_>) -> Option<&'static str> {
    match params.request_type.as_ref().map(RequestType::as_str) {
        _ if params.imminentperil_ind != Some(true) => None,
        Some(name) if name.starts_with("one-to-one") => {
            Some("imminent peril applies to groups only, and this request is one-to-one")
        }
        _ => (params.alert_ind == Some(Protected::Clear(true)))
            .then_some("imminent peril has no alert, but <alert-ind> is true"),
    }
}
