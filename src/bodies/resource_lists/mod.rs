//! `application/resource-lists+xml`: the targets of a request (RFC 4826, RFC 5364).
//!
//! ```
//! use mcdata_codec::resource_lists::ResourceLists;
//!
//! let body = ResourceLists::from_uris(["sip:bob@example.org", "sip:carol@example.org"]).to_vec()?;
//! assert_eq!(ResourceLists::parse(&body)?.entries().count(), 2);
//! # Ok::<(), mcdata_codec::Error>(())
//! ```

mod generated;
mod rules;

pub use generated::*;

use crate::codec::Uri;

xml_body!(ResourceLists, rules::apply);
encryptable_body!(ResourceLists);

impl<'a> ResourceLists<'a> {
    /// One list with an entry for each URI.
    pub fn from_uris(uris: impl IntoIterator<Item = impl Into<Uri<'a>>>) -> Self {
        let items = uris.into_iter().map(|uri| Item::Entry(Entry::new(uri))).collect();
        Self::default().with_list(List { items, ..List::default() })
    }

    /// The items of all lists, nested ones included, in document order.
    pub fn items(&self) -> impl Iterator<Item = &Item<'a>> {
        let (mut lists, mut open) =
            (self.list.iter(), smallvec::SmallVec::<[std::slice::Iter<'_, Item<'a>>; 4]>::new());
        std::iter::from_fn(move || {
            loop {
                match open.last_mut().map(Iterator::next) {
                    None => open.push(lists.next()?.items.iter()),
                    Some(None) => drop(open.pop()),
                    Some(Some(item)) => {
                        if let Item::List(inner) = item {
                            open.push(inner.items.iter());
                        }
                        return Some(item);
                    }
                }
            }
        })
    }

    /// The entries of all lists, nested ones included, in document order.
    pub fn entries(&self) -> impl Iterator<Item = &Entry<'a>> {
        self.items()
            .filter_map(|item| if let Item::Entry(entry) = item { Some(entry) } else { None })
    }
}
