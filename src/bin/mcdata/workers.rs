//! Preparing events on several threads, and handing the results on in order.
//!
//! A thread prepares a batch, waits for the batch before it, and then hands on its own. So the result is the
//! same for any number of threads. The calling thread does all the reading: an allocator keeps for each thread
//! the most that it ever held, and reassembly can hold much.

use std::collections::VecDeque;
use std::sync::mpsc::{self, Receiver, Sender, TryRecvError};
use std::sync::{Mutex, MutexGuard, PoisonError};

use crate::reading::Event;

/// A batch ends at either limit. It then fits the cache, and is worth the wait for its turn.
const BATCH_EVENTS: usize = 256;
const BATCH_OCTETS: usize = 128 << 10;
/// How many more batches are under way than there are helpers, so that none idles while the calling thread
/// prepares one. A long message counts as many.
const BATCHES_AHEAD: usize = 3;

/// Does the work for one event that needs no other, on any thread.
pub type Prepare<'p, P> = dyn Fn(&Event) -> P + Sync + 'p;
/// Takes each event in order, with what was prepared for it. Returns whether to go on.
pub type Consume<'c, P> = dyn FnMut(Event, P) -> bool + Send + 'c;

struct Batch {
    events: Vec<Event>,
    /// It is disconnected once the batch before has been handed on.
    previous_turn: Receiver<()>,
    /// It is dropped once this one has.
    own_turn: Sender<()>,
    /// It tells the reader that the batch is done, and is dropped unused if no more are wanted.
    done: Sender<()>,
}

struct BatchUnderWay {
    /// How many batches of the usual size it counts as.
    weight: usize,
    done: Receiver<()>,
}

struct WorkerPool<'w, 'c, P> {
    prepare: &'w Prepare<'w, P>,
    batches: Mutex<Receiver<Batch>>,
    /// `None` once it wants no more.
    consume: Mutex<Option<&'w mut Consume<'c, P>>>,
}

/// A panic in one thread is passed on when all have ended.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl<P> WorkerPool<'_, '_, P> {
    fn work_on(&self, batch: Batch) {
        let prepared: Vec<P> = batch.events.iter().map(self.prepare).collect();
        _ = batch.previous_turn.recv();
        let mut consumer = lock(&self.consume);
        if let Some(consume) = consumer.as_mut() {
            let goes_on = batch
                .events
                .into_iter()
                .zip(prepared)
                .all(|(event, prepared)| consume(event, prepared));
            if goes_on {
                _ = batch.done.send(());
            } else {
                *consumer = None;
            }
        }
        drop(consumer);
        drop(batch.own_turn);
    }

    /// Works until the batches end.
    fn help(&self) {
        loop {
            let Ok(batch) = lock(&self.batches).recv() else { return };
            self.work_on(batch);
        }
    }

    /// Waits until a batch is `done`, and meanwhile works on those that no helper is free to take.
    /// Returns whether to go on.
    fn wait_for(&self, done: &Receiver<()>) -> bool {
        loop {
            match done.try_recv() {
                Ok(()) => return true,
                Err(TryRecvError::Disconnected) => return false,
                Err(TryRecvError::Empty) => {}
            }
            let left_over =
                self.batches.try_lock().ok().and_then(|batches| batches.try_recv().ok());
            match left_over {
                Some(batch) => self.work_on(batch),
                None => return done.recv().is_ok(),
            }
        }
    }

    /// Reads the `source` in batches, and keeps up to `max_under_way` of them under way.
    fn read(
        &self,
        source: &mut dyn Iterator<Item = Event>,
        batches: Sender<Batch>,
        max_under_way: usize,
    ) {
        let mut under_way: VecDeque<BatchUnderWay> = VecDeque::new();
        let (_, mut last_turn) = mpsc::channel();
        loop {
            let events = next_batch(source);
            let Some(last) = events.last() else { return };
            // At a pause, the next read may block for long, so nothing is left waiting.
            let limit = if matches!(last, Event::Pause) { 1 } else { max_under_way };
            let octets: usize = events.iter().map(Event::octets).sum();
            let (own_turn, next_turn) = mpsc::channel();
            let (done, is_done) = mpsc::channel();
            let previous_turn = std::mem::replace(&mut last_turn, next_turn);
            _ = batches.send(Batch { events, previous_turn, own_turn, done });
            under_way
                .push_back(BatchUnderWay { weight: (octets / BATCH_OCTETS).max(1), done: is_done });
            while under_way.iter().map(|batch| batch.weight).sum::<usize>() >= limit {
                if !under_way.pop_front().is_some_and(|oldest| self.wait_for(&oldest.done)) {
                    return;
                }
            }
        }
    }
}

fn next_batch(source: &mut dyn Iterator<Item = Event>) -> Vec<Event> {
    let mut events: Vec<Event> = Vec::with_capacity(BATCH_EVENTS);
    let mut octets = 0;
    for event in source {
        let is_pause = matches!(event, Event::Pause);
        octets += event.octets();
        events.push(event);
        if is_pause || events.len() == BATCH_EVENTS || octets >= BATCH_OCTETS {
            break;
        }
    }
    events
}

/// Prepares the events of `source` on this many `threads`, and gives them to `consume` in order.
pub fn run<P>(
    source: &mut dyn Iterator<Item = Event>,
    threads: usize,
    prepare: &Prepare<'_, P>,
    consume: &mut Consume<'_, P>,
) {
    let (batches, waiting) = mpsc::channel();
    let pool =
        WorkerPool { prepare, batches: Mutex::new(waiting), consume: Mutex::new(Some(consume)) };
    std::thread::scope(|scope| {
        let mut helpers = 0;
        // If the system grants no more threads, fewer do the work.
        while helpers + 1 < threads
            && std::thread::Builder::new().spawn_scoped(scope, || pool.help()).is_ok()
        {
            helpers += 1;
        }
        let max_under_way = if helpers == 0 { 1 } else { helpers + BATCHES_AHEAD };
        pool.read(source, batches, max_under_way);
        pool.help();
    });
}
