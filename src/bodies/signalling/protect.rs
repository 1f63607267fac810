//! Sealing a message in its envelope, and opening that.

use std::time::SystemTime;

use super::envelope::{AES_128_GCM, AES_256_GCM};
use super::{AUTHENTICATED, Envelope, PROTECTED, TYPE, Timestamp};
use crate::finding::{Error, Finding, Report, Rule};
use crate::options::Options;
use crate::rewritten::Rewritten;
use crate::xmlenc::{Encryption, Key, KeyFailure, Keyring, UsedKey, fill_randomly, left_encrypted};

const CLAUSE: &str = "TS 33.180 8.5";

impl Envelope<'_> {
    /// Protects the octets of a clear `message` under the DPCK of `key`, with a fresh IV and the IEI 0x00.
    pub fn seal(message: &[u8], key: &Key, date: Timestamp) -> Result<Envelope<'static>, Error> {
        let unfit =
            |why: &str| Error::from(Finding::new(Rule::EncryptionFailed, why).citing(CLAUSE));
        let first = message
            .first()
            .filter(|first| *first & !TYPE == 0)
            .ok_or_else(|| unfit("the message is empty, protected or authenticated"))?;
        if message.len() + 16 > usize::from(u16::MAX) {
            return Err(unfit(
                "the message has more than the 65,519 octets that one envelope holds",
            ));
        }
        let mut envelope = Envelope {
            message_type: (*first).into(),
            date,
            payload_id: 0,
            sequence: 0,
            algorithm: AES_128_GCM,
            signalling_algorithm: None,
            iv: [0; 16],
            key_id: key.id(),
            iei: 0,
            cipher: Default::default(),
        };
        fill_randomly(&mut envelope.iv)?;
        envelope.cipher = key.seal_message(&envelope.iv, &envelope.head(), message)?.into();
        Ok(envelope)
    }

    /// The plaintext, which need not be a message that parses.
    pub fn open(&self, keys: &Keyring) -> Result<Vec<u8>, Error> {
        self.open_with_key(keys).map(|(plaintext, _)| plaintext)
    }

    /// Returns the plaintext, and the key that opened it.
    pub(crate) fn open_with_key(&self, keys: &Keyring) -> Result<(Vec<u8>, UsedKey), Error> {
        let finding = |why: &str| {
            let message = format!("the binary message does not decrypt: {why}");
            Finding::new(Rule::DecryptionFailed, message).at(0..1).citing(CLAUSE)
        };
        let is_known = [AES_128_GCM, AES_256_GCM].contains(&self.algorithm);
        let is_payload = self.message_type == super::MessageType::DataPayload;
        let opened = keys.try_for_message(self.key_id, is_payload, |key| {
            let is_long = self.algorithm == AES_256_GCM;
            key.open_message(&self.iv, &self.head(), &self.cipher, is_long).filter(|_| is_known)
        });
        opened.map_err(|failure| {
            let why = match failure {
                KeyFailure::Wrong(_) if !is_known => {
                    format!("the algorithm {} is not known", self.algorithm)
                }
                KeyFailure::Wrong(id) => {
                    format!("the {} is the wrong one, or the message was altered", id.named())
                }
                _ => failure.describe("the message was altered"),
            };
            failure.mark(finding(&why)).into()
        })
    }
}

fn noting(octets: &[u8], note: Finding) -> Rewritten {
    Rewritten { notes: Report { findings: vec![note] }, ..Rewritten::unchanged(octets) }
}

/// Protects a binary body if `how` has a key for it.
pub fn encrypt(octets: &[u8], is_payload: bool, how: &Encryption<'_>) -> Result<Rewritten, Error> {
    let clear = |why: &str| noting(octets, Finding::new(Rule::LeftInClear, why).at(0..0));
    let (flags, key) =
        (octets.first().map_or(0, |first| first & !TYPE), how.binary_key(is_payload));
    Ok(match key {
        _ if flags & PROTECTED != 0 => match Envelope::parse(octets)
            .ok()
            .filter(|envelope| key.is_some_and(|key| key.id() != envelope.key_id))
        {
            Some(envelope) => {
                let name = envelope.key_id.named();
                let message = format!("the message is already protected, under the {name}");
                let note = Finding::new(Rule::LeftInClear, message).at(0..0);
                noting(octets, note.lacking(envelope.key_id))
            }
            None => Rewritten::unchanged(octets),
        },
        None if is_payload => {
            clear("the payload stays in the clear, since no payload key was chosen")
        }
        None => clear("the signalling stays in the clear, since it was not asked for"),
        Some(_) if flags == AUTHENTICATED => {
            return Err(Finding::new(
                Rule::EncryptionFailed,
                "the message is authenticated, and protecting it would break its signature",
            )
            .at(0..1)
            .into());
        }
        Some(key) => {
            let now = || {
                Timestamp::from_system_time(SystemTime::now())
                    .ok_or_else(|| Error::new(Rule::EncryptionFailed, "the clock is before 1970"))
            };
            let date = how.date.and_then(Timestamp::new).map_or_else(now, Ok)?;
            let envelope = Envelope { iei: how.iei, ..Envelope::seal(octets, key, date)? };
            Rewritten { body: envelope.to_vec()?, changes: 1, ..Rewritten::default() }
        }
    })
}

/// Opens a binary body. A payload whose key is not there is somebody else's, and passes.
pub fn decrypt(
    octets: &[u8],
    is_payload: bool,
    keys: &Keyring,
    options: &Options,
) -> Result<Rewritten, Error> {
    if !Envelope::is_at_start_of(octets) {
        let is_closed = octets.first().is_some_and(|first| first & AUTHENTICATED != 0);
        let note = || {
            Finding::new(
                Rule::UncheckedMessage,
                "the message is authenticated end to end, and was not opened",
            )
            .at(0..1)
        };
        return Ok(if is_closed { noting(octets, note()) } else { Rewritten::unchanged(octets) });
    }
    let envelope = Envelope::parse(octets)?;
    match envelope.open(keys) {
        Err(error) if is_payload && error.finding().lacks_key() => {
            Ok(noting(octets, envelope.unopened("the payload")))
        }
        Err(error) if options.skip_missing_keys && error.finding().lacks_key() => {
            Ok(noting(octets, left_encrypted(error.into_finding())))
        }
        opened => Ok(Rewritten { body: opened?, changes: 1, ..Rewritten::default() }),
    }
}
