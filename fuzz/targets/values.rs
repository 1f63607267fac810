//! Text stays text in a header field, a URI, a warning and file metadata.
#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| mcdata_fuzz::traffic::values_round_trip(text));
