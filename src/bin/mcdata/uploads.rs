//! Where each key was handed over, to tell a user who lacks one.

use std::borrow::Cow;
use std::collections::HashMap;

use mcdata_codec::input::Record;
use mcdata_codec::xmlenc::KeyId;
use mcdata_codec::{Contents, Finding, Options};
use memchr::memmem;

/// When there are this many, they are forgotten.
const MOST: usize = 50_000;

#[derive(Default)]
pub struct Uploads(HashMap<KeyId, (String, String)>);

impl Uploads {
    /// Takes note of the MIKEY messages in a `record` of the file `source`. Its `contents` are empty unless it
    /// was checked; then they are read with these `options`.
    pub fn note(
        &mut self,
        source: &str,
        record: &Record,
        contents: &Contents<'_>,
        options: Option<&Options>,
    ) {
        let is_marked = |_: &&Options| {
            ["ikey", "IKEY"]
                .iter()
                .any(|mark| memmem::find(record.octets(), mark.as_bytes()).is_some())
        };
        let read =
            options.filter(is_marked).and_then(|options| Some(record.message()?.contents(options)));
        for carried in read
            .as_ref()
            .unwrap_or(contents)
            .companions
            .iter()
            .flat_map(|companion| &companion.mikey)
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
