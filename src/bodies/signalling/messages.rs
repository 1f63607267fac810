//! The messages whose layout is known (TS 24.282 15.1).

use std::borrow::Cow;

use super::codes::*;
use super::wire::{Input, Message, fault, write_fixed, write_optional};
use super::{Content, Envelope, ExtendedApplicationId, Metadata, Octets, Timestamp, Uuid};
use crate::codec::IntoOwned;
use crate::finding::{Error, Finding, Rule};

message! {
    /// SDS SIGNALLING PAYLOAD: what goes with a short data message.
    SdsSignalling {
        date: Timestamp = "Date and time",
        conversation_id: Uuid = "Conversation ID",
        message_id: Uuid = "Message ID",
    } {
        0x21 in_reply_to, with_in_reply_to: Option<Uuid> = "InReplyTo message ID",
        0x22 application_id, with_application_id: Option<u8> = "Application ID",
        0x80 disposition_request, with_disposition_request: Option<SdsDispositionRequest> = "SDS disposition request",
        0x7D extended_application_id, with_extended_application_id: Option<ExtendedApplicationId<'a>> = "Extended application ID",
        0x7E user_location, with_user_location: Option<Octets<'a>> = "User location",
        0x51 sender, with_sender: Option<Cow<'a, str>> = "Sender user ID",
        0x53 application_metadata, with_application_metadata: Option<Cow<'a, str>> = "Application metadata container",
    }
}

message! {
    /// FD SIGNALLING PAYLOAD: the offer of a file.
    FdSignalling {
        date: Timestamp = "Date and time",
        conversation_id: Uuid = "Conversation ID",
        message_id: Uuid = "Message ID",
    } {
        0x21 in_reply_to, with_in_reply_to: Option<Uuid> = "InReplyTo message ID",
        0x22 application_id, with_application_id: Option<u8> = "Application ID",
        0x90 disposition_request, with_disposition_request: Option<FdDispositionRequest> = "FD disposition request",
        0xA0 mandatory_download, with_mandatory_download: Option<MandatoryDownload> = "Mandatory download",
        0x78 payloads, with_payload: Vec<Content<'a>> = "Payload",
        0x79 metadata, with_metadata: Option<Metadata<'a>> = "Metadata",
        0x7D extended_application_id, with_extended_application_id: Option<ExtendedApplicationId<'a>> = "Extended application ID",
        0x7E user_location, with_user_location: Option<Octets<'a>> = "User location",
        0x51 sender, with_sender: Option<Cow<'a, str>> = "Sender user ID",
        0x53 application_metadata, with_application_metadata: Option<Cow<'a, str>> = "Application metadata container",
    }
}

message! {
    /// SDS NOTIFICATION: what became of a short data message.
    SdsNotification {
        disposition: SdsDisposition = "Notification type",
        date: Timestamp = "Date and time",
        conversation_id: Uuid = "Conversation ID",
        message_id: Uuid = "Message ID",
    } {
        0x22 application_id, with_application_id: Option<u8> = "Application ID",
        0x7D extended_application_id, with_extended_application_id: Option<ExtendedApplicationId<'a>> = "Extended application ID",
        0x51 sender, with_sender: Option<Cow<'a, str>> = "Sender user ID",
    }
}

message! {
    /// FD NOTIFICATION: what became of the offer of a file.
    FdNotification {
        disposition: FdDisposition = "Notification type",
        date: Timestamp = "Date and time",
        conversation_id: Uuid = "Conversation ID",
        message_id: Uuid = "Message ID",
    } {
        0x22 application_id, with_application_id: Option<u8> = "Application ID",
        0x7D extended_application_id, with_extended_application_id: Option<ExtendedApplicationId<'a>> = "Extended application ID",
        0x51 sender, with_sender: Option<Cow<'a, str>> = "Sender user ID",
    }
}

message! {
    /// SDS OFF-NETWORK MESSAGE: short data between two clients. Its fixed part rests on one secondary
    /// source, and which optional elements it has is a guess.
    SdsOffNetworkMessage {
        date: Timestamp = "Date and time",
        count: u8 = "Number of payloads",
        conversation_id: Uuid = "Conversation ID",
        message_id: Uuid = "Message ID",
        sender: Cow<'a, str> = "Sender user ID",
    } {
        0x21 in_reply_to, with_in_reply_to: Option<Uuid> = "InReplyTo message ID",
        0x22 application_id, with_application_id: Option<u8> = "Application ID",
        0x80 disposition_request, with_disposition_request: Option<SdsDispositionRequest> = "SDS disposition request",
        0x7A protected, with_protected: Option<Octets<'a>> = "Security parameters and payload",
        0x7B group, with_group: Option<Cow<'a, str>> = "Group ID",
        0x7C recipient, with_recipient: Option<Cow<'a, str>> = "Recipient user ID",
        0x78 payloads, with_payload: Vec<Content<'a>> = "Payload",
        0x7D extended_application_id, with_extended_application_id: Option<ExtendedApplicationId<'a>> = "Extended application ID",
        0x7E user_location, with_user_location: Option<Octets<'a>> = "User location",
    }
}

message! {
    /// SDS OFF-NETWORK NOTIFICATION: what became of that. It rests on as little. A sender's ID without an
    /// IEI, which is unconfirmed, stays in `rest`.
    SdsOffNetworkNotification {
        disposition: SdsDisposition = "Notification type",
        date: Timestamp = "Date and time",
        conversation_id: Uuid = "Conversation ID",
        message_id: Uuid = "Message ID",
    } {
        0x22 application_id, with_application_id: Option<u8> = "Application ID",
        0x7D extended_application_id, with_extended_application_id: Option<ExtendedApplicationId<'a>> = "Extended application ID",
        0x51 sender, with_sender: Option<Cow<'a, str>> = "Sender user ID",
    }
}

message! {
    /// FD NETWORK NOTIFICATION: a file is no longer there. That it may have an extended application
    /// ID is unconfirmed.
    FdNetworkNotification {
        event: FileEvent = "Notification type",
        date: Timestamp = "Date and time",
        conversation_id: Uuid = "Conversation ID",
        message_id: Uuid = "Message ID",
    } {
        0x22 application_id, with_application_id: Option<u8> = "Application ID",
        0x7D extended_application_id, with_extended_application_id: Option<ExtendedApplicationId<'a>> = "Extended application ID",
    }
}

message! {
    /// COMMUNICATION RELEASE: a step in ending a communication.
    CommunicationRelease {
        information: ReleaseInformation = "Release information type",
    } {
        0xB0 data_query, with_data_query: Option<DataQuery> = "Data query type",
        0xC0 extension_response, with_extension_response: Option<ExtensionResponse> = "Extension response",
    }
}

message! {
    /// FD HTTP TERMINATION: a step in ending the distribution of a file.
    FdHttpTermination {
        conversation_id: Uuid = "Conversation ID",
        message_id: Uuid = "Message ID",
        termination: Termination = "Termination type",
    } {
        0x22 application_id, with_application_id: Option<u8> = "Application ID",
        0xC0 extension_response, with_extension_response: Option<ExtensionResponse> = "Extension response",
        0xD0 release_response, with_release_response: Option<ReleaseResponse> = "Release response",
        0x78 payloads, with_payload: Vec<Content<'a>> = "Payload",
        0x7D extended_application_id, with_extended_application_id: Option<ExtendedApplicationId<'a>> = "Extended application ID",
    }
}

message! {
    /// DATA PAYLOAD: the content of a short data message.
    DataPayload {} {
        0x7A protected, with_protected: Option<Octets<'a>> = "Security parameters and payload",
        0x78 payloads, with_payload: Vec<Content<'a>> = "Payload",
    } {
        /// The number of payloads, if some are in `protected` or `rest` and so cannot be counted.
        #[cfg_attr(feature = "serde", serde(rename = "Number of payloads", default, skip_serializing_if = "Option::is_none"))]
        count: Option<u8>,
    }
}

const COUNT: &str = "Number of payloads";

impl Default for DataPayload<'_> {
    fn default() -> Self {
        Self::new()
    }
}

impl DataPayload<'_> {
    /// The envelope in [`protected`](Self::protected). What its plaintext is, is unconfirmed.
    pub fn envelope(&self) -> Option<Envelope<'_>> {
        Some(Envelope::take(self.protected.as_deref()?, false).ok()?.0)
    }

    /// Why `count` cannot be its number of payloads.
    fn objection(&self, count: usize) -> Option<String> {
        let (visible, hides) =
            (self.payloads.len(), self.protected.is_some() || !self.rest.is_empty());
        match count {
            1..=255 if count == visible || (hides && count > visible) => None,
            1..=255 => Some(format!("{COUNT} is {count}, but the message has {visible}")),
            _ => Some(format!("{COUNT} is {count}; it must be from 1 to 255")),
        }
    }
}

impl<'a> Message<'a> for DataPayload<'a> {
    fn read(input: &mut Input<'a>) -> Result<Self, Error> {
        let count: u8 = input.fixed(COUNT)?;
        let message = Self::read_elements(input)?;
        if let Some(objection) = message.objection(count.into()) {
            return Err(fault(Rule::InconsistentMessage, COUNT, 1..2, objection));
        }
        if message.protected.is_some() {
            let unknown = || {
                Finding::new(
                    Rule::UncheckedMessage,
                    "a payload is protected end to end, so it was not checked",
                )
            };
            let finding =
                message.envelope().map_or_else(unknown, |envelope| envelope.unopened("a payload"));
            input.findings.push(finding.at(0..1).in_path("Security parameters and payload"));
        }
        Ok(Self {
            count: Some(count).filter(|&count| usize::from(count) != message.payloads.len()),
            ..message
        })
    }

    fn write(&self, out: &mut Vec<u8>) -> Result<(), Error> {
        let count = self.count.map_or(self.payloads.len(), usize::from);
        if let Some(objection) = self.objection(count) {
            return Err(Finding::new(Rule::InconsistentMessage, objection).in_path(COUNT).into());
        }
        out.push(count as u8);
        self.write_elements(out)
    }
}
