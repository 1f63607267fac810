//! The formats of information elements, and the macro that makes a message of them.

use std::ops::Range;

use smallvec::SmallVec;

use super::Octets;
use crate::finding::{Error, Finding, Rule};
use crate::limits::Limits;

/// From here up, the IEI is the high half of an octet and the value its low half.
const HALF_OCTET: u8 = 0x80;

/// The value of an information element.
pub trait Value<'a>: Sized {
    /// `None` if two octets before the value give its length.
    const LENGTH: Option<usize> = None;

    /// Fails with what is wrong with `octets`, which have the right length.
    fn decode(octets: &'a [u8]) -> Result<Self, &'static str>;

    fn encode(&self, out: &mut Vec<u8>);

    /// What is doubtful about it.
    fn remark(&self) -> Option<(Rule, String)> {
        None
    }
}

/// Everything of a message after its first octet.
pub trait Message<'a>: Sized {
    fn read(input: &mut Input<'a>) -> Result<Self, Error>;

    fn write(&self, out: &mut Vec<u8>) -> Result<(), Error>;
}

/// The field of an optional element: an `Option`, or a `Vec` if it may repeat.
pub trait Occurrences<T> {
    /// Whether there was room for `value`.
    fn hold(&mut self, value: T) -> bool;
}

impl<T> Occurrences<T> for Option<T> {
    fn hold(&mut self, value: T) -> bool {
        self.replace(value).is_none()
    }
}

impl<T> Occurrences<T> for Vec<T> {
    fn hold(&mut self, value: T) -> bool {
        self.push(value);
        true
    }
}

pub struct Input<'a> {
    pub octets: &'a [u8],
    at: usize,
    pub findings: Vec<Finding>,
    /// The IEIs read so far, and where.
    seen: SmallVec<[(u8, usize); 12]>,
    /// How many of those there may be.
    pub max_elements: usize,
}

impl<'a> Input<'a> {
    pub fn new(octets: &'a [u8]) -> Self {
        Self {
            octets,
            at: 0,
            findings: Vec::new(),
            seen: SmallVec::new(),
            max_elements: usize::MAX,
        }
    }

    pub fn rest(&self) -> &'a [u8] {
        &self.octets[self.at..]
    }

    fn take(&mut self, length: usize, name: &str) -> Result<&'a [u8], Error> {
        let rest = &self.octets[self.at..];
        let message = || {
            format!("the message ends within {name}: {} of {length} octets are there", rest.len())
        };
        let taken = rest
            .get(..length)
            .ok_or_else(|| fault(Rule::CutMessage, name, self.at..self.octets.len(), message()))?;
        self.at += length;
        Ok(taken)
    }

    fn decode<T: Value<'a>>(
        &mut self,
        octets: &'a [u8],
        name: &str,
        start: usize,
    ) -> Result<T, Error> {
        let span = start..self.at;
        let value = T::decode(octets).map_err(|why| {
            fault(Rule::InconsistentMessage, name, span.clone(), format!("{name} {why}"))
        })?;
        let remark =
            value.remark().map(|(rule, remark)| Finding::new(rule, format!("{name} {remark}")));
        self.findings.extend(remark.map(|finding| finding.at(span).in_path(name)));
        Ok(value)
    }

    /// Reads a value without an IEI.
    pub fn fixed<T: Value<'a>>(&mut self, name: &str) -> Result<T, Error> {
        let start = self.at;
        let length = match T::LENGTH {
            Some(length) => length,
            None => self
                .take(2, name)?
                .iter()
                .fold(0, |length, &octet| length << 8 | usize::from(octet)),
        };
        let octets = self.take(length, name)?;
        self.decode(octets, name, start)
    }

    /// The IEI that comes next.
    pub fn peek(&self) -> Option<u8> {
        self.octets
            .get(self.at)
            .map(|&octet| if octet >= HALF_OCTET { octet & 0xF0 } else { octet })
    }

    /// Reads the element whose `iei` comes next.
    pub fn optional<T: Value<'a>>(
        &mut self,
        field: &mut impl Occurrences<T>,
        iei: u8,
        name: &str,
    ) -> Result<(), Error> {
        const HALVES: &[u8] = &[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];
        let start = self.at;
        let half = usize::from(self.fixed::<u8>(name)? & 0x0F);
        let value = if iei >= HALF_OCTET {
            self.decode(&HALVES[half..=half], name, start)
        } else {
            self.fixed(name)
        }?;
        self.seen.push((iei, start));
        if self.seen.len() > self.max_elements {
            let finding = Limits::exceeded("information elements", self.max_elements);
            return Err(finding.at(start..self.at).into());
        }
        match field.hold(value) {
            true => Ok(()),
            false => Err(fault(
                Rule::InconsistentMessage,
                name,
                start..self.at,
                format!("{name} comes a second time"),
            )),
        }
    }

    /// Ends the optional elements, whose IEIs belong in the order `usual`. Returns their order if
    /// it is another, and what follows them.
    pub fn finish(&mut self, usual: &[(u8, &str)]) -> (Vec<u8>, Octets<'a>) {
        let rank = |iei: u8| usual.iter().position(|known| known.0 == iei).unwrap_or_default();
        let mut order: Vec<u8> = Vec::new();
        if let Some(&[(earlier, _), (iei, at)]) =
            self.seen.windows(2).find(|pair| rank(pair[0].0) > rank(pair[1].0))
        {
            let (name, other) = (usual[rank(iei)].1, usual[rank(earlier)].1);
            let finding = Finding::new(Rule::IeOrder, format!("{name} should come before {other}"));
            self.findings.push(finding.at(at..at + 1).in_path(name));
            order.extend(self.seen.iter().map(|(iei, _)| iei));
        }
        let rest = &self.octets[self.at..];
        if let Some(iei) = rest.first() {
            let message = format!(
                "0x{iei:02X} is no IEI of this message, so its last {} octets were not checked",
                rest.len()
            );
            self.findings
                .push(Finding::new(Rule::UnknownIe, message).at(self.at..self.octets.len()));
        }
        (order, rest.into())
    }
}

pub fn fault(rule: Rule, name: &str, span: Range<usize>, message: String) -> Error {
    Finding::new(rule, message).at(span).in_path(name).into()
}

fn unfit(name: &str, why: &str) -> Error {
    Finding::new(Rule::InconsistentMessage, format!("{name} {why}")).in_path(name).into()
}

/// Writes a value without an IEI.
pub fn write_fixed<'a, T: Value<'a>>(
    out: &mut Vec<u8>,
    value: &T,
    name: &str,
) -> Result<(), Error> {
    let start = out.len();
    value.encode(out);
    if T::LENGTH.is_none() {
        let length = out.len() - start;
        let field = u16::try_from(length).map_err(|_| {
            unfit(name, &format!("has {length} octets; its length field allows 65535"))
        })?;
        out.splice(start..start, field.to_be_bytes());
    }
    Ok(())
}

pub fn write_optional<'a, T: Value<'a>>(
    out: &mut Vec<u8>,
    value: &T,
    iei: u8,
    name: &str,
) -> Result<(), Error> {
    let start = out.len();
    out.push(iei);
    write_fixed(out, value, name)?;
    if iei >= HALF_OCTET {
        out[start] |= out
            .pop()
            .filter(|&half| half < 16)
            .ok_or_else(|| unfit(name, "does not fit half an octet"))?;
    }
    Ok(())
}

/// Appends octets that are likely to be a `T`, after its `iei` if it has one.
#[cfg(any(feature = "generate", feature = "arbitrary"))]
pub fn sample<'a, T: Value<'a>>(
    dice: &mut crate::codec::sample::Dice<'_>,
    out: &mut Vec<u8>,
    iei: Option<u8>,
) {
    out.extend(iei);
    let small = dice.pick(&[1, 1, 2, 3]);
    match (T::LENGTH, out.last_mut().filter(|_| iei >= Some(HALF_OCTET))) {
        (_, Some(both)) => *both |= small,
        (Some(1), _) => out.push(small),
        (Some(length), _) => out.extend(dice.octets(length)),
        (None, _) => {
            let text = dice.text();
            out.extend([0, 1 + text.len() as u8, small].into_iter().chain(text.bytes()));
        }
    }
}

/// A struct for a message: its fixed part, then its optional elements in their order, then any
/// fields that its own code deals with.
macro_rules! message {
    (
        $(#[$doc:meta])* $name:ident
        { $($fixed:ident: $fixed_type:ty = $fixed_name:literal,)* }
        { $($iei:literal $field:ident, $setter:ident: $holder:ident<$field_type:ty> = $field_name:literal,)* }
        $({ $(#[$own_meta:meta])* $own:ident: $own_type:ty, })?
    ) => {
        $(#[$doc])*
        #[derive(Clone, Debug, PartialEq, Eq)]
        #[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(deny_unknown_fields))]
        #[non_exhaustive]
        pub struct $name<'a> {
            $(#[doc = concat!($fixed_name, ".")]
            #[cfg_attr(feature = "serde", serde(rename = $fixed_name))]
            pub $fixed: $fixed_type,)*
            $($(#[$own_meta])* pub $own: $own_type,)?
            $(#[doc = concat!($field_name, ", IEI `", stringify!($iei), "`.")]
            #[cfg_attr(feature = "serde", serde(rename = $field_name, default, skip_serializing_if = "super::wire::is_default"))]
            pub $field: $holder<$field_type>,)*
            /// The IEIs as they came, if that was not their usual order.
            #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Vec::is_empty"))]
            pub order: Vec<u8>,
            /// An unknown element and all that follows it. Its length is not known, so it cannot be
            /// skipped.
            #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "<[u8]>::is_empty"))]
            pub rest: Octets<'a>,
        }

        impl<'a> $name<'a> {
            /// The message without any optional element.
            pub fn new($($fixed: $fixed_type),*) -> Self {
                Self { $($fixed,)* $($own: None,)? $($field: Default::default(),)* order: Vec::new(), rest: Octets::default() }
            }

            $(#[doc = concat!("Sets, or adds to, [`", stringify!($field), "`](Self::", stringify!($field), ").")]
            #[must_use]
            pub fn $setter(mut self, value: impl Into<$field_type>) -> Self {
                $crate::signalling::wire::Occurrences::hold(&mut self.$field, value.into());
                self
            })*

            #[cfg(any(feature = "generate", feature = "arbitrary"))]
            pub(super) fn sample_elements(dice: &mut crate::codec::sample::Dice<'_>, out: &mut Vec<u8>) {
                $(super::wire::sample::<$fixed_type>(dice, out, None);)*
                $(if dice.is_one_in(2) { super::wire::sample::<$field_type>(dice, out, Some($iei)); })*
            }

            fn read_elements(input: &mut Input<'a>) -> Result<Self, Error> {
                let mut message = Self::new($(input.fixed($fixed_name)?),*);
                loop {
                    match input.peek() {
                        $(Some($iei) => input.optional(&mut message.$field, $iei, $field_name)?,)*
                        _ => break,
                    }
                }
                (message.order, message.rest) = input.finish(&[$(($iei, $field_name)),*]);
                Ok(message)
            }

            fn write_elements(&self, out: &mut Vec<u8>) -> Result<(), Error> {
                $(write_fixed(out, &self.$fixed, $fixed_name)?;)*
                $(let mut $field = self.$field.iter();)*
                for iei in &self.order {
                    match iei {
                        $($iei => $field.next().map_or(Ok(()), |value| write_optional(out, value, $iei, $field_name))?,)*
                        _ => {}
                    }
                }
                $($field.try_for_each(|value| write_optional(out, value, $iei, $field_name))?;)*
                out.extend_from_slice(&self.rest);
                Ok(())
            }
        }

        into_owned!($name, |this| $name {
            $($fixed: this.$fixed.owned(),)* $($own: this.$own,)? $($field: this.$field.owned(),)*
            order: this.order,
            rest: this.rest.owned(),
        });

        message!(@plain $name $($own)?);
    };
    (@plain $name:ident) => {
        impl<'a> Message<'a> for $name<'a> {
            fn read(input: &mut Input<'a>) -> Result<Self, Error> {
                Self::read_elements(input)
            }

            fn write(&self, out: &mut Vec<u8>) -> Result<(), Error> {
                self.write_elements(out)
            }
        }
    };
    (@plain $name:ident $own:ident) => {};
}

#[cfg(feature = "serde")]
pub fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
