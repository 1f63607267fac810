//! The protocols that a stream or a datagram may carry: one small framer each.

pub mod hep;
mod http;
mod msrp;
pub mod proxy;
mod sieve;
pub mod sip;
mod websocket;

use std::collections::VecDeque;
use std::panic::{RefUnwindSafe, UnwindSafe};

use super::record::{Frame, Transport};
use super::sink::{Route, Sink};
use crate::sip::framer::Rest;

/// A framer for one direction of a stream.
pub trait Protocol: Send + UnwindSafe + RefUnwindSafe {
    /// Deals with the start of `input`, which is where its last step ended.
    fn step(&mut self, input: &Input<'_>, sink: &mut Sink) -> Step;

    /// How many octets it holds.
    fn cost(&self) -> usize {
        0
    }

    /// Whether a gap in its stream may hide a message.
    fn matters(&self) -> bool {
        true
    }

    /// Whether octets that are not of it are a fault that this crate judges.
    fn is_strict(&self) -> bool {
        false
    }

    /// Gives up, with `rest` not taken. Returns what it held of any message that is thus lost.
    fn unfinished(&mut self, _rest: &[u8], _: &mut Sink) -> Vec<u8> {
        Vec::new()
    }
}

pub enum Step {
    /// There is no going on before there are this many octets.
    Wait(usize),
    Took(usize),
    /// It took this many octets and reported them. Whatever follows belongs to them.
    Broke(usize),
    /// It took this many octets, and another protocol follows: this one, if it knows.
    Over(usize, Option<Box<dyn Protocol>>),
    /// This is not its protocol.
    Astray,
}

/// Where the first unit of a protocol starts in octets that may open with anything, and a framer.
pub type Finder = fn(&[u8]) -> Option<(usize, Box<dyn Protocol>)>;

pub const FINDERS: &[Finder] =
    &[sip::find, websocket::find, msrp::find, http::find, hep::find, proxy::find];

/// The octets of a stream that are at hand.
pub struct Input<'i> {
    pub octets: &'i [u8],
    pub rest: Rest,
    /// The offset of the octets in their stream.
    pub offset: usize,
    /// The offset after each segment that they are of, and its frame. There is at least one.
    pub segments: &'i VecDeque<(usize, Frame)>,
}

impl Input<'_> {
    /// The route of the first `length` octets: by the last of their segments to be captured.
    pub fn route(&self, length: usize, transport: Transport) -> Route {
        let last = self.segments.partition_point(|(end, _)| *end < self.offset + length);
        let frames = self.segments.iter().take(last + 1).map(|(_, frame)| *frame);
        Route {
            frame: frames.max_by_key(|frame| frame.number).unwrap_or(self.segments[0].1),
            transport,
        }
    }
}
