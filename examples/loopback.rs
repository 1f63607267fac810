//! A client sends short data to a small server over UDP, under a key. The server stands in for the recipient
//! too, and tells the sender that the message was read.

use std::error::Error;
use std::net::UdpSocket;
use std::time::Duration;

use mcdata_codec::Validator;
use mcdata_codec::build::{Caller, Client, Recipient, Server};
use mcdata_codec::procedure::Role;
use mcdata_codec::signalling::{
    Content, Payload, SdsDisposition, SdsDispositionRequest, Signalling,
};
use mcdata_codec::sip::Message;
use mcdata_codec::xmlenc::{Key, KeyId, Xpk};

type Outcome<T> = Result<T, Box<dyn Error + Send + Sync>>;

const ALICE: &str = "sip:alice@example.org";
const BOB: &str = "sip:bob@example.org";
const SERVER: &str = "sip:mcdata@example.org";

fn main() -> Outcome<()> {
    let key = Key::derive(KeyId(0x2000_0001), &Xpk::generate()?, ALICE)?;
    let (socket, other) = (UdpSocket::bind("127.0.0.1:0")?, UdpSocket::bind("127.0.0.1:0")?);
    socket.connect(other.local_addr()?)?;
    other.connect(socket.local_addr()?)?;
    let server = std::thread::spawn({
        let key = key.clone();
        move || serve(&other, &key)
    });

    let mut alice = Client::new(ALICE, "urn:uuid:f81d4fae-7dec-41d0-a765-00a0c91e6bf6", SERVER);
    alice.agent().set_address("UDP", socket.local_addr()?.to_string());
    let sds = alice.sds(
        Recipient::User(BOB),
        Content::text("Go to gate 4"),
        Some(SdsDispositionRequest::Read),
    )?;
    socket.send(&sds.protected(&key)?.to_vec()?)?;
    assert_eq!(Message::parse(&receive(&socket)?)?.status(), Some(202));

    let octets = receive(&socket)?;
    let request = Message::parse(&octets)?;
    let verdict = Validator::default().with_keys(key).with_role(Role::Client).check(&request);
    let Some(Signalling::SdsNotification(told)) = verdict.get() else {
        return Err("no notification".into());
    };
    println!("alice: the message was {}", told.disposition);
    socket.send(&alice.accept(&request)?.to_vec()?)?;
    server.join().map_err(|_| "the server panicked")?
}

fn serve(socket: &UdpSocket, key: &Key) -> Outcome<()> {
    let mut server = Server::new(SERVER);
    server.agent().set_address("UDP", socket.local_addr()?.to_string());
    let validator = Validator::default().with_role(Role::OriginatingParticipating);

    let octets = receive(socket)?;
    let request = Message::parse(&octets)?;
    let verdict =
        validator.clone().requiring_signatures().check_with_keys(&request, &key.clone().into());
    if let Some(rejection) = verdict.rejection() {
        return Ok(socket.send(&rejection.to_vec()).map(drop)?);
    }
    socket.send(&server.accept(&request, &verdict)?.to_vec()?)?;

    let delivered = server.relay(BOB, &request, &verdict, &Caller::new(ALICE), BOB)?.to_vec()?;
    let verdict = Validator::default().with_role(Role::Client).check(&Message::parse(&delivered)?);
    println!("bob: {:?}", verdict.get::<Payload>().ok_or("no payload")?.contents()[0].as_text());
    let mut bob = Client::new(BOB, "urn:uuid:0f1e2d3c-4b5a-4978-8796-a5b4c3d2e1f0", SERVER);
    let read = bob.sds_notification(&verdict, SdsDisposition::Read)?.to_vec()?;

    let request = Message::parse(&read)?;
    let told =
        server.relay(ALICE, &request, &validator.check(&request), &Caller::new(BOB), ALICE)?;
    socket.send(&told.protected(key)?.to_vec()?)?;
    assert_eq!(Message::parse(&receive(socket)?)?.status(), Some(200));
    Ok(())
}

fn receive(socket: &UdpSocket) -> Outcome<Vec<u8>> {
    let mut buffer = vec![0; 65_535];
    socket.set_read_timeout(Some(Duration::from_secs(30)))?;
    let length = socket.recv(&mut buffer)?;
    Ok(buffer[..length].to_vec())
}
