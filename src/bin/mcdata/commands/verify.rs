//! `mcdata verify`.

use std::path::Path;

use mcdata_codec::{Error, Layer};

use crate::args::Inputs;
use crate::diagnostic::{render, say};
use crate::output::Output;
use crate::text::count;
use crate::unit::Form;
use crate::{Failure, Status, keys};

pub fn run(inputs: &Inputs, path: Option<&Path>) -> Result<Status, Failure> {
    let keys = keys::load(
        inputs.keys.as_deref().ok_or(Failure("verify needs --keys FILE, or MCDATA_KEYS".into()))?,
    )?;
    let (options, mut output) = (inputs.reading.settings.options(), Output::new(path)?);
    let (mut verified, mut failed) = (0, 0);
    let pass = super::for_each(inputs, None, |unit, examined| {
        let has_xml = examined
            .contents
            .parts
            .iter()
            .any(|part| part.kind.is_xml() && (!part.in_uri || part.in_message));
        let verdict: Result<(), Error> = match &unit.form {
            Form::Unreadable(error) => Err(error.clone()),
            Form::Body(_) => Err(super::needs_message("verified")),
            _ if !has_xml
                && examined
                    .contents
                    .report
                    .errors()
                    .all(|finding| finding.layer == Layer::Procedure) =>
            {
                return Ok(true);
            }
            Form::Message(message) => message.verify(&keys, &options),
            Form::Multipart(entity) => entity.verify(&keys, &options),
            Form::Between => return Ok(true),
        };
        *if verdict.is_ok() { &mut verified } else { &mut failed } += 1;
        let said = match verdict {
            Ok(()) => {
                format!("{}: every XML part is signed, and the signatures hold\n", unit.name())
            }
            Err(error) => render(error.finding(), &unit.site(None), output.colour),
        };
        output.write(said.as_bytes()).map(|()| true)
    })?;
    output.write(
        format!("{} verified, {failed} failed\n", count(verified, "message", "messages"))
            .as_bytes(),
    )?;
    if verified + failed == 0 && !pass.unreadable {
        say(
            "error",
            "there is no message with an MCData XML body in the input, so nothing was verified",
        );
    }
    pass.conclude(output, failed > 0 || verified == 0, true)
}
