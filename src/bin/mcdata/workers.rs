//! Checking records on several threads, and handing them on in order.
//!
//! A thread checks a batch, waits for the batch before it, and then hands on its own. So a verdict stays on the
//! thread that made it, and the result is the same for any number of threads. The calling thread does all the
//! reading: an allocator keeps for each thread the most that it ever held, and reassembly can hold much.

use std::collections::VecDeque;
use std::io;
use std::sync::mpsc::{self, Receiver, Sender, TryRecvError};
use std::sync::{Mutex, MutexGuard, PoisonError};

use mcdata_codec::input::{Record, Records};
use mcdata_codec::{Validator, Verdict};

/// A batch ends at either: it fits the cache, and is worth the wait for a turn.
const RECORDS: usize = 256;
const OCTETS: usize = 128 << 10;
/// How many more batches are under way than there are helpers, so that none idles while the calling thread
/// checks one. A long message counts as many.
const AHEAD: usize = 3;

/// Takes a record and its verdict, and returns whether to go on.
pub type Visit<'v> = dyn FnMut(&Record, &Verdict<'_>) -> bool + Send + 'v;

struct Batch {
    records: Vec<Record>,
    /// Disconnected once the batch before has been handed on.
    before: Receiver<()>,
    /// Dropped once this one has.
    turn: Sender<()>,
    /// Takes the records back to the reader, unless no more are wanted.
    back: Sender<Vec<Record>>,
}

/// What the threads share.
struct Shop<'s, 'v> {
    validator: Option<&'s Validator>,
    batches: Mutex<Receiver<Batch>>,
    /// `None` once it wants no more.
    visit: Mutex<Option<&'s mut Visit<'v>>>,
}

/// A panic in one thread is passed on when all have ended.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

fn check<'r>(record: &'r Record, validator: Option<&Validator>) -> Verdict<'r> {
    validator.map(|validator| record.check(validator)).unwrap_or_default()
}

impl Shop<'_, '_> {
    fn work(&self, Batch { records, before, turn, back }: Batch) {
        let verdicts = Vec::from_iter(records.iter().map(|record| check(record, self.validator)));
        _ = before.recv();
        let mut visit = lock(&self.visit);
        visit.take_if(|visit| {
            !records.iter().zip(&verdicts).all(|(record, verdict)| visit(record, verdict))
        });
        let goes_on = visit.is_some();
        drop((visit, turn, verdicts));
        goes_on.then(|| back.send(records));
    }

    /// Works until the batches end.
    fn help(&self) {
        std::iter::from_fn(|| lock(&self.batches).recv().ok()).for_each(|batch| self.work(batch));
    }

    /// Waits for a batch to come `back`, and meanwhile checks those that no helper is free to take.
    fn wait_for(&self, back: &Receiver<Vec<Record>>) -> Option<Vec<Record>> {
        let left_over = || self.batches.try_lock().ok()?.try_recv().ok();
        loop {
            match back.try_recv() {
                Err(TryRecvError::Empty) => {}
                came => return came.ok(),
            }
            let Some(batch) = left_over() else { return back.recv().ok() };
            self.work(batch);
        }
    }

    /// Keeps `most` batches under way. What came before a failure is still handed on.
    fn read(
        &self,
        source: &mut Records<'_>,
        batches: Sender<Batch>,
        most: usize,
    ) -> io::Result<()> {
        let mut under_way: VecDeque<(usize, Receiver<Vec<Record>>)> = VecDeque::new();
        let (mut last, mut spare) = (mpsc::channel().1, Vec::new());
        loop {
            let (mut records, mut octets, mut end) = (std::mem::take(&mut spare), 0, None);
            while end.is_none() && records.len() < RECORDS && octets < OCTETS {
                match source.next() {
                    Some(Ok(record)) => {
                        octets += record.octets().len();
                        records.push(record);
                    }
                    other => end = Some(other.transpose().map(drop)),
                }
            }
            let ((turn, next), (back, returned)) = (mpsc::channel(), mpsc::channel());
            let before = std::mem::replace(&mut last, next);
            _ = batches.send(Batch { records, before, turn, back });
            if let Some(end) = end {
                return end;
            }
            under_way.push_back(((octets / OCTETS).max(1), returned));
            while under_way.iter().map(|(weight, _)| weight).sum::<usize>() >= most {
                let oldest = under_way.pop_front().and_then(|(_, back)| self.wait_for(&back));
                let Some(oldest) = oldest else { return Ok(()) };
                spare = oldest;
                spare.clear();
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
    if threads == 1 {
        for record in records {
            let record = record?;
            if !visit(&record, &check(&record, validator)) {
                break;
            }
        }
        return Ok(());
    }
    let (batches, waiting) = mpsc::channel();
    let shop = Shop { validator, batches: Mutex::new(waiting), visit: Mutex::new(Some(visit)) };
    std::thread::scope(|scope| {
        // If the system grants no more threads, fewer do the work.
        let start = |_: usize| std::thread::Builder::new().spawn_scoped(scope, || shop.help()).ok();
        let read = shop.read(records, batches, (1..threads).map_while(start).count() + AHEAD);
        shop.help();
        read
    })
}
