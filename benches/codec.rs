//! `cargo bench`: each operation on the bodies in `fixtures/`.
#![allow(missing_docs)]

use std::hint::black_box;

use criterion::{Criterion, criterion_group, criterion_main};
use mcdata_codec::info::McdataInfo;
use mcdata_codec::signalling::Signalling;
use mcdata_codec::sip::Message;
use mcdata_codec::xmlenc::{Key, KeyId, Keyring};
use mcdata_codec::{BodyKind, Options, Validator};

const SMALL: &[u8] = include_bytes!("../fixtures/info/small.xml");
const ALERT: &[u8] = include_bytes!("../fixtures/info/alert.xml");
const ENCRYPTED: &[u8] = include_bytes!("../fixtures/info/alert-encrypted.xml");

fn info(criterion: &mut Criterion) {
    for (name, octets) in [("small", SMALL), ("alert", ALERT), ("encrypted", ENCRYPTED)] {
        let (body, mut out) = (McdataInfo::parse(octets).unwrap(), Vec::new());
        let mut group = criterion.benchmark_group(name);
        group.bench_function("parse", |bencher| {
            bencher.iter(|| McdataInfo::parse(black_box(octets)))
        });
        group.bench_function("check", |bencher| {
            bencher.iter(|| McdataInfo::check(black_box(octets)))
        });
        group.bench_function("write", |bencher| {
            bencher.iter(|| {
                out.clear();
                black_box(&body).write_to(&mut out)
            });
        });
    }
}

fn encryption(criterion: &mut Criterion) {
    let xpk = "000102030405060708090a0b0c0d0e0f".parse().unwrap();
    let key = Key::derive(KeyId(0x2000_0001), &xpk, "sip:alice@example.org").unwrap();
    let (keys, options) = (Keyring::from(key.clone()), Options::DEFAULT);
    criterion.bench_function("alert/encrypt", |bencher| {
        bencher.iter(|| BodyKind::Info.encrypt(black_box(ALERT), &key, &options).unwrap())
    });
    criterion.bench_function("encrypted/decrypt", |bencher| {
        bencher.iter(|| BodyKind::Info.decrypt(black_box(ENCRYPTED), &keys, &options).unwrap())
    });
}

fn traffic(criterion: &mut Criterion) {
    let (binary, octets) = (
        include_bytes!("../fixtures/binary/fd.bin"),
        include_bytes!("../fixtures/messages/sds.sip"),
    );
    criterion.bench_function("binary/parse", |bencher| {
        bencher.iter(|| Signalling::parse(black_box(binary)).unwrap())
    });
    criterion.bench_function("message/check", |bencher| {
        let validator = Validator::default();
        bencher.iter(|| validator.check(&Message::parse(black_box(octets)).unwrap()));
    });
}

criterion_group!(benches, info, encryption, traffic);
criterion_main!(benches);
