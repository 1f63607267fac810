//! Holding a value of one message against that of another.

use super::body_difference::first_difference;
use super::item::{DIGEST_LENGTH, Item, Value};
use super::summary::MessageSummary;
use crate::bodies::BodyKind;

/// What must become of a value. Nothing is held against one that is hidden.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Keep {
    /// If it was there, it stays as it is.
    Same,
    /// It stays as it is, and is not added if it was absent.
    Exactly,
    /// It stays as it is, or is dropped.
    SameOrDropped,
    /// Every item of a list stays.
    EveryItem,
    /// At least one item of a list stays.
    AnyItem,
}

/// One item of one message.
#[derive(Clone, Copy)]
pub struct ItemOf<'m>(pub &'m MessageSummary, pub Item);

impl Keep {
    /// Returns whether the `later` value is what must become of the `earlier` one.
    pub fn holds(
        self,
        ItemOf(earlier, old_item): ItemOf<'_>,
        ItemOf(later, item): ItemOf<'_>,
    ) -> bool {
        match (earlier.get(old_item), later.get(item)) {
            (Value::Hidden, _) | (_, Value::Hidden) | (Value::Absent, Value::Absent) => true,
            (Value::Absent, Value::Present(_)) => self != Self::Exactly,
            (Value::Present(_), Value::Absent) => self == Self::SameOrDropped,
            (Value::Present(old), Value::Present(new)) => match (self, whole_body_kind(item)) {
                _ if old == new => true,
                (Self::EveryItem, _) => sorted_items(old).iter().all(is_among(new)),
                (Self::AnyItem, _) => sorted_items(old).iter().any(is_among(new)),
                (_, Some(kind)) => {
                    let (old_digest, old_body) = old.split_at(DIGEST_LENGTH);
                    let (new_digest, new_body) = new.split_at(DIGEST_LENGTH);
                    old_digest == new_digest || first_difference(kind, old_body, new_body).is_none()
                }
                (_, None) => false,
            },
        }
    }
}

/// Returns whether the two values are known to differ. For bodies it goes by their digests.
pub fn differ(ItemOf(earlier, old_item): ItemOf<'_>, ItemOf(later, item): ItemOf<'_>) -> bool {
    match (earlier.get(old_item), later.get(item)) {
        (Value::Hidden, _) | (_, Value::Hidden) => false,
        (Value::Present(old), Value::Present(new)) if whole_body_kind(item).is_some() => {
            old[..DIGEST_LENGTH] != new[..DIGEST_LENGTH]
        }
        (old, new) => old != new,
    }
}

/// Says how the `later` value differs from the `earlier` one.
pub fn describe_change(
    ItemOf(earlier, old_item): ItemOf<'_>,
    ItemOf(later, item): ItemOf<'_>,
) -> String {
    let mut what = item.name().to_owned();
    let mut old = shown(earlier, old_item);
    let mut new = shown(later, item);
    if let (Some(kind), Value::Present(old_body), Value::Present(new_body)) =
        (whole_body_kind(item), earlier.get(old_item), later.get(item))
        && let Some(difference) =
            first_difference(kind, &old_body[DIGEST_LENGTH..], &new_body[DIGEST_LENGTH..])
    {
        what = format!("<{}> in {what}", difference.name);
        old = Some(difference.old);
        new = difference.new;
    } else if old_item == Item::LocationBody {
        old = shown(earlier, Item::Position).or(old);
    }
    let old = old.unwrap_or_else(|| "none".into());
    let earlier = earlier.name_for(later);
    match new {
        Some(new) => format!("sent {new} as {what}, where {earlier} has {old}"),
        None => format!("left out {what}, where {earlier} has {old}"),
    }
}

fn shown(message: &MessageSummary, item: Item) -> Option<String> {
    match message.get(item) {
        Value::Present(value) => Some(item.show(value)),
        Value::Absent | Value::Hidden => None,
    }
}

fn whole_body_kind(item: Item) -> Option<BodyKind> {
    match item {
        Item::InfoBody => Some(BodyKind::Info),
        Item::LocationBody => Some(BodyKind::Location),
        _ => None,
    }
}

fn sorted_items(list: &[u8]) -> Vec<&[u8]> {
    let mut items: Vec<&[u8]> = list.split(|&octet| octet == b' ').collect();
    items.sort_unstable();
    items
}

/// Returns a test of whether an item is in `list`.
fn is_among(list: &[u8]) -> impl Fn(&&[u8]) -> bool {
    let items = sorted_items(list);
    move |item| items.binary_search(item).is_ok()
}
