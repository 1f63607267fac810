//! `mcdata report`: one HTML file that loads nothing. The templates escape whatever they are given.

mod message;

use std::cmp::Reverse;
use std::collections::HashMap;
use std::fs::File;
use std::io::{self, BufWriter, Read, Seek, SeekFrom, Write};
use std::ops::Range;
use std::path::Path;

use askama::Template;
use mcdata_codec::{Rule, Severity};

use super::exchanges::{Arrow, Exchange, gather};
use crate::args::View;
use crate::text::{count, safe};
use crate::{Failure, Status};

/// So that a browser opens it at once: messages and octets in the page, and messages in one ladder.
const MESSAGES: usize = 1500;
const OCTETS: u64 = 8 << 20;
const RUNGS: usize = 100;
/// Rows in the table of who is at fault.
const CHARGES: usize = 200;

/// Where the opened form of a message waits in a temporary file.
type Stored = Range<u64>;

#[derive(Template)]
#[template(path = "page.html")]
struct Page<'p> {
    sources: String,
    sentence: String,
    has_keys: bool,
    left_out: Vec<String>,
    charges: Vec<Charge<'p>>,
    hosts: Vec<String>,
    ladders: Vec<Ladder<'p>>,
}

/// How often one host broke one rule.
struct Charge<'c> {
    host: &'c str,
    rule: Rule,
    severity: Severity,
    count: usize,
    /// The first such finding.
    message: &'c str,
    clause: String,
    /// The place of its message, if that is in the page.
    anchor: Option<String>,
}

struct Ladder<'l> {
    exchange: &'l Exchange<Stored>,
    columns: Vec<String>,
    rungs: Vec<Rung<'l>>,
}

struct Rung<'r> {
    arrow: &'r Arrow<Stored>,
    anchor: String,
    /// HTML, from the template of a message.
    opened: String,
}

fn class(severity: Option<Severity>) -> &'static str {
    severity.map_or("clean", Severity::as_str)
}

pub fn run(view: &View, path: Option<&Path>) -> Result<Status, Failure> {
    let failed = |error: io::Error| Failure::io("a temporary file", &error);
    let (mut store, mut end) = (BufWriter::new(tempfile::tempfile().map_err(failed)?), 0_u64);
    let gathered = gather(view, path, |judged| {
        let opened = message::render(judged).map_err(failed)?;
        store.write_all(opened.as_bytes()).map_err(failed)?;
        end += opened.len() as u64;
        Ok(end - opened.len() as u64..end)
    })?;
    let mut store = store.into_inner().map_err(|error| failed(error.into_error()))?;
    let (ladders, mut left_out) = select(&gathered.exchanges, &mut store).map_err(failed)?;
    let mut charges = charges(&gathered.exchanges, &ladders);
    if charges.len() > CHARGES {
        left_out.push(format!(
            "{} further rows of the table of who is at fault",
            charges.split_off(CHARGES).len()
        ));
    }
    let mut hosts: Vec<String> = ladders.iter().flat_map(|ladder| ladder.columns.clone()).collect();
    hosts.sort();
    hosts.dedup();
    let inputs = &view.judging.inputs;
    let page = Page {
        sources: inputs
            .paths
            .iter()
            .map(|path| safe(&path.to_string_lossy()).into())
            .collect::<Vec<String>>()
            .join(", "),
        sentence: gathered.summary.sentence(),
        has_keys: !inputs.keys.is_empty(),
        left_out,
        charges,
        hosts,
        ladders,
    };
    let html = page.render().map_err(|error| failed(error.into_io_error()))?;
    gathered.conclude(html.as_bytes())
}

/// What there is room for, the faulty first, and words for the rest.
fn select<'e>(
    exchanges: &'e [Exchange<Stored>],
    store: &mut File,
) -> io::Result<(Vec<Ladder<'e>>, Vec<String>)> {
    let mut sorted: Vec<&Exchange<Stored>> = exchanges.iter().collect();
    // A fault that no other exchange shows comes before the thousandth of another.
    let mut seen: HashMap<Rule, usize> = HashMap::new();
    let mut rank = |exchange: &Exchange<Stored>| {
        let rules = exchange
            .arrows
            .iter()
            .flat_map(|arrow| &arrow.remarks)
            .filter(|remark| remark.severity > Severity::Note);
        let rarest = rules
            .map(|remark| *seen.entry(remark.rule).and_modify(|count| *count += 1).or_default())
            .min();
        (rarest.map_or(usize::MAX, |count| count / 20), Reverse(exchange.worst()))
    };
    let ranks: HashMap<u64, _> =
        exchanges.iter().map(|exchange| (exchange.number, rank(exchange))).collect();
    sorted.sort_by_key(|exchange| ranks[&exchange.number]);
    let (mut ladders, mut messages, mut octets) = (Vec::<Ladder<'_>>::new(), 0, 0);
    for &exchange in &sorted {
        let mut chosen: Vec<usize> = (0..exchange.arrows.len()).collect();
        chosen.sort_by_key(|&index| (index > 0, Reverse(exchange.arrows[index].worst())));
        chosen.truncate(RUNGS);
        chosen.sort_unstable();
        if messages >= MESSAGES || octets >= OCTETS {
            break;
        }
        let mut rungs: Vec<Rung<'_>> = Vec::new();
        for index in chosen {
            let (arrow, mut opened) = (&exchange.arrows[index], String::new());
            store.seek(SeekFrom::Start(arrow.more.start))?;
            octets += Read::by_ref(store)
                .take(arrow.more.end - arrow.more.start)
                .read_to_string(&mut opened)? as u64;
            rungs.push(Rung { arrow, anchor: format!("m{}-{index}", exchange.number), opened });
        }
        messages += rungs.len();
        ladders.push(Ladder { exchange, columns: exchange.columns(), rungs });
    }
    let rest = &sorted[ladders.len()..];
    let faulty = rest.iter().filter(|exchange| exchange.worst() > Some(Severity::Note)).count();
    let cut: usize =
        ladders.iter().map(|ladder| ladder.exchange.arrows.len() - ladder.rungs.len()).sum();
    let words = [
        (
            rest.len(),
            format!(
                "{}, {faulty} of them with an error or a warning",
                count(rest.len(), "exchange", "exchanges")
            ),
        ),
        (cut, format!("{} of long exchanges", count(cut, "message", "messages"))),
    ];
    Ok((
        ladders,
        words.into_iter().filter(|(number, _)| *number > 0).map(|(_, words)| words).collect(),
    ))
}

/// Of all `exchanges`, shown or not; the worst first.
fn charges<'e>(exchanges: &'e [Exchange<Stored>], ladders: &[Ladder<'e>]) -> Vec<Charge<'e>> {
    let (mut charges, mut places) =
        (Vec::<Charge<'_>>::new(), HashMap::<(&str, Rule, Severity), usize>::new());
    for remark in exchanges
        .iter()
        .flat_map(|exchange| &exchange.arrows)
        .flat_map(|arrow| &arrow.remarks)
        .filter(|remark| remark.severity > Severity::Note)
    {
        let place =
            *places.entry((&remark.culprit, remark.rule, remark.severity)).or_insert_with(|| {
                let (rule, severity) = (remark.rule, remark.severity);
                let clause = remark.citation.clone().unwrap_or_else(|| "none".into());
                charges.push(Charge {
                    host: &remark.culprit,
                    rule,
                    severity,
                    count: 0,
                    message: &remark.message,
                    clause,
                    anchor: None,
                });
                charges.len() - 1
            });
        charges[place].count += 1;
    }
    for rung in ladders.iter().flat_map(|ladder| &ladder.rungs) {
        for &place in rung
            .arrow
            .remarks
            .iter()
            .filter_map(|remark| places.get(&(&*remark.culprit, remark.rule, remark.severity)))
        {
            charges[place].anchor.get_or_insert_with(|| rung.anchor.clone());
        }
    }
    charges.sort_by_key(|charge| Reverse((charge.severity, charge.count)));
    charges
}
