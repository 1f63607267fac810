//! Parsing and checking agree with each other, and the fast tokenizer agrees with quick-xml.
#![no_main]

libfuzzer_sys::fuzz_target!(|octets: &[u8]| {
    mcdata_fuzz::as_xml(octets, mcdata_fuzz::properties::readers_agree);
});
