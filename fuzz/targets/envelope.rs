//! An envelope is written as it was read, and opening undoes protecting.
#![no_main]

libfuzzer_sys::fuzz_target!(|octets: &[u8]| mcdata_fuzz::properties::envelope_holds(octets));
