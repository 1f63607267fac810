//! What the test files share.
#![allow(dead_code)]

pub mod mutate;
pub mod properties;
pub mod traffic;

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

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

pub fn hex(digits: &str) -> Vec<u8> {
    let digits: String = digits.split_whitespace().collect();
    (0..digits.len())
        .step_by(2)
        .map(|at| u8::from_str_radix(&digits[at..at + 2], 16).unwrap())
        .collect()
}

pub fn message(
    method: &str,
    headers: &[(&str, &str)],
    body: &mcdata_codec::mime::Entity,
) -> Vec<u8> {
    let headers = [&[("Call-ID", "1"), ("CSeq", "1")], headers].concat();
    mcdata_codec::sip::Message::write(
        &format!("{method} sip:psi@example.org SIP/2.0"),
        &headers,
        Some(body),
    )
    .unwrap()
}

/// A request from a sketch: a method and a service, then a line for each body or header field.
pub fn request(sketch: &str) -> Vec<u8> {
    use mcdata_codec::mime::Entity;
    use mcdata_codec::procedure::Service;

    let mut lines =
        sketch.lines().map(str::trim).map(|line| line.split_once(' ').unwrap_or((line, "")));
    let (method, service) = lines.next().unwrap();
    let services = [
        ("sds", Service::Sds),
        ("fd", Service::Fd),
        ("ipconn", Service::IpConnectivity),
        ("mcdata", Service::Mcdata),
    ];
    let service = services.iter().find(|(name, _)| *name == service).map(|(_, service)| service);
    let mut headers: Vec<(&str, &str)> =
        service.iter().flat_map(|service| service.accept_contact()).collect();
    let mut parts = vec![Entity::new("application/sdp", &b"v=0"[..])];
    for (what, text) in lines {
        let xml = |kind: BodyKind, text: String| Entity::new(kind.as_str(), text.into_bytes());
        let binary = |kind: BodyKind| {
            Entity::new(kind.as_str(), hex(&text.replace("IDS", &"11".repeat(37))))
        };
        parts.push(match what {
            "info" => xml(BodyKind::Info, info(&expand(text))),
            "list" => Entity::of(&mcdata_codec::resource_lists::ResourceLists::from_uris(
                text.split_whitespace(),
            ))
            .unwrap(),
            "signalling" => binary(BodyKind::Signalling),
            "payload" => binary(BodyKind::Payload),
            "fixture" => {
                let (name, without) = text.split_once(" without ").unwrap_or((text, "\0"));
                let text: String = fixture_text(name)
                    .split_inclusive('\n')
                    .filter(|line| !line.contains(without))
                    .collect();
                xml(BodyKind::from_root(text.as_bytes(), &Default::default()).unwrap(), text)
            }
            "xml" => {
                xml(BodyKind::from_root(text.as_bytes(), &Default::default()).unwrap(), text.into())
            }
            name => {
                headers.push((name.trim_end_matches(':'), text));
                continue;
            }
        });
    }
    message(method, &headers, &Entity::multipart(parts).unwrap())
}

/// Parameters from `name=value` words. Those after `|` go in `anyExt`.
fn expand(words: &str) -> String {
    let element = |word: &str| match word.split_once('=').unwrap_or((word, "")) {
        ("mcdata-client-id", _) => {
            clear("mcdata-client-id", "String", "urn:uuid:f81d4fae-7dec-41d0-a765-00a0c91e6bf6")
        }
        ("selected-user-profile-index", _) => {
            format!("<{word} type='Normal'><user-profile-index>1</user-profile-index></{word}>")
        }
        (name, "CIPHER") => {
            let cipher =
                format!("<CipherData><CipherValue>{}</CipherValue></CipherData>", "A".repeat(40));
            format!(
                "<{name} type='Encrypted'><EncryptedData xmlns='http://www.w3.org/2001/04/xmlenc#'>{cipher}</EncryptedData></{name}>"
            )
        }
        (name @ ("alert-ind" | "migration-auth-result"), value) => clear(name, "Boolean", value),
        (name, "") => clear(name, "URI", BOB),
        (name, value) => format!("<{name}>{value}</{name}>"),
    };
    let (core, extensions) = words.split_once('|').unwrap_or((words, ""));
    let all = |words: &str| words.split_whitespace().map(element).collect::<String>();
    format!("{}<anyExt>{}</anyExt>", all(core), all(extensions))
}
