//! `application/vnd.3gpp.mcdata-mbms-usage-info+xml`: MBMS bearers and who listens to them
//! (TS 24.282 D.5). The schema is reconstructed.

mod generated;

pub use generated::*;

xml_body!(MbmsUsageInfo);
