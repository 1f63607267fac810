//! The bodies that authorise a user's migration to a partner system (TS 24.282 7A.3.5 and 7A.6.1).

use super::{bodies, clear};
use crate::bodies::info::{McdataInfo, Params, UserProfileIndex};
use crate::finding::Error;
use crate::mime::Entity;

/// Asks whether the user with these two IDs may migrate with a profile.
pub fn request(
    primary_id: &str,
    partner_id: &str,
    profile: UserProfileIndex,
) -> Result<Entity<'static>, Error> {
    let params =
        Params::default().with_mcdata_request_uri(primary_id).with_partner_mcdata_id(partner_id);
    bodies(None, params.with_selected_user_profile_index(profile), None)
}

/// Answers a decrypted `request`.
pub fn response(request: &McdataInfo<'_>, authorised: bool) -> Result<Entity<'static>, Error> {
    let params = Params::default()
        .with_mcdata_request_uri(clear(
            &request.params().mcdata_request_uri,
            "<mcdata-request-uri>",
        )?)
        .with_partner_mcdata_id(clear(&request.params().partner_mcdata_id, "<partner-mcdata-id>")?)
        .with_migration_auth_result(authorised);
    bodies(None, params, None)
}
