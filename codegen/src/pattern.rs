//! Pattern facets, compiled to tables so that the library needs no regular expressions.

use std::str::Chars;

use anyhow::{Context, Result, bail, ensure};

/// Rust for the runs of `pattern`: a sequence of characters or classes, each with an optional
/// count in braces. Alternatives are written as several facets.
pub fn compile(pattern: &str) -> Result<String> {
    ensure!(pattern.is_ascii(), "the pattern {pattern} is not ASCII");
    let (mut rest, mut runs) = (pattern.chars(), String::new());
    while let Some(first) = rest.next() {
        let ranges: Vec<(char, char)> = match (first, rest.clone().next()) {
            ('[', _) => class(until(&mut rest, ']')?)?,
            ('\\', Some(escaped @ ('d' | '.'))) => {
                rest.next();
                vec![if escaped == 'd' { ('0', '9') } else { ('.', '.') }]
            }
            _ if first.is_ascii_alphanumeric() => vec![(first, first)],
            _ => bail!("{first} in the pattern {pattern} is not supported"),
        };
        let count = if rest.as_str().starts_with('{') { &until(&mut rest, '}')?[1..] } else { "1" };
        let (min, max) = count.split_once(',').unwrap_or((count, count));
        let (min, max): (usize, usize) = (min.parse()?, max.parse()?);
        let ranges: Vec<String> =
            ranges.iter().map(|(low, high)| format!("(b{low:?}, b{high:?})")).collect();
        runs += &format!("Run(&[{}], {min}, {max}),", ranges.join(", "));
    }
    Ok(format!("&[{runs}]"))
}

fn until<'a>(rest: &mut Chars<'a>, end: char) -> Result<&'a str> {
    let (inside, after) =
        rest.as_str().split_once(end).with_context(|| format!("a pattern lacks its {end}"))?;
    *rest = after.chars();
    Ok(inside)
}

fn class(inside: &str) -> Result<Vec<(char, char)>> {
    let range = |piece: &[u8]| match *piece {
        [low, b'-', high] if low.is_ascii_alphanumeric() => Ok((low.into(), high.into())),
        _ => bail!("the class [{inside}] is not a list of ranges"),
    };
    inside.as_bytes().chunks(3).map(range).collect()
}
