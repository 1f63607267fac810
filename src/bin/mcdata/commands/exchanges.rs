//! Gathering messages into exchanges, for the ladder and the report.

use std::collections::BTreeMap;
use std::path::Path;

use mcdata_codec::flow::{Host, Step, concerns};
use mcdata_codec::procedure::Kind;
use mcdata_codec::{Rule, Severity};

use super::judge::{Completeness, Consumer, judge};
use super::judged::Judged;
use super::pass::Pass;
use super::summary::Summary;
use crate::args::View;
use crate::diagnostic::say;
use crate::text::{count, safe, tally};
use crate::{Failure, Status};

/// Further hosts share the last column.
const COLUMNS: usize = 6;
const LABEL: usize = 36;

/// One message of a ladder. `T` is what its view keeps beside that.
pub struct Arrow<T> {
    /// Its frame, or its number in a log.
    pub name: String,
    pub time: String,
    /// Columns.
    pub from: usize,
    pub to: usize,
    pub label: String,
    pub is_response: bool,
    pub is_repeat: bool,
    /// States that it enters, and hosts that have no column.
    pub asides: Vec<String>,
    pub remarks: Vec<Remark>,
    pub more: T,
}

pub struct Remark {
    pub severity: Severity,
    pub rule: Rule,
    pub message: String,
    pub citation: Option<String>,
    pub culprit: String,
}

pub struct Exchange<T> {
    pub number: u64,
    pub source: String,
    hosts: Vec<Host>,
    is_crowded: bool,
    pub arrows: Vec<Arrow<T>>,
    /// Which of the filters some message has met.
    met: [bool; 3],
}

impl<T> Arrow<T> {
    pub fn worst(&self) -> Option<Severity> {
        self.remarks.iter().map(|remark| remark.severity).max()
    }
}

impl<T> Exchange<T> {
    pub fn columns(&self) -> Vec<String> {
        let names = self.hosts.iter().map(|host| safe(&host.to_string()).into());
        names.chain(self.is_crowded.then(|| "others".into())).collect()
    }

    pub fn worst(&self) -> Option<Severity> {
        self.arrows.iter().filter_map(Arrow::worst).max()
    }

    pub fn title(&self) -> &str {
        &self.arrows[0].label
    }

    /// How many messages and findings it has.
    pub fn size(&self) -> String {
        let of = |severity: Severity| {
            self.arrows
                .iter()
                .flat_map(|arrow| &arrow.remarks)
                .filter(|remark| remark.severity == severity)
                .count()
        };
        let messages = count(self.arrows.len(), "message", "messages");
        match (of(Severity::Error), of(Severity::Warning)) {
            (0, 0) => messages,
            (errors, warnings) => format!("{messages}, {}", tally(errors, warnings)),
        }
    }

    fn column(&mut self, host: &Host) -> usize {
        if !self.hosts.contains(host) && self.hosts.len() < COLUMNS - 1 {
            self.hosts.push(host.clone());
        }
        let column = self.hosts.iter().position(|known| known == host);
        self.is_crowded |= column.is_none();
        column.unwrap_or(COLUMNS - 1)
    }

    fn add(&mut self, judged: &Judged<'_>, step: &Step, more: T) {
        let unit = judged.unit;
        let (from, to) = (self.column(&step.sender), self.column(&step.receiver));
        let mut asides: Vec<String> = step.states.iter().map(|&state| state.into()).collect();
        if from.max(to) == COLUMNS - 1 {
            asides.push(safe(&format!("{} to {}", step.sender, step.receiver)).into());
        }
        if **unit.source != *self.source {
            asides.push(format!("in {}", safe(unit.source)));
        }
        let remarks = judged.new_findings().map(|found| Remark {
            severity: found.finding.severity,
            rule: found.finding.rule,
            message: safe(&unit.scene(None).message(found.finding)).into(),
            citation: found.finding.citation(),
            culprit: judged.culprit(found),
        });
        self.arrows.push(Arrow {
            name: match (unit.record.frame, unit.record.number) {
                (Some(frame), _) => format!("frame {}", frame.number),
                (None, Some(number)) => format!("message {number}"),
                (None, None) => format!("line {}", unit.record.position.line),
            },
            time: unit.record.frame.map_or_else(String::new, |frame| {
                let second = frame.time.as_secs();
                format!(
                    "{:02}:{:02}:{:02}.{:03}",
                    second / 3600 % 24,
                    second / 60 % 60,
                    second % 60,
                    frame.time.subsec_millis()
                )
            }),
            from,
            to,
            label: label(judged),
            is_response: unit.record.message().is_some_and(|message| message.status().is_some()),
            is_repeat: step.is_repeat,
            asides,
            remarks: remarks.collect(),
            more,
        });
    }
}

fn label(judged: &Judged<'_>) -> String {
    let record = judged.unit.record;
    let Some(message) = record.message() else {
        let what = if judged.is_checked() { "body" } else { "unread content" };
        return if record.frame.is_some() {
            format!("{what} over {}", record.transport)
        } else {
            what.into()
        };
    };
    let text = match (message.method(), judged.verdict.kind()) {
        (Some("MESSAGE"), Some(kind)) => kind.as_str().into(),
        (Some(method), None | Some(Kind::WithinDialog)) => method.into(),
        (Some(method), Some(kind)) => format!("{method} {kind}"),
        (None, _) => {
            let scene = judged.unit.scene(None);
            let line = scene.first_line();
            line.split_once(' ').unwrap_or_default().1.trim().into()
        }
    };
    safe(&text).chars().take(LABEL).collect()
}

/// The exchanges that the filters let through, in the order of their first messages.
pub struct Gathered<'g, T> {
    pub pass: Pass<'g>,
    pub summary: Summary,
    pub exchanges: Vec<Exchange<T>>,
}

pub fn gather<'g, T>(
    view: &'g View,
    path: Option<&Path>,
    mut keep: impl FnMut(&Judged<'_>) -> Result<T, Failure>,
) -> Result<Gathered<'g, T>, Failure> {
    let mut all: BTreeMap<u64, Exchange<T>> = BTreeMap::new();
    let mut add = |judged: &Judged<'_>| {
        let Judged { unit, verdict, step: Some(step), .. } = judged else { return Ok(()) };
        let Some(number) = step.exchange else { return Ok(()) };
        let new = || Exchange {
            number,
            source: unit.source.to_string(),
            hosts: Vec::new(),
            is_crowded: false,
            arrows: Vec::new(),
            met: [false; 3],
        };
        let exchange = all.entry(number).or_insert_with(new);
        let is_named = |uri: &Option<String>| {
            uri.as_ref().is_none_or(|uri| concerns(unit.record, verdict, uri))
        };
        let is_call = |id: &String| {
            unit.record.message().is_some_and(|message| {
                message.headers().get("Call-ID").is_some_and(|own| own == *id)
            })
        };
        let met = [
            is_named(&view.user),
            is_named(&view.group),
            view.call_id.as_ref().is_none_or(is_call),
        ];
        exchange.met = std::array::from_fn(|index| exchange.met[index] || met[index]);
        keep(judged).map(|more| exchange.add(judged, step, more))
    };
    let (pass, summary) =
        judge(&view.judging, Completeness::NotExpected, path, Consumer::AllRecords(&mut add))?;
    let exchanges: Vec<Exchange<T>> =
        all.into_values().filter(|exchange| exchange.met == [true; 3]).collect();
    if exchanges.is_empty() && summary.totals.has_checked {
        say("error", "no exchange passes the filter");
    }
    Ok(Gathered { pass, summary, exchanges })
}

impl<T> Gathered<'_, T> {
    /// A view shows faults, and does not fail on them: only on what could not be read.
    pub fn conclude(mut self, shown: &[u8]) -> Result<Status, Failure> {
        self.pass.output.write(shown)?;
        if self.summary.totals.has_unreadable {
            say("error", "some of the input could not be read; its findings say why");
        }
        let is_empty = self.exchanges.is_empty() || !self.summary.totals.has_checked;
        self.pass
            .conclude(self.summary.totals.has_unreadable || is_empty, !self.exchanges.is_empty())
    }
}
