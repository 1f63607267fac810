//! Scanning sixteen octets at a time, in safe code that compiles to vector instructions. For that, a
//! predicate must be comparisons joined by `&` and `|`, with no branch and no table.

use std::hint::black_box;

const LANES: usize = 16;

/// All ones in each octet where `test` fails.
#[inline(always)]
fn failures(chunk: &[u8; LANES], test: impl Fn(u8) -> bool) -> u128 {
    let mut marks = [0_u8; LANES];
    for (mark, &octet) in marks.iter_mut().zip(chunk) {
        *mark = if test(octet) { 0 } else { 0xFF };
    }
    // Or the compiler moves the halves back into a vector, only to test that.
    u128::from_le_bytes(black_box(marks))
}

/// The offset of the first octet from `at` on that fails `test`, or the end.
#[inline(always)]
pub fn span(octets: &[u8], mut at: usize, test: impl Fn(u8) -> bool + Copy) -> usize {
    while let Some(chunk) = octets.get(at..).and_then(<[u8]>::first_chunk) {
        let marks = failures(chunk, test);
        match (marks as u64, (marks >> 64) as u64) {
            (0, 0) => at += LANES,
            (0, high) => return at + 8 + high.trailing_zeros() as usize / 8,
            (low, _) => return at + low.trailing_zeros() as usize / 8,
        }
    }
    tail(octets, at, test)
}

/// [`span`] where fewer than sixteen are left.
#[inline(never)]
fn tail(octets: &[u8], at: usize, test: impl Fn(u8) -> bool) -> usize {
    match (octets.last_chunk(), octets.len().saturating_sub(at)) {
        (Some(last), left @ 1..) => {
            let marks = failures(last, test) >> (8 * (LANES - left));
            at + left.min(marks.trailing_zeros() as usize / 8)
        }
        _ => at + octets.iter().skip(at).take_while(|&&octet| test(octet)).count(),
    }
}

/// Whether every octet passes `test`.
#[inline(always)]
pub fn all(octets: &[u8], test: impl Fn(u8) -> bool + Copy) -> bool {
    let passes = |chunk: &[u8; LANES]| failures(chunk, test) == 0;
    let Some(last) = octets.last_chunk() else { return all_of_few(octets, test) };
    let mut all = passes(last);
    for chunk in octets.as_chunks().0 {
        if !all {
            break;
        }
        all = passes(chunk);
    }
    all
}

#[inline(never)]
fn all_of_few(octets: &[u8], test: impl Fn(u8) -> bool) -> bool {
    let passes = |half: &[u8; 8]| half.iter().fold(true, |all, &octet| all & test(octet));
    match octets.first_chunk().zip(octets.last_chunk()) {
        Some((first, last)) => passes(first) && passes(last),
        None => octets.iter().all(|&octet| test(octet)),
    }
}

/// How many octets pass `test`.
#[inline(always)]
pub fn count(octets: &[u8], test: impl Fn(u8) -> bool) -> usize {
    let of = |few: &[u8]| {
        usize::from(few.iter().fold(0_u8, |count, &octet| count + u8::from(test(octet))))
    };
    let (blocks, rest) = octets.as_chunks::<128>();
    blocks.iter().map(|block| of(block)).sum::<usize>() + of(rest)
}

/// The stretches of at least `least` octets that pass `test`, with their offsets. `least` is sixteen or more.
#[inline(always)]
pub fn runs(
    octets: &[u8],
    least: usize,
    test: impl Fn(u8) -> bool + Copy,
) -> impl Iterator<Item = (usize, &[u8])> {
    let mut at = 0;
    std::iter::from_fn(move || {
        loop {
            // Each such stretch holds the whole of one of the blocks that are tried.
            at += least - LANES;
            if failures(octets.get(at..)?.first_chunk()?, test) != 0 {
                at += 1;
                continue;
            }
            let start = at - octets[..at].iter().rev().take_while(|&&octet| test(octet)).count();
            at = span(octets, at, test);
            if at - start >= least {
                return Some((start, &octets[start..at]));
            }
        }
    })
}

/// Compares names of equal length. Most fit two overlapping words, which saves a call.
#[inline(always)]
pub fn same(a: &[u8], b: &[u8]) -> bool {
    #[inline(always)]
    fn ends<const N: usize>(a: &[u8], b: &[u8]) -> bool {
        a.first_chunk::<N>() == b.first_chunk::<N>() && a.last_chunk::<N>() == b.last_chunk::<N>()
    }
    match b.len() {
        4..8 => ends::<4>(a, b),
        8..=16 => ends::<8>(a, b),
        17..=32 => ends::<16>(a, b),
        _ => a == b,
    }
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

#[test]
fn every_scan_agrees_with_a_plain_loop() {
    let test = |octet: u8| octet != b'!';
    for (length, bad) in (0..140).flat_map(|length| (0..=length).map(move |bad| (length, bad))) {
        let octets = Vec::from_iter((0..length).map(|at| if at == bad { b'!' } else { b'a' }));
        assert_eq!(all(&octets, test), bad == length);
        assert_eq!(count(&octets, test), length - usize::from(bad < length));
        for at in 0..=length {
            assert_eq!(span(&octets, at, test), if at <= bad { bad } else { length });
        }
        let sides = [(0, &octets[..bad]), (bad + 1, octets.get(bad + 1..).unwrap_or_default())];
        for least in [16, 17, 40] {
            assert!(
                runs(&octets, least, test)
                    .eq(sides.into_iter().filter(|(_, run)| run.len() >= least))
            );
        }
        assert_eq!(same(&octets, &vec![b'a'; length]), bad == length);
    }
}
