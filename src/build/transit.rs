//! The bodies of a request between the participating and the controlling function.
//!
//! Nothing that a client wrote reaches a recipient but through here. What becomes of each element of
//! mcdata-info is listed in `procedure::hop`.

use super::{info, together};
use crate::bodies::info::{McdataInfo, Params};
use crate::bodies::location::Item;
use crate::bodies::resource_lists::ResourceLists;
use crate::bodies::{Body, BodyKind, Part};
use crate::check::{Sender, Verdict};
use crate::contents::Contents;
use crate::finding::{Error, Rule, clip};
use crate::mime::{Entity, essence};
use crate::procedure::hop::{self, AliasStatus, CallingGroup};
use crate::procedure::{Kind, Request, Role, adhoc, emergency, needed};
use crate::sip::{Message, Target};
use crate::xmlenc::Purpose;

/// A request whose caller a participating function has vouched for.
pub struct Transit<'a> {
    pub kind: Kind,
    pub params: Params<'a>,
    /// Where the calling group that a recipient sees will come from.
    calling_group: CallingGroup,
    /// The parts of other types, such as SDP and MIKEY. They go before mcdata-info (TS 24.282 6.4).
    companions: Vec<Entity<'a>>,
    bodies: Vec<TransitBody>,
}

struct TransitBody {
    entity: Entity<'static>,
    /// Whether it goes on to a recipient, or ends at the controlling function.
    is_for_recipient: bool,
}

fn unusable(why: impl Into<String>) -> Error {
    Error::new(Rule::UnusableRequest, why)
}

/// Returns the kind of the request, or fails if its `verdict` is not valid.
pub fn valid_kind(verdict: &Verdict<'_>) -> Result<Kind, Error> {
    match verdict.kind() {
        Some(kind) if verdict.is_valid() => Ok(kind),
        _ => Err(unusable("only a valid MCData request is passed on or answered")),
    }
}

impl<'a> Transit<'a> {
    /// Does the participating function's work on a request from the client of `calling_user`.
    pub fn from_client(
        received: &Message<'_>,
        verdict: &Verdict<'a>,
        calling_user: &'a str,
        alias_status: impl Fn(&Params<'_>) -> AliasStatus,
    ) -> Result<Self, Error> {
        let kind = valid_kind(verdict)?;
        let contents = verdict.contents();
        for key in contents.used_keys().as_slice() {
            if let Some(user) = key.user.as_deref().filter(|user| *user != calling_user) {
                let (user, caller) = (clip(user), clip(calling_user));
                return Err(unusable(format!(
                    "the request is under the key of {user}, not {caller}"
                )));
            }
        }
        // With a role, such a request is of the kind `Unlisted`, which is valid.
        if let Some(kind) =
            Request::new(received, contents).kind().filter(|kind| is_from_server(*kind))
        {
            return Err(unusable(format!("only a server sends a request of the kind {kind}")));
        }
        if received.method() == Some("REFER") {
            let first = contents.infos().next();
            let alias_status =
                first.map_or(AliasStatus::Inactive, |(_, params)| alias_status(params));
            return Self::from_refer(kind, contents, calling_user, alias_status);
        }
        let params = own_params(contents).cloned().unwrap_or_default();
        let alias_status = alias_status(&params);
        let params = hop::to_controlling_function(kind, params, calling_user, alias_status);
        Self::new(kind, params, contents, Some(calling_user))
    }

    /// An ad hoc REFER becomes an INVITE (TS 24.282 24.3.2.2.1).
    fn from_refer(
        kind: Kind,
        contents: &Contents<'a>,
        calling_user: &'a str,
        alias_status: AliasStatus,
    ) -> Result<Self, Error> {
        let mut entities = contents.companions.iter().map(|companion| &companion.entity);
        let sdp = entities.find(|entity| essence(&entity.content_type) == "application/sdp");
        let sdp = needed(sdp, "the SDP offer of a set-up")?;
        let invite = adhoc::invite_bodies(contents, calling_user, alias_status)?;
        let list = invite.list.map(|entity| TransitBody { entity, is_for_recipient: false });
        let file = invite.file.map(|entity| TransitBody { entity, is_for_recipient: true });
        Ok(Self {
            kind,
            params: invite.params,
            calling_group: CallingGroup::Target,
            companions: vec![Entity::new("application/sdp", sdp.content.clone())],
            bodies: list.into_iter().chain(file).collect(),
        })
    }

    /// Takes a request that another server has sent. Fails if it is, or seems to be, a client's own.
    pub fn from_server(verdict: &Verdict<'a>) -> Result<Self, Error> {
        let kind = valid_kind(verdict)?;
        let contents = verdict.contents();
        let params = needed(own_params(contents), "the mcdata-info body")?;
        let caller = needed(params.mcdata_calling_user_id.as_ref(), "<mcdata-calling-user-id>")?;
        let caller = caller.clear().map(|uri| uri.as_str());
        let is_under_others_csk = contents.used_keys().as_slice().iter().any(|key| {
            let is_others = key.user.as_deref().is_some_and(|user| Some(user) != caller);
            is_others && key.id.purpose() == Some(Purpose::Csk)
        });
        if matches!(verdict.sender, Sender::Client | Sender::ServerTo(Role::Client))
            || is_under_others_csk
        {
            return Err(unusable(
                "this request does not come from a participating function, so its caller is not vouched for",
            ));
        }
        Self::new(kind, params.clone(), contents, None)
    }

    /// Keeps the calling group if the controlling function has already set it, and addressed the
    /// request to `recipient`. That is so at the recipient's participating function.
    pub fn keep_group_if_addressed(&mut self, sender: Sender, recipient: &str) {
        let is_addressed = match sender {
            Sender::ServerTo(role) => role == Role::TerminatingParticipating,
            _ => {
                let is_for_group = self.calling_group == CallingGroup::Target
                    || self.kind == Kind::EmergencyNotification;
                is_for_group
                    && self.params.mcdata_calling_group_id.is_some()
                    && self.params.mcdata_request_uri == Some(recipient.into())
            }
        };
        if is_addressed {
            self.calling_group = CallingGroup::Copied;
        }
    }

    /// Takes the bodies of `contents`. If they are from a client, `true_sender` is its user.
    fn new(
        kind: Kind,
        params: Params<'a>,
        contents: &Contents<'a>,
        true_sender: Option<&'a str>,
    ) -> Result<Self, Error> {
        let mut bodies: Vec<TransitBody> = Vec::new();
        for part in contents.parts.iter().filter(|part| !part.in_uri) {
            let body = part.body.as_ref().map_err(Error::clone)?;
            if let Some(entity) = passed_on(part, body, true_sender)? {
                bodies.push(TransitBody { entity, is_for_recipient: is_for_recipient(kind, body) });
            }
        }
        let mut companions: Vec<Entity<'a>> = Vec::new();
        for companion in &contents.companions {
            if !companion.in_uri && !is_of_another_service(&companion.entity) {
                companions.push(companion.entity.clone());
            }
        }
        let has_list = contents.own(BodyKind::ResourceLists).next().is_some();
        let calling_group = CallingGroup::at_controlling_function(kind, &params, has_list);
        Ok(Self { kind, params, calling_group, companions, bodies })
    }

    /// Returns the body of the request to the controlling function.
    pub fn into_forwarded_body(self) -> Result<Entity<'static>, Error> {
        let bodies = self.bodies.into_iter().map(|body| body.entity);
        multipart(self.companions, self.params, bodies)
    }

    /// Does the controlling function's work, and returns the body of the request to one `recipient`.
    pub fn into_delivered_body(mut self, recipient: &'a str) -> Result<Entity<'static>, Error> {
        let is_new_notification =
            self.kind == Kind::EmergencyNotification && self.calling_group != CallingGroup::Copied;
        let params = if is_new_notification {
            self.companions.clear();
            emergency::notification_params(&self.params, recipient, None)?
        } else {
            hop::to_recipient(self.params, recipient, self.calling_group)
        };
        let bodies = self.bodies.into_iter().filter(|body| body.is_for_recipient);
        multipart(self.companions, params, bodies.map(|body| body.entity))
    }
}

fn own_params<'c, 'a>(contents: &'c Contents<'a>) -> Option<&'c Params<'a>> {
    contents.get::<McdataInfo<'_>>().map(McdataInfo::params)
}

fn multipart<'e>(
    companions: Vec<Entity<'e>>,
    params: Params<'_>,
    bodies: impl Iterator<Item = Entity<'static>>,
) -> Result<Entity<'static>, Error> {
    let mut parts = companions;
    parts.push(info(params)?);
    for body in bodies {
        parts.push(body);
    }
    together(parts.into_iter().map(Ok))
}

/// Returns whether only servers send requests of this `kind`.
fn is_from_server(kind: Kind) -> bool {
    matches!(
        kind,
        Kind::EmergencyReceipt
            | Kind::AreaNotice
            | Kind::UriDiscoveryResponse
            | Kind::FdNetworkNotification
            | Kind::MigrationResponse
    )
}

/// Returns whether `entity` is a body of MCPTT or MCVideo. Those name callers and hold tokens too,
/// and nothing here vouches for them.
fn is_of_another_service(entity: &Entity<'_>) -> bool {
    let media_type = essence(&entity.content_type);
    media_type.contains("vnd.3gpp.mcptt") || media_type.contains("vnd.3gpp.mcvideo")
}

/// Returns the `body` of `part` as it goes on, or `None` if it does not.
fn passed_on(
    part: &Part<'_>,
    body: &Body<'_>,
    true_sender: Option<&str>,
) -> Result<Option<Entity<'static>>, Error> {
    let entity = match (body, true_sender) {
        // The one is written anew, and the other would no longer hold.
        (Body::Info(_) | Body::Signatures(_), _) => return Ok(None),
        // It may be protected end to end, so it goes on as it came even if it was opened.
        (Body::Payload(_), _) => Entity::new(part.kind.as_str(), part.octets.to_vec()),
        (Body::Signalling(signalling), Some(sender)) => {
            Entity::of(&hop::with_true_sender((**signalling).clone(), sender)?)?
        }
        // A URI can carry header fields and a whole mcdata-info of the client's making.
        (Body::ResourceLists(lists), Some(_))
            if lists.entries().any(|entry| entry.uri.as_str().contains('?')) =>
        {
            let uris = lists.entries().map(|entry| Target::new(entry.uri.as_str()).uri());
            Entity::of(&ResourceLists::from_uris(uris))?
        }
        _ => Entity::of_any(body)?,
    };
    Ok(Some(entity))
}

/// Returns whether a recipient gets this `body` of a request of this `kind`. No command or
/// configuration reaches a recipient by riding on a message, a session or an alert.
fn is_for_recipient(kind: Kind, body: &Body<'_>) -> bool {
    let is_communication = matches!(
        kind,
        Kind::StandaloneSds
            | Kind::FdHttp
            | Kind::SdsDisposition
            | Kind::FdDisposition
            | Kind::MediaSession
            | Kind::IpConnectivity
            | Kind::AdhocSetup
            | Kind::AdhocRejoin
            | Kind::EmergencyNotification
    );
    match body {
        Body::ResourceLists(_) => false,
        _ if !is_communication => true,
        Body::Location(location) => {
            location.items.iter().all(|item| matches!(item, Item::Report(_)))
        }
        Body::Signalling(_) | Body::Payload(_) => kind != Kind::EmergencyNotification,
        _ => false,
    }
}
