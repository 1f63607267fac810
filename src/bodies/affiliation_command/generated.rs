// @generated from schemas/affiliation-command by `cargo run -p mcdata-codegen`. Do not edit.

use crate::codec::prelude::*;

/// The groups of one command.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct Command<'a> {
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

impl<'a> Command<'a> {
    /// Adds to [`group`](field@Self::group).
    #[must_use]
    pub fn with_group(mut self, value: impl Into<Uri<'a>>) -> Self {
        self.group.push(value.into());
        self
    }
}

into_owned!(Command, |this| Command { group: this.group.owned(), unknown: this.unknown.owned() });

sampled! { Command, dice:
    group = dice.many("group", ALWAYS, 1, 16);
}

static COMMAND: [Field; 1] = [Field::new(Ns::OWN, "group").child(0, ALWAYS)];

impl<'a> Complex<'a> for Command<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &COMMAND, any_ext: Some(2), guessed: true, ..Shape::EMPTY };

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
            (Ns::OWN, "group") => child.many(&mut self.group, &COMMAND[0]),
            _ => child.other(self),
        }
    }

    fn is_complete(&self) -> bool {
        !self.group.is_empty()
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.group, &COMMAND[0]);
        writer.others();
        writer.any_ext(|_| {});
    }
}

/// An `application/vnd.3gpp.mcdata-affiliation-command+xml` body (TS 24.282 D.3).
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct CommandList<'a> {
    /// `<affiliate>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "affiliate", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub affiliate: Vec<Command<'a>>,
    /// `<de-affiliate>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "de-affiliate", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub de_affiliate: Vec<Command<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> CommandList<'a> {
    /// Adds to [`affiliate`](field@Self::affiliate).
    #[must_use]
    pub fn with_affiliate(mut self, value: Command<'a>) -> Self {
        self.affiliate.push(value);
        self
    }

    /// Adds to [`de_affiliate`](field@Self::de_affiliate).
    #[must_use]
    pub fn with_de_affiliate(mut self, value: Command<'a>) -> Self {
        self.de_affiliate.push(value);
        self
    }
}

into_owned!(CommandList, |this| CommandList {
    affiliate: this.affiliate.owned(),
    de_affiliate: this.de_affiliate.owned(),
    unknown: this.unknown.owned(),
});

sampled! { CommandList, dice:
    affiliate = dice.many("affiliate", ALWAYS, 0, 1);
    de_affiliate = dice.many("de-affiliate", ALWAYS, 0, 1);
}

static COMMAND_LIST: [Field; 2] = [
    Field::new(Ns::OWN, "affiliate").child(0, ALWAYS),
    Field::new(Ns::OWN, "de-affiliate").child(1, ALWAYS),
];

impl<'a> Complex<'a> for CommandList<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &COMMAND_LIST, any_ext: Some(3), guessed: true, ..Shape::EMPTY };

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
            (Ns::OWN, "affiliate") => child.many(&mut self.affiliate, &COMMAND_LIST[0]),
            (Ns::OWN, "de-affiliate") => child.many(&mut self.de_affiliate, &COMMAND_LIST[1]),
            _ => child.other(self),
        }
    }

    fn is_complete(&self) -> bool {
        (0..=1).contains(&self.affiliate.len()) && (0..=1).contains(&self.de_affiliate.len())
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.affiliate, &COMMAND_LIST[0]);
        writer.child(&self.de_affiliate, &COMMAND_LIST[1]);
        writer.others();
        writer.any_ext(|_| {});
    }
}

pub(crate) static SCHEMA: Schema = Schema {
    root: "command-list",
    namespaces: &[Namespace { prefix: "", uri: "urn:3gpp:ns:affiliationCommand:1.0" }],
    clause: "D.3",
    semantics: "D.3",
    guessed: true,
    elements: &[Element::complex(Ns::OWN, "command-list", &COMMAND_LIST_MODEL, ALWAYS)],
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

static COMMAND_MODEL: Model = Model {
    name: "Command",
    slots: &[
        Slot::new(
            1,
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

static COMMAND_LIST_MODEL: Model = Model {
    name: "CommandList",
    slots: &[
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "affiliate", &COMMAND_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "de-affiliate", &COMMAND_MODEL, ALWAYS)],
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
