//! `mcdata verify`.

use std::path::Path;

use super::pass::{Pass, Turn};
use crate::args::Inputs;
use crate::diagnostic::{render, say};
use crate::output::Tokens;
use crate::text::count;
use crate::unit::Unit;
use crate::{Failure, Status, keys};

enum Outcome {
    Verified,
    Skipped,
    Failed,
}

pub fn run(inputs: &Inputs, path: Option<&Path>) -> Result<Status, Failure> {
    if inputs.keys.is_empty() {
        return Err(Failure("verify needs --keys FILE, or MCDATA_KEYS".into()));
    }
    let keys = keys::load_all(&inputs.keys)?;
    let options = inputs.reading.options();
    let mut pass = Pass::new(inputs, path, Tokens::Hidden)?;
    let mut verified = 0;
    let mut failed = 0;
    let mut skipped = 0;
    let colour = pass.output.colour;
    let verify = |unit: &Unit<'_>| match unit.record.verify(&keys, &options) {
        Ok(false) => None,
        Ok(true) => Some((
            Outcome::Verified,
            format!("{}: every XML part is signed, and the signatures hold\n", unit.name()),
        )),
        Err(error) if options.skip_missing_keys && error.finding().lacks_key() => Some((
            Outcome::Skipped,
            format!("{}: not verified, since its key is missing\n", unit.name()),
        )),
        Err(error) => Some((Outcome::Failed, render(error.finding(), &unit.scene(None), colour))),
    };
    pass.for_each(verify, |turn, output| {
        if let Turn::Record(_, Some((outcome, text))) = turn {
            match outcome {
                Outcome::Verified => verified += 1,
                Outcome::Skipped => skipped += 1,
                Outcome::Failed => failed += 1,
            }
            output.write(text.as_bytes())?;
        }
        Ok(true)
    })?;
    let mut summary =
        format!("{} verified, {failed} failed", count(verified, "message", "messages"));
    if skipped > 0 {
        summary += &format!(", {skipped} skipped for lack of a key");
    }
    pass.output.write((summary + "\n").as_bytes())?;
    if verified + failed + skipped == 0 && !pass.unreadable {
        say(
            "error",
            "there is no message with an MCData XML body in the input, so nothing was verified",
        );
    }
    pass.conclude(failed > 0 || verified == 0, true)
}
