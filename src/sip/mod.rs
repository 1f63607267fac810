//! SIP messages: their framing and their header fields, and nothing of what those mean (RFC 3261
//! 7).
//!
//! ```
//! use mcdata_codec::sip::Message;
//!
//! let message = Message::parse(b"MESSAGE sip:psi@example.org SIP/2.0\r\nc: text/plain\r\nl: 2\r\n\r\nhi")?;
//! assert_eq!((message.method(), message.body()), (Some("MESSAGE"), &b"hi"[..]));
//! assert_eq!(message.headers().get("Content-Type").as_deref(), Some("text/plain"));
//! # Ok::<(), mcdata_codec::Error>(())
//! ```

mod dress;
pub(crate) mod framer;
pub(crate) mod log;
mod message;
mod owned;
pub(crate) mod start_line;
mod target;

#[cfg(feature = "input")]
pub(crate) use dress::Map;
pub use log::{Log, LogEntry};
pub use message::Message;
pub(crate) use message::{Cut, Medium};
pub use owned::OwnedMessage;
pub use target::Target;
