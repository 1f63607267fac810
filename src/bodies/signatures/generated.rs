// @generated from schemas/signatures by `cargo run -p mcdata-codegen`. Do not edit.

use crate::codec::prelude::*;

/// An `application/vnd.3gpp.mcptt-signed+xml` body (TS 24.379 F.6). Each `Signature` is in `unknown`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct Signatures<'a> {
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

into_owned!(Signatures, |this| Signatures { unknown: this.unknown.owned() });

sampled! { Signatures, dice:
}

impl<'a> Complex<'a> for Signatures<'a> {
    const SHAPE: &'static Shape = &Shape { any_ext: Some(1), guessed: true, ..Shape::EMPTY };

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

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.others();
        writer.any_ext(|_| {});
    }
}

pub(crate) static SCHEMA: Schema = Schema {
    root: "signatures",
    namespaces: &[Namespace { prefix: "", uri: "urn:3gpp:ns:mcpttSignedDoc:1.0" }],
    clause: "TS 24.379 F.6",
    semantics: "TS 24.379 F.6",
    guessed: true,
    elements: &[Element::complex(Ns::OWN, "signatures", &SIGNATURES_MODEL, ALWAYS)],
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

static SIGNATURES_MODEL: Model = Model {
    name: "Signatures",
    slots: &[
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
