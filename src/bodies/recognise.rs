//! Telling a body's kind from its media type or its root element.

use super::BodyKind;
use crate::finding::{Error, Finding, Rule, clip};
use crate::limits::Limits;
use crate::support::media::essence;
use crate::xml::{Cursor, Source};

impl BodyKind {
    /// The kind that a `Content-Type` names, in any letter case and with any parameters. The
    /// specification's own misspellings are recognised too.
    pub fn from_media_type(content_type: &str) -> Option<Self> {
        Self::recognise(content_type).map(|(kind, _)| kind)
    }

    /// The same, with a finding if it is misspelt.
    pub(crate) fn recognise(content_type: &str) -> Option<(Self, Option<Box<Finding>>)> {
        if let Some(kind) = Self::from_name(content_type) {
            return Some((kind, None));
        }
        let name = essence(content_type);
        if let Some(kind) = Self::from_name(&name.replace("mvdata-mbs", "mcdata-mbs")) {
            return Some((kind, None));
        }
        let meant = name.replace("3gpp.location-info", "3gpp.mcdata-location-info");
        let kind = Self::from_name(&meant).or_else(|| Self::from_name(&(meant + "+xml")))?;
        let slip =
            Finding::new(Rule::MediaTypeSlip, format!("the media type {name} should be {kind}"));
        Some((kind, Some(Box::new(slip))))
    }

    /// The kind of `octets` that nothing has labelled, if they are XML that can only be that.
    pub(crate) fn from_content(octets: &[u8], limits: &Limits) -> Option<Self> {
        let is_lead = |octet: &&u8| {
            matches!(octet, 0 | 0xEF | 0xBB | 0xBF | 0xFE | 0xFF) || octet.is_ascii_whitespace()
        };
        octets.iter().find(|octet| !is_lead(octet)).filter(|&&octet| octet == b'<')?;
        let kind = Self::from_root(octets, limits).ok()?;
        let (schema, source) = (kind.schema()?, Source::new(octets, limits).ok()?);
        (schema.root.starts_with("mcdata") || source.text.contains(schema.namespaces[0].uri))
            .then_some(kind)
    }

    /// The kind of an XML body, by the name of its root element. Fails if that cannot be reached or
    /// is not known.
    pub fn from_root(octets: &[u8], limits: &Limits) -> Result<Self, Error> {
        let source = Source::new(octets, limits)?;
        let mut cursor = Cursor::new(&source.text, source.start, &[], limits);
        let root = cursor.root();
        if let Some(fault) = cursor.fault.take() {
            return Err(source.error(*fault));
        }
        let (name, span) = root.map(|root| (root.local, root.span())).unwrap_or_default();
        let kind = Self::ALL
            .iter()
            .copied()
            .find(|kind| kind.schema().is_some_and(|schema| schema.root == name));
        kind.ok_or_else(|| {
            source.error(
                Finding::new(
                    Rule::UnknownBody,
                    format!("<{}> is the root of no MCData body", clip(name)),
                )
                .at(span),
            )
        })
    }
}
