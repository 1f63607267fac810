//! `application/vnd.3gpp.mcdata-affiliation-command+xml`: groups that a client is to join or leave
//! (TS 24.282 D.3). The schema is reconstructed.

mod generated;

pub use generated::*;

xml_body!(CommandList);
