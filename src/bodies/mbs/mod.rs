//! The MBS usage body: multicast and broadcast sessions of 5G (TS 24.282 D.8). The schema is
//! reconstructed from secondary sources.

mod generated;

pub use generated::*;

xml_body!(MbsUsageInfo);
