//! Parse, write and parse again agree.
#![no_main]

libfuzzer_sys::fuzz_target!(|octets: &[u8]| mcdata_fuzz::as_xml(
    octets,
    mcdata_fuzz::properties::round_trips
));
