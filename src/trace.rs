//! Telling that octets which no reader has claimed hold MCData all the same.
//!
//! Every reader hands over what it passes by: the text between messages, a preamble, a part of
//! another type, a packet of another protocol. This is the one place that judges it. It looks for
//! the tags and the media types of the bodies, also under escapes, base64, hexadecimal and gzip.

use std::sync::LazyLock;

use memchr::memmem;

use crate::finding::{Finding, Rule};
use crate::support::escape::{self, Unescaped};
use crate::support::{b64, scan};

/// The elements that only a body of this crate has. A test holds them against the schemas.
pub const OWN_ELEMENTS: &[&str] = &[
    "mcdatainfo",
    "mcdata-Params",
    "mcdataURI",
    "mcdataString",
    "mcdataBoolean",
    "mcdata-access-token",
    "mcdata-called-party-id",
    "mcdata-calling-group-id",
    "mcdata-calling-user-id",
    "mcdata-client-id",
    "mcdata-communication-state",
    "mcdata-controller-psi",
    "mcdata-mbms-rohc",
    "mcdata-mbms-usage-info",
    "mcdata-regroup-uri",
    "mcdata-reporting-uri",
    "mcdata-request-uri",
    "mcdataregroup",
    "mcdataregroup-Params",
    "msgstore-ctrl-command-list",
    "mvdata-mbs-usage-info",
];

/// Those that other services have too, each with an attribute that its start tag must have.
pub const SHARED_ELEMENTS: &[(&str, &str)] = &[
    ("resource-lists", ""),
    ("entry", "uri"),
    ("presence", "entity"),
    ("affiliation", "group"),
    ("functionalAlias", "functionalAliasID"),
    ("location-info", ""),
    ("threebytes", ""),
    ("command-list", "xmlns"),
];

/// How many encodings within one another are undone.
const DEEPEST: usize = 3;

/// Fewer digits of base64 or hexadecimal in a row are a word.
const LEAST_RUN: usize = 40;

/// Where MCData shows.
#[derive(Clone, Copy)]
pub struct Trace {
    pub at: usize,
    /// Otherwise it may be another service's.
    pub is_certain: bool,
    /// Its outermost encoding.
    encoding: Option<&'static str>,
}

impl Trace {
    /// The finding that it was not read, because of where it is.
    pub fn finding(self, place: &str) -> Finding {
        let what = if self.is_certain { "MCData content" } else { "what may be MCData content" };
        let encoding = self.encoding.map(|name| format!(", {name},")).unwrap_or_default();
        Finding::new(Rule::UnreadContent, format!("{what}{encoding} was not read: {place}"))
            .at(self.at..self.at)
    }
}

/// The first certain trace or, without one, the first.
pub fn find(octets: &[u8]) -> Option<Trace> {
    search(octets, DEEPEST)
}

/// Whether a tag may be in `octets`, plainly or not. It is much faster than [`find`] on header
/// fields, since it decodes nothing.
pub fn is_possible(octets: &[u8]) -> bool {
    let is_suspect = |at: usize| match octets[at..] {
        [b'<', b's', b'i', ..] => false,
        // No tag has one of these after its name, but an address or an ID has.
        [b'<', ..] => {
            !matches!(octets.get(scan::span(octets, at + 1, is_in_name)), Some(b'@' | b'.' | b'+'))
        }
        // The escape of `<`, or of an octet that opens another escape.
        [_, b'3', b'c' | b'C' | b'd' | b'D', ..] | [_, b'2', b'3'..=b'6', ..] => true,
        [_, b'5', b'c' | b'C', ..] | [_, b'0', b'0', ..] => true,
        _ => false,
    };
    memchr::memchr3_iter(b'<', b'%', b'=', octets).any(is_suspect)
        || memchr::memchr3(0, 0x1B, b'\\', octets).is_some()
        || memchr::memchr3(b'#', b'$', b'&', octets).is_some()
        || scan::runs(octets, LEAST_RUN, is_base64).next().is_some()
        || scan::runs(octets, LEAST_RUN, is_in_dump).next().is_some()
}

/// The same as [`find`], but only of tags that are plain to see.
fn find_tag(octets: &[u8]) -> Option<Trace> {
    best(
        memchr::memchr_iter(b'<', octets).filter_map(|at| {
            Some(Trace { at, is_certain: tag(&octets[at + 1..])?, encoding: None })
        }),
    )
}

/// Whether `octets` name the MCData service, as its header fields and media types do, or show a tag
/// of its own. It is fast.
pub fn is_marked(octets: &[u8]) -> bool {
    let marks: [&[u8]; 5] = [b"3gpp.", b"icsi.", b"3gpp:ns:", b"%3c", b"ns%3a"];
    let follows = |at: usize, mark: &[u8]| {
        at.checked_sub(mark.len()).is_some_and(|start| octets[start..at].eq_ignore_ascii_case(mark))
    };
    mentions(octets).any(|at| marks.iter().any(|mark| follows(at, mark)))
        || (mentions(octets).next().is_some()
            && find_tag(octets).is_some_and(|trace| trace.is_certain))
}

/// Where `octets` say MCData, in any letter case.
pub fn mentions(octets: &[u8]) -> impl Iterator<Item = usize> {
    let is_word = |&at: &usize| {
        octets[at..].get(..6).is_some_and(|word| word.eq_ignore_ascii_case(b"mcdata"))
    };
    memchr::memchr2_iter(b'm', b'M', octets).filter(is_word)
}

fn best(traces: impl Iterator<Item = Trace>) -> Option<Trace> {
    let mut first: Option<Trace> = None;
    traces.inspect(|&trace| first = first.or(Some(trace))).find(|trace| trace.is_certain).or(first)
}

fn search(octets: &[u8], depth: usize) -> Option<Trace> {
    if octets.len() < 8 {
        return None;
    }
    let decoded = DECODERS.iter().filter(|_| depth > 0).filter_map(|(name, decode)| {
        let mut decoded = Decoded::default();
        decode(octets, &mut decoded);
        let trace = search(&decoded.octets, depth - 1)?;
        let piece = decoded.pieces.partition_point(|&(offset, _)| offset <= trace.at);
        Some(Trace { at: decoded.pieces[piece - 1].1, encoding: Some(name), ..trace })
    });
    best(find_tag(octets).into_iter().chain(label(octets)).chain(decoded))
}

/// Whether what follows a `<` is a tag of a body, and if so whether only of an MCData body. A name
/// that prose puts in brackets has neither an attribute nor content.
fn tag(text: &[u8]) -> Option<bool> {
    let (is_end, text) = text.strip_prefix(b"/").map_or((false, text), |rest| (true, rest));
    let length = scan::span(text, 0, is_in_name);
    let name = text[..length].rsplit(|&octet| octet == b':').next()?;
    let is_own = OWN_ELEMENTS.iter().any(|own| own.as_bytes() == name);
    let shared = SHARED_ELEMENTS.iter().find(|(shared, _)| shared.as_bytes() == name);
    let needed = if is_own { "" } else { shared?.1 };
    let rest = &text[length..text.len().min(length + 1024)];
    let (attributes, content) = rest.split_at(memchr::memchr(b'>', rest).unwrap_or(rest.len()));
    let has = |word: &str| memmem::find(attributes, word.as_bytes()).is_some();
    let is_markup = match content {
        _ if is_end => attributes.trim_ascii().is_empty(),
        _ if !attributes.is_empty() => attributes[0].is_ascii_whitespace() && has("="),
        [_, next, ..] if next.is_ascii_alphanumeric() => true,
        _ => content.get(1..)?.trim_ascii_start().starts_with(b"<"),
    };
    (is_markup && has(needed)).then(|| is_own || has("urn:3gpp:ns:mcdata"))
}

/// A line that gives the media type of an MCData body. A binary body has no other mark.
fn label(octets: &[u8]) -> Option<Trace> {
    const STEM: &str = "/vnd.3gpp.mcdata-";
    static STEMS: LazyLock<memmem::Finder<'_>> = LazyLock::new(|| memmem::Finder::new(STEM));
    // Configuration documents and files have the same stem.
    let names = [
        "info",
        "signalling",
        "payload",
        "location",
        "regroup",
        "affiliation",
        "mbms",
        "mbs",
        "msgstore",
    ];
    let is_body = |at: &usize| {
        names.iter().any(|name| octets[at + STEM.len()..].starts_with(name.as_bytes()))
    };
    STEMS.find_iter(octets).filter(is_body).find_map(|at| {
        let near = at.saturating_sub(64);
        let start =
            memchr::memrchr2(b'\r', b'\n', &octets[near..at]).map_or(near, |end| near + end + 1);
        let name = octets[start..at].split(|&octet| octet == b':').next()?.trim_ascii();
        (name.eq_ignore_ascii_case(b"Content-Type") || name.eq_ignore_ascii_case(b"c"))
            .then_some(Trace { at: start, is_certain: true, encoding: None })
    })
}

/// What undoing an encoding gives. It stays empty where the encoding does not occur.
#[derive(Default)]
struct Decoded {
    octets: Vec<u8>,
    /// Where each piece starts here, and where it came from.
    pieces: Vec<(usize, usize)>,
}

impl Decoded {
    fn piece(&mut self, from: usize) -> &mut Vec<u8> {
        self.pieces.push((self.octets.len(), from));
        &mut self.octets
    }
}

type Decoder = fn(&[u8], &mut Decoded);

const DECODERS: &[(&str, Decoder)] = &[
    ("escaped", unescape),
    ("in base64", base64::<0>),
    ("in base64", base64::<1>),
    ("in base64", base64::<2>),
    ("in base64", base64::<3>),
    ("in hexadecimal", hexadecimal::<0>),
    ("in hexadecimal", hexadecimal::<1>),
    #[cfg(feature = "gzip")]
    ("compressed", inflate),
];

/// Whether no escape starts with it.
#[inline(always)]
fn is_plain(octet: u8) -> bool {
    (octet != 0)
        & (octet != 0x1B)
        & (octet != b'\\')
        & (octet != b'=')
        & (octet.wrapping_sub(b'#') > 3)
}

#[inline(always)]
fn is_in_name(octet: u8) -> bool {
    scan::is_alphanumeric(octet) | (octet == b'-') | (octet == b':')
}

#[inline(always)]
fn is_base64(octet: u8) -> bool {
    scan::is_alphanumeric(octet) | (octet | 4 == b'/') | (octet == b'-') | (octet == b'_')
}

/// A hexadecimal digit, a colon or a space.
#[inline(always)]
fn is_in_dump(octet: u8) -> bool {
    (octet.wrapping_sub(b'0') <= 10) | ((octet | 0x20).wrapping_sub(b'a') < 6) | (octet == b' ')
}

/// Where each escape starts, what it stands for, and where it ends. A zero octet stands for
/// nothing, which turns the ASCII of UTF-16 into ASCII.
fn escapes(octets: &[u8]) -> impl Iterator<Item = (usize, Unescaped, usize)> {
    let mut done = 0;
    std::iter::from_fn(move || {
        loop {
            let at = scan::span(octets, done, is_plain);
            let escape = if *octets.get(at)? == 0 {
                Some((Unescaped::Nothing, 1))
            } else {
                escape::read(&octets[at..])
            };
            done = at + escape.as_ref().map_or(1, |(_, length)| *length);
            if let Some((meaning, _)) = escape {
                return Some((at, meaning, done));
            }
        }
    })
}

fn unescape(octets: &[u8], decoded: &mut Decoded) {
    let (mut done, mut line_end) = (0, 0);
    for (at, meaning, end) in escapes(octets) {
        // One piece a line is exact enough.
        if at >= line_end {
            let line = memchr::memrchr(b'\n', &octets[done..at]).map_or(done, |end| done + end + 1);
            decoded.piece(done).extend_from_slice(&octets[done..line]);
            decoded.piece(line);
            (done, line_end) =
                (line, memchr::memchr(b'\n', &octets[at..]).map_or(usize::MAX, |end| at + end));
        }
        decoded.octets.extend_from_slice(&octets[done..at]);
        meaning.append_to(&mut decoded.octets);
        done = end;
    }
    if done > 0 {
        decoded.octets.extend_from_slice(&octets[done..]);
    }
}

/// In either alphabet. A cut, or text before it, may put the first group `SKIP` digits into its run.
fn base64<const SKIP: usize>(octets: &[u8], decoded: &mut Decoded) {
    for (at, run) in scan::runs(octets, LEAST_RUN, is_base64) {
        let digits = String::from_utf8_lossy(&run[SKIP..]).replace('-', "+").replace('_', "/");
        decoded.piece(at).extend(b64::decode(&digits[..digits.len() & !3]).unwrap_or_default());
    }
}

/// Pairs of digits, with or without spaces or colons between them, as in a dump.
fn hexadecimal<const SKIP: usize>(octets: &[u8], decoded: &mut Decoded) {
    for (at, run) in scan::runs(octets, LEAST_RUN, is_in_dump) {
        // In a dump, two spaces or a colon and a space set off the offset and the text.
        let columns = str::from_utf8(&run[SKIP..])
            .unwrap_or_default()
            .split("  ")
            .flat_map(|run| run.split(": "));
        let groups =
            columns.filter(|column| column.len() > 16).flat_map(|run| run.split([' ', ':']));
        let pairs = groups.flat_map(|group| group.as_bytes().as_chunks::<2>().0);
        let value = |pair: &[u8; 2]| u8::from_str_radix(str::from_utf8(pair).ok()?, 16).ok();
        decoded.piece(at).extend(pairs.filter_map(value));
    }
}

/// The start of each of the first few gzip or zlib streams.
#[cfg(feature = "gzip")]
fn inflate(octets: &[u8], decoded: &mut Decoded) {
    use std::io::Read;
    let is_start =
        |&at: &usize| matches!(octets[at..], [0x1F, 0x8B, 8, ..] | [0x78, 0x9C | 0xDA, ..]);
    for at in memchr::memchr2_iter(0x1F, 0x78, octets).filter(is_start).take(8) {
        let reader: Box<dyn Read> = match octets[at] {
            0x1F => Box::new(flate2::read::GzDecoder::new(&octets[at..])),
            _ => Box::new(flate2::read::ZlibDecoder::new(&octets[at..])),
        };
        // What unpacks before a fault is enough.
        let _ = reader.take(32 << 10).read_to_end(decoded.piece(at));
    }
}

#[test]
fn every_escape_is_suspect() {
    for lead in (0..=255).filter(|&lead| !is_plain(lead)) {
        assert!(is_possible(&[lead, b'3', b'C']), "{lead}");
    }
}

#[test]
fn the_names_are_those_of_the_schemas() {
    let mut schemas = String::new();
    for folder in std::fs::read_dir("schemas")
        .unwrap()
        .map(|folder| folder.unwrap().path())
        .filter(|path| path.is_dir())
    {
        schemas.extend(
            folder
                .read_dir()
                .unwrap()
                .map(|file| std::fs::read_to_string(file.unwrap().path()).unwrap()),
        );
    }
    let shared = SHARED_ELEMENTS.iter().map(|(name, _)| name);
    for name in OWN_ELEMENTS.iter().chain(shared.clone()) {
        assert!(schemas.contains(&format!("name=\"{name}\"")), "{name}");
    }
    for schema in crate::bodies::BodyKind::ALL.iter().filter_map(|kind| kind.schema()) {
        assert!(
            schema.root == "signatures"
                || OWN_ELEMENTS.iter().chain(shared.clone()).any(|name| *name == schema.root)
        );
    }
}
