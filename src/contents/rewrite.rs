//! Fixing, encrypting and decrypting every body of a message.

use std::marker::PhantomData;

use super::carrier::Carrier;
use super::walk::{Change, Leaf, Visitor, Walk};
use crate::finding::{Error, Finding, Report, Rule};
use crate::mime::Entity;
use crate::sip::Message;
use crate::xml::{Editor, Tag, edit};
#[cfg(feature = "crypto")]
use crate::xmlenc::{Encryption, Keyring};
use crate::{BodyKind, Options, Rewritten};

#[derive(Clone, Copy)]
enum Operation<'o> {
    Fix(PhantomData<&'o ()>),
    #[cfg(feature = "crypto")]
    Encrypt(&'o Encryption<'o>),
    #[cfg(feature = "crypto")]
    Decrypt(&'o Keyring),
}

struct Rewriter<'o> {
    operation: Operation<'o>,
    changes: usize,
    has_signatures: bool,
    /// What to say of each changed part if there are signatures.
    broken: Vec<Finding>,
    failure: Option<Finding>,
}

impl Visitor for Rewriter<'_> {
    const REWRITES: bool = true;

    fn leaf(&mut self, walk: &mut Walk<'_>, leaf: &Leaf<'_>) -> Change {
        self.has_signatures |= leaf.kind == Some(BodyKind::Signatures);
        let Some(kind) = leaf.kind.filter(|&kind| kind != BodyKind::Signatures) else {
            return Change::default();
        };
        let content = self.body(walk, leaf, kind).unwrap_or_else(|error| {
            self.failure.get_or_insert(rebased(error.into_finding(), leaf));
            None
        });
        if content.is_some() && leaf.head.id.is_some() && kind.is_xml() {
            let message = format!(
                "part {} changed, so its signature no longer holds; sign the message again",
                leaf.number
            );
            self.broken
                .push(Finding::new(Rule::SignatureBroken, message).at(leaf.place.span(None)));
        }
        let mends_type = matches!(self.operation, Operation::Fix(_))
            && !matches!(BodyKind::recognise(&leaf.head.content_type), Some((_, None)));
        Change { content, content_type: mends_type.then(|| kind.as_str()), ..Change::default() }
    }
}

impl Rewriter<'_> {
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
        let mut done = outer(leaf.content)?;
        walk.findings.extend(
            std::mem::take(&mut done.notes)
                .into_iter()
                .map(|note| rebased(note, leaf))
                .map(|note| note.error_if(false)),
        );
        #[cfg(feature = "crypto")]
        let hides = matches!(operation, Operation::Encrypt(_));
        #[cfg(not(feature = "crypto"))]
        let hides = false;
        let clear = if hides { leaf.content } else { &done.body };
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
            && let Some(changed) = walk.uri(self, &uri.value(), leaf.place)
        {
            editor.set_value(&uri, &changed);
            editor.changes += 1;
        }
        while let Some(child) = editor.cursor.next_child(tag) {
            self.entries(walk, leaf, editor, &child);
        }
    }
}

/// A finding on a leaf, as one on its message.
fn rebased(finding: Finding, leaf: &Leaf<'_>) -> Finding {
    let message = match (leaf.place.offset, finding.position) {
        (None, Some(position)) => {
            format!("{} ({position} of part {}, once decoded)", finding.message, leaf.number)
        }
        _ => finding.message,
    };
    Finding { message, span: Some(leaf.place.span(finding.span)), ..finding }
}

/// Runs `visitor`, and fails if it has a `failure` or the framing has an error.
pub(super) fn run<V: Visitor>(
    carrier: &impl Carrier,
    visitor: &mut V,
    options: &Options,
    conclude: impl FnOnce(&mut V) -> (usize, Vec<Finding>),
) -> Result<Rewritten, Error> {
    let mut walk = Walk::new(options);
    let body = carrier.walk(&mut walk, visitor);
    let (changes, findings) = conclude(visitor);
    walk.findings.extend(findings);
    let notes = walk.finish(carrier.octets());
    notes.errors().next().cloned().map_or(Ok(()), Err)?;
    Ok(Rewritten {
        changes: changes.max(body.is_some().into()),
        body: body.unwrap_or_else(|| carrier.octets().to_vec()),
        notes,
    })
}

fn rewrite(
    carrier: &impl Carrier,
    operation: Operation<'_>,
    options: &Options,
) -> Result<Rewritten, Error> {
    let mut rewriter = Rewriter {
        operation,
        changes: 0,
        has_signatures: false,
        broken: Vec::new(),
        failure: None,
    };
    run(carrier, &mut rewriter, options, |done| {
        let broken = done.broken.drain(..).filter(|_| done.has_signatures);
        (done.changes, broken.chain(done.failure.take()).collect())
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
