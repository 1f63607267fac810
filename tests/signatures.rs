//! Integrity protection.

mod common;

use base64::prelude::{BASE64_STANDARD, Engine};
use common::properties::KEYRING;
use common::traffic::{ALERT, SDS};
use common::{KEYS, fixture, mcdata, message};
use hmac::{Hmac, KeyInit, Mac};
use mcdata_codec::mime::Entity;
use mcdata_codec::{BodyKind, Error, Options, Rule};
use sha2::{Digest, Sha256};

const DSIG: &str = "http://www.w3.org/2000/09/xmldsig#";
const INCLUSIVE: &str = "http://www.w3.org/TR/2001/REC-xml-c14n-20010315";
const EXCLUSIVE: &str = "http://www.w3.org/2001/10/xml-exc-c14n#";

/// The content of `SignedInfo`, in canonical form.
fn signed_info(canonicalisation: &str) -> String {
    let digest = BASE64_STANDARD.encode(Sha256::digest(b"<a/>"));
    format!(
        "\n<d:CanonicalizationMethod Algorithm=\"{canonicalisation}\"></d:CanonicalizationMethod>\
         <d:SignatureMethod Algorithm=\"http://www.w3.org/2001/04/xmldsig-more#hmac-sha256\"></d:SignatureMethod>\
         <d:Reference Id=\"r\" URI=\"cid:a%40b\"><d:DigestMethod Algorithm=\"http://www.w3.org/2001/04/xmlenc#sha256\"></d:DigestMethod>\
         <d:DigestValue>{digest}</d:DigestValue></d:Reference>"
    )
}

/// Verifies `parts` under a signature made here, of `content` in a `SignedInfo` with
/// `declarations`. The key is the one that the openMCX server derives for signing from the
/// fixtures' XPK.
fn verify(
    declarations: &str,
    content: &str,
    mac_length: usize,
    parts: &[(&str, &str)],
) -> Result<(), Error> {
    let mac =
        Hmac::<Sha256>::new_from_slice(&0x91fdf6756fd52f67659100bbc7cb7bf6_u128.to_be_bytes())
            .unwrap();
    let mac = mac
        .chain_update(format!("<d:SignedInfo{declarations}>{content}</d:SignedInfo>"))
        .finalize()
        .into_bytes();
    let content = content
        .replace("></d:DigestMethod>", " /><!-- x -->")
        .replace("Id=\"r\" URI=\"cid:a%40b\"", "URI='cid:a%40b' Id='r'");
    let signatures = format!(
        "<signatures xmlns='urn:3gpp:ns:mcpttSignedDoc:1.0' xmlns:u='urn:u' xml:lang='en'><d:Signature xmlns:d='{DSIG}'><d:SignedInfo>{}\
         </d:SignedInfo><d:SignatureValue>{}</d:SignatureValue></d:Signature></signatures>",
        content.replace('\n', "\r\n"),
        BASE64_STANDARD.encode(&mac[..mac_length]),
    );
    let parts = parts.iter().map(|(id, xml)| {
        Entity::new("application/other+xml", xml.as_bytes()).with_header("Content-ID", *id)
    });
    let signatures = Entity::new(BodyKind::Signatures.as_str(), signatures.into_bytes());
    Entity::multipart(parts.chain([signatures])).unwrap().verify(&KEYRING, &Options::DEFAULT)
}

#[test]
fn both_canonicalisations_are_honoured() {
    let exclusive = format!(" xmlns:d=\"{DSIG}\"");
    let inclusive = format!(
        " xmlns=\"urn:3gpp:ns:mcpttSignedDoc:1.0\"{exclusive} xmlns:u=\"urn:u\" xml:lang=\"en\""
    );
    for (declared, declarations, holds) in [
        (INCLUSIVE, &inclusive, true),
        (EXCLUSIVE, &exclusive, true),
        (INCLUSIVE, &exclusive, false),
    ] {
        assert_eq!(
            verify(declarations, &signed_info(declared), 32, &[("<a@b>", "<a/>")]).is_ok(),
            holds
        );
    }
}

#[test]
fn every_legal_form_is_verified() {
    let exclusive = format!(" xmlns:d=\"{DSIG}\"");
    let inclusive = format!(
        " xmlns=\"urn:3gpp:ns:mcpttSignedDoc:1.0\"{exclusive} xmlns:u=\"urn:u\" xml:lang=\"en\""
    );
    let holds = |declarations: &str, content: String| {
        verify(declarations, &content, 32, &[("<a@b>", "<a/>")]).is_ok()
    };
    const V11: &str = "http://www.w3.org/2006/12/xml-c14n11";
    assert!(holds(&inclusive, signed_info(V11) + "<?p q?>&lt;"));
    assert!(holds(&exclusive, signed_info(EXCLUSIVE).replace("cid:", "CID:")));
    let full = "<d:HMACOutputLength>256</d:HMACOutputLength></d:SignatureMethod>";
    assert!(holds(&exclusive, signed_info(EXCLUSIVE).replace("</d:SignatureMethod>", full)));
    for (name, declarations) in
        [(INCLUSIVE, &inclusive), (V11, &inclusive), (EXCLUSIVE, &exclusive)]
    {
        // With this comment in it, `verify` adds none of its own.
        let commented =
            |name: &str| signed_info(name).replace("></d:DigestM", "><!-- a\nb --> </d:DigestM");
        assert!(holds(
            declarations,
            commented(&format!("{}#WithComments", name.trim_end_matches('#')))
        ));
        assert!(!holds(declarations, commented(name)), "a comment was signed, but {name} has none");
    }
}

#[test]
fn anything_less_than_full_cover_fails() {
    let (good, one) = (signed_info(EXCLUSIVE), ("<a@b>", "<a/>"));
    for (content, mac_length, parts, why) in [
        (good.clone(), 32, vec![("<a@b>", "<b/>")], "was changed"),
        (good.clone(), 32, vec![one, ("<c@d>", "<a/>")], "no signature covers part 2"),
        (good.clone(), 32, vec![one, one], "two parts have"),
        (good.clone(), 32, vec![], "no part has"),
        (good.clone(), 16, vec![one], "cut short"),
        (
            good.replace(
                "</d:SignatureMethod>",
                "<d:HMACOutputLength>128</d:HMACOutputLength></d:SignatureMethod>",
            ),
            16,
            vec![one],
            "no parameters",
        ),
        (
            good.replace("<d:DigestMethod", "<d:Transforms></d:Transforms><d:DigestMethod"),
            32,
            vec![one],
            "no transform",
        ),
        (good.replace("hmac-sha256", "hmac-sha1"), 32, vec![one], "not accepted"),
        (good.replace("xmlenc#sha256", "xmlenc#sha512"), 32, vec![one], "not accepted"),
        (good.replace("cid:", "file:"), 32, vec![one], "only cid:"),
    ] {
        let error =
            verify(&format!(" xmlns:d=\"{DSIG}\""), &content, mac_length, &parts).unwrap_err();
        assert!(
            error.rule() == Rule::BadSignature && error.to_string().contains(why),
            "{why}: {error}"
        );
    }
}

#[test]
fn what_is_signed_verifies_until_it_is_changed() {
    let lone = message(
        "NOTIFY",
        &[("Content-ID", "<a b@c>")],
        &Entity::new(BodyKind::Info.as_str(), fixture("info/small.xml")),
    );
    let bare_multipart = mcdata_codec::sip::Message::parse(SDS).unwrap().body().to_vec();
    let with_lf = String::from_utf8(ALERT.to_vec()).unwrap().replace("\r\n", "\n").into_bytes();
    for (input, flag) in
        [(SDS.to_vec(), ""), (lone, "--exclusive"), (bare_multipart, ""), (with_lf, "")]
    {
        let run =
            |command: &str, input: &[u8]| mcdata(&format!("{command} - --keys {KEYS}"), input);
        run("verify", &input).expect(1);
        let signed = run(&format!("sign {flag}"), &input).expect(0).out;
        run("verify", &signed).expect(0);
        run("validate --strict", &signed).expect(0);
        let encrypted = run("encrypt", &signed).expect(0);
        assert!(encrypted.err.contains("no longer holds"));
        assert!(run("validate", &encrypted.out).expect(1).text().contains("403 with warning 139"));
        let again = run("sign", &encrypted.out).expect(0);
        assert_eq!(again.text().matches("mcptt-signed").count(), 1);
        run("verify", &again.out).expect(0);
    }
}
