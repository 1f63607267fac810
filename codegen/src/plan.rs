//! Which Rust types and fields a schema and its table call for.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Context, Result, bail, ensure};
use heck::{ToSnakeCase, ToUpperCamelCase};

use crate::table::{FieldRow, Table, TypeRow};
use crate::xsd::{Attribute, Complex, Element, Revisions, Slot, Xsd};

pub struct Plan<'p> {
    pub xsd: &'p Xsd,
    pub table: &'p Table,
    /// By their names in the schema.
    pub structs: BTreeMap<String, Struct<'p>>,
    /// The named simple types that fields have.
    pub simple: BTreeSet<String>,
}

pub struct Struct<'p> {
    pub name: String,
    pub row: &'p TypeRow,
    pub complex: &'p Complex,
    pub guessed: bool,
    pub attributes: Vec<AttributeField<'p>>,
    pub text: Option<RustType>,
    pub fields: Vec<Field<'p>>,
    /// The ranks of `anyExt` and of the wildcard.
    pub any_ext: Option<usize>,
    pub wildcard: Option<usize>,
}

pub struct AttributeField<'p> {
    pub attribute: &'p Attribute,
    pub name: String,
    pub row: FieldRow,
    pub kind: RustType,
    /// Whether it is a plain field rather than an `Option`.
    pub plain: bool,
}

pub struct Field<'p> {
    pub element: &'p Element,
    pub name: String,
    pub row: FieldRow,
    /// Of its value, without `Protected`.
    pub kind: RustType,
    pub count: Count,
    pub rank: usize,
    pub child: Revisions,
    pub extension: Revisions,
    pub wrapper_in_any_ext: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Count {
    One,
    Many,
    /// An alternative of a repeated choice.
    Item,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct RustType {
    pub code: String,
    /// Whether strings convert into it.
    pub from_text: bool,
}

impl<'p> Plan<'p> {
    pub fn new(xsd: &'p Xsd, table: &'p Table) -> Result<Self> {
        let mut plan = Self { xsd, table, structs: BTreeMap::new(), simple: BTreeSet::new() };
        let mut pending: Vec<String> = vec![plan.global(&table.root)?.kind.clone()];
        while let Some(kind) = pending.pop() {
            if xsd.simple.contains_key(&kind) {
                plan.simple.insert(kind);
            } else if xsd.complex.contains_key(&kind) && !plan.structs.contains_key(&kind) {
                let planned = plan
                    .structure(&kind, &mut pending)
                    .with_context(|| format!("in the type {kind}"))?;
                plan.structs.insert(kind, planned);
            }
        }
        for name in table.types.keys() {
            ensure!(
                plan.structs.contains_key(name) || plan.simple.contains(name),
                "no field has the type {name}"
            );
        }
        Ok(plan)
    }

    pub fn row(&self, kind: &str) -> Result<&'p TypeRow> {
        self.table
            .types
            .get(kind)
            .with_context(|| format!("the table has no row for the type {kind}"))
    }

    pub fn type_name(&self, kind: &str) -> Result<String> {
        Ok(self.row(kind)?.name.clone().unwrap_or_else(|| kind.to_upper_camel_case()))
    }

    /// A name as the table spells it.
    fn qualified(&self, namespace: &str, name: &str) -> String {
        let prefix = self.table.namespaces.iter().find(|(_, uri)| *uri == namespace);
        prefix.map_or(name.into(), |(prefix, _)| format!("{prefix}:{name}"))
    }

    fn global(&self, name: &str) -> Result<&'p Element> {
        let found = self
            .xsd
            .elements
            .iter()
            .find(|element| self.qualified(&element.namespace, &element.name) == name);
        found.with_context(|| format!("{name} is no global element"))
    }

    fn rust_type(&self, kind: &str, row: &FieldRow, pending: &mut Vec<String>) -> Result<RustType> {
        pending.push(kind.into());
        let (code, from_text): (String, bool) = match (kind, &row.open) {
            ("xs:string", Some(open)) if self.table.open.contains_key(open) => {
                (format!("{open}<'a>"), true)
            }
            (_, Some(open)) => bail!("{open} is no list of values for a string"),
            ("xs:string", _) if row.secret => ("Secret<'a>".into(), true),
            ("xs:string", _) => ("Cow<'a, str>".into(), true),
            ("xs:anyURI", _) => ("Uri<'a>".into(), true),
            ("xs:boolean", _) => ("bool".into(), false),
            ("xs:integer", _) => ("i64".into(), false),
            ("xs:nonNegativeInteger", _) => ("u64".into(), false),
            ("xs:positiveInteger", _) => ("NonZeroU64".into(), false),
            ("xs:unsignedByte", _) => ("u8".into(), false),
            ("xs:dateTime", _) => ("DateTime<'a>".into(), false),
            ("xs:language", _) => ("Language<'a>".into(), false),
            ("xs:hexBinary", _) => ("HexBinary<'a>".into(), false),
            _ if kind.starts_with("xs:") => bail!("{kind} is not supported"),
            _ => {
                let borrows = !matches!(
                    self.xsd.simple.get(kind),
                    Some(crate::xsd::Simple::Words(_) | crate::xsd::Simple::Integer { .. })
                );
                (self.type_name(kind)? + if borrows { "<'a>" } else { "" }, false)
            }
        };
        Ok(RustType { code, from_text })
    }

    fn structure(&self, kind: &str, pending: &mut Vec<String>) -> Result<Struct<'p>> {
        let (row, complex) = (self.row(kind)?, &self.xsd.complex[kind]);
        let is_any_ext = |element: &Element| element.name == "anyExt";
        let mut planned = Struct {
            name: self.type_name(kind)?,
            row,
            complex,
            guessed: row.guessed || self.table.guessed,
            attributes: Vec::new(),
            text: complex
                .text
                .as_ref()
                .map(|kind| self.rust_type(kind, &FieldRow::default(), pending))
                .transpose()?,
            fields: Vec::new(),
            any_ext: complex.slots.iter().position(|slot| slot.elements.iter().any(is_any_ext)),
            wildcard: complex.slots.iter().position(|slot| slot.wildcard.is_some()),
        };
        let mut unused = row.fields.clone();
        let attribute_key = |attribute: &Attribute| {
            format!("@{}", self.qualified(&attribute.namespace, &attribute.name))
        };
        let extensions = self
            .xsd
            .attributes
            .iter()
            .filter(|attribute| row.extensions.contains(&attribute_key(attribute)));
        for attribute in complex.attributes.iter().chain(extensions) {
            let row = unused.remove(&attribute_key(attribute)).unwrap_or_default();
            let (name, kind) = (
                field_name(&attribute.name, &row),
                self.rust_type(&attribute.kind, &row, pending)?,
            );
            planned.attributes.push(AttributeField {
                attribute,
                name,
                row,
                kind,
                plain: attribute.required && !planned.guessed,
            });
        }
        for (rank, slot) in complex.slots.iter().enumerate() {
            for element in slot.elements.iter().filter(|element| !is_any_ext(element)) {
                let field = self.field(element, count(slot)?, &mut unused, pending)?;
                planned.fields.push(Field { rank, child: element.revisions, ..field });
            }
        }
        self.extend(&mut planned, &mut unused, pending)?;
        ensure!(
            unused.is_empty(),
            "the schema has no {}",
            unused.into_keys().collect::<Vec<_>>().join(", ")
        );
        Ok(planned)
    }

    /// Adds the global elements that the table puts in the struct.
    fn extend(
        &self,
        planned: &mut Struct<'p>,
        rows: &mut BTreeMap<String, FieldRow>,
        pending: &mut Vec<String>,
    ) -> Result<()> {
        let mut globals: Vec<&Element> = Vec::new();
        for name in planned.row.extensions.iter().filter(|name| !name.starts_with('@')) {
            match name.as_str() {
                "*" => globals.extend(
                    self.xsd.elements.iter().filter(|element| element.name != self.table.root),
                ),
                name => globals.push(self.global(name)?),
            }
        }
        for element in globals {
            let same = |field: &&mut Field<'_>| {
                (&field.element.namespace, &field.element.name)
                    == (&element.namespace, &element.name)
            };
            if let Some(field) = planned.fields.iter_mut().find(same) {
                field.extension |= element.revisions;
                continue;
            }
            let field = self.field(element, Count::One, rows, pending)?;
            planned.fields.push(
                match (element.namespace == self.xsd.namespace, planned.any_ext, planned.wildcard) {
                    (true, Some(_), _) => Field { extension: element.revisions, ..field },
                    (false, _, Some(rank)) => Field { rank, child: element.revisions, ..field },
                    _ => bail!("there is no place for {}", element.name),
                },
            );
        }
        Ok(())
    }

    fn field(
        &self,
        element: &'p Element,
        count: Count,
        rows: &mut BTreeMap<String, FieldRow>,
        pending: &mut Vec<String>,
    ) -> Result<Field<'p>> {
        let row =
            rows.remove(&self.qualified(&element.namespace, &element.name)).unwrap_or_default();
        let count = if row.repeated { Count::Many } else { count };
        ensure!(
            row.wrapper.is_some() || !row.encryptable,
            "{} needs a wrapper to be encryptable",
            element.name
        );
        ensure!(
            row.wrapper.is_none() || row.encryptable || count == Count::One,
            "{} cannot repeat",
            element.name
        );
        let (mut kind, mut wrapper_in_any_ext) = (&element.kind, false);
        if let Some(wrapper) = &row.wrapper {
            let holder = self
                .xsd
                .complex
                .get(kind)
                .with_context(|| format!("{} cannot hold a wrapper", element.name))?;
            let local = holder
                .slots
                .iter()
                .flat_map(|slot| &slot.elements)
                .find(|child| child.name == *wrapper);
            wrapper_in_any_ext = local.is_none();
            kind = &local.map_or_else(|| self.global(wrapper), Ok)?.kind;
        }
        let (name, kind) = (field_name(&element.name, &row), self.rust_type(kind, &row, pending)?);
        Ok(Field {
            element,
            name,
            row,
            kind,
            count,
            rank: 0,
            child: 0,
            extension: 0,
            wrapper_in_any_ext,
        })
    }
}

fn count(slot: &Slot) -> Result<Count> {
    match (slot.elements.len(), slot.max) {
        (1, Some(1)) => Ok(Count::One),
        (1, _) => Ok(Count::Many),
        (_, None) if slot.min == 0 => Ok(Count::Item),
        _ => bail!("a choice must be optional and unbounded, unless its element has a wrapper"),
    }
}

fn field_name(name: &str, row: &FieldRow) -> String {
    row.name.clone().unwrap_or_else(|| name.to_snake_case())
}
