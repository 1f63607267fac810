//! What clause 6.3.1.1 asks of a regroup body.

use super::{Action, Regroup};
use crate::codec::Rules;
use crate::finding::Rule;

pub fn apply(regroup: &Regroup<'_>, rules: &mut Rules<'_>) {
    let action = regroup.params.as_ref().and_then(|params| params.regroup_action);
    let path = "mcdataregroup-Params/regroup-action";
    if rules.lacks(&action, path) {
        rules.report(
            Rule::RegroupWithoutAction,
            path,
            "there is no <regroup-action>, which is create or remove",
        );
    }
    let Some(params) = regroup.params.as_ref().filter(|_| action == Some(Action::Create)) else {
        return;
    };
    if rules.lacks(&params.groups().first(), "mcdataregroup-Params/groups-for-regroup/group")
        && rules.lacks(&params.users().first(), "mcdataregroup-Params/users-for-regroup/user")
    {
        rules.report(
            Rule::RegroupWithoutMembers,
            path,
            "create needs a <group> in <groups-for-regroup> or a <user> in <users-for-regroup>",
        );
    }
}
