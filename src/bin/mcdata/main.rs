//! The `mcdata` command: arguments, input and output around the library.

mod args;
mod charset;
mod commands;
mod diagnostic;
mod files;
mod keys;
mod output;
mod progress;
mod reading;
mod replace;
mod text;
mod unit;
mod uploads;
mod workers;

use std::io;
use std::process::ExitCode;

use clap::Parser;

use crate::args::Cli;

/// How a command that could run ended.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    Done = 0,
    BadInput = 1,
    CouldNotRun = 2,
}

/// Why a command could not run.
struct Failure(String);

impl Failure {
    fn io(subject: impl std::fmt::Display, error: &io::Error) -> Self {
        Self(format!("{subject}: {error}"))
    }
}

fn main() -> ExitCode {
    let status = commands::run(&Cli::parse()).unwrap_or_else(|Failure(message)| {
        diagnostic::say("error", &message);
        Status::CouldNotRun
    });
    ExitCode::from(status as u8)
}
