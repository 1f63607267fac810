//! HTTP/1.1, which uploads files and opens WebSocket connections (RFC 9112 6, 7.1).

use httparse::{EMPTY_HEADER, Header, Request, Response, Status};
use memchr::memmem;

use super::sieve::Sieve;
use super::websocket::WebSocket;
use super::{Input, Protocol, Step};
use crate::input::record::Transport;
use crate::input::sink::{Route, Sink};

const LONGEST_HEAD: usize = 64 << 10;

#[derive(Default)]
struct Http {
    due: Due,
    /// What is kept of the body at hand, and where its last octets were.
    body: Option<(Sieve, Route)>,
}

/// What comes next.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Due {
    #[default]
    Head,
    Content {
        left: u64,
        is_chunk: bool,
    },
    /// The line before a chunk, which may follow the line end of another.
    ChunkSize,
    Trailer,
}

pub fn find(octets: &[u8]) -> Option<(usize, Box<dyn Protocol>)> {
    let start = memmem::find_iter(octets, "HTTP/1.").find_map(|at| {
        let line = memchr::memrchr(b'\n', &octets[at.saturating_sub(LONGEST_HEAD)..at])
            .map_or(0, |end| at.saturating_sub(LONGEST_HEAD) + end + 1);
        let methods: [&[u8]; 8] =
            [b"GET ", b"POST ", b"PUT ", b"HEAD ", b"DELETE ", b"PATCH ", b"OPTIONS ", b"CONNECT "];
        let is_request = methods.iter().any(|method| octets[line..].starts_with(method))
            && octets[..at].ends_with(b" ");
        (is_request || (line == at && octets.get(at + 8) == Some(&b' '))).then_some(line)
    });
    Some((start?, Box::<Http>::default()))
}

impl Protocol for Http {
    fn step(&mut self, input: &Input<'_>, sink: &mut Sink) -> Step {
        let octets = input.octets;
        let wait = || {
            if octets.len() < LONGEST_HEAD {
                Step::Wait(octets.len() + 1 + octets.len() / 4096 * 64)
            } else {
                Step::Astray
            }
        };
        let line = || memchr::memchr(b'\n', octets).map(|end| &octets[..=end]);
        let (length, due) = match self.due {
            Due::Head => return self.head(input).unwrap_or_else(wait),
            Due::Content { left, is_chunk } => {
                let length = octets.len().min(left.try_into().unwrap_or(usize::MAX));
                if let Some((sieve, route)) = &mut self.body {
                    *route = input.route(length, Transport::Http);
                    sieve.push(&octets[..length], sink.limits.message_size);
                }
                match left - length as u64 {
                    0 => (length, if is_chunk { Due::ChunkSize } else { Due::Head }),
                    left => (length, Due::Content { left, is_chunk }),
                }
            }
            Due::ChunkSize if line().is_some_and(|line| line == b"\r\n") => (2, Due::ChunkSize),
            Due::ChunkSize => match httparse::parse_chunk_size(octets) {
                Ok(Status::Complete((length, 0))) => (length, Due::Trailer),
                Ok(Status::Complete((length, left))) => {
                    (length, Due::Content { left, is_chunk: true })
                }
                Ok(Status::Partial) => return wait(),
                Err(_) => return Step::Astray,
            },
            Due::Trailer => match line() {
                Some(line) => (
                    line.len(),
                    if line.trim_ascii().is_empty() { Due::Head } else { Due::Trailer },
                ),
                None => return wait(),
            },
        };
        self.due = due;
        if let Some((sieve, route)) = self.body.take_if(|_| due == Due::Head) {
            sieve.finish(route, true, sink);
        }
        Step::Took(length)
    }

    fn cost(&self) -> usize {
        self.body.as_ref().map_or(0, |(sieve, _)| sieve.cost())
    }

    fn matters(&self) -> bool {
        self.body.as_ref().is_some_and(|(sieve, _)| sieve.is_mcdata())
    }

    /// The parts before the file are still worth checking.
    fn unfinished(&mut self, _: &[u8], sink: &mut Sink) -> Vec<u8> {
        self.body.take().map(|(sieve, route)| sieve.finish(route, false, sink)).unwrap_or_default()
    }
}

impl Http {
    /// `None` if it is not all there.
    fn head(&mut self, input: &Input<'_>) -> Option<Step> {
        let mut fields = [EMPTY_HEADER; 128];
        let (parsed, status, fields): (httparse::Result<usize>, Option<u16>, &[Header<'_>]) =
            if input.octets.starts_with(b"HTTP/") {
                let mut response = Response::new(&mut fields);
                (response.parse(input.octets), response.code, response.headers)
            } else {
                let mut request = Request::new(&mut fields);
                (request.parse(input.octets), None, request.headers)
            };
        let length = match parsed {
            Ok(Status::Complete(length)) => length,
            Ok(Status::Partial) => return None,
            Err(_) => return Some(Step::Astray),
        };
        let value = |name: &str| {
            fields
                .iter()
                .find(|field| field.name.eq_ignore_ascii_case(name))
                .map(|field| String::from_utf8_lossy(field.value))
        };
        let has = |name: &str, word: &str| {
            value(name).is_some_and(|value| value.to_ascii_lowercase().contains(word))
        };
        if has("Upgrade", "websocket") && status.is_none_or(|status| status == 101) {
            return Some(Step::Over(
                length,
                has("Sec-WebSocket-Protocol", "sip")
                    .then(|| Box::<WebSocket>::default() as Box<dyn Protocol>),
            ));
        }
        self.due = match (
            status,
            value("Content-Length").and_then(|length| length.trim().parse::<u64>().ok()),
        ) {
            (Some(..200 | 204 | 304), _) => Due::Head,
            _ if has("Transfer-Encoding", "chunked") => Due::ChunkSize,
            (_, Some(left @ 1..)) => Due::Content { left, is_chunk: false },
            (Some(_), None) if value("Content-Type").is_some() => {
                Due::Content { left: u64::MAX, is_chunk: false }
            }
            // After CONNECT comes another protocol.
            _ => return Some(Step::Over(length, None)),
        };
        // What a server sends is the file itself.
        let content_type =
            value("Content-Type").filter(|_| status.is_none() && self.due != Due::Head);
        let sieve = content_type.and_then(|content_type| {
            Sieve::new(&content_type, value("Content-Encoding").as_deref())
        });
        self.body = sieve.map(|sieve| (sieve, input.route(length, Transport::Http)));
        Some(Step::Took(length))
    }
}
