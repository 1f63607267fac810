//! Short data, files and media sessions. These links rest on secondary sources, so they give warnings.

use std::time::Duration;

use super::{FORWARD, ONWARD, REPLY, is_unforwarded};
use crate::finding::Rule::MismatchedReply;
use crate::flow::compare::Keep;
use crate::flow::item::Item::{
    Caller, ClientId, ConversationId, Emergency, Group, ImminentPeril, ListEntry, MessageId,
    Payload, ResourcePriority, Sender, Target,
};
use crate::flow::link::{Check, Link, Pair, Rank, Relation};
use crate::flow::summary::{MessageSummary, Stage};
use crate::procedure::Kind::{self, AdhocSetup, FdHttp, MediaSession, StandaloneSds};

/// What the links between two legs of short data or of a file have in common.
const DATA: Link = Link {
    keys: &[&[(MessageId, MessageId)]],
    has_unique_keys: true,
    is_open: is_same_kind,
    checks: &[
        Check::presumably_kept(Payload, Keep::Same),
        Check::presumably_kept(ConversationId, Keep::Same),
        Check::presumably_kept(Group, Keep::SameOrDropped),
    ],
    ..ONWARD
};

pub const LINKS: &[Link] = &[
    Link {
        relation: Relation::Forward,
        cause: |request| is_data_at(request, Stage::Client),
        effect: |request| is_data_at(request, Stage::Forwarded),
        ..DATA
    },
    // A terminating participating function passes one recipient's copy on.
    Link {
        relation: Relation::Relay,
        cause: |request| is_data_at(request, Stage::Onward),
        effect: |request| is_data_at(request, Stage::Onward),
        keys: &[&[(MessageId, MessageId), (Target, Target)]],
        is_open: |pair| is_same_kind(pair) && pair.may_follow(),
        ..DATA
    },
    Link {
        cause: |request| is_data_at(request, Stage::Forwarded),
        effect: |request| is_data_at(request, Stage::Onward),
        ..DATA
    },
    Link {
        rank: Rank::Fallback,
        cause: |request| is_data_at(request, Stage::Client),
        effect: |request| is_data_at(request, Stage::Onward),
        is_open: |pair| is_same_kind(pair) && is_unforwarded(pair),
        ..DATA
    },
    // The copies to the members belong together, even if the request that they stem from was not seen.
    Link {
        rank: Rank::LastResort,
        cause: |request| is_data_at(request, Stage::Onward),
        effect: |request| is_data_at(request, Stage::Onward),
        is_open: |pair| pair.cause.id < pair.effect.id,
        checks: &[],
        ..DATA
    },
    Link {
        cause: is_disposition,
        effect: is_disposition,
        keys: &[&[(MessageId, MessageId), (ConversationId, ConversationId)]],
        is_open: |pair| {
            pair.earlier.stage < pair.later.stage || pair.effect.follows(pair.cause) == Some(true)
        },
        ..ONWARD
    },
    Link {
        cause: is_data,
        effect: is_disposition,
        // The second key finds a notification that has its two IDs the wrong way round.
        keys: &[&[(MessageId, MessageId)], &[(ConversationId, MessageId)]],
        has_unique_keys: true,
        is_open: |_| true,
        within: Duration::MAX,
        checks: &[
            Check::presumably_kept(ConversationId, Keep::Same).reported_as(MismatchedReply),
            Check::presumably_kept(MessageId, Keep::Same).reported_as(MismatchedReply),
        ],
        ..REPLY
    },
    Link {
        cause: |request| request.is(MediaSession, Stage::Client),
        effect: |request| request.is(MediaSession, Stage::Forwarded),
        keys: &[&[(ClientId, ClientId), (Group, Group)]],
        hints: &[&[(Sender, Sender), (Group, Group), (ListEntry, ListEntry)]],
        checks: &[
            Check::presumably_kept(Emergency, Keep::Same),
            Check::presumably_kept(ImminentPeril, Keep::Same),
            Check::presumably_kept(ResourcePriority, Keep::EveryItem),
        ],
        ..FORWARD
    },
    Link {
        cause: |request| is_session_at(request, Stage::Forwarded),
        effect: |request| is_session_at(request, Stage::Onward),
        hints: &[&[(Caller, Caller)]],
        ..ONWARD
    },
];

pub fn is_data(request: &MessageSummary) -> bool {
    request.is_any_of(&[StandaloneSds, FdHttp])
}

fn is_data_at(request: &MessageSummary, stage: Stage) -> bool {
    is_data(request) && request.stage == stage
}

pub fn is_disposition(request: &MessageSummary) -> bool {
    request.kind.is_some_and(Kind::is_disposition)
}

fn is_session_at(request: &MessageSummary, stage: Stage) -> bool {
    request.is_any_of(&[MediaSession, AdhocSetup]) && request.stage == stage
}

fn is_same_kind(pair: &Pair<'_>) -> bool {
    pair.earlier.kind == pair.later.kind
}
