//! `fix` yields a conforming body of the same value, or an error.
#![no_main]

libfuzzer_sys::fuzz_target!(|octets: &[u8]| {
    mcdata_fuzz::as_xml(octets, mcdata_fuzz::properties::fix_conforms);
});
