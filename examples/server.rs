//! A server's whole handler for one TCP connection: frame, open, judge, then reject or read.

use std::error::Error;
use std::io::{Read, Write};

use mcdata_codec::info::McdataInfo;
use mcdata_codec::procedure::Role;
use mcdata_codec::sip::Message;
use mcdata_codec::xmlenc::{Key, KeyId, Xpk};
use mcdata_codec::{Options, Validator};

fn serve(
    mut from: impl Read,
    mut to: impl Write,
    validator: &Validator,
) -> Result<(), Box<dyn Error>> {
    let (mut received, mut piece) = (Vec::new(), [0; 4096]);
    while let count @ 1.. = from.read(&mut piece)? {
        received.extend_from_slice(&piece[..count]);
        let mut stream = &received[..];
        while let Some(message) = Message::take_from(&mut stream, &Options::DEFAULT)? {
            let verdict = validator.check(&message);
            if let Some(response) = verdict.rejection() {
                to.write_all(&response.to_vec())?;
            } else if let Some(info) = verdict.get::<McdataInfo<'_>>() {
                println!("{:?} for {:?}", verdict.kind(), info.params().mcdata_request_uri);
            }
        }
        received = stream.to_vec();
    }
    Ok(())
}

/// The same alert comes under the server's key, and then under another.
fn main() -> Result<(), Box<dyn Error>> {
    let alert = Message::parse(include_bytes!("../fixtures/messages/alert.sip"))?;
    let (own, other) =
        (Key::direct(KeyId(1), &Xpk::generate()?), Key::direct(KeyId(2), &Xpk::generate()?));
    let sent = [
        alert.encrypt(&own, &Options::DEFAULT)?.body,
        alert.encrypt(&other, &Options::DEFAULT)?.body,
    ]
    .concat();
    let validator =
        Validator::new(Options::DEFAULT).with_keys(own).with_role(Role::OriginatingParticipating);
    serve(&sent[..], std::io::stdout(), &validator)
}
