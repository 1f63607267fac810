//! Measures each target beside its peer in one process, and prints a Markdown table.

mod mirror;

use std::ffi::{c_char, c_long};
use std::fs::File;
use std::hint::black_box;
use std::io::{BufWriter, Write};
use std::process::{Command, Stdio};
use std::time::Instant;

use mcdata_codec::info::McdataInfo;
use mcdata_codec::resource_lists::ResourceLists;
use mcdata_codec::xmlenc::{Key, KeyId, Keyring, Xpk};
use mcdata_codec::{BodyKind, Options};

unsafe extern "C" {
    fn peers_set_up(schema: *const c_char, key: *const u8) -> bool;
    fn libxml2_validate(text: *const u8, length: usize) -> bool;
    fn pugixml_parse(text: *const u8, length: usize) -> bool;
    fn xmlsec_convert(text: *const u8, length: usize, encrypting: bool) -> usize;
    safe fn reap(child: u32) -> c_long;
}

const ROUNDS: usize = 201;
const OPTIONS: &Options = &Options::DEFAULT;

/// A bound on the ratio of two times.
#[derive(Clone, Copy)]
enum Target {
    TimesAsFast(f64),
    TimesAsLong(f64),
}

fn median(mut times: Vec<f64>) -> f64 {
    times.sort_by(f64::total_cmp);
    times[times.len() / 2]
}

/// Nanoseconds a call.
fn time(calls: u32, mut job: impl FnMut()) -> f64 {
    let start = Instant::now();
    (0..calls).for_each(|_| job());
    start.elapsed().as_secs_f64() * 1e9 / f64::from(calls)
}

/// The median times of two jobs, which take turns of about a millisecond so that noise hits both.
fn race(mut ours: impl FnMut(), mut theirs: impl FnMut()) -> (f64, f64) {
    let calls = |nanoseconds: f64| (1e6 / nanoseconds).ceil() as u32;
    let (our_calls, their_calls) = (calls(time(20, &mut ours)), calls(time(20, &mut theirs)));
    let (ours, theirs) =
        (0..ROUNDS).map(|_| (time(our_calls, &mut ours), time(their_calls, &mut theirs))).unzip();
    (median(ours), median(theirs))
}

fn row(work: &str, (ours, theirs): (f64, f64), target: Target) {
    let (ratio, met, goal) = match target {
        Target::TimesAsFast(goal) => (
            format!("{:.1} times as fast", theirs / ours),
            theirs / ours >= goal,
            format!("at least {goal}"),
        ),
        Target::TimesAsLong(goal) => (
            format!("{:.2} times as long", ours / theirs),
            ours / theirs <= goal,
            format!("at most {goal}"),
        ),
    };
    println!(
        "| {work} | {ours:.0} | {theirs:.0} | {ratio} | {goal}: {} |",
        if met { "met" } else { "**missed**" }
    );
}

fn parse(text: &str) {
    assert!(black_box(&McdataInfo::parse(black_box(text.as_bytes()))).is_ok());
}

fn check(text: &str) {
    assert!(McdataInfo::check(black_box(text.as_bytes())).findings().is_empty());
}

fn against_peers(bodies: &[(&str, String)], key: &Key) {
    for (name, text) in bodies {
        let times = race(
            || check(text),
            || assert!(unsafe { libxml2_validate(text.as_ptr(), text.len()) }),
        );
        row(&format!("`check`, {name}; libxml2"), times, Target::TimesAsFast(15.0));
    }
    for (name, text) in bodies {
        let times =
            race(|| parse(text), || assert!(unsafe { pugixml_parse(text.as_ptr(), text.len()) }));
        row(&format!("`parse`, {name}; pugixml"), times, Target::TimesAsLong(1.3));
    }
    for (name, text) in bodies {
        let (ours, theirs) =
            (McdataInfo::parse(text.as_bytes()).expect(name), mirror::Info::read(text));
        let (mut our_out, mut their_out) = (Vec::new(), String::new());
        let write = || {
            our_out.clear();
            black_box(&ours).write_to(&mut our_out).expect(name);
        };
        row(
            &format!("`write_to`, {name}; quick-xml's serde"),
            race(write, || black_box(&theirs).write(&mut their_out)),
            Target::TimesAsFast(5.0),
        );
    }
    let keys = Keyring::from(key.clone());
    for (name, text) in bodies {
        let encrypting = text.contains("Normal");
        let ours = || match encrypting {
            true => BodyKind::Info.encrypt(black_box(text.as_bytes()), key, OPTIONS),
            false => BodyKind::Info.decrypt(black_box(text.as_bytes()), &keys, OPTIONS),
        };
        let count = ours().expect(name).changes;
        let times = race(
            || drop(black_box(ours())),
            || assert_eq!(unsafe { xmlsec_convert(text.as_ptr(), text.len(), encrypting) }, count),
        );
        row(
            &format!("`{}`, {name}; libxmlsec1", if encrypting { "encrypt" } else { "decrypt" }),
            times,
            Target::TimesAsFast(5.0),
        );
    }
}

type Layout = fn(&str) -> String;

/// For each layout, the worst of parsing and checking each body.
fn layouts(bodies: &[(&str, String)]) {
    let with_prefixes = |text: &str| {
        let prefixed = text
            .replacen("xmlns=", "xmlns:m=", 1)
            .replace("<", "<m:")
            .replace("<m:/", "</m:")
            .replace("<m:?", "<?");
        ["Encrypt", "Key", "Cipher"]
            .iter()
            .fold(prefixed, |text, foreign| text.replace(&format!("m:{foreign}"), foreign))
    };
    let changes: [(&str, Layout); 4] = [
        ("prefixes", with_prefixes),
        ("CRLF", |text| text.replace('\n', "\r\n")),
        ("single quotes", |text| text.replace('"', "'")),
        ("no indentation", |text| text.lines().map(str::trim).collect()),
    ];
    for (layout, change) in changes {
        let mut all: Vec<(String, (f64, f64))> = Vec::new();
        for (name, plain) in bodies {
            let changed = change(plain);
            all.push((format!("`parse`, {name}"), race(|| parse(&changed), || parse(plain))));
            all.push((format!("`check`, {name}"), race(|| check(&changed), || check(plain))));
        }
        let (worst, times) = all
            .into_iter()
            .max_by(|(_, a), (_, b)| (a.0 / a.1).total_cmp(&(b.0 / b.1)))
            .expect("there are bodies");
        row(&format!("With {layout} (worst: {worst}); plain"), times, Target::TimesAsLong(1.3));
    }
}

fn lists() {
    let list = |count: usize| {
        ResourceLists::from_uris((0..count).map(|n| format!("sip:user{n:05}@example.org")))
            .to_vec()
            .expect("a list")
    };
    let (long, short) = (list(10_000), list(1000));
    let (long, short) = race(
        || assert!(ResourceLists::check(&long).is_valid()),
        || assert!(ResourceLists::check(&short).is_valid()),
    );
    row(
        "`check` an entry of 10,000; of 1,000",
        (long / 1e4, short / 1e3),
        Target::TimesAsLong(1.2),
    );
}

fn capture() -> std::io::Result<()> {
    const MESSAGES: u32 = 100_000;
    let (path, template) = ("target/peers.pcap", std::fs::read("fixtures/messages/sds.sip")?);
    let at = template.windows(9).position(|name| name == b"Call-ID: ").expect("a Call-ID") + 9;
    let mut file = BufWriter::new(File::create(path)?);
    file.write_all(
        &[0xA1B2_C3D4_u32, 0x0004_0002, 0, 0, 262_144, 101].map(u32::to_le_bytes).concat(),
    )?;
    for n in 0..MESSAGES {
        let message = [&template[..at], n.to_string().as_bytes(), &template[at..]].concat();
        let length = 28 + message.len() as u16;
        let headers = [
            0x4500,
            length,
            0,
            0,
            0x4011,
            0,
            0xC000,
            0x0201,
            0xC000,
            0x0202,
            5060,
            5060,
            length - 20,
            0,
        ]
        .map(u16::to_be_bytes);
        file.write_all(
            &[
                [n, 0, length.into(), length.into()].map(u32::to_le_bytes).concat(),
                headers.concat(),
                message,
            ]
            .concat(),
        )?;
    }
    file.flush()?;
    let command = |line: &str| {
        let (program, arguments) = line.split_once(' ').expect("arguments");
        let mut command = Command::new(program);
        command.args(arguments.split(' ')).arg(path).stdout(Stdio::null()).stderr(Stdio::null());
        command
    };
    let mut ours = command("target/release/mcdata validate");
    let mut theirs = command("tshark -n -T fields -e mime_multipart.header.content-type -r");
    let mebibytes = reap(ours.spawn()?.id()) as f64 / 1024.0;
    let turn = |runs: u32, command: &mut Command| {
        time(runs, || assert!(command.status().expect("it runs").success())) / f64::from(MESSAGES)
    };
    // Turns of about the same length, as in `race`.
    let (ours, theirs) = (0..5).map(|_| (turn(20, &mut ours), turn(1, &mut theirs))).unzip();
    let (ours, theirs) = (median(ours), median(theirs));
    row(
        &format!("`mcdata validate`, a message of 100,000, in {mebibytes:.0} MiB; tshark"),
        (ours, theirs),
        Target::TimesAsFast(20.0),
    );
    std::fs::remove_file(path)
}

fn main() -> std::io::Result<()> {
    let xpk = Xpk::from([9; 16]);
    let key = Key::direct(KeyId(0x2000_0001), &xpk);
    assert!(unsafe {
        peers_set_up(c"schemas/mcdata-info/migration.xsd".as_ptr(), xpk.expose().as_ptr())
    });
    let (small, alert) = (
        std::fs::read_to_string("fixtures/info/small.xml")?,
        std::fs::read_to_string("fixtures/info/alert.xml")?,
    );
    let encrypted = String::from_utf8(
        BodyKind::Info.encrypt(alert.as_bytes(), &key, OPTIONS).expect("it encrypts").body,
    )
    .expect("UTF-8");
    let bodies = [("small", small), ("alert", alert), ("encrypted alert", encrypted)];
    let wanted = |group: &str| std::env::args().nth(1).is_none_or(|word| group.contains(&word));

    println!(
        "| Work; beside what | Ours, ns | Beside, ns | Ratio | Target |\n|---|--:|--:|---|---|"
    );
    if wanted("bodies") {
        against_peers(&bodies, &key);
    }
    if wanted("layouts") {
        layouts(&bodies);
    }
    if wanted("lists") {
        lists();
    }
    if wanted("capture") { capture() } else { Ok(()) }
}
