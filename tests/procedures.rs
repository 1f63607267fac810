//! Kinds of request, the rules across bodies, and the bodies that procedures prescribe.
#![allow(deprecated, reason = "what is deprecated must keep working")]

mod common;

use common::properties::KEY;
use common::sketch::request;
use common::{BOB, codes, fixture, mcdata, message};
use mcdata_codec::info::{McdataInfo, Params, RequestType, UserProfileIndex};
use mcdata_codec::location::Point;
use mcdata_codec::mime::{Entity, Multipart};
use mcdata_codec::procedure::Role::{self, Client, Controlling, NonControlling};
use mcdata_codec::procedure::adhoc::{self, Participants, Setup};
use mcdata_codec::procedure::emergency::{self, Alert};
use mcdata_codec::procedure::ip_connectivity::{self, Invitation};
use mcdata_codec::procedure::{Kind, Request, Service, Warning, WarningCode, forward, migration};
use mcdata_codec::resource_lists::ResourceLists;
use mcdata_codec::signalling::Signalling;
use mcdata_codec::sip::Message;
use mcdata_codec::{Options, Report, Rule};

const OPTIONS: &Options = &Options::DEFAULT;
const ORIGINATING: Role = Role::OriginatingParticipating;
const TERMINATING: Role = Role::TerminatingParticipating;
const ALICE: &str = "sip:alice@example.org";
const GROUP: &str = "sip:fire@example.org";
const DESK: &str = "sip:desk@example.org";
const CLIENT: &str = "urn:uuid:f81d4fae-7dec-41d0-a765-00a0c91e6bf6";
const MESSAGE: (&str, Service) = ("MESSAGE", Service::Mcdata);
const SDP: &[u8] = b"v=0\r\n";

fn judge(octets: &[u8], role: Option<Role>) -> (Option<Kind>, Report) {
    let message = Message::parse(octets).unwrap();
    let contents = message.contents(OPTIONS);
    let request = Request::new(&message, &contents);
    let request = role.map_or(request, |role| request.with_role(role));
    (request.kind(), request.check())
}

/// The entries of 6.3.1.1: each sketch is listed for these receivers and no other server.
#[test]
fn every_entry_of_the_clause_is_told_apart() {
    let (participating, all_three) =
        (&[ORIGINATING, TERMINATING][..], &[ORIGINATING, TERMINATING, Controlling][..]);
    let any_server = &[ORIGINATING, TERMINATING, Controlling, NonControlling][..];
    let removal =
        common::fixture_text("regroup/full.xml").replace("create", "remove").replace('\n', "");
    for (sketch, kind, roles) in [
        ("MESSAGE\nfixture mbms/full.xml", Kind::MbmsStatus, participating),
        ("MESSAGE sds\nfixture location/report.xml", Kind::LocationReport, participating),
        ("MESSAGE\nfixture location/configuration.xml", Kind::LocationConfiguration, &[]),
        ("MESSAGE\nfixture location/request.xml", Kind::LocationRequest, &[]),
        ("MESSAGE sds", Kind::StandaloneSds, all_three),
        (
            "MESSAGE fd\ninfo request-type=msf-disc-req",
            Kind::UriDiscoveryRequest,
            &[ORIGINATING, Controlling],
        ),
        ("MESSAGE fd\ninfo request-type=msf-disc-res", Kind::UriDiscoveryResponse, &[TERMINATING]),
        (
            "MESSAGE\nP-Asserted-Service: urn:urn-7:3gpp-service.ims.icsi.mcdata.fd",
            Kind::FdHttp,
            all_three,
        ),
        (
            "MESSAGE fd\ninfo request-type=notify\nsignalling 09 01 IDS",
            Kind::FdNetworkNotification,
            &[TERMINATING],
        ),
        ("MESSAGE sds\nsignalling 05 02 IDS", Kind::SdsDisposition, any_server),
        ("MESSAGE fd\nsignalling 06 01 IDS", Kind::FdDisposition, any_server),
        ("MESSAGE sds\ninfo alert-ind=CIPHER", Kind::EmergencyNotification, all_three),
        ("MESSAGE\ninfo | emergency-ind=false", Kind::EmergencyNotification, all_three),
        (
            "MESSAGE\ninfo alert-ind=true | alert-ind-rcvd=true",
            Kind::EmergencyReceipt,
            &[TERMINATING],
        ),
        ("MESSAGE fd\nsignalling 0b", Kind::DeferredData, &[TERMINATING]),
        ("MESSAGE\nfixture regroup/full.xml without <user>", Kind::GroupRegroup, any_server),
        ("MESSAGE\nfixture regroup/full.xml without <group>", Kind::UserRegroup, all_three),
        (&format!("MESSAGE\nxml {removal}"), Kind::RegroupRemoval, any_server),
        (
            "MESSAGE\ninfo | request-type=fa-group-binding-req",
            Kind::AliasBinding,
            &[ORIGINATING, Controlling],
        ),
        (
            "MESSAGE\ninfo | request-type=store-comms-in-msgstore-ctrl-req",
            Kind::MessageStoreControl,
            participating,
        ),
        (
            "MESSAGE\ninfo mcdata-request-uri partner-mcdata-id | selected-user-profile-index",
            Kind::MigrationRequest,
            participating,
        ),
        (
            "MESSAGE\ninfo mcdata-request-uri partner-mcdata-id=CIPHER migration-auth-result=CIPHER",
            Kind::MigrationResponse,
            participating,
        ),
    ] {
        let octets = request(sketch);
        assert_eq!(
            (judge(&octets, None).0, judge(&octets, Some(Client)).0),
            (Some(kind), Some(kind)),
            "{sketch}"
        );
        for role in any_server {
            assert_eq!(
                judge(&octets, Some(*role)).0,
                Some(if roles.contains(role) { kind } else { Kind::Unlisted }),
                "{sketch} {role}"
            );
        }
    }
}

#[test]
fn other_requests_are_told_or_left_alone() {
    for (sketch, kind, findings) in [
        (
            "MESSAGE fd\ninfo alert-ind=true\nsignalling 01 IDS\npayload 03 01 78 0001 01",
            Some(Kind::StandaloneSds),
            &[][..],
        ),
        ("MESSAGE sds\ninfo request-type=later", Some(Kind::Unlisted), &["unlisted-kind"]),
        ("MESSAGE sds\ninfo alert-ind=maybe", Some(Kind::Unreadable), &[]),
        ("MESSAGE", None, &[]),
        (
            "INVITE ipconn\ninfo request-type=one-to-one-ipconn mcdata-request-uri",
            Some(Kind::IpConnectivity),
            &[],
        ),
        (
            "INVITE sds\ninfo request-type=one-to-one-ipconn\nlist sip:a@b",
            Some(Kind::IpConnectivity),
            &["missing-accept-contact"; 2],
        ),
        ("INVITE ipconn\nTo: <sip:a@b;tag=x>;tag=1", Some(Kind::WithinDialog), &[]),
        (
            "INVITE fd\ninfo request-type=one-to-one-fd",
            Some(Kind::MediaSession),
            &["no-single-target"],
        ),
        (
            "INVITE\ninfo request-type=adhoc-group-fd-session mcdata-calling-group-id",
            Some(Kind::AdhocSetup),
            &[],
        ),
        ("REFER sds\nRefer-To: <sip:session@b;method=BYE>", Some(Kind::LeaveOrRelease), &[]),
        ("REFER\nRefer-To: <sip:session@b;method=BYE>", None, &[]),
    ] {
        let (found, report) = judge(&request(sketch), None);
        assert_eq!((found, &codes(&report)[..]), (kind, findings), "{sketch}");
    }
    let (_, may_be_a_rejoin) =
        judge(&request("INVITE\ninfo request-type=adhoc-group-sds-session"), None);
    assert!(may_be_a_rejoin.is_valid() && may_be_a_rejoin.has(Rule::AdhocParticipants));
}

#[test]
fn a_missing_target_earns_the_warning_of_its_service() {
    for (sketch, role, warning) in [
        (
            "MESSAGE sds\ninfo request-type=one-to-one-sds\nsignalling 01 IDS\npayload 03 01 78 0001 01",
            None,
            204,
        ),
        (
            "MESSAGE fd\ninfo request-type=one-to-one-fd\nlist a:1 a:2\nsignalling 02 IDS 78 0001 04",
            None,
            205,
        ),
        (
            "INVITE ipconn\ninfo request-type=one-to-one-ipconn mcdata-request-uri",
            Some(Controlling),
            227,
        ),
    ] {
        assert_eq!(
            judge(&request(sketch), role).1.rejection().unwrap().to_string(),
            format!("403 with warning {warning}")
        );
    }
}

/// Sends `body`, holds it to every check, and returns its parameters.
#[track_caller]
fn sent(
    (method, service): (&str, Service),
    headers: &[(&str, &str)],
    body: &Entity,
    kind: Option<Kind>,
) -> Params<'static> {
    let icsi = service.icsi();
    let contact = format!(
        "<sip:a@b>;+g.3gpp.mcdata;+g.3gpp.{};+g.3gpp.icsi-ref=\"{},{icsi}\"",
        &icsi[icsi.find("mcdata").unwrap()..],
        Service::Mcdata.icsi()
    );
    // What a SIP stack and the IMS core add.
    let mut headers = [
        headers,
        &[
            ("Contact", &contact),
            ("P-Asserted-Service", icsi),
            ("P-Asserted-Identity", "<sip:a@b>"),
        ],
    ]
    .concat();
    match method {
        "REFER" => headers.extend([
            ("Refer-Sub", "false"),
            ("Supported", "norefersub"),
            ("Require", "multiple-refer"),
            ("Target-Dialog", "1"),
        ]),
        _ => headers.extend(service.accept_contact()),
    }
    let octets = message(method, &headers, body);
    let run = mcdata("validate - --strict --format json", &octets).expect(0);
    assert_eq!((judge(&octets, None).0, run.findings().len()), (kind, 0));
    let contents = body.contents(OPTIONS);
    contents
        .parts
        .iter()
        .find_map(|part| part.body.as_ref().unwrap().get::<McdataInfo>())
        .unwrap()
        .params()
        .clone()
        .into_owned()
}

fn listed(body: &Entity) -> Vec<String> {
    body.contents(OPTIONS)
        .get::<ResourceLists>()
        .into_iter()
        .flat_map(|lists| lists.entries().map(|entry| entry.uri.to_string()))
        .collect()
}

#[test]
fn an_alert_is_raised_forwarded_notified_and_acknowledged() {
    let send = |body: &Entity, kind: Kind| sent(MESSAGE, &[], body, Some(kind));
    let alert = Alert::new(GROUP, CLIENT)
        .with_functional_alias(DESK)
        .at(Point::from_degrees(1.0, 2.0).unwrap());
    let raised = send(&alert.request().unwrap(), Kind::EmergencyNotification);
    let base = Params::default()
        .with_mcdata_request_uri(GROUP)
        .with_mcdata_client_id(CLIENT)
        .with_functional_alias_uri(DESK);
    assert_eq!(raised, base.clone().with_alert_ind(true));
    assert_eq!(
        send(&alert.cancellation(Some(BOB)).unwrap(), Kind::EmergencyNotification),
        base.with_alert_ind(false).with_originated_by(BOB)
    );

    let mut signed = alert.request().unwrap();
    signed.sign(&*KEY, OPTIONS).unwrap();
    let forwarded = forward(&signed, ALICE, |alias| *alias == DESK, OPTIONS).unwrap();
    assert_eq!(
        send(&forwarded, Kind::EmergencyNotification),
        raised.with_mcdata_calling_user_id(ALICE)
    );
    let parts = |body: &Entity| -> Vec<Vec<u8>> {
        Multipart::parse(&body.content_type, &body.content)
            .unwrap()
            .parts
            .iter()
            .map(|part| part.content.to_vec())
            .collect()
    };
    assert_eq!(parts(&forwarded)[1..], parts(&signed)[1..2]);
    assert_eq!(
        send(&forward(&signed, ALICE, |_| false, OPTIONS).unwrap(), Kind::EmergencyNotification)
            .functional_alias_uri,
        None
    );

    let received = forwarded.contents(OPTIONS);
    let told = Params::default()
        .with_mcdata_request_uri(BOB)
        .with_mcdata_calling_user_id(ALICE)
        .with_mcdata_calling_group_id(GROUP);
    let notification = emergency::notification(&received, BOB, Some("Fire")).unwrap();
    assert_eq!(
        send(&notification, Kind::EmergencyNotification),
        told.with_alert_ind(true).with_functional_alias_uri(DESK).with_mc_org("Fire")
    );
    let acknowledged = Params::default()
        .with_mcdata_request_uri(ALICE)
        .with_alert_ind(true)
        .with_mcdata_client_id(CLIENT);
    assert_eq!(
        send(&emergency::receipt(&received).unwrap(), Kind::EmergencyReceipt),
        acknowledged.with_alert_ind_rcvd(true)
    );
    assert_eq!(
        sent(("INFO", Service::Mcdata), &[], &emergency::refusal().unwrap(), None),
        Params::default().with_alert_ind(false)
    );

    let mut encrypted = forwarded.clone();
    encrypted.encrypt(&*KEY, OPTIONS).unwrap();
    assert_eq!(
        emergency::receipt(&encrypted.contents(OPTIONS)).unwrap_err().rule(),
        Rule::UnusableRequest
    );
    assert_eq!(
        forward(&encrypted, ALICE, |_| true, OPTIONS).unwrap_err().rule(),
        Rule::UnusableRequest
    );
}

#[test]
fn a_call_to_an_alias_is_redirected_and_retried() {
    let send = |body: &Entity| {
        (
            sent(("INVITE", Service::IpConnectivity), &[], body, Some(Kind::IpConnectivity)),
            listed(body),
        )
    };
    let (invitation, base) = (
        Invitation::to_alias(DESK),
        Params::default().with_request_type(RequestType::OneToOneIpconn),
    );
    assert_eq!(
        send(&Invitation::to_user(BOB).request(SDP).unwrap()),
        (base.clone(), vec![BOB.into()])
    );
    assert_eq!(
        send(&invitation.request(SDP).unwrap()),
        (base.clone().with_call_to_functional_alias_ind(true), vec![DESK.into()])
    );
    let response = McdataInfo::from(sent(
        ("INFO", Service::Mcdata),
        &[],
        &ip_connectivity::redirection(BOB).unwrap(),
        None,
    ));
    assert_eq!(
        send(&invitation.retry(&response, SDP).unwrap()),
        (base.with_called_functional_alias_uri(DESK), vec![BOB.into()])
    );
}

#[test]
fn each_form_of_ad_hoc_refer_becomes_an_invite() {
    let Ok(Signalling::Fd(file)) =
        Signalling::parse(&fixture("binary/fd.bin")).map(Signalling::into_owned)
    else {
        panic!()
    };
    for (setup, service) in
        [(Setup::sds(CLIENT), Service::Sds), (Setup::fd(CLIENT, file), Service::Fd)]
    {
        let base = setup.params.clone().with_mcdata_calling_user_id(ALICE);
        for (participants, params, users) in [
            (Participants::Users(&[BOB, DESK]), base.clone(), vec![BOB, DESK]),
            (
                Participants::Criteria("near,on duty"),
                base.clone().with_comn_participants_criteria("near,on duty"),
                vec![],
            ),
            (
                Participants::AlertedGroup(GROUP),
                base.clone().with_adhoc_grp_emg_alert_grp_ind(true).with_mcdata_request_uri(GROUP),
                vec![],
            ),
        ] {
            let mut refer = setup.refer(participants, SDP, "l@example.org").unwrap();
            let headers: Vec<(&str, &str)> =
                refer.headers.iter().map(|(name, value)| (*name, value.as_str())).collect();
            sent(("REFER", service), &headers, &refer.body, Some(Kind::AdhocSetup));
            let invite = adhoc::invite(&refer.body.contents(OPTIONS), ALICE, SDP).unwrap();
            assert_eq!(sent(("INVITE", service), &[], &invite, Some(Kind::AdhocSetup)), params);
            assert_eq!(listed(&invite), users);
            refer.body.encrypt(&*KEY, OPTIONS).unwrap();
            let hides = !matches!(participants, Participants::Criteria(_));
            assert_eq!(
                judge(&message("REFER", &headers, &refer.body), None).0,
                Some(if hides { Kind::Hidden } else { Kind::AdhocSetup })
            );
        }
        let rejoin = Message::write(
            "REFER sip:a@b SIP/2.0",
            &[("Refer-To", &setup.rejoin("sip:session@b").unwrap())],
            None,
        )
        .unwrap();
        assert_eq!(judge(&rejoin, None), (Some(Kind::AdhocRejoin), Report::default()));
    }
}

#[test]
fn a_migration_is_asked_for_and_answered() {
    let asked = sent(
        MESSAGE,
        &[],
        &migration::request(ALICE, BOB, UserProfileIndex::MAX).unwrap(),
        Some(Kind::MigrationRequest),
    );
    let answered = sent(
        MESSAGE,
        &[],
        &migration::response(&asked.into(), false).unwrap(),
        Some(Kind::MigrationResponse),
    );
    assert_eq!(
        answered,
        Params::default()
            .with_mcdata_request_uri(ALICE)
            .with_partner_mcdata_id(BOB)
            .with_migration_auth_result(false)
    );
}

#[test]
fn warnings_are_read_and_written() {
    let known = Warning::from(WarningCode(140));
    assert_eq!(
        known.to_header_value("example.org").unwrap(),
        "399 example.org \"140 unable to decrypt XML content\""
    );
    let read = Warning::parse(
        r#"301 a "no code", 399 b:5060 "999 say \"x\", twice" ,399 c "140 unable to decrypt XML content""#,
    );
    assert_eq!(
        (read[0].code.text(), &*read[0].text, &read[1], read.len()),
        (None, "say \"x\", twice", &known, 2)
    );
    assert_eq!(Warning::parse(&read[0].to_header_value("b").unwrap())[..], read[..1]);
    assert!(
        known.to_header_value("a\r\nb").is_err()
            && WarningCode::known().all(|code| code.text().is_some())
    );
    assert!(mcdata("explain 227", "").expect(0).text().contains("no-single-target"));
    assert!(
        mcdata("inspect fixtures/capture.pcap", "")
            .expect(0)
            .text()
            .contains("  warning: 227 unable to determine")
    );
}
