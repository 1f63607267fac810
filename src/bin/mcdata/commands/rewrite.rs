//! The commands that change their input. Each is all or nothing.

use std::fs;
use std::io::{Read, Seek, Write};
use std::path::Path;

use mcdata_codec::mime::Entity;
use mcdata_codec::sip::Message;
use mcdata_codec::xmlenc::{Domain, Encryption, Key, Keyring};
use mcdata_codec::{Error, Options, Report, Rewritten, Rule, Severity, Signing};
use tempfile::SpooledTempFile;

use crate::args::Input;
use crate::diagnostic::{say, tell};
use crate::input::{self, Entry};
use crate::output::{Output, Replacement};
use crate::unit::{Form, Unit};
use crate::{Failure, Status};

/// A result is held back until it is whole: in memory up to this size, then in a temporary file.
const IN_MEMORY: usize = 8 << 20;

pub enum Change<'k> {
    Fix,
    Encrypt(Encryption<'k>),
    Decrypt(&'k Keyring),
    Sign(Signing<'k>),
}

pub fn encryption<'k>(
    key: &'k Key,
    only: &[String],
    domain: Domain,
) -> Result<Encryption<'k>, Failure> {
    let how = Encryption::new(key).with_domain(domain);
    let how = if only.is_empty() { how } else { how.only(only) };
    how.check_names()
        .map(|()| how)
        .map_err(|error| Failure(format!("--only: {}", error.finding().message)))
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
        Outcome::Whole(result) => {
            pour(result, output)?.map_or(Ok(()), Replacement::commit).map(|()| Status::Done)
        }
        Outcome::Failed | Outcome::Skipped => Ok(Status::BadInput),
    }
}

/// Rewrites every file of a directory into another. No file is replaced until all are ready.
fn mirror(input: &Input, change: &Change<'_>, directory: &Path) -> Result<Status, Failure> {
    let mut ready: Vec<Replacement> = Vec::new();
    for entry in input::entries(&input.path)? {
        match rewrite(&entry, input, change)? {
            Outcome::Whole(result) => {
                let path =
                    directory.join(entry.path.strip_prefix(&input.path).unwrap_or(&entry.path));
                fs::create_dir_all(path.parent().unwrap_or(directory))
                    .map_err(|error| Failure::io(path.display(), &error))?;
                ready.extend(pour(result, Some(&path))?);
            }
            Outcome::Skipped => super::say_skipped(&entry.path),
            Outcome::Failed => return Ok(Status::BadInput),
        }
    }
    if ready.is_empty() {
        say("error", "there is no MCData body in the input");
        return Ok(Status::BadInput);
    }
    ready.into_iter().try_for_each(Replacement::commit).map(|()| Status::Done)
}

fn pour(mut result: SpooledTempFile, path: Option<&Path>) -> Result<Option<Replacement>, Failure> {
    let (mut output, mut buffer) = (Output::new(path)?, vec![0; 64 << 10]);
    result.rewind().map_err(spool_failure)?;
    loop {
        match result.read(&mut buffer).map_err(spool_failure)? {
            0 => return output.prepare(),
            count => output.write(&buffer[..count])?,
        }
    }
}

fn spool_failure(error: std::io::Error) -> Failure {
    Failure::io("a temporary file", &error)
}

enum Outcome {
    Whole(SpooledTempFile),
    Skipped,
    Failed,
}

fn rewrite(entry: &Entry, input: &Input, change: &Change<'_>) -> Result<Outcome, Failure> {
    let (options, mut result) = (input.reading.settings.options(), SpooledTempFile::new(IN_MEMORY));
    let (mut stop, mut written): (Option<Outcome>, std::io::Result<()>) = (None, Ok(()));
    let (mut units, mut changed, mut other_lines) = (0, false, false);
    entry.read(&input.reading, &mut |unit| {
        let is_mcdata = || {
            let contents = unit.examine(&options, None).contents;
            !contents.parts.is_empty() || !contents.report.is_valid()
        };
        if unit.frame.is_some() && !is_mcdata() {
            return true;
        }
        match change.apply(unit, &options) {
            Ok((octets, notes)) => {
                change.tell_notes(&notes, unit);
                let is_between = matches!(unit.form, Form::Between);
                units += usize::from(!is_between);
                changed |= octets != unit.octets;
                other_lines |= is_between && !octets.trim_ascii().is_empty();
                let separator: &[u8] = if unit.frame.is_some() { b"\r\n" } else { b"" };
                written = result.write_all(&octets).and_then(|()| result.write_all(separator));
            }
            Err(_) if entry.listed && super::is_foreign(unit) => stop = Some(Outcome::Skipped),
            Err(error) => {
                tell(error.finding(), &unit.site(None));
                stop = Some(Outcome::Failed);
            }
        }
        stop.is_none() && written.is_ok()
    })?;
    written.map_err(spool_failure)?;
    let name = entry.path.display();
    match stop {
        Some(outcome) => return Ok(outcome),
        None if units == 0 && entry.listed => return Ok(Outcome::Skipped),
        None if units == 0 => {
            say("error", &format!("{name}: there is no MCData message in it"));
            return Ok(Outcome::Failed);
        }
        None if !changed => say("note", &format!("{name}: there was nothing to {}", change.verb())),
        None => {}
    }
    if other_lines && matches!(change, Change::Encrypt(_)) {
        say(
            "note",
            &format!("{name}: the lines between the messages stay as they are, in the clear"),
        );
    }
    Ok(Outcome::Whole(result))
}

impl Change<'_> {
    fn apply(&self, unit: &Unit<'_>, options: &Options) -> Result<(Vec<u8>, Report), Error> {
        let done = match (&unit.form, self) {
            (Form::Between, _) => return Ok((unit.octets.to_vec(), Report::default())),
            (Form::Multipart(entity), _) => return self.apply_to_entity(entity.clone(), options),
            (Form::Message(message), _) => self.apply_to_message(message, options),
            (Form::Body(kind), Self::Fix) => kind.fix(unit.octets, options),
            (Form::Body(kind), Self::Encrypt(how)) => {
                kind.encrypt(unit.octets, how.clone(), options)
            }
            (Form::Body(kind), Self::Decrypt(keys)) => kind.decrypt(unit.octets, keys, options),
            (Form::Body(_), Self::Sign(_)) => Err(super::needs_message("signed")),
            // XML with another root, such as MCPTT's.
            (Form::Unreadable(error), Self::Decrypt(keys))
                if error.rule() == Rule::UnknownBody && error.span().is_some() =>
            {
                mcdata_codec::decrypt_xml(unit.octets, keys, options)
            }
            (Form::Unreadable(error), _) => Err(error.clone()),
        };
        done.map(|done| (done.body, done.notes))
    }

    fn apply_to_message(
        &self,
        message: &Message<'_>,
        options: &Options,
    ) -> Result<Rewritten, Error> {
        match self {
            Self::Fix => message.fix(options),
            Self::Encrypt(how) => message.encrypt(how.clone(), options),
            Self::Decrypt(keys) => message.decrypt(keys, options),
            Self::Sign(how) => message.sign(*how, options),
        }
    }

    fn apply_to_entity(
        &self,
        mut entity: Entity<'_>,
        options: &Options,
    ) -> Result<(Vec<u8>, Report), Error> {
        let notes = match self {
            Self::Fix => entity.fix(options),
            Self::Encrypt(how) => entity.encrypt(how.clone(), options),
            Self::Decrypt(keys) => entity.decrypt(keys, options),
            Self::Sign(how) => entity.sign(*how, options),
        };
        notes.map(|notes| (entity.content.into_owned(), notes))
    }

    fn tell_notes(&self, notes: &Report, unit: &Unit<'_>) {
        let site = unit.site(None);
        for note in notes.findings() {
            let label = match (note.rule, self) {
                (Rule::SignatureBroken | Rule::UnknownBody | Rule::BadFraming, _) => "warning",
                (Rule::WrongContentLength, _) | (_, Self::Fix) => "mended",
                _ if note.severity == Severity::Note => "note",
                _ => "warning",
            };
            say(label, &format!("{}: {} [{}]", site.place(note), note.message, note.rule));
        }
    }

    fn verb(&self) -> &'static str {
        match self {
            Self::Fix => "fix",
            Self::Encrypt(_) => "encrypt",
            Self::Decrypt(_) => "decrypt",
            Self::Sign(_) => "sign",
        }
    }
}
