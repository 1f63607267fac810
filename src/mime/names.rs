//! The header fields that this crate knows by name.

use crate::support::scan::same;

/// A row is `Variant = "Name", how often, 'compact form';`.
macro_rules! field_names {
    ($($variant:ident = $name:literal, $count:ident $(, $compact:literal)?;)*) => {
        /// The name of a header field, however it is spelt.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum FieldName { $(#[doc = concat!("`", $name, "`.")] $variant,)* }

        const ROWS: &[(FieldName, &str, Count)] = &[$((FieldName::$variant, $name, Count::$count)),*];

        fn compact(letter: char) -> Option<FieldName> {
            match letter {
                $($($compact => Some(FieldName::$variant),)?)*
                _ => None,
            }
        }
    };
}

/// Only a field whose value is a list may be repeated (RFC 3261 7.3.1).
#[derive(Clone, Copy)]
enum Count {
    Once,
    List,
}

// The compact forms are all those of IANA's registry of SIP header fields.
field_names! {
    Accept = "Accept", List;
    AcceptContact = "Accept-Contact", List, 'a';
    AllowEvents = "Allow-Events", List, 'u';
    AnswerMode = "Answer-Mode", Once;
    CallId = "Call-ID", Once, 'i';
    Contact = "Contact", List, 'm';
    ContentDisposition = "Content-Disposition", Once;
    ContentEncoding = "Content-Encoding", List, 'e';
    ContentId = "Content-ID", Once;
    ContentLength = "Content-Length", Once, 'l';
    ContentTransferEncoding = "Content-Transfer-Encoding", Once;
    ContentType = "Content-Type", Once, 'c';
    CSeq = "CSeq", Once;
    Date = "Date", Once;
    Event = "Event", Once, 'o';
    Expires = "Expires", Once;
    From = "From", Once, 'f';
    Identity = "Identity", List, 'y';
    IdentityInfo = "Identity-Info", Once, 'n';
    InfoPackage = "Info-Package", Once;
    Join = "Join", Once;
    MaxForwards = "Max-Forwards", Once;
    MimeVersion = "MIME-Version", Once;
    MinExpires = "Min-Expires", Once;
    MinSe = "Min-SE", Once;
    Organization = "Organization", Once;
    PAssertedIdentity = "P-Asserted-Identity", List;
    PAssertedService = "P-Asserted-Service", List;
    PCalledPartyId = "P-Called-Party-ID", Once;
    PChargingVector = "P-Charging-Vector", Once;
    PPreferredIdentity = "P-Preferred-Identity", List;
    PPreferredService = "P-Preferred-Service", List;
    Priority = "Priority", Once;
    PrivAnswerMode = "Priv-Answer-Mode", Once;
    RAck = "RAck", Once;
    ReferSub = "Refer-Sub", Once;
    ReferTo = "Refer-To", Once, 'r';
    ReferredBy = "Referred-By", Once, 'b';
    RejectContact = "Reject-Contact", List, 'j';
    Replaces = "Replaces", Once;
    ReplyTo = "Reply-To", Once;
    RequestDisposition = "Request-Disposition", List, 'd';
    Require = "Require", List;
    ResourcePriority = "Resource-Priority", List;
    RetryAfter = "Retry-After", Once;
    RSeq = "RSeq", Once;
    Server = "Server", Once;
    SessionExpires = "Session-Expires", Once, 'x';
    SipETag = "SIP-ETag", Once;
    SipIfMatch = "SIP-If-Match", Once;
    Subject = "Subject", Once, 's';
    SubscriptionState = "Subscription-State", Once;
    Supported = "Supported", List, 'k';
    TargetDialog = "Target-Dialog", Once;
    Timestamp = "Timestamp", Once;
    To = "To", Once, 't';
    UserAgent = "User-Agent", Once;
    Via = "Via", List, 'v';
    Warning = "Warning", List;
    Reason = "Reason", List;
}

/// Where the search for `name`, of two octets or more, starts in [`BY_HASH`].
const fn hash(name: &[u8]) -> u8 {
    let (first, last) = (name[0] | 0x20, name[name.len() - 1] | 0x20);
    first.wrapping_mul(29).wrapping_add(last.wrapping_mul(7)).wrapping_add(name.len() as u8)
}

/// Each name is in the first free place from its hash on.
const BY_HASH: [Option<FieldName>; 256] = {
    let (mut table, mut row) = ([None; 256], 0);
    while row < ROWS.len() {
        let mut place = hash(ROWS[row].1.as_bytes());
        while table[place as usize].is_some() {
            place = place.wrapping_add(1);
        }
        table[place as usize] = Some(ROWS[row].0);
        row += 1;
    }
    table
};

impl FieldName {
    /// The set of the names that may not be repeated.
    pub(super) const ONCE: u64 = {
        let (mut set, mut row) = (0, 0);
        while row < ROWS.len() {
            set |= (matches!(ROWS[row].2, Count::Once) as u64) << row;
            row += 1;
        }
        set
    };

    /// The field with this name, in any letter case or in its compact form.
    #[inline(always)]
    pub fn of(name: impl AsRef<[u8]>) -> Option<Self> {
        let name = name.as_ref();
        let mut place = match name {
            [] => return None,
            [letter] => return compact(letter.to_ascii_lowercase().into()),
            _ => hash(name),
        };
        loop {
            let known = BY_HASH[usize::from(place)]?;
            let text = known.as_str().as_bytes();
            if text.len() == name.len() && (same(text, name) || text.eq_ignore_ascii_case(name)) {
                return Some(known);
            }
            place = place.wrapping_add(1);
        }
    }

    /// Its long form.
    pub fn as_str(self) -> &'static str {
        ROWS[self as usize].1
    }

    pub(crate) fn may_repeat(self) -> bool {
        matches!(ROWS[self as usize].2, Count::List)
    }

    /// Whether it belongs to a body rather than to its message.
    pub(crate) fn describes_body(self) -> bool {
        self.as_str().starts_with("Content-")
    }

    /// Its place in a set of names.
    pub(super) fn bit(self) -> u64 {
        const { assert!(ROWS.len() <= 64) };
        1 << self as u8
    }
}

impl std::fmt::Display for FieldName {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.pad(self.as_str())
    }
}

/// Whether two names are those of the same field.
pub fn same_name(one: &[u8], other: &[u8]) -> bool {
    one.eq_ignore_ascii_case(other)
        || FieldName::of(one).is_some_and(|one| FieldName::of(other) == Some(one))
}

#[test]
fn every_name_is_found_in_any_case() {
    for &(known, name, _) in ROWS {
        assert_eq!(FieldName::of(name.to_uppercase()), Some(known));
        assert_eq!(FieldName::of(format!("{name}s")), None);
    }
}
