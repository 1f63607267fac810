#![doc = "x"]
// The tables and the editor also serve encryption. What is dead with `crypto` on is still reported.
#![cfg_attr(not(feature = "crypto"), allow(dead_code))]

#[macro_use]
mod macros;
#[macro_use]
mod codec;

mod b64;
mod body;
mod calendar;
mod contents;
mod finding;
mod hex;
mod limits;
mod options;
mod rewritten;
mod scan;
mod schema;
mod xml;

pub mod affiliation_command;
#[cfg(feature = "capture")]
pub mod capture;
pub mod info;
pub mod location;
pub mod mbms;
pub mod mbs;
pub mod mime;
pub mod msgstore;
pub mod presence;
pub mod procedure;
pub mod regroup;
pub mod resource_lists;
pub mod signalling;
pub mod signatures;
pub mod sip;
pub mod xmlenc;

pub use body::{Body, BodyKind, Part, Typed};
pub use codec::{DateTime, Extra, HexBinary, Language, Protected, Secret, Unknown, Uri};
pub use contents::Contents;
pub use finding::{Error, Finding, Layer, Position, Reject, Report, Rule, Severity};
pub use limits::Limits;
pub use options::Options;
pub use rewritten::Rewritten;
pub use schema::Revision;
#[cfg(feature = "crypto")]
pub use {
    body::decrypt_xml,
    codec::one_field::Protectable,
    contents::{Canonicalisation, Signing},
};
