//! Media types as they are written, and as they are compared (RFC 2045 5.1).

use std::borrow::Cow;

use super::scan;

/// A `Content-Type` without its parameters.
pub fn media_type(content_type: &str) -> &str {
    content_type[..scan::span(content_type.as_bytes(), 0, |octet| octet != b';')].trim()
}

/// The [`media_type`] as it is compared: in lower case, without comments and space.
pub fn essence(content_type: &str) -> Cow<'_, str> {
    let name = media_type(content_type);
    if scan::all(name.as_bytes(), |octet| (octet > b'(') & (octet.wrapping_sub(b'A') >= 26)) {
        return name.into();
    }
    let bare = without_comments(content_type);
    media_type(&bare).replace(char::is_whitespace, "").to_ascii_lowercase().into()
}

/// `value` without what is in parentheses, outside quoted strings.
pub fn without_comments(value: &str) -> Cow<'_, str> {
    if !value.contains('(') {
        return value.into();
    }
    let (mut depth, mut quoted, mut escaped) = (0_usize, false, false);
    let is_kept = |&c: &char| {
        let was_inside = depth > 0;
        match c {
            _ if escaped => escaped = false,
            '\\' => escaped = quoted || was_inside,
            '"' if !was_inside => quoted = !quoted,
            '(' if !quoted => depth += 1,
            ')' if was_inside => depth -= 1,
            _ => {}
        }
        !was_inside && depth == 0
    };
    value.chars().filter(is_kept).collect()
}
