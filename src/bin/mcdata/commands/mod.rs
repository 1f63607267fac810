//! One module a command, and the loop that the reading commands share.

mod decode;
mod encode;
mod explain;
mod inspect;
mod keygen;
mod man;
mod rewrite;
mod validate;
mod verify;

use std::path::Path;

use clap::CommandFactory;
use mcdata_codec::capture::Skipped;
use mcdata_codec::xmlenc::Keyring;
use mcdata_codec::{Canonicalisation, Error, Finding, Layer, Rule, Signing};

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
        Command::Sign { input, key, exclusive } => {
            let key = keys::load_one(key)?;
            let form =
                if *exclusive { Canonicalisation::Exclusive } else { Canonicalisation::Inclusive };
            rewrite::run(
                input,
                &rewrite::Change::Sign(Signing::new(&key).with_canonicalisation(form)),
                output,
            )
        }
        Command::Verify(inputs) => verify::run(inputs, output),
        Command::Man => {
            deliver(output, &man::page().map_err(|error| Failure::io("the manual page", &error))?)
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
    skipped: Skipped,
}

impl Pass {
    /// A file is written only if the command did its job, which for one that `judges` includes
    /// finding the input at fault.
    fn conclude(
        &self,
        output: Output,
        input_at_fault: bool,
        judges: bool,
    ) -> Result<Status, Failure> {
        match (self.unreadable, input_at_fault) {
            (true, _) => output.abandon().map(|()| Status::CouldNotRun),
            (false, true) => {
                if judges { output.finish() } else { output.abandon() }.map(|()| Status::BadInput)
            }
            (false, false) => output.finish().map(|()| Status::Done),
        }
    }
}

/// Examines every unit of `inputs`, going on past a file that cannot be read.
fn for_each(
    inputs: &Inputs,
    keys: Option<&Keyring>,
    mut visit: impl FnMut(&Unit<'_>, &Examined<'_>) -> Result<bool, Failure>,
) -> Result<Pass, Failure> {
    let (options, mut pass) = (inputs.reading.settings.options(), Pass::default());
    for path in &inputs.paths {
        for entry in input::entries(path)? {
            let mut going: Result<bool, Failure> = Ok(true);
            let read = entry.read(&inputs.reading, &mut |unit| {
                if entry.listed && is_foreign(unit) {
                    say_skipped(&entry.path);
                    pass.skipped_files += 1;
                } else if !matches!(unit.form, Form::Between) {
                    going = visit(unit, &unit.examine(&options, keys));
                }
                matches!(going, Ok(true))
            });
            match read {
                Ok(skipped) => pass.skipped += skipped,
                Err(Failure(message)) => {
                    say("error", &message);
                    pass.unreadable = true;
                }
            }
            if !going? {
                return Ok(pass);
            }
        }
    }
    Ok(pass)
}

fn optional_keys(inputs: &Inputs) -> Result<Option<Keyring>, Failure> {
    inputs.keys.as_deref().map(keys::load).transpose()
}

fn is_foreign(unit: &Unit<'_>) -> bool {
    matches!(&unit.form, Form::Unreadable(error) if error.rule() == Rule::UnknownBody)
}

fn say_skipped(path: &Path) {
    say("note", &format!("{}: skipped, since it holds no MCData", path.display()));
}

fn needs_message(verb: &str) -> Error {
    Finding::new(
        Rule::BadFraming,
        format!("only a SIP message or a multipart body can be {verb}, not a bare body"),
    )
    .into()
}

type Print = fn(&mut Vec<u8>, &Unit<'_>, &Examined<'_>) -> std::io::Result<()>;

/// Prints what can be read, and tells what cannot.
fn show(inputs: &Inputs, path: Option<&Path>, print: Print) -> Result<Status, Failure> {
    let (keys, mut output, mut text) = (optional_keys(inputs)?, Output::new(path)?, Vec::new());
    let (mut failed, mut shown) = (false, false);
    let pass = for_each(inputs, keys.as_ref(), |unit, examined| {
        for finding in
            examined.contents.report.errors().filter(|finding| finding.layer != Layer::Procedure)
        {
            tell(finding, &unit.site(None));
            // A signature that fails keeps no body from being read.
            failed |= finding.layer != Layer::Crypto;
        }
        for part in &examined.contents.parts {
            failed |= part
                .body
                .as_ref()
                .inspect_err(|error| tell(error.finding(), &unit.site(Some(part))))
                .is_err();
        }
        text.clear();
        print(&mut text, unit, examined).map_err(|error| Failure::io(unit.source, &error))?;
        shown |= !text.is_empty();
        output.write(&text).map(|()| !output.closed)
    })?;
    if !shown && !failed && !pass.unreadable {
        say("error", "there is no MCData body in the input");
    }
    pass.conclude(output, failed || !shown, false)
}
