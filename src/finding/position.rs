//! Lines and columns, worked out only when there is a finding.

use std::fmt;

use super::Finding;
use crate::support::scan;

/// A place in a text. Both numbers count from 1; a column counts characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Position {
    /// The line.
    pub line: usize,
    /// The column.
    pub column: usize,
}

impl Position {
    /// The first character of a text.
    pub const START: Self = Self { line: 1, column: 1 };

    /// The position after the UTF-8 `text`, which starts at this one.
    pub fn after(self, text: &[u8]) -> Self {
        let width = |line: &[u8]| scan::count(line, |octet| octet & 0xC0 != 0x80);
        match memchr::memrchr(b'\n', text) {
            Some(last) => Self {
                line: self.line + scan::count(text, |octet| octet == b'\n'),
                column: 1 + width(&text[last + 1..]),
            },
            None => Self { line: self.line, column: self.column + width(text) },
        }
    }

    /// This position in a larger text, in which its own text starts at `origin`.
    pub fn within(self, origin: Self) -> Self {
        let column = if self.line == 1 { origin.column + self.column - 1 } else { self.column };
        Self { line: origin.line + self.line - 1, column }
    }
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}, column {}", self.line, self.column)
    }
}

/// Sorts `findings` by their spans in `text` and gives each its position, in one pass. Every
/// finding that may quote a value comes through here, so this is also where access tokens are taken out.
pub(crate) fn set_positions(text: &[u8], findings: &mut [Finding]) {
    super::secrets::hide_in(text, findings);
    set_positions_only(text, findings);
}

/// The same, for findings that quote nothing but the names of elements in a valid body.
pub(crate) fn set_positions_only(text: &[u8], findings: &mut [Finding]) {
    findings.sort_by_key(Finding::offset);
    let (mut done, mut position) = (0, Position::START);
    for finding in findings.iter_mut().filter(|finding| finding.span.is_some()) {
        let offset = finding.offset().min(text.len());
        position = position.after(&text[done..offset]);
        done = offset;
        finding.position = Some(position);
    }
}

/// Writes `line` and `column`, null where there is no position.
#[cfg(feature = "serde")]
pub(super) fn serialize<S: serde::Serializer>(
    position: &Option<Position>,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let (line, column) = position.map(|at| (at.line, at.column)).unzip();
    serializer.collect_map([("line", line), ("column", column)])
}
