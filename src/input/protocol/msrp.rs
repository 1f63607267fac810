//! MSRP, which carries large messages and files (RFC 4975 5.1, 7). Bodies are joined from their
//! chunks; a file is passed over as it comes.

use std::collections::BTreeMap;

use memchr::memmem;

use super::{Input, Protocol, Step};
use crate::bodies::BodyKind;
use crate::input::record::{Form, Transport};
use crate::input::sink::{Route, Sink, is_mcdata};
use crate::limits::Limits;
use crate::mime::{Entity, Headers, essence, is_multipart};

const LONGEST_HEAD: usize = 16 << 10;
/// How many messages of one connection may be under way.
const MOST_MESSAGES: usize = 64;
/// What holding a piece costs beyond its octets.
const OVERHEAD: usize = 64;

#[derive(Default)]
struct Msrp {
    chunk: Option<Chunk>,
    messages: Vec<Partial>,
}

/// The content that is being read.
struct Chunk {
    /// What opens its end-line.
    end: Vec<u8>,
    id: String,
    /// Where its next octet is in its message.
    offset: usize,
    is_file: bool,
}

/// A message of which some chunks have come.
struct Partial {
    id: String,
    content_type: String,
    /// From its start on, without a hole.
    joined: Vec<u8>,
    ahead: BTreeMap<usize, Vec<u8>>,
    cost: usize,
    length: Option<usize>,
    is_too_long: bool,
}

/// The transaction and the method or status of the line that opens `octets`, and its length.
fn start_line(octets: &[u8]) -> Option<(&str, &str, usize)> {
    let end = memchr::memchr(b'\n', &octets[..octets.len().min(256)])?;
    let mut words =
        str::from_utf8(octets[..end].strip_prefix(b"MSRP ")?).ok()?.split_ascii_whitespace();
    let (id, method) = words.next().zip(words.next())?;
    let is_method =
        method.bytes().all(|octet| octet.is_ascii_uppercase() || octet.is_ascii_digit());
    is_method.then_some((id, method, end + 1))
}

pub fn find(octets: &[u8]) -> Option<(usize, Box<dyn Protocol>)> {
    let is_start = |&at: &usize| {
        start_line(&octets[at..]).is_some_and(|(.., end)| {
            octets[at + end..].get(..8).is_some_and(|name| name.eq_ignore_ascii_case(b"To-Path:"))
        })
    };
    Some((memmem::find_iter(octets, "MSRP ").find(is_start)?, Box::<Msrp>::default()))
}

impl Protocol for Msrp {
    fn step(&mut self, input: &Input<'_>, sink: &mut Sink) -> Step {
        let (octets, wait) = (input.octets, Step::Wait(input.octets.len() + 1));
        let Some(mut chunk) = self.chunk.take() else {
            return self.head(input, sink).unwrap_or(Step::Astray);
        };
        let flag = |at: usize| match octets[at + chunk.end.len()..] {
            [flag @ (b'$' | b'+' | b'#'), b'\r', b'\n', ..] => Some((at, flag)),
            _ => None,
        };
        let end = memmem::find_iter(octets, &chunk.end).find_map(flag);
        let length = end.map_or(octets.len().saturating_sub(chunk.end.len() + 2), |(at, _)| at);
        let taken = length + end.map_or(0, |_| chunk.end.len() + 3);
        let route = input.route(taken, Transport::Msrp);
        match self.messages.iter().position(|message| message.id == chunk.id) {
            Some(index) => {
                let room = sink.limits.message_size.saturating_sub(self.cost());
                self.messages[index].add(chunk.offset, &octets[..length], room, route, sink);
                self.end(
                    index,
                    end.map(|(_, flag)| flag),
                    chunk.offset.saturating_add(length),
                    route,
                    sink,
                );
            }
            None if chunk.is_file => {}
            None => {
                sink.pass_over(route, &octets[..length], "it is in an MSRP message of another type")
            }
        }
        chunk.offset = chunk.offset.saturating_add(length);
        self.chunk = end.is_none().then_some(chunk);
        if taken == 0 { wait } else { Step::Took(taken) }
    }

    fn cost(&self) -> usize {
        self.messages.iter().map(|message| message.cost).sum()
    }

    fn unfinished(&mut self, _: &[u8], _: &mut Sink) -> Vec<u8> {
        self.messages.drain(..).flat_map(Partial::remains).collect()
    }
}

impl Msrp {
    /// Reads up to the content, or to the end of what has none. `None` if it is no MSRP.
    fn head(&mut self, input: &Input<'_>, sink: &mut Sink) -> Option<Step> {
        let near = &input.octets[..input.octets.len().min(LONGEST_HEAD)];
        let wait = (near.len() < LONGEST_HEAD).then_some(Step::Wait(near.len() + 1));
        let Some((transaction, method, start)) = start_line(near) else {
            return wait.filter(|_| !near.contains(&b'\n'));
        };
        let end_line = format!("\r\n-------{transaction}").into_bytes();
        let is_last =
            |&at: &usize| near[at..].starts_with(b"\r\n\r\n") || near[at..].starts_with(&end_line);
        let Some(end) = memmem::find_iter(near, "\r\n").find(is_last) else { return wait };
        let (headers, _) = Headers::read(&near[..(end + 2).max(start)], start).ok()?;
        let (id, content_type) = (
            headers.get("Message-ID").unwrap_or(transaction.into()),
            headers.get("Content-Type").unwrap_or_default(),
        );
        let first = headers
            .get("Byte-Range")
            .and_then(|range| range.split('-').next()?.trim().parse::<usize>().ok());
        let is_body =
            is_multipart(&content_type) || BodyKind::from_media_type(&content_type).is_some();
        if method == "SEND" && is_body && self.messages.iter().all(|message| message.id != id) {
            if self.messages.len() == MOST_MESSAGES {
                sink.skipped.tcp_gaps += 1;
                let why = format!("more than {MOST_MESSAGES} MSRP messages are under way at once");
                sink.lost(
                    input.route(end, Transport::Msrp),
                    &self.messages.remove(0).remains(),
                    &why,
                );
            }
            self.messages.push(Partial::new(&id, &content_type));
        }
        // A report has the ID of a message of the other direction.
        let id = if method == "SEND" { id.into_owned() } else { String::new() };
        let has_content =
            near[end..].starts_with(b"\r\n\r\n") && !input.octets[end + 2..].starts_with(&end_line);
        let is_file = essence(&content_type).ends_with("mcdata-file")
            || essence(&content_type).ends_with("octet-stream");
        let taken = end
            + if has_content { 4 } else { 2 * usize::from(!near[end..].starts_with(&end_line)) };
        self.chunk = Some(Chunk {
            end: end_line,
            id,
            offset: first.unwrap_or(1).saturating_sub(1),
            is_file,
        });
        Some(Step::Took(taken))
    }

    /// Hands over a message once it is whole. A chunk's `flag` tells whether it is the last, or
    /// whether the sender gives up.
    fn end(
        &mut self,
        index: usize,
        flag: Option<u8>,
        offset: usize,
        route: Route,
        sink: &mut Sink,
    ) {
        let message = &mut self.messages[index];
        message.length = message.length.or((flag == Some(b'$')).then_some(offset));
        let is_whole = flag.is_some()
            && message
                .length
                .is_some_and(|length| message.is_too_long || message.joined.len() >= length);
        if is_whole || flag == Some(b'#') {
            let Partial { content_type, joined, is_too_long, .. } = self.messages.remove(index);
            if is_whole
                && !is_too_long
                && !joined.is_empty()
                && (is_mcdata(content_type.as_bytes()) || is_mcdata(&joined))
            {
                sink.push(route, Form::Entity(Entity::new(content_type, joined)));
            }
        }
    }
}

impl Partial {
    fn new(id: &str, content_type: &str) -> Self {
        let (id, content_type, cost) =
            (id.into(), content_type.into(), id.len() + content_type.len());
        Self {
            id,
            content_type,
            joined: Vec::new(),
            ahead: BTreeMap::new(),
            cost,
            length: None,
            is_too_long: false,
        }
    }

    fn add(&mut self, offset: usize, data: &[u8], room: usize, route: Route, sink: &mut Sink) {
        if self.is_too_long || data.is_empty() {
            return;
        }
        if data.len() > room {
            let held =
                std::mem::replace(self, Self { is_too_long: true, ..Self::new(&self.id, "") });
            if is_mcdata(&held.remains()) || is_mcdata(data) {
                sink.refuse(
                    route,
                    Limits::exceeded("octets in an MSRP message", sink.limits.message_size),
                );
            }
            return;
        }
        self.cost += data.len() + if offset > self.joined.len() { OVERHEAD } else { 0 };
        self.ahead.insert(offset, data.to_vec());
        while let Some(piece) =
            self.ahead.first_entry().filter(|piece| *piece.key() <= self.joined.len())
        {
            // What comes later replaces what it overlaps.
            let (offset, data) = piece.remove_entry();
            self.joined.splice(offset..self.joined.len().min(offset + data.len()), data);
        }
    }

    /// Its type and the start of its content.
    fn remains(self) -> Vec<u8> {
        let pieces = [self.content_type.into_bytes(), self.joined]
            .into_iter()
            .chain(self.ahead.into_values());
        pieces.flatten().take(LONGEST_HEAD).collect()
    }
}
