//! Verifying the `Signature` elements of one signatures body (XML Signature 1.1, TS 33.180 9.3).

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};

use percent_encoding::percent_decode_str;

use super::c14n::{Method, canonical};
use super::sign::{HMAC_SHA256, SHA256};
use crate::finding::{Error, Finding, Rule, clip};
use crate::options::Options;
use crate::schema::parse_integer;
use crate::support::b64;
use crate::xml::{Attribute, Cursor, Ns, Source, Tag};
use crate::xmlenc::{KeyFailure, KeyId, Keyring, UsedKeys};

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

/// Why one signature does not hold.
enum Flaw {
    Key(KeyFailure),
    Other(String),
}

impl<T: Into<String>> From<T> for Flaw {
    fn from(why: T) -> Self {
        Self::Other(why.into())
    }
}

impl Flaw {
    fn finding(&self) -> Finding {
        let finding =
            |why: &str| Finding::new(Rule::BadSignature, format!("a signature fails: {why}"));
        match self {
            Self::Key(failure) => {
                failure.mark(finding(&failure.describe("the signature was altered or cut short")))
            }
            Self::Other(why) => finding(why),
        }
    }
}

pub struct Verifier<'v> {
    pub keys: &'v Keyring,
    /// The digest of each part, by its Content-ID.
    pub digests: &'v BTreeMap<String, [u8; 32]>,
    pub used_keys: UsedKeys,
    /// The Content-IDs of the parts that a sound signature covers.
    pub covered: BTreeSet<&'v str>,
    pub failures: Vec<Finding>,
}

impl Verifier<'_> {
    /// Verifies each signature in `octets`. Fails if those are not well-formed.
    pub fn document(&mut self, octets: &[u8], options: &Options) -> Result<(), Error> {
        let source = Source::new(octets, &options.limits)?;
        let mut cursor = Cursor::new(&source.text, source.start, &[], &options.limits);
        if let Some(root) = cursor.root() {
            let outermost = cursor.attributes.to_vec();
            while let Some(tag) = cursor.next_child(&root) {
                let signature = Element::read(&mut cursor, tag);
                if signature.is("Signature")
                    && let Err(flaw) = self.signature(&signature, &mut cursor, &outermost)
                {
                    self.failures.push(flaw.finding().at(tag.span()));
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
    ) -> Result<(), Flaw> {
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
        let prefixes = method
            .children
            .first()
            .map(|inclusive| inclusive.attribute("PrefixList"))
            .unwrap_or_default();
        let signed = canonical(cursor, &signature.tag, outermost, form, &prefixes)
            .ok_or("more than one xml:base, or more than 32 namespaces, apply to <SignedInfo>")?;
        let mac = b64::decode(&value.text).unwrap_or_default();
        let verified = self.keys.try_xpk(id, |key| key.verify(&signed, &mac).then_some(()));
        let ((), key) = verified.map_err(Flaw::Key)?;
        self.used_keys.add(key);
        for reference in references {
            self.reference(reference)?;
        }
        Ok(())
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
        let (id, actual) = self
            .digests
            .get_key_value(&*id)
            .ok_or_else(|| format!("no part has the Content-ID <{}>", clip(&id)))?;
        if !digest.is("DigestValue")
            || b64::decode(&digest.text).is_none_or(|signed| signed != actual)
        {
            return Err(format!("the part <{}> was changed after it was signed", clip(id)));
        }
        self.covered.insert(id);
        Ok(())
    }
}
