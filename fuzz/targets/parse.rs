//! Parsing and checking agree with each other, with and without their short cuts.
#![no_main]

libfuzzer_sys::fuzz_target!(|octets: &[u8]| mcdata_fuzz::as_xml(octets, mcdata_fuzz::properties::readers_agree));
