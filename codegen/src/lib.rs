//! Generates each body's types, reader, writer and schema tables from `schemas/`.
//!
//! `load` turns XSD files into the small model of `xsd`, `plan` joins that with the body's `table`,
//! and `emit` prints it. Whatever they do not understand stops them.

mod emit;
mod load;
mod pattern;
mod plan;
mod table;
mod xsd;

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

use crate::plan::Plan;
use crate::table::Table;
use crate::xsd::Xsd;

/// The root of the repository.
pub fn repository() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .ancestors()
        .take(2)
        .last()
        .map(Path::to_path_buf)
        .unwrap_or_default()
}

/// Every generated file under `root`, and what it should hold.
pub fn generate(root: &Path) -> Result<Vec<(PathBuf, String)>> {
    let schemas = root.join("schemas");
    let mut folders: Vec<PathBuf> =
        fs::read_dir(&schemas)?.map(|entry| Ok(entry?.path())).collect::<Result<_>>()?;
    folders.retain(|folder| folder.join("table.toml").exists());
    folders.sort();
    let (mut files, mut revisions) = (Vec::new(), Vec::new());
    for folder in folders {
        let (table, code) = body(&folder).with_context(|| format!("in {}", folder.display()))?;
        files.push((root.join("src/bodies").join(&table.module).join("generated.rs"), code));
        if table.revisions.len() > 1 {
            ensure!(revisions.is_empty(), "only one body can have revisions");
            revisions = table.revisions;
        }
    }
    let xmlenc = load::load(&schemas.join("xmlenc/xmlenc.xsd"), true)?;
    files.push((root.join("src/schema/generated.rs"), emit::shared(&revisions, &xmlenc)?));
    files.into_iter().map(|(path, code)| Ok((path, rustfmt(&code, root)?))).collect()
}

/// The table of the body in `folder`, and its code, not yet formatted.
fn body(folder: &Path) -> Result<(Table, String)> {
    let table: Table = toml::from_str(&fs::read_to_string(folder.join("table.toml"))?)?;
    let revisions =
        table.revisions.iter().map(|revision| load::load(&folder.join(&revision.schema), false));
    let xsd = Xsd::merge(revisions.collect::<Result<_>>()?)?;
    let source = folder.file_name().unwrap_or_default().to_string_lossy();
    let code = emit::body(&Plan::new(&xsd, &table)?, &source)?;
    Ok((table, code))
}

fn rustfmt(code: &str, root: &Path) -> Result<String> {
    let mut command = Command::new("rustfmt");
    command
        .args(["--edition", "2024"])
        .current_dir(root)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped());
    let mut child = command.spawn().context("rustfmt is needed: rustup component add rustfmt")?;
    child.stdin.take().context("rustfmt has no input")?.write_all(code.as_bytes())?;
    let output = child.wait_with_output()?;
    ensure!(output.status.success(), "rustfmt refused the generated code");
    Ok(String::from_utf8(output.stdout)?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_committed_files_are_fresh() {
        for (path, code) in generate(&repository()).unwrap() {
            let fresh = fs::read_to_string(&path).unwrap() == code;
            assert!(fresh, "{} is stale: run `cargo run -p mcdata-codegen`", path.display());
        }
    }

    fn generated(root_type: &str, more_table: &str) -> Result<String> {
        let folder = tempfile::tempdir().unwrap();
        let schema = format!(
            r#"<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns="urn:t" targetNamespace="urn:t"
            elementFormDefault="qualified"><xs:element name="r" type="R"/>
            <xs:complexType name="R">{root_type}</xs:complexType></xs:schema>"#
        );
        let table = format!(
            "module = 't'\nroot = 'r'\nclause = ''\nsemantics = ''\nrevisions = [{{ schema = 't.xsd' }}]\n\
             [types.R]\ndoc = 'R.'\n{more_table}"
        );
        fs::write(folder.path().join("t.xsd"), schema).unwrap();
        fs::write(folder.path().join("table.toml"), table).unwrap();
        body(folder.path()).map(|(_, code)| code)
    }

    const ONE_BOOLEAN: &str =
        r#"<xs:sequence><xs:element name="new-ind" type="xs:boolean"/></xs:sequence>"#;

    #[test]
    fn an_element_of_the_schema_becomes_a_field() {
        assert!(generated(ONE_BOOLEAN, "").unwrap().contains("pub new_ind: Option<bool>"));
    }

    #[test]
    fn what_it_does_not_understand_stops_it() {
        for (root_type, more_table, complaint) in [
            (ONE_BOOLEAN.replace("sequence", "all"), "", "neither a sequence nor a choice"),
            (ONE_BOOLEAN.replace("boolean", "duration"), "", "xs:duration"),
            (ONE_BOOLEAN.replace("/>", r#" nillable="true"/>"#), "", "nillable"),
            (ONE_BOOLEAN.into(), "fields.old-ind = { doc = '' }", "old-ind"),
        ] {
            let error = format!("{:#}", generated(&root_type, more_table).unwrap_err());
            assert!(error.contains(complaint), "{error}");
        }
    }
}
