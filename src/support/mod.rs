//! Small helpers that know nothing of MCData.

pub mod b64;
pub mod calendar;
pub mod escape;
pub mod hex;
pub mod media;
pub mod scan;
pub mod sequence;
pub mod utf16;
