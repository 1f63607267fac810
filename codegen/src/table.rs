//! `table.toml`: what the XSDs of a body cannot say.

use std::collections::BTreeMap;

use serde::Deserialize;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Table {
    /// The folder under `src/`.
    pub module: String,
    /// The root element.
    pub root: String,
    /// What findings of the schema layer cite.
    pub clause: String,
    /// What findings of the semantic layer cite.
    pub semantics: String,
    /// The schemas, oldest first. Only mcdata-info has more than one.
    pub revisions: Vec<Revision>,
    /// Whether the schema is reconstructed, so that order, count and unknown elements are warnings.
    #[serde(default)]
    pub guessed: bool,
    /// The imported namespaces, by the prefix that they are written with.
    #[serde(default)]
    pub namespaces: BTreeMap<String, String>,
    /// Wrappers that peers use in each other's place.
    #[serde(default)]
    pub interchangeable: Vec<String>,
    /// An element inside which nothing is encrypted.
    #[serde(default)]
    pub clear_under: String,
    /// By their names in the schema. Every type that becomes a Rust type has a row.
    pub types: BTreeMap<String, TypeRow>,
    /// Strings with known values, by their Rust names.
    #[serde(default)]
    pub open: BTreeMap<String, OpenRow>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Revision {
    /// Its file, whose stem is its name.
    pub schema: String,
    #[serde(default)]
    pub doc: String,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct TypeRow {
    /// The Rust name, if the schema's will not do.
    pub name: Option<String>,
    pub doc: String,
    /// Reconstructed, within a schema that is not.
    pub guessed: bool,
    /// Its fields can be encrypted where they are, since it has no attributes and no lists.
    pub in_place: bool,
    /// Global elements and `@attributes` that belong in it, or `*` for all global elements. Those
    /// of its own namespace go in `anyExt`; the others, written `prefix:name`, at its wildcard.
    pub extensions: Vec<String>,
    /// The name of the enum for its repeated choice.
    pub item: Option<String>,
    /// Names that the specification's prose gives to a field by mistake.
    pub aliases: BTreeMap<String, Alias>,
    /// By element or `@attribute`.
    pub fields: BTreeMap<String, FieldRow>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Alias {
    pub field: String,
    pub clause: String,
}

#[derive(Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct FieldRow {
    /// The Rust name, if the schema's will not do.
    pub name: Option<String>,
    /// The JSON key, where two fields have one local name.
    pub json: Option<String>,
    pub doc: String,
    /// The child that holds its value.
    pub wrapper: Option<String>,
    /// Which of `type` and `wrapper` the specification is not known to demand.
    pub optional: Vec<Demand>,
    /// The value alone, with neither of those, conforms too.
    pub may_be_bare: bool,
    pub encryptable: bool,
    /// Hidden from `Debug`.
    pub secret: bool,
    /// The row of `open` that lists its values.
    pub open: Option<String>,
    /// The clause whose prose puts it on the wrong side of `anyExt`.
    pub slip: Option<String>,
    /// A list, although the schema does not say so.
    pub repeated: bool,
    /// A URI that is meant to be relative.
    pub relative: bool,
    /// An alternative much larger than the others of its choice.
    pub boxed: bool,
}

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Demand {
    Type,
    Wrapper,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct OpenRow {
    pub doc: String,
    pub values: Vec<String>,
}
