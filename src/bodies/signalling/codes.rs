//! The numbered values of information elements (TS 24.282 15.2).

use std::fmt;

use super::wire::Value;
use crate::finding::Rule;

/// In JSON a known value is its name, and any other its number in a string.
macro_rules! codes {
    ($($(#[$doc:meta])* $name:ident { $($code:literal $variant:ident = $text:literal,)* })*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum $name {
            $(#[doc = concat!($code, ": ", $text, ".")] $variant,)*
            /// A reserved value. A later version may give it a variant, so make it with `from`.
            Other(u8),
        }

        impl From<u8> for $name {
            fn from(code: u8) -> Self {
                match code {
                    $($code => Self::$variant,)*
                    _ => Self::Other(code),
                }
            }
        }

        impl From<$name> for u8 {
            fn from(value: $name) -> Self {
                match value {
                    $($name::$variant => $code,)*
                    $name::Other(code) => code,
                }
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                match self {
                    $(Self::$variant => f.write_str($text),)*
                    Self::Other(code) => code.fmt(f),
                }
            }
        }

        impl Value<'_> for $name {
            const LENGTH: Option<usize> = Some(1);

            fn decode(octets: &[u8]) -> Result<Self, &'static str> {
                u8::decode(octets).map(Self::from)
            }

            fn encode(&self, out: &mut Vec<u8>) {
                out.push((*self).into());
            }

            fn remark(&self) -> Option<(Rule, String)> {
                matches!(self, Self::Other(_)).then(|| (Rule::ReservedValue, format!("has the reserved value {self}")))
            }
        }

        serde_as_text!($name, |text| match text.as_str() {
            $($text => Ok(Self::$variant),)*
            _ => text.parse::<u8>().map(Self::from).map_err(|_| format!("{text:?} is none of {:?}", [$($text),*])),
        });
        already_owned!($name);
    )*};
}

codes! {
    /// The type of a message.
    MessageType {
        1 SdsSignalling = "SDS SIGNALLING PAYLOAD",
        2 FdSignalling = "FD SIGNALLING PAYLOAD",
        3 DataPayload = "DATA PAYLOAD",
        5 SdsNotification = "SDS NOTIFICATION",
        6 FdNotification = "FD NOTIFICATION",
        7 SdsOffNetworkMessage = "SDS OFF-NETWORK MESSAGE",
        8 SdsOffNetworkNotification = "SDS OFF-NETWORK NOTIFICATION",
        9 FdNetworkNotification = "FD NETWORK NOTIFICATION",
        10 CommunicationRelease = "COMMUNICATION RELEASE",
        11 DeferredDataRequest = "DEFERRED DATA REQUEST",
        12 DeferredDataResponse = "DEFERRED DATA RESPONSE",
        13 FdHttpTermination = "FD HTTP TERMINATION",
        17 GroupEmergencyAlert = "GROUP EMERGENCY ALERT",
        18 GroupEmergencyAlertAck = "GROUP EMERGENCY ALERT ACK",
        19 GroupEmergencyAlertCancel = "GROUP EMERGENCY ALERT CANCEL",
        20 GroupEmergencyAlertCancelAck = "GROUP EMERGENCY ALERT CANCEL ACK",
    }
    /// What the sender of a short data message wants to be told.
    SdsDispositionRequest {
        1 Delivery = "delivery",
        2 Read = "read",
        3 DeliveryAndRead = "delivery and read",
    }
    /// What the sender of a file wants to be told.
    FdDispositionRequest {
        1 DownloadCompleted = "file download completed update",
    }
    /// That the recipient must fetch the file.
    MandatoryDownload {
        1 Mandatory = "mandatory download",
    }
    /// What is asked before a release.
    DataQuery {
        1 RemainingAmount = "remaining amount of data",
    }
    /// The answer to a request for more time.
    ExtensionResponse {
        1 Accepted = "accepted",
        2 Rejected = "rejected",
    }
    /// The outcome of a release.
    ReleaseResponse {
        1 Success = "success",
        2 Failed = "failed",
    }
    /// What became of a short data message. The codes are one more than those of the request.
    SdsDisposition {
        1 Undelivered = "undelivered",
        2 Delivered = "delivered",
        3 Read = "read",
        4 DeliveredAndRead = "delivered and read",
        5 PreventedBySystem = "prevented by system",
    }
    /// What became of the offer of a file.
    FdDisposition {
        1 Accepted = "request accepted",
        2 Rejected = "request rejected",
        3 Completed = "completed",
        4 Deferred = "deferred",
    }
    /// Why a file is no longer there.
    FileEvent {
        1 Expired = "file expired",
        2 Deleted = "file deleted",
    }
    /// The step in ending the distribution of a file.
    Termination {
        1 Request = "request",
        2 Response = "response",
        3 TransmissionStopped = "transmission stopped",
        4 IntentToRelease = "intent to release",
        5 ExtensionRequest = "extension request",
        6 ExtensionResponse = "extension response",
        7 AuthorisedUserRequest = "authorised user request",
    }
    /// The step in ending a communication.
    ReleaseInformation {
        1 IntentToRelease = "intent to release",
        2 ExtensionRequest = "extension request",
        3 ExtensionResponse = "extension response",
        4 AuthorisedUserRequest = "authorised user release request",
    }
    /// What a payload holds.
    ContentType {
        1 Text = "text",
        2 Binary = "binary",
        3 Hyperlinks = "hyperlinks",
        4 FileUrl = "file URL",
        5 Location = "location",
        6 EnhancedStatus = "enhanced status",
        7 Interworking = "interworking",
        8 LocationAltitude = "location altitude",
        9 LocationTimestamp = "location timestamp",
        10 CodedText = "coded text",
    }
    /// What an extended application ID is.
    ApplicationIdType {
        1 Text = "text",
        2 Uri = "URI",
    }
}
