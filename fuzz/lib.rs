//! What the fuzz targets share. The properties are those of the property tests.

#[path = "../tests/common/forms.rs"]
pub mod forms;
#[path = "../tests/common/properties.rs"]
pub mod properties;
#[path = "../tests/common/secrecy.rs"]
pub mod secrecy;
#[path = "../tests/common/traffic.rs"]
pub mod traffic;

use mcdata_codec::{BodyKind, Limits};

/// Asserts `property` of `octets` as the XML body that its root names, or else as mcdata-info.
pub fn as_xml(octets: &[u8], property: impl Fn(BodyKind, &[u8])) {
    property(BodyKind::from_root(octets, &Limits::DEFAULT).unwrap_or(BodyKind::Info), octets);
}
