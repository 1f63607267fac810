//! Octets, text, UUIDs and times.

use std::borrow::Cow;
use std::fmt;
use std::ops::Deref;
use std::str::FromStr;
use std::time::{SystemTime, UNIX_EPOCH};

use super::wire::Value;
use crate::codec::IntoOwned;
use crate::finding::{Error, Rule};
use crate::support::calendar;

/// Octets that are not looked into. Shown, in JSON too, as hexadecimal.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Octets<'a>(pub Cow<'a, [u8]>);

impl Deref for Octets<'_> {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        &self.0
    }
}

impl<'a> From<&'a [u8]> for Octets<'a> {
    fn from(octets: &'a [u8]) -> Self {
        Self(octets.into())
    }
}

impl From<Vec<u8>> for Octets<'_> {
    fn from(octets: Vec<u8>) -> Self {
        Self(octets.into())
    }
}

impl<'a> From<Cow<'a, str>> for Octets<'a> {
    fn from(text: Cow<'a, str>) -> Self {
        match text {
            Cow::Borrowed(text) => text.as_bytes().into(),
            Cow::Owned(text) => text.into_bytes().into(),
        }
    }
}

impl fmt::Display for Octets<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.iter().try_for_each(|octet| write!(f, "{octet:02x}"))
    }
}

impl<'a> Value<'a> for Octets<'a> {
    fn decode(octets: &'a [u8]) -> Result<Self, &'static str> {
        Ok(octets.into())
    }

    fn encode(&self, out: &mut Vec<u8>) {
        out.extend_from_slice(self);
    }
}

into_owned!(Octets, |this| Octets(this.0.owned()));
serde_as_text!(Octets<'_>, |text| {
    let mut octets: Vec<u8> = vec![0; text.bytes().filter(u8::is_ascii_hexdigit).count() / 2];
    crate::support::hex::decode_into(&text, &mut octets)
        .map(|()| octets.into())
        .ok_or("expected pairs of hexadecimal digits".into())
});

impl<'a> Value<'a> for Cow<'a, str> {
    fn decode(octets: &'a [u8]) -> Result<Self, &'static str> {
        str::from_utf8(octets).map(Cow::Borrowed).map_err(|_| "is not UTF-8")
    }

    fn encode(&self, out: &mut Vec<u8>) {
        out.extend_from_slice(self.as_bytes());
    }
}

impl Value<'_> for u8 {
    const LENGTH: Option<usize> = Some(1);

    fn decode(octets: &[u8]) -> Result<Self, &'static str> {
        octets.first().copied().ok_or("is empty")
    }

    fn encode(&self, out: &mut Vec<u8>) {
        out.push(*self);
    }
}

/// The ID of a conversation or a message. Shown as `f81d4fae-7dec-41d0-a765-00a0c91e6bf6`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Uuid(pub [u8; 16]);

impl FromStr for Uuid {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let uuid = uuid::Uuid::try_parse(text).map(|uuid| Self(uuid.into_bytes()));
        uuid.map_err(|_| Error::new(Rule::InvalidValue, "expected a UUID"))
    }
}

impl fmt::Display for Uuid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        uuid::Uuid::from_bytes(self.0).fmt(f)
    }
}

impl Value<'_> for Uuid {
    const LENGTH: Option<usize> = Some(16);

    fn decode(octets: &[u8]) -> Result<Self, &'static str> {
        octets.try_into().map(Self).map_err(|_| "is not 16 octets")
    }

    fn encode(&self, out: &mut Vec<u8>) {
        out.extend_from_slice(&self.0);
    }
}

serde_as_text!(Uuid, |text| text.parse().map_err(|error: Error| error.into_finding().message));

/// Seconds since 1970 began in UTC, in 40 bits. Shown as `2026-01-31T12:00:00Z`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Timestamp(u64);

impl Timestamp {
    /// `None` if `seconds` needs more than 40 bits.
    pub fn new(seconds: u64) -> Option<Self> {
        (seconds < 1 << 40).then_some(Self(seconds))
    }

    /// `None` for a time before 1970 or beyond 40 bits.
    pub fn from_system_time(time: SystemTime) -> Option<Self> {
        Self::new(time.duration_since(UNIX_EPOCH).ok()?.as_secs())
    }

    fn from_shown(text: &str) -> Option<Self> {
        let mut numbers = text
            .strip_suffix('Z')?
            .split(['-', 'T', ':'])
            .map(|number| number.parse::<u16>().ok().map(u64::from));
        let mut next = || numbers.next().flatten();
        let days = calendar::days_since_1970(next()?, next()?, next()?)?;
        Self::new(((days * 24 + next()?) * 60 + next()?) * 60 + next()?)
            .filter(|time| time.to_string() == text)
    }

    /// The seconds.
    pub const fn get(self) -> u64 {
        self.0
    }
}

/// From the form in which it is shown.
impl FromStr for Timestamp {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::from_shown(text).ok_or_else(|| {
            Error::new(Rule::InvalidValue, "expected a time such as 2026-01-31T12:00:00Z")
        })
    }
}

impl fmt::Display for Timestamp {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ((year, month, day), seconds) = (calendar::date(self.0 / 86_400), self.0 % 86_400);
        write!(
            f,
            "{year}-{month:02}-{day:02}T{:02}:{:02}:{:02}Z",
            seconds / 3600,
            seconds / 60 % 60,
            seconds % 60
        )
    }
}

impl Value<'_> for Timestamp {
    const LENGTH: Option<usize> = Some(5);

    fn decode(octets: &[u8]) -> Result<Self, &'static str> {
        Ok(Self(octets.iter().fold(0, |seconds, &octet| seconds << 8 | u64::from(octet))))
    }

    fn encode(&self, out: &mut Vec<u8>) {
        out.extend_from_slice(&self.0.to_be_bytes()[3..]);
    }
}

serde_as_text!(Timestamp, |text| text.parse().map_err(|error: Error| error.into_finding().message));
already_owned!(Uuid);
already_owned!(Timestamp);

macro_rules! debug_as_display {
    ($($name:ty),*) => {$(
        impl fmt::Debug for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(self, f)
            }
        }
    )*};
}

debug_as_display!(Octets<'_>, Uuid, Timestamp);
