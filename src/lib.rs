//! Reads, validates, writes and encrypts the SIP bodies of 3GPP MCData (TS 24.282).
//!
//! ```
//! use mcdata_codec::info::{McdataInfo, Params};
//!
//! let params = Params::default().with_mcdata_request_uri("sip:fire@example.org").with_alert_ind(true);
//! let mut octets = Vec::new();
//! McdataInfo::from(params).write_to(&mut octets)?;
//!
//! // A receiver's view, which borrows from the octets.
//! let info = McdataInfo::parse(&octets)?;
//! assert_eq!(info.params().alert_ind, Some(true.into()));
//!
//! // A tester's view: every finding, each with its rule, clause and place.
//! assert!(McdataInfo::check(&octets).is_valid());
//! # Ok::<(), mcdata_codec::Error>(())
//! ```
//!
//! Every body has these three operations. `parse` is liberal, `check` is exact, and neither
//! guesses: what has two readings is an [`Error`].
//!
//! | For | See |
//! |---|---|
//! | XML bodies | [`info`], [`location`], [`regroup`], [`resource_lists`], [`presence`], [`affiliation_command`], [`msgstore`], [`mbms`], [`mbs`], [`signatures`] |
//! | Binary bodies | [`signalling`], [`mikey`] |
//! | Any body, by its media type | [`BodyKind`], [`Body`] |
//! | Encryption | [`xmlenc`], [`Protected`] |
//! | Judging a message, and what to answer | [`Validator`], [`Verdict`] |
//! | Whole messages | [`sip`], [`mime`], [`Contents`], and `input` for files, logs and captures |
//! | What only several messages show | `flow` |
//! | Building whole requests and responses | [`build`], and `generate` for test traffic |
//! | Kinds of request, their bodies and states | [`procedure`] |
//! | What is checked | [`Rule`], [`Report`] |
//!
//! The features `serde`, `crypto` (keys, encryption, signatures), `gzip`, `input`, `flow`, `generate` and
//! `arbitrary` each stand alone. `cli`, the default, builds the `mcdata` command with all but the last; a server wants
//! `default-features = false`. A clause is one of TS 24.282 unless it names another document.

// The tables and the editor also serve encryption, and the checks serve flows. What is dead with both
// on is still reported.
#![cfg_attr(not(all(feature = "generate", feature = "flow")), allow(dead_code, unused_imports))]

#[macro_use]
mod macros;
#[macro_use]
mod codec;

mod bodies;
mod check;
mod contents;
mod finding;
mod limits;
mod options;
mod rewritten;
mod schema;
mod support;
mod trace;
mod xml;

pub mod build;
#[cfg(feature = "flow")]
pub mod flow;
#[cfg(feature = "generate")]
pub mod generate;
#[cfg(feature = "input")]
pub mod input;
pub mod mikey;
pub mod mime;
pub mod procedure;
pub mod sip;
pub mod xmlenc;

pub use bodies::{Body, BodyKind, Part, Typed};
pub use bodies::{
    affiliation_command, info, location, mbms, mbs, msgstore, presence, regroup, resource_lists,
    signalling, signatures,
};
pub use check::{Demand, Rejection, Validator, Verdict};
pub use codec::{DateTime, Extra, HexBinary, Language, Protected, Secret, Unknown, Uri};
pub use contents::{Companion, Contents};
pub use finding::{
    Error, Finding, Layer, Position, Reject, Report, Rule, Severity, hide_bearer_tokens,
    hide_tokens,
};
#[cfg(feature = "input")]
#[doc(inline)]
pub use input::capture;
pub use limits::Limits;
pub use options::Options;
pub use rewritten::Rewritten;
pub use schema::Revision;
#[cfg(feature = "crypto")]
pub use {
    bodies::decrypt_xml,
    codec::one_field::Protectable,
    contents::{Canonicalisation, Signing},
};

#[cfg(all(doctest, feature = "crypto"))]
#[doc = include_str!("../README.md")]
#[doc = include_str!("../docs/library.md")]
struct Manual;
