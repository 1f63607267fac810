//! The emergency and imminent-peril states of TS 24.282 annex G.4.
//!
//! Its tables say which state each event enters, but not from which states, so no transition is
//! forbidden: `state.on(event)` depends on the event alone, but for one case of [`Emergency`].
//! G.4.5, G.4.8 and G.4.11 list no events; theirs, [`CommunicationEvent`], are inferred from what
//! the tables say each state means.
//!
//! ```
//! use mcdata_codec::procedure::states::{AlertEvent, EmergencyAlert};
//!
//! let state = EmergencyAlert::default().on(AlertEvent::RequestSent);
//! assert_eq!(state.to_string(), "MDEA 2: emergency-alert-confirm-pending");
//! ```

/// A state with the name that its table gives to each value. The first is the initial one.
macro_rules! state {
    ($(#[$doc:meta])* $name:ident on $event:ident { $first:ident = $first_text:literal after $($first_event:ident)|+; $($value:ident = $text:literal after $($entering:ident)|+;)* }) => {
        named_enum! {
            $(#[$doc])*
            #[derive(Default)]
            pub enum $name {
                #[doc = $first_text] #[default] $first = $first_text,
                $(#[doc = $text] $value = $text,)*
            }
        }

        impl $name {
            /// The state that `event` enters.
            #[must_use]
            pub fn on(self, event: $event) -> Self {
                match event {
                    $($event::$first_event)|+ => Self::$first,
                    $($($event::$entering)|+ => Self::$value,)*
                }
            }
        }
    };
}

/// What happens to an emergency alert (G.4.1, G.4.12).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum AlertEvent {
    /// The client sent an alert request.
    RequestSent,
    /// It received a successful response.
    RequestSucceeded,
    /// The request was denied.
    RequestDenied,
    /// The alert's originator sent a cancellation request.
    CancellationSent,
    /// The alert was cancelled.
    Cancelled,
}

/// What the controlling function accepts (G.4.3, G.4.6, G.4.9).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Acceptance {
    /// A request for such a communication.
    Request,
    /// A request to cancel it.
    Cancellation,
}

/// What a client learns of a communication's priority (G.4.4, G.4.7, G.4.10).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PriorityEvent {
    /// It sent a request.
    RequestSent,
    /// Its request was confirmed.
    RequestConfirmed,
    /// It received a request on behalf of another user.
    RequestReceived,
    /// It sent a cancel request.
    CancellationSent,
    /// Its cancel request succeeded.
    CancellationConfirmed,
    /// It received a cancel request on behalf of another user.
    CancellationReceived,
}

/// What happens to a communication that the client originates. Inferred: see the module.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CommunicationEvent {
    /// The client initiated a request.
    Requested,
    /// It received a grant.
    Granted,
    /// The request was denied.
    Denied,
    /// The communication ended, or lost its priority.
    Ended,
}

/// What sets or clears a user's emergency (G.4.2).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum EmergencyEvent {
    /// An emergency alert was initiated.
    AlertInitiated,
    /// An emergency group communication was initiated.
    GroupCommunicationInitiated,
    /// An emergency private communication was initiated.
    PrivateCommunicationInitiated,
    /// The alert was cancelled, by its initiator or by an authorised user.
    AlertCancelled,
    /// The initiator cancelled the communication. This clears the state unless an alert is
    /// outstanding.
    CommunicationCancelled {
        /// Whether one is.
        alert_outstanding: bool,
    },
    /// The user cleared the state by hand.
    ManuallyCleared,
}

named_enum! {
    /// Whether the user is in a life-threatening situation (G.4.2). The table names no initial
    /// value.
    #[derive(Default)]
    pub enum Emergency {
        /// The user is not.
        #[default]
        Clear = "clear",
        /// The user is.
        Set = "set",
    }
}

impl Emergency {
    /// The state after `event`.
    #[must_use]
    pub fn on(self, event: EmergencyEvent) -> Self {
        use EmergencyEvent::*;
        match event {
            AlertInitiated | GroupCommunicationInitiated | PrivateCommunicationInitiated => {
                Self::Set
            }
            CommunicationCancelled { alert_outstanding: true } => self,
            AlertCancelled | CommunicationCancelled { .. } | ManuallyCleared => Self::Clear,
        }
    }
}

macro_rules! alert_state {
    ($(#[$doc:meta])* $name:ident, $none:literal, $pending:literal, $initiated:literal, $cancelling:literal) => {
        state! { $(#[$doc])* $name on AlertEvent {
            NoAlert = $none after Cancelled | RequestDenied;
            ConfirmPending = $pending after RequestSent;
            Initiated = $initiated after RequestSucceeded;
            CancelPending = $cancelling after CancellationSent;
        } }
    };
}

macro_rules! in_progress_state {
    ($(#[$doc:meta])* $name:ident) => {
        state! { $(#[$doc])* $name on Acceptance { False = "false" after Cancellation; True = "true" after Request; } }
    };
}

macro_rules! priority_state {
    ($(#[$doc:meta])* $name:ident, $idle:ident = $none:literal, $in_progress:literal, $cancelling:literal, $pending:literal) => {
        state! { $(#[$doc])* $name on PriorityEvent {
            $idle = $none after CancellationReceived | CancellationConfirmed;
            InProgress = $in_progress after RequestConfirmed | RequestReceived;
            CancelPending = $cancelling after CancellationSent;
            ConfirmPending = $pending after RequestSent;
        } }
    };
}

macro_rules! communication_state {
    ($(#[$doc:meta])* $name:ident, $capable:literal, $requested:literal, $granted:literal) => {
        state! { $(#[$doc])* $name on CommunicationEvent {
            Capable = $capable after Denied | Ended;
            Requested = $requested after Requested;
            Granted = $granted after Granted;
        } }
    };
}

alert_state! {
    /// A client's emergency alert (G.4.1).
    EmergencyAlert, "MDEA 1: no-alert", "MDEA 2: emergency-alert-confirm-pending",
    "MDEA 3: emergency-alert-initiated", "MDEA 4: emergency-alert-cancel-pending"
}
in_progress_state! {
    /// Whether a group is in an emergency, at the controlling function (G.4.3).
    InProgressEmergencyGroup
}
priority_state! {
    /// A client's view of that (G.4.4).
    EmergencyGroup, NoEmergency = "MDEG 1: no-emergency", "MDEG 2: in-progress", "MDEG 3: cancel-pending",
    "MDEG 4: confirm-pending"
}
communication_state! {
    /// An emergency group communication that the client originates (G.4.5).
    EmergencyGroupCommunication, "MDEGC 1: emergency-gc-capable", "MDEGC 2: emergency-communication-requested",
    "MDEGC 3: emergency-communication-granted"
}
in_progress_state! {
    /// Whether a group is in imminent peril, at the controlling function (G.4.6).
    InProgressImminentPerilGroup
}
priority_state! {
    /// A client's view of that (G.4.7).
    ImminentPerilGroup, NoImminentPeril = "MDIG 1: no-imminent-peril", "MDIG 2: in-progress",
    "MDIG 3: cancel-pending", "MDIG 4: confirm-pending"
}
communication_state! {
    /// An imminent-peril group communication that the client originates (G.4.8).
    ImminentPerilGroupCommunication, "MDIGC 1: imminent-peril-gc-capable",
    "MDIGC 2: imminent-peril-communication-requested", "MDIGC 3: imminent-peril-communication-granted"
}
in_progress_state! {
    /// Whether two users are in an emergency communication, at the controlling function (G.4.9).
    InProgressEmergencyPrivate
}
priority_state! {
    /// A client's view of that (G.4.10).
    EmergencyPrivatePriority, NoEmergency = "MDEPP 1: no-emergency", "MDEPP 2: in-progress",
    "MDEPP 3: cancel-pending", "MDEPP 4: confirm-pending"
}
communication_state! {
    /// An emergency private communication that the client originates (G.4.11).
    EmergencyPrivateCommunication, "MDEPC 1: emergency-pc-capable", "MDEPC 2: emergency-pc-requested",
    "MDEPC 3: emergency-pc-granted"
}
alert_state! {
    /// A client's emergency alert to one user (G.4.12).
    PrivateEmergencyAlert, "MDPEA 1: no-alert", "MDPEA 2: emergency-alert-confirm-pending",
    "MDPEA 3: emergency-alert-initiated", "MDPEA 4: emergency-alert-cancel-pending"
}
