//! Whom a message concerns, for picking out exchanges.

use super::item::write_uri;
use crate::bodies::resource_lists::ResourceLists;
use crate::check::Verdict;
use crate::input::Record;
use crate::mime::FieldName::{From, PAssertedIdentity, PPreferredIdentity, To};
use crate::sip::Target;

/// Whether the user or the group with this `uri` sends the message, or is named in it. The scheme may be
/// left out.
pub fn concerns(record: &Record, verdict: &Verdict<'_>, uri: &str) -> bool {
    let normal = |uri: &str| {
        let mut written: Vec<u8> = Vec::new();
        write_uri(Target::new(uri).uri(), &mut written);
        written
    };
    let wanted = normal(uri);
    let is_wanted = |uri: &str| {
        normal(uri)
            .strip_suffix(&wanted[..])
            .is_some_and(|rest| rest.is_empty() || rest.ends_with(b":"))
    };
    let in_fields = record.message().is_some_and(|message| {
        let mut fields = [From, To, PAssertedIdentity, PPreferredIdentity]
            .into_iter()
            .flat_map(|name| message.headers().fields(name));
        fields.any(|field| is_wanted(&field.uri()))
    });
    let mut named = verdict.contents().infos().flat_map(|(_, params)| {
        [
            &params.mcdata_request_uri,
            &params.mcdata_calling_user_id,
            &params.mcdata_called_party_id,
            &params.mcdata_calling_group_id,
            &params.originated_by,
            &params.functional_alias_uri,
        ]
    });
    let mut listed =
        verdict.contents().get::<ResourceLists<'_>>().into_iter().flat_map(ResourceLists::entries);
    in_fields
        || named.any(|value| {
            value
                .as_ref()
                .and_then(|value| value.clear())
                .is_some_and(|uri| is_wanted(uri.as_str()))
        })
        || listed.any(|entry| is_wanted(entry.uri.as_str()))
}
