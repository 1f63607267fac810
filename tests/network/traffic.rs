//! The traffic of a simulated network, with faults planted in it.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use crate::common::exchange::{ADHOC, ALERT, CALL, Hop, TEXT, hops};

/// A small generator of random numbers (xorshift), so that a seed always gives the same capture.
pub struct Dice(u64);

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self(seed.wrapping_mul(0x9E37_79B9_7F4A_7C15) | 1)
    }

    pub fn below(&mut self, bound: u32) -> u32 {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        (self.0 >> 32) as u32 % bound
    }

    pub fn percent(&mut self, chance: u32) -> bool {
        self.below(100) < chance
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Load {
    pub exchanges: u32,
    pub users: u32,
    pub per_second: u32,
}

pub struct Traffic {
    /// Each message with its time in milliseconds, in that order.
    pub messages: Vec<(u32, Hop)>,
    /// The numbers of the exchanges that have a fault.
    pub faulty: BTreeSet<u32>,
}

/// Hosts up to this number are servers, and the others are clients.
pub const LAST_SERVER: u16 = 5;

/// A sound exchange, and the same with one fault each.
struct Procedure {
    sound: Vec<Hop>,
    faulty: Vec<Vec<Hop>>,
}

impl Procedure {
    /// Takes the messages of a `script` in this `range`. A fault is a replacement in one of them.
    fn new(script: &str, range: std::ops::Range<usize>, faults: &[(usize, &str, &str)]) -> Self {
        let script = script.replace("IDS", &"ab".repeat(37)).replace("client-id", "client-id=7");
        let messages: Vec<&str> = script.trim().split("\n\n").collect();
        let with_fault = |&(number, from, to): &(usize, &str, &str)| {
            let spoilt = messages[number - 1].replacen(from, to, 1);
            assert_ne!(spoilt, messages[number - 1]);
            let mut messages = messages.clone();
            messages[number - 1] = &spoilt;
            hops(&messages[range.clone()].join("\n\n"))
        };
        Self {
            sound: hops(&messages[range.clone()].join("\n\n")),
            faulty: faults.iter().map(with_fault).collect(),
        }
    }
}

static PROCEDURES: LazyLock<[Procedure; 4]> = LazyLock::new(|| {
    [
        Procedure::new(
            ALERT,
            0..8,
            &[
                (2, "\nfixture location/report.xml", ""),
                (3, "id@alice", "id@carol"),
                (6, "cf@", "pf@"),
            ],
        ),
        Procedure::new(TEXT, 0..8, &[(2, "2034", "2035"), (5, "2034", "2035")]),
        Procedure::new(
            CALL,
            4..12,
            &[(8, "@bob", "@eve"), (11, ";isfocus", ""), (11, "999", "998")],
        ),
        Procedure::new(ADHOC, 0..9, &[(4, "P.15", "P.1"), (8, "Supported", "X-Not")]),
    ]
});

/// Every tenth exchange has a fault.
pub fn simulate(load: Load, dice: &mut Dice) -> Traffic {
    let mut traffic = Traffic { messages: Vec::new(), faulty: BTreeSet::new() };
    let mut start = 10_000;
    for number in 0..load.exchanges {
        start += dice.below(2000 / load.per_second + 1);
        let procedure = &PROCEDURES[dice.below(4) as usize];
        let mut script = &procedure.sound;
        if number % 10 == 7 {
            script = &procedure.faulty[dice.below(procedure.faulty.len() as u32) as usize];
            traffic.faulty.insert(number);
        }
        let user = dice.below(load.users);
        let mut time = start;
        for hop in script {
            time += 1 + dice.below(40);
            traffic.messages.push((time, personalised(hop, number, user)));
        }
    }
    traffic.messages.sort_by_key(|(time, _)| *time);
    traffic
}

/// Gives a message to this `user`, and to the exchange with this `number`, which then opens its Call-ID.
fn personalised(hop: &Hop, number: u32, user: u32) -> Hop {
    let host = |host: u16| if host == 1 { 100 + user as u16 } else { host };
    let mut own = hop.clone();
    for (from, to) in [
        ("alice", format!("u{user:04}")),
        ("781d4fae", format!("{user:08}")),
        ("Call-ID: ", format!("Call-ID: {number}-")),
        ("Dialog: ", format!("Dialog: {number}-")),
        ("talk-of", format!("talk-{number}-of")),
        (">5592411<", format!(">55{number:05}<")),
    ] {
        own = own.replace(from, &to);
    }
    // The message ID of short data ends its signalling.
    if let Some(at) = memchr::memmem::find(&own.octets, &[0xAB; 37]) {
        own.octets[at + 33..at + 37].copy_from_slice(&number.to_be_bytes());
    }
    Hop { from: host(hop.from), to: host(hop.to), ..own }
}
