//! `application/pidf+xml`: affiliations and functional aliases (RFC 3863, TS 24.282 8.4.1 and
//! 22.3.1). The schemas of the two extensions are reconstructed.

mod generated;
mod rules;

pub use generated::*;

xml_body!(Presence, rules::apply);
encryptable_body!(Presence);

impl<'a> Presence<'a> {
    /// The affiliations of all tuples.
    pub fn affiliations(&self) -> impl Iterator<Item = &Affiliation<'a>> {
        self.tuple.iter().flat_map(|tuple| &tuple.status).flat_map(|status| &status.affiliation)
    }

    /// The functional aliases of all tuples.
    pub fn functional_aliases(&self) -> impl Iterator<Item = &FunctionalAlias<'a>> {
        self.tuple
            .iter()
            .flat_map(|tuple| &tuple.status)
            .flat_map(|status| &status.functional_alias)
    }
}
