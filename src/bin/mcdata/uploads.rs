//! Where each key was handed over, to tell a user who lacks one.

use std::borrow::Cow;
use std::collections::HashMap;
use std::sync::LazyLock;

use mcdata_codec::input::Record;
use mcdata_codec::xmlenc::KeyId;
use mcdata_codec::{Finding, Options};
use memchr::memmem::Finder;

/// When there are this many, they are forgotten.
const MOST: usize = 50_000;

#[derive(Default)]
pub struct Uploads(HashMap<KeyId, (String, String)>);

impl Uploads {
    /// Takes note of the MIKEY messages in a `record` of the file `source`.
    pub fn note(&mut self, source: &str, record: &Record, options: &Options) {
        static MARKS: LazyLock<[Finder<'_>; 2]> =
            LazyLock::new(|| ["ikey", "IKEY"].map(Finder::new));
        let Some(message) = record
            .message()
            .filter(|_| MARKS.iter().any(|mark| mark.find(record.octets()).is_some()))
        else {
            return;
        };
        for carried in
            message.contents(options).companions.iter().flat_map(|companion| &companion.mikey)
        {
            if self.0.len() == MOST {
                self.0.clear();
            }
            let place = || {
                record.frame.map_or_else(
                    || format!("message {}", record.number.unwrap_or(1)),
                    |frame| format!("frame {}", frame.number),
                )
            };
            self.0.entry(carried.key_id).or_insert_with(|| (source.into(), place()));
        }
    }

    /// The message of a `finding` in the file `source`, with where to find the key that it lacks.
    pub fn explain<'f>(&self, finding: &'f Finding, source: &str) -> Cow<'f, str> {
        let Some((id, (file, place))) =
            finding.missing_key().and_then(|id| self.0.get_key_value(&id))
        else {
            return (&finding.message).into();
        };
        let file = if file == source { String::new() } else { format!(" of {file}") };
        format!("{} ({}, uploaded in {place}{file})", finding.message, id.named()).into()
    }
}
