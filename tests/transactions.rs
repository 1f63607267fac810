//! Forks, failover, retries and repeats (RFC 3261 16 and 17), and what a request's outcome must be.

mod common;

use common::exchange::{ADHOC, ALERT, CALL, Hop, TEXT, capture, hops, timed};
use common::mcdata;

const PROXY: u16 = 5;
const CONTROLLING: u16 = 3;
const SECOND_CONTROLLING: u16 = 6;

/// Returns each counted error and warning as `SEVERITY CODE`, with the host at fault if it is across messages.
fn found(arguments: &str, file: &[u8]) -> Vec<String> {
    let run = mcdata(&format!("validate - --format json {arguments}"), file);
    assert!(run.status < 2, "{}", run.err);
    let findings = run.findings();
    let counted = findings
        .iter()
        .filter(|finding| finding["severity"] != "note" && finding["repeat"] != true);
    let text = |value: &serde_json::Value| value.as_str().unwrap_or_default().to_owned();
    counted
        .map(|finding| {
            ["severity", "code", "host"].map(|key| text(&finding[key])).join(" ").trim().into()
        })
        .collect()
}

fn summary(arguments: &str, file: &[u8]) -> serde_json::Value {
    mcdata(&format!("validate - --quiet --format json {arguments}"), file).lines()[0]["summary"]
        .clone()
}

fn exchanges(file: &[u8]) -> usize {
    mcdata("flow -", file).text().lines().filter(|line| line.starts_with("Exchange")).count()
}

fn between(from: u16, to: u16, hop: &Hop) -> Hop {
    Hop { from, to, ..hop.clone() }
}

/// Returns `hop` as it is between the proxy and a server, on this `branch`.
fn on_branch(branch: u16, from: u16, to: u16, hop: &Hop) -> Hop {
    let via = format!("\r\nVia: SIP/2.0/UDP 192.0.2.5;branch=z9hG4bK-p{branch}\r\nVia: ");
    between(from, to, &hop.replace("\r\nVia: ", &via))
}

fn with_status(status: &str, response: &Hop) -> Hop {
    response.replace("SIP/2.0 200 OK", &format!("SIP/2.0 {status}"))
}

fn from_another_device(response: &Hop) -> Hop {
    response.replace(";tag=2", ";tag=3")
}

fn second_attempt(hop: &Hop) -> Hop {
    hop.replace("CSeq: 1", "CSeq: 2").replace("z9hG4bK-", "z9hG4bK-again-")
}

/// A call for IP connectivity, as its participating function sees it.
struct Call {
    request: Hop,
    forwarded: Hop,
    progress: Hop,
    accepted: Hop,
    answer: Hop,
}

impl Call {
    fn new() -> Self {
        let all = hops(CALL);
        let [request, forwarded, progress, accepted, answer] =
            [4, 5, 6, 9, 10].map(|index| all[index].clone());
        Self { request, forwarded, progress, accepted, answer }
    }

    /// Returns a capture of the client's request, the messages `behind` its server, and that server's 200.
    fn with(&self, behind: &[Hop]) -> Vec<u8> {
        capture(
            &[std::slice::from_ref(&self.request), behind, std::slice::from_ref(&self.answer)]
                .concat(),
        )
    }

    /// Returns a capture in which a proxy tries a second server after the `first` response.
    fn failing_over(&self, first: &Hop, second: &Hop) -> Vec<u8> {
        let second = from_another_device(second);
        self.with(&[
            between(2, PROXY, &self.forwarded),
            on_branch(1, PROXY, CONTROLLING, &self.forwarded),
            on_branch(1, CONTROLLING, PROXY, first),
            on_branch(2, PROXY, SECOND_CONTROLLING, &self.forwarded),
            on_branch(2, SECOND_CONTROLLING, PROXY, &second),
            between(PROXY, 2, &second),
        ])
    }
}

const NOTHING: [&str; 0] = [];
const ACCEPTS_WHAT_WAS_REFUSED: [&str; 1] = ["error response-demand 192.0.2.2"];

#[test]
fn a_failure_on_one_branch_is_not_the_outcome() {
    let call = Call::new();
    let unavailable = with_status("480 Temporarily Unavailable", &call.accepted);
    let sound = call.failing_over(&unavailable, &call.accepted);
    assert_eq!(found("", &sound), NOTHING);
    assert_eq!(exchanges(&sound), 1);
    let refused = with_status("403 Forbidden", &call.accepted);
    assert_eq!(found("", &call.failing_over(&unavailable, &refused)), ACCEPTS_WHAT_WAS_REFUSED);
}

#[test]
fn only_the_last_attempt_counts() {
    let call = Call::new();
    for status in ["401 No", "407 No", "413 No", "415 No", "420 No", "422 No", "503 No"] {
        let retried = |last: &Hop| {
            let first = with_status(status, &call.accepted);
            call.with(&[
                call.forwarded.clone(),
                first,
                second_attempt(&call.forwarded),
                second_attempt(last),
            ])
        };
        assert_eq!(found("", &retried(&call.accepted)), NOTHING, "{status}");
        assert_eq!(exchanges(&retried(&call.accepted)), 1, "{status}");
        assert_eq!(
            found("", &retried(&with_status("403 No", &call.accepted))),
            ACCEPTS_WHAT_WAS_REFUSED,
            "{status}"
        );
    }
}

#[test]
fn a_server_may_itself_try_another_with_a_new_branch_or_a_new_call() {
    let call = Call::new();
    for (old, new) in [("z9hG4bK-", "z9hG4bK-again-"), ("Call-ID: ", "Call-ID: again-")] {
        for first_answer in [vec![], vec![with_status("480 No", &call.accepted)]] {
            let again = between(2, SECOND_CONTROLLING, &call.forwarded.replace(old, new));
            let accepted = between(SECOND_CONTROLLING, 2, &call.accepted.replace(old, new));
            let file = call.with(
                &[vec![call.forwarded.clone()], first_answer, vec![again, accepted]].concat(),
            );
            assert_eq!((found("", &file), exchanges(&file)), (vec![], 1), "{new}");
        }
    }
}

#[test]
fn a_retry_is_held_against_the_cause_too() {
    let whole = hops(ALERT);
    let lacking = hops(&ALERT.replace("\nfixture location/report.xml", ""));
    let too_large = with_status("413 Request Entity Too Large", &whole[4]);
    let file =
        capture(&[whole[0].clone(), whole[1].clone(), too_large, second_attempt(&lacking[1])]);
    assert_eq!(found("", &file), ["warning changed-on-the-way 192.0.2.2"]);
}

#[test]
fn each_to_tag_of_a_fork_is_judged_once() {
    let call = Call::new();
    let faulty = from_another_device(&call.progress.replace(";isfocus", ""));
    let file = call.with(&[
        between(2, PROXY, &call.forwarded),
        on_branch(1, PROXY, CONTROLLING, &call.forwarded),
        on_branch(2, PROXY, SECOND_CONTROLLING, &call.forwarded),
        on_branch(1, CONTROLLING, PROXY, &call.progress),
        between(PROXY, 2, &call.progress),
        on_branch(2, SECOND_CONTROLLING, PROXY, &faulty),
        between(PROXY, 2, &faulty),
        on_branch(2, SECOND_CONTROLLING, PROXY, &faulty),
        on_branch(1, CONTROLLING, PROXY, &call.accepted),
        between(PROXY, 2, &call.accepted),
    ]);
    assert_eq!(found("", &file), ["error response-demand 192.0.2.6"]);
}

#[test]
fn a_proxys_own_provisional_response_is_not_judged() {
    let call = Call::new();
    for status in ["180 Ringing", "181 Call Is Being Forwarded"] {
        let file = call.with(&[
            between(2, PROXY, &call.forwarded),
            on_branch(1, PROXY, CONTROLLING, &call.forwarded),
            between(PROXY, 2, &with_status(status, &call.accepted)),
        ]);
        assert_eq!(found("", &file), NOTHING, "{status}");
    }
}

#[test]
fn a_quoted_comma_in_via_is_no_hop() {
    let mut all = hops(ALERT);
    all[1] = all[1]
        .replace("bK-2\r", "bK-2;oc;oc-algo=\"loss,rate\"\r")
        .replace("alice@EXAMPLE", "carol@example");
    assert_eq!(found("", &capture(&all)), ["error changed-on-the-way 192.0.2.2"]);
}

#[test]
fn two_equal_requests_may_have_different_outcomes() {
    let call = Call::new();
    let other = |hop: &Hop| hop.replace("Call-ID: ", "Call-ID: other-");
    let busy = |hop: &Hop| with_status("486 Busy Here", hop);
    for forwards in [
        [call.forwarded.clone(), other(&call.forwarded)],
        [other(&call.forwarded), call.forwarded.clone()],
    ] {
        let answers = [
            call.accepted.clone(),
            other(&busy(&call.accepted)),
            call.answer.clone(),
            other(&busy(&call.answer)),
        ];
        let file = capture(
            &[&[call.request.clone(), other(&call.request)][..], &forwards, &answers].concat(),
        );
        assert_eq!(found("", &file), NOTHING);
    }
}

#[test]
fn an_alert_without_a_location_does_not_take_the_place_of_one_that_has_it() {
    let located = hops(ALERT);
    let bare = hops(&ALERT.replace("\nfixture location/report.xml", ""));
    let other = |hop: &Hop| hop.replace("Call-ID: ", "Call-ID: other-");
    let file = capture(&[located[0].clone(), other(&bare[0]), located[1].clone(), other(&bare[1])]);
    assert_eq!(found("--allow alert-without-location", &file), NOTHING);
}

/// A client's call with two targets, which is to be refused with 403 and the warning 227, and a 200 to it.
fn two_targets() -> (Hop, Hop) {
    let all = hops(&CALL.replace("list sip:bob", "list sip:eve@example.org sip:bob"));
    (
        all[4].clone(),
        hops(&format!("{}\n\nPF>A 23 200 OK", CALL.trim().split("\n\n").nth(4).unwrap()))[1]
            .clone(),
    )
}

#[test]
fn a_fault_is_counted_once_and_its_copies_are_marked() {
    let (request, response) = two_targets();
    let file = capture(&[
        between(1, PROXY, &request),
        between(1, PROXY, &request),
        on_branch(1, PROXY, 2, &request),
        between(PROXY, 1, &with_status("407 No", &response)),
        between(1, PROXY, &second_attempt(&request)),
    ]);
    assert_eq!(summary("", &file)["errors"], 1);
    let lines = mcdata("validate - --format json", &file).expect(1).lines();
    let requests = lines.iter().filter(|line| line["kind"].is_string());
    let marks: Vec<_> = requests
        .map(|line| {
            (line["repeat"] == true, line["findings"][0]["repeat"] == true, line["valid"] == true)
        })
        .collect();
    assert_eq!(
        marks,
        [(false, false, false), (true, true, false), (true, true, false), (false, true, false)]
    );
    assert_eq!(mcdata("validate -", &file).text().matches("error[").count(), 1);
    assert!(mcdata("validate - --format junit", &file).text().contains(r#"failures="1""#));
    assert!(
        mcdata("validate - --statistics", &file)
            .text()
            .contains(" 1  error    192.0.2.1  no-single-target")
    );
}

#[test]
fn another_refusal_than_the_one_owed_is_reported() {
    let (request, response) = two_targets();
    for (status, warning, expected) in [
        ("403 No", "227 unable to determine targeted user for one-to-one IP Connectivity", None),
        ("404 No", "141 user unknown to the participating function", None),
        ("407 No", "", None),
        ("487 No", "", None),
        ("500 No", "", None),
        ("400 No", "", Some("error")),
        ("403 No", "", Some("warning")),
        ("486 No", "", Some("warning")),
    ] {
        let field = if warning.is_empty() {
            String::new()
        } else {
            format!("\r\nWarning: 399 pf \"{warning}\"")
        };
        let file = capture(&[request.clone(), with_status(&format!("{status}{field}"), &response)]);
        let expected = expected.map(|severity| format!("{severity} response-demand 192.0.2.2"));
        assert_eq!(
            found("--role originating-participating --allow no-single-target", &file),
            Vec::from_iter(expected),
            "{status}"
        );
    }
}

/// Returns these `hops` 20 ms apart, and another user's alert this many `seconds` later.
fn followed_after(seconds: u32, first: &[Hop]) -> Vec<u8> {
    let later = hops(&ALERT.replace("client-id", "client-id=1").replace("alice", "carol"));
    let later = later.iter().map(|hop| hop.replace("Call-ID: ", "Call-ID: later-"));
    timed(
        (0..)
            .step_by(20)
            .zip(first.iter().cloned())
            .chain((seconds * 1000..).step_by(20).zip(later)),
    )
}

#[test]
fn a_missing_message_is_a_fault_only_on_request_and_only_if_there_was_time_for_it() {
    let all = hops(ALERT);
    let never_answered = &all[..1];
    let never_forwarded = &[all[0].clone(), all[5].clone()][..];
    for incomplete in [never_answered, never_forwarded] {
        let file = followed_after(60, incomplete);
        assert_eq!(found("", &file), NOTHING);
        assert_eq!(found("--expect-complete", &file), ["error missing-message 192.0.2.2"]);
        assert_eq!(summary("--expect-complete", &file)["messages"], incomplete.len() + 8);
        mcdata("validate - --expect-complete --allow missing-message", &file).expect(0);
        let short = summary("--expect-complete", &followed_after(20, incomplete));
        assert_eq!((&short["errors"], &short["undecided_requests"]), (&0.into(), &1.into()));
    }
    for whole in [&all[..], &hops(TEXT), &hops(CALL)[..11], &hops(ADHOC)[..8]] {
        assert_eq!(found("--expect-complete", &followed_after(600, whole)), NOTHING);
    }
    // The participating function is the controlling one too, or the capture has lost the leg between them.
    let without_middle = [0, 2, 3, 5].map(|index| all[index].clone());
    assert_eq!(found("--expect-complete", &followed_after(60, &without_middle)), NOTHING);
}

#[test]
fn a_call_may_ring_for_three_minutes() {
    let call = Call::new();
    let ringing = [call.forwarded, call.progress];
    assert_eq!(found("--expect-complete", &followed_after(170, &ringing)), NOTHING);
    assert_eq!(
        found("--expect-complete", &followed_after(190, &ringing)),
        ["warning missing-message 192.0.2.3"]
    );
}

#[test]
fn every_copy_to_a_group_of_2000_is_checked_as_one_exchange() {
    let all = hops(TEXT);
    let mut messages = all[..4].to_vec();
    for member in 0..2000 {
        let own = |hop: &Hop| {
            hop.replace("bob@example", &format!("{member:04}@member"))
                .replace("Call-ID: ", &format!("Call-ID: {member}-"))
        };
        let copy = if member == 1999 { all[4].replace("gate 4", "gate 5") } else { all[4].clone() };
        messages.extend([own(&copy), own(&all[5]), own(&all[6])]);
    }
    let ladder = mcdata("flow -", timed((0..).zip(messages))).text();
    assert!(
        ladder.starts_with("Exchange 1 in -: standalone-sds; 6004 messages, 0 errors, 1 warning\n"),
        "{}",
        &ladder[..200]
    );
}

#[test]
fn what_could_not_be_paired_or_sorted_is_counted() {
    let all = hops(ALERT);
    assert_eq!(summary("", &capture(&all)).get("unpaired_messages"), None);
    assert_eq!(summary("", &capture(&all[2..]))["unpaired_messages"], 2);

    let seconds = [10, 11, 12, 13, 14, 15, 16, 3];
    let disordered = timed(seconds.map(|second| second * 1000).into_iter().zip(all));
    assert_eq!(summary("", &disordered)["late_messages"], 1);
    assert!(mcdata("validate -", &disordered).err.contains("reordercap"));
}

#[test]
fn one_wrong_date_hides_nothing() {
    let mut all = hops(ALERT);
    all[1] = all[1].replace("alice@EXAMPLE", "carol@example");
    let stray = hops("B>PF 9 OPTIONS").remove(0);
    for place in 0..3 {
        for date in [0, 4_000_000_000] {
            let mut messages: Vec<_> = (2_000_000_000..).step_by(20).zip(all.clone()).collect();
            messages.insert(place, (date, stray.clone()));
            assert_eq!(
                found("", &timed(messages)),
                ["error changed-on-the-way 192.0.2.2"],
                "{place} {date}"
            );
        }
    }
}
