//! The records of a log.

use std::io;

use super::record::{Form, Record};
use super::unpack::Reader;
use crate::finding::{Error, Rule, Severity};
use crate::limits::Limits;
use crate::sip::Log;
use crate::sip::log::Piece;
use crate::trace::{self, Trace};

pub struct Text<'r> {
    log: Log<Reader<'r>>,
    /// The gravest finding since the last message. What follows it is the rest of the same thing.
    reported: Option<Severity>,
    is_blank: bool,
    /// Whether there is no need to say at the end that the file is of another kind.
    is_known: bool,
}

impl<'r> Text<'r> {
    pub fn new(reader: Reader<'r>, limits: &Limits) -> Self {
        Self { log: Log::new(reader, limits), reported: None, is_blank: true, is_known: false }
    }

    pub fn next(&mut self) -> io::Result<Option<Record>> {
        let Some((piece, octets, position)) = self.log.next_piece()? else {
            let other = "this is no XML body, SIP message or capture; a binary body needs its --content-type";
            let error = Error::new(
                Rule::UnknownBody,
                if self.is_blank { "the input is empty" } else { other },
            );
            return Ok((!std::mem::replace(&mut self.is_known, true))
                .then(|| Form::Foreign(Vec::new(), error).into()));
        };
        self.is_blank = self.is_blank && octets.trim_ascii().is_empty();
        let record: Record = match piece {
            Piece::Message(message) => Form::Message(message).into(),
            Piece::Dressed(message, map) => Record {
                logged: Some(Box::new((octets.to_vec(), map))),
                ..Form::Message(message).into()
            },
            Piece::Broken(error, is_marked) => Record {
                number: Some(1),
                is_unmarked: !is_marked,
                ..Form::unread(octets, error).into()
            },
            Piece::Between if self.reported == Some(Severity::Error) => {
                Form::Other(octets.to_vec()).into()
            }
            Piece::Between => match trace::find(octets)
                .filter(|trace| trace.is_certain || self.reported.is_none())
            {
                Some(trace) => outside(octets, trace).into(),
                None => Form::Other(octets.to_vec()).into(),
            },
        };
        match &record.form {
            Form::Other(_) => {}
            _ if record.is_unmarked => (self.reported, self.is_known) = (None, true),
            Form::Unread(_, finding) => {
                (self.reported, self.is_known) = (Some(finding.severity), true)
            }
            _ => (self.reported, self.is_known) = (None, true),
        }
        Ok(Some(Record { position, ..record }))
    }
}

fn outside(octets: &[u8], trace: Trace) -> Form {
    let near = &octets[trace.at.saturating_sub(200)..octets.len().min(trace.at + 200)];
    let cause = match near.contains(&b'\r') && !near.contains(&b'\n') {
        true => "its lines end in CR alone; save it with CRLF",
        false => "no SIP request line or status line comes before it",
    };
    Form::unread(octets, trace.finding(cause).error_if(trace.is_certain).placed_in(octets))
}
