//! However a secret is cut, prefixed, nested or mislabelled, encrypting fails or hides it. A fuzz
//! target uses this too.

use base64::prelude::{BASE64_STANDARD, Engine};
use mcdata_codec::input::Records;
use mcdata_codec::mime::Entity;
use mcdata_codec::sip::{Message, Target};
use mcdata_codec::{Error, Options};

use super::properties::KEY;
use super::traffic::{ALERT, ipv4, pcap, tcp, udp};

pub const MARKER: &str = "S3CRETmarker";

const TYPES: [&str; 14] = [
    "application/vnd.3gpp.mcdata-info+xml",
    "application/resource-lists+xml",
    "application/vnd.3gpp.mcdata-payload",
    "application/vnd.3gpp.mcptt-signed+xml",
    "application/vnd.3gpp.mcdata-regroup+xml",
    "application / vnd.3gpp.mcdata-info+xml (x)",
    "application/resource-lists+xmlContent-ID: <a>",
    "multipart/mixed;boundary=other",
    "message/sip",
    "message/sipfrag",
    "application/sdp",
    "text/plain",
    "image/png",
    "",
];

/// What `encrypt` writes for a file.
pub fn encrypted(file: &[u8]) -> Result<Vec<u8>, Error> {
    let options = Options::DEFAULT.with_mcdata_only(true);
    let records = Records::new(file, None, &options).unwrap();
    let bodies = records.map(|record| Ok(record.unwrap().encrypt(&*KEY, &options)?.body));
    bodies.collect::<Result<Vec<_>, _>>().map(|bodies| bodies.concat())
}

fn request(fields: &[(&str, &str)], body: &Entity) -> Vec<u8> {
    let service = ("P-Asserted-Service", "urn:urn-7:3gpp-service.ims.icsi.mcdata");
    let fields = [&[("Call-ID", "1"), ("CSeq", "1 NOTIFY"), service], fields].concat();
    Message::write("NOTIFY sip:a@example.org SIP/2.0", &fields, Some(body)).unwrap()
}

fn has(octets: &[u8], piece: &[u8]) -> bool {
    octets.windows(piece.len()).any(|window| window == piece)
}

/// Returns whether encrypting succeeded.
pub fn no_secret_stays(dice: &[u8]) -> bool {
    let mut dice = dice.iter().map(|&roll| usize::from(roll));
    let mut roll = || dice.next().unwrap_or(0);
    let choice = roll() % 2;
    let body = [
        format!(
            "<mcdatainfo xmlns=\"urn:3gpp:ns:mcdataInfo:1.0\">\n<mcdata-Params>\n<mcdata-access-token type=\"Normal\"><mcdataString>{MARKER}</mcdataString></mcdata-access-token>\n</mcdata-Params></mcdatainfo>"
        ),
        format!(
            "<resource-lists xmlns=\"urn:ietf:params:xml:ns:resource-lists\">\n<list><entry uri=\"sip:{MARKER}@example.org\"/></list>\n</resource-lists>"
        ),
    ];
    let mut entity = Entity::new(TYPES[choice], body[choice].clone().into_bytes());
    // What must not be in the output: the marker, and each encoding of anything that holds it.
    let (mut secrets, mut is_cut, mut layers) = (vec![MARKER.as_bytes().to_vec()], false, 0);
    for _ in 0..roll() % 6 {
        let (old, text) =
            (entity.content.to_vec(), String::from_utf8_lossy(&entity.content).into_owned());
        let (step, mut encoded) = (roll() % 20, None::<Vec<u8>>);
        match step {
            // Editing UTF-16 octet by octet gives another text, not another form of this one.
            8 | 10 | 13 | 14 if old.contains(&0) => {}
            0 | 1 => entity.content_type = TYPES[roll() % TYPES.len()].into(),
            2 | 3 => {
                entity = Entity::multipart([Entity::new("application/sdp", &b"v=0"[..]), entity])
                    .unwrap()
            }
            4 | 5 => entity = Entity::new("message/sip", request(&[], &entity)),
            6 if !is_cut => {
                (entity.content, is_cut) = (old[old.len() * roll() / 256..].to_vec().into(), true)
            }
            7 if !is_cut => {
                (entity.content, is_cut) = (old[..old.len() * roll() / 256].to_vec().into(), true)
            }
            8 => {
                entity.content = text
                    .replace(
                        '\n',
                        ["\n12:00 I app: ", "\n   ", "\r", "\x1b[0m\n\x1b[1m", "  \n", "", "\n\n"]
                            [roll() % 7],
                    )
                    .into_bytes()
                    .into()
            }
            9 => {
                entity.content =
                    [[&b"<134>log: "[..], b"\r\n", b"\0", b"<a>", b"--x\r\n"][roll() % 5], &old[..]]
                        .concat()
                        .into()
            }
            10 => {
                entity.content = text
                    .replacen("\r\n", ["", "\r\n\r\n", "\r\n "][roll() % 3], 1 + roll() % 4)
                    .into_bytes()
                    .into()
            }
            11 => {
                let (open, close) = [
                    ("<!--", "-->"),
                    ("<anyExt><![CDATA[", "]]></anyExt>"),
                    ("<anyExt>", "</anyExt>"),
                ][roll() % 3];
                let outer = format!(
                    "<mcdataregroup xmlns=\"urn:3gpp:ns:preconfiguredRegroup:1.0\">{open}{text}{close}</mcdataregroup>"
                );
                entity = Entity::new(TYPES[4], outer.into_bytes());
            }
            _ if layers == 2 => {}
            12 => encoded = Some(serde_json::json!({ "raw": text }).to_string().into()),
            13 => encoded = Some(text.replace('\r', "#015").replace('\n', "#012").into()),
            14 => encoded = Some(text.replace('<', "&lt;").replace('>', "&gt;").into()),
            15 => encoded = Some(text.encode_utf16().flat_map(u16::to_le_bytes).collect()),
            16 => {
                encoded =
                    Some(old.iter().flat_map(|octet| format!("{octet:02x}").into_bytes()).collect())
            }
            17 => {
                encoded = Some(BASE64_STANDARD.encode(&old).into());
                entity.headers = Vec::from_iter(
                    (roll() % 2 == 0)
                        .then(|| ("Content-Transfer-Encoding".into(), "base64".into())),
                );
            }
            _ => {
                let uri = Target::write("sip:b@example.org", &[], &entity).unwrap();
                let field = (["Refer-To", "Contact", "X-Data"][roll() % 3], &*format!("<{uri}>"));
                (entity, layers) = (
                    Entity::new("message/sip", request(&[field], &Entity::new("", Vec::new()))),
                    layers + 1,
                );
            }
        }
        if let Some(encoded) = encoded {
            secrets.extend(secrets.iter().any(|secret| has(&old, secret)).then(|| encoded.clone()));
            (entity.content, layers) = (encoded.into(), layers + 1);
        }
    }
    let message = request(&[], &entity);
    let file = match roll() % 7 {
        0 => message,
        1 => entity.content.to_vec(),
        2 => [ALERT, &entity.content, b"\n", ALERT].concat(),
        3 if !is_cut => [&message[message.len() * roll() / 256..], ALERT].concat(),
        4 if !is_cut => [&message[..message.len() * roll() / 256], ALERT].concat(),
        5 if message.len() < 60_000 => {
            pcap(101, &[ipv4(17, 0, &udp(5060, &message)), tcp(7, &message)])
        }
        _ => [ALERT, &message].concat(),
    };
    let Ok(output) = encrypted(&file) else { return false };
    let narrow: Vec<u8> = output.iter().copied().filter(|&octet| octet != 0).collect();
    let shown =
        || file.escape_ascii().to_string().replace(&ALERT.escape_ascii().to_string(), "ALERT");
    assert!(
        !secrets.iter().any(|secret| has(&output, secret) || has(&narrow, secret)),
        "{}",
        shown()
    );
    true
}
