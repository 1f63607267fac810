//! The rules of D.1.3 that look at a value's meaning or span elements. Those on the form of one
//! element are applied as it is read.

use super::McdataInfo;
use crate::codec::{Protected, Rules};
use crate::finding::{Rule, clip};

#[inline]
pub fn apply(info: &McdataInfo<'_>, rules: &mut Rules<'_>) {
    let Some(params) = &info.params else { return };
    if params.imminentperil_ind.is_some()
        && rules.lacks(&params.mcdata_request_uri, "mcdata-Params/mcdata-request-uri")
    {
        let message = "<imminentperil-ind> needs an <mcdata-request-uri> that names the group";
        rules.report(Rule::PerilWithoutGroup, "mcdata-Params/imminentperil-ind", message);
    }
    if let Some(Protected::Clear(id)) = &params.mcdata_client_id
        && !is_uuid_urn(id)
    {
        let message = format!("<mcdata-client-id> is {:?}, not urn:uuid: and a UUID", clip(id));
        rules.report(Rule::ClientIdNotUuid, "mcdata-Params/mcdata-client-id", message);
    }
    for (indicator, name) in [
        (params.pre_established_session_ind, "pre-established-session-ind"),
        (params.alert_ind_rcvd, "alert-ind-rcvd"),
        (params.emergency_ind_rcvd, "emergency-ind-rcvd"),
        (params.adhoc_grp_emg_alert_grp_ind, "adhoc-grp-emg-alert-grp-ind"),
    ] {
        if indicator == Some(false) {
            let message = format!("<{name}> is defined only for true; leave it out instead");
            rules.report(Rule::FalseIndicator, &format!("mcdata-Params/{name}"), message);
        }
    }
    if let Some(binds) = params.binding_ind {
        let (uri, name) = if binds {
            (&params.binding_fa_uri, "binding-fa-uri")
        } else {
            (&params.unbinding_fa_uri, "unbinding-fa-uri")
        };
        if rules.lacks(uri, &format!("mcdata-Params/{name}")) {
            rules.report(
                Rule::BindingWithoutUri,
                "mcdata-Params/binding-ind",
                format!("<binding-ind> is {binds}, but there is no <{name}>"),
            );
        }
    }
}

#[inline]
fn is_uuid_urn(text: &str) -> bool {
    text.split_at_checked("urn:uuid:".len()).is_some_and(|(scheme, uuid)| {
        scheme.eq_ignore_ascii_case("urn:uuid:")
            && uuid.len() == 36
            && uuid::Uuid::try_parse(uuid).is_ok()
    })
}
