//! `xs:anyURI`: a URI reference of RFC 3986, in which any character that could be percent-encoded
//! may also stand as it is (XML Schema 2, 3.2.17).

/// The scheme of `uri`, and what follows its colon.
#[inline]
pub fn split_scheme(uri: &str) -> Option<(&str, &str)> {
    let in_scheme =
        |octet: u8| octet.is_ascii_alphanumeric() || matches!(octet, b'+' | b'-' | b'.');
    let (scheme, rest) = uri.split_at(uri.bytes().position(|octet| !in_scheme(octet))?);
    let rest = rest.strip_prefix(':')?;
    scheme.starts_with(|c: char| c.is_ascii_alphabetic()).then_some((scheme, rest))
}

/// Whether it is a SIP URI with nothing in it that needs a closer look, as nearly every identity
/// is.
#[inline(always)]
pub fn is_plain_sip(uri: &str) -> bool {
    let is_plain = |octet: u8| (octet > b'%') & (octet != b'[') & (octet != b']');
    matches!(uri.as_bytes(), [b's', b'i', b'p', b':', b'0'..=b'z', ..])
        && crate::support::scan::all(uri.as_bytes(), is_plain)
}

pub fn is_absolute(uri: &str) -> bool {
    uri.bytes().all(|octet| octet > b' ')
        && split_scheme(uri).is_some_and(|(_, rest)| !rest.is_empty())
}

#[inline]
pub fn is_reference(uri: &str) -> bool {
    is_plain_sip(uri) || is_any_reference(uri)
}

fn is_any_reference(uri: &str) -> bool {
    match split_scheme(uri) {
        Some((scheme, rest)) => {
            let is_sip = scheme.eq_ignore_ascii_case("sip") || scheme.eq_ignore_ascii_case("sips");
            is_after_scheme(rest, is_sip)
        }
        None => {
            !uri.split(['/', '?', '#']).next().is_some_and(|first| first.contains(':'))
                && is_after_scheme(uri, false)
        }
    }
}

fn is_after_scheme(rest: &str, is_sip: bool) -> bool {
    let (mut rest, fragment) = rest.split_once('#').unwrap_or((rest, ""));
    if let Some(after) = rest.strip_prefix("//") {
        let authority;
        (authority, rest) = after.split_at(after.find(['/', '?']).unwrap_or(after.len()));
        if !is_authority(authority) {
            return false;
        }
    }
    let brackets_fit = !rest.contains(['[', ']']) || (is_sip && brackets_hold_addresses(rest));
    brackets_fit
        && !fragment.contains('#')
        && escapes_are_whole(rest)
        && escapes_are_whole(fragment)
}

fn is_authority(authority: &str) -> bool {
    let (user, host) = authority.split_once('@').unwrap_or(("", authority));
    let (host, port) = match host.strip_prefix('[').and_then(|literal| literal.split_once(']')) {
        Some((_, port)) => ("", port),
        None => host.split_at(host.find(':').unwrap_or(host.len())),
    };
    let is_number = |digits: &str| !digits.starts_with('+') && digits.parse::<u32>().is_ok();
    [user, host].iter().all(|part| !part.contains(['[', ']', '@']) && escapes_are_whole(part))
        && (port.is_empty() || port.strip_prefix(':').is_some_and(is_number))
}

/// RFC 3261 writes an IPv6 address in brackets where RFC 3986 allows none.
fn brackets_hold_addresses(text: &str) -> bool {
    let mut pieces = text.split('[');
    pieces.next().is_some_and(|before| !before.contains(']'))
        && pieces.all(|piece| {
            piece.split_once(']').is_some_and(|(address, after)| {
                address.parse::<std::net::Ipv6Addr>().is_ok() && !after.contains(']')
            })
        })
}

fn escapes_are_whole(text: &str) -> bool {
    let is_hex_pair = |pair: &[u8]| pair.iter().all(u8::is_ascii_hexdigit);
    text.split('%').skip(1).all(|after| after.as_bytes().get(..2).is_some_and(is_hex_pair))
}

/// Whether `text` looks like the URI of a user, a group, an alias or a client.
pub fn is_identity(text: &[u8]) -> bool {
    let has = |scheme: &&str| {
        text.get(..scheme.len()).is_some_and(|start| start.eq_ignore_ascii_case(scheme.as_bytes()))
    };
    ["sip:", "sips:", "tel:", "mailto:", "urn:uuid:"].iter().any(has)
}

/// Whether `uri` selects a document on an XCAP server (RFC 4825 6.2), as the entries of a
/// subscription to changes do (RFC 5875).
pub fn is_xcap_path(uri: &str) -> bool {
    !is_identity(uri.as_bytes())
        && uri.split('/').skip(1).any(|segment| matches!(segment, "global" | "users"))
}
