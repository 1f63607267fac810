//! Where results go: standard output, or a file that is replaced only when they are whole.

use std::fs::{self, File};
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::{Path, PathBuf};

use tempfile::TempPath;

use crate::Failure;

/// The temporary file that is being filled, and what it is to replace.
type Pending = Option<(File, Replacement)>;

pub struct Output {
    sink: BufWriter<Box<dyn Write>>,
    name: String,
    pending: Pending,
    pub colour: bool,
    /// Whether the reader of a pipe has gone. What is written from then on is dropped.
    pub closed: bool,
    interactive: bool,
}

/// A whole file that waits to take the place of another. Dropping it removes it.
pub struct Replacement(TempPath, PathBuf);

impl Replacement {
    pub fn commit(self) -> Result<(), Failure> {
        self.0.persist(&self.1).map_err(|error| Failure::io(self.1.display(), &error.error))
    }
}

impl Output {
    pub fn new(path: Option<&Path>) -> Result<Self, Failure> {
        let path = path.filter(|path| *path != Path::new("-"));
        let name = path.map_or("standard output".into(), |path| path.display().to_string());
        let open = |path: &Path| -> io::Result<(Box<dyn Write>, Pending)> {
            let existing = fs::metadata(path).ok();
            if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
                return Ok((Box::new(File::create(path)?), None));
            }
            let target = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
            let create = |path: &Path| File::create_new(path);
            let (file, temporary) = tempfile::Builder::new()
                .make_in(target.parent().unwrap_or(&target), create)?
                .into_parts();
            existing.map_or(Ok(()), |existing| file.set_permissions(existing.permissions()))?;
            Ok((Box::new(file.try_clone()?), Some((file, Replacement(temporary, target)))))
        };
        let (sink, pending) = match path {
            Some(path) => open(path).map_err(|error| Failure::io(&name, &error))?,
            None => (Box::new(io::stdout().lock()) as Box<dyn Write>, None),
        };
        let colour = path.is_none()
            && anstream::AutoStream::choice(&io::stdout()) != anstream::ColorChoice::Never;
        let interactive = path.is_none() && io::stdout().is_terminal();
        Ok(Self {
            sink: BufWriter::with_capacity(64 << 10, sink),
            name,
            pending,
            colour,
            closed: false,
            interactive,
        })
    }

    pub fn write(&mut self, octets: &[u8]) -> Result<(), Failure> {
        if self.closed {
            return Ok(());
        }
        let written = match self.interactive {
            true => crate::progress::suspend(|| {
                self.sink.write_all(octets).and_then(|()| self.sink.flush())
            }),
            false => self.sink.write_all(octets),
        };
        self.judge(written)
    }

    /// Makes the result whole, and leaves the replacing to the caller.
    pub fn prepare(mut self) -> Result<Option<Replacement>, Failure> {
        let flushed = self
            .sink
            .flush()
            .and_then(|()| self.pending.as_ref().map_or(Ok(()), |(file, _)| file.sync_all()));
        self.judge(flushed)?;
        Ok(self.pending.map(|(_, replacement)| replacement))
    }

    pub fn finish(self) -> Result<(), Failure> {
        self.prepare()?.map_or(Ok(()), Replacement::commit)
    }

    /// Flushes a stream, but leaves a file as it was.
    pub fn abandon(self) -> Result<(), Failure> {
        if self.pending.is_some() {
            crate::diagnostic::say("note", &format!("{} was not written", self.name));
        }
        self.prepare().map(drop)
    }

    fn judge(&mut self, result: io::Result<()>) -> Result<(), Failure> {
        match result {
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => self.closed = true,
            result => result.map_err(|error| Failure::io(&self.name, &error))?,
        }
        Ok(())
    }
}

/// Writes a result that is already whole.
pub fn deliver(path: Option<&Path>, octets: &[u8]) -> Result<crate::Status, Failure> {
    let mut output = Output::new(path)?;
    output.write(octets)?;
    output.finish().map(|()| crate::Status::Done)
}
