//! Scanning sixteen octets at a time, in safe code that compiles to vector instructions. For that, a
//! predicate must be comparisons joined by `&` and `|`, with no branch and no table.

const LANES: usize = 16;

/// All ones in each octet where `test` fails.
#[inline(always)]
fn failures(chunk: &[u8; LANES], test: impl Fn(u8) -> bool) -> u128 {
    let mut marks = [0_u8; LANES];
    for (mark, &octet) in marks.iter_mut().zip(chunk) {
        *mark = if test(octet) { 0 } else { 0xFF };
    }
    u128::from_le_bytes(marks)
}

/// The offset of the first octet from `at` on that fails `test`, or the end.
#[inline(always)]
pub fn span(octets: &[u8], mut at: usize, test: impl Fn(u8) -> bool + Copy) -> usize {
    while let Some(chunk) = octets.get(at..).and_then(<[u8]>::first_chunk) {
        let marks = failures(chunk, test);
        if marks != 0 {
            return at + marks.trailing_zeros() as usize / 8;
        }
        at += LANES;
    }
    tail(octets, at, test)
}

#[inline(never)]
fn tail(octets: &[u8], at: usize, test: impl Fn(u8) -> bool) -> usize {
    at + octets.iter().skip(at).take_while(|&&octet| test(octet)).count()
}

/// Whether every octet passes `test`.
#[inline(always)]
pub fn all(octets: &[u8], test: impl Fn(u8) -> bool + Copy) -> bool {
    let passes = |chunk: &[u8; LANES]| chunk.iter().fold(true, |all, &octet| all & test(octet));
    let Some(last) = octets.last_chunk() else { return tail(octets, 0, test) == octets.len() };
    let mut all = passes(last);
    for chunk in octets.as_chunks().0 {
        if !all {
            break;
        }
        all = passes(chunk);
    }
    all
}

#[inline(always)]
pub fn is_alphanumeric(octet: u8) -> bool {
    ((octet | 0x20).wrapping_sub(b'a') < 26) | (octet.wrapping_sub(b'0') < 10)
}

/// Whether `test` holds for any sixteen octets and the two after them. The last are padded with `fill`.
#[inline(always)]
pub fn any_window(octets: &[u8], fill: u8, test: impl FnMut(&[u8; LANES + 2]) -> bool) -> bool {
    let (mut last, whole) = ([fill; LANES + 2], octets.len().saturating_sub(2) / LANES * LANES);
    last[..octets.len() - whole].copy_from_slice(&octets[whole..]);
    (0..whole).step_by(LANES).filter_map(|at| octets[at..].first_chunk()).chain([&last]).any(test)
}
