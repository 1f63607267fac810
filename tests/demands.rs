//! What a request must carry on each leg.

mod common;

use common::sketch::request;
use common::{clear, info, mcdata};
use mcdata_codec::procedure::{Kind, Role};
use mcdata_codec::sip::Message;
use mcdata_codec::{Demand, Finding, Rule, Severity, Validator};

fn judged(sketch: &str, validator: Validator) -> (Option<Kind>, Vec<Finding>) {
    let octets = request(sketch);
    let verdict = validator.observing().check(&Message::parse(&octets).unwrap());
    (
        verdict.kind(),
        verdict.findings().filter(|finding| finding.severity > Severity::Note).cloned().collect(),
    )
}

/// The code, severity and any status of each finding, for an observer who is told no role.
fn told(sketch: &str) -> Vec<String> {
    let status = |finding: &Finding| {
        finding.reject.map(|reject| format!(" {}", reject.status)).unwrap_or_default()
    };
    judged(sketch, Validator::default())
        .1
        .iter()
        .map(|finding| format!("{} {}{}", finding.rule, finding.severity, status(finding)))
        .collect()
}

#[test]
fn every_row_passes_its_example_and_fails_it_once_spoilt() {
    for demand in Demand::all() {
        let [sketch, from, to] = demand.example();
        assert!(!from.is_empty() && sketch.contains(from), "{demand}");
        assert_eq!(told(sketch), [""; 0], "{demand}");
        // The last replacement spoils only the last entry of a list.
        let spoilt =
            sketch.rsplit_once(from).map(|(before, after)| [before, to, after].concat()).unwrap();
        let as_role =
            |sketch: &str, role: Role| judged(sketch, Validator::default().with_role(role));
        let role = Role::ALL
            .iter()
            .copied()
            .find(|&role| demand.is_for(role) && as_role(sketch, role).1.is_empty());
        let (kind, findings) = as_role(
            &spoilt,
            role.unwrap_or_else(|| panic!("{demand} has no role in which it passes")),
        );
        assert!(
            kind.unwrap().demands().any(|other| std::ptr::eq(other, demand)),
            "{demand}: {kind:?}"
        );
        let shown = demand.to_string();
        let words = shown
            .split([',', '('])
            .next()
            .unwrap()
            .split(" the ")
            .next()
            .unwrap()
            .trim_end_matches(" in")
            .trim();
        let is_its = |finding: &Finding| {
            (finding.rule, finding.severity, finding.clause, finding.reject)
                == (demand.rule(), demand.severity(), demand.clause(), demand.reject())
                && finding.message.contains(words)
        };
        assert!(findings.iter().any(is_its), "{demand}: {findings:?}");
    }
}

#[test]
fn the_leg_is_inferred_and_doubt_draws_no_error() {
    const DATA: &str = "\nsignalling 01 IDS\npayload 03 01 78 0002 01 41";
    const CLIENT: &str = "MESSAGE\nP-Preferred-Service: ICSI.sds\na: *;+g.3gpp.mcdata.sds;require;explicit, *;EXPLICIT;+G.3gpp.icsi-ref=\"x%2CICSI.SDS\";require";
    for (sketch, expected) in [
        (format!("{CLIENT}\ninfo request-type=one-to-one-sds\nlist sip:a@b{DATA}"), &[][..]),
        (format!("{CLIENT}\ninfo request-type=one-to-one-sds mcdata-request-uri{DATA}"), &["no-single-target error 403"]),
        (format!("MESSAGE sds\ninfo request-type=one-to-one-sds mcdata-request-uri mcdata-calling-user-id{DATA}"), &[]),
        (format!("MESSAGE\ninfo request-type=one-to-one-sds\nlist sip:a@b{DATA}"), &["wrong-service error 403"; 2]),
        (format!("MESSAGE\ninfo request-type=one-to-one-sds mcdata-request-uri mcdata-calling-user-id{DATA}"), &["wrong-service warning"; 2]),
        (format!("MESSAGE sds\ninfo request-type=group-sds mcdata-request-uri mcdata-calling-user-id{DATA}"), &[]),
        ("MESSAGE sds\ninfo mcdata-request-uri mcdata-calling-group-id\nsignalling 05 02 IDS\nsignalling 05 01 IDS".into(), &[]),
        ("MESSAGE\ninfo mcdata-request-uri mcdata-calling-user-id mcdata-calling-group-id alert-ind=true".into(), &[]),
        ("MESSAGE\nP-Asserted-Identity: <sip:a@b>\ninfo mcdata-request-uri mcdata-calling-user-id alert-ind=true mcdata-client-id".into(), &["missing-accept-contact error 403"]),
        ("MESSAGE\ninfo mcdata-request-uri alert-ind=false mcdata-client-id".into(), &["missing-accept-contact warning"]),
        ("MESSAGE mcdata\ninfo request-type=one-to-one-sds alert-ind=false mcdata-client-id\nlist sip:a@b".into(), &[]),
        ("INVITE\ninfo request-type=one-to-one-ipconn mcdata-request-uri mcdata-calling-user-id".into(), &[]),
        ("INVITE sds\nTo: <sip:a@b>;tag=1\ninfo | mcdata-communication-state=terminate-request".into(), &[]),
        ("INVITE sds\nTo: <sip:a@b>;tag=1\ninfo mcdata-request-uri alert-ind=true mcdata-client-id".into(), &["alert-without-location warning"]),
        ("UPDATE sds\nTo: <sip:a@b>;tag=1\ninfo request-type=one-to-one-fd mcdata-request-uri | imminentperil-ind=true".into(), &["peril-misused error"]),
        ("PUBLISH mcdata\nEvent: presence\nExpires: 0".into(), &[]),
        ("MESSAGE\ninfo mcdata-request-uri migration-auth-result=true".into(), &["migration-incomplete error 403"]),
        ("MESSAGE\ninfo mcdata-request-uri partner-mcdata-id | selected-user-profile-index=1".into(), &[]),
    ] {
        assert_eq!(told(&sketch), expected, "{sketch}");
    }
}

#[test]
fn everyday_requests_have_kinds() {
    for (sketch, kind) in [
        (
            "PUBLISH mcdata\nEvent: presence\nExpires: 4294967295\ninfo mcdata-request-uri\nfixture presence/full.xml",
            Kind::AliasActivation,
        ),
        (
            "MESSAGE mcdata\ninfo mcdata-request-uri\nfixture affiliation-command/full.xml",
            Kind::AffiliationCommand,
        ),
        (
            "MESSAGE mcdata\ninfo mcdata-request-uri | emergency-alert-area-ind=true",
            Kind::AreaNotice,
        ),
        ("REGISTER\ninfo mcdata-access-token mcdata-client-id", Kind::Authorisation),
        ("BYE sds\nTo: <sip:a@b>;tag=1", Kind::WithinDialog),
    ] {
        assert_eq!(judged(sketch, Validator::default()), (Some(kind), vec![]), "{sketch}");
    }
    let leave = "REFER sip:a SIP/2.0\r\nRefer-To: <sip:s@b;method=BYE>\r\nRefer-Sub: false\r\nSupported: norefersub\r\nTarget-Dialog: 1\r\n\r\n";
    assert!(mcdata("validate - --strict", leave).expect(0).text().contains("leave-or-release"));
}

#[test]
fn peril_is_judged_in_a_bare_body_too() {
    let params = format!(
        "<request-type>one-to-one-sds</request-type>{}<anyExt><imminentperil-ind>1</imminentperil-ind></anyExt>",
        clear("mcdata-request-uri", "URI", "sip:a@b")
    );
    assert_eq!(
        mcdata("validate - --format json", info(&params)).expect(1).lines()[0]["findings"][0]["code"],
        "peril-misused"
    );
}

#[test]
fn a_rule_can_be_allowed_or_denied_and_a_role_given() {
    let (warned, wrong) = (request("MESSAGE fd\ninfo request-type=notify"), request("REFER sds"));
    mcdata("validate - --deny unlisted-kind", &warned).expect(1);
    mcdata("validate - --strict --allow unlisted-kind", &warned).expect(0);
    mcdata("validate -", &wrong).expect(1);
    mcdata("validate - --allow field-demand", &wrong).expect(0);
    assert!(
        mcdata("validate - --allow field-demands", &wrong)
            .expect(2)
            .err
            .contains("the nearest is field-demand")
    );
    let discovery = request("MESSAGE fd\ninfo request-type=msf-disc-req");
    mcdata("validate - --strict --role controlling", &discovery).expect(0);
    mcdata("validate - --strict --role terminating-participating", &discovery).expect(1);

    let denied =
        Validator::default().denying(Rule::UnlistedKind).check(&Message::parse(&warned).unwrap());
    assert_eq!(denied.rejection().unwrap().reject().status, 403);
    let lenient = Validator::default().allowing(Rule::NotWellFormed);
    assert!(!lenient.check_body(mcdata_codec::BodyKind::Info, b"<mcdatainfo").is_valid());
}

#[test]
fn a_kind_is_explained_from_its_rows() {
    let text = mcdata("explain ip-connectivity", "")
        .expect(0)
        .text()
        .split_whitespace()
        .collect::<Vec<_>>()
        .join(" ");
    assert!(Kind::IpConnectivity.demands().all(|demand| text.contains(&demand.to_string())));
    assert!(
        text.contains("Sent to the controlling function, it needs:")
            && text.contains("no-single-target (TS 24.282 20.4.2)")
    );
}
