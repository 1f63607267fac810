//! The kinds of Rust type that a simple type of a schema becomes.

/// For types that borrow nothing.
macro_rules! already_owned {
    ($($name:ty),*) => {$(
        impl $crate::codec::IntoOwned for $name {
            type Owned = Self;

            fn owned(self) -> Self {
                self
            }
        }
    )*};
}

/// Gives a type with a lifetime its `into_owned`, which is `$body`.
macro_rules! into_owned {
    ($name:ident, |$this:ident| $body:expr) => {
        impl $name<'_> {
            /// A copy that borrows nothing.
            pub fn into_owned(self) -> $name<'static> {
                let $this = self;
                $body
            }
        }

        impl $crate::codec::IntoOwned for $name<'_> {
            type Owned = $name<'static>;

            fn owned(self) -> Self::Owned {
                self.into_owned()
            }
        }
    };
}

/// Lets elements hold a [`Value`](crate::codec::Value).
macro_rules! leaf {
    ($($name:ty),*) => {$(
        impl<'a> $crate::codec::Content<'a> for $name {
            const IS_LEAF: bool = true;

            #[inline]
            fn read(slot: &mut Option<Self>, reader: &mut $crate::codec::Reader<'a>, tag: &$crate::xml::Tag<'a>, place: $crate::codec::Place) {
                *slot = reader.leaf(tag, place);
            }

            #[inline(always)]
            fn from_text(reader: &mut $crate::codec::Reader<'a>, text: std::borrow::Cow<'a, str>, name: &str, span: std::ops::Range<usize>) -> Option<Self> {
                reader.value(text, name, span)
            }

            #[inline]
            fn write<'v>(&'v self, writer: &mut $crate::codec::Writer<'_, 'v>, place: $crate::codec::Place) {
                writer.leaf(self, place);
            }
        }

        #[cfg(any(feature = "generate", feature = "arbitrary"))]
        impl<'a> $crate::codec::sample::Sample<'a> for $name {
            fn sample(dice: &mut $crate::codec::sample::Dice<'_>, name: &'static str) -> Self {
                dice.value(name)
            }
        }
    )*};
}

/// Lets values of a struct be made up, each field from the `$dice`.
macro_rules! sampled {
    ($name:ident, $dice:ident: $($field:ident = $value:expr;)*) => {
        #[cfg(any(feature = "generate", feature = "arbitrary"))]
        impl<'a> $crate::codec::sample::Sample<'a> for $name<'a> {
            fn sample(#[allow(unused_variables)] $dice: &mut $crate::codec::sample::Dice<'_>, _: &'static str) -> Self {
                Self { $($field: $value,)* unknown: Default::default() }
            }
        }
    };
}

/// An enumeration.
macro_rules! closed_enum {
    ($(#[$meta:meta])* $name:ident: $kind:ident { $first:ident = $first_text:literal, $($variant:ident = $text:literal,)* }) => {
        named_enum! {
            $(#[$meta])*
            #[non_exhaustive]
            pub enum $name {
                #[doc = concat!("`", $first_text, "`")] $first = $first_text,
                $(#[doc = concat!("`", $text, "`")] $variant = $text,)*
            }
        }

        impl<'a> $crate::codec::Value<'a> for $name {
            const KIND: &'static Simple = &$kind;
            const BLANK: Self = Self::$first;

            #[inline(always)]
            fn usual(text: &'a str) -> Option<Self> {
                Self::from_name(text)
            }

            fn parse(text: Cow<'a, str>) -> Result<Self, Cow<'a, str>> {
                Self::from_name(text.trim_ascii()).ok_or(text)
            }

            fn with_text<R>(&self, take: impl FnOnce(&str) -> R) -> R {
                take(self.as_str())
            }
        }

        leaf!($name);
        already_owned!($name);
    };
}

/// A string with known values, to which later releases add.
macro_rules! open_enum {
    ($(#[$meta:meta])* $name:ident { $($variant:ident = $text:literal,)* }) => {
        $(#[$meta])*
        #[derive(Clone, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum $name<'a> {
            $(#[doc = concat!("`", $text, "`")] $variant,)*
            /// Any other value. A later version may give it a variant, so make it with `from` and
            /// compare it through [`as_str`](Self::as_str).
            Other(Cow<'a, str>),
        }

        impl $name<'_> {
            /// The value as it is written.
            pub fn as_str(&self) -> &str {
                match self {
                    $(Self::$variant => $text,)*
                    Self::Other(text) => text,
                }
            }
        }

        impl<'a> From<Cow<'a, str>> for $name<'a> {
            #[inline]
            fn from(text: Cow<'a, str>) -> Self {
                match text.trim_ascii() {
                    $($text => Self::$variant,)*
                    _ => Self::Other($crate::xml::chars::trimmed(text)),
                }
            }
        }

        impl<'a> $crate::codec::Value<'a> for $name<'a> {
            const KIND: &'static Simple = &Simple::String;
            const BLANK: Self = Self::Other(Cow::Borrowed(""));
            const LISTED: &'static [&'static str] = &[$($text),*];

            #[inline(always)]
            fn usual(text: &'a str) -> Option<Self> {
                match text {
                    $($text => Some(Self::$variant),)*
                    _ => None,
                }
            }

            #[inline]
            fn parse(text: Cow<'a, str>) -> Result<Self, Cow<'a, str>> {
                Ok(text.into())
            }

            fn with_text<R>(&self, take: impl FnOnce(&str) -> R) -> R {
                take(self.as_str())
            }
        }

        into_owned!($name, |this| match this {
            $($name::$variant => $name::$variant,)*
            $name::Other(text) => $name::Other(text.into_owned().into()),
        });
        from_strings!($name);
        as_text!($name, |text| Ok(Self::from(text)));
        leaf!($name<'a>);
    };
}

/// `From` the other kinds of string, for a type that is `From<Cow<str>>`.
macro_rules! from_strings {
    ($name:ident) => {
        impl<'a> From<&'a str> for $name<'a> {
            fn from(text: &'a str) -> Self {
                Cow::Borrowed(text).into()
            }
        }

        impl From<String> for $name<'_> {
            fn from(text: String) -> Self {
                Cow::<str>::Owned(text).into()
            }
        }
    };
}

/// `Display`, `AsRef` and serde through `as_str`. `$read` makes the value from a `String`.
macro_rules! as_text {
    ($name:ident, |$text:ident| $read:expr) => {
        impl std::fmt::Display for $name<'_> {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(self.as_str())
            }
        }

        impl AsRef<str> for $name<'_> {
            fn as_ref(&self) -> &str {
                self.as_str()
            }
        }

        serde_as_text!($name<'_>, |$text| $read);
    };
}

/// Text of a restricted form, which can only be made if it has that form.
macro_rules! checked_text {
    ($(#[$meta:meta])* $name:ident: $kind:expr) => {
        $(#[$meta])*
        #[derive(Clone, Debug, PartialEq, Eq, Hash)]
        pub struct $name<'a>(Cow<'a, str>);

        impl<'a> $name<'a> {
            /// `None` unless `text` has the right form.
            pub fn new(text: impl Into<Cow<'a, str>>) -> Option<Self> {
                <Self as $crate::codec::Value>::parse(text.into()).ok()
            }

            /// The text.
            pub fn as_str(&self) -> &str {
                &self.0
            }
        }

        impl<'a> $crate::codec::Value<'a> for $name<'a> {
            const KIND: &'static Simple = &$kind;
            const BLANK: Self = Self(Cow::Borrowed(""));

            fn parse(text: Cow<'a, str>) -> Result<Self, Cow<'a, str>> {
                let fits = Self::KIND.accepts(text.trim_ascii());
                if fits { Ok(Self($crate::xml::chars::trimmed(text))) } else { Err(text) }
            }

            fn with_text<R>(&self, take: impl FnOnce(&str) -> R) -> R {
                take(&self.0)
            }
        }

        into_owned!($name, |this| $name(this.0.into_owned().into()));
        as_text!($name, |text| <Self as $crate::codec::Value>::parse(text.into()).map_err(|text| $kind.objection("the value", &text)));
        leaf!($name<'a>);
    };
}

/// An integer in a range, which can only be made within it.
macro_rules! ranged_integer {
    ($(#[$meta:meta])* $name:ident($integer:ty): $kind:ident, $min:literal, $max:literal) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[cfg_attr(feature = "serde", derive(serde::Serialize), serde(transparent))]
        pub struct $name($integer);

        impl $name {
            /// The lowest value.
            pub const MIN: Self = Self($min);
            /// The highest value.
            pub const MAX: Self = Self($max);

            #[doc = concat!("`None` unless `value` is from ", $min, " to ", $max, ".")]
            pub fn new(value: $integer) -> Option<Self> {
                ($min..=$max).contains(&value).then_some(Self(value))
            }

            /// The number.
            pub const fn get(self) -> $integer {
                self.0
            }
        }

        impl<'a> $crate::codec::Value<'a> for $name {
            const KIND: &'static Simple = &$kind;
            const BLANK: Self = Self::MIN;

            fn parse(text: Cow<'a, str>) -> Result<Self, Cow<'a, str>> {
                let wide = $crate::schema::parse_integer(text.trim_ascii());
                wide.and_then(|wide| Self::new(wide.try_into().ok()?)).ok_or(text)
            }

            fn with_text<R>(&self, take: impl FnOnce(&str) -> R) -> R {
                i64::from(self.0).with_text(take)
            }
        }

        #[cfg(feature = "serde")]
        impl<'de> serde::Deserialize<'de> for $name {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let value = <$integer>::deserialize(deserializer)?;
                Self::new(value).ok_or_else(|| serde::de::Error::custom($kind.objection("the value", &value.to_string())))
            }
        }

        leaf!($name);
        already_owned!($name);
    };
}
