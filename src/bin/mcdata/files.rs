//! From paths to open inputs.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use mcdata_codec::input::{Form, Record, Records, Skipped};

use crate::Failure;
use crate::args::Reading;
use crate::diagnostic::Notice;
use crate::progress::Progress;

/// In a directory, these are taken for prose, whatever examples they quote.
const DOCUMENTS: [&str; 7] = ["adoc", "htm", "html", "markdown", "md", "pdf", "rst"];

/// A file to read, or standard input.
#[derive(Clone)]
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

    pub fn name(&self) -> String {
        self.path.to_string_lossy().into()
    }

    /// Returns whether it can be read more than once, which a pipe and standard input cannot.
    pub fn can_reopen(&self) -> bool {
        self.path != Path::new("-") && self.path.is_file()
    }

    /// Returns the note for a file of a directory that is not even opened.
    pub fn skipped_by_name(&self) -> Option<Notice> {
        self.root.as_ref()?;
        let extension = self.path.extension().unwrap_or_default();
        let why = if self.path.is_dir() {
            "it is a link to a directory, which is read only if it is named as an input"
        } else if !self.path.is_file() {
            "it is not a regular file"
        } else if DOCUMENTS.iter().any(|document| extension.eq_ignore_ascii_case(document)) {
            "it is a document"
        } else {
            return None;
        };
        Some(self.skipped(why))
    }

    /// Returns the note for a file of a directory whose `record` shows it to be of another kind.
    pub fn skipped_by_content(&self, record: &Record) -> Option<Notice> {
        match (&record.form, &self.root) {
            (Form::Foreign(_, error), Some(_)) => Some(self.skipped(&error.finding().message)),
            _ => None,
        }
    }

    fn skipped(&self, why: &str) -> Notice {
        Notice::note(format!("{}: skipped: {why}", self.name()))
    }

    /// Opens it. What is read counts towards the `progress`, if one is given.
    pub fn records(
        &self,
        reading: &Reading,
        progress: Option<&Progress>,
    ) -> io::Result<Records<'static>> {
        let mut reader = open(&self.path)?;
        if let Some(progress) = progress {
            reader = Box::new(progress.counting(reader));
        }
        Records::new(reader, reading.content_type.as_deref(), &reading.options())
    }

    /// Returns what is to be said of the packets that its `records` passed over, and how to get at them.
    pub fn closing_notices(&self, records: &Records<'_>) -> Vec<Notice> {
        let source = self.name();
        let skipped = records.skipped();
        let mut notices: Vec<Notice> = Vec::new();
        if let Some(words) = skipped_words(&skipped) {
            notices.push(Notice::warning(format!("{source}: {words}")));
        }
        let mut advise = |lead: &str, option: &str| {
            let command = format!("tshark -r '{source}'{option} -U 'OSI layer 7' -w sip.pcapng");
            notices
                .push(Notice::note(format!("{lead}, check the file that this exports: {command}")));
        };
        let protocols: Vec<String> =
            records.unsupported().map(|(name, count)| format!("{name}: {count}")).collect();
        if !protocols.is_empty() {
            advise(
                &format!(
                    "the other protocols are {}. If tshark finds SIP in them",
                    protocols.join(", ")
                ),
                "",
            );
        }
        if skipped.tls_packets > 0 {
            advise("to read TLS", " -o tls.keylog_file:KEYLOG");
        }
        if skipped.esp_packets > 0 {
            advise(
                "to read ESP, give Wireshark its security associations; then",
                " -o esp.enable_encryption_decode:TRUE",
            );
        }
        notices
    }
}

/// Returns the length of all `entries` together, unless one is a pipe.
pub fn total_length(entries: &[Entry]) -> Option<u64> {
    let read = entries.iter().filter(|entry| entry.skipped_by_name().is_none());
    // A file that does not exist is an error in its turn, and no pipe.
    let existing = read.filter(|entry| entry.path == Path::new("-") || entry.path.exists());
    existing.map(|entry| entry.metadata().map(|file| file.len())).sum()
}

pub fn skipped_words(skipped: &Skipped) -> Option<String> {
    let counts: Vec<String> =
        skipped.counts().map(|(count, what)| format!("{what}: {count}")).collect();
    (!counts.is_empty()).then(|| format!("not read: {}", counts.join(", ")))
}
