//! A binary body that is read is written as the same octets.
#![no_main]

libfuzzer_sys::fuzz_target!(|octets: &[u8]| {
    for kind in [mcdata_codec::BodyKind::Signalling, mcdata_codec::BodyKind::Payload] {
        mcdata_fuzz::properties::round_trips(kind, octets);
    }
});
