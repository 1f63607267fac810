//! Preparing events on several threads, and handing the results on in order.
//!
//! The calling thread reads the events and consumes the results, so the output is the same for any number of
//! threads. It also keeps the large state, of reassembly and of the flow, in one core's cache and in one
//! thread's share of the allocator.

use std::collections::VecDeque;
use std::sync::mpsc::{self, Receiver, Sender, TryRecvError};
use std::sync::{Mutex, PoisonError};

use crate::reading::Event;

/// A batch ends at either limit. It then fits the cache, and is worth handing to another thread.
const BATCH_EVENTS: usize = 256;
const BATCH_OCTETS: usize = 128 << 10;
/// How many more batches are under way than there are helpers, so that none idles while the calling thread
/// is busy. A long message counts as many.
const BATCHES_AHEAD: usize = 4;

/// Does the work for one event that needs no other, on any thread.
pub type Prepare<'p, P> = dyn Fn(&Event) -> P + Sync + 'p;
/// Takes each event in order, with what was prepared for it. Returns whether to go on.
pub type Consume<'c, P> = dyn FnMut(Event, P) -> bool + 'c;

struct Job<P> {
    events: Vec<Event>,
    reply: Sender<PreparedBatch<P>>,
}

struct PreparedBatch<P> {
    events: Vec<Event>,
    results: Vec<P>,
}

struct BatchUnderWay<P> {
    /// How many batches of the usual size it counts as.
    weight: usize,
    reply: Receiver<PreparedBatch<P>>,
}

struct WorkerPool<'w, P> {
    prepare: &'w Prepare<'w, P>,
    jobs: Mutex<Receiver<Job<P>>>,
}

impl<P> WorkerPool<'_, P> {
    fn work_on(&self, Job { events, reply }: Job<P>) {
        let results = events.iter().map(self.prepare).collect();
        // Nobody waits for it if the consumer wants no more.
        _ = reply.send(PreparedBatch { events, results });
    }

    /// Works until the jobs end.
    fn help(&self) {
        loop {
            let Ok(job) = self.jobs.lock().unwrap_or_else(PoisonError::into_inner).recv() else {
                return;
            };
            self.work_on(job);
        }
    }

    /// Waits for a `reply`, and meanwhile does the jobs that no helper is free to take. Returns `None` if the
    /// helper has panicked, which is passed on once all threads have ended.
    fn wait_for(&self, reply: &Receiver<PreparedBatch<P>>) -> Option<PreparedBatch<P>> {
        loop {
            match reply.try_recv() {
                Err(TryRecvError::Empty) => {}
                received => return received.ok(),
            }
            let left_over = self.jobs.try_lock().ok().and_then(|jobs| jobs.try_recv().ok());
            match left_over {
                Some(job) => self.work_on(job),
                None => return reply.recv().ok(),
            }
        }
    }

    /// Reads the `source` in batches, and keeps up to `max_under_way` of them under way.
    fn lead(
        &self,
        source: &mut dyn Iterator<Item = Event>,
        jobs: Sender<Job<P>>,
        max_under_way: usize,
        consume: &mut Consume<'_, P>,
    ) {
        let mut under_way: VecDeque<BatchUnderWay<P>> = VecDeque::new();
        let mut has_ended = false;
        while !has_ended {
            let events = next_batch(source);
            has_ended = events.is_empty();
            // After a pause the next read may block for long, so nothing is left waiting.
            let must_finish = has_ended || matches!(events.last(), Some(Event::Pause));
            let limit = if must_finish { 1 } else { max_under_way };
            let octets: usize = events.iter().map(Event::octets).sum();
            let (sender, reply) = mpsc::channel();
            _ = jobs.send(Job { events, reply: sender });
            under_way.push_back(BatchUnderWay { weight: (octets / BATCH_OCTETS).max(1), reply });
            while under_way.iter().map(|batch| batch.weight).sum::<usize>() >= limit {
                let Some(batch) =
                    under_way.pop_front().and_then(|oldest| self.wait_for(&oldest.reply))
                else {
                    return;
                };
                for (event, result) in batch.events.into_iter().zip(batch.results) {
                    if !consume(event, result) {
                        return;
                    }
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
pub fn run<P: Send>(
    source: &mut dyn Iterator<Item = Event>,
    threads: usize,
    prepare: &Prepare<'_, P>,
    consume: &mut Consume<'_, P>,
) {
    let (jobs, waiting) = mpsc::channel();
    let pool = WorkerPool { prepare, jobs: Mutex::new(waiting) };
    std::thread::scope(|scope| {
        let mut helpers = 0;
        // If the system grants no more threads, fewer do the work.
        while helpers + 1 < threads
            && std::thread::Builder::new().spawn_scoped(scope, || pool.help()).is_ok()
        {
            helpers += 1;
        }
        let max_under_way = if helpers == 0 { 1 } else { helpers + BATCHES_AHEAD };
        pool.lead(source, jobs, max_under_way, consume);
    });
}
