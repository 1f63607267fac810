//! What the originating participating function passes on.

use super::needed;
use crate::bodies::info::McdataInfo;
use crate::codec::Uri;
use crate::finding::Error;
use crate::mime::Entity;
use crate::options::Options;

/// The body of an emergency notification (clause 16) or an IP connectivity request (20.3.1) as it
/// goes on to the controlling function. The calling user is set, and the functional alias is
/// dropped unless it `is_active`. The location and every other part stay as they are, but for the
/// signatures, which would no longer hold.
///
/// A cipher in `received` goes on as it is, under the previous hop's key, which the next hop lacks. So decrypt
/// first, and encrypt the result; `Entity::rekey` does both for a body that needs no change.
pub fn forward(
    received: &Entity<'_>,
    calling_user: &str,
    mut is_active: impl FnMut(&Uri<'_>) -> bool,
    options: &Options,
) -> Result<Entity<'static>, Error> {
    let replaced = received.with_info_replaced(options, &mut |octets| {
        let mut info = McdataInfo::parse_with(octets, options)?;
        let params = info.params_mut();
        params.mcdata_calling_user_id = Some(calling_user.into());
        if let Some(alias) = &params.functional_alias_uri
            && !is_active(needed(alias.clear(), "<functional-alias-URI>")?)
        {
            params.functional_alias_uri = None;
        }
        let mut out: Vec<u8> = Vec::new();
        info.write_with(&mut out, options).map(|()| out)
    })?;
    needed(replaced.as_ref(), "the mcdata-info body").cloned()
}
