//! `mcdata keygen`.

use std::fmt::Write as _;
use std::io::{self, Write};
use std::path::Path;

use mcdata_codec::Error;
use mcdata_codec::xmlenc::{Key, KeyId, Purpose, Xpk};
use zeroize::Zeroizing;

use crate::output::{deliver, is_standard_output};
use crate::{Failure, Status};

pub fn run(
    user: Option<&str>,
    id: Option<KeyId>,
    is_for_payloads: bool,
    output: Option<&Path>,
) -> Result<Status, Failure> {
    let failed = |error: Error| Failure(error.into_finding().message);
    let random = getrandom::u32()
        .map_err(|error| Failure(format!("the system gives no random numbers: {error}")))?;
    let (table, field, purpose) = if is_for_payloads {
        ("payload-key", "key", Purpose::Gmk)
    } else {
        ("key", "xpk", Purpose::Csk)
    };
    let (id, xpk) = (
        id.unwrap_or(KeyId((purpose as u32) << 28 | random >> 4)),
        Xpk::generate().map_err(failed)?,
    );
    let derivation = match user.map(str::trim) {
        Some(user) => Key::derive(id, &xpk, user)
            .map(|_| format!("user = {}\n", toml::Value::from(user)))
            .map_err(failed)?,
        None if is_for_payloads => String::new(),
        None => "derive = false\n".into(),
    };
    let mut file = Zeroizing::new(String::with_capacity(derivation.len() + 100));
    let _ = write!(
        file,
        "[[{table}]]\nid = \"{id}\"\n{field} = \"{:032x}\"\n{derivation}",
        u128::from_be_bytes(*xpk.expose())
    );
    match output.filter(|path| !is_standard_output(path)) {
        Some(path) => {
            create(path, file.as_bytes()).map_err(|error| Failure::io(path.display(), &error))
        }
        None => {
            restrict_redirected_output();
            deliver(None, file.as_bytes())
        }
    }
}

/// Only its owner can read a temporary file. An existing file is never replaced: it may hold a key.
fn create(path: &Path, content: &[u8]) -> io::Result<Status> {
    let path = std::path::absolute(path)?;
    let mut file = tempfile::NamedTempFile::new_in(path.parent().unwrap_or(&path))?;
    file.write_all(content)?;
    file.as_file().sync_all()?;
    file.persist_noclobber(&path)?;
    Ok(Status::Done)
}

/// Makes the file of `mcdata keygen > FILE` owner-only too.
fn restrict_redirected_output() {
    #[cfg(unix)]
    {
        use std::fs::{File, Permissions};
        use std::os::fd::AsFd;
        use std::os::unix::fs::PermissionsExt;

        let file = io::stdout().as_fd().try_clone_to_owned().map(File::from).ok();
        let file = file.filter(|file| file.metadata().is_ok_and(|metadata| metadata.is_file()));
        if let Some(Err(error)) =
            file.map(|file| file.set_permissions(Permissions::from_mode(0o600)))
        {
            crate::diagnostic::say(
                "warning",
                &format!("others may be able to read the key file: {error}"),
            );
        }
    }
}
