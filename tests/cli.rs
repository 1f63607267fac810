//! The command line's contract, on bare bodies.

mod common;

use std::fs;
use std::process::{Command, Stdio};

use common::{BOB, KEYS, clear, fixture, fixture_text, info, mcdata, utf16};
use serde_json::json;

fn wrong_wrapper() -> String {
    fixture_text("info/alert.xml").replace("mcdataBoolean", "mcdataURI")
}

#[test]
fn validate_prints_a_line_a_body_and_a_summary() {
    let lines = mcdata("validate - --format json", wrong_wrapper()).expect(1).lines();
    let finding = json!({
        "code": "wrong-value-element", "severity": "error", "layer": "semantic", "clause": "D.1.3",
        "message": "<alert-ind> holds <mcdataURI>; it takes <mcdataBoolean>",
        "path": "/mcdatainfo/mcdata-Params/alert-ind", "line": 14, "column": 5,
    });
    let content_type = "application/vnd.3gpp.mcdata-info+xml";
    assert_eq!(
        lines[0],
        json!({"source": "-", "message": null, "part": 1, "content_type": content_type, "valid": false, "findings": [finding]})
    );
    assert_eq!(
        (&lines[1]["summary"]["bodies"], &lines[1]["summary"]["errors"]),
        (&json!(1), &json!(1))
    );
}

#[test]
fn a_diagnostic_shows_the_line_and_has_no_colour_in_a_pipe() {
    let expected =
        "error[wrong-value-element]: <alert-ind> holds <mcdataURI>; it takes <mcdataBoolean>
  --> -:14:5
   |
14 |     <alert-ind type=\"Normal\">
   |     ^^^^^^^^^^^^^^^^^^^^^^^^^
   |
   = note: at /mcdatainfo/mcdata-Params/alert-ind
   = note: see TS 24.282 D.1.3

1 body: 1 error, 0 warnings
";
    for input in [
        wrong_wrapper().into_bytes(),
        utf16(&wrong_wrapper().replace("UTF-8", "UTF-16").replace('\n', "\r\n")),
    ] {
        assert_eq!(mcdata("validate -", input).expect(1).text(), expected);
    }
}

#[test]
fn the_exit_status_tells_bad_input_from_bad_use() {
    let warned = info("<request-type>later</request-type>");
    for (arguments, input, status) in [
        ("validate -", warned.as_str(), 0),
        ("validate - --strict", &warned, 1),
        ("validate -", "", 1),
        ("validate -", "<html/>", 1),
        ("validate no-such-file fixtures/info", "", 2),
        ("validate - --keys no-such-file", &warned, 2),
        ("validate - --revision later", &warned, 2),
        ("decode -", &info("<anyExt/><request-type/>"), 0),
        ("decode -", "<mcdatainfo", 1),
        ("encode -", "{}", 1),
        ("encrypt -", &warned, 2),
        (&format!("encrypt - --keys {KEYS} --only mc-org"), &warned, 2),
        (&format!("encrypt - --keys {KEYS} --key-id 30000000"), &warned, 2),
        ("explain missing-type", "", 0),
        ("explain missing-typo", "", 2),
        ("completions bash", "", 0),
    ] {
        let run = mcdata(arguments, input).expect(status);
        assert!(!run.out.is_empty() || (status != 0 && !run.err.is_empty()), "{arguments}");
    }
}

#[test]
fn decode_and_encode_lose_nothing() {
    let json = mcdata("decode fixtures/info/full.xml", "").expect(0);
    assert_eq!(json.lines()[0]["body"]["mcdata-Params"]["alert-ind"], true);
    for saved in [
        json.out.clone(),
        utf16(&json.text()),
        format!("\u{FEFF}{:#}", json.lines()[0]).into_bytes(),
    ] {
        let again = mcdata("decode -", mcdata("encode -", saved).expect(0).out).expect(0);
        assert_eq!(again.lines()[0]["body"], json.lines()[0]["body"]);
    }
    for broken in
        [json.text().replace("mc-org", "mc-orq"), json.text().repeat(2), "[".repeat(100_000)]
    {
        assert!(mcdata("encode -", broken).expect(1).out.is_empty());
    }
}

#[test]
fn fix_mends_what_it_can_and_leaves_the_rest_alone() {
    let fixed = mcdata("fix -", wrong_wrapper()).expect(0);
    assert!(fixed.err.contains("mended: -:14:5"));
    mcdata("validate - --strict", fixed.out).expect(0);
    assert_eq!(mcdata("fix fixtures/info/alert.xml", "").expect(0).out, fixture("info/alert.xml"));
    let beyond = mcdata("fix -", info("<imminentperil-ind>true</imminentperil-ind>")).expect(1);
    assert!(
        beyond.out.is_empty()
            && beyond.err.contains("peril-without-group")
            && beyond.err.contains("-:1:63")
    );
}

#[test]
fn inspect_hides_the_token_and_neutralises_control_characters() {
    let params =
        clear("mcdata-access-token", "String", "s3cret") + &clear("originated-by", "URI", BOB);
    let shown = mcdata(
        "inspect -",
        info(&(params + "<anyExt><mc-org>a\u{9B}2J\u{202E}b</mc-org></anyExt>")),
    )
    .expect(0)
    .text();
    let expected = "-: application/vnd.3gpp.mcdata-info+xml\n  mcdata-access-token: (hidden)\n  originated-by: sip:bob@example.org\n  \
                    mc-org: a\\u{9b}2J\\u{202e}b\n  oldest revision: emergency\n";
    assert_eq!(shown, expected);
    let odd = info("<request-type>é\u{7F}\u{9B}\u{2066}</request-type><x\u{B7}/>");
    let json = mcdata("validate - --format json", &odd).text() + &mcdata("decode -", &odd).text();
    assert!(
        json.contains(r"é\u007f\u009b\u2066") && !json.contains(['\u{7F}', '\u{9B}', '\u{2066}'])
    );
    assert!(
        mcdata("inspect fixtures/info/alert-encrypted.xml", "")
            .text()
            .contains("alert-ind: (encrypted with key 20000001)")
    );
    assert!(
        mcdata(&format!("inspect fixtures/info/alert-encrypted.xml --keys {KEYS}"), "")
            .text()
            .contains("alert-ind: true")
    );
}

#[test]
fn a_new_key_file_works_and_is_never_overwritten() {
    let folder = tempfile::tempdir().unwrap();
    for (name, options) in
        [("direct", ""), ("derived", "--user sip:\"zoë\"@example.org --key-id 3000000A")]
    {
        let keys = folder.path().join(name).display().to_string();
        mcdata(&format!("keygen -o {keys} {options}"), "").expect(0);
        #[cfg(unix)]
        assert_eq!(
            std::os::unix::fs::PermissionsExt::mode(&fs::metadata(&keys).unwrap().permissions())
                & 0o777,
            0o600
        );
        let sealed =
            mcdata(&format!("encrypt fixtures/info/alert.xml --keys {keys}"), "").expect(0).out;
        mcdata(&format!("keygen -o {keys}"), "").expect(2);
        assert_eq!(
            mcdata(&format!("decrypt - --keys {keys}"), &sealed).expect(0).out,
            fixture("info/alert.xml")
        );
        assert!(mcdata(&format!("decrypt - --keys {KEYS}"), &sealed).expect(1).out.is_empty());
    }
}

#[test]
fn a_key_file_is_read_as_people_save_it_and_never_quoted() {
    let (file, usual) = (tempfile::NamedTempFile::new().unwrap(), fixture_text("keys.toml"));
    let decrypt = |keys: Vec<u8>| {
        fs::write(&file, keys).unwrap();
        mcdata(
            &format!("decrypt fixtures/info/alert-encrypted.xml --keys {}", file.path().display()),
            "",
        )
    };
    for keys in [
        format!("\u{FEFF}{usual}").into(),
        utf16(&usual.replace('\n', "\r\n")),
        usual.replace("0a0b0c0d", " 0A 0B:0C 0D ").into(),
    ] {
        assert_eq!(decrypt(keys).expect(0).out, fixture("info/alert.xml"));
    }
    for keys in [
        usual.replace("0f\"", "0f"),
        usual.replace("0f\"", "\""),
        usual.replace("xpk", "key"),
        usual.replace("user", "#"),
        usual.replace("user", "derive = false\nuser"),
        usual.repeat(2),
        String::new(),
    ] {
        let run = decrypt(keys.into()).expect(2);
        assert!(run.err.contains("line ") && !run.err.contains("0102030405"), "{}", run.err);
    }
}

#[test]
fn a_failure_leaves_the_output_file_as_it_was() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("out");
    fs::write(&path, "old").unwrap();
    for command in ["fix -", "decode fixtures/info -", "encode -"] {
        mcdata(&format!("{command} -o {}", path.display()), "<mcdatainfo").expect(1);
        assert_eq!(fs::read(&path).unwrap(), b"old");
    }
    mcdata(&format!("fix fixtures/info/small.xml -o {}", path.display()), "").expect(0);
    assert_eq!(
        (fs::read(&path).unwrap(), common::files_in(&folder).len()),
        (fixture("info/small.xml"), 1)
    );
    #[cfg(target_os = "linux")]
    assert!(
        mcdata("fix fixtures/info/small.xml -o /dev/full", "").expect(2).err.contains("No space")
    );
}

#[test]
#[cfg(unix)]
fn a_file_that_cannot_grow_leaves_the_old_one_as_it_was() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("out");
    fs::write(&path, "old").unwrap();
    let script = r#"trap '' XFSZ; ulimit -f 1; exec "$0" decode fixtures/info -o "$1""#;
    let mut shell = Command::new("sh");
    common::run(shell.args(["-c", script, env!("CARGO_BIN_EXE_mcdata")]).arg(&path), "").expect(2);
    assert_eq!((fs::read(&path).unwrap(), common::files_in(&folder).len()), (b"old".into(), 1));
}

#[test]
fn encode_takes_keys_in_any_order_and_locates_an_error() {
    let line = |value: &str| {
        format!(
            "{{\"body\": {{\"mcdata-Params\":\n{{\"mc-org\": {value}}}}},\n\"content_type\": \"application/vnd.3gpp.mcdata-info+xml\"}}"
        )
    };
    assert!(mcdata("encode -", line("\"Fire\"")).expect(0).text().contains("<mc-org>Fire<"));
    assert!(mcdata("encode -", line("1")).expect(1).err.contains("at line 2"));
}

#[test]
fn the_manual_page_has_every_command() {
    let (page, help) = (mcdata("man", "").expect(0).text(), mcdata("--help", "").expect(0).text());
    let commands = help.lines().skip_while(|line| *line != "Commands:").skip(1);
    let names: Vec<_> = commands
        .map_while(|line| line.split_whitespace().next())
        .filter(|name| *name != "help")
        .collect();
    assert!(names.contains(&"validate"));
    assert!(
        names.iter().all(|name| page.contains(&format!(".SH \"MCDATA {}\"", name.to_uppercase())))
    );
}

#[test]
fn a_directory_is_read_whole_and_rewritten_into_another() {
    let folder = tempfile::tempdir().unwrap();
    let out = folder.path().display();
    mcdata(&format!("encrypt fixtures/info --keys {KEYS} -o {out}/deeper"), "").expect(0);
    fs::write(folder.path().join("notes.txt"), "not a body").unwrap();
    let summary = mcdata(&format!("validate {out} --format json --keys {KEYS}"), "")
        .expect(0)
        .lines()
        .pop()
        .unwrap();
    assert_eq!(summary["summary"]["bodies"], common::files_in("fixtures/info").len());
    assert_eq!(summary["summary"]["skipped_files"], 1);
}

#[test]
fn a_closed_pipe_is_no_panic() {
    for command in ["decode", "validate", "inspect"] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut child = Command::new(env!("CARGO_BIN_EXE_mcdata"));
        let done = child
            .arg(command)
            .args(["fixtures/info"; 100])
            .stdout(writer)
            .stderr(Stdio::piped())
            .output()
            .unwrap();
        assert_eq!((done.status.code(), done.stderr), (Some(0), Vec::new()));
    }
}
