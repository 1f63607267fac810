//! Each struct's reader and writer: a line a field, calling the library's shared helpers.

use anyhow::{Context, Result};
use heck::ToShoutySnakeCase;

use super::names::{Namespaces, field_path, item_name, revisions};
use crate::plan::{Count, Field, Struct};
use crate::table::Demand;

pub fn structure(
    out: &mut String,
    planned: &Struct<'_>,
    namespaces: &Namespaces<'_>,
) -> Result<()> {
    let (name, fields) = (&planned.name, planned.name.to_shouty_snake_case());
    if !planned.fields.is_empty() {
        put!(out, "static {fields}: [Field; {}] = [", planned.fields.len());
        for field in &planned.fields {
            put!(out, "{},", description(field, planned.guessed, namespaces)?);
        }
        put!(out, "];\n");
    }
    let required: Vec<&str> = planned
        .attributes
        .iter()
        .filter(|field| field.plain)
        .map(|field| field.attribute.name.as_str())
        .collect();
    let shape = [
        (!planned.fields.is_empty(), format!("fields: &{fields},")),
        (planned.any_ext.is_some(), format!("any_ext: {:?},", planned.any_ext)),
        (!required.is_empty(), format!("required: &{required:?},")),
        (planned.text.is_some(), "simple: true,".into()),
        (planned.guessed, "guessed: true,".into()),
    ];
    let shape: String =
        shape.into_iter().filter_map(|(applies, code)| applies.then_some(code)).collect();
    let shape = if shape.is_empty() {
        "Shape::EMPTY".into()
    } else {
        format!("Shape {{ {shape} ..Shape::EMPTY }}")
    };
    put!(out, "impl<'a> Complex<'a> for {name}<'a> {{\nconst SHAPE: &'static Shape = &{shape};\n");
    let plain = planned
        .attributes
        .iter()
        .filter(|field| field.plain)
        .map(|field| &field.kind)
        .chain(&planned.text);
    let blanks: Vec<String> =
        plain.map(|kind| format!("<{} as Value>::BLANK", kind.code)).collect();
    let blank =
        if blanks.is_empty() { "default()".into() } else { format!("new({})", blanks.join(", ")) };
    put!(out, "#[inline]\nfn blank() -> Self {{ Self::{blank} }}\n");
    put!(out, "fn extras(&self) -> &[Extra<'_>] {{ self.unknown.as_slice() }}\n");
    put!(out, "fn unknown_mut(&mut self) -> &mut Unknown<'a> {{ &mut self.unknown }}\n");
    attributes(out, planned, namespaces)?;
    read_content(out, planned, namespaces)?;
    is_complete(out, planned);
    write_content(out, planned)?;
    put!(out, "}}\n");
    Ok(())
}

fn description(field: &Field<'_>, guessed: bool, namespaces: &Namespaces<'_>) -> Result<String> {
    let mut code = format!(
        "Field::new({}, {:?})",
        namespaces.code(&field.element.namespace)?,
        field.element.name
    );
    if field.child != 0 {
        code += &format!(".child({}, {})", field.rank, revisions(field.child));
    }
    if field.extension != 0 {
        code += &format!(".extension({})", revisions(field.extension));
    }
    if let Some(clause) = &field.row.slip {
        code += &format!(".slip({clause:?})");
    }
    if let Some(wrapper) = &field.row.wrapper {
        let changes = [
            (field.wrapper_in_any_ext, "in_any_ext: true,"),
            (guessed || field.row.optional.contains(&Demand::Type), "needs_type: false,"),
            (guessed || field.row.optional.contains(&Demand::Wrapper), "needs_wrapper: false,"),
            (field.row.may_be_bare, "may_be_bare: true,"),
        ];
        let changes: String =
            changes.into_iter().filter_map(|(applies, code)| applies.then_some(code)).collect();
        let usual = format!("Holder::new({wrapper:?}, {})", field.row.encryptable);
        code += &if changes.is_empty() {
            format!(".holds({usual})")
        } else {
            format!(".holds(Holder {{ {changes} ..{usual} }})")
        };
    }
    Ok(code)
}

fn attributes(out: &mut String, planned: &Struct<'_>, namespaces: &Namespaces<'_>) -> Result<()> {
    if planned.attributes.is_empty() {
        return Ok(());
    }
    let (mut reads, mut writes) = (String::new(), String::new());
    for field in &planned.attributes {
        let (ns, xml, name) =
            (namespaces.code(&field.attribute.namespace)?, &field.attribute.name, &field.name);
        let (method, value) = match (field.plain, field.row.relative) {
            (true, true) => ("relative", format!("Some(&self.{name})")),
            (true, false) => ("required", format!("Some(&self.{name})")),
            (false, _) => ("optional", format!("self.{name}.as_ref()")),
        };
        put!(reads, "({ns}, {xml:?}) => given.{method}(&mut self.{name}),");
        put!(writes, "writer.attribute({ns}, {xml:?}, {value});");
    }
    put!(
        out,
        "#[inline]\nfn read_attribute(&mut self, given: Given<'_, 'a>) {{ match given.name() {{ {reads} _ => given.other(), }} }}\n"
    );
    put!(out, "fn write_attributes(&self, writer: &mut Writer<'_, '_>) {{ {writes} }}\n");
    Ok(())
}

fn read_content(out: &mut String, planned: &Struct<'_>, namespaces: &Namespaces<'_>) -> Result<()> {
    if planned.text.is_some() {
        put!(
            out,
            "fn read_text(&mut self, reader: &mut Reader<'a>, text: Cow<'a, str>, name: &str, span: Range<usize>) {{"
        );
        put!(out, "self.value = reader.value(text, name, span).unwrap_or(Value::BLANK);\n}}\n");
    }
    if planned.fields.is_empty() {
        return Ok(());
    }
    put!(out, "#[inline]\nfn read_child(&mut self, child: Child<'_, 'a>) {{ match child.name() {{");
    for (index, field) in planned.fields.iter().enumerate() {
        put!(
            out,
            "({}, {:?}) => child{},",
            namespaces.code(&field.element.namespace)?,
            field.element.name,
            read(planned, index)?
        );
    }
    for (name, alias) in &planned.row.aliases {
        let index = planned.fields.iter().position(|field| field.element.name == alias.field);
        let index = index.with_context(|| format!("the alias {name} names no field"))?;
        put!(
            out,
            "(Ns::OWN, {name:?}) => child.misnamed(&{}, {:?}){},",
            field_path(planned, index),
            alias.clause,
            read(planned, index)?
        );
    }
    put!(out, "_ => child.other(self),\n}} }}\n");
    Ok(())
}

/// The calls on a `Child` that read it into the field at `index`.
fn read(planned: &Struct<'_>, index: usize) -> Result<String> {
    let (field, path) = (&planned.fields[index], field_path(planned, index));
    let name = &field.name;
    let noting = if field.is_on_either_side() {
        format!(".noting(&mut self.{name}_in_any_ext)")
    } else {
        String::new()
    };
    Ok(match field.count {
        Count::One if is_wrapped(field) => format!("{noting}.wrapped(&mut self.{name}, &{path})"),
        Count::One => format!("{noting}.one(&mut self.{name}, &{path})"),
        Count::Many if field.child != 0 && field.extension != 0 => {
            format!(".overflowing(&mut self.{name}, &{path})")
        }
        Count::Many => format!(".many(&mut self.{name}, &{path})"),
        Count::Item => {
            let variant = format!("{}::{}", item_name(planned)?, field.variant());
            let variant = if field.row.boxed {
                format!("|value| {variant}(Box::new(value))")
            } else {
                variant
            };
            format!(".item(&mut self.items, &{path}, {variant})")
        }
    })
}

fn is_wrapped(field: &Field<'_>) -> bool {
    field.row.wrapper.is_some() && !field.row.encryptable
}

fn is_complete(out: &mut String, planned: &Struct<'_>) {
    let optional_in_rust =
        planned.attributes.iter().filter(|field| field.attribute.required && !field.plain);
    let mut conditions: Vec<String> =
        optional_in_rust.map(|field| format!("self.{}.is_some()", field.name)).collect();
    for field in planned.fields.iter().filter(|field| field.child != 0) {
        let (slot, name) = (&planned.complex.slots[field.rank], &field.name);
        conditions.extend(match (field.count, slot.min, slot.max) {
            (Count::Many, ..) if field.extension != 0 => None,
            (Count::One, 1.., _) => Some(format!("self.{name}.is_some()")),
            (Count::Many, 1, None) => Some(format!("!self.{name}.is_empty()")),
            (Count::Many, 2.., None) => Some(format!("self.{name}.len() >= {}", slot.min)),
            (Count::Many, min, Some(max)) => {
                Some(format!("({min}..={max}).contains(&self.{name}.len())"))
            }
            _ => None,
        });
    }
    if !conditions.is_empty() {
        put!(out, "fn is_complete(&self) -> bool {{ {} }}\n", conditions.join(" && "));
    }
}

fn write_content(out: &mut String, planned: &Struct<'_>) -> Result<()> {
    put!(out, "fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {{");
    if planned.text.is_some() {
        put!(out, "writer.text(&self.value);\n}}");
        return Ok(());
    }
    let fields = || planned.fields.iter().enumerate();
    for rank in 0..planned.complex.slots.len() {
        let here = || fields().filter(move |(_, field)| field.child != 0 && field.rank == rank);
        if here().any(|(_, field)| field.count == Count::Item) {
            put!(out, "for item in &self.items {{ match item {{");
            for (index, field) in here() {
                let value = if field.row.boxed { "&**value" } else { "value" };
                put!(
                    out,
                    "{}::{}(value) => writer.child([{value}], &{}),",
                    item_name(planned)?,
                    field.variant(),
                    field_path(planned, index)
                );
            }
            put!(out, "}} }}");
        } else {
            here().for_each(|(index, _)| put!(out, "{}", write(planned, index, "!")));
        }
        if planned.wildcard == Some(rank) {
            put!(out, "writer.others();");
        }
        if planned.any_ext == Some(rank) {
            let inside = fields().filter(|(_, field)| field.extension != 0);
            let inside: String = inside.map(|(index, _)| write(planned, index, "")).collect();
            put!(
                out,
                "writer.any_ext(|{}| {{ {inside} }});",
                if inside.is_empty() { "_" } else { "writer" }
            );
        }
    }
    put!(out, "{}}}", if planned.wildcard.is_none() { "writer.others();" } else { "" });
    Ok(())
}

/// The statement that writes a field, inside `anyExt` or, with a `negation`, outside it.
fn write(planned: &Struct<'_>, index: usize, negation: &str) -> String {
    let (field, path) = (&planned.fields[index], field_path(planned, index));
    let name = &field.name;
    let statement = format!(
        "writer.{}(&self.{name}, &{path});",
        if is_wrapped(field) { "wrapped" } else { "child" }
    );
    if field.child != 0 && field.extension != 0 && field.count == Count::Many {
        return format!(
            "writer.child(self.{name}.iter().{}(1), &{path});",
            if negation.is_empty() { "skip" } else { "take" }
        );
    }
    match field.is_on_either_side() {
        true => format!(
            "if {negation}writer.goes_in_any_ext(self.{name}_in_any_ext, &{path}) {{ {statement} }}"
        ),
        false => statement,
    }
}
