//! Other ways to write the same request.

use crate::bodies::BodyKind;
use crate::build::Outgoing;
use crate::codec::sample::Dice;
use crate::mime::{BodyPart, Entity, FieldName, Multipart, is_multipart};
use crate::options::Options;

fn entity(part: &BodyPart<'_>) -> Entity<'static> {
    let bare = Entity::new(part.headers.get("Content-Type").unwrap_or_default(), part.content);
    let fields = part.headers.iter().filter(|(name, _)| *name != "Content-Type");
    fields.fold(bare, |entity, (name, value)| entity.with_header(name, value)).into_owned()
}

/// Lets `change` change the parts of a request. A single body is one part.
pub fn with_parts(
    request: &mut Outgoing,
    change: impl FnOnce(&mut Vec<Entity<'static>>) -> Option<()>,
) -> Option<()> {
    let body = request.body.take()?;
    let is_single = !is_multipart(&body.content_type);
    let mut parts: Vec<Entity<'static>> = match is_single {
        true => vec![body.clone()],
        false => Multipart::parse(&body.content_type, &body.content)
            .ok()?
            .parts
            .iter()
            .map(entity)
            .collect(),
    };
    change(&mut parts)?;
    request.body = match parts.len() {
        0 => None,
        1 if is_single => parts.pop(),
        _ => Some(Entity { headers: body.headers, ..Entity::multipart(parts).ok()? }),
    };
    Some(())
}

/// Indents a body that this crate wrote, or gives its elements a prefix, or both, or neither.
pub fn vary_xml(
    kind: BodyKind,
    octets: &mut Vec<u8>,
    dice: &mut Dice<'_>,
    options: &Options,
) -> Option<()> {
    let mut written: Vec<u8> = Vec::new();
    kind.parse(octets, options)
        .ok()?
        .write_with(&mut written, &options.with_indent(dice.is_one_in(2)))
        .ok()?;
    let text = String::from_utf8(written).ok()?;
    let prefix = dice.pick(&["", "", "ns2", "mc"]);
    *octets =
        match text.split_once("?>").filter(|_| !prefix.is_empty() && !text.contains("xmlns:")) {
            Some((declaration, root)) => {
                let root = root
                    .replace('<', &format!("<{prefix}:"))
                    .replace(&format!("<{prefix}:/"), &format!("</{prefix}:"));
                format!(
                    "{declaration}?>{}",
                    root.replacen(" xmlns=", &format!(" xmlns:{prefix}="), 1)
                )
            }
            None => text,
        }
        .into_bytes();
    Some(())
}

pub fn vary_bodies(request: &mut Outgoing, dice: &mut Dice<'_>, options: &Options) -> Option<()> {
    if request.body.is_none() {
        return Some(());
    }
    with_parts(request, |parts| {
        parts.iter_mut().try_for_each(|part| {
            match BodyKind::from_media_type(&part.content_type).filter(|kind| kind.is_xml()) {
                Some(kind) => vary_xml(kind, part.content.to_mut(), dice, options),
                None => Some(()),
            }
        })
    })
}

/// Sometimes gives fields their compact names, and joins those that are a list.
pub fn vary_fields(request: &mut Outgoing, dice: &mut Dice<'_>) {
    if dice.is_one_in(4) {
        request.fields.dedup_by(|(name, value), (earlier, list)| {
            let joins = name == earlier && FieldName::of(*name).is_some_and(FieldName::may_repeat);
            list.extend(joins.then(|| format!(", {value}")));
            joins
        });
    }
    if dice.is_one_in(4) {
        for (name, _) in request.basics.iter_mut().chain(&mut request.fields) {
            let letters = ["a", "b", "f", "i", "k", "m", "o", "r", "t", "v", "x"];
            *name = letters
                .into_iter()
                .find(|letter| FieldName::of(letter) == FieldName::of(*name))
                .unwrap_or(name);
        }
    }
}
