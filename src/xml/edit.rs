//! Copying a document while replacing pieces of it.

use std::ops::Range;

use crate::finding::{Error, Finding, Report};
use crate::limits::Limits;
use crate::rewritten::Rewritten;
use crate::xml::{self, Attribute, Cursor, Namespace, Source, Tag, escape};

/// A walk over a document that leaves an edited copy behind it. Edits come in document order.
pub struct Editor<'a> {
    pub cursor: Cursor<'a>,
    pub source: &'a Source<'a>,
    /// UTF-8.
    pub out: Vec<u8>,
    /// How much of the text is dealt with.
    done: usize,
    pub changes: usize,
    pub notes: Vec<Finding>,
    /// What could not be done. The walk goes on, to find it all.
    pub failures: Vec<Finding>,
}

/// An edited document, and what failed in it. Each failure left its piece as it was.
pub struct Edited {
    pub rewritten: Rewritten,
    pub failures: Vec<Finding>,
}

impl Edited {
    pub fn all_or_nothing(self) -> Result<Rewritten, Error> {
        self.failures.into_iter().next().map_or(Ok(self.rewritten), |failure| Err(failure.into()))
    }
}

/// Lets `walk` read the root element of `octets` and edit it.
pub fn edit(
    octets: &[u8],
    namespaces: &'static [Namespace],
    limits: &Limits,
    walk: impl for<'a> FnOnce(&mut Editor<'a>, &Tag<'a>),
) -> Result<Edited, Error> {
    let source = Source::new(octets, limits)?;
    source.ambiguity().map_or(Ok(()), Err)?;
    let cursor = || Cursor::new(&source.text, source.start, namespaces, limits);
    let out: Vec<u8> = Vec::with_capacity(source.text.len() + 2048);
    let mut editor = Editor {
        cursor: cursor(),
        source: &source,
        out,
        done: 0,
        changes: 0,
        notes: Vec::new(),
        failures: Vec::new(),
    };
    if let Some(root) = editor.cursor.root() {
        walk(&mut editor, &root);
    }
    let locate = |findings: &mut [Finding]| {
        if !findings.is_empty() {
            xml::set_paths(cursor(), findings);
            source.place(findings);
        }
    };
    if let Err(mut fault) = editor.cursor.finish() {
        locate(std::slice::from_mut(&mut fault));
        return Err((*fault).into());
    }
    editor.cut(source.text.len()..source.text.len());
    locate(&mut editor.notes);
    locate(&mut editor.failures);
    let rewritten = Rewritten {
        body: source.encode(editor.out),
        changes: editor.changes,
        notes: Report { findings: editor.notes },
        ..Rewritten::default()
    };
    Ok(Edited { rewritten, failures: editor.failures })
}

impl<'a> Editor<'a> {
    /// Copies up to `span` and passes over it. What is then appended to `out` takes its place.
    pub fn cut(&mut self, span: Range<usize>) {
        self.out.extend_from_slice(&self.cursor.text.as_bytes()[self.done..span.start]);
        self.done = span.end;
    }

    /// Gives `attribute` a `value` of legal characters.
    pub fn set_value(&mut self, attribute: &Attribute<'a>, value: &str) {
        let span = self.cursor.span_of(attribute.raw);
        let quote = self.cursor.text.as_bytes()[span.end];
        self.cut(span);
        let _ = escape::write(&mut self.out, value, Some(quote));
    }

    /// Sets the `type` attribute of `tag`, which is `present` or not.
    pub fn set_type(&mut self, tag: &Tag<'a>, present: Option<Attribute<'a>>, value: &str) {
        if let Some(attribute) = present {
            return self.set_value(&attribute, value);
        }
        let after_name = tag.start + 1 + tag.name.len();
        self.cut(after_name..after_name);
        self.out.extend_from_slice(format!(" type=\"{value}\"").as_bytes());
    }

    /// The content of `tag`, whose end has just been read.
    pub fn content(&self, tag: &Tag<'a>) -> Range<usize> {
        let end = self.cursor.text[tag.content..self.cursor.at].rfind('<');
        tag.content..tag.content + end.unwrap_or_default()
    }
}
