//! The account of a walk: what it found wrong, and what became of the octets that no body claimed.

use super::leaf::Site;
use crate::finding::{Error, Finding, Report, Rule, Severity, set_positions};
use crate::mime::{FieldName, HeaderField, Headers};
use crate::trace::{self, Trace};

#[derive(Default)]
pub struct Ledger {
    findings: Vec<Finding>,
    /// The first reason why the bodies may not be all that the sender meant.
    fault: Option<Finding>,
}

impl Ledger {
    /// Records a finding, whose span counts from `site`, that keeps no body from being read.
    pub fn remark(&mut self, finding: Finding, site: Site) {
        let span = site.span(finding.span.clone());
        self.findings.push(finding.at(span));
    }

    /// Records one that, if it is an error, hides a body or gives it two readings.
    pub fn fault(&mut self, finding: impl Into<Finding>, site: Site) {
        match finding.into() {
            error if error.severity == Severity::Error => self.refuse(error, site),
            lesser => self.remark(lesser, site),
        }
    }

    /// Records one that does so whatever its severity.
    pub fn refuse(&mut self, finding: Finding, site: Site) {
        self.remark(finding, site);
        // A doubt for lack of a key gives way to a certain fault.
        if self.fault.as_ref().is_none_or(Finding::lacks_key) {
            self.fault = self.findings.last().cloned();
        }
    }

    pub fn has_fault(&self) -> bool {
        self.fault.is_some()
    }

    /// Accounts for `octets` that are passed over. `place` says what they are.
    pub fn pass_over(&mut self, octets: &[u8], site: Site, place: &str) {
        trace::find(octets).into_iter().for_each(|trace| self.unread(trace, site, place));
    }

    pub fn unread(&mut self, trace: Trace, site: Site, place: &str) {
        self.fault(trace.finding(place), site);
    }

    /// Accounts for `headers`, which are in `octets`, and for the first line of a message. Its
    /// Refer-To is walked instead.
    pub fn pass_over_fields(
        &mut self,
        headers: &Headers<'_>,
        octets: &[u8],
        site: Site,
        is_part: bool,
    ) {
        if !is_part {
            let (head, rest) = octets.split_at(headers.span().end);
            let lacks_type = !headers.has(FieldName::ContentType) && !rest.trim_ascii().is_empty();
            if !lacks_type && !trace::is_possible(head) {
                return;
            }
            self.pass_over(&octets[..headers.span().start], site, "it is in the first line");
        }
        // A stray space makes a Content-Type a line of the field before.
        let is_suspect = |field: &HeaderField<'_>| {
            (is_part || field.known() != Some(FieldName::ReferTo))
                && (trace::is_possible(field.raw())
                    || memchr::memchr2(b'\r', b'\n', field.raw()).is_some())
        };
        for field in headers.in_order().filter(is_suspect) {
            self.pass_over(field.raw(), site.after(field.span().start), "it is in a header field");
        }
    }

    /// Reports the fields that are repeated but may not be.
    pub fn repeats(&mut self, headers: &Headers<'_>, site: Site) {
        // Two that describe a body differently are a fault of their own.
        let is_news = |name: Option<FieldName>, differs: bool| {
            use FieldName::{ContentId, ContentLength, ContentTransferEncoding, ContentType};
            !(differs
                && matches!(
                    name,
                    Some(ContentId | ContentLength | ContentTransferEncoding | ContentType)
                ))
        };
        for (field, differs) in
            headers.repeats().filter(|(field, differs)| is_news(field.known(), *differs))
        {
            let how = if differs { ", differently" } else { "; only a list may be repeated" };
            let finding =
                field.finding(Rule::RepeatedField, format!("{} is given twice{how}", field.name()));
            self.remark(finding.error_if(differs), site);
        }
    }

    /// The findings, and the first fault. Their places are those in the outermost `octets`.
    pub fn finish(mut self, octets: &[u8]) -> (Report, Option<Error>) {
        set_positions(octets, &mut self.findings);
        set_positions(octets, self.fault.as_mut_slice());
        (Report { findings: self.findings }, self.fault.map(Error::from))
    }
}
