//! Handing each field of a struct to the encryption that works in place.

use heck::ToShoutySnakeCase;

use crate::plan::{Plan, Struct};

pub fn structure(out: &mut String, plan: &Plan<'_>, planned: &Struct<'_>) {
    if !planned.row.in_place {
        return;
    }
    let (name, table) = (&planned.name, planned.name.to_shouty_snake_case());
    put!(out, "#[cfg(feature = \"crypto\")]\nimpl {name}<'_> {{");
    put!(
        out,
        "pub(super) fn in_place(&mut self, how: &mut crate::codec::in_place::InPlace<'_>) -> Option<()> {{"
    );
    for (index, field) in planned.fields.iter().enumerate() {
        let is_struct =
            field.row.wrapper.is_none() && plan.xsd.complex.contains_key(&field.element.kind);
        match (&field.name, field.row.encryptable) {
            (name, true) => put!(out, "how.protected(&mut self.{name}, &{table}[{index}])?;"),
            (name, _) if is_struct => put!(out, "self.{name}.is_none().then_some(())?;"),
            (name, _) => put!(out, "how.clear(&self.{name}, &{table}[{index}])?;"),
        }
    }
    put!(out, "Some(()) }} }}\n");
}
