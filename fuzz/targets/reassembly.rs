//! Segments and fragments in any order give the messages back; any capture gives only messages.
#![no_main]

libfuzzer_sys::fuzz_target!(|octets: &[u8]| {
    mcdata_fuzz::traffic::reassembly_restores(&octets[..octets.len().min(256)]);
    mcdata_fuzz::traffic::captures_yield_messages(octets);
});
