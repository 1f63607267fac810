//! The communication service identifiers and feature tags of MCData.

use percent_encoding::percent_decode_str;

use crate::mime::{Headers, parameter};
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

            fn feature_tag(self) -> &'static str {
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
        let named = |name: &str| {
            message
                .headers()
                .all(name)
                .find_map(|list| Self::ALL.iter().find(|service| service.is_in(&list)))
        };
        let asked = || Self::ALL.iter().find(|service| service.is_accepted_by(message.headers()));
        named("P-Asserted-Service").or_else(|| named("P-Preferred-Service")).or_else(asked).copied()
    }

    fn is_in(self, list: &str) -> bool {
        list.split(',').any(|icsi| icsi.trim().eq_ignore_ascii_case(self.icsi()))
    }

    /// Whether an `Accept-Contact` has its ICSI in the `g.3gpp.icsi-ref` tag.
    pub(crate) fn is_accepted_by(self, headers: &Headers<'_>) -> bool {
        has_tag(headers, "+g.3gpp.icsi-ref", |list| {
            self.is_in(&percent_decode_str(list).decode_utf8_lossy())
        })
    }

    /// Whether an `Accept-Contact` has its own feature tag.
    pub(crate) fn is_tagged_in(self, headers: &Headers<'_>) -> bool {
        has_tag(headers, self.feature_tag(), |value| !value.eq_ignore_ascii_case("false"))
    }
}

/// One field may list several preferences, each of which starts with an asterisk.
fn has_tag(headers: &Headers<'_>, tag: &str, fits: impl Fn(&str) -> bool) -> bool {
    let in_field = |field: &str| {
        field
            .split('*')
            .any(|preference| parameter(preference, tag).is_some_and(|value| fits(&value)))
    };
    headers.all("Accept-Contact").any(|field| in_field(&field))
}
