//! What an XSD validator would report, in words for a person, and going on after each finding.

use std::collections::HashSet;
use std::ops::Range;

use smallvec::{SmallVec, smallvec};

use super::generated::ELEMENTS as XMLENC_ELEMENTS;
use super::{Element, Model, Revision, Revisions, Schema, Simple, Slot, Text, Type, Wildcard};
use crate::finding::{Finding, Rule, clip};
use crate::xml::chars::trim;
use crate::xml::{Attribute, Cursor, Node, Ns, Tag};

const XSD_URI: &str = "http://www.w3.org/2001/XMLSchema";

/// The findings on a well-formed document whose root has the schema's name.
pub fn validate(
    mut cursor: Cursor<'_>,
    schema: &'static Schema,
    revision: Revision,
) -> Vec<Finding> {
    let Some(root) = cursor.root() else { return Vec::new() };
    let mut validator = Validator {
        cursor,
        schema,
        revision: revision.bit(),
        unqualified: root.ns == Ns::NONE,
        ids: HashSet::new(),
        findings: Vec::new(),
    };
    if validator.unqualified {
        validator.missing_namespace(&root, schema.guessed);
    }
    validator.lax(&root);
    validator.findings
}

struct Validator<'a> {
    cursor: Cursor<'a>,
    schema: &'static Schema,
    revision: Revisions,
    /// Whether the root has no namespace. That is reported once, and no element's again.
    unqualified: bool,
    ids: HashSet<String>,
    findings: Vec<Finding>,
}

/// The model of an element of simple type.
const fn leaf(kind: &'static Simple, guessed: bool) -> Model {
    Model {
        name: "",
        slots: &[],
        text: Text::Simple(kind),
        attributes: &[],
        any_attribute: Wildcard::None,
        guessed,
    }
}

impl<'a> Validator<'a> {
    fn report(&mut self, rule: Rule, span: Range<usize>, guessed: bool, message: String) {
        self.findings.push(Finding::new(rule, message).at(span).error_if(!guessed));
    }

    fn missing_namespace(&mut self, tag: &Tag<'a>, guessed: bool) {
        self.findings.push(self.schema.missing_namespace(tag).error_if(!guessed));
    }

    fn ns(&self, tag: &Tag<'a>) -> Ns {
        if self.unqualified && tag.ns == Ns::NONE { Ns::OWN } else { tag.ns }
    }

    fn declared(&self, among: &'static [Element], ns: Ns, name: &str) -> Option<&'static Element> {
        among.iter().find(|element| {
            element.ns == ns && element.name == name && element.revisions & self.revision != 0
        })
    }

    fn global(&self, tag: &Tag<'a>) -> Option<&'static Element> {
        [self.schema.elements, XMLENC_ELEMENTS]
            .iter()
            .find_map(|among| self.declared(among, self.ns(tag), tag.local))
    }

    /// Validates `tag` if it is a global element, and otherwise whatever inside it is.
    fn lax(&mut self, tag: &Tag<'a>) {
        if let Some(element) = self.global(tag) {
            return self.element(tag, element, self.schema.guessed);
        }
        for attribute in self.cursor.attributes.clone() {
            self.lax_attribute(&attribute);
        }
        while let Some(child) = self.cursor.next_child(tag) {
            self.lax(&child);
        }
    }

    fn element(&mut self, tag: &Tag<'a>, element: &Element, guessed: bool) {
        let model = match element.kind {
            Type::Simple(kind) => &leaf(kind, guessed),
            Type::Complex(model) => model,
        };
        self.attributes(tag, model);
        if let Text::Simple(kind) = model.text
            && let Some(text) = self.cursor.text_only(tag)
        {
            if !kind.accepts(&text) {
                let message = kind.objection(&format!("<{}>", tag.local), &text);
                self.report(Rule::InvalidValue, tag.start..self.cursor.at, false, message);
            }
            return;
        }
        self.content(tag, model);
    }

    fn attributes(&mut self, tag: &Tag<'a>, model: &Model) {
        let present = self.cursor.attributes.clone();
        for attribute in &present {
            if let Some(declared) =
                model.attributes.iter().find(|a| a.ns == attribute.ns && a.name == attribute.local)
            {
                self.attribute_value(attribute, declared.kind);
            } else if self
                .instance_attribute(attribute, model)
                .unwrap_or(model.any_attribute.admits(attribute.ns))
            {
                self.lax_attribute(attribute);
            } else {
                let message =
                    format!("<{}> takes no such attribute as {}", tag.local, clip(attribute.name));
                self.report(
                    Rule::UnexpectedAttribute,
                    self.cursor.attribute_span(attribute),
                    model.guessed,
                    message,
                );
            }
        }
        for declared in model.attributes.iter().filter(|declared| declared.required) {
            if !present
                .iter()
                .any(|attribute| attribute.ns == declared.ns && attribute.local == declared.name)
            {
                self.findings
                    .push(super::missing_attribute(tag, declared.name).error_if(!model.guessed));
            }
        }
    }

    /// Whether `attribute` is allowed, if it is one of the four that every schema has. No element
    /// is nillable, and no complex type has another derived from it.
    fn instance_attribute(&self, attribute: &Attribute<'a>, model: &Model) -> Option<bool> {
        match (attribute.ns, attribute.local) {
            (Ns::XSI, "schemaLocation" | "noNamespaceSchemaLocation") => Some(true),
            (Ns::XSI, "nil") => Some(false),
            (Ns::XSI, "type") => {
                let value = attribute.value();
                let (prefix, name) = trim(&value).split_once(':').unwrap_or(("", trim(&value)));
                let is_ours =
                    !matches!(self.cursor.scope.resolve(prefix), None | Some(Ns::NONE | Ns::OTHER));
                Some(match model.text {
                    Text::Simple(kind) if self.cursor.scope.uri(prefix) == XSD_URI => {
                        model.name.is_empty() && kind.is_base_of(name)
                    }
                    _ => is_ours && (model.name.is_empty() || name == model.name),
                })
            }
            _ => None,
        }
    }

    fn lax_attribute(&mut self, attribute: &Attribute<'a>) {
        let globals = self.schema.attributes;
        if let Some(global) =
            globals.iter().find(|a| a.ns == attribute.ns && a.name == attribute.local)
        {
            self.attribute_value(attribute, global.kind);
        }
    }

    fn attribute_value(&mut self, attribute: &Attribute<'a>, kind: &Simple) {
        let value = attribute.value();
        if !kind.accepts(&value)
            || (matches!(kind, Simple::Id) && !self.ids.insert(trim(&value).into()))
        {
            let message = kind.objection(&format!("the attribute {}", attribute.local), &value);
            self.report(Rule::InvalidValue, self.cursor.attribute_span(attribute), false, message);
        }
    }

    fn content(&mut self, tag: &Tag<'a>, model: &Model) {
        let mut counts: SmallVec<[usize; 16]> = smallvec![0; model.slots.len()];
        let mut furthest: (usize, &str) = (0, "");
        loop {
            let start = self.cursor.at;
            let child = match self.cursor.next_significant(tag) {
                Node::Child(child) => child,
                Node::Text(_) if !matches!(model.text, Text::None) => continue,
                Node::Text(_) => {
                    let message = format!("<{}> may not hold text", tag.local);
                    self.report(
                        Rule::UnexpectedText,
                        self.cursor.span_since(start),
                        model.guessed,
                        message,
                    );
                    continue;
                }
                Node::End => break,
            };
            let (name, parent) = (clip(child.local), tag.local);
            let Some((index, element)) = self.slot_of(&child, model) else {
                let message = format!("<{parent}> may not hold <{name}>");
                self.report(Rule::UnexpectedElement, child.span(), model.guessed, message);
                self.lax(&child);
                continue;
            };
            counts[index] += 1;
            if counts[index] > model.slots[index].max {
                let max = model.slots[index].max;
                let message =
                    format!("<{name}> is one too many: <{parent}> takes at most {max} here");
                self.report(Rule::TooManyElements, child.span(), model.guessed, message);
            } else if index < furthest.0 {
                let message = format!("<{name}> must come before <{}>", clip(furthest.1));
                self.report(Rule::ElementOrder, child.span(), model.guessed, message);
            } else if index > furthest.0 {
                furthest = (index, child.local);
            }
            match element {
                Some(element) => self.element(&child, element, model.guessed),
                None => self.lax(&child),
            }
        }
        for (slot, _) in model.slots.iter().zip(counts).filter(|(slot, count)| *count < slot.min) {
            self.report(Rule::MissingElement, tag.span(), model.guessed, shortage(tag.local, slot));
        }
    }

    /// The slot that takes `child`, and its declaration unless a wildcard lets it in.
    fn slot_of(
        &mut self,
        child: &Tag<'a>,
        model: &Model,
    ) -> Option<(usize, Option<&'static Element>)> {
        let ns = self.ns(child);
        let own = if ns == Ns::NONE { Ns::OWN } else { ns };
        let mut slots = model.slots.iter().enumerate();
        let named = slots.find_map(|(index, slot)| {
            Some((index, self.declared(slot.elements, own, child.local)?))
        });
        if let Some((index, element)) = named {
            if ns == Ns::NONE {
                self.missing_namespace(child, model.guessed);
            }
            return Some((index, Some(element)));
        }
        let admits = |slot: &Slot| match slot.wildcard {
            Wildcard::StrictOther(_) => slot.wildcard.admits(ns) && self.global(child).is_some(),
            wildcard => wildcard.admits(ns),
        };
        model.slots.iter().position(admits).map(|index| (index, None))
    }
}

fn shortage(parent: &str, slot: &Slot) -> String {
    let names: Vec<String> =
        slot.elements.iter().take(3).map(|element| format!("<{}>", element.name)).collect();
    match (slot.min, names.join(" or ")) {
        (_, names) if names.is_empty() => {
            format!("<{parent}> needs an element of another namespace")
        }
        (1, names) => format!("<{parent}> has no {names}"),
        (min, names) => format!("<{parent}> needs at least {min} of {names}"),
    }
}
