//! What only several messages show.

mod common;

use common::exchange::{
    ADHOC, ALERT, CALL, CONFORMING, Hop, MIGRATION, TEXT, capture, hops, log, timed,
};
use common::forms::records;
use common::{KEYS, mcdata};
use mcdata_codec::flow::{Flow, Step};
use mcdata_codec::sip::Message;
use mcdata_codec::{Layer, Options, Rule, Validator};
use proptest::prelude::*;

fn steps_with(file: &[u8], validator: &Validator) -> Vec<Step> {
    let mut flow = Flow::new(validator);
    let messages = records(file).0.into_iter().filter(|record| record.number.is_some());
    messages.map(|record| flow.follow("input", &record, &record.check(validator))).collect()
}

fn steps(file: &[u8]) -> Vec<Step> {
    steps_with(file, &Validator::new(Options::DEFAULT.with_mcdata_only(true)).observing())
}

fn said(steps: &[Step]) -> Vec<String> {
    let breaches = steps.iter().flat_map(|step| &step.breaches).map(|breach| &breach.finding);
    breaches
        .map(|finding| format!("{} {}: {}", finding.severity, finding.rule, finding.message))
        .collect()
}

/// `script` with a replacement in its message of this number.
fn spoilt(script: &str, number: usize, from: &str, to: &str) -> String {
    let mut messages: Vec<String> = script.trim().split("\n\n").map(String::from).collect();
    assert!(messages[number - 1].contains(from), "{from}");
    messages[number - 1] = messages[number - 1].replacen(from, to, 1);
    messages.join("\n\n")
}

fn first(count: usize, script: &str) -> String {
    script.trim().split("\n\n").take(count).map(|message| format!("{message}\n\n")).collect()
}

#[test]
fn conforming_exchanges_pass_and_hang_together() {
    for script in &CONFORMING[..5] {
        let proxied: Vec<Hop> = hops(script).iter().flat_map(Hop::proxied).collect();
        for file in [capture(&hops(script)), log(&hops(script)), capture(&proxied)] {
            mcdata("validate - --strict", &file).expect(0);
            let exchanges: Vec<u64> =
                steps(&file).iter().map(|step| step.exchange.unwrap()).collect();
            assert!(
                *script == ADHOC || exchanges.iter().all(|&exchange| exchange == 1),
                "{exchanges:?} {script}"
            );
        }
    }
    assert!(steps(&capture(&hops(CONFORMING[5]))).iter().all(|step| step.exchange.is_none()));
}

const PAI: &str = "P-Asserted-Identity";
const LOCATION: &str = "\nfixture location/report.xml";

/// An exchange, which of its messages is spoilt and how, and how its one finding starts.
#[rustfmt::skip]
const FAULTS: &[(&str, usize, &str, &str, &str)] = &[
    (ALERT, 2, "uri@fire", "uri@police", "error changed-on-the-way: 192.0.2.2 sent \"sip:police@example.org\" as <mcdata-request-uri> in mcdata-info, where frame 1 has \"sip:fire@example.org\""),
    (ALERT, 2, "alert-ind=true", "alert-ind=false", "error changed-on-the-way: 192.0.2.2 sent \"false\" as <alert-ind>"),
    (ALERT, 2, LOCATION, "", "error changed-on-the-way: 192.0.2.2 left out the location, where frame 1 has 60.00000 N"),
    (ALERT, 2, "report.xml", "report.xml without TriggerId", "error changed-on-the-way: 192.0.2.2 left out <TriggerId> in the location"),
    (ALERT, 2, "alice@EXAMPLE", "pf@example", "error changed-on-the-way: 192.0.2.2 sent \"sip:pf@example.org tel:+41\" as P-Asserted-Identity"),
    (ALERT, 1, "@chief", "@clerk", "error changed-on-the-way: 192.0.2.2 sent \"sip:chief@example.org\" as <functional-alias-URI>"),
    (ALERT, 2, " mcdata-calling-user-id@alice", "", "error changed-on-the-way: 192.0.2.2 forwarded frame 1 without adding"),
    (ALERT, 3, "id@alice", "id@carol", "warning changed-on-the-way: 192.0.2.3 sent \"sip:carol@example.org\" as <mcdata-calling-user-id>"),
    (ALERT, 3, "id@fire", "id@police", "warning changed-on-the-way: 192.0.2.3 sent \"sip:police@example.org\" as the group"),
    (ALERT, 3, "functional-alias-URI@chief", "", "error changed-on-the-way: 192.0.2.3 left out <functional-alias-URI>"),
    (ALERT, 6, "cf@", "pf@", "error changed-on-the-way: 192.0.2.2 sent \"sip:pf@example.org\" as P-Asserted-Identity, where frame 5"),
    (ALERT, 6, "200 OK", "500 Sorry", "error response-demand: 192.0.2.2 does not answer frame 1 with a 200"),
    (ALERT, 7, "client-id", "client-id=0", "error mismatched-reply: 192.0.2.3 sent \"urn:uuid:0"),
    (ALERT, 7, "alert-ind=true", "alert-ind=false", "warning mismatched-reply: 192.0.2.3 sent \"false\""),
    (ALERT, 2, "MESSAGE mcdata", "MESSAGE", "error accepted-invalid: 192.0.2.3 accepts frame 2, which breaks missing-accept-contact"),
    (TEXT, 5, "2034", "2035", "warning changed-on-the-way: 192.0.2.3 sent \"Go to gate 5\" as the payload, where frame 2 has \"Go to gate 4\""),
    (TEXT, 7, "IDS", "1111111111 00000000000000000000000000000000 11111111111111111111111111111111", "warning mismatched-reply: 192.0.2.4 sent 00000000-0000-0000-0000-000000000000 as the conversation ID"),
    (TEXT, 2, "\npayload", "\nX-Not:", "warning changed-on-the-way: 192.0.2.2 left out the payload"),
    (CALL, 3, "\ninfo", "\nX-Not:", "error response-demand: 192.0.2.3 answers frame 2 without mcdata-info with <mcdata-request-uri>"),
    (CALL, 3, "\nm:", "\nX-Not:", "error response-demand: 192.0.2.3 answers frame 2 without a SIP URI in Contact"),
    (CALL, 3, "@bob", "@eve", "warning changed-on-the-way: 192.0.2.2 sent \"sip:bob@example.org\" as <mcdata-request-uri>"),
    (CALL, 3, "300 Multiple Choices", "200 OK", "error response-demand: 192.0.2.3 accepts the call to an alias in frame 2"),
    (CALL, 5, "list sip:bob", "list sip:eve", "error mismatched-reply: 192.0.2.1 sent \"sip:eve@example.org\" as the list's entry, where frame 4 has \"sip:bob"),
    (CALL, 5, " called-functional-alias-URI@chief", "", "error mismatched-reply: 192.0.2.1 left out <called-functional-alias-URI>"),
    (CALL, 5, " | ", " | call-to-functional-alias-ind=false ", "error mismatched-reply: 192.0.2.1 has <call-to-functional-alias-ind>"),
    (CALL, 6, "@desk", "@door", "error changed-on-the-way: 192.0.2.2 sent \"sip:door@example.org\" as <functional-alias-URI>"),
    (CALL, 6, "Identity: <sip:alice", "Identity: <sip:pf", "warning changed-on-the-way: 192.0.2.2 sent \"sip:pf@example.org\" as P-Asserted-Identity"),
    (CALL, 7, PAI, "X-Not", "error response-demand: 192.0.2.3 answers frame 6 without a P-Asserted-Identity"),
    (CALL, 7, "+g.3gpp.mcdata;", "", "error response-demand: 192.0.2.3 answers frame 6 without Contact with +g.3gpp.mcdata"),
    (CALL, 7, "ICSI", "ICSI.ipconn", "error response-demand: 192.0.2.3 answers frame 6 without Contact whose"),
    (CALL, 7, ";isfocus", "", "error response-demand: 192.0.2.3 answers frame 6 without isfocus"),
    (CALL, 8, "@bob", "@eve", "error changed-on-the-way: 192.0.2.3 sent \"sip:eve@example.org\" as <mcdata-request-uri>"),
    (CALL, 9, "Require", "Supported", "warning response-demand: 192.0.2.4 answers frame 8 without Require: timer"),
    (CALL, 9, "\nx:", "\nX-Not:", "warning response-demand: 192.0.2.4 answers frame 8 without a Session-Expires"),
    (CALL, 9, "uas", "uac", "warning response-demand: 192.0.2.4 answers frame 8 without refresher=uas"),
    (CALL, 9, "+g.3gpp.mcdata.ipconn;", "", "warning response-demand: 192.0.2.4 answers frame 8 without Contact with"),
    (CALL, 9, "ICSI.ipconn", "ICSI", "warning response-demand: 192.0.2.4 answers frame 8 without Contact whose"),
    (CALL, 9, "\nx:", "\nno-sdp\nx:", "warning response-demand: 192.0.2.4 answers frame 8 without an SDP answer"),
    (CALL, 10, "200 OK", "486 Busy Here", "error response-demand: 192.0.2.2 accepts frame 5, although the controlling function refused it"),
    (CALL, 11, "Require", "Supported", "error response-demand: 192.0.2.2 answers frame 5 without Require: timer"),
    (CALL, 11, "\nx:", "\nX-Not:", "error response-demand: 192.0.2.2 answers frame 5 without a Session-Expires"),
    (CALL, 11, "uac", "uas", "error response-demand: 192.0.2.2 answers frame 5 without refresher=uac"),
    (CALL, 11, "+g.3gpp.mcdata.ipconn;", "", "error response-demand: 192.0.2.2 answers frame 5 without Contact with"),
    (CALL, 11, "ICSI.ipconn", "ICSI", "error response-demand: 192.0.2.2 answers frame 5 without Contact whose"),
    (CALL, 11, ";isfocus", "", "error response-demand: 192.0.2.2 answers frame 5 without isfocus"),
    (CALL, 11, PAI, "X-Not", "error changed-on-the-way: 192.0.2.2 left out P-Asserted-Identity"),
    (CALL, 11, "999", "998", "error changed-on-the-way: 192.0.2.2 sent \"998\" as the warnings"),
    (CALL, 11, "\ninfo", "\nX-Not:", "error changed-on-the-way: 192.0.2.2 left out mcdata-info"),
    (CALL, 12, "Media bearer", "Bearer", "error mismatched-reply: 192.0.2.1 ends the call of frame 5"),
    (CALL, 12, "sip:session", "sip:other", "warning mismatched-reply: 192.0.2.1 sent \"sip:other@example.org\" as the Request-URI"),
    (ADHOC, 2, "200 OK", "403 Forbidden", "warning out-of-turn: 192.0.2.1 names a session in Target-Dialog"),
    (ADHOC, 4, "uri@0", "uri@1", "error changed-on-the-way: 192.0.2.2 sent \"sip:1@example.org\" as <mcdata-request-uri>"),
    (ADHOC, 4, "P.15", "P.1", "error changed-on-the-way: 192.0.2.2 sent \"mcpttp.1\" as Resource-Priority"),
    (ADHOC, 4, " mcdata-calling-user-id@alice", "", "error changed-on-the-way: 192.0.2.2 forwarded frame 3 without adding"),
    (ADHOC, 5, "CF>PF 32", "PF>A 31 200 OK\nRefer-Sub: false\n\nCF>PF 32", "warning out-of-turn: 192.0.2.2 accepted the REFER in frame 5"),
    (ADHOC, 5, "CF>PF 32", "PF>A 31 180 Ringing\n\nCF>PF 32", "error response-demand: 192.0.2.2 passes on a provisional response"),
    (ADHOC, 6, "Refer-Sub", "X-Not", "warning response-demand: 192.0.2.2 answers frame 3 without Refer-Sub: false"),
    (ADHOC, 6, "id@0", "id@1", "error changed-on-the-way: 192.0.2.2 sent \"sip:1@example.org\" as <mcdata-calling-group-id>"),
    (ADHOC, 8, "Supported", "X-Not", "error response-demand: 192.0.2.2 answers frame 7 without Supported: norefersub"),
    (ADHOC, 8, "Refer-Sub", "X-Not", "error response-demand: 192.0.2.2 answers frame 7 without Refer-Sub: false"),
    (ADHOC, 9, "PF>CF", "PF>A 33.2 NOTIFY\nEvent: refer\n\nPF>CF", "error out-of-turn: 192.0.2.2 notifies although frame 7"),
    (ADHOC, 9, "example.org\n", "example.org;method=BYE\n", "error changed-on-the-way: 192.0.2.2 left the method parameter"),
    (ADHOC, 9, "sip:pf", "sip:alice", "error changed-on-the-way: 192.0.2.2 does not assert its own identity"),
    (ADHOC, 9, "BYE\nUri: sip:talk", "BYE sds\nFrom: <sip:alice@example.org>\nUri: sip:chat", "warning changed-on-the-way: 192.0.2.2 sent \"sip:chat"),
    (MIGRATION, 3, "@alice2", "@alice3", "error mismatched-reply: 192.0.2.3 sent \"sip:alice3@example.org\" as <partner-mcdata-id>"),
    (MIGRATION, 3, "uri@alice", "uri@carol", "error mismatched-reply: 192.0.2.3 sent \"sip:carol@example.org\" as <mcdata-request-uri>"),
];

#[test]
fn each_fault_is_blamed_on_its_host() {
    let mut wrong = Vec::new();
    for &(script, number, from, to, expected) in FAULTS {
        let hops = hops(&spoilt(script, number, from, to));
        let found = said(&steps(&capture(&hops)));
        let twice: Vec<Hop> = hops.iter().flat_map(|hop| [hop.clone(), hop.clone()]).collect();
        if !found.first().is_some_and(|first| first.starts_with(expected))
            || said(&steps(&capture(&twice))).len() != found.len()
        {
            wrong.push(format!("{expected}\n  {found:?}"));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn what_follows_an_answer_is_judged_by_it() {
    let (alert, sent) = (first(2, ALERT), ALERT.trim().split("\n\n").collect::<Vec<_>>());
    let (call, two) = (first(2, CALL), spoilt(CALL, 2, "list ", "list sip:a@b "));
    let cancel = "B>PF 9 MESSAGE mcdata\ninfo mcdata-request-uri@fire originated-by@alice alert-ind=false mcdata-client-id=9";
    let emergency = "A>PF 7 INVITE sds\nResource-Priority: mcpttp.15\ninfo request-type=one-to-one-sds-session | emergency-ind=true\nlist sip:bob@example.org\n\nPF>A 7 200 OK\n\n";
    let plain =
        "B>PF 8 INVITE sds\ninfo request-type=one-to-one-sds-session\nlist sip:alice@example.org";
    for (script, expected) in [
        (format!("{alert}CF>PF 2 403 No\ninfo alert-ind=false"), ""),
        (format!("{alert}CF>PF 2 403 No\ninfo alert-ind=true"), "error response-demand"),
        (format!("{alert}CF>PF 2 403 No\n\n{}", sent[2]), "warning out-of-turn"),
        (format!("{alert}CF>PF 2 403 No\n\n{}", sent[6]), "warning out-of-turn"),
        (format!("{alert}{}\n\nCF>PF 2 403 No", sent[2]), "warning out-of-turn"),
        (
            format!(
                "{alert}CF>PF 2 403 No\nWarning: 399 cf \"120 User is not affiliated to this group.\""
            ),
            "",
        ),
        (
            format!(
                "{alert}CF>PF 2 404 No\nWarning: 399 cf \"120 user is not affiliated to this group\""
            ),
            "error warning-misused",
        ),
        (
            format!("{alert}CF>PF 2 403 No\nWarning: 399 cf \"120 go away\""),
            "warning warning-misused",
        ),
        (
            format!(
                "{alert}CF>PF 2 403 No\nWarning: 120 cf \"user is not affiliated to this group\""
            ),
            "warning warning-misused",
        ),
        (
            format!(
                "{alert}CF>PF 2 403 No\nWarning: 399 cf \"120 user is not affiliated to this group\"\n\nPF>A 1 480 No\nWarning: 399 cf \"120 user is not affiliated to this group\""
            ),
            "",
        ),
        (
            format!(
                "{call}CF>B 9 INVITE ipconn\ninfo request-type=one-to-one-ipconn mcdata-request-uri@bob mcdata-calling-user-id@alice"
            ),
            "warning out-of-turn",
        ),
        (
            format!(
                "{call}CF>PF 22 403 No\nWarning: 399 cf \"145 unable to determine called party\"\n\nPF>A 21 403 No"
            ),
            "error changed-on-the-way",
        ),
        (first(2, &two) + "CF>PF 22 403 No", "error response-demand"),
        (
            first(2, &two)
                + "CF>PF 22 403 No\nWarning: 399 cf \"227 unable to determine targeted user for one-to-one IP Connectivity\"",
            "",
        ),
        (
            first(1, &spoilt(TEXT, 1, "MESSAGE sds", "MESSAGE fd")) + "PF>A 11 202 Accepted",
            "error accepted-invalid",
        ),
        (
            first(1, &spoilt(TEXT, 1, "\npayload", "\nX-Not:")) + "PF>A 11 202 Accepted",
            "warning accepted-invalid",
        ),
        (format!("{}PF>A 1 200 OK\n\n{cancel}", first(1, ALERT)), ""),
        (format!("{}PF>A 1 403 No\n\n{cancel}", first(1, ALERT)), "note unexpected-state"),
        (
            format!("{}PF>A 1 200 OK\n\n{}", first(1, ALERT), cancel.replace("false", "true")),
            "note unexpected-state",
        ),
        (format!("{emergency}{plain}"), "note unexpected-state"),
        (format!("{emergency}A>PF 7.2 INVITE sds\ninfo | emergency-ind=false\n\n{plain}"), ""),
        (
            format!("{emergency}A>PF 7.2 INVITE sds\ninfo | imminentperil-ind=true"),
            "note unexpected-state",
        ),
    ] {
        let found: Vec<String> = said(&steps(&capture(&hops(&script))))
            .iter()
            .map(|said| said.split(':').next().unwrap().into())
            .collect();
        assert_eq!(found.join(", "), expected, "{script}");
    }
}

#[test]
fn a_log_pairs_responses_and_names_functions() {
    let file = log(&hops(&spoilt(ADHOC, 8, "Supported", "X-Not")));
    let finding = &mcdata("validate - --format json", &file).expect(1).findings()[0];
    assert_eq!(finding["message"], "participating answers message 7 without Supported: norefersub");
    assert_eq!(
        finding["related"],
        serde_json::json!([{"source": "-", "message": 7, "frame": null}])
    );
    assert_eq!(
        (&finding["layer"], &finding["host"]),
        (&Layer::Flow.as_str().into(), &"participating".into())
    );
    mcdata("validate - --allow response-demand", &file).expect(0);
}

#[test]
fn a_proxy_that_loses_the_location_is_blamed_rather_than_the_server() {
    let (whole, lacking) = (hops(ALERT), hops(&ALERT.replace(LOCATION, "")));
    let path = [&whole[0].proxied()[..1], &lacking[0].proxied()[1..], &lacking[1..]].concat();
    let found = said(&steps(&capture(&path)));
    assert!(
        matches!(&found[..], [only] if only.starts_with("error changed-on-the-way: 192.0.2.5 left out the location")),
        "{found:?}"
    );
}

#[test]
fn the_states_of_an_alert_are_followed() {
    let script = format!(
        "{}PF>A 1 200 OK\n\nA>PF 2 MESSAGE mcdata\ninfo mcdata-request-uri@fire alert-ind=false mcdata-client-id\n\nPF>A 2 200 OK",
        first(1, ALERT)
    );
    let states: Vec<String> =
        steps(&capture(&hops(&script))).iter().map(|step| step.states.join("; ")).collect();
    assert_eq!(
        states,
        [
            "MDEA 2: emergency-alert-confirm-pending; emergency state: set",
            "MDEA 3: emergency-alert-initiated",
            "MDEA 4: emergency-alert-cancel-pending",
            "MDEA 1: no-alert; emergency state: clear"
        ]
    );
}

#[test]
fn plaintexts_are_compared_across_keys_and_ciphers_are_not() {
    use mcdata_codec::xmlenc::{Key, KeyId, Keyring, Xpk};
    let keys = [1, 2].map(|id| Key::direct(KeyId(id), &Xpk::generate().unwrap()));
    let sealed = |script: &str| {
        let seal = |(index, hop): (usize, Hop)| Hop {
            octets: Message::parse(&hop.octets)
                .unwrap()
                .encrypt(&keys[index % 2], &Options::DEFAULT)
                .unwrap()
                .body,
            ..hop
        };
        capture(&hops(script).into_iter().enumerate().map(seal).collect::<Vec<_>>())
    };
    let (observer, faulty) =
        (Validator::default().observing(), sealed(&spoilt(ALERT, 2, "uri@fire", "uri@police")));
    let keyed = observer.clone().with_keys(Keyring::from_iter(keys.clone()));
    assert!(said(&steps_with(&faulty, &keyed))[0].contains("sip:police"));
    assert_eq!(said(&steps_with(&faulty, &observer)), [""; 0]);
    for script in CONFORMING {
        assert_eq!(
            [&keyed, &observer].map(|validator| said(&steps_with(&sealed(script), validator))),
            [[""; 0]; 2]
        );
    }
    assert!(
        mcdata(&format!("report - --keys {KEYS}"), capture(&hops(ALERT)))
            .text()
            .contains("holds plaintext")
    );
}

#[test]
fn what_is_forgotten_early_is_counted_and_what_expires_is_not() {
    let alert = &hops(ALERT)[0];
    let many =
        |step: u32| {
            timed((0..6000).map(|call| {
                (call * step, alert.replace("Call-ID: 1", &format!("Call-ID: {call}")))
            }))
        };
    let forgotten = |step| {
        mcdata("validate - --quiet --format json", many(step)).expect(0).lines()[0]["summary"]["forgotten_requests"].as_u64()
    };
    assert!(forgotten(1).is_some_and(|count| (1..5000).contains(&count)));
    assert_eq!(forgotten(60_000), None);
}

#[test]
fn no_two_lost_messages_make_a_users_next_alert_a_fault() {
    let again = |call: &str, script: &str| {
        hops(script)
            .iter()
            .map(|hop| hop.replace("Call-ID: ", &format!("Call-ID: {call}")))
            .collect::<Vec<_>>()
    };
    let cancellation = ALERT
        .replace("alert-ind=true", "alert-ind=false")
        .replace(LOCATION, "")
        .replace(" functional-alias-URI@chief", "");
    let all =
        [hops(ALERT), again("c", &cancellation), again("d", &ALERT.replace("@fire", "@police"))]
            .concat();
    for (one, other) in (0..all.len()).flat_map(|one| (0..=one).map(move |other| (one, other))) {
        let kept = all.iter().enumerate().filter(|(index, _)| ![one, other].contains(index));
        assert_eq!(
            said(&steps(&capture(&kept.map(|(_, hop)| hop.clone()).collect::<Vec<_>>()))),
            [""; 0],
            "{one} {other}"
        );
    }
}

/// The exchange of one user, who has a place of their own but shares the group and the servers.
fn own(script: &str, user: usize) -> Vec<Hop> {
    let script = script
        .replace("IDS", &format!("{user:02x}").repeat(37))
        .replace("client-id", &format!("client-id={user:x}"));
    let own = |hop: Hop| {
        let host = |host: u16| if host == 1 { 100 + user as u16 } else { host };
        let hop = hop
            .replace("alice", &format!("u{user:04}"))
            .replace("Call-ID: ", &format!("Call-ID: {user}-"))
            .replace("Dialog: ", &format!("Dialog: {user}-"));
        let hop = hop
            .replace("<threebytes>55", &format!("<threebytes>5{user}"))
            .replace("192.0.2.1;", &format!("192.0.2.{};", 100 + user));
        Hop { from: host(hop.from), to: host(hop.to), ..hop }
    };
    hops(&script).into_iter().map(own).collect()
}

proptest! {
    #![proptest_config(common::mutate::seeded(200))]

    #[test]
    fn losses_repeats_proxies_and_crowds_draw_no_finding(
        scripts in prop::collection::vec((0..6_usize, any::<bool>()), 1..5),
        dice in prop::collection::vec((0..10_u8, 1..400_u32), 200),
    ) {
        let (mut dice, mut all) = (dice.into_iter().cycle(), Vec::new());
        for (user, (script, has_proxy)) in scripts.into_iter().enumerate() {
            let mut time = 0;
            for hop in own(CONFORMING[script], user).iter().flat_map(|hop| if has_proxy { hop.proxied() } else { vec![hop.clone()] }) {
                let (roll, delay) = dice.next().unwrap();
                time += delay;
                all.extend((roll > 2).then(|| (time, hop.clone())));
                all.extend((roll > 7).then(|| (time + 500, hop)));
            }
        }
        all.sort_by_key(|(time, _)| *time);
        let text = log(&all.iter().map(|(_, hop)| hop.clone()).collect::<Vec<_>>());
        prop_assert_eq!([timed(all), text].map(|file| said(&steps(&file))), [[""; 0]; 2]);
    }
}

#[test]
fn every_rule_on_flows_has_a_fault_in_these_tests() {
    let source = [file!(), "tests/transactions.rs"]
        .map(|path| std::fs::read_to_string(path).unwrap())
        .concat();
    for rule in Rule::ALL.iter().filter(|rule| rule.layer() == Layer::Flow) {
        assert!(source.contains(&format!("\"{} {rule}", rule.severity())), "{rule}");
    }
}
