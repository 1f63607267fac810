//! From octets to a checked walk over elements: encodings, well-formedness, namespaces, escaping.
//! Nothing here knows any particular body.

pub mod chars;
mod cursor;
mod declaration;
mod edit;
pub mod escape;
mod expect;
mod general;
mod lift;
mod locate;
mod node;
mod plain;
mod scope;
mod source;

pub use cursor::Cursor;
#[cfg(feature = "crypto")]
pub use edit::Edited;
pub use edit::{Editor, edit};
pub use expect::Stencil;
pub use lift::{check_element, lift};
pub use locate::{find, locate, set_paths};
pub use node::{Attribute, Node, Tag};
pub use scope::{Namespace, Ns};
pub use source::Source;
