//! Whole requests and responses.

mod common;

use common::exchange::{Hop, capture};
use common::properties::{KEY, KEYRING, PAYLOAD_KEY};
use common::{BOB, mcdata};
use mcdata_codec::build::{Client, Outgoing, Recipient, Server};
use mcdata_codec::location::{Point, Report, ReportType};
use mcdata_codec::procedure::adhoc::{Participants, Setup};
use mcdata_codec::procedure::ip_connectivity::Invitation;
use mcdata_codec::procedure::{Role, WarningCode};
use mcdata_codec::signalling::{Content, Payload, Timestamp};
use mcdata_codec::sip::Message;
use mcdata_codec::xmlenc::{Encryption, Key, KeyId, Keyring, Xpk};
use mcdata_codec::{Options, Rule, Validator, Verdict};

const ALICE: &str = "sip:alice@example.org";
const GROUP: &str = "sip:fire@example.org";
const ID: &str = "urn:uuid:f81d4fae-7dec-41d0-a765-00a0c91e6bf6";
const SESSION: &str = "sip:session@example.org";
const SDP: &[u8] = b"v=0\r\n";

fn alice() -> Client {
    Client::new(ALICE, ID, "sip:pf@example.org")
}

#[derive(Default)]
struct Wire(Vec<Hop>);

impl Wire {
    fn send(
        &mut self,
        from: u16,
        to: u16,
        message: Result<Outgoing, mcdata_codec::Error>,
    ) -> (Message<'static>, Verdict<'static>) {
        let octets: &'static [u8] = message.unwrap().to_vec().unwrap().leak();
        self.0.push(Hop { from, to, octets: octets.into() });
        let message = Message::parse(octets).unwrap();
        let verdict = Validator::default().check(&message);
        (message, verdict)
    }
}

#[test]
fn whole_exchanges_of_what_is_built_pass() {
    let (mut wire, mut alice, bob) =
        (Wire::default(), alice(), Client::new(BOB, ID, "sip:pf@example.org"));
    let (mut pf, mut cf) =
        (Server::new("sip:mcdata@example.org"), Server::new("sip:mcdata@example.org"));
    let place = Report::at(Point::from_degrees(47.0, 8.0).unwrap(), ReportType::Emergency);
    let alert = wire.send(1, 2, alice.alert(GROUP, place, Some("sip:chief@example.org")));
    let forwarded =
        wire.send(2, 3, pf.forward("sip:cf@example.org", &alert.0, &alert.1, ALICE, true));
    let told = wire.send(3, 4, cf.deliver(BOB, &forwarded.0, &forwarded.1, BOB));
    wire.send(4, 3, bob.accept(&told.0));
    wire.send(3, 2, cf.accept(&forwarded.0, &forwarded.1));
    wire.send(2, 1, pf.accept(&alert.0, &alert.1));
    wire.send(3, 2, cf.acknowledge_alert(ALICE, &forwarded.1));

    let invitation = Invitation::to_alias("sip:chief@example.org");
    let call = wire.send(1, 2, alice.connect(&invitation, SDP));
    let redirection = wire.send(2, 1, pf.redirect(&call.0, SESSION, BOB));
    let call = wire.send(1, 2, alice.retry(&invitation, redirection.1.get().unwrap(), SDP));
    let forwarded =
        wire.send(2, 3, pf.forward("sip:cf@example.org", &call.0, &call.1, ALICE, true));
    wire.send(3, 2, cf.progress(&forwarded.0, SESSION));
    let onward = wire.send(3, 4, cf.deliver(BOB, &forwarded.0, &forwarded.1, BOB));
    wire.send(4, 3, bob.answer(&onward.0, SDP));
    wire.send(3, 2, cf.answer(&forwarded.0, SESSION, SDP));
    wire.send(2, 1, pf.answer(&call.0, SESSION, SDP));

    let refer = alice.start_adhoc("1", &Setup::sds(ID), Participants::AlertedGroup(GROUP), SDP);
    let refer =
        wire.send(1, 2, refer.map(|refer| refer.with_field("Resource-Priority", "mcpttp.15")));
    let invite = wire.send(2, 3, pf.forward("sip:cf@example.org", &refer.0, &refer.1, ALICE, true));
    wire.send(3, 2, cf.answer(&invite.0, SESSION, SDP));
    wire.send(2, 1, pf.accept(&refer.0, &refer.1));
    let leave = wire.send(1, 2, alice.leave("1", SESSION));
    wire.send(2, 1, pf.agent().respond(&leave.0, 404, Some(WarningCode(141))));

    let shown = mcdata("flow -", capture(&wire.0)).expect(0).text();
    assert!(
        shown.ends_with("0 errors, 0 warnings\n") && shown.matches("Exchange ").count() == 4,
        "{shown}"
    );
}

#[test]
fn ids_and_time_are_fresh_unless_they_are_supplied() {
    let sds = |client: &mut Client| {
        client.sds(Recipient::User(BOB), Content::text("a"), None).unwrap().to_vec().unwrap()
    };
    let mut client = alice();
    assert_ne!(sds(&mut client.clone()), sds(&mut client));
    client.agent().set_seed(1).set_time(Timestamp::new(1).unwrap());
    assert_eq!(sds(&mut client.clone()), sds(&mut client));
}

#[test]
fn what_would_not_conform_is_refused() {
    let injected = Client::new("sip:a>\r\nX: <", ID, "sip:pf@example.org").discover_storage();
    assert_eq!(injected.unwrap_err().rule(), Rule::InvalidValue);
    assert!(alice().leave("1\r\nX: 1", SESSION).unwrap().to_vec().is_err());
    assert_eq!(alice().regroup_users(GROUP, GROUP, &[]).unwrap_err().rule(), Rule::UnusableRequest);
    let sealed = alice()
        .sds(Recipient::Group(GROUP), Content::text("a"), None)
        .unwrap()
        .protected(&KEY)
        .unwrap()
        .to_vec()
        .unwrap();
    let request = Message::parse(&sealed).unwrap();
    let forwarded =
        Server::new(BOB).forward(BOB, &request, &Validator::default().check(&request), ALICE, true);
    assert_eq!(forwarded.unwrap_err().rule(), Rule::UnusableRequest);
}

#[test]
fn rekeying_changes_the_hops_key_and_leaves_the_payload() {
    let how = Encryption::new(&KEY).with_signalling().with_payload_key(&PAYLOAD_KEY);
    let request = alice()
        .sds(Recipient::Group(GROUP), Content::text("hello"), None)
        .unwrap()
        .encrypted(how)
        .unwrap()
        .signed(&*KEY)
        .unwrap();
    let (sent, next) =
        (request.to_vec().unwrap(), Key::direct(KeyId(0x3000_0001), &Xpk::generate().unwrap()));
    let passed = Message::parse(&sent).unwrap().rekey(&KEYRING, &next, &Options::DEFAULT).unwrap();
    let mut keys = Keyring::from(next.clone());
    let judge = |keys: &Keyring| {
        Validator::default()
            .with_keys(keys.clone())
            .requiring_signatures()
            .with_role(Role::OriginatingParticipating)
            .check(&Message::parse(&passed).unwrap())
    };
    assert!(
        !judge(&KEYRING).is_valid() && judge(&keys).get::<Payload>().unwrap().contents().is_empty()
    );
    keys.insert_payload_key(PAYLOAD_KEY.clone());
    assert_eq!(judge(&keys).get::<Payload>().unwrap().contents()[0].as_text(), Some("hello"));
    assert!(
        mcdata("inspect -", &passed)
            .text()
            .contains("SDS SIGNALLING PAYLOAD under the SPK 30000001")
    );

    let mut body = request.body().unwrap().clone();
    assert!(
        body.rekey(&keys, &next, &Options::DEFAULT).is_err() && body == *request.body().unwrap()
    );
    body.rekey(&KEYRING, &next, &Options::DEFAULT).unwrap();
    body.verify(&keys, &Options::DEFAULT).unwrap();
}
