//! Ways to spoil a conforming item. Each is kept only if the check then finds its rule and no other.

use super::layout::with_parts;
use crate::bodies::BodyKind::{self, Info, Location, Payload, Regroup, ResourceLists, Signalling};
use crate::build::Outgoing;
use crate::codec::sample::Dice;
use crate::finding::Rule::{self, *};
use crate::mime::Entity;
use crate::procedure::Kind;

pub struct Fault {
    pub rule: Rule,
    /// The rules that breaking this one cannot but break.
    pub implies: &'static [Rule],
    /// The kind of request that it fits best, if it does not fit most.
    pub kind: Option<Kind>,
    change: Change,
}

enum Change {
    /// In the first body of a kind, as this crate writes it.
    Replace(BodyKind, &'static str, &'static str),
    /// Takes out its first element of a name, and puts in this.
    Element(BodyKind, &'static str, &'static str),
    Octets(BodyKind, fn(&mut Vec<u8>) -> Option<()>),
    /// Adds to the `anyExt` of mcdata-info.
    Extension(&'static str),
    /// Makes `<mcdata-request-uri>` an `EncryptedData` with these attributes and this content.
    Cipher(&'static str, &'static str),
    Parts(fn(&mut Vec<Entity<'static>>) -> Option<()>),
    Without(BodyKind),
    /// Takes out the fields of a name or, without one, of any.
    WithoutField(Option<&'static str>),
    Field(&'static str, &'static str),
    /// In the whole body, once it is protected.
    Whole(&'static str, &'static str),
}

use Change::{
    Cipher, Element, Extension, Field, Octets, Parts, Replace, Whole, Without, WithoutField,
};

const fn fault(rule: Rule, change: Change) -> Fault {
    Fault { rule, implies: &[], kind: None, change }
}

const fn of(kind: Kind, rule: Rule, change: Change) -> Fault {
    Fault { kind: Some(kind), ..fault(rule, change) }
}

impl Fault {
    const fn implying(self, implies: &'static [Rule]) -> Self {
        Self { implies, ..self }
    }
}

const TARGET: &str = "mcdata-request-uri";
const NORMAL: &str = r#"<mcdata-request-uri type="Normal">"#;
const SDS: Kind = Kind::StandaloneSds;
const ALERT: Kind = Kind::EmergencyNotification;
/// Where the optional elements of SDS and FD signalling start.
const OPTIONAL: usize = 38;

macro_rules! cipher_data {
    ($before:literal) => {
        concat!($before, "<CipherData><CipherValue>AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA</CipherValue></CipherData>")
    };
}

macro_rules! encrypted {
    ($name:literal, $label:literal) => {
        concat!(
            "<",
            $name,
            " type=\"",
            $label,
            "\">",
            cipher_data!("<EncryptedData xmlns=\"http://www.w3.org/2001/04/xmlenc#\">"),
            "</EncryptedData></",
            $name,
            ">"
        )
    };
}

fn ending(octets: &mut Vec<u8>, from: usize, end: &[u8]) -> Option<()> {
    octets.get(from - 1)?;
    octets.splice(from.., end.iter().copied());
    Some(())
}

fn position(parts: &[Entity<'_>], kind: BodyKind) -> Option<usize> {
    parts.iter().position(|part| part.content_type == kind.as_str())
}

fn twice(parts: &mut Vec<Entity<'static>>, kind: BodyKind, (from, to): (&str, &str)) -> Option<()> {
    let mut copy = parts[position(parts, kind)?].clone();
    replace(copy.content.to_mut(), from, to)?;
    parts.push(copy);
    Some(())
}

#[rustfmt::skip]
pub const FAULTS: &[Fault] = &[
    fault(NotWellFormed, Replace(Info, "</mcdata-Params>", "</mcdata-params>")),
    fault(BadEncoding, Replace(Info, "UTF-8", "EBCDIC")),
    fault(Doctype, Replace(Info, "?>", "?><!DOCTYPE mcdatainfo>")),
    fault(WrongRoot, Replace(Info, "mcdataInfo:1.0", "mcdataInfo:2.0")),
    fault(MissingNamespace, Replace(Info, r#" xmlns="urn:3gpp:ns:mcdataInfo:1.0""#, "")),
    fault(UnexpectedElement, Replace(Info, "<mcdata-Params>", "<mcdata-Params><later/>")).implying(&[UnknownElement]),
    fault(ElementOrder, Replace(Info, "<mcdata-Params>", "<mcdata-Params><anyExt/>")),
    fault(TooManyElements, Replace(Info, "</mcdata-Params>", "<anyExt/><anyExt/></mcdata-Params>")),
    fault(UnexpectedText, Replace(Info, "<mcdata-Params>", "<mcdata-Params>text")),
    fault(UnexpectedAttribute, Replace(Info, "<request-type>", r#"<request-type urgent="1">"#)),
    fault(InvalidValue, Extension("<emergency-ind>yes</emergency-ind>")),
    fault(MissingElement, Cipher("", "")).implying(&[BadCipherValue]),
    fault(MissingAttribute, Cipher("", cipher_data!("<EncryptionMethod/>"))),

    fault(MissingType, Replace(Info, NORMAL, "<mcdata-request-uri>")),
    fault(MissingValue, Element(Info, TARGET, r#"<mcdata-request-uri type="Normal"/>"#)),
    of(ALERT, WrongValueElement, Element(Info, "mcdataBoolean", "<mcdataString>true</mcdataString>")),
    fault(ClearUnderEncrypted, Replace(Info, NORMAL, r#"<mcdata-request-uri type="Encrypted">"#)),
    fault(CipherUnderNormal, Element(Info, TARGET, encrypted!("mcdata-request-uri", "Normal"))),
    fault(NotEncryptable, Extension(encrypted!("multiple-devices-ind", "Encrypted"))),
    fault(WrongEncryptionType, Cipher(r#" Type="http://www.w3.org/2001/04/xmlenc#Element""#, cipher_data!(""))),
    fault(WrongAlgorithm, Cipher("", cipher_data!(r#"<EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"/>"#))),
    fault(CipherReference, Cipher("", r#"<CipherData><CipherReference URI="cid:cipher"/></CipherData>"#)),
    fault(BadCipherValue, Cipher("", "<CipherData><CipherValue>AAAA</CipherValue></CipherData>")),
    fault(BadKeyName, Cipher("", cipher_data!(r#"<KeyInfo xmlns="http://www.w3.org/2000/09/xmldsig#"><KeyName>20000001</KeyName></KeyInfo>"#))),
    fault(ConflictingDuplicate, Extension("<mc-org>Fire</mc-org><mc-org>Police</mc-org>")),
    fault(UnknownElement, Extension("<emergancy-ind>true</emergancy-ind>")),
    fault(MisplacedElement, Extension(r#"<originated-by type="Normal"><mcdataURI>sip:a@example.org</mcdataURI></originated-by>"#)),
    fault(SpecificationSlip, Extension("<call-participants-criterias>near</call-participants-criterias>")),
    fault(UnlistedValue, Element(Info, "request-type", "<request-type>group-sms</request-type>")),
    fault(ClientIdNotUuid, Replace(Info, "urn:uuid:", "radio-")),
    fault(UriNotAbsolute, Replace(Info, "<mcdataURI>sip:", "<mcdataURI>")),
    fault(FalseIndicator, Extension("<pre-established-session-ind>false</pre-established-session-ind>")),
    of(Kind::UriDiscoveryRequest, PerilWithoutGroup, Extension("<imminentperil-ind>true</imminentperil-ind>")),
    of(SDS, BindingWithoutUri, Extension("<binding-ind>true</binding-ind>")),
    of(Kind::AliasBinding, NotUnique, Element(ResourceLists, "list", r#"<list><entry uri="sip:a@example.org"/><entry uri="sip:a@example.org"/></list>"#)),
    of(Kind::RegroupRemoval, RegroupWithoutAction, Element(Regroup, "regroup-action", "")).implying(&[UnlistedKind, MissingElement]),
    of(Kind::UserRegroup, RegroupWithoutMembers, Element(Regroup, "users-for-regroup", "")).implying(&[UnlistedKind]),

    of(SDS, UnknownMessageType, Octets(Signalling, |octets| octets.first_mut().map(|first| *first = 4))),
    of(SDS, CutMessage, Octets(Signalling, |octets| ending(octets, 20, &[]))),
    of(SDS, InconsistentMessage, Octets(Payload, |octets| octets.get_mut(1).map(|count| *count += 1))),
    of(SDS, ReservedValue, Octets(Signalling, |octets| ending(octets, OPTIONAL, &[0x8F]))),
    of(SDS, IeOrder, Octets(Signalling, |octets| ending(octets, OPTIONAL, &[0x81, 0x22, 7]))),
    of(SDS, UnknownIe, Octets(Signalling, |octets| ending(octets, OPTIONAL, &[0x23, 7]))),
    of(SDS, PayloadSize, Octets(Payload, |octets| ending(octets, 2, &[0x78, 0, 3, 5, 0, 0]))),
    of(Kind::Authorisation, BadMikey, Parts(|parts| {
        parts.push(Entity::new(crate::mikey::MEDIA_TYPE, &[1, 26, 5, 1, 0x20, 0, 0, 1, 0, 1, 11][..]));
        Some(())
    })),

    fault(MediaTypeSlip, Parts(|parts| position(parts, Info).map(|at| parts[at].content_type = "application/vnd.3gpp.mcdata-info".into()))),
    fault(BadContentEncoding, Parts(|parts| position(parts, Info).map(|at| parts[at] = parts[at].clone().with_header("Content-Encoding", "gzip")))),
    fault(ConflictingBodies, Parts(|parts| twice(parts, Info, ("<mcdataURI>sip:", "<mcdataURI>sip:x")))),
    fault(RepeatedField, Field("Call-ID", "another")),
    fault(BadFraming, Whole("\r\nContent-Type: application/vnd.3gpp.mcdata-info+xml\r\n", "\r\nContent-Type: text/plain\r\nContent-Type: application/vnd.3gpp.mcdata-info+xml\r\n")),
    fault(BadSignature, Whole("<SignatureValue>", "<SignatureValue>AAAA")),
    fault(DecryptionFailed, Whole("<CipherValue>", "<CipherValue>AAAA")).implying(&[BadSignature]),

    of(Kind::UriDiscoveryRequest, UnlistedKind, Replace(Info, "msf-disc-req", "notify")),
    of(SDS, WrongService, WithoutField(Some("Accept-Contact"))),
    of(Kind::IpConnectivity, MissingAcceptContact, WithoutField(Some("Accept-Contact"))),
    of(ALERT, MissingAcceptContact, WithoutField(Some("Accept-Contact"))),
    of(Kind::AdhocSetup, FieldDemand, WithoutField(None)),
    fault(FieldDemand, WithoutField(None)),
    of(Kind::IpConnectivity, ContentDemand, Parts(|parts| parts.iter().position(|part| part.content_type == "application/sdp").map(|at| _ = parts.remove(at)))),
    of(Kind::EmergencyReceipt, ContentDemand, Element(Info, "mcdata-client-id", "")),
    of(SDS, MissingBody, Without(Payload)),
    of(Kind::FdHttp, FdSignallingCount, Parts(|parts| twice(parts, Signalling, ("https", "https")))),
    of(Kind::FdHttp, FdUrlCount, Octets(Signalling, |octets| ending(octets, OPTIONAL, &[]))),
    of(Kind::FdHttp, FdPayloadNotUrl, Replace(Signalling, "\x04https", "\x01https")),
    of(Kind::IpConnectivity, NoSingleTarget, Replace(ResourceLists, "</list>", r#"<entry uri="sip:a@example.org"/></list>"#)),
    of(SDS, NoSingleTarget, Without(ResourceLists)),
    of(SDS, NoGroup, Element(Info, TARGET, "")),
    of(ALERT, AlertWithoutLocation, Without(Location)),
    of(ALERT, PerilMisused, Extension("<imminentperil-ind>true</imminentperil-ind>")),
    of(Kind::MigrationResponse, MigrationIncomplete, Element(Info, "partner-mcdata-id", "")),
    of(Kind::AliasBinding, BindingIncomplete, Element(Info, "binding-ind", "")),
    of(Kind::AdhocSetup, AdhocWithoutClientId, Element(Info, "mcdata-client-id", "")),
    of(Kind::AdhocSetup, AdhocParticipants, Element(Info, "comn-participants-criteria", "")),
    of(Kind::AdhocSetup, AdhocAfterAlert, Extension("<adhoc-grp-emg-alert-grp-ind>true</adhoc-grp-emg-alert-grp-ind>")),
];

fn find(octets: &[u8], text: &str) -> Option<usize> {
    memchr::memmem::find(octets, text.as_bytes())
}

fn replace(octets: &mut Vec<u8>, from: &str, to: &str) -> Option<()> {
    find(octets, from).map(|at| _ = octets.splice(at..at + from.len(), to.bytes()))
}

fn replace_element(octets: &mut Vec<u8>, name: &str, with: &str) -> Option<()> {
    let start =
        find(octets, &format!("<{name}>")).or_else(|| find(octets, &format!("<{name} ")))?;
    let end = start + find(&octets[start..], &format!("</{name}>"))? + name.len() + 3;
    octets.splice(start..end, with.bytes());
    Some(())
}

impl Fault {
    /// The kind of body that it changes.
    fn body(&self) -> Option<BodyKind> {
        match self.change {
            Replace(kind, ..) | Element(kind, ..) | Octets(kind, _) => Some(kind),
            Extension(_) | Cipher(..) => Some(Info),
            _ => None,
        }
    }

    /// `None` if it does not fit this body.
    pub fn spoil_body(&self, kind: BodyKind, octets: &mut Vec<u8>) -> Option<()> {
        self.body().filter(|own| *own == kind)?;
        match self.change {
            Replace(_, from, to) => replace(octets, from, to),
            Element(_, name, with) => replace_element(octets, name, with),
            Octets(_, change) => change(octets),
            Extension(more) => replace(
                octets,
                "</anyExt></mcdata-Params>",
                &format!("{more}</anyExt></mcdata-Params>"),
            )
            .or_else(|| {
                replace(
                    octets,
                    "</mcdata-Params>",
                    &format!("<anyExt>{more}</anyExt></mcdata-Params>"),
                )
            }),
            Cipher(attributes, content) => {
                let cipher = format!(
                    r#"<EncryptedData xmlns="http://www.w3.org/2001/04/xmlenc#"{attributes}>{content}</EncryptedData>"#
                );
                replace_element(
                    octets,
                    TARGET,
                    &format!(r#"<{TARGET} type="Encrypted">{cipher}</{TARGET}>"#),
                )
            }
            _ => None,
        }
    }

    /// Spoils a request that is still in the clear.
    pub fn spoil(&self, request: &mut Outgoing, dice: &mut Dice<'_>) -> Option<()> {
        match self.change {
            Parts(change) => return with_parts(request, change),
            Without(kind) => {
                return with_parts(request, |parts| {
                    position(parts, kind).map(|at| _ = parts.remove(at))
                });
            }
            WithoutField(name) => {
                let name = name.unwrap_or_else(|| dice.pick(&request.fields).0);
                request.fields.retain(|(other, _)| *other != name);
            }
            Field(name, value) => request.fields.push((name, value.into())),
            Whole(..) => {}
            _ => {
                let kind = self.body()?;
                return with_parts(request, |parts| {
                    position(parts, kind)
                        .and_then(|at| self.spoil_body(kind, parts[at].content.to_mut()))
                });
            }
        }
        Some(())
    }

    /// Spoils one that is ready to be sent.
    pub fn spoil_whole(&self, request: &mut Outgoing) -> Option<()> {
        let Whole(from, to) = self.change else { return Some(()) };
        replace(request.body.as_mut()?.content.to_mut(), from, to)
    }
}
