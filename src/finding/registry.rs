//! The index of rules, which is only ever appended to. It feeds `mcdata explain` and `docs/rules.md`.
//!
//! It is the one file that names what lies above it: each rule on a request is defined in
//! `check/rules/`, and gets its code and its variant here.

use super::clause::{NO_CLAUSE, citation};
use super::row::Row;
use super::{Layer, Reject, Severity};
use crate::check::rules::{self, Definition};

/// A line is `Variant = "code" in family::DEFINITION;`. For a rule that a reader applies as it goes,
/// it is `Variant = "code", Severity, Layer, "clause";` under its explanation, with
/// `=> (status, warning)` before the semicolon where a server must refuse the request. The clause
/// `INFO` is D.1.3, or its counterpart in another body, and `NONE` means that no clause is at hand.
macro_rules! rules {
    ($($(#[doc = $doc:literal])* $rule:ident = $code:literal $(, $severity:ident, $layer:ident, $clause:tt $(=> $reject:tt)?)? $(in $family:ident::$name:ident)?;)*) => {
        named_enum! {
            /// A rule that a check applies. Its name, the code, never changes.
            #[non_exhaustive]
            pub enum Rule { $(#[doc = concat!("`", $code, "`.")] $(#[doc = $doc])* $rule = $code,)* }
        }

        static ROWS: &[Row] = &[$(row!([$($doc)*] $($severity $layer $clause $($reject)?)? $($family::$name)?)),*];

        impl Rule {
            pub(crate) const DEFINED: &[(Self, &Definition)] = &[$($((Self::$rule, &rules::$family::$name),)?)*];
        }
    };
}

macro_rules! row {
    ([] $family:ident::$name:ident) => { rules::$family::$name.row };
    ($doc:tt $severity:ident $layer:ident INFO) => { Row { follows_body: true, ..row!($doc $severity $layer "D.1.3") } };
    ([$($doc:literal)+] $severity:ident $layer:ident NONE $(($status:literal, $warning:expr))?) => {
        Row::new(Severity::$severity, Layer::$layer, None, concat!($($doc),+))$(.refusing($status, $warning))?
    };
    ([$($doc:literal)+] $severity:ident $layer:ident $clause:literal $(($status:literal, $warning:expr))?) => {
        Row::new(Severity::$severity, Layer::$layer, Some($clause), concat!($($doc),+))$(.refusing($status, $warning))?
    };
}

impl Rule {
    /// The highest severity of the rule's findings.
    pub fn severity(self) -> Severity {
        ROWS[self as usize].severity
    }

    /// The stage of checking that applies the rule.
    pub fn layer(self) -> Layer {
        ROWS[self as usize].layer
    }

    /// What the rule rests on. A finding may cite a closer clause, such as its body's own.
    pub fn clause(self) -> &'static str {
        self.known_clause().unwrap_or(NO_CLAUSE)
    }

    /// Returns the clause with the name of its document, or `None` if no clause is at hand.
    pub fn citation(self) -> Option<String> {
        self.known_clause().map(citation)
    }

    pub(crate) fn known_clause(self) -> Option<&'static str> {
        ROWS[self as usize].clause
    }

    /// What the rule demands and why, as one paragraph of Markdown.
    pub fn explanation(self) -> &'static str {
        ROWS[self as usize].explanation.trim_start()
    }

    /// What a server answers to a request that breaks the rule, if that is always the same.
    pub fn reject(self) -> Option<Reject> {
        ROWS[self as usize].reject
    }

    /// Every answer that breaking the rule can draw.
    pub fn rejections(self) -> impl Iterator<Item = Reject> {
        self.reject().into_iter().chain(ROWS[self as usize].by_case.iter().copied())
    }

    /// Whether its clause is that on the semantics of whichever body it is applied to.
    pub(crate) fn follows_body(self) -> bool {
        ROWS[self as usize].follows_body
    }
}

rules! {
    /// The body is not well-formed XML with namespaces. Checking stops at the first such fault.
    /// Blank space before the XML declaration is one too, although `parse` reads past it.
    NotWellFormed = "not-well-formed", Error, Xml, "XML 1.0";
    /// The octets are not in the declared encoding, or that encoding is not UTF-8, UTF-16 or
    /// ISO-8859-1. Without a declaration or a byte-order mark, a body is UTF-8.
    BadEncoding = "bad-encoding", Error, Xml, "XML 1.0, 4.3.3";
    /// The declared encoding disagrees with the octets, as happens when an editor saves a file
    /// anew. A byte-order mark decides. UTF-8 text declared as ISO-8859-1 has two readings, so
    /// `parse` refuses it, and in a verdict it is an error. Otherwise this is a warning.
    EncodingMismatch = "encoding-mismatch", Error, Xml, "XML 1.0, 4.3.3";
    /// The body has a document type declaration. No MCData body needs one, and its entities can
    /// exhaust memory or read files, so it is refused.
    Doctype = "doctype", Error, Limit, "XML 1.0, 2.8";
    /// The input is past a limit on size, depth or count, or holds an integer that does not fit 64
    /// bits. The message names the limit.
    LimitExceeded = "limit-exceeded", Error, Limit, NONE;

    /// The input is not something that this crate reads: its root element or media type is that of
    /// no MCData body. A bare binary body needs its media type named. A warning for one part of a
    /// message.
    UnknownBody = "unknown-body", Error, Framing, "annexes D and E";

    /// The media type is spelt as some clauses of the specification spell it by a slip: without
    /// `+xml`, or without `mcdata-`. Or it is vague, such as `application/xml`, although the root
    /// element is that of an MCData body. It is read as what was meant.
    MediaTypeSlip = "media-type-slip", Warning, Framing, "annex D";
    /// A SIP message or a multipart body cannot be taken apart: a malformed header field, a
    /// `Content-Length` that is no number or asks for more than a packet has, a missing boundary or
    /// closing delimiter. On writing: a line break in a header field.
    BadFraming = "bad-framing", Error, Framing, "RFC 3261, 7";
    /// `Content-Length` is not the length of the body, whose end is clear all the same. Editors do
    /// this when they change line ends. The commands that rewrite correct it.
    WrongContentLength = "wrong-content-length", Warning, Framing, "RFC 3261, 20.14";
    /// The content is not in the encoding that its header field names, or that is none of base64,
    /// gzip and deflate. Or a compressed file is cut or damaged.
    BadContentEncoding = "bad-content-encoding", Error, Framing, "RFC 3261, 20.12";
    /// A log adds a prefix, colours, escapes or padding to the lines of a message. Such a message is
    /// read, unless lines are missing too, but the commands that rewrite refuse to change it.
    PrefixedLog = "prefixed-log", Error, Framing, NONE;

    /// The root element is not that of the body's media type, or is in another namespace.
    WrongRoot = "wrong-root", Error, Schema, "D.1.2";
    /// An element that belongs in the body's namespace is in none. `parse` reads it as if it were.
    /// A warning where the schema lets it pass or is reconstructed.
    MissingNamespace = "missing-namespace", Error, Schema, "D.1.2";
    /// The schema allows no such element here. A warning in a reconstructed schema.
    UnexpectedElement = "unexpected-element", Error, Schema, "D.1.2";
    /// The element comes after one that it must precede. A warning in a reconstructed schema.
    ElementOrder = "element-order", Error, Schema, "D.1.2";
    /// The element occurs more often than the schema allows. A warning in a reconstructed schema.
    TooManyElements = "too-many-elements", Error, Schema, "D.1.2";
    /// A required element is missing. A warning in a reconstructed schema.
    MissingElement = "missing-element", Error, Schema, "D.1.2";
    /// An element that takes only elements holds text. A warning in a reconstructed schema.
    UnexpectedText = "unexpected-text", Error, Schema, "D.1.2";
    /// The schema allows no such attribute here. A warning in a reconstructed schema.
    UnexpectedAttribute = "unexpected-attribute", Error, Schema, "D.1.2";
    /// A required attribute is missing. A warning in a reconstructed schema.
    MissingAttribute = "missing-attribute", Error, Schema, "D.1.2";
    /// A value is outside its schema type: a boolean other than `true`, `false`, `1` and `0`, a
    /// number out of range, a malformed URI, a word that the enumeration lacks.
    InvalidValue = "invalid-value", Error, Schema, "D.1.2";

    /// A value is outside its type in a place where the chosen schema does not look, such as a
    /// communication state outside the five of D.1.3 in the `emergency` revision.
    UndefinedValue = "undefined-value", Error, Semantic, INFO;
    /// A protectable element has no `type` attribute, which must be `Normal` or `Encrypted`.
    /// A warning for the elements of which D.1.3 does not demand it.
    MissingType = "missing-type", Error, Semantic, INFO;
    /// A protectable element holds neither its value element nor `EncryptedData`.
    MissingValue = "missing-value", Error, Semantic, INFO;
    /// A protectable element holds bare text, or the wrong one of `mcdataURI`, `mcdataString` and
    /// `mcdataBoolean`. A warning for the elements to which D.1.3 assigns none.
    WrongValueElement = "wrong-value-element", Error, Semantic, INFO;
    /// The `type` attribute says `Encrypted` but there is clear content. `parse` refuses it, since
    /// a receiver would take an unprotected value for a protected one.
    ClearUnderEncrypted = "clear-under-encrypted", Error, Semantic, INFO;
    /// The `type` attribute says `Normal` but the content is `EncryptedData`. General XML
    /// encryption tools leave the attribute alone; `mcdata fix` sets it.
    CipherUnderNormal = "cipher-under-normal", Error, Semantic, INFO;
    /// The element is encrypted but is not among those that may be.
    NotEncryptable = "not-encryptable", Error, Semantic, INFO;
    /// The `Type` of `EncryptedData` may only be `http://www.w3.org/2001/04/xmlenc#Content`.
    WrongEncryptionType = "wrong-encryption-type", Error, Semantic, INFO;
    /// The algorithm may only be `http://www.w3.org/2009/xmlenc11#aes128-gcm`.
    WrongAlgorithm = "wrong-algorithm", Error, Semantic, INFO;
    /// The cipher must be in the body, as `CipherValue`. A `CipherReference` is never followed.
    CipherReference = "cipher-reference", Error, Semantic, INFO;
    /// `CipherValue` must be base64 of at least 28 octets: a 12-octet IV, the ciphertext and a
    /// 16-octet tag.
    BadCipherValue = "bad-cipher-value", Error, Semantic, INFO;
    /// `KeyName` should be base64 of the four octets of an XPK-ID.
    BadKeyName = "bad-key-name", Warning, Semantic, INFO;
    /// An element occurs twice with different content, so receivers may disagree on its value and
    /// `parse` refuses the body. In a reconstructed schema, the body's own `check` gives a warning. In a
    /// verdict it is always an error, since the body was not read.
    ConflictingDuplicate = "conflicting-duplicate", Error, Semantic, INFO;
    /// `imminentperil-ind` may be included only with an `mcdata-request-uri` that names a group.
    PerilWithoutGroup = "peril-without-group", Error, Semantic, INFO;
    /// The value, a request type for instance, is not among those known, or has space around it.
    /// Later releases add values, so it is kept.
    UnlistedValue = "unlisted-value", Warning, Semantic, INFO;
    /// No known revision has this element here. Receivers ignore it, so a misspelt indicator is
    /// lost without a word. The message suggests the nearest name.
    UnknownElement = "unknown-element", Warning, Semantic, INFO;
    /// The element is known, but belongs on the other side of `anyExt`, or is not wrapped as it
    /// should be. `parse` reads it; other receivers may not.
    MisplacedElement = "misplaced-element", Warning, Semantic, INFO;
    /// The chosen revision lacks the element; a later one has it. Writing for that revision fails.
    NewerElement = "newer-element", Warning, Semantic, INFO;
    /// The body follows a slip in the specification's prose, such as `session-type` for
    /// `request-type`. `parse` reads what was meant. Where the slip also breaks the schema, the
    /// schema's error explains it instead.
    SpecificationSlip = "specification-slip", Warning, Semantic, INFO;
    /// An MCData client ID is a UUID URN: `urn:uuid:` and 32 hexadecimal digits in five groups.
    ClientIdNotUuid = "client-id-not-uuid", Warning, Semantic, "3.1";
    /// An identity should be an absolute URI, such as `sip:alice@example.org`.
    UriNotAbsolute = "uri-not-absolute", Warning, Semantic, INFO;
    /// The indicator is defined only for `true`. A receiver that tests for its presence reads
    /// `false` as the opposite; leave it out instead.
    FalseIndicator = "false-indicator", Warning, Semantic, INFO;
    /// `binding-ind` set to `true` goes with `binding-fa-uri`, and `false` with `unbinding-fa-uri`.
    BindingWithoutUri = "binding-without-uri", Warning, Semantic, INFO;
    /// A regroup body says whether to `create` or to `remove`.
    RegroupWithoutAction = "regroup-without-action", Error, Semantic, "6.3.1.1";
    /// A regroup body that creates names at least one group or user.
    RegroupWithoutMembers = "regroup-without-members", Error, Semantic, "6.3.1.1";
    /// No check reports this, since every XML body has a schema. The code stays for programs that name it.
    UncheckedXml = "unchecked-xml", Note, Semantic, "D.8";

    /// The first octet names no message, or one that belongs in the other binary body.
    UnknownMessageType = "unknown-message-type", Error, Binary, "15";
    /// The message ends within a field, or before the end that a length gives.
    CutMessage = "cut-message", Error, Binary, "15";
    /// The message contradicts itself or cannot be written: a count that is not the number of
    /// payloads, an element twice, an identity that is not UTF-8, a value too long for its length
    /// field.
    InconsistentMessage = "inconsistent-message", Error, Binary, "15";
    /// A value is not among those known, or a URI or a name is not UTF-8. It is kept.
    ReservedValue = "reserved-value", Warning, Binary, "15";
    /// The optional elements are not in the order of the message's table. They are read all the
    /// same.
    IeOrder = "ie-order", Warning, Binary, "15";
    /// The message has an element that is not known for its type. An IEI does not tell its length,
    /// so that element and all after it are kept unchecked.
    UnknownIe = "unknown-ie", Warning, Binary, "15";
    /// The message, or a payload in it, is kept unchecked: its key is not there, it is authenticated
    /// end to end, or no source confirms the layout of its type.
    UncheckedMessage = "unchecked-message", Note, Binary, "15";

    UnlistedKind = "unlisted-kind" in kinds::UNLISTED_KIND;
    HiddenByEncryption = "hidden-by-encryption" in kinds::HIDDEN_BY_ENCRYPTION;
    NoSingleTarget = "no-single-target" in targets::NO_SINGLE_TARGET;
    NoGroup = "no-group" in targets::NO_GROUP;
    MissingBody = "missing-body" in short_data::MISSING_BODY;
    FdSignallingCount = "fd-signalling-count" in short_data::FD_SIGNALLING_COUNT;
    FdUrlCount = "fd-url-count" in short_data::FD_URL_COUNT;
    FdPayloadNotUrl = "fd-payload-not-url" in short_data::FD_PAYLOAD_NOT_URL;
    AdhocWithoutClientId = "adhoc-without-client-id" in adhoc::ADHOC_WITHOUT_CLIENT_ID;
    AdhocParticipants = "adhoc-participants" in adhoc::ADHOC_PARTICIPANTS;
    AdhocAfterAlert = "adhoc-after-alert" in adhoc::ADHOC_AFTER_ALERT;
    MissingAcceptContact = "missing-accept-contact" in demands::MISSING_ACCEPT_CONTACT;
    AlertWithoutLocation = "alert-without-location" in emergency::ALERT_WITHOUT_LOCATION;
    PerilMisused = "peril-misused" in emergency::PERIL_MISUSED;
    MigrationIncomplete = "migration-incomplete" in kinds::MIGRATION_INCOMPLETE;
    BindingIncomplete = "binding-incomplete" in kinds::BINDING_INCOMPLETE;
    /// A body cannot be built, because what it is built from lacks a value or has it encrypted. No
    /// check reports this.
    UnusableRequest = "unusable-request", Error, Procedure, NONE;

    /// An encrypted value does not open: no key has its XPK-ID, the key is wrong, the cipher was
    /// altered, or the plaintext is not content for its element. The status is from a secondary
    /// source.
    DecryptionFailed = "decryption-failed", Error, Crypto, "6.5" => (403, Some(140));
    /// The signatures do not hold: one is wrong, cut short or of another algorithm, has a transform
    /// or a reference that is not `cid:`, or an XML part is not covered or shares its Content-ID.
    /// The status is from a secondary source.
    BadSignature = "bad-signature", Error, Crypto, "6.5" => (403, Some(139));
    /// Rewriting changed a signed part, so the message needs signing again. No check reports this.
    SignatureBroken = "signature-broken", Warning, Crypto, "6.5";
    /// Encrypting left a value in the clear that may look protected: it was not asked for, or its
    /// element is not one that may be encrypted. No check reports this.
    LeftInClear = "left-in-clear", Note, Crypto, "6.5";
    /// A key cannot be made from what was given. No check reports this.
    BadKey = "bad-key", Error, Crypto, "TS 33.180 F.1.4";
    /// A value could not be protected, so nothing was written. No check reports this.
    EncryptionFailed = "encryption-failed", Error, Crypto, "6.5";

    /// MCData content is there, but not where a body can be read: outside any message, in a header
    /// field, in a part of another type, under an escape. Nothing is known of it, so `encrypt`,
    /// `sign` and `verify` fail. A warning where it may be another service's, or where a capture
    /// lost the rest of it.
    UnreadContent = "unread-content", Error, Framing, NONE;
    /// A message has two mcdata-info bodies that differ, so receivers may disagree on what it says.
    /// Bodies in URIs and in enclosed messages belong to other requests, and do not count. A
    /// warning where only their ciphers differ, and there is no key.
    ConflictingBodies = "conflicting-bodies", Error, Framing, NONE;
    /// Only a header field whose value is a list may be repeated. A warning if the values are the
    /// same.
    RepeatedField = "repeated-field", Error, Framing, "RFC 3261, 7.3.1";
    /// The log does not hold the message as it was sent: it has cut it, at a zero octet for
    /// instance, or shows a binary body as dots. The sender is not at fault, and nothing that follows
    /// from the damage is reported. Use a capture instead.
    DamagedLog = "damaged-log", Error, Framing, NONE;
    /// Two tuples of a presence document have the same `id`, or two items of a resource list the same
    /// name, URI or reference.
    NotUnique = "not-unique", Error, Semantic, "RFC 3863, 4.1.2";

    WrongService = "wrong-service" in demands::WRONG_SERVICE;
    FieldDemand = "field-demand" in demands::FIELD_DEMAND;
    ContentDemand = "content-demand" in demands::CONTENT_DEMAND;

    /// A server or a proxy changed or dropped what it must pass on: the group, an indicator or any
    /// other element, the location, the identity, the priority, a payload, or in a response a warning.
    /// A warning where the capture does not show that the one message was made from the other, and for
    /// what rests on secondary sources, which cites no clause.
    ChangedOnTheWay = "changed-on-the-way", Error, Flow, "16.2.2.1";
    /// A request does not match what it replies to: the retry after a 300, the receipt of an alert, the
    /// answer on a migration, the BYE after a failure of the media. A warning for the IDs in a
    /// notification of short data or of a file, which rest on secondary sources.
    MismatchedReply = "mismatched-reply", Error, Flow, "20.2.1";
    /// A request that had to be refused got a 2xx from the function that was to refuse it. That goes
    /// for every finding that names a rejection. A warning unless the text at hand demands the refusal
    /// on this very leg.
    AcceptedInvalid = "accepted-invalid", Error, Flow, "6.3.1.1";
    /// A response lacks what its request's procedure demands, or has a status that this rules out, such as
    /// another refusal than the one owed. The finding says what was expected, and cites the clause. A warning if the leg is in doubt, or if
    /// the text only describes it.
    ResponseDemand = "response-demand", Error, Flow, "20.3.1";
    /// An MCData warning is a quoted text of three digits, a space and the words of that code, and
    /// comes with the status that its procedure names. Only a wrong status is an error: 4.9.2 describes
    /// the form, and most of the words are from a secondary source.
    WarningMisused = "warning-misused", Error, Flow, "4.9.2";
    /// A message was sent that an earlier one rules out: a notification of an alert that was refused,
    /// an INVITE for a call to an alias, a NOTIFY after `Refer-Sub: false`, a REFER in a session that
    /// has ended, or a 200 to a REFER before its INVITE was answered. A warning where a lost message
    /// could explain it.
    OutOfTurn = "out-of-turn", Error, Flow, "16.2.3.1";
    /// A request is unusual in the state that annex G gives its user: it cancels another's alert that
    /// is not outstanding, goes from an emergency straight to peril, or lacks its priority in a
    /// private emergency. The annex forbids no transition.
    UnexpectedState = "unexpected-state", Note, Flow, "G.4";

    /// A payload has not the size of its type: 6 octets for a location, 2 for an altitude or a status, at
    /// least 2 for coded text, and for a timestamp what its first octet says. From secondary sources.
    PayloadSize = "payload-size", Warning, Binary, "15";
    /// A binary body was taken for text on its way, and written as UTF-8. Nothing in it can be trusted.
    TextConversion = "text-conversion", Error, Binary, "15";
    /// A MIKEY message, in a part or in the `key-mgmt` of SDP, is cut short, has another version, or does
    /// not end with its signature.
    BadMikey = "bad-mikey", Error, Binary, "RFC 3830, 6";
    KeyMismatch = "key-mismatch" in keys::KEY_MISMATCH;

    /// The ciphers and signatures of one message are under more than one XPK, although a hop has one
    /// key. This is inferred, so it is a warning. It is an error for a receiver that requires
    /// signatures, which must know whose message it is.
    MixedKeys = "mixed-keys", Error, Crypto, NONE => (403, Some(139));
    /// A value that may be encrypted is in the clear. Only a receiver that requires encryption
    /// reports this. The status is from a secondary source.
    NotEncrypted = "not-encrypted", Error, Crypto, "6.5" => (403, Some(140));
    /// Decrypting left a value encrypted, because its key is missing and it was asked to skip
    /// those. No check reports this: the summary counts such bodies.
    LeftEncrypted = "left-encrypted", Note, Crypto, "6.5";
    /// Every request and response has Via, From, To, Call-ID and CSeq. This is a warning, because a
    /// log may leave fields out, and a program may hand over only some.
    MissingField = "missing-field", Warning, Framing, "RFC 3261, 8.1.1";
    /// One message broke a rule so often that only the first findings are kept. The note says how
    /// many were left out.
    FindingsLeftOut = "findings-left-out", Note, Limit, NONE;
    SetByClient = "set-by-client" in targets::SET_BY_CLIENT;
    /// A request got no final response, or a participating function accepted it and never passed it
    /// on. It is reported only on request, with `--expect-complete`, and only if the capture goes on
    /// for long enough to tell.
    MissingMessage = "missing-message", Error, Flow, "RFC 3261, 17";
}
