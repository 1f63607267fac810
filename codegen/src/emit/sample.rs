//! How to make up a value of each struct.

use anyhow::Result;

use super::names::item_name;
use crate::plan::{Count, Field, Struct};

/// The least and the most times that `field` occurs.
fn bounds(planned: &Struct<'_>, field: &Field<'_>) -> (usize, usize) {
    const ENOUGH: usize = 16;
    let own = |slot: &&crate::xsd::Slot| slot.elements.contains(field.element);
    let slot = planned.complex.slots.iter().find(own);
    slot.map_or((0, ENOUGH), |slot| (slot.min, slot.max.unwrap_or(ENOUGH)))
}

pub fn structure(out: &mut String, planned: &Struct<'_>) -> Result<()> {
    put!(out, "sampled! {{ {}, dice:", planned.name);
    for field in &planned.attributes {
        let (name, xml, least) =
            (&field.name, &field.attribute.name, usize::from(field.attribute.required));
        match field.plain {
            true => put!(out, "    {name} = dice.required({xml:?});"),
            false => put!(out, "    {name} = dice.one({xml:?}, ALWAYS, {least});"),
        }
    }
    if planned.text.is_some() {
        put!(out, "    value = dice.required(\"\");");
    }
    let mut alternatives: Vec<String> = Vec::new();
    for field in &planned.fields {
        let (name, xml, (least, most)) = (&field.name, &field.element.name, bounds(planned, field));
        let revisions = match field.child | field.extension {
            crate::xsd::ALWAYS => "ALWAYS".into(),
            some => format!("{some:#010b}"),
        };
        match field.count {
            Count::One => put!(out, "    {name} = dice.one({xml:?}, {revisions}, {least});"),
            Count::Many => {
                put!(out, "    {name} = dice.many({xml:?}, {revisions}, {least}, {most});")
            }
            Count::Item => alternatives.push(format!(
                "{}::{}(dice.required({xml:?}))",
                item_name(planned)?,
                field.variant()
            )),
        }
        if field.is_on_either_side() {
            put!(out, "    {name}_in_any_ext = false;");
        }
    }
    if let Some(last) = alternatives.pop() {
        put!(
            out,
            "    items = (0..dice.count(ALWAYS, 0, 16)).map(|_| match dice.below({}) {{",
            alternatives.len() + 1
        );
        alternatives
            .iter()
            .enumerate()
            .for_each(|(index, item)| put!(out, "        {index} => {item},"));
        put!(out, "        _ => {last},\n    }}).collect();");
    }
    put!(out, "}}\n");
    Ok(())
}
