//! A client must not speak for others: what `forward`, `deliver` and `relay` let through.

mod common;

use mcdata_codec::build::{Caller, Client, Outgoing, Recipient, Server};
use mcdata_codec::info::{McdataInfo, Params, RequestType};
use mcdata_codec::location::{Configuration, LocationInfo, Point, Report, ReportType};
use mcdata_codec::mime::Entity;
use mcdata_codec::procedure::Role;
use mcdata_codec::procedure::adhoc::{Participants, Setup};
use mcdata_codec::resource_lists::ResourceLists;
use mcdata_codec::signalling::{
    Content, DataPayload, FdNetworkNotification, FileEvent, Payload, SdsDisposition, SdsSignalling,
    Signalling, Timestamp, Uuid,
};
use mcdata_codec::sip::Message;
use mcdata_codec::xmlenc::{Key, KeyId, Xpk};
use mcdata_codec::{Error, Extra, Rule, Validator, Verdict};

const ALICE: &str = "sip:alice@example.org";
const BOB: &str = "sip:bob@example.org";
const CHIEF: &str = "sip:chief@example.org";
const FIRE: &str = "sip:fire@example.org";
const POLICE: &str = "sip:police@example.org";
const SERVER: &str = "sip:mcdata@example.org";
const CLIENT_ID: &str = "urn:uuid:f81d4fae-7dec-41d0-a765-00a0c91e6bf6";

/// A request as its receiver has it.
struct Received {
    message: Message<'static>,
    verdict: Verdict<'static>,
}

impl Received {
    fn by(validator: Validator, request: Outgoing) -> Self {
        let message = Message::parse(request.to_vec().unwrap().leak()).unwrap();
        Self { verdict: validator.check(&message), message }
    }

    fn at(role: Role, request: Outgoing) -> Self {
        let received = Self::by(Validator::default().with_role(role), request);
        assert!(received.verdict.is_valid(), "{:?}", received.verdict);
        received
    }

    fn from_client(request: Outgoing) -> Self {
        Self::at(Role::OriginatingParticipating, request)
    }

    fn params(&self) -> &Params<'static> {
        self.verdict.get::<McdataInfo>().unwrap().params()
    }

    fn has_text(&self, text: &str) -> bool {
        String::from_utf8_lossy(self.message.octets()).contains(text)
    }

    fn try_forward(&self, user: &str) -> Result<Outgoing, Error> {
        Server::new(SERVER).forward(SERVER, &self.message, &self.verdict, user, false)
    }

    fn try_deliver(&self) -> Result<Outgoing, Error> {
        Server::new(SERVER).deliver(BOB, &self.message, &self.verdict, BOB)
    }

    fn try_relay(&self, caller: &Caller) -> Result<Outgoing, Error> {
        Server::new(SERVER).relay(BOB, &self.message, &self.verdict, caller, BOB)
    }

    fn forwarded(&self) -> Self {
        Self::at(Role::Controlling, self.try_forward(ALICE).unwrap())
    }

    /// What Bob gets of Alice's request. Two servers and one must give him the same body.
    fn as_bob_gets_it(&self) -> Self {
        let delivered = self.forwarded().try_deliver().unwrap();
        let relayed = self.try_relay(&Caller::new(ALICE)).unwrap();
        assert_eq!(relayed.body(), delivered.body());
        Self::at(Role::Client, delivered)
    }
}

fn alice() -> Client {
    Client::new(ALICE, CLIENT_ID, SERVER)
}

fn group_params() -> Params<'static> {
    Params::default()
        .with_request_type(RequestType::GroupSds)
        .with_mcdata_request_uri(FIRE)
        .with_mcdata_client_id(CLIENT_ID)
}

fn signalling() -> SdsSignalling<'static> {
    SdsSignalling::new(Timestamp::new(1).unwrap(), Uuid([1; 16]), Uuid([2; 16]))
}

/// Alice's short data, with bodies of her own making.
fn sds_with(params: Params, signalling: SdsSignalling, more: Vec<Entity>) -> Outgoing {
    let payload = Payload::from(DataPayload::new().with_payload(Content::text("Go")));
    let mut parts = vec![
        Entity::of(&McdataInfo::from(params)).unwrap(),
        Entity::of(&Signalling::from(signalling)).unwrap(),
        Entity::of(&payload).unwrap(),
    ];
    parts.extend(more);
    let request = alice().sds(Recipient::Group(FIRE), Content::text("Go"), None).unwrap();
    request.with_body(Entity::multipart(parts).unwrap())
}

fn sds(params: Params) -> Outgoing {
    sds_with(params, signalling(), Vec::new())
}

#[test]
fn a_client_chooses_neither_the_caller_nor_the_calling_group() {
    let forged =
        group_params().with_mcdata_calling_user_id(CHIEF).with_mcdata_calling_group_id(POLICE);
    let request = Received::from_client(sds(forged));
    let warnings = request.verdict.findings().filter(|finding| finding.rule == Rule::SetByClient);
    assert_eq!(warnings.count(), 2);

    assert_eq!(request.forwarded().params().mcdata_calling_group_id, None);
    let delivered = request.as_bob_gets_it();
    assert_eq!(delivered.params().mcdata_calling_user_id, Some(ALICE.into()));
    assert_eq!(delivered.params().mcdata_calling_group_id, Some(FIRE.into()));
    assert_eq!(delivered.params().mcdata_request_uri, Some(BOB.into()));
}

#[test]
fn the_controlling_function_takes_the_target_whatever_calling_group_came_in() {
    let sloppy =
        group_params().with_mcdata_calling_user_id(ALICE).with_mcdata_calling_group_id(POLICE);
    let forwarded = Received::from_client(sds(group_params())).try_forward(ALICE).unwrap();
    let forwarded = forwarded.with_body(sds(sloppy).body().unwrap().clone());
    let delivered = Received::at(Role::Controlling, forwarded).try_deliver().unwrap();
    let delivered = Received::at(Role::TerminatingParticipating, delivered);
    assert_eq!(delivered.params().mcdata_calling_group_id, Some(FIRE.into()));

    let at_client = Received::at(Role::Client, delivered.try_deliver().unwrap());
    assert_eq!(at_client.params(), delivered.params());
}

#[test]
fn a_one_to_one_target_does_not_become_a_calling_group() {
    let params = group_params().with_request_type(RequestType::OneToOneSds);
    let list = Entity::of(&ResourceLists::from_uris([BOB])).unwrap();
    let delivered =
        Received::from_client(sds_with(params, signalling(), vec![list])).as_bob_gets_it();
    assert_eq!(delivered.params().mcdata_calling_group_id, None);
}

#[test]
fn a_notification_keeps_its_calling_group_and_gets_its_true_caller() {
    let delivered = Received::from_client(sds(group_params())).as_bob_gets_it();
    let read = alice().sds_notification(&delivered.verdict, SdsDisposition::Read).unwrap();
    let request = Received::from_client(read);
    assert_eq!(request.verdict.findings().count(), 0);
    let told = request.as_bob_gets_it();
    assert_eq!(told.params().mcdata_calling_group_id, Some(FIRE.into()));
    assert_eq!(told.params().mcdata_calling_user_id, Some(ALICE.into()));
}

#[test]
fn the_token_the_client_id_and_the_requested_priority_end_at_the_controlling_function() {
    let params = group_params()
        .with_mcdata_access_token("secret")
        .with_user_requested_priority(7_u64)
        .with_used_priority(99_u64)
        .with_mc_org("Ministry");
    let request = Received::from_client(sds(params));
    assert!(request.forwarded().has_text("secret"));

    let delivered = request.as_bob_gets_it();
    let expected = Params::default()
        .with_request_type(RequestType::GroupSds)
        .with_mcdata_request_uri(BOB)
        .with_mcdata_calling_user_id(ALICE)
        .with_mcdata_calling_group_id(FIRE)
        .with_used_priority(7_u64);
    assert_eq!(delivered.params(), &expected);
}

#[test]
fn a_forged_sender_in_the_signalling_is_replaced() {
    let request = sds_with(group_params(), signalling().with_sender(CHIEF), Vec::new());
    let delivered = Received::from_client(request).as_bob_gets_it();
    let expected = Signalling::from(signalling().with_sender(ALICE));
    assert_eq!(delivered.verdict.get::<Signalling>(), Some(&expected));
}

#[test]
fn a_sender_behind_an_unknown_element_is_refused() {
    let with_rest = |rest: &[u8]| {
        let mut signalling = signalling();
        signalling.rest = rest.to_vec().into();
        Received::from_client(sds_with(group_params(), signalling, Vec::new())).try_forward(ALICE)
    };
    let unknown_element = [0x7F, 0, 1, 9];
    assert!(with_rest(&unknown_element).is_ok());
    let hidden = [&unknown_element[..], &[0x51, 0, CHIEF.len() as u8], CHIEF.as_bytes()].concat();
    assert_eq!(with_rest(&hidden).unwrap_err().rule(), Rule::UnusableRequest);
}

#[test]
fn extensions_go_on_unless_they_look_like_what_a_server_vouches_for() {
    let mut params = group_params();
    for xml in [
        "<v:shift xmlns:v='urn:v'>night</v:shift>".to_owned(),
        format!("<v:mcdata-calling-group-id xmlns:v='urn:v'>{POLICE}</v:mcdata-calling-group-id>"),
    ] {
        params.unknown.push(Extra::Element { within: "anyExt".into(), xml: xml.into() }).unwrap();
    }
    let delivered = Received::from_client(sds(params)).as_bob_gets_it();
    assert!(delivered.has_text("night"));
    assert!(!delivered.has_text(POLICE));
}

#[test]
fn nothing_rides_to_the_recipient_on_short_data() {
    let mcptt =
        format!("<mcpttinfo><mcptt-calling-user-id>{CHIEF}</mcptt-calling-user-id></mcpttinfo>");
    let riders = vec![
        Entity::new("application/vnd.3gpp.mcptt-info+xml", mcptt.into_bytes()),
        Entity::of(&LocationInfo::from(Configuration::default())).unwrap(),
    ];
    let delivered =
        Received::from_client(sds_with(group_params(), signalling(), riders)).as_bob_gets_it();
    assert!(!delivered.has_text(CHIEF));
    assert!(delivered.verdict.get::<LocationInfo>().is_none());
}

#[test]
fn what_only_a_server_sends_is_not_forwarded_for_a_client() {
    let area = Params::default().with_mcdata_request_uri(BOB).with_emergency_alert_area_ind(true);
    let time = Timestamp::new(1).unwrap();
    let gone = FdNetworkNotification::new(FileEvent::Deleted, time, Uuid([1; 16]), Uuid([2; 16]));
    let gone = Entity::of(&Signalling::from(gone)).unwrap();
    for request in [
        sds(group_params()).with_body(Entity::of(&McdataInfo::from(area)).unwrap()),
        sds_with(group_params(), signalling(), vec![gone]),
    ] {
        let error = Received::from_client(request).try_forward(ALICE).unwrap_err();
        assert_eq!(error.rule(), Rule::UnusableRequest);
    }
}

#[test]
fn deliver_refuses_the_verdict_on_a_clients_own_request() {
    let forged = || sds(group_params().with_mcdata_calling_user_id(CHIEF));
    let imitation =
        || forged().with_field("P-Asserted-Service", "urn:urn-7:3gpp-service.ims.icsi.mcdata.sds");
    for received in [
        Received::from_client(forged()),
        Received::from_client(imitation()),
        Received::by(Validator::default(), forged()),
        Received::by(Validator::default(), imitation()),
    ] {
        assert!(received.verdict.is_valid());
        assert_eq!(received.try_deliver().unwrap_err().rule(), Rule::UnusableRequest);
    }
}

#[test]
fn a_receipt_goes_only_to_the_user_who_raised_the_alert() {
    let report = Report::at(Point::from_degrees(47.0, 8.0).unwrap(), ReportType::Emergency);
    let forged = Params::default()
        .with_mcdata_request_uri(FIRE)
        .with_mcdata_calling_user_id(CHIEF)
        .with_mcdata_client_id(CLIENT_ID)
        .with_alert_ind(true);
    let body = Entity::of(&McdataInfo::from(forged)).unwrap();
    let alert = Received::from_client(alice().alert(FIRE, report, None).unwrap().with_body(body));
    let mut server = Server::new(SERVER);
    assert!(server.acknowledge_alert(ALICE, &alert.verdict).is_err());

    let receipt = server.acknowledge_relayed_alert(
        ALICE,
        &alert.message,
        &alert.verdict,
        &Caller::new(ALICE),
    );
    let receipt = Received::at(Role::Client, receipt.unwrap());
    assert_eq!(receipt.params().mcdata_request_uri, Some(ALICE.into()));
    assert_eq!(alert.as_bob_gets_it().params().mcdata_calling_user_id, Some(ALICE.into()));
}

#[test]
fn an_alias_goes_on_only_if_it_is_active() {
    let request = Received::from_client(sds(group_params().with_functional_alias_uri(CHIEF)));
    let alias_for = |caller: Caller| {
        let delivered = Received::at(Role::Client, request.try_relay(&caller).unwrap());
        delivered.params().functional_alias_uri.clone()
    };
    assert_eq!(alias_for(Caller::new(ALICE).with_active_alias(CHIEF)), Some(CHIEF.into()));
    assert_eq!(alias_for(Caller::new(ALICE).with_active_alias(POLICE)), None);
}

#[test]
fn a_refer_loses_its_inactive_alias_and_its_calling_group() {
    let mut setup = Setup::sds(CLIENT_ID);
    setup.params =
        setup.params.with_functional_alias_uri(CHIEF).with_mcdata_calling_group_id(POLICE);
    for participants in [Participants::Users(&[BOB]), Participants::Criteria("near")] {
        let refer = alice().start_adhoc("1", &setup, participants, b"v=0\r\n").unwrap();
        let invite = Received::from_client(refer).forwarded();
        assert_eq!(invite.params().mcdata_calling_user_id, Some(ALICE.into()));
        assert!(!invite.has_text(CHIEF) && !invite.has_text(POLICE));
    }
}

#[test]
fn a_request_is_forwarded_only_for_the_user_of_its_key() {
    let bobs_key = Key::derive(KeyId(0x2000_0002), &Xpk::generate().unwrap(), BOB).unwrap();
    let request = sds(group_params()).protected(&bobs_key).unwrap();
    let validator =
        Validator::default().with_role(Role::OriginatingParticipating).with_keys(bobs_key);
    let request = Received::by(validator, request);
    assert!(request.try_forward(BOB).is_ok());
    assert_eq!(request.try_forward(ALICE).unwrap_err().rule(), Rule::UnusableRequest);
    assert_eq!(request.try_relay(&Caller::new(ALICE)).unwrap_err().rule(), Rule::UnusableRequest);
}
