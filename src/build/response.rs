//! The responses of a client and of a server. A request that is not valid has its verdict's rejection.

use super::agent::Agent;
use super::client::Client;
use super::outgoing::Outgoing;
use super::server::Server;
use crate::check::{Verdict, copied_fields, reason};
use crate::finding::Error;
use crate::mime::{Entity, FieldName};
use crate::procedure::{Kind, Service, Warning, WarningCode, emergency, ip_connectivity, needed};
use crate::sip::Message;

impl Agent {
    /// A response with any `status`, and any MCData `warning`. Fails for a response or an ACK.
    pub fn respond(
        &self,
        request: &Message<'_>,
        status: u16,
        warning: Option<WarningCode>,
    ) -> Result<Outgoing, Error> {
        let copied = needed(copied_fields(request).as_ref(), "a request that is answered")?.clone();
        let warning =
            warning.map(|code| Warning::from(code).to_header_value(self.host())).transpose()?;
        Ok(Outgoing {
            start_line: format!("SIP/2.0 {status} {}", reason(status)),
            basics: copied.into_iter().map(|(name, value)| (name.as_str(), value)).collect(),
            fields: warning.map(|value| ("Warning", value)).into_iter().collect(),
            body: None,
        })
    }

    /// The 200 to an INVITE (20.2.2, 20.3.1, RFC 4028 9).
    fn answer(
        &self,
        invite: &Message<'_>,
        session: Option<&str>,
        sdp: &[u8],
    ) -> Result<Outgoing, Error> {
        let asked = invite.headers().field(FieldName::SessionExpires);
        let refresher = asked
            .and_then(|field| field.parameter("refresher"))
            .unwrap_or_else(|| if session.is_some() { "uac" } else { "uas" }.into());
        let expires = format!(
            "{};refresher={refresher}",
            asked.and_then(|field| field.number()).unwrap_or(1800)
        );
        let contact = self.contact(session, &[Service::of(invite).unwrap_or(Service::Mcdata)])
            + session.map_or("", |_| ";isfocus");
        let mut response = self.respond(invite, 200, None)?;
        response.basics.extend(
            invite.headers().all("Record-Route").map(|route| ("Record-Route", route.into())),
        );
        Ok(response
            .with_field("Contact", contact)
            .with_field("Require", "timer")
            .with_field("Session-Expires", expires)
            .with_body(Entity::new("application/sdp", sdp)))
    }
}

impl Client {
    /// Accepts a MESSAGE.
    pub fn accept(&self, request: &Message<'_>) -> Result<Outgoing, Error> {
        self.agent.respond(request, 200, None)
    }

    /// Accepts an INVITE with an `sdp` answer.
    pub fn answer(&self, invite: &Message<'_>, sdp: &[u8]) -> Result<Outgoing, Error> {
        self.agent.answer(invite, None, sdp)
    }
}

impl Server {
    fn as_itself(&self, response: Outgoing) -> Outgoing {
        response.with_field("P-Asserted-Identity", format!("<{}>", self.agent.identity))
    }

    /// Accepts a request other than an INVITE: with 202 for data and its notifications, and otherwise 200.
    pub fn accept(
        &mut self,
        request: &Message<'_>,
        verdict: &Verdict<'_>,
    ) -> Result<Outgoing, Error> {
        use Kind::{FdDisposition, FdHttp, SdsDisposition, StandaloneSds};
        needed(verdict.is_valid().then_some(&()), "a valid request")?;
        let is_data =
            matches!(verdict.kind(), Some(StandaloneSds | FdHttp | SdsDisposition | FdDisposition));
        let response =
            self.as_itself(self.agent.respond(request, if is_data { 202 } else { 200 }, None)?);
        let expires = request.headers().get("Expires").unwrap_or("3600".into());
        Ok(match request.method() {
            Some("REFER") => {
                response.with_field("Supported", "norefersub").with_field("Refer-Sub", "false")
            }
            Some("PUBLISH") => {
                response.with_field("Expires", expires).with_field("SIP-ETag", self.agent.token())
            }
            Some("SUBSCRIBE") => response
                .with_field("Expires", expires)
                .with_field("Contact", format!("<sip:{}>", self.agent.host())),
            _ => response,
        })
    }

    /// Accepts an INVITE into the `session` with this identity, with an `sdp` answer.
    pub fn answer(
        &self,
        invite: &Message<'_>,
        session: &str,
        sdp: &[u8],
    ) -> Result<Outgoing, Error> {
        self.agent.answer(invite, Some(session), sdp).map(|response| self.as_itself(response))
    }

    /// The controlling function's 183 to an INVITE.
    pub fn progress(&self, invite: &Message<'_>, session: &str) -> Result<Outgoing, Error> {
        let contact = self.agent.contact(Some(session), &[Service::Mcdata]) + ";isfocus";
        Ok(self.as_itself(self.agent.respond(invite, 183, None)?).with_field("Contact", contact))
    }

    /// Its 300 to a call to a functional alias, which names the `user` who has that (20.4.2).
    pub fn redirect(
        &self,
        invite: &Message<'_>,
        session: &str,
        user: &str,
    ) -> Result<Outgoing, Error> {
        Ok(self
            .agent
            .respond(invite, 300, None)?
            .with_field("Contact", format!("<{session}>"))
            .with_body(ip_connectivity::redirection(user)?))
    }

    /// Its 403 to an alert that the user may not raise (16.2.3.1).
    pub fn refuse_alert(&self, alert: &Message<'_>) -> Result<Outgoing, Error> {
        Ok(self.agent.respond(alert, 403, None)?.with_body(emergency::refusal()?))
    }
}
