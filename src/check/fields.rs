//! The header fields that every SIP message has (RFC 3261 8.1.1, 8.2.6.2).

use crate::finding::{Finding, Rule};
use crate::mime::FieldName;
use crate::sip::Message;

const MANDATORY: [FieldName; 5] =
    [FieldName::Via, FieldName::From, FieldName::To, FieldName::CallId, FieldName::CSeq];

/// Returns a finding for each of them that `message` lacks.
pub fn missing(message: &Message<'_>) -> Vec<Finding> {
    let mut findings: Vec<Finding> = Vec::new();
    // A message that stops within its header fields may have had them all.
    if message.cut().is_some() && !message.has_whole_head() {
        return findings;
    }
    for name in MANDATORY {
        if !message.headers().has(name) {
            let octets = message.octets();
            let first_line = 0..memchr::memchr2(b'\r', b'\n', octets).unwrap_or_default();
            let finding = Finding::new(Rule::MissingField, format!("there is no {name} field"));
            findings.push(finding.at(first_line).in_path(name.as_str()).placed_in(octets));
        }
    }
    findings
}
