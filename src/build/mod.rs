//! Whole requests and responses. What a kind must have is an argument, and its header fields come from the
//! same rows that check them.
//!
//! ```
//! use mcdata_codec::build::{Client, Recipient};
//! use mcdata_codec::signalling::Content;
//! use mcdata_codec::{Validator, sip::Message};
//!
//! let id = "urn:uuid:f81d4fae-7dec-41d0-a765-00a0c91e6bf6";
//! let mut alice = Client::new("sip:alice@example.org", id, "sip:participating@example.org");
//! let octets = alice.sds(Recipient::Group("sip:fire@example.org"), Content::text("Go"), None)?.to_vec()?;
//! assert!(Validator::default().check(&Message::parse(&octets)?).is_valid());
//! # Ok::<(), mcdata_codec::Error>(())
//! ```

mod agent;
mod caller;
mod client;
mod outgoing;
mod response;
mod server;
mod sessions;
mod transit;

pub use agent::Agent;
pub use caller::Caller;
pub use client::{Client, Recipient};
pub use outgoing::Outgoing;
pub use server::Server;

use crate::bodies::info::{McdataInfo, Params};
use crate::finding::Error;
use crate::mime::Entity;

fn info(params: Params<'_>) -> Result<Entity<'static>, Error> {
    Entity::of(&McdataInfo::from(params))
}

/// A single part stands alone.
fn together<'e>(
    parts: impl IntoIterator<Item = Result<Entity<'e>, Error>>,
) -> Result<Entity<'static>, Error> {
    let mut parts: Vec<Entity<'e>> = parts.into_iter().collect::<Result<_, Error>>()?;
    if parts.len() == 1 { Ok(parts.remove(0).into_owned()) } else { Entity::multipart(parts) }
}
