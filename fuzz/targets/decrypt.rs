//! Decrypting undoes encrypting.
#![no_main]

libfuzzer_sys::fuzz_target!(|octets: &[u8]| mcdata_fuzz::as_xml(
    octets,
    mcdata_fuzz::properties::decrypting_undoes_encrypting
));
