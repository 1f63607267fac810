//! A bar on standard error, once reading has taken long enough to want one.

use std::io::{self, Read};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex};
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

/// How far the reading of all inputs has come. indicatif draws nothing unless that is on a terminal.
#[derive(Clone)]
pub struct Progress(Arc<Totals>);

struct Totals {
    length: Option<u64>,
    done: AtomicU64,
    began: Instant,
}

impl Progress {
    pub fn new(length: Option<u64>) -> Self {
        Self(Arc::new(Totals { length, done: AtomicU64::new(0), began: Instant::now() }))
    }

    /// Returns a reader that counts what it takes from `reader`.
    pub fn counting<R: Read>(&self, reader: R) -> impl Read + use<R> {
        Counting { reader, totals: self.0.clone() }
    }
}

impl Totals {
    fn add(&self, octets: usize) {
        let done = self.done.fetch_add(octets as u64, Ordering::Relaxed) + octets as u64;
        if self.began.elapsed() > PATIENCE
            && let Ok(mut shown) = SHOWN.lock()
        {
            shown.get_or_insert_with(|| self.bar()).set_position(done);
        }
    }

    fn bar(&self) -> ProgressBar {
        let (bar, template) = match self.length {
            Some(length) => {
                (ProgressBar::new(length), "{wide_bar} {bytes} of {total_bytes}, {eta} left")
            }
            None => (ProgressBar::no_length(), "{bytes} read"),
        };
        bar.with_style(
            ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar()),
        )
    }
}

impl Drop for Totals {
    fn drop(&mut self) {
        if let Some(bar) = SHOWN.lock().ok().and_then(|mut shown| shown.take()) {
            bar.finish_and_clear();
        }
    }
}

struct Counting<R> {
    reader: R,
    totals: Arc<Totals>,
}

impl<R: Read> Read for Counting<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.reader.read(buffer)?;
        if count > 0 {
            self.totals.add(count);
        }
        Ok(count)
    }
}
