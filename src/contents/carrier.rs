//! The two things that a walk starts from: a message, and an entity.

use super::leaf::{Head, Site};
use super::walk::{Visitor, Walk};
use crate::mime::Entity;
use crate::sip::Message;

pub trait Carrier {
    /// What locations refer to.
    fn octets(&self) -> &[u8];

    /// Returns those octets changed, if the visitor changed anything.
    fn walk<V: Visitor>(&self, walk: &mut Walk<'_>, visitor: &mut V, site: Site)
    -> Option<Vec<u8>>;
}

impl Carrier for Entity<'_> {
    fn octets(&self) -> &[u8] {
        &self.content
    }

    fn walk<V: Visitor>(
        &self,
        walk: &mut Walk<'_>,
        visitor: &mut V,
        site: Site,
    ) -> Option<Vec<u8>> {
        walk.entity(visitor, &Head::of_entity(self), &self.content, site).content
    }
}

impl Carrier for Message<'_> {
    fn octets(&self) -> &[u8] {
        Message::octets(self)
    }

    fn walk<V: Visitor>(
        &self,
        walk: &mut Walk<'_>,
        visitor: &mut V,
        site: Site,
    ) -> Option<Vec<u8>> {
        walk.message(visitor, self, site)
    }
}
