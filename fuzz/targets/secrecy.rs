//! However a secret is cut, prefixed, nested or mislabelled, encrypting fails or hides it; and no
//! file makes reading or encrypting panic.
#![no_main]

libfuzzer_sys::fuzz_target!(|octets: &[u8]| {
    mcdata_fuzz::secrecy::no_secret_stays(octets);
    let _ = mcdata_fuzz::secrecy::encrypted(octets);
});
