//! From paths to records.

use std::fs::{self, File};
use std::io::{self, Read};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use mcdata_codec::input::{Form, Record, Records, Skipped};
use mcdata_codec::{Validator, Verdict};

use crate::args::Reading;
use crate::diagnostic::say;
use crate::progress::Progress;
use crate::unit::Unit;
use crate::uploads::Uploads;
use crate::{Failure, workers};

/// In a directory, these are taken for prose, whatever examples they quote.
const DOCUMENTS: [&str; 7] = ["adoc", "htm", "html", "markdown", "md", "pdf", "rst"];

/// A shorter file is checked on one thread. Reading it and following its exchanges are each one thread's work
/// at a time, so more than these gain nothing.
const WORTH_THREADS: u64 = 256 << 10;
const MOST_THREADS: usize = 8;

/// A file to read, or standard input.
pub struct Entry {
    pub path: PathBuf,
    /// The directory given, if it was found in one. Files of other kinds are to be expected there.
    pub root: Option<PathBuf>,
}

/// `path` itself or, for a directory, its files in order. Hidden ones and the `output` are left out.
/// What is no regular file, such as a link to a directory, is listed so that it is counted as skipped.
pub fn entries(path: &Path, output: Option<&Path>) -> Result<Vec<Entry>, Failure> {
    fn list(
        directory: &Path,
        output: Option<&Path>,
        found: &mut Vec<PathBuf>,
    ) -> Result<(), Failure> {
        let children =
            fs::read_dir(directory).and_then(Iterator::collect::<io::Result<Vec<fs::DirEntry>>>);
        let mut children = children.map_err(|error| Failure::io(directory.display(), &error))?;
        children.sort_by_key(fs::DirEntry::file_name);
        for child in children {
            let is_hidden = child.file_name().as_encoded_bytes().starts_with(b".");
            if is_hidden || output.is_some_and(|output| is_same(&child.path(), output)) {
                continue;
            }
            if child.file_type().is_ok_and(|kind| kind.is_dir()) {
                list(&child.path(), output, found)?;
            } else {
                found.push(child.path());
            }
        }
        Ok(())
    }
    if !path.is_dir() {
        return Ok(vec![Entry { path: path.into(), root: None }]);
    }
    let mut found: Vec<PathBuf> = Vec::new();
    list(path, output, &mut found)?;
    Ok(found.into_iter().map(|file| Entry { path: file, root: Some(path.into()) }).collect())
}

pub fn is_same(one: &Path, other: &Path) -> bool {
    fs::canonicalize(other).is_ok_and(|other| fs::canonicalize(one).is_ok_and(|one| one == other))
}

pub fn open(path: &Path) -> io::Result<Box<dyn Read + Send>> {
    Ok(if path == Path::new("-") { Box::new(io::stdin()) } else { Box::new(File::open(path)?) })
}

impl Entry {
    /// That of a regular file, also one that standard input is.
    pub fn metadata(&self) -> Option<fs::Metadata> {
        let path = if self.path == Path::new("-") { Path::new("/dev/stdin") } else { &self.path };
        fs::metadata(path).ok().filter(fs::Metadata::is_file)
    }

    /// Gives `visit` each unit, for as long as it returns `true`, with its verdict if `checking` has a
    /// validator, and perhaps a number of threads. Returns what a capture held that
    /// could not be read, or `None` if the file is skipped as one of another kind.
    pub fn read(
        &self,
        reading: &Reading,
        uploads: &mut Uploads,
        checking: Option<(&Validator, Option<NonZeroUsize>)>,
        visit: &mut (dyn FnMut(&Unit<'_>, &Verdict<'_>) -> bool + Send),
    ) -> Result<Option<Skipped>, Failure> {
        let source = self.path.to_string_lossy();
        let skip = |why: &str| {
            say("note", &format!("{source}: skipped: {why}"));
            Ok(None)
        };
        if self.root.is_some() && self.path.is_dir() {
            return skip(
                "it is a link to a directory, which is read only if it is named as an input",
            );
        }
        if self.root.is_some() && !self.path.is_file() {
            return skip("it is not a regular file");
        }
        let extension = self.path.extension().unwrap_or_default();
        if self.root.is_some()
            && DOCUMENTS.iter().any(|document| extension.eq_ignore_ascii_case(document))
        {
            return skip("it is a document");
        }
        let (failed, length) = (
            |error: io::Error| Failure::io(&source, &error),
            self.metadata().map(|file| file.len()),
        );
        let reader = Progress::new(open(&self.path).map_err(failed)?, length);
        let options = reading.options();
        let mut records =
            Records::new(reader, reading.content_type.as_deref(), &options).map_err(failed)?;
        let (validator, asked) = checking.unzip();
        let cores = || {
            std::thread::available_parallelism().map_or(1, |cores| cores.get().min(MOST_THREADS))
        };
        let threads = match (length, asked) {
            (Some(_), Some(Some(asked))) => asked.get(),
            (Some(WORTH_THREADS..), Some(None)) => cores(),
            _ => 1,
        };
        let mut is_foreign = false;
        let mut hand_on = |record: &Record, verdict: &Verdict<'_>| {
            if let (Form::Foreign(_, error), Some(_)) = (&record.form, &self.root) {
                (_, is_foreign) = (skip(&error.finding().message), true);
                return false;
            }
            uploads.note(
                &source,
                record,
                verdict.contents(),
                validator.is_none().then_some(&options),
            );
            visit(&Unit { source: &source, record, is_live: length.is_none(), uploads }, verdict)
        };
        workers::run(&mut records, validator, threads, &mut hand_on).map_err(failed)?;
        if is_foreign {
            return Ok(None);
        }
        skipped_words(&records.skipped())
            .inspect(|words| say("warning", &format!("{source}: {words}")));
        advice(&records, &source).for_each(|line| say("note", &line));
        Ok(Some(records.skipped()))
    }
}

/// How to get at what was not read.
fn advice(records: &Records<'_>, source: &str) -> impl Iterator<Item = String> {
    let names: Vec<String> =
        records.unsupported().map(|(name, count)| format!("{name}: {count}")).collect();
    let rows = [
        (
            !names.is_empty(),
            format!("the other protocols are {}. If tshark finds SIP in them", names.join(", ")),
            "",
        ),
        (records.skipped().tls_packets > 0, "to read TLS".into(), " -o tls.keylog_file:KEYLOG"),
        (
            records.skipped().esp_packets > 0,
            "to read ESP, give Wireshark its security associations; then".into(),
            " -o esp.enable_encryption_decode:TRUE",
        ),
    ];
    rows.into_iter().filter(|(applies, ..)| *applies).map(move |(_, lead, option)| {
        format!("{lead}, check the file that this exports: tshark -r '{source}'{option} -U 'OSI layer 7' -w sip.pcapng")
    })
}

pub fn skipped_words(skipped: &Skipped) -> Option<String> {
    let counts: Vec<String> =
        skipped.counts().map(|(count, what)| format!("{what}: {count}")).collect();
    (!counts.is_empty()).then(|| format!("not read: {}", counts.join(", ")))
}
