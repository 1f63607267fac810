//! Telling the messages of MCData from those of other services, which share some of its bodies.

use crate::mime::FieldName;
use crate::sip::Message;
use crate::trace;

/// Whether anything in `message` says MCData.
pub fn is_mcdata(message: &Message<'_>) -> bool {
    use FieldName::{
        AcceptContact, Contact, ContentType, PAssertedService, PPreferredService, ReferTo,
    };
    let headers = message.headers();
    let is_marked =
        |name: FieldName| headers.fields(name).any(|field| trace::is_marked(field.raw()));
    // A client lists all its services in Contact, so that counts only if nothing else tells.
    let names = [PAssertedService, PPreferredService, AcceptContact];
    names.into_iter().chain([ContentType, ReferTo]).any(is_marked)
        || (!names.iter().any(|&name| headers.has(name)) && is_marked(Contact))
        || trace::is_marked(message.body())
        || ((!message.body().is_empty() || trace::is_possible(message.octets()))
            && trace::find(message.octets()).is_some_and(|trace| trace.is_certain))
}
