//! A log is cut without loss, and protecting a message keeps its bodies.
#![no_main]

libfuzzer_sys::fuzz_target!(|octets: &[u8]| mcdata_fuzz::traffic::logs_lose_nothing(octets));
