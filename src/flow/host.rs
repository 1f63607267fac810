//! The two ends of a message.

use std::borrow::Cow;
use std::fmt;
use std::net::{IpAddr, SocketAddr};

use super::summary::Stage;
use crate::finding::clip;
use crate::input::Frame;

/// A sender or a receiver. It is shown as its address or, in a log, as its function.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Host(HostName);

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum HostName {
    Address(IpAddr),
    /// Both ends are on one machine, so the port tells them apart.
    Socket(SocketAddr),
    /// A domain name, or the name of a function.
    Text(Cow<'static, str>),
}

impl fmt::Display for Host {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            HostName::Address(address) => address.fmt(f),
            HostName::Socket(socket) => socket.fmt(f),
            HostName::Text(text) => f.pad(text),
        }
    }
}

impl Host {
    /// Returns the host that the `sent_by` of a Via names.
    pub(super) fn of_sent_by(sent_by: &str) -> Self {
        if let Ok(socket) = sent_by.parse::<SocketAddr>() {
            return Self(HostName::Address(socket.ip()));
        }
        match sent_by.trim_matches(['[', ']']).parse() {
            Ok(address) => Self(HostName::Address(address)),
            Err(_) => Self(HostName::Text(clip(sent_by).into_owned().into())),
        }
    }
}

#[derive(Clone, PartialEq, Eq)]
pub struct Ends {
    pub sender: Host,
    pub receiver: Host,
}

impl Ends {
    /// Returns the ends of the `frame`. A log has none, so there the `stage` names two functions.
    pub fn new(frame: Option<Frame>, stage: Stage) -> Self {
        let (sender, receiver) = match frame {
            Some(Frame { source, destination, .. }) if source.ip() == destination.ip() => {
                (HostName::Socket(source), HostName::Socket(destination))
            }
            Some(Frame { source, destination, .. }) => {
                (HostName::Address(source.ip()), HostName::Address(destination.ip()))
            }
            None => {
                let (sender, receiver) = match stage {
                    Stage::Client => ("client", "participating"),
                    Stage::Forwarded => ("participating", "controlling"),
                    Stage::Onward => ("controlling", "recipient"),
                    Stage::Unknown => ("sender", "receiver"),
                };
                (HostName::Text(sender.into()), HostName::Text(receiver.into()))
            }
        };
        Self { sender: Host(sender), receiver: Host(receiver) }
    }

    pub fn reversed(self) -> Self {
        Self { sender: self.receiver, receiver: self.sender }
    }
}
