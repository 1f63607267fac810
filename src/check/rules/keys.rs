//! The key that a client uploads when it is authorised.

use super::{Definition, Findings, Stage};
use crate::bodies::BodyKind;
use crate::check::facts::Facts;
use crate::finding::{Row, Severity};
use crate::limits::Limits;
use crate::procedure::Kind;
use crate::xml::{Cursor, Node, Ns, Tag, edit};
use crate::xmlenc::{KeyId, Purpose};

pub const KEY_MISMATCH: Definition = Definition {
    row: Row::uncited_procedure(
        Severity::Warning,
        "The XML beside a CSK that is uploaded in a MIKEY part is encrypted under that CSK. From a secondary source.",
    ),
    kinds: &[Kind::Authorisation],
    stage: Stage::Values,
    check: mismatch,
    examples: [
        "REGISTER\nmikey 011a0401 {} 0001 2001 00\ninfo mcdata-request-uri=CIPHER",
        "20000002",
        "20000001",
    ],
};

fn mismatch(facts: &Facts<'_>, findings: &mut Findings) {
    let carried = facts
        .contents
        .companions
        .iter()
        .flat_map(|companion| &companion.mikey)
        .map(|message| message.key_id);
    let uploaded: Vec<KeyId> = carried.filter(|id| id.purpose() == Some(Purpose::Csk)).collect();
    let Some(first) = uploaded.first() else { return };
    for part in facts.contents.parts.iter().filter(|part| part.kind == BodyKind::Info) {
        let mut named: Vec<(KeyId, String)> = Vec::new();
        _ = edit(&part.octets, &[], &Limits::NONE, |editor, root| {
            key_names(&mut editor.cursor, root, "", &mut named)
        });
        if let Some((other, element)) = named.iter().find(|(id, _)| !uploaded.contains(id)) {
            let message = format!(
                "the request uploads the {}, but <{element}> is encrypted under the {}",
                first.named(),
                other.named()
            );
            findings.add(facts.at_part(part, &format!("mcdata-Params/{element}")), message);
        }
    }
}

/// Each key that a cipher under `tag` names, with the element that holds the cipher.
fn key_names<'a>(
    cursor: &mut Cursor<'a>,
    tag: &Tag<'a>,
    holder: &str,
    found: &mut Vec<(KeyId, String)>,
) {
    loop {
        match cursor.next_significant(tag) {
            Node::Child(child) => key_names(
                cursor,
                &child,
                if child.is(Ns::XENC, "EncryptedData") { tag.local } else { holder },
                found,
            ),
            Node::Text(text) if tag.local == "KeyName" => found.extend(
                KeyId::from_key_name(&text).map(|id| (id, crate::finding::clip(holder).into())),
            ),
            Node::Text(_) => {}
            Node::End => return,
        }
    }
}
