//! `application/vnd.3gpp.mcdata-msgstore-ctrl-request+xml`: which communications the message store
//! keeps (TS 24.282 D.7). The schema is reconstructed.

mod generated;

pub use generated::*;

xml_body!(CommandList);
