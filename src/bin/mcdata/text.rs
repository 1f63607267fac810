//! Text on its way in from a file that any editor saved, and on its way out to a terminal.

use std::borrow::Cow;
use std::io::{self, Write};

use mcdata_codec::input::Utf16;
use serde::Serialize;

/// The text of a file in UTF-8 or UTF-16, without its byte-order mark.
pub fn decode(octets: &[u8]) -> Result<String, String> {
    let mut text = match Utf16::of(octets) {
        Some(order) => {
            let text = order.chars(octets).collect::<Result<String, _>>().ok();
            text.filter(|_| octets.len().is_multiple_of(2))
                .ok_or("the file starts as UTF-16 but is not UTF-16 throughout")?
        }
        None => str::from_utf8(octets).map(String::from).map_err(|error| {
            let position = mcdata_codec::Position::START.after(&octets[..error.valid_up_to()]);
            format!("the file is not UTF-8 at {position}; save it as UTF-8")
        })?,
    };
    if text.starts_with('\u{FEFF}') {
        text.remove(0);
    }
    Ok(text)
}

/// Control characters, and those that reorder or break a line.
fn drives_terminal(c: char) -> bool {
    c.is_control() || matches!(c, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

/// `text` with an escape in place of each character that a terminal would act on.
pub fn safe(text: &str) -> Cow<'_, str> {
    if text.bytes().all(|octet| matches!(octet, b' '..=b'~')) || !text.contains(drives_terminal) {
        return text.into();
    }
    let show =
        |c: char| if drives_terminal(c) { c.escape_default().to_string() } else { c.to_string() };
    text.chars().map(show).collect::<String>().into()
}

/// `1 error`, `2 errors`.
pub fn count(number: usize, one: &str, many: &str) -> String {
    format!("{number} {}", if number == 1 { one } else { many })
}

pub fn tally(errors: usize, warnings: usize) -> String {
    format!("{}, {}", count(errors, "error", "errors"), count(warnings, "warning", "warnings"))
}

/// Appends `value` as a line of JSON in which nothing drives a terminal.
pub fn json_line(out: &mut Vec<u8>, value: &impl Serialize) -> io::Result<()> {
    let start = out.len();
    serde_json::to_writer(&mut *out, value)?;
    // Below that, JSON has escaped them already.
    if out[start..].iter().fold(0, |most, &octet| octet.max(most)) >= 0x7F {
        for c in String::from_utf8_lossy(&out.split_off(start)).chars() {
            match drives_terminal(c) {
                true => write!(out, "\\u{:04x}", u32::from(c))?,
                false => write!(out, "{c}")?,
            }
        }
    }
    out.write_all(b"\n")
}
