//! The bodies that set up IP connectivity (TS 24.282 20.2.1 and 20.4.2). For the participating
//! function's, see [`forward`](super::forward).

use super::{bodies, clear};
use crate::bodies::info::{McdataInfo, Params, RequestType};
use crate::bodies::resource_lists::ResourceLists;
use crate::codec::Uri;
use crate::finding::Error;
use crate::mime::Entity;

/// A request for IP connectivity, as its client knows it.
#[derive(Clone, Debug)]
pub struct Invitation<'a> {
    target: Uri<'a>,
    params: Params<'a>,
}

impl<'a> Invitation<'a> {
    /// A request to a user.
    pub fn to_user(user: impl Into<Uri<'a>>) -> Self {
        Self {
            target: user.into(),
            params: Params::default().with_request_type(RequestType::OneToOneIpconn),
        }
    }

    /// A request to whoever has a functional alias.
    pub fn to_alias(alias: impl Into<Uri<'a>>) -> Self {
        let mut invitation = Self::to_user(alias);
        invitation.params.call_to_functional_alias_ind = Some(true);
        invitation
    }

    /// Sets the functional alias under which the caller acts.
    #[must_use]
    pub fn with_functional_alias(self, alias: impl Into<Uri<'a>>) -> Self {
        Self { params: self.params.with_functional_alias_uri(alias.into()), ..self }
    }

    /// The body of the INVITE.
    pub fn request(&self, sdp: &[u8]) -> Result<Entity<'static>, Error> {
        let list = Entity::of(&ResourceLists::from_uris([&self.target]))?
            .with_header("Content-Disposition", "recipient-list");
        bodies(Some(sdp), self.params.clone(), [list])
    }

    /// The body of the second INVITE, to the user in the decrypted body of a 300 `response`.
    pub fn retry(&self, response: &McdataInfo<'_>, sdp: &[u8]) -> Result<Entity<'static>, Error> {
        let mut params = self.params.clone().with_called_functional_alias_uri(self.target.clone());
        params.call_to_functional_alias_ind = None;
        Invitation {
            target: clear(&response.params().mcdata_request_uri, "<mcdata-request-uri>")?,
            params,
        }
        .request(sdp)
    }
}

/// The body of the 300 with which the controlling function names the `user` who has the called
/// alias.
pub fn redirection(user: &str) -> Result<Entity<'static>, Error> {
    bodies(None, Params::default().with_mcdata_request_uri(user), None)
}
