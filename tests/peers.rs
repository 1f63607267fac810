//! Against other implementations. Ignored by default, since they need Debian's libxml2-utils,
//! xmltooling-schemas and xmlsec1; without those they fail. Run with `cargo test --
//! --ignored`.

mod common;

use std::fs;
use std::process::Command;

use common::mutate::{bent, seeded};
use common::{XML_BODIES, fixture, fixture_text, run, xml_fixtures};
use mcdata_codec::info::McdataInfo;
use mcdata_codec::xmlenc::{Key, KeyId, Xpk};
use mcdata_codec::{BodyKind, Layer, Options, Revision};
use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::TestRunner;

const CATALOG: &str = r#"<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
<rewriteSystem systemIdStartString="http://www.w3.org/TR/xmlenc-core/" rewritePrefix="file:///usr/share/xml/xmltooling/"/>
<rewriteSystem systemIdStartString="http://www.w3.org/TR/2002/REC-xmldsig-core-20020212/" rewritePrefix="file:///usr/share/xml/xmltooling/"/>
</catalog>"#;

/// Whether xmllint finds each of `bodies` valid.
fn xmllint(schema: &str, bodies: &[Vec<u8>]) -> Vec<bool> {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name).display().to_string();
    fs::write(path("catalog"), CATALOG).unwrap();
    let paths: Vec<String> = (0..bodies.len()).map(|index| path(&index.to_string())).collect();
    paths.iter().zip(bodies).for_each(|(path, body)| fs::write(path, body).unwrap());
    let mut command = Command::new("xmllint");
    command.env("XML_CATALOG_FILES", path("catalog")).args([
        "--nonet",
        "--noout",
        "--schema",
        &format!("schemas/{schema}"),
    ]);
    let said = run(command.args(&paths), "").err;
    assert!(!said.contains("Schemas parser") && !said.contains("I/O"), "{said}");
    paths.iter().map(|path| said.contains(&format!("{path} validates\n"))).collect()
}

fn assert_same_verdicts(kind: BodyKind, schema: &str, revision: Revision) {
    let mut runner = TestRunner::new(seeded(0));
    let sources =
        xml_fixtures().into_iter().filter(|(other, _)| *other == kind).map(|(_, text)| bent(text));
    let bodies: Vec<Vec<u8>> = sources
        .flat_map(|strategy| {
            (0..500)
                .map(|_| strategy.new_tree(&mut runner).unwrap().current().into_bytes())
                .collect::<Vec<_>>()
        })
        .collect();
    let verdicts = xmllint(schema, &bodies);
    assert!(verdicts.contains(&true) && verdicts.contains(&false));
    for (body, theirs) in bodies.iter().zip(verdicts) {
        let report = kind.check(body, &Options::DEFAULT.with_revision(revision));
        let ours =
            !report.errors().any(|finding| matches!(finding.layer, Layer::Xml | Layer::Schema));
        assert_eq!(ours, theirs, "{schema}: {}\n{report}", String::from_utf8_lossy(body));
    }
}

#[test]
#[ignore = "needs xmllint"]
fn schema_verdicts_are_those_of_libxml2() {
    for &revision in Revision::ALL.iter().filter(|revision| **revision != Revision::Rel19) {
        assert_same_verdicts(BodyKind::Info, &format!("mcdata-info/{revision}.xsd"), revision);
    }
    assert_same_verdicts(
        BodyKind::ResourceLists,
        "resource-lists/resource-lists.xsd",
        Revision::NEWEST,
    );
}

#[test]
#[ignore = "needs xmllint"]
fn xmllint_accepts_what_we_write() {
    for &(kind, _, schema) in XML_BODIES {
        let mut written = Vec::new();
        for (_, text) in xml_fixtures().iter().filter(|(other, _)| *other == kind) {
            let plain = kind.parse(text.as_bytes(), &Options::DEFAULT).unwrap().to_vec().unwrap();
            written.extend([
                kind.encrypt(&plain, &*common::properties::KEY, &Options::DEFAULT).unwrap().body,
                plain,
            ]);
        }
        assert!(!xmllint(schema, &written).contains(&false), "{schema}");
    }
}

#[test]
#[ignore = "needs xmllint"]
fn xmllint_accepts_what_is_generated() {
    use mcdata_codec::generate::{Generator, Subject};
    for &revision in Revision::ALL {
        let generator = Generator::new(Subject::Info, 1).with_revision(revision);
        let bodies: Vec<Vec<u8>> =
            (0..200).map(|index| generator.item(index).unwrap().octets).collect();
        assert!(
            !xmllint(&format!("mcdata-info/{revision}.xsd"), &bodies).contains(&false),
            "{revision}"
        );
    }
}

#[test]
#[ignore = "needs xmlsec1"]
fn xmlsec1_reads_ours_and_we_read_its() {
    let folder = tempfile::tempdir().unwrap();
    let save = |name: &str, content: &[u8]| {
        fs::write(folder.path().join(name), content).unwrap();
        name.to_owned()
    };
    let key = Key::direct(KeyId(0x2000_0001), &Xpk::from([9; 16]));
    let xmlsec1 = |action: &str, arguments: &[&str]| {
        let mut command = Command::new("xmlsec1");
        run(
            command
                .current_dir(&folder)
                .args([action, "--aeskey:IAAAAQ==", &save("key", &[9; 16])])
                .args(arguments),
            "",
        )
        .expect(0)
        .out
    };
    let original = fixture("info/small.xml");

    let mut ours = BodyKind::Info.encrypt(&original, &key, &Options::DEFAULT).unwrap().body;
    for _ in 0..2 {
        ours = xmlsec1("--decrypt", &[&save("ours", &ours)]);
    }
    assert_eq!(
        String::from_utf8(ours).unwrap().replace("\"Encrypted\"", "\"Normal\""),
        fixture_text("info/small.xml")
    );

    let template = r#"<EncryptedData xmlns="http://www.w3.org/2001/04/xmlenc#" Type="http://www.w3.org/2001/04/xmlenc#Content">
        <EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/>
        <KeyInfo xmlns="http://www.w3.org/2000/09/xmldsig#"><KeyName>IAAAAQ==</KeyName></KeyInfo>
        <CipherData><CipherValue/></CipherData></EncryptedData>"#;
    let node = "urn:3gpp:ns:mcdataInfo:1.0:mcdata-request-uri";
    let theirs = xmlsec1(
        "--encrypt",
        &[
            "--xml-data",
            &save("body", &original),
            "--node-name",
            node,
            &save("template", template.as_bytes()),
        ],
    );
    assert!(
        McdataInfo::parse(&theirs)
            .unwrap()
            .params()
            .mcdata_request_uri
            .as_ref()
            .unwrap()
            .is_encrypted()
    );
    assert_eq!(
        BodyKind::Info.decrypt(&theirs, &key.into(), &Options::DEFAULT).unwrap().body,
        original
    );
}

#[test]
#[ignore = "needs xmlsec1"]
fn xmlsec1_verifies_our_signatures() {
    use mcdata_codec::mime::{Entity, Multipart};
    use mcdata_codec::{Canonicalisation, Signing};

    let key = Key::direct(KeyId(0x2000_0001), &Xpk::from([9; 16]));
    for &form in Canonicalisation::ALL {
        let mut body = Entity::new(McdataInfo::MEDIA_TYPE, fixture("info/small.xml"))
            .with_header("Content-ID", "<info@a>");
        body.sign(Signing::new(&key).with_canonicalisation(form), &Options::DEFAULT).unwrap();
        let parts = Multipart::parse(&body.content_type, &body.content).unwrap().parts;
        for (signed, status) in [(parts[0].content, 0), (b"<changed/>", 1)] {
            let folder = tempfile::tempdir().unwrap();
            for (name, content) in
                [("key", &[9; 16][..]), ("signed", signed), ("signatures", parts[1].content)]
            {
                fs::write(folder.path().join(name), content).unwrap();
            }
            let arguments =
                "--verify --hmackey:IAAAAQ== key --url-map:cid:info@a signed signatures";
            run(Command::new("xmlsec1").current_dir(&folder).args(arguments.split(' ')), "")
                .expect(status);
        }
    }
}
