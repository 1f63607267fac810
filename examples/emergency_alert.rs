//! One emergency alert from a client, through its participating function, to the controlling
//! function and on to a member of the group. Each hop has its own key, and only octets pass between
//! them.

use mcdata_codec::info::McdataInfo;
use mcdata_codec::location::{LocationInfo, Point};
use mcdata_codec::mime::Entity;
use mcdata_codec::procedure::emergency::{self, Alert};
use mcdata_codec::procedure::{self, Kind, Role, Service};
use mcdata_codec::sip::Message;
use mcdata_codec::xmlenc::{Key, KeyId, Keyring, Xpk};
use mcdata_codec::{Error, Options, Validator};

const OPTIONS: &Options = &Options::DEFAULT;
const ALICE: &str = "sip:alice@example.org";

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let client_key = Key::derive(KeyId(0x2000_0001), &Xpk::generate()?, ALICE)?;
    let server_key = Key::direct(KeyId(0x3000_0001), &Xpk::generate()?);
    let onward_key = Key::direct(KeyId(0x3000_0002), &Xpk::generate()?);

    // The client.
    let alert =
        Alert::new("sip:fire-north@example.org", "urn:uuid:f81d4fae-7dec-41d0-a765-00a0c91e6bf6")
            .with_functional_alias("sip:commander@example.org")
            .at(Point::from_degrees(47.3769, 8.5417).ok_or("not on the earth")?);
    let octets = send(alert.request()?, &client_key)?;

    // Her participating function knows who she is, and that her alias is not active.
    let received = receive(&octets, &client_key, Role::OriginatingParticipating)?;
    let octets = send(procedure::forward(&received, ALICE, |_alias| false, OPTIONS)?, &server_key)?;

    // The controlling function tells each member.
    let received = receive(&octets, &server_key, Role::Controlling)?;
    let notification = emergency::notification(
        &received.contents(OPTIONS),
        "sip:bob@example.org",
        Some("Northern Fire"),
    )?;
    let octets = send(notification, &onward_key)?;

    // Bob's side.
    let received = receive(&octets, &onward_key, Role::TerminatingParticipating)?;
    let contents = received.contents(OPTIONS);
    let params = contents.get::<McdataInfo>().ok_or("no mcdata-info")?.params();
    let place =
        contents.get::<LocationInfo>().and_then(|location| location.report()?.point()?.degrees());
    let (north, east) = place.ok_or("no location")?;
    assert_eq!(
        (&params.mcdata_calling_user_id, &params.functional_alias_uri),
        (&Some(ALICE.into()), &None)
    );
    println!("alert from {ALICE} at {north:.4} N, {east:.4} E");
    Ok(())
}

/// Encrypts, then signs. A SIP stack would add Via, From, To and the rest.
fn send(mut body: Entity<'_>, key: &Key) -> Result<Vec<u8>, Error> {
    body.encrypt(key, OPTIONS)?;
    body.sign(key, OPTIONS)?;
    let [tag, icsi] = Service::Mcdata.accept_contact();
    let fields = [tag, icsi, ("P-Asserted-Identity", "<sip:alice@example.org>")];
    Message::write("MESSAGE sip:psi@example.org SIP/2.0", &fields, Some(&body))
}

/// Verifies, checks, and returns the body in the clear.
fn receive<'a>(octets: &'a [u8], key: &Key, role: Role) -> Result<Entity<'a>, Error> {
    let (message, keys) = (Message::parse(octets)?, Keyring::from(key.clone()));
    let validator =
        Validator::default().with_keys(keys.clone()).requiring_signatures().with_role(role);
    let verdict = validator.check(&message);
    assert_eq!((verdict.kind(), verdict.rejection()), (Some(Kind::EmergencyNotification), None));
    println!("{role}: {} octets under key {}", octets.len(), key.id());

    let mut body = message.entity();
    body.decrypt(&keys, OPTIONS)?;
    Ok(body)
}
