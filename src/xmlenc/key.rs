//! Keys, their derivation (TS 33.180 F.1.4), and the only calls into the ciphers.

use std::collections::BTreeMap;
use std::fmt;
use std::str::FromStr;

use aes_gcm::Aes128Gcm;
use aes_gcm::aead::{AeadInOut, KeyInit};
use hmac::{Hmac, Mac};
use sha2::Sha256;
use zeroize::{Zeroize, Zeroizing};

use super::KeyId;
use super::data::{IV_LENGTH, TAG_LENGTH};
use crate::finding::{Error, Rule};

/// The function codes of the derivation.
const CONFIDENTIALITY: u8 = 0x51;
const INTEGRITY: u8 = 0x52;

/// The 16 octets of an XPK: a client-server key or a signalling protection key. Wiped on drop.
#[derive(Clone)]
pub struct Xpk(Zeroizing<[u8; 16]>);

impl Xpk {
    /// A new one from the operating system's random numbers.
    pub fn generate() -> Result<Self, Error> {
        let mut xpk = Self::from([0; 16]);
        fill_randomly(xpk.0.as_mut_slice()).map(|()| xpk)
    }

    /// The octets.
    pub fn expose(&self) -> &[u8; 16] {
        &self.0
    }
}

impl From<[u8; 16]> for Xpk {
    fn from(octets: [u8; 16]) -> Self {
        Self(Zeroizing::new(octets))
    }
}

/// From 32 hexadecimal digits in either case, which spaces or colons may group.
impl FromStr for Xpk {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let mut xpk = Self::from([0; 16]);
        let read = crate::support::hex::decode_into(text, xpk.0.as_mut_slice());
        read.map(|()| xpk)
            .ok_or_else(|| Error::new(Rule::BadKey, "an XPK is 32 hexadecimal digits"))
    }
}

impl fmt::Debug for Xpk {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Xpk(..)")
    }
}

/// The working keys of one XPK. Wiped on drop.
#[derive(Clone)]
pub struct Key {
    id: KeyId,
    /// Boxed, so that moving the key leaves no copy behind.
    secrets: Box<Secrets>,
}

#[derive(Clone)]
struct Secrets {
    cipher: Aes128Gcm,
    mac: Hmac<Sha256>,
}

impl Key {
    /// Derives one key for encrypting and one for signing, as TS 33.180 F.1.4 does. `user` is the
    /// client's MCData ID. Fails if that is empty or longer than 65,535 octets.
    pub fn derive(id: KeyId, xpk: &Xpk, user: &str) -> Result<Self, Error> {
        let length = u16::try_from(user.len()).ok().filter(|&length| length > 0);
        let length = length
            .ok_or_else(|| Error::new(Rule::BadKey, "the user must have 1 to 65,535 octets"))?;
        let derive = |function: u8| {
            let mut mac = keyed_mac(xpk);
            for piece in
                [&[function], user.as_bytes(), &length.to_be_bytes(), &id.0.to_be_bytes(), &[0, 4]]
            {
                mac.update(piece);
            }
            let (mut digest, mut key) = (mac.finalize().into_bytes(), Xpk::from([0; 16]));
            key.0.copy_from_slice(&digest[16..]);
            digest.as_mut_slice().zeroize();
            key
        };
        Ok(Self::of(id, &derive(CONFIDENTIALITY), &derive(INTEGRITY)))
    }

    /// Uses the XPK itself as both keys, as general XML tools do.
    pub fn direct(id: KeyId, xpk: &Xpk) -> Self {
        Self::of(id, xpk, xpk)
    }

    fn of(id: KeyId, cipher: &Xpk, mac: &Xpk) -> Self {
        Self {
            id,
            secrets: Box::new(Secrets {
                cipher: Aes128Gcm::new(cipher.expose().into()),
                mac: keyed_mac(mac),
            }),
        }
    }

    /// The XPK-ID.
    pub fn id(&self) -> KeyId {
        self.id
    }

    /// A fresh IV, the ciphertext and the tag.
    pub(super) fn seal(&self, plaintext: &[u8]) -> Result<Vec<u8>, Error> {
        let mut iv = [0; IV_LENGTH];
        fill_randomly(&mut iv)?;
        let mut sealed: Vec<u8> = Vec::with_capacity(IV_LENGTH + plaintext.len() + TAG_LENGTH);
        sealed.extend_from_slice(&iv);
        sealed.extend_from_slice(plaintext);
        let tag = self.secrets.cipher.encrypt_inout_detached(
            (&iv).into(),
            &[],
            (&mut sealed[IV_LENGTH..]).into(),
        );
        sealed.extend_from_slice(
            &tag.map_err(|_| Error::new(Rule::EncryptionFailed, "the value is too long"))?,
        );
        Ok(sealed)
    }

    /// The plaintext of what [`seal`](Self::seal) returned, decrypted in place.
    pub(super) fn open<'s>(&self, sealed: &'s mut [u8]) -> Option<&'s [u8]> {
        let (iv, rest) = sealed.split_first_chunk_mut::<IV_LENGTH>()?;
        let (text, tag) = rest.split_last_chunk_mut::<TAG_LENGTH>()?;
        self.secrets
            .cipher
            .decrypt_inout_detached((&*iv).into(), &[], (&mut *text).into(), (&*tag).into())
            .ok()?;
        Some(text)
    }

    /// HMAC-SHA-256 of `message`.
    pub(crate) fn sign(&self, message: &[u8]) -> [u8; 32] {
        self.secrets.mac.clone().chain_update(message).finalize().into_bytes().into()
    }

    /// Compares all 32 octets in constant time. A shorter `mac` fails.
    pub(crate) fn verify(&self, message: &[u8], mac: &[u8]) -> bool {
        self.secrets.mac.clone().chain_update(message).verify_slice(mac).is_ok()
    }
}

impl fmt::Debug for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Key").field("id", &self.id).finish_non_exhaustive()
    }
}

/// HMAC pads a short key with zeros to its block (RFC 2104). Doing that here avoids the fallible
/// constructor.
fn keyed_mac(key: &Xpk) -> Hmac<Sha256> {
    let mut block = Zeroizing::new([0_u8; 64]);
    block[..16].copy_from_slice(key.expose());
    KeyInit::new((&*block).into())
}

fn fill_randomly(octets: &mut [u8]) -> Result<(), Error> {
    getrandom::fill(octets).map_err(|error| {
        Error::new(Rule::EncryptionFailed, format!("the system gives no random numbers: {error}"))
    })
}

/// Keys by XPK-ID.
#[derive(Clone, Debug, Default)]
pub struct Keyring(BTreeMap<KeyId, Key>);

impl Keyring {
    /// Adds `key`, and returns the one that had its ID.
    pub fn insert(&mut self, key: Key) -> Option<Key> {
        self.0.insert(key.id, key)
    }

    /// Takes out the key with this ID.
    pub fn remove(&mut self, id: KeyId) -> Option<Key> {
        self.0.remove(&id)
    }

    /// The key with this ID.
    pub fn get(&self, id: KeyId) -> Option<&Key> {
        self.0.get(&id)
    }

    /// The keys, in the order of their IDs.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &Key> {
        self.0.values()
    }

    /// The key that a cipher or a signature names or, if it names none, the only one.
    pub(crate) fn pick(&self, id: Option<KeyId>) -> Result<&Key, String> {
        match id {
            Some(id) => self.get(id).ok_or_else(|| format!("there is no key with XPK-ID {id}")),
            None => {
                let only = self.iter().next().filter(|_| self.0.len() == 1);
                only.ok_or_else(|| {
                    format!("it names no key, and there are {} to choose from", self.0.len())
                })
            }
        }
    }
}

impl FromIterator<Key> for Keyring {
    fn from_iter<I: IntoIterator<Item = Key>>(keys: I) -> Self {
        Self(keys.into_iter().map(|key| (key.id, key)).collect())
    }
}

impl From<Key> for Keyring {
    fn from(key: Key) -> Self {
        Self::from_iter([key])
    }
}
