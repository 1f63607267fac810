//! Replacing a file: only with a whole result, never a key file or a capture, never more readable
//! than its source, and leaving nothing behind.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use mcdata_codec::Options;
use mcdata_codec::input::Records;

use crate::files::Entry;
use crate::{Failure, keys};

/// The temporary files that exist.
static PENDING: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

fn pending() -> MutexGuard<'static, Vec<PathBuf>> {
    PENDING.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Who may read a result besides its owner.
#[derive(Clone, Copy)]
#[cfg_attr(not(unix), expect(dead_code, reason = "only Unix has modes"))]
pub struct Readers {
    /// The permissions that may stay.
    mask: u32,
    /// The group that those of the group are for, if they are all that lets it read.
    group: Option<u32>,
}

impl Readers {
    pub const ANY: Self = Self { mask: 0o7777, group: None };

    /// Those who may read all of `sources`. What is `decrypted` from a pipe is the owner's alone.
    #[cfg(unix)]
    pub fn of<'e>(sources: impl IntoIterator<Item = &'e Entry>, decrypted: bool) -> Self {
        use std::os::unix::fs::MetadataExt;
        let mut readers = Self::ANY;
        let mut narrow = |source: Option<fs::Metadata>, needed: u32| {
            let mode = source.as_ref().map_or(if decrypted { 0 } else { 0o777 }, MetadataExt::mode);
            if mode & needed == 0 {
                let group = source.map(|source| source.gid()).filter(|_| mode & needed << 3 != 0);
                readers.mask &= if group.is_some() && group == readers.group.or(group) {
                    !0o007
                } else {
                    !0o077
                };
                readers.group = group;
            }
        };
        for entry in sources {
            narrow(entry.metadata(), 0o4);
            let is_given = |directory: &&Path| {
                entry.root.as_ref().is_some_and(|root| directory.starts_with(root))
            };
            entry
                .path
                .ancestors()
                .skip(1)
                .take_while(is_given)
                .for_each(|directory| narrow(fs::metadata(directory).ok(), 0o1));
        }
        readers
    }

    #[cfg(not(unix))]
    pub fn of<'e>(_: impl IntoIterator<Item = &'e Entry>, _: bool) -> Self {
        Self::ANY
    }

    /// Makes a file with the permissions of an `existing` one, or the usual ones, less those of
    /// anybody else.
    #[cfg(unix)]
    fn create(self, path: &Path, existing: Option<&fs::Metadata>) -> io::Result<File> {
        use std::os::unix::fs::{MetadataExt, OpenOptionsExt, PermissionsExt};
        let wanted = existing.map_or(0o666, MetadataExt::mode) & self.mask;
        let file = File::options().write(true).create_new(true).mode(wanted).open(path)?;
        let made = file.metadata()?;
        let mode = if existing.is_some() { wanted } else { made.mode() };
        let mode =
            if self.group.is_some_and(|group| group != made.gid()) { mode & !0o070 } else { mode };
        file.set_permissions(fs::Permissions::from_mode(mode)).map(|()| file)
    }

    #[cfg(not(unix))]
    fn create(self, path: &Path, existing: Option<&fs::Metadata>) -> io::Result<File> {
        let file = File::create_new(path)?;
        existing
            .map_or(Ok(()), |existing| file.set_permissions(existing.permissions()))
            .map(|()| file)
    }
}

/// A file that waits to take the place of another. Dropping it removes it.
pub struct Replacement {
    temporary: PathBuf,
    target: PathBuf,
}

impl Replacement {
    pub fn new(path: &Path, readers: Readers) -> io::Result<(File, Self)> {
        refuse_if_precious(path)?;
        let (existing, target) = (
            fs::metadata(path).ok(),
            fs::canonicalize(path).or_else(|_| std::path::absolute(path))?,
        );
        #[cfg(unix)]
        clean_up_on_signals();
        let mut pending = pending();
        let create = |path: &Path| readers.create(path, existing.as_ref());
        let (file, temporary) =
            tempfile::Builder::new().make_in(target.parent().unwrap_or(&target), create)?.keep()?;
        pending.push(temporary.clone());
        Ok((file, Self { temporary, target }))
    }

    /// No signal comes between the first and the last.
    pub fn commit_all(all: &[Self]) -> Result<(), Failure> {
        let mut pending = pending();
        let rename = |one: &Self| {
            fs::rename(&one.temporary, &one.target)
                .map_err(|error| Failure::io(one.target.display(), &error))
        };
        all.iter().try_for_each(rename).inspect(|()| pending.clear())
    }
}

impl Drop for Replacement {
    fn drop(&mut self) {
        let _ = fs::remove_file(&self.temporary);
    }
}

/// Fails if `path` is a file that no result of any command can stand in for.
pub fn refuse_if_precious(path: &Path) -> io::Result<()> {
    let Some(file) = fs::metadata(path).ok().filter(fs::Metadata::is_file) else { return Ok(()) };
    let records = File::open(path).and_then(|file| Records::new(file, None, &Options::DEFAULT));
    let what = match records.is_ok_and(|records| records.is_capture()) {
        true => "a capture",
        false if file.len() < 1 << 20 && keys::load(path).is_ok() => "a key file",
        false => return Ok(()),
    };
    Err(io::Error::other(format!("it is {what}, which -o never overwrites")))
}

#[cfg(unix)]
fn clean_up_on_signals() {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};
    static ONCE: std::sync::Once = std::sync::Once::new();
    ONCE.call_once(|| {
        let mut wanted = vec![SIGINT, SIGQUIT, SIGTERM];
        if !is_hang_up_ignored() {
            wanted.push(SIGHUP);
        }
        let Ok(mut signals) = signal_hook::iterator::Signals::new(wanted) else { return };
        let _ = std::thread::Builder::new().spawn(move || {
            if let Some(signal) = signals.forever().next() {
                let pending = pending();
                pending.iter().for_each(|path| drop(fs::remove_file(path)));
                let _ = signal_hook::low_level::emulate_default_handler(signal);
            }
        });
    });
}

/// Returns whether the program runs under `nohup`, where a hang-up must stay ignored.
#[cfg(unix)]
fn is_hang_up_ignored() -> bool {
    use std::io::IsTerminal;
    let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
    let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"));
    match mask.and_then(|mask| u64::from_str_radix(mask.trim(), 16).ok()) {
        Some(ignored) => ignored & (1 << (signal_hook::consts::SIGHUP - 1)) != 0,
        // Only Linux tells. Elsewhere it is known that `nohup` takes the terminal away.
        None => !io::stderr().is_terminal(),
    }
}
