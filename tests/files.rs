//! What the command line does to files, directories and pipes.
#![cfg(unix)]

mod common;

use std::fs;
use std::io::{BufRead, BufReader, Read, Write};
use std::os::unix::fs::PermissionsExt;
use std::path::Path;
use std::process::{Child, Command, Stdio};

use common::traffic::{ALERT, ipv4, pcap, udp};
use common::{fixture, gzip};
use tempfile::TempDir;

fn folder(files: &[(&str, &[u8])]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, content) in files.iter().chain([&("keys.toml", &fixture("keys.toml")[..])]) {
        fs::create_dir_all(folder.path().join(name).parent().unwrap()).unwrap();
        fs::write(folder.path().join(name), content).unwrap();
    }
    folder
}

fn shell(folder: &TempDir, script: &str) -> common::Run {
    let script = format!(
        "umask 022; export MCDATA_KEYS=keys.toml; {}",
        script.replace("mcdata ", "\"$0\" ")
    );
    common::run(
        Command::new("sh").args(["-c", &script, env!("CARGO_BIN_EXE_mcdata")]).current_dir(folder),
        "",
    )
}

#[test]
fn output_never_replaces_a_key_file_a_capture_or_what_it_reports_on() {
    let capture = fixture("capture.pcap");
    let here = folder(&[("in/a.pcap", &capture), ("b.gz", &gzip(&capture)), ("c.sip", ALERT)]);
    for (command, target) in [
        ("encrypt c.sip -o keys.toml", "keys.toml"),
        ("decode c.sip -o ./keys.toml", "keys.toml"),
        ("encrypt in/a.pcap -o in/a.pcap", "in/a.pcap"),
        ("encrypt in -o in", "in/a.pcap"),
        ("decrypt b.gz -o b.gz", "b.gz"),
        ("validate c.sip -o c.sip", "c.sip"),
    ] {
        let before = fs::read(here.path().join(target)).unwrap();
        assert!(
            shell(&here, &format!("mcdata {command}")).expect(2).err.contains("never overwrites")
        );
        assert_eq!(fs::read(here.path().join(target)).unwrap(), before);
    }
    shell(&here, "mcdata encrypt c.sip -o c.sip && grep -q EncryptedData c.sip").expect(0);
}

#[test]
fn what_is_already_open_is_written_to() {
    let here = folder(&[("a.sip", ALERT)]);
    let script = "echo 1 >log; mcdata explain 227 -o /dev/stdout >>log; mcdata explain 204 -o /dev/fd/3 3>>log; \
                  mkfifo pipe; cat pipe >>log & mcdata explain 205 -o pipe; wait; test -p pipe && grep '^[0-9]' log | cut -c1-3";
    let printed = shell(&here, script).expect(0).text();
    assert_eq!(
        printed.lines().filter(|line| line.parse::<u16>().is_ok()).collect::<Vec<_>>()[..2],
        ["1", "227"]
    );
    assert!(printed.contains("204\n") && printed.contains("205\n"), "{printed}");
}

#[test]
fn plaintext_is_no_more_readable_than_its_source() {
    let sealed = fixture("info/alert-encrypted.xml");
    let here = folder(&[
        ("own.xml", &sealed),
        ("group.xml", &sealed),
        ("open.xml", &sealed),
        ("closed/a.xml", &sealed),
        ("old", b""),
    ]);
    shell(&here, "chmod 600 own.xml; chmod 640 group.xml; chmod 644 open.xml old closed/a.xml; chmod 700 closed").expect(0);
    for (script, result, mode) in [
        ("mcdata decrypt own.xml -o a", "a", 0o600),
        ("mcdata decrypt own.xml -o old", "old", 0o600),
        ("mcdata decrypt group.xml -o b", "b", 0o640),
        ("mcdata decrypt open.xml -o c", "c", 0o644),
        ("mcdata decode open.xml own.xml -o d", "d", 0o600),
        ("mcdata decrypt closed -o e", "e/a.xml", 0o600),
        ("cat open.xml | mcdata decrypt - -o f", "f", 0o600),
    ] {
        shell(&here, script).expect(0);
        assert_eq!(
            fs::metadata(here.path().join(result)).unwrap().permissions().mode() & 0o777,
            mode,
            "{script}"
        );
    }
}

#[test]
fn a_mirror_keeps_gzip_skips_other_kinds_and_never_reads_itself() {
    let large = format!("<feed>{}</feed>", "<item>text</item>\n".repeat(300_000));
    let here = folder(&[
        ("in/a.log.gz", &gzip(ALERT)),
        ("in/page", b"<!DOCTYPE html>\n<html><br></html>"),
        ("in/video", b"\0\0\0\x18ftypmp42"),
        ("in/notes.md", &fixture("mistakes.xml")),
        ("in/readme", b"<p align=center>\n# Title\n"),
        ("in/large.xml", large.as_bytes()),
    ]);
    let run = shell(&here, "mcdata validate in --format json").expect(0);
    assert_eq!(run.lines().last().unwrap()["summary"]["skipped_files"], 5);
    shell(&here, "mcdata validate in --fail-on-unread").expect(1);
    let listed = shell(
        &here,
        "mcdata encrypt in -o in/out && mcdata encrypt in -o in/out && find in/out -type f",
    )
    .expect(0);
    assert_eq!(listed.text(), "in/out/a.log.gz\n");
    let mut text = String::new();
    flate2::read::GzDecoder::new(fs::File::open(here.path().join("in/out/a.log.gz")).unwrap())
        .read_to_string(&mut text)
        .unwrap();
    assert!(text.contains("EncryptedData"));
}

#[test]
fn a_signal_leaves_no_temporary_file() {
    for signal in ["INT", "TERM", "HUP"] {
        let here = tempfile::tempdir().unwrap();
        let mut child = start_decoding("", here.path());
        // Waiting would close it, and the program would then end by itself.
        let _input = child.stdin.take();
        send_signal(signal, &child);
        let status = child.wait().unwrap();
        assert_eq!((status.code(), fs::read_dir(&here).unwrap().count()), (None, 0), "{signal}");
    }
}

#[test]
fn an_ignored_hang_up_stays_ignored() {
    let here = tempfile::tempdir().unwrap();
    let mut child = start_decoding("trap '' HUP;", here.path());
    send_signal("HUP", &child);
    child.stdin.as_mut().unwrap().write_all(&ALERT.repeat(200)).unwrap();
    assert!(child.wait().unwrap().success() && here.path().join("out").exists());
}

/// Starts `decode -o out` in a `folder` after a shell's `prelude`, and waits until it is under way.
fn start_decoding(prelude: &str, folder: &Path) -> Child {
    let script = format!("{prelude} exec \"$0\" decode - -o out");
    let mut child = Command::new("sh")
        .args(["-c", &script, env!("CARGO_BIN_EXE_mcdata")])
        .current_dir(folder)
        .stdin(Stdio::piped())
        .spawn()
        .unwrap();
    // This is more than a pipe holds.
    child.stdin.as_mut().unwrap().write_all(&ALERT.repeat(200)).unwrap();
    assert_eq!(fs::read_dir(folder).unwrap().count(), 1);
    child
}

fn send_signal(name: &str, child: &Child) {
    Command::new("sh").args(["-c", &format!("kill -{name} {}", child.id())]).status().unwrap();
}

#[test]
fn a_live_pipe_shows_each_message_before_the_next_comes() {
    let packet = pcap(101, &[ipv4(17, 0, &udp(5060, ALERT))]);
    let text = str::from_utf8(ALERT).unwrap();
    let prefixed: String = text.lines().map(|line| format!("12:00 {line}\n")).collect();
    let json = serde_json::json!({ "raw": text }).to_string() + "\n";
    let lf = text.replace('\r', "");
    for (start, each) in [
        packet.split_at(24),
        (b"", ALERT),
        (b"", lf.as_bytes()),
        (b"", prefixed.as_bytes()),
        (b"", json.as_bytes()),
    ] {
        let mut command = Command::new(env!("CARGO_BIN_EXE_mcdata"));
        let mut child = command
            .args(["validate", "-"])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let (mut input, output) =
            (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()));
        let (sender, lines) = std::sync::mpsc::channel();
        std::thread::spawn(move || {
            output
                .lines()
                .map_while(Result::ok)
                .filter(|line| line.ends_with("notification"))
                .try_for_each(|line| sender.send(line))
        });
        input.write_all(start).unwrap();
        for _ in 0..3 {
            input.write_all(each).unwrap();
            // The time only keeps a failure from hanging.
            lines
                .recv_timeout(std::time::Duration::from_secs(30))
                .unwrap_or_else(|_| panic!("{:?}", each[..20].escape_ascii().to_string()));
        }
        drop(input);
        assert!(child.wait().unwrap().success());
    }
}
