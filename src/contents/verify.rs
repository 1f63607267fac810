//! Verifying that signatures cover every XML part of a message, and hold.

use std::borrow::Cow;
use std::collections::{BTreeMap, HashMap};

use percent_encoding::percent_decode_str;
use sha2::{Digest, Sha256};

use super::c14n::{Method, canonical};
use super::carrier::Carrier;
use super::edits::Change;
use super::leaf::{Leaf, Site};
use super::ledger::Ledger;
use super::sign::{HMAC_SHA256, SHA256, repeated_id};
use super::walk::{Purpose, Visitor, Walk};
use crate::bodies::BodyKind;
use crate::finding::{Error, Finding, Report, Rule, clip};
use crate::mime::Entity;
use crate::options::Options;
use crate::schema::parse_integer;
use crate::sip::Message;
use crate::support::b64;
use crate::xml::{Attribute, Cursor, Ns, Source, Tag};
use crate::xmlenc::{KeyId, Keyring};

impl Message<'_> {
    /// Fails unless it is signed, every signature holds, and every XML part is covered by one. Only
    /// HMAC-SHA-256 over SHA-256 digests of `cid:` references, without transforms, is accepted. An
    /// enclosed message is held to the same.
    pub fn verify(&self, keys: &Keyring, options: &Options) -> Result<(), Error> {
        verify(self, keys, options, Asking::Alone).into_result()
    }
}

impl Entity<'_> {
    /// As [`Message::verify`].
    pub fn verify(&self, keys: &Keyring, options: &Options) -> Result<(), Error> {
        verify(self, keys, options, Asking::Alone).into_result()
    }
}

/// What one request has that signatures concern.
#[derive(Default)]
struct Signed {
    /// By Content-ID.
    digests: HashMap<String, [u8; 32]>,
    /// The number, Content-ID and site of each part that must be covered.
    signable: Vec<(usize, Option<String>, Site)>,
    signatures: Vec<(Vec<u8>, Site)>,
    repeated: Vec<(Finding, Site)>,
}

struct Survey {
    requests: BTreeMap<usize, Signed>,
    /// Whether a judge reads the same message.
    is_judged: bool,
}

impl Visitor for Survey {
    const PURPOSE: Purpose = Purpose::Survey;
    const READS_TEXT: bool = false;

    fn is_judged(&self) -> bool {
        self.is_judged
    }

    fn leaf(&mut self, _: &mut Walk<'_>, leaf: &Leaf<'_>) -> Change {
        let signed = self.requests.entry(leaf.site.request).or_default();
        if let Some(id) = leaf.head.id().filter(|_| !leaf.site.in_uri)
            && signed.digests.insert(id.into(), Sha256::digest(leaf.content).into()).is_some()
        {
            signed.repeated.push((repeated_id(id), leaf.site));
        }
        if leaf.is_signable() {
            signed.signable.push((leaf.number, leaf.head.id().map(String::from), leaf.site));
        } else if leaf.kind == Some(BodyKind::Signatures) && !leaf.site.in_uri {
            signed.signatures.push((leaf.content.to_vec(), leaf.site));
        }
        Change::default()
    }
}

/// Why a message is asked for its signatures.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Asking {
    /// They must be there, and every fault of its framing is reported too.
    Alone,
    /// Beside a judge, who reports all else. Unless it is to `insist`, only those that are there count.
    Beside { insist: bool },
}

pub fn verify(carrier: &impl Carrier, keys: &Keyring, options: &Options, asking: Asking) -> Report {
    let (is_judged, insist) = (asking != Asking::Alone, asking != Asking::Beside { insist: false });
    let (mut walk, mut survey) =
        (Walk::new(options), Survey { requests: BTreeMap::new(), is_judged });
    carrier.walk(&mut walk, &mut survey, Site::START);
    let mut ledger = if is_judged { Ledger::default() } else { walk.ledger };
    survey.requests.retain(|_, signed| {
        !signed.signatures.is_empty() || (insist && !signed.signable.is_empty())
    });
    if survey.requests.is_empty() && insist {
        ledger.remark(failure("there are no signatures"), Site::START);
    }
    let failures = survey.requests.into_values().flat_map(|signed| signed.failures(keys, options));
    failures.for_each(|(finding, site)| ledger.remark(finding, site));
    ledger.finish(carrier.octets()).0
}

impl Signed {
    fn failures(self, keys: &Keyring, options: &Options) -> Vec<(Finding, Site)> {
        let mut verifier =
            Verifier { keys, digests: &self.digests, covered: Vec::new(), failures: Vec::new() };
        let mut failures = self.repeated;
        for (octets, site) in &self.signatures {
            if let Err(error) = verifier.document(octets, options) {
                verifier.failures.push(failure(format!(
                    "the signatures cannot be read: {}",
                    error.finding().message
                )));
            }
            failures.extend(verifier.failures.drain(..).map(|finding| (finding, *site)));
        }
        let is_bare =
            |id: &Option<String>| id.as_ref().is_none_or(|id| !verifier.covered.contains(id));
        let bare = self.signable.iter().filter(|(_, id, _)| is_bare(id));
        match (&self.signatures[..], &self.signable[..]) {
            ([], [(.., site), ..]) => failures.push((failure("there are no signatures"), *site)),
            _ if !failures.is_empty() => {}
            ([(_, site), ..], []) if verifier.covered.is_empty() => {
                failures.push((failure("nothing is signed"), *site))
            }
            _ => failures.extend(bare.map(|(number, _, site)| {
                (failure(format!("no signature covers part {number}")), *site)
            })),
        }
        failures
    }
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
        let is_full_length = |child: &Self| {
            child.is("HMACOutputLength") && parse_integer(child.text.trim()) == Some(256)
        };
        match self.attribute("Algorithm") {
            _ if !self.is(name) => {
                Err(format!("<{}> stands where <{name}> is due", clip(self.tag.local)))
            }
            other if other != algorithm => {
                Err(format!("the algorithm {:?} is not accepted", clip(&other)))
            }
            _ if !self.children.iter().all(is_full_length) => {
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
        let form = Method::named(&method.attribute("Algorithm"))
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
            .ok_or("more than one xml:base applies to <SignedInfo>")?;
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
        let cid = uri.split_once(':').filter(|(scheme, _)| scheme.eq_ignore_ascii_case("cid"));
        let id = percent_decode_str(cid.ok_or("only cid: references are followed")?.1)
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
