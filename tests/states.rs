//! The tables of annex G.4, row by row. Each event enters its state from every state.

use mcdata_codec::procedure::states::*;

/// A row is the name of a value, then the events that enter it. The first row is the initial value.
macro_rules! table {
    ($state:ident, $event:ident: $($name:literal <= $($entering:ident),+;)+) => {{
        let names = [$($name),+];
        assert_eq!($state::ALL.iter().map(|state| state.as_str()).collect::<Vec<_>>(), names);
        assert_eq!($state::default().as_str(), names[0]);
        for from in $state::ALL {
            $($(assert_eq!(from.on($event::$entering).as_str(), $name);)+)+
        }
    }};
}

#[test]
fn alerts() {
    table! { EmergencyAlert, AlertEvent:
        "MDEA 1: no-alert" <= Cancelled, RequestDenied;
        "MDEA 2: emergency-alert-confirm-pending" <= RequestSent;
        "MDEA 3: emergency-alert-initiated" <= RequestSucceeded;
        "MDEA 4: emergency-alert-cancel-pending" <= CancellationSent;
    }
    table! { PrivateEmergencyAlert, AlertEvent:
        "MDPEA 1: no-alert" <= Cancelled, RequestDenied;
        "MDPEA 2: emergency-alert-confirm-pending" <= RequestSent;
        "MDPEA 3: emergency-alert-initiated" <= RequestSucceeded;
        "MDPEA 4: emergency-alert-cancel-pending" <= CancellationSent;
    }
}

#[test]
fn the_users_emergency() {
    use EmergencyEvent::*;
    for &from in Emergency::ALL {
        for event in [AlertInitiated, GroupCommunicationInitiated, PrivateCommunicationInitiated] {
            assert_eq!(from.on(event), Emergency::Set);
        }
        for event in
            [AlertCancelled, CommunicationCancelled { alert_outstanding: false }, ManuallyCleared]
        {
            assert_eq!(from.on(event), Emergency::Clear);
        }
        assert_eq!(from.on(CommunicationCancelled { alert_outstanding: true }), from);
    }
}

#[test]
fn at_the_controlling_function() {
    table! { InProgressEmergencyGroup, Acceptance: "false" <= Cancellation; "true" <= Request; }
    table! { InProgressImminentPerilGroup, Acceptance: "false" <= Cancellation; "true" <= Request; }
    table! { InProgressEmergencyPrivate, Acceptance: "false" <= Cancellation; "true" <= Request; }
}

#[test]
fn a_clients_view_of_priority() {
    table! { EmergencyGroup, PriorityEvent:
        "MDEG 1: no-emergency" <= CancellationReceived, CancellationConfirmed;
        "MDEG 2: in-progress" <= RequestConfirmed, RequestReceived;
        "MDEG 3: cancel-pending" <= CancellationSent;
        "MDEG 4: confirm-pending" <= RequestSent;
    }
    table! { ImminentPerilGroup, PriorityEvent:
        "MDIG 1: no-imminent-peril" <= CancellationReceived, CancellationConfirmed;
        "MDIG 2: in-progress" <= RequestConfirmed, RequestReceived;
        "MDIG 3: cancel-pending" <= CancellationSent;
        "MDIG 4: confirm-pending" <= RequestSent;
    }
    table! { EmergencyPrivatePriority, PriorityEvent:
        "MDEPP 1: no-emergency" <= CancellationReceived, CancellationConfirmed;
        "MDEPP 2: in-progress" <= RequestConfirmed, RequestReceived;
        "MDEPP 3: cancel-pending" <= CancellationSent;
        "MDEPP 4: confirm-pending" <= RequestSent;
    }
}

#[test]
fn communications_with_their_inferred_events() {
    table! { EmergencyGroupCommunication, CommunicationEvent:
        "MDEGC 1: emergency-gc-capable" <= Denied, Ended;
        "MDEGC 2: emergency-communication-requested" <= Requested;
        "MDEGC 3: emergency-communication-granted" <= Granted;
    }
    table! { ImminentPerilGroupCommunication, CommunicationEvent:
        "MDIGC 1: imminent-peril-gc-capable" <= Denied, Ended;
        "MDIGC 2: imminent-peril-communication-requested" <= Requested;
        "MDIGC 3: imminent-peril-communication-granted" <= Granted;
    }
    table! { EmergencyPrivateCommunication, CommunicationEvent:
        "MDEPC 1: emergency-pc-capable" <= Denied, Ended;
        "MDEPC 2: emergency-pc-requested" <= Requested;
        "MDEPC 3: emergency-pc-granted" <= Granted;
    }
}
