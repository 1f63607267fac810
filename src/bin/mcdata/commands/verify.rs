//! `mcdata verify`.

use std::path::Path;

use super::pass::Pass;
use crate::args::Inputs;
use crate::diagnostic::{render, say};
use crate::output::Tokens;
use crate::text::count;
use crate::{Failure, Status, keys};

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
    pass.for_each(None, |unit, _, output| {
        let said = match unit.record.verify(&keys, &options) {
            Ok(false) => return Ok(true),
            Ok(true) => {
                verified += 1;
                format!("{}: every XML part is signed, and the signatures hold\n", unit.name())
            }
            Err(error) if options.skip_missing_keys && error.finding().lacks_key() => {
                skipped += 1;
                format!("{}: not verified, since its key is missing\n", unit.name())
            }
            Err(error) => {
                failed += 1;
                render(error.finding(), &unit.scene(None), output.colour)
            }
        };
        output.write(said.as_bytes()).map(|()| true)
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
