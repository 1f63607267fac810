//! `mcdata verify`.

use std::path::Path;

use super::pass::Pass;
use crate::args::Inputs;
use crate::diagnostic::{render, say};
use crate::text::count;
use crate::{Failure, Status, keys};

pub fn run(inputs: &Inputs, path: Option<&Path>) -> Result<Status, Failure> {
    let keys = keys::load(
        inputs.keys.as_deref().ok_or(Failure("verify needs --keys FILE, or MCDATA_KEYS".into()))?,
    )?;
    let (options, mut pass) = (inputs.reading.options(), Pass::new(inputs, path)?);
    let (mut verified, mut failed) = (0, 0);
    pass.for_each(None, |unit, _, output| {
        let (counter, said) = match unit.record.verify(&keys, &options) {
            Ok(false) => return Ok(true),
            Ok(true) => (
                &mut verified,
                format!("{}: every XML part is signed, and the signatures hold\n", unit.name()),
            ),
            Err(error) => (&mut failed, render(error.finding(), &unit.scene(None), output.colour)),
        };
        *counter += 1;
        output.write(said.as_bytes()).map(|()| true)
    })?;
    pass.output.write(
        format!("{} verified, {failed} failed\n", count(verified, "message", "messages"))
            .as_bytes(),
    )?;
    if verified + failed == 0 && !pass.unreadable {
        say(
            "error",
            "there is no message with an MCData XML body in the input, so nothing was verified",
        );
    }
    pass.conclude(failed > 0 || verified == 0, true)
}
