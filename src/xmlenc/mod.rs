//! Protection of XML content with the XPK (TS 24.282 6.5, TS 33.180 9.3).
//!
//! Encrypted values are read and written without keys. Keys, and everything that uses them, need
//! the `crypto` feature. There are three ways in, and one implementation behind them:
//!
//! | To change | Use |
//! |---|---|
//! | one field | `Protected::encrypt`, `Protected::decrypt` |
//! | a typed body | its `encrypt` and `decrypt` |
//! | octets, leaving all others as they are | `BodyKind::encrypt`, `decrypt_xml` |

mod data;
mod key_id;
mod parts;
mod survey;
mod uri;

pub use data::EncryptedData;
pub use key_id::{KeyId, Purpose};
pub(crate) use key_id::{UsedKey, UsedKeys};
pub(crate) use parts::{Parts, is_cipher_value};
pub(crate) use survey::{Survey, clear_values, may_hold_cipher};
pub use uri::Domain;
pub(crate) use uri::SealedUri;

#[cfg(feature = "crypto")]
mod decrypt;
#[cfg(feature = "crypto")]
mod encrypt;
#[cfg(feature = "crypto")]
mod key;
#[cfg(feature = "crypto")]
mod keyring;

#[cfg(feature = "crypto")]
pub(crate) use {
    decrypt::{Decrypted, decrypt, decrypt_what_opens, left_encrypted},
    encrypt::encrypt,
    key::{Ivs, fill_randomly},
    keyring::KeyFailure,
};
#[cfg(feature = "crypto")]
pub use {
    encrypt::Encryption,
    key::{Key, Xpk},
    keyring::Keyring,
};

/// Without the `crypto` feature there are no keys, so an `Option<&Keyring>` is always `None`.
#[cfg(not(feature = "crypto"))]
#[derive(Clone, Debug)]
pub(crate) enum Keyring {}
