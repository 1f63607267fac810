// @generated from schemas/mbs by `cargo run -p mcdata-codegen`. Do not edit.

use crate::codec::prelude::*;

/// An MBS usage body (TS 24.282 D.8). All that it holds is in `unknown`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct MbsUsageInfo<'a> {
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

into_owned!(MbsUsageInfo, |this| MbsUsageInfo { unknown: this.unknown.owned() });

impl<'a> Complex<'a> for MbsUsageInfo<'a> {
    const SHAPE: &'static Shape = &Shape { guessed: true, opaque: true, ..Shape::EMPTY };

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
    }
}

pub(crate) static SCHEMA: Schema = Schema {
    root: "mvdata-mbs-usage-info",
    namespaces: &[Namespace { prefix: "", uri: "urn:3gpp:ns:mvdataMbsUsage:1.0" }],
    clause: "D.8",
    semantics: "D.8",
    guessed: true,
    elements: &[Element::complex(Ns::OWN, "mvdata-mbs-usage-info", &MBS_USAGE_INFO_MODEL, ALWAYS)],
    attributes: &[],
    interchangeable: &[],
    holders: &[],
    protected_attributes: &[],
    clear_under: "",
};

static MBS_USAGE_INFO_MODEL: Model = Model {
    name: "MbsUsageInfo",
    slots: &[Slot::new(0, MANY, &[], Wildcard::Any)],
    text: Text::Mixed,
    attributes: &[],
    any_attribute: Wildcard::Any,
    guessed: true,
};
