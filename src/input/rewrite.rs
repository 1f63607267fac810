//! Fixing, protecting and verifying a record. Each fails on MCData that it could not read.

use super::record::{Form, Record};
use crate::finding::{Error, Report, Severity};
use crate::mime::Entity;
use crate::options::Options;
use crate::rewritten::Rewritten;
use crate::sip::log::dressed;
#[cfg(feature = "crypto")]
use crate::{
    bodies::decrypt_xml,
    contents::Signing,
    finding::Rule,
    xmlenc::{Encryption, Keyring},
};

impl Record {
    /// As [`Message::fix`](crate::sip::Message::fix). The result is what takes the record's place
    /// in its file.
    pub fn fix(&self, options: &Options) -> Result<Rewritten, Error> {
        self.as_logged(match &self.form {
            Form::Body(kind, octets) => kind.fix(octets, options),
            Form::Entity(entity) => in_place(entity, |entity| entity.fix(options)),
            Form::Message(message) => message.as_message().fix(options),
            _ => self.passed_on(false),
        })
    }

    /// As [`Message::encrypt`](crate::sip::Message::encrypt).
    #[cfg(feature = "crypto")]
    pub fn encrypt<'k>(
        &self,
        how: impl Into<Encryption<'k>>,
        options: &Options,
    ) -> Result<Rewritten, Error> {
        self.as_logged(match &self.form {
            Form::Body(kind, octets) => kind.encrypt(octets, how, options),
            Form::Entity(entity) => in_place(entity, |entity| entity.encrypt(how, options)),
            Form::Message(message) => message.as_message().encrypt(how, options),
            _ => self.passed_on(true),
        })
    }

    /// As [`Message::decrypt`](crate::sip::Message::decrypt). It also takes a file that is XML with
    /// another root, such as MCPTT's.
    #[cfg(feature = "crypto")]
    pub fn decrypt(&self, keys: &Keyring, options: &Options) -> Result<Rewritten, Error> {
        self.as_logged(match &self.form {
            Form::Body(kind, octets) => kind.decrypt(octets, keys, options),
            Form::Entity(entity) => in_place(entity, |entity| entity.decrypt(keys, options)),
            Form::Message(message) => message.as_message().decrypt(keys, options),
            Form::Foreign(octets, error)
                if !octets.is_empty() && error.rule() == Rule::UnknownBody =>
            {
                decrypt_xml(octets, keys, options)
            }
            _ => self.passed_on(false),
        })
    }

    /// As [`Message::sign`](crate::sip::Message::sign).
    #[cfg(feature = "crypto")]
    pub fn sign<'k>(
        &self,
        how: impl Into<Signing<'k>>,
        options: &Options,
    ) -> Result<Rewritten, Error> {
        self.as_logged(match &self.form {
            Form::Body(..) => Err(needs_message("signed")),
            Form::Entity(entity) => in_place(entity, |entity| entity.sign(how, options)),
            Form::Message(message) => message.as_message().sign(how, options),
            _ => self.passed_on(true),
        })
    }

    /// As [`Message::verify`](crate::sip::Message::verify), but returns `false` if it has nothing
    /// that could be signed.
    #[cfg(feature = "crypto")]
    pub fn verify(&self, keys: &Keyring, options: &Options) -> Result<bool, Error> {
        let contents = match &self.form {
            Form::Body(..) => return Err(needs_message("verified")),
            // Only SIP bodies are signed.
            Form::Entity(_) if self.frame.is_some() => return Ok(false),
            Form::Entity(entity) => entity.contents(options),
            Form::Message(message) => message.as_message().contents(options),
            _ => return self.passed_on(true).map(|_| false),
        };
        let is_signable = |part: &crate::bodies::Part<'_>| {
            part.kind.is_xml() && (!part.in_uri || part.in_message)
        };
        match &self.form {
            _ if !contents.parts.iter().any(is_signable) => {
                contents.fault().cloned().map_or(Ok(false), Err)
            }
            Form::Entity(entity) => entity.verify(keys, options).map(|()| true),
            _ => self
                .message()
                .map_or(Ok(false), |message| message.verify(keys, options).map(|()| true)),
        }
    }

    /// A record that holds no body stays as it is. One who `protects` takes no chances.
    fn passed_on(&self, protects: bool) -> Result<Rewritten, Error> {
        let mut same = Rewritten::unchanged(if self.frame.is_some() { &[] } else { self.octets() });
        match &self.form {
            Form::Unread(_, finding) if protects || finding.severity == Severity::Error => {
                return Err((**finding).clone().into());
            }
            Form::Unread(_, finding) => same.notes.extend([(**finding).clone()]),
            Form::Foreign(_, error) => return Err(error.clone()),
            _ => {}
        }
        Ok(same)
    }

    fn as_logged(&self, done: Result<Rewritten, Error>) -> Result<Rewritten, Error> {
        match (done?, &self.logged) {
            (done, None) => Ok(done),
            (done, Some(logged)) if done.body == self.octets() => {
                Ok(Rewritten { body: logged.0.clone(), ..done })
            }
            _ => Err(dressed(
                "that cannot be put back around a changed body; take the message out of the log first",
            )),
        }
    }
}

fn in_place(
    entity: &Entity<'static>,
    change: impl FnOnce(&mut Entity<'static>) -> Result<Report, Error>,
) -> Result<Rewritten, Error> {
    let mut copy = entity.clone();
    let notes = change(&mut copy)?;
    let changes = usize::from(copy != *entity);
    Ok(Rewritten { changes, body: copy.content.into_owned(), notes, ..Rewritten::default() })
}

#[cfg(feature = "crypto")]
fn needs_message(verb: &str) -> Error {
    let message = format!("only a SIP message or a multipart body can be {verb}, not a bare body");
    Error::new(crate::finding::Rule::BadFraming, message)
}
