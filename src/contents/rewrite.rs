//! Fixing, encrypting and decrypting every body of a message.

use std::marker::PhantomData;

use super::carrier::Carrier;
use super::edits::Change;
use super::leaf::{Leaf, Site};
use super::walk::{Purpose, Visitor, Walk};
use crate::bodies::{BodyKind, Part};
use crate::finding::{Error, Finding, Report, Rule, clip, has_token};
use crate::mime::{Entity, media_type};
use crate::options::Options;
use crate::rewritten::Rewritten;
use crate::schema::uri;
use crate::sip::Message;
use crate::trace;
use crate::xml::{Editor, Tag, edit};
#[cfg(feature = "crypto")]
use crate::xmlenc::{Encryption, Keyring};

#[derive(Clone, Copy)]
enum Operation<'o> {
    Fix(PhantomData<&'o ()>),
    #[cfg(feature = "crypto")]
    Encrypt(&'o Encryption<'o>),
    #[cfg(feature = "crypto")]
    Decrypt(&'o Keyring),
}

impl Operation<'_> {
    fn hides(self) -> bool {
        match self {
            #[cfg(feature = "crypto")]
            Self::Encrypt(_) => true,
            _ => false,
        }
    }
}

pub(super) struct Rewriter<'o> {
    operation: Operation<'o>,
    /// The parts as an earlier walk decrypted them. Their plaintext stands in for what is met.
    opened: &'o [Part<'o>],
    pub changes: usize,
    has_signatures: bool,
    /// What to say of each changed part if there are signatures.
    broken: Vec<(Finding, Site)>,
}

impl<'o> Rewriter<'o> {
    fn new(operation: Operation<'o>) -> Self {
        Self { operation, opened: &[], changes: 0, has_signatures: false, broken: Vec::new() }
    }

    /// Makes a visitor that encrypts the plaintext of the `opened` parts anew.
    #[cfg(feature = "crypto")]
    pub fn encrypting(how: &'o Encryption<'o>, opened: &'o [Part<'o>]) -> Self {
        Self { opened, ..Self::new(Operation::Encrypt(how)) }
    }
}

impl Visitor for Rewriter<'_> {
    const PURPOSE: Purpose = Purpose::Rewrite;

    fn are_bodies_judged(&self) -> bool {
        !self.opened.is_empty()
    }

    fn claims(&mut self, walk: &mut Walk<'_>, message: &Message<'_>) -> bool {
        if self.operation.hides() && trace::find(message.body()).is_some() {
            let message = "nothing in this message says MCData, so its bodies stay in the clear";
            walk.ledger.remark(Finding::new(Rule::LeftInClear, message).at(0..0), Site::START);
        }
        // Whatever this crate has encrypted must open again.
        #[cfg(feature = "crypto")]
        if let Operation::Decrypt(keys) = self.operation {
            let options = walk.options.with_mcdata_only(false);
            let is_changed = |part: &Part<'_>| {
                part.kind.decrypt(&part.octets, keys, &options).is_ok_and(|done| done.changes > 0)
            };
            return message.contents(&options).parts.iter().any(is_changed);
        }
        false
    }

    fn leaf(&mut self, walk: &mut Walk<'_>, leaf: &Leaf<'_>) -> Change {
        self.has_signatures |= leaf.kind == Some(BodyKind::Signatures);
        let Some(kind) = leaf.kind.filter(|&kind| kind != BodyKind::Signatures) else {
            if leaf.kind.is_none() {
                self.tell_of_clear_part(walk, leaf);
            }
            return Change::default();
        };
        if kind.schema().is_some_and(|schema| !schema.has_encryptable_values()) {
            self.tell_of_clear_part(walk, leaf);
        }
        let content = self.body(walk, leaf, kind).unwrap_or_else(|error| {
            walk.ledger.fault(rebased(error.into_finding(), leaf), leaf.site);
            None
        });
        if content.is_some() && leaf.head.id.is_some() && kind.is_xml() {
            let message = format!(
                "part {} changed, so its signature no longer holds; sign the message again",
                leaf.number
            );
            self.broken.push((Finding::new(Rule::SignatureBroken, message), leaf.site));
        }
        let mends_type = matches!(self.operation, Operation::Fix(_))
            && !matches!(BodyKind::recognise(&leaf.head.content_type), Some((_, None)));
        Change { content, content_type: mends_type.then(|| kind.as_str()), ..Change::default() }
    }
}

impl Rewriter<'_> {
    /// When encrypting, names a part of which nothing can be encrypted.
    fn tell_of_clear_part(&self, walk: &mut Walk<'_>, leaf: &Leaf<'_>) {
        if !self.operation.hides() {
            return;
        }
        let mut words = leaf.content.split(|octet| b"<>\"' =\t\r\n".contains(octet));
        let exposed = if has_token(leaf.content) {
            ", and so does the access token in it"
        } else if words.any(uri::is_identity) {
            ", and so do the identities in it"
        } else {
            ""
        };
        let message = match &*clip(media_type(&leaf.head.content_type)) {
            "" => format!("a part without a type stays in the clear{exposed}"),
            name => format!("the part of type {name} stays in the clear{exposed}"),
        };
        walk.ledger.remark(Finding::new(Rule::LeftInClear, message), leaf.site);
    }

    /// A list's URIs must be in the clear while the bodies in them are dealt with.
    fn body(
        &mut self,
        walk: &mut Walk<'_>,
        leaf: &Leaf<'_>,
        kind: BodyKind,
    ) -> Result<Option<Vec<u8>>, Error> {
        let (options, operation) = (walk.options, self.operation);
        let outer = |octets: &[u8]| match operation {
            Operation::Fix(_) => kind.fix(octets, options),
            #[cfg(feature = "crypto")]
            Operation::Encrypt(how) => kind.encrypt(octets, how.clone(), options),
            #[cfg(feature = "crypto")]
            Operation::Decrypt(keys) => kind.decrypt(octets, keys, options),
        };
        // Run on the original first, so that notes and errors point into it.
        let opened =
            self.opened.iter().find(|part| part.kind == kind && part.octets == leaf.content);
        let original = opened.map_or(leaf.content, Part::clear_octets);
        let mut done = outer(original)?;
        for note in std::mem::take(&mut done.notes) {
            walk.ledger.remark(rebased(note, leaf).error_if(false), leaf.site);
        }
        let hides = operation.hides();
        let clear = if hides { original } else { &done.body };
        if let Some(schema) =
            kind.schema().filter(|_| kind == BodyKind::ResourceLists && clear.contains(&b'?'))
        {
            let edited = edit(clear, schema.namespaces, &options.limits, |editor, root| {
                self.entries(walk, leaf, editor, root)
            })?
            .rewritten;
            if edited.changes > 0 {
                done.body = if hides { outer(&edited.body)?.body } else { edited.body };
            }
        }
        self.changes += done.changes;
        Ok(Some(done.body).filter(|body| body != leaf.content))
    }

    fn entries<'a>(
        &mut self,
        walk: &mut Walk<'_>,
        leaf: &Leaf<'_>,
        editor: &mut Editor<'a>,
        tag: &Tag<'a>,
    ) {
        if let Some(uri) = editor.cursor.attribute("uri").filter(|_| tag.local == "entry")
            && let Some(changed) = walk.uri(self, &uri.value(), leaf.site)
        {
            editor.set_value(&uri, &changed);
            editor.changes += 1;
        }
        while let Some(child) = editor.cursor.next_child(tag) {
            self.entries(walk, leaf, editor, &child);
        }
    }
}

/// Under an encoding a finding loses its place in the leaf, so its message tells that.
fn rebased(mut finding: Finding, leaf: &Leaf<'_>) -> Finding {
    if let (None, Some(position)) = (leaf.site.offset, finding.position) {
        finding.message += &format!(" ({position} of part {}, once decoded)", leaf.number);
    }
    finding
}

/// Lets `go` walk over `carrier` and return it changed, with the number of changes. Fails if that
/// finds an error.
pub(super) fn run(
    carrier: &impl Carrier,
    options: &Options,
    go: impl FnOnce(&mut Walk<'_>) -> (Option<Vec<u8>>, usize),
) -> Result<Rewritten, Error> {
    let mut walk = Walk::new(options);
    let (body, changes) = go(&mut walk);
    let (notes, _) = walk.ledger.finish(carrier.octets());
    notes.errors().next().cloned().map_or(Ok(()), Err)?;
    Ok(Rewritten {
        changes: changes.max(body.is_some().into()),
        body: body.unwrap_or_else(|| carrier.octets().to_vec()),
        notes,
        bodies: walk.bodies,
    })
}

fn rewrite(
    carrier: &impl Carrier,
    operation: Operation<'_>,
    options: &Options,
) -> Result<Rewritten, Error> {
    #[cfg(feature = "crypto")]
    if let Operation::Encrypt(how) = operation {
        how.check_names()?;
    }
    run(carrier, options, |walk| {
        let mut rewriter = Rewriter::new(operation);
        let body = carrier.walk(walk, &mut rewriter, Site::START);
        let broken = rewriter.broken.into_iter().filter(|_| rewriter.has_signatures);
        broken.for_each(|(finding, site)| walk.ledger.remark(finding, site));
        (body, rewriter.changes)
    })
}

impl Message<'_> {
    /// [`BodyKind::fix`] for each body. Also corrects each `Content-Length` and misspelt media
    /// type.
    pub fn fix(&self, options: &Options) -> Result<Rewritten, Error> {
        rewrite(self, Operation::Fix(PhantomData), options)
    }

    /// [`BodyKind::encrypt`] for each body. Corrects each `Content-Length`, and changes nothing
    /// else.
    #[cfg(feature = "crypto")]
    pub fn encrypt<'k>(
        &self,
        how: impl Into<Encryption<'k>>,
        options: &Options,
    ) -> Result<Rewritten, Error> {
        rewrite(self, Operation::Encrypt(&how.into()), options)
    }

    /// [`BodyKind::decrypt`] for each body. Corrects each `Content-Length`, and changes nothing
    /// else.
    #[cfg(feature = "crypto")]
    pub fn decrypt(&self, keys: &Keyring, options: &Options) -> Result<Rewritten, Error> {
        rewrite(self, Operation::Decrypt(keys), options)
    }
}

impl Entity<'_> {
    /// As [`Message::fix`], in place. Returns the notes. On failure nothing changes.
    pub fn fix(&mut self, options: &Options) -> Result<Report, Error> {
        rewrite(self, Operation::Fix(PhantomData), options).map(|done| self.take(done))
    }

    /// As [`Message::encrypt`], in place. Returns the notes. On failure nothing changes.
    #[cfg(feature = "crypto")]
    pub fn encrypt<'k>(
        &mut self,
        how: impl Into<Encryption<'k>>,
        options: &Options,
    ) -> Result<Report, Error> {
        rewrite(self, Operation::Encrypt(&how.into()), options).map(|done| self.take(done))
    }

    /// As [`Message::decrypt`], in place. Returns the notes. On failure nothing changes.
    #[cfg(feature = "crypto")]
    pub fn decrypt(&mut self, keys: &Keyring, options: &Options) -> Result<Report, Error> {
        rewrite(self, Operation::Decrypt(keys), options).map(|done| self.take(done))
    }

    pub(super) fn take(&mut self, done: Rewritten) -> Report {
        self.content = done.body.into();
        done.notes
    }
}
