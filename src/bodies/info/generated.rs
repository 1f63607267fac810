// @generated from schemas/mcdata-info by `cargo run -p mcdata-codegen`. Do not edit.

use crate::codec::prelude::*;

/// One participant of an ad hoc emergency alert. The nesting is unconfirmed.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct Participant<'a> {
    /// `<uri-entry>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "uri-entry", default, skip_serializing_if = "Option::is_none")
    )]
    pub uri_entry: Option<Uri<'a>>,
    /// `<display-name>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "display-name", default, skip_serializing_if = "Option::is_none")
    )]
    pub display_name: Option<Cow<'a, str>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> Participant<'a> {
    /// Sets [`uri_entry`](field@Self::uri_entry).
    #[must_use]
    pub fn with_uri_entry(mut self, value: impl Into<Uri<'a>>) -> Self {
        self.uri_entry = Some(value.into());
        self
    }

    /// Sets [`display_name`](field@Self::display_name).
    #[must_use]
    pub fn with_display_name(mut self, value: impl Into<Cow<'a, str>>) -> Self {
        self.display_name = Some(value.into());
        self
    }
}

into_owned!(Participant, |this| Participant {
    uri_entry: this.uri_entry.owned(),
    display_name: this.display_name.owned(),
    unknown: this.unknown.owned(),
});

sampled! { Participant, dice:
    uri_entry = dice.one("uri-entry", ALWAYS, 0);
    display_name = dice.one("display-name", ALWAYS, 0);
}

static PARTICIPANT: [Field; 2] = [
    Field::new(Ns::OWN, "uri-entry").child(0, ALWAYS),
    Field::new(Ns::OWN, "display-name").child(1, ALWAYS),
];

impl<'a> Complex<'a> for Participant<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &PARTICIPANT, any_ext: Some(3), guessed: true, ..Shape::EMPTY };

    #[inline]
    fn blank() -> Self {
        Self::default()
    }

    fn extras(&self) -> &[Extra<'_>] {
        self.unknown.as_slice()
    }

    fn unknown_mut(&mut self) -> &mut Unknown<'a> {
        &mut self.unknown
    }

    #[inline]
    fn read_child(&mut self, child: Child<'_, 'a>) {
        match child.name() {
            (Ns::OWN, "uri-entry") => child.one(&mut self.uri_entry, &PARTICIPANT[0]),
            (Ns::OWN, "display-name") => child.one(&mut self.display_name, &PARTICIPANT[1]),
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.uri_entry, &PARTICIPANT[0]);
        writer.child(&self.display_name, &PARTICIPANT[1]);
        writer.others();
        writer.any_ext(|_| {});
    }
}

/// Participants of an ad hoc emergency alert. The nesting is unconfirmed.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct ParticipantList<'a> {
    /// `<entry>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "entry", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub entry: Vec<Participant<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> ParticipantList<'a> {
    /// Adds to [`entry`](field@Self::entry).
    #[must_use]
    pub fn with_entry(mut self, value: Participant<'a>) -> Self {
        self.entry.push(value);
        self
    }
}

into_owned!(ParticipantList, |this| ParticipantList {
    entry: this.entry.owned(),
    unknown: this.unknown.owned(),
});

sampled! { ParticipantList, dice:
    entry = dice.many("entry", ALWAYS, 0, 16);
}

static PARTICIPANT_LIST: [Field; 1] = [Field::new(Ns::OWN, "entry").child(0, ALWAYS)];

impl<'a> Complex<'a> for ParticipantList<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &PARTICIPANT_LIST, any_ext: Some(2), guessed: true, ..Shape::EMPTY };

    #[inline]
    fn blank() -> Self {
        Self::default()
    }

    fn extras(&self) -> &[Extra<'_>] {
        self.unknown.as_slice()
    }

    fn unknown_mut(&mut self) -> &mut Unknown<'a> {
        &mut self.unknown
    }

    #[inline]
    fn read_child(&mut self, child: Child<'_, 'a>) {
        match child.name() {
            (Ns::OWN, "entry") => child.many(&mut self.entry, &PARTICIPANT_LIST[0]),
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.entry, &PARTICIPANT_LIST[0]);
        writer.others();
        writer.any_ext(|_| {});
    }
}

/// The parameters of a request or response, those of `<anyExt>` included (D.1.3).
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct Params<'a> {
    /// `<mcdata-access-token>`. The token from user authentication (TS 24.482).
    #[cfg_attr(
        feature = "serde",
        serde(rename = "mcdata-access-token", default, skip_serializing_if = "Option::is_none")
    )]
    pub mcdata_access_token: Option<Protected<'a, Secret<'a>>>,
    /// `<request-type>`. What is asked for.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "request-type", default, skip_serializing_if = "Option::is_none")
    )]
    pub request_type: Option<RequestType<'a>>,
    /// `<mcdata-request-uri>`. The group or user addressed.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "mcdata-request-uri", default, skip_serializing_if = "Option::is_none")
    )]
    pub mcdata_request_uri: Option<Protected<'a, Uri<'a>>>,
    /// `<mcdata-calling-user-id>`. The originating user.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "mcdata-calling-user-id", default, skip_serializing_if = "Option::is_none")
    )]
    pub mcdata_calling_user_id: Option<Protected<'a, Uri<'a>>>,
    /// `<mcdata-called-party-id>`. The terminating user.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "mcdata-called-party-id", default, skip_serializing_if = "Option::is_none")
    )]
    pub mcdata_called_party_id: Option<Protected<'a, Uri<'a>>>,
    /// `<mcdata-calling-group-id>`. The group, as told to the terminating user.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "mcdata-calling-group-id",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub mcdata_calling_group_id: Option<Protected<'a, Uri<'a>>>,
    /// `<alert-ind>`. Raises (`true`) or cancels an emergency alert.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "alert-ind", default, skip_serializing_if = "Option::is_none")
    )]
    pub alert_ind: Option<Protected<'a, bool>>,
    /// `<originated-by>`. Whose alert it was, when another user cancels it.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "originated-by", default, skip_serializing_if = "Option::is_none")
    )]
    pub originated_by: Option<Protected<'a, Uri<'a>>>,
    /// `<mcdata-client-id>`. The originating client, as a UUID URN.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "mcdata-client-id", default, skip_serializing_if = "Option::is_none")
    )]
    pub mcdata_client_id: Option<Protected<'a, Cow<'a, str>>>,
    /// `<mcdata-controller-psi>`. The controlling function that handled the request.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "mcdata-controller-psi", default, skip_serializing_if = "Option::is_none")
    )]
    pub mcdata_controller_psi: Option<Protected<'a, Uri<'a>>>,
    /// `<partner-mcdata-id>`, from revision `migration` on. A migrating user's identity in the partner system.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "partner-mcdata-id", default, skip_serializing_if = "Option::is_none")
    )]
    pub partner_mcdata_id: Option<Protected<'a, Uri<'a>>>,
    /// Whether `<partner-mcdata-id>` is inside `<anyExt>`.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "partner-mcdata-id-in-anyExt",
            default,
            skip_serializing_if = "std::ops::Not::not"
        )
    )]
    pub partner_mcdata_id_in_any_ext: bool,
    /// `<migration-auth-result>`, from revision `migration` on. Whether the user may migrate.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "migration-auth-result", default, skip_serializing_if = "Option::is_none")
    )]
    pub migration_auth_result: Option<Protected<'a, bool>>,
    /// Whether `<migration-auth-result>` is inside `<anyExt>`.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "migration-auth-result-in-anyExt",
            default,
            skip_serializing_if = "std::ops::Not::not"
        )
    )]
    pub migration_auth_result_in_any_ext: bool,
    /// `<gw-mcdata-usage>`, from revision `rel19` on.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "gw-mcdata-usage", default, skip_serializing_if = "Option::is_none")
    )]
    pub gw_mcdata_usage: Option<bool>,
    /// Whether `<gw-mcdata-usage>` is inside `<anyExt>`.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "gw-mcdata-usage-in-anyExt",
            default,
            skip_serializing_if = "std::ops::Not::not"
        )
    )]
    pub gw_mcdata_usage_in_any_ext: bool,
    /// `<emergency-alert-area-ind>`, in `<anyExt>`, from revision `functional-alias` on. The client has entered (`true`) or left an emergency alert area.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "emergency-alert-area-ind",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub emergency_alert_area_ind: Option<bool>,
    /// `<group-geo-area-ind>`, in `<anyExt>`, from revision `functional-alias` on. The client has entered (`true`) or left a group's geographic area.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "group-geo-area-ind", default, skip_serializing_if = "Option::is_none")
    )]
    pub group_geo_area_ind: Option<bool>,
    /// `<pre-established-session-ind>`, in `<anyExt>`. The request sets up a pre-established session.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "pre-established-session-ind",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub pre_established_session_ind: Option<bool>,
    /// `<call-to-functional-alias-ind>`, in `<anyExt>`, from revision `functional-alias` on. The target is a functional alias.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "call-to-functional-alias-ind",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub call_to_functional_alias_ind: Option<bool>,
    /// `<mcdata-communication-state>`, in `<anyExt>`. The state of a communication within a pre-established session.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "mcdata-communication-state",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub mcdata_communication_state: Option<CommunicationState>,
    /// `<emergency-ind>`, in `<anyExt>`. Starts (`true`) or cancels an emergency communication.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "emergency-ind", default, skip_serializing_if = "Option::is_none")
    )]
    pub emergency_ind: Option<bool>,
    /// `<alert-ind-rcvd>`, in `<anyExt>`. Acknowledges an alert or its cancellation.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "alert-ind-rcvd", default, skip_serializing_if = "Option::is_none")
    )]
    pub alert_ind_rcvd: Option<bool>,
    /// `<mc-org>`, in `<anyExt>`. The alerting user's organisation.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "mc-org", default, skip_serializing_if = "Option::is_none")
    )]
    pub mc_org: Option<Cow<'a, str>>,
    /// `<functional-alias-URI>`, in `<anyExt>`, from revision `functional-alias` on. The calling user's functional alias.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "functional-alias-URI", default, skip_serializing_if = "Option::is_none")
    )]
    pub functional_alias_uri: Option<Protected<'a, Uri<'a>>>,
    /// `<user-requested-priority>`, in `<anyExt>`, from revision `adhoc` on. The priority that the user asks for.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "user-requested-priority",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub user_requested_priority: Option<u64>,
    /// `<multiple-devices-ind>`, in `<anyExt>`, from revision `functional-alias` on. The user has several clients registered.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "multiple-devices-ind", default, skip_serializing_if = "Option::is_none")
    )]
    pub multiple_devices_ind: Option<bool>,
    /// `<imminentperil-ind>`, in `<anyExt>`. Starts (`true`) or cancels an imminent-peril group communication.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "imminentperil-ind", default, skip_serializing_if = "Option::is_none")
    )]
    pub imminentperil_ind: Option<bool>,
    /// `<emergency-ind-rcvd>`, in `<anyExt>`. Acknowledges the cancellation of an in-progress emergency.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "emergency-ind-rcvd", default, skip_serializing_if = "Option::is_none")
    )]
    pub emergency_ind_rcvd: Option<bool>,
    /// `<binding-ind>`, in `<anyExt>`, from revision `functional-alias` on. Binds (`true`) or unbinds a functional alias and groups.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "binding-ind", default, skip_serializing_if = "Option::is_none")
    )]
    pub binding_ind: Option<bool>,
    /// `<binding-fa-uri>`, in `<anyExt>`, from revision `functional-alias` on. The functional alias to bind.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "binding-fa-uri", default, skip_serializing_if = "Option::is_none")
    )]
    pub binding_fa_uri: Option<Uri<'a>>,
    /// `<unbinding-fa-uri>`, in `<anyExt>`, from revision `functional-alias` on. The functional alias to unbind.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "unbinding-fa-uri", default, skip_serializing_if = "Option::is_none")
    )]
    pub unbinding_fa_uri: Option<Uri<'a>>,
    /// `<called-functional-alias-URI>`, in `<anyExt>`, from revision `functional-alias` on. The functional alias that was called.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "called-functional-alias-URI",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub called_functional_alias_uri: Option<Protected<'a, Uri<'a>>>,
    /// `<associated-group-id>`, in `<anyExt>`, from revision `adhoc` on. The constituent group, when the target is a temporary group or a regroup.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "associated-group-id", default, skip_serializing_if = "Option::is_none")
    )]
    pub associated_group_id: Option<Cow<'a, str>>,
    /// `<store-all-private-comms-in-msgstore>`, in `<anyExt>`, from revision `functional-alias` on. Whether the message store keeps all private communications.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "store-all-private-comms-in-msgstore",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub store_all_private_comms_in_msgstore: Option<bool>,
    /// `<store-all-group-comms-in-msgstore>`, in `<anyExt>`, from revision `functional-alias` on. Whether the message store keeps all group communications.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "store-all-group-comms-in-msgstore",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub store_all_group_comms_in_msgstore: Option<bool>,
    /// `<store-specific-private-comms-in-msgstore>`, in `<anyExt>`, from revision `functional-alias` on. Turns storage of the listed private communications on or off.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "store-specific-private-comms-in-msgstore",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub store_specific_private_comms_in_msgstore: Option<StorageControl>,
    /// `<store-specific-group-comms-in-msgstore>`, in `<anyExt>`, from revision `functional-alias` on. Turns storage of the listed group communications on or off.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "store-specific-group-comms-in-msgstore",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub store_specific_group_comms_in_msgstore: Option<StorageControl>,
    /// `<end-to-end-security>`, in `<anyExt>`, from revision `migration` on. Whether an ad hoc group communication is to be secured end to end.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "end-to-end-security", default, skip_serializing_if = "Option::is_none")
    )]
    pub end_to_end_security: Option<bool>,
    /// `<comn-participants-criteria>`, in `<anyExt>`, from revision `migration` on. Comma-separated criteria that select an ad hoc group's participants.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "comn-participants-criteria",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub comn_participants_criteria: Option<Cow<'a, str>>,
    /// `<preconfigured-group-id>`, in `<anyExt>`, from revision `migration` on. The group whose key material an ad hoc group uses.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "preconfigured-group-id", default, skip_serializing_if = "Option::is_none")
    )]
    pub preconfigured_group_id: Option<Uri<'a>>,
    /// `<adhoc-grp-emg-alert-grp-ind>`, in `<anyExt>`, from revision `adhoc` on. The ad hoc group was learned from an emergency alert.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "adhoc-grp-emg-alert-grp-ind",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub adhoc_grp_emg_alert_grp_ind: Option<bool>,
    /// `<adhoc-emergency-ind>`, in `<anyExt>`, from revision `rel19` on.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "adhoc-emergency-ind", default, skip_serializing_if = "Option::is_none")
    )]
    pub adhoc_emergency_ind: Option<bool>,
    /// `<adhoc-alert-ind>`, in `<anyExt>`, from revision `rel19` on.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "adhoc-alert-ind", default, skip_serializing_if = "Option::is_none")
    )]
    pub adhoc_alert_ind: Option<bool>,
    /// `<adhoc-alert-ind-rcvd>`, in `<anyExt>`, from revision `rel19` on.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "adhoc-alert-ind-rcvd", default, skip_serializing_if = "Option::is_none")
    )]
    pub adhoc_alert_ind_rcvd: Option<bool>,
    /// `<mc-service-auth-result>`, in `<anyExt>`, from revision `rel19` on.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "mc-service-auth-result", default, skip_serializing_if = "Option::is_none")
    )]
    pub mc_service_auth_result: Option<bool>,
    /// `<adhoc-additional-information>`, in `<anyExt>`, from revision `rel19` on.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "adhoc-additional-information",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub adhoc_additional_information: Option<Cow<'a, str>>,
    /// `<application-data>`, in `<anyExt>`, from revision `rel19` on.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "application-data", default, skip_serializing_if = "Option::is_none")
    )]
    pub application_data: Option<Cow<'a, str>>,
    /// `<forwarding-reason>`, in `<anyExt>`, from revision `rel19` on.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "forwarding-reason", default, skip_serializing_if = "Option::is_none")
    )]
    pub forwarding_reason: Option<ForwardingReason<'a>>,
    /// `<response-type>`, in `<anyExt>`, from revision `rel19` on.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "response-type", default, skip_serializing_if = "Option::is_none")
    )]
    pub response_type: Option<ResponseType<'a>>,
    /// `<forwarding-target-id>`, in `<anyExt>`, from revision `rel19` on.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "forwarding-target-id", default, skip_serializing_if = "Option::is_none")
    )]
    pub forwarding_target_id: Option<Uri<'a>>,
    /// `<used-priority>`, in `<anyExt>`, from revision `rel19` on.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "used-priority", default, skip_serializing_if = "Option::is_none")
    )]
    pub used_priority: Option<u64>,
    /// `<primary-mcdata-id>`, in `<anyExt>`, from revision `rel19` on. A migrated user's identity in the primary system.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "primary-mcdata-id", default, skip_serializing_if = "Option::is_none")
    )]
    pub primary_mcdata_id: Option<Protected<'a, Uri<'a>>>,
    /// `<selected-user-profile-index>`, in `<anyExt>`, from revision `rel19` on. The user profile chosen for migration.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "selected-user-profile-index",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub selected_user_profile_index: Option<Protected<'a, UserProfileIndex>>,
    /// `<location-of-functional-alias-URI>`, in `<anyExt>`, from revision `rel19` on.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "location-of-functional-alias-URI",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub location_of_functional_alias_uri: Option<Uri<'a>>,
    /// `<adhoc-alert-participant-list>`, in `<anyExt>`, from revision `rel19` on.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "adhoc-alert-participant-list",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub adhoc_alert_participant_list: Option<ParticipantList<'a>>,
    /// `<adhoc-alert-participant-not-ack-list>`, in `<anyExt>`, from revision `rel19` on.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "adhoc-alert-participant-not-ack-list",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub adhoc_alert_participant_not_ack_list: Option<ParticipantList<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> Params<'a> {
    /// Sets [`mcdata_access_token`](field@Self::mcdata_access_token).
    #[must_use]
    pub fn with_mcdata_access_token(mut self, value: impl Into<Protected<'a, Secret<'a>>>) -> Self {
        self.mcdata_access_token = Some(value.into());
        self
    }

    /// Sets [`request_type`](field@Self::request_type).
    #[must_use]
    pub fn with_request_type(mut self, value: impl Into<RequestType<'a>>) -> Self {
        self.request_type = Some(value.into());
        self
    }

    /// Sets [`mcdata_request_uri`](field@Self::mcdata_request_uri).
    #[must_use]
    pub fn with_mcdata_request_uri(mut self, value: impl Into<Protected<'a, Uri<'a>>>) -> Self {
        self.mcdata_request_uri = Some(value.into());
        self
    }

    /// Sets [`mcdata_calling_user_id`](field@Self::mcdata_calling_user_id).
    #[must_use]
    pub fn with_mcdata_calling_user_id(mut self, value: impl Into<Protected<'a, Uri<'a>>>) -> Self {
        self.mcdata_calling_user_id = Some(value.into());
        self
    }

    /// Sets [`mcdata_called_party_id`](field@Self::mcdata_called_party_id).
    #[must_use]
    pub fn with_mcdata_called_party_id(mut self, value: impl Into<Protected<'a, Uri<'a>>>) -> Self {
        self.mcdata_called_party_id = Some(value.into());
        self
    }

    /// Sets [`mcdata_calling_group_id`](field@Self::mcdata_calling_group_id).
    #[must_use]
    pub fn with_mcdata_calling_group_id(
        mut self,
        value: impl Into<Protected<'a, Uri<'a>>>,
    ) -> Self {
        self.mcdata_calling_group_id = Some(value.into());
        self
    }

    /// Sets [`alert_ind`](field@Self::alert_ind).
    #[must_use]
    pub fn with_alert_ind(mut self, value: impl Into<Protected<'a, bool>>) -> Self {
        self.alert_ind = Some(value.into());
        self
    }

    /// Sets [`originated_by`](field@Self::originated_by).
    #[must_use]
    pub fn with_originated_by(mut self, value: impl Into<Protected<'a, Uri<'a>>>) -> Self {
        self.originated_by = Some(value.into());
        self
    }

    /// Sets [`mcdata_client_id`](field@Self::mcdata_client_id).
    #[must_use]
    pub fn with_mcdata_client_id(mut self, value: impl Into<Protected<'a, Cow<'a, str>>>) -> Self {
        self.mcdata_client_id = Some(value.into());
        self
    }

    /// Sets [`mcdata_controller_psi`](field@Self::mcdata_controller_psi).
    #[must_use]
    pub fn with_mcdata_controller_psi(mut self, value: impl Into<Protected<'a, Uri<'a>>>) -> Self {
        self.mcdata_controller_psi = Some(value.into());
        self
    }

    /// Sets [`partner_mcdata_id`](field@Self::partner_mcdata_id).
    #[must_use]
    pub fn with_partner_mcdata_id(mut self, value: impl Into<Protected<'a, Uri<'a>>>) -> Self {
        self.partner_mcdata_id = Some(value.into());
        self
    }

    /// Sets [`migration_auth_result`](field@Self::migration_auth_result).
    #[must_use]
    pub fn with_migration_auth_result(mut self, value: impl Into<Protected<'a, bool>>) -> Self {
        self.migration_auth_result = Some(value.into());
        self
    }

    /// Sets [`gw_mcdata_usage`](field@Self::gw_mcdata_usage).
    #[must_use]
    pub fn with_gw_mcdata_usage(mut self, value: bool) -> Self {
        self.gw_mcdata_usage = Some(value);
        self
    }

    /// Sets [`emergency_alert_area_ind`](field@Self::emergency_alert_area_ind).
    #[must_use]
    pub fn with_emergency_alert_area_ind(mut self, value: bool) -> Self {
        self.emergency_alert_area_ind = Some(value);
        self
    }

    /// Sets [`group_geo_area_ind`](field@Self::group_geo_area_ind).
    #[must_use]
    pub fn with_group_geo_area_ind(mut self, value: bool) -> Self {
        self.group_geo_area_ind = Some(value);
        self
    }

    /// Sets [`pre_established_session_ind`](field@Self::pre_established_session_ind).
    #[must_use]
    pub fn with_pre_established_session_ind(mut self, value: bool) -> Self {
        self.pre_established_session_ind = Some(value);
        self
    }

    /// Sets [`call_to_functional_alias_ind`](field@Self::call_to_functional_alias_ind).
    #[must_use]
    pub fn with_call_to_functional_alias_ind(mut self, value: bool) -> Self {
        self.call_to_functional_alias_ind = Some(value);
        self
    }

    /// Sets [`mcdata_communication_state`](field@Self::mcdata_communication_state).
    #[must_use]
    pub fn with_mcdata_communication_state(mut self, value: CommunicationState) -> Self {
        self.mcdata_communication_state = Some(value);
        self
    }

    /// Sets [`emergency_ind`](field@Self::emergency_ind).
    #[must_use]
    pub fn with_emergency_ind(mut self, value: bool) -> Self {
        self.emergency_ind = Some(value);
        self
    }

    /// Sets [`alert_ind_rcvd`](field@Self::alert_ind_rcvd).
    #[must_use]
    pub fn with_alert_ind_rcvd(mut self, value: bool) -> Self {
        self.alert_ind_rcvd = Some(value);
        self
    }

    /// Sets [`mc_org`](field@Self::mc_org).
    #[must_use]
    pub fn with_mc_org(mut self, value: impl Into<Cow<'a, str>>) -> Self {
        self.mc_org = Some(value.into());
        self
    }

    /// Sets [`functional_alias_uri`](field@Self::functional_alias_uri).
    #[must_use]
    pub fn with_functional_alias_uri(mut self, value: impl Into<Protected<'a, Uri<'a>>>) -> Self {
        self.functional_alias_uri = Some(value.into());
        self
    }

    /// Sets [`user_requested_priority`](field@Self::user_requested_priority).
    #[must_use]
    pub fn with_user_requested_priority(mut self, value: u64) -> Self {
        self.user_requested_priority = Some(value);
        self
    }

    /// Sets [`multiple_devices_ind`](field@Self::multiple_devices_ind).
    #[must_use]
    pub fn with_multiple_devices_ind(mut self, value: bool) -> Self {
        self.multiple_devices_ind = Some(value);
        self
    }

    /// Sets [`imminentperil_ind`](field@Self::imminentperil_ind).
    #[must_use]
    pub fn with_imminentperil_ind(mut self, value: bool) -> Self {
        self.imminentperil_ind = Some(value);
        self
    }

    /// Sets [`emergency_ind_rcvd`](field@Self::emergency_ind_rcvd).
    #[must_use]
    pub fn with_emergency_ind_rcvd(mut self, value: bool) -> Self {
        self.emergency_ind_rcvd = Some(value);
        self
    }

    /// Sets [`binding_ind`](field@Self::binding_ind).
    #[must_use]
    pub fn with_binding_ind(mut self, value: bool) -> Self {
        self.binding_ind = Some(value);
        self
    }

    /// Sets [`binding_fa_uri`](field@Self::binding_fa_uri).
    #[must_use]
    pub fn with_binding_fa_uri(mut self, value: impl Into<Uri<'a>>) -> Self {
        self.binding_fa_uri = Some(value.into());
        self
    }

    /// Sets [`unbinding_fa_uri`](field@Self::unbinding_fa_uri).
    #[must_use]
    pub fn with_unbinding_fa_uri(mut self, value: impl Into<Uri<'a>>) -> Self {
        self.unbinding_fa_uri = Some(value.into());
        self
    }

    /// Sets [`called_functional_alias_uri`](field@Self::called_functional_alias_uri).
    #[must_use]
    pub fn with_called_functional_alias_uri(
        mut self,
        value: impl Into<Protected<'a, Uri<'a>>>,
    ) -> Self {
        self.called_functional_alias_uri = Some(value.into());
        self
    }

    /// Sets [`associated_group_id`](field@Self::associated_group_id).
    #[must_use]
    pub fn with_associated_group_id(mut self, value: impl Into<Cow<'a, str>>) -> Self {
        self.associated_group_id = Some(value.into());
        self
    }

    /// Sets [`store_all_private_comms_in_msgstore`](field@Self::store_all_private_comms_in_msgstore).
    #[must_use]
    pub fn with_store_all_private_comms_in_msgstore(mut self, value: bool) -> Self {
        self.store_all_private_comms_in_msgstore = Some(value);
        self
    }

    /// Sets [`store_all_group_comms_in_msgstore`](field@Self::store_all_group_comms_in_msgstore).
    #[must_use]
    pub fn with_store_all_group_comms_in_msgstore(mut self, value: bool) -> Self {
        self.store_all_group_comms_in_msgstore = Some(value);
        self
    }

    /// Sets [`store_specific_private_comms_in_msgstore`](field@Self::store_specific_private_comms_in_msgstore).
    #[must_use]
    pub fn with_store_specific_private_comms_in_msgstore(mut self, value: StorageControl) -> Self {
        self.store_specific_private_comms_in_msgstore = Some(value);
        self
    }

    /// Sets [`store_specific_group_comms_in_msgstore`](field@Self::store_specific_group_comms_in_msgstore).
    #[must_use]
    pub fn with_store_specific_group_comms_in_msgstore(mut self, value: StorageControl) -> Self {
        self.store_specific_group_comms_in_msgstore = Some(value);
        self
    }

    /// Sets [`end_to_end_security`](field@Self::end_to_end_security).
    #[must_use]
    pub fn with_end_to_end_security(mut self, value: bool) -> Self {
        self.end_to_end_security = Some(value);
        self
    }

    /// Sets [`comn_participants_criteria`](field@Self::comn_participants_criteria).
    #[must_use]
    pub fn with_comn_participants_criteria(mut self, value: impl Into<Cow<'a, str>>) -> Self {
        self.comn_participants_criteria = Some(value.into());
        self
    }

    /// Sets [`preconfigured_group_id`](field@Self::preconfigured_group_id).
    #[must_use]
    pub fn with_preconfigured_group_id(mut self, value: impl Into<Uri<'a>>) -> Self {
        self.preconfigured_group_id = Some(value.into());
        self
    }

    /// Sets [`adhoc_grp_emg_alert_grp_ind`](field@Self::adhoc_grp_emg_alert_grp_ind).
    #[must_use]
    pub fn with_adhoc_grp_emg_alert_grp_ind(mut self, value: bool) -> Self {
        self.adhoc_grp_emg_alert_grp_ind = Some(value);
        self
    }

    /// Sets [`adhoc_emergency_ind`](field@Self::adhoc_emergency_ind).
    #[must_use]
    pub fn with_adhoc_emergency_ind(mut self, value: bool) -> Self {
        self.adhoc_emergency_ind = Some(value);
        self
    }

    /// Sets [`adhoc_alert_ind`](field@Self::adhoc_alert_ind).
    #[must_use]
    pub fn with_adhoc_alert_ind(mut self, value: bool) -> Self {
        self.adhoc_alert_ind = Some(value);
        self
    }

    /// Sets [`adhoc_alert_ind_rcvd`](field@Self::adhoc_alert_ind_rcvd).
    #[must_use]
    pub fn with_adhoc_alert_ind_rcvd(mut self, value: bool) -> Self {
        self.adhoc_alert_ind_rcvd = Some(value);
        self
    }

    /// Sets [`mc_service_auth_result`](field@Self::mc_service_auth_result).
    #[must_use]
    pub fn with_mc_service_auth_result(mut self, value: bool) -> Self {
        self.mc_service_auth_result = Some(value);
        self
    }

    /// Sets [`adhoc_additional_information`](field@Self::adhoc_additional_information).
    #[must_use]
    pub fn with_adhoc_additional_information(mut self, value: impl Into<Cow<'a, str>>) -> Self {
        self.adhoc_additional_information = Some(value.into());
        self
    }

    /// Sets [`application_data`](field@Self::application_data).
    #[must_use]
    pub fn with_application_data(mut self, value: impl Into<Cow<'a, str>>) -> Self {
        self.application_data = Some(value.into());
        self
    }

    /// Sets [`forwarding_reason`](field@Self::forwarding_reason).
    #[must_use]
    pub fn with_forwarding_reason(mut self, value: impl Into<ForwardingReason<'a>>) -> Self {
        self.forwarding_reason = Some(value.into());
        self
    }

    /// Sets [`response_type`](field@Self::response_type).
    #[must_use]
    pub fn with_response_type(mut self, value: impl Into<ResponseType<'a>>) -> Self {
        self.response_type = Some(value.into());
        self
    }

    /// Sets [`forwarding_target_id`](field@Self::forwarding_target_id).
    #[must_use]
    pub fn with_forwarding_target_id(mut self, value: impl Into<Uri<'a>>) -> Self {
        self.forwarding_target_id = Some(value.into());
        self
    }

    /// Sets [`used_priority`](field@Self::used_priority).
    #[must_use]
    pub fn with_used_priority(mut self, value: u64) -> Self {
        self.used_priority = Some(value);
        self
    }

    /// Sets [`primary_mcdata_id`](field@Self::primary_mcdata_id).
    #[must_use]
    pub fn with_primary_mcdata_id(mut self, value: impl Into<Protected<'a, Uri<'a>>>) -> Self {
        self.primary_mcdata_id = Some(value.into());
        self
    }

    /// Sets [`selected_user_profile_index`](field@Self::selected_user_profile_index).
    #[must_use]
    pub fn with_selected_user_profile_index(
        mut self,
        value: impl Into<Protected<'a, UserProfileIndex>>,
    ) -> Self {
        self.selected_user_profile_index = Some(value.into());
        self
    }

    /// Sets [`location_of_functional_alias_uri`](field@Self::location_of_functional_alias_uri).
    #[must_use]
    pub fn with_location_of_functional_alias_uri(mut self, value: impl Into<Uri<'a>>) -> Self {
        self.location_of_functional_alias_uri = Some(value.into());
        self
    }

    /// Sets [`adhoc_alert_participant_list`](field@Self::adhoc_alert_participant_list).
    #[must_use]
    pub fn with_adhoc_alert_participant_list(mut self, value: ParticipantList<'a>) -> Self {
        self.adhoc_alert_participant_list = Some(value);
        self
    }

    /// Sets [`adhoc_alert_participant_not_ack_list`](field@Self::adhoc_alert_participant_not_ack_list).
    #[must_use]
    pub fn with_adhoc_alert_participant_not_ack_list(mut self, value: ParticipantList<'a>) -> Self {
        self.adhoc_alert_participant_not_ack_list = Some(value);
        self
    }
}

into_owned!(Params, |this| Params {
    mcdata_access_token: this.mcdata_access_token.owned(),
    request_type: this.request_type.owned(),
    mcdata_request_uri: this.mcdata_request_uri.owned(),
    mcdata_calling_user_id: this.mcdata_calling_user_id.owned(),
    mcdata_called_party_id: this.mcdata_called_party_id.owned(),
    mcdata_calling_group_id: this.mcdata_calling_group_id.owned(),
    alert_ind: this.alert_ind.owned(),
    originated_by: this.originated_by.owned(),
    mcdata_client_id: this.mcdata_client_id.owned(),
    mcdata_controller_psi: this.mcdata_controller_psi.owned(),
    partner_mcdata_id: this.partner_mcdata_id.owned(),
    partner_mcdata_id_in_any_ext: this.partner_mcdata_id_in_any_ext.owned(),
    migration_auth_result: this.migration_auth_result.owned(),
    migration_auth_result_in_any_ext: this.migration_auth_result_in_any_ext.owned(),
    gw_mcdata_usage: this.gw_mcdata_usage.owned(),
    gw_mcdata_usage_in_any_ext: this.gw_mcdata_usage_in_any_ext.owned(),
    emergency_alert_area_ind: this.emergency_alert_area_ind.owned(),
    group_geo_area_ind: this.group_geo_area_ind.owned(),
    pre_established_session_ind: this.pre_established_session_ind.owned(),
    call_to_functional_alias_ind: this.call_to_functional_alias_ind.owned(),
    mcdata_communication_state: this.mcdata_communication_state.owned(),
    emergency_ind: this.emergency_ind.owned(),
    alert_ind_rcvd: this.alert_ind_rcvd.owned(),
    mc_org: this.mc_org.owned(),
    functional_alias_uri: this.functional_alias_uri.owned(),
    user_requested_priority: this.user_requested_priority.owned(),
    multiple_devices_ind: this.multiple_devices_ind.owned(),
    imminentperil_ind: this.imminentperil_ind.owned(),
    emergency_ind_rcvd: this.emergency_ind_rcvd.owned(),
    binding_ind: this.binding_ind.owned(),
    binding_fa_uri: this.binding_fa_uri.owned(),
    unbinding_fa_uri: this.unbinding_fa_uri.owned(),
    called_functional_alias_uri: this.called_functional_alias_uri.owned(),
    associated_group_id: this.associated_group_id.owned(),
    store_all_private_comms_in_msgstore: this.store_all_private_comms_in_msgstore.owned(),
    store_all_group_comms_in_msgstore: this.store_all_group_comms_in_msgstore.owned(),
    store_specific_private_comms_in_msgstore: this.store_specific_private_comms_in_msgstore.owned(),
    store_specific_group_comms_in_msgstore: this.store_specific_group_comms_in_msgstore.owned(),
    end_to_end_security: this.end_to_end_security.owned(),
    comn_participants_criteria: this.comn_participants_criteria.owned(),
    preconfigured_group_id: this.preconfigured_group_id.owned(),
    adhoc_grp_emg_alert_grp_ind: this.adhoc_grp_emg_alert_grp_ind.owned(),
    adhoc_emergency_ind: this.adhoc_emergency_ind.owned(),
    adhoc_alert_ind: this.adhoc_alert_ind.owned(),
    adhoc_alert_ind_rcvd: this.adhoc_alert_ind_rcvd.owned(),
    mc_service_auth_result: this.mc_service_auth_result.owned(),
    adhoc_additional_information: this.adhoc_additional_information.owned(),
    application_data: this.application_data.owned(),
    forwarding_reason: this.forwarding_reason.owned(),
    response_type: this.response_type.owned(),
    forwarding_target_id: this.forwarding_target_id.owned(),
    used_priority: this.used_priority.owned(),
    primary_mcdata_id: this.primary_mcdata_id.owned(),
    selected_user_profile_index: this.selected_user_profile_index.owned(),
    location_of_functional_alias_uri: this.location_of_functional_alias_uri.owned(),
    adhoc_alert_participant_list: this.adhoc_alert_participant_list.owned(),
    adhoc_alert_participant_not_ack_list: this.adhoc_alert_participant_not_ack_list.owned(),
    unknown: this.unknown.owned(),
});

sampled! { Params, dice:
    mcdata_access_token = dice.one("mcdata-access-token", ALWAYS, 0);
    request_type = dice.one("request-type", ALWAYS, 0);
    mcdata_request_uri = dice.one("mcdata-request-uri", ALWAYS, 0);
    mcdata_calling_user_id = dice.one("mcdata-calling-user-id", ALWAYS, 0);
    mcdata_called_party_id = dice.one("mcdata-called-party-id", ALWAYS, 0);
    mcdata_calling_group_id = dice.one("mcdata-calling-group-id", ALWAYS, 0);
    alert_ind = dice.one("alert-ind", ALWAYS, 0);
    originated_by = dice.one("originated-by", ALWAYS, 0);
    mcdata_client_id = dice.one("mcdata-client-id", ALWAYS, 0);
    mcdata_controller_psi = dice.one("mcdata-controller-psi", ALWAYS, 0);
    partner_mcdata_id = dice.one("partner-mcdata-id", 0b11111000, 0);
    partner_mcdata_id_in_any_ext = false;
    migration_auth_result = dice.one("migration-auth-result", 0b11111000, 0);
    migration_auth_result_in_any_ext = false;
    gw_mcdata_usage = dice.one("gw-mcdata-usage", 0b11110000, 0);
    gw_mcdata_usage_in_any_ext = false;
    emergency_alert_area_ind = dice.one("emergency-alert-area-ind", 0b11111110, 0);
    group_geo_area_ind = dice.one("group-geo-area-ind", 0b11111110, 0);
    pre_established_session_ind = dice.one("pre-established-session-ind", ALWAYS, 0);
    call_to_functional_alias_ind = dice.one("call-to-functional-alias-ind", 0b11111110, 0);
    mcdata_communication_state = dice.one("mcdata-communication-state", ALWAYS, 0);
    emergency_ind = dice.one("emergency-ind", ALWAYS, 0);
    alert_ind_rcvd = dice.one("alert-ind-rcvd", ALWAYS, 0);
    mc_org = dice.one("mc-org", ALWAYS, 0);
    functional_alias_uri = dice.one("functional-alias-URI", 0b11111110, 0);
    user_requested_priority = dice.one("user-requested-priority", 0b11111100, 0);
    multiple_devices_ind = dice.one("multiple-devices-ind", 0b11111110, 0);
    imminentperil_ind = dice.one("imminentperil-ind", ALWAYS, 0);
    emergency_ind_rcvd = dice.one("emergency-ind-rcvd", ALWAYS, 0);
    binding_ind = dice.one("binding-ind", 0b11111110, 0);
    binding_fa_uri = dice.one("binding-fa-uri", 0b11111110, 0);
    unbinding_fa_uri = dice.one("unbinding-fa-uri", 0b11111110, 0);
    called_functional_alias_uri = dice.one("called-functional-alias-URI", 0b11111110, 0);
    associated_group_id = dice.one("associated-group-id", 0b11111100, 0);
    store_all_private_comms_in_msgstore = dice.one("store-all-private-comms-in-msgstore", 0b11111110, 0);
    store_all_group_comms_in_msgstore = dice.one("store-all-group-comms-in-msgstore", 0b11111110, 0);
    store_specific_private_comms_in_msgstore = dice.one("store-specific-private-comms-in-msgstore", 0b11111110, 0);
    store_specific_group_comms_in_msgstore = dice.one("store-specific-group-comms-in-msgstore", 0b11111110, 0);
    end_to_end_security = dice.one("end-to-end-security", 0b11111000, 0);
    comn_participants_criteria = dice.one("comn-participants-criteria", 0b11111000, 0);
    preconfigured_group_id = dice.one("preconfigured-group-id", 0b11111000, 0);
    adhoc_grp_emg_alert_grp_ind = dice.one("adhoc-grp-emg-alert-grp-ind", 0b11111100, 0);
    adhoc_emergency_ind = dice.one("adhoc-emergency-ind", 0b11110000, 0);
    adhoc_alert_ind = dice.one("adhoc-alert-ind", 0b11110000, 0);
    adhoc_alert_ind_rcvd = dice.one("adhoc-alert-ind-rcvd", 0b11110000, 0);
    mc_service_auth_result = dice.one("mc-service-auth-result", 0b11110000, 0);
    adhoc_additional_information = dice.one("adhoc-additional-information", 0b11110000, 0);
    application_data = dice.one("application-data", 0b11110000, 0);
    forwarding_reason = dice.one("forwarding-reason", 0b11110000, 0);
    response_type = dice.one("response-type", 0b11110000, 0);
    forwarding_target_id = dice.one("forwarding-target-id", 0b11110000, 0);
    used_priority = dice.one("used-priority", 0b11110000, 0);
    primary_mcdata_id = dice.one("primary-mcdata-id", 0b11110000, 0);
    selected_user_profile_index = dice.one("selected-user-profile-index", 0b11110000, 0);
    location_of_functional_alias_uri = dice.one("location-of-functional-alias-URI", 0b11110000, 0);
    adhoc_alert_participant_list = dice.one("adhoc-alert-participant-list", 0b11110000, 0);
    adhoc_alert_participant_not_ack_list = dice.one("adhoc-alert-participant-not-ack-list", 0b11110000, 0);
}

#[cfg(feature = "crypto")]
impl Params<'_> {
    pub(super) fn in_place(&mut self, how: &mut crate::codec::in_place::InPlace<'_>) -> Option<()> {
        how.protected(&mut self.mcdata_access_token, &PARAMS[0])?;
        how.clear(&self.request_type, &PARAMS[1])?;
        how.protected(&mut self.mcdata_request_uri, &PARAMS[2])?;
        how.protected(&mut self.mcdata_calling_user_id, &PARAMS[3])?;
        how.protected(&mut self.mcdata_called_party_id, &PARAMS[4])?;
        how.protected(&mut self.mcdata_calling_group_id, &PARAMS[5])?;
        how.protected(&mut self.alert_ind, &PARAMS[6])?;
        how.protected(&mut self.originated_by, &PARAMS[7])?;
        how.protected(&mut self.mcdata_client_id, &PARAMS[8])?;
        how.protected(&mut self.mcdata_controller_psi, &PARAMS[9])?;
        how.protected(&mut self.partner_mcdata_id, &PARAMS[10])?;
        how.protected(&mut self.migration_auth_result, &PARAMS[11])?;
        how.clear(&self.gw_mcdata_usage, &PARAMS[12])?;
        how.clear(&self.emergency_alert_area_ind, &PARAMS[13])?;
        how.clear(&self.group_geo_area_ind, &PARAMS[14])?;
        how.clear(&self.pre_established_session_ind, &PARAMS[15])?;
        how.clear(&self.call_to_functional_alias_ind, &PARAMS[16])?;
        how.clear(&self.mcdata_communication_state, &PARAMS[17])?;
        how.clear(&self.emergency_ind, &PARAMS[18])?;
        how.clear(&self.alert_ind_rcvd, &PARAMS[19])?;
        how.clear(&self.mc_org, &PARAMS[20])?;
        how.protected(&mut self.functional_alias_uri, &PARAMS[21])?;
        how.clear(&self.user_requested_priority, &PARAMS[22])?;
        how.clear(&self.multiple_devices_ind, &PARAMS[23])?;
        how.clear(&self.imminentperil_ind, &PARAMS[24])?;
        how.clear(&self.emergency_ind_rcvd, &PARAMS[25])?;
        how.clear(&self.binding_ind, &PARAMS[26])?;
        how.clear(&self.binding_fa_uri, &PARAMS[27])?;
        how.clear(&self.unbinding_fa_uri, &PARAMS[28])?;
        how.protected(&mut self.called_functional_alias_uri, &PARAMS[29])?;
        how.clear(&self.associated_group_id, &PARAMS[30])?;
        how.clear(&self.store_all_private_comms_in_msgstore, &PARAMS[31])?;
        how.clear(&self.store_all_group_comms_in_msgstore, &PARAMS[32])?;
        how.clear(&self.store_specific_private_comms_in_msgstore, &PARAMS[33])?;
        how.clear(&self.store_specific_group_comms_in_msgstore, &PARAMS[34])?;
        how.clear(&self.end_to_end_security, &PARAMS[35])?;
        how.clear(&self.comn_participants_criteria, &PARAMS[36])?;
        how.clear(&self.preconfigured_group_id, &PARAMS[37])?;
        how.clear(&self.adhoc_grp_emg_alert_grp_ind, &PARAMS[38])?;
        how.clear(&self.adhoc_emergency_ind, &PARAMS[39])?;
        how.clear(&self.adhoc_alert_ind, &PARAMS[40])?;
        how.clear(&self.adhoc_alert_ind_rcvd, &PARAMS[41])?;
        how.clear(&self.mc_service_auth_result, &PARAMS[42])?;
        how.clear(&self.adhoc_additional_information, &PARAMS[43])?;
        how.clear(&self.application_data, &PARAMS[44])?;
        how.clear(&self.forwarding_reason, &PARAMS[45])?;
        how.clear(&self.response_type, &PARAMS[46])?;
        how.clear(&self.forwarding_target_id, &PARAMS[47])?;
        how.clear(&self.used_priority, &PARAMS[48])?;
        how.protected(&mut self.primary_mcdata_id, &PARAMS[49])?;
        how.protected(&mut self.selected_user_profile_index, &PARAMS[50])?;
        how.clear(&self.location_of_functional_alias_uri, &PARAMS[51])?;
        self.adhoc_alert_participant_list.is_none().then_some(())?;
        self.adhoc_alert_participant_not_ack_list.is_none().then_some(())?;
        Some(())
    }
}

static PARAMS: [Field; 54] = [
    Field::new(Ns::OWN, "mcdata-access-token")
        .child(0, ALWAYS)
        .holds(Holder::new("mcdataString", true)),
    Field::new(Ns::OWN, "request-type").child(1, ALWAYS).slip("6.3.1.1"),
    Field::new(Ns::OWN, "mcdata-request-uri")
        .child(2, ALWAYS)
        .holds(Holder::new("mcdataURI", true)),
    Field::new(Ns::OWN, "mcdata-calling-user-id")
        .child(3, ALWAYS)
        .holds(Holder::new("mcdataURI", true)),
    Field::new(Ns::OWN, "mcdata-called-party-id")
        .child(4, ALWAYS)
        .holds(Holder::new("mcdataURI", true)),
    Field::new(Ns::OWN, "mcdata-calling-group-id")
        .child(5, ALWAYS)
        .holds(Holder::new("mcdataURI", true)),
    Field::new(Ns::OWN, "alert-ind").child(6, ALWAYS).holds(Holder::new("mcdataBoolean", true)),
    Field::new(Ns::OWN, "originated-by").child(7, ALWAYS).holds(Holder::new("mcdataURI", true)),
    Field::new(Ns::OWN, "mcdata-client-id")
        .child(8, ALWAYS)
        .holds(Holder::new("mcdataString", true)),
    Field::new(Ns::OWN, "mcdata-controller-psi")
        .child(9, ALWAYS)
        .holds(Holder { needs_wrapper: false, ..Holder::new("mcdataURI", true) }),
    Field::new(Ns::OWN, "partner-mcdata-id")
        .child(10, 0b11111000)
        .extension(0b11110000)
        .holds(Holder::new("mcdataURI", true)),
    Field::new(Ns::OWN, "migration-auth-result")
        .child(11, 0b11111000)
        .extension(0b11110000)
        .holds(Holder::new("mcdataBoolean", true)),
    Field::new(Ns::OWN, "gw-mcdata-usage").child(12, 0b11110000).extension(0b11110000),
    Field::new(Ns::OWN, "emergency-alert-area-ind").extension(0b11111110),
    Field::new(Ns::OWN, "group-geo-area-ind").extension(0b11111110),
    Field::new(Ns::OWN, "pre-established-session-ind").extension(ALWAYS),
    Field::new(Ns::OWN, "call-to-functional-alias-ind").extension(0b11111110).slip("20.2.1"),
    Field::new(Ns::OWN, "mcdata-communication-state").extension(ALWAYS),
    Field::new(Ns::OWN, "emergency-ind").extension(ALWAYS).slip("6.3.1.1"),
    Field::new(Ns::OWN, "alert-ind-rcvd").extension(ALWAYS),
    Field::new(Ns::OWN, "mc-org").extension(ALWAYS),
    Field::new(Ns::OWN, "functional-alias-URI")
        .extension(0b11111110)
        .slip("20.2.1")
        .holds(Holder::new("mcdataURI", true)),
    Field::new(Ns::OWN, "user-requested-priority").extension(0b11111100),
    Field::new(Ns::OWN, "multiple-devices-ind").extension(0b11111110).holds(Holder {
        needs_type: false,
        needs_wrapper: false,
        ..Holder::new("mcdataBoolean", false)
    }),
    Field::new(Ns::OWN, "imminentperil-ind").extension(ALWAYS),
    Field::new(Ns::OWN, "emergency-ind-rcvd").extension(ALWAYS),
    Field::new(Ns::OWN, "binding-ind").extension(0b11111110),
    Field::new(Ns::OWN, "binding-fa-uri").extension(0b11111110),
    Field::new(Ns::OWN, "unbinding-fa-uri").extension(0b11111110),
    Field::new(Ns::OWN, "called-functional-alias-URI")
        .extension(0b11111110)
        .slip("20.2.1")
        .holds(Holder::new("mcdataURI", true)),
    Field::new(Ns::OWN, "associated-group-id").extension(0b11111100),
    Field::new(Ns::OWN, "store-all-private-comms-in-msgstore").extension(0b11111110),
    Field::new(Ns::OWN, "store-all-group-comms-in-msgstore").extension(0b11111110),
    Field::new(Ns::OWN, "store-specific-private-comms-in-msgstore").extension(0b11111110),
    Field::new(Ns::OWN, "store-specific-group-comms-in-msgstore").extension(0b11111110),
    Field::new(Ns::OWN, "end-to-end-security").extension(0b11111000),
    Field::new(Ns::OWN, "comn-participants-criteria").extension(0b11111000),
    Field::new(Ns::OWN, "preconfigured-group-id").extension(0b11111000),
    Field::new(Ns::OWN, "adhoc-grp-emg-alert-grp-ind").extension(0b11111100),
    Field::new(Ns::OWN, "adhoc-emergency-ind").extension(0b11110000),
    Field::new(Ns::OWN, "adhoc-alert-ind").extension(0b11110000),
    Field::new(Ns::OWN, "adhoc-alert-ind-rcvd").extension(0b11110000),
    Field::new(Ns::OWN, "mc-service-auth-result").extension(0b11110000),
    Field::new(Ns::OWN, "adhoc-additional-information").extension(0b11110000),
    Field::new(Ns::OWN, "application-data").extension(0b11110000),
    Field::new(Ns::OWN, "forwarding-reason").extension(0b11110000),
    Field::new(Ns::OWN, "response-type").extension(0b11110000),
    Field::new(Ns::OWN, "forwarding-target-id").extension(0b11110000),
    Field::new(Ns::OWN, "used-priority").extension(0b11110000),
    Field::new(Ns::OWN, "primary-mcdata-id")
        .extension(0b11110000)
        .holds(Holder::new("mcdataURI", true)),
    Field::new(Ns::OWN, "selected-user-profile-index").extension(0b11110000).slip("7A.6.1").holds(
        Holder {
            needs_type: false,
            needs_wrapper: false,
            may_be_bare: true,
            ..Holder::new("user-profile-index", true)
        },
    ),
    Field::new(Ns::OWN, "location-of-functional-alias-URI").extension(0b11110000).holds(Holder {
        needs_type: false,
        needs_wrapper: false,
        ..Holder::new("mcdataURI", false)
    }),
    Field::new(Ns::OWN, "adhoc-alert-participant-list").extension(0b11110000),
    Field::new(Ns::OWN, "adhoc-alert-participant-not-ack-list").extension(0b11110000),
];

impl<'a> Complex<'a> for Params<'a> {
    const SHAPE: &'static Shape = &Shape { fields: &PARAMS, any_ext: Some(14), ..Shape::EMPTY };

    #[inline]
    fn blank() -> Self {
        Self::default()
    }

    fn extras(&self) -> &[Extra<'_>] {
        self.unknown.as_slice()
    }

    fn unknown_mut(&mut self) -> &mut Unknown<'a> {
        &mut self.unknown
    }

    #[inline]
    fn read_child(&mut self, child: Child<'_, 'a>) {
        match child.name() {
            (Ns::OWN, "mcdata-access-token") => {
                child.one(&mut self.mcdata_access_token, &PARAMS[0])
            }
            (Ns::OWN, "request-type") => child.one(&mut self.request_type, &PARAMS[1]),
            (Ns::OWN, "mcdata-request-uri") => child.one(&mut self.mcdata_request_uri, &PARAMS[2]),
            (Ns::OWN, "mcdata-calling-user-id") => {
                child.one(&mut self.mcdata_calling_user_id, &PARAMS[3])
            }
            (Ns::OWN, "mcdata-called-party-id") => {
                child.one(&mut self.mcdata_called_party_id, &PARAMS[4])
            }
            (Ns::OWN, "mcdata-calling-group-id") => {
                child.one(&mut self.mcdata_calling_group_id, &PARAMS[5])
            }
            (Ns::OWN, "alert-ind") => child.one(&mut self.alert_ind, &PARAMS[6]),
            (Ns::OWN, "originated-by") => child.one(&mut self.originated_by, &PARAMS[7]),
            (Ns::OWN, "mcdata-client-id") => child.one(&mut self.mcdata_client_id, &PARAMS[8]),
            (Ns::OWN, "mcdata-controller-psi") => {
                child.one(&mut self.mcdata_controller_psi, &PARAMS[9])
            }
            (Ns::OWN, "partner-mcdata-id") => child
                .noting(&mut self.partner_mcdata_id_in_any_ext)
                .one(&mut self.partner_mcdata_id, &PARAMS[10]),
            (Ns::OWN, "migration-auth-result") => child
                .noting(&mut self.migration_auth_result_in_any_ext)
                .one(&mut self.migration_auth_result, &PARAMS[11]),
            (Ns::OWN, "gw-mcdata-usage") => child
                .noting(&mut self.gw_mcdata_usage_in_any_ext)
                .one(&mut self.gw_mcdata_usage, &PARAMS[12]),
            (Ns::OWN, "emergency-alert-area-ind") => {
                child.one(&mut self.emergency_alert_area_ind, &PARAMS[13])
            }
            (Ns::OWN, "group-geo-area-ind") => child.one(&mut self.group_geo_area_ind, &PARAMS[14]),
            (Ns::OWN, "pre-established-session-ind") => {
                child.one(&mut self.pre_established_session_ind, &PARAMS[15])
            }
            (Ns::OWN, "call-to-functional-alias-ind") => {
                child.one(&mut self.call_to_functional_alias_ind, &PARAMS[16])
            }
            (Ns::OWN, "mcdata-communication-state") => {
                child.one(&mut self.mcdata_communication_state, &PARAMS[17])
            }
            (Ns::OWN, "emergency-ind") => child.one(&mut self.emergency_ind, &PARAMS[18]),
            (Ns::OWN, "alert-ind-rcvd") => child.one(&mut self.alert_ind_rcvd, &PARAMS[19]),
            (Ns::OWN, "mc-org") => child.one(&mut self.mc_org, &PARAMS[20]),
            (Ns::OWN, "functional-alias-URI") => {
                child.one(&mut self.functional_alias_uri, &PARAMS[21])
            }
            (Ns::OWN, "user-requested-priority") => {
                child.one(&mut self.user_requested_priority, &PARAMS[22])
            }
            (Ns::OWN, "multiple-devices-ind") => {
                child.wrapped(&mut self.multiple_devices_ind, &PARAMS[23])
            }
            (Ns::OWN, "imminentperil-ind") => child.one(&mut self.imminentperil_ind, &PARAMS[24]),
            (Ns::OWN, "emergency-ind-rcvd") => child.one(&mut self.emergency_ind_rcvd, &PARAMS[25]),
            (Ns::OWN, "binding-ind") => child.one(&mut self.binding_ind, &PARAMS[26]),
            (Ns::OWN, "binding-fa-uri") => child.one(&mut self.binding_fa_uri, &PARAMS[27]),
            (Ns::OWN, "unbinding-fa-uri") => child.one(&mut self.unbinding_fa_uri, &PARAMS[28]),
            (Ns::OWN, "called-functional-alias-URI") => {
                child.one(&mut self.called_functional_alias_uri, &PARAMS[29])
            }
            (Ns::OWN, "associated-group-id") => {
                child.one(&mut self.associated_group_id, &PARAMS[30])
            }
            (Ns::OWN, "store-all-private-comms-in-msgstore") => {
                child.one(&mut self.store_all_private_comms_in_msgstore, &PARAMS[31])
            }
            (Ns::OWN, "store-all-group-comms-in-msgstore") => {
                child.one(&mut self.store_all_group_comms_in_msgstore, &PARAMS[32])
            }
            (Ns::OWN, "store-specific-private-comms-in-msgstore") => {
                child.one(&mut self.store_specific_private_comms_in_msgstore, &PARAMS[33])
            }
            (Ns::OWN, "store-specific-group-comms-in-msgstore") => {
                child.one(&mut self.store_specific_group_comms_in_msgstore, &PARAMS[34])
            }
            (Ns::OWN, "end-to-end-security") => {
                child.one(&mut self.end_to_end_security, &PARAMS[35])
            }
            (Ns::OWN, "comn-participants-criteria") => {
                child.one(&mut self.comn_participants_criteria, &PARAMS[36])
            }
            (Ns::OWN, "preconfigured-group-id") => {
                child.one(&mut self.preconfigured_group_id, &PARAMS[37])
            }
            (Ns::OWN, "adhoc-grp-emg-alert-grp-ind") => {
                child.one(&mut self.adhoc_grp_emg_alert_grp_ind, &PARAMS[38])
            }
            (Ns::OWN, "adhoc-emergency-ind") => {
                child.one(&mut self.adhoc_emergency_ind, &PARAMS[39])
            }
            (Ns::OWN, "adhoc-alert-ind") => child.one(&mut self.adhoc_alert_ind, &PARAMS[40]),
            (Ns::OWN, "adhoc-alert-ind-rcvd") => {
                child.one(&mut self.adhoc_alert_ind_rcvd, &PARAMS[41])
            }
            (Ns::OWN, "mc-service-auth-result") => {
                child.one(&mut self.mc_service_auth_result, &PARAMS[42])
            }
            (Ns::OWN, "adhoc-additional-information") => {
                child.one(&mut self.adhoc_additional_information, &PARAMS[43])
            }
            (Ns::OWN, "application-data") => child.one(&mut self.application_data, &PARAMS[44]),
            (Ns::OWN, "forwarding-reason") => child.one(&mut self.forwarding_reason, &PARAMS[45]),
            (Ns::OWN, "response-type") => child.one(&mut self.response_type, &PARAMS[46]),
            (Ns::OWN, "forwarding-target-id") => {
                child.one(&mut self.forwarding_target_id, &PARAMS[47])
            }
            (Ns::OWN, "used-priority") => child.one(&mut self.used_priority, &PARAMS[48]),
            (Ns::OWN, "primary-mcdata-id") => child.one(&mut self.primary_mcdata_id, &PARAMS[49]),
            (Ns::OWN, "selected-user-profile-index") => {
                child.one(&mut self.selected_user_profile_index, &PARAMS[50])
            }
            (Ns::OWN, "location-of-functional-alias-URI") => {
                child.wrapped(&mut self.location_of_functional_alias_uri, &PARAMS[51])
            }
            (Ns::OWN, "adhoc-alert-participant-list") => {
                child.one(&mut self.adhoc_alert_participant_list, &PARAMS[52])
            }
            (Ns::OWN, "adhoc-alert-participant-not-ack-list") => {
                child.one(&mut self.adhoc_alert_participant_not_ack_list, &PARAMS[53])
            }
            (Ns::OWN, "call-participants-criterias") => child
                .misnamed(&PARAMS[36], "24.2.2.2.1")
                .one(&mut self.comn_participants_criteria, &PARAMS[36]),
            (Ns::OWN, "session-type") => {
                child.misnamed(&PARAMS[1], "24.2.2.2.1").one(&mut self.request_type, &PARAMS[1])
            }
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.mcdata_access_token, &PARAMS[0]);
        writer.child(&self.request_type, &PARAMS[1]);
        writer.child(&self.mcdata_request_uri, &PARAMS[2]);
        writer.child(&self.mcdata_calling_user_id, &PARAMS[3]);
        writer.child(&self.mcdata_called_party_id, &PARAMS[4]);
        writer.child(&self.mcdata_calling_group_id, &PARAMS[5]);
        writer.child(&self.alert_ind, &PARAMS[6]);
        writer.child(&self.originated_by, &PARAMS[7]);
        writer.child(&self.mcdata_client_id, &PARAMS[8]);
        writer.child(&self.mcdata_controller_psi, &PARAMS[9]);
        if !writer.goes_in_any_ext(self.partner_mcdata_id_in_any_ext, &PARAMS[10]) {
            writer.child(&self.partner_mcdata_id, &PARAMS[10]);
        }
        if !writer.goes_in_any_ext(self.migration_auth_result_in_any_ext, &PARAMS[11]) {
            writer.child(&self.migration_auth_result, &PARAMS[11]);
        }
        if !writer.goes_in_any_ext(self.gw_mcdata_usage_in_any_ext, &PARAMS[12]) {
            writer.child(&self.gw_mcdata_usage, &PARAMS[12]);
        }
        writer.others();
        writer.any_ext(|writer| {
            if writer.goes_in_any_ext(self.partner_mcdata_id_in_any_ext, &PARAMS[10]) {
                writer.child(&self.partner_mcdata_id, &PARAMS[10]);
            }
            if writer.goes_in_any_ext(self.migration_auth_result_in_any_ext, &PARAMS[11]) {
                writer.child(&self.migration_auth_result, &PARAMS[11]);
            }
            if writer.goes_in_any_ext(self.gw_mcdata_usage_in_any_ext, &PARAMS[12]) {
                writer.child(&self.gw_mcdata_usage, &PARAMS[12]);
            }
            writer.child(&self.emergency_alert_area_ind, &PARAMS[13]);
            writer.child(&self.group_geo_area_ind, &PARAMS[14]);
            writer.child(&self.pre_established_session_ind, &PARAMS[15]);
            writer.child(&self.call_to_functional_alias_ind, &PARAMS[16]);
            writer.child(&self.mcdata_communication_state, &PARAMS[17]);
            writer.child(&self.emergency_ind, &PARAMS[18]);
            writer.child(&self.alert_ind_rcvd, &PARAMS[19]);
            writer.child(&self.mc_org, &PARAMS[20]);
            writer.child(&self.functional_alias_uri, &PARAMS[21]);
            writer.child(&self.user_requested_priority, &PARAMS[22]);
            writer.wrapped(&self.multiple_devices_ind, &PARAMS[23]);
            writer.child(&self.imminentperil_ind, &PARAMS[24]);
            writer.child(&self.emergency_ind_rcvd, &PARAMS[25]);
            writer.child(&self.binding_ind, &PARAMS[26]);
            writer.child(&self.binding_fa_uri, &PARAMS[27]);
            writer.child(&self.unbinding_fa_uri, &PARAMS[28]);
            writer.child(&self.called_functional_alias_uri, &PARAMS[29]);
            writer.child(&self.associated_group_id, &PARAMS[30]);
            writer.child(&self.store_all_private_comms_in_msgstore, &PARAMS[31]);
            writer.child(&self.store_all_group_comms_in_msgstore, &PARAMS[32]);
            writer.child(&self.store_specific_private_comms_in_msgstore, &PARAMS[33]);
            writer.child(&self.store_specific_group_comms_in_msgstore, &PARAMS[34]);
            writer.child(&self.end_to_end_security, &PARAMS[35]);
            writer.child(&self.comn_participants_criteria, &PARAMS[36]);
            writer.child(&self.preconfigured_group_id, &PARAMS[37]);
            writer.child(&self.adhoc_grp_emg_alert_grp_ind, &PARAMS[38]);
            writer.child(&self.adhoc_emergency_ind, &PARAMS[39]);
            writer.child(&self.adhoc_alert_ind, &PARAMS[40]);
            writer.child(&self.adhoc_alert_ind_rcvd, &PARAMS[41]);
            writer.child(&self.mc_service_auth_result, &PARAMS[42]);
            writer.child(&self.adhoc_additional_information, &PARAMS[43]);
            writer.child(&self.application_data, &PARAMS[44]);
            writer.child(&self.forwarding_reason, &PARAMS[45]);
            writer.child(&self.response_type, &PARAMS[46]);
            writer.child(&self.forwarding_target_id, &PARAMS[47]);
            writer.child(&self.used_priority, &PARAMS[48]);
            writer.child(&self.primary_mcdata_id, &PARAMS[49]);
            writer.child(&self.selected_user_profile_index, &PARAMS[50]);
            writer.wrapped(&self.location_of_functional_alias_uri, &PARAMS[51]);
            writer.child(&self.adhoc_alert_participant_list, &PARAMS[52]);
            writer.child(&self.adhoc_alert_participant_not_ack_list, &PARAMS[53]);
        });
    }
}

/// An `application/vnd.3gpp.mcdata-info+xml` body (TS 24.282 D.1).
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct McdataInfo<'a> {
    /// `<mcdata-Params>`. Everything that the body says.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "mcdata-Params", default, skip_serializing_if = "Option::is_none")
    )]
    pub params: Option<Params<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> McdataInfo<'a> {
    /// Sets [`params`](field@Self::params).
    #[must_use]
    pub fn with_params(mut self, value: Params<'a>) -> Self {
        self.params = Some(value);
        self
    }
}

into_owned!(McdataInfo, |this| McdataInfo {
    params: this.params.owned(),
    unknown: this.unknown.owned(),
});

sampled! { McdataInfo, dice:
    params = dice.one("mcdata-Params", ALWAYS, 0);
}

static MCDATA_INFO: [Field; 1] = [Field::new(Ns::OWN, "mcdata-Params").child(0, ALWAYS)];

impl<'a> Complex<'a> for McdataInfo<'a> {
    const SHAPE: &'static Shape = &Shape { fields: &MCDATA_INFO, any_ext: Some(2), ..Shape::EMPTY };

    #[inline]
    fn blank() -> Self {
        Self::default()
    }

    fn extras(&self) -> &[Extra<'_>] {
        self.unknown.as_slice()
    }

    fn unknown_mut(&mut self) -> &mut Unknown<'a> {
        &mut self.unknown
    }

    #[inline]
    fn read_child(&mut self, child: Child<'_, 'a>) {
        match child.name() {
            (Ns::OWN, "mcdata-Params") => child.one(&mut self.params, &MCDATA_INFO[0]),
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.params, &MCDATA_INFO[0]);
        writer.others();
        writer.any_ext(|_| {});
    }
}

ranged_integer! {
    /// The index of an MCData user profile (7A.6.1).
    UserProfileIndex(u8): USER_PROFILE_INDEX_KIND, 0, 255
}

closed_enum! {
    /// The state of a communication within a pre-established session (D.1.3).
    CommunicationState: MCDATA_COMMUNICATION_STATE_TYPE_KIND {
        EstablishRequest = "establish-request",
        EstablishSuccess = "establish-success",
        EstablishFail = "establish-fail",
        TerminateRequest = "terminate-request",
        Terminated = "terminated",
    }
}

closed_enum! {
    /// Whether the message store keeps some communications (D.1.3).
    StorageControl: STORAGE_CTRL_TYPE_KIND {
        Enable = "enable",
        Disable = "disable",
    }
}

open_enum! {
    /// The values of `<forwarding-reason>`, from secondary sources.
    ForwardingReason {
        Migrated = "migrated",
    }
}

open_enum! {
    /// The values of `<request-type>`: those of D.1.3 and 20.2.1, then, from `ad-hoc-group-sds` on, those of secondary sources.
    RequestType {
        OneToOneSds = "one-to-one-sds",
        GroupSds = "group-sds",
        OneToOneFd = "one-to-one-fd",
        GroupFd = "group-fd",
        MsfDiscReq = "msf-disc-req",
        MsfDiscRes = "msf-disc-res",
        Notify = "notify",
        OneToOneSdsSession = "one-to-one-sds-session",
        GroupSdsSession = "group-sds-session",
        FunctionalAliasStatusDetermination = "functional-alias-status-determination",
        FaGroupBindingReq = "fa-group-binding-req",
        StoreCommsInMsgstoreCtrlReq = "store-comms-in-msgstore-ctrl-req",
        AdhocGroupSdsSession = "adhoc-group-sds-session",
        AdhocGroupFdSession = "adhoc-group-fd-session",
        OneToOneIpconn = "one-to-one-ipconn",
        AdHocGroupSds = "ad-hoc-group-sds",
        GetUserlistAdhocGroupDataComnRequest = "get-userlist-adhoc-group-data-comn-request",
        AdhocGroupDataComnAddParticipantsRequest = "adhoc-group-data-comn-add-participants-request",
        AdhocGroupDataComnRemoveParticipantsRequest = "adhoc-group-data-comn-remove-participants-request",
        AdhocGroupDataComnReleaseNotificationRequest = "adhoc-group-data-comn-release-notification-request",
        McServiceAuthorisationNotifyRequest = "mc-service-authorisation-notify-request",
        MigrationServiceDeauthorizationNotification = "migration-service-deauthorization-notification",
        MigrationServiceAuthorizationRequest = "migration-service-authorization-request",
        AdHocEmergencyAlertParticipantCriteriaModification = "ad-hoc-emergency-alert-participant-criteria-modification",
        AdHocGroupDetermination = "ad-hoc-group-determination",
        FaUserStatusDetermination = "fa-user-status-determination",
    }
}

open_enum! {
    /// The values of `<response-type>`, from secondary sources.
    ResponseType {
        GetUserlistAdhocGroupDataComnResponse = "get-userlist-adhoc-group-data-comn-response",
        AdHocEmergencyAlertParticipantCriteriaModification = "ad-hoc-emergency-alert-participant-criteria-modification",
        MigrationServiceAuthorizationResponse = "migration-service-authorization-response",
    }
}

protectable!(Cow<'a, str>, Cow<'_, str>, PARAMS[8]);
protectable!(Secret<'a>, Secret<'_>, PARAMS[0]);
protectable!(Uri<'a>, Uri<'_>, PARAMS[2]);
protectable!(UserProfileIndex, UserProfileIndex, PARAMS[50]);
protectable!(bool, bool, PARAMS[6]);

pub(crate) static SCHEMA: Schema = Schema {
    root: "mcdatainfo",
    namespaces: &[Namespace { prefix: "", uri: "urn:3gpp:ns:mcdataInfo:1.0" }],
    clause: "D.1.2",
    semantics: "D.1.3",
    guessed: false,
    elements: &[
        Element::complex(Ns::OWN, "mcdatainfo", &MCDATAINFO_TYPE_MODEL, ALWAYS),
        Element::simple(Ns::OWN, "emergency-alert-area-ind", &Simple::Boolean, 0b11111110),
        Element::simple(Ns::OWN, "group-geo-area-ind", &Simple::Boolean, 0b11111110),
        Element::simple(Ns::OWN, "pre-established-session-ind", &Simple::Boolean, ALWAYS),
        Element::simple(Ns::OWN, "call-to-functional-alias-ind", &Simple::Boolean, 0b11111110),
        Element::simple(
            Ns::OWN,
            "mcdata-communication-state",
            &MCDATA_COMMUNICATION_STATE_TYPE_KIND,
            0b11111110,
        ),
        Element::simple(Ns::OWN, "emergency-ind", &Simple::Boolean, ALWAYS),
        Element::simple(Ns::OWN, "alert-ind-rcvd", &Simple::Boolean, ALWAYS),
        Element::simple(Ns::OWN, "mc-org", &Simple::String, ALWAYS),
        Element::complex(Ns::OWN, "functional-alias-URI", &CONTENT_TYPE_MODEL, 0b11111110),
        Element::simple(
            Ns::OWN,
            "user-requested-priority",
            &Simple::Integer { min: Some(0), max: None },
            0b11111100,
        ),
        Element::complex(Ns::OWN, "multiple-devices-ind", &CONTENT_TYPE_MODEL, 0b11111110),
        Element::simple(Ns::OWN, "imminentperil-ind", &Simple::Boolean, ALWAYS),
        Element::simple(Ns::OWN, "emergency-ind-rcvd", &Simple::Boolean, ALWAYS),
        Element::simple(Ns::OWN, "binding-ind", &Simple::Boolean, 0b11111110),
        Element::simple(Ns::OWN, "binding-fa-uri", &Simple::Uri, 0b11111110),
        Element::simple(Ns::OWN, "unbinding-fa-uri", &Simple::Uri, 0b11111110),
        Element::complex(Ns::OWN, "called-functional-alias-URI", &CONTENT_TYPE_MODEL, 0b11111110),
        Element::simple(Ns::OWN, "associated-group-id", &Simple::String, 0b11111100),
        Element::simple(
            Ns::OWN,
            "store-all-private-comms-in-msgstore",
            &Simple::Boolean,
            0b11111110,
        ),
        Element::simple(Ns::OWN, "store-all-group-comms-in-msgstore", &Simple::Boolean, 0b11111110),
        Element::simple(
            Ns::OWN,
            "store-specific-private-comms-in-msgstore",
            &STORAGE_CTRL_TYPE_KIND,
            0b11111110,
        ),
        Element::simple(
            Ns::OWN,
            "store-specific-group-comms-in-msgstore",
            &STORAGE_CTRL_TYPE_KIND,
            0b11111110,
        ),
        Element::simple(Ns::OWN, "end-to-end-security", &Simple::Boolean, 0b11111000),
        Element::simple(Ns::OWN, "comn-participants-criteria", &Simple::String, 0b11111000),
        Element::simple(Ns::OWN, "preconfigured-group-id", &Simple::Uri, 0b11111000),
        Element::simple(Ns::OWN, "adhoc-grp-emg-alert-grp-ind", &Simple::Boolean, 0b11111100),
        Element::simple(Ns::OWN, "adhoc-emergency-ind", &Simple::Boolean, 0b11110000),
        Element::simple(Ns::OWN, "adhoc-alert-ind", &Simple::Boolean, 0b11110000),
        Element::simple(Ns::OWN, "adhoc-alert-ind-rcvd", &Simple::Boolean, 0b11110000),
        Element::simple(Ns::OWN, "mc-service-auth-result", &Simple::Boolean, 0b11110000),
        Element::simple(Ns::OWN, "adhoc-additional-information", &Simple::String, 0b11110000),
        Element::simple(Ns::OWN, "application-data", &Simple::String, 0b11110000),
        Element::simple(Ns::OWN, "forwarding-reason", &Simple::String, 0b11110000),
        Element::simple(Ns::OWN, "response-type", &Simple::String, 0b11110000),
        Element::simple(Ns::OWN, "forwarding-target-id", &Simple::Uri, 0b11110000),
        Element::simple(
            Ns::OWN,
            "used-priority",
            &Simple::Integer { min: Some(0), max: None },
            0b11110000,
        ),
        Element::complex(Ns::OWN, "primary-mcdata-id", &CONTENT_TYPE_MODEL, 0b11110000),
        Element::complex(
            Ns::OWN,
            "selected-user-profile-index",
            &PROFILE_INDEX_CONTENT_TYPE_MODEL,
            0b11110000,
        ),
        Element::complex(
            Ns::OWN,
            "location-of-functional-alias-URI",
            &CONTENT_TYPE_MODEL,
            0b11110000,
        ),
        Element::complex(
            Ns::OWN,
            "adhoc-alert-participant-list",
            &PARTICIPANT_LIST_MODEL,
            0b11110000,
        ),
        Element::complex(
            Ns::OWN,
            "adhoc-alert-participant-not-ack-list",
            &PARTICIPANT_LIST_MODEL,
            0b11110000,
        ),
        Element::complex(Ns::OWN, "partner-mcdata-id", &CONTENT_TYPE_MODEL, 0b11110000),
        Element::complex(Ns::OWN, "migration-auth-result", &CONTENT_TYPE_MODEL, 0b11110000),
        Element::simple(Ns::OWN, "gw-mcdata-usage", &Simple::Boolean, 0b11110000),
        Element::simple(Ns::OWN, "mcdata-communication-state", &Simple::String, 0b00000001),
    ],
    attributes: &[],
    interchangeable: &["mcdataURI", "mcdataString", "mcdataBoolean"],
    holders: &[
        &PARAMS[0],
        &PARAMS[2],
        &PARAMS[3],
        &PARAMS[4],
        &PARAMS[5],
        &PARAMS[6],
        &PARAMS[7],
        &PARAMS[8],
        &PARAMS[9],
        &PARAMS[10],
        &PARAMS[11],
        &PARAMS[21],
        &PARAMS[23],
        &PARAMS[29],
        &PARAMS[49],
        &PARAMS[50],
        &PARAMS[51],
    ],
    protected_attributes: &[],
    clear_under: "",
};

static PARTICIPANT_MODEL: Model = Model {
    name: "Participant",
    slots: &[
        Slot::new(
            0,
            1,
            &[Element::simple(Ns::OWN, "uri-entry", &Simple::Uri, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::simple(Ns::OWN, "display-name", &Simple::String, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(0, MANY, &[], Wildcard::Other(Ns::OWN)),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "anyExt", &ANY_EXT_TYPE_MODEL, ALWAYS)],
            Wildcard::None,
        ),
    ],
    text: Text::None,
    attributes: &[],
    any_attribute: Wildcard::Any,
    guessed: true,
};

static PARTICIPANT_LIST_MODEL: Model = Model {
    name: "ParticipantList",
    slots: &[
        Slot::new(
            0,
            MANY,
            &[Element::complex(Ns::OWN, "entry", &PARTICIPANT_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(0, MANY, &[], Wildcard::Other(Ns::OWN)),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "anyExt", &ANY_EXT_TYPE_MODEL, ALWAYS)],
            Wildcard::None,
        ),
    ],
    text: Text::None,
    attributes: &[],
    any_attribute: Wildcard::Any,
    guessed: true,
};

static ANY_EXT_TYPE_MODEL: Model = Model {
    name: "anyExtType",
    slots: &[Slot::new(0, MANY, &[], Wildcard::Any)],
    text: Text::None,
    attributes: &[],
    any_attribute: Wildcard::None,
    guessed: false,
};

static CONTENT_TYPE_MODEL: Model = Model {
    name: "contentType",
    slots: &[Slot::new(
        0,
        1,
        &[
            Element::simple(Ns::OWN, "mcdataURI", &Simple::Uri, ALWAYS),
            Element::simple(Ns::OWN, "mcdataString", &Simple::String, ALWAYS),
            Element::simple(Ns::OWN, "mcdataBoolean", &Simple::Boolean, ALWAYS),
            Element::complex(Ns::OWN, "anyExt", &ANY_EXT_TYPE_MODEL, ALWAYS),
        ],
        Wildcard::Other(Ns::OWN),
    )],
    text: Text::None,
    attributes: &[Attribute::new(Ns::NONE, "type", &PROTECTION_TYPE_KIND, false)],
    any_attribute: Wildcard::Any,
    guessed: false,
};

static MCDATA_PARAMS_TYPE_MODEL: Model = Model {
    name: "mcdata-ParamsType",
    slots: &[
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "mcdata-access-token", &CONTENT_TYPE_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::simple(Ns::OWN, "request-type", &Simple::String, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "mcdata-request-uri", &CONTENT_TYPE_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "mcdata-calling-user-id", &CONTENT_TYPE_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "mcdata-called-party-id", &CONTENT_TYPE_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "mcdata-calling-group-id", &CONTENT_TYPE_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "alert-ind", &CONTENT_TYPE_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "originated-by", &CONTENT_TYPE_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "mcdata-client-id", &CONTENT_TYPE_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "mcdata-controller-psi", &CONTENT_TYPE_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "partner-mcdata-id", &CONTENT_TYPE_MODEL, 0b11111000)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "migration-auth-result", &CONTENT_TYPE_MODEL, 0b11111000)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::simple(Ns::OWN, "gw-mcdata-usage", &Simple::Boolean, 0b11110000)],
            Wildcard::None,
        ),
        Slot::new(0, MANY, &[], Wildcard::Other(Ns::OWN)),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "anyExt", &ANY_EXT_TYPE_MODEL, ALWAYS)],
            Wildcard::None,
        ),
    ],
    text: Text::None,
    attributes: &[],
    any_attribute: Wildcard::Any,
    guessed: false,
};

static MCDATAINFO_TYPE_MODEL: Model = Model {
    name: "mcdatainfo-Type",
    slots: &[
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "mcdata-Params", &MCDATA_PARAMS_TYPE_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(0, MANY, &[], Wildcard::Other(Ns::OWN)),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "anyExt", &ANY_EXT_TYPE_MODEL, ALWAYS)],
            Wildcard::None,
        ),
    ],
    text: Text::None,
    attributes: &[],
    any_attribute: Wildcard::Any,
    guessed: false,
};

static PROFILE_INDEX_CONTENT_TYPE_MODEL: Model = Model {
    name: "profileIndexContentType",
    slots: &[Slot::new(
        0,
        1,
        &[
            Element::simple(Ns::OWN, "user-profile-index", &USER_PROFILE_INDEX_KIND, ALWAYS),
            Element::complex(Ns::OWN, "anyExt", &ANY_EXT_TYPE_MODEL, ALWAYS),
        ],
        Wildcard::Other(Ns::OWN),
    )],
    text: Text::Mixed,
    attributes: &[Attribute::new(Ns::NONE, "type", &PROTECTION_TYPE_KIND, false)],
    any_attribute: Wildcard::Any,
    guessed: false,
};

const USER_PROFILE_INDEX_KIND: Simple = Simple::Integer { min: Some(0), max: Some(255) };

const MCDATA_COMMUNICATION_STATE_TYPE_KIND: Simple = Simple::Words(&[
    "establish-request",
    "establish-success",
    "establish-fail",
    "terminate-request",
    "terminated",
]);

const PROTECTION_TYPE_KIND: Simple = Simple::Words(&["Normal", "Encrypted"]);

const STORAGE_CTRL_TYPE_KIND: Simple = Simple::Words(&["enable", "disable"]);
