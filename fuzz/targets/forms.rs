//! No damage to a tunnel, a transport or a log makes reading or checking panic.
#![no_main]

libfuzzer_sys::fuzz_target!(|octets: &[u8]| {
    mcdata_fuzz::forms::damage_is_survived(octets);
    mcdata_fuzz::forms::findings_lie_in_their_records(octets);
});
