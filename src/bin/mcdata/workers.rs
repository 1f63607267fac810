//! Checking records on several threads, and handing them on in order.
//!
//! Each thread reads a batch, checks it, waits for the batch before it, and then hands on its own. So a
//! verdict stays on the thread that owns its record, and the result is the same for any number of threads.

use std::io;
use std::sync::mpsc::{self, Receiver};
use std::sync::{Mutex, PoisonError};

use mcdata_codec::input::{Record, Records};
use mcdata_codec::{Validator, Verdict};

/// A batch ends at either: it fits the cache, and is worth the wait for a turn.
const RECORDS: usize = 256;
const OCTETS: usize = 128 << 10;

/// Takes a record and its verdict, and returns whether to go on.
pub type Visit<'v> = dyn FnMut(&Record, &Verdict<'_>) -> bool + Send + 'v;

struct Source<'s, 'r> {
    /// `None` at the end.
    records: Option<&'s mut Records<'r>>,
    failure: Option<io::Error>,
    /// Disconnected once the last batch that was read has been handed on.
    last: Receiver<()>,
}

impl Source<'_, '_> {
    fn fill(&mut self, batch: &mut Vec<Record>, most: usize) {
        let mut octets = 0;
        while batch.len() < most
            && octets < OCTETS
            && let Some(records) = &mut self.records
        {
            match records.next() {
                Some(Ok(record)) => {
                    octets += record.octets().len();
                    batch.push(record);
                }
                end => (self.records, self.failure) = (None, end.and_then(Result::err)),
            }
        }
    }
}

/// With one thread, each record is handed on before the next is read, as a live pipe needs. Without a
/// `validator` the verdicts are empty.
pub fn run(
    records: &mut Records<'_>,
    validator: Option<&Validator>,
    threads: usize,
    visit: &mut Visit<'_>,
) -> io::Result<()> {
    let source =
        Mutex::new(Source { records: Some(records), failure: None, last: mpsc::channel().1 });
    let (visit, most) = (Mutex::new(Some(visit)), if threads == 1 { 1 } else { RECORDS });
    // A panic in one thread is passed on when all have ended.
    let work = || {
        let mut batch: Vec<Record> = Vec::new();
        loop {
            batch.clear();
            let mut reading = source.lock().unwrap_or_else(PoisonError::into_inner);
            reading.fill(&mut batch, most);
            let turn = (threads > 1)
                .then(mpsc::channel::<()>)
                .map(|(own, next)| (own, std::mem::replace(&mut reading.last, next)));
            drop(reading);
            let verdicts = batch.iter().map(|record| {
                validator.map(|validator| record.check(validator)).unwrap_or_default()
            });
            let verdicts = Vec::from_iter(verdicts);
            turn.iter().for_each(|(_, before)| _ = before.recv());
            let mut visit = visit.lock().unwrap_or_else(PoisonError::into_inner);
            visit.take_if(|visit| {
                !batch.iter().zip(&verdicts).all(|(record, verdict)| visit(record, verdict))
            });
            let is_over = visit.is_none() || batch.is_empty();
            drop((visit, turn));
            if is_over {
                return;
            }
        }
    };
    std::thread::scope(|scope| {
        // If the system grants no more threads, fewer do the work.
        (1..threads).for_each(|_| _ = std::thread::Builder::new().spawn_scoped(scope, work));
        work();
    });
    source.into_inner().unwrap_or_else(PoisonError::into_inner).failure.map_or(Ok(()), Err)
}
