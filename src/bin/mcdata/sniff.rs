//! What kind of file an input is, from its first octets.

use std::io::{self, Cursor, Read};

use mcdata_codec::mime::Multipart;
use mcdata_codec::{BodyKind, Limits, capture};

use crate::args::ContentType;
use crate::text;

/// How much of a file is looked at.
const START: u64 = 64 << 10;

pub enum Shape {
    Capture,
    /// Anything else that may have SIP messages in it.
    Log,
    Multipart(String),
    /// Its root tells the kind, if that is not given.
    Body(Option<BodyKind>),
}

/// Returns the shape, and a reader of the whole input. A gzip file is unpacked, and UTF-16 other
/// than a bare XML body becomes UTF-8.
pub fn sniff(
    reader: Box<dyn Read>,
    given: Option<&ContentType>,
) -> io::Result<(Shape, Box<dyn Read>)> {
    let (mut start, mut reader) = peek(reader)?;
    if start.starts_with(&[0x1F, 0x8B, 8]) {
        (start, reader) = peek(Box::new(flate2::read::MultiGzDecoder::new(reader)))?;
    }
    if let Some(ContentType::Body(kind)) = given {
        return Ok((Shape::Body(Some(*kind)), reader));
    }
    if capture::is_capture(&start) {
        return Ok((Shape::Capture, reader));
    }
    let utf16 = text::utf16_order(&start);
    let utf8: Vec<u8> = utf16.map_or(start.clone(), |order| {
        char::decode_utf16(text::utf16_units(&start, order)).flatten().collect::<String>().into()
    });
    let sip = memchr::memmem::find(&utf8, b"SIP/2.0");
    let is_markup = matches!(
        utf8.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(&utf8).trim_ascii_start(),
        [b'<', ..] | [0, 0, ..]
    ) || start.starts_with(b"\xFF\xFE\0\0");
    if is_markup
        && (sip.is_none()
            || BodyKind::from_root(&start[..start.len() & !1], &Limits::DEFAULT).is_ok())
    {
        return Ok((Shape::Body(None), reader));
    }
    if let Some(big_endian) = utf16 {
        reader = Box::new(Utf16 { reader, big_endian, ready: Cursor::default() });
    }
    let guessed = || Multipart::guess_content_type(&utf8[..sip.unwrap_or(utf8.len())]);
    let multipart = match given {
        Some(ContentType::Multipart(given)) if given.to_ascii_lowercase().contains("boundary") => {
            Some(given.clone())
        }
        _ => guessed(),
    };
    Ok((multipart.map_or(Shape::Log, Shape::Multipart), reader))
}

fn peek(mut reader: Box<dyn Read>) -> io::Result<(Vec<u8>, Box<dyn Read>)> {
    let mut start: Vec<u8> = Vec::new();
    reader.by_ref().take(START).read_to_end(&mut start)?;
    Ok((start.clone(), Box::new(Cursor::new(start).chain(reader))))
}

/// Reads UTF-16 as UTF-8.
struct Utf16 {
    reader: Box<dyn Read>,
    big_endian: bool,
    ready: Cursor<Vec<u8>>,
}

impl Read for Utf16 {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.ready.position() == self.ready.get_ref().len() as u64 {
            let mut octets: Vec<u8> = Vec::new();
            self.reader.by_ref().take(START).read_to_end(&mut octets)?;
            if text::utf16_units(&octets, self.big_endian)
                .last()
                .is_some_and(|unit| (0xD800..0xDC00).contains(&unit))
            {
                self.reader.by_ref().take(2).read_to_end(&mut octets)?;
            }
            let text = text::from_utf16(&octets, self.big_endian)
                .map_err(|why| io::Error::new(io::ErrorKind::InvalidData, why))?;
            self.ready = Cursor::new(text.into_bytes());
        }
        self.ready.read(buffer)
    }
}
