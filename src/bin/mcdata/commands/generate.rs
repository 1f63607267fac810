//! `mcdata generate`.

use std::path::Path;

use mcdata_codec::generate::{Generator, Subject};
use mcdata_codec::procedure::Kind;
use mcdata_codec::{Reject, Rule};
use serde::Serialize;

use crate::args::Generation;
use crate::output::{Output, deliver};
use crate::replace::{Readers, Replacement, refuse_if_precious};
use crate::text::json_line;
use crate::{Failure, Status, keys};

#[derive(Serialize)]
struct Line<'l> {
    file: &'l str,
    kind: Option<Kind>,
    breaks: Option<Rule>,
    reject: Option<Reject>,
}

/// No file is replaced until all are ready.
pub fn run(generation: &Generation, directory: Option<&Path>) -> Result<Status, Failure> {
    let &Generation { subject, count, seed, faulty, revision, ref keys, key_id } = generation;
    let mut generator = Generator::new(subject, seed).with_revision(revision);
    if faulty {
        generator = generator.faulty();
    }
    if !keys.is_empty() {
        generator = generator.with_key(
            keys::choose(keys::load_all(keys)?.iter(), key_id, "--key-id", keys)?.clone(),
        );
    }
    let (directory, extension) =
        (directory.unwrap_or(Path::new(".")), if subject == Subject::Info { "xml" } else { "sip" });
    let (mut ready, mut manifest) = (Vec::<Replacement>::new(), Vec::<u8>::new());
    for index in 0..count {
        let item = generator.item(index).map_err(|error| Failure(error.into_finding().message))?;
        let file =
            format!("{:0width$}.{extension}", index + 1, width = count.to_string().len().max(4));
        let path = directory.join(&file);
        std::fs::create_dir_all(directory)
            .and_then(|()| refuse_if_precious(&path))
            .map_err(|error| Failure::io(path.display(), &error))?;
        let mut output = Output::new(Some(&path), Readers::ANY)?;
        output.write(&item.octets)?;
        ready.extend(output.prepare()?);
        json_line(
            &mut manifest,
            &Line { file: &file, kind: item.kind, breaks: item.breaks, reject: item.reject },
        )
        .map_err(|error| Failure::io(&file, &error))?;
    }
    Replacement::commit_all(&ready)?;
    deliver(None, &manifest)
}
