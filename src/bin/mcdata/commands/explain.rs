//! `mcdata explain`.

use mcdata_codec::Rule;
use mcdata_codec::procedure::WarningCode;

use crate::Failure;
use crate::diagnostic::cite;

pub fn text(code: Option<&str>) -> Result<String, Failure> {
    let Some(code) = code else {
        let row = |rule: &Rule| {
            format!("{rule:28} {:8} {:10} {}\n", rule.severity(), rule.layer(), cite(rule.clause()))
        };
        return Ok(Rule::ALL.iter().map(row).collect());
    };
    if let Ok(number) = code.parse() {
        return warning(WarningCode(number));
    }
    let rule = Rule::from_name(&code.to_ascii_lowercase()).ok_or_else(|| {
        let nearest = Rule::ALL.iter().min_by_key(|rule| strsim::osa_distance(code, rule.as_str()));
        let nearest = nearest.map(|rule| format!("; the nearest is {rule}")).unwrap_or_default();
        Failure(format!("there is no rule {code:?}{nearest}. `mcdata explain` lists them"))
    })?;
    let answer =
        rule.reject().map(|reject| format!("\nA server answers {reject}.\n")).unwrap_or_default();
    let heading = format!(
        "{rule}: {} in the {} layer ({})",
        rule.severity(),
        rule.layer(),
        cite(rule.clause())
    );
    Ok(format!("{heading}\n\n{}\n{answer}", wrap(rule.explanation())))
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
