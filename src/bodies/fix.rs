//! From a body that is tolerated to one that conforms.

use std::collections::HashSet;

use super::BodyKind;
use crate::finding::{Error, Finding, Report, Rule};
use crate::options::Options;
use crate::rewritten::Rewritten;

impl BodyKind {
    /// Rewrites a body that `parse` tolerates as one that conforms, or fails on the first error
    /// that rewriting does not mend. A body with nothing to mend is returned as it is; in any
    /// other, comments and layout are lost. The notes are the findings that were mended.
    pub fn fix(self, octets: &[u8], options: &Options) -> Result<Rewritten, Error> {
        let (body, before) = self.read(octets, &Options { mending: true, ..*options });
        let body = body?;
        if before.findings.is_empty() {
            return Ok(Rewritten::unchanged(octets));
        }
        let had_lines = octets.trim_ascii().iter().filter(|&&octet| octet == b'\n').count() > 1;
        let mut fixed: Vec<u8> = Vec::new();
        body.write_with(&mut fixed, &options.with_indent(options.indent || had_lines))
            .map_err(|error| original(error, &before))?;
        let after = self.check(&fixed, options);
        if let Some(remaining) = after.errors().next() {
            return Err(original(remaining.clone().into(), &before));
        }
        let remaining: HashSet<(Rule, &str)> = after.findings.iter().map(identity).collect();
        let is_mended = |finding: &Finding| !remaining.contains(&identity(finding));
        let mended: Vec<Finding> = before.into_iter().filter(is_mended).collect();
        if mended.is_empty() {
            return Ok(Rewritten::unchanged(octets));
        }
        let notes = Report { findings: mended };
        Ok(Rewritten { body: fixed, changes: 1, notes, ..Rewritten::default() })
    }
}

/// The finding on the input that stands for an `error` in the rewritten body.
fn original(error: Error, before: &Report) -> Error {
    let same =
        before.findings.iter().find(|finding| identity(finding) == identity(error.finding()));
    same.map_or_else(|| error.without_location(), |finding| finding.clone().into())
}

/// What a finding keeps when its element moves: its rule, and that element's name.
fn identity(finding: &Finding) -> (Rule, &str) {
    let step = finding.path.as_deref().and_then(|path| path.rsplit('/').next());
    (finding.rule, step.and_then(|step| step.split('[').next()).unwrap_or_default())
}
