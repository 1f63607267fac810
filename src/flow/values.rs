//! Reading every [`Item`] of a message into one buffer.

use std::net::IpAddr;

use super::digest::Digest;
use super::item::{Item, PAYLOAD_SHOWN, Value};
use super::summary::Stage;
use super::uri::write_normalised;
use crate::bodies::info::{McdataInfo, Params};
use crate::bodies::location::LocationInfo;
use crate::bodies::resource_lists::ResourceLists;
use crate::bodies::signalling::{Payload, Signalling, Uuid};
use crate::bodies::{Body, BodyKind, Typed};
use crate::check::Facts;
use crate::codec::{Protected, Uri};
use crate::input::Frame;
use crate::mime::{FieldName, address, parameter, plain_address, split_unquoted};
use crate::procedure::{Kind, Warning};
use crate::sip::{Message, Target};

/// Enough for the items of an ordinary request, apart from its bodies.
const USUAL_LENGTH: usize = 320;

/// The value of each item of one message.
#[derive(Clone)]
pub struct Values {
    /// The values, one after the other.
    octets: Vec<u8>,
    /// Where the value of each item ends.
    ends: [u32; Item::ALL.len()],
    is_hidden: [bool; Item::ALL.len()],
}

impl Values {
    pub fn read(
        message: &Message<'_>,
        facts: &Facts<'_>,
        frame: Option<Frame>,
        stage: Stage,
    ) -> Self {
        let mut reader = Reader::new(message, facts, frame, stage);
        let mut ends = [0; Item::ALL.len()];
        let mut is_hidden = [false; Item::ALL.len()];
        for (index, item) in Item::ALL.into_iter().enumerate() {
            if !reader.is_response || item.is_kept_for_responses() {
                is_hidden[index] = reader.read(item).is_err();
            }
            ends[index] = reader.octets.len() as u32;
        }
        Self { octets: reader.octets, ends, is_hidden }
    }

    pub fn get(&self, item: Item) -> Value<'_> {
        let index = item as usize;
        let start = if index == 0 { 0 } else { self.ends[index - 1] };
        let end = self.ends[index];
        if self.is_hidden[index] {
            Value::Hidden
        } else if start == end {
            Value::Absent
        } else {
            Value::Present(&self.octets[start as usize..end as usize])
        }
    }

    /// Returns whether two messages have the same values, wherever they were captured.
    pub fn say_the_same(&self, other: &Self) -> bool {
        let is_address =
            |item: Item| matches!(item, Item::SourceAddress | Item::DestinationAddress);
        Item::ALL.into_iter().all(|item| is_address(item) || self.get(item) == other.get(item))
    }

    pub fn footprint(&self) -> usize {
        self.octets.capacity()
    }
}

/// Removes what a server may add to mcdata-info or drop from it. The calling user and the alias have
/// checks of their own.
pub fn remove_servers_elements(body: &mut Body<'_>) {
    if let Body::Info(info) = body {
        let params = McdataInfo::params_mut(info);
        params.mcdata_calling_user_id = None;
        params.functional_alias_uri = None;
        params.mcdata_access_token = None;
    }
}

/// A value cannot be told, since it is encrypted or its body cannot be read.
#[derive(Clone, Copy)]
struct Hidden;

/// The parameters of a message's mcdata-info.
#[derive(Clone, Copy)]
enum InfoParams<'r> {
    Absent,
    Hidden,
    Present(&'r Params<'r>),
}

/// Its methods append a value, or nothing if the message has none.
struct Reader<'r> {
    message: &'r Message<'r>,
    facts: &'r Facts<'r>,
    frame: Option<Frame>,
    stage: Stage,
    is_response: bool,
    keeps_bodies: bool,
    params: InfoParams<'r>,
    octets: Vec<u8>,
}

impl<'r> Reader<'r> {
    fn new(
        message: &'r Message<'r>,
        facts: &'r Facts<'r>,
        frame: Option<Frame>,
        stage: Stage,
    ) -> Self {
        let is_response = message.status().is_some();
        let is_alert = facts.kind == Some(Kind::EmergencyNotification) && stage != Stage::Onward;
        let keeps_bodies = is_response || is_alert;
        let in_any_part = || facts.contents.infos().next().map(|(_, params)| params);
        let params = match facts.params.or_else(in_any_part) {
            Some(params) => InfoParams::Present(params),
            None if has_no_body(facts, BodyKind::Info) => InfoParams::Absent,
            None => InfoParams::Hidden,
        };
        let mut length = if is_response { USUAL_LENGTH / 4 } else { USUAL_LENGTH };
        for part in &facts.contents.parts {
            if keeps_bodies && matches!(part.kind, BodyKind::Info | BodyKind::Location) {
                length += part.octets.len();
            }
        }
        Self {
            message,
            facts,
            frame,
            stage,
            is_response,
            keeps_bodies,
            params,
            octets: Vec::with_capacity(length),
        }
    }

    fn read(&mut self, item: Item) -> Result<(), Hidden> {
        use FieldName::{PAssertedIdentity, PPreferredIdentity};
        let request_uri = || self.message.request_uri().unwrap_or_default();
        match item {
            Item::SourceAddress => self.ip_address(self.frame.map(|frame| frame.source.ip())),
            Item::DestinationAddress => {
                self.ip_address(self.frame.map(|frame| frame.destination.ip()))
            }
            Item::CallId => self.call_id(),
            Item::RequestUri => self.uri(request_uri()),
            Item::From => self.first_address(&[FieldName::From])?,
            Item::Sender => {
                self.first_address(&[PAssertedIdentity, PPreferredIdentity, FieldName::From])?
            }
            Item::AssertedIdentity => {
                self.list(PAssertedIdentity, |reader, value| reader.uri(address(value)))
            }
            Item::ResourcePriority => self.list(FieldName::ResourcePriority, Self::lower_case),
            Item::SessionIdentity if self.is_response => {
                self.first_address(&[FieldName::Contact])?
            }
            Item::SessionToEnd if self.facts.method == "BYE" => {
                self.uri(without_parameters(request_uri()))
            }
            Item::SessionIdentity | Item::SessionToEnd => {}
            Item::WarningCodes => self.warning_codes(),
            Item::SessionToLeave => self.field(FieldName::ReferTo, |reader, value| {
                reader.uri(without_parameters(Target::new(value).uri()));
            }),
            Item::TargetDialog => self.field(FieldName::TargetDialog, Self::token),
            Item::Event => self.field(FieldName::Event, Self::token),
            Item::ReferSub => self.list(FieldName::ReferSub, |reader, value| {
                reader.lower_case(without_parameters(value));
            }),
            Item::Refresher => self.field(FieldName::SessionExpires, |reader, value| {
                reader.lower_case(&parameter(value, "refresher").unwrap_or_default());
            }),
            Item::FailureText => self.failure_text(),
            Item::ListEntry => self.list_entry()?,
            Item::Position => self.position()?,
            Item::ConversationId | Item::MessageId => self.signalling_id(item)?,
            Item::Payload => self.payload()?,
            Item::LocationBody => self.whole_body(BodyKind::Location)?,
            Item::InfoBody => self.whole_body(BodyKind::Info)?,
            _ => match self.params {
                InfoParams::Absent => {}
                InfoParams::Hidden => return Err(Hidden),
                InfoParams::Present(params) => self.read_element(item, params)?,
            },
        }
        Ok(())
    }

    /// Reads an `item` that is in mcdata-info.
    fn read_element(&mut self, item: Item, params: &Params<'_>) -> Result<(), Hidden> {
        match item {
            Item::Target => self.protected_uri(&params.mcdata_request_uri)?,
            Item::Caller => self.protected_uri(&params.mcdata_calling_user_id)?,
            Item::Group => self.group(params)?,
            Item::Alias => self.protected_uri(&params.functional_alias_uri)?,
            Item::CalledAlias => self.protected_uri(&params.called_functional_alias_uri)?,
            Item::OriginatedBy => self.protected_uri(&params.originated_by)?,
            Item::PartnerId => self.protected_uri(&params.partner_mcdata_id)?,
            Item::ClientId => {
                if let Some(id) = &params.mcdata_client_id {
                    self.lower_case(id.clear().ok_or(Hidden)?.trim());
                }
            }
            Item::Alert => {
                if let Some(alert) = &params.alert_ind {
                    self.flag(Some(*alert.clear().ok_or(Hidden)?));
                }
            }
            Item::Emergency => self.flag(params.emergency_ind),
            Item::ImminentPeril => self.flag(params.imminentperil_ind),
            Item::CallsAlias => self.flag(params.call_to_functional_alias_ind),
            Item::FollowsAlert => self.flag(params.adhoc_grp_emg_alert_grp_ind),
            Item::IsOneToOne => self.flag(is_one_to_one(params)),
            _ => {}
        }
        Ok(())
    }

    fn text(&mut self, text: &str) {
        self.octets.extend_from_slice(text.as_bytes());
    }

    fn ip_address(&mut self, address: Option<IpAddr>) {
        match address {
            Some(IpAddr::V4(address)) => self.octets.extend(address.octets()),
            Some(IpAddr::V6(address)) => self.octets.extend(address.octets()),
            None => {}
        }
    }

    fn call_id(&mut self) {
        if let Some(field) = self.facts.headers.field(FieldName::CallId) {
            self.octets.extend_from_slice(field.raw());
        }
    }

    fn token(&mut self, value: &str) {
        self.text(without_parameters(value));
    }

    fn lower_case(&mut self, text: &str) {
        self.octets.extend(text.bytes().map(|octet| octet.to_ascii_lowercase()));
    }

    fn uri(&mut self, uri: &str) {
        write_normalised(uri.as_bytes(), &mut self.octets);
    }

    fn flag(&mut self, flag: Option<bool>) {
        match flag {
            Some(true) => self.text("true"),
            Some(false) => self.text("false"),
            None => {}
        }
    }

    fn protected_uri(&mut self, element: &Option<Protected<'_, Uri<'_>>>) -> Result<(), Hidden> {
        if let Some(uri) = element {
            self.uri(uri.clear().ok_or(Hidden)?.as_str());
        }
        Ok(())
    }

    /// Gives `append` the value of the first header field with this `name`.
    fn field(&mut self, name: FieldName, append: impl Fn(&mut Self, &str)) {
        if let Some(field) = self.facts.headers.field(name) {
            append(self, &field.value());
        }
    }

    /// Gives `append` each item of the header fields with this `name`, and puts a space between them.
    fn list(&mut self, name: FieldName, append: impl Fn(&mut Self, &str)) {
        let mut separator = "";
        for field in self.facts.headers.fields(name) {
            for value in split_unquoted(&field.value(), *b",") {
                self.text(separator);
                append(self, value.trim_ascii());
                separator = " ";
            }
        }
    }

    /// Appends the URI in the first of these fields that is there, unless it is withheld (RFC 3323 4.1.1.3).
    fn first_address(&mut self, names: &[FieldName]) -> Result<(), Hidden> {
        let Some(field) = names.iter().find_map(|&name| self.facts.headers.field(name)) else {
            return Ok(());
        };
        let unfolded;
        let uri = match plain_address(field.raw()) {
            Some(span) => &field.raw()[span],
            None => {
                unfolded = field.value();
                address(&unfolded).as_bytes()
            }
        };
        if uri.ends_with(b"@anonymous.invalid") {
            return Err(Hidden);
        }
        write_normalised(uri, &mut self.octets);
        Ok(())
    }

    fn warning_codes(&mut self) {
        let mut separator = "";
        for field in self.facts.headers.fields(FieldName::Warning) {
            for warning in Warning::parse(&field.value()) {
                self.text(separator);
                self.text(&warning.code.0.to_string());
                separator = " ";
            }
        }
    }

    fn failure_text(&mut self) {
        for field in self.facts.headers.fields(FieldName::Reason) {
            let value = field.value();
            let is_media_failure = without_parameters(&value).eq_ignore_ascii_case("FAILURE_CAUSE")
                && parameter(&value, "cause").is_some_and(|cause| cause == "1");
            if is_media_failure {
                let text = parameter(&value, "text").unwrap_or_default();
                // An empty value would say that there is no such Reason.
                self.text(if text.is_empty() { " " } else { &text });
                return;
            }
        }
    }

    fn group(&mut self, params: &Params<'_>) -> Result<(), Hidden> {
        let targets_user = self.stage == Stage::Onward || is_one_to_one(params) == Some(true);
        if params.mcdata_calling_group_id.is_some() || targets_user {
            self.protected_uri(&params.mcdata_calling_group_id)
        } else {
            self.protected_uri(&params.mcdata_request_uri)
        }
    }

    /// Returns the body of type `T`, or `None` if the message is known to have none.
    fn body<T: Typed<'r>>(&self) -> Result<Option<&'r T>, Hidden> {
        match self.facts.body::<T>() {
            Some(body) => Ok(Some(body)),
            None if has_no_body(self.facts, T::KIND) => Ok(None),
            None => Err(Hidden),
        }
    }

    fn list_entry(&mut self) -> Result<(), Hidden> {
        let Some(lists) = self.body::<ResourceLists<'_>>()? else { return Ok(()) };
        let mut entries = lists.entries();
        if let (Some(only), None) = (entries.next(), entries.next()) {
            if only.uri.is_encrypted() {
                return Err(Hidden);
            }
            self.uri(Target::new(only.uri.as_str()).uri());
        }
        Ok(())
    }

    fn position(&mut self) -> Result<(), Hidden> {
        let location = self.body::<LocationInfo<'_>>()?;
        if let Some(point) = location.and_then(|location| location.report()?.point()) {
            let (north, east) = point.degrees().ok_or(Hidden)?;
            self.octets.extend(north.to_be_bytes());
            self.octets.extend(east.to_be_bytes());
        }
        Ok(())
    }

    fn signalling_id(&mut self, item: Item) -> Result<(), Hidden> {
        let (conversation_id, message_id): (Uuid, Uuid) = match self.body::<Signalling<'_>>()? {
            Some(Signalling::Sds(sds)) => (sds.conversation_id, sds.message_id),
            Some(Signalling::Fd(fd)) => (fd.conversation_id, fd.message_id),
            Some(Signalling::SdsNotification(notice)) => {
                (notice.conversation_id, notice.message_id)
            }
            Some(Signalling::FdNotification(notice)) => (notice.conversation_id, notice.message_id),
            Some(Signalling::FdNetworkNotification(notice)) => {
                (notice.conversation_id, notice.message_id)
            }
            Some(_) => return Err(Hidden),
            None => return Ok(()),
        };
        let id = if item == Item::MessageId { message_id } else { conversation_id };
        self.octets.extend(id.0);
        Ok(())
    }

    fn payload(&mut self) -> Result<(), Hidden> {
        let Some(payload) = self.body::<Payload<'_>>()? else { return Ok(()) };
        let first = payload.contents().first().ok_or(Hidden)?;
        let mut digest = Digest::of(());
        for content in payload.contents() {
            digest = Digest::of((digest, u8::from(content.kind), &content.data[..]));
        }
        self.octets.extend(digest.to_octets());
        self.octets.extend_from_slice(&first.data[..first.data.len().min(PAYLOAD_SHOWN)]);
        Ok(())
    }

    fn whole_body(&mut self, kind: BodyKind) -> Result<(), Hidden> {
        if has_no_body(self.facts, kind) {
            return Ok(());
        }
        let part =
            self.facts.contents.own(kind).next().filter(|_| self.keeps_bodies).ok_or(Hidden)?;
        let body = part.body.as_ref().map_err(|_| Hidden)?;
        let digest = if kind == BodyKind::Info {
            // A server adds to mcdata-info, so its octets are never the same on two legs.
            let mut lasting = body.clone();
            remove_servers_elements(&mut lasting);
            Digest::of(lasting.to_vec().map_err(|_| Hidden)?)
        } else {
            Digest::of(part.clear_octets())
        };
        self.octets.extend(digest.to_octets());
        self.octets.extend_from_slice(part.clear_octets());
        Ok(())
    }
}

/// Returns whether the message is known to have no body of this `kind`.
fn has_no_body(facts: &Facts<'_>, kind: BodyKind) -> bool {
    facts.is_whole && facts.contents.own(kind).next().is_none()
}

fn is_one_to_one(params: &Params<'_>) -> Option<bool> {
    Some(params.request_type.as_ref()?.as_str().starts_with("one-to-one"))
}

fn without_parameters(value: &str) -> &str {
    value.split(';').next().unwrap_or_default().trim()
}
