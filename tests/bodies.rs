//! The XML bodies other than mcdata-info.

mod common;

use base64::prelude::{BASE64_STANDARD, BASE64_URL_SAFE_NO_PAD, Engine};
use common::properties::{KEY, KEYRING};
use common::{BOB, codes, fixture, fixture_text, xml_fixtures};
use mcdata_codec::location::{Coordinate, LocationInfo, Point};
use mcdata_codec::presence::{AffiliationStatus, AliasStatus, Presence};
use mcdata_codec::regroup::{Action, Groups, Params, Regroup};
use mcdata_codec::resource_lists::{CopyControl, ResourceLists};
use mcdata_codec::xmlenc::{Domain, Encryption};
use mcdata_codec::{BodyKind, Options, Rule, Severity};

const OPTIONS: &Options = &Options::DEFAULT;

#[test]
fn a_kind_is_chosen_by_its_media_type() {
    for (content_type, kind) in [
        ("Application/VND.3gpp.MCData-Info+XML ; charset=UTF-8", Some(BodyKind::Info)),
        ("application/vnd.3gpp.mcdata-info", Some(BodyKind::Info)),
        ("application/resource-lists", Some(BodyKind::ResourceLists)),
        ("application/vnd.3gpp.location-info+xml", Some(BodyKind::Location)),
        ("application/vnd.3gpp.mvdata-mbs-usage-info+xml", Some(BodyKind::Mbs)),
        ("application/vnd.3gpp.mcptt-info+xml", None),
        ("", None),
    ] {
        assert_eq!(BodyKind::from_media_type(content_type), kind, "{content_type}");
    }
}

#[test]
fn degrees_convert_in_every_hemisphere_and_at_the_ends() {
    for (north, east, latitude, longitude) in [
        (0.0, 0.0, 0, 0),
        (45.0, 90.0, 0x40_0000, 0x40_0000),
        (45.0, -90.0, 0x40_0000, 0xC0_0000),
        (-45.0, 90.0, 0xC0_0000, 0x40_0000),
        (-22.5, -45.0, 0xA0_0000, 0xE0_0000),
        (90.0, -180.0, 0x7F_FFFF, 0x80_0000),
        (-90.0, 179.99999, 0xFF_FFFF, 0x7F_FFFF),
        (0.000_001, -0.000_001, 0, 0xFF_FFFF),
    ] {
        let codes = (
            Coordinate::from_latitude(north).unwrap().get(),
            Coordinate::from_longitude(east).unwrap().get(),
        );
        assert_eq!(codes, (latitude, longitude), "{north}, {east}");
        let (read_north, read_east) = Point::from_degrees(north, east).unwrap().degrees().unwrap();
        assert!((read_north - north).abs() < 1.1e-5 && (read_east - east).abs() < 2.2e-5);
    }
    assert_eq!(Coordinate::from_longitude(180.0), Coordinate::from_longitude(-180.0));
    for (north, east) in [(90.01, 0.0), (0.0, -180.01), (f64::NAN, 0.0), (0.0, f64::INFINITY)] {
        assert_eq!(Point::from_degrees(north, east), None);
    }
}

#[test]
fn a_guessed_structure_fails_nobody_but_a_bad_value_does() {
    let report = fixture_text("location/report.xml");
    let configuration = fixture_text("location/configuration.xml");
    for (body, expected, severity) in [
        (
            report.replace("</Report>", "<TriggerId>late</TriggerId></Report>"),
            "element-order",
            Severity::Warning,
        ),
        (report.replace("</Report>", "<Later/></Report>"), "unexpected-element", Severity::Warning),
        (report.replace(" ReportType=\"Emergency\"", ""), "missing-attribute", Severity::Warning),
        (
            report.replace("<latitude type=\"Normal\"", "<latitude"),
            "missing-type",
            Severity::Warning,
        ),
        (
            configuration.replace("<GeographicalAreaChange/>", ""),
            "missing-element",
            Severity::Warning,
        ),
        (
            fixture_text("msgstore/full.xml").replace("disable", "enable"),
            "too-many-elements",
            Severity::Warning,
        ),
        (report.replace("\"Emergency\"", "\"Urgent\""), "invalid-value", Severity::Error),
        (report.replace("<twobytes>", "<twobytes>9"), "invalid-value", Severity::Error),
        (report.replace("01-31", "02-30"), "invalid-value", Severity::Error),
        (configuration.replace(">00a1b2<", ">00a1b<"), "invalid-value", Severity::Error),
        (fixture_text("presence/full.xml").replace("0.8", "1.8"), "invalid-value", Severity::Error),
        (
            fixture_text("presence/full.xml").replace("<status/>", ""),
            "missing-element",
            Severity::Error,
        ),
    ] {
        let kind = BodyKind::from_root(body.as_bytes(), &OPTIONS.limits).unwrap();
        let (value, report) = kind.read(body.as_bytes(), OPTIONS);
        assert_eq!(
            (report.findings()[0].rule.as_str(), report.findings()[0].severity),
            (expected, severity),
            "{report}"
        );
        assert_eq!(
            (report.is_valid(), value.is_ok()),
            (severity == Severity::Warning, expected != "invalid-value")
        );
    }
}

#[test]
fn entries_are_iterated_through_nested_lists() {
    let octets = fixture("resource-lists/full.xml");
    let lists = ResourceLists::parse(&octets).unwrap();
    let entries: Vec<_> =
        lists.entries().map(|entry| (entry.uri.as_str(), entry.copy_control)).collect();
    let carol = "sip:carol@example.org?a=1&b=2";
    assert_eq!(
        entries,
        [
            (BOB, Some(CopyControl::To)),
            (carol, None),
            ("sip:dave@example.org", Some(CopyControl::Bcc)),
            ("tel:+15550100", None)
        ]
    );
}

#[test]
fn presence_extensions_are_typed() {
    let octets = fixture("presence/full.xml");
    let presence = Presence::parse(&octets).unwrap();
    assert_eq!(
        presence.affiliations().map(|one| one.status).collect::<Vec<_>>(),
        [Some(AffiliationStatus::Affiliated), None]
    );
    assert_eq!(
        presence.functional_aliases().next().unwrap().status,
        Some(AliasStatus::TakeOverPossible)
    );
    assert_eq!((presence.p_id.as_deref(), presence.take_over), (Some("p1"), Some(true)));
}

#[test]
fn a_built_regroup_is_validated() {
    let params = Params::new(Action::Create, "sip:merged@example.org", "sip:template@example.org");
    assert_eq!(codes(&Regroup::from(params.clone()).validate()), ["regroup-without-members"]);
    assert_eq!(
        codes(
            &Regroup::from(params.with_groups_for_regroup(Groups::default().with_group(BOB)))
                .validate()
        ),
        [""; 0]
    );
}

#[test]
fn every_body_is_encrypted_and_comes_back_as_it_was() {
    for (kind, text) in xml_fixtures().into_iter().filter(|(kind, _)| *kind != BodyKind::Info) {
        let sealed = kind.encrypt(text.as_bytes(), &*KEY, OPTIONS).unwrap();
        assert_eq!(kind.check(&sealed.body, OPTIONS), kind.check(text.as_bytes(), OPTIONS));
        assert_eq!(kind.decrypt(&sealed.body, &KEYRING, OPTIONS).unwrap().body, text.as_bytes());
        let expected = match kind {
            BodyKind::Location if text.contains("<Report") => 14,
            BodyKind::Presence => 6,
            BodyKind::ResourceLists => 4,
            _ => 0,
        };
        assert_eq!(sealed.changes, expected, "{kind}");
    }
}

#[test]
fn a_typed_location_hides_its_point_until_decrypted() {
    let octets = fixture("location/report.xml");
    let mut location = LocationInfo::parse(&octets).unwrap();
    let notes = location.encrypt(&*KEY).unwrap();
    let told: Vec<_> =
        notes.findings().iter().filter_map(|note| note.message.split(' ').next()).collect();
    assert_eq!(told, ["<mcdata-reporting-uri>", "<FunctionalAlias>"]);
    assert_eq!(location.report().unwrap().point().unwrap().degrees(), None);
    let mut cell =
        location.report().unwrap().current_location.clone().unwrap().current_serving_ncgi.unwrap();
    cell.decrypt(&KEYRING).unwrap();
    assert!(cell.clear().unwrap().as_str().starts_with("00100110"));
    location.decrypt(&KEYRING).unwrap();
    assert_eq!(location, LocationInfo::parse(&octets).unwrap());
}

#[test]
fn an_encrypted_uri_is_read_in_both_domains_and_alphabets() {
    for &domain in Domain::ALL {
        let mut lists = ResourceLists::from_uris([BOB]);
        lists.encrypt(Encryption::new(&KEY).with_domain(domain)).unwrap();
        let uri = lists.entries().next().unwrap().uri.clone();
        let (cipher, rest) = uri.as_str().strip_prefix("sip:").unwrap().split_once(";iv=").unwrap();
        assert!(
            uri.is_encrypted()
                && rest[16..] == format!(";key-id=IAAAAQ==;alg=128-aes-gcm@{domain}")
        );
        let url_safe =
            |text: &str| BASE64_URL_SAFE_NO_PAD.encode(BASE64_STANDARD.decode(text).unwrap());
        // The last digit of the key ID has bits to spare, which the example in TS 33.180 does not
        // zero.
        let other = format!(
            "sip:{};iv={};key-id=IAAAAR;alg=128-aes-gcm@{domain}",
            url_safe(cipher),
            url_safe(&rest[..16])
        );
        for uri in [uri.as_str(), &other] {
            let mut lists = ResourceLists::from_uris([uri]);
            lists.decrypt(&KEYRING).unwrap();
            assert_eq!(lists, ResourceLists::from_uris([BOB]));
        }
        let mut broken = ResourceLists::from_uris([uri.as_str().replace(";iv=", ";iv=AAAA")]);
        assert!(broken.validate().has(Rule::BadCipherValue));
        assert_eq!(
            broken.decrypt(&KEYRING).unwrap_err().path(),
            Some("/resource-lists/list/entry/@uri")
        );
    }
}

#[test]
fn the_deepest_body_fits_the_stack_of_an_unoptimised_thread() {
    let mut options = mcdata_codec::Options::DEFAULT;
    options.limits.depth = usize::MAX;
    let levels = mcdata_codec::Limits::MAX_DEPTH - 2;
    let text = format!(
        "<resource-lists xmlns='urn:ietf:params:xml:ns:resource-lists'>{}<entry uri='bob'/>{}</resource-lists>",
        "<list>".repeat(levels),
        "</list>".repeat(levels)
    );
    let kind = BodyKind::ResourceLists;
    let (body, report) = kind.read(text.as_bytes(), &options.thorough());
    assert_eq!(codes(&report), ["uri-not-absolute"]);
    let written = body.unwrap().into_owned().to_vec().unwrap();
    let sealed = kind.encrypt(&written, &*common::properties::KEY, &options).unwrap();
    let opened = kind.decrypt(&sealed.body, &common::properties::KEYRING, &options).unwrap();
    assert_eq!((opened.changes, opened.body), (1, written));
}
