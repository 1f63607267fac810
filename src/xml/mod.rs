//! From octets to a checked walk over elements: encodings, well-formedness, namespaces, escaping.
//! Nothing here knows any particular body.

pub mod chars;
mod count;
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

pub use count::count_elements;
pub use cursor::Cursor;
pub use edit::{Editor, edit};
pub use expect::Stencil;
pub use lift::{check_element, lift};
pub use locate::{find, locate, set_paths};
pub use node::{Attribute, Node, Tag};
pub use scope::{Namespace, Ns};
pub use source::Source;
