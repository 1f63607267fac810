//! `mcdata decode`.

use std::io;

use mcdata_codec::{Body, Verdict};
use serde::Serialize;

use crate::text::json_line;
use crate::unit::Unit;

#[derive(Serialize)]
struct Line<'l> {
    source: &'l str,
    message: Option<usize>,
    part: usize,
    #[serde(flatten)]
    body: &'l Body<'l>,
}

pub fn print(out: &mut Vec<u8>, unit: &Unit<'_>, verdict: &Verdict<'_>) -> io::Result<()> {
    for part in &verdict.contents().parts {
        if let Ok(body) = &part.body {
            json_line(
                out,
                &Line { source: unit.source, message: unit.record.number, part: part.number, body },
            )?;
        }
    }
    Ok(())
}
