//! What a client and a server share: an address, a clock, fresh IDs, and the header fields of a request.

use std::hash::{BuildHasher, RandomState};
use std::time::SystemTime;

use super::outgoing::Outgoing;
use crate::bodies::signalling::{Timestamp, Uuid};
use crate::check::{Need, Wanted};
use crate::finding::{Error, Rule, clip};
use crate::mime::{Entity, FieldName};
use crate::procedure::{Kind, Role, Service};
use crate::support::sequence::Sequence;

/// The settings of a [`Client`](super::Client) or a [`Server`](super::Server), which have defaults.
#[derive(Clone, Debug)]
pub struct Agent {
    pub(super) identity: String,
    host: String,
    transport: &'static str,
    time: Option<Timestamp>,
    random: Random,
}

#[derive(Clone, Debug)]
enum Random {
    /// A count, hashed under a key from the operating system.
    Keyed(u64),
    Seeded(Sequence),
    Supplied(fn() -> u64),
}

/// What decides the header fields of a request.
pub struct Plan<'p> {
    pub method: &'p str,
    pub uri: &'p str,
    pub kind: Kind,
    pub service: Service,
    pub receiver: Role,
}

/// Fails unless `uri` can stand in a request line and between angle brackets.
fn checked(uri: &str) -> Result<&str, Error> {
    let is_sound = uri.contains(':')
        && !uri.contains(|c: char| c.is_control() || matches!(c, ' ' | '<' | '>' | '"'));
    is_sound
        .then_some(uri)
        .ok_or_else(|| Error::new(Rule::InvalidValue, format!("{:?} is not a URI", clip(uri))))
}

impl Agent {
    pub(super) fn new(identity: String) -> Self {
        let address = identity
            .split([';', '?'])
            .next()
            .and_then(|uri| uri.split_once(':')?.1.rsplit('@').next());
        Self {
            host: address.unwrap_or_default().into(),
            identity,
            transport: "UDP",
            time: None,
            random: Random::Keyed(0),
        }
    }

    /// Sets the transport, such as `TCP`, and the host and port that Via and Contact give. By default they are
    /// UDP and the host of its identity.
    pub fn set_address(&mut self, transport: &'static str, host: impl Into<String>) -> &mut Self {
        (self.transport, self.host) = (transport, host.into());
        self
    }

    /// Dates its messages so, rather than by the system's clock.
    pub fn set_time(&mut self, time: Timestamp) -> &mut Self {
        self.time = Some(time);
        self
    }

    /// Makes its IDs, tags and branches follow from `seed`, as a test wants. Others can then guess them.
    pub fn set_seed(&mut self, seed: u64) -> &mut Self {
        self.random = Random::Seeded(Sequence(seed));
        self
    }

    /// Draws them from `random`.
    pub fn set_random(&mut self, random: fn() -> u64) -> &mut Self {
        self.random = Random::Supplied(random);
        self
    }

    fn draw(&mut self) -> u64 {
        match &mut self.random {
            Random::Keyed(count) => {
                *count += 1;
                // Each `RandomState` has other keys, so a clone of an agent repeats nothing.
                RandomState::new().hash_one(*count)
            }
            Random::Seeded(sequence) => sequence.next(),
            Random::Supplied(random) => random(),
        }
    }

    /// A fresh UUID of version 4, for a conversation or a message.
    pub fn uuid(&mut self) -> Uuid {
        let octets = (u128::from(self.draw()) << 64 | u128::from(self.draw())).to_be_bytes();
        Uuid(uuid::Builder::from_random_bytes(octets).into_uuid().into_bytes())
    }

    /// The time of a message made now. Fails if the system's clock is before 1970.
    pub fn now(&self) -> Result<Timestamp, Error> {
        let now = self.time.or_else(|| Timestamp::from_system_time(SystemTime::now()));
        now.ok_or_else(|| Error::new(Rule::InvalidValue, "the clock is before 1970"))
    }

    pub(super) fn token(&mut self) -> String {
        format!("{:016x}", self.draw())
    }

    pub(super) fn host(&self) -> &str {
        &self.host
    }

    /// A Contact with the feature tags of these services.
    pub(super) fn contact(&self, uri: Option<&str>, services: &[Service]) -> String {
        let icsis: Vec<String> =
            services.iter().map(|service| service.icsi().replace(':', "%3A")).collect();
        let tags: String =
            services.iter().map(|service| format!(";{}", service.feature_tag())).collect();
        format!(
            "<{}>{tags};+g.3gpp.icsi-ref=\"{}\"",
            uri.map_or_else(|| format!("sip:{}", self.host), String::from),
            icsis.join(",")
        )
    }

    pub(super) fn request(
        &mut self,
        plan: Plan<'_>,
        body: Option<Entity<'static>>,
    ) -> Result<Outgoing, Error> {
        let Plan { method, uri, kind, service, receiver } = plan;
        let (identity, is_client) =
            (format!("<{}>", checked(&self.identity)?), receiver == Role::OriginatingParticipating);
        let [branch, tag, call] = [(); 3].map(|()| self.token());
        let basics = vec![
            ("Via", format!("SIP/2.0/{} {};branch=z9hG4bK{branch}", self.transport, self.host)),
            ("Max-Forwards", "70".into()),
            ("From", format!("{identity};tag={tag}")),
            (
                "To",
                if method == "REGISTER" {
                    identity.clone()
                } else {
                    format!("<{}>", checked(uri)?)
                },
            ),
            ("Call-ID", call),
            ("CSeq", format!("1 {method}")),
        ];
        let (mut fields, mut services) = (Vec::<(&'static str, String)>::new(), vec![service]);
        if matches!(method, "MESSAGE" | "INVITE") {
            fields.extend(service.accept_contact().map(|(name, value)| (name, value.into())));
        }
        if method != "REGISTER" {
            fields.push((
                if is_client { "P-Preferred-Service" } else { "P-Asserted-Service" },
                service.icsi().into(),
            ));
        }
        fields.extend((!is_client).then_some(("P-Asserted-Identity", identity)));
        for demand in kind.demands().filter(|demand| demand.is_for(receiver)) {
            match demand.need() {
                Need::Item(name, item) => fields.push((name.as_str(), item.into())),
                Need::Tag(FieldName::Contact, Wanted::Just(other)) if other != service => {
                    services.insert(0, other)
                }
                _ => {}
            }
        }
        if !matches!(method, "MESSAGE" | "PUBLISH") {
            fields.push(("Contact", self.contact(None, &services)));
        }
        Ok(Outgoing {
            start_line: format!("{method} {} SIP/2.0", checked(uri)?),
            basics,
            fields,
            body,
        })
    }
}
