//! The commands that change their input. Each is all or nothing.

use std::fs;
use std::io::{self, Read, Seek, Write};
use std::path::Path;
use std::sync::Arc;

use mcdata_codec::input::{Form, Record};
use mcdata_codec::xmlenc::{Encryption, Keyring};
use mcdata_codec::{Error, Options, Report, Rewritten, Rule, Severity, Signing};
use tempfile::SpooledTempFile;

use super::notes::RepeatedNotes;
use crate::args::{Input, OneKey, Protection};
use crate::diagnostic::{say, tell};
use crate::files::{self, Entry};
use crate::output::Output;
use crate::progress::Progress;
use crate::replace::{Readers, Replacement, refuse_if_precious};
use crate::unit::Unit;
use crate::uploads::Uploads;
use crate::{Failure, Status, keys};

/// A result is held back until it is whole: in memory up to this size, then in a temporary file.
const IN_MEMORY: usize = 8 << 20;

/// How many mendings and warnings are printed for one message.
const MAX_LINES: usize = 200;

pub enum Task<'k> {
    Fix,
    Encrypt(Encryption<'k>),
    Decrypt(&'k Keyring),
    Sign(Signing<'k>),
}

/// With payload keys alone, it leaves the XML as it is.
pub fn encryption<'k>(
    keys: &'k Keyring,
    choice: &OneKey,
    what: &Protection,
) -> Result<Encryption<'k>, Failure> {
    let payload_key = what
        .payload_key_id
        .map(|id| {
            keys::choose(keys.payload_keys(), Some(id), "--payload-key-id", &choice.keys.files)
        })
        .transpose()?;
    let mut how = match payload_key
        .filter(|_| keys.iter().len() == 0 && !what.signalling && what.only.is_empty())
    {
        Some(key) => Encryption::new(key).only(&what.only),
        None if what.only.is_empty() => Encryption::new(keys::xpk(keys, choice)?),
        None => Encryption::new(keys::xpk(keys, choice)?).only(&what.only),
    };
    how = payload_key
        .into_iter()
        .fold(how, Encryption::with_payload_key)
        .with_domain(what.domain)
        .with_iei(what.iei);
    how.check_names().map_err(|error| Failure(format!("--only: {}", error.finding().message)))?;
    Ok(if what.signalling { how.with_signalling() } else { how })
}

/// A directory is mirrored into another. No file is replaced until all are ready.
pub fn run(input: &Input, task: &Task<'_>, output: Option<&Path>) -> Result<Status, Failure> {
    if input.path.is_dir() && output.is_none() {
        return Err(Failure("the input is a directory, so -o must name one".into()));
    }
    output.map_or(Ok(()), |path| {
        refuse_if_precious(path).map_err(|error| Failure::io(path.display(), &error))
    })?;
    let (mut ready, mut count): (Vec<Replacement>, usize) = (Vec::new(), 0);
    let mut notes = RepeatedNotes::default();
    for entry in files::entries(&input.path, output)? {
        let result = match rewrite(&entry, input, task, &mut notes)? {
            Outcome::Whole(result) => result,
            Outcome::Skipped => continue,
            Outcome::Failed => return Ok(Status::BadInput),
        };
        let within = entry.root.as_ref().and_then(|root| entry.path.strip_prefix(root).ok());
        let mirrored = output.zip(within).map(|(directory, within)| directory.join(within));
        if let Some(directory) = mirrored.as_deref().and_then(Path::parent) {
            fs::create_dir_all(directory)
                .map_err(|error| Failure::io(directory.display(), &error))?;
        }
        let readers = Readers::of([&entry], matches!(task, Task::Decrypt(_)));
        ready.extend(pour(result, mirrored.as_deref().or(output), readers)?);
        count += 1;
    }
    notes.print();
    if count == 0 {
        say("error", "there is no MCData body in the input");
        return Ok(Status::BadInput);
    }
    Replacement::commit_all(&ready).map(|()| Status::Done)
}

/// A file whose name ends in `.gz` is compressed.
fn pour(
    mut result: SpooledTempFile,
    path: Option<&Path>,
    readers: Readers,
) -> Result<Option<Replacement>, Failure> {
    let (mut output, mut buffer) = (Output::new(path, readers)?, vec![0; 64 << 10]);
    result.rewind().map_err(spool_failure)?;
    let mut reader: Box<dyn Read> = match path.and_then(Path::extension) {
        Some(extension) if extension.eq_ignore_ascii_case("gz") => {
            Box::new(flate2::read::GzEncoder::new(result, flate2::Compression::default()))
        }
        _ => Box::new(result),
    };
    loop {
        match reader.read(&mut buffer).map_err(spool_failure)? {
            0 => return output.prepare(),
            count => output.write(&buffer[..count])?,
        }
    }
}

fn spool_failure(error: io::Error) -> Failure {
    Failure::io("a temporary file", &error)
}

enum Outcome {
    Whole(SpooledTempFile),
    Skipped,
    Failed,
}

fn rewrite(
    entry: &Entry,
    input: &Input,
    task: &Task<'_>,
    notes: &mut RepeatedNotes,
) -> Result<Outcome, Failure> {
    if let Some(notice) = entry.skipped_by_name() {
        notice.say();
        return Ok(Outcome::Skipped);
    }
    let source: Arc<str> = entry.name().into();
    let options = input.reading.options();
    let uploads = Uploads::default();
    let progress = Progress::new(entry.metadata().map(|file| file.len()));
    let mut records = entry
        .records(&input.reading, Some(&progress))
        .map_err(|error| Failure::io(&source, &error))?;
    let mut result = SpooledTempFile::new(IN_MEMORY);
    let mut units = 0;
    let mut changed = false;
    let mut other_lines = false;
    let mut has_media = false;
    let mut failed = false;
    for (sequence, record) in (1..).zip(&mut records) {
        let record = record.map_err(|error| Failure::io(&source, &error))?;
        if let Some(notice) = entry.skipped_by_content(&record) {
            notice.say();
            return Ok(Outcome::Skipped);
        }
        uploads.note(sequence, &source, &record, &options);
        let unit = Unit { source: &source, record: &record, sequence, uploads: &uploads };
        // Of a capture, only the SIP messages with MCData bodies are written.
        let is_captured = record.frame.is_some() && !matches!(record.form, Form::Unread(..));
        if is_captured && record.number.is_none() {
            has_media = true;
            continue;
        }
        match task.apply(&record, &options) {
            Ok(done) if is_captured && done.bodies == 0 => {}
            Ok(done) => {
                task.tell_notes(&done.notes, &unit, notes);
                let is_between = matches!(record.form, Form::Other(_) | Form::Unread(..));
                units += usize::from(!is_between);
                changed |= done.changes > 0;
                other_lines |= is_between && !done.body.trim_ascii().is_empty();
                result.write_all(&done.body).map_err(spool_failure)?;
                if record.frame.is_some() && !is_between {
                    result.write_all(b"\r\n").map_err(spool_failure)?;
                }
            }
            Err(error) => {
                tell(error.finding(), &unit.scene(None));
                failed = true;
                break;
            }
        }
    }
    for notice in entry.closing_notices(&records) {
        notice.say();
    }
    let tell = |label: &str, what: &str| say(label, &format!("{}: {what}", entry.path.display()));
    match units {
        _ if failed => return Ok(Outcome::Failed),
        0 if entry.root.is_some() => {
            tell("note", "skipped: there is no MCData message in it");
            return Ok(Outcome::Skipped);
        }
        0 => {
            tell("error", "there is no MCData message in it");
            return Ok(Outcome::Failed);
        }
        _ if !changed => tell("note", &format!("there was nothing to {}", task.verb())),
        _ => {}
    }
    if has_media {
        tell("note", "what MSRP and HTTP carry is left out");
    }
    if other_lines && matches!(task, Task::Encrypt(_)) {
        tell("note", "the lines between the messages stay as they are, in the clear");
    }
    Ok(Outcome::Whole(result))
}

impl Task<'_> {
    fn apply(&self, record: &Record, options: &Options) -> Result<Rewritten, Error> {
        match self {
            Self::Fix => record.fix(options),
            Self::Encrypt(how) => record.encrypt(how.clone(), options),
            Self::Decrypt(keys) => record.decrypt(keys, options),
            Self::Sign(how) => record.sign(*how, options),
        }
    }

    fn tell_notes(&self, notes: &Report, unit: &Unit<'_>, repeated: &mut RepeatedNotes) {
        let scene = unit.scene(None);
        let mut lines: usize = 0;
        for note in notes.findings() {
            let label = match (note.rule, self) {
                (
                    Rule::SignatureBroken
                    | Rule::UnknownBody
                    | Rule::BadFraming
                    | Rule::UnreadContent,
                    _,
                ) => "warning",
                (Rule::WrongContentLength, _) | (_, Self::Fix) => "mended",
                _ if note.severity == Severity::Note => {
                    repeated.add(note, &scene);
                    continue;
                }
                _ => "warning",
            };
            lines += 1;
            if lines <= MAX_LINES {
                let message = scene.message(note);
                say(label, &format!("{}: {message} [{}]", scene.place(note), note.rule));
            }
        }
        if lines > MAX_LINES {
            say(
                "note",
                &format!("{}: {} more such lines are left out", unit.name(), lines - MAX_LINES),
            );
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
