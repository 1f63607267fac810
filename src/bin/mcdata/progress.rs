//! A bar on standard error, once reading has taken long enough to want one.

use std::io::{self, Read};
use std::sync::Mutex;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

const PATIENCE: Duration = Duration::from_secs(1);

static SHOWN: Mutex<Option<ProgressBar>> = Mutex::new(None);

/// Runs `print` with the bar out of its way.
pub fn suspend<T>(print: impl FnOnce() -> T) -> T {
    match SHOWN.lock().ok().and_then(|shown| shown.clone()) {
        Some(bar) => bar.suspend(print),
        None => print(),
    }
}

/// A reader that shows how far it has come. indicatif draws nothing unless that is on a terminal.
pub struct Progress<R> {
    reader: R,
    length: Option<u64>,
    done: u64,
    began: Instant,
}

impl<R> Progress<R> {
    pub fn new(reader: R, length: Option<u64>) -> Self {
        Self { reader, length, done: 0, began: Instant::now() }
    }

    fn bar(&self) -> ProgressBar {
        let template = if self.length.is_some() {
            "{wide_bar} {bytes} of {total_bytes}, {eta} left"
        } else {
            "{bytes} read"
        };
        let style =
            ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar());
        self.length.map_or_else(ProgressBar::no_length, ProgressBar::new).with_style(style)
    }
}

impl<R: Read> Read for Progress<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.reader.read(buffer)?;
        self.done += count as u64;
        if let (true, Ok(mut shown)) = (count > 0 && self.began.elapsed() > PATIENCE, SHOWN.lock())
        {
            shown.get_or_insert_with(|| self.bar()).set_position(self.done);
        }
        Ok(count)
    }
}

impl<R> Drop for Progress<R> {
    fn drop(&mut self) {
        SHOWN.lock().ok().and_then(|mut shown| shown.take()).inspect(|bar| bar.finish_and_clear());
    }
}
