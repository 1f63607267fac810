//! A body's JSON with its long lists cut short, which takes little memory however large the body is.

use std::fmt;

use serde::de::{Deserialize, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};
use serde_json::{Map, Value};

/// How many items of a list are kept.
pub const ITEMS: usize = 20;

/// A JSON value in which a list of more than [`ITEMS`] has only those, and then the number of the others.
pub struct Outline(pub Value);

impl Outline {
    pub fn of(value: &impl serde::Serialize) -> serde_json::Result<Self> {
        let json = serde_json::to_vec(value)?;
        let mut deserializer = serde_json::Deserializer::from_slice(&json);
        // The limit on the depth of a body bounds this.
        deserializer.disable_recursion_limit();
        Self::deserialize(&mut deserializer)
    }
}

impl<'de> Deserialize<'de> for Outline {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(OutlineVisitor).map(Self)
    }
}

struct OutlineVisitor;

impl<'de> Visitor<'de> for OutlineVisitor {
    type Value = Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("any JSON")
    }

    fn visit_unit<E>(self) -> Result<Value, E> {
        Ok(Value::Null)
    }

    fn visit_bool<E>(self, value: bool) -> Result<Value, E> {
        Ok(value.into())
    }

    fn visit_i64<E>(self, value: i64) -> Result<Value, E> {
        Ok(value.into())
    }

    fn visit_u64<E>(self, value: u64) -> Result<Value, E> {
        Ok(value.into())
    }

    fn visit_f64<E>(self, value: f64) -> Result<Value, E> {
        Ok(value.into())
    }

    fn visit_str<E>(self, value: &str) -> Result<Value, E> {
        Ok(value.into())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Value, A::Error> {
        let mut items: Vec<Value> = Vec::new();
        while items.len() < ITEMS {
            let Some(Outline(item)) = list.next_element()? else { return Ok(items.into()) };
            items.push(item);
        }
        let mut others: usize = 0;
        while list.next_element::<IgnoredAny>()?.is_some() {
            others += 1;
        }
        if others > 0 {
            items.push(others.into());
        }
        Ok(items.into())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut object: A) -> Result<Value, A::Error> {
        let mut members = Map::new();
        while let Some((name, Outline(value))) = object.next_entry()? {
            members.insert(name, value);
        }
        Ok(members.into())
    }
}
