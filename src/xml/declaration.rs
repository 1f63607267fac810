//! The XML declaration (XML 1.0, 2.8). It is read before the text exists, as it names the encoding.

use super::chars::is_space;

#[derive(Clone, Copy, Default)]
pub struct Declaration<'a> {
    /// Where it starts: after nothing, unless the body is at fault.
    pub start: usize,
    /// Where it ends; zero if there is none.
    pub end: usize,
    pub encoding: Option<&'a [u8]>,
}

impl<'a> Declaration<'a> {
    /// Reads the declaration that opens `text`, or fails with its offset if it is malformed.
    #[inline]
    pub fn read(text: &'a [u8]) -> Result<Self, usize> {
        for usual in [
            br#"<?xml version="1.0" encoding="UTF-8"?>"#,
            b"<?xml version='1.0' encoding='UTF-8'?>",
        ] {
            if text.first_chunk() == Some(usual) {
                return Ok(Self { start: 0, end: usual.len(), encoding: Some(b"UTF-8") });
            }
        }
        let start = text.len() - skip_space(text).len();
        match text[start..].strip_prefix(b"<?xml") {
            Some(rest) if rest.first().is_some_and(|&octet| is_space(octet)) => {
                let (encoding, rest) = fields(rest).ok_or(start)?;
                Ok(Self { start, end: text.len() - rest.len(), encoding })
            }
            _ => Ok(Self::default()),
        }
    }
}

/// The encoding, and what follows the declaration.
#[inline]
fn fields(mut rest: &[u8]) -> Option<(Option<&[u8]>, &[u8])> {
    let minor = field(&mut rest, b"version")?.strip_prefix(b"1.")?;
    let encoding = field(&mut rest, b"encoding");
    let standalone = field(&mut rest, b"standalone");
    let sound = !minor.is_empty()
        && minor.iter().all(u8::is_ascii_digit)
        && matches!(standalone, None | Some(b"yes" | b"no"));
    Some((encoding, skip_space(rest).strip_prefix(b"?>").filter(|_| sound)?))
}

/// Takes ` name="value"` off the front of `rest`.
#[inline(always)]
fn field<'a>(rest: &mut &'a [u8], name: &[u8]) -> Option<&'a [u8]> {
    let spaced = Some(skip_space(rest)).filter(|spaced| spaced.len() < rest.len())?;
    let after_name = skip_space(spaced.strip_prefix(name)?);
    let [quote @ (b'"' | b'\''), value @ ..] = skip_space(after_name.strip_prefix(b"=")?) else {
        return None;
    };
    let length = value.iter().position(|octet| octet == quote)?;
    *rest = &value[length + 1..];
    Some(&value[..length])
}

#[inline(always)]
fn skip_space(text: &[u8]) -> &[u8] {
    &text[text.iter().take_while(|&&octet| is_space(octet)).count()..]
}
