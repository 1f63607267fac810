//! A server's requests.

use super::agent::{Agent, Plan};
use super::caller::Caller;
use super::outgoing::Outgoing;
use super::transit::Transit;
use super::{info, together};
use crate::bodies::info::{McdataInfo, Params, RequestType, UserProfileIndex};
use crate::bodies::location::{Configuration, LocationInfo, Request};
use crate::bodies::signalling::{FdNetworkNotification, FileEvent, Signalling, Uuid};
use crate::check::Verdict;
use crate::finding::Error;
use crate::mime::{Entity, FieldName};
use crate::procedure::hop::AliasStatus;
use crate::procedure::{Kind, Role, Service, emergency, migration, needed};
use crate::sip::Message;

/// Builds what a participating or a controlling function sends. Each `uri` is a Request-URI.
///
/// What is made from a received request takes the values of its verdict, which must be valid. A validator
/// with keys has decrypted those, so they go on in the clear until [`Outgoing`] protects them for the next hop.
/// The previous hop's signatures are dropped. A payload that is protected end to end goes on as it came.
#[derive(Clone, Debug)]
pub struct Server {
    pub(super) agent: Agent,
}

fn to_user(user: &str) -> Params<'_> {
    Params::default().with_mcdata_request_uri(user)
}

impl Server {
    /// The one with this public service `identity`.
    pub fn new(identity: impl Into<String>) -> Self {
        Self { agent: Agent::new(identity.into()) }
    }

    /// Its address, clock and source of IDs.
    pub fn agent(&mut self) -> &mut Agent {
        &mut self.agent
    }

    fn message<'e>(
        &mut self,
        uri: &str,
        kind: Kind,
        service: Service,
        parts: impl IntoIterator<Item = Result<Entity<'e>, Error>>,
    ) -> Result<Outgoing, Error> {
        self.agent.request(
            Plan { method: "MESSAGE", uri, kind, service, receiver: Role::Client },
            Some(together(parts)?),
        )
    }

    /// A request of the kind, the method and the service of the one `received`, and with its priority.
    fn like(
        &mut self,
        uri: &str,
        received: &Message<'_>,
        kind: Kind,
        receiver: Role,
        body: Entity<'static>,
    ) -> Result<Outgoing, Error> {
        let method = received
            .method()
            .map_or("MESSAGE", |method| if method == "REFER" { "INVITE" } else { method });
        let service = Service::of(received).unwrap_or(Service::Mcdata);
        let mut request =
            self.agent.request(Plan { method, uri, kind, service, receiver }, Some(body))?;
        let copied =
            [FieldName::ResourcePriority, FieldName::Event, FieldName::Expires].into_iter();
        request.fields.extend(copied.flat_map(|name| {
            received.headers().fields(name).map(move |field| (name.as_str(), field.value().into()))
        }));
        Ok(request)
    }

    /// Returns what the participating function sends to the controlling one for a client's request
    /// (16.2.2.1, 20.3.1). An ad hoc REFER becomes an INVITE (24.3.2.2.1).
    ///
    /// `calling_user` is the MCData ID that the server has bound to the client. It replaces any caller
    /// and any sender that the client names. The functional alias is dropped unless it `is_active`, and
    /// so is whatever only a server may say, such as the calling group.
    ///
    /// Fails if the verdict is not valid, if the request is under a key that was derived for another user,
    /// and if it is of a kind that only servers send.
    pub fn forward(
        &mut self,
        uri: &str,
        received: &Message<'_>,
        verdict: &Verdict<'_>,
        calling_user: &str,
        is_active: bool,
    ) -> Result<Outgoing, Error> {
        let alias_status = if is_active { AliasStatus::Active } else { AliasStatus::Inactive };
        let transit = Transit::from_client(received, verdict, calling_user, |_| alias_status)?;
        let kind = transit.kind;
        let body = transit.into_forwarded_body()?;
        let mut request = self.like(uri, received, kind, Role::Controlling, body)?;
        let asserted: Vec<String> = received
            .headers()
            .fields(FieldName::PAssertedIdentity)
            .map(|field| field.value().into())
            .collect();
        for (_, value) in
            request.fields.iter_mut().filter(|(name, _)| *name == "P-Asserted-Identity")
        {
            *value =
                if asserted.is_empty() { format!("<{calling_user}>") } else { asserted.join(", ") };
        }
        Ok(request)
    }

    /// Returns what the controlling function sends to one `recipient` for a forwarded request: short data,
    /// a file, a notification, a session or an alert. The group that was the target becomes the calling
    /// group, and the token and the client ID are dropped.
    ///
    /// It trusts the caller that the request names, so the verdict must be on a request from a server, by a
    /// validator [with the role](crate::Validator::with_role) `Controlling`. It fails on a verdict for
    /// `OriginatingParticipating`, and on a request that shows itself to be a client's. Without a role,
    /// a client that imitates a server cannot be told from one. For a client's request, call
    /// [`relay`](Self::relay).
    pub fn deliver(
        &mut self,
        uri: &str,
        received: &Message<'_>,
        verdict: &Verdict<'_>,
        recipient: &str,
    ) -> Result<Outgoing, Error> {
        let mut transit = Transit::from_server(verdict)?;
        transit.keep_group_if_addressed(verdict.sender, recipient);
        self.send_to_recipient(uri, received, transit, recipient)
    }

    /// Returns what a server that is both functions sends to one `recipient` for the request of a client.
    /// It is [`forward`](Self::forward) and then [`deliver`](Self::deliver), with nothing written or parsed
    /// between them, and it fails where `forward` does.
    pub fn relay(
        &mut self,
        uri: &str,
        received: &Message<'_>,
        verdict: &Verdict<'_>,
        caller: &Caller,
        recipient: &str,
    ) -> Result<Outgoing, Error> {
        let alias_status = |params: &Params<'_>| caller.alias_status(params);
        let transit = Transit::from_client(received, verdict, caller.id(), alias_status)?;
        self.send_to_recipient(uri, received, transit, recipient)
    }

    fn send_to_recipient<'t>(
        &mut self,
        uri: &str,
        received: &Message<'_>,
        transit: Transit<'t>,
        recipient: &'t str,
    ) -> Result<Outgoing, Error> {
        let kind = transit.kind;
        let body = transit.into_delivered_body(recipient)?;
        self.like(uri, received, kind, Role::Client, body)
    }

    /// Tells the alerting user that the forwarded alert or cancellation was `received` (16.2.3.1). It
    /// refuses a client's own request, as [`deliver`](Self::deliver) does.
    pub fn acknowledge_alert(
        &mut self,
        uri: &str,
        received: &Verdict<'_>,
    ) -> Result<Outgoing, Error> {
        self.send_receipt(uri, &Transit::from_server(received)?)
    }

    /// Does the same in a server that is both functions, for the alert that it `received` from the client
    /// of `caller`.
    pub fn acknowledge_relayed_alert(
        &mut self,
        uri: &str,
        received: &Message<'_>,
        verdict: &Verdict<'_>,
        caller: &Caller,
    ) -> Result<Outgoing, Error> {
        let alias_status = |params: &Params<'_>| caller.alias_status(params);
        self.send_receipt(uri, &Transit::from_client(received, verdict, caller.id(), alias_status)?)
    }

    fn send_receipt(&mut self, uri: &str, alert: &Transit<'_>) -> Result<Outgoing, Error> {
        let receipt = emergency::receipt_for(&alert.params);
        self.message(uri, Kind::EmergencyReceipt, Service::Mcdata, [receipt])
    }

    /// Tells a `user` the `url` of the media storage function.
    pub fn tell_storage(&mut self, uri: &str, user: &str, url: &str) -> Result<Outgoing, Error> {
        let params = to_user(user)
            .with_request_type(RequestType::MsfDiscRes)
            .with_mcdata_controller_psi(url);
        self.message(uri, Kind::UriDiscoveryResponse, Service::Fd, [info(params)])
    }

    /// Tells a `user` that the file of a `conversation` and a `message` is no longer there.
    pub fn tell_file_gone(
        &mut self,
        uri: &str,
        user: &str,
        event: FileEvent,
        conversation: Uuid,
        message: Uuid,
    ) -> Result<Outgoing, Error> {
        let told = Signalling::from(FdNetworkNotification::new(
            event,
            self.agent.now()?,
            conversation,
            message,
        ));
        self.message(
            uri,
            Kind::FdNetworkNotification,
            Service::Fd,
            [info(to_user(user).with_request_type(RequestType::Notify)), Entity::of(&told)],
        )
    }

    /// Tells a `user` that it `is_inside` the emergency alert area of a `group`, or no longer is.
    pub fn tell_alert_area(
        &mut self,
        uri: &str,
        user: &str,
        group: &str,
        is_inside: bool,
    ) -> Result<Outgoing, Error> {
        let params =
            to_user(user).with_emergency_alert_area_ind(is_inside).with_associated_group_id(group);
        self.message(uri, Kind::AreaNotice, Service::Mcdata, [info(params)])
    }

    /// Tells a `user`'s client when to report its location.
    pub fn configure_location(
        &mut self,
        uri: &str,
        user: &str,
        configuration: Configuration<'_>,
    ) -> Result<Outgoing, Error> {
        self.message(
            uri,
            Kind::LocationConfiguration,
            Service::Mcdata,
            [info(to_user(user)), Entity::of(&LocationInfo::from(configuration))],
        )
    }

    /// Asks it for a report now, which is to give the same `id`.
    pub fn request_location(&mut self, uri: &str, user: &str, id: &str) -> Result<Outgoing, Error> {
        let request = LocationInfo::from(Request::default().with_request_id(id));
        self.message(
            uri,
            Kind::LocationRequest,
            Service::Mcdata,
            [info(to_user(user)), Entity::of(&request)],
        )
    }

    /// Asks the primary system whether the user with these two IDs may migrate with a `profile` (7A.6.1).
    pub fn request_migration(
        &mut self,
        uri: &str,
        primary_id: &str,
        partner_id: &str,
        profile: UserProfileIndex,
    ) -> Result<Outgoing, Error> {
        self.message(
            uri,
            Kind::MigrationRequest,
            Service::Mcdata,
            [migration::request(primary_id, partner_id, profile)],
        )
    }

    /// Answers such a request that was `received`.
    pub fn answer_migration(
        &mut self,
        uri: &str,
        received: &Verdict<'_>,
        is_authorised: bool,
    ) -> Result<Outgoing, Error> {
        let request =
            needed(received.get::<McdataInfo<'_>>(), "the mcdata-info of a valid request")?;
        self.message(
            uri,
            Kind::MigrationResponse,
            Service::Mcdata,
            [migration::response(request, is_authorised)],
        )
    }
}
