//! The loop that the reading commands share.

use std::path::Path;

use mcdata_codec::input::{Form, Skipped};
use mcdata_codec::{Layer, Rule, Severity, Validator, Verdict};

use crate::args::Inputs;
use crate::diagnostic::{say, tell};
use crate::files::{self, Entry};
use crate::output::{Output, Tokens};
use crate::replace::Readers;
use crate::unit::Unit;
use crate::uploads::Uploads;
use crate::{Failure, Status, keys};

/// One pass over the inputs, and what it left out.
pub struct Pass<'p> {
    inputs: &'p Inputs,
    entries: Vec<Entry>,
    pub output: Output,
    /// Whether a file could not be opened or read.
    pub unreadable: bool,
    /// Files of other kinds in a directory.
    pub skipped_files: usize,
    pub skipped: Skipped,
}

impl<'p> Pass<'p> {
    pub fn new(inputs: &'p Inputs, output: Option<&Path>, tokens: Tokens) -> Result<Self, Failure> {
        let mut entries: Vec<Entry> = Vec::new();
        for path in &inputs.paths {
            if output.is_some_and(|output| output.is_file() && files::is_same(path, output)) {
                return Err(Failure(format!(
                    "{}: it is an input, which -o never overwrites with a report",
                    path.display()
                )));
            }
            entries.extend(files::entries(path, output)?);
        }
        let mut output = Output::new(output, Readers::of(&entries, !inputs.keys.is_empty()))?;
        output.tokens = tokens;
        Ok(Self {
            inputs,
            entries,
            output,
            unreadable: false,
            skipped_files: 0,
            skipped: Skipped::default(),
        })
    }

    /// Gives `visit` every unit, for as long as it returns `true`. It goes on past a file that cannot
    /// be read.
    pub fn for_each(
        &mut self,
        validator: Option<&Validator>,
        mut visit: impl FnMut(&Unit<'_>, &Verdict<'_>, &mut Output) -> Result<bool, Failure> + Send,
    ) -> Result<(), Failure> {
        let mut uploads = Uploads::default();
        for entry in &self.entries {
            let mut going: Result<bool, Failure> = Ok(true);
            let read = entry.read(
                &self.inputs.reading,
                &mut uploads,
                validator.map(|validator| (validator, self.inputs.threads)),
                &mut |unit, verdict| {
                    if unit.record.number.is_some() || !matches!(unit.record.form, Form::Other(_)) {
                        going = visit(unit, verdict, &mut self.output)
                            .and_then(|going| self.output.flush_if(unit.is_live).map(|()| going));
                    }
                    matches!(going, Ok(true))
                },
            );
            match read {
                Ok(Some(skipped)) => self.skipped += skipped,
                Ok(None) => self.skipped_files += 1,
                Err(Failure(message)) => {
                    say("error", &message);
                    self.unreadable = true;
                }
            }
            if !going? {
                break;
            }
        }
        Ok(())
    }

    /// A file is written only if the command did its job, which for one that `judges` includes
    /// finding the input at fault.
    pub fn conclude(self, input_at_fault: bool, judges: bool) -> Result<Status, Failure> {
        match (self.unreadable, input_at_fault) {
            (true, _) => self.output.abandon().map(|()| Status::CouldNotRun),
            (false, true) => if judges { self.output.finish() } else { self.output.abandon() }
                .map(|()| Status::BadInput),
            (false, false) => self.output.finish().map(|()| Status::Done),
        }
    }
}

pub fn validator(inputs: &Inputs) -> Result<Validator, Failure> {
    let validator = Validator::new(inputs.reading.options()).observing();
    if inputs.keys.is_empty() {
        return Ok(validator);
    }
    Ok(validator.with_keys(keys::load_all(&inputs.keys)?))
}

type Print = fn(&mut Vec<u8>, &Unit<'_>, &Verdict<'_>) -> std::io::Result<()>;

/// Prints what can be read, and tells what cannot.
pub fn show(
    inputs: &Inputs,
    path: Option<&Path>,
    tokens: Tokens,
    print: Print,
) -> Result<Status, Failure> {
    let validator = validator(inputs)?;
    let mut pass = Pass::new(inputs, path, tokens)?;
    let mut text: Vec<u8> = Vec::new();
    let mut failed = false;
    let mut shown = false;
    pass.for_each(Some(&validator), |unit, verdict, output| {
        let scene = unit.scene(None);
        for finding in &verdict.contents().report {
            if finding.rule == Rule::UnreadContent
                || (finding.severity == Severity::Error && finding.layer != Layer::Procedure)
            {
                tell(finding, &scene);
            }
        }
        for (part, finding) in verdict.unreadable() {
            if part.is_some() {
                tell(finding, &unit.scene(part));
            }
            // Two encrypted bodies that could not be compared are still shown.
            failed |= part.is_some() || !finding.lacks_key();
        }
        text.clear();
        print(&mut text, unit, verdict).map_err(|error| Failure::io(unit.source, &error))?;
        shown |= !text.is_empty();
        output.write(&text).map(|()| !output.closed)
    })?;
    if !shown && !failed && !pass.unreadable {
        say("error", &format!("there is no MCData body in the input{}", inputs.reading.hint()));
    }
    pass.conclude(failed || !shown, false)
}
