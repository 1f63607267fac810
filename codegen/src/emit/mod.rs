//! Prints Rust. rustfmt lays it out afterwards.

/// Appends a formatted line to a `String`.
macro_rules! put {
    ($out:expr, $($arguments:tt)*) => {{
        $out.push_str(&format!($($arguments)*));
        $out.push('\n');
    }};
}

mod codec;
mod in_place;
mod names;
mod sample;
mod tables;
mod types;

use anyhow::Result;
use heck::ToUpperCamelCase;

use self::names::Namespaces;
use crate::plan::Plan;
use crate::table::Revision;
use crate::xsd::Xsd;

fn header(source: &str) -> String {
    format!(
        "// @generated from schemas/{source} by `cargo run -p mcdata-codegen`. Do not edit.\n\n"
    )
}

/// The `generated.rs` of one body.
pub fn body(plan: &Plan<'_>, source: &str) -> Result<String> {
    let mut out = header(source) + "use crate::codec::prelude::*;\n\n";
    let known = std::iter::once(&plan.xsd.namespace).chain(plan.table.namespaces.values());
    let namespaces = Namespaces(known.map(String::as_str).collect());
    for planned in plan.structs.values() {
        types::structure(&mut out, plan, planned)?;
        sample::structure(&mut out, planned)?;
        in_place::structure(&mut out, plan, planned);
        codec::structure(&mut out, planned, &namespaces)?;
    }
    types::simple_types(&mut out, plan)?;
    tables::schema(&mut out, plan, &namespaces)?;
    Ok(out)
}

/// What all bodies share: the revisions, and the elements of XML Encryption.
pub fn shared(revisions: &[Revision], xmlenc: &Xsd) -> Result<String> {
    let mut out = header("mcdata-info and schemas/xmlenc");
    put!(
        out,
        "use super::{{ALWAYS, Attribute, Element, MANY, Model, Simple, Slot, Text, Wildcard}};\nuse crate::xml::Ns;\n"
    );
    put!(
        out,
        "named_enum! {{\n    /// A revision of the mcdata-info schema (TS 24.282 D.1.2), named for what it added."
    );
    put!(out, "    #[derive(PartialOrd, Ord)]\n    #[non_exhaustive]\n    pub enum Revision {{");
    for revision in revisions {
        let name = revision.schema.trim_end_matches(".xsd");
        put!(
            out,
            "        /// {}\n        {} = {name:?},",
            revision.doc,
            name.to_upper_camel_case()
        );
    }
    put!(out, "    }}\n}}\n");
    let namespaces = Namespaces(Vec::new());
    put!(
        out,
        "pub static ELEMENTS: &[Element] = {};\n",
        tables::elements(&xmlenc.elements, xmlenc, &namespaces)?
    );
    tables::types(&mut out, xmlenc, &namespaces, |_| false)?;
    Ok(out)
}
