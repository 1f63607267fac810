//! One emergency alert from a client, through its participating function, to the controlling
//! function and on to a member of the group. Each hop has its own key, and only octets pass between
//! them.

use std::error::Error;

use mcdata_codec::build::{Client, Server};
use mcdata_codec::info::McdataInfo;
use mcdata_codec::location::{LocationInfo, Point, Report, ReportType};
use mcdata_codec::procedure::{Kind, Role};
use mcdata_codec::sip::Message;
use mcdata_codec::xmlenc::{Key, KeyId, Xpk};
use mcdata_codec::{Validator, Verdict};

const ALICE: &str = "sip:alice@example.org";
const BOB: &str = "sip:bob@example.org";
const GROUP: &str = "sip:fire-north@example.org";
const PARTICIPATING: &str = "sip:participating@example.org";
const CONTROLLING: &str = "sip:controlling@example.org";

fn main() -> Result<(), Box<dyn Error>> {
    let client_key = Key::derive(KeyId(0x2000_0001), &Xpk::generate()?, ALICE)?;
    let server_key = Key::direct(KeyId(0x3000_0001), &Xpk::generate()?);
    let onward_key = Key::direct(KeyId(0x3000_0002), &Xpk::generate()?);

    // The client.
    let mut alice =
        Client::new(ALICE, "urn:uuid:f81d4fae-7dec-41d0-a765-00a0c91e6bf6", PARTICIPATING);
    let point = Point::from_degrees(47.3769, 8.5417).ok_or("not on the earth")?;
    let report = Report::at(point, ReportType::Emergency);
    let alert = alice.alert(GROUP, report, Some("sip:commander@example.org"))?;
    let octets = alert.protected(&client_key)?.to_vec()?;

    // Her participating function knows who she is, and that her alias is not active.
    let request = Message::parse(&octets)?;
    let verdict = judge(&request, &client_key, Role::OriginatingParticipating);
    let is_alias_active = false;
    let forwarded = Server::new(PARTICIPATING).forward(
        CONTROLLING,
        &request,
        &verdict,
        ALICE,
        is_alias_active,
    )?;
    let octets = forwarded.protected(&server_key)?.to_vec()?;

    // The controlling function tells each member.
    let request = Message::parse(&octets)?;
    let verdict = judge(&request, &server_key, Role::Controlling);
    let notification = Server::new(CONTROLLING).deliver(PARTICIPATING, &request, &verdict, BOB)?;
    let octets = notification.protected(&onward_key)?.to_vec()?;

    // Bob's side.
    let verdict = judge(&Message::parse(&octets)?, &onward_key, Role::TerminatingParticipating);
    let params = verdict.get::<McdataInfo>().ok_or("no mcdata-info")?.params();
    let report = verdict.get::<LocationInfo>().and_then(LocationInfo::report);
    let (north, east) = report.and_then(|report| report.point()?.degrees()).ok_or("no location")?;
    assert_eq!(params.mcdata_calling_user_id, Some(ALICE.into()));
    assert_eq!(params.functional_alias_uri, None);
    println!("alert from {ALICE} at {north:.4} N, {east:.4} E");
    Ok(())
}

/// Decrypts, verifies and checks a `request` as the receiver of this `role`.
fn judge<'a>(request: &Message<'a>, key: &Key, role: Role) -> Verdict<'a> {
    let validator =
        Validator::default().with_role(role).requiring_signatures().requiring_encryption();
    let verdict = validator.check_with_keys(request, &key.clone().into());
    assert_eq!(verdict.reject(), None);
    assert_eq!(verdict.kind(), Some(Kind::EmergencyNotification));
    assert_eq!(verdict.signed_by(), Some(key.id()));
    println!("{role}: {} octets under key {}", request.octets().len(), key.id());
    verdict
}
