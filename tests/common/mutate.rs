//! Conforming fixtures, bent the ways that peers bend them.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed};

/// The same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(24_282),
        failure_persistence: None,
        ..Config::default()
    }
}

const STRAYS: &[&str] = &[
    "<later>1</later>",
    r#"<v:x xmlns:v="urn:v" v:a="1">t &amp; u<y/></v:x>"#,
    r#"<x xmlns=""/>"#,
    "text",
    "<!-- note -->",
    "<?target data?>",
    "<anyExt/>",
    "<anyExt><mc-org>Other</mc-org></anyExt>",
    "<emergency-ind>TRUE</emergency-ind>",
    "<session-type>group-sds</session-type>",
    "<originated-by/>",
    "<mcdataString>x</mcdataString>",
    r#"<EncryptedData xmlns="http://www.w3.org/2001/04/xmlenc#"/>"#,
];

const SWAPS: &[(&str, &str)] = &[
    (r#" type="Normal""#, ""),
    ("Normal", "Encrypted"),
    ("Encrypted\"", "Normal\""),
    ("Normal", "normal"),
    ("mcdataURI", "mcdataString"),
    (">true<", "> 1 <"),
    (">true<", ">maybe<"),
    (">true<", ">tr<!--x-->ue<"),
    (">sip:", "> sip:%"),
    ("sip:", "&#115;ip:"),
    ("sip:", "#a#"),
    ("\"", "'"),
    (">", " a=\"1\">"),
    (">", " xmlns=\"\">"),
    (">", " xmlns:v='urn:v' v:a='&lt;'>"),
    (">", " xml:lang='en'>"),
    ("</", " </"),
    ("</", "\r\n</"),
    ("</", "<![CDATA[1]]></"),
    ("1", "-1"),
    ("0", "x"),
    ("<CipherData>", "<CipherData Id='a'>"),
    ("<KeyName>", "<KeyName>A"),
    ("<CipherValue>", "<CipherValue>\n"),
    ("<CipherValue>", "<CipherValue>A"),
    ("<CipherValue>", "<CipherValue><![CDATA["),
    ("</CipherValue>", "]]></CipherValue>"),
];

#[derive(Clone, Debug)]
enum Edit {
    Remove,
    Repeat,
    Move(Index),
    Insert(&'static str),
    Swap((&'static str, &'static str)),
}

/// `text` with a few of its lines removed, repeated, moved or changed.
pub fn bent(text: String) -> impl Strategy<Value = String> {
    let edit = prop_oneof![
        1 => Just(Edit::Remove),
        1 => Just(Edit::Repeat),
        1 => any::<Index>().prop_map(Edit::Move),
        2 => select(STRAYS).prop_map(Edit::Insert),
        5 => select(SWAPS).prop_map(Edit::Swap),
    ];
    prop::collection::vec((any::<Index>(), edit), 0..4).prop_map(move |edits| {
        let mut lines: Vec<String> = text.lines().map(String::from).collect();
        for (line, edit) in edits {
            // The declaration and the root's own tags stay.
            let at = 2 + line.index(lines.len().max(4) - 3);
            match edit {
                _ if at + 1 >= lines.len() => {}
                Edit::Remove => drop(lines.remove(at)),
                Edit::Repeat => lines.insert(at, lines[at].clone()),
                Edit::Move(to) => {
                    let line = lines.remove(at);
                    lines.insert(2 + to.index(lines.len() - 2), line);
                }
                Edit::Insert(stray) => lines.insert(at, stray.into()),
                Edit::Swap((from @ (">" | "</"), to)) => {
                    lines[at] = lines[at].replacen(from, to, 1)
                }
                Edit::Swap((from, to)) => lines[at] = lines[at].replace(from, to),
            }
        }
        lines.join("\n")
    })
}

/// `octets` with a few overwritten, put in or taken out.
pub fn damaged(octets: Vec<u8>) -> impl Strategy<Value = Vec<u8>> {
    let octet = prop_oneof![any::<u8>(), select(&b"<>/&;:=\"' \r\n\t!-?]#x"[..])];
    prop::collection::vec((any::<Index>(), octet, 0..3), 0..4).prop_map(move |edits| {
        let mut octets = octets.clone();
        for (at, octet, how) in edits {
            let at = at.index(octets.len());
            match how {
                0 => octets[at] = octet,
                1 if octets.len() > 1 => drop(octets.remove(at)),
                _ => octets.insert(at, octet),
            }
        }
        octets
    })
}
