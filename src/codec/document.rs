//! Whole documents: what `parse`, `check` and `write_to` do for every XML body.

use std::borrow::BorrowMut;

use smallvec::SmallVec;

use super::{Complex, Reader, Writer};
use crate::finding::{ClauseOrigin, Error, Finding, Layer, Report, Rule, clip, set_positions_only};
use crate::limits::Limits;
use crate::options::Options;
use crate::schema::{self, Revision, Schema};
use crate::xml::{self, Cursor, Ns, Source};

/// The struct of a root element.
pub trait Root<'a>: Complex<'a> {
    const SCHEMA: &'static Schema;

    /// Applies the hand-written rules that span elements.
    fn apply_rules(&self, rules: &mut Rules<'_>);
}

/// Where the hand-written rules report to. Paths leave out the root and `anyExt`.
pub struct Rules<'r> {
    text: &'r str,
    start: usize,
    schema: &'static Schema,
    /// Whether some value could not be read, and so left its field empty.
    refused: bool,
    findings: &'r mut Vec<Finding>,
}

impl Rules<'_> {
    #[cold]
    pub fn report(&mut self, rule: Rule, path: &str, message: impl Into<String>) {
        let (Ok(span) | Err(span)) =
            xml::find(self.schema.cursor(self.text, self.start, &Limits::NONE), path);
        self.findings.push(Finding::new(rule, message).at(span));
    }

    /// Reports the children of `parent` whose attribute has the value of an earlier one's. `values`
    /// has one item for each child with the element's name.
    pub fn unique<'v>(
        &mut self,
        parent: &str,
        (element, attribute): (&str, &str),
        values: impl Iterator<Item = Option<&'v str>>,
        clause: &'static str,
    ) {
        /// Each is located by a walk of its own.
        const MOST: usize = 20;
        let known = values.enumerate().filter_map(|(index, value)| Some((value?, index)));
        let mut sorted: SmallVec<[(&str, usize); 8]> =
            known.filter(|(value, _)| !value.is_empty()).collect();
        sorted.sort_unstable();
        for pair in sorted.windows(2).filter(|pair| pair[0].0 == pair[1].0) {
            if self
                .findings
                .iter()
                .rev()
                .take(MOST)
                .filter(|other| other.rule == Rule::NotUnique)
                .count()
                == MOST
            {
                return;
            }
            let message =
                format!("an earlier <{element}> has the same {attribute}, {:?}", clip(pair[1].0));
            self.report(
                Rule::NotUnique,
                &format!("{parent}/{element}[{}]", pair[1].1 + 1),
                message,
            );
            let reported = self.findings.pop();
            self.findings.extend(reported.map(|finding| finding.citing(clause)));
        }
    }

    /// Whether the element of `field` is absent, rather than there but unreadable.
    pub fn lacks<T>(&self, field: &Option<T>, path: &str) -> bool {
        field.is_none()
            && (!self.refused
                || xml::find(self.schema.cursor(self.text, self.start, &Limits::NONE), path)
                    .is_err())
    }
}

/// Reads the root element into `value`, and everything around it.
#[inline]
fn read_root<'a, T: Root<'a>>(value: &mut T, reader: &mut Reader<'a>) -> Result<(), Box<Finding>> {
    let mut right_root: Result<(), Box<Finding>> = Ok(());
    let usual = reader.cursor.expect_root(T::SCHEMA.root, T::SCHEMA.namespaces[0].uri);
    if let Some(tag) = usual.or_else(|| reader.cursor.root()) {
        right_root = T::SCHEMA.expect_root(&reader.cursor, &tag);
        reader.unqualified = tag.ns == Ns::NONE;
        reader.needs_validator = reader.unqualified;
        if right_root.is_ok() {
            reader.complex(value, &tag)
        } else {
            reader.cursor.skip(&tag)
        }
        if !reader.findings.is_empty() {
            reader.name(0, &tag, tag.start);
        }
    }
    reader.cursor.finish().and(right_root)
}

/// `text` is that of `source`, borrowed for as long as it can be.
#[inline]
pub fn parse<'a, T: Root<'a>>(
    source: &Source<'_>,
    text: &'a str,
    options: &Options,
) -> Result<T, Error> {
    let cursor =
        || T::SCHEMA.cursor(text, source.start, &options.limits).thorough_if(options.thorough);
    let mut reader = Reader::new(cursor(), T::SCHEMA, Revision::NEWEST, false);
    let mut value = T::blank();
    match read_root(&mut value, &mut reader).err().or(reader.refusal.take()) {
        None => source.ambiguity().map_or(Ok(value), Err),
        Some(fault) => Err(locate_one(*fault, source, cursor(), T::SCHEMA)),
    }
}

pub fn check<'a, T: Root<'a>>(source: &Source<'_>, text: &'a str, options: &Options) -> Report {
    check_into(&mut T::blank(), source, text, options).1
}

/// [`parse`] and [`check`] in one pass.
pub fn read<'a, T: Root<'a>, H: From<T> + BorrowMut<T>>(
    source: &Source<'_>,
    text: &'a str,
    options: &Options,
) -> (Result<H, Error>, Report) {
    let mut value = H::from(T::blank());
    let (refusal, report) = check_into(value.borrow_mut(), source, text, options);
    (refusal.map_or(Ok(value), Err), report)
}

#[inline]
fn check_into<'a, T: Root<'a>>(
    value: &mut T,
    source: &Source<'_>,
    text: &'a str,
    options: &Options,
) -> (Option<Error>, Report) {
    let (schema, start) = (T::SCHEMA, source.start);
    let cursor = || schema.cursor(text, start, &options.limits).thorough_if(options.thorough);
    let mut reader = Reader::new(cursor(), schema, options.revision, true);
    reader.mending = options.mending;
    if let Err(fault) = read_root(value, &mut reader) {
        let error = locate_one(*fault, source, cursor(), schema);
        let mut findings = source.findings.clone();
        source.place(&mut findings);
        findings.push(error.finding().clone());
        return (Some(error), Report { findings });
    }
    let refused = reader.refusal.is_some();
    value.apply_rules(&mut Rules { text, start, schema, refused, findings: &mut reader.findings });
    let needs_validator = reader.needs_validator || options.thorough;
    if !needs_validator && reader.findings.is_empty() && source.findings.is_empty() {
        return (None, Report::default());
    }
    if !needs_validator && reader.has_named_all() && source.findings.is_empty() {
        // Only a vendor's element or a wrong wrapper.
        cite(&mut reader.findings, schema);
        source.place_by(set_positions_only, &mut reader.findings);
        return (None, Report { findings: reader.findings });
    }
    let structural = if needs_validator {
        schema::validate(cursor(), schema, options.revision)
    } else {
        Vec::new()
    };
    let mut findings = merge(structural, reader.findings);
    findings.extend_from_slice(&source.findings);
    locate(&mut findings, source, cursor(), schema);
    let refusal = reader.refusal.map(|refusal| locate_one(*refusal, source, cursor(), schema));
    (refusal.or_else(|| source.ambiguity()), Report { findings })
}

/// Joins the validator's findings with the reader's, so that one fault is one finding.
#[cold]
fn merge(mut structural: Vec<Finding>, semantic: Vec<Finding>) -> Vec<Finding> {
    structural.sort_by_key(Finding::offset);
    let count = structural.len();
    for mut finding in semantic {
        let from = structural[..count].partition_point(|other| other.offset() < finding.offset());
        let mut same_place = structural[from..count]
            .iter_mut()
            .take_while(|other| other.offset() == finding.offset());
        let twin = same_place
            .find(|other| other.rule == finding.rule || explains(finding.rule, other.rule));
        match twin {
            Some(twin) if twin.rule != finding.rule => {
                twin.message = format!("{}: {}", twin.message, finding.message)
            }
            Some(_) => {}
            None => {
                if finding.rule == Rule::InvalidValue {
                    finding = Finding {
                        span: finding.span,
                        ..Finding::new(Rule::UndefinedValue, finding.message)
                    };
                }
                structural.push(finding);
            }
        }
    }
    structural
}

fn explains(cause: Rule, effect: Rule) -> bool {
    use Rule::{MisplacedElement, NewerElement, SpecificationSlip, UnknownElement};
    match effect {
        Rule::UnexpectedElement => {
            matches!(cause, SpecificationSlip | MisplacedElement | NewerElement | UnknownElement)
        }
        Rule::TooManyElements => cause == Rule::ConflictingDuplicate,
        _ => false,
    }
}

/// Gives findings their paths, their positions and the clauses of their own body.
#[cold]
fn locate(findings: &mut [Finding], source: &Source<'_>, cursor: Cursor<'_>, schema: &Schema) {
    cite(findings, schema);
    xml::set_paths(cursor, findings);
    source.place(findings);
}

fn cite(findings: &mut [Finding], schema: &Schema) {
    for finding in findings.iter_mut() {
        if finding.layer == Layer::Schema {
            finding.clause = schema.clause;
        } else if finding.rule.follows_body() && finding.clause_origin == ClauseOrigin::Rule {
            finding.clause = schema.semantics;
        }
    }
}

#[cold]
fn locate_one(
    mut finding: Finding,
    source: &Source<'_>,
    cursor: Cursor<'_>,
    schema: &Schema,
) -> Error {
    locate(std::slice::from_mut(&mut finding), source, cursor, schema);
    finding.into()
}

/// Appends the document, and returns the oldest revision that knows all of it.
#[inline]
fn emit<'a, T: Root<'a>>(
    value: &T,
    out: &mut Vec<u8>,
    options: &Options,
    lenient: bool,
) -> Result<Revision, Error> {
    let mut writer = Writer::new(out, T::SCHEMA, options);
    writer.lenient = lenient;
    let name = T::SCHEMA.root;
    writer.document(name, |writer| writer.complex(value, Ns::OWN, name));
    let oldest = Revision::oldest(writer.known_to);
    writer.finish().map(|()| oldest)
}

pub fn write<'a, T: Root<'a>>(
    value: &T,
    out: &mut Vec<u8>,
    options: &Options,
) -> Result<(), Error> {
    emit(value, out, options, false).map(drop)
}

pub fn oldest_revision<'a, T: Root<'a>>(value: &T) -> Revision {
    emit(value, &mut Vec::new(), &Options::DEFAULT, true).unwrap_or(Revision::NEWEST)
}

/// What `check` says of `value` once written, without the positions in a text that nobody has.
pub fn validate<'a, T: Root<'a>>(
    value: &T,
    options: &Options,
    check: fn(&[u8], &Options) -> Report,
) -> Report {
    let mut out: Vec<u8> = Vec::new();
    emit(value, &mut out, options, true)
        .map_or_else(Report::from, |_| check(&out, options))
        .without_locations()
}
