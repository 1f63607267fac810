//! Reading a pipe on a thread of its own, so that it can be noticed when the pipe pauses.

use std::collections::VecDeque;
use std::io;
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use super::Event;

/// For how long in all the pipe is waited for, before the records that are held back are shown.
const PATIENCE: Duration = Duration::from_millis(250);
/// The wait starts anew whenever the capture has gone on for this long. So a recording that comes much
/// faster than it was made never pauses, and is judged as its file would be.
const REPLAY_STRIDE: Duration = Duration::from_secs(1);
/// The thread stops reading while this much waits to be taken.
const MAX_OCTETS: usize = 256 << 10;
const MAX_EVENTS: usize = 512;

#[derive(Default)]
struct Mailbox {
    events: VecDeque<Event>,
    octets: usize,
    is_closed: bool,
}

#[derive(Default)]
struct Shared {
    mailbox: Mutex<Mailbox>,
    has_changed: Condvar,
}

impl Shared {
    fn lock(&self) -> MutexGuard<'_, Mailbox> {
        self.mailbox.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn send(&self, event: Event) {
        let is_full = |mailbox: &mut Mailbox| {
            mailbox.octets >= MAX_OCTETS || mailbox.events.len() >= MAX_EVENTS
        };
        let mut mailbox = self
            .has_changed
            .wait_while(self.lock(), is_full)
            .unwrap_or_else(PoisonError::into_inner);
        if mailbox.events.is_empty() {
            self.has_changed.notify_all();
        }
        mailbox.octets += event.octets();
        mailbox.events.push_back(event);
    }
}

/// Closes the mailbox when the thread ends, in whatever way.
struct Sender(Arc<Shared>);

impl Drop for Sender {
    fn drop(&mut self) {
        self.0.lock().is_closed = true;
        self.0.has_changed.notify_all();
    }
}

/// The events of the inputs, with an [`Event::Pause`] wherever they are long in coming.
pub struct LiveEvents {
    shared: Arc<Shared>,
    /// It is waited for only at the end of the input. If nobody reads on, it may be blocked for ever.
    thread: Option<std::thread::JoinHandle<()>>,
    taken: VecDeque<Event>,
    /// How long the pipe has been waited for, if any event has come since the last pause.
    waited: Option<Duration>,
    /// The time in the capture at which that wait began.
    wait_began: Duration,
}

impl LiveEvents {
    pub fn start(events: impl Iterator<Item = Event> + Send + 'static) -> io::Result<Self> {
        let shared = Arc::new(Shared::default());
        let sender = Sender(shared.clone());
        let thread = std::thread::Builder::new().spawn(move || {
            for event in events {
                sender.0.send(event);
            }
            drop(sender);
        })?;
        Ok(Self {
            shared,
            thread: Some(thread),
            taken: VecDeque::new(),
            waited: None,
            wait_began: Duration::ZERO,
        })
    }

    /// Waits for events as long as patience lasts, and takes them. Returns whether the input has ended.
    fn take_events(&mut self) -> bool {
        let is_idle = |mailbox: &mut Mailbox| mailbox.events.is_empty() && !mailbox.is_closed;
        let changed = &self.shared.has_changed;
        let mut mailbox = match &mut self.waited {
            None => changed
                .wait_while(self.shared.lock(), is_idle)
                .unwrap_or_else(PoisonError::into_inner),
            Some(waited) => {
                let began = Instant::now();
                let result = changed.wait_timeout_while(
                    self.shared.lock(),
                    PATIENCE.saturating_sub(*waited),
                    is_idle,
                );
                *waited += began.elapsed();
                result.unwrap_or_else(PoisonError::into_inner).0
            }
        };
        std::mem::swap(&mut self.taken, &mut mailbox.events);
        mailbox.octets = 0;
        changed.notify_all();
        self.taken.is_empty() && mailbox.is_closed
    }
}

impl Iterator for LiveEvents {
    type Item = Event;

    fn next(&mut self) -> Option<Event> {
        if self.taken.is_empty() && self.take_events() {
            if let Some(Err(panic)) = self.thread.take().map(std::thread::JoinHandle::join) {
                std::panic::resume_unwind(panic);
            }
            return None;
        }
        let Some(event) = self.taken.pop_front() else {
            self.waited = None;
            return Some(Event::Pause);
        };
        self.waited.get_or_insert_default();
        if let Event::Record(arrival) = &event
            && let Some(frame) = arrival.record.frame
            && frame.time.abs_diff(self.wait_began) >= REPLAY_STRIDE
        {
            self.waited = Some(Duration::ZERO);
            self.wait_began = frame.time;
        }
        Some(event)
    }
}
