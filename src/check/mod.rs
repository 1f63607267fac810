//! One verdict on a message: its framing, bodies, keys, signatures and procedure.

mod cap;
pub mod demands;
mod facts;
mod fields;
mod needs;
mod overrides;
mod protection;
mod rejection;
pub mod rules;
mod validator;
mod verdict;

pub use demands::Demand;
pub use facts::{At, Facts};
pub use needs::{Need, Scope, Wanted};
pub use rejection::{Rejection, copied_fields, reason};
pub use validator::Validator;
pub use verdict::{OwedRefusal, Sender, Verdict};
