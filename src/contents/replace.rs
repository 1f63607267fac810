//! Replacing the mcdata-info of a body, and leaving its other parts alone.

use super::carrier::Carrier;
use super::edits::Change;
use super::leaf::{Leaf, Site};
use super::rewrite::run;
use super::walk::{Purpose, Visitor, Walk};
use crate::bodies::BodyKind;
use crate::finding::Error;
use crate::mime::Entity;
use crate::options::Options;
use crate::sip::Message;

type Replace<'r> = dyn FnMut(&[u8]) -> Result<Vec<u8>, Error> + 'r;

struct Replacer<'r, 'f> {
    replace: &'r mut Replace<'f>,
    count: usize,
}

impl Visitor for Replacer<'_, '_> {
    const PURPOSE: Purpose = Purpose::Rewrite;

    fn leaf(&mut self, walk: &mut Walk<'_>, leaf: &Leaf<'_>) -> Change {
        if leaf.kind != Some(BodyKind::Info) {
            return Change { remove: leaf.kind == Some(BodyKind::Signatures), ..Change::default() };
        }
        self.count += 1;
        let content = (self.replace)(leaf.content)
            .map_err(|error| walk.ledger.remark(error.into_finding(), leaf.site))
            .ok();
        content.into()
    }

    fn enclosed(&mut self, _: &mut Walk<'_>, _: &Message<'_>, _: Site) -> Option<Vec<u8>> {
        None
    }
}

impl Entity<'_> {
    /// A copy without signatures in which each mcdata-info is what `replace` makes of it; `None` if
    /// there is none.
    pub(crate) fn with_info_replaced(
        &self,
        options: &Options,
        replace: &mut Replace<'_>,
    ) -> Result<Option<Entity<'static>>, Error> {
        let (mut replacer, mut copy) = (Replacer { replace, count: 0 }, self.clone());
        copy.content = run(self, options, |walk| (self.walk(walk, &mut replacer, Site::START), 0))?
            .body
            .into();
        Ok((replacer.count > 0).then(|| copy.into_owned()))
    }
}
