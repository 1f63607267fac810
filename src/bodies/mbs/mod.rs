//! The MBS usage body (TS 24.282 D.8). Its nesting is not known, so it is only checked to be
//! well-formed, and all that it holds is kept as unknown.

mod generated;

pub use generated::*;

xml_body!(MbsUsageInfo, unchecked);

fn unchecked(_: &MbsUsageInfo<'_>, rules: &mut crate::codec::Rules<'_>) {
    rules.report(
        crate::finding::Rule::UncheckedXml,
        "",
        "the body is well-formed; its content was not checked",
    );
}
