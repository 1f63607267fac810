//! From paths to units.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use mcdata_codec::{BodyKind, Finding, Options, Rule};

use crate::args::Reading;
use crate::unit::{Form, Unit};
use crate::{Failure, text};

/// A file to read, or standard input.
pub struct Entry {
    pub path: PathBuf,
    /// Whether it was found in a directory, where files of other kinds are to be expected.
    pub listed: bool,
}

/// `path` itself or, for a directory, its files in order. Hidden ones and linked directories are left out.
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
pub type Visit<'v> = dyn FnMut(&Unit<'_>) -> Result<bool, Failure> + 'v;

impl Entry {
    pub fn read(&self, reading: &Reading, visit: &mut Visit<'_>) -> Result<bool, Failure> {
        let (source, options) = (self.path.to_string_lossy(), reading.settings.options());
        let mut octets: Vec<u8> = Vec::new();
        let enough = (options.limits.body_size as u64).saturating_add(1);
        open(&self.path)
            .and_then(|file| file.take(enough).read_to_end(&mut octets))
            .map_err(|error| Failure::io(&source, &error))?;
        let form = reading.content_type.map_or_else(|| body_form(&octets, &options), Form::Body);
        visit(&Unit { source: &source, octets: &octets, form })
    }
}

fn body_form(octets: &[u8], options: &Options) -> Form {
    let start = octets.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(octets).trim_ascii_start();
    let unknown = |why: &str| Form::Unreadable(Finding::new(Rule::UnknownBody, why).into());
    match start {
        [] => unknown("the input is empty"),
        _ if start[0] == b'<' || text::utf16_order(octets).is_some() => {
            BodyKind::from_root(octets, &options.limits).map_or_else(Form::Unreadable, Form::Body)
        }
        _ => unknown(
            "the input is not XML; if it is a binary body, name its type with --content-type",
        ),
    }
}
