//! What kind of request a message is, what it must carry, and what to answer: pure functions on
//! typed messages, with no sockets, timers or storage. A [`Validator`](crate::Validator) judges a request,
//! and [`build`](crate::build) writes whole ones.
//!
//! ```
//! use mcdata_codec::procedure::{Kind, Request, Service, emergency::Alert};
//! use mcdata_codec::{Options, sip::Message};
//!
//! let body = Alert::new("sip:fire@example.org", "urn:uuid:f81d4fae-7dec-41d0-a765-00a0c91e6bf6").request()?;
//! let octets = Message::write("MESSAGE sip:psi@example.org SIP/2.0", &Service::Mcdata.accept_contact(), Some(&body))?;
//!
//! let message = Message::parse(&octets)?;
//! let contents = message.contents(&Options::default());
//! let request = Request::new(&message, &contents);
//! assert_eq!(request.kind(), Some(Kind::EmergencyNotification));
//! # Ok::<(), mcdata_codec::Error>(())
//! ```

pub mod adhoc;
mod classify;
pub mod emergency;
mod forward;
pub(crate) mod hop;
pub mod ip_connectivity;
mod kind;
mod leg;
pub mod migration;
mod service;
pub mod states;
mod warning;

#[expect(deprecated)]
pub use forward::forward;
pub use kind::{Kind, Role};
pub(crate) use leg::{Leg, Legs, Signs};
pub(crate) use service::Features;
pub use service::Service;
pub use warning::{Warning, WarningCode};

use crate::bodies::BodyKind;
use crate::bodies::info::{McdataInfo, Params};
use crate::codec::Protected;
use crate::contents::Contents;
use crate::finding::{Error, Rule};
use crate::mime::Entity;
use crate::sip::Message;

/// A message and its bodies, seen by the procedures.
#[derive(Clone, Copy, Debug)]
pub struct Request<'r> {
    pub(crate) message: &'r Message<'r>,
    pub(crate) contents: &'r Contents<'r>,
    pub(crate) role: Option<Role>,
}

impl<'r> Request<'r> {
    /// As an observer sees it, who cannot tell the receiver's role.
    pub fn new(message: &'r Message<'r>, contents: &'r Contents<'r>) -> Self {
        Self { message, contents, role: None }
    }

    /// As a receiver of this role sees it.
    #[must_use]
    pub fn with_role(self, role: Role) -> Self {
        Self { role: Some(role), ..self }
    }

    fn has(&self, kind: BodyKind) -> bool {
        self.contents.own(kind).next().is_some()
    }

    fn params(&self) -> Option<&'r Params<'r>> {
        self.contents.get::<McdataInfo<'_>>().map(McdataInfo::params)
    }
}

/// What a procedure needs from what was received.
pub(crate) fn needed<'v, T>(value: Option<&'v T>, name: &str) -> Result<&'v T, Error> {
    value.ok_or_else(|| {
        Error::new(
            Rule::UnusableRequest,
            format!("{name} is missing, unreadable or still encrypted"),
        )
    })
}

/// mcdata-info with `params`, after any SDP and before the `others` (6.4).
fn bodies<'e>(
    sdp: Option<&'e [u8]>,
    params: Params<'_>,
    others: impl IntoIterator<Item = Entity<'e>>,
) -> Result<Entity<'static>, Error> {
    let (info, mut others) =
        (Entity::of(&McdataInfo::from(params))?, others.into_iter().peekable());
    if sdp.is_none() && others.peek().is_none() {
        return Ok(info);
    }
    Entity::multipart(
        sdp.map(|sdp| Entity::new("application/sdp", sdp)).into_iter().chain([info]).chain(others),
    )
}

/// A cipher is of no use on the next hop, which has another key.
pub(crate) fn clear<T: Clone>(field: &Option<Protected<'_, T>>, name: &str) -> Result<T, Error> {
    needed(field.as_ref().and_then(Protected::clear), name).cloned()
}

pub(crate) fn clear_if_there<'a, T: Clone>(
    field: &Option<Protected<'_, T>>,
    name: &str,
) -> Result<Option<Protected<'a, T>>, Error> {
    field.as_ref().map(|_| clear(field, name).map(Protected::Clear)).transpose()
}
