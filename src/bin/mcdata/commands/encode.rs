//! `mcdata encode`.

use std::fmt;
use std::io::Read;
use std::path::Path;

use mcdata_codec::mbs::MbsUsageInfo;
use mcdata_codec::{Body, BodyKind, Limits, Options, hide_tokens};
use serde::de::{Error as _, IgnoredAny, MapAccess, Visitor};
use serde::{Deserialize, Deserializer};

use crate::diagnostic::say;
use crate::output::Output;
use crate::replace::Readers;
use crate::{Failure, Status, files, text};

/// How many times larger than its body the JSON may be.
const GROWTH: u64 = 32;

pub fn run(input: &Path, options: &Options, output: Option<&Path>) -> Result<Status, Failure> {
    let mut octets: Vec<u8> = Vec::new();
    let most = (options.limits.body_size as u64).saturating_mul(GROWTH);
    let read = files::open(input)
        .and_then(|file| file.take(most.saturating_add(1)).read_to_end(&mut octets));
    let length = read.map_err(|error| Failure::io(input.display(), &error))?;
    let json = if length as u64 > most {
        Err(format!("more than {most} octets of JSON"))
    } else {
        text::decode(&octets)
    };
    match json.and_then(|json| encode(&json, options)) {
        Ok(body) => Output::new(
            output,
            Readers::of([&files::Entry { path: input.into(), root: None }], false),
        )?
        .deliver(&body),
        Err(why) => {
            say(
                "error",
                &format!(
                    "{}: {}",
                    input.display(),
                    String::from_utf8_lossy(&hide_tokens(why.as_bytes()))
                ),
            );
            Ok(Status::BadInput)
        }
    }
}

fn encode(json: &str, options: &Options) -> Result<Vec<u8>, String> {
    // An element is up to three levels of JSON, more than serde_json allows by default.
    let deepest = 3 * options.limits.depth.min(Limits::MAX_DEPTH) + 8;
    if depth(json) > deepest {
        return Err(format!("more than {deepest} levels of JSON"));
    }
    let unfit =
        |error: serde_json::Error| format!("not a line that `mcdata decode` prints: {error}");
    let Head { content_type } = Head::deserialize(&mut reader(json)).map_err(unfit)?;
    let mut reader = reader(json);
    let body = reader.deserialize_map(Line(content_type)).map_err(unfit)?;
    reader.end().map_err(|error| {
        format!("more follows at line {}; `mcdata encode` takes one object", error.line())
    })?;
    let mut octets: Vec<u8> = Vec::new();
    body.write_with(&mut octets, options).map_err(|error| {
        format!("{}, at {}", error.finding().message, error.path().unwrap_or("its root"))
    })?;
    if was_opaque(&body) {
        return Ok(octets);
    }
    let read_back = body
        .kind()
        .parse(&octets, options)
        .map_err(|error| format!("the body could not be read back: {}", error.finding().message))?;
    match read_back == body || options.revision != Options::DEFAULT.revision {
        true => Ok(octets),
        false => Err("the body would not read back as given: something under \"unknown\" is known, or has no place".into()),
    }
}

/// In the first version of the JSON, all that an MBS body holds is unknown.
fn was_opaque(body: &Body<'_>) -> bool {
    let without_unknown = |mut usage: MbsUsageInfo<'_>| {
        usage.unknown = Default::default();
        usage == MbsUsageInfo::default()
    };
    body.get::<MbsUsageInfo<'_>>().cloned().is_some_and(without_unknown)
}

fn reader(json: &str) -> serde_json::Deserializer<serde_json::de::StrRead<'_>> {
    let mut reader = serde_json::Deserializer::from_str(json);
    reader.disable_recursion_limit();
    reader
}

/// Read first, since the keys may come in any order.
#[derive(Deserialize)]
struct Head {
    content_type: BodyKind,
}

struct Line(BodyKind);

impl<'de> Visitor<'de> for Line {
    type Value = Body<'static>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<M: MapAccess<'de>>(self, mut map: M) -> Result<Self::Value, M::Error> {
        let mut body: Option<Self::Value> = None;
        while let Some(key) = map.next_key::<String>()? {
            if key != "body" {
                map.next_value::<IgnoredAny>()?;
            } else if body.replace(map.next_value_seed(self.0)?).is_some() {
                return Err(M::Error::duplicate_field("body"));
            }
        }
        body.ok_or_else(|| M::Error::missing_field("body"))
    }
}

fn depth(json: &str) -> usize {
    let (mut level, mut deepest, mut in_string) = (0_usize, 0, false);
    let mut octets = json.bytes();
    while let Some(octet) = octets.next() {
        match octet {
            b'"' => in_string = !in_string,
            b'\\' => drop(octets.next()),
            b'{' | b'[' if !in_string => level += 1,
            b'}' | b']' if !in_string => level = level.saturating_sub(1),
            _ => {}
        }
        deepest = deepest.max(level);
    }
    deepest
}
