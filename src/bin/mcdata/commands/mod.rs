//! One module a command.

mod decode;
mod encode;
mod exchanges;
mod explain;
mod flow;
mod generate;
mod inspect;
mod judge;
mod judged;
mod junit;
mod keygen;
mod man;
mod notes;
mod outline;
mod pass;
mod report;
mod rewrite;
mod show;
mod statistics;
mod summary;
mod validate;
mod verify;

use clap::CommandFactory;
use mcdata_codec::{Canonicalisation, Signing};

use self::show::show;
use crate::args::{Cli, Command};
use crate::output::{Tokens, deliver};
use crate::{Failure, Status, keys};

pub fn run(cli: &Cli) -> Result<Status, Failure> {
    let output = cli.output.as_deref();
    match &cli.command {
        Command::Validate(validation) => validate::run(validation, output),
        Command::Flow(view) => flow::run(view, output),
        Command::Report(view) => report::run(view, output),
        Command::Inspect(inputs) => show(inputs, output, Tokens::Hidden, inspect::print),
        Command::Decode(inputs) => show(inputs, output, Tokens::Kept, decode::print),
        Command::Encode { input, indent, settings } => {
            encode::run(input, &settings.options().with_indent(*indent), output)
        }
        Command::Fix(input) => rewrite::run(input, &rewrite::Task::Fix, output),
        Command::Encrypt { input, key, what } => {
            let keys = keys::load_all(&key.keys.files)?;
            rewrite::run(
                input,
                &rewrite::Task::Encrypt(rewrite::encryption(&keys, key, what)?),
                output,
            )
        }
        Command::Decrypt { input, keys } => {
            rewrite::run(input, &rewrite::Task::Decrypt(&keys::load_all(&keys.files)?), output)
        }
        Command::Sign { input, key, exclusive } => {
            let keys = keys::load_all(&key.keys.files)?;
            let form =
                if *exclusive { Canonicalisation::Exclusive } else { Canonicalisation::Inclusive };
            rewrite::run(
                input,
                &rewrite::Task::Sign(
                    Signing::new(keys::xpk(&keys, key)?).with_canonicalisation(form),
                ),
                output,
            )
        }
        Command::Generate(generation) => generate::run(generation, output),
        Command::Verify(inputs) => verify::run(inputs, output),
        Command::Man => {
            deliver(output, &man::page().map_err(|error| Failure::io("the manual page", &error))?)
        }
        Command::Keygen { user, key_id, payload } => {
            keygen::run(user.as_deref(), *key_id, *payload, output)
        }
        Command::Explain { code } => deliver(output, explain::text(code.as_deref())?.as_bytes()),
        Command::Completions { shell } => {
            let mut script: Vec<u8> = Vec::new();
            clap_complete::generate(*shell, &mut Cli::command(), "mcdata", &mut script);
            deliver(output, &script)
        }
    }
}
