// @generated from schemas/regroup by `cargo run -p mcdata-codegen`. Do not edit.

use crate::codec::prelude::*;

/// The groups to be regrouped.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct Groups<'a> {
    /// `<group>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "group", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub group: Vec<Uri<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> Groups<'a> {
    /// Adds to [`group`](field@Self::group).
    #[must_use]
    pub fn with_group(mut self, value: impl Into<Uri<'a>>) -> Self {
        self.group.push(value.into());
        self
    }
}

into_owned!(Groups, |this| Groups { group: this.group.owned(), unknown: this.unknown.owned() });

sampled! { Groups, dice:
    group = dice.many("group", ALWAYS, 0, 16);
}

static GROUPS: [Field; 1] = [Field::new(Ns::OWN, "group").child(0, ALWAYS)];

impl<'a> Complex<'a> for Groups<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &GROUPS, any_ext: Some(2), guessed: true, ..Shape::EMPTY };

    #[inline]
    fn blank() -> Self {
        Self::default()
    }

    fn extras(&self) -> &[Extra<'_>] {
        self.unknown.as_slice()
    }

    fn unknown_mut(&mut self) -> &mut Unknown<'a> {
        &mut self.unknown
    }

    #[inline]
    fn read_child(&mut self, child: Child<'_, 'a>) {
        match child.name() {
            (Ns::OWN, "group") => child.many(&mut self.group, &GROUPS[0]),
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.group, &GROUPS[0]);
        writer.others();
        writer.any_ext(|_| {});
    }
}

/// What to regroup, and how.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct Params<'a> {
    /// `<preconfig-group-id>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "preconfig-group-id", default, skip_serializing_if = "Option::is_none")
    )]
    pub preconfig_group_id: Option<PreconfiguredGroup<'a>>,
    /// `<mcdata-regroup-uri>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "mcdata-regroup-uri", default, skip_serializing_if = "Option::is_none")
    )]
    pub mcdata_regroup_uri: Option<RegroupUri<'a>>,
    /// `<groups-for-regroup>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "groups-for-regroup", default, skip_serializing_if = "Option::is_none")
    )]
    pub groups_for_regroup: Option<Groups<'a>>,
    /// `<users-for-regroup>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "users-for-regroup", default, skip_serializing_if = "Option::is_none")
    )]
    pub users_for_regroup: Option<Users<'a>>,
    /// `<regroup-action>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "regroup-action", default, skip_serializing_if = "Option::is_none")
    )]
    pub regroup_action: Option<Action>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> Params<'a> {
    /// Sets [`preconfig_group_id`](field@Self::preconfig_group_id).
    #[must_use]
    pub fn with_preconfig_group_id(mut self, value: PreconfiguredGroup<'a>) -> Self {
        self.preconfig_group_id = Some(value);
        self
    }

    /// Sets [`mcdata_regroup_uri`](field@Self::mcdata_regroup_uri).
    #[must_use]
    pub fn with_mcdata_regroup_uri(mut self, value: RegroupUri<'a>) -> Self {
        self.mcdata_regroup_uri = Some(value);
        self
    }

    /// Sets [`groups_for_regroup`](field@Self::groups_for_regroup).
    #[must_use]
    pub fn with_groups_for_regroup(mut self, value: Groups<'a>) -> Self {
        self.groups_for_regroup = Some(value);
        self
    }

    /// Sets [`users_for_regroup`](field@Self::users_for_regroup).
    #[must_use]
    pub fn with_users_for_regroup(mut self, value: Users<'a>) -> Self {
        self.users_for_regroup = Some(value);
        self
    }

    /// Sets [`regroup_action`](field@Self::regroup_action).
    #[must_use]
    pub fn with_regroup_action(mut self, value: Action) -> Self {
        self.regroup_action = Some(value);
        self
    }
}

into_owned!(Params, |this| Params {
    preconfig_group_id: this.preconfig_group_id.owned(),
    mcdata_regroup_uri: this.mcdata_regroup_uri.owned(),
    groups_for_regroup: this.groups_for_regroup.owned(),
    users_for_regroup: this.users_for_regroup.owned(),
    regroup_action: this.regroup_action.owned(),
    unknown: this.unknown.owned(),
});

sampled! { Params, dice:
    preconfig_group_id = dice.one("preconfig-group-id", ALWAYS, 1);
    mcdata_regroup_uri = dice.one("mcdata-regroup-uri", ALWAYS, 1);
    groups_for_regroup = dice.one("groups-for-regroup", ALWAYS, 0);
    users_for_regroup = dice.one("users-for-regroup", ALWAYS, 0);
    regroup_action = dice.one("regroup-action", ALWAYS, 1);
}

static PARAMS: [Field; 5] = [
    Field::new(Ns::OWN, "preconfig-group-id").child(0, ALWAYS),
    Field::new(Ns::OWN, "mcdata-regroup-uri").child(1, ALWAYS),
    Field::new(Ns::OWN, "groups-for-regroup").child(2, ALWAYS),
    Field::new(Ns::OWN, "users-for-regroup").child(3, ALWAYS),
    Field::new(Ns::OWN, "regroup-action").child(4, ALWAYS),
];

impl<'a> Complex<'a> for Params<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &PARAMS, any_ext: Some(6), guessed: true, ..Shape::EMPTY };

    #[inline]
    fn blank() -> Self {
        Self::default()
    }

    fn extras(&self) -> &[Extra<'_>] {
        self.unknown.as_slice()
    }

    fn unknown_mut(&mut self) -> &mut Unknown<'a> {
        &mut self.unknown
    }

    #[inline]
    fn read_child(&mut self, child: Child<'_, 'a>) {
        match child.name() {
            (Ns::OWN, "preconfig-group-id") => child.one(&mut self.preconfig_group_id, &PARAMS[0]),
            (Ns::OWN, "mcdata-regroup-uri") => child.one(&mut self.mcdata_regroup_uri, &PARAMS[1]),
            (Ns::OWN, "groups-for-regroup") => child.one(&mut self.groups_for_regroup, &PARAMS[2]),
            (Ns::OWN, "users-for-regroup") => child.one(&mut self.users_for_regroup, &PARAMS[3]),
            (Ns::OWN, "regroup-action") => child.one(&mut self.regroup_action, &PARAMS[4]),
            _ => child.other(self),
        }
    }

    fn is_complete(&self) -> bool {
        self.preconfig_group_id.is_some()
            && self.mcdata_regroup_uri.is_some()
            && self.regroup_action.is_some()
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.preconfig_group_id, &PARAMS[0]);
        writer.child(&self.mcdata_regroup_uri, &PARAMS[1]);
        writer.child(&self.groups_for_regroup, &PARAMS[2]);
        writer.child(&self.users_for_regroup, &PARAMS[3]);
        writer.child(&self.regroup_action, &PARAMS[4]);
        writer.others();
        writer.any_ext(|_| {});
    }
}

/// The group whose configuration the regroup takes.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct PreconfiguredGroup<'a> {
    /// `<preconfigured-group>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "preconfigured-group", default, skip_serializing_if = "Option::is_none")
    )]
    pub preconfigured_group: Option<Uri<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> PreconfiguredGroup<'a> {
    /// Sets [`preconfigured_group`](field@Self::preconfigured_group).
    #[must_use]
    pub fn with_preconfigured_group(mut self, value: impl Into<Uri<'a>>) -> Self {
        self.preconfigured_group = Some(value.into());
        self
    }
}

into_owned!(PreconfiguredGroup, |this| PreconfiguredGroup {
    preconfigured_group: this.preconfigured_group.owned(),
    unknown: this.unknown.owned(),
});

sampled! { PreconfiguredGroup, dice:
    preconfigured_group = dice.one("preconfigured-group", ALWAYS, 0);
}

static PRECONFIGURED_GROUP: [Field; 1] =
    [Field::new(Ns::OWN, "preconfigured-group").child(0, ALWAYS)];

impl<'a> Complex<'a> for PreconfiguredGroup<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &PRECONFIGURED_GROUP, any_ext: Some(2), guessed: true, ..Shape::EMPTY };

    #[inline]
    fn blank() -> Self {
        Self::default()
    }

    fn extras(&self) -> &[Extra<'_>] {
        self.unknown.as_slice()
    }

    fn unknown_mut(&mut self) -> &mut Unknown<'a> {
        &mut self.unknown
    }

    #[inline]
    fn read_child(&mut self, child: Child<'_, 'a>) {
        match child.name() {
            (Ns::OWN, "preconfigured-group") => {
                child.one(&mut self.preconfigured_group, &PRECONFIGURED_GROUP[0])
            }
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.preconfigured_group, &PRECONFIGURED_GROUP[0]);
        writer.others();
        writer.any_ext(|_| {});
    }
}

/// An `application/vnd.3gpp.mcdata-regroup+xml` body (TS 24.282 D.6).
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct Regroup<'a> {
    /// `<mcdataregroup-Params>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "mcdataregroup-Params", default, skip_serializing_if = "Option::is_none")
    )]
    pub params: Option<Params<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> Regroup<'a> {
    /// Sets [`params`](field@Self::params).
    #[must_use]
    pub fn with_params(mut self, value: Params<'a>) -> Self {
        self.params = Some(value);
        self
    }
}

into_owned!(Regroup, |this| Regroup { params: this.params.owned(), unknown: this.unknown.owned() });

sampled! { Regroup, dice:
    params = dice.one("mcdataregroup-Params", ALWAYS, 0);
}

static REGROUP: [Field; 1] = [Field::new(Ns::OWN, "mcdataregroup-Params").child(0, ALWAYS)];

impl<'a> Complex<'a> for Regroup<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &REGROUP, any_ext: Some(2), guessed: true, ..Shape::EMPTY };

    #[inline]
    fn blank() -> Self {
        Self::default()
    }

    fn extras(&self) -> &[Extra<'_>] {
        self.unknown.as_slice()
    }

    fn unknown_mut(&mut self) -> &mut Unknown<'a> {
        &mut self.unknown
    }

    #[inline]
    fn read_child(&mut self, child: Child<'_, 'a>) {
        match child.name() {
            (Ns::OWN, "mcdataregroup-Params") => child.one(&mut self.params, &REGROUP[0]),
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.params, &REGROUP[0]);
        writer.others();
        writer.any_ext(|_| {});
    }
}

/// The regroup's own identity.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct RegroupUri<'a> {
    /// `<mcdata-regroup-uri>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "mcdata-regroup-uri", default, skip_serializing_if = "Option::is_none")
    )]
    pub mcdata_regroup_uri: Option<Uri<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> RegroupUri<'a> {
    /// Sets [`mcdata_regroup_uri`](field@Self::mcdata_regroup_uri).
    #[must_use]
    pub fn with_mcdata_regroup_uri(mut self, value: impl Into<Uri<'a>>) -> Self {
        self.mcdata_regroup_uri = Some(value.into());
        self
    }
}

into_owned!(RegroupUri, |this| RegroupUri {
    mcdata_regroup_uri: this.mcdata_regroup_uri.owned(),
    unknown: this.unknown.owned(),
});

sampled! { RegroupUri, dice:
    mcdata_regroup_uri = dice.one("mcdata-regroup-uri", ALWAYS, 0);
}

static REGROUP_URI: [Field; 1] = [Field::new(Ns::OWN, "mcdata-regroup-uri").child(0, ALWAYS)];

impl<'a> Complex<'a> for RegroupUri<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &REGROUP_URI, any_ext: Some(2), guessed: true, ..Shape::EMPTY };

    #[inline]
    fn blank() -> Self {
        Self::default()
    }

    fn extras(&self) -> &[Extra<'_>] {
        self.unknown.as_slice()
    }

    fn unknown_mut(&mut self) -> &mut Unknown<'a> {
        &mut self.unknown
    }

    #[inline]
    fn read_child(&mut self, child: Child<'_, 'a>) {
        match child.name() {
            (Ns::OWN, "mcdata-regroup-uri") => {
                child.one(&mut self.mcdata_regroup_uri, &REGROUP_URI[0])
            }
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.mcdata_regroup_uri, &REGROUP_URI[0]);
        writer.others();
        writer.any_ext(|_| {});
    }
}

/// The users to be regrouped.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct Users<'a> {
    /// `<user>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "user", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub user: Vec<Uri<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> Users<'a> {
    /// Adds to [`user`](field@Self::user).
    #[must_use]
    pub fn with_user(mut self, value: impl Into<Uri<'a>>) -> Self {
        self.user.push(value.into());
        self
    }
}

into_owned!(Users, |this| Users { user: this.user.owned(), unknown: this.unknown.owned() });

sampled! { Users, dice:
    user = dice.many("user", ALWAYS, 0, 16);
}

static USERS: [Field; 1] = [Field::new(Ns::OWN, "user").child(0, ALWAYS)];

impl<'a> Complex<'a> for Users<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &USERS, any_ext: Some(2), guessed: true, ..Shape::EMPTY };

    #[inline]
    fn blank() -> Self {
        Self::default()
    }

    fn extras(&self) -> &[Extra<'_>] {
        self.unknown.as_slice()
    }

    fn unknown_mut(&mut self) -> &mut Unknown<'a> {
        &mut self.unknown
    }

    #[inline]
    fn read_child(&mut self, child: Child<'_, 'a>) {
        match child.name() {
            (Ns::OWN, "user") => child.many(&mut self.user, &USERS[0]),
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.user, &USERS[0]);
        writer.others();
        writer.any_ext(|_| {});
    }
}

closed_enum! {
    /// Whether the regroup begins or ends.
    Action: ACTION_KIND {
        Create = "create",
        Remove = "remove",
    }
}

pub(crate) static SCHEMA: Schema = Schema {
    root: "mcdataregroup",
    namespaces: &[Namespace { prefix: "", uri: "urn:3gpp:ns:preconfiguredRegroup:1.0" }],
    clause: "D.6",
    semantics: "D.6",
    guessed: true,
    elements: &[Element::complex(Ns::OWN, "mcdataregroup", &REGROUP_MODEL, ALWAYS)],
    attributes: &[],
    interchangeable: &[],
    holders: &[],
    protected_attributes: &[],
    clear_under: "",
};

static ANY_EXT_MODEL: Model = Model {
    name: "AnyExt",
    slots: &[Slot::new(0, MANY, &[], Wildcard::Any)],
    text: Text::None,
    attributes: &[],
    any_attribute: Wildcard::None,
    guessed: true,
};

static GROUPS_MODEL: Model = Model {
    name: "Groups",
    slots: &[
        Slot::new(
            0,
            MANY,
            &[Element::simple(Ns::OWN, "group", &Simple::Uri, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(0, MANY, &[], Wildcard::Other(Ns::OWN)),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "anyExt", &ANY_EXT_MODEL, ALWAYS)],
            Wildcard::None,
        ),
    ],
    text: Text::None,
    attributes: &[],
    any_attribute: Wildcard::Any,
    guessed: true,
};

static PARAMS_MODEL: Model = Model {
    name: "Params",
    slots: &[
        Slot::new(
            1,
            1,
            &[Element::complex(Ns::OWN, "preconfig-group-id", &PRECONFIGURED_GROUP_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            1,
            1,
            &[Element::complex(Ns::OWN, "mcdata-regroup-uri", &REGROUP_URI_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "groups-for-regroup", &GROUPS_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "users-for-regroup", &USERS_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            1,
            1,
            &[Element::simple(Ns::OWN, "regroup-action", &ACTION_KIND, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(0, MANY, &[], Wildcard::Other(Ns::OWN)),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "anyExt", &ANY_EXT_MODEL, ALWAYS)],
            Wildcard::None,
        ),
    ],
    text: Text::None,
    attributes: &[],
    any_attribute: Wildcard::Any,
    guessed: true,
};

static PRECONFIGURED_GROUP_MODEL: Model = Model {
    name: "PreconfiguredGroup",
    slots: &[
        Slot::new(
            0,
            1,
            &[Element::simple(Ns::OWN, "preconfigured-group", &Simple::Uri, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(0, MANY, &[], Wildcard::Other(Ns::OWN)),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "anyExt", &ANY_EXT_MODEL, ALWAYS)],
            Wildcard::None,
        ),
    ],
    text: Text::None,
    attributes: &[],
    any_attribute: Wildcard::Any,
    guessed: true,
};

static REGROUP_MODEL: Model = Model {
    name: "Regroup",
    slots: &[
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "mcdataregroup-Params", &PARAMS_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(0, MANY, &[], Wildcard::Other(Ns::OWN)),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "anyExt", &ANY_EXT_MODEL, ALWAYS)],
            Wildcard::None,
        ),
    ],
    text: Text::None,
    attributes: &[],
    any_attribute: Wildcard::Any,
    guessed: true,
};

static REGROUP_URI_MODEL: Model = Model {
    name: "RegroupUri",
    slots: &[
        Slot::new(
            0,
            1,
            &[Element::simple(Ns::OWN, "mcdata-regroup-uri", &Simple::Uri, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(0, MANY, &[], Wildcard::Other(Ns::OWN)),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "anyExt", &ANY_EXT_MODEL, ALWAYS)],
            Wildcard::None,
        ),
    ],
    text: Text::None,
    attributes: &[],
    any_attribute: Wildcard::Any,
    guessed: true,
};

static USERS_MODEL: Model = Model {
    name: "Users",
    slots: &[
        Slot::new(
            0,
            MANY,
            &[Element::simple(Ns::OWN, "user", &Simple::Uri, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(0, MANY, &[], Wildcard::Other(Ns::OWN)),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "anyExt", &ANY_EXT_MODEL, ALWAYS)],
            Wildcard::None,
        ),
    ],
    text: Text::None,
    attributes: &[],
    any_attribute: Wildcard::Any,
    guessed: true,
};

const ACTION_KIND: Simple = Simple::Words(&["create", "remove"]);
