//! What the test files share.
#![allow(dead_code)]

pub mod exchange;
pub mod forms;
pub mod mutate;
pub mod properties;
pub mod secrecy;
pub mod sketch;
pub mod traffic;

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

pub use forms::hex;
use mcdata_codec::{BodyKind, Report};

pub const KEYS: &str = "fixtures/keys.toml";
pub const BOB: &str = "sip:bob@example.org";

/// Each XML body's folder under `fixtures/`, and its newest schema.
pub const XML_BODIES: &[(BodyKind, &str, &str)] = &[
    (BodyKind::Info, "info", "mcdata-info/rel19.xsd"),
    (
        BodyKind::AffiliationCommand,
        "affiliation-command",
        "affiliation-command/affiliation-command.xsd",
    ),
    (BodyKind::Location, "location", "location/location.xsd"),
    (BodyKind::Mbms, "mbms", "mbms/mbms.xsd"),
    (BodyKind::Regroup, "regroup", "regroup/regroup.xsd"),
    (BodyKind::Msgstore, "msgstore", "msgstore/msgstore.xsd"),
    (BodyKind::Mbs, "mbs", "mbs/mbs.xsd"),
    (BodyKind::Presence, "presence", "presence/pidf.xsd"),
    (BodyKind::ResourceLists, "resource-lists", "resource-lists/resource-lists.xsd"),
    (BodyKind::Signatures, "signatures", "signatures/signatures.xsd"),
];

pub fn fixture(name: &str) -> Vec<u8> {
    fs::read(Path::new("fixtures").join(name)).unwrap()
}

pub fn fixture_text(name: &str) -> String {
    String::from_utf8(fixture(name)).unwrap()
}

pub fn files_in(folder: impl AsRef<Path>) -> Vec<PathBuf> {
    let mut paths: Vec<_> =
        fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    assert!(!paths.is_empty());
    paths
}

/// Every conforming XML fixture.
pub fn xml_fixtures() -> Vec<(BodyKind, String)> {
    let of_body = |&(kind, folder, _): &(BodyKind, &str, &str)| {
        files_in(format!("fixtures/{folder}"))
            .into_iter()
            .map(move |path| (kind, fs::read_to_string(path).unwrap()))
    };
    XML_BODIES.iter().flat_map(of_body).collect()
}

pub fn info(params: &str) -> String {
    format!(
        r#"<mcdatainfo xmlns="urn:3gpp:ns:mcdataInfo:1.0"><mcdata-Params>{params}</mcdata-Params></mcdatainfo>"#
    )
}

pub fn clear(name: &str, wrapper: &str, value: &str) -> String {
    format!(r#"<{name} type="Normal"><mcdata{wrapper}>{value}</mcdata{wrapper}></{name}>"#)
}

pub fn codes(report: &Report) -> Vec<&'static str> {
    report.findings().iter().map(|finding| finding.rule.as_str()).collect()
}

pub fn utf16(text: &str) -> Vec<u8> {
    format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()
}

pub fn gzip(octets: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::default());
    encoder.write_all(octets).unwrap();
    encoder.finish().unwrap()
}

#[derive(Debug)]
pub struct Run {
    pub status: i32,
    pub out: Vec<u8>,
    pub err: String,
}

impl Run {
    #[track_caller]
    pub fn expect(self, status: i32) -> Self {
        assert_eq!(self.status, status, "{}\n{}", self.text(), self.err);
        self
    }

    pub fn text(&self) -> String {
        String::from_utf8_lossy(&self.out).into()
    }

    pub fn lines(&self) -> Vec<serde_json::Value> {
        self.text().lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    pub fn findings(&self) -> Vec<serde_json::Value> {
        self.lines()
            .iter()
            .filter_map(|line| line["findings"].as_array().cloned())
            .flatten()
            .collect()
    }
}

/// Runs a program with `input` on its standard input.
pub fn run(command: &mut Command, input: impl AsRef<[u8]>) -> Run {
    let child = command
        .env_remove("MCDATA_KEYS")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn();
    let mut child = child.unwrap_or_else(|error| panic!("{command:?} does not start: {error}"));
    let (mut stdin, input) = (child.stdin.take().unwrap(), input.as_ref().to_vec());
    let feeder = std::thread::spawn(move || drop(stdin.write_all(&input)));
    let output = child.wait_with_output().unwrap();
    feeder.join().unwrap();
    Run {
        status: output.status.code().unwrap(),
        out: output.stdout,
        err: String::from_utf8_lossy(&output.stderr).into(),
    }
}

/// Runs `mcdata` with arguments that hold no spaces.
pub fn mcdata(arguments: &str, input: impl AsRef<[u8]>) -> Run {
    run(Command::new(env!("CARGO_BIN_EXE_mcdata")).args(arguments.split_whitespace()), input)
}

pub fn message(
    method: &str,
    headers: &[(&str, &str)],
    body: &mcdata_codec::mime::Entity,
) -> Vec<u8> {
    let mandatory = [("Via", "SIP/2.0/UDP a"), ("From", "<sip:a@b>"), ("To", "<sip:c@d>")];
    let missing =
        mandatory.into_iter().filter(|(name, _)| headers.iter().all(|(given, _)| given != name));
    let headers = [&[("Call-ID", "1"), ("CSeq", "1")], headers, &Vec::from_iter(missing)].concat();
    mcdata_codec::sip::Message::write(
        &format!("{method} sip:psi@example.org SIP/2.0"),
        &headers,
        Some(body),
    )
    .unwrap()
}
