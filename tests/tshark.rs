//! Against tshark, on captures that are made here. Ignored by default, since they need it installed.

mod common;

use std::fs;
use std::process::Command;

use aes_gcm::{AeadInOut, Aes128Gcm};
use common::forms::{UPGRADE, after, dialogue, ethernet, forms, websocket_frame};
use common::traffic::{ALERT, SDS, ipv4, pcap, unusual_pcapng};
use common::{fixture, hex, mcdata, run};
use hmac::{Hmac, KeyInit, Mac};
use sha2::Sha256;

/// Runs tshark on `file`, and returns what it prints or else the file `out` that it writes.
fn tshark(file: &[u8], arguments: &[&str]) -> Vec<u8> {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("in"), file).unwrap();
    fs::write(
        folder.path().join("keys"),
        format!("CLIENT_RANDOM {} {}\n", "01".repeat(32), "03".repeat(48)),
    )
    .unwrap();
    let done =
        run(Command::new("tshark").current_dir(&folder).args(["-r", "in"]).args(arguments), "")
            .expect(0);
    fs::read(folder.path().join("out")).unwrap_or(done.out)
}

fn frames(file: &[u8]) -> Vec<String> {
    let lines = mcdata("validate - --format json", file).lines();
    lines
        .iter()
        .filter(|line| line.get("kind").is_some())
        .map(|line| line["frame"].to_string())
        .collect()
}

#[test]
#[ignore = "needs tshark"]
fn tshark_finds_the_same_messages_in_the_same_frames() {
    let known = forms(SDS)
        .into_iter()
        .filter(|(_, is_known, _)| *is_known)
        .map(|(name, _, file)| (name, file));
    for (name, file) in known
        .chain([("the fixture", fixture("capture.pcap")), ("unusual blocks", unusual_pcapng())])
    {
        let arguments =
            "-o esp.enable_null_encryption_decode_heuristic:TRUE -Y sip -T fields -e frame.number";
        let listed =
            String::from_utf8(tshark(&file, &arguments.split(' ').collect::<Vec<_>>())).unwrap();
        assert!(!listed.is_empty(), "{name}");
        assert_eq!(listed.lines().collect::<Vec<_>>(), frames(&file), "{name}");
    }
}

/// A TLS 1.2 connection with AES-128-GCM (RFC 5246 6.3, RFC 5288) whose randoms and master secret
/// are ones, twos and threes. Each turn is a record.
fn tls(port: u16, turns: &[(bool, &[u8])]) -> Vec<u8> {
    let mac = |data: &[u8]| {
        Hmac::<Sha256>::new_from_slice(&[3; 48])
            .unwrap()
            .chain_update(data)
            .finalize()
            .into_bytes()
            .to_vec()
    };
    let seed = [&b"key expansion"[..], &[2; 32], &[1; 32]].concat();
    let block =
        [mac(&seed), mac(&mac(&seed))].map(|link| mac(&[link, seed.clone()].concat())).concat();
    let record =
        |kind: u8, data: &[u8]| after(&format!("{kind:02x} 0303 {:04x}", data.len()), data);
    let hello = |kind: u8, rest: &str| {
        record(
            22,
            &hex(&format!(
                "{kind:02x} {:06x} 0303 {} {rest}",
                34 + rest.len() / 2,
                format!("{kind:02x}").repeat(32)
            )),
        )
    };
    let mut records = vec![
        (false, hello(1, "000002009c0100")),
        (true, hello(2, "00009c00")),
        (false, record(20, &[1])),
        (true, record(20, &[1])),
    ];
    let mut numbers = [0_u64; 2];
    for &(is_back, data) in turns {
        let side = usize::from(is_back);
        let number = numbers[side].to_be_bytes();
        numbers[side] += 1;
        let nonce: [u8; 12] = [&block[32 + 4 * side..][..4], &number].concat().try_into().unwrap();
        let aad = [&number, &record(23, data)[..5]].concat();
        let (cipher, mut sealed) =
            (Aes128Gcm::new_from_slice(&block[16 * side..][..16]).unwrap(), data.to_vec());
        let tag = cipher
            .encrypt_inout_detached(&nonce.into(), &aad, sealed.as_mut_slice().into())
            .unwrap();
        records.push((is_back, record(23, &[&number, &sealed[..], &tag].concat())));
    }
    pcap(
        1,
        &dialogue(
            port,
            &records.iter().map(|(is_back, data)| (*is_back, &data[..])).collect::<Vec<_>>(),
        ),
    )
}

#[test]
#[ignore = "needs tshark"]
fn what_the_printed_command_exports_is_read() {
    let framed = [ALERT, SDS].map(|message| websocket_frame(0x81, true, message));
    let chunk = |tsn: u8, data: &[u8]| {
        let header = format!(
            "13c4 13c4 00000001 00000000 00 03 {:04x} 000000{tsn:02x} 0000 00{tsn:02x} 00000000",
            16 + data.len()
        );
        ethernet(
            0x0800,
            &ipv4(
                132,
                0,
                &after(&header, &[data, &[0; 3][..data.len().wrapping_neg() % 4]].concat()),
            ),
        )
    };
    for file in [
        tls(5061, &[(false, ALERT), (false, &SDS[..700]), (false, &SDS[700..])]),
        tls(
            443,
            &[(false, UPGRADE[0]), (true, UPGRADE[1]), (false, &framed[0]), (false, &framed[1])],
        ),
        pcap(1, &[chunk(1, ALERT), chunk(2, SDS)]),
    ] {
        let told = mcdata("validate -", &file).expect(1).err;
        let command = told.lines().find_map(|line| line.split_once("tshark -r '-' ")).unwrap().1;
        let command = command.replace("KEYLOG", "keys").replace("sip.pcapng", "out");
        let quoted = command.split('\'').enumerate();
        let arguments: Vec<&str> =
            quoted
                .flat_map(|(index, text)| {
                    if index % 2 == 1 { vec![text] } else { text.split_whitespace().collect() }
                })
                .collect();
        let run =
            mcdata("validate - --strict --fail-on-unread --format json", tshark(&file, &arguments))
                .expect(0);
        let kinds: Vec<_> = run
            .lines()
            .iter()
            .filter_map(|line| Some(format!("{} {}", line.get("kind")?, line["from"])))
            .collect();
        assert_eq!(kinds.len(), 2, "{kinds:?}");
        assert!(
            kinds[0].starts_with("\"emergency-notification\" \"192.0.2.1:")
                && kinds[1].starts_with("\"standalone-sds"),
            "{kinds:?}"
        );
    }
}
