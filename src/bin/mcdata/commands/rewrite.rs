//! The commands that change their input. Each is all or nothing.

use std::fs;
use std::path::Path;

use mcdata_codec::xmlenc::{Domain, Encryption, Key, Keyring};
use mcdata_codec::{BodyKind, Error, Options, Rewritten, Rule, Severity};

use crate::args::Input;
use crate::diagnostic::{say, tell};
use crate::input::{self, Entry};
use crate::output::{Output, Replacement, deliver};
use crate::unit::{Form, Unit};
use crate::{Failure, Status};

pub enum Change<'k> {
    Fix,
    Encrypt(Encryption<'k>),
    Decrypt(&'k Keyring),
}

pub fn encryption<'k>(
    key: &'k Key,
    only: &[String],
    domain: Domain,
) -> Result<Encryption<'k>, Failure> {
    let mut known: Vec<&str> = BodyKind::ALL.iter().flat_map(|kind| kind.protectable()).collect();
    known.sort_unstable();
    known.dedup();
    let how = Encryption::new(key).with_domain(domain);
    match only.iter().find(|name| !known.contains(&name.as_str())) {
        Some(name) => {
            Err(Failure(format!("--only {name}: these can be encrypted: {}", known.join(", "))))
        }
        None => Ok(if only.is_empty() { how } else { how.only(only) }),
    }
}

pub fn run(input: &Input, change: &Change<'_>, output: Option<&Path>) -> Result<Status, Failure> {
    if input.path.is_dir() {
        return mirror(
            input,
            change,
            output.ok_or(Failure("the input is a directory, so -o must name one".into()))?,
        );
    }
    match rewrite(&Entry { path: input.path.clone(), listed: false }, input, change)? {
        Outcome::Whole(octets) => deliver(output, &octets),
        Outcome::Failed | Outcome::Skipped => Ok(Status::BadInput),
    }
}

/// Rewrites every file of a directory into another. No file is replaced until all are ready.
fn mirror(input: &Input, change: &Change<'_>, directory: &Path) -> Result<Status, Failure> {
    let mut results: Vec<(Entry, Vec<u8>)> = Vec::new();
    for entry in input::entries(&input.path)? {
        match rewrite(&entry, input, change)? {
            Outcome::Whole(octets) => results.push((entry, octets)),
            Outcome::Skipped => {
                say("note", &format!("{}: skipped, since it holds no MCData", entry.path.display()))
            }
            Outcome::Failed => return Ok(Status::BadInput),
        }
    }
    let mut ready: Vec<Replacement> = Vec::new();
    for (entry, octets) in &results {
        let path = directory.join(entry.path.strip_prefix(&input.path).unwrap_or(&entry.path));
        fs::create_dir_all(path.parent().unwrap_or(directory))
            .map_err(|error| Failure::io(path.display(), &error))?;
        let mut output = Output::new(Some(&path))?;
        output.write(octets)?;
        ready.extend(output.prepare()?);
    }
    ready.into_iter().try_for_each(Replacement::commit)?;
    Ok(if results.is_empty() { Status::BadInput } else { Status::Done })
}

enum Outcome {
    Whole(Vec<u8>),
    Skipped,
    Failed,
}

fn rewrite(entry: &Entry, input: &Input, change: &Change<'_>) -> Result<Outcome, Failure> {
    let options = input.reading.settings.options();
    let (mut outcome, mut whole, mut changes) = (None::<Outcome>, Vec::new(), 0);
    entry.read(&input.reading, &mut |unit| {
        match change.apply(unit, &options) {
            Ok(done) => {
                change.tell_notes(&done, unit);
                changes += done.changes;
                whole.extend(done.body);
            }
            Err(_) if entry.listed && super::is_foreign(unit) => outcome = Some(Outcome::Skipped),
            Err(error) => {
                tell(error.finding(), &unit.site(None));
                outcome = Some(Outcome::Failed);
            }
        }
        Ok(outcome.is_none())
    })?;
    if outcome.is_none() && changes == 0 {
        say("note", &format!("{}: there was nothing to {}", entry.path.display(), change.verb()));
    }
    Ok(outcome.unwrap_or(Outcome::Whole(whole)))
}

impl Change<'_> {
    fn apply(&self, unit: &Unit<'_>, options: &Options) -> Result<Rewritten, Error> {
        match (&unit.form, self) {
            (Form::Body(kind), Self::Fix) => kind.fix(unit.octets, options),
            (Form::Body(kind), Self::Encrypt(how)) => {
                kind.encrypt(unit.octets, how.clone(), options)
            }
            (Form::Body(kind), Self::Decrypt(keys)) => kind.decrypt(unit.octets, keys, options),
            // XML with another root, such as MCPTT's.
            (Form::Unreadable(error), Self::Decrypt(keys))
                if error.rule() == Rule::UnknownBody && error.span().is_some() =>
            {
                mcdata_codec::decrypt_xml(unit.octets, keys, options)
            }
            (Form::Unreadable(error), _) => Err(error.clone()),
        }
    }

    fn tell_notes(&self, done: &Rewritten, unit: &Unit<'_>) {
        let site = unit.site(None);
        for note in done.notes.findings() {
            let mended = matches!(self, Self::Fix);
            let label = if mended {
                "mended"
            } else if note.severity == Severity::Note {
                "note"
            } else {
                "warning"
            };
            let place = site
                .position(note)
                .map(|at| format!(":{}:{}", at.line, at.column))
                .unwrap_or_default();
            say(label, &format!("{}{place}: {} [{}]", site.label(), note.message, note.rule));
        }
    }

    fn verb(&self) -> &'static str {
        match self {
            Self::Fix => "fix",
            Self::Encrypt(_) => "encrypt",
            Self::Decrypt(_) => "decrypt",
        }
    }
}
