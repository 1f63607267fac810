//! What the commands that judge say of the whole input.

use mcdata_codec::Severity;
use mcdata_codec::input::Skipped;
use serde::Serialize;

use super::judged::Judged;
use crate::files;
use crate::text::{count, tally};

/// What one record adds to the summary, or what all do.
#[derive(Clone, Copy, Default, Serialize)]
pub struct Totals {
    messages: usize,
    bodies: usize,
    errors: usize,
    pub warnings: usize,
    pub unopened_bodies: usize,
    /// The messages with a signature that was not verified, for lack of its key.
    #[serde(skip_serializing_if = "is_zero")]
    unverified_messages: usize,
    #[serde(skip)]
    pub has_checked: bool,
    #[serde(skip)]
    pub has_invalid: bool,
    /// Whether something that may be MCData was passed over.
    #[serde(skip)]
    has_unread_content: bool,
    /// Whether some MCData could not be read.
    #[serde(skip)]
    pub has_unreadable: bool,
}

impl Totals {
    pub fn of(judged: &Judged<'_>) -> Self {
        let verdict = judged.verdict;
        let mut totals = Self {
            has_checked: judged.is_checked(),
            has_invalid: !judged.is_valid(),
            has_unread_content: verdict.has_unread_content(),
            has_unreadable: verdict.unreadable().next().is_some(),
            ..Self::default()
        };
        if !judged.is_overdue {
            totals.messages = usize::from(judged.unit.record.number.is_some());
            totals.bodies = verdict.contents().parts.len();
            totals.unopened_bodies = verdict.unopened().count();
            totals.unverified_messages = usize::from(verdict.has_unverified_signature());
        }
        for found in judged.new_findings() {
            match found.finding.severity {
                Severity::Error => totals.errors += 1,
                Severity::Warning => totals.warnings += 1,
                Severity::Note => {}
            }
        }
        totals
    }

    pub fn add(&mut self, other: Self) {
        self.messages += other.messages;
        self.bodies += other.bodies;
        self.errors += other.errors;
        self.warnings += other.warnings;
        self.unopened_bodies += other.unopened_bodies;
        self.unverified_messages += other.unverified_messages;
        self.has_checked |= other.has_checked;
        self.has_invalid |= other.has_invalid;
        self.has_unread_content |= other.has_unread_content;
        self.has_unreadable |= other.has_unreadable;
    }

    /// Returns whether there is any error or warning.
    pub fn has_faults(&self) -> bool {
        self.errors + self.warnings > 0
    }
}

#[derive(Serialize)]
pub struct Summary {
    #[serde(flatten)]
    pub totals: Totals,
    pub skipped_files: usize,
    pub skipped: Skipped,
    #[serde(skip_serializing_if = "is_zero")]
    pub forgotten_requests: u64,
    #[serde(skip_serializing_if = "is_zero")]
    pub unpaired_messages: u64,
    #[serde(skip_serializing_if = "is_zero")]
    pub late_messages: u64,
    #[serde(skip_serializing_if = "is_zero")]
    pub undecided_requests: u64,
}

fn is_zero<N: Default + PartialEq>(number: &N) -> bool {
    *number == N::default()
}

impl Summary {
    /// Returns whether anything was skipped or passed over.
    pub fn has_unread(&self) -> bool {
        self.totals.has_unread_content
            || self.skipped_files > 0
            || self.skipped.counts().next().is_some()
    }

    pub fn sentence(&self) -> String {
        let totals = &self.totals;
        let mut sentence = count(totals.bodies, "body", "bodies");
        if totals.messages > 0 {
            sentence += &format!(" in {}", count(totals.messages, "message", "messages"));
        }
        sentence += &format!(": {}", tally(totals.errors, totals.warnings));
        if totals.unopened_bodies > 0 {
            sentence += &format!(
                "; {} not opened",
                count(totals.unopened_bodies, "encrypted body", "encrypted bodies")
            );
        }
        if totals.unverified_messages > 0 {
            sentence += &format!(
                "; {} not verified",
                count(totals.unverified_messages, "signed message", "signed messages")
            );
        }
        if self.skipped_files > 0 {
            sentence += &format!("; {} skipped", count(self.skipped_files, "file", "files"));
        }
        if let Some(words) = files::skipped_words(&self.skipped) {
            sentence += &format!("; {words}");
        }
        let across_messages = [
            ("requests forgotten early, for lack of space", self.forgotten_requests),
            ("messages not paired with an earlier one", self.unpaired_messages),
            ("messages too far out of order", self.late_messages),
            ("requests not known to be complete", self.undecided_requests),
        ];
        for (what, number) in across_messages {
            if number > 0 {
                sentence += &format!("; {what}: {number}");
            }
        }
        sentence
    }
}
