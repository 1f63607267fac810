//! Comparing URIs.

use percent_encoding::percent_decode;

use crate::support::scan;

/// Appends `uri` in a form that is equal for URIs that RFC 3261 19.1.4 takes as equal, unless their
/// parameters are in different orders.
pub fn write_normalised(uri: &[u8], out: &mut Vec<u8>) {
    let uri = uri.trim_ascii();
    // `&` rather than `&&`, since the scan needs a test without branches.
    if scan::all(uri, |octet| !octet.is_ascii_uppercase() & (octet != b'%')) {
        out.extend_from_slice(uri);
        return;
    }
    let start = out.len();
    out.extend(percent_decode(uri));
    let written = &mut out[start..];
    let scheme_end = written.iter().position(|&octet| octet == b':').unwrap_or_default();
    let host_start = written.iter().rposition(|&octet| octet == b'@').unwrap_or_default();
    written[..scheme_end].make_ascii_lowercase();
    written[host_start..].make_ascii_lowercase();
}

pub fn normalised(uri: &str) -> Vec<u8> {
    let mut written: Vec<u8> = Vec::new();
    write_normalised(uri.as_bytes(), &mut written);
    written
}
