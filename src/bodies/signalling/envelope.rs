//! The envelope of a protected message (TS 33.180 8.5). Its layout rests on secondary sources, and
//! opens the vectors of two vendors.

use super::wire::{Input, Value, fault};
use super::{MessageType, Octets, PROTECTED, TYPE, Timestamp};
use crate::finding::{Error, Finding, Rule};
use crate::xmlenc::KeyId;

const TAG: usize = 16;
/// Where the algorithm is.
const ALGORITHM: usize = 11;
pub(super) const AES_128_GCM: u8 = 1;
pub(super) const AES_256_GCM: u8 = 2;

/// A protected message, as it reads without its key.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Envelope<'a> {
    /// The type of the message inside.
    pub message_type: MessageType,
    /// When it was protected.
    pub date: Timestamp,
    /// What the pieces of longer data share; otherwise 0.
    pub payload_id: u32,
    /// Which piece it is.
    pub sequence: u8,
    /// 1 for AES-128-GCM, 2 for AES-256-GCM.
    pub algorithm: u8,
    /// The signalling algorithm, which hardly anybody writes.
    pub signalling_algorithm: Option<u8>,
    /// The initialisation vector.
    pub iv: [u8; 16],
    /// The key that opens it.
    pub key_id: KeyId,
    /// The IEI of the cipher: 0x00 or 0x78.
    pub iei: u8,
    /// The ciphertext and the tag.
    pub cipher: Octets<'a>,
}

impl<const N: usize> Value<'_> for [u8; N] {
    const LENGTH: Option<usize> = Some(N);

    fn decode(octets: &[u8]) -> Result<Self, &'static str> {
        octets.try_into().map_err(|_| "has the wrong length")
    }

    fn encode(&self, out: &mut Vec<u8>) {
        out.extend_from_slice(self);
    }
}

impl<'a> Envelope<'a> {
    /// Whether `octets` say that they are one: a message that is protected, and not authenticated too.
    pub fn is_at_start_of(octets: &[u8]) -> bool {
        octets.first().is_some_and(|first| first & !TYPE == PROTECTED)
    }

    /// Reads one that fills `octets`.
    pub fn parse(octets: &'a [u8]) -> Result<Self, Error> {
        let whole = |has_more: bool| match Self::take(octets, has_more)? {
            (envelope, []) => Ok(envelope),
            (_, rest) => Err(fault(
                Rule::InconsistentMessage,
                "Cipher",
                octets.len() - rest.len()..octets.len(),
                format!("{} octets follow the cipher", rest.len()),
            )),
        };
        // Only the length tells whether the signalling algorithm is there.
        whole(false).or_else(|usual: Error| whole(true).map_err(|_| usual))
    }

    /// Reads one at the start of `octets`, and returns what follows too.
    pub(super) fn take(
        octets: &'a [u8],
        has_signalling_algorithm: bool,
    ) -> Result<(Self, &'a [u8]), Error> {
        let mut input = Input::new(octets);
        let first: u8 = input.fixed("Message type")?;
        if !Self::is_at_start_of(octets) {
            return Err(fault(
                Rule::UnknownMessageType,
                "Message type",
                0..1,
                "the message is not protected, or is authenticated too".into(),
            ));
        }
        let envelope = Self {
            message_type: (first & TYPE).into(),
            date: input.fixed("Date and time")?,
            payload_id: u32::from_be_bytes(input.fixed("Payload ID")?),
            sequence: input.fixed("Sequence number")?,
            algorithm: input.fixed("Algorithm")?,
            signalling_algorithm: has_signalling_algorithm
                .then(|| input.fixed("Signalling algorithm"))
                .transpose()?,
            iv: input.fixed("IV")?,
            key_id: KeyId(u32::from_be_bytes(input.fixed("Key ID")?)),
            iei: input.fixed("IEI")?,
            cipher: input.fixed("Cipher")?,
        };
        let end = octets.len() - input.rest().len();
        if envelope.cipher.len() < TAG {
            return Err(fault(
                Rule::CutMessage,
                "Cipher",
                end - envelope.cipher.len()..end,
                format!("the cipher is shorter than its tag of {TAG} octets"),
            ));
        }
        Ok((envelope, input.rest()))
    }

    /// All before the IEI, which the tag covers.
    pub(super) fn head(&self) -> Vec<u8> {
        let mut head = vec![u8::from(self.message_type) & TYPE | PROTECTED];
        self.date.encode(&mut head);
        head.extend(self.payload_id.to_be_bytes());
        head.extend([self.sequence, self.algorithm].into_iter().chain(self.signalling_algorithm));
        head.extend(self.iv.into_iter().chain(self.key_id.0.to_be_bytes()));
        head
    }

    /// The message. Fails if the cipher has more than 65,535 octets.
    pub fn to_vec(&self) -> Result<Vec<u8>, Error> {
        let mut out = self.head();
        out.push(self.iei);
        super::wire::write_fixed(&mut out, &self.cipher, "Cipher").map(|()| out)
    }

    /// What is doubtful about it.
    pub(super) fn remarks(&self) -> impl Iterator<Item = Finding> {
        let doubts = [
            (
                ![AES_128_GCM, AES_256_GCM].contains(&self.algorithm),
                "Algorithm",
                self.algorithm,
                ALGORITHM,
            ),
            (![0x00, 0x78].contains(&self.iei), "IEI", self.iei, self.head().len()),
        ];
        doubts.into_iter().filter(|(is_odd, ..)| *is_odd).map(|(_, name, value, at)| {
            Finding::new(Rule::ReservedValue, format!("{name} has the unknown value 0x{value:02X}"))
                .at(at..at + 1)
                .in_path(name)
                .citing("TS 33.180 8.5")
        })
    }

    /// The note that `what` it holds stays closed.
    pub(crate) fn unopened(&self, what: impl std::fmt::Display) -> Finding {
        let message =
            format!("{what} is protected under the {}, and was not opened", self.key_id.named());
        Finding::new(Rule::UncheckedMessage, message)
            .at(0..1)
            .in_path("Message type")
            .lacking(self.key_id)
    }
}
