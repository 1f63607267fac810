//! One module a command, and the loop that the reading commands share.

mod decode;
mod encode;
mod explain;
mod inspect;
mod keygen;
mod rewrite;
mod validate;

use std::path::Path;

use clap::CommandFactory;
use mcdata_codec::Rule;

use crate::args::{Cli, Command, Inputs};
use crate::diagnostic::{say, tell};
use crate::output::{Output, deliver};
use crate::unit::{Examined, Form, Unit};
use crate::{Failure, Status, input, keys};

pub fn run(cli: &Cli) -> Result<Status, Failure> {
    let output = cli.output.as_deref();
    match &cli.command {
        Command::Validate { inputs, format, strict } => {
            validate::run(inputs, *format, *strict, output)
        }
        Command::Inspect(inputs) => show(inputs, output, inspect::print),
        Command::Decode(inputs) => show(inputs, output, decode::print),
        Command::Encode { input, indent, settings } => {
            encode::run(input, &settings.options().with_indent(*indent), output)
        }
        Command::Fix(input) => rewrite::run(input, &rewrite::Change::Fix, output),
        Command::Encrypt { input, key, only, domain } => {
            let key = keys::load_one(key)?;
            rewrite::run(
                input,
                &rewrite::Change::Encrypt(rewrite::encryption(&key, only, *domain)?),
                output,
            )
        }
        Command::Decrypt { input, keys } => {
            rewrite::run(input, &rewrite::Change::Decrypt(&keys::load(&keys.file)?), output)
        }
        Command::Keygen { user, key_id } => keygen::run(user.as_deref(), *key_id, output),
        Command::Explain { code } => deliver(output, explain::text(code.as_deref())?.as_bytes()),
        Command::Completions { shell } => {
            let mut script: Vec<u8> = Vec::new();
            clap_complete::generate(*shell, &mut Cli::command(), "mcdata", &mut script);
            deliver(output, &script)
        }
    }
}

/// What a pass over the inputs left out.
#[derive(Default)]
struct Pass {
    /// Whether a file could not be opened or read.
    unreadable: bool,
    /// Files of other kinds in a directory.
    skipped_files: usize,
}

impl Pass {
    fn status(&self, input_at_fault: bool) -> Status {
        match (self.unreadable, input_at_fault) {
            (true, _) => Status::CouldNotRun,
            (false, true) => Status::BadInput,
            (false, false) => Status::Done,
        }
    }
}

/// Examines every unit of `inputs`, going on past a file that cannot be read.
fn for_each(
    inputs: &Inputs,
    mut visit: impl FnMut(&Unit<'_>, &Examined<'_>) -> Result<bool, Failure>,
) -> Result<Pass, Failure> {
    let (options, keys) =
        (inputs.reading.settings.options(), inputs.keys.as_deref().map(keys::load).transpose()?);
    let mut pass = Pass::default();
    for path in &inputs.paths {
        for entry in input::entries(path)? {
            let mut stopped: Option<Failure> = None;
            let read = entry.read(&inputs.reading, &mut |unit| {
                if entry.listed && is_foreign(unit) {
                    say("note", &format!("{}: skipped, since it holds no MCData", unit.source));
                    pass.skipped_files += 1;
                    return Ok(true);
                }
                Ok(visit(unit, &unit.examine(&options, keys.as_ref()))
                    .map_err(|failure| stopped = Some(failure))
                    .unwrap_or(false))
            });
            match (read, stopped) {
                (_, Some(failure)) => return Err(failure),
                (Ok(true), None) => {}
                (Ok(false), None) => return Ok(pass),
                (Err(Failure(message)), None) => {
                    say("error", &message);
                    pass.unreadable = true;
                }
            }
        }
    }
    Ok(pass)
}

fn is_foreign(unit: &Unit<'_>) -> bool {
    matches!(&unit.form, Form::Unreadable(error) if error.rule() == Rule::UnknownBody)
}

type Print = fn(&mut Vec<u8>, &Unit<'_>, &Examined<'_>) -> std::io::Result<()>;

/// Prints what can be read, and tells what cannot.
fn show(inputs: &Inputs, path: Option<&Path>, print: Print) -> Result<Status, Failure> {
    let (mut output, mut text) = (Output::new(path)?, Vec::new());
    let (mut failed, mut shown) = (false, false);
    let pass = for_each(inputs, |unit, examined| {
        let own = examined.report.errors().filter(|finding| {
            finding.reject.is_none() && finding.layer != mcdata_codec::Layer::Procedure
        });
        let in_parts = examined
            .parts
            .iter()
            .filter_map(|part| Some((part.body.as_ref().err()?.finding(), Some(part))));
        for (finding, part) in own.map(|finding| (finding, None)).chain(in_parts) {
            tell(finding, &unit.site(part));
            failed = true;
        }
        text.clear();
        print(&mut text, unit, examined).map_err(|error| Failure::io(unit.source, &error))?;
        shown |= !text.is_empty();
        output.write(&text).map(|()| !output.closed)
    })?;
    if !shown && !failed && !pass.unreadable {
        say("error", "there is no MCData body in the input");
    }
    let status = pass.status(failed || !shown);
    if status == Status::Done { output.finish() } else { output.abandon() }.map(|()| status)
}
