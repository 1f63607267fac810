//! `application/vnd.3gpp.mcdata-regroup+xml`: creating or removing a regroup that uses a
//! preconfigured group (TS 24.282 D.6). The schema is reconstructed.

mod generated;
mod rules;

pub use generated::*;

use crate::codec::Uri;

xml_body!(Regroup, rules::apply);

impl<'a> Params<'a> {
    /// What every regroup body has. One that creates also needs groups or users.
    pub fn new(
        action: Action,
        regroup: impl Into<Uri<'a>>,
        preconfigured_group: impl Into<Uri<'a>>,
    ) -> Self {
        Self::default()
            .with_regroup_action(action)
            .with_mcdata_regroup_uri(RegroupUri::default().with_mcdata_regroup_uri(regroup))
            .with_preconfig_group_id(
                PreconfiguredGroup::default().with_preconfigured_group(preconfigured_group),
            )
    }

    /// The groups to be regrouped.
    pub fn groups(&self) -> &[Uri<'a>] {
        self.groups_for_regroup.as_ref().map_or(&[], |groups| &groups.group)
    }

    /// The users to be regrouped.
    pub fn users(&self) -> &[Uri<'a>] {
        self.users_for_regroup.as_ref().map_or(&[], |users| &users.user)
    }
}

impl<'a> From<Params<'a>> for Regroup<'a> {
    fn from(params: Params<'a>) -> Self {
        Self::default().with_params(params)
    }
}
