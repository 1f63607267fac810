//! `mcdata flow`: each exchange as a ladder in the terminal.

use std::fmt::Write;
use std::path::Path;

use clap::builder::styling::{AnsiColor, Style};
use mcdata_codec::Severity;

use super::exchanges::{Arrow, Exchange, gather};
use crate::args::View;
use crate::text::safe;
use crate::{Failure, Status};

pub fn run(view: &View, path: Option<&Path>) -> Result<Status, Failure> {
    let mut gathered = gather(view, path, |_| Ok(()))?;
    for exchange in &gathered.exchanges {
        let output = &mut gathered.pass.output;
        output.write(ladder(exchange, output.colour).as_bytes())?;
    }
    let last = gathered.summary.sentence() + "\n";
    gathered.conclude(last.as_bytes())
}

fn style(severity: Option<Severity>, colour: bool) -> Style {
    match severity.filter(|_| colour) {
        Some(Severity::Error) => AnsiColor::Red.on_default().bold(),
        Some(Severity::Warning) => AnsiColor::Yellow.on_default().bold(),
        _ => Style::new(),
    }
}

fn ladder(exchange: &Exchange<()>, colour: bool) -> String {
    let (columns, arrows) = (exchange.columns(), &exchange.arrows);
    let length = |text: &str| text.chars().count();
    let fitting = arrows
        .iter()
        .map(|arrow| (length(&arrow.label) + 7).div_ceil(arrow.from.abs_diff(arrow.to).max(1)));
    let step = fitting.chain(columns.iter().map(|name| length(name) + 2)).max().unwrap_or_default();
    let stamp =
        |arrow: &Arrow<()>| format!("{}  {}", arrow.time, arrow.name).trim_start().to_owned();
    let margin = arrows.iter().map(|arrow| length(&stamp(arrow)) + 2).max().unwrap_or_default();
    let mut text = format!(
        "Exchange {} in {}: {}; {}\n",
        exchange.number,
        safe(&exchange.source),
        exchange.title(),
        exchange.size()
    );
    let heads: String = columns.iter().map(|name| format!("{name:step$}")).collect();
    _ = writeln!(text, "{:margin$}{}", "", heads.trim_end());
    for arrow in arrows {
        let asides: Vec<&str> = arrow
            .is_repeat
            .then_some("again")
            .into_iter()
            .chain(arrow.asides.iter().map(String::as_str))
            .collect();
        let (style, drawn) = (style(arrow.worst(), colour), draw(arrow, columns.len(), step));
        _ = writeln!(
            text,
            "{}",
            format!("{:margin$}{style}{drawn}{style:#}  {}", stamp(arrow), asides.join("; "))
                .trim_end()
        );
        for remark in &arrow.remarks {
            let style = self::style(Some(remark.severity), colour);
            let clause = match &remark.citation {
                Some(citation) => format!(" ({citation})"),
                None => String::new(),
            };
            _ = writeln!(
                text,
                "  {style}{}[{}]{style:#}: {}{clause}",
                remark.severity, remark.rule, remark.message
            );
        }
    }
    text + "\n"
}

/// One rung: `columns` lines that are `step` apart, and the arrow across them.
fn draw(arrow: &Arrow<()>, columns: usize, step: usize) -> String {
    let mut cells: Vec<char> =
        (0..=(columns - 1) * step).map(|at| if at % step == 0 { '│' } else { ' ' }).collect();
    let (left, right) = (arrow.from.min(arrow.to) * step, arrow.from.max(arrow.to) * step);
    if left == right {
        return format!("{} {}", String::from_iter(cells), arrow.label);
    }
    let (label, width) = (format!(" {} ", arrow.label), right - left - 2);
    let shaft = if arrow.is_response {
        format!("{label:╌^width$}")
    } else {
        format!("{label:─^width$}")
    };
    let drawn = if arrow.from < arrow.to { shaft + "▶" } else { format!("◀{shaft}") };
    cells.splice(left + 1..right, drawn.chars());
    cells.into_iter().collect()
}
