//! The manual says what the program does.
#![cfg(unix)]

mod common;

use std::fs;
use std::path::Path;
use std::process::Command;

fn pages() -> Vec<(std::path::PathBuf, String)> {
    let paths =
        common::files_in("docs").into_iter().filter(|path| path.extension().unwrap() == "md");
    let paths = paths.chain(["README.md".into()]);
    paths.map(|path| (path.clone(), fs::read_to_string(path).unwrap())).collect()
}

/// A line of three dots stands for any lines.
fn fits(shown: &[&str], printed: &[&str]) -> bool {
    match shown {
        [] => printed.is_empty(),
        ["...", rest @ ..] => (0..=printed.len()).any(|skip| fits(rest, &printed[skip..])),
        [line, rest @ ..] => printed.first() == Some(line) && fits(rest, &printed[1..]),
    }
}

#[test]
fn each_console_block_prints_what_it_shows() {
    let folder = tempfile::tempdir().unwrap();
    std::os::unix::fs::symlink(
        fs::canonicalize("fixtures").unwrap(),
        folder.path().join("fixtures"),
    )
    .unwrap();
    let programs = Path::new(env!("CARGO_BIN_EXE_mcdata")).parent().unwrap();
    let search_path = format!("{}:{}", programs.display(), std::env::var("PATH").unwrap());
    let mut count = 0;
    for (path, page) in pages() {
        for block in
            page.split("```console").skip(1).map(|rest| rest.split("\n```").next().unwrap())
        {
            for example in block.split("\n$ ").skip(1) {
                let lines: Vec<&str> = example.lines().collect();
                let mut shell = Command::new("sh");
                shell
                    .args(["-c", &format!("exec 2>&1; {}", lines[0])])
                    .current_dir(&folder)
                    .env("PATH", &search_path);
                let printed = common::run(&mut shell, "").text();
                assert!(
                    fits(&lines[1..], &printed.lines().collect::<Vec<_>>()),
                    "{path:?}: {}\n{printed}",
                    lines[0]
                );
                count += 1;
            }
        }
    }
    assert!(count >= 10);
}

#[test]
fn each_link_leads_somewhere() {
    for (path, page) in pages() {
        for link in page.split("](").skip(1).map(|rest| rest.split(')').next().unwrap()) {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { path.clone() } else { path.with_file_name(file) };
            let text = fs::read(target).unwrap_or_else(|_| panic!("{path:?}: {link}"));
            let text = String::from_utf8_lossy(&text);
            let mut headings = text.lines().filter_map(|line| line.strip_prefix("## "));
            assert!(
                anchor.is_empty()
                    || headings.any(|heading| heading.to_lowercase().replace(' ', "-") == anchor),
                "{path:?}: {link}"
            );
        }
    }
}
