//! XPK encryption of mcdata-info.

mod common;

use aes_gcm::aead::{AeadInOut, KeyInit};
use base64::prelude::{BASE64_STANDARD, Engine};
use common::properties::{KEY, KEYRING};
use common::{BOB, clear, codes, fixture, fixture_text, info, utf16};
use mcdata_codec::info::{McdataInfo, Params};
use mcdata_codec::xmlenc::{Encryption, Key, KeyId, Keyring, Xpk};
use mcdata_codec::{BodyKind, Error, Layer, Options, Part, Protected, Rewritten, Rule, Uri};

fn encrypt(body: impl AsRef<[u8]>) -> Rewritten {
    BodyKind::Info.encrypt(body.as_ref(), &*KEY, &Options::DEFAULT).unwrap()
}

fn decrypt(body: impl AsRef<[u8]>) -> Result<Vec<u8>, Error> {
    BodyKind::Info.decrypt(body.as_ref(), &KEYRING, &Options::DEFAULT).map(|done| done.body)
}

/// `plaintext` as the content of `name`, under the working key that the openMCX server derives from
/// the fixtures' XPK. That is a secondary source's value, not a 3GPP test vector.
fn sealed(name: &str, plaintext: &str) -> String {
    let cipher =
        aes_gcm::Aes128Gcm::new(&0xcc31ea68d22862176f98a52e5a80ae68_u128.to_be_bytes().into());
    let mut text = plaintext.as_bytes().to_vec();
    let tag =
        cipher.encrypt_inout_detached(&[7; 12].into(), &[], text.as_mut_slice().into()).unwrap();
    let value = BASE64_STANDARD.encode([&[7; 12], &text[..], &tag[..]].concat());
    format!(
        "<{name} type=\"Encrypted\"><EncryptedData xmlns='http://www.w3.org/2001/04/xmlenc#'>\
         <CipherData><CipherValue>{value}</CipherValue></CipherData></EncryptedData></{name}>"
    )
}

#[test]
fn the_derived_key_opens_a_peers_cipher() {
    let expected = info(&clear("originated-by", "URI", BOB));
    for plaintext in [format!("<mcdataURI>{BOB}</mcdataURI>"), BOB.into()] {
        assert_eq!(
            decrypt(info(&sealed("originated-by", &plaintext))).unwrap(),
            expected.as_bytes()
        );
    }
}

#[test]
fn a_conforming_body_comes_back_octet_for_octet() {
    let text = fixture_text("info/full.xml")
        .replace("<anyExt>", "<!-- kept --><anyExt>")
        .replace('\n', "\r\n");
    for original in [
        text.clone().into_bytes(),
        text.replace('"', "'").into_bytes(),
        utf16(&text.replace("UTF-8", "UTF-16")),
    ] {
        let encrypted = encrypt(&original);
        assert_eq!(encrypted.changes, BodyKind::Info.protectable().count());
        assert_eq!(codes(&McdataInfo::check(&encrypted.body)), [""; 0]);
        assert_eq!(encrypt(&encrypted.body).body, encrypted.body);
        assert_eq!(decrypt(&encrypted.body).unwrap(), original);
    }
}

#[test]
fn every_element_gets_a_fresh_iv() {
    let text = [(); 4]
        .map(|()| String::from_utf8(encrypt(fixture("info/alert.xml")).body).unwrap())
        .concat();
    let ivs: std::collections::HashSet<&str> =
        text.split("<CipherValue>").skip(1).map(|value| &value[..16]).collect();
    assert_eq!(ivs.len(), 24);
}

#[test]
fn tolerated_forms_are_protected_too() {
    let target = clear("originated-by", "URI", BOB);
    for params in [
        format!("<originated-by>{BOB}</originated-by>"),
        target.replace("URI", "String"),
        target.replace("Normal", "Encrypted"),
        format!("<anyExt><later>{target}</later></anyExt>"),
    ] {
        let encrypted = encrypt(info(&params));
        assert!(
            encrypted.changes == 1 && !String::from_utf8(encrypted.body).unwrap().contains("bob@"),
            "{params}"
        );
    }
}

#[test]
fn what_stays_in_the_clear_is_told() {
    let params = clear("originated-by", "URI", BOB)
        + &clear("mcdata-request-URI", "URI", BOB)
        + &clear("alert-ind", "Boolean", "1");
    let done = BodyKind::Info
        .encrypt(
            info(&params).as_bytes(),
            Encryption::new(&KEY).only(["alert-ind"]),
            &Options::DEFAULT,
        )
        .unwrap();
    let paths: Vec<_> = done
        .notes
        .findings()
        .iter()
        .map(|note| note.path.as_deref().unwrap().rsplit('/').next().unwrap())
        .collect();
    assert_eq!((done.changes, paths), (1, vec!["originated-by", "mcdata-request-URI"]));
}

#[test]
fn a_failure_names_the_element_and_changes_nothing() {
    let good = sealed("mcdata-request-uri", BOB);
    for bad in [
        sealed("originated-by", BOB).replace("BwcH", "CwcH"),
        sealed("originated-by", "</originated-by><originated-by>"),
        sealed("originated-by", "<p:mcdataURI/>"),
        sealed("originated-by", "&undefined;"),
        sealed("originated-by", "<!--"),
        sealed("originated-by", "\u{1}"),
        sealed("originated-by", &sealed("x", BOB)),
        sealed("originated-by", BOB)
            .replace("<CipherData>", "<EncryptionMethod Algorithm='urn:other'/><CipherData>"),
    ] {
        let body = info(&(good.clone() + &bad));
        let error = decrypt(&body).unwrap_err();
        assert_eq!(
            (error.rule(), error.path()),
            (Rule::DecryptionFailed, Some("/mcdatainfo/mcdata-Params/originated-by")),
            "{bad}"
        );
        let mut typed = McdataInfo::parse(body.as_bytes()).unwrap();
        assert!(typed.decrypt(&KEYRING).is_err());
        assert_eq!(typed, McdataInfo::parse(body.as_bytes()).unwrap());
    }
}

#[test]
fn the_key_is_picked_by_its_name() {
    let other = Key::direct(KeyId(0x3000_0007), &Xpk::generate().unwrap());
    let (named, nameless) =
        (encrypt(fixture("info/small.xml")).body, info(&sealed("originated-by", BOB)));
    let opens =
        |body: &[u8], keys: &Keyring| BodyKind::Info.decrypt(body, keys, &Options::DEFAULT).is_ok();
    let both = Keyring::from_iter([other.clone(), KEY.clone()]);
    assert!(
        opens(&named, &both) && !opens(&named, &other.into()) && !opens(nameless.as_bytes(), &both)
    );
}

#[test]
fn a_typed_body_and_a_single_field_go_both_ways() {
    let octets = fixture("info/full.xml");
    let original = McdataInfo::parse(&octets).unwrap();
    let mut body = original.clone();
    assert_eq!(codes(&body.encrypt(&*KEY).unwrap()), ["left-in-clear"; 8]);
    let mut field = body.params().alert_ind.clone().unwrap();
    assert!(matches!(&field, Protected::Encrypted(data) if data.key_id() == Some(KEY.id())));
    field.decrypt(&KEYRING).unwrap();
    assert_eq!(field, Protected::Clear(true));
    body.decrypt(&KEYRING).unwrap();
    assert_eq!(body, original);

    let mut target: Protected<Uri> = BOB.into();
    target.encrypt(&KEY).unwrap();
    let written = McdataInfo::from(Params::default().with_originated_by(target)).to_vec().unwrap();
    assert!(
        decrypt(written).unwrap().ends_with(info(&clear("originated-by", "URI", BOB)).as_bytes())
    );
}

#[test]
fn a_prefix_that_the_plaintext_needs_survives_rewriting() {
    let body = info(&sealed("originated-by", &format!("<m:mcdataURI>{BOB}</m:mcdataURI>")));
    let body = body.replace("<mcdatainfo", "<mcdatainfo xmlns:m='urn:3gpp:ns:mcdataInfo:1.0'");
    let mut typed = McdataInfo::parse(body.as_bytes()).unwrap();
    typed.decrypt(&KEYRING).unwrap();
    assert_eq!(typed.params().originated_by, Some(BOB.into()));
}

#[test]
fn another_services_body_decrypts() {
    let body = format!(
        "<mcpttinfo xmlns='urn:3gpp:ns:mcpttInfo:1.0'>{}</mcpttinfo>",
        sealed("a", "<mcpttURI>sip:b</mcpttURI>")
    );
    let opened =
        mcdata_codec::decrypt_xml(body.as_bytes(), &KEYRING, &Options::DEFAULT).unwrap().body;
    assert!(opened.ends_with(b"<a type=\"Normal\"><mcpttURI>sip:b</mcpttURI></a></mcpttinfo>"));
}

#[test]
fn keys_reveal_faults_in_the_plaintext_at_their_cipher() {
    let body =
        info(&format!("\n{}", sealed("alert-ind", "\n\n<mcdataBoolean>yes</mcdataBoolean>")));
    let mut part = Part::read(BodyKind::Info, body.as_bytes(), &Options::DEFAULT);
    assert!(part.report.is_valid());
    part.decrypt(&KEYRING, &Options::DEFAULT);
    let [finding] = part.report.findings() else { panic!("{}", part.report) };
    assert_eq!(
        (finding.rule, finding.layer, finding.position.unwrap().line),
        (Rule::InvalidValue, Layer::Crypto, 2)
    );
}

#[test]
fn debug_never_shows_a_key() {
    assert_eq!(
        format!("{:?} {:?}", Xpk::from([9; 16]), *KEY),
        "Xpk(..) Key { id: KeyId(20000001), .. }"
    );
}

#[test]
fn typed_encryption_agrees_with_that_of_octets() {
    use mcdata_codec::generate::{Generator, Subject};
    use mcdata_codec::info::{McdataInfo, Params};
    let (kind, options, keys) = (
        mcdata_codec::BodyKind::Info,
        &mcdata_codec::Options::DEFAULT,
        &*common::properties::KEYRING,
    );
    let made = (0..300).flat_map(|index| {
        mcdata_codec::Revision::ALL.get(index % 2 * 4).map(|&revision| (index as u64, revision))
    });
    let made = made.map(|(index, revision)| {
        Generator::new(Subject::Info, 1).with_revision(revision).item(index).unwrap().octets
    });
    let odd = ["a&b", "a b", "<mcdatainfo>", "sip:a@b", "é"].map(|text| {
        McdataInfo::from(Params::default().with_mcdata_client_id(text).with_mc_org(text))
            .to_vec()
            .unwrap()
    });
    for octets in made.chain(odd) {
        let clear = McdataInfo::parse(&octets).unwrap();
        let (mut typed, by_octets) =
            (clear.clone(), kind.encrypt(&clear.to_vec().unwrap(), &*KEY, options));
        let notes =
            typed.encrypt(&*KEY).map(|notes| common::codes(&notes)).map_err(|error| error.rule());
        assert_eq!(
            notes,
            by_octets.as_ref().map(|done| common::codes(&done.notes)).map_err(|error| error.rule())
        );
        let Ok(by_octets) = by_octets else { continue };
        let sealed = typed.to_vec().unwrap();
        assert_eq!(sealed.len(), by_octets.body.len());
        assert_eq!(
            McdataInfo::parse(&kind.decrypt(&sealed, keys, options).unwrap().body).unwrap(),
            clear
        );
        let mut opened = McdataInfo::parse(&by_octets.body).unwrap();
        opened.decrypt(keys).unwrap();
        assert_eq!(opened, clear);
    }
}
