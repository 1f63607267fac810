// @generated from schemas/msgstore by `cargo run -p mcdata-codegen`. Do not edit.

use crate::codec::prelude::*;

/// The groups and users whose communications are meant.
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
    /// `<private>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "private", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub private: Vec<Uri<'a>>,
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

    /// Adds to [`private`](field@Self::private).
    #[must_use]
    pub fn with_private(mut self, value: impl Into<Uri<'a>>) -> Self {
        self.private.push(value.into());
        self
    }
}

into_owned!(Command, |this| Command {
    group: this.group.owned(),
    private: this.private.owned(),
    unknown: this.unknown.owned(),
});

sampled! { Command, dice:
    group = dice.many("group", ALWAYS, 0, 16);
    private = dice.many("private", ALWAYS, 0, 16);
}

static COMMAND: [Field; 2] = [
    Field::new(Ns::OWN, "group").child(0, ALWAYS),
    Field::new(Ns::OWN, "private").child(1, ALWAYS),
];

impl<'a> Complex<'a> for Command<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &COMMAND, any_ext: Some(3), guessed: true, ..Shape::EMPTY };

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
            (Ns::OWN, "private") => child.many(&mut self.private, &COMMAND[1]),
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.group, &COMMAND[0]);
        writer.child(&self.private, &COMMAND[1]);
        writer.others();
        writer.any_ext(|_| {});
    }
}

/// An `application/vnd.3gpp.mcdata-msgstore-ctrl-request+xml` body (TS 24.282 D.7).
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct CommandList<'a> {
    /// `<enable>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "enable", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub enable: Vec<Command<'a>>,
    /// `<disable>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "disable", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub disable: Vec<Command<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> CommandList<'a> {
    /// Adds to [`enable`](field@Self::enable).
    #[must_use]
    pub fn with_enable(mut self, value: Command<'a>) -> Self {
        self.enable.push(value);
        self
    }

    /// Adds to [`disable`](field@Self::disable).
    #[must_use]
    pub fn with_disable(mut self, value: Command<'a>) -> Self {
        self.disable.push(value);
        self
    }
}

into_owned!(CommandList, |this| CommandList {
    enable: this.enable.owned(),
    disable: this.disable.owned(),
    unknown: this.unknown.owned(),
});

sampled! { CommandList, dice:
    enable = dice.many("enable", ALWAYS, 0, 1);
    disable = dice.many("disable", ALWAYS, 0, 1);
}

static COMMAND_LIST: [Field; 2] = [
    Field::new(Ns::OWN, "enable").child(0, ALWAYS),
    Field::new(Ns::OWN, "disable").child(1, ALWAYS),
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
            (Ns::OWN, "enable") => child.many(&mut self.enable, &COMMAND_LIST[0]),
            (Ns::OWN, "disable") => child.many(&mut self.disable, &COMMAND_LIST[1]),
            _ => child.other(self),
        }
    }

    fn is_complete(&self) -> bool {
        (0..=1).contains(&self.enable.len()) && (0..=1).contains(&self.disable.len())
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.enable, &COMMAND_LIST[0]);
        writer.child(&self.disable, &COMMAND_LIST[1]);
        writer.others();
        writer.any_ext(|_| {});
    }
}

pub(crate) static SCHEMA: Schema = Schema {
    root: "msgstore-ctrl-command-list",
    namespaces: &[Namespace { prefix: "", uri: "urn:3gpp:ns:msgstoreControlRequest:1.0" }],
    clause: "D.7",
    semantics: "D.7",
    guessed: true,
    elements: &[Element::complex(
        Ns::OWN,
        "msgstore-ctrl-command-list",
        &COMMAND_LIST_MODEL,
        ALWAYS,
    )],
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
            0,
            MANY,
            &[Element::simple(Ns::OWN, "group", &Simple::Uri, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            MANY,
            &[Element::simple(Ns::OWN, "private", &Simple::Uri, ALWAYS)],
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
            &[Element::complex(Ns::OWN, "enable", &COMMAND_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "disable", &COMMAND_MODEL, ALWAYS)],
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
