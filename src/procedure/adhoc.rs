//! The bodies that set up an ad hoc group communication in a pre-established session (TS 24.282
//! 24.2.2.2.1, 24.2.5.2.1 and 24.3.2.2.1). Where those clauses write `session-type` and
//! `call-participants-criterias`, these write the elements that the schema has.

use std::borrow::Cow;

use super::hop::{self, AliasStatus};
use super::{Kind, Service, bodies, needed};
use crate::bodies::info::{Params, RequestType};
use crate::bodies::resource_lists::ResourceLists;
use crate::bodies::signalling::{FdSignalling, Signalling};
use crate::codec::Uri;
use crate::contents::Contents;
use crate::finding::Error;
use crate::mime::Entity;
use crate::sip::Target;

/// Who is to take part: the three forms of the REFER.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Participants<'p> {
    /// These users.
    Users(&'p [&'p str]),
    /// Whoever meets these criteria, which commas separate.
    Criteria(&'p str),
    /// The group that an ad hoc emergency alert made known.
    AlertedGroup(&'p str),
}

/// An ad hoc group communication, as its client knows it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Setup<'a> {
    /// What its mcdata-info says. The group's identity, a functional alias, a priority and
    /// end-to-end security may be added.
    pub params: Params<'a>,
    pub(crate) service: Service,
    file: Option<Signalling<'a>>,
}

/// What a REFER needs beyond what every REFER has.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Refer {
    /// `Refer-To` and, for criteria, `Accept-Contact`.
    pub headers: Vec<(&'static str, String)>,
    /// With its `Content-ID`.
    pub body: Entity<'static>,
}

impl<'a> Setup<'a> {
    /// For short data.
    pub fn sds(client_id: impl Into<Cow<'a, str>>) -> Self {
        let params = Params::default()
            .with_request_type(RequestType::AdhocGroupSdsSession)
            .with_mcdata_client_id(client_id.into());
        Self { params, service: Service::Sds, file: None }
    }

    /// For a file.
    pub fn fd(client_id: impl Into<Cow<'a, str>>, file: FdSignalling<'a>) -> Self {
        let params =
            Self::sds(client_id).params.with_request_type(RequestType::AdhocGroupFdSession);
        Self { params, service: Service::Fd, file: Some(file.into()) }
    }

    fn bodies(&self, params: Params<'_>, sdp: &[u8]) -> Result<Entity<'static>, Error> {
        bodies(Some(sdp), params, self.file.as_ref().map(Entity::of).transpose()?)
    }

    /// The REFER for `participants`. `content_id` is any name of the form `id@host`.
    pub fn refer(
        &self,
        participants: Participants<'_>,
        sdp: &[u8],
        content_id: &str,
    ) -> Result<Refer, Error> {
        let accept_contact = self.service.accept_contact();
        let mut headers: Vec<(&'static str, String)> =
            vec![("Refer-To", format!("<{}>", crate::mime::cid_url(content_id)))];
        let list = |uris: &[&str], params: Params<'_>| {
            let nested = self.bodies(params, sdp)?;
            let uris: Result<Vec<String>, Error> =
                uris.iter().map(|uri| Target::write(uri, &accept_contact, &nested)).collect();
            Entity::of(&ResourceLists::from_uris(uris?))
        };
        let mut params = self.params.clone();
        let body = match participants {
            Participants::Users(users) => {
                needed(users.first(), "a user to call").and_then(|_| list(users, params))?
            }
            Participants::Criteria(criteria) => {
                headers.extend(accept_contact.map(|(name, value)| (name, value.into())));
                self.bodies(params.with_comn_participants_criteria(criteria), sdp)?
            }
            Participants::AlertedGroup(group) => {
                params.mcdata_request_uri = None;
                list(&[group], params.with_adhoc_grp_emg_alert_grp_ind(true))?
            }
        };
        Ok(Refer { headers, body: body.with_header("Content-ID", format!("<{content_id}>")) })
    }

    /// The value of `Refer-To` that rejoins the communication with this `session` identity.
    pub fn rejoin(&self, session: &str) -> Result<String, Error> {
        Ok(format!("<{}>", Target::write(session, &[], &bodies(None, self.params.clone(), None)?)?))
    }
}

/// The body of the INVITE that the participating function makes from a decrypted `refer` of any
/// form. Its list has the users' bare URIs; after an alert there is none, and the group is the
/// target. Any functional alias goes on, whereas [`Server::forward`](crate::build::Server::forward)
/// can drop it.
///
/// A value of `refer` that is still encrypted goes on under the previous hop's key, which the next hop lacks,
/// so take `refer` from [`Message::open`](crate::sip::Message) or a verdict with keys. No signature goes on.
pub fn invite(
    refer: &Contents<'_>,
    calling_user: &str,
    sdp: &[u8],
) -> Result<Entity<'static>, Error> {
    let InviteBodies { params, list, file } =
        invite_bodies(refer, calling_user, AliasStatus::Active)?;
    bodies(Some(sdp), params, list.into_iter().chain(file))
}

/// What the INVITE for a REFER carries, apart from its SDP.
pub(crate) struct InviteBodies<'a> {
    pub params: Params<'a>,
    pub list: Option<Entity<'static>>,
    pub file: Option<Entity<'static>>,
}

pub(crate) fn invite_bodies<'a>(
    refer: &Contents<'a>,
    calling_user: &'a str,
    alias_status: AliasStatus,
) -> Result<InviteBodies<'a>, Error> {
    let received = needed(refer.infos().map(|(_, params)| params).next(), "the mcdata-info body")?;
    let mut params = hop::to_controlling_function(
        Kind::AdhocSetup,
        received.clone(),
        calling_user,
        alias_status,
    );
    let entries = refer.get::<ResourceLists<'_>>().into_iter().flat_map(ResourceLists::entries);
    let mut targets: Vec<Uri<'_>> =
        entries.map(|entry| Target::new(entry.uri.as_str()).uri().to_owned().into()).collect();
    if params.adhoc_grp_emg_alert_grp_ind == Some(true) {
        let group = needed(
            targets.first().filter(|_| targets.len() == 1),
            "the one entry that names the group",
        )?;
        params.mcdata_request_uri = Some(group.clone().into());
        targets.clear();
    }
    let mut list: Option<Entity<'static>> = None;
    if !targets.is_empty() {
        let entity = Entity::of(&ResourceLists::from_uris(targets))?;
        list = Some(entity.with_header("Content-Disposition", "recipient-list"));
    }
    let mut file: Option<Entity<'static>> = None;
    if let Some(signalling) =
        refer.parts.iter().find_map(|part| part.body.as_ref().ok()?.get::<Signalling<'_>>())
    {
        file = Some(Entity::of(&hop::with_true_sender(signalling.clone(), calling_user)?)?);
    }
    Ok(InviteBodies { params, list, file })
}
