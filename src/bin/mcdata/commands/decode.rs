//! `mcdata decode`.

use std::io;

use mcdata_codec::Body;
use serde::Serialize;

use crate::text::json_line;
use crate::unit::{Examined, Unit};

#[derive(Serialize)]
struct Line<'l> {
    source: &'l str,
    message: Option<usize>,
    part: usize,
    #[serde(flatten)]
    body: &'l Body<'l>,
}

pub fn print(out: &mut Vec<u8>, unit: &Unit<'_>, examined: &Examined<'_>) -> io::Result<()> {
    for part in &examined.contents.parts {
        if let Ok(body) = &part.body {
            json_line(
                out,
                &Line { source: unit.source, message: unit.number, part: part.number, body },
            )?;
        }
    }
    Ok(())
}
