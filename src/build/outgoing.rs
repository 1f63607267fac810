//! A message that is ready to be sent.

use crate::finding::Error;
use crate::mime::Entity;
use crate::sip::Message;
#[cfg(feature = "crypto")]
use crate::{
    contents::Signing,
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
    /// [`encrypted`](Self::encrypted), with its own key.
    #[cfg(feature = "crypto")]
    pub fn protected(self, key: &Key) -> Result<Self, Error> {
        self.encrypted(Encryption::new(key).with_signalling())?.signed(key)
    }

    /// As [`Entity::encrypt`].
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
            let sealed = Message::parse(&alone)?.encrypt(how.clone(), &Options::DEFAULT)?.body;
            *value = Message::parse(&sealed)?.headers().get("Refer-To").unwrap_or_default().into();
        }
        self.body.as_mut().map(|body| body.encrypt(how, &Options::DEFAULT)).transpose()?;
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
