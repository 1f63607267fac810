//! Whatever a tester holds, as records: a body, a log or a capture of any size, in bounded memory.
//!
//! Every octet of an input is read, or known to be something else, or reported. MCData that shows
//! where it cannot be read becomes a [`Form::Unread`], and what a capture lacks is counted.
//!
//! ```
//! use mcdata_codec::input::Records;
//! use mcdata_codec::{Options, Validator};
//!
//! let (options, file) = (Options::default(), std::fs::File::open("fixtures/capture.pcap")?);
//! let validator = Validator::new(options).observing();
//! for record in Records::new(file, None, &options)? {
//!     let record = record?;
//!     record.check(&validator).findings().for_each(|finding| println!("{:?}: {finding}", record.frame));
//! }
//! # Ok::<(), std::io::Error>(())
//! ```

pub mod capture;
mod clock;
mod protocol;
mod record;
mod rewrite;
mod sink;
mod sniff;
mod sort_window;
mod text;
mod timeline;
mod unpack;

use std::io::{self, Read};

pub use record::{Form, Frame, Record, Transport};
pub use sink::Skipped;
pub use sort_window::SortWindow;
pub use timeline::{Timeline, TimelineEvent};

use self::capture::CaptureReader;
pub(crate) use self::clock::Clock;
use self::sniff::{Sniffed, sniff};
use self::text::Text;
use self::unpack::{Damage, Peek, Reader};
use crate::finding::{Finding, Rule};
use crate::options::Options;
pub use crate::support::utf16::Utf16;

/// The records of one input, in order. It reads no further than it must, so it can follow a pipe.
pub struct Records<'r> {
    source: Source<'r>,
    messages: usize,
    mcdata_only: bool,
    damage: Option<Damage>,
}

debug_only!(Records<'r> { messages });

enum Source<'r> {
    Capture(Box<CaptureReader<Reader<'r>>>),
    Text(Text<'r>),
    Whole(Option<Form>),
}

impl<'r> Records<'r> {
    /// Tells the kind of the input from its content, after undoing any gzip. A binary body needs its
    /// `content_type`. Fails only if reading does.
    pub fn new(
        reader: impl Read + Send + 'r,
        content_type: Option<&str>,
        options: &Options,
    ) -> io::Result<Self> {
        let (limits, damage) = (&options.limits, Damage::default());
        let sniffed = sniff(Peek::new(reader), content_type, limits, &damage)?;
        let source = match sniffed {
            Sniffed::Capture(reader) => {
                Source::Capture(Box::new(CaptureReader::new(reader, limits)?))
            }
            Sniffed::Log(reader) => Source::Text(Text::new(reader, limits)),
            // A body that is cut would be blamed for it.
            Sniffed::Whole(form) => Source::Whole(Some(form).filter(|_| damage.get().is_none())),
        };
        Ok(Self { source, messages: 0, mcdata_only: options.mcdata_only, damage: Some(damage) })
    }

    /// Whether the input is a pcap or pcapng file.
    pub fn is_capture(&self) -> bool {
        matches!(self.source, Source::Capture(_))
    }

    /// What a capture held so far that could not be read. It is complete once the records are.
    pub fn skipped(&self) -> Skipped {
        if let Source::Capture(capture) = &self.source {
            capture.skipped()
        } else {
            Skipped::default()
        }
    }

    /// What the unsupported packets among those are, and how many there are of each.
    pub fn unsupported(&self) -> impl Iterator<Item = (&str, u64)> {
        let capture =
            if let Source::Capture(capture) = &self.source { Some(capture) } else { None };
        capture.into_iter().flat_map(|capture| capture.unsupported())
    }

    fn capture_mut(&mut self) -> Option<&mut CaptureReader<Reader<'r>>> {
        if let Source::Capture(capture) = &mut self.source { Some(capture) } else { None }
    }

    fn read(&mut self) -> io::Result<Option<Record>> {
        let mut record = match &mut self.source {
            Source::Capture(capture) => capture.next_record()?,
            Source::Text(text) => text.next()?,
            Source::Whole(form) => form.take().map(Record::from),
        };
        let is_last = record.as_ref().is_none_or(|record| matches!(record.form, Form::Foreign(..)));
        if let Some(why) =
            self.damage.take_if(|_| is_last).as_deref().and_then(|damage| damage.get())
        {
            let message = format!("the file cannot be decoded to its end: {why}");
            return Ok(Some(
                Form::unread([], Finding::new(Rule::BadContentEncoding, message)).into(),
            ));
        }
        if let Some(record) = &mut record {
            if record.is_unmarked && self.mcdata_only {
                record.form = Form::Other(record.octets().to_vec());
            }
            self.messages += usize::from(record.number.is_some());
            record.number = record.number.and(Some(self.messages));
        }
        Ok(record)
    }
}

impl Iterator for Records<'_> {
    type Item = io::Result<Record>;

    fn next(&mut self) -> Option<Self::Item> {
        self.read().transpose()
    }
}
