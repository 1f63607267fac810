//! Requests from a few words each.

use mcdata_codec::BodyKind;
use mcdata_codec::mime::Entity;
use mcdata_codec::procedure::Service;
use mcdata_codec::resource_lists::ResourceLists;
use mcdata_codec::sip::Target;

use super::{clear, fixture_text, hex, info, message};

/// A request from a sketch. Its first line is a method and perhaps a service, which gives it
/// Accept-Contact and P-Asserted-Service; `loosely` after that leaves out `require` and `explicit`.
/// It has SDP, and each further line is one of these:
///
/// - `Name: value`, in which `ICSI` stands for that of MCData; `X-Not: TEXT`, which is nothing; `no-sdp`
/// - `info PARAMETERS`, `list URI...`, `signalling HEX`, `payload HEX`, `mikey HEX`, `xml TEXT`, `part TYPE`
/// - `fixture FILE`, perhaps `without TEXT` to drop the lines that have it
/// - `rejoin TYPE PARAMETERS`: a Refer-To with mcdata-info in its URI
/// - `entry SERVICE`: an entry of its list. The lines that follow are of that entry's URI
pub fn request(sketch: &str) -> Vec<u8> {
    let (method, rest) = sketch.split_at(sketch.find([' ', '\n']).unwrap_or(sketch.len()));
    let (fields, body) = fields_and_body(rest, true);
    message(method, &borrowed(&fields), &body.unwrap())
}

/// Those of a sketch without its method.
pub fn fields_and_body(
    sketch: &str,
    has_sdp: bool,
) -> (Vec<(String, String)>, Option<Entity<'static>>) {
    let sketch = sketch.replace("ICSI", Service::Mcdata.icsi());
    let mut sections = sketch.split("\nentry").map(section);
    let (fields, mut parts) = sections.next().unwrap();
    parts.retain(|part| has_sdp || part.content_type != "application/sdp");
    let entry = |(index, (fields, parts)): (usize, Section)| {
        Target::write(
            &format!("sip:{index}@example.org"),
            &borrowed(&fields),
            &Entity::multipart(parts).unwrap(),
        )
        .unwrap()
    };
    let entries: Vec<String> = sections.enumerate().map(entry).collect();
    if !entries.is_empty() {
        parts = vec![Entity::of(&ResourceLists::from_uris(entries)).unwrap()];
    }
    (fields, (!parts.is_empty()).then(|| Entity::multipart(parts).unwrap()))
}

type Section = (Vec<(String, String)>, Vec<Entity<'static>>);

fn borrowed(fields: &[(String, String)]) -> Vec<(&str, &str)> {
    fields.iter().map(|(name, value)| (&**name, &**value)).collect()
}

fn section(sketch: &str) -> Section {
    let (first, rest) = sketch.split_once('\n').unwrap_or((sketch, ""));
    let (mut fields, mut parts) = (Vec::new(), vec![Entity::new("application/sdp", &b"v=0"[..])]);
    let services = [
        ("sds", Service::Sds),
        ("fd", Service::Fd),
        ("ipconn", Service::IpConnectivity),
        ("mcdata", Service::Mcdata),
    ];
    if let Some((_, service)) =
        services.iter().find(|(name, _)| first.split_whitespace().next() == Some(name))
    {
        let left_out = if first.contains("loosely") { ";require;explicit" } else { "\0" };
        fields.extend(
            service
                .accept_contact()
                .map(|(name, value)| (name.into(), value.replace(left_out, ""))),
        );
        fields.push(("P-Asserted-Service".into(), service.icsi().into()));
    }
    for (what, text) in
        rest.lines().map(str::trim).map(|line| line.split_once(' ').unwrap_or((line, "")))
    {
        let xml = |text: String| {
            Entity::new(
                BodyKind::from_root(text.as_bytes(), &Default::default()).unwrap().as_str(),
                text.into_bytes(),
            )
        };
        let binary = |kind: BodyKind| {
            Entity::new(kind.as_str(), hex(&text.replace("IDS", &"11".repeat(37))))
        };
        match what {
            "no-sdp" => drop(parts.remove(0)),
            "info" => parts.push(xml(info(&expand(text)))),
            "list" => {
                parts.push(Entity::of(&ResourceLists::from_uris(text.split_whitespace())).unwrap())
            }
            "signalling" => parts.push(binary(BodyKind::Signalling)),
            "payload" => parts.push(binary(BodyKind::Payload)),
            "mikey" => parts.push(Entity::new("application/mikey", hex(text))),
            "xml" => parts.push(xml(text.into())),
            "part" => parts.push(Entity::new(text.to_owned(), &b"<a/>"[..])),
            "fixture" => {
                let (name, without) = text.split_once(" without ").unwrap_or((text, "\0"));
                parts.push(xml(fixture_text(name)
                    .split_inclusive('\n')
                    .filter(|line| !line.contains(without))
                    .collect()));
            }
            "rejoin" => {
                let (name, words) = text.split_once(' ').unwrap();
                let body = Entity::new(name.trim_matches('-'), info(&expand(words)).into_bytes());
                fields.push((
                    "Refer-To".into(),
                    format!("<{}>", Target::write("sip:s@b", &[], &body).unwrap()),
                ));
            }
            "X-Not:" => {}
            name => fields.push((name.trim_end_matches(':').into(), text.into())),
        }
    }
    (fields, parts)
}

/// Parameters from words such as `name=value` and, for a URI, `name@user`. Those after `|` go in `anyExt`.
fn expand(words: &str) -> String {
    let element = |word: &str| match word.split_once('=').unwrap_or((word, "")) {
        ("mcdata-client-id", digit) => {
            let first = digit.chars().next().unwrap_or('f');
            clear(
                "mcdata-client-id",
                "String",
                &format!("urn:uuid:{first}81d4fae-7dec-41d0-a765-00a0c91e6bf6"),
            )
        }
        ("mcdata-access-token", _) => clear(word, "String", "a.b.c"),
        ("selected-user-profile-index", "") => {
            format!("<{word} type='Normal'><user-profile-index>1</user-profile-index></{word}>")
        }
        (name, "CIPHER") => {
            let cipher = format!(
                "<KeyInfo xmlns='http://www.w3.org/2000/09/xmldsig#'><KeyName>IAAAAQ==</KeyName></KeyInfo><CipherData><CipherValue>{}</CipherValue></CipherData>",
                "A".repeat(40)
            );
            format!(
                "<{name} type='Encrypted'><EncryptedData xmlns='http://www.w3.org/2001/04/xmlenc#'>{cipher}</EncryptedData></{name}>"
            )
        }
        (name @ ("alert-ind" | "migration-auth-result"), value) => clear(name, "Boolean", value),
        (name, "") => {
            let (name, user) = name.split_once('@').unwrap_or((name, "bob"));
            clear(name, "URI", &format!("sip:{user}@example.org"))
        }
        (name, value) => format!("<{name}>{value}</{name}>"),
    };
    let (core, extensions) = words.split_once('|').unwrap_or((words, ""));
    let all = |words: &str| words.split_whitespace().map(element).collect::<String>();
    format!("{}<anyExt>{}</anyExt>", all(core), all(extensions))
}
