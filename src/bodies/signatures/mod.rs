//! `application/vnd.3gpp.mcptt-signed+xml`: the signatures over the other XML parts of a message
//! (TS 24.379 F.6).

mod generated;

pub use generated::*;

xml_body!(Signatures);
