//! A small server that is both the participating and the controlling function of one group.
//!
//! Each user has a key of their own. The server frames what a connection brings, judges it under that
//! user's key alone, answers it, and passes it on to the other members under theirs.

use std::collections::BTreeMap;
use std::error::Error;
use std::io::Read;

use mcdata_codec::build::{Caller, Client, Recipient, Server};
use mcdata_codec::info::{McdataInfo, RequestType};
use mcdata_codec::procedure::{Kind, Role, WarningCode};
use mcdata_codec::signalling::Content;
use mcdata_codec::sip::Message;
use mcdata_codec::xmlenc::{Key, KeyId, Keyring, Xpk};
use mcdata_codec::{Options, Validator, Verdict};

type Outcome<T> = Result<T, Box<dyn Error>>;

const SERVER: &str = "sip:mcdata@example.org";
const GROUP: &str = "sip:fire@example.org";
const ALICE: &str = "sip:alice@example.org";
const BOB: &str = "sip:bob@example.org";
const CAROL: &str = "sip:carol@example.org";

/// What the server learnt of a user when they were authorised.
struct User {
    caller: Caller,
    key: Key,
    /// That key, and no other.
    keys: Keyring,
}

/// A message that the server sends, and to whom.
struct Sent {
    user: String,
    octets: Vec<u8>,
}

struct GroupServer {
    server: Server,
    validator: Validator,
    /// By MCData ID. All of them are affiliated to the group.
    members: BTreeMap<String, User>,
    outbox: Vec<Sent>,
}

impl GroupServer {
    fn new() -> Self {
        let validator = Validator::default()
            .with_role(Role::OriginatingParticipating)
            .requiring_signatures()
            .requiring_encryption();
        Self {
            server: Server::new(SERVER),
            validator,
            members: BTreeMap::new(),
            outbox: Vec::new(),
        }
    }

    fn add_member(&mut self, id: &str, key: Key) {
        let user = User { caller: Caller::new(id), keys: key.clone().into(), key };
        self.members.insert(id.into(), user);
    }

    /// Serves a TCP connection. The server knows whose it is from the IMS core or from TLS, and never
    /// from what a request's body says.
    fn serve(&mut self, user: &str, mut connection: impl Read) -> Outcome<()> {
        let mut received: Vec<u8> = Vec::new();
        let mut piece = [0; 4096];
        loop {
            let count = connection.read(&mut piece)?;
            if count == 0 {
                return Ok(());
            }
            received.extend_from_slice(&piece[..count]);
            let mut stream = &received[..];
            while let Some(message) = Message::take_from(&mut stream, &Options::DEFAULT)? {
                // A response ends a transaction, and an ACK is never answered.
                if message.method().is_some_and(|method| method != "ACK") {
                    let response = self.handle(user, &message)?;
                    self.outbox.push(Sent { user: user.into(), octets: response });
                }
            }
            received = stream.to_vec();
        }
    }

    /// Passes on a `request` of `user` if it may, and returns the response.
    fn handle(&mut self, user: &str, request: &Message<'_>) -> Outcome<Vec<u8>> {
        let sender = self.members.get(user).ok_or("the user is not authorised")?;
        let verdict = self.validator.check_with_keys(request, &sender.keys);
        if let Some(rejection) = verdict.rejection() {
            return Ok(rejection.to_vec());
        }
        if !matches!(verdict.kind(), Some(Kind::StandaloneSds | Kind::EmergencyNotification)) {
            return Ok(self.server.agent().respond(request, 403, None)?.to_vec()?);
        }
        // A valid request is not yet an authorised one.
        if !is_for_group(&verdict) {
            let unknown_group = Some(WarningCode(113));
            return Ok(self.server.agent().respond(request, 404, unknown_group)?.to_vec()?);
        }
        let mut copies: Vec<Sent> = Vec::new();
        for (id, member) in self.members.iter().filter(|(id, _)| *id != user) {
            let relayed = self.server.relay(id, request, &verdict, &sender.caller, id);
            match relayed.and_then(|relayed| relayed.protected(&member.key)?.to_vec()) {
                Ok(octets) => copies.push(Sent { user: id.clone(), octets }),
                Err(_) => return Ok(self.server.agent().respond(request, 403, None)?.to_vec()?),
            }
        }
        self.outbox.extend(copies);
        Ok(self.server.accept(request, &verdict)?.to_vec()?)
    }
}

fn is_for_group(verdict: &Verdict<'_>) -> bool {
    let Some(params) = verdict.get::<McdataInfo<'_>>().map(McdataInfo::params) else {
        return false;
    };
    let is_private = params.request_type.as_ref().is_some_and(RequestType::is_one_to_one);
    !is_private && params.mcdata_request_uri == Some(GROUP.into())
}

/// Alice sends a text to the group under her own key, then under Bob's, and then in the clear.
fn main() -> Outcome<()> {
    let mut server = GroupServer::new();
    let mut keys: BTreeMap<&str, Key> = BTreeMap::new();
    for (user, id) in [(ALICE, 0x2000_0001), (BOB, 0x2000_0002), (CAROL, 0x2000_0003)] {
        let key = Key::derive(KeyId(id), &Xpk::generate()?, user)?;
        server.add_member(user, key.clone());
        keys.insert(user, key);
    }

    let mut alice = Client::new(ALICE, "urn:uuid:f81d4fae-7dec-41d0-a765-00a0c91e6bf6", SERVER);
    let mut text = || alice.sds(Recipient::Group(GROUP), Content::text("Go to gate 4"), None);
    let sent = [
        text()?.protected(&keys[ALICE])?.to_vec()?,
        text()?.protected(&keys[BOB])?.to_vec()?,
        text()?.to_vec()?,
    ];
    server.serve(ALICE, &sent.concat()[..])?;

    let client = Validator::default().with_role(Role::Client).requiring_signatures();
    let mut statuses: Vec<u16> = Vec::new();
    for Sent { user, octets } in &server.outbox {
        let message = Message::parse(octets)?;
        if let Some(status) = message.status() {
            println!("to {user}: {status}");
            statuses.push(status);
        } else {
            let verdict = client.check_with_keys(&message, &keys[user.as_str()].clone().into());
            let params = verdict.get::<McdataInfo<'_>>().ok_or("not valid")?.params();
            assert_eq!(params.mcdata_calling_user_id, Some(ALICE.into()));
            println!("to {user}: a text from {ALICE}");
        }
    }
    assert_eq!(statuses, [202, 403, 403]);
    Ok(())
}
