//! Tokens from quick-xml, with the well-formedness checks that it leaves to its caller.
//!
//! Each token comes from a fresh reader over the rest of the text. The cursor holds all the state,
//! so any token can be read here whatever read the one before.

use std::borrow::Cow;
use std::ops::Range;

use quick_xml::Reader;
use quick_xml::events::Event;
use quick_xml::events::attributes::Attributes;

use super::chars::{find_illegal, is_blank, is_ncname, is_space, split_qname};
use super::cursor::Cursor;
use super::escape::{attribute_value, normalise_line_ends, resolve};
use super::node::{Attribute, Node, Tag};
use super::scope::Ns;
use crate::finding::{Finding, Rule, clip};
use crate::limits::Limits;

enum Token<'a> {
    /// A start tag, and the length of its name.
    Start(usize),
    End(&'a str),
    Text(Cow<'a, str>),
    /// A comment or a processing instruction.
    Aside,
    /// The end of the text, or a fault.
    Stop,
}

impl<'a> Cursor<'a> {
    pub(super) fn general_node(&mut self, parent: &Tag<'a>) -> Node<'a> {
        let mut run: Option<Cow<'a, str>> = None;
        loop {
            if run.is_some() && self.is_at_tag() {
                return run.map_or(Node::End, Node::Text);
            }
            let (token, span) = self.token();
            match token {
                Token::Aside => {}
                Token::Text(text) => match &mut run {
                    Some(run) => run.to_mut().push_str(&text),
                    None => run = Some(text),
                },
                Token::Start(name_length) => return self.general_start(span, name_length),
                Token::End(name) if name == parent.name && !name.is_empty() => {
                    return self.close(parent);
                }
                Token::End(name) => {
                    let message = match parent.name {
                        "" => format!("</{}> has no start tag", clip(name)),
                        open => format!("</{}> comes where </{}> is due", clip(name), clip(open)),
                    };
                    self.malformed(span, message);
                }
                Token::Stop if parent.name.is_empty() => return run.map_or(Node::End, Node::Text),
                Token::Stop => {
                    self.malformed(span, format!("the body ends before </{}>", clip(parent.name)));
                    return Node::End;
                }
            }
        }
    }

    /// The next element outside the root, where only blank space, comments and processing
    /// instructions may come between.
    pub(super) fn top_level(&mut self) -> Option<Tag<'a>> {
        loop {
            match self.token() {
                (Token::Aside, _) => {}
                (Token::Text(_), span) if is_blank(&self.text[span.clone()]) => {}
                (Token::Start(name_length), span) => {
                    let Node::Child(tag) = self.general_start(span, name_length) else {
                        return None;
                    };
                    return Some(tag);
                }
                (Token::Stop, _) => return None,
                (Token::Text(_) | Token::End(_), span) => {
                    let start = span.end - self.text[span.clone()].trim_ascii_start().len();
                    self.malformed(start..span.end, "this lies outside the root element".into());
                }
            }
        }
    }

    fn is_at_tag(&self) -> bool {
        matches!(self.text.as_bytes()[self.at..], [b'<', next, ..] if next != b'!' && next != b'?')
    }

    fn token(&mut self) -> (Token<'a>, Range<usize>) {
        let start = self.at;
        let (token, length) = read_token(&self.text[start..]);
        let end = (start + length..self.text.len()).find(|&end| self.text.is_char_boundary(end));
        let span = start..end.unwrap_or(self.text.len());
        self.at = span.end;
        if let Some((offset, c)) = find_illegal(&self.text[span.clone()]) {
            let message = format!("XML does not allow the character U+{:04X}", u32::from(c));
            self.malformed(start + offset..start + offset + c.len_utf8(), message);
            return (Token::Stop, span);
        }
        let token = token.unwrap_or_else(|(rule, message)| {
            self.fail(Finding::new(rule, message).at(span.clone()));
            Token::Stop
        });
        (token, span)
    }

    fn general_start(&mut self, span: Range<usize>, name_length: usize) -> Node<'a> {
        let inside = &self.text[span.start + 1..span.end - 1];
        let (inside, empty) =
            inside.strip_suffix('/').map_or((inside, false), |inside| (inside, true));
        let name = &inside[..name_length];
        let local = self.local_part(name);
        let outer = self.scope.bindings().len();
        self.attributes.clear();
        for (count, attribute) in
            Attributes::new(inside, name_length).with_checks(false).enumerate()
        {
            match attribute {
                _ if self.fault.is_some() => break,
                _ if count == self.max_attributes => {
                    self.fail(Limits::exceeded("attributes on an element", count).at(span.clone()));
                }
                Ok(attribute) => {
                    let raw = &self.text[self.span_of(&attribute.value)];
                    self.general_attribute(attribute.key.0, raw, outer);
                }
                Err(_) => self
                    .malformed(span.clone(), "an attribute is not written name=\"value\"".into()),
            }
        }
        self.open(Tag {
            name,
            local,
            ns: Ns::NONE,
            empty,
            start: span.start,
            content: span.end,
            outer,
        })
    }

    fn general_attribute(&mut self, name: &'a str, raw: &'a str, outer: usize) {
        let local = self.local_part(name);
        let span = self.span_of(name);
        if !is_space(self.text.as_bytes()[span.start - 1]) {
            return self.malformed(span, "a space must come before each attribute".into());
        }
        match attribute_value(raw) {
            Some(value) => {
                let escaped = matches!(value, Cow::Owned(_));
                self.add_attribute(Attribute { name, local, raw, ns: Ns::NONE, escaped }, outer);
            }
            None => {
                self.malformed(span, "the value holds a bare < or &; write &lt; or &amp;".into())
            }
        }
    }

    fn local_part(&mut self, name: &'a str) -> &'a str {
        split_qname(name).map_or_else(
            || {
                self.malformed(self.span_of(name), format!("{:?} is not an XML name", clip(name)));
                name
            },
            |(_, local)| local,
        )
    }
}

/// The token that opens `rest`, and its length.
fn read_token(rest: &str) -> (Result<Token<'_>, (Rule, String)>, usize) {
    const MARK: &str = "\u{FEFF}";
    // A fresh reader would drop this character as a byte-order mark.
    if rest.starts_with(MARK) {
        return (Ok(Token::Text(rest[..MARK.len()].into())), MARK.len());
    }
    // Refused before quick-xml scans its internal subset.
    if rest.get(..9).is_some_and(|start| start.eq_ignore_ascii_case("<!DOCTYPE")) {
        return (Err((Rule::Doctype, "a DOCTYPE is not accepted".into())), 9);
    }
    let mut reader = Reader::from_str(rest);
    reader.config_mut().allow_unmatched_ends = true;
    let event = reader.read_event();
    let length = if event.is_ok() { reader.buffer_position() as usize } else { 1 };
    let token =
        event.map_err(|error| error.to_string()).and_then(|event| checked(event, &rest[..length]));
    (token.map_err(|message| (Rule::NotWellFormed, message)), length)
}

fn checked<'a>(event: Event<'a>, raw: &'a str) -> Result<Token<'a>, String> {
    match event {
        Event::Start(tag) | Event::Empty(tag) => Ok(Token::Start(tag.name().0.len())),
        Event::End(tag) => Ok(Token::End(&raw[2..2 + tag.len()])),
        Event::Text(_) if raw.contains("]]>") => Err("text may not hold ]]>; write ]]&gt;".into()),
        Event::Text(_) => Ok(Token::Text(normalise_line_ends(raw))),
        Event::CData(data) => Ok(Token::Text(normalise_line_ends(&raw[9..9 + data.len()]))),
        Event::GeneralRef(name) => match resolve(&name) {
            Some(c) => Ok(Token::Text(c.to_string().into())),
            None => Err(format!("{} is no predefined entity and no legal character", clip(raw))),
        },
        Event::Comment(text) if text.contains("--") || text.ends_with('-') => {
            Err("a comment may not hold --".into())
        }
        Event::Comment(_) => Ok(Token::Aside),
        Event::PI(pi) if is_ncname(pi.target()) && !pi.target().eq_ignore_ascii_case("xml") => {
            Ok(Token::Aside)
        }
        Event::PI(_) => Err("the processing instruction has no legal name".into()),
        Event::Decl(_) => {
            Err("an XML declaration may only open the body, and needs a version".into())
        }
        Event::DocType(_) => Err("a DOCTYPE is not accepted".into()),
        Event::Eof => Ok(Token::Stop),
    }
}
