//! Telling the kind of a request. Its bodies decide before its service header does.

use super::{Kind, Request, Service};
use crate::bodies::BodyKind;
use crate::bodies::info::{Params, RequestType};
use crate::bodies::location::{Item, LocationInfo};
use crate::bodies::mbms::MbmsUsageInfo;
use crate::bodies::presence::Presence;
use crate::bodies::regroup::{Action, Regroup};
use crate::bodies::resource_lists::ResourceLists;
use crate::bodies::signalling::{MessageType, Signalling};
use crate::mime::{FieldName, essence, parameter};
use crate::sip::Target;

impl Request<'_> {
    /// `None` for a response, for what is not MCData, and for requests that no procedure here
    /// covers.
    pub fn kind(&self) -> Option<Kind> {
        let field = |name: FieldName| self.message.headers().field(name);
        let is_in_dialog = || {
            field(FieldName::To)
                .is_some_and(|to| to.raw().contains(&b';') && to.parameter("tag").is_some())
        };
        let is_event = |name: &str| {
            field(FieldName::Event).is_some_and(|event| essence(&event.value()) == name)
        };
        match self.message.method()? {
            "REFER" => self.refer_kind(),
            _ if self.contents.is_foreign => None,
            "MESSAGE" => {
                let kind = self.message_kind()?;
                Some(if self.role.is_none_or(|role| kind.is_for(role)) {
                    kind
                } else {
                    Kind::Unlisted
                })
            }
            "REGISTER" => self
                .contents
                .parts
                .iter()
                .any(|part| part.kind == BodyKind::Info)
                .then_some(Kind::Authorisation),
            _ if is_in_dialog() => self.is_mcdata().then_some(Kind::WithinDialog),
            "INVITE" => self.invite_kind(),
            _ if !self.is_mcdata() => None,
            "PUBLISH" if is_event("poc-settings") => Some(Kind::Authorisation),
            "PUBLISH" if is_event("presence") => {
                let has_alias = self
                    .contents
                    .get::<Presence<'_>>()
                    .is_some_and(|presence| presence.functional_aliases().next().is_some());
                Some(if has_alias { Kind::AliasActivation } else { Kind::Affiliation })
            }
            "SUBSCRIBE" if is_event("presence") => Some(Kind::AffiliationSubscription),
            _ => None,
        }
    }

    fn is_mcdata(&self) -> bool {
        self.contents.parts.iter().any(|part| !part.kind.is_shared())
            || Service::of(self.message).is_some()
    }

    fn message_kind(&self) -> Option<Kind> {
        if let Some(kind) = self.regroup_kind().or_else(|| self.signalling_kind()) {
            return Some(kind);
        }
        let undecided = |part: &crate::bodies::Part<'_>| {
            part.body.is_err() && !matches!(part.kind, BodyKind::ResourceLists | BodyKind::Payload)
        };
        if self.params().is_none() && !self.contents.is_read()
            || self
                .contents
                .parts
                .iter()
                .filter(|part| part.kind != BodyKind::Location)
                .any(undecided)
        {
            return self.is_mcdata().then(|| self.obscured_kind());
        }
        let by_service = || match Service::of(self.message) {
            Some(Service::Sds) => Some(Kind::StandaloneSds),
            Some(Service::Fd) => Some(Kind::FdHttp),
            _ => self.is_mcdata().then_some(Kind::Unlisted),
        };
        self.params()
            .and_then(|params| self.info_kind(params))
            .or_else(|| self.other_body_kind())
            .or_else(by_service)
    }

    fn obscured_kind(&self) -> Kind {
        let mut errors = self.contents.parts.iter().filter_map(|part| part.body.as_ref().err());
        if errors.any(|error| error.rule() == crate::finding::Rule::DecryptionFailed) {
            Kind::Hidden
        } else {
            Kind::Unreadable
        }
    }

    fn regroup_kind(&self) -> Option<Kind> {
        let params = self.contents.get::<Regroup<'_>>()?.params.as_ref();
        let params = params.filter(|params| {
            params.preconfig_group_id.as_ref().is_some_and(|id| id.preconfigured_group.is_some())
        });
        Some(match params.map(|params| (params.regroup_action, params.groups(), params.users())) {
            Some((Some(Action::Remove), ..)) => Kind::RegroupRemoval,
            Some((Some(Action::Create), [_, ..], _)) => Kind::GroupRegroup,
            Some((Some(Action::Create), _, [_, ..])) => Kind::UserRegroup,
            _ => Kind::Unlisted,
        })
    }

    fn signalling_kind(&self) -> Option<Kind> {
        let discovers = |params: &Params<'_>| {
            matches!(params.request_type, Some(RequestType::MsfDiscReq | RequestType::MsfDiscRes))
        };
        match self
            .contents
            .get::<Signalling<'_>>()
            .filter(|_| !self.params().is_some_and(discovers))?
            .message_type()
        {
            MessageType::SdsSignalling => Some(Kind::StandaloneSds),
            MessageType::FdSignalling | MessageType::FdHttpTermination => Some(Kind::FdHttp),
            MessageType::SdsNotification => Some(Kind::SdsDisposition),
            MessageType::FdNotification => Some(Kind::FdDisposition),
            MessageType::FdNetworkNotification => Some(Kind::FdNetworkNotification),
            MessageType::DeferredDataRequest | MessageType::DeferredDataResponse => {
                Some(Kind::DeferredData)
            }
            _ => None,
        }
    }

    /// Only the presence of encryptable elements decides, so encryption hides nothing here.
    fn info_kind(&self, params: &Params<'_>) -> Option<Kind> {
        let carries_data = self.has(BodyKind::Payload) || self.has(BodyKind::Signalling);
        Some(match &params.request_type {
            _ if params.migration_auth_result.is_some() => Kind::MigrationResponse,
            _ if params.partner_mcdata_id.is_some()
                || params.selected_user_profile_index.is_some() =>
            {
                Kind::MigrationRequest
            }
            _ if params.emergency_alert_area_ind.is_some()
                || params.group_geo_area_ind.is_some() =>
            {
                Kind::AreaNotice
            }
            _ if params.alert_ind_rcvd.is_some() || params.emergency_ind_rcvd.is_some() => {
                Kind::EmergencyReceipt
            }
            Some(RequestType::MsfDiscReq) => Kind::UriDiscoveryRequest,
            Some(RequestType::MsfDiscRes) => Kind::UriDiscoveryResponse,
            Some(RequestType::FaGroupBindingReq) => Kind::AliasBinding,
            Some(RequestType::StoreCommsInMsgstoreCtrlReq) => Kind::MessageStoreControl,
            _ if !carries_data
                && (params.alert_ind.is_some() || params.emergency_ind.is_some()) =>
            {
                Kind::EmergencyNotification
            }
            Some(RequestType::OneToOneSds | RequestType::GroupSds | RequestType::AdHocGroupSds) => {
                Kind::StandaloneSds
            }
            Some(RequestType::OneToOneFd | RequestType::GroupFd) => Kind::FdHttp,
            Some(_) => self.other_body_kind().filter(|_| !carries_data).unwrap_or(Kind::Unlisted),
            None => return None,
        })
    }

    fn other_body_kind(&self) -> Option<Kind> {
        if self.has(BodyKind::Payload) {
            return Some(Kind::StandaloneSds);
        }
        if self.has(BodyKind::AffiliationCommand) {
            return Some(Kind::AffiliationCommand);
        }
        if let Some(usage) = self.contents.get::<MbmsUsageInfo<'_>>() {
            let has_status =
                usage.mbms_listening_status.is_some() || usage.mbms_suspension_status.is_some();
            return Some(if has_status { Kind::MbmsStatus } else { Kind::Unlisted });
        }
        Some(
            match self
                .contents
                .own(BodyKind::Location)
                .next()?
                .body
                .as_ref()
                .map(|body| body.get::<LocationInfo<'_>>()?.items.first())
            {
                Ok(Some(Item::Report(_))) => Kind::LocationReport,
                Ok(Some(Item::Configuration(_))) => Kind::LocationConfiguration,
                Ok(Some(Item::Request(_))) => Kind::LocationRequest,
                Ok(None) => Kind::Unlisted,
                Err(_) => self.obscured_kind(),
            },
        )
    }

    fn invite_kind(&self) -> Option<Kind> {
        match self.params().and_then(|params| params.request_type.as_ref()) {
            Some(RequestType::OneToOneIpconn) => Some(Kind::IpConnectivity),
            Some(_) if Service::of(self.message) == Some(Service::IpConnectivity) => {
                Some(Kind::IpConnectivity)
            }
            Some(
                RequestType::OneToOneSds
                | RequestType::OneToOneSdsSession
                | RequestType::OneToOneFd,
            ) => Some(Kind::MediaSession),
            Some(RequestType::GroupSds | RequestType::GroupSdsSession | RequestType::GroupFd) => {
                Some(Kind::MediaSession)
            }
            Some(other) => is_adhoc(other).then_some(Kind::AdhocSetup),
            None if !self.contents.is_read() && self.is_mcdata() => Some(self.obscured_kind()),
            None => (Service::of(self.message) == Some(Service::IpConnectivity))
                .then_some(Kind::IpConnectivity),
        }
    }

    fn refer_kind(&self) -> Option<Kind> {
        let refer_to = self.message.headers().get("Refer-To").unwrap_or_default();
        let target = Target::new(&refer_to);
        let has = |name: FieldName| self.message.headers().has(name);
        let is_mcdata = !self.contents.is_foreign && self.is_mcdata();
        let method = parameter(target.uri(), "method").or_else(|| parameter(&refer_to, "method"));
        if method.is_some_and(|method| method == "BYE") {
            let is_unmarked = has(FieldName::TargetDialog)
                && !has(FieldName::PAssertedService)
                && !has(FieldName::PPreferredService);
            return (is_mcdata || is_unmarked).then_some(Kind::LeaveOrRelease);
        }
        if self
            .contents
            .infos()
            .filter_map(|(_, params)| params.request_type.as_ref())
            .any(is_adhoc)
        {
            return Some(if target.escaped("body").next().is_some() {
                Kind::AdhocRejoin
            } else {
                Kind::AdhocSetup
            });
        }
        let mut entries =
            self.contents.get::<ResourceLists<'_>>().into_iter().flat_map(ResourceLists::entries);
        match entries.any(|entry| entry.uri.is_encrypted()) {
            true => Some(Kind::Hidden),
            false => is_mcdata.then(|| {
                if self.contents.is_read() { Kind::OtherRefer } else { self.obscured_kind() }
            }),
        }
    }
}

/// 24.3.4.2.1 has the value `adhoc`, by a slip.
pub fn is_adhoc(request_type: &RequestType<'_>) -> bool {
    matches!(request_type, RequestType::AdhocGroupSdsSession | RequestType::AdhocGroupFdSession)
        || request_type.as_str() == "adhoc"
}
