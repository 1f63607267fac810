//! Header fields and `multipart/mixed` (RFC 2046, TS 24.282 6.4), read without copying, and
//! written.
//!
//! ```
//! use mcdata_codec::mime::{Entity, Multipart};
//!
//! let both = Entity::multipart([Entity::new("application/sdp", &b"v=0\r\n"[..]), Entity::new("text/plain", &b"hi"[..])])?;
//! let read = Multipart::parse(&both.content_type, &both.content)?;
//! assert_eq!(read.parts[1].content, b"hi");
//! # Ok::<(), mcdata_codec::Error>(())
//! ```

mod encoding;
mod entity;
mod headers;
mod multipart;
mod names;
mod value;

pub(crate) use encoding::Encoding;
pub use entity::Entity;
pub(crate) use entity::{DESCRIBING_FIELDS, write_header, write_part};
pub use headers::{HeaderField, Headers};
pub use multipart::{BodyPart, Multipart};
pub(crate) use multipart::{boundary, is_multipart, wrong_length};
pub use names::FieldName;
pub(crate) use names::same_name;
pub use value::parameter;
pub(crate) use value::{
    address, bracketed, cid_url, is_token, plain_address, split_unquoted, unquote,
};

pub(crate) use crate::support::media::essence;
pub use crate::support::media::media_type;
