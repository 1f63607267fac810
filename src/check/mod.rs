//! One verdict on a message: its framing, bodies, keys, signatures and procedure.

mod facts;
mod rejection;
pub mod rules;
mod validator;
mod verdict;

pub use rejection::Rejection;
pub use validator::Validator;
pub use verdict::Verdict;
