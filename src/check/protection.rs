//! What a receiver demands of the encryption and the signatures of a message.

use crate::bodies::BodyKind;
use crate::contents::{Contents, SignaturePolicy};
use crate::finding::{Finding, Rule};
use crate::limits::Limits;
use crate::xmlenc::{self, KeyId};

/// Refuses what a receiver that has no keys cannot vouch for. A payload is not among that, since it
/// is for its recipient alone to open.
pub fn refuse_for_lack_of_keys(contents: &mut Contents<'_>) {
    for part in &mut contents.parts {
        let finding = if part.kind == BodyKind::Signatures {
            Finding::new(Rule::BadSignature, "there is no key to verify the signatures with")
        } else if part.ciphers.needs_xpk {
            Finding::new(Rule::DecryptionFailed, "there is no key to decrypt the body with")
        } else {
            continue;
        };
        part.report.extend([finding.lacking(part.ciphers.missing_keys.first().copied())]);
    }
}

/// Refuses a body that stands alone, where signatures are required.
pub fn refuse_as_unsigned(contents: &mut Contents<'_>) {
    let finding = Finding::new(Rule::BadSignature, "a body that stands alone has no signature");
    contents.signatures.failure = Some(finding.clone().into());
    contents.report.extend([finding]);
}

/// Refuses each value that may be encrypted, and is not.
pub fn refuse_clear_values(contents: &mut Contents<'_>, limits: &Limits) {
    // A body in the URI of a list entry is as secret as that URI, which is checked with its list.
    for part in contents.parts.iter_mut().filter(|part| part.entry.is_none()) {
        if let Some(schema) = part.kind.schema()
            && schema.has_encryptable_values()
        {
            part.report.extend(xmlenc::clear_values(&part.octets, schema, limits));
        }
    }
}

/// Reports a message that is under more than one XPK.
pub fn report_mixed_keys(contents: &mut Contents<'_>, policy: SignaturePolicy) {
    let ids: Vec<KeyId> = contents.xpk_ids();
    let [first, second, ..] = ids[..] else { return };
    let message = if first == second {
        format!("the message is under two different keys that both have the ID {first}")
    } else {
        format!("the message is under both the {} and the {}", first.named(), second.named())
    };
    let mut finding = Finding::new(Rule::MixedKeys, message);
    if policy != SignaturePolicy::Required {
        finding = Finding { reject: None, ..finding.error_if(false) };
    }
    contents.report.extend([finding]);
}
