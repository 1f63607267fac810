//! Keeping access tokens out of what is shown. It goes by the look of the text, so that it also
//! works on a body that is malformed, cut or escaped.

use std::borrow::Cow;
use std::collections::HashSet;
use std::ops::Range;

use memchr::memmem;

use super::Finding;
use crate::support::scan;

/// How far a token is taken to reach from a tag that has no partner.
const REACH: usize = 16 << 10;
/// Two words that start with this many of the same octets count as one, since a message clips.
const STEM: usize = 8;
/// The words of the markup around a token, besides those that start with `mcdata`.
const HARMLESS: [&str; 8] =
    ["access", "token", "type", "Normal", "Encrypted", "xmlns", "true", "false"];

/// `text` with an asterisk for each letter and digit of any access token, and at the same length.
/// Findings never quote a token; this is for showing the text that they point at.
pub fn hide_tokens(text: &[u8]) -> Cow<'_, [u8]> {
    // In UTF-16, the octets between the letters are passed over.
    let narrow: Vec<u8> = text.iter().copied().filter(|&octet| octet != 0).collect();
    let mut secret = secret_words(&narrow).into_iter().flatten().peekable();
    let mut hidden = Cow::Borrowed(text);
    for (index, (at, _)) in text.iter().enumerate().filter(|(_, octet)| **octet != 0).enumerate() {
        if secret.next_if_eq(&index).is_some() {
            hidden.to_mut()[at] = b'*';
        } else if secret.peek().is_none() {
            break;
        }
    }
    hidden
}

/// Returns `text` with asterisks in place of each token that shows by its own look: a JSON Web Token,
/// or what follows `Bearer` or `access_token=` (RFC 6750 2). The length stays the same.
///
/// Unlike [`hide_tokens`] it pays no heed to markup, so it is safe on prose, JSON and HTML. A program
/// that shows anything of a message can pass all its output through it.
pub fn hide_bearer_tokens(text: &[u8]) -> Cow<'_, [u8]> {
    let mut hidden = Cow::Borrowed(text);
    if may_have_token(text) {
        for region in bearer_tokens(text, &text.to_ascii_lowercase()) {
            for at in region.filter(|&at| text[at].is_ascii_alphanumeric()) {
                hidden.to_mut()[at] = b'*';
            }
        }
    }
    hidden
}

/// Returns whether `text` seems to hold an access token.
pub fn has_token(text: &[u8]) -> bool {
    matches!(hide_tokens(text), Cow::Owned(_))
}

/// Takes out of `findings` whatever they quote of a token in `text`.
pub fn hide_in(text: &[u8], findings: &mut [Finding]) {
    if findings.is_empty() {
        return;
    }
    let stem = |word: &[u8]| word[..word.len().min(STEM)].to_ascii_lowercase();
    let secret = secret_words(text).into_iter().filter(|word| word.len() > 2);
    let stems: HashSet<Vec<u8>> = secret.map(|word| stem(&text[word])).collect();
    for finding in findings.iter_mut().filter(|_| !stems.is_empty()) {
        for said in finding.path.iter_mut().chain([&mut finding.message]) {
            let quoted: Vec<Range<usize>> = words(said.as_bytes(), 0..said.len())
                .filter(|word| stems.contains(&stem(&said.as_bytes()[word.clone()])))
                .collect();
            quoted.into_iter().rev().for_each(|word| said.replace_range(word, "***"));
        }
    }
}

/// Whether three letters of `token`, `mcdata-acc`, `bearer` or `eyJ` are there, in either case.
fn may_have_token(text: &[u8]) -> bool {
    let is_mark = |[first, second, third]: [u8; 3]| {
        let is = |mark: &[u8; 3]| {
            (first | 0x20 == mark[0]) & (second | 0x20 == mark[1]) & (third | 0x20 == mark[2])
        };
        is(b"oke") | is(b"a-a") | is(b"rer") | is(b"eyj")
    };
    scan::any_window(text, 0, |window| {
        (0..16).fold(false, |any, at| any | is_mark([window[at], window[at + 1], window[at + 2]]))
    })
}

/// In order.
fn secret_words(text: &[u8]) -> Vec<Range<usize>> {
    if !may_have_token(text) {
        return Vec::new();
    }
    let lower = text.to_ascii_lowercase();
    let mut regions = in_elements(&lower);
    regions.extend(bearer_tokens(text, &lower));
    regions.sort_by_key(|region| region.start);
    let mut done = 0;
    let unseen = |region: Range<usize>| {
        let start = region.start.max(done);
        done = start.max(region.end);
        words(text, start..done)
    };
    let is_secret = |word: &Range<usize>| {
        !lower[word.clone()].starts_with(b"mcdata")
            && !HARMLESS.iter().any(|harmless| harmless.as_bytes() == &text[word.clone()])
    };
    regions.into_iter().flat_map(unseen).filter(is_secret).collect()
}

/// Returns where `text`, which is `lower` in lower case, has tokens that show by their own look.
fn bearer_tokens(text: &[u8], lower: &[u8]) -> Vec<Range<usize>> {
    let mut starts: Vec<usize> = Vec::new();
    for at in memmem::find_iter(lower, "bearer") {
        // In prose, a bearer is a radio bearer.
        let is_scheme = text[at] == b'B' || lower[..at].trim_ascii_end().ends_with(b":");
        let after = at + "bearer".len();
        let space = blank_length(&lower[after..]);
        if is_scheme && space > 0 && starts_word(text, at) {
            starts.push(after + space);
        }
    }
    for parameter in ["access_token=", "access_token%3d", "id_token=", "refresh_token="] {
        starts.extend(memmem::find_iter(lower, parameter).map(|at| at + parameter.len()));
    }
    // Every JSON Web Token starts so.
    starts.extend(memmem::find_iter(text, "eyJ").filter(|&at| starts_word(text, at)));
    starts.sort_unstable();

    let is_in_token = |octet: &&u8| octet.is_ascii_alphanumeric() || b"-._~+/=%".contains(octet);
    let mut regions: Vec<Range<usize>> = Vec::new();
    for start in starts {
        if regions.last().is_none_or(|last| start >= last.end) {
            regions.push(start..start + text[start..].iter().take_while(is_in_token).count());
        }
    }
    regions
}

/// Returns the length of the blank space that opens `text`, be it literal or escaped.
fn blank_length(text: &[u8]) -> usize {
    const BLANKS: [&[u8]; 8] = [b" ", b"\t", b"\r", b"\n", b"\\t", b"\\r", b"\\n", b"%20"];
    let mut length = 0;
    while let Some(blank) = BLANKS.iter().find(|blank| text[length..].starts_with(blank)) {
        length += blank.len();
    }
    length
}

/// Returns whether a word starts at this offset, perhaps after an escape such as `%20` or `\n`.
fn starts_word(text: &[u8], at: usize) -> bool {
    match text[..at] {
        [] | [.., b'%', _, _] | [.., b'\\', _] => true,
        [.., last] => !last.is_ascii_alphanumeric(),
    }
}

/// Returns the content of the `CipherValue` in the `EncryptedData` that starts the `lower`-case text.
fn cipher_value(lower: &[u8]) -> Option<Range<usize>> {
    let lower = &lower[..lower.len().min(REACH)];
    let name = memmem::find(lower, b"ciphervalue")?;
    let start = name + memchr::memchr(b'>', &lower[name..])? + 1;
    let length = memmem::find(&lower[start..], b"</").unwrap_or(lower.len() - start);
    Some(start..start + length)
}

/// What lies in the elements of the `lower`-case text that are named like a token's. Of a cipher
/// there, only the value is secret, since a faulty client may have left that in the clear.
fn in_elements(lower: &[u8]) -> Vec<Range<usize>> {
    let (mut regions, mut open, mut closed) = (Vec::<Range<usize>>::new(), None::<usize>, 0_usize);
    let is_in_name = |octet: u8| octet.is_ascii_alphanumeric() || b"-_:".contains(&octet);
    for name in runs(lower, 0..lower.len(), is_in_name) {
        let has = |word: &str| memmem::find(&lower[name.clone()], word.as_bytes()).is_some();
        let (before, after) = (&lower[..name.start], &lower[name.end..]);
        let is_end = before.ends_with(b"/") || lower[name.clone()].starts_with(b"2f");
        let is_tag = before.ends_with(b"<") || before.ends_with(b"</");
        let is_named = name.len() >= 5
            && (has("token") && (is_tag || has("access")) || is_tag && has("mcdata-acc"));
        match open {
            Some(start) if has("encrypteddata") && !is_end && before.ends_with(b"<") => {
                regions.push(start..name.start);
                let value = cipher_value(after);
                regions.extend(value.map(|value| name.end + value.start..name.end + value.end));
                (open, closed) = (None, name.end);
            }
            _ if !is_named => {}
            _ if is_end => {
                let start = open.take().unwrap_or(closed.max(name.start.saturating_sub(REACH)));
                let cipher = memmem::rfind(&lower[start..name.start], b"encrypteddata>");
                regions.push(cipher.map_or(start, |at| start + at + 14)..name.start);
                closed = name.end;
            }
            _ if after.starts_with(b"/>") => {}
            _ => open = open.or(Some(name.end)),
        }
    }
    regions.extend(open.map(|start| start..lower.len().min(start + REACH)));
    regions
}

fn is_in_word(octet: u8) -> bool {
    octet.is_ascii_alphanumeric() || !octet.is_ascii()
}

fn words(text: &[u8], within: Range<usize>) -> impl Iterator<Item = Range<usize>> {
    runs(text, within, is_in_word)
}

/// The longest stretches `within` the text whose octets all pass `test`.
fn runs(
    text: &[u8],
    within: Range<usize>,
    test: impl Fn(u8) -> bool,
) -> impl Iterator<Item = Range<usize>> {
    let mut at = within.start;
    text[within].split(move |&octet| !test(octet)).filter_map(move |run| {
        let start = at;
        at += run.len() + 1;
        (!run.is_empty()).then_some(start..start + run.len())
    })
}
