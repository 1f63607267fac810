//! A message that is ready to be sent.

use crate::finding::Error;
use crate::mime::Entity;
use crate::sip::Message;
#[cfg(feature = "crypto")]
use crate::{
    contents::Signing,
    finding::{Report, Rule},
    options::Options,
    xmlenc::{Encryption, Key},
};

/// A request or a response. [`to_vec`](Self::to_vec) writes it whole; a program with its own SIP stack takes
/// [`fields`](Self::fields) and [`body`](Self::body).
#[derive(Clone)]
pub struct Outgoing {
    pub(crate) start_line: String,
    /// What any SIP stack writes, and what MCData adds.
    pub(crate) basics: Vec<(&'static str, String)>,
    pub(crate) fields: Vec<(&'static str, String)>,
    pub(crate) body: Option<Entity<'static>>,
}

debug_only!(Outgoing { start_line });

impl Outgoing {
    /// Its request line or status line.
    pub fn start_line(&self) -> &str {
        &self.start_line
    }

    /// The header fields that its procedure asks for: all but Via, Max-Forwards, From, To, Call-ID, CSeq and
    /// those of the body.
    pub fn fields(&self) -> impl Iterator<Item = (&str, &str)> {
        self.fields.iter().map(|(name, value)| (*name, value.as_str()))
    }

    /// Its body.
    pub fn body(&self) -> Option<&Entity<'static>> {
        self.body.as_ref()
    }

    /// Adds a header field, such as a `Route` or a `Resource-Priority`.
    #[must_use]
    pub fn with_field(mut self, name: &'static str, value: impl Into<String>) -> Self {
        self.fields.push((name, value.into()));
        self
    }

    /// Gives it this body instead.
    #[must_use]
    pub fn with_body(self, body: Entity<'_>) -> Self {
        Self { body: Some(body.into_owned()), ..self }
    }

    /// Encrypts its XML and its signalling, then signs it. The payload needs
    /// [`encrypted`](Self::encrypted), with its own key. Fails if it is already under another key.
    #[cfg(feature = "crypto")]
    pub fn protected(self, key: &Key) -> Result<Self, Error> {
        self.encrypted(Encryption::new(key).with_signalling())?.signed(key)
    }

    /// Encrypts as [`Entity::encrypt`] does.
    ///
    /// Fails where the receiver would reject the result: if it changes a part that is already signed, or
    /// if it is to encrypt everything and some of that is already under another key.
    #[cfg(feature = "crypto")]
    pub fn encrypted<'k>(mut self, how: impl Into<Encryption<'k>>) -> Result<Self, Error> {
        let how = how.into();
        // The body of a rejoin is in its Refer-To.
        for (_, value) in self
            .fields
            .iter_mut()
            .filter(|(name, value)| *name == "Refer-To" && value.contains('?'))
        {
            let alone = Message::write("REFER sip:a SIP/2.0", &[("Refer-To", value)], None)?;
            let sealed = Message::parse(&alone)?.encrypt(how.clone(), &Options::DEFAULT)?;
            refuse_if_spoilt(sealed.notes, &how)?;
            *value =
                Message::parse(&sealed.body)?.headers().get("Refer-To").unwrap_or_default().into();
        }
        if let Some(body) = &mut self.body {
            refuse_if_spoilt(body.encrypt(how.clone(), &Options::DEFAULT)?, &how)?;
        }
        Ok(self)
    }

    /// As [`Entity::sign`].
    #[cfg(feature = "crypto")]
    pub fn signed<'k>(mut self, how: impl Into<Signing<'k>>) -> Result<Self, Error> {
        self.body.as_mut().map(|body| body.sign(how, &Options::DEFAULT)).transpose()?;
        Ok(self)
    }

    /// The whole message. Fails on a line break in any field.
    pub fn to_vec(&self) -> Result<Vec<u8>, Error> {
        let all =
            self.basics.iter().chain(&self.fields).map(|(name, value)| (*name, value.as_str()));
        Message::write(&self.start_line, &Vec::from_iter(all), self.body.as_ref())
    }
}

/// Fails if the `notes` of encrypting as `how` says show that no receiver would accept the message.
#[cfg(feature = "crypto")]
fn refuse_if_spoilt(notes: Report, how: &Encryption<'_>) -> Result<(), Error> {
    for note in notes {
        if note.rule == Rule::SignatureBroken {
            let message = "the message is signed, and encrypting would break that; encrypt first";
            return Err(Error::new(Rule::SignatureBroken, message));
        }
        if let Some(other) = note.missing_key().filter(|_| how.is_for_whole_hop()) {
            let message = format!("the message is already encrypted, under the {}", other.named());
            return Err(Error::new(Rule::EncryptionFailed, message));
        }
    }
    Ok(())
}
