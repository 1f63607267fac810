//! What each server function copies, sets and drops when it passes a request on.
//!
//! Every element of mcdata-info is listed for both hops, so a new one does not compile until it has
//! its place here. The caller and the alias rest on TS 24.282 16.2.2.1 and 20.3.1. The rest is from
//! secondary sources, or inferred from what a client must not be able to say.

use super::Kind;
use crate::bodies::info::Params;
use crate::bodies::signalling::{MessageType, Signalling};
use crate::codec::{Extra, Unknown};
use crate::finding::{Error, Rule};

/// Whether the functional alias that a request names is active for its caller.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum AliasStatus {
    Active,
    Inactive,
}

/// Where the calling group of a request to a recipient comes from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum CallingGroup {
    /// The request has none.
    None,
    /// It is the target that was received.
    Target,
    /// It is the calling group that was received.
    Copied,
}

impl CallingGroup {
    /// Returns the controlling function's choice for a request of this `kind`.
    pub fn at_controlling_function(kind: Kind, params: &Params<'_>, has_list: bool) -> Self {
        if kind.is_disposition() {
            return Self::Copied;
        }
        let is_for_group = match (kind, &params.request_type) {
            (Kind::AdhocSetup | Kind::AdhocRejoin, _) => true,
            (Kind::StandaloneSds | Kind::FdHttp | Kind::MediaSession, Some(request_type)) => {
                !request_type.is_one_to_one()
            }
            (Kind::StandaloneSds | Kind::FdHttp, None) => !has_list,
            _ => false,
        };
        if is_for_group { Self::Target } else { Self::None }
    }
}

/// Returns the mcdata-info that the participating function sends for what it `received` from the
/// client of `calling_user`.
pub fn to_controlling_function<'a>(
    kind: Kind,
    received: Params<'a>,
    calling_user: &'a str,
    alias_status: AliasStatus,
) -> Params<'a> {
    // In a disposition, the client itself names the group of the message that it answers.
    let calling_group = received.mcdata_calling_group_id.filter(|_| kind.is_disposition());
    let alias = received.functional_alias_uri.filter(|_| alias_status == AliasStatus::Active);
    Params {
        // Set.
        mcdata_calling_user_id: Some(calling_user.into()),
        mcdata_calling_group_id: calling_group,
        functional_alias_uri: alias,
        unknown: without_lookalikes(received.unknown, &SET_BY_SERVERS),
        // Dropped, because only a server says these.
        mc_org: None,
        used_priority: None,
        alert_ind_rcvd: None,
        emergency_ind_rcvd: None,
        adhoc_alert_ind_rcvd: None,
        emergency_alert_area_ind: None,
        group_geo_area_ind: None,
        mcdata_communication_state: None,
        migration_auth_result: None,
        mc_service_auth_result: None,
        adhoc_alert_participant_list: None,
        adhoc_alert_participant_not_ack_list: None,
        // Copied.
        mcdata_access_token: received.mcdata_access_token,
        request_type: received.request_type,
        mcdata_request_uri: received.mcdata_request_uri,
        mcdata_called_party_id: received.mcdata_called_party_id,
        alert_ind: received.alert_ind,
        originated_by: received.originated_by,
        mcdata_client_id: received.mcdata_client_id,
        mcdata_controller_psi: received.mcdata_controller_psi,
        partner_mcdata_id: received.partner_mcdata_id,
        partner_mcdata_id_in_any_ext: received.partner_mcdata_id_in_any_ext,
        migration_auth_result_in_any_ext: received.migration_auth_result_in_any_ext,
        gw_mcdata_usage: received.gw_mcdata_usage,
        gw_mcdata_usage_in_any_ext: received.gw_mcdata_usage_in_any_ext,
        pre_established_session_ind: received.pre_established_session_ind,
        call_to_functional_alias_ind: received.call_to_functional_alias_ind,
        emergency_ind: received.emergency_ind,
        user_requested_priority: received.user_requested_priority,
        multiple_devices_ind: received.multiple_devices_ind,
        imminentperil_ind: received.imminentperil_ind,
        binding_ind: received.binding_ind,
        binding_fa_uri: received.binding_fa_uri,
        unbinding_fa_uri: received.unbinding_fa_uri,
        called_functional_alias_uri: received.called_functional_alias_uri,
        associated_group_id: received.associated_group_id,
        store_all_private_comms_in_msgstore: received.store_all_private_comms_in_msgstore,
        store_all_group_comms_in_msgstore: received.store_all_group_comms_in_msgstore,
        store_specific_private_comms_in_msgstore: received.store_specific_private_comms_in_msgstore,
        store_specific_group_comms_in_msgstore: received.store_specific_group_comms_in_msgstore,
        end_to_end_security: received.end_to_end_security,
        comn_participants_criteria: received.comn_participants_criteria,
        preconfigured_group_id: received.preconfigured_group_id,
        adhoc_grp_emg_alert_grp_ind: received.adhoc_grp_emg_alert_grp_ind,
        adhoc_emergency_ind: received.adhoc_emergency_ind,
        adhoc_alert_ind: received.adhoc_alert_ind,
        adhoc_additional_information: received.adhoc_additional_information,
        application_data: received.application_data,
        forwarding_reason: received.forwarding_reason,
        response_type: received.response_type,
        forwarding_target_id: received.forwarding_target_id,
        primary_mcdata_id: received.primary_mcdata_id,
        selected_user_profile_index: received.selected_user_profile_index,
        location_of_functional_alias_uri: received.location_of_functional_alias_uri,
    }
}

/// Returns the mcdata-info that goes to one `recipient` for what was `received` from a server.
pub fn to_recipient<'a>(
    received: Params<'a>,
    recipient: &'a str,
    group: CallingGroup,
) -> Params<'a> {
    let calling_group = match group {
        CallingGroup::None => None,
        CallingGroup::Target => received.mcdata_request_uri,
        CallingGroup::Copied => received.mcdata_calling_group_id,
    };
    let unknown = without_lookalikes(received.unknown, &SET_BY_SERVERS);
    Params {
        // Set.
        mcdata_request_uri: Some(recipient.into()),
        mcdata_calling_group_id: calling_group,
        used_priority: received.user_requested_priority.or(received.used_priority),
        unknown: without_lookalikes(unknown, &KEPT_FROM_RECIPIENTS),
        // Dropped.
        mcdata_access_token: None,
        mcdata_client_id: None,
        user_requested_priority: None,
        // Copied.
        request_type: received.request_type,
        mcdata_calling_user_id: received.mcdata_calling_user_id,
        mcdata_called_party_id: received.mcdata_called_party_id,
        alert_ind: received.alert_ind,
        originated_by: received.originated_by,
        mcdata_controller_psi: received.mcdata_controller_psi,
        partner_mcdata_id: received.partner_mcdata_id,
        partner_mcdata_id_in_any_ext: received.partner_mcdata_id_in_any_ext,
        migration_auth_result: received.migration_auth_result,
        migration_auth_result_in_any_ext: received.migration_auth_result_in_any_ext,
        gw_mcdata_usage: received.gw_mcdata_usage,
        gw_mcdata_usage_in_any_ext: received.gw_mcdata_usage_in_any_ext,
        emergency_alert_area_ind: received.emergency_alert_area_ind,
        group_geo_area_ind: received.group_geo_area_ind,
        pre_established_session_ind: received.pre_established_session_ind,
        call_to_functional_alias_ind: received.call_to_functional_alias_ind,
        mcdata_communication_state: received.mcdata_communication_state,
        emergency_ind: received.emergency_ind,
        alert_ind_rcvd: received.alert_ind_rcvd,
        mc_org: received.mc_org,
        functional_alias_uri: received.functional_alias_uri,
        multiple_devices_ind: received.multiple_devices_ind,
        imminentperil_ind: received.imminentperil_ind,
        emergency_ind_rcvd: received.emergency_ind_rcvd,
        binding_ind: received.binding_ind,
        binding_fa_uri: received.binding_fa_uri,
        unbinding_fa_uri: received.unbinding_fa_uri,
        called_functional_alias_uri: received.called_functional_alias_uri,
        associated_group_id: received.associated_group_id,
        store_all_private_comms_in_msgstore: received.store_all_private_comms_in_msgstore,
        store_all_group_comms_in_msgstore: received.store_all_group_comms_in_msgstore,
        store_specific_private_comms_in_msgstore: received.store_specific_private_comms_in_msgstore,
        store_specific_group_comms_in_msgstore: received.store_specific_group_comms_in_msgstore,
        end_to_end_security: received.end_to_end_security,
        comn_participants_criteria: received.comn_participants_criteria,
        preconfigured_group_id: received.preconfigured_group_id,
        adhoc_grp_emg_alert_grp_ind: received.adhoc_grp_emg_alert_grp_ind,
        adhoc_emergency_ind: received.adhoc_emergency_ind,
        adhoc_alert_ind: received.adhoc_alert_ind,
        adhoc_alert_ind_rcvd: received.adhoc_alert_ind_rcvd,
        mc_service_auth_result: received.mc_service_auth_result,
        adhoc_additional_information: received.adhoc_additional_information,
        application_data: received.application_data,
        forwarding_reason: received.forwarding_reason,
        response_type: received.response_type,
        forwarding_target_id: received.forwarding_target_id,
        primary_mcdata_id: received.primary_mcdata_id,
        selected_user_profile_index: received.selected_user_profile_index,
        location_of_functional_alias_uri: received.location_of_functional_alias_uri,
        adhoc_alert_participant_list: received.adhoc_alert_participant_list,
        adhoc_alert_participant_not_ack_list: received.adhoc_alert_participant_not_ack_list,
    }
}

/// Parts of the names of the elements that servers vouch for.
const SET_BY_SERVERS: [&str; 3] = ["calling-user", "calling-group", "functional-alias-uri"];
/// Parts of the names of the elements that a recipient must not get as the client wrote them.
const KEPT_FROM_RECIPIENTS: [&str; 3] = ["token", "client-id", "request-uri"];

/// A vendor's extensions go on. Those that have one of these `names`, or are within such an element,
/// do not: a lenient receiver could take one for the real element.
fn without_lookalikes<'a>(mut unknown: Unknown<'a>, names: &[&str]) -> Unknown<'a> {
    let has_name = |text: &str| {
        let text = text.to_ascii_lowercase();
        names.iter().any(|name| text.contains(name))
    };
    unknown.retain(|extra| {
        let content: &str = match extra {
            Extra::Attribute { name, .. } => name,
            Extra::Text { text, .. } => text,
            Extra::Element { xml, .. } => xml,
        };
        !has_name(extra.within()) && !has_name(content)
    });
    unknown
}

/// The IEI of the sender's ID in a binary message.
const SENDER_IEI: u8 = 0x51;

/// Returns a client's `signalling` with `calling_user` in place of any sender that it names.
///
/// Fails on a message that only servers send, and on one that may name a sender where it cannot be
/// replaced.
pub fn with_true_sender<'a>(
    mut signalling: Signalling<'a>,
    calling_user: &'a str,
) -> Result<Signalling<'a>, Error> {
    let message_type = signalling.message_type();
    if matches!(
        message_type,
        MessageType::FdNetworkNotification | MessageType::DeferredDataResponse
    ) {
        let message = format!("only a server sends {message_type}, so a client's is not passed on");
        return Err(Error::new(Rule::UnusableRequest, message));
    }
    let sender = match &mut signalling {
        Signalling::Sds(message) => message.sender.as_mut(),
        Signalling::Fd(message) => message.sender.as_mut(),
        Signalling::SdsNotification(message) => message.sender.as_mut(),
        Signalling::FdNotification(message) => message.sender.as_mut(),
        Signalling::SdsOffNetwork(message) => Some(&mut message.sender),
        Signalling::SdsOffNetworkNotification(message) => message.sender.as_mut(),
        Signalling::Opaque(_) => return Ok(signalling),
        _ => None,
    };
    if let Some(sender) = sender {
        *sender = calling_user.into();
    }
    if may_name_another_sender(signalling.undecoded(), calling_user) {
        let message = "after an unknown element, the signalling seems to name another sender";
        return Err(Error::new(Rule::UnusableRequest, message));
    }
    Ok(signalling)
}

/// Returns whether `octets` have what could be the element for a sender other than `calling_user`.
/// A receiver that knows how to skip the unknown element before it would read that.
fn may_name_another_sender(octets: &[u8], calling_user: &str) -> bool {
    memchr::memchr_iter(SENDER_IEI, octets).any(|at| {
        let Some((length, rest)) = octets[at + 1..].split_first_chunk::<2>() else { return false };
        let value = rest.get(..usize::from(u16::from_be_bytes(*length)));
        value.is_some_and(|value| !value.is_empty() && value != calling_user.as_bytes())
    })
}
