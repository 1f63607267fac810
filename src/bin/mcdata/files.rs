//! From paths to units.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use mcdata_codec::capture::{Capture, Skipped};
use mcdata_codec::mime::Entity;
use mcdata_codec::sip::{Log, Message};
use mcdata_codec::{BodyKind, Error, Finding, Options, Position, Rule};
use memchr::memmem;

use crate::Failure;
use crate::args::Reading;
use crate::diagnostic::say;
use crate::progress::Progress;
use crate::sniff::{Shape, sniff};
use crate::unit::{Form, Unit};

/// A file to read, or standard input.
pub struct Entry {
    pub path: PathBuf,
    /// Whether it was found in a directory, where files of other kinds are to be expected.
    pub listed: bool,
}

/// `path` itself or, for a directory, its files in order. Hidden ones and linked directories are
/// left out.
pub fn entries(path: &Path) -> Result<Vec<Entry>, Failure> {
    fn list(directory: &Path, found: &mut Vec<Entry>) -> Result<(), Failure> {
        let children =
            fs::read_dir(directory).and_then(Iterator::collect::<io::Result<Vec<fs::DirEntry>>>);
        let mut children = children.map_err(|error| Failure::io(directory.display(), &error))?;
        children.sort_by_key(fs::DirEntry::file_name);
        for child in
            children.iter().filter(|child| !child.file_name().as_encoded_bytes().starts_with(b"."))
        {
            if child.file_type().is_ok_and(|kind| kind.is_dir()) {
                list(&child.path(), found)?;
            } else if child.path().is_file() {
                found.push(Entry { path: child.path(), listed: true });
            }
        }
        Ok(())
    }
    let mut found: Vec<Entry> = Vec::new();
    if path.is_dir() {
        list(path, &mut found)?
    } else {
        found.push(Entry { path: path.into(), listed: false })
    }
    Ok(found)
}

pub fn open(path: &Path) -> io::Result<Box<dyn Read>> {
    Ok(if path == Path::new("-") {
        Box::new(io::stdin().lock())
    } else {
        Box::new(File::open(path)?)
    })
}

/// What a command does with each unit. It returns whether to go on.
pub type Visit<'v> = dyn FnMut(&Unit<'_>) -> bool + 'v;

impl Entry {
    /// Returns what a capture held that could not be read. Fails if the file cannot be.
    pub fn read(&self, reading: &Reading, visit: &mut Visit<'_>) -> Result<Skipped, Failure> {
        let source = self.path.to_string_lossy();
        let unpacking_failed = |error: &io::Error| {
            matches!(
                error.kind(),
                io::ErrorKind::InvalidData
                    | io::ErrorKind::InvalidInput
                    | io::ErrorKind::UnexpectedEof
            )
        };
        match self.units(&source, reading, visit) {
            Err(error) if unpacking_failed(&error) => {
                let finding = Finding::new(
                    Rule::BadContentEncoding,
                    format!("the file cannot be decoded: {error}"),
                );
                visit(&Unit::new(&source, &[], Form::Unreadable(finding.into())));
                Ok(Skipped::default())
            }
            result => result.map_err(|error| Failure::io(&source, &error)),
        }
    }

    fn units(&self, source: &str, reading: &Reading, visit: &mut Visit<'_>) -> io::Result<Skipped> {
        let options = reading.settings.options();
        let length =
            fs::metadata(&self.path).ok().filter(fs::Metadata::is_file).map(|file| file.len());
        let (shape, reader) = sniff(
            Box::new(Progress::new(open(&self.path)?, length)),
            reading.content_type.as_ref(),
        )?;
        // One octet more than the limit is enough to tell that it is passed.
        let whole = |reader: Box<dyn Read>, limit: usize| -> io::Result<Vec<u8>> {
            let mut octets: Vec<u8> = Vec::new();
            reader.take((limit as u64).saturating_add(1)).read_to_end(&mut octets).map(|_| octets)
        };
        match shape {
            Shape::Capture => return capture(source, reader, &options, visit),
            Shape::Log => log(source, reader, &options, visit)?,
            Shape::Multipart(content_type) => {
                let (limit, octets) =
                    (options.limits.message_size, whole(reader, options.limits.message_size)?);
                let form = match octets.len() > limit {
                    true => Form::Unreadable(
                        Finding::new(
                            Rule::LimitExceeded,
                            format!("more than {limit} octets in a message"),
                        )
                        .into(),
                    ),
                    false => Form::Multipart(Entity::new(content_type, &octets[..])),
                };
                visit(&Unit::new(source, &octets, form));
            }
            Shape::Body(given) => {
                let octets = whole(reader, options.limits.body_size)?;
                let kind = given.map_or_else(|| BodyKind::from_root(&octets, &options.limits), Ok);
                visit(&Unit::new(source, &octets, kind.map_or_else(Form::Unreadable, Form::Body)));
            }
        }
        Ok(Skipped::default())
    }
}

fn log(
    source: &str,
    reader: impl Read,
    options: &Options,
    visit: &mut Visit<'_>,
) -> io::Result<()> {
    let (mut log, mut count, mut is_blank) = (Log::new(reader, &options.limits), 0, true);
    // Where MCData lies outside any message, unless that is the rest of one that is reported.
    let (mut stray, mut follows_fault): (Option<Error>, bool) = (None, false);
    while let Some(entry) = log.next_entry()? {
        is_blank = is_blank && entry.octets.trim_ascii().is_empty();
        count += usize::from(entry.message.is_some());
        let number = entry.message.is_some().then_some(count);
        let message = entry
            .message
            .map(|found| found.and_then(|()| Message::parse_whole(entry.octets, options)));
        let form = message
            .map_or(Form::Between, |message| message.map_or_else(Form::Unreadable, Form::Message));
        match &form {
            Form::Between if stray.is_none() && !follows_fault => {
                stray = stray_mcdata(entry.octets, entry.position)
            }
            Form::Between => {}
            form => follows_fault = matches!(form, Form::Unreadable(_)),
        }
        if !visit(&Unit { number, origin: entry.position, ..Unit::new(source, entry.octets, form) })
        {
            return Ok(());
        }
    }
    if count == 0 {
        let other = "this is no XML body, SIP message or capture; if it is a binary body, name its type with --content-type";
        let error = Error::from(Finding::new(
            Rule::UnknownBody,
            if is_blank { "the input is empty" } else { other },
        ));
        visit(&Unit::new(source, &[], Form::Unreadable(stray.unwrap_or(error))));
    } else if let Some(stray) = stray {
        say("warning", &format!("{source}: {}", stray.finding().message));
    }
    Ok(())
}

/// What to say if `octets`, which are no message and start at `origin`, have the header field of an
/// MCData body.
fn stray_mcdata(octets: &[u8], origin: Position) -> Option<Error> {
    let line_start = |at: usize| {
        octets[..at]
            .iter()
            .rev()
            .take(80)
            .position(|octet| b"\r\n".contains(octet))
            .map_or(at.saturating_sub(80), |back| at - back)
    };
    let start = memmem::find_iter(octets, "application/vnd.3gpp.mcdata").map(line_start).find(
        |&start| {
            octets[start..]
                .get(..13)
                .is_some_and(|name| name.eq_ignore_ascii_case(b"Content-Type:"))
        },
    )?;
    let cause = match octets[..start].last() {
        Some(b'\r') => "its lines end in CR alone; save it with CRLF",
        _ => "no SIP request line or status line comes before it",
    };
    let message = format!(
        "the MCData body at line {} was not read: {cause}",
        origin.after(&octets[..start]).line
    );
    Some(Finding::new(Rule::BadFraming, message).into())
}

fn capture(
    source: &str,
    reader: impl Read,
    options: &Options,
    visit: &mut Visit<'_>,
) -> io::Result<Skipped> {
    let mut capture = Capture::new(reader, &options.limits)?;
    for (index, captured) in capture.by_ref().enumerate() {
        let captured = captured?;
        let form = Message::parse_with(&captured.octets, options)
            .map_or_else(Form::Unreadable, Form::Message);
        if !visit(&Unit {
            number: Some(index + 1),
            frame: Some(captured.frame),
            ..Unit::new(source, &captured.octets, form)
        }) {
            break;
        }
    }
    skipped_words(&capture.skipped())
        .inspect(|words| say("warning", &format!("{source}: {words}")));
    Ok(capture.skipped())
}

pub fn skipped_words(skipped: &Skipped) -> Option<String> {
    let counts: Vec<String> =
        skipped.counts().map(|(count, what)| format!("{what}: {count}")).collect();
    (!counts.is_empty()).then(|| format!("not read: {}", counts.join(", ")))
}
