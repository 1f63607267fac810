//! The values of a message that later messages are compared with.

use crate::bodies::BodyKind;
use crate::bodies::signalling::Uuid;
use crate::check::At;
use crate::finding::clip;
use crate::mime::FieldName;

/// How many octets of a payload are kept to be shown.
pub const PAYLOAD_SHOWN: usize = 48;
/// The length of the digest that opens the value of a payload or a body.
pub const DIGEST_LENGTH: usize = 8;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Item {
    /// The IP address that it was sent from, in a capture.
    SourceAddress,
    DestinationAddress,
    CallId,
    RequestUri,
    From,
    /// The asserted identity, or else the preferred one, or else From.
    Sender,
    AssertedIdentity,
    ResourcePriority,
    /// The Contact of a response.
    SessionIdentity,
    WarningCodes,
    /// The URI in Refer-To, without its parameters.
    SessionToLeave,
    /// The Request-URI of a BYE, without its parameters.
    SessionToEnd,
    /// The Call-ID in Target-Dialog.
    TargetDialog,
    Event,
    ReferSub,
    Refresher,
    /// The text of a Reason that tells of a failure of the media (20.2.1).
    FailureText,
    Target,
    Caller,
    /// The calling group or, on the way to the controlling function, the target of a group request.
    Group,
    Alias,
    CalledAlias,
    OriginatedBy,
    PartnerId,
    ClientId,
    Alert,
    Emergency,
    ImminentPeril,
    CallsAlias,
    FollowsAlert,
    IsOneToOne,
    /// The entry of a resource list that has only one.
    ListEntry,
    Position,
    ConversationId,
    MessageId,
    /// A digest of the payloads, and how the first one starts.
    Payload,
    /// A digest of the body, and the body itself. Only alerts and responses keep it.
    LocationBody,
    /// The same for mcdata-info.
    InfoBody,
}

/// What a message has for an [`Item`].
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Value<'v> {
    Absent,
    /// It is encrypted or cannot be read.
    Hidden,
    /// The octets are equal where the values are.
    Present(&'v [u8]),
}

impl Item {
    /// Every item, in the order of declaration.
    pub const ALL: [Self; 38] = [
        Self::SourceAddress,
        Self::DestinationAddress,
        Self::CallId,
        Self::RequestUri,
        Self::From,
        Self::Sender,
        Self::AssertedIdentity,
        Self::ResourcePriority,
        Self::SessionIdentity,
        Self::WarningCodes,
        Self::SessionToLeave,
        Self::SessionToEnd,
        Self::TargetDialog,
        Self::Event,
        Self::ReferSub,
        Self::Refresher,
        Self::FailureText,
        Self::Target,
        Self::Caller,
        Self::Group,
        Self::Alias,
        Self::CalledAlias,
        Self::OriginatedBy,
        Self::PartnerId,
        Self::ClientId,
        Self::Alert,
        Self::Emergency,
        Self::ImminentPeril,
        Self::CallsAlias,
        Self::FollowsAlert,
        Self::IsOneToOne,
        Self::ListEntry,
        Self::Position,
        Self::ConversationId,
        Self::MessageId,
        Self::Payload,
        Self::LocationBody,
        Self::InfoBody,
    ];

    /// Returns whether it is read from responses too.
    pub fn is_kept_for_responses(self) -> bool {
        matches!(
            self,
            Self::From
                | Self::AssertedIdentity
                | Self::SessionIdentity
                | Self::WarningCodes
                | Self::Target
                | Self::InfoBody
        )
    }

    /// Returns what a finding calls it.
    pub fn name(self) -> &'static str {
        match self {
            Self::SourceAddress | Self::DestinationAddress => "the address",
            Self::CallId => "the Call-ID",
            Self::From => "From",
            Self::Sender => "the sender",
            Self::AssertedIdentity => "P-Asserted-Identity",
            Self::ResourcePriority => "Resource-Priority",
            Self::SessionIdentity => "the session identity",
            Self::WarningCodes => "the warnings",
            Self::SessionToLeave => "the session to leave",
            Self::TargetDialog => "Target-Dialog",
            Self::Event => "Event",
            Self::ReferSub => "Refer-Sub",
            Self::Refresher => "the refresher",
            Self::FailureText => "the text of Reason",
            Self::Target => "<mcdata-request-uri>",
            Self::Caller => "<mcdata-calling-user-id>",
            Self::Group => "the group",
            Self::Alias => "<functional-alias-URI>",
            Self::CalledAlias => "<called-functional-alias-URI>",
            Self::OriginatedBy => "<originated-by>",
            Self::PartnerId => "<partner-mcdata-id>",
            Self::ClientId => "<mcdata-client-id>",
            Self::Alert => "<alert-ind>",
            Self::Emergency => "<emergency-ind>",
            Self::ImminentPeril => "<imminentperil-ind>",
            Self::CallsAlias => "<call-to-functional-alias-ind>",
            Self::FollowsAlert => "<adhoc-grp-emg-alert-grp-ind>",
            Self::IsOneToOne => "<request-type>",
            Self::ListEntry => "the list's entry",
            Self::Position => "the position",
            Self::ConversationId => "the conversation ID",
            Self::MessageId => "the message ID",
            Self::Payload => "the payload",
            Self::LocationBody => "the location",
            Self::InfoBody => "mcdata-info",
            Self::RequestUri | Self::SessionToEnd => "the Request-URI",
        }
    }

    /// Returns what a finding points at.
    pub fn location(self) -> At {
        match self {
            Self::CallId => At::Field(FieldName::CallId),
            Self::SourceAddress
            | Self::DestinationAddress
            | Self::RequestUri
            | Self::SessionToEnd => At::Start,
            Self::From | Self::Sender => At::Field(FieldName::From),
            Self::AssertedIdentity => At::Field(FieldName::PAssertedIdentity),
            Self::ResourcePriority => At::Field(FieldName::ResourcePriority),
            Self::SessionIdentity => At::Field(FieldName::Contact),
            Self::WarningCodes => At::Field(FieldName::Warning),
            Self::SessionToLeave => At::Field(FieldName::ReferTo),
            Self::TargetDialog => At::Field(FieldName::TargetDialog),
            Self::Event => At::Field(FieldName::Event),
            Self::ReferSub => At::Field(FieldName::ReferSub),
            Self::Refresher => At::Field(FieldName::SessionExpires),
            Self::FailureText => At::Field(FieldName::Reason),
            Self::Target => At::Element("mcdata-request-uri"),
            Self::Caller => At::Element("mcdata-calling-user-id"),
            Self::Group => At::Element("mcdata-calling-group-id"),
            Self::Alias => At::Element("functional-alias-URI"),
            Self::CalledAlias => At::Element("called-functional-alias-URI"),
            Self::OriginatedBy => At::Element("originated-by"),
            Self::PartnerId => At::Element("partner-mcdata-id"),
            Self::ClientId => At::Element("mcdata-client-id"),
            Self::Alert => At::Element("alert-ind"),
            Self::Emergency => At::Element("emergency-ind"),
            Self::ImminentPeril => At::Element("imminentperil-ind"),
            Self::CallsAlias => At::Element("call-to-functional-alias-ind"),
            Self::FollowsAlert => At::Element("adhoc-grp-emg-alert-grp-ind"),
            Self::IsOneToOne => At::Element("request-type"),
            Self::ListEntry => At::Body(BodyKind::ResourceLists),
            Self::Position | Self::LocationBody => At::Body(BodyKind::Location),
            Self::ConversationId | Self::MessageId => At::Body(BodyKind::Signalling),
            Self::Payload => At::Body(BodyKind::Payload),
            Self::InfoBody => At::Body(BodyKind::Info),
        }
    }

    /// Returns one of its values as a finding shows it.
    pub fn show(self, value: &[u8]) -> String {
        match self {
            Self::ConversationId | Self::MessageId => {
                Uuid(value.try_into().unwrap_or_default()).to_string()
            }
            Self::Payload => {
                let start = &value[DIGEST_LENGTH..];
                if start.len() == PAYLOAD_SHOWN {
                    quoted(start) + " and more"
                } else {
                    quoted(start)
                }
            }
            Self::Position => {
                let (north, east) = value.split_at(size_of::<f64>());
                format!("{:.5} N, {:.5} E", degrees(north), degrees(east))
            }
            Self::LocationBody | Self::InfoBody => "a body".into(),
            _ => quoted(value),
        }
    }
}

fn quoted(octets: &[u8]) -> String {
    format!("{:?}", clip(&String::from_utf8_lossy(octets)))
}

fn degrees(octets: &[u8]) -> f64 {
    f64::from_be_bytes(octets.try_into().unwrap_or_default())
}
