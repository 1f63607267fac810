//! The loop of the commands that judge: each record by itself on any thread, then against the others in order.
//!
//! A verdict cannot wait in the flow, since it borrows from its record. So a worker drafts the output as if
//! the other records added nothing to it. Where they do, the record is checked again.

use std::collections::VecDeque;
use std::io;
use std::path::Path;

use mcdata_codec::Validator;
use mcdata_codec::flow::{Flow, Followed, RecordSummary};

use super::judged::Judged;
use super::pass::{self, Pass, Turn};
use super::summary::{Summary, Totals};
use crate::args::Judging;
use crate::output::{Output, Tokens};
use crate::unit::Unit;
use crate::uploads::Uploads;
use crate::{Failure, diagnostic};

/// A draft is dropped if it is longer than its record by more than this, so that waiting drafts take little memory.
const MAX_DRAFT_EXCESS: usize = 512;

/// Writes a record's lines, in colour if its last argument says so.
pub type Print = fn(&mut Vec<u8>, &Judged<'_>, bool) -> io::Result<()>;
pub type Collect<'c> = &'c mut dyn FnMut(&Judged<'_>) -> Result<(), Failure>;

/// What a command does with each record.
pub enum Consumer<'c> {
    /// It writes lines that differ for a repeat only if that has findings.
    Text(Print),
    /// It writes lines that mark every repeat.
    Json(Print),
    /// It keeps something of each record that has an error or a warning.
    FaultyRecords(Collect<'c>),
    /// It keeps something of each record.
    AllRecords(Collect<'c>),
}

/// Whether a missing message is a fault.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Completeness {
    Expected,
    NotExpected,
}

/// What a record gives by itself.
struct Draft {
    sequence: u64,
    totals: Totals,
    text: Option<Vec<u8>>,
}

/// The part of the work that needs the records in order.
struct Join<'j, 'c> {
    validator: &'j Validator,
    uploads: &'j Uploads,
    flow: Flow,
    /// The drafts of the records that are in the flow.
    drafts: VecDeque<Draft>,
    consumer: Consumer<'c>,
    totals: Totals,
}

/// Gives the `consumer` every record. Even if nobody reads on, the summary speaks for the whole input.
pub fn judge<'p>(
    judging: &'p Judging,
    completeness: Completeness,
    path: Option<&Path>,
    consumer: Consumer<'_>,
) -> Result<(Pass<'p>, Summary), Failure> {
    let validator = validator(judging)?;
    let mut pass = Pass::new(&judging.inputs, path, Tokens::Hidden)?;
    let colour = pass.output.colour;
    let print = match consumer {
        Consumer::Text(print) | Consumer::Json(print) => Some(print),
        Consumer::FaultyRecords(_) | Consumer::AllRecords(_) => None,
    };
    let mut flow = Flow::new(&validator);
    if completeness == Completeness::Expected {
        flow = flow.expecting_complete();
    }
    let uploads = pass.uploads.clone();
    let mut join = Join {
        validator: &validator,
        uploads: &uploads,
        flow,
        drafts: VecDeque::new(),
        consumer,
        totals: Totals::default(),
    };
    pass.for_each(
        |unit| prepare(unit, &validator, print, colour),
        |turn, output| {
            match turn {
                Turn::Record(arrival, (summary, draft)) => {
                    join.drafts.push_back(draft);
                    join.flow.push(arrival.record, summary);
                }
                Turn::Pause => join.flow.flush(),
            }
            join.take_due_records(output).map(|()| true)
        },
    )?;
    join.flow.finish();
    join.take_due_records(&mut pass.output)?;

    let summary = Summary {
        totals: join.totals,
        skipped_files: pass.skipped_files,
        skipped: pass.skipped,
        forgotten_requests: join.flow.forgotten(),
        unpaired_messages: join.flow.unpaired(),
        late_messages: pass.late_messages,
        undecided_requests: join.flow.undecided(),
    };
    pass.warn_of_disorder();
    if !summary.totals.has_checked && !summary.totals.has_invalid && !pass.unreadable {
        let hint = judging.inputs.reading.hint();
        diagnostic::say(
            "error",
            &format!("there is no MCData body in the input, so nothing was checked{hint}"),
        );
    }
    Ok((pass, summary))
}

fn validator(judging: &Judging) -> Result<Validator, Failure> {
    let mut validator = pass::validator(&judging.inputs)?;
    if let Some(role) = judging.role {
        validator = validator.with_role(role);
    }
    for &rule in &judging.allow {
        validator = validator.allowing(rule);
    }
    for &rule in &judging.deny {
        validator = validator.denying(rule);
    }
    Ok(validator)
}

fn prepare(
    unit: &Unit<'_>,
    validator: &Validator,
    print: Option<Print>,
    colour: bool,
) -> (RecordSummary, Draft) {
    let verdict = unit.record.check(validator);
    let judged = Judged { unit, verdict: &verdict, step: None, is_overdue: false };
    let mut text: Vec<u8> = Vec::new();
    let is_printed = print.is_some_and(|print| print(&mut text, &judged, colour).is_ok());
    let is_kept = is_printed && text.len() <= unit.record.octets().len() + MAX_DRAFT_EXCESS;
    let draft = Draft {
        sequence: unit.sequence,
        totals: Totals::of(&judged),
        text: is_kept.then_some(text),
    };
    (RecordSummary::new(unit.source, unit.record, &verdict), draft)
}

impl Join<'_, '_> {
    fn take_due_records(&mut self, output: &mut Output) -> Result<(), Failure> {
        while let Some(followed) = self.flow.pop() {
            let draft = if followed.is_overdue { None } else { self.drafts.pop_front() };
            match draft {
                Some(draft) if self.is_final(&draft, &followed) => {
                    self.totals.add(draft.totals);
                    output.write(&draft.text.unwrap_or_default())?;
                }
                _ => {
                    self.check_again(&followed, draft.map_or(0, |draft| draft.sequence), output)?
                }
            }
        }
        Ok(())
    }

    /// Returns whether the `draft` is all that the consumer needs of a record.
    fn is_final(&self, draft: &Draft, followed: &Followed) -> bool {
        let step = &followed.step;
        if !step.breaches.is_empty() || step.repeats_any() {
            return false;
        }
        match self.consumer {
            Consumer::Text(_) => draft.text.is_some(),
            Consumer::Json(_) => draft.text.is_some() && !step.is_repeat,
            Consumer::FaultyRecords(_) => !draft.totals.has_faults(),
            Consumer::AllRecords(_) => false,
        }
    }

    fn check_again(
        &mut self,
        followed: &Followed,
        sequence: u64,
        output: &mut Output,
    ) -> Result<(), Failure> {
        let Followed { source, record, step, is_overdue, .. } = followed;
        let unit = Unit { source, record, sequence, uploads: self.uploads };
        let verdict = record.check(self.validator);
        let judged =
            Judged { unit: &unit, verdict: &verdict, step: Some(step), is_overdue: *is_overdue };
        self.totals.add(Totals::of(&judged));
        match &mut self.consumer {
            Consumer::Text(print) | Consumer::Json(print) => {
                let mut text: Vec<u8> = Vec::new();
                print(&mut text, &judged, output.colour)
                    .map_err(|error| Failure::io(source, &error))?;
                output.write(&text)
            }
            Consumer::FaultyRecords(collect) | Consumer::AllRecords(collect) => collect(&judged),
        }
    }
}
