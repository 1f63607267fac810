// @generated from schemas/resource-lists by `cargo run -p mcdata-codegen`. Do not edit.

use crate::codec::prelude::*;

/// A name for a person to read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct DisplayName<'a> {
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

impl<'a> DisplayName<'a> {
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

into_owned!(DisplayName, |this| DisplayName {
    lang: this.lang.owned(),
    value: this.value.owned(),
    unknown: this.unknown.owned(),
});

sampled! { DisplayName, dice:
    lang = dice.one("lang", ALWAYS, 0);
    value = dice.required("");
}

impl<'a> Complex<'a> for DisplayName<'a> {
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

/// One user or group.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct Entry<'a> {
    /// `@uri`.
    #[cfg_attr(feature = "serde", serde(rename = "uri"))]
    pub uri: Uri<'a>,
    /// `@copyControl`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "copyControl", default, skip_serializing_if = "Option::is_none")
    )]
    pub copy_control: Option<CopyControl>,
    /// `<display-name>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "display-name", default, skip_serializing_if = "Option::is_none")
    )]
    pub display_name: Option<DisplayName<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> Entry<'a> {
    /// One with nothing but what it must have.
    pub fn new(uri: impl Into<Uri<'a>>) -> Self {
        Self {
            uri: uri.into(),
            copy_control: Default::default(),
            display_name: Default::default(),
            unknown: Unknown::default(),
        }
    }

    /// Sets [`copy_control`](field@Self::copy_control).
    #[must_use]
    pub fn with_copy_control(mut self, value: CopyControl) -> Self {
        self.copy_control = Some(value);
        self
    }

    /// Sets [`display_name`](field@Self::display_name).
    #[must_use]
    pub fn with_display_name(mut self, value: DisplayName<'a>) -> Self {
        self.display_name = Some(value);
        self
    }
}

into_owned!(Entry, |this| Entry {
    uri: this.uri.owned(),
    copy_control: this.copy_control.owned(),
    display_name: this.display_name.owned(),
    unknown: this.unknown.owned(),
});

sampled! { Entry, dice:
    uri = dice.required("uri");
    copy_control = dice.one("copyControl", ALWAYS, 0);
    display_name = dice.one("display-name", ALWAYS, 0);
}

static ENTRY: [Field; 1] = [Field::new(Ns::OWN, "display-name").child(0, ALWAYS)];

impl<'a> Complex<'a> for Entry<'a> {
    const SHAPE: &'static Shape = &Shape { fields: &ENTRY, required: &["uri"], ..Shape::EMPTY };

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
            (Ns::NONE, "uri") => given.required(&mut self.uri),
            (Ns(1), "copyControl") => given.optional(&mut self.copy_control),
            _ => given.other(),
        }
    }

    fn write_attributes(&self, writer: &mut Writer<'_, '_>) {
        writer.attribute(Ns::NONE, "uri", Some(&self.uri));
        writer.attribute(Ns(1), "copyControl", self.copy_control.as_ref());
    }

    #[inline]
    fn read_child(&mut self, child: Child<'_, 'a>) {
        match child.name() {
            (Ns::OWN, "display-name") => child.one(&mut self.display_name, &ENTRY[0]),
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.display_name, &ENTRY[0]);
        writer.others();
    }
}

/// A reference to an entry of another list.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct EntryRef<'a> {
    /// `@ref`.
    #[cfg_attr(feature = "serde", serde(rename = "ref"))]
    pub reference: Uri<'a>,
    /// `<display-name>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "display-name", default, skip_serializing_if = "Option::is_none")
    )]
    pub display_name: Option<DisplayName<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> EntryRef<'a> {
    /// One with nothing but what it must have.
    pub fn new(reference: impl Into<Uri<'a>>) -> Self {
        Self {
            reference: reference.into(),
            display_name: Default::default(),
            unknown: Unknown::default(),
        }
    }

    /// Sets [`display_name`](field@Self::display_name).
    #[must_use]
    pub fn with_display_name(mut self, value: DisplayName<'a>) -> Self {
        self.display_name = Some(value);
        self
    }
}

into_owned!(EntryRef, |this| EntryRef {
    reference: this.reference.owned(),
    display_name: this.display_name.owned(),
    unknown: this.unknown.owned(),
});

sampled! { EntryRef, dice:
    reference = dice.required("ref");
    display_name = dice.one("display-name", ALWAYS, 0);
}

static ENTRY_REF: [Field; 1] = [Field::new(Ns::OWN, "display-name").child(0, ALWAYS)];

impl<'a> Complex<'a> for EntryRef<'a> {
    const SHAPE: &'static Shape = &Shape { fields: &ENTRY_REF, required: &["ref"], ..Shape::EMPTY };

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
            (Ns::NONE, "ref") => given.relative(&mut self.reference),
            _ => given.other(),
        }
    }

    fn write_attributes(&self, writer: &mut Writer<'_, '_>) {
        writer.attribute(Ns::NONE, "ref", Some(&self.reference));
    }

    #[inline]
    fn read_child(&mut self, child: Child<'_, 'a>) {
        match child.name() {
            (Ns::OWN, "display-name") => child.one(&mut self.display_name, &ENTRY_REF[0]),
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.display_name, &ENTRY_REF[0]);
        writer.others();
    }
}

/// A list on another server.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct External<'a> {
    /// `@anchor`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "anchor", default, skip_serializing_if = "Option::is_none")
    )]
    pub anchor: Option<Uri<'a>>,
    /// `<display-name>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "display-name", default, skip_serializing_if = "Option::is_none")
    )]
    pub display_name: Option<DisplayName<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> External<'a> {
    /// Sets [`anchor`](field@Self::anchor).
    #[must_use]
    pub fn with_anchor(mut self, value: impl Into<Uri<'a>>) -> Self {
        self.anchor = Some(value.into());
        self
    }

    /// Sets [`display_name`](field@Self::display_name).
    #[must_use]
    pub fn with_display_name(mut self, value: DisplayName<'a>) -> Self {
        self.display_name = Some(value);
        self
    }
}

into_owned!(External, |this| External {
    anchor: this.anchor.owned(),
    display_name: this.display_name.owned(),
    unknown: this.unknown.owned(),
});

sampled! { External, dice:
    anchor = dice.one("anchor", ALWAYS, 0);
    display_name = dice.one("display-name", ALWAYS, 0);
}

static EXTERNAL: [Field; 1] = [Field::new(Ns::OWN, "display-name").child(0, ALWAYS)];

impl<'a> Complex<'a> for External<'a> {
    const SHAPE: &'static Shape = &Shape { fields: &EXTERNAL, ..Shape::EMPTY };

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
            (Ns::NONE, "anchor") => given.optional(&mut self.anchor),
            _ => given.other(),
        }
    }

    fn write_attributes(&self, writer: &mut Writer<'_, '_>) {
        writer.attribute(Ns::NONE, "anchor", self.anchor.as_ref());
    }

    #[inline]
    fn read_child(&mut self, child: Child<'_, 'a>) {
        match child.name() {
            (Ns::OWN, "display-name") => child.one(&mut self.display_name, &EXTERNAL[0]),
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.display_name, &EXTERNAL[0]);
        writer.others();
    }
}

/// A list of entries and further lists.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct List<'a> {
    /// `@name`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "name", default, skip_serializing_if = "Option::is_none")
    )]
    pub name: Option<Cow<'a, str>>,
    /// `<display-name>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "display-name", default, skip_serializing_if = "Option::is_none")
    )]
    pub display_name: Option<DisplayName<'a>>,
    /// Its children of the repeated choice, in order.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "items", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub items: Vec<Item<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> List<'a> {
    /// Sets [`name`](field@Self::name).
    #[must_use]
    pub fn with_name(mut self, value: impl Into<Cow<'a, str>>) -> Self {
        self.name = Some(value.into());
        self
    }

    /// Sets [`display_name`](field@Self::display_name).
    #[must_use]
    pub fn with_display_name(mut self, value: DisplayName<'a>) -> Self {
        self.display_name = Some(value);
        self
    }

    /// Adds to [`items`](field@Self::items).
    #[must_use]
    pub fn with_item(mut self, value: Item<'a>) -> Self {
        self.items.push(value);
        self
    }
}

into_owned!(List, |this| List {
    name: this.name.owned(),
    display_name: this.display_name.owned(),
    items: this.items.owned(),
    unknown: this.unknown.owned(),
});

/// One child of a [`List`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub enum Item<'a> {
    /// `<list>`
    #[cfg_attr(feature = "serde", serde(rename = "list"))]
    List(List<'a>),
    /// `<external>`
    #[cfg_attr(feature = "serde", serde(rename = "external"))]
    External(External<'a>),
    /// `<entry>`
    #[cfg_attr(feature = "serde", serde(rename = "entry"))]
    Entry(Entry<'a>),
    /// `<entry-ref>`
    #[cfg_attr(feature = "serde", serde(rename = "entry-ref"))]
    EntryRef(EntryRef<'a>),
}

into_owned!(Item, |this| match this {
    Item::List(value) => Item::List(value.owned()),
    Item::External(value) => Item::External(value.owned()),
    Item::Entry(value) => Item::Entry(value.owned()),
    Item::EntryRef(value) => Item::EntryRef(value.owned()),
});

sampled! { List, dice:
    name = dice.one("name", ALWAYS, 0);
    display_name = dice.one("display-name", ALWAYS, 0);
    items = (0..dice.count(ALWAYS, 0, 16)).map(|_| match dice.below(4) {
        0 => Item::List(dice.required("list")),
        1 => Item::External(dice.required("external")),
        2 => Item::Entry(dice.required("entry")),
        _ => Item::EntryRef(dice.required("entry-ref")),
    }).collect();
}

static LIST: [Field; 5] = [
    Field::new(Ns::OWN, "display-name").child(0, ALWAYS),
    Field::new(Ns::OWN, "list").child(1, ALWAYS),
    Field::new(Ns::OWN, "external").child(1, ALWAYS),
    Field::new(Ns::OWN, "entry").child(1, ALWAYS),
    Field::new(Ns::OWN, "entry-ref").child(1, ALWAYS),
];

impl<'a> Complex<'a> for List<'a> {
    const SHAPE: &'static Shape = &Shape { fields: &LIST, ..Shape::EMPTY };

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
            (Ns::NONE, "name") => given.optional(&mut self.name),
            _ => given.other(),
        }
    }

    fn write_attributes(&self, writer: &mut Writer<'_, '_>) {
        writer.attribute(Ns::NONE, "name", self.name.as_ref());
    }

    #[inline]
    fn read_child(&mut self, child: Child<'_, 'a>) {
        match child.name() {
            (Ns::OWN, "display-name") => child.one(&mut self.display_name, &LIST[0]),
            (Ns::OWN, "list") => child.item(&mut self.items, &LIST[1], Item::List),
            (Ns::OWN, "external") => child.item(&mut self.items, &LIST[2], Item::External),
            (Ns::OWN, "entry") => child.item(&mut self.items, &LIST[3], Item::Entry),
            (Ns::OWN, "entry-ref") => child.item(&mut self.items, &LIST[4], Item::EntryRef),
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.display_name, &LIST[0]);
        for item in &self.items {
            match item {
                Item::List(value) => writer.child([value], &LIST[1]),
                Item::External(value) => writer.child([value], &LIST[2]),
                Item::Entry(value) => writer.child([value], &LIST[3]),
                Item::EntryRef(value) => writer.child([value], &LIST[4]),
            }
        }
        writer.others();
    }
}

/// An `application/resource-lists+xml` body (RFC 4826).
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct ResourceLists<'a> {
    /// `<list>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "list", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub list: Vec<List<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> ResourceLists<'a> {
    /// Adds to [`list`](field@Self::list).
    #[must_use]
    pub fn with_list(mut self, value: List<'a>) -> Self {
        self.list.push(value);
        self
    }
}

into_owned!(ResourceLists, |this| ResourceLists {
    list: this.list.owned(),
    unknown: this.unknown.owned(),
});

sampled! { ResourceLists, dice:
    list = dice.many("list", ALWAYS, 0, 16);
}

static RESOURCE_LISTS: [Field; 1] = [Field::new(Ns::OWN, "list").child(0, ALWAYS)];

impl<'a> Complex<'a> for ResourceLists<'a> {
    const SHAPE: &'static Shape = &Shape { fields: &RESOURCE_LISTS, ..Shape::EMPTY };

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
            (Ns::OWN, "list") => child.many(&mut self.list, &RESOURCE_LISTS[0]),
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.list, &RESOURCE_LISTS[0]);
        writer.others();
    }
}

closed_enum! {
    /// How a recipient is shown to the others (RFC 5364).
    CopyControl: COPY_CONTROL_KIND {
        To = "to",
        Cc = "cc",
        Bcc = "bcc",
    }
}

pub(crate) static SCHEMA: Schema = Schema {
    root: "resource-lists",
    namespaces: &[
        Namespace { prefix: "", uri: "urn:ietf:params:xml:ns:resource-lists" },
        Namespace { prefix: "cp", uri: "urn:ietf:params:xml:ns:copycontrol" },
    ],
    clause: "RFC 4826",
    semantics: "RFC 4826",
    guessed: false,
    elements: &[Element::complex(Ns::OWN, "resource-lists", &RESOURCE_LISTS_MODEL, ALWAYS)],
    attributes: &[Attribute::new(Ns(1), "copyControl", &COPY_CONTROL_KIND, false)],
    interchangeable: &[],
    holders: &[],
    protected_attributes: &[ProtectedAttribute { element: "entry", name: "uri", is_uri: true }],
    clear_under: "",
};

static DISPLAY_NAME_MODEL: Model = Model {
    name: "DisplayName",
    slots: &[],
    text: Text::Simple(&Simple::String),
    attributes: &[Attribute::new(Ns::XML, "lang", &Simple::Language, false)],
    any_attribute: Wildcard::None,
    guessed: false,
};

static ENTRY_MODEL: Model = Model {
    name: "Entry",
    slots: &[
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "display-name", &DISPLAY_NAME_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(0, MANY, &[], Wildcard::Other(Ns::OWN)),
    ],
    text: Text::None,
    attributes: &[Attribute::new(Ns::NONE, "uri", &Simple::Uri, true)],
    any_attribute: Wildcard::Other(Ns::OWN),
    guessed: false,
};

static ENTRY_REF_MODEL: Model = Model {
    name: "EntryRef",
    slots: &[
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "display-name", &DISPLAY_NAME_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(0, MANY, &[], Wildcard::Other(Ns::OWN)),
    ],
    text: Text::None,
    attributes: &[Attribute::new(Ns::NONE, "ref", &Simple::Uri, true)],
    any_attribute: Wildcard::Other(Ns::OWN),
    guessed: false,
};

static EXTERNAL_MODEL: Model = Model {
    name: "External",
    slots: &[
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "display-name", &DISPLAY_NAME_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(0, MANY, &[], Wildcard::Other(Ns::OWN)),
    ],
    text: Text::None,
    attributes: &[Attribute::new(Ns::NONE, "anchor", &Simple::Uri, false)],
    any_attribute: Wildcard::Other(Ns::OWN),
    guessed: false,
};

static LIST_MODEL: Model = Model {
    name: "List",
    slots: &[
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "display-name", &DISPLAY_NAME_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            MANY,
            &[
                Element::complex(Ns::OWN, "list", &LIST_MODEL, ALWAYS),
                Element::complex(Ns::OWN, "external", &EXTERNAL_MODEL, ALWAYS),
                Element::complex(Ns::OWN, "entry", &ENTRY_MODEL, ALWAYS),
                Element::complex(Ns::OWN, "entry-ref", &ENTRY_REF_MODEL, ALWAYS),
            ],
            Wildcard::None,
        ),
        Slot::new(0, MANY, &[], Wildcard::Other(Ns::OWN)),
    ],
    text: Text::None,
    attributes: &[Attribute::new(Ns::NONE, "name", &Simple::String, false)],
    any_attribute: Wildcard::Other(Ns::OWN),
    guessed: false,
};

static RESOURCE_LISTS_MODEL: Model = Model {
    name: "ResourceLists",
    slots: &[Slot::new(
        0,
        MANY,
        &[Element::complex(Ns::OWN, "list", &LIST_MODEL, ALWAYS)],
        Wildcard::None,
    )],
    text: Text::None,
    attributes: &[],
    any_attribute: Wildcard::None,
    guessed: false,
};

const COPY_CONTROL_KIND: Simple = Simple::Words(&["to", "cc", "bcc"]);
