//! Encrypting and decrypting one field. The field is written as a document of its own and goes
//! through the same code as a whole body.

use super::{Content, Place, Protected, Reader, Writer};
use crate::finding::{Error, Rule};
use crate::limits::Limits;
use crate::options::Options;
use crate::schema::{Field, Revision, Schema};
use crate::xmlenc::{self, Key, Keyring};

/// The types that [`Protected`] fields hold. It cannot be implemented outside this crate.
pub trait Protectable: Sized {
    /// Encrypts with the key or decrypts with the keyring.
    #[doc(hidden)]
    fn convert(
        field: &Protected<'_, Self>,
        how: Conversion<'_>,
    ) -> Result<Protected<'static, Self>, Error>;
}

#[derive(Debug)]
pub enum Conversion<'k> {
    Encrypt(&'k Key),
    Decrypt(&'k Keyring),
}

impl<T: Protectable> Protected<'_, T> {
    /// Encrypts the value, unless it is already. On failure it is unchanged.
    pub fn encrypt(&mut self, key: &Key) -> Result<(), Error> {
        *self = T::convert(self, Conversion::Encrypt(key))?;
        Ok(())
    }

    /// Decrypts the value, unless it is clear. On failure it is unchanged.
    pub fn decrypt(&mut self, keys: &Keyring) -> Result<(), Error> {
        *self = T::convert(self, Conversion::Decrypt(keys))?;
        Ok(())
    }
}

/// The document that `value`, written as `field`, turns into.
pub fn convert<'a, T: Content<'a>>(
    value: &T,
    field: &'static Field,
    schema: &'static Schema,
    how: Conversion<'_>,
) -> Result<String, Error> {
    let mut out: Vec<u8> = Vec::new();
    let mut writer = Writer::new(&mut out, schema, &Options::DEFAULT);
    writer.document(schema.root, |writer| {
        let element = writer.open(field.ns, schema.root, &[], |_| {});
        value.write(writer, Place::new(field, 0));
        writer.close(element);
    });
    writer.finish()?;
    let converted = match how {
        Conversion::Encrypt(key) => xmlenc::encrypt(&out, schema, &key.into(), &Limits::NONE),
        Conversion::Decrypt(keys) => xmlenc::decrypt(&out, Some(schema), keys, &Options::UNLIMITED),
    };
    Ok(String::from_utf8_lossy(&converted.map_err(Error::without_location)?.body).into_owned())
}

/// Reads what [`convert`] returned.
pub fn read_back<'a, T: Content<'a>>(
    text: &'a str,
    field: &'static Field,
    schema: &'static Schema,
) -> Result<T, Error> {
    let start = text.find("?>").map_or(0, |at| at + 2);
    let mut reader =
        Reader::new(schema.cursor(text, start, &Limits::NONE), schema, Revision::NEWEST, false);
    let mut slot: Option<T> = None;
    if let Some(tag) = reader.cursor.root().and_then(|root| reader.cursor.next_child(&root)) {
        T::read(&mut slot, &mut reader, &tag, Place::new(field, 0));
    }
    let why = reader.refusal.map(|refusal| refusal.message);
    slot.filter(|_| why.is_none()).ok_or_else(|| {
        Error::new(
            Rule::DecryptionFailed,
            format!("the plaintext is no value for this field: {}", why.unwrap_or_default()),
        )
    })
}
