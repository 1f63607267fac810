//! A client's requests for a session: its INVITEs, and its REFERs in a pre-established one.

use super::client::{Client, Recipient};
use super::outgoing::Outgoing;
use super::together;
use crate::bodies::info::{McdataInfo, RequestType};
use crate::bodies::signalling::{FdSignalling, Signalling};
use crate::finding::Error;
use crate::mime::Entity;
use crate::procedure::adhoc::{Participants, Setup};
use crate::procedure::ip_connectivity::Invitation;
use crate::procedure::{Kind, Service};

impl Client {
    /// Sets up a session for short data over MSRP or, given its signalling, for a `file`.
    pub fn media_session(
        &mut self,
        to: Recipient<'_>,
        sdp: &[u8],
        file: Option<FdSignalling<'_>>,
    ) -> Result<Outgoing, Error> {
        let (service, types) = match file {
            Some(_) => (Service::Fd, [RequestType::OneToOneFd, RequestType::GroupFd]),
            None => (Service::Sds, [RequestType::OneToOneSdsSession, RequestType::GroupSdsSession]),
        };
        let parts =
            [Ok(Entity::new("application/sdp", sdp))].into_iter().chain(self.addressing(to, types));
        let body = together(parts.chain(file.map(|file| Entity::of(&Signalling::from(file)))))?;
        self.invite(Kind::MediaSession, service, body)
    }

    /// Asks for IP connectivity (20.2.1).
    pub fn connect(&mut self, invitation: &Invitation<'_>, sdp: &[u8]) -> Result<Outgoing, Error> {
        self.invite(Kind::IpConnectivity, Service::IpConnectivity, invitation.request(sdp)?)
    }

    /// Asks again, for the user whom a 300 `response` names.
    pub fn retry(
        &mut self,
        invitation: &Invitation<'_>,
        response: &McdataInfo<'_>,
        sdp: &[u8],
    ) -> Result<Outgoing, Error> {
        self.invite(Kind::IpConnectivity, Service::IpConnectivity, invitation.retry(response, sdp)?)
    }

    fn invite(
        &mut self,
        kind: Kind,
        service: Service,
        body: Entity<'static>,
    ) -> Result<Outgoing, Error> {
        Ok(self
            .send("INVITE", kind, service, Some(body))?
            .with_field("Supported", "timer")
            .with_field("Session-Expires", "1800"))
    }

    /// Sets up an ad hoc group communication (24.2.2.2.1). `dialog` is the value of `Target-Dialog` that names
    /// the pre-established session (RFC 4538).
    pub fn start_adhoc(
        &mut self,
        dialog: &str,
        setup: &Setup<'_>,
        participants: Participants<'_>,
        sdp: &[u8],
    ) -> Result<Outgoing, Error> {
        let refer =
            setup.refer(participants, sdp, &format!("{}@mcdata.invalid", self.agent.token()))?;
        let mut request = self.send("REFER", Kind::AdhocSetup, setup.service, Some(refer.body))?;
        request.fields.extend(refer.headers);
        Ok(request.with_field("Target-Dialog", dialog))
    }

    /// Rejoins the one with this `session` identity (24.2.5.2.1).
    pub fn rejoin_adhoc(
        &mut self,
        dialog: &str,
        setup: &Setup<'_>,
        session: &str,
    ) -> Result<Outgoing, Error> {
        let request = self.send("REFER", Kind::AdhocRejoin, setup.service, None)?;
        Ok(request
            .with_field("Refer-To", setup.rejoin(session)?)
            .with_field("Target-Dialog", dialog))
    }

    /// Leaves or releases the communication with this `session` identity (24.2.3.2.1, 24.2.4.2.1).
    pub fn leave(&mut self, dialog: &str, session: &str) -> Result<Outgoing, Error> {
        let request = self.send("REFER", Kind::LeaveOrRelease, Service::Mcdata, None)?;
        Ok(request
            .with_field("Refer-To", format!("<{session};method=BYE>"))
            .with_field("Target-Dialog", dialog))
    }
}
