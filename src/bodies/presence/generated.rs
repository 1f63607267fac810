// @generated from schemas/presence by `cargo run -p mcdata-codegen`. Do not edit.

use crate::codec::prelude::*;

/// A functional alias in the namespace of affiliation (TS 24.282 8.4.1).
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct AffiliatedAlias<'a> {
    /// `@functionalAliasID`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "functionalAliasID", default, skip_serializing_if = "Option::is_none")
    )]
    pub functional_alias_id: Option<Uri<'a>>,
    /// `@expires`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "expires", default, skip_serializing_if = "Option::is_none")
    )]
    pub expires: Option<DateTime<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> AffiliatedAlias<'a> {
    /// Sets [`functional_alias_id`](field@Self::functional_alias_id).
    #[must_use]
    pub fn with_functional_alias_id(mut self, value: impl Into<Uri<'a>>) -> Self {
        self.functional_alias_id = Some(value.into());
        self
    }

    /// Sets [`expires`](field@Self::expires).
    #[must_use]
    pub fn with_expires(mut self, value: DateTime<'a>) -> Self {
        self.expires = Some(value);
        self
    }
}

into_owned!(AffiliatedAlias, |this| AffiliatedAlias {
    functional_alias_id: this.functional_alias_id.owned(),
    expires: this.expires.owned(),
    unknown: this.unknown.owned(),
});

sampled! { AffiliatedAlias, dice:
    functional_alias_id = dice.one("functionalAliasID", ALWAYS, 0);
    expires = dice.one("expires", ALWAYS, 0);
}

impl<'a> Complex<'a> for AffiliatedAlias<'a> {
    const SHAPE: &'static Shape = &Shape { guessed: true, ..Shape::EMPTY };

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
    fn read_attribute(&mut self, given: Given<'_, 'a>) {
        match given.name() {
            (Ns::NONE, "functionalAliasID") => given.optional(&mut self.functional_alias_id),
            (Ns::NONE, "expires") => given.optional(&mut self.expires),
            _ => given.other(),
        }
    }

    fn write_attributes(&self, writer: &mut Writer<'_, '_>) {
        writer.attribute(Ns::NONE, "functionalAliasID", self.functional_alias_id.as_ref());
        writer.attribute(Ns::NONE, "expires", self.expires.as_ref());
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.others();
    }
}

/// An affiliation to a group (TS 24.282 8.4.1).
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct Affiliation<'a> {
    /// `@group`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "group", default, skip_serializing_if = "Option::is_none")
    )]
    pub group: Option<Uri<'a>>,
    /// `@client`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "client", default, skip_serializing_if = "Option::is_none")
    )]
    pub client: Option<Uri<'a>>,
    /// `@status`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "status", default, skip_serializing_if = "Option::is_none")
    )]
    pub status: Option<AffiliationStatus>,
    /// `@expires`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "expires", default, skip_serializing_if = "Option::is_none")
    )]
    pub expires: Option<DateTime<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> Affiliation<'a> {
    /// Sets [`group`](field@Self::group).
    #[must_use]
    pub fn with_group(mut self, value: impl Into<Uri<'a>>) -> Self {
        self.group = Some(value.into());
        self
    }

    /// Sets [`client`](field@Self::client).
    #[must_use]
    pub fn with_client(mut self, value: impl Into<Uri<'a>>) -> Self {
        self.client = Some(value.into());
        self
    }

    /// Sets [`status`](field@Self::status).
    #[must_use]
    pub fn with_status(mut self, value: AffiliationStatus) -> Self {
        self.status = Some(value);
        self
    }

    /// Sets [`expires`](field@Self::expires).
    #[must_use]
    pub fn with_expires(mut self, value: DateTime<'a>) -> Self {
        self.expires = Some(value);
        self
    }
}

into_owned!(Affiliation, |this| Affiliation {
    group: this.group.owned(),
    client: this.client.owned(),
    status: this.status.owned(),
    expires: this.expires.owned(),
    unknown: this.unknown.owned(),
});

sampled! { Affiliation, dice:
    group = dice.one("group", ALWAYS, 0);
    client = dice.one("client", ALWAYS, 0);
    status = dice.one("status", ALWAYS, 0);
    expires = dice.one("expires", ALWAYS, 0);
}

impl<'a> Complex<'a> for Affiliation<'a> {
    const SHAPE: &'static Shape = &Shape { guessed: true, ..Shape::EMPTY };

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
    fn read_attribute(&mut self, given: Given<'_, 'a>) {
        match given.name() {
            (Ns::NONE, "group") => given.optional(&mut self.group),
            (Ns::NONE, "client") => given.optional(&mut self.client),
            (Ns::NONE, "status") => given.optional(&mut self.status),
            (Ns::NONE, "expires") => given.optional(&mut self.expires),
            _ => given.other(),
        }
    }

    fn write_attributes(&self, writer: &mut Writer<'_, '_>) {
        writer.attribute(Ns::NONE, "group", self.group.as_ref());
        writer.attribute(Ns::NONE, "client", self.client.as_ref());
        writer.attribute(Ns::NONE, "status", self.status.as_ref());
        writer.attribute(Ns::NONE, "expires", self.expires.as_ref());
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.others();
    }
}

/// An address at which to reach the presentity.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct Contact<'a> {
    /// `@priority`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "priority", default, skip_serializing_if = "Option::is_none")
    )]
    pub priority: Option<Priority<'a>>,
    /// The element's text.
    #[cfg_attr(feature = "serde", serde(rename = "value"))]
    pub value: Uri<'a>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> Contact<'a> {
    /// One with nothing but what it must have.
    pub fn new(value: impl Into<Uri<'a>>) -> Self {
        Self { priority: Default::default(), value: value.into(), unknown: Unknown::default() }
    }

    /// Sets [`priority`](field@Self::priority).
    #[must_use]
    pub fn with_priority(mut self, value: Priority<'a>) -> Self {
        self.priority = Some(value);
        self
    }
}

into_owned!(Contact, |this| Contact {
    priority: this.priority.owned(),
    value: this.value.owned(),
    unknown: this.unknown.owned(),
});

sampled! { Contact, dice:
    priority = dice.one("priority", ALWAYS, 0);
    value = dice.required("");
}

impl<'a> Complex<'a> for Contact<'a> {
    const SHAPE: &'static Shape = &Shape { simple: true, ..Shape::EMPTY };

    #[inline]
    fn blank() -> Self {
        Self::new(<Uri<'a> as Value>::BLANK)
    }

    fn extras(&self) -> &[Extra<'_>] {
        self.unknown.as_slice()
    }

    fn unknown_mut(&mut self) -> &mut Unknown<'a> {
        &mut self.unknown
    }

    #[inline]
    fn read_attribute(&mut self, given: Given<'_, 'a>) {
        match given.name() {
            (Ns::NONE, "priority") => given.optional(&mut self.priority),
            _ => given.other(),
        }
    }

    fn write_attributes(&self, writer: &mut Writer<'_, '_>) {
        writer.attribute(Ns::NONE, "priority", self.priority.as_ref());
    }

    fn read_text(
        &mut self,
        reader: &mut Reader<'a>,
        text: Cow<'a, str>,
        name: &str,
        span: Range<usize>,
    ) {
        self.value = reader.value(text, name, span).unwrap_or(Value::BLANK);
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.text(&self.value);
    }
}

/// The activation of a functional alias (TS 24.282 22.3.1).
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct FunctionalAlias<'a> {
    /// `@functionalAliasID`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "functionalAliasID", default, skip_serializing_if = "Option::is_none")
    )]
    pub functional_alias_id: Option<Uri<'a>>,
    /// `@user`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "user", default, skip_serializing_if = "Option::is_none")
    )]
    pub user: Option<Uri<'a>>,
    /// `@status`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "status", default, skip_serializing_if = "Option::is_none")
    )]
    pub status: Option<AliasStatus>,
    /// `@expires`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "expires", default, skip_serializing_if = "Option::is_none")
    )]
    pub expires: Option<DateTime<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> FunctionalAlias<'a> {
    /// Sets [`functional_alias_id`](field@Self::functional_alias_id).
    #[must_use]
    pub fn with_functional_alias_id(mut self, value: impl Into<Uri<'a>>) -> Self {
        self.functional_alias_id = Some(value.into());
        self
    }

    /// Sets [`user`](field@Self::user).
    #[must_use]
    pub fn with_user(mut self, value: impl Into<Uri<'a>>) -> Self {
        self.user = Some(value.into());
        self
    }

    /// Sets [`status`](field@Self::status).
    #[must_use]
    pub fn with_status(mut self, value: AliasStatus) -> Self {
        self.status = Some(value);
        self
    }

    /// Sets [`expires`](field@Self::expires).
    #[must_use]
    pub fn with_expires(mut self, value: DateTime<'a>) -> Self {
        self.expires = Some(value);
        self
    }
}

into_owned!(FunctionalAlias, |this| FunctionalAlias {
    functional_alias_id: this.functional_alias_id.owned(),
    user: this.user.owned(),
    status: this.status.owned(),
    expires: this.expires.owned(),
    unknown: this.unknown.owned(),
});

sampled! { FunctionalAlias, dice:
    functional_alias_id = dice.one("functionalAliasID", ALWAYS, 0);
    user = dice.one("user", ALWAYS, 0);
    status = dice.one("status", ALWAYS, 0);
    expires = dice.one("expires", ALWAYS, 0);
}

impl<'a> Complex<'a> for FunctionalAlias<'a> {
    const SHAPE: &'static Shape = &Shape { guessed: true, ..Shape::EMPTY };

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
    fn read_attribute(&mut self, given: Given<'_, 'a>) {
        match given.name() {
            (Ns::NONE, "functionalAliasID") => given.optional(&mut self.functional_alias_id),
            (Ns::NONE, "user") => given.optional(&mut self.user),
            (Ns::NONE, "status") => given.optional(&mut self.status),
            (Ns::NONE, "expires") => given.optional(&mut self.expires),
            _ => given.other(),
        }
    }

    fn write_attributes(&self, writer: &mut Writer<'_, '_>) {
        writer.attribute(Ns::NONE, "functionalAliasID", self.functional_alias_id.as_ref());
        writer.attribute(Ns::NONE, "user", self.user.as_ref());
        writer.attribute(Ns::NONE, "status", self.status.as_ref());
        writer.attribute(Ns::NONE, "expires", self.expires.as_ref());
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.others();
    }
}

/// A comment for a person to read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct Note<'a> {
    /// `@lang`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "lang", default, skip_serializing_if = "Option::is_none")
    )]
    pub lang: Option<Language<'a>>,
    /// The element's text.
    #[cfg_attr(feature = "serde", serde(rename = "value"))]
    pub value: Cow<'a, str>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> Note<'a> {
    /// One with nothing but what it must have.
    pub fn new(value: impl Into<Cow<'a, str>>) -> Self {
        Self { lang: Default::default(), value: value.into(), unknown: Unknown::default() }
    }

    /// Sets [`lang`](field@Self::lang).
    #[must_use]
    pub fn with_lang(mut self, value: Language<'a>) -> Self {
        self.lang = Some(value);
        self
    }
}

into_owned!(Note, |this| Note {
    lang: this.lang.owned(),
    value: this.value.owned(),
    unknown: this.unknown.owned(),
});

sampled! { Note, dice:
    lang = dice.one("lang", ALWAYS, 0);
    value = dice.required("");
}

impl<'a> Complex<'a> for Note<'a> {
    const SHAPE: &'static Shape = &Shape { simple: true, ..Shape::EMPTY };

    #[inline]
    fn blank() -> Self {
        Self::new(<Cow<'a, str> as Value>::BLANK)
    }

    fn extras(&self) -> &[Extra<'_>] {
        self.unknown.as_slice()
    }

    fn unknown_mut(&mut self) -> &mut Unknown<'a> {
        &mut self.unknown
    }

    #[inline]
    fn read_attribute(&mut self, given: Given<'_, 'a>) {
        match given.name() {
            (Ns::XML, "lang") => given.optional(&mut self.lang),
            _ => given.other(),
        }
    }

    fn write_attributes(&self, writer: &mut Writer<'_, '_>) {
        writer.attribute(Ns::XML, "lang", self.lang.as_ref());
    }

    fn read_text(
        &mut self,
        reader: &mut Reader<'a>,
        text: Cow<'a, str>,
        name: &str,
        span: Range<usize>,
    ) {
        self.value = reader.value(text, name, span).unwrap_or(Value::BLANK);
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.text(&self.value);
    }
}

/// An `application/pidf+xml` body (RFC 3863) with the extensions of TS 24.282 8.4.1 and 22.3.1.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct Presence<'a> {
    /// `@entity`. The user, group or alias that the body is about.
    #[cfg_attr(feature = "serde", serde(rename = "entity"))]
    pub entity: Uri<'a>,
    /// `<tuple>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "tuple", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub tuple: Vec<Tuple<'a>>,
    /// `<note>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "note", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub note: Vec<Note<'a>>,
    /// `<p-id>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "p-id", default, skip_serializing_if = "Option::is_none")
    )]
    pub p_id: Option<Cow<'a, str>>,
    /// `<p-id-fa>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "p-id-fa", default, skip_serializing_if = "Option::is_none")
    )]
    pub p_id_fa: Option<Cow<'a, str>>,
    /// `<take-over>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "take-over", default, skip_serializing_if = "Option::is_none")
    )]
    pub take_over: Option<bool>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> Presence<'a> {
    /// One with nothing but what it must have.
    pub fn new(entity: impl Into<Uri<'a>>) -> Self {
        Self {
            entity: entity.into(),
            tuple: Default::default(),
            note: Default::default(),
            p_id: Default::default(),
            p_id_fa: Default::default(),
            take_over: Default::default(),
            unknown: Unknown::default(),
        }
    }

    /// Adds to [`tuple`](field@Self::tuple).
    #[must_use]
    pub fn with_tuple(mut self, value: Tuple<'a>) -> Self {
        self.tuple.push(value);
        self
    }

    /// Adds to [`note`](field@Self::note).
    #[must_use]
    pub fn with_note(mut self, value: Note<'a>) -> Self {
        self.note.push(value);
        self
    }

    /// Sets [`p_id`](field@Self::p_id).
    #[must_use]
    pub fn with_p_id(mut self, value: impl Into<Cow<'a, str>>) -> Self {
        self.p_id = Some(value.into());
        self
    }

    /// Sets [`p_id_fa`](field@Self::p_id_fa).
    #[must_use]
    pub fn with_p_id_fa(mut self, value: impl Into<Cow<'a, str>>) -> Self {
        self.p_id_fa = Some(value.into());
        self
    }

    /// Sets [`take_over`](field@Self::take_over).
    #[must_use]
    pub fn with_take_over(mut self, value: bool) -> Self {
        self.take_over = Some(value);
        self
    }
}

into_owned!(Presence, |this| Presence {
    entity: this.entity.owned(),
    tuple: this.tuple.owned(),
    note: this.note.owned(),
    p_id: this.p_id.owned(),
    p_id_fa: this.p_id_fa.owned(),
    take_over: this.take_over.owned(),
    unknown: this.unknown.owned(),
});

sampled! { Presence, dice:
    entity = dice.required("entity");
    tuple = dice.many("tuple", ALWAYS, 0, 16);
    note = dice.many("note", ALWAYS, 0, 16);
    p_id = dice.one("p-id", ALWAYS, 0);
    p_id_fa = dice.one("p-id-fa", ALWAYS, 0);
    take_over = dice.one("take-over", ALWAYS, 0);
}

static PRESENCE: [Field; 5] = [
    Field::new(Ns::OWN, "tuple").child(0, ALWAYS),
    Field::new(Ns::OWN, "note").child(1, ALWAYS),
    Field::new(Ns(2), "p-id").child(2, ALWAYS),
    Field::new(Ns(1), "p-id-fa").child(2, ALWAYS),
    Field::new(Ns(1), "take-over").child(2, ALWAYS),
];

impl<'a> Complex<'a> for Presence<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &PRESENCE, required: &["entity"], ..Shape::EMPTY };

    #[inline]
    fn blank() -> Self {
        Self::new(<Uri<'a> as Value>::BLANK)
    }

    fn extras(&self) -> &[Extra<'_>] {
        self.unknown.as_slice()
    }

    fn unknown_mut(&mut self) -> &mut Unknown<'a> {
        &mut self.unknown
    }

    #[inline]
    fn read_attribute(&mut self, given: Given<'_, 'a>) {
        match given.name() {
            (Ns::NONE, "entity") => given.required(&mut self.entity),
            _ => given.other(),
        }
    }

    fn write_attributes(&self, writer: &mut Writer<'_, '_>) {
        writer.attribute(Ns::NONE, "entity", Some(&self.entity));
    }

    #[inline]
    fn read_child(&mut self, child: Child<'_, 'a>) {
        match child.name() {
            (Ns::OWN, "tuple") => child.many(&mut self.tuple, &PRESENCE[0]),
            (Ns::OWN, "note") => child.many(&mut self.note, &PRESENCE[1]),
            (Ns(2), "p-id") => child.one(&mut self.p_id, &PRESENCE[2]),
            (Ns(1), "p-id-fa") => child.one(&mut self.p_id_fa, &PRESENCE[3]),
            (Ns(1), "take-over") => child.one(&mut self.take_over, &PRESENCE[4]),
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.tuple, &PRESENCE[0]);
        writer.child(&self.note, &PRESENCE[1]);
        writer.child(&self.p_id, &PRESENCE[2]);
        writer.child(&self.p_id_fa, &PRESENCE[3]);
        writer.child(&self.take_over, &PRESENCE[4]);
        writer.others();
    }
}

/// Affiliations and functional aliases.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct Status<'a> {
    /// `<basic>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "basic", default, skip_serializing_if = "Option::is_none")
    )]
    pub basic: Option<Basic>,
    /// `<affiliation>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "affiliation", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub affiliation: Vec<Affiliation<'a>>,
    /// `<functionalAlias>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "mc:functionalAlias", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub affiliated_alias: Vec<AffiliatedAlias<'a>>,
    /// `<functionalAlias>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "functionalAlias", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub functional_alias: Vec<FunctionalAlias<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> Status<'a> {
    /// Sets [`basic`](field@Self::basic).
    #[must_use]
    pub fn with_basic(mut self, value: Basic) -> Self {
        self.basic = Some(value);
        self
    }

    /// Adds to [`affiliation`](field@Self::affiliation).
    #[must_use]
    pub fn with_affiliation(mut self, value: Affiliation<'a>) -> Self {
        self.affiliation.push(value);
        self
    }

    /// Adds to [`affiliated_alias`](field@Self::affiliated_alias).
    #[must_use]
    pub fn with_affiliated_alias(mut self, value: AffiliatedAlias<'a>) -> Self {
        self.affiliated_alias.push(value);
        self
    }

    /// Adds to [`functional_alias`](field@Self::functional_alias).
    #[must_use]
    pub fn with_functional_alias(mut self, value: FunctionalAlias<'a>) -> Self {
        self.functional_alias.push(value);
        self
    }
}

into_owned!(Status, |this| Status {
    basic: this.basic.owned(),
    affiliation: this.affiliation.owned(),
    affiliated_alias: this.affiliated_alias.owned(),
    functional_alias: this.functional_alias.owned(),
    unknown: this.unknown.owned(),
});

sampled! { Status, dice:
    basic = dice.one("basic", ALWAYS, 0);
    affiliation = dice.many("affiliation", ALWAYS, 0, 16);
    affiliated_alias = dice.many("functionalAlias", ALWAYS, 0, 16);
    functional_alias = dice.many("functionalAlias", ALWAYS, 0, 16);
}

static STATUS: [Field; 4] = [
    Field::new(Ns::OWN, "basic").child(0, ALWAYS),
    Field::new(Ns(2), "affiliation").child(1, ALWAYS),
    Field::new(Ns(2), "functionalAlias").child(1, ALWAYS),
    Field::new(Ns(1), "functionalAlias").child(1, ALWAYS),
];

impl<'a> Complex<'a> for Status<'a> {
    const SHAPE: &'static Shape = &Shape { fields: &STATUS, ..Shape::EMPTY };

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
            (Ns::OWN, "basic") => child.one(&mut self.basic, &STATUS[0]),
            (Ns(2), "affiliation") => child.many(&mut self.affiliation, &STATUS[1]),
            (Ns(2), "functionalAlias") => child.many(&mut self.affiliated_alias, &STATUS[2]),
            (Ns(1), "functionalAlias") => child.many(&mut self.functional_alias, &STATUS[3]),
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.basic, &STATUS[0]);
        writer.child(&self.affiliation, &STATUS[1]);
        writer.child(&self.affiliated_alias, &STATUS[2]);
        writer.child(&self.functional_alias, &STATUS[3]);
        writer.others();
    }
}

/// The status of one client or user.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct Tuple<'a> {
    /// `@id`. In MCData, a client ID or a user's.
    #[cfg_attr(feature = "serde", serde(rename = "id"))]
    pub id: Cow<'a, str>,
    /// `<status>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "status", default, skip_serializing_if = "Option::is_none")
    )]
    pub status: Option<Status<'a>>,
    /// `<contact>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "contact", default, skip_serializing_if = "Option::is_none")
    )]
    pub contact: Option<Contact<'a>>,
    /// `<note>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "note", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub note: Vec<Note<'a>>,
    /// `<timestamp>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "timestamp", default, skip_serializing_if = "Option::is_none")
    )]
    pub timestamp: Option<DateTime<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> Tuple<'a> {
    /// One with nothing but what it must have.
    pub fn new(id: impl Into<Cow<'a, str>>) -> Self {
        Self {
            id: id.into(),
            status: Default::default(),
            contact: Default::default(),
            note: Default::default(),
            timestamp: Default::default(),
            unknown: Unknown::default(),
        }
    }

    /// Sets [`status`](field@Self::status).
    #[must_use]
    pub fn with_status(mut self, value: Status<'a>) -> Self {
        self.status = Some(value);
        self
    }

    /// Sets [`contact`](field@Self::contact).
    #[must_use]
    pub fn with_contact(mut self, value: Contact<'a>) -> Self {
        self.contact = Some(value);
        self
    }

    /// Adds to [`note`](field@Self::note).
    #[must_use]
    pub fn with_note(mut self, value: Note<'a>) -> Self {
        self.note.push(value);
        self
    }

    /// Sets [`timestamp`](field@Self::timestamp).
    #[must_use]
    pub fn with_timestamp(mut self, value: DateTime<'a>) -> Self {
        self.timestamp = Some(value);
        self
    }
}

into_owned!(Tuple, |this| Tuple {
    id: this.id.owned(),
    status: this.status.owned(),
    contact: this.contact.owned(),
    note: this.note.owned(),
    timestamp: this.timestamp.owned(),
    unknown: this.unknown.owned(),
});

sampled! { Tuple, dice:
    id = dice.required("id");
    status = dice.one("status", ALWAYS, 1);
    contact = dice.one("contact", ALWAYS, 0);
    note = dice.many("note", ALWAYS, 0, 16);
    timestamp = dice.one("timestamp", ALWAYS, 0);
}

static TUPLE: [Field; 4] = [
    Field::new(Ns::OWN, "status").child(0, ALWAYS),
    Field::new(Ns::OWN, "contact").child(2, ALWAYS),
    Field::new(Ns::OWN, "note").child(3, ALWAYS),
    Field::new(Ns::OWN, "timestamp").child(4, ALWAYS),
];

impl<'a> Complex<'a> for Tuple<'a> {
    const SHAPE: &'static Shape = &Shape { fields: &TUPLE, required: &["id"], ..Shape::EMPTY };

    #[inline]
    fn blank() -> Self {
        Self::new(<Cow<'a, str> as Value>::BLANK)
    }

    fn extras(&self) -> &[Extra<'_>] {
        self.unknown.as_slice()
    }

    fn unknown_mut(&mut self) -> &mut Unknown<'a> {
        &mut self.unknown
    }

    #[inline]
    fn read_attribute(&mut self, given: Given<'_, 'a>) {
        match given.name() {
            (Ns::NONE, "id") => given.required(&mut self.id),
            _ => given.other(),
        }
    }

    fn write_attributes(&self, writer: &mut Writer<'_, '_>) {
        writer.attribute(Ns::NONE, "id", Some(&self.id));
    }

    #[inline]
    fn read_child(&mut self, child: Child<'_, 'a>) {
        match child.name() {
            (Ns::OWN, "status") => child.one(&mut self.status, &TUPLE[0]),
            (Ns::OWN, "contact") => child.one(&mut self.contact, &TUPLE[1]),
            (Ns::OWN, "note") => child.many(&mut self.note, &TUPLE[2]),
            (Ns::OWN, "timestamp") => child.one(&mut self.timestamp, &TUPLE[3]),
            _ => child.other(self),
        }
    }

    fn is_complete(&self) -> bool {
        self.status.is_some()
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.status, &TUPLE[0]);
        writer.others();
        writer.child(&self.contact, &TUPLE[1]);
        writer.child(&self.note, &TUPLE[2]);
        writer.child(&self.timestamp, &TUPLE[3]);
    }
}

closed_enum! {
    /// How far an affiliation has come.
    AffiliationStatus: AFFILIATION_STATUS_KIND {
        Affiliating = "affiliating",
        Affiliated = "affiliated",
        Deaffiliating = "deaffiliating",
    }
}

closed_enum! {
    /// How far the activation of a functional alias has come.
    AliasStatus: ALIAS_STATUS_KIND {
        Activating = "activating",
        Activated = "activated",
        Deactivating = "deactivating",
        TakeOverPossible = "take-over-possible",
    }
}

closed_enum! {
    /// Whether the contact can be reached.
    Basic: BASIC_KIND {
        Open = "open",
        Closed = "closed",
    }
}

checked_text! {
    /// A preference from 0 to 1, with at most three decimals.
    Priority: PRIORITY_KIND
}

pub(crate) static SCHEMA: Schema = Schema {
    root: "presence",
    namespaces: &[
        Namespace { prefix: "", uri: "urn:ietf:params:xml:ns:pidf" },
        Namespace { prefix: "fa", uri: "urn:3gpp:ns:mcdataPresInfoFA:1.0" },
        Namespace { prefix: "mc", uri: "urn:3gpp:ns:mcdataPresInfo:1.0" },
    ],
    clause: "RFC 3863",
    semantics: "8.4.1",
    guessed: false,
    elements: &[
        Element::complex(Ns::OWN, "presence", &PRESENCE_MODEL, ALWAYS),
        Element::simple(Ns(2), "p-id", &Simple::String, ALWAYS),
        Element::complex(Ns(2), "affiliation", &AFFILIATION_MODEL, ALWAYS),
        Element::complex(Ns(2), "functionalAlias", &AFFILIATED_ALIAS_MODEL, ALWAYS),
        Element::complex(Ns(1), "functionalAlias", &FUNCTIONAL_ALIAS_MODEL, ALWAYS),
        Element::simple(Ns(1), "p-id-fa", &Simple::String, ALWAYS),
        Element::simple(Ns(1), "take-over", &Simple::Boolean, ALWAYS),
    ],
    attributes: &[Attribute::new(Ns::OWN, "mustUnderstand", &Simple::Boolean, false)],
    interchangeable: &[],
    holders: &[],
    protected_attributes: &[
        ProtectedAttribute { element: "affiliation", name: "client", is_uri: true },
        ProtectedAttribute { element: "affiliation", name: "group", is_uri: true },
        ProtectedAttribute { element: "functionalAlias", name: "functionalAliasID", is_uri: true },
        ProtectedAttribute { element: "presence", name: "entity", is_uri: true },
        ProtectedAttribute { element: "tuple", name: "id", is_uri: false },
    ],
    clear_under: "",
};

static AFFILIATED_ALIAS_MODEL: Model = Model {
    name: "AffiliatedAlias",
    slots: &[Slot::new(0, MANY, &[], Wildcard::Any)],
    text: Text::None,
    attributes: &[
        Attribute::new(Ns::NONE, "functionalAliasID", &Simple::Uri, false),
        Attribute::new(Ns::NONE, "expires", &Simple::DateTime, false),
    ],
    any_attribute: Wildcard::Any,
    guessed: true,
};

static AFFILIATION_MODEL: Model = Model {
    name: "Affiliation",
    slots: &[Slot::new(0, MANY, &[], Wildcard::Any)],
    text: Text::None,
    attributes: &[
        Attribute::new(Ns::NONE, "group", &Simple::Uri, false),
        Attribute::new(Ns::NONE, "client", &Simple::Uri, false),
        Attribute::new(Ns::NONE, "status", &AFFILIATION_STATUS_KIND, false),
        Attribute::new(Ns::NONE, "expires", &Simple::DateTime, false),
    ],
    any_attribute: Wildcard::Any,
    guessed: true,
};

static CONTACT_MODEL: Model = Model {
    name: "Contact",
    slots: &[],
    text: Text::Simple(&Simple::Uri),
    attributes: &[Attribute::new(Ns::NONE, "priority", &PRIORITY_KIND, false)],
    any_attribute: Wildcard::None,
    guessed: false,
};

static FUNCTIONAL_ALIAS_MODEL: Model = Model {
    name: "FunctionalAlias",
    slots: &[Slot::new(0, MANY, &[], Wildcard::Any)],
    text: Text::None,
    attributes: &[
        Attribute::new(Ns::NONE, "functionalAliasID", &Simple::Uri, false),
        Attribute::new(Ns::NONE, "user", &Simple::Uri, false),
        Attribute::new(Ns::NONE, "status", &ALIAS_STATUS_KIND, false),
        Attribute::new(Ns::NONE, "expires", &Simple::DateTime, false),
    ],
    any_attribute: Wildcard::Any,
    guessed: true,
};

static NOTE_MODEL: Model = Model {
    name: "Note",
    slots: &[],
    text: Text::Simple(&Simple::String),
    attributes: &[Attribute::new(Ns::XML, "lang", &Simple::Language, false)],
    any_attribute: Wildcard::None,
    guessed: false,
};

static PRESENCE_MODEL: Model = Model {
    name: "Presence",
    slots: &[
        Slot::new(
            0,
            MANY,
            &[Element::complex(Ns::OWN, "tuple", &TUPLE_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            MANY,
            &[Element::complex(Ns::OWN, "note", &NOTE_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(0, MANY, &[], Wildcard::Other(Ns::OWN)),
    ],
    text: Text::None,
    attributes: &[Attribute::new(Ns::NONE, "entity", &Simple::Uri, true)],
    any_attribute: Wildcard::None,
    guessed: false,
};

static STATUS_MODEL: Model = Model {
    name: "Status",
    slots: &[
        Slot::new(0, 1, &[Element::simple(Ns::OWN, "basic", &BASIC_KIND, ALWAYS)], Wildcard::None),
        Slot::new(0, MANY, &[], Wildcard::Other(Ns::OWN)),
    ],
    text: Text::None,
    attributes: &[],
    any_attribute: Wildcard::None,
    guessed: false,
};

static TUPLE_MODEL: Model = Model {
    name: "Tuple",
    slots: &[
        Slot::new(
            1,
            1,
            &[Element::complex(Ns::OWN, "status", &STATUS_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(0, MANY, &[], Wildcard::Other(Ns::OWN)),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "contact", &CONTACT_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            MANY,
            &[Element::complex(Ns::OWN, "note", &NOTE_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::simple(Ns::OWN, "timestamp", &Simple::DateTime, ALWAYS)],
            Wildcard::None,
        ),
    ],
    text: Text::None,
    attributes: &[Attribute::new(Ns::NONE, "id", &Simple::String, true)],
    any_attribute: Wildcard::None,
    guessed: false,
};

const AFFILIATION_STATUS_KIND: Simple =
    Simple::Words(&["affiliating", "affiliated", "deaffiliating"]);

const ALIAS_STATUS_KIND: Simple =
    Simple::Words(&["activating", "activated", "deactivating", "take-over-possible"]);

const BASIC_KIND: Simple = Simple::Words(&["open", "closed"]);

const PRIORITY_KIND: Simple = Simple::Pattern {
    source: "[0-1] or 0\\.\\d{0,3} or 1\\.0{0,3}",
    alternatives: &[
        &[Run(&[(b'0', b'1')], 1, 1)],
        &[Run(&[(b'0', b'0')], 1, 1), Run(&[(b'.', b'.')], 1, 1), Run(&[(b'0', b'9')], 0, 3)],
        &[Run(&[(b'1', b'1')], 1, 1), Run(&[(b'.', b'.')], 1, 1), Run(&[(b'0', b'0')], 0, 3)],
    ],
    trimmed: true,
};
