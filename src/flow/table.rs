//! The requests that are remembered: for a limited time, and in limited space.

use std::collections::VecDeque;
use std::sync::Arc;
use std::time::Duration;

use smallvec::SmallVec;

use super::digest::{Digest, DigestMap};
use super::request::{Request, RequestId};
use super::summary::MessageSummary;

const LIFETIME: Duration = Duration::from_secs(3600);
/// How much memory the requests and their index may take.
const MAX_OCTETS: usize = 20 << 20;
/// The last requests never expire, since the clock may not have caught up with them yet.
const ALWAYS_KEPT: usize = 3;
/// The index is not cleaned while it has fewer entries than this.
const SMALL_INDEX: usize = 4096;

struct Entry {
    request: Request,
    /// How much memory it takes.
    octets: usize,
}

#[derive(Default)]
pub struct RequestTable {
    /// The oldest first.
    entries: VecDeque<Entry>,
    /// The ID of the first entry.
    oldest: u64,
    octets: usize,
    /// The requests under each key, in ascending order. Some of them may be gone.
    index: DigestMap<SmallVec<[RequestId; 2]>>,
    /// How many IDs the index holds, and how many it held when it was last cleaned.
    indexed: usize,
    indexed_when_clean: usize,
    /// How many requests were dropped before their time, for lack of space.
    pub forgotten: u64,
}

impl RequestTable {
    fn position(&self, id: RequestId) -> Option<usize> {
        usize::try_from(id.0.checked_sub(self.oldest)?).ok()
    }

    pub fn get(&self, id: RequestId) -> Option<&Request> {
        Some(&self.entries.get(self.position(id)?)?.request)
    }

    pub fn get_mut(&mut self, id: RequestId) -> Option<&mut Request> {
        let position = self.position(id)?;
        Some(&mut self.entries.get_mut(position)?.request)
    }

    /// Returns the IDs of the requests under `key`, in ascending order.
    pub fn ids(&self, key: Digest) -> &[RequestId] {
        let Some(ids) = self.index.get(&key) else { return &[] };
        &ids[ids.partition_point(|id| id.0 < self.oldest)..]
    }

    /// Returns the requests under `key`, the latest first.
    pub fn latest(&self, key: Digest) -> impl Iterator<Item = &Request> {
        self.ids(key).iter().rev().filter_map(|&id| self.get(id))
    }

    /// Starts a request with its `first` copy.
    pub fn add_request(&mut self, first: &Arc<MessageSummary>) -> RequestId {
        let id = RequestId(self.oldest + self.entries.len() as u64);
        self.entries.push_back(Entry { request: Request::new(id, first.clone()), octets: 0 });
        self.charge(id, size_of::<Entry>() + first.footprint());
        self.add_keys(id, &[first.attempt, first.call_id]);
        self.add_keys(id, &first.cause_keys);
        id
    }

    pub fn add_copy(&mut self, id: RequestId, copy: &Arc<MessageSummary>) {
        let Some(request) = self.get_mut(id) else { return };
        request.add_copy(copy.clone());
        self.charge(id, copy.footprint());
        self.add_keys(id, &[copy.attempt]);
        self.add_keys(id, &copy.cause_keys);
    }

    pub fn add_response(&mut self, id: RequestId, response: &Arc<MessageSummary>) {
        let Some(request) = self.get_mut(id) else { return };
        request.add_response(response.clone());
        self.charge(id, response.footprint());
    }

    /// Lets a request be found under these `keys`.
    pub fn add_keys(&mut self, id: RequestId, keys: &[Digest]) {
        for &key in keys {
            let ids = self.index.entry(key).or_default();
            if let Err(position) = ids.binary_search(&id) {
                ids.insert(position, id);
                self.indexed += 1;
            }
        }
    }

    fn charge(&mut self, id: RequestId, octets: usize) {
        if let Some(entry) = self.position(id).and_then(|position| self.entries.get_mut(position)) {
            entry.octets += octets;
            self.octets += octets;
        }
    }

    /// Drops what has expired by `now`, and what there is no space for.
    pub fn make_room(&mut self, now: Duration) {
        while let Some(oldest) = self.entries.front() {
            let age = oldest.request.sent().time().map(|time| time.abs_diff(now));
            let has_expired =
                age.is_some_and(|age| age > LIFETIME) && self.entries.len() > ALWAYS_KEPT;
            if !has_expired && self.octets <= MAX_OCTETS {
                break;
            }
            if !has_expired {
                self.forgotten += 1;
            }
            self.octets -= oldest.octets;
            self.oldest += 1;
            self.entries.pop_front();
        }
        // Cleaning takes time in proportion to the index, so it waits until that has grown by half.
        if self.indexed > SMALL_INDEX.max(self.indexed_when_clean * 3 / 2) {
            self.clean_index();
        }
    }

    /// Removes the requests that are gone from the index.
    fn clean_index(&mut self) {
        let oldest = RequestId(self.oldest);
        self.indexed = 0;
        self.index.retain(|_, ids| {
            ids.retain(|id| *id >= oldest);
            self.indexed += ids.len();
            !ids.is_empty()
        });
        self.indexed_when_clean = self.indexed;
    }
}
