//! The communication service identifiers and feature tags of MCData.

use std::borrow::Cow;

use percent_encoding::percent_decode_str;

use crate::mime::{FieldName, HeaderField, parameter, split_unquoted};
use crate::sip::Message;

/// A row is `Variant = "what follows mcdata",`.
macro_rules! services {
    ($($(#[$doc:meta])* $variant:ident = $suffix:literal,)*) => {
        /// A service that the header fields of a request can name.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Service { $($(#[$doc])* $variant,)* }

        impl Service {
            const ALL: &[Self] = &[$(Self::$variant),*];

            /// Its ICSI, for `P-Preferred-Service` and `P-Asserted-Service`.
            pub fn icsi(self) -> &'static str {
                match self { $(Self::$variant => concat!("urn:urn-7:3gpp-service.ims.icsi.mcdata", $suffix),)* }
            }

            pub(crate) fn feature_tag(self) -> &'static str {
                match self { $(Self::$variant => concat!("+g.3gpp.mcdata", $suffix),)* }
            }

            /// The two `Accept-Contact` fields that ask for it.
            pub fn accept_contact(self) -> [(&'static str, &'static str); 2] {
                let values = match self {
                    $(Self::$variant => [
                        concat!("*;+g.3gpp.mcdata", $suffix, ";require;explicit"),
                        concat!("*;+g.3gpp.icsi-ref=\"urn%3Aurn-7%3A3gpp-service.ims.icsi.mcdata", $suffix, "\";require;explicit"),
                    ],)*
                };
                values.map(|value| ("Accept-Contact", value))
            }
        }
    };
}

services! {
    /// Short data.
    Sds = ".sds",
    /// File distribution.
    Fd = ".fd",
    /// IP connectivity.
    IpConnectivity = ".ipconn",
    /// MCData as a whole.
    Mcdata = "",
}

impl Service {
    /// The service that `message` asserts, or else prefers, or else asks for in `Accept-Contact`.
    pub fn of(message: &Message<'_>) -> Option<Self> {
        let fields = |name: FieldName| message.headers().fields(name);
        let named = |name: FieldName| {
            fields(name)
                .find_map(|field| Self::ALL.iter().find(|service| service.is_named_by(&field)))
        };
        let asked = || {
            let accepted = Features::of_fields(fields(FieldName::AcceptContact));
            Self::ALL.iter().find(|&&service| accepted.has_icsi(service))
        };
        named(FieldName::PAssertedService)
            .or_else(|| named(FieldName::PPreferredService))
            .or_else(asked)
            .copied()
    }

    pub(crate) fn is_named_by(self, field: &HeaderField<'_>) -> bool {
        field.raw() == self.icsi().as_bytes() || self.is_in(&field.value())
    }

    pub(crate) fn is_in(self, list: &str) -> bool {
        list.split(',').any(|icsi| icsi.trim().eq_ignore_ascii_case(self.icsi()))
    }

    fn bit(self) -> u8 {
        1 << self as u8
    }
}

/// The services that the feature tags of some fields name (RFC 3840 9, RFC 3841 10).
#[derive(Clone, Copy, Default)]
pub struct Features {
    /// Sets of services: by their own tags, and by `g.3gpp.icsi-ref`.
    named: [u8; 2],
    /// Those that stand beside `require` and `explicit`.
    insisted: [u8; 2],
}

impl Features {
    /// Of the `values` of all Contact or all Accept-Contact fields.
    pub fn of<'v>(values: impl Iterator<Item = Cow<'v, str>>) -> Self {
        let mut features = Self::default();
        values.for_each(|value| features.take(value.as_bytes(), || value.clone()));
        features
    }

    /// The same, of the fields themselves.
    pub fn of_fields<'v>(fields: impl Iterator<Item = HeaderField<'v>>) -> Self {
        let mut features = Self::default();
        fields.for_each(|field| features.take(field.raw(), || field.value()));
        features
    }

    fn take<'v>(&mut self, raw: &[u8], value: impl FnOnce() -> Cow<'v, str>) {
        // Most peers write them as this crate does.
        let usual = Service::ALL.iter().find_map(|service| {
            let fields = service.accept_contact();
            Some((fields.iter().position(|(_, usual)| usual.as_bytes() == raw)?, service.bit()))
        });
        match usual {
            Some((0, service)) => self.add([service, 0], true),
            Some((_, service)) => self.add([0, service], true),
            None => split_unquoted(&value(), *b",").for_each(|item| self.read(item)),
        }
    }

    fn read(&mut self, item: &str) {
        let has = |name: &str| {
            parameter(item, name).is_some_and(|value| !value.eq_ignore_ascii_case("false"))
        };
        let list = parameter(item, "+g.3gpp.icsi-ref").unwrap_or_default();
        let list = percent_decode_str(&list).decode_utf8_lossy();
        let set = |test: &dyn Fn(Service) -> bool| {
            Service::ALL.iter().filter(|&&service| test(service)).map(|service| service.bit()).sum()
        };
        self.add(
            [set(&|service| has(service.feature_tag())), set(&|service| service.is_in(&list))],
            has("require") && has("explicit"),
        );
    }

    fn add(&mut self, named: [u8; 2], insists: bool) {
        for (index, set) in named.into_iter().enumerate() {
            self.named[index] |= set;
            self.insisted[index] |= if insists { set } else { 0 };
        }
    }

    pub fn has_tag(self, service: Service) -> bool {
        self.named[0] & service.bit() != 0
    }

    pub fn has_icsi(self, service: Service) -> bool {
        self.named[1] & service.bit() != 0
    }

    /// Whether each of the two that names `service` insists on it.
    pub fn insists_on(self, service: Service) -> bool {
        (0..2).all(|index| self.named[index] & !self.insisted[index] & service.bit() == 0)
    }
}
