//! Holding a value of one message against that of an earlier one.

use std::fmt::Write;

use super::item::{Item, Value, write_uri};
use super::seen::{Mention, Seen};
use crate::bodies::info::McdataInfo;
use crate::bodies::{Body, BodyKind};
use crate::check::At;
use crate::finding::{Rule, clip};
use crate::limits::Limits;
use crate::options::Options;
use crate::xml::{Cursor, Node, Ns, Source, Tag};

/// A finding before it has its place.
pub struct Fault {
    pub rule: Rule,
    pub clause: Option<&'static str>,
    pub is_certain: bool,
    pub at: At,
    /// What the sender did.
    pub deed: String,
    /// Whether it was the receiver who did that.
    pub is_receivers: bool,
    pub related: Mention,
}

/// What must become of a value. None holds anything against what is encrypted.
#[derive(Clone, Copy)]
pub enum Keep {
    /// If it was there, it stays.
    Same,
    /// It stays, and is not added either.
    Exactly,
    /// It may be dropped.
    Unchanged,
    /// Of a list, every item stays, or at least one.
    Every,
    Any,
}

impl Keep {
    /// What the sender of `later` did wrong, if anything.
    pub fn test(self, (earlier, was): (&Seen, Item), (later, is): (&Seen, Item)) -> Option<String> {
        let words = |list: &[u8]| {
            list.split(|&octet| octet == b' ').map(<[u8]>::to_vec).collect::<Vec<Vec<u8>>>()
        };
        let (old, new) = match (self, earlier.get(was), later.get(is)) {
            (_, old, new) if old == new => return None,
            (_, Value::Hidden, _) | (_, _, Value::Hidden) | (Self::Unchanged, _, Value::Absent) => {
                return None;
            }
            (Self::Every, Value::Is(old), Value::Is(new))
                if words(old).iter().all(|item| words(new).contains(item)) =>
            {
                return None;
            }
            (Self::Any, Value::Is(old), Value::Is(new))
                if words(old).iter().any(|item| words(new).contains(item)) =>
            {
                return None;
            }
            (_, Value::Is(old), Value::Is(new)) if matches!(is, Item::Info | Item::Location) => {
                let kind = if is == Item::Info { BodyKind::Info } else { BodyKind::Location };
                let (path, old, new) = difference(kind, old, new)?;
                return Some(deed(
                    &format!("{path} in {}", is.words()),
                    Some(old),
                    new,
                    &earlier.name(later),
                ));
            }
            (_, Value::Is(old), Value::Is(new)) => (Some(was.show(old)), Some(is.show(new))),
            (_, Value::Is(old), _) => match earlier.get(Item::Point) {
                Value::Is(point) if was == Item::Location => (Some(Item::Point.show(point)), None),
                _ => (Some(was.show(old)), None),
            },
            (Self::Exactly, _, Value::Is(new)) => (None, Some(is.show(new))),
            _ => return None,
        };
        Some(deed(is.words(), old, new, &earlier.name(later)))
    }
}

fn deed(what: &str, old: Option<String>, new: Option<String>, earlier: &str) -> String {
    let old = old.unwrap_or_else(|| "none".into());
    match new {
        Some(new) => format!("sent {new} as {what}, where {earlier} has {old}"),
        None => format!("left out {what}, where {earlier} has {old}"),
    }
}

/// The first value of the `old` body that the `new` one lacks or has otherwise: its name, and both.
/// The calling user and the alias have rules of their own, and a token is never shown.
fn difference(kind: BodyKind, old: &[u8], new: &[u8]) -> Option<(String, String, Option<String>)> {
    let read = |octets| {
        let mut body = kind.parse(octets, &Options::DEFAULT).ok()?;
        if let Body::Info(info) = &mut body {
            let params = McdataInfo::params_mut(info);
            (
                params.mcdata_calling_user_id,
                params.functional_alias_uri,
                params.mcdata_access_token,
            ) = (None, None, None);
        }
        Some(body)
    };
    let (old, new) = (read(old)?, read(new)?);
    if old == new {
        return None;
    }
    let (old, new) = (leaves(&old)?, leaves(&new)?);
    let is_hidden = |path: &str| {
        new.iter().any(|(hidden, value)| value.is_none() && path.starts_with(hidden.as_str()))
    };
    let shown = |value: &str| format!("{:?}", clip(value));
    old.iter().find_map(|(path, value)| {
        let value = value.as_deref()?;
        let mut found =
            new.iter().filter(|(other, _)| other == path).filter_map(|(_, found)| found.as_deref());
        let first = found.clone().next();
        let is_kept =
            found.any(|found| found == value || is_same_uri(found, value)) || is_hidden(path);
        let name = path.split('/').rfind(|step| {
            !matches!(*step, "" | "mcdataURI" | "mcdataString" | "mcdataBoolean" | "threebytes")
        })?;
        let is_secret = name.to_ascii_lowercase().contains("token");
        (!is_kept && !is_secret)
            .then(|| (format!("<{}>", clip(name)), shown(value), first.map(shown)))
    })
}

fn is_same_uri(one: &str, other: &str) -> bool {
    let [one, other] = [one, other].map(|uri| {
        let mut written: Vec<u8> = Vec::new();
        write_uri(uri, &mut written);
        written
    });
    one == other && one.contains(&b':')
}

/// Each text and attribute of `body` as this crate writes it, by its path. A cipher has no value.
fn leaves(body: &Body<'_>) -> Option<Vec<(String, Option<String>)>> {
    /// Bodies with more are not compared, since each value is searched for.
    const MOST: usize = 1024;
    fn visit<'a>(
        cursor: &mut Cursor<'a>,
        tag: &Tag<'a>,
        path: &mut String,
        found: &mut Vec<(String, Option<String>)>,
    ) {
        let outer = path.len();
        let _ = write!(path, "{}/", clip(tag.local));
        let attributes = cursor.attributes.iter().filter(|attribute| !attribute.is("type"));
        found.extend(
            attributes
                .map(|attribute| {
                    (format!("{path}{}", clip(attribute.local)), Some(attribute.value().into()))
                })
                .take(MOST),
        );
        while found.len() <= MOST {
            match cursor.next_significant(tag) {
                Node::Child(child) if child.is(Ns::XENC, "EncryptedData") => {
                    found.push((path.clone(), None));
                    cursor.skip(&child);
                }
                Node::Child(child) => visit(cursor, &child, path, found),
                Node::Text(text) => found.push((path.clone(), Some(text.trim().into()))),
                Node::End => break,
            }
        }
        path.truncate(outer);
    }
    let (octets, mut found) = (body.to_vec().ok()?, Vec::new());
    let source = Source::new(&octets, &Limits::NONE).ok()?;
    let mut cursor =
        Cursor::new(&source.text, source.start, body.kind().schema()?.namespaces, &Limits::NONE);
    let root = cursor.root()?;
    visit(&mut cursor, &root, &mut String::new(), &mut found);
    (found.len() <= MOST).then_some(found)
}
