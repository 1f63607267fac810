//! Who sends a request to whom, as far as it shows.

use std::fmt;

use super::{Kind, Role};
use crate::bodies::info::{Params, RequestType};

/// A set of the four legs that a request may be on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Legs(u8);

impl Legs {
    /// From a client to its participating function.
    pub const CLIENT: Self = Self(1);
    /// From there to the controlling function.
    pub const FORWARDED: Self = Self(2);
    /// From there to a recipient's participating function, and on to the recipient.
    const ONWARD: Self = Self(4);
    pub const LAST: Self = Self(8);

    pub const NONE: Self = Self(0);
    pub const ORIGINATING: Self = Self(Self::CLIENT.0 | Self::FORWARDED.0);
    pub const TERMINATING: Self = Self(Self::ONWARD.0 | Self::LAST.0);
    pub const TO_SERVER: Self = Self(Self::ORIGINATING.0 | Self::ONWARD.0);
    const FROM_SERVER: Self = Self(Self::FORWARDED.0 | Self::TERMINATING.0);
    pub const ANY: Self = Self(Self::ORIGINATING.0 | Self::TERMINATING.0);

    /// The leg that ends at `role`.
    pub fn to(role: Role) -> Self {
        match role {
            Role::OriginatingParticipating => Self::CLIENT,
            Role::Controlling | Role::NonControlling => Self::FORWARDED,
            Role::TerminatingParticipating => Self::ONWARD,
            Role::Client => Self::LAST,
        }
    }

    pub fn includes(self, other: Self) -> bool {
        self.0 & other.0 == other.0
    }
}

impl fmt::Display for Legs {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match *self {
            Self::CLIENT => "from a client",
            Self::FORWARDED => "to the controlling function",
            Self::ORIGINATING => "up to the controlling function",
            Self::TERMINATING => "towards a recipient",
            Self::TO_SERVER => "to a server",
            _ => "on any leg",
        })
    }
}

/// What a request shows of its leg.
#[derive(Clone, Copy, Debug)]
pub struct Leg {
    /// Where it would conform best, and where it could be at all.
    likely: Legs,
    possible: Legs,
}

/// What a leg is inferred from.
pub struct Signs<'s> {
    pub kind: Option<Kind>,
    pub params: Option<&'s Params<'s>>,
    pub has_list: bool,
    /// Whether it has `P-Preferred-Service` and no `P-Asserted-Service`. The latter marks no server:
    /// the IMS core puts it on a client's request too (RFC 6050).
    pub prefers_service: bool,
    pub is_refer: bool,
}

impl Leg {
    pub const UNKNOWN: Self = Self::certain(Legs::ANY);

    pub const fn certain(legs: Legs) -> Self {
        Self { likely: legs, possible: legs }
    }

    /// A client names a user in a list, and a group in `mcdata-request-uri` beside its client ID. Its
    /// participating function adds the calling user. Towards a recipient there is no list:
    /// `mcdata-request-uri` is that user, and any group is the calling group.
    pub fn infer(signs: &Signs<'_>) -> Self {
        use Kind::{
            Affiliation, AffiliationCommand, AffiliationSubscription, AreaNotice, Authorisation,
            EmergencyReceipt, FdDisposition, FdNetworkNotification, SdsDisposition,
            UriDiscoveryResponse,
        };
        let has = |test: fn(&Params<'_>) -> bool| signs.params.is_some_and(test);
        let (has_caller, has_client) = (
            has(|params| params.mcdata_calling_user_id.is_some()),
            has(|params| params.mcdata_client_id.is_some()),
        );
        let has_target = has(|params| params.mcdata_request_uri.is_some());
        let is_one_to_one =
            has(|params| params.request_type.as_ref().is_some_and(RequestType::is_one_to_one));
        // In a disposition, the client itself names the calling group.
        let has_group = has(|params| params.mcdata_calling_group_id.is_some())
            && !matches!(signs.kind, Some(SdsDisposition | FdDisposition));
        let likely = |likely: Legs, possible: Legs| Self { likely, possible };
        match signs.kind {
            _ if signs.is_refer => Self::certain(Legs::CLIENT),
            Some(EmergencyReceipt | AreaNotice | UriDiscoveryResponse | FdNetworkNotification) => {
                Self::certain(Legs::TERMINATING)
            }
            _ if signs.prefers_service && (has_caller || (has_group && has_target)) => {
                Self::UNKNOWN
            }
            _ if signs.prefers_service => Self::certain(Legs::CLIENT),
            _ if has_group => Self::certain(Legs::TERMINATING),
            _ if is_one_to_one && has_target && !signs.has_list => {
                likely(Legs::TERMINATING, if has_caller { Legs::FROM_SERVER } else { Legs::ANY })
            }
            _ if has_caller
                && ((signs.has_list && !has_target)
                    || (has_client && has_target && !is_one_to_one)) =>
            {
                Self::certain(Legs::FORWARDED)
            }
            _ if has_caller => Self::certain(Legs::FROM_SERVER),
            _ if signs.has_list || has_client => likely(Legs::CLIENT, Legs::ORIGINATING),
            Some(Affiliation | AffiliationSubscription | AffiliationCommand | Authorisation) => {
                likely(Legs::CLIENT, Legs::ANY)
            }
            _ => Self::UNKNOWN,
        }
    }

    /// Whether a demand on these `legs` applies, and if so whether for certain. In doubt, one that
    /// binds a single leg is held only against a request that looks to be on it.
    pub fn is_on(self, legs: Legs) -> Option<bool> {
        let is_broad = legs.includes(Legs::TO_SERVER) && self.likely != Legs::LAST;
        (legs.includes(self.likely) || is_broad).then_some(legs.includes(self.possible))
    }

    /// Whether it could be on any of `legs`.
    pub fn may_be_on(self, legs: Legs) -> bool {
        self.possible.0 & legs.0 != 0
    }
}
