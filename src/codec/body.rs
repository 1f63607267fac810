//! The entry points that every XML body has.

/// Gives the generated root struct `$name` its entry points. `$rules` applies its hand-written
/// rules.
macro_rules! xml_body {
    ($name:ident $(, $rules:path)?) => {
        impl<'a> $crate::codec::Root<'a> for $name<'a> {
            const SCHEMA: &'static $crate::schema::Schema = &generated::SCHEMA;

            fn apply_rules(&self, _rules: &mut $crate::codec::Rules<'_>) {
                $($rules(self, _rules);)?
            }
        }

        body_conveniences!($name);

        impl<'a> $name<'a> {
            /// [`parse`](Self::parse) within the limits of `options`.
            pub fn parse_with(octets: &'a [u8], options: &$crate::Options) -> Result<Self, $crate::Error> {
                let source = $crate::xml::Source::new(octets, &options.limits)?;
                match &source.text {
                    std::borrow::Cow::Borrowed(text) => $crate::codec::parse(&source, text, options),
                    transcoded => $crate::codec::parse(&source, transcoded, options).map($name::into_owned),
                }
            }

            /// [`check`](Self::check) against the revision, and within the limits, of `options`.
            pub fn check_with(octets: &[u8], options: &$crate::Options) -> $crate::Report {
                match $crate::xml::Source::new(octets, &options.limits) {
                    Ok(source) => $crate::codec::check::<$name<'_>>(&source, &source.text, options),
                    Err(error) => error.into(),
                }
            }

            /// What [`parse_with`](Self::parse_with) and [`check_with`](Self::check_with) return,
            /// in one pass.
            pub fn read(octets: &'a [u8], options: &$crate::Options) -> (Result<Self, $crate::Error>, $crate::Report) {
                Self::read_as(octets, options)
            }

            /// The same, into a value or a box. A large value is then never moved.
            pub(crate) fn read_as<H: From<Self> + std::borrow::BorrowMut<Self>>(
                octets: &'a [u8],
                options: &$crate::Options,
            ) -> (Result<H, $crate::Error>, $crate::Report) {
                let source = match $crate::xml::Source::new(octets, &options.limits) {
                    Ok(source) => source,
                    Err(error) => return (Err(error.clone()), error.into()),
                };
                match &source.text {
                    std::borrow::Cow::Borrowed(text) => $crate::codec::read(&source, text, options),
                    transcoded => {
                        let (value, report) = $crate::codec::read::<$name<'_>, $name<'_>>(&source, transcoded, options);
                        (value.map(|value| value.into_owned().into()), report)
                    }
                }
            }

            /// [`validate`](Self::validate) against the revision of `options`.
            pub fn validate_with(&self, options: &$crate::Options) -> $crate::Report {
                $crate::codec::validate(self, options, $name::check_with)
            }

            /// [`write_to`](Self::write_to) for the revision of `options`, which must know every
            /// element.
            pub fn write_with(&self, out: &mut Vec<u8>, options: &$crate::Options) -> Result<(), $crate::Error> {
                $crate::codec::write(self, out, options)
            }
        }
    };
}

/// The entry points of any body that only supply the default options.
macro_rules! body_conveniences {
    ($name:ident) => {
        impl<'a> $name<'a> {
            /// Reads a body as a receiver would: it passes over faults that leave one reading, and
            /// fails on those that leave two or none. The value borrows from `octets`.
            #[inline]
            pub fn parse(octets: &'a [u8]) -> Result<Self, $crate::Error> {
                Self::parse_with(octets, &$crate::Options::DEFAULT)
            }

            /// Reads a body as a tester would, and returns every finding.
            #[inline]
            pub fn check(octets: &[u8]) -> $crate::Report {
                Self::check_with(octets, &$crate::Options::DEFAULT)
            }

            writing_conveniences!();
        }
    };
}

macro_rules! writing_conveniences {
    () => {
        /// What checking would find in this value once written.
        pub fn validate(&self) -> $crate::Report {
            self.validate_with(&$crate::Options::DEFAULT)
        }

        /// Appends the body to `out`. On failure `out` is as it was.
        #[inline]
        pub fn write_to(&self, out: &mut Vec<u8>) -> Result<(), $crate::Error> {
            self.write_with(out, &$crate::Options::DEFAULT)
        }

        /// The body in a new buffer.
        pub fn to_vec(&self) -> Result<Vec<u8>, $crate::Error> {
            let mut out: Vec<u8> = Vec::with_capacity(1024);
            self.write_to(&mut out).map(|()| out)
        }
    };
}

/// Gives an XML body that has protectable values its encryption.
macro_rules! encryptable_body {
    ($name:ident $(, $in_place:ident)?) => {
        #[cfg(feature = "crypto")]
        impl $name<'_> {
            /// Encrypts every protectable value that is in the clear, or those that `how` names.
            /// Returns what it left in the clear. On failure nothing changes.
            pub fn encrypt<'k>(
                &mut self,
                how: impl Into<$crate::xmlenc::Encryption<'k>>,
            ) -> Result<$crate::Report, $crate::Error> {
                let how = how.into();
                how.check_names()?;
                $(if self.$in_place($crate::codec::in_place::InPlace::Encrypt(&how, Default::default())).is_some() {
                    return Ok($crate::Report::default());
                })?
                self.convert(|body| {
                    $crate::xmlenc::encrypt(body, &generated::SCHEMA, &how, &$crate::Limits::NONE)
                })
            }

            /// Decrypts every encrypted value. On failure nothing changes.
            pub fn decrypt(&mut self, keys: &$crate::xmlenc::Keyring) -> Result<(), $crate::Error> {
                $(if self.$in_place($crate::codec::in_place::InPlace::Decrypt(keys)).is_some() {
                    return Ok(());
                })?
                self.convert(|body| {
                    $crate::xmlenc::decrypt(
                        body,
                        Some(&generated::SCHEMA),
                        keys,
                        &$crate::Options::UNLIMITED,
                    )
                })
                .map(drop)
            }

            fn convert(
                &mut self,
                convert: impl FnOnce(&[u8]) -> Result<$crate::Rewritten, $crate::Error>,
            ) -> Result<$crate::Report, $crate::Error> {
                let done = convert(&self.to_vec()?).map_err($crate::Error::without_location)?;
                *self = $name::parse_with(&done.body, &$crate::Options::UNLIMITED)
                    .map_err($crate::Error::without_location)?
                    .into_owned();
                Ok(done.notes.without_locations())
            }
        }
    };
}

/// Lets a lone `Protected<$name>` be encrypted and decrypted as if it were `$field`.
macro_rules! protectable {
    ($name:ty, $any_life:ty, $field:expr) => {
        #[cfg(feature = "crypto")]
        #[allow(clippy::extra_unused_lifetimes)]
        impl<'a> $crate::codec::one_field::Protectable for $name {
            fn convert(
                field: &Protected<'_, Self>,
                how: $crate::codec::one_field::Conversion<'_>,
            ) -> Result<Protected<'static, Self>, $crate::Error> {
                let field: &Protected<'_, $any_life> = field;
                let text = $crate::codec::one_field::convert(field, &$field, &SCHEMA, how)?;
                $crate::codec::one_field::read_back::<Protected<'_, $any_life>>(
                    &text, &$field, &SCHEMA,
                )
                .map(IntoOwned::owned)
            }
        }
    };
}
