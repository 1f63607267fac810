//! `mcdata validate` on whole captures.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::process::{Command, Stdio};

use mcdata_codec::build::{Client, Outgoing, Server};
use mcdata_codec::location::{Point, Report, ReportType};
use mcdata_codec::sip::Message;
use mcdata_codec::{Error, Validator};

use crate::{Ratio, median, row, time};

const PATH: &str = "target/peers.pcap";
const LONG: &str = "target/peers-long.pcap";
const OURS: &str = "target/release/mcdata validate";

/// A message, its time in microseconds, and the ends of its two addresses.
type Packet = (u64, [u16; 2], Vec<u8>);

fn write(path: &str, packets: impl Iterator<Item = Packet>) -> io::Result<u32> {
    let (mut file, mut count) = (BufWriter::new(File::create(path)?), 0);
    file.write_all(
        &[0xA1B2_C3D4_u32, 0x0004_0002, 0, 0, 262_144, 101].map(u32::to_le_bytes).concat(),
    )?;
    for (time, [from, to], message) in packets {
        let length = 28 + message.len() as u16;
        let record =
            [(time / 1_000_000) as u32, (time % 1_000_000) as u32, length.into(), length.into()];
        let headers =
            [0x4500, length, 0, 0, 0x4011, 0, 0x0A00, from, 0x0A00, to, 5060, 5060, length - 20, 0];
        file.write_all(
            &[
                record.map(u32::to_le_bytes).concat(),
                headers.map(u16::to_be_bytes).concat(),
                message,
            ]
            .concat(),
        )?;
        count += 1;
    }
    file.flush().map(|()| count)
}

fn short_data(path: &str, count: u64) -> io::Result<u32> {
    let template = std::fs::read("fixtures/messages/sds.sip")?;
    let at = template.windows(9).position(|name| name == b"Call-ID: ").expect("a Call-ID") + 9;
    write(
        path,
        (0..count).map(|n| {
            (
                n * 1_000_000,
                [1, 2],
                [&template[..at], n.to_string().as_bytes(), &template[at..]].concat(),
            )
        }),
    )
}

/// The eight messages of one user's alert, 20 ms apart.
fn alert(user: u16) -> Result<Vec<Packet>, Error> {
    const BOB: &str = "sip:bob@example.org";
    let (uri, id) = (
        format!("sip:user{user}@example.org"),
        format!("urn:uuid:{user:08}-7dec-41d0-a765-00a0c91e6bf6"),
    );
    let (mut client, mut server) =
        (Client::new(&uri, id, "sip:pf@example.org"), Server::new("sip:cf@example.org"));
    let place = Report::at(
        Point::from_degrees(47.0, f64::from(user) / 1e3).expect("a place"),
        ReportType::Emergency,
    );
    let (validator, octets) =
        (Validator::default(), |message: Result<Outgoing, Error>| message?.to_vec());
    let sent = octets(client.alert(&format!("sip:group{user}@example.org"), place, None))?;
    let first = Message::parse(&sent)?;
    let forwarded =
        octets(server.forward("sip:cf@example.org", &first, &validator.check(&first), &uri, true))?;
    let second = Message::parse(&forwarded)?;
    let verdict = validator.check(&second);
    let (told, receipt) = (
        octets(server.deliver(BOB, &second, &verdict, BOB))?,
        octets(server.acknowledge_alert(&uri, &verdict))?,
    );
    let mut ok = |request: &[u8]| octets(server.accept(&Message::parse(request)?, &verdict));
    let own = 300 + user;
    let steps = [
        ([own, 2], sent.clone()),
        ([2, 3], forwarded.clone()),
        ([3, 2], told.clone()),
        ([2, 3], ok(&told)?),
        ([3, 2], ok(&forwarded)?),
        ([2, own], ok(&sent)?),
        ([3, 2], receipt.clone()),
        ([2, 3], ok(&receipt)?),
    ];
    Ok((0..)
        .zip(steps)
        .map(|(step, (ends, message))| (u64::from(user) * 200 + step * 20_000, ends, message))
        .collect())
}

fn command(line: &str, path: &str) -> Command {
    let (program, arguments) = line.split_once(' ').expect("arguments");
    let mut command = Command::new(program);
    command.args(arguments.split(' ')).arg(path).stdout(Stdio::null()).stderr(Stdio::null());
    command
}

/// In MiB, by GNU time. A child of this process would be charged with what this process holds.
fn peak_memory() -> io::Result<f64> {
    let run = command(&format!("time -f %M {OURS}"), PATH).stderr(Stdio::piped()).output()?;
    let kibibytes = String::from_utf8_lossy(&run.stderr).lines().last().map(str::parse::<f64>);
    Ok(kibibytes.and_then(Result::ok).expect("GNU time's figure") / 1024.0)
}

/// A command, the messages in its file, and how many runs of it make a turn.
type Side = (Command, u32, u32);

/// Nanoseconds a message, in turns of about the same length, as in `race`.
fn duel(mut ours: Side, mut theirs: Side) -> (f64, f64) {
    let turn = |(command, messages, runs): &mut Side| {
        time(*runs, || assert!(command.status().expect("it runs").success())) / f64::from(*messages)
    };
    let (ours, theirs) = (0..5).map(|_| (turn(&mut ours), turn(&mut theirs))).unzip();
    (median(ours), median(theirs))
}

fn beside(name: &str, messages: u32, (other, line, runs): (&str, &str, u32)) -> io::Result<()> {
    let work = format!("`validate`, a message of {name}, in {:.0} MiB; {other}", peak_memory()?);
    let times = duel((command(OURS, PATH), messages, runs), (command(line, PATH), messages, 1));
    row(&work, times, Ratio::AsFast);
    Ok(())
}

pub fn run() -> io::Result<()> {
    let tshark = ("tshark", "tshark -n -T fields -e mime_multipart.header.content-type -r", 20);
    let (few, many) = (short_data(PATH, 100_000)?, short_data(LONG, 1_000_000)?);
    beside("100,000 SDS", few, tshark)?;
    beside("100,000 SDS", few, ("on one thread", &format!("{OURS} --threads 1"), 2))?;
    let times = duel((command(OURS, LONG), many, 1), (command(OURS, PATH), few, 10));
    row("`validate`, a message of 1,000,000 SDS; of 100,000", times, Ratio::AsLong);
    let mut crowd: Vec<Packet> =
        (0..6000).flat_map(|user| alert(user).expect("an exchange")).collect();
    crowd.sort_by_key(|packet| packet.0);
    beside("6,000 interleaved alerts", write(PATH, crowd.into_iter())?, tshark)?;
    [PATH, LONG].into_iter().try_for_each(std::fs::remove_file)
}
