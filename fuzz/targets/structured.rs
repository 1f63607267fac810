//! Any valid body is written, and read back as it was.
#![no_main]

libfuzzer_sys::fuzz_target!(|body: mcdata_codec::Body<'_>| {
    let octets = body.to_vec().unwrap();
    assert_eq!(body.kind().parse(&octets, &Default::default()).unwrap(), body);
    mcdata_fuzz::properties::readers_agree(body.kind(), &octets);
});
