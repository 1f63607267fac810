//! Where results go: standard output, or a file that is replaced only when they are whole.

use std::fs::{self, File};
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::{Path, PathBuf};

use mcdata_codec::hide_bearer_tokens;

use crate::replace::{Readers, Replacement};
use crate::{Failure, Status};

/// The temporary file that is being filled, and what it is to replace.
type Pending = Option<(File, Replacement)>;

/// What becomes of the access tokens in a result.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tokens {
    /// The result is data, such as a message or a decoded body, and must stay whole.
    Kept,
    /// The result is a view. This is the one point that every view's text passes through.
    Hidden,
}

pub struct Output {
    sink: BufWriter<Box<dyn Write + Send>>,
    name: String,
    pending: Pending,
    pub colour: bool,
    pub tokens: Tokens,
    /// Whether the reader of a pipe has gone. What is written from then on is dropped.
    pub closed: bool,
    interactive: bool,
}

/// `path`, and each path that it is a link to.
fn links(path: &Path) -> impl Iterator<Item = PathBuf> {
    let next = |path: &PathBuf| Some(path.parent()?.join(fs::read_link(path).ok()?));
    std::iter::successors(Some(path.to_path_buf()), next).take(40)
}

pub fn is_standard_output(path: &Path) -> bool {
    links(path).any(|path| {
        ["-", "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1"].map(Path::new).contains(&&*path)
    })
}

/// Whether `path` is something to write to rather than to replace: a pipe, a device, or a file that
/// is already open.
fn is_stream(path: &Path) -> bool {
    fs::metadata(path).is_ok_and(|existing| !existing.is_file())
        || links(path).any(|path| path.starts_with("/dev/fd") || path.starts_with("/proc"))
}

impl Output {
    pub fn new(path: Option<&Path>, readers: Readers) -> Result<Self, Failure> {
        let path = path.filter(|path| !is_standard_output(path));
        let name = path.map_or("standard output".into(), |path| path.display().to_string());
        let open = |path: &Path| -> io::Result<(Box<dyn Write + Send>, Pending)> {
            if is_stream(path) {
                return Ok((Box::new(File::options().append(true).open(path)?), None));
            }
            let (file, replacement) = Replacement::new(path, readers)?;
            Ok((Box::new(file.try_clone()?), Some((file, replacement))))
        };
        let (sink, pending) = match path {
            Some(path) => open(path).map_err(|error| Failure::io(&name, &error))?,
            None => (Box::new(io::stdout()) as Box<dyn Write + Send>, None),
        };
        let colour = path.is_none()
            && anstream::AutoStream::choice(&io::stdout()) != anstream::ColorChoice::Never;
        let interactive = path.is_none() && io::stdout().is_terminal();
        Ok(Self {
            sink: BufWriter::with_capacity(64 << 10, sink),
            name,
            pending,
            colour,
            tokens: Tokens::Kept,
            closed: false,
            interactive,
        })
    }

    /// Writes some of the result. A view writes whole lines, so that no token is split between calls.
    pub fn write(&mut self, octets: &[u8]) -> Result<(), Failure> {
        if self.closed {
            return Ok(());
        }
        let shown = match self.tokens {
            Tokens::Kept => octets.into(),
            Tokens::Hidden => hide_bearer_tokens(octets),
        };
        let octets: &[u8] = &shown;
        let written = match self.interactive {
            true => crate::progress::suspend(|| {
                self.sink.write_all(octets).and_then(|()| self.sink.flush())
            }),
            false => self.sink.write_all(octets),
        };
        self.judge(written)
    }

    /// Lets the reader of a stream see what was written.
    pub fn flush(&mut self) -> Result<(), Failure> {
        let flushed =
            if self.pending.is_none() && !self.closed { self.sink.flush() } else { Ok(()) };
        self.judge(flushed)
    }

    /// Writes a result that is already whole.
    pub fn deliver(mut self, octets: &[u8]) -> Result<Status, Failure> {
        self.write(octets)?;
        self.finish().map(|()| Status::Done)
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
        Replacement::commit_all(self.prepare()?.as_slice())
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

/// Writes a result that comes from no input.
pub fn deliver(path: Option<&Path>, octets: &[u8]) -> Result<Status, Failure> {
    Output::new(path, Readers::ANY)?.deliver(octets)
}
