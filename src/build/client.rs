//! A client's requests outside a session. Beyond 6.3.1.1 and clause 16 they rest on secondary sources.

use super::agent::{Agent, Plan};
use super::outgoing::Outgoing;
use super::{info, together};
use crate::bodies::info::{McdataInfo, Params, RequestType};
use crate::bodies::location::{LocationInfo, Report};
use crate::bodies::mbms::{ListeningReport, MbmsUsageInfo};
use crate::bodies::presence::{Affiliation, FunctionalAlias, Presence, Status, Tuple};
use crate::bodies::regroup::{self, Action, Groups, Regroup, Users};
use crate::bodies::resource_lists::ResourceLists;
use crate::bodies::signalling::{
    Content, DataPayload, FdDisposition, FdNotification, FdSignalling, Payload, SdsDisposition,
    SdsDispositionRequest, SdsNotification, SdsSignalling, Signalling,
};
use crate::bodies::{affiliation_command, msgstore};
use crate::check::Verdict;
use crate::finding::Error;
use crate::mime::Entity;
use crate::procedure::emergency::Alert;
use crate::procedure::{Kind, Role, Service, clear, clear_if_there, needed};
use crate::xml::escape;

/// What an affiliation or a setting that is to last has as its `Expires`.
const FOR_EVER: &str = "4294967295";

/// Whom data is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Recipient<'r> {
    /// The user with this MCData ID.
    User(&'r str),
    /// The group with this ID.
    Group(&'r str),
}

/// Builds what an MCData client sends to its participating function.
#[derive(Clone, Debug)]
pub struct Client {
    pub(super) agent: Agent,
    pub(super) id: String,
    server: String,
}

pub(super) fn list(uris: &[&str]) -> Result<Entity<'static>, Error> {
    Ok(Entity::of(&ResourceLists::from_uris(uris.iter().copied()))?
        .with_header("Content-Disposition", "recipient-list"))
}

impl Client {
    /// That of the `user`, with its client ID, a UUID URN, and the public service identity of its `server`.
    pub fn new(user: impl Into<String>, id: impl Into<String>, server: impl Into<String>) -> Self {
        Self { agent: Agent::new(user.into()), id: id.into(), server: server.into() }
    }

    /// Its address, clock and source of IDs.
    pub fn agent(&mut self) -> &mut Agent {
        &mut self.agent
    }

    pub(super) fn send(
        &mut self,
        method: &str,
        kind: Kind,
        service: Service,
        body: Option<Entity<'static>>,
    ) -> Result<Outgoing, Error> {
        let home = self.agent.identity.split_once('@').filter(|_| method == "REGISTER");
        let uri = home.map_or_else(|| self.server.clone(), |(_, domain)| format!("sip:{domain}"));
        self.agent.request(
            Plan { method, uri: &uri, kind, service, receiver: Role::OriginatingParticipating },
            body,
        )
    }

    fn message<'e>(
        &mut self,
        kind: Kind,
        service: Service,
        parts: impl IntoIterator<Item = Result<Entity<'e>, Error>>,
    ) -> Result<Outgoing, Error> {
        self.send("MESSAGE", kind, service, Some(together(parts)?))
    }

    /// mcdata-info that names the user.
    fn own_info(&self) -> Result<Entity<'static>, Error> {
        info(Params::default().with_mcdata_request_uri(self.agent.identity.as_str()))
    }

    /// mcdata-info with the first of these `types` for a user, beside a list, or the second for a group.
    pub(super) fn addressing(
        &self,
        to: Recipient<'_>,
        types: [RequestType<'static>; 2],
    ) -> Vec<Result<Entity<'static>, Error>> {
        let ([private, shared], params) = (types, Params::default());
        match to {
            Recipient::User(user) => vec![info(params.with_request_type(private)), list(&[user])],
            Recipient::Group(group) => vec![info(
                params
                    .with_request_type(shared)
                    .with_mcdata_request_uri(group)
                    .with_mcdata_client_id(self.id.as_str()),
            )],
        }
    }

    /// Short data in a new conversation, of which the sender may want to be told.
    pub fn sds(
        &mut self,
        to: Recipient<'_>,
        content: Content<'_>,
        wants: Option<SdsDispositionRequest>,
    ) -> Result<Outgoing, Error> {
        let mut signalling =
            SdsSignalling::new(self.agent.now()?, self.agent.uuid(), self.agent.uuid());
        signalling.disposition_request = wants;
        self.sds_with(to, signalling, DataPayload::new().with_payload(content))
    }

    /// Short data with any signalling, such as a reply, and any payloads.
    pub fn sds_with(
        &mut self,
        to: Recipient<'_>,
        signalling: SdsSignalling<'_>,
        payload: DataPayload<'_>,
    ) -> Result<Outgoing, Error> {
        let data = [Entity::of(&Signalling::from(signalling)), Entity::of(&Payload::from(payload))];
        let parts = self.addressing(to, [RequestType::OneToOneSds, RequestType::GroupSds]);
        self.message(Kind::StandaloneSds, Service::Sds, parts.into_iter().chain(data))
    }

    /// The signalling of a file in a new conversation, to which metadata and more can be added.
    pub fn new_file(&mut self) -> Result<FdSignalling<'static>, Error> {
        Ok(FdSignalling::new(self.agent.now()?, self.agent.uuid(), self.agent.uuid()))
    }

    /// The offer of the `file` that was uploaded to `url`.
    pub fn fd(
        &mut self,
        to: Recipient<'_>,
        url: &str,
        file: FdSignalling<'_>,
    ) -> Result<Outgoing, Error> {
        let offer = Entity::of(&Signalling::from(FdSignalling {
            payloads: vec![Content::file_url(url)],
            ..file
        }));
        let parts = self.addressing(to, [RequestType::OneToOneFd, RequestType::GroupFd]);
        self.message(Kind::FdHttp, Service::Fd, parts.into_iter().chain([offer]))
    }

    /// Tells the sender of the short data that was `received` what became of it.
    pub fn sds_notification(
        &mut self,
        received: &Verdict<'_>,
        disposition: SdsDisposition,
    ) -> Result<Outgoing, Error> {
        let sds = received.get().and_then(|signalling| {
            if let Signalling::Sds(sds) = signalling { Some(sds) } else { None }
        });
        let sds = needed(sds, "the SDS signalling of a valid request")?;
        let mut told = SdsNotification::new(
            disposition,
            self.agent.now()?,
            sds.conversation_id,
            sds.message_id,
        );
        (told.application_id, told.extended_application_id) =
            (sds.application_id, sds.extended_application_id.clone());
        self.notification(received, Kind::SdsDisposition, Service::Sds, told.into())
    }

    /// The same for the offer of a file.
    pub fn fd_notification(
        &mut self,
        received: &Verdict<'_>,
        disposition: FdDisposition,
    ) -> Result<Outgoing, Error> {
        let offer = received.get().and_then(|signalling| {
            if let Signalling::Fd(offer) = signalling { Some(offer) } else { None }
        });
        let offer = needed(offer, "the FD signalling of a valid request")?;
        let mut told = FdNotification::new(
            disposition,
            self.agent.now()?,
            offer.conversation_id,
            offer.message_id,
        );
        (told.application_id, told.extended_application_id) =
            (offer.application_id, offer.extended_application_id.clone());
        self.notification(received, Kind::FdDisposition, Service::Fd, told.into())
    }

    fn notification(
        &mut self,
        received: &Verdict<'_>,
        kind: Kind,
        service: Service,
        told: Signalling<'_>,
    ) -> Result<Outgoing, Error> {
        let from = needed(received.get::<McdataInfo<'_>>(), "the mcdata-info body")?.params();
        let sender = clear(&from.mcdata_calling_user_id, "<mcdata-calling-user-id>")?;
        let group = clear_if_there(&from.mcdata_calling_group_id, "<mcdata-calling-group-id>")?;
        let group = group.map(|group| info(Params::default().with_mcdata_calling_group_id(group)));
        self.message(
            kind,
            service,
            group.into_iter().chain([list(&[sender.as_str()]), Entity::of(&told)]),
        )
    }

    /// Asks for the URL of the media storage function.
    pub fn discover_storage(&mut self) -> Result<Outgoing, Error> {
        self.message(
            Kind::UriDiscoveryRequest,
            Service::Fd,
            [info(Params::default().with_request_type(RequestType::MsfDiscReq))],
        )
    }

    /// An emergency alert to `group`, from where `location` says.
    pub fn alert(
        &mut self,
        group: &str,
        location: Report<'_>,
        alias: Option<&str>,
    ) -> Result<Outgoing, Error> {
        let alert = alias
            .into_iter()
            .fold(Alert::new(group, self.id.as_str()), Alert::with_functional_alias);
        self.message(
            Kind::EmergencyNotification,
            Service::Mcdata,
            [alert.with_location(location).request()],
        )
    }

    /// Cancels the user's own alert to `group`, or that of the user whom it was `originated_by`.
    pub fn cancel_alert(
        &mut self,
        group: &str,
        originated_by: Option<&str>,
    ) -> Result<Outgoing, Error> {
        self.message(
            Kind::EmergencyNotification,
            Service::Mcdata,
            [Alert::new(group, self.id.as_str()).cancellation(originated_by)],
        )
    }

    /// Reports where the client is.
    pub fn report_location(&mut self, report: Report<'_>) -> Result<Outgoing, Error> {
        self.message(
            Kind::LocationReport,
            Service::Mcdata,
            [Entity::of(&LocationInfo::from(report))],
        )
    }

    /// Reports which MBMS bearers the client listens to.
    pub fn report_listening(&mut self, report: ListeningReport<'_>) -> Result<Outgoing, Error> {
        let usage = MbmsUsageInfo::default().with_mbms_listening_status(report).with_version(1);
        self.message(Kind::MbmsStatus, Service::Mcdata, [self.own_info(), Entity::of(&usage)])
    }

    fn publish(
        &mut self,
        kind: Kind,
        event: &str,
        lasts: bool,
        body: Entity<'static>,
    ) -> Result<Outgoing, Error> {
        Ok(self
            .send("PUBLISH", kind, Service::Mcdata, Some(body))?
            .with_field("Event", event)
            .with_field("Expires", if lasts { FOR_EVER } else { "0" }))
    }

    fn publish_status(&mut self, kind: Kind, status: Status<'_>) -> Result<Outgoing, Error> {
        let lasts = status != Status::default();
        let (id, tuple) = (self.agent.token(), Tuple::new(self.id.as_str()).with_status(status));
        let presence = Presence::new(self.agent.identity.as_str()).with_tuple(tuple);
        let presence = if kind == Kind::Affiliation {
            presence.with_p_id(id)
        } else {
            presence.with_p_id_fa(id)
        };
        self.publish(kind, "presence", lasts, together([self.own_info(), Entity::of(&presence)])?)
    }

    /// Affiliates the user to these `groups` and no others. With none, it ends all affiliations.
    pub fn affiliate(&mut self, groups: &[&str]) -> Result<Outgoing, Error> {
        let each = groups.iter().map(|&group| Affiliation::default().with_group(group));
        self.publish_status(
            Kind::Affiliation,
            each.fold(Status::default(), Status::with_affiliation),
        )
    }

    /// Activates these functional `aliases` and no others.
    pub fn activate_aliases(&mut self, aliases: &[&str]) -> Result<Outgoing, Error> {
        let each =
            aliases.iter().map(|&alias| FunctionalAlias::default().with_functional_alias_id(alias));
        self.publish_status(
            Kind::AliasActivation,
            each.fold(Status::default(), Status::with_functional_alias),
        )
    }

    /// Subscribes to the affiliations of a `user`.
    pub fn watch_affiliations(&mut self, user: &str) -> Result<Outgoing, Error> {
        let body = info(Params::default().with_mcdata_request_uri(user))?;
        Ok(self
            .send("SUBSCRIBE", Kind::AffiliationSubscription, Service::Mcdata, Some(body))?
            .with_field("Event", "presence")
            .with_field("Expires", FOR_EVER))
    }

    /// Asks another `user` to affiliate to groups, or to leave them.
    pub fn command_affiliation(
        &mut self,
        user: &str,
        commands: &affiliation_command::CommandList<'_>,
    ) -> Result<Outgoing, Error> {
        self.message(
            Kind::AffiliationCommand,
            Service::Mcdata,
            [info(Params::default().with_mcdata_request_uri(user)), Entity::of(commands)],
        )
    }

    fn credentials<'m>(
        &self,
        token: &str,
        mikey: Option<&'m [u8]>,
    ) -> impl Iterator<Item = Result<Entity<'m>, Error>> + use<'m> {
        let params = Params::default()
            .with_mcdata_access_token(token)
            .with_mcdata_client_id(self.id.as_str());
        [info(params)]
            .into_iter()
            .chain(mikey.map(|octets| Ok(Entity::new(crate::mikey::MEDIA_TYPE, octets))))
    }

    /// The PUBLISH that authorises the user with an access `token`, and may upload a CSK in a `mikey` message.
    pub fn authorise(&mut self, token: &str, mikey: Option<&[u8]>) -> Result<Outgoing, Error> {
        let mut settings =
            br#"<poc-settings xmlns="urn:oma:params:xml:ns:poc:poc-settings"><entity id=""#
                .to_vec();
        // Writing mcdata-info refuses a character that XML cannot carry.
        let _ = escape::write(&mut settings, &self.id, Some(b'"'));
        settings.extend(br#""/></poc-settings>"#);
        let body = together(
            self.credentials(token, mikey)
                .chain([Ok(Entity::new("application/poc-settings+xml", settings))]),
        )?;
        self.publish(Kind::Authorisation, "poc-settings", true, body)
    }

    /// The REGISTER that does so.
    pub fn register(&mut self, token: &str, mikey: Option<&[u8]>) -> Result<Outgoing, Error> {
        let body = together(self.credentials(token, mikey))?;
        self.send("REGISTER", Kind::Authorisation, Service::Mcdata, Some(body))
    }

    fn regroup(&mut self, kind: Kind, params: regroup::Params<'_>) -> Result<Outgoing, Error> {
        let own = info(Params::default().with_mcdata_client_id(self.id.as_str()));
        self.message(kind, Service::Mcdata, [own, Entity::of(&Regroup::from(params))])
    }

    /// Makes one `regroup` of at least one group, with the settings of a `preconfigured` one.
    pub fn regroup_groups(
        &mut self,
        regroup: &str,
        preconfigured: &str,
        groups: &[&str],
    ) -> Result<Outgoing, Error> {
        needed(groups.first(), "a group to regroup")?;
        let groups = groups.iter().copied().fold(Groups::default(), Groups::with_group);
        self.regroup(
            Kind::GroupRegroup,
            regroup::Params::new(Action::Create, regroup, preconfigured)
                .with_groups_for_regroup(groups),
        )
    }

    /// The same, of users.
    pub fn regroup_users(
        &mut self,
        regroup: &str,
        preconfigured: &str,
        users: &[&str],
    ) -> Result<Outgoing, Error> {
        needed(users.first(), "a user to regroup")?;
        let users = users.iter().copied().fold(Users::default(), Users::with_user);
        self.regroup(
            Kind::UserRegroup,
            regroup::Params::new(Action::Create, regroup, preconfigured)
                .with_users_for_regroup(users),
        )
    }

    /// Removes a `regroup`.
    pub fn remove_regroup(
        &mut self,
        regroup: &str,
        preconfigured: &str,
    ) -> Result<Outgoing, Error> {
        self.regroup(
            Kind::RegroupRemoval,
            regroup::Params::new(Action::Remove, regroup, preconfigured),
        )
    }

    /// Binds a functional `alias` to at least one group or, unless it `binds`, unbinds it.
    pub fn bind_alias(
        &mut self,
        alias: &str,
        groups: &[&str],
        binds: bool,
    ) -> Result<Outgoing, Error> {
        needed(groups.first(), "a group to bind to")?;
        let params = Params::default()
            .with_request_type(RequestType::FaGroupBindingReq)
            .with_mcdata_client_id(self.id.as_str())
            .with_binding_ind(binds);
        let params = info(if binds {
            params.with_binding_fa_uri(alias)
        } else {
            params.with_unbinding_fa_uri(alias)
        });
        self.message(Kind::AliasBinding, Service::Mcdata, [params, list(groups)])
    }

    /// Says which communications the message store is to keep.
    pub fn control_storage(
        &mut self,
        commands: &msgstore::CommandList<'_>,
    ) -> Result<Outgoing, Error> {
        let params = Params::default()
            .with_request_type(RequestType::StoreCommsInMsgstoreCtrlReq)
            .with_mcdata_client_id(self.id.as_str());
        self.message(
            Kind::MessageStoreControl,
            Service::Mcdata,
            [info(params), Entity::of(commands)],
        )
    }
}
