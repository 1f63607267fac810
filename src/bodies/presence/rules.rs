//! What RFC 3863 asks of a presence document beyond the schema as it is applied here.

use super::Presence;
use crate::codec::Rules;

pub fn apply(presence: &Presence<'_>, rules: &mut Rules<'_>) {
    let ids = presence.tuple.iter().map(|tuple| Some(tuple.id.trim()));
    rules.unique("", ("tuple", "id"), ids, "RFC 3863, 4.1.2");
}
