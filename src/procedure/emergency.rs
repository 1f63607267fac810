//! The bodies of an emergency alert on its way (TS 24.282 clause 16). The client's are inferred
//! from what the servers expect. For the participating function's, see
//! [`Server::forward`](crate::build::Server::forward).

use std::borrow::Cow;

use super::{bodies, clear, clear_if_there, needed};
use crate::bodies::BodyKind;
use crate::bodies::info::{McdataInfo, Params};
use crate::bodies::location::{LocationInfo, Point, Report, ReportType};
use crate::codec::{Protected, Uri};
use crate::contents::Contents;
use crate::finding::Error;
use crate::mime::Entity;

/// An emergency alert, as its client knows it.
#[derive(Clone, Debug)]
pub struct Alert<'a> {
    params: Params<'a>,
    location: Option<Report<'a>>,
}

impl<'a> Alert<'a> {
    /// An alert to `group`. It should be given a location too (6.2.5.1).
    pub fn new(group: impl Into<Uri<'a>>, client_id: impl Into<Cow<'a, str>>) -> Self {
        let params = Params::default()
            .with_mcdata_request_uri(group.into())
            .with_mcdata_client_id(client_id.into());
        Self { params, location: None }
    }

    /// Sets the functional alias under which the user acts.
    #[must_use]
    pub fn with_functional_alias(self, alias: impl Into<Uri<'a>>) -> Self {
        Self { params: self.params.with_functional_alias_uri(alias.into()), ..self }
    }

    /// Reports that the user is at `point`.
    #[must_use]
    pub fn at(self, point: Point<'a>) -> Self {
        self.with_location(Report::at(point, ReportType::Emergency))
    }

    /// Sets the whole location report.
    #[must_use]
    pub fn with_location(self, report: Report<'a>) -> Self {
        Self { location: Some(report), ..self }
    }

    /// The body that raises it.
    pub fn request(&self) -> Result<Entity<'static>, Error> {
        let location = self
            .location
            .clone()
            .map(|report| Entity::of(&LocationInfo::from(report)))
            .transpose()?;
        bodies(None, self.params.clone().with_alert_ind(true), location)
    }

    /// The body that cancels it. A user who cancels another's alert says whose it is.
    pub fn cancellation(&self, originated_by: Option<&str>) -> Result<Entity<'static>, Error> {
        let mut params = self.params.clone().with_alert_ind(false);
        params.originated_by = originated_by.map(Protected::from);
        bodies(None, params, None)
    }
}

/// What the controlling function sends to one `member` of the group about the alert or cancellation
/// that it `received` and decrypted. The specification's text at hand names the calling user and
/// the alias; that the group, the organisation and the location go along is inferred from D.1.3.
pub fn notification(
    received: &Contents<'_>,
    member: &str,
    organisation: Option<&str>,
) -> Result<Entity<'static>, Error> {
    let from = needed(received.get::<McdataInfo<'_>>(), "the mcdata-info body")?.params();
    let mut locations: Vec<Entity<'_>> = Vec::new();
    for part in received.own(BodyKind::Location) {
        locations.push(Entity::of_any(part.body.as_ref().map_err(Error::clone)?)?);
    }
    bodies(None, notification_params(from, member, organisation)?, locations)
}

/// Returns the mcdata-info of that notification, made `from` the one that was received.
pub(crate) fn notification_params<'a>(
    from: &Params<'a>,
    member: &'a str,
    organisation: Option<&'a str>,
) -> Result<Params<'a>, Error> {
    let mut params = Params::default()
        .with_mcdata_request_uri(member)
        .with_mcdata_calling_user_id(clear(
            &from.mcdata_calling_user_id,
            "<mcdata-calling-user-id>",
        )?)
        .with_mcdata_calling_group_id(clear(&from.mcdata_request_uri, "<mcdata-request-uri>")?)
        .with_alert_ind(clear(&from.alert_ind, "<alert-ind>")?);
    params.originated_by = clear_if_there(&from.originated_by, "<originated-by>")?;
    params.functional_alias_uri =
        clear_if_there(&from.functional_alias_uri, "<functional-alias-URI>")?;
    params.mc_org = organisation.map(Cow::from);
    Ok(params)
}

/// What the controlling function sends to the alerting user, once it has `received` and decrypted
/// the alert or cancellation.
pub fn receipt(received: &Contents<'_>) -> Result<Entity<'static>, Error> {
    receipt_for(needed(received.get::<McdataInfo<'_>>(), "the mcdata-info body")?.params())
}

/// Returns that receipt, made `from` the mcdata-info that was received.
pub(crate) fn receipt_for(from: &Params<'_>) -> Result<Entity<'static>, Error> {
    let params = Params::default()
        .with_mcdata_request_uri(clear(&from.mcdata_calling_user_id, "<mcdata-calling-user-id>")?)
        .with_alert_ind(clear(&from.alert_ind, "<alert-ind>")?)
        .with_mcdata_client_id(clear(&from.mcdata_client_id, "<mcdata-client-id>")?)
        .with_alert_ind_rcvd(true);
    bodies(None, params, None)
}

/// The body of the 403 with which the controlling function refuses an unauthorised alert.
pub fn refusal() -> Result<Entity<'static>, Error> {
    bodies(None, Params::default().with_alert_ind(false), None)
}
