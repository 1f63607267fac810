//! Logs as loggers write them, encodings, and the traffic of other services.

mod common;

use common::forms::{findings_lie_in_their_records, zlib};
use common::mutate::{damaged, seeded};
use common::traffic::{ALERT, SDS};
use common::{BOB, KEYS, clear, fixture, gzip, info, mcdata, message};
use mcdata_codec::info::McdataInfo;
use mcdata_codec::mime::Entity;
use mcdata_codec::resource_lists::ResourceLists;
use proptest::prelude::*;
use serde_json::{Value, json};

fn alert() -> &'static str {
    str::from_utf8(ALERT).unwrap()
}

fn loggers(text: &str) -> Vec<(&'static str, String)> {
    let each = |line: &dyn Fn(usize, &str) -> String| {
        text.lines().enumerate().map(|(number, text)| line(number, text)).collect::<String>()
    };
    vec![
        ("indented", each(&|_, line| format!("   {line}\n"))),
        (
            "tcpdump",
            format!("12:00 IP a > b: SIP, length: 9\n{}", each(&|_, line| format!("\t{line}\n"))),
        ),
        (
            "times that change",
            each(&|n, line| {
                format!("[{:>4}.{}] I Client: {line}", 95 + n, n % 7).trim_end().to_owned() + "\n"
            }),
        ),
        (
            "more on the first line",
            each(&|n, line| format!("I app: {}{line}\r\n", if n == 0 { "sent " } else { "" })),
        ),
        (
            "two services",
            each(&|n, line| {
                format!(
                    "\x1b[36mpf_1  |\x1b[0m {line}\n{}",
                    if n % 9 == 8 { "\x1b[33mdb_1  |\x1b[0m tick\n" } else { "" }
                )
            }),
        ),
        ("colours", each(&|_, line| format!("\x1b[1;33m{line}\x1b[0m\n"))),
        ("padding", each(&|_, line| format!("{line:80}\n"))),
        ("a CR too many", text.replace('\n', "\r\n")),
        (
            "syslog",
            format!("<134>Jan 1 app[1]: {}\n", text.replace('\r', "#015").replace('\n', "#012")),
        ),
        (
            "JSON",
            json!({"level": "info", "raw": text, "peer": "a"}).to_string().replace('<', "\\u003c")
                + "\n",
        ),
        (
            "docker",
            each(&|n, line| {
                json!({"log": format!("{line}\r\n"), "time": format!("{n}")}).to_string() + "\n"
            }),
        ),
        ("a line of JSON each", each(&|n, line| json!({"n": n, "text": line}).to_string() + "\n")),
        (
            "ngrep",
            format!(
                "U a -> b #1\n{}",
                each(&|_, line| format!(
                    "{}.\n",
                    line.replacen("  <", ".<", usize::from(line.starts_with("  <")))
                ))
            ),
        ),
    ]
}

fn bodies(input: impl AsRef<[u8]>) -> Vec<Value> {
    mcdata("decode -", input).expect(0).lines().iter().map(|line| line["body"].clone()).collect()
}

#[test]
fn whatever_a_logger_adds_is_taken_off() {
    let ok = "SIP/2.0 200 OK\r\nX-First: 1\r\nVia: SIP/2.0/UDP a\r\nCSeq: 1 MESSAGE\r\nContent-Length: 0\r\n\r\n";
    for ((name, request), (_, response)) in loggers(alert()).into_iter().zip(loggers(ok)) {
        let log = format!("start\n{request}{response}noise\n{request}");
        let run = mcdata("validate - --strict --format json", &log);
        assert_eq!(
            (run.status, &run.lines().last().unwrap()["summary"]["messages"]),
            (0, &3.into()),
            "{name}: {}",
            run.text()
        );
        assert_eq!(bodies(&log), bodies(ALERT.repeat(2)), "{name}");
    }
}

#[test]
fn places_are_those_of_the_log() {
    for (name, log) in loggers(&alert().replace(">true<", ">trux<")) {
        let finding = mcdata("validate - --format json", &log).expect(1).findings().remove(0);
        let [line, column] =
            ["line", "column"].map(|key| finding[key].as_u64().unwrap() as usize - 1);
        let there = &log.lines().nth(line).unwrap()[column..];
        assert!(
            there.replace("\\u003c", "<").starts_with("<mcdataBoolean>trux"),
            "{name}: {there}"
        );
    }
}

#[test]
fn such_a_log_is_passed_on_as_it_is_or_refused() {
    for (name, log) in loggers(alert()) {
        let run = mcdata(&format!("encrypt - --keys {KEYS}"), &log).expect(1);
        assert!(run.out.is_empty() && run.err.contains("prefixed-log"), "{name}");
        assert_eq!(mcdata("fix -", &log).expect(0).text(), log, "{name}");
    }
}

#[test]
fn the_log_is_blamed_for_its_damage_and_the_next_message_is_read() {
    let up_to_zero = SDS.split(|&octet| octet == 0).next().unwrap();
    let dots: Vec<u8> = SDS
        .iter()
        .map(|&octet| if matches!(octet, b' '..=b'~' | b'\r' | b'\n') { octet } else { b'.' })
        .collect();
    let noise =
        |length: usize| [b"\n", &b"a line of the log\n".repeat(200)[..length], b"\n"].concat();
    let mut logs = vec![
        (dots, "as dots"),
        (ALERT[..900].to_vec(), "cuts this message short"),
        (ALERT[..200].to_vec(), "cuts this message short"),
    ];
    logs.extend(
        [0, 90, 140, 3000].map(|length| ([up_to_zero, &noise(length)].concat(), "zero octet")),
    );
    for (log, cause) in logs {
        let run =
            mcdata("validate - --format json --assume-mcdata", [&log, &b"\n"[..], ALERT].concat())
                .expect(1);
        let findings = run.findings();
        assert!(
            findings.iter().all(|finding| finding["code"] == "damaged-log"
                || finding["code"] == "bad-framing" && log.len() == 200),
            "{cause}: {findings:?}"
        );
        assert!(
            log.len() == 200 || findings[0]["message"].as_str().unwrap().contains(cause),
            "{cause}: {findings:?}"
        );
        assert!(run.lines().iter().any(|line| line["message"] == 2
            && line["kind"] == "emergency-notification"
            && line["valid"] == true));
    }
}

#[test]
fn a_cut_message_never_swallows_the_next() {
    let start = alert().find("--part").unwrap();
    let cut = &alert()[..start + 300];
    let log =
        cut.replace("Length: 952", &format!("Length: {}", 301 + ALERT.len())) + "\n" + alert();
    assert_eq!(
        mcdata("validate - --format json", log).expect(1).lines().last().unwrap()["summary"]["messages"],
        2
    );
}

#[test]
fn encodings_and_charsets_are_undone_and_done_again() {
    let plain = info(&format!(
        "{}<anyExt><mc-org>Café</mc-org></anyExt>",
        clear("originated-by", "URI", BOB)
    ));
    let (deflated, typed) =
        (zlib(plain.as_bytes()), |content: Vec<u8>| Entity::new(McdataInfo::MEDIA_TYPE, content));
    let in_latin1 = |content: Vec<u8>| {
        Entity::new(format!("{};charset=\"iso-8859-1\"", McdataInfo::MEDIA_TYPE), content)
    };
    for entity in [
        typed(deflated.clone()).with_header("Content-Encoding", "deflate"),
        typed(deflated[2..deflated.len() - 4].to_vec()).with_header("Content-Encoding", "Deflate"),
        typed(gzip(&deflated))
            .with_header("Content-Encoding", "deflate, identity")
            .with_header("e", "gzip"),
        in_latin1(plain.chars().map(|c| c as u8).collect()),
    ] {
        let keyed = |command: &str, input: &[u8]| {
            mcdata(&format!("{command} - --keys {KEYS}"), input).expect(0).out
        };
        let sent = keyed("sign", &keyed("encrypt", &message("NOTIFY", &[], &entity)));
        keyed("verify", &sent);
        assert!(bodies(&sent)[0].to_string().contains("EncryptedData"));
        assert_eq!(bodies(keyed("decrypt", &sent))[0], bodies(&plain)[0]);
    }
    let ambiguous = message("NOTIFY", &[], &in_latin1(plain.into()));
    assert!(mcdata("decode -", ambiguous).expect(1).err.contains("looks like UTF-8"));
}

#[test]
fn a_packed_file_is_read_as_far_as_it_goes_or_named() {
    let packed = gzip(&fixture("capture.pcap"));
    let run = mcdata("validate - --format json", &packed[..packed.len() - 9]).expect(1);
    assert!(
        run.text().contains("cannot be decoded to its end")
            && run.text().contains("standalone-sds")
    );
    for (start, name) in [
        (&b"BZh91AY&SY"[..], "bzip2 -dc"),
        (b"\xFD7zXZ\0\0", "xz -dc"),
        (b"\x28\xB5\x2F\xFD\0", "zstd -dc"),
    ] {
        assert!(mcdata("validate -", start).expect(1).text().contains(name));
    }
    let scenario = format!(
        "<?xml version=\"1.0\"?>\n<!DOCTYPE scenario SYSTEM \"sipp.dtd\">\n<scenario><send><![CDATA[\n{}]]></send></scenario>",
        alert()
    );
    assert!(mcdata("validate -", scenario).expect(1).text().contains("SIPp"));
}

#[test]
fn other_services_are_left_alone_unless_taken_for_mcdata() {
    let list = Entity::of(&ResourceLists::from_uris([BOB, "relative"])).unwrap();
    let mcptt = [
        ("P-Preferred-Service", "urn:urn-7:3gpp-service.ims.icsi.mcptt"),
        ("Contact", "<sip:a@mcdata.example.org>;+g.3gpp.mcdata"),
    ];
    let others = [
        message("INVITE", &mcptt, &list),
        message(
            "NOTIFY",
            &[("e", "br"), ("CSeq", "2")],
            &Entity::new("application/reginfo+xml", &b"?"[..]),
        ),
        b"OPTIONS sip:a SIP/2.0\r\nVia: a\r\nno colon\r\n\r\n".to_vec(),
    ];
    let log = [ALERT, &others.concat()].concat();
    let summary =
        mcdata("validate - --strict --format json", &log).expect(0).lines().pop().unwrap();
    assert_eq!(
        (&summary["summary"]["messages"], &summary["summary"]["bodies"]),
        (&4.into(), &2.into())
    );
    let sealed = mcdata(&format!("encrypt - --keys {KEYS}"), &log).expect(0);
    assert!(
        sealed.out.ends_with(&others.concat())
            && sealed.err.contains("nothing in this message says MCData")
    );
    assert_eq!(
        mcdata("validate - --assume-mcdata --format json", &log).expect(1).findings().len(),
        4
    );
    let sealed = mcdata(&format!("encrypt - --assume-mcdata --keys {KEYS}"), &others[0]).expect(0);
    assert!(!sealed.text().contains(BOB));
    assert_eq!(mcdata(&format!("decrypt - --keys {KEYS}"), sealed.out).expect(0).out, others[0]);
}

#[test]
fn an_xcap_path_is_no_identity() {
    let paths = ResourceLists::from_uris([
        "org.3gpp.mcdata.service-config/global/mcdata-service-config.xml",
    ])
    .to_vec()
    .unwrap();
    mcdata("validate - --strict", &paths).expect(0);
    assert_eq!(mcdata(&format!("encrypt - --keys {KEYS}"), &paths).expect(0).out, paths);
}

#[test]
fn a_fault_in_xml_of_no_known_kind_lies_in_its_record() {
    for file in [&b"<comm\xF4nd-list/>"[..], b"<other a=1/>", b"<!DOCTYPE other><other/>"] {
        let (records, _) = common::forms::records(file);
        assert_eq!(records[0].octets(), file);
        findings_lie_in_their_records(file);
        assert!(mcdata(&format!("decrypt - --keys {KEYS}"), file).expect(1).out.is_empty());
    }
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn damage_to_any_log_is_survived(log in prop::sample::select(loggers(alert())).prop_flat_map(|(_, log)| damaged(log.repeat(2).into()))) {
        findings_lie_in_their_records(&log);
        common::traffic::logs_lose_nothing(&log);
    }
}
