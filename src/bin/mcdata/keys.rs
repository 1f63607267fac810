//! The key file. No message quotes it, since any line may hold a key.

use std::fs;
use std::path::{Path, PathBuf};

use mcdata_codec::xmlenc::{Key, KeyId, Keyring, Xpk};
use mcdata_codec::{Error, Position};
use toml::Spanned;
use toml::de::{DeTable, DeValue};
use zeroize::Zeroizing;

use crate::args::OneKey;
use crate::{Failure, text};

/// What is wrong, and at which offset.
type Fault = (usize, String);

/// Returns the keys of all the files.
pub fn load_all(paths: &[PathBuf]) -> Result<Keyring, Failure> {
    let mut keys = Keyring::default();
    for path in paths {
        keys.append(load(path)?);
    }
    Ok(keys)
}

pub fn load(path: &Path) -> Result<Keyring, Failure> {
    let name = format!("key file {}", path.display());
    let octets = Zeroizing::new(fs::read(path).map_err(|error| Failure::io(&name, &error))?);
    let text =
        Zeroizing::new(text::decode(&octets).map_err(|why| Failure(format!("{name}: {why}")))?);
    parse(&text).map_err(|(offset, why)| {
        Failure(format!(
            "{name}, {}: {why}",
            Position::START.after(&text.as_bytes()[..offset.min(text.len())])
        ))
    })
}

/// The key that `--key-id` names, or the only one.
pub fn xpk<'k>(keys: &'k Keyring, choice: &OneKey) -> Result<&'k Key, Failure> {
    choose(keys.iter(), choice.key_id, "--key-id", &choice.keys.files)
}

pub fn choose<'k>(
    keys: impl Iterator<Item = &'k Key>,
    id: Option<KeyId>,
    flag: &str,
    files: &[PathBuf],
) -> Result<&'k Key, Failure> {
    let keys: Vec<&Key> = keys.collect();
    let chosen: Vec<&Key> =
        keys.iter().copied().filter(|key| id.is_none_or(|id| key.id() == id)).collect();
    if let [key] = chosen[..] {
        return Ok(key);
    }
    let files: Vec<String> = files.iter().map(|file| file.display().to_string()).collect();
    let files = files.join(", ");
    if let Some(id) = id.filter(|_| !chosen.is_empty()) {
        return Err(Failure(format!("{flag}: {files} have different keys with the ID {id}")));
    }
    let ids: Vec<String> = keys.iter().map(|key| key.id().to_string()).collect();
    let ids = if ids.is_empty() { "there is none of that sort".into() } else { ids.join(", ") };
    Err(Failure(format!("{flag} must name one of the keys in {files}: {ids}")))
}

fn parse(text: &str) -> Result<Keyring, Fault> {
    let file = DeTable::parse(text).map_err(|error| {
        (error.span().map_or(0, |span| span.start), format!("not TOML: {}", error.message()))
    })?;
    let mut keys = Keyring::default();
    for (name, entries) in file.get_ref() {
        let is_xpk = name.get_ref() == "key";
        let entries =
            entries.get_ref().as_array().filter(|_| is_xpk || name.get_ref() == "payload-key");
        for entry in entries.ok_or((
            name.span().start,
            "only [[key]] and [[payload-key]] entries belong here".into(),
        ))? {
            let key = key(entry, is_xpk)?;
            if let Some(earlier) =
                if is_xpk { keys.insert(key) } else { keys.insert_payload_key(key) }
            {
                return Err((
                    entry.span().start,
                    format!("a second key has the id {}", earlier.id()),
                ));
            }
        }
    }
    if keys.iter().chain(keys.payload_keys()).next().is_none() {
        Err((0, "there is no [[key]] entry".into()))
    } else {
        Ok(keys)
    }
}

fn key(entry: &Spanned<DeValue<'_>>, is_xpk: bool) -> Result<Key, Fault> {
    let here = |why: &str| (entry.span().start, why.to_owned());
    let (mut id, mut xpk, mut user, mut derive) =
        (None::<KeyId>, None::<Xpk>, None::<&str>, is_xpk);
    let secret = if is_xpk { "xpk" } else { "key" };
    for (name, value) in
        entry.get_ref().as_table().ok_or_else(|| here("a key is a [[key]] table"))?
    {
        let bad = |error: Error| (value.span().start, error.into_finding().message);
        match (name.get_ref().as_ref(), value.get_ref()) {
            ("id", DeValue::String(text)) => id = Some(text.parse().map_err(bad)?),
            (name, DeValue::String(text)) if name == secret => {
                xpk = Some(text.parse().map_err(bad)?)
            }
            _ if !is_xpk => {
                return Err((
                    name.span().start,
                    "a payload key has id and key, each in quotes".into(),
                ));
            }
            ("user", DeValue::String(text)) => user = Some(text),
            ("derive", DeValue::Boolean(value)) => derive = *value,
            _ => {
                return Err((
                    name.span().start,
                    "a key has id, xpk and user, each in quotes, and derive = false".into(),
                ));
            }
        }
    }
    let (id, xpk) =
        id.zip(xpk).ok_or_else(|| here(&format!("the key needs both id and {secret}")))?;
    match (user, derive) {
        (Some(user), true) if user.trim() != user => {
            Err(here("there is space around the user, which would change the keys"))
        }
        (Some(user), true) => {
            Key::derive(id, &xpk, user).map_err(|error| here(&error.finding().message))
        }
        (None, false) => Ok(Key::direct(id, &xpk)),
        _ => Err(here("the key needs either a user or derive = false")),
    }
}
