//! Where each key was handed over, to tell a user who lacks one.

use std::borrow::Cow;
use std::collections::HashMap;
use std::sync::{PoisonError, RwLock};

use mcdata_codec::input::Record;
use mcdata_codec::xmlenc::KeyId;
use mcdata_codec::{Finding, Options};

/// Further uploads are not remembered.
const MAX_UPLOADS: usize = 50_000;

struct Upload {
    /// The place of its record among all that were read.
    sequence: u64,
    source: String,
    /// Its frame or message.
    place: String,
}

/// The reading thread fills it, ahead of the threads that look into it.
#[derive(Default)]
pub struct Uploads(RwLock<HashMap<KeyId, Upload>>);

impl Uploads {
    /// Takes note of the MIKEY messages in a `record` of the file `source`.
    pub fn note(&self, sequence: u64, source: &str, record: &Record, options: &Options) {
        for message in record.mikey_messages(options) {
            let place = match record.frame {
                Some(frame) => format!("frame {}", frame.number),
                None => format!("message {}", record.number.unwrap_or(1)),
            };
            let mut uploads = self.0.write().unwrap_or_else(PoisonError::into_inner);
            if uploads.len() < MAX_UPLOADS {
                uploads.entry(message.key_id).or_insert(Upload {
                    sequence,
                    source: source.into(),
                    place,
                });
            }
        }
    }

    /// Returns the message of a `finding` in the file `source`, with where to find the key that it lacks.
    /// Only uploads up to the record `sequence` count, so that it does not matter how far the reading is ahead.
    pub fn explain<'f>(&self, finding: &'f Finding, sequence: u64, source: &str) -> Cow<'f, str> {
        let Some(id) = finding.missing_key() else { return (&finding.message).into() };
        let uploads = self.0.read().unwrap_or_else(PoisonError::into_inner);
        let Some(upload) = uploads.get(&id).filter(|upload| upload.sequence <= sequence) else {
            return (&finding.message).into();
        };
        let file =
            if upload.source == source { String::new() } else { format!(" of {}", upload.source) };
        format!("{} ({}, uploaded in {}{file})", finding.message, id.named(), upload.place).into()
    }
}
