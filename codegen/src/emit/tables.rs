//! The schema as static tables, for the validator and for encryption.

use std::collections::BTreeMap;

use anyhow::{Result, bail, ensure};
use heck::ToShoutySnakeCase;

use super::names::{Namespaces, field_path, kind_name, revisions};
use crate::pattern;
use crate::plan::Plan;
use crate::xsd::{Attribute, Element, Simple, Wildcard, Xsd};

fn model_name(kind: &str) -> String {
    kind.to_shouty_snake_case() + "_MODEL"
}

pub fn schema(out: &mut String, plan: &Plan<'_>, namespaces: &Namespaces<'_>) -> Result<()> {
    let (xsd, table) = (plan.xsd, plan.table);
    let mut holders: Vec<String> = Vec::new();
    let mut protectable: BTreeMap<&str, (String, &Option<String>)> = BTreeMap::new();
    for planned in plan.structs.values() {
        for (index, field) in
            planned.fields.iter().enumerate().filter(|(_, field)| field.row.wrapper.is_some())
        {
            holders.push(format!("&{}", field_path(planned, index)));
            if field.row.encryptable {
                let first = protectable
                    .entry(&field.kind.code)
                    .or_insert((field_path(planned, index), &field.row.wrapper));
                ensure!(*first.1 == field.row.wrapper, "{} has two wrappers", field.kind.code);
            }
        }
    }
    for (code, (path, _)) in protectable {
        put!(out, "protectable!({code}, {}, {path});", code.replace("'a", "'_"));
    }
    put!(
        out,
        "\npub(crate) static SCHEMA: Schema = Schema {{ root: {:?}, namespaces: &[",
        table.root
    );
    for (prefix, uri) in [(&String::new(), &xsd.namespace)].into_iter().chain(&table.namespaces) {
        put!(out, "Namespace {{ prefix: {prefix:?}, uri: {uri:?} }},");
    }
    put!(
        out,
        "], clause: {:?}, semantics: {:?}, guessed: {},",
        table.clause,
        table.semantics,
        table.guessed
    );
    put!(
        out,
        "elements: {}, attributes: {},",
        elements(&xsd.elements, xsd, namespaces)?,
        attributes(&xsd.attributes, namespaces)?
    );
    put!(out, "interchangeable: &{:?}, holders: &[{}],", table.interchangeable, holders.join(", "));
    put!(
        out,
        "protected_attributes: &[{}], clear_under: {:?} }};\n",
        protected_attributes(plan),
        table.clear_under
    );
    types(out, xsd, namespaces, |kind| {
        table.guessed || table.types.get(kind).is_some_and(|row| row.guessed)
    })
}

fn protected_attributes(plan: &Plan<'_>) -> String {
    let mut rows: Vec<String> = Vec::new();
    let locals = plan
        .xsd
        .complex
        .values()
        .flat_map(|complex| &complex.slots)
        .flat_map(|slot| &slot.elements);
    for element in locals.chain(&plan.xsd.elements) {
        let fields =
            plan.structs.get(&element.kind).into_iter().flat_map(|planned| &planned.attributes);
        for Attribute { name, kind, .. } in
            fields.filter(|field| field.row.encryptable).map(|field| field.attribute)
        {
            rows.push(format!(
                "ProtectedAttribute {{ element: {:?}, name: {name:?}, is_uri: {} }},",
                element.name,
                kind == "xs:anyURI"
            ));
        }
    }
    rows.sort();
    rows.dedup();
    rows.concat()
}

pub fn types(
    out: &mut String,
    xsd: &Xsd,
    namespaces: &Namespaces<'_>,
    guessed: impl Fn(&str) -> bool,
) -> Result<()> {
    for (name, complex) in &xsd.complex {
        put!(out, "static {}: Model = Model {{ name: {name:?}, slots: &[", model_name(name));
        for slot in &complex.slots {
            let max = slot.max.map_or("MANY".into(), |max| max.to_string());
            put!(
                out,
                "Slot::new({}, {max}, {}, {}),",
                slot.min,
                elements(&slot.elements, xsd, namespaces)?,
                wildcard(&slot.wildcard, namespaces)?
            );
        }
        let text = match &complex.text {
            Some(kind) => format!("Simple({})", simple(kind)?),
            None => if complex.mixed { "Mixed" } else { "None" }.into(),
        };
        put!(
            out,
            "], text: Text::{text}, attributes: {},",
            attributes(&complex.attributes, namespaces)?
        );
        put!(
            out,
            "any_attribute: {}, guessed: {} }};\n",
            wildcard(&complex.any_attribute, namespaces)?,
            guessed(name)
        );
    }
    for (name, simple) in &xsd.simple {
        let code = match simple {
            Simple::Words(words) => format!("Words(&{words:?})"),
            Simple::Integer { min, max } => {
                format!("Integer {{ min: Some({min}), max: Some({max}) }}")
            }
            Simple::Pattern { patterns, trimmed } => {
                let alternatives: Vec<String> = patterns
                    .iter()
                    .map(|source| pattern::compile(source))
                    .collect::<Result<_>>()?;
                format!(
                    "Pattern {{ source: {:?}, alternatives: &[{}], trimmed: {trimmed} }}",
                    patterns.join(" or "),
                    alternatives.join(", ")
                )
            }
        };
        put!(out, "const {}: Simple = Simple::{code};\n", kind_name(name));
    }
    Ok(())
}

pub fn elements(elements: &[Element], xsd: &Xsd, namespaces: &Namespaces<'_>) -> Result<String> {
    let row = |element: &Element| -> Result<String> {
        let (constructor, kind) = match xsd.complex.contains_key(&element.kind) {
            true => ("complex", format!("&{}", model_name(&element.kind))),
            false => ("simple", simple(&element.kind)?),
        };
        let ns = namespaces.code(&element.namespace)?;
        Ok(format!(
            "Element::{constructor}({ns}, {:?}, {kind}, {}),",
            element.name,
            revisions(element.revisions)
        ))
    };
    Ok(format!("&[{}]", elements.iter().map(row).collect::<Result<String>>()?))
}

fn attributes(attributes: &[Attribute], namespaces: &Namespaces<'_>) -> Result<String> {
    let row = |Attribute { namespace, name, kind, required }: &Attribute| -> Result<String> {
        Ok(format!(
            "Attribute::new({}, {name:?}, {}, {required}),",
            namespaces.code(namespace)?,
            simple(kind)?
        ))
    };
    Ok(format!("&[{}]", attributes.iter().map(row).collect::<Result<String>>()?))
}

fn wildcard(wildcard: &Option<Wildcard>, namespaces: &Namespaces<'_>) -> Result<String> {
    Ok(match wildcard {
        None => "Wildcard::None".into(),
        Some(Wildcard::Any) => "Wildcard::Any".into(),
        Some(Wildcard::Other(own)) => format!("Wildcard::Other({})", namespaces.code(own)?),
        Some(Wildcard::StrictOther(own)) => {
            format!("Wildcard::StrictOther({})", namespaces.code(own)?)
        }
    })
}

/// A reference to the `Simple` of `kind`.
fn simple(kind: &str) -> Result<String> {
    let variant = match kind.strip_prefix("xs:") {
        None => return Ok(format!("&{}", kind_name(kind))),
        Some("string") => "String",
        Some("boolean") => "Boolean",
        Some("anyURI") => "Uri",
        Some("dateTime") => "DateTime",
        Some("language") => "Language",
        Some("ID") => "Id",
        Some("base64Binary") => "Base64",
        Some("hexBinary") => "Hex",
        Some("integer") => "Integer { min: None, max: None }",
        Some("nonNegativeInteger") => "Integer { min: Some(0), max: None }",
        Some("positiveInteger") => "Integer { min: Some(1), max: None }",
        Some("unsignedByte") => "Integer { min: Some(0), max: Some(255) }",
        Some(_) => bail!("{kind} is not supported"),
    };
    Ok(format!("&Simple::{variant}"))
}
