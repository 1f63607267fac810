//! Verifying that signatures cover every XML part of a message, and hold.

use std::borrow::Cow;
use std::collections::HashMap;

use percent_encoding::percent_decode_str;
use sha2::{Digest, Sha256};

use super::c14n::canonical;
use super::carrier::Carrier;
use super::sign::{Canonicalisation, HMAC_SHA256, SHA256, repeated_id};
use super::walk::{Change, Leaf, Place, Visitor, Walk};
use crate::finding::{Error, Finding, Report, Rule, clip};
use crate::mime::Entity;
use crate::sip::Message;
use crate::support::b64;
use crate::xml::{Attribute, Cursor, Ns, Source, Tag};
use crate::xmlenc::{KeyId, Keyring};
use crate::{BodyKind, Options};

impl Message<'_> {
    /// Fails unless it is signed, every signature holds, and every XML part is covered by one. Only
    /// HMAC-SHA-256 over SHA-256 digests of `cid:` references, without transforms, is accepted.
    pub fn verify(&self, keys: &Keyring, options: &Options) -> Result<(), Error> {
        verify(self, keys, options).into_result()
    }
}

impl Entity<'_> {
    /// As [`Message::verify`].
    pub fn verify(&self, keys: &Keyring, options: &Options) -> Result<(), Error> {
        verify(self, keys, options).into_result()
    }
}

#[derive(Default)]
struct Survey {
    /// By Content-ID.
    digests: HashMap<String, [u8; 32]>,
    /// The number, Content-ID and place of each part that must be covered.
    signable: Vec<(usize, Option<String>, Place)>,
    signatures: Vec<(Vec<u8>, Place)>,
}

impl Visitor for Survey {
    fn leaf(&mut self, walk: &mut Walk<'_>, leaf: &Leaf<'_>) -> Change {
        if let Some(id) = leaf.id().filter(|_| !leaf.place.in_uri)
            && self.digests.insert(id.into(), Sha256::digest(leaf.content).into()).is_some()
        {
            walk.report(repeated_id(id), leaf.place);
        }
        if leaf.is_signable() {
            self.signable.push((leaf.number, leaf.id().map(String::from), leaf.place));
        } else if leaf.kind == Some(BodyKind::Signatures) && !leaf.place.in_uri {
            self.signatures.push((leaf.content.to_vec(), leaf.place));
        }
        Change::default()
    }
}

pub fn verify(carrier: &impl Carrier, keys: &Keyring, options: &Options) -> Report {
    let (mut walk, mut survey) = (Walk::new(options), Survey::default());
    carrier.walk(&mut walk, &mut survey);
    let mut verifier =
        Verifier { keys, digests: &survey.digests, covered: Vec::new(), failures: Vec::new() };
    for (octets, place) in &survey.signatures {
        if let Err(error) = verifier.document(octets, options) {
            verifier.failures.push(failure(format!(
                "the signatures cannot be read: {}",
                error.finding().message
            )));
        }
        verifier.failures.drain(..).for_each(|finding| walk.report(finding, *place));
    }
    if survey.signatures.is_empty() {
        walk.report(failure("there are no signatures"), Place::at(0));
    } else if !walk.findings.iter().any(|finding| finding.rule == Rule::BadSignature) {
        for (number, _, place) in survey
            .signable
            .iter()
            .filter(|(_, id, _)| id.as_ref().is_none_or(|id| !verifier.covered.contains(id)))
        {
            walk.report(failure(format!("no signature covers part {number}")), *place);
        }
        walk.findings.extend(
            (verifier.covered.is_empty() && survey.signable.is_empty())
                .then(|| failure("nothing is signed")),
        );
    }
    walk.finish(carrier.octets())
}

fn failure(message: impl Into<String>) -> Finding {
    Finding::new(Rule::BadSignature, message)
}

/// An element of a signature. They are small, so each is read whole before it is judged.
struct Element<'a> {
    tag: Tag<'a>,
    attributes: Vec<Attribute<'a>>,
    text: Cow<'a, str>,
    children: Vec<Element<'a>>,
}

impl<'a> Element<'a> {
    fn read(cursor: &mut Cursor<'a>, tag: Tag<'a>) -> Self {
        let mut element = Self {
            tag,
            attributes: cursor.attributes.to_vec(),
            text: "".into(),
            children: Vec::new(),
        };
        match cursor.text_only(&tag) {
            Some(text) => element.text = text,
            None => element.children.extend(std::iter::from_fn(|| {
                cursor.next_child(&tag).map(|child| Self::read(cursor, child))
            })),
        }
        element
    }

    fn is(&self, name: &str) -> bool {
        self.tag.is(Ns::DSIG, name)
    }

    fn attribute(&self, name: &str) -> Cow<'a, str> {
        self.attributes
            .iter()
            .find(|attribute| attribute.is(name))
            .map(Attribute::value)
            .unwrap_or_default()
    }

    fn is_algorithm(&self, name: &str, algorithm: &str) -> Result<(), String> {
        match self.attribute("Algorithm") {
            _ if !self.is(name) => {
                Err(format!("<{}> stands where <{name}> is due", clip(self.tag.local)))
            }
            other if other != algorithm => {
                Err(format!("the algorithm {:?} is not accepted", clip(&other)))
            }
            _ if !self.children.is_empty() => {
                Err(format!("<{name}> may have no parameters, such as a shorter output"))
            }
            _ => Ok(()),
        }
    }
}

struct Verifier<'v> {
    keys: &'v Keyring,
    digests: &'v HashMap<String, [u8; 32]>,
    covered: Vec<String>,
    failures: Vec<Finding>,
}

impl Verifier<'_> {
    fn document(&mut self, octets: &[u8], options: &Options) -> Result<(), Error> {
        let source = Source::new(octets, &options.limits)?;
        let mut cursor = Cursor::new(&source.text, source.start, &[], &options.limits);
        if let Some(root) = cursor.root() {
            let outermost = cursor.attributes.to_vec();
            while let Some(tag) = cursor.next_child(&root) {
                let signature = Element::read(&mut cursor, tag);
                if signature.is("Signature") {
                    let verdict = self.signature(&signature, &mut cursor, &outermost);
                    self.failures.extend(
                        verdict
                            .err()
                            .map(|why| failure(format!("a signature fails: {why}")).at(tag.span())),
                    );
                }
            }
        }
        source.place(&mut self.failures);
        cursor.finish().map_err(|fault| (*fault).into())
    }

    /// `cursor` is just past the `signature`, and is left there.
    fn signature<'a>(
        &mut self,
        signature: &Element<'a>,
        cursor: &mut Cursor<'a>,
        outermost: &[Attribute<'a>],
    ) -> Result<(), String> {
        let (info, value, key_info) = match &signature.children[..] {
            [info, value] => (info, value, None),
            [info, value, key_info] if key_info.is("KeyInfo") => (info, value, Some(key_info)),
            _ => {
                return Err(
                    "it must hold <SignedInfo>, <SignatureValue> and perhaps <KeyInfo>".into()
                );
            }
        };
        let ([method, mac_method, references @ ..], true) =
            (&info.children[..], info.is("SignedInfo") && value.is("SignatureValue"))
        else {
            return Err("it has no whole <SignedInfo> followed by <SignatureValue>".into());
        };
        let form = Canonicalisation::from_name(&method.attribute("Algorithm"))
            .filter(|_| method.is("CanonicalizationMethod"));
        let form = form.ok_or("its canonicalisation is not accepted")?;
        mac_method.is_algorithm("SignatureMethod", HMAC_SHA256)?;
        let name = key_info
            .and_then(|key_info| key_info.children.iter().find(|child| child.is("KeyName")));
        let id = name
            .map(|name| KeyId::from_key_name(&name.text).ok_or("its <KeyName> is no XPK-ID"))
            .transpose()?;
        let key = self.keys.pick(id)?;
        let prefixes = method
            .children
            .first()
            .map(|inclusive| inclusive.attribute("PrefixList"))
            .unwrap_or_default();
        let signed = canonical(cursor, &signature.tag, outermost, form, &prefixes)
            .ok_or("<SignedInfo> holds a processing instruction")?;
        if !key.verify(&signed, &b64::decode(&value.text).unwrap_or_default()) {
            return Err(format!(
                "key {} is the wrong one, or the signature was altered or cut short",
                key.id()
            ));
        }
        references.iter().try_for_each(|reference| self.reference(reference))
    }

    fn reference(&mut self, reference: &Element<'_>) -> Result<(), String> {
        let ([method, digest], true) = (&reference.children[..], reference.is("Reference")) else {
            return Err(
                "a <Reference> must hold <DigestMethod> and <DigestValue>, and no transform".into(),
            );
        };
        method.is_algorithm("DigestMethod", SHA256)?;
        let uri = reference.attribute("URI");
        let id = percent_decode_str(
            uri.strip_prefix("cid:").ok_or("only cid: references are followed")?,
        )
        .decode_utf8_lossy();
        let actual = self
            .digests
            .get(&*id)
            .ok_or_else(|| format!("no part has the Content-ID <{}>", clip(&id)))?;
        if !digest.is("DigestValue")
            || b64::decode(&digest.text).is_none_or(|signed| signed != actual)
        {
            return Err(format!("the part <{}> was changed after it was signed", clip(&id)));
        }
        self.covered.push(id.into_owned());
        Ok(())
    }
}
