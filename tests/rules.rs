//! Every rule against its examples, its own or those in `fixtures/rules/`, and against `docs/rules.md`.

mod common;

use std::fs;

use common::{files_in, info, mcdata};
use mcdata_codec::{Demand, Layer, Rule};

const CIPHER_DATA: &str =
    "<CipherData><CipherValue>AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA==</CipherValue></CipherData>";

const MANDATORY_FIELDS: &str =
    "Via: SIP/2.0/UDP a\nFrom: <sip:a@b>\nTo: <sip:c@d>\nCall-ID: 1\nCSeq: 1 NOTIFY";

fn cipher(content: &str) -> String {
    format!("<EncryptedData xmlns='http://www.w3.org/2001/04/xmlenc#'>{content}</EncryptedData>")
}

fn input(template: &str, example: &str) -> Vec<u8> {
    if template.starts_with("request ") {
        return common::sketch::request(&template.replace("{}", example)["request ".len()..]);
    }
    if template == "hex" {
        return common::hex(&example.replace("IDS", &"11".repeat(37)));
    }
    let example = example.replace("CIPHER", &cipher(CIPHER_DATA));
    let encrypted = |content: &str| {
        info(&format!("<alert-ind type='Encrypted'>{}</alert-ind>", cipher(content)))
    };
    match template {
        "params" => info(&example),
        "anyExt" => info(&format!("<anyExt>{example}</anyExt>")),
        "cipher" => encrypted(&example),
        "cipher-head" => encrypted(&(example + CIPHER_DATA)),
        _ => template.replace("{}", &example).replace("FIELDS", MANDATORY_FIELDS).replace(
            "LIST",
            "<resource-lists xmlns='urn:ietf:params:xml:ns:resource-lists'></resource-lists>",
        ),
    }
    .into_bytes()
}

#[test]
fn each_rule_fails_its_failing_example_and_passes_its_passing_one() {
    let tables = files_in("fixtures/rules")
        .into_iter()
        .map(|path| fs::read_to_string(path).unwrap().parse::<toml::Table>().unwrap());
    let mut examples: toml::Table = tables.flatten().collect();
    for rule in Rule::ALL {
        let Some([sketch, fail, pass]) = rule.examples() else { continue };
        let fields = [("in", &*format!("request {sketch}")), ("fail", fail), ("pass", pass)];
        let table = toml::Table::from_iter(fields.map(|(key, text)| (key.into(), text.into())));
        assert!(examples.insert(rule.to_string(), table.into()).is_none());
    }
    // Only key files, builders and a server's validator raise the first three, and their tests try them.
    // Nothing raises the last.
    let unreachable = [Rule::BadKey, Rule::UnusableRequest, Rule::NotEncrypted, Rule::UncheckedXml];
    // The rules on exchanges have their examples in `flows.rs`.
    let rules =
        Rule::ALL.iter().filter(|rule| !unreachable.contains(rule) && rule.layer() != Layer::Flow);
    assert_eq!(examples.len(), rules.clone().count());
    for rule in rules {
        let field =
            |name: &str| examples[rule.as_str()].get(name).map(|value| value.as_str().unwrap());
        let (command, arguments) =
            (field("command").unwrap_or("validate --strict"), field("args").unwrap_or_default());
        let run = |example: &str| {
            mcdata(
                &format!("{command} - --assume-mcdata {arguments}"),
                input(field("in").unwrap(), field(example).unwrap()),
            )
        };
        let (failing, passing) = (run("fail"), run("pass").expect(0));
        let shown = |run: &common::Run| run.text() + &run.err;
        let label =
            if field("command").is_some() { String::new() } else { rule.severity().to_string() };
        assert!(
            shown(&failing).contains(&format!("{label}[{rule}]")),
            "{rule}: {}",
            shown(&failing)
        );
        assert!(!shown(&passing).contains(&format!("[{rule}]")), "{rule}: {}", shown(&passing));
    }
}

fn manual() -> String {
    let mut page = String::from(
        "# Rules\n\n<!-- Generated from the index of rules by `UPDATE_DOCS=1 cargo test --test rules`. -->\n\n\
         Every finding has one of these codes, and `mcdata explain CODE` prints its entry. A clause is one of\n\
         TS 24.282 unless it names another document. The severity is the highest that the rule gives.\n",
    );
    for layer in Layer::ALL {
        let rules: Vec<&Rule> = Rule::ALL.iter().filter(|rule| rule.layer() == *layer).collect();
        if !rules.is_empty() {
            page += &format!(
                "\n## Layer `{layer}`\n\n| Code | Severity | Clause | Rule |\n|---|---|---|---|\n"
            );
        }
        for rule in rules {
            let answer = rule
                .reject()
                .map(|reject| format!(" A server answers {reject}."))
                .unwrap_or_default();
            page += &format!(
                "| `{rule}` | {} | {} | {}{answer} |\n",
                rule.severity(),
                rule.clause(),
                rule.explanation()
            );
        }
    }
    page += "\n## Demands\n\nThese are the rows of the rules that say what a request must carry. `mcdata explain KIND` prints those of\n\
             one kind. Where the [leg](cli.md#legs) is in doubt, an error is a warning and names no answer.\n\n\
             | Kinds | Leg | It needs | Code | Severity | Clause |\n|---|---|---|---|---|---|\n";
    for demand in Demand::all() {
        let kinds: Vec<String> = demand.kinds().iter().map(|kind| format!("`{kind}`")).collect();
        let (kinds, words) = (
            if kinds.is_empty() { "any".into() } else { kinds.join(", ") },
            demand.to_string().replace(['<', '>'], "`"),
        );
        page += &format!(
            "| {kinds} | {} | {words} | `{}` | {} | {} |\n",
            demand.legs(),
            demand.rule(),
            demand.severity(),
            demand.clause()
        );
    }
    page
}

#[test]
fn the_manual_page_is_fresh() {
    if std::env::var_os("UPDATE_DOCS").is_some() {
        fs::write("docs/rules.md", manual()).unwrap();
    }
    assert!(
        fs::read_to_string("docs/rules.md").unwrap() == manual(),
        "run `UPDATE_DOCS=1 cargo test --test rules`"
    );
}
