//! Exchanges from a few lines each, as captures and as logs.

use mcdata_codec::sip::Message;

use super::sketch::fields_and_body;
use super::traffic::udp;

/// A message on its way between the hosts with these last octets.
#[derive(Clone)]
pub struct Hop {
    pub from: u16,
    pub to: u16,
    pub octets: Vec<u8>,
}

/// Blank lines part the messages. Each is a [sketch](super::sketch::request) after its hop and its call,
/// as in `A>PF 1 MESSAGE mcdata`. A response has its status there, as in `PF>A 1 200 OK`, and answers the
/// last request of that call. A call `1.2` has the CSeq 2, and the line `Uri: URI` sets the Request-URI.
pub fn hops(script: &str) -> Vec<Hop> {
    let mut asked: Vec<(&str, &str, u16, String)> = Vec::new();
    let host = |name: &str| {
        ["A", "PF", "CF", "B", "P", "CF2"].iter().position(|known| *known == name).unwrap() as u16
            + 1
    };
    let one = |sketch| {
        let [hop, call, sketch] = str::splitn(str::trim(sketch), 3, ' ').collect::<Vec<_>>()[..]
        else {
            panic!("{sketch}")
        };
        let ((from, to), first) = (hop.split_once('>').unwrap(), sketch.lines().next().unwrap());
        let is_response = sketch.starts_with(|c: char| c.is_ascii_digit());
        let word = first.split(' ').next().unwrap();
        let has_sdp = |method: &str| method == "INVITE" && (!is_response || word == "200");
        let method =
            if is_response { asked.iter().rfind(|asked| asked.0 == call).unwrap().1 } else { word };
        let rest = &sketch[if is_response { first.len() } else { word.len() }..];
        let (mut fields, body) = fields_and_body(rest, has_sdp(method));
        let mut take = |name: &str| {
            fields.iter().position(|field| field.0 == name).map(|at| fields.remove(at).1)
        };
        if !is_response {
            let sender = match from {
                "A" => "alice",
                "B" => "bob",
                _ => "server",
            };
            asked.push((
                call,
                method,
                host(from),
                take("From").unwrap_or(format!("<sip:{sender}@example.org>;tag=1")),
            ));
        }
        let (_, _, origin, sender) = asked.iter().rfind(|asked| asked.0 == call).unwrap();
        let (id, sequence) = call.split_once('.').unwrap_or((call, "1"));
        let uri = take("Uri").unwrap_or(format!("sip:{}@example.org", to.to_lowercase()));
        let usual = [
            ("Via", format!("SIP/2.0/UDP 192.0.2.{origin};branch=z9hG4bK-{call}")),
            ("From", sender.clone()),
            (
                "To",
                format!(
                    "<sip:psi@example.org>{}",
                    if is_response || sequence != "1" { ";tag=2" } else { "" }
                ),
            ),
            ("Call-ID", format!("{id}@example.org")),
            ("CSeq", format!("{sequence} {method}")),
        ];
        let all: Vec<(&str, &str)> = usual
            .iter()
            .map(|(name, value)| (*name, &**value))
            .chain(fields.iter().map(|(name, value)| (&**name, &**value)))
            .collect();
        let start = if is_response {
            format!("SIP/2.0 {first}")
        } else {
            format!("{method} {uri} SIP/2.0")
        };
        Hop {
            from: host(from),
            to: host(to),
            octets: Message::write(&start, &all, body.as_ref()).unwrap(),
        }
    };
    script.split("\n\n").filter(|sketch| !sketch.trim().is_empty()).map(one).collect()
}

impl Hop {
    /// `to` has the length of `from`, if that is in a body.
    pub fn replace(&self, from: &str, to: &str) -> Self {
        let (mut octets, mut rest) = (Vec::new(), &self.octets[..]);
        while let Some(at) = memchr::memmem::find(rest, from.as_bytes()) {
            octets.extend([&rest[..at], to.as_bytes()].concat());
            rest = &rest[at + from.len()..];
        }
        Self { octets: [&octets[..], rest].concat(), ..*self }
    }

    /// Its two hops, if a proxy is between the first two hosts.
    pub fn proxied(&self) -> Vec<Self> {
        let inner =
            self.replace("\r\nVia: ", "\r\nVia: SIP/2.0/UDP 192.0.2.5;branch=z9hG4bK-p\r\nVia: ");
        match (self.from, self.to) {
            (from, 2) if from != 3 && !self.octets.starts_with(b"SIP") => {
                vec![Self { to: 5, ..self.clone() }, Self { from: 5, ..inner }]
            }
            (2, to) if to != 3 && self.octets.starts_with(b"SIP") => {
                vec![Self { to: 5, ..inner }, Self { from: 5, ..self.clone() }]
            }
            _ => vec![self.clone()],
        }
    }
}

pub fn log(hops: &[Hop]) -> Vec<u8> {
    hops.iter().flat_map(|hop| [&hop.octets[..], b"\r\n"].concat()).collect()
}

/// Each hop at its time, in milliseconds.
pub fn timed(hops: impl IntoIterator<Item = (u32, Hop)>) -> Vec<u8> {
    timed_packets(hops.into_iter().map(|(time, hop)| {
        let mut packet = super::traffic::ipv4(17, 0, &udp(5060, &hop.octets));
        packet[14..16].copy_from_slice(&(0x200 + hop.from).to_be_bytes());
        packet[18..20].copy_from_slice(&(0x200 + hop.to).to_be_bytes());
        (time, packet)
    }))
}

/// Each IP packet at its time, in milliseconds.
pub fn timed_packets(packets: impl IntoIterator<Item = (u32, Vec<u8>)>) -> Vec<u8> {
    let mut file = super::traffic::pcap(101, &[]);
    for (time, packet) in packets {
        let length = packet.len() as u32;
        file.extend(
            [1_769_860_800 + time / 1000, time % 1000 * 1000, length, length]
                .map(u32::to_le_bytes)
                .concat(),
        );
        file.extend(packet);
    }
    file
}

pub fn capture(hops: &[Hop]) -> Vec<u8> {
    timed((0..).step_by(20).zip(hops.iter().cloned()))
}

pub const ALERT: &str = "
A>PF 1 MESSAGE mcdata
P-Asserted-Identity: <sip:alice@example.org>
info mcdata-request-uri@fire alert-ind=true mcdata-client-id | functional-alias-URI@chief
fixture location/report.xml

PF>CF 2 MESSAGE mcdata
P-Asserted-Identity: <sip:alice@EXAMPLE.org>, <tel:+41>
info mcdata-request-uri@fire mcdata-calling-user-id@alice alert-ind=true mcdata-client-id | functional-alias-URI@chief
fixture location/report.xml

CF>B 3 MESSAGE mcdata
info mcdata-request-uri@bob mcdata-calling-user-id@alice mcdata-calling-group-id@fire alert-ind=true | functional-alias-URI@chief
fixture location/report.xml

B>CF 3 200 OK

CF>PF 2 200 OK
P-Asserted-Identity: <sip:cf@example.org>

PF>A 1 200 OK
P-Asserted-Identity: <sip:cf@example.org>

CF>PF 4 MESSAGE mcdata
info mcdata-request-uri@alice alert-ind=true mcdata-client-id | alert-ind-rcvd=true

PF>CF 4 200 OK
";

pub const TEXT: &str = "
A>PF 11 MESSAGE sds
info request-type=group-sds mcdata-request-uri@fire mcdata-client-id
signalling 01 IDS
payload 03 01 78 000d 01 476f20746f20676174652034

PF>CF 12 MESSAGE sds
info request-type=group-sds mcdata-request-uri@fire mcdata-calling-user-id@alice mcdata-client-id
signalling 01 IDS
payload 03 01 78 000d 01 476f20746f20676174652034

CF>PF 12 202 Accepted

PF>A 11 202 Accepted

CF>B 13 MESSAGE sds
info request-type=group-sds mcdata-request-uri@bob mcdata-calling-user-id@alice mcdata-calling-group-id@fire
signalling 01 IDS
payload 03 01 78 000d 01 476f20746f20676174652034

B>CF 13 200 OK

B>PF 14 MESSAGE sds
list sip:alice@example.org
signalling 05 02 IDS

PF>B 14 202 Accepted
";

pub const CALL: &str = "
A>PF 21 INVITE ipconn
m: <sip:a@b>;+g.3gpp.mcdata.ipconn;+g.3gpp.icsi-ref=\"ICSI.ipconn\"
P-Asserted-Identity: <sip:alice@example.org>
From: <sip:alice@example.org>;tag=1
info request-type=one-to-one-ipconn | call-to-functional-alias-ind=true
list sip:chief@example.org

PF>CF 22 INVITE ipconn
k: timer
P-Asserted-Identity: <sip:alice@example.org>
info request-type=one-to-one-ipconn mcdata-calling-user-id@alice | call-to-functional-alias-ind=true
list sip:chief@example.org

CF>PF 22 300 Multiple Choices
m: <sip:session@example.org>
info mcdata-request-uri@bob

PF>A 21 300 Multiple Choices
m: <sip:session@example.org>
info mcdata-request-uri@bob

A>PF 23 INVITE ipconn
m: <sip:a@b>;+g.3gpp.mcdata.ipconn;+g.3gpp.icsi-ref=\"ICSI.ipconn\"
P-Asserted-Identity: <sip:alice@example.org>
info request-type=one-to-one-ipconn | functional-alias-URI@desk called-functional-alias-URI@chief
list sip:bob@example.org

PF>CF 24 INVITE ipconn
k: timer
From: <sip:alice@example.org>;tag=9
P-Asserted-Identity: <sip:alice@example.org>
info request-type=one-to-one-ipconn mcdata-calling-user-id@alice | functional-alias-URI@desk called-functional-alias-URI@chief
list sip:bob@example.org

CF>PF 24 183 Session Progress
m: <sip:session@example.org>;+g.3gpp.mcdata;+g.3gpp.icsi-ref=\"ICSI\";isfocus
P-Asserted-Identity: <sip:cf@example.org>

CF>B 25 INVITE ipconn
info request-type=one-to-one-ipconn mcdata-request-uri@bob mcdata-calling-user-id@alice | called-functional-alias-URI@chief

B>CF 25 200 OK
m: <sip:b@b>;+g.3gpp.mcdata.ipconn;+g.3gpp.icsi-ref=\"ICSI.ipconn\"
Require: timer
x: 90;refresher=uas

CF>PF 24 200 OK
P-Asserted-Identity: <sip:cf@example.org>
Warning: 399 cf \"999 of its own\"
info mcdata-called-party-id@bob

PF>A 23 200 OK
m: <sip:session@example.org>;+g.3gpp.mcdata.ipconn;+g.3gpp.icsi-ref=\"ICSI.ipconn\";isfocus
Require: timer
x: 90;refresher=uac
P-Asserted-Identity: <sip:cf@example.org>
Warning: 301 pf \"another\", 399 cf \"999 of its own\"
info mcdata-called-party-id@bob

A>PF 23.2 BYE
Uri: sip:session@example.org
Reason: FAILURE_CAUSE;cause=1;text=\"Media bearer or QoS lost\"
";

pub const ADHOC: &str = "
A>PF 30 INVITE mcdata
info | pre-established-session-ind=true

PF>A 30 200 OK

A>PF 31 REFER sds
Refer-To: <cid:l@b>
Content-ID: <l@b>
Refer-Sub: false
Supported: norefersub
Require: multiple-refer
Target-Dialog: 30@example.org
Resource-Priority: mcpttp.15
m: <sip:a@b>;+g.3gpp.mcdata;+g.3gpp.mcdata.sds;+g.3gpp.icsi-ref=\"ICSI,ICSI.sds\"
entry sds
info request-type=adhoc-group-sds-session mcdata-client-id | adhoc-grp-emg-alert-grp-ind=true

PF>CF 32 INVITE sds
Resource-Priority: MCPTTP.15
info request-type=adhoc-group-sds-session mcdata-request-uri@0 mcdata-calling-user-id@alice mcdata-client-id | adhoc-grp-emg-alert-grp-ind=true

CF>PF 32 200 OK
info mcdata-calling-group-id@0

PF>A 31 200 OK
Refer-Sub: false
info mcdata-calling-group-id@0

A>PF 33 REFER sds
Refer-To: <sip:talk-of-alice@example.org;method=BYE>
Refer-Sub: false
Supported: norefersub
Target-Dialog: 30@example.org
P-Asserted-Identity: <sip:alice@example.org>

PF>A 33 200 OK
Supported: norefersub
Refer-Sub: false

PF>CF 32.2 BYE
Uri: sip:talk-of-alice@example.org
P-Asserted-Identity: <sip:pf@example.org>
";

pub const MIGRATION: &str = "
PF>CF 41 MESSAGE
info mcdata-request-uri@alice partner-mcdata-id@alice2 | selected-user-profile-index=1

CF>PF 41 200 OK

CF>PF 42 MESSAGE
info mcdata-request-uri@alice partner-mcdata-id@alice2 migration-auth-result=true
";

/// Another service's, or none's.
pub const ORDINARY: &str = "
A>PF 51 INVITE

PF>A 51 180 Ringing

PF>A 51 200 OK

PF>CF 51.2 BYE
";

pub const CONFORMING: [&str; 6] = [ALERT, TEXT, CALL, ADHOC, MIGRATION, ORDINARY];
