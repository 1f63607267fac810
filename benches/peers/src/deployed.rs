//! The paths that deployed traffic takes: extensions, faults and encryption.

use std::hint::black_box;

use aes_gcm::Aes128Gcm;
use aes_gcm::aead::{AeadInOut, KeyInit};
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use mcdata_codec::info::McdataInfo;
use mcdata_codec::sip::Message;
use mcdata_codec::xmlenc::{Key, KeyId, Keyring, Xpk};
use mcdata_codec::{BodyKind, Error, Validator};

use crate::{OPTIONS, Ratio, check, race, row};

pub fn run(alert: &str, key: &Key) -> Result<(), Error> {
    let changes = [
        (
            "a vendor's element in `anyExt`",
            "<anyExt>",
            r#"<anyExt><v:battery xmlns:v="urn:example:vendor">80</v:battery>"#,
        ),
        (
            "one wrong wrapper",
            "<mcdataBoolean>true</mcdataBoolean>",
            "<mcdataString>true</mcdataString>",
        ),
    ];
    for (name, from, to) in changes {
        let changed = alert.replacen(from, to, 1);
        let odd =
            || assert_eq!(McdataInfo::check(black_box(changed.as_bytes())).findings().len(), 1);
        row(
            &format!("`check`, alert with {name}; plain"),
            race(odd, || check(alert)),
            Ratio::AsLong,
        );
    }

    let (keys, cipher) = (Keyring::from(key.clone()), Aes128Gcm::new(&[9; 16].into()));
    let sealed = BodyKind::Info.encrypt(alert.as_bytes(), key, OPTIONS)?;
    let floor = || {
        assert!(black_box(&McdataInfo::read(black_box(alert.as_bytes()), OPTIONS)).0.is_ok());
        for _ in 0..sealed.changes {
            let (mut value, mut digits) = (black_box([7; 64]), [0; 88]);
            let tag = cipher.encrypt_inout_detached(
                &black_box([1; 12]).into(),
                &[],
                value.as_mut_slice().into(),
            );
            assert!(black_box(tag).is_ok() && STANDARD.encode_slice(value, &mut digits).is_ok());
            black_box(digits);
        }
    };
    let encrypt = || -> Result<Vec<u8>, Error> {
        let mut info = McdataInfo::parse(black_box(alert.as_bytes()))?;
        info.encrypt(key)?;
        info.to_vec()
    };
    let decrypt = || McdataInfo::parse(black_box(&sealed.body))?.decrypt(&keys);
    row(
        "`parse`, `encrypt`, `to_vec`, alert; the floor",
        race(|| assert!(black_box(encrypt()).is_ok()), floor),
        Ratio::AsLong,
    );
    row(
        "`parse`, `decrypt`, encrypted alert; the floor",
        race(|| assert!(decrypt().is_ok()), floor),
        Ratio::AsLong,
    );

    let clear = std::fs::read("fixtures/messages/alert.sip").expect("the fixture is there");
    let encrypted = Message::parse(&clear)?.encrypt(key, OPTIONS)?.body;
    let (signed, next) = (
        Message::parse(&encrypted)?.sign(key, OPTIONS)?.body,
        Key::direct(KeyId(0x3000_0001), &Xpk::from([8; 16])),
    );
    let validator = Validator::default().with_keys(keys.clone());
    let judge = |octets: &[u8]| {
        assert!(
            Message::parse(black_box(octets))
                .is_ok_and(|message| validator.check(&message).is_valid())
        )
    };
    let strict = Validator::default().requiring_signatures();
    let hop = |keys: &Keyring| {
        let message = Message::parse(black_box(&signed)).expect("it was just written");
        assert!(black_box(strict.check_with_keys(&message, keys).reprotect(&next)).is_ok());
    };
    row(
        "A hop: open, verify, judge, encrypt anew, sign; judging it in the clear",
        race(|| hop(&keys), || judge(&clear)),
        Ratio::AsLong,
    );
    let others = (0..10_000).map(|id| Key::direct(KeyId(0x2100_0000 + id), &Xpk::from([5; 16])));
    let many: Keyring = others.chain([key.clone()]).collect();
    row("A hop with 10,001 keys; with one", race(|| hop(&many), || hop(&keys)), Ratio::AsLong);
    Ok(())
}
