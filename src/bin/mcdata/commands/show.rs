//! The commands that print what can be read, and tell what cannot.

use std::io;
use std::path::Path;

use mcdata_codec::{Layer, Rule, Severity, Verdict};

use super::pass::{Pass, Turn, validator};
use crate::args::Inputs;
use crate::diagnostic::{render_for_stderr, say, write_to_stderr};
use crate::output::Tokens;
use crate::unit::Unit;
use crate::{Failure, Status};

type Print = fn(&mut Vec<u8>, &Unit<'_>, &Verdict<'_>) -> io::Result<()>;

/// What one record gives.
struct Shown {
    text: Result<Vec<u8>, Failure>,
    diagnostics: String,
    has_failed: bool,
}

pub fn show(
    inputs: &Inputs,
    path: Option<&Path>,
    tokens: Tokens,
    print: Print,
) -> Result<Status, Failure> {
    let validator = validator(inputs)?;
    let mut pass = Pass::new(inputs, path, tokens)?;
    let mut has_failed = false;
    let mut has_shown = false;
    pass.for_each(
        |unit| show_one(unit, &unit.record.check(&validator), print),
        |turn, output| {
            if let Turn::Record(_, shown) = turn {
                if !shown.diagnostics.is_empty() {
                    write_to_stderr(&shown.diagnostics);
                }
                let text = shown.text?;
                has_failed |= shown.has_failed;
                has_shown |= !text.is_empty();
                output.write(&text)?;
            }
            Ok(!output.closed)
        },
    )?;
    if !has_shown && !has_failed && !pass.unreadable {
        say("error", &format!("there is no MCData body in the input{}", inputs.reading.hint()));
    }
    pass.conclude(has_failed || !has_shown, false)
}

fn show_one(unit: &Unit<'_>, verdict: &Verdict<'_>, print: Print) -> Shown {
    let scene = unit.scene(None);
    let mut diagnostics = String::new();
    for finding in &verdict.contents().report {
        let hinders_reading =
            finding.severity == Severity::Error && finding.layer != Layer::Procedure;
        if finding.rule == Rule::UnreadContent || hinders_reading {
            diagnostics += &render_for_stderr(finding, &scene);
        }
    }
    let mut has_failed = false;
    for (part, finding) in verdict.unreadable() {
        if part.is_some() {
            diagnostics += &render_for_stderr(finding, &unit.scene(part));
        }
        // Two encrypted bodies that could not be compared are still shown.
        has_failed |= part.is_some() || !finding.lacks_key();
    }
    let mut text: Vec<u8> = Vec::new();
    let printed = print(&mut text, unit, verdict).map_err(|error| Failure::io(unit.source, &error));
    Shown { text: printed.map(|()| text), diagnostics, has_failed }
}
