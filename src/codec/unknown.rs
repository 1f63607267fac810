//! What a body holds that no field is for.

use std::borrow::Cow;
use std::fmt;

use super::IntoOwned;
use crate::finding::{Error, Rule, clip};
use crate::xml::chars::is_ncname;
use crate::xml::{Ns, check_element};

/// One unknown thing. `within` says where it is, counted from the element of the struct that keeps
/// it: empty for that element itself, `anyExt`, or the path of a field such as `group[2]`.
#[derive(Clone, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "lowercase", deny_unknown_fields))]
#[non_exhaustive]
pub enum Extra<'a> {
    /// An attribute. The value of an `xsi:type` is written `{namespace}name`.
    Attribute {
        /// Where it is.
        within: Cow<'a, str>,
        /// Empty for none.
        namespace: Cow<'a, str>,
        /// Without a prefix.
        name: Cow<'a, str>,
        /// Unescaped.
        value: Cow<'a, str>,
    },
    /// Text among elements.
    Text {
        /// Where it is.
        within: Cow<'a, str>,
        /// Unescaped.
        text: Cow<'a, str>,
    },
    /// An element.
    Element {
        /// Where it is.
        within: Cow<'a, str>,
        /// The whole element. It declares every namespace that it uses but the body's own.
        xml: Cow<'a, str>,
    },
}

impl Extra<'_> {
    /// Where it is.
    pub fn within(&self) -> &str {
        self.key().0
    }

    /// The order in which extras are kept. Elements and text of one place stay as they came.
    fn key(&self) -> (&str, u8, &str, &str) {
        match self {
            Self::Attribute { within, namespace, name, .. } => (within, 0, namespace, name),
            Self::Text { within, .. } => (within, 1, "", ""),
            Self::Element { within, .. } => (within, 2, "", ""),
        }
    }

    fn check(&self) -> Result<(), Error> {
        match self {
            Self::Attribute { namespace, name, .. } => {
                let declares =
                    (namespace.is_empty() && name == "xmlns") || namespace == Ns::XMLNS_URI;
                let refusal = || {
                    Error::new(
                        Rule::NotWellFormed,
                        format!("{:?} cannot be an attribute", clip(name)),
                    )
                };
                (is_ncname(name) && !declares).then_some(()).ok_or_else(refusal)
            }
            Self::Text { .. } => Ok(()),
            Self::Element { xml, .. } => check_element(xml),
        }
    }
}

/// Shows names only: a misplaced access token ends up here.
impl fmt::Debug for Extra<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Attribute { name, .. } => write!(f, "@{name}")?,
            Self::Text { .. } => f.write_str("text")?,
            Self::Element { xml, .. } => {
                write!(
                    f,
                    "{}>",
                    xml.split([' ', '\t', '\r', '\n', '/', '>']).next().unwrap_or_default()
                )?;
            }
        }
        write!(f, " within {:?}", self.within())
    }
}

/// The unknown elements, attributes and text of one struct. They are written back with it, each as
/// long as the element that it is within is there.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Unknown<'a>(Vec<Extra<'a>>);

impl<'a> Unknown<'a> {
    /// Whether there is nothing.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Everything, ordered by where it is.
    pub fn as_slice(&self) -> &[Extra<'a>] {
        &self.0
    }

    /// Adds `extra`, or fails if it would not be well-formed.
    ///
    /// ```
    /// use mcdata_codec::{Extra, info::Params};
    ///
    /// let mut params = Params::default();
    /// let xml = r#"<v:shift xmlns:v="urn:example:vendor">night</v:shift>"#;
    /// params.unknown.push(Extra::Element { within: "anyExt".into(), xml: xml.into() })?;
    /// # Ok::<(), mcdata_codec::Error>(())
    /// ```
    pub fn push(&mut self, extra: Extra<'a>) -> Result<(), Error> {
        extra.check()?;
        *self = Self::new([self.0.clone(), vec![extra]].concat())?;
        Ok(())
    }

    /// Keeps only the extras that pass the `test`.
    pub(crate) fn retain(&mut self, test: impl FnMut(&Extra<'a>) -> bool) {
        self.0.retain(test);
    }

    /// Orders `extras`, joins the text of each place, and drops a repeated attribute.
    pub(super) fn new(mut extras: Vec<Extra<'a>>) -> Result<Self, Error> {
        extras.sort_by(|a, b| a.key().cmp(&b.key()));
        let mut conflict: Option<Error> = None;
        extras.dedup_by(|later, earlier| match (later.key() == earlier.key(), earlier, later) {
            (true, Extra::Text { text, .. }, Extra::Text { text: more, .. }) => {
                text.to_mut().extend([" ", more]);
                true
            }
            (true, Extra::Attribute { value, name, .. }, Extra::Attribute { value: other, .. }) => {
                if value != other {
                    let message = format!(
                        "the attribute {} is given twice, with different values",
                        clip(name)
                    );
                    conflict = Some(Error::new(Rule::ConflictingDuplicate, message));
                }
                true
            }
            _ => false,
        });
        conflict.map_or(Ok(Self(extras)), Err)
    }
}

/// Those of the ordered `extras` that are `within` one place.
#[inline(always)]
pub fn within<'e, 'a>(extras: &'e [Extra<'a>], within: &str) -> &'e [Extra<'a>] {
    if extras.is_empty() { extras } else { search(extras, within) }
}

fn search<'e, 'a>(extras: &'e [Extra<'a>], within: &str) -> &'e [Extra<'a>] {
    let rest = &extras[extras.partition_point(|extra| extra.within() < within)..];
    &rest[..rest.partition_point(|extra| extra.within() == within)]
}

impl fmt::Debug for Unknown<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

into_owned!(Unknown, |this| Unknown(this.0.owned()));
into_owned!(Extra, |this| match this {
    Extra::Attribute { within, namespace, name, value } => Extra::Attribute {
        within: within.owned(),
        namespace: namespace.owned(),
        name: name.owned(),
        value: value.owned(),
    },
    Extra::Text { within, text } => Extra::Text { within: within.owned(), text: text.owned() },
    Extra::Element { within, xml } => Extra::Element { within: within.owned(), xml: xml.owned() },
});

#[cfg(feature = "serde")]
impl serde::Serialize for Unknown<'_> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.serialize(serializer)
    }
}

#[cfg(feature = "serde")]
impl<'de> serde::Deserialize<'de> for Unknown<'_> {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let extras = Vec::<Extra<'_>>::deserialize(deserializer)?;
        let checked = extras.iter().try_for_each(Extra::check).and_then(|()| Self::new(extras));
        checked.map_err(|error| serde::de::Error::custom(&error.finding().message))
    }
}
