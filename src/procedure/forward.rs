//! What the originating participating function passes on.

use super::hop::{self, AliasStatus};
use super::{Kind, needed};
use crate::bodies::info::McdataInfo;
use crate::codec::Uri;
use crate::finding::Error;
use crate::mime::Entity;
use crate::options::Options;

/// The body of an emergency notification (clause 16) or an IP connectivity request (20.3.1) as it
/// goes on to the controlling function. The calling user is set, any calling group is dropped, and the functional alias is
/// dropped unless it `is_active`. The location and every other part stay as they are, but for the
/// signatures, which would no longer hold.
///
/// A cipher in `received` goes on as it is, under the previous hop's key, which the next hop lacks. So decrypt
/// first, and encrypt the result; `Entity::rekey` does both for a body that needs no change.
#[deprecated(note = "it does not judge the request; use `build::Server::forward`")]
pub fn forward(
    received: &Entity<'_>,
    calling_user: &str,
    mut is_active: impl FnMut(&Uri<'_>) -> bool,
    options: &Options,
) -> Result<Entity<'static>, Error> {
    let replaced = received.with_info_replaced(options, &mut |octets| {
        let mut info = McdataInfo::parse_with(octets, options)?;
        let params = info.params.take().unwrap_or_default();
        let alias_status = match &params.functional_alias_uri {
            Some(alias) if is_active(needed(alias.clear(), "<functional-alias-URI>")?) => {
                AliasStatus::Active
            }
            _ => AliasStatus::Inactive,
        };
        // The lists are the same for both kinds of request.
        let kind = Kind::EmergencyNotification;
        info.params = Some(hop::to_controlling_function(kind, params, calling_user, alias_status));
        let mut out: Vec<u8> = Vec::new();
        info.write_with(&mut out, options).map(|()| out)
    })?;
    needed(replaced.as_ref(), "the mcdata-info body").cloned()
}
