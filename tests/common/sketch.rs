//! Requests from a few words each.

use mcdata_codec::BodyKind;
use mcdata_codec::mime::Entity;
use mcdata_codec::procedure::Service;

use super::{BOB, clear, fixture_text, hex, info, message};

/// A request from a sketch: a method and a service, then a line for each body or header field.
pub fn request(sketch: &str) -> Vec<u8> {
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
