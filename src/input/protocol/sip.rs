//! SIP in a stream and in a datagram (RFC 3261 18.3).

use super::{Input, Protocol, Step};
use crate::finding::{Error, Finding, Rule};
use crate::input::record::{Form, Record, Transport};
use crate::input::sink::{Route, Sink, has_body, is_mcdata};
use crate::mime::is_token;
use crate::sip::Medium;
use crate::sip::framer::{Framed, Framer, Rest};
use crate::sip::start_line::{LONGEST, StartLine, candidates, has_fields, versions};

struct Sip;

pub fn find(octets: &[u8]) -> Option<(usize, Box<dyn Protocol>)> {
    let is_start = |&at: &usize| {
        StartLine::read(&octets[at..]).is_some()
            && (octets[..at].trim_ascii().is_empty()
                || has_fields(&octets[at..], false) == Some(true))
    };
    Some((candidates(octets).find(is_start)?, Box::new(Sip)))
}

/// Whether `octets` open with a start line, and no stray octet has joined its method.
fn opens(octets: &[u8]) -> bool {
    StartLine::read(octets).is_some_and(|(_, end)| candidates(&octets[..end]).next() == Some(0))
}

impl Protocol for Sip {
    fn step(&mut self, input: &Input<'_>, sink: &mut Sink) -> Step {
        let octets = input.octets;
        let keep_alives = octets.len() - octets.trim_ascii_start().len();
        if keep_alives > 0 {
            return Step::Took(keep_alives);
        }
        if !opens(octets) {
            let may_open =
                is_token(octets[0]) && octets.len() < LONGEST && !octets.contains(&b'\n');
            return if may_open && input.rest != Rest::Closed {
                Step::Wait(octets.len() + 1)
            } else {
                Step::Astray
            };
        }
        let framer = Framer { medium: Medium::Stream, limits: sink.limits };
        match framer.frame(octets, input.rest) {
            Framed::Wait(wanted) => Step::Wait(wanted),
            Framed::Message(message) => {
                let length = message.octets().len();
                sink.push(input.route(length, Transport::Tcp), Form::Message(message.into_owned()));
                Step::Took(length)
            }
            Framed::Broken(length, error) => {
                let is_marked = framer.is_marked(octets);
                sink.push(
                    input.route(length, Transport::Tcp),
                    broken(&octets[..length], error, is_marked),
                );
                if is_marked { Step::Broke(length) } else { Step::Over(length, None) }
            }
        }
    }

    fn is_strict(&self) -> bool {
        true
    }
}

/// Reads what has its own bounds, such as a UDP datagram. Returns whether it is SIP.
pub fn datagram(route: Route, data: &[u8], sink: &mut Sink) -> bool {
    let mut rest = data.trim_ascii_start();
    let mut is_sip = false;
    while rest.first().is_some_and(|&first| is_token(first)) {
        match (Framer { medium: Medium::Datagram, limits: sink.limits }).frame(rest, Rest::Closed) {
            Framed::Message(message) => {
                rest = rest[message.octets().len()..].trim_ascii_start();
                sink.push(route, Form::Message(message.into_owned()));
            }
            Framed::Broken(_, error) if StartLine::read(rest).is_some() => {
                sink.push(route, broken(std::mem::take(&mut rest), error, is_mcdata(data)))
            }
            _ => break,
        }
        is_sip = true;
    }
    if !is_sip {
        return malformed(route, rest, sink);
    }
    if !rest.is_empty() && is_mcdata(data) {
        // RFC 3261 18.3 has a receiver drop them.
        sink.push(route, stray(rest, rest.len(), has_body(rest)));
    }
    true
}

/// Deals with a datagram whose first line names SIP, but is no start line.
fn malformed(route: Route, data: &[u8], sink: &mut Sink) -> bool {
    let is_sip = is_named_first(data);
    if is_sip && is_mcdata(data) {
        let line = memchr::memchr2(b'\r', b'\n', data).unwrap_or(data.len());
        sink.push(route, broken(data, no_start_line().at(0..line).into(), true));
    } else {
        sink.skipped.cut_packets += u64::from(is_sip);
    }
    is_sip
}

fn no_start_line() -> Finding {
    let message = "this is no SIP start line: a method, a URI with its scheme and SIP/2.0, or SIP/2.0 and a status, one space apart";
    Finding::new(Rule::BadFraming, message).citing("RFC 3261, 7.1")
}

fn broken(octets: &[u8], error: Error, is_marked: bool) -> Record {
    Record {
        number: Some(1),
        is_unmarked: !is_marked,
        ..located(octets, error.into_finding()).into()
    }
}

fn located(octets: &[u8], finding: Finding) -> Form {
    Form::unread(octets, finding.placed_in(octets))
}

/// The finding on `count` octets that belong to no message, and that open with `start`.
pub fn stray(start: &[u8], count: usize, is_error: bool) -> Form {
    let line = memchr::memchr2(b'\r', b'\n', start).unwrap_or(start.len());
    if is_named_first(start) {
        return located(start, no_start_line().at(0..line));
    }
    let what = match start {
        [only] => format!("a stray octet, {only:#04x}, belongs"),
        _ => format!("{count} stray octets belong"),
    };
    let message = format!(
        "{what} to no message: the Content-Length before is too small, or the sender adds more than CRLF"
    );
    Form::unread(
        [],
        Finding::new(Rule::BadFraming, message).citing("RFC 3261, 7.5").error_if(is_error),
    )
}

/// Whether the first line of `octets` names SIP.
pub fn is_named_first(octets: &[u8]) -> bool {
    let line = octets
        .iter()
        .take(LONGEST)
        .take_while(|octet| matches!(octet, b' '..=b'~' | b'\t'))
        .count();
    versions(&octets[..line]).next().is_some()
}
