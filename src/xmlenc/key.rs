//! Keys, their derivation (TS 33.180 F.1.4, F.1.5), and the only calls into the ciphers.

use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

use aes_gcm::aead::consts::U16;
use aes_gcm::aead::{AeadInOut, KeyInit};
use aes_gcm::aes::{Aes128, Aes256};
use aes_gcm::{Aes128Gcm, AesGcm};
use hmac::{Hmac, Mac};
use sha2::Sha256;
use zeroize::{Zeroize, Zeroizing};

use super::KeyId;
use super::data::{IV_LENGTH, TAG_LENGTH};
use crate::finding::{Error, Rule};

/// The function codes of the derivation.
const CONFIDENTIALITY: u8 = 0x51;
const INTEGRITY: u8 = 0x52;
const DATA: u8 = 0x53;

/// The 16 octets of an XPK, which is a client-server key or a signalling protection key, or of a GMK or a
/// PCK. Wiped on drop.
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
        read.map(|()| xpk).ok_or_else(|| Error::new(Rule::BadKey, "a key is 32 hexadecimal digits"))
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
    /// The ID as every cipher names it.
    pub(crate) name: String,
    pub(super) user: Option<Arc<str>>,
    /// Boxed, so that moving the key leaves no copy behind.
    secrets: Box<Secrets>,
}

#[derive(Clone)]
struct Secrets {
    cipher: Aes128Gcm,
    mac: Hmac<Sha256>,
    /// For binary messages. AES-128 takes its second half.
    dpck: Zeroizing<[u8; 32]>,
}

impl Key {
    /// Derives one key for encrypting and one for signing, as TS 33.180 F.1.4 does. `user` is the
    /// client's MCData ID. Fails if that is empty or longer than 65,535 octets.
    pub fn derive(id: KeyId, xpk: &Xpk, user: &str) -> Result<Self, Error> {
        let length = u16::try_from(user.len()).ok().filter(|&length| length > 0);
        let length = length
            .ok_or_else(|| Error::new(Rule::BadKey, "the user must have 1 to 65,535 octets"))?;
        let half = |function: u8| {
            let mut key = Xpk::from([0; 16]);
            key.0.copy_from_slice(
                &derived(xpk, &[&[function], user.as_bytes(), &length.to_be_bytes()], id)[16..],
            );
            key
        };
        let key = Self::of(id, xpk, &half(CONFIDENTIALITY), &half(INTEGRITY));
        Ok(Self { user: Some(user.into()), ..key })
    }

    /// Uses the XPK itself as both keys, as general XML tools do. This also makes the key of a GMK or a
    /// PCK, since that for binary messages is always derived, and from no user.
    pub fn direct(id: KeyId, xpk: &Xpk) -> Self {
        Self::of(id, xpk, xpk, xpk)
    }

    fn of(id: KeyId, xpk: &Xpk, cipher: &Xpk, mac: &Xpk) -> Self {
        let (cipher, mac) = (Aes128Gcm::new(cipher.expose().into()), keyed_mac(mac));
        let secrets = Box::new(Secrets { cipher, mac, dpck: derived(xpk, &[&[DATA]], id) });
        Self { id, name: id.to_key_name(), user: None, secrets }
    }

    /// The XPK-ID.
    pub fn id(&self) -> KeyId {
        self.id
    }

    /// Returns the user for whom the key was derived, or `None` if it is used directly.
    pub fn user(&self) -> Option<&str> {
        self.user.as_deref()
    }

    /// Returns whether `other` was made from the same ID, XPK and user.
    pub(super) fn is_same_as(&self, other: &Self) -> bool {
        self.id == other.id && self.user == other.user && other.verify(&[], &self.sign(&[]))
    }

    /// A fresh IV, the ciphertext and the tag.
    pub(crate) fn seal(&self, plaintext: &[&[u8]], ivs: &mut Ivs) -> Result<Vec<u8>, Error> {
        let (iv, length) = (ivs.take()?, plaintext.iter().map(|piece| piece.len()).sum::<usize>());
        let mut sealed: Vec<u8> = Vec::with_capacity(IV_LENGTH + length + TAG_LENGTH);
        sealed.extend_from_slice(&iv);
        plaintext.iter().for_each(|piece| sealed.extend_from_slice(piece));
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
    pub(crate) fn open<'s>(&self, sealed: &'s mut [u8]) -> Option<&'s [u8]> {
        let (iv, rest) = sealed.split_first_chunk_mut::<IV_LENGTH>()?;
        let (text, tag) = rest.split_last_chunk_mut::<TAG_LENGTH>()?;
        self.secrets
            .cipher
            .decrypt_inout_detached((&*iv).into(), &[], (&mut *text).into(), (&*tag).into())
            .ok()?;
        Some(text)
    }

    /// The ciphertext and the tag of a binary message.
    pub(crate) fn seal_message(
        &self,
        iv: &[u8; 16],
        head: &[u8],
        message: &[u8],
    ) -> Result<Vec<u8>, Error> {
        let (mut sealed, cipher) =
            (message.to_vec(), AesGcm::<Aes128, U16>::new_from_slice(&self.secrets.dpck[16..]));
        let tag = cipher.ok().and_then(|cipher| {
            cipher.encrypt_inout_detached(iv.into(), head, sealed.as_mut_slice().into()).ok()
        });
        sealed.extend(
            tag.ok_or_else(|| Error::new(Rule::EncryptionFailed, "the message is too long"))?,
        );
        Ok(sealed)
    }

    /// The plaintext of that. A `long` key is one of AES-256.
    pub(crate) fn open_message(
        &self,
        iv: &[u8; 16],
        head: &[u8],
        sealed: &[u8],
        is_long: bool,
    ) -> Option<Vec<u8>> {
        let (text, tag) = sealed.split_last_chunk::<TAG_LENGTH>()?;
        let (mut text, dpck) = (text.to_vec(), &self.secrets.dpck);
        let (iv, buffer, tag) = (iv.into(), text.as_mut_slice().into(), tag.into());
        let opened = match is_long {
            true => AesGcm::<Aes256, U16>::new((&**dpck).into())
                .decrypt_inout_detached(iv, head, buffer, tag),
            false => AesGcm::<Aes128, U16>::new_from_slice(&dpck[16..])
                .ok()?
                .decrypt_inout_detached(iv, head, buffer, tag),
        };
        opened.ok().map(|()| text)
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

/// The key derivation function of TS 33.220 B.2, whose last parameter is the key's ID.
fn derived(key: &Xpk, start: &[&[u8]], id: KeyId) -> Zeroizing<[u8; 32]> {
    let (mut mac, mut output) = (keyed_mac(key), Zeroizing::new([0; 32]));
    start
        .iter()
        .chain([&&id.0.to_be_bytes()[..], &&[0, 4][..]])
        .for_each(|piece| mac.update(piece));
    let mut digest = mac.finalize().into_bytes();
    output.copy_from_slice(&digest);
    digest.as_mut_slice().zeroize();
    output
}

/// HMAC pads a short key with zeros to its block (RFC 2104). Doing that here avoids the fallible
/// constructor.
fn keyed_mac(key: &Xpk) -> Hmac<Sha256> {
    let mut block = Zeroizing::new([0_u8; 64]);
    block[..16].copy_from_slice(key.expose());
    KeyInit::new((&*block).into())
}

/// IVs from the system, drawn several at a time. One serves one call, so that no fork can copy it.
#[derive(Default)]
pub struct Ivs {
    drawn: [[u8; IV_LENGTH]; 8],
    left: usize,
}

impl Ivs {
    fn take(&mut self) -> Result<[u8; IV_LENGTH], Error> {
        if self.left == 0 {
            fill_randomly(self.drawn.as_flattened_mut())?;
            self.left = self.drawn.len();
        }
        self.left -= 1;
        Ok(self.drawn[self.left])
    }
}

pub fn fill_randomly(octets: &mut [u8]) -> Result<(), Error> {
    getrandom::fill(octets).map_err(|error| {
        Error::new(Rule::EncryptionFailed, format!("the system gives no random numbers: {error}"))
    })
}
