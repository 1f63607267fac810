//! What is kept of a message, to hold later ones against.

use std::hash::{BuildHasher, Hasher};

use percent_encoding::percent_decode;

use crate::bodies::info::Params;
use crate::bodies::location::LocationInfo;
use crate::bodies::resource_lists::ResourceLists;
use crate::bodies::signalling::{Payload, Signalling, Uuid};
use crate::bodies::{BodyKind, Part};
use crate::check::{At, Facts};
use crate::codec::{Protected, Uri};
use crate::finding::clip;
use crate::mime::{FieldName, address, plain_address, split_unquoted};
use crate::procedure::Warning;
use crate::sip::{Message, Target};
use crate::support::scan;

/// How much of a payload is kept to be shown. Its digest is compared.
const SHOWN: usize = 48;

/// A row is `Variant = "in words", where it is, how it is read;`.
macro_rules! items {
    ($($variant:ident = $words:literal, $at:expr, |$reader:ident| $read:expr;)*) => {
        #[derive(Clone, Copy, PartialEq, Eq, Hash)]
        pub enum Item { $($variant,)* }

        const ROWS: &[(&str, At)] = &[$(($words, $at)),*];

        impl Reader<'_> {
            fn read_all(&mut self) {
                $({
                    let $reader = &mut *self;
                    let is_wanted = !$reader.is_response || Item::$variant.is_of_responses();
                    let is_known: Option<()> = if is_wanted { $read } else { Some(()) };
                    self.values.hidden |= u64::from(is_known.is_none()) << Item::$variant as u8;
                    self.values.ends[Item::$variant as usize] = self.values.text.len() as u32;
                })*
            }
        }
    };
}

const fn element(name: &'static str) -> At {
    At::Element(name)
}

const fn field(name: FieldName) -> At {
    At::Field(name)
}

const SIGNALLING: At = At::Body(BodyKind::Signalling);

items! {
    CallId = "the Call-ID", field(FieldName::CallId), |r| r.raw(FieldName::CallId);
    RequestUri = "the Request-URI", At::Start, |r| r.uri(r.message.request_uri().unwrap_or_default());
    From = "From", field(FieldName::From), |r| r.address(&[FieldName::From]);
    Identity = "the sender", field(FieldName::From), |r| r.address(&[FieldName::PAssertedIdentity, FieldName::PPreferredIdentity, FieldName::From]);
    Asserted = "P-Asserted-Identity", field(FieldName::PAssertedIdentity), |r| r.list(FieldName::PAssertedIdentity, |r, item| r.uri(address(item)));
    Priority = "Resource-Priority", field(FieldName::ResourcePriority), |r| r.list(FieldName::ResourcePriority, Reader::lower);
    Contact = "the session identity", field(FieldName::Contact), |r| r.address(if r.is_response { &[FieldName::Contact] } else { &[] });
    Warnings = "the warnings", field(FieldName::Warning), |r| r.warnings();
    Session = "the session to leave", field(FieldName::ReferTo), |r| r.first_of(FieldName::ReferTo, |value| bare(Target::new(value).uri()));
    Addressee = "the Request-URI", At::Start, |r| if r.facts.method == "BYE" { r.uri(bare(r.message.request_uri().unwrap_or_default())) } else { Some(()) };
    TargetDialog = "Target-Dialog", field(FieldName::TargetDialog), |r| r.first_of(FieldName::TargetDialog, bare);
    Event = "Event", field(FieldName::Event), |r| r.first_of(FieldName::Event, bare);
    ReferSub = "Refer-Sub", field(FieldName::ReferSub), |r| r.list(FieldName::ReferSub, |r, item| r.lower(bare(item)));
    Refresher = "the refresher", field(FieldName::SessionExpires), |r| r.parameter(FieldName::SessionExpires, "refresher").map_or(Some(()), |name| r.lower(&name));
    Failure = "the text of Reason", field(FieldName::Reason), |r| r.failure();
    Target = "<mcdata-request-uri>", element("mcdata-request-uri"), |r| r.protected(|params| &params.mcdata_request_uri);
    Caller = "<mcdata-calling-user-id>", element("mcdata-calling-user-id"), |r| r.protected(|params| &params.mcdata_calling_user_id);
    Group = "the group", element("mcdata-calling-group-id"), |r| r.group();
    Alias = "<functional-alias-URI>", element("functional-alias-URI"), |r| r.protected(|params| &params.functional_alias_uri);
    CalledAlias = "<called-functional-alias-URI>", element("called-functional-alias-URI"), |r| r.protected(|params| &params.called_functional_alias_uri);
    Originator = "<originated-by>", element("originated-by"), |r| r.protected(|params| &params.originated_by);
    Partner = "<partner-mcdata-id>", element("partner-mcdata-id"), |r| r.protected(|params| &params.partner_mcdata_id);
    Client = "<mcdata-client-id>", element("mcdata-client-id"), |r| r.params.and_then(|params| params.and_then(|params| params.mcdata_client_id.as_ref()).map_or(Some(()), |id| r.lower(id.clear()?.trim())));
    Alert = "<alert-ind>", element("alert-ind"), |r| r.alert();
    Emergency = "<emergency-ind>", element("emergency-ind"), |r| r.flag(|params| params.emergency_ind);
    Peril = "<imminentperil-ind>", element("imminentperil-ind"), |r| r.flag(|params| params.imminentperil_ind);
    ToAlias = "<call-to-functional-alias-ind>", element("call-to-functional-alias-ind"), |r| r.flag(|params| params.call_to_functional_alias_ind);
    AfterAlert = "<adhoc-grp-emg-alert-grp-ind>", element("adhoc-grp-emg-alert-grp-ind"), |r| r.flag(|params| params.adhoc_grp_emg_alert_grp_ind);
    Private = "<request-type>", element("request-type"), |r| r.flag(|params| Some(params.request_type.as_ref()?.as_str().starts_with("one-to-one")));
    Entry = "the list's entry", At::Body(BodyKind::ResourceLists), |r| r.entry();
    Point = "the position", At::Body(BodyKind::Location), |r| r.point();
    Conversation = "the conversation ID", SIGNALLING, |r| r.id(0);
    MessageId = "the message ID", SIGNALLING, |r| r.id(1);
    Data = "the payload", At::Body(BodyKind::Payload), |r| r.data();
    Location = "the location", At::Body(BodyKind::Location), |r| r.body(BodyKind::Location);
    Info = "mcdata-info", At::Body(BodyKind::Info), |r| r.body(BodyKind::Info);
}

impl Item {
    const fn is_of_responses(self) -> bool {
        matches!(
            self,
            Self::CallId
                | Self::Asserted
                | Self::Contact
                | Self::Warnings
                | Self::Target
                | Self::Info
        )
    }

    pub fn words(self) -> &'static str {
        ROWS[self as usize].0
    }

    pub fn at(self) -> At {
        ROWS[self as usize].1
    }

    /// One of its values, for a person.
    pub fn show(self, value: &[u8]) -> String {
        let text = |octets: &[u8]| format!("{:?}", clip(&String::from_utf8_lossy(octets)));
        match self {
            Self::Conversation | Self::MessageId => {
                Uuid(value.try_into().unwrap_or_default()).to_string()
            }
            Self::Data if value.len() == 8 + SHOWN => text(&value[8..]) + " and more",
            Self::Data => text(&value[8..]),
            Self::Point => {
                let degrees =
                    |octets: &[u8]| f64::from_be_bytes(octets.try_into().unwrap_or_default());
                format!("{:.5} N, {:.5} E", degrees(&value[..8]), degrees(&value[8..]))
            }
            Self::Location | Self::Info => "a body".into(),
            _ => text(value),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Value<'v> {
    Absent,
    /// Encrypted or unreadable.
    Hidden,
    Is(&'v [u8]),
}

/// Every item of one message, each in a form that is equal for equal values.
#[derive(PartialEq, Eq)]
pub struct Values {
    text: Vec<u8>,
    ends: [u32; ROWS.len()],
    hidden: u64,
}

/// What decides how a message is read.
pub struct Reading {
    /// Whether its `mcdata-request-uri` is a recipient rather than a group.
    pub is_onward: bool,
    /// Whether its XML bodies are kept whole.
    pub keeps_bodies: bool,
}

impl Values {
    pub fn read(message: &Message<'_>, facts: &Facts<'_>, reading: Reading) -> Self {
        let own = facts.params.or_else(|| facts.contents.infos().next().map(|(_, params)| params));
        let params = own.map(Some).or_else(|| is_lacking(facts, BodyKind::Info).then_some(None));
        let is_kept = |part: &&Part<'_>| {
            reading.keeps_bodies && matches!(part.kind, BodyKind::Info | BodyKind::Location)
        };
        let bodies: usize =
            facts.contents.parts.iter().filter(is_kept).map(|part| part.octets.len()).sum();
        let values = Self {
            text: Vec::with_capacity(bodies + if facts.method.is_empty() { 64 } else { 320 }),
            ends: [0; ROWS.len()],
            hidden: 0,
        };
        let mut reader = Reader {
            message,
            is_response: facts.method.is_empty(),
            facts,
            params,
            reading,
            values,
        };
        reader.read_all();
        reader.values
    }

    pub fn get(&self, item: Item) -> Value<'_> {
        let start = (item as usize).checked_sub(1).map_or(0, |before| self.ends[before]);
        match &self.text[start as usize..self.ends[item as usize] as usize] {
            _ if self.hidden >> item as u8 & 1 == 1 => Value::Hidden,
            [] => Value::Absent,
            value => Value::Is(value),
        }
    }

    pub fn size(&self) -> usize {
        self.text.capacity()
    }
}

/// Whether the message is known to have no body of this kind.
fn is_lacking(facts: &Facts<'_>, kind: BodyKind) -> bool {
    facts.is_whole && facts.contents.own(kind).next().is_none()
}

/// Without its parameters.
fn bare(value: &str) -> &str {
    value.split(';').next().unwrap_or_default().trim()
}

/// A URI as RFC 3261 19.1.4 compares it, but for the order of its parameters.
pub fn write_uri(uri: impl AsRef<[u8]>, out: &mut Vec<u8>) {
    let (start, uri) = (out.len(), uri.as_ref().trim_ascii());
    out.extend_from_slice(uri);
    if !scan::all(uri, |octet| (octet.wrapping_sub(b'A') >= 26) & (octet != b'%')) {
        out.truncate(start);
        out.extend(percent_decode(uri));
        let written = &mut out[start..];
        let scheme = written.iter().position(|&octet| octet == b':').unwrap_or_default();
        let host = written.iter().rposition(|&octet| octet == b'@').unwrap_or_default();
        written[..scheme].make_ascii_lowercase();
        written[host..].make_ascii_lowercase();
    }
}

/// Each method appends a value, or nothing if there is none. It returns `None` if that cannot be told.
struct Reader<'r> {
    message: &'r Message<'r>,
    is_response: bool,
    facts: &'r Facts<'r>,
    /// `None` if they cannot be read.
    params: Option<Option<&'r Params<'r>>>,
    reading: Reading,
    values: Values,
}

impl<'r> Reader<'r> {
    fn push(&mut self, octets: &[u8]) -> Option<()> {
        self.values.text.extend_from_slice(octets);
        Some(())
    }

    fn lower(&mut self, text: &str) -> Option<()> {
        self.values.text.extend(text.bytes().map(|octet| octet.to_ascii_lowercase()));
        Some(())
    }

    fn uri(&mut self, uri: &str) -> Option<()> {
        write_uri(uri, &mut self.values.text);
        Some(())
    }

    fn raw(&mut self, name: FieldName) -> Option<()> {
        self.push(self.facts.headers.field(name).map_or(&[], |field| field.raw()))
    }

    fn first_of(&mut self, name: FieldName, part: fn(&str) -> &str) -> Option<()> {
        let Some(field) = self.facts.headers.field(name) else { return Some(()) };
        if name == FieldName::ReferTo {
            self.uri(part(&field.value()))
        } else {
            self.push(part(&field.value()).as_bytes())
        }
    }

    /// That of the first of these fields that is there, unless it is withheld (RFC 3323 4.1.1.3).
    fn address(&mut self, names: &[FieldName]) -> Option<()> {
        let Some(field) = names.iter().find_map(|&name| self.facts.headers.field(name)) else {
            return Some(());
        };
        let mut write = |uri: &[u8]| {
            (!uri.ends_with(b"@anonymous.invalid")).then(|| write_uri(uri, &mut self.values.text))
        };
        match plain_address(field.raw()) {
            Some(uri) => write(&field.raw()[uri]),
            None => write(address(&field.value()).as_bytes()),
        }
    }

    /// The items of all such fields, with a space between them.
    fn list(&mut self, name: FieldName, write: fn(&mut Self, &str) -> Option<()>) -> Option<()> {
        let mut separator: &[u8] = b"";
        for field in self.facts.headers.fields(name) {
            for item in split_unquoted(&field.value(), *b",") {
                self.push(std::mem::replace(&mut separator, b" "))?;
                write(self, item.trim_ascii())?;
            }
        }
        Some(())
    }

    fn parameter(&self, name: FieldName, key: &str) -> Option<String> {
        self.facts.headers.field(name)?.parameter(key)
    }

    fn warnings(&mut self) -> Option<()> {
        if !self.facts.headers.has(FieldName::Warning) {
            return Some(());
        }
        let fields = self.facts.headers.fields(FieldName::Warning);
        let codes: Vec<String> = fields
            .flat_map(|field| Warning::parse(&field.value()))
            .map(|warning| warning.code.0.to_string())
            .collect();
        self.push(codes.join(" ").as_bytes())
    }

    /// The text of a Reason that tells of a failure of the media (20.2.1).
    fn failure(&mut self) -> Option<()> {
        let mut fields = self.facts.headers.fields(FieldName::Reason);
        let failure = fields.find(|field| {
            bare(&field.value()).eq_ignore_ascii_case("FAILURE_CAUSE")
                && field.parameter("cause").is_some_and(|cause| cause == "1")
        });
        failure.map_or(Some(()), |field| {
            self.push(
                field
                    .parameter("text")
                    .filter(|text| !text.is_empty())
                    .as_deref()
                    .unwrap_or(" ")
                    .as_bytes(),
            )
        })
    }

    fn protected(
        &mut self,
        element: fn(&'r Params<'r>) -> &'r Option<Protected<'r, Uri<'r>>>,
    ) -> Option<()> {
        self.params?
            .and_then(|params| element(params).as_ref())
            .map_or(Some(()), |uri| self.uri(uri.clear()?.as_str()))
    }

    fn group(&mut self) -> Option<()> {
        let Some(params) = self.params? else { return Some(()) };
        let is_private = params
            .request_type
            .as_ref()
            .is_some_and(|name| name.as_str().starts_with("one-to-one"));
        if params.mcdata_calling_group_id.is_some() || self.reading.is_onward || is_private {
            self.protected(|params| &params.mcdata_calling_group_id)
        } else {
            self.protected(|params| &params.mcdata_request_uri)
        }
    }

    fn flag(&mut self, element: impl Fn(&Params<'_>) -> Option<bool>) -> Option<()> {
        self.push(
            self.params?
                .and_then(element)
                .map_or(&[], |flag| if flag { b"true" } else { b"false" }),
        )
    }

    fn alert(&mut self) -> Option<()> {
        let Some(alert) = self.params?.and_then(|params| params.alert_ind.as_ref()) else {
            return Some(());
        };
        let alert = *alert.clear()?;
        self.flag(|_| Some(alert))
    }

    /// The body of type `T`, or `None` inside if there is known to be none.
    fn typed<T: crate::bodies::Typed<'r>>(&self) -> Option<Option<&'r T>> {
        self.facts.body::<T>().map(Some).or_else(|| is_lacking(self.facts, T::KIND).then_some(None))
    }

    fn entry(&mut self) -> Option<()> {
        let mut entries =
            self.typed::<ResourceLists<'_>>()?.into_iter().flat_map(ResourceLists::entries);
        match (entries.next(), entries.next()) {
            (Some(only), None) if only.uri.is_encrypted() => None,
            (Some(only), None) => self.uri(Target::new(only.uri.as_str()).uri()),
            _ => Some(()),
        }
    }

    fn point(&mut self) -> Option<()> {
        let Some(point) =
            self.typed::<LocationInfo<'_>>()?.and_then(|location| location.report()?.point())
        else {
            return Some(());
        };
        let (north, east) = point.degrees()?;
        self.push([north, east].map(f64::to_be_bytes).as_flattened())
    }

    fn id(&mut self, index: usize) -> Option<()> {
        let ids = match self.typed::<Signalling<'_>>()? {
            Some(Signalling::Sds(sds)) => [sds.conversation_id, sds.message_id],
            Some(Signalling::Fd(fd)) => [fd.conversation_id, fd.message_id],
            Some(Signalling::SdsNotification(told)) => [told.conversation_id, told.message_id],
            Some(Signalling::FdNotification(told)) => [told.conversation_id, told.message_id],
            Some(Signalling::FdNetworkNotification(told)) => {
                [told.conversation_id, told.message_id]
            }
            Some(_) => return None,
            None => return Some(()),
        };
        self.push(&ids[index].0)
    }

    /// A digest of the payloads, and how the first starts.
    fn data(&mut self) -> Option<()> {
        let Some(payload) = self.typed::<Payload<'_>>()? else { return Some(()) };
        let (first, mut digest) =
            (payload.contents().first()?, foldhash::quality::FixedState::default().build_hasher());
        for content in payload.contents() {
            digest.write_usize(content.data.len() << 8 | usize::from(u8::from(content.kind)));
            digest.write(&content.data);
        }
        self.push(&digest.finish().to_be_bytes())?;
        self.push(&first.data[..first.data.len().min(SHOWN)])
    }

    fn body(&mut self, kind: BodyKind) -> Option<()> {
        let Some(part) = self.facts.contents.own(kind).next() else {
            return self.facts.is_whole.then_some(());
        };
        part.body.as_ref().ok().filter(|_| self.reading.keeps_bodies)?;
        self.push(part.clear_octets())
    }
}
