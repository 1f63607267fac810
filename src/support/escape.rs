//! The ways in which text is escaped to fit into a log line, a URI, XML or mail.

/// What an escape stands for.
pub enum Unescaped {
    Octet(u8),
    Char(char),
    /// A colour code, or a soft line break.
    Nothing,
}

impl Unescaped {
    pub fn append_to(&self, out: &mut Vec<u8>) {
        match self {
            Self::Octet(octet) => out.push(*octet),
            Self::Char(c) => out.extend_from_slice(c.encode_utf8(&mut [0; 4]).as_bytes()),
            Self::Nothing => {}
        }
    }
}

/// The escape that opens `text`, and its length. Its first octet tells the kind.
pub fn read(text: &[u8]) -> Option<(Unescaped, usize)> {
    let number = |from: usize, digits: usize, radix: u32| {
        let digits = text.get(from..from + digits).filter(|digits| !digits.is_empty())?;
        digits.iter().try_fold(0_u32, |sum, &digit| {
            sum.checked_mul(radix)?.checked_add(char::from(digit).to_digit(radix)?)
        })
    };
    let octet = |from: usize, digits: usize, radix: u32| {
        Some((Unescaped::Octet(number(from, digits, radix)?.try_into().ok()?), from + digits))
    };
    match text {
        // JSON (RFC 8259 7), and the string literals of most languages.
        [b'\\', b'u', ..] => {
            let units = [number(2, 4, 16)?, number(8, 4, 16).unwrap_or_default()];
            let c = char::decode_utf16(units.map(|unit| unit as u16)).next()?.ok()?;
            Some((Unescaped::Char(c), 6 * c.len_utf16()))
                .filter(|(_, length)| *length <= text.len())
        }
        [b'\\', b'x', ..] => octet(2, 2, 16),
        [b'\\', b'0'..=b'3', ..] => octet(1, 3, 8),
        [b'\\', letter, ..] => {
            let index = b"nrtbf\"'/\\".iter().position(|known| known == letter)?;
            Some((Unescaped::Octet(b"\n\r\t\x08\x0C\"'/\\"[index]), 2))
        }
        // rsyslog writes a control character so.
        [b'#', b'0', b'0'..=b'3', ..] | [b'#', b'1', b'7', b'7', ..] => octet(1, 3, 8),
        [b'=', b'\n', ..] => Some((Unescaped::Nothing, 2)),
        [b'=', b'\r', b'\n', ..] => Some((Unescaped::Nothing, 3)),
        [b'%' | b'=', ..] => octet(1, 2, 16),
        [b'&', rest @ ..] => {
            let name = &rest[..rest.iter().take(9).position(|&octet| octet == b';')?];
            let code = match name {
                b"lt" => '<'.into(),
                b"gt" => '>'.into(),
                b"amp" => '&'.into(),
                b"quot" => '"'.into(),
                [b'#', b'x', digits @ ..] => number(3, digits.len(), 16)?,
                [b'#', digits @ ..] => number(2, digits.len(), 10)?,
                _ => return None,
            };
            Some((Unescaped::Char(char::from_u32(code)?), name.len() + 2))
        }
        // A control sequence of ECMA-48 5.4.
        [0x1B, b'[', rest @ ..] => {
            let end = rest.iter().take(32).position(|octet| !matches!(octet, 0x20..=0x3F))?;
            matches!(rest[end], 0x40..=0x7E).then_some((Unescaped::Nothing, end + 3))
        }
        _ => None,
    }
}
