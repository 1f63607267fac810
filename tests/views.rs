//! The ladder, the report, JUnit and statistics. `.ci/browser` tries the report in a browser.

mod common;

use common::exchange::{ALERT, TEXT, capture, hops, log, timed};
use common::{fixture, mcdata};

#[test]
fn the_demonstration_is_an_alert_that_loses_its_location() {
    let (sent, rest) = ALERT.split_once("\n\n").unwrap();
    let script = format!(
        "{TEXT}\n{sent}\n\n{}",
        rest.replace("\nfixture location/report.xml", "")
            .replace("EXAMPLE.org>, <tel:+41", "example.org")
    );
    let demonstration = capture(&hops(&script.replace(
        "IDS",
        "00697deec0 7d444840b2c14f6e9a3e5b1c2d3e4f50 16fd2706a8b34c1d8e2f0a1b2c3d4e5f",
    )));
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write("fixtures/alert.pcap", &demonstration).unwrap();
    }
    assert!(fixture("alert.pcap") == demonstration, "run `UPDATE_DOCS=1 cargo test --test views`");
    assert_eq!(
        mcdata("validate fixtures/alert.pcap --format json", "").expect(1).findings().len(),
        1
    );
}

#[test]
fn a_filter_picks_whole_exchanges() {
    let count = |filter: &str| {
        mcdata(&format!("flow fixtures/alert.pcap {filter}"), "")
            .text()
            .matches("8 messages")
            .count()
    };
    for (filter, expected) in [
        ("", 2),
        ("--user chief@example.org", 1),
        ("--group sip:fire@EXAMPLE.org --call-id 12@example.org", 1),
        ("--user ob@example.org", 0),
    ] {
        assert_eq!(count(filter), expected, "{filter}");
    }
    assert!(
        mcdata("report fixtures/alert.pcap --user nobody", "")
            .expect(1)
            .err
            .contains("no exchange")
    );
}

#[test]
fn a_ladder_has_functions_in_a_log_and_room_for_any_number_of_hosts() {
    let text = mcdata("flow -", log(&hops(ALERT))).expect(0).text();
    assert_eq!(
        text.lines().nth(1).unwrap().split_whitespace().collect::<Vec<_>>(),
        ["client", "participating", "controlling", "recipient"]
    );
    let mut crowd = hops(ALERT);
    crowd.extend(
        (10..20)
            .map(|to| common::exchange::Hop {
                to,
                ..crowd[2].replace("Call-ID: 3", &format!("Call-ID: {to}"))
            })
            .collect::<Vec<_>>(),
    );
    let text = mcdata("flow -", capture(&crowd)).expect(0).text();
    assert!(text.contains("others") && text.contains("192.0.2.3 to 192.0.2.19"), "{text}");
}

#[test]
fn a_view_fails_only_on_what_it_cannot_read() {
    let broken = hops(ALERT)[0].replace("</mcdatainfo>", "</mcdataXXXX>").octets;
    for command in ["flow", "report"] {
        assert!(
            mcdata(&format!("{command} -"), &broken).expect(1).text().contains("not-well-formed")
        );
        mcdata(&format!("{command} fixtures/capture.pcap"), "").expect(0);
    }
}

#[test]
fn the_report_hides_tokens_in_any_form() {
    use base64::Engine;
    let body = common::info(&common::clear("mcdata-access-token", "String", "SECRETSECRETSECRET"));
    let encoded = base64::engine::general_purpose::STANDARD.encode(&body);
    for (field, content) in [("", &body), ("Content-Transfer-Encoding: base64\r\n", &encoded)] {
        let message = format!(
            "REGISTER sip:a SIP/2.0\r\ni: 1\r\nc: application/vnd.3gpp.mcdata-info+xml\r\n{field}\r\n{content}"
        );
        let page = mcdata("report -", message).expect(0).text();
        assert!(
            page.contains("mcdata-access-token: (hidden)")
                && !page.contains("SECRET")
                && !page.contains(&encoded[..40])
        );
    }
}

#[test]
fn a_long_report_shows_the_faulty_first_and_says_what_it_left_out() {
    let (sound, faulty) = (
        hops("A>PF 1 MESSAGE fd\ninfo request-type=msf-disc-req").remove(0),
        hops("A>PF 9 REFER sds").remove(0),
    );
    let many = (0..1600)
        .map(|call| sound.replace("Call-ID: 1", &format!("Call-ID: a{call}")))
        .chain([faulty]);
    let page = mcdata("report -", timed((0..).zip(many))).expect(0).text();
    assert!(page.contains("101 exchanges, 0 of them with an error or a warning"));
    assert!(page.split("<section").nth(1).unwrap().contains("Exchange 1601"));
}

#[test]
fn junit_has_a_case_for_each_message_or_bare_body() {
    let text = mcdata("validate fixtures/alert.pcap fixtures/mistakes.xml --format junit", "")
        .expect(1)
        .text();
    let document = roxmltree::Document::parse(&text).unwrap();
    let named = |name| document.descendants().filter(move |node| node.has_tag_name(name));
    assert_eq!((named("testsuite").count(), named("testcase").count()), (2, 17));
    assert_eq!(
        named("failure").map(|node| node.attribute("type").unwrap()).collect::<Vec<_>>(),
        ["changed-on-the-way", "wrong-value-element"]
    );
    mcdata("validate fixtures/alert.pcap --format junit --quiet", "").expect(2);
}

#[test]
fn statistics_count_by_rule_and_by_sender() {
    let last = mcdata("validate fixtures/alert.pcap --statistics --format json", "")
        .expect(1)
        .lines()
        .remove(0);
    assert_eq!(
        last["statistics"],
        serde_json::json!([{"sender": "192.0.2.2", "code": "changed-on-the-way", "severity": "error", "count": 1}])
    );
    assert_eq!(
        mcdata("validate fixtures/alert.pcap --quiet", "").expect(1).text().lines().count(),
        1
    );
}
