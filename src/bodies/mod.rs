//! Every body, each in a module of its own, and one enum over them.

pub mod affiliation_command;
pub mod info;
pub mod location;
pub mod mbms;
pub mod mbs;
pub mod msgstore;
pub mod presence;
pub mod regroup;
pub mod resource_lists;
pub mod signalling;
pub mod signatures;

mod ciphers;
#[cfg(feature = "crypto")]
mod crypto;
mod fix;
mod part;
mod recognise;
#[cfg(any(feature = "generate", feature = "arbitrary"))]
pub mod sample;

#[cfg(feature = "crypto")]
pub use crypto::decrypt_xml;
pub use part::Part;

use crate::codec::Root;
use crate::finding::{Error, Report};
use crate::options::Options;
use crate::schema::Schema;

/// A row is `Variant(module::Type) = "media type", schema;` with no schema for a binary body.
macro_rules! bodies {
    ($($(#[$doc:meta])* $variant:ident($module:ident::$name:ident) = $media_type:literal $(, $xml:ident)?;)*) => {
        named_enum! {
            /// The kinds of body that this crate reads. Each is named by its media type.
            #[non_exhaustive]
            pub enum BodyKind { $($(#[$doc])* $variant = $media_type,)* }
        }

        /// Any body. In JSON it is `{"content_type": …, "body": …}`.
        #[derive(Clone, Debug, PartialEq, Eq)]
        #[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
        #[cfg_attr(feature = "serde", serde(tag = "content_type", content = "body"))]
        #[non_exhaustive]
        pub enum Body<'a> {
            $($(#[$doc])* #[cfg_attr(feature = "serde", serde(rename = $media_type))] $variant(Box<$module::$name<'a>>),)*
        }

        $(impl<'a> From<$module::$name<'a>> for Body<'a> {
            fn from(body: $module::$name<'a>) -> Self {
                Self::$variant(Box::new(body))
            }
        }

        impl $module::$name<'_> {
            /// The body's media type.
            pub const MEDIA_TYPE: &'static str = $media_type;
        }

        impl<'a> Typed<'a> for $module::$name<'a> {
            const KIND: BodyKind = BodyKind::$variant;
        }

        /// A value in which checking finds nothing.
        #[cfg(feature = "arbitrary")]
        impl<'u> arbitrary::Arbitrary<'u> for $module::$name<'_> {
            fn arbitrary(data: &mut arbitrary::Unstructured<'u>) -> arbitrary::Result<Self> {
                crate::codec::sample::unstructured(data, |dice| sample::conforming(BodyKind::$variant, dice, &Options::DEFAULT)?.get::<$module::$name<'_>>().cloned())
            }
        }

        impl<'a> sealed::Variant<'a> for $module::$name<'a> {
            fn written(&self) -> Result<Vec<u8>, Error> {
                self.to_vec()
            }

            fn within<'b>(body: &'b Body<'a>) -> Option<&'b Self> {
                if let Body::$variant(body) = body { Some(body) } else { None }
            }
        })*

        impl BodyKind {
            /// Reads a body of this kind as its own `parse_with` does.
            pub fn parse<'a>(self, octets: &'a [u8], options: &Options) -> Result<Body<'a>, Error> {
                match self {
                    $(Self::$variant => $module::$name::parse_with(octets, options).map(Body::from),)*
                }
            }

            /// Checks a body of this kind as its own `check_with` does.
            pub fn check(self, octets: &[u8], options: &Options) -> Report {
                match self {
                    $(Self::$variant => $module::$name::check_with(octets, options),)*
                }
            }

            /// What [`parse`](Self::parse) and [`check`](Self::check) return, in one pass.
            pub fn read<'a>(self, octets: &'a [u8], options: &Options) -> (Result<Body<'a>, Error>, Report) {
                match self {
                    $(Self::$variant => {
                        let (body, report) = bodies!(@read $module::$name $($xml)?)(octets, options);
                        (body.map(|body| Body::$variant(body.into())), report)
                    })*
                }
            }

            #[cfg(any(feature = "generate", feature = "arbitrary"))]
            fn sample(self, dice: &mut crate::codec::sample::Dice<'_>) -> Option<Body<'static>> {
                match self {
                    $(Self::$variant => bodies!(@sample dice $module::$name $($xml)?).map(Body::from),)*
                }
            }

            pub(crate) fn schema(self) -> Option<&'static Schema> {
                match self {
                    $(Self::$variant => bodies!(@schema $module::$name $($xml)?),)*
                }
            }
        }

        /// Reads the `body` of a body of this kind. Unlike [`Body`]'s own `Deserialize` it buffers
        /// nothing, so an error keeps its place.
        #[cfg(feature = "serde")]
        impl<'de> serde::de::DeserializeSeed<'de> for BodyKind {
            type Value = Body<'static>;

            fn deserialize<D: serde::Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
                match self { $(Self::$variant => serde::Deserialize::deserialize(deserializer).map(Body::$variant),)* }
            }
        }

        impl Body<'_> {
            /// Its kind.
            pub fn kind(&self) -> BodyKind {
                match self {
                    $(Self::$variant(_) => BodyKind::$variant,)*
                }
            }

            /// What checking would find in this value once written.
            pub fn validate_with(&self, options: &Options) -> Report {
                match self {
                    $(Self::$variant(body) => body.validate_with(options),)*
                }
            }

            /// Appends the body to `out`. On failure `out` is as it was.
            pub fn write_with(&self, out: &mut Vec<u8>, options: &Options) -> Result<(), Error> {
                match self {
                    $(Self::$variant(body) => body.write_with(out, options),)*
                }
            }

            /// A copy that borrows nothing.
            pub fn into_owned(self) -> Body<'static> {
                match self {
                    $(Self::$variant(body) => body.into_owned().into(),)*
                }
            }
        }
    };
    (@sample $dice:ident $module:ident::$name:ident xml) => { Some($dice.required::<$module::$name<'_>>("")) };
    (@sample $dice:ident $module:ident::$name:ident) => { $module::$name::sample($dice) };
    (@read $module:ident::$name:ident xml) => { $module::$name::read_as::<Box<$module::$name<'_>>> };
    (@read $module:ident::$name:ident) => { $module::$name::read };
    (@schema $module:ident::$name:ident xml) => { Some(<$module::$name<'_> as Root<'_>>::SCHEMA) };
    (@schema $module:ident::$name:ident) => { None };
}

bodies! {
    /// mcdata-info (D.1).
    Info(info::McdataInfo) = "application/vnd.3gpp.mcdata-info+xml", xml;
    /// Affiliation commands (D.3).
    AffiliationCommand(affiliation_command::CommandList) = "application/vnd.3gpp.mcdata-affiliation-command+xml", xml;
    /// Location (D.4).
    Location(location::LocationInfo) = "application/vnd.3gpp.mcdata-location-info+xml", xml;
    /// MBMS usage (D.5).
    Mbms(mbms::MbmsUsageInfo) = "application/vnd.3gpp.mcdata-mbms-usage-info+xml", xml;
    /// Regroup (D.6).
    Regroup(regroup::Regroup) = "application/vnd.3gpp.mcdata-regroup+xml", xml;
    /// Message store control (D.7).
    Msgstore(msgstore::CommandList) = "application/vnd.3gpp.mcdata-msgstore-ctrl-request+xml", xml;
    /// MBS usage (D.8), whose media type is also spelt with `mvdata`.
    Mbs(mbs::MbsUsageInfo) = "application/vnd.3gpp.mcdata-mbs-usage-info+xml", xml;
    /// Presence (RFC 3863).
    Presence(presence::Presence) = "application/pidf+xml", xml;
    /// Resource lists (RFC 4826).
    ResourceLists(resource_lists::ResourceLists) = "application/resource-lists+xml", xml;
    /// Signatures (TS 24.379 F.6).
    Signatures(signatures::Signatures) = "application/vnd.3gpp.mcptt-signed+xml", xml;
    /// Binary signalling (E.1).
    Signalling(signalling::Signalling) = "application/vnd.3gpp.mcdata-signalling";
    /// Binary payload (E.2).
    Payload(signalling::Payload) = "application/vnd.3gpp.mcdata-payload";
}

/// The type of one kind of body, for [`Body::get`]. It cannot be implemented outside this crate.
pub trait Typed<'a>: sealed::Variant<'a> {
    /// Its kind.
    const KIND: BodyKind;
}

mod sealed {
    use super::{Body, Error};

    pub trait Variant<'a>: Sized {
        fn within<'b>(body: &'b Body<'a>) -> Option<&'b Self>;
        fn written(&self) -> Result<Vec<u8>, Error>;
    }
}

impl<'a> Body<'a> {
    /// The typed body, if it is a `T`.
    pub fn get<T: Typed<'a>>(&self) -> Option<&T> {
        T::within(self)
    }

    writing_conveniences!();

    /// Returns whether it is a binary body with octets that were kept without being understood.
    pub(crate) fn has_undecoded_octets(&self) -> bool {
        match self {
            Self::Signalling(signalling) => !signalling.undecoded().is_empty(),
            Self::Payload(payload) => !payload.undecoded().is_empty(),
            _ => false,
        }
    }
}

impl BodyKind {
    /// Returns whether every one of the `octets` of a binary body is understood, so that no other
    /// body can hide among them.
    pub(crate) fn decodes_whole(self, octets: &[u8], options: &Options) -> bool {
        match self.parse(octets, options) {
            Ok(Body::Payload(payload)) if payload.has_protected_element() => false,
            Ok(body) => !body.has_undecoded_octets(),
            Err(_) => false,
        }
    }

    /// Whether its bodies are XML.
    pub fn is_xml(self) -> bool {
        self.schema().is_some()
    }

    /// Whether other services have bodies of this kind too.
    pub(crate) fn is_shared(self) -> bool {
        matches!(self, Self::Presence | Self::ResourceLists | Self::Signatures)
    }
}
