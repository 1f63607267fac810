//! The parts of a multipart are the same once written anew.
#![no_main]

libfuzzer_sys::fuzz_target!(|octets: &[u8]| mcdata_fuzz::traffic::multipart_round_trips(octets));
