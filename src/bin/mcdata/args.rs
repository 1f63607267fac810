//! The arguments.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueEnum};
use mcdata_codec::generate::Subject;
use mcdata_codec::procedure::Role;
use mcdata_codec::xmlenc::{Domain, KeyId};
use mcdata_codec::{BodyKind, Limits, Options, Revision, Rule};

const AFTER_HELP: &str =
    "An input is a file, a directory, or - for standard input. Its kind is found from its content: an XML or multipart body, a text file with SIP messages, or a pcap or pcapng capture.

Exit status: 0 done; 1 the input is at fault; 2 could not run.";

/// Validates, decodes and encrypts the SIP bodies of 3GPP MCData (TS 24.282)
#[derive(Parser)]
#[command(name = "mcdata", version, after_help = AFTER_HELP)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
    /// Write the result to FILE, replacing it only once the result is whole
    #[arg(short, long, global = true, value_name = "FILE")]
    pub output: Option<PathBuf>,
}

#[derive(Subcommand)]
pub enum Command {
    /// Report everything that is wrong with the input
    Validate(Validation),
    /// Draw who sent what to whom, as a ladder for each exchange
    Flow(View),
    /// Write the ladders, the messages and every finding as one HTML file
    Report(View),
    /// Show the input at a glance
    Inspect(Inputs),
    /// Print each body as one line of JSON
    Decode(Inputs),
    /// Turn one line that `decode` printed back into its body
    Encode {
        /// A file, or - for standard input
        input: PathBuf,
        /// Write one XML element a line
        #[arg(long)]
        indent: bool,
        #[command(flatten)]
        settings: Settings,
    },
    /// Rewrite a tolerated body as a conforming one
    Fix(Input),
    /// Encrypt the protectable values, and change nothing else
    Encrypt {
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        key: OneKey,
        #[command(flatten)]
        what: Protection,
    },
    /// Decrypt the encrypted values, and change nothing else
    Decrypt {
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        keys: Keys,
    },
    /// Sign every XML part of each message
    Sign {
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        key: OneKey,
        /// Declare exclusive canonicalisation rather than inclusive
        #[arg(long)]
        exclusive: bool,
    },
    /// Check that signatures cover every XML part of each message, and hold
    Verify(Inputs),
    /// Write bodies or requests for testing another implementation into the directory that -o names
    Generate(Generation),
    /// Make a key file with one random key
    Keygen {
        /// The MCData ID to derive the keys for; without it the XPK is used directly
        #[arg(long, value_name = "URI")]
        user: Option<String>,
        /// Make a key for payloads, a GMK or a PCK, instead of an XPK
        #[arg(long, conflicts_with = "user")]
        payload: bool,
        /// Its ID; by default a random one of a client-server key, or of a GMK
        #[arg(long, value_name = "HEX", value_parser = key_id)]
        key_id: Option<KeyId>,
    },
    /// Explain a rule, a kind of request or a warning code, or list the rules and kinds
    Explain {
        /// A rule's code, such as missing-type; a kind, such as standalone-sds; or a warning code, such as 227
        code: Option<String>,
    },
    /// Print a completion script
    Completions {
        /// The shell to print it for
        shell: clap_complete::Shell,
    },
    /// Print the manual page, in roff
    Man,
}

#[derive(Args)]
pub struct Validation {
    #[command(flatten)]
    pub judging: Judging,
    /// Diagnostics for a person, JSON Lines, or JUnit XML
    #[arg(long, value_enum, default_value = "text")]
    pub format: Format,
    /// Fail on warnings too
    #[arg(long)]
    pub strict: bool,
    /// Fail if anything was skipped or not read, such as TLS in a capture
    #[arg(long)]
    pub fail_on_unread: bool,
    /// Fail if a body stays encrypted, and so was not checked
    #[arg(long)]
    pub fail_on_unopened: bool,
    /// Take the capture to be complete: report a request that is never answered or never passed on
    #[arg(long)]
    pub expect_complete: bool,
    /// Print counts by rule and by sender instead of each finding
    #[arg(long)]
    pub statistics: bool,
    /// Print only the summary
    #[arg(short, long)]
    pub quiet: bool,
}

#[derive(Args)]
pub struct Generation {
    /// info for mcdata-info bodies, requests for every kind in turn, or one kind
    #[arg(value_parser = subject)]
    pub subject: Subject,
    /// How many files to write
    #[arg(long, value_name = "N", default_value_t = 10)]
    pub count: u64,
    /// The same seed gives the same files
    #[arg(long, value_name = "N", default_value_t = 0)]
    pub seed: u64,
    /// Make each one break one rule
    #[arg(long)]
    pub faulty: bool,
    /// The revision of mcdata-info to write for
    #[arg(long, default_value_t = Revision::NEWEST, value_parser = named(Revision::ALL, Revision::as_str))]
    pub revision: Revision,
    /// Encrypt and sign with a key of this file; may be repeated
    #[arg(long, value_name = "FILE")]
    pub keys: Vec<PathBuf>,
    /// The XPK-ID of that key, if the file has several
    #[arg(long, value_name = "HEX", value_parser = key_id, requires = "keys")]
    pub key_id: Option<KeyId>,
}

/// What the commands that show exchanges take.
#[derive(Args)]
pub struct View {
    #[command(flatten)]
    pub judging: Judging,
    /// Only the exchanges in which this user sends or is named
    #[arg(long, value_name = "URI")]
    pub user: Option<String>,
    /// Only the exchanges that name this group
    #[arg(long, value_name = "URI")]
    pub group: Option<String>,
    /// Only the exchange that has a leg with this Call-ID
    #[arg(long, value_name = "ID")]
    pub call_id: Option<String>,
}

/// What the commands that judge take.
#[derive(Args)]
pub struct Judging {
    #[command(flatten)]
    pub inputs: Inputs,
    /// Who receives every request; by default each one's leg is inferred
    #[arg(long, value_parser = named(Role::ALL, Role::as_str))]
    pub role: Option<Role>,
    /// Drop the findings of this rule; may be repeated
    #[arg(long, value_name = "CODE", value_parser = rule)]
    pub allow: Vec<Rule>,
    /// Make the findings of this rule errors, even if it is allowed; may be repeated
    #[arg(long, value_name = "CODE", value_parser = rule)]
    pub deny: Vec<Rule>,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    Text,
    Json,
    Junit,
}

/// What the commands that only read take.
#[derive(Args)]
pub struct Inputs {
    /// Files, directories, or - for standard input
    #[arg(required = true, value_name = "INPUT")]
    pub paths: Vec<PathBuf>,
    /// A key file, to look inside encrypted values; may be repeated
    #[arg(long, env = "MCDATA_KEYS", value_name = "FILE")]
    pub keys: Vec<PathBuf>,
    /// How many threads check the input; by default one a core, up to 8
    #[arg(long, value_name = "N")]
    pub threads: Option<std::num::NonZeroUsize>,
    #[command(flatten)]
    pub reading: Reading,
}

/// What the commands that rewrite take.
#[derive(Args)]
pub struct Input {
    /// A file, - for standard input, or a directory to mirror into the one that -o names
    #[arg(value_name = "INPUT")]
    pub path: PathBuf,
    #[command(flatten)]
    pub reading: Reading,
}

#[derive(Args, Clone)]
pub struct Reading {
    /// The media type of a bare body, where its content cannot tell
    #[arg(long, value_name = "TYPE", value_parser = content_type)]
    pub content_type: Option<String>,
    /// Take every message for MCData, even if nothing in it says so
    #[arg(long)]
    assume_mcdata: bool,
    /// Leave what has no key unopened and count it, instead of failing
    #[arg(long)]
    skip_missing_keys: bool,
    #[command(flatten)]
    pub settings: Settings,
}

impl Reading {
    /// What to add when nothing was found.
    pub fn hint(&self) -> &'static str {
        if self.assume_mcdata {
            ""
        } else {
            "; --assume-mcdata also reads messages that do not say MCData"
        }
    }

    pub fn options(&self) -> Options {
        self.settings
            .options()
            .with_mcdata_only(!self.assume_mcdata)
            .with_skip_missing_keys(self.skip_missing_keys)
    }
}

#[derive(Args, Clone)]
pub struct Settings {
    /// The revision of mcdata-info to check against or write for
    #[arg(long, default_value_t = Revision::NEWEST, value_parser = named(Revision::ALL, Revision::as_str))]
    revision: Revision,
    /// Octets in a body
    #[arg(long, value_name = "N", help_heading = "Limits", default_value_t = Limits::DEFAULT.body_size)]
    max_body_size: usize,
    /// Levels of XML elements, up to 256
    #[arg(long, value_name = "N", help_heading = "Limits", default_value_t = Limits::DEFAULT.depth)]
    max_depth: usize,
    /// Attributes on an element
    #[arg(long, value_name = "N", help_heading = "Limits", default_value_t = Limits::DEFAULT.attributes)]
    max_attributes: usize,
    /// Octets in a SIP message
    #[arg(long, value_name = "N", help_heading = "Limits", default_value_t = Limits::DEFAULT.message_size)]
    max_message_size: usize,
    /// Parts in a message
    #[arg(long, value_name = "N", help_heading = "Limits", default_value_t = Limits::DEFAULT.parts)]
    max_parts: usize,
    /// Levels of nested bodies, up to 64
    #[arg(long, value_name = "N", help_heading = "Limits", default_value_t = Limits::DEFAULT.nesting)]
    max_nesting: usize,
    /// Elements and attributes in a message
    #[arg(long, value_name = "N", help_heading = "Limits", default_value_t = Limits::DEFAULT.elements)]
    max_elements: usize,
}

impl Settings {
    pub fn options(&self) -> Options {
        let mut limits = Limits::DEFAULT;
        limits.body_size = self.max_body_size;
        limits.depth = self.max_depth;
        limits.attributes = self.max_attributes;
        limits.message_size = self.max_message_size;
        limits.parts = self.max_parts;
        limits.nesting = self.max_nesting;
        limits.elements = self.max_elements;
        Options::DEFAULT.with_revision(self.revision).with_limits(limits)
    }
}

/// What to encrypt, and how.
#[derive(Args)]
pub struct Protection {
    /// Of the XML, encrypt only this element or attribute; may be repeated
    #[arg(long, value_name = "ELEMENT")]
    pub only: Vec<String>,
    /// The domain of encrypted URIs
    #[arg(long, default_value_t, value_parser = named(Domain::ALL, Domain::as_str))]
    pub domain: Domain,
    /// Also protect the binary signalling, under the XPK
    #[arg(long)]
    pub signalling: bool,
    /// Also protect the binary payload, under the payload key with this ID
    #[arg(long, value_name = "HEX", value_parser = key_id)]
    pub payload_key_id: Option<KeyId>,
    /// The IEI before the cipher of a binary message
    #[arg(long, default_value = "00", value_parser = named(&[0x00_u8, 0x78], |iei| if iei == 0 { "00" } else { "78" }))]
    pub iei: u8,
}

#[derive(Args)]
pub struct Keys {
    /// A key file; may be repeated
    #[arg(long = "keys", env = "MCDATA_KEYS", value_name = "FILE", required = true)]
    pub files: Vec<PathBuf>,
}

#[derive(Args)]
pub struct OneKey {
    #[command(flatten)]
    pub keys: Keys,
    /// The XPK-ID of the key to use, if the file has several
    #[arg(long, value_name = "HEX", value_parser = key_id)]
    pub key_id: Option<KeyId>,
}

fn named<T: Copy + Send + Sync>(
    all: &'static [T],
    name: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    let names = PossibleValuesParser::new(all.iter().map(|&value| name(value)));
    names.try_map(move |given| {
        all.iter().copied().find(|&value| name(value) == given).ok_or("no such value")
    })
}

pub fn rule(code: &str) -> Result<Rule, String> {
    Rule::from_name(&code.to_ascii_lowercase()).ok_or_else(|| {
        let nearest = Rule::ALL.iter().min_by_key(|rule| strsim::osa_distance(code, rule.as_str()));
        let nearest = nearest.map(|rule| format!("; the nearest is {rule}")).unwrap_or_default();
        format!("there is no rule {code:?}{nearest}. `mcdata explain` lists them")
    })
}

fn subject(name: &str) -> Result<Subject, String> {
    let kinds = Subject::kinds().map(|kind| (kind.as_str(), Subject::Kind(kind)));
    let known = Vec::from_iter(
        [("info", Subject::Info), ("requests", Subject::Requests)].into_iter().chain(kinds),
    );
    let names = || known.iter().map(|(name, _)| format!("\n  {name}")).collect::<String>();
    known
        .iter()
        .find(|(known, _)| *known == name)
        .map(|(_, subject)| *subject)
        .ok_or_else(|| format!("these can be generated:{}", names()))
}

fn key_id(text: &str) -> Result<KeyId, String> {
    text.parse().map_err(|error: mcdata_codec::Error| error.into_finding().message)
}

fn content_type(text: &str) -> Result<String, String> {
    if text.to_ascii_lowercase().starts_with("multipart/") {
        return Ok(text.into());
    }
    let known = || BodyKind::ALL.iter().map(|kind| format!("\n  {kind}")).collect::<String>();
    BodyKind::from_media_type(text)
        .map(|_| text.into())
        .ok_or_else(|| format!("the known media types are multipart/mixed and:{}", known()))
}
