//! A server's requests.

use super::agent::{Agent, Plan};
use super::outgoing::Outgoing;
use super::{info, together};
use crate::bodies::BodyKind;
use crate::bodies::info::{McdataInfo, Params, RequestType, UserProfileIndex};
use crate::bodies::location::{Configuration, LocationInfo, Request};
use crate::bodies::signalling::{FdNetworkNotification, FileEvent, Signalling, Uuid};
use crate::check::Verdict;
use crate::finding::Error;
use crate::mime::{Entity, FieldName};
use crate::procedure::{Kind, Role, Service, adhoc, emergency, migration, needed};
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

fn valid<'v, 'a>(
    verdict: &'v Verdict<'a>,
) -> Result<(Kind, &'v crate::contents::Contents<'a>), Error> {
    Ok((
        *needed(verdict.kind().filter(|_| verdict.is_valid()).as_ref(), "a valid request")?,
        verdict.contents(),
    ))
}

/// The parts of a request with `params` for its mcdata-info, SDP first (6.4).
fn relayed(
    verdict: &Verdict<'_>,
    params: Params<'_>,
    keeps_list: bool,
) -> Result<Entity<'static>, Error> {
    let contents = verdict.contents();
    let is_kept = |kind: BodyKind| {
        !matches!(kind, BodyKind::Info | BodyKind::Signatures)
            && (keeps_list || kind != BodyKind::ResourceLists)
    };
    let others =
        contents.parts.iter().filter(|part| !part.in_uri && is_kept(part.kind)).map(|part| {
            match part.kind {
                BodyKind::Payload => Ok(Entity::new(part.kind.as_str(), part.octets.to_vec())),
                _ => Entity::of_any(part.body.as_ref().map_err(Error::clone)?),
            }
        });
    let companions = contents
        .companions
        .iter()
        .filter(|companion| !companion.in_uri)
        .map(|companion| Ok(companion.entity.clone()));
    together(companions.chain([info(params)]).chain(others))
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

    /// What the participating function sends to the controlling one for a client's request: the same with its
    /// `calling_user` and its asserted identity (16.2.2.1, 20.3.1), and without its functional alias unless that
    /// `is_active`. An ad hoc REFER becomes an INVITE (24.3.2.2.1).
    pub fn forward(
        &mut self,
        uri: &str,
        received: &Message<'_>,
        verdict: &Verdict<'_>,
        calling_user: &str,
        is_active: bool,
    ) -> Result<Outgoing, Error> {
        let (kind, contents) = valid(verdict)?;
        let body = if received.method() == Some("REFER") {
            let sdp = contents
                .companions
                .iter()
                .find(|companion| companion.entity.content_type.contains("sdp"));
            adhoc::invite(
                contents,
                calling_user,
                &needed(sdp, "the SDP offer of a set-up")?.entity.content,
            )?
        } else {
            let mut params = contents
                .get::<McdataInfo<'_>>()
                .map(|info| info.params().clone())
                .unwrap_or_default();
            params.functional_alias_uri.take_if(|_| !is_active);
            relayed(verdict, params.with_mcdata_calling_user_id(calling_user), true)?
        };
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

    /// What the controlling function sends to one `recipient` for a forwarded request: short data, a file, a
    /// notification, a session or an alert.
    pub fn deliver(
        &mut self,
        uri: &str,
        received: &Message<'_>,
        verdict: &Verdict<'_>,
        recipient: &str,
    ) -> Result<Outgoing, Error> {
        let (kind, contents) = valid(verdict)?;
        let body = if kind == Kind::EmergencyNotification {
            emergency::notification(contents, recipient, None)?
        } else {
            let mut params =
                needed(contents.get::<McdataInfo<'_>>(), "the mcdata-info body")?.params().clone();
            needed(params.mcdata_calling_user_id.as_ref(), "<mcdata-calling-user-id>")?;
            params.mcdata_calling_group_id = params
                .mcdata_calling_group_id
                .or(params.mcdata_request_uri.replace(recipient.into()));
            params.mcdata_client_id = None;
            relayed(verdict, params, false)?
        };
        self.like(uri, received, kind, Role::Client, body)
    }

    /// Tells the alerting user that the forwarded alert or cancellation was `received` (16.2.3.1).
    pub fn acknowledge_alert(
        &mut self,
        uri: &str,
        received: &Verdict<'_>,
    ) -> Result<Outgoing, Error> {
        self.message(
            uri,
            Kind::EmergencyReceipt,
            Service::Mcdata,
            [emergency::receipt(valid(received)?.1)],
        )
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
