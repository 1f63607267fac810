//! A MIKEY message is read whole or refused.
#![no_main]

libfuzzer_sys::fuzz_target!(|octets: &[u8]| mcdata_fuzz::properties::mikey_reads_or_fails(octets));
