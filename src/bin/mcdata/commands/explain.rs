//! `mcdata explain`.

use std::collections::BTreeMap;

use mcdata_codec::Rule;
use mcdata_codec::procedure::{Kind, WarningCode};

use crate::{Failure, args};

pub fn text(code: Option<&str>) -> Result<String, Failure> {
    let Some(code) = code else {
        let row = |rule: &Rule| {
            format!(
                "{rule:28} {:8} {:10} {}\n",
                rule.severity(),
                rule.layer(),
                cite(rule.citation())
            )
        };
        let kinds: Vec<&str> = Kind::ALL.iter().map(|kind| kind.as_str()).collect();
        let kinds = wrap(&format!("The kinds of request are {}.", kinds.join(", ")));
        return Ok(format!("{}\n{kinds}\n", Rule::ALL.iter().map(row).collect::<String>()));
    };
    if let Ok(number) = code.parse() {
        return warning(WarningCode(number));
    }
    let rule = match (args::rule(code), Kind::from_name(&code.to_ascii_lowercase())) {
        (Err(_), Some(kind)) => return Ok(demands(kind)),
        (rule, _) => rule.map_err(Failure)?,
    };
    let answer =
        rule.reject().map(|reject| format!("\nA server answers {reject}.\n")).unwrap_or_default();
    let heading = format!(
        "{rule}: {} in the {} layer ({})",
        rule.severity(),
        rule.layer(),
        cite(rule.citation())
    );
    Ok(format!("{heading}\n\n{}\n{answer}", wrap(rule.explanation())))
}

/// What a request of this `kind` must carry, leg by leg.
fn demands(kind: Kind) -> String {
    let mut legs: BTreeMap<String, String> = BTreeMap::new();
    for demand in kind.demands() {
        let clause = demand.citation().map(|citation| format!(", {citation}"));
        let answer = demand.reject().map(|reject| format!(", {reject}"));
        let about = format!(
            "{} {}{}{}",
            demand.severity(),
            demand.rule(),
            clause.unwrap_or_default(),
            answer.unwrap_or_default()
        );
        *legs.entry(demand.legs().to_string()).or_default() +=
            &format!("- {}\n", wrap(&format!("{demand} [{about}]")).replace('\n', "\n  "));
    }
    let legs: String =
        legs.iter().map(|(legs, rows)| format!("\nSent {legs}, it needs:\n{rows}")).collect();
    let rule = |rule: Rule| {
        format!("\n{rule} ({}):\n{}\n", cite(rule.citation()), wrap(rule.explanation()))
    };
    format!("{kind}: a kind of request\n{legs}{}", kind.rules().map(rule).collect::<String>())
}

fn warning(code: WarningCode) -> Result<String, Failure> {
    let text = code
        .text()
        .ok_or_else(|| Failure(format!("there is no warning {} in table 4.9.2-2", code.0)))?;
    let gives_it = |rule: &&Rule| rule.rejections().any(|reject| reject.warning == Some(code.0));
    let rules: String = Rule::ALL
        .iter()
        .filter(gives_it)
        .map(|rule| format!("\n{rule}:\n{}\n", wrap(rule.explanation())))
        .collect();
    Ok(format!("{} {text}\n\nA warning text of TS 24.282 table 4.9.2-2.\n{rules}", code.0))
}

fn cite(citation: Option<String>) -> String {
    citation.unwrap_or_else(|| "none".into())
}

fn wrap(paragraph: &str) -> String {
    let mut lines: Vec<String> = Vec::new();
    for word in paragraph.split_whitespace() {
        match lines.last_mut() {
            Some(line) if line.len() + word.len() < 80 => line.extend([" ", word]),
            _ => lines.push(word.into()),
        }
    }
    lines.join("\n")
}
