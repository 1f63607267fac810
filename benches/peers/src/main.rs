//! Measures each job beside its peer in one process, and prints a Markdown table.

mod captures;
mod deployed;
mod mirror;

use std::ffi::c_char;
use std::hint::black_box;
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
}

const ROUNDS: usize = 201;
const OPTIONS: &Options = &Options::DEFAULT;

/// How the ratio of two times is put.
#[derive(Clone, Copy)]
enum Ratio {
    AsFast,
    AsLong,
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

fn row(work: &str, (ours, theirs): (f64, f64), ratio: Ratio) {
    let ratio = match ratio {
        Ratio::AsFast => format!("{:.1} times as fast", theirs / ours),
        Ratio::AsLong => format!("{:.2} times as long", ours / theirs),
    };
    println!("| {work} | {ours:.0} | {theirs:.0} | {ratio} |");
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
        row(&format!("`check`, {name}; libxml2"), times, Ratio::AsFast);
    }
    for (name, text) in bodies {
        let times =
            race(|| parse(text), || assert!(unsafe { pugixml_parse(text.as_ptr(), text.len()) }));
        row(&format!("`parse`, {name}; pugixml"), times, Ratio::AsLong);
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
            Ratio::AsFast,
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
            Ratio::AsFast,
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
        row(&format!("With {layout} (worst: {worst}); plain"), times, Ratio::AsLong);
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
    row("`check` an entry of 10,000; of 1,000", (long / 1e4, short / 1e3), Ratio::AsLong);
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

    if std::env::args().nth(1).is_some_and(|word| word == "dependent") {
        let text = &bodies[1].1;
        let times =
            race(|| parse(text), || assert!(unsafe { pugixml_parse(text.as_ptr(), text.len()) }));
        row("`parse`, alert, as a dependent crate builds it; pugixml", times, Ratio::AsLong);
        return Ok(());
    }
    println!("| Work; beside what | Ours, ns | Beside, ns | Ratio |\n|---|--:|--:|---|");
    if wanted("bodies") {
        against_peers(&bodies, &key);
    }
    if wanted("deployed") {
        deployed::run(&bodies[1].1, &key).expect("the bodies are sound");
    }
    if wanted("layouts") {
        layouts(&bodies);
    }
    if wanted("lists") {
        lists();
    }
    if wanted("capture") { captures::run() } else { Ok(()) }
}
