//! Whom a message concerns, for picking out exchanges.

use super::uri::normalised;
use crate::bodies::resource_lists::ResourceLists;
use crate::check::Verdict;
use crate::input::Record;
use crate::mime::FieldName::{From, PAssertedIdentity, PPreferredIdentity, To};
use crate::sip::Target;

/// Returns whether the user or the group with this `uri` sends the message, or is named in it. The scheme may
/// be left out.
pub fn concerns(record: &Record, verdict: &Verdict<'_>, uri: &str) -> bool {
    let wanted = normalised(Target::new(uri).uri());
    for party in parties(record, verdict) {
        let party = normalised(Target::new(&party).uri());
        if party
            .strip_suffix(&wanted[..])
            .is_some_and(|scheme| scheme.is_empty() || scheme.ends_with(b":"))
        {
            return true;
        }
    }
    false
}

/// Returns the URIs of the users and groups in a message's header fields and bodies.
fn parties(record: &Record, verdict: &Verdict<'_>) -> Vec<String> {
    let mut uris: Vec<String> = Vec::new();
    if let Some(message) = record.message() {
        for name in [From, To, PAssertedIdentity, PPreferredIdentity] {
            uris.extend(message.headers().fields(name).map(|field| field.uri()));
        }
    }
    for (_, params) in verdict.contents().infos() {
        let elements = [
            &params.mcdata_request_uri,
            &params.mcdata_calling_user_id,
            &params.mcdata_called_party_id,
            &params.mcdata_calling_group_id,
            &params.originated_by,
            &params.functional_alias_uri,
        ];
        for element in elements.into_iter().flatten() {
            uris.extend(element.clear().map(|uri| uri.as_str().to_owned()));
        }
    }
    if let Some(lists) = verdict.contents().get::<ResourceLists<'_>>() {
        uris.extend(lists.entries().map(|entry| entry.uri.as_str().to_owned()));
    }
    uris
}
