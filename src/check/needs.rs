//! What a row of demands can ask for, and testing it.

use std::borrow::Cow;

pub use super::facts::At;
use super::facts::{Facts, Spot};
use crate::bodies::info::{McdataInfo, Params, RequestType};
use crate::bodies::resource_lists::ResourceLists;
use crate::bodies::signalling::{MessageType, Signalling};
use crate::bodies::{BodyKind, Part};
use crate::mime::{FieldName, essence, parameter, split_unquoted};
use crate::procedure::{Features, Kind, Legs, Service};
use crate::sip::Target;

pub type Test = fn(&Scope<'_>) -> bool;

/// Which service a field must name.
#[derive(Clone, Copy)]
pub enum Wanted {
    Just(Service),
    /// SDS or FD, as the request's kind or its request type says.
    Own,
}

#[derive(Clone, Copy)]
pub enum Need {
    Field(FieldName),
    /// A field with this among the items of its list.
    Item(FieldName, &'static str),
    /// A field with the service's own feature tag, or with its ICSI in `g.3gpp.icsi-ref`.
    Tag(FieldName, Wanted),
    Icsi(FieldName, Wanted),
    /// `require` and `explicit` beside each of those two in Accept-Contact.
    Insisting(Wanted),
    /// The ICSI in `P-Asserted-Service` or, before the IMS core, in `P-Preferred-Service`.
    Service(Wanted),
    Body(BodyKind),
    /// A part of another type.
    Companion(&'static str),
    /// An element of mcdata-info, if that body is there.
    Element(&'static str, fn(&Params<'_>) -> bool),
    /// Anything else: in words, what a finding points at, and whether it is met.
    That(&'static str, At, Test),
}

/// A request, or the one that an entry of its list asks for.
pub struct Scope<'s> {
    pub facts: &'s Facts<'s>,
    /// The entry's index, and its URI.
    entry: Option<(usize, Target<'s>)>,
}

impl<'s> Scope<'s> {
    pub fn whole(facts: &'s Facts<'s>) -> Self {
        Self { facts, entry: None }
    }

    /// One for each entry that is in the clear or, if there is no entry, the request itself.
    pub fn each(facts: &'s Facts<'s>) -> impl Iterator<Item = Self> {
        let entries =
            move || facts.body::<ResourceLists<'_>>().into_iter().flat_map(ResourceLists::entries);
        let clear = entries().enumerate().filter(|(_, entry)| !entry.uri.is_encrypted());
        let scopes = clear.map(move |(index, entry)| Self {
            facts,
            entry: Some((index, Target::new(entry.uri.as_str()))),
        });
        scopes.chain(entries().next().is_none().then(|| Self::whole(facts)))
    }

    /// Which entry it is, from 1.
    pub fn number(&self) -> Option<usize> {
        self.entry.map(|(index, _)| index + 1)
    }

    pub fn values(&self, name: FieldName) -> impl Iterator<Item = Cow<'s, str>> {
        let own = self
            .facts
            .headers
            .fields(name)
            .filter(|_| self.entry.is_none())
            .map(|field| field.value());
        own.chain(self.entry.iter().flat_map(move |(_, target)| target.headers(name.as_str())))
    }

    /// Whether a field of this name has an item that passes `test`.
    pub fn has_item(&self, name: FieldName, test: impl Fn(&str) -> bool) -> bool {
        self.values(name).any(|list| split_unquoted(&list, *b",").any(|item| test(item.trim())))
    }

    pub fn parameter(&self, name: FieldName, key: &str) -> Option<String> {
        parameter(&self.values(name).next()?, key).map(Cow::into_owned)
    }

    fn owns(&self, in_uri: bool, entry: Option<usize>) -> bool {
        self.entry.map_or(!in_uri, |(index, _)| entry == Some(index))
    }

    pub fn part(&self, kind: BodyKind) -> Option<&'s Part<'s>> {
        self.facts
            .contents
            .parts
            .iter()
            .find(|part| part.kind == kind && self.owns(part.in_uri, part.entry))
    }

    pub fn params(&self) -> Option<&'s Params<'s>> {
        Some(self.part(BodyKind::Info)?.body.as_ref().ok()?.get::<McdataInfo<'_>>()?.params())
    }

    pub fn has_type(&self, wanted: MessageType) -> bool {
        let signalling = self
            .part(BodyKind::Signalling)
            .and_then(|part| part.body.as_ref().ok()?.get::<Signalling<'_>>());
        signalling.is_some_and(|signalling| signalling.message_type() == wanted)
    }

    fn features(&self, name: FieldName) -> Features {
        let own = || Features::of_fields(self.facts.headers.fields(name));
        match self.entry {
            Some(_) => Features::of(self.values(name)),
            None if name == FieldName::AcceptContact => *self.facts.accepted.get_or_init(own),
            None => own(),
        }
    }

    pub fn service(&self, wanted: Wanted) -> Option<Service> {
        let by_type = || {
            self.facts
                .contents
                .infos()
                .find_map(|(_, params)| params.request_type.as_ref().map(RequestType::as_str))
        };
        if let Wanted::Just(service) = wanted {
            return Some(service);
        }
        Some(match self.facts.kind? {
            Kind::StandaloneSds | Kind::SdsDisposition => Service::Sds,
            Kind::MediaSession | Kind::AdhocSetup | Kind::AdhocRejoin => {
                by_type()?
                    .split('-')
                    .find_map(|word| {
                        [("sds", Service::Sds), ("fd", Service::Fd)]
                            .into_iter()
                            .find(|(name, _)| *name == word)
                    })?
                    .1
            }
            // 6.3.1.1 lists only the request.
            Kind::DeferredData if self.has_type(MessageType::DeferredDataResponse) => {
                return None;
            }
            _ => Service::Fd,
        })
    }

    fn names_service(&self, service: Service) -> bool {
        use FieldName::{PAssertedService, PPreferredService};
        let is_asserted =
            self.facts.headers.has(PAssertedService) || !self.facts.leg.may_be_on(Legs::CLIENT);
        let name = if is_asserted { PAssertedService } else { PPreferredService };
        match self.entry {
            Some(_) => self.values(name).any(|list| service.is_in(&list)),
            None => self.facts.headers.fields(name).any(|field| service.is_named_by(&field)),
        }
    }
}

impl Need {
    /// What cannot be told counts as met.
    pub fn is_met(self, scope: &Scope<'_>) -> bool {
        let (facts, service) = (scope.facts, |wanted: Wanted| scope.service(wanted));
        match self {
            Self::Field(name) => scope.values(name).any(|value| !value.is_empty()),
            Self::Item(name, item) => scope.has_item(name, |found| {
                found.split(';').next().is_some_and(|found| found.trim().eq_ignore_ascii_case(item))
            }),
            Self::Tag(name, wanted) => {
                service(wanted).is_none_or(|service| scope.features(name).has_tag(service))
            }
            Self::Icsi(name, wanted) => {
                service(wanted).is_none_or(|service| scope.features(name).has_icsi(service))
            }
            Self::Insisting(wanted) => service(wanted)
                .is_none_or(|service| scope.features(FieldName::AcceptContact).insists_on(service)),
            Self::Service(wanted) => {
                service(wanted).is_none_or(|service| scope.names_service(service))
            }
            Self::Body(kind) => !facts.is_whole || scope.part(kind).is_some(),
            Self::Companion(name) => {
                let mut own = facts
                    .contents
                    .companions
                    .iter()
                    .filter(|other| scope.owns(other.in_uri, other.entry));
                !facts.is_whole || own.any(|other| essence(&other.entity.content_type) == name)
            }
            Self::Element(_, test) => scope.params().is_none_or(test),
            Self::That(_, At::Field(_), test) => test(scope),
            Self::That(.., test) => !facts.is_read || test(scope),
        }
    }

    /// What is expected, in words. `own` is the request's service, if that is known.
    pub fn describe(self, own: Option<Service>) -> String {
        let service =
            |wanted: Wanted| if let Wanted::Just(service) = wanted { Some(service) } else { own };
        let icsi = |wanted: Wanted| {
            service(wanted).map_or("the ICSI of its service, SDS or FD", Service::icsi)
        };
        match self {
            Self::Field(name) => format!("a {name} field"),
            Self::Item(name, item) => format!("{name}: {item}"),
            Self::Tag(name, wanted) => format!(
                "{name} with {}",
                service(wanted)
                    .map_or("the feature tag of its service, SDS or FD", Service::feature_tag)
            ),
            Self::Icsi(name, wanted) => {
                format!("{name} whose +g.3gpp.icsi-ref has {}", icsi(wanted))
            }
            Self::Insisting(_) => "require and explicit beside both tags in Accept-Contact".into(),
            Self::Service(wanted) => format!(
                "P-Asserted-Service, or from a client P-Preferred-Service, with {}",
                icsi(wanted)
            ),
            Self::Body(kind) => format!("a body of {kind}"),
            Self::Companion(name) => format!("a body of {name}"),
            Self::Element(name, _) => format!("<{name}>"),
            Self::That(words, ..) => words.into(),
        }
    }

    pub fn at(self, facts: &Facts<'_>) -> At {
        match self {
            Self::Field(name) | Self::Item(name, _) | Self::Tag(name, _) | Self::Icsi(name, _) => {
                At::Field(name)
            }
            Self::Insisting(_) => At::Field(FieldName::AcceptContact),
            Self::Service(_)
                if facts.headers.has(FieldName::PPreferredService)
                    && !facts.headers.has(FieldName::PAssertedService) =>
            {
                At::Field(FieldName::PPreferredService)
            }
            Self::Service(_) => At::Field(FieldName::PAssertedService),
            Self::Body(_) | Self::Companion(_) => At::Field(FieldName::ContentType),
            Self::Element(name, _) => At::Element(name),
            Self::That(_, at, _) => at,
        }
    }

    pub fn spot(self, scope: &Scope<'_>) -> Spot {
        match scope.number() {
            Some(number) => {
                scope.facts.at_body(BodyKind::ResourceLists, &format!("list/entry[{number}]"))
            }
            None => scope.facts.at(self.at(scope.facts)),
        }
    }
}
