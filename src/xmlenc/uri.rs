//! Encrypted URIs: `sip:<cipher>;iv=<iv>;key-id=<id>;alg=128-aes-gcm@<domain>` (TS 33.180 9.3).

use super::KeyId;
use super::data::{IV_LENGTH, TAG_LENGTH};
use crate::finding::{Error, Rule, clip};
use crate::support::b64;

const ALGORITHM: &str = "128-aes-gcm";

named_enum! {
    /// The domain that marks a URI as encrypted. The specifications disagree on it; both are read.
    #[derive(Default)]
    #[non_exhaustive]
    pub enum Domain {
        /// As TS 23.003 26.2 defines it.
        #[default]
        Encrypted = "mc1-encrypted.3gppnetwork.org",
        /// As the example in TS 33.180 has it. Some peers know only this one.
        Encryption = "mc1-encryption.3gppnetwork.org",
    }
}

/// The parts of an encrypted URI.
pub struct SealedUri {
    /// The IV, the ciphertext and the tag.
    pub sealed: Vec<u8>,
    pub key_id: Option<KeyId>,
}

impl SealedUri {
    /// What precedes the domain, if `uri` is marked as encrypted.
    #[inline(always)]
    pub fn user_part(uri: &str) -> Option<&str> {
        let ends_with = |domain: &Domain| {
            let at = uri
                .len()
                .checked_sub(domain.as_str().len() + 1)
                .filter(|&at| uri.as_bytes()[at] == b'@')?;
            uri[at + 1..].eq_ignore_ascii_case(domain.as_str()).then(|| &uri[..at])
        };
        // Both domains end alike, and few others do.
        uri.as_bytes().last_chunk().filter(|end: &&[u8; 5]| end.eq_ignore_ascii_case(b"k.org"))?;
        Domain::ALL.iter().find_map(ends_with)
    }

    /// Reads what [`user_part`](Self::user_part) returned.
    pub fn read(user_part: &str) -> Result<Self, Error> {
        let bad = |why: &str| Error::new(Rule::BadCipherValue, format!("the encrypted URI {why}"));
        let user =
            user_part.split_at_checked(4).filter(|(scheme, _)| scheme.eq_ignore_ascii_case("sip:"));
        let mut pieces = user.ok_or_else(|| bad("does not start with sip:"))?.1.split(';');
        let cipher =
            pieces.next().and_then(b64::decode_loosely).filter(|octets| octets.len() >= TAG_LENGTH);
        let mut values: [(&str, Option<&str>); 3] = [("iv", None), ("key-id", None), ("alg", None)];
        for (name, value) in pieces.filter_map(|piece| piece.split_once('=')) {
            let slot = values.iter_mut().find(|(known, _)| name.eq_ignore_ascii_case(known));
            if slot.is_some_and(|(_, slot)| slot.replace(value).is_some()) {
                return Err(bad(&format!("gives {name} twice")));
            }
        }
        let [iv, key_id, algorithm] = values.map(|(_, value)| value);
        if let Some(other) = algorithm.filter(|name| !name.eq_ignore_ascii_case(ALGORITHM)) {
            let message =
                format!("the encrypted URI has alg={:?}; it can only be {ALGORITHM}", clip(other));
            return Err(Error::new(Rule::WrongAlgorithm, message));
        }
        let iv = iv.and_then(b64::decode_loosely).filter(|octets| octets.len() == IV_LENGTH);
        let mut sealed = iv.ok_or_else(|| bad("has no iv that is base64 of 12 octets"))?;
        sealed
            .extend(cipher.ok_or_else(|| bad("does not open with base64 of at least 16 octets"))?);
        let key_id = key_id.map(|text| {
            let id = b64::decode_loosely(text).and_then(|octets| KeyId::from_octets(&octets));
            id.ok_or_else(|| bad("has a key-id that is not base64 of a four-octet XPK-ID"))
        });
        Ok(Self { sealed, key_id: key_id.transpose()? })
    }

    #[cfg(feature = "crypto")]
    pub fn write(sealed: &[u8], key_id: KeyId, domain: Domain) -> String {
        let (iv, cipher) = sealed.split_at(IV_LENGTH);
        let (iv, cipher, key_id) = (b64::encode(iv), b64::encode(cipher), key_id.to_key_name());
        format!("sip:{cipher};iv={iv};key-id={key_id};alg={ALGORITHM}@{domain}")
    }
}
