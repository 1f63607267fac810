//! A body is well-formed exactly when roxmltree says so.
#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| {
    mcdata_fuzz::properties::well_formedness_agrees(mcdata_codec::BodyKind::Info, text);
});
