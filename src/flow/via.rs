//! The Via header fields of a message, which say what transaction it belongs to (RFC 3261 17.1.3).

use smallvec::SmallVec;

use super::digest::Digest;
use super::host::Host;
use crate::mime::{FieldName, Headers, parameter, split_unquoted};

/// The branches of a message's Via values.
#[derive(Clone)]
pub struct ViaChain {
    /// The top one first. A Via without a branch has `None`.
    branches: SmallVec<[Option<Digest>; 1]>,
    /// The host in the bottom Via, if a proxy has added another.
    pub origin: Option<Box<Host>>,
}

impl ViaChain {
    pub fn read(headers: &Headers<'_>) -> Self {
        let mut chain = Self { branches: SmallVec::new(), origin: None };
        for field in headers.fields(FieldName::Via) {
            if memchr::memchr2(b',', b'"', field.raw()).is_none() {
                chain.add(field.raw(), token_parameter(field.raw(), "branch"));
                continue;
            }
            for via in split_unquoted(&field.value(), *b",") {
                chain.add(via.as_bytes(), parameter(via, "branch").as_deref().map(str::as_bytes));
            }
        }
        chain
    }

    fn add(&mut self, via: &[u8], branch: Option<&[u8]>) {
        if !self.branches.is_empty() {
            self.origin = Some(Box::new(Host::of_sent_by(sent_by(&String::from_utf8_lossy(via)))));
        }
        self.branches.push(branch.map(Digest::of));
    }

    /// Returns the number of Via values, which is one more than that of the proxies passed.
    pub fn depth(&self) -> usize {
        self.branches.len()
    }

    /// Returns the branch that the last sender of the request chose.
    pub fn top_branch(&self) -> Option<Digest> {
        *self.branches.first()?
    }

    /// Returns the branch that the first sender of the request chose.
    pub fn bottom_branch(&self) -> Option<Digest> {
        *self.branches.last()?
    }

    /// Returns whether both are of the same hop and branch.
    pub fn is_same_hop(&self, other: &Self) -> bool {
        self.depth() == other.depth() && self.top_branch() == other.top_branch()
    }

    /// Returns whether this chain is what one or more proxies have made of the `earlier` one.
    pub fn extends(&self, earlier: &Self) -> bool {
        let proxies = self.depth().saturating_sub(earlier.depth());
        proxies > 0 && self.branches.get(proxies) == Some(&earlier.top_branch())
    }

    pub fn footprint(&self) -> usize {
        size_of_val(&*self.branches)
    }
}

/// Returns the host and port in one `via` value.
fn sent_by(via: &str) -> &str {
    let before_parameters = via.split(';').next().unwrap_or_default();
    before_parameters.split_whitespace().next_back().unwrap_or_default()
}

/// Returns the last parameter with this `name` in a header field's `value`, such as `tag` or `branch`. Those
/// are tokens and stand near the end, so this is several times as fast as [`parameter`].
pub fn token_parameter<'v>(value: &'v [u8], name: &str) -> Option<&'v [u8]> {
    let mut rest = value;
    // What comes before a closing bracket is the URI's.
    while let Some(at) = memchr::memrchr2(b';', b'>', rest).filter(|&at| rest[at] == b';') {
        if let Some((key, after)) = rest[at + 1..].trim_ascii().split_at_checked(name.len())
            && key.eq_ignore_ascii_case(name.as_bytes())
            && let Some(token) = after.trim_ascii_start().strip_prefix(b"=")
        {
            return Some(token.trim_ascii_start());
        }
        rest = &rest[..at];
    }
    None
}
