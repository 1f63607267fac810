//! The public types and their constructors.

use anyhow::Result;
use heck::ToUpperCamelCase;

use super::names::{item_name, kind_name};
use crate::plan::{Count, Field, Plan, RustType, Struct};
use crate::xsd::Simple;

/// One field of a struct, whatever it stands for in XML.
struct Member {
    name: String,
    json: String,
    doc: String,
    kind: RustType,
    form: Form,
}

#[derive(Clone, Copy, PartialEq)]
enum Form {
    Required,
    Optional,
    List,
    /// Says on which side of `anyExt` another field is.
    Flag,
}

fn members(plan: &Plan<'_>, planned: &Struct<'_>) -> Result<Vec<Member>> {
    let mut members: Vec<Member> = Vec::new();
    let mut add = |name: &str, json: &str, doc: String, kind: RustType, form: Form| {
        members.push(Member {
            name: name.into(),
            json: json.into(),
            doc: doc.trim().into(),
            kind,
            form,
        });
    };
    for field in &planned.attributes {
        let (xml, form) =
            (&field.attribute.name, if field.plain { Form::Required } else { Form::Optional });
        add(&field.name, xml, format!("`@{xml}`. {}", field.row.doc), field.kind.clone(), form);
    }
    if let Some(kind) = &planned.text {
        add("value", "value", "The element's text.".into(), kind.clone(), Form::Required);
    }
    let first_item = planned.fields.iter().position(|field| field.count == Count::Item);
    for (index, field) in planned.fields.iter().enumerate() {
        let (xml, name) = (&field.element.name, &field.name);
        let json = field.row.json.as_ref().unwrap_or(xml);
        match field.count {
            Count::One => {
                add(name, json, field_doc(plan, field), field_type(field), Form::Optional)
            }
            Count::Many => add(name, json, field_doc(plan, field), field_type(field), Form::List),
            Count::Item if Some(index) == first_item => {
                let kind =
                    RustType { code: format!("{}<'a>", item_name(planned)?), from_text: false };
                add(
                    "items",
                    "items",
                    "Its children of the repeated choice, in order.".into(),
                    kind,
                    Form::List,
                );
            }
            Count::Item => {}
        }
        if field.is_on_either_side() {
            let (doc, kind) = (
                format!("Whether `<{xml}>` is inside `<anyExt>`."),
                RustType { code: "bool".into(), from_text: false },
            );
            add(&format!("{name}_in_any_ext"), &format!("{xml}-in-anyExt"), doc, kind, Form::Flag);
        }
    }
    Ok(members)
}

fn field_doc(plan: &Plan<'_>, field: &Field<'_>) -> String {
    let place = if field.child == 0 { ", in `<anyExt>`" } else { "" };
    let oldest = (field.child | field.extension).trailing_zeros() as usize;
    let since = plan.table.revisions.get(oldest).filter(|_| oldest > 0);
    let since = since.map(|revision| {
        format!(", from revision `{}` on", revision.schema.trim_end_matches(".xsd"))
    });
    format!("`<{}>`{place}{}. {}", field.element.name, since.unwrap_or_default(), field.row.doc)
}

fn field_type(field: &Field<'_>) -> RustType {
    match field.row.encryptable {
        true => RustType { code: format!("Protected<'a, {}>", field.kind.code), from_text: true },
        false => field.kind.clone(),
    }
}

/// A parameter for `kind`, and the expression that converts it.
fn parameter(name: &str, kind: &RustType) -> (String, String) {
    match kind.from_text {
        true => (format!("{name}: impl Into<{}>", kind.code), format!("{name}.into()")),
        false => (format!("{name}: {}", kind.code), name.into()),
    }
}

const SERDE: &str = r#"#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(deny_unknown_fields))]"#;

pub fn structure(out: &mut String, plan: &Plan<'_>, planned: &Struct<'_>) -> Result<()> {
    let (name, members) = (&planned.name, members(plan, planned)?);
    let required: Vec<&Member> =
        members.iter().filter(|member| member.form == Form::Required).collect();
    let default = if required.is_empty() { "Default, " } else { "" };
    put!(
        out,
        "/// {}\n#[derive(Clone, Debug, {default}PartialEq, Eq)]\n{SERDE}\n#[non_exhaustive]\npub struct {name}<'a> {{",
        planned.row.doc
    );
    for Member { name, json, doc, kind: RustType { code, .. }, form } in &members {
        let (code, absent) = match form {
            Form::Required => (code.clone(), None),
            Form::Optional => (format!("Option<{code}>"), Some("Option::is_none")),
            Form::List => (format!("Vec<{code}>"), Some("Vec::is_empty")),
            Form::Flag => (code.clone(), Some("std::ops::Not::not")),
        };
        let skip = absent
            .map(|test| format!(", default, skip_serializing_if = {test:?}"))
            .unwrap_or_default();
        put!(
            out,
            "/// {doc}\n#[cfg_attr(feature = \"serde\", serde(rename = {json:?}{skip}))]\npub {name}: {code},"
        );
    }
    put!(
        out,
        "/// What no field is for.\n#[cfg_attr(feature = \"serde\", serde(default, skip_serializing_if = \"Unknown::is_empty\"))]"
    );
    put!(out, "pub unknown: Unknown<'a>,\n}}\n");
    constructors(out, name, &members, &required);
    put!(out, "into_owned!({name}, |this| {name} {{");
    members.iter().for_each(|Member { name, .. }| put!(out, "{name}: this.{name}.owned(),"));
    put!(out, "unknown: this.unknown.owned(),\n}});\n");
    items(out, planned)
}

fn constructors(out: &mut String, name: &str, members: &[Member], required: &[&Member]) {
    if members.is_empty() {
        return;
    }
    put!(out, "impl<'a> {name}<'a> {{");
    if !required.is_empty() {
        let parameters: Vec<String> =
            required.iter().map(|member| parameter(&member.name, &member.kind).0).collect();
        put!(
            out,
            "/// One with nothing but what it must have.\npub fn new({}) -> Self {{ Self {{",
            parameters.join(", ")
        );
        for Member { name, kind, form, .. } in members {
            match form {
                Form::Required if kind.from_text => put!(out, "{name}: {name}.into(),"),
                Form::Required => put!(out, "{name},"),
                _ => put!(out, "{name}: Default::default(),"),
            }
        }
        put!(out, "unknown: Unknown::default() }} }}\n");
    }
    for Member { name, kind, form, .. } in members {
        let (parameter, value) = parameter("value", kind);
        let (verb, statement) = match form {
            Form::Optional => ("Sets", format!("self.{name} = Some({value});")),
            Form::List => ("Adds to", format!("self.{name}.push({value});")),
            Form::Required | Form::Flag => continue,
        };
        let method = if name == "items" { "item" } else { name };
        put!(
            out,
            "/// {verb} [`{name}`](field@Self::{name}).\n#[must_use]\npub fn with_{method}(mut self, {parameter}) -> Self {{ {statement} self }}\n"
        );
    }
    put!(out, "}}\n");
}

fn items(out: &mut String, planned: &Struct<'_>) -> Result<()> {
    let alternatives: Vec<&Field<'_>> =
        planned.fields.iter().filter(|field| field.count == Count::Item).collect();
    if alternatives.is_empty() {
        return Ok(());
    }
    let name = item_name(planned)?;
    put!(
        out,
        "/// One child of a [`{}`].\n#[derive(Clone, Debug, PartialEq, Eq)]\n{SERDE}\n#[non_exhaustive]\npub enum {name}<'a> {{",
        planned.name
    );
    for field in &alternatives {
        let (xml, code) = (&field.element.name, &field.kind.code);
        let code = if field.row.boxed { format!("Box<{code}>") } else { code.clone() };
        put!(
            out,
            "/// `<{xml}>`\n#[cfg_attr(feature = \"serde\", serde(rename = {xml:?}))]\n{}({code}),",
            field.variant()
        );
    }
    put!(out, "}}\n\ninto_owned!({name}, |this| match this {{");
    for variant in alternatives.iter().map(|field| field.variant()) {
        put!(out, "{name}::{variant}(value) => {name}::{variant}(value.owned()),");
    }
    put!(out, "}});\n");
    Ok(())
}

pub fn simple_types(out: &mut String, plan: &Plan<'_>) -> Result<()> {
    for kind in &plan.simple {
        let (name, doc, constant) = (plan.type_name(kind)?, &plan.row(kind)?.doc, kind_name(kind));
        match &plan.xsd.simple[kind] {
            Simple::Words(words) => put!(
                out,
                "closed_enum! {{\n    /// {doc}\n    {name}: {constant} {}\n}}\n",
                variants(words)
            ),
            Simple::Pattern { .. } => {
                put!(out, "checked_text! {{\n    /// {doc}\n    {name}: {constant}\n}}\n")
            }
            Simple::Integer { min, max } => {
                let widths = [
                    ("u8", 0, 0xFF),
                    ("u16", 0, 0xFFFF),
                    ("i16", -0x8000, 0x7FFF),
                    ("u32", 0, 0xFFFF_FFFF),
                ];
                let integer = widths
                    .iter()
                    .find(|(_, low, high)| low <= min && max <= high)
                    .map_or("i64", |width| width.0);
                put!(
                    out,
                    "ranged_integer! {{\n    /// {doc}\n    {name}({integer}): {constant}, {min}, {max}\n}}\n"
                );
            }
        }
    }
    for (name, row) in &plan.table.open {
        put!(out, "open_enum! {{\n    /// {}\n    {name} {}\n}}\n", row.doc, variants(&row.values));
    }
    Ok(())
}

fn variants(words: &[String]) -> String {
    let variant = |word: &String| {
        let digit_first = word.starts_with(|c: char| c.is_ascii_digit());
        format!(
            "        {}{} = {word:?},\n",
            if digit_first { "From" } else { "" },
            word.to_upper_camel_case()
        )
    };
    format!("{{\n{}    }}", words.iter().map(variant).collect::<String>())
}

impl Field<'_> {
    pub fn variant(&self) -> String {
        self.name.to_upper_camel_case()
    }

    pub fn is_on_either_side(&self) -> bool {
        self.child != 0 && self.extension != 0 && self.count == Count::One
    }
}
