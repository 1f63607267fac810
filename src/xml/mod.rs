//! From octets to a checked walk over elements: encodings, well-formedness, namespaces, escaping.
//! Nothing here knows any particular body.

mod capture;
pub mod chars;
mod cursor;
mod declaration;
pub mod escape;
mod general;
mod locate;
mod scope;
mod source;

pub use capture::{capture, check_element};
pub use cursor::{Attribute, Cursor, Node, Tag};
pub use locate::{find, set_paths};
pub use scope::{Namespace, Ns};
pub use source::Source;
