//! From XSD files, through xsd-parser's interpreter, to the model of [`crate::xsd`].

use std::fs::File;
use std::io::{self, BufReader};
use std::ops::Bound;
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use url::Url;
use xsd_parser::config::InterpreterConfig;
use xsd_parser::models::meta::{
    AttributeMeta, AttributeMetaVariant, BuildInMeta, ComplexMeta, Constrains, ElementMeta,
    ElementMetaVariant, ElementMode, MetaTypeVariant as Variant, SimpleMeta, WhiteSpace,
};
use xsd_parser::models::schema::xs::{
    FormChoiceType, NamespaceListType, ProcessContentsType, SchemaContent, Use,
};
use xsd_parser::models::schema::{MaxOccurs, NamespaceId};
use xsd_parser::models::{IdentType, TypeIdent};
use xsd_parser::pipeline::parser::resolver::{ResolveRequest, ResolveResult, Resolver};
use xsd_parser::{MetaTypes, Parser, exec_interpreter};

use crate::xsd::{
    ALWAYS, Attribute, Complex, DSIG, Element, Simple, Slot, Wildcard, XENC, XML, Xsd,
};

const XS: &str = "http://www.w3.org/2001/XMLSchema";

/// Reads the schema at `path` and those it imports. XML Encryption is left out unless
/// `with_xmlenc`.
pub fn load(path: &Path, with_xmlenc: bool) -> Result<Xsd> {
    let parser = Parser::new().with_default_namespaces().with_resolver(Local);
    let schemas =
        parser.add_schema_from_file(path).map_err(|error| anyhow::anyhow!("{error}"))?.finish();
    let loader = Loader { types: exec_interpreter(InterpreterConfig::default(), &schemas)? };
    let mut xsd = Xsd::default();
    let mut source_order: Vec<&str> = Vec::new();
    for (_, info) in schemas.schemas() {
        if xsd.namespace.is_empty() {
            xsd.namespace = info.schema.target_namespace.clone().context("no target namespace")?;
        }
        source_order.extend(info.schema.content.iter().filter_map(|content| match content {
            SchemaContent::Element(element) => element.name.as_deref(),
            _ => None,
        }));
    }
    for (ident, item) in &loader.types.items {
        let namespace = loader.namespace(ident.ns);
        let wanted = with_xmlenc || ![XENC, DSIG].contains(&namespace.as_str());
        if wanted && item.schema.is_some() && !["", XS, XML].contains(&namespace.as_str()) {
            loader
                .add(&mut xsd, ident, &item.variant)
                .with_context(|| format!("in {}", ident.name))?;
        }
    }
    xsd.elements.sort_by_key(|element| source_order.iter().position(|name| *name == element.name));
    Ok(xsd)
}

/// Reads files beside the importing one, and our own schema in place of the W3C's. Never the
/// network.
#[derive(Debug)]
struct Local;

impl Resolver for Local {
    type Buffer = BufReader<File>;
    type Error = io::Error;

    fn resolve(&mut self, request: &ResolveRequest) -> ResolveResult<Self> {
        let location = request.requested_location.as_str();
        let url = match &request.current_location {
            _ if location.ends_with("/xenc-schema.xsd") => {
                Url::from_file_path(crate::repository().join("schemas/xmlenc/xmlenc.xsd")).ok()
            }
            Some(importer) => importer.join(location).ok(),
            None => Url::parse(location).ok().or_else(|| Url::from_file_path(location).ok()),
        };
        let Some((path, url)) = url.and_then(|url| Some((url.to_file_path().ok()?, url))) else {
            return Ok(None);
        };
        Ok(Some((None, url, BufReader::new(File::open(path)?))))
    }
}

struct Loader {
    types: MetaTypes,
}

impl Loader {
    fn namespace(&self, id: NamespaceId) -> String {
        self.types
            .modules
            .get(&id)
            .and_then(|module| module.namespace.as_ref())
            .map(ToString::to_string)
            .unwrap_or_default()
    }

    fn variant(&self, ident: &TypeIdent) -> Result<&Variant> {
        Ok(&self
            .types
            .items
            .get(ident)
            .with_context(|| format!("{} is not declared", ident.name))?
            .variant)
    }

    /// The name of the type that `ident` is or refers to. Built-in names are not followed, or
    /// `anyURI` would become a string.
    fn kind(&self, ident: &TypeIdent) -> Result<String> {
        match self.namespace(ident.ns).as_str() {
            XS => return Ok(format!("xs:{}", ident.name.as_str())),
            XML if ident.name.as_str() == "lang" => return Ok("xs:language".into()),
            _ => {}
        }
        match (ident.type_, self.variant(ident)?) {
            (_, Variant::Reference(reference)) => self.kind(&reference.type_),
            (IdentType::Type, _) if ident.name.is_named() => Ok(ident.name.as_str().into()),
            _ => bail!("{} has an anonymous type; give it a name", ident.name),
        }
    }

    fn add(&self, xsd: &mut Xsd, ident: &TypeIdent, variant: &Variant) -> Result<()> {
        let (namespace, name) = (self.namespace(ident.ns), ident.name.as_str().to_owned());
        ensure!(
            ident.type_ != IdentType::Type
                || !(xsd.complex.contains_key(&name) || xsd.simple.contains_key(&name)),
            "two types have this name"
        );
        match (ident.type_, variant) {
            (IdentType::Element, _) => xsd.elements.push(Element {
                namespace,
                name,
                kind: self.kind(ident)?,
                revisions: ALWAYS,
            }),
            (IdentType::Attribute, _) => xsd.attributes.push(Attribute {
                namespace,
                name,
                kind: self.kind(ident)?,
                required: false,
            }),
            (_, Variant::ComplexType(complex)) => {
                drop(xsd.complex.insert(name, self.complex(complex, &namespace)?))
            }
            (_, Variant::SimpleType(simple)) => drop(xsd.simple.insert(name, self.simple(simple)?)),
            (_, Variant::Enumeration(words)) => {
                let words = words.variants.iter().map(|word| word.ident.name.as_str().to_owned());
                xsd.simple.insert(name, Simple::Words(words.collect()));
            }
            // Reached through the types that use them.
            (
                _,
                Variant::Sequence(_) | Variant::Choice(_) | Variant::All(_) | Variant::Reference(_),
            ) => {}
            _ => bail!("unions and abstract types are not supported"),
        }
        Ok(())
    }

    fn simple(&self, simple: &SimpleMeta) -> Result<Simple> {
        let Constrains { range, patterns, whitespace, .. } = simple.constrains.clone();
        let known = Constrains {
            range: range.clone(),
            patterns: patterns.clone(),
            whitespace,
            ..Constrains::default()
        };
        ensure!(
            !simple.is_list && known == simple.constrains,
            "only ranges and patterns are supported"
        );
        let is_text = matches!(self.variant(&simple.base)?, Variant::BuildIn(BuildInMeta::String));
        match (range.start, range.end) {
            (Bound::Included(min), Bound::Included(max)) if !is_text && patterns.is_empty() => {
                Ok(Simple::Integer { min: min.parse()?, max: max.parse()? })
            }
            (Bound::Unbounded, Bound::Unbounded) if is_text && !patterns.is_empty() => {
                Ok(Simple::Pattern { patterns, trimmed: whitespace == WhiteSpace::Collapse })
            }
            _ => bail!(
                "a restriction needs both inclusive bounds of an integer, or patterns on a string"
            ),
        }
    }

    fn complex(&self, meta: &ComplexMeta, namespace: &str) -> Result<Complex> {
        let mut complex = Complex { mixed: meta.is_mixed, ..Complex::default() };
        for attribute in meta.attributes.iter() {
            self.attribute(&mut complex, attribute, namespace)?;
        }
        let Some(content) = &meta.content else { return Ok(complex) };
        match self.variant(content)? {
            Variant::Sequence(group) => {
                ensure!(
                    meta.min_occurs == 1 && limit(meta.max_occurs) == Some(1),
                    "a sequence cannot repeat"
                );
                let particles = group
                    .elements
                    .iter()
                    .filter(|particle| !matches!(particle.variant, ElementMetaVariant::Text));
                complex.slots = particles
                    .map(|particle| self.slot(particle, namespace))
                    .collect::<Result<_>>()?;
            }
            Variant::Choice(group) => {
                complex.slots = vec![self.choice(
                    &group.elements,
                    meta.min_occurs,
                    meta.max_occurs,
                    namespace,
                )?]
            }
            Variant::All(_) => bail!("the content is neither a sequence nor a choice"),
            _ => complex.text = Some(self.kind(content)?),
        }
        Ok(complex)
    }

    fn attribute(
        &self,
        complex: &mut Complex,
        attribute: &AttributeMeta,
        namespace: &str,
    ) -> Result<()> {
        ensure!(attribute.default.is_none(), "default values are not supported");
        match &attribute.variant {
            AttributeMetaVariant::Any(any) => {
                complex.any_attribute =
                    Some(wildcard(&any.namespace, &any.process_contents, namespace)?)
            }
            AttributeMetaVariant::Type(kind) => {
                let qualified = kind.type_ == IdentType::Attribute
                    || attribute.form == FormChoiceType::Qualified;
                complex.attributes.push(Attribute {
                    namespace: if qualified {
                        self.namespace(attribute.ident.ns)
                    } else {
                        String::new()
                    },
                    name: attribute.ident.name.as_str().into(),
                    kind: self.kind(kind)?,
                    required: attribute.use_ == Use::Required,
                });
            }
        }
        Ok(())
    }

    fn slot(&self, particle: &ElementMeta, namespace: &str) -> Result<Slot> {
        ensure!(!particle.nillable, "nillable elements are not supported");
        let mut slot = Slot {
            min: particle.min_occurs,
            max: limit(particle.max_occurs),
            elements: Vec::new(),
            wildcard: None,
        };
        match &particle.variant {
            ElementMetaVariant::Any { meta } => {
                slot.wildcard = Some(wildcard(&meta.namespace, &meta.process_contents, namespace)?)
            }
            ElementMetaVariant::Type { type_, mode: ElementMode::Element } => {
                slot.elements.push(Element {
                    namespace: self.namespace(particle.ident.ns),
                    name: particle.ident.name.as_str().into(),
                    kind: self.kind(type_)?,
                    revisions: ALWAYS,
                })
            }
            ElementMetaVariant::Type { type_, mode: ElementMode::Group } => {
                match self.variant(type_)? {
                    Variant::Choice(group) => {
                        return self.choice(
                            &group.elements,
                            particle.min_occurs,
                            particle.max_occurs,
                            namespace,
                        );
                    }
                    _ => bail!("only a choice can be nested in a sequence"),
                }
            }
            ElementMetaVariant::Text => bail!("text cannot be a particle"),
        }
        Ok(slot)
    }

    fn choice(
        &self,
        particles: &[ElementMeta],
        min: usize,
        max: MaxOccurs,
        namespace: &str,
    ) -> Result<Slot> {
        let mut choice = Slot { min, max: limit(max), elements: Vec::new(), wildcard: None };
        for particle in particles
            .iter()
            .filter(|particle| !matches!(particle.variant, ElementMetaVariant::Text))
        {
            let alternative = self.slot(particle, namespace)?;
            ensure!(
                alternative.min <= 1 && (alternative.max == Some(1) || choice.max.is_none()),
                "an alternative cannot repeat"
            );
            choice.min *= alternative.min;
            choice.elements.extend(alternative.elements);
            choice.wildcard = choice.wildcard.or(alternative.wildcard);
        }
        Ok(choice)
    }
}

fn limit(max: MaxOccurs) -> Option<usize> {
    match max {
        MaxOccurs::Bounded(max) => Some(max),
        MaxOccurs::Unbounded => None,
    }
}

fn wildcard(
    namespaces: &Option<NamespaceListType>,
    process: &ProcessContentsType,
    own: &str,
) -> Result<Wildcard> {
    match (namespaces, process) {
        (None | Some(NamespaceListType::Any), ProcessContentsType::Lax) => Ok(Wildcard::Any),
        (Some(NamespaceListType::Other), ProcessContentsType::Lax) => {
            Ok(Wildcard::Other(own.into()))
        }
        (Some(NamespaceListType::Other), ProcessContentsType::Strict) => {
            Ok(Wildcard::StrictOther(own.into()))
        }
        _ => bail!("this kind of wildcard is not supported"),
    }
}
