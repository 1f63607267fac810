//! What the generated code calls things. Every other part of `emit` asks here.

use anyhow::{Context, Result, bail};
use heck::ToShoutySnakeCase;

use crate::plan::Struct;
use crate::xsd::{ALWAYS, DSIG, Revisions, XENC, XML};

/// A body's namespaces, its own first.
pub struct Namespaces<'n>(pub Vec<&'n str>);

impl Namespaces<'_> {
    /// The `Ns` of `uri`, as an expression and a pattern.
    pub fn code(&self, uri: &str) -> Result<String> {
        Ok(match (self.0.iter().position(|known| *known == uri), uri) {
            (Some(0), _) => "Ns::OWN".into(),
            (Some(index), _) => format!("Ns({index})"),
            (_, "") => "Ns::NONE".into(),
            (_, XML) => "Ns::XML".into(),
            (_, XENC) => "Ns::XENC".into(),
            (_, DSIG) => "Ns::DSIG".into(),
            _ => bail!("the table gives no prefix to {uri}"),
        })
    }
}

pub fn revisions(set: Revisions) -> String {
    if set == ALWAYS { "ALWAYS".into() } else { format!("{set:#010b}") }
}

pub fn kind_name(kind: &str) -> String {
    kind.to_shouty_snake_case() + "_KIND"
}

/// The static that describes the field at `index`.
pub fn field_path(planned: &Struct<'_>, index: usize) -> String {
    format!("{}[{index}]", planned.name.to_shouty_snake_case())
}

pub fn item_name<'p>(planned: &Struct<'p>) -> Result<&'p str> {
    planned
        .row
        .item
        .as_deref()
        .with_context(|| format!("{} needs an `item` in the table", planned.name))
}
