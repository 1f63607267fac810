//! Reading and writing mcdata-info.

mod common;

use std::borrow::Cow;

use common::{BOB, clear, codes, fixture, fixture_text, info, utf16};
use mcdata_codec::info::{CommunicationState, McdataInfo, Params, RequestType};
use mcdata_codec::{Extra, Options, Position, Protected, Revision, Rule};

fn any_ext(content: &str) -> String {
    info(&format!("<anyExt>{content}</anyExt>"))
}

#[test]
fn the_alert_reads_into_its_fields() {
    let octets = fixture("info/alert.xml");
    let expected = Params::default()
        .with_request_type(RequestType::GroupSds)
        .with_mcdata_request_uri("sip:fire-north@mcdata.example.org")
        .with_mcdata_calling_user_id("sip:alice@mcdata.example.org")
        .with_mcdata_calling_group_id("sip:fire-north@mcdata.example.org")
        .with_alert_ind(true)
        .with_mcdata_client_id("urn:uuid:f81d4fae-7dec-11d0-a765-00a0c91e6bf6")
        .with_emergency_ind(true)
        .with_imminentperil_ind(false)
        .with_mc_org("Northern Fire & Rescue")
        .with_functional_alias_uri("sip:incident-commander@mcdata.example.org")
        .with_user_requested_priority(15)
        .with_mcdata_communication_state(CommunicationState::EstablishRequest);
    assert_eq!(McdataInfo::parse(&octets).unwrap().params(), &expected);
}

#[test]
fn parsing_copies_no_text() {
    let octets = fixture("info/small.xml");
    let body = McdataInfo::parse(&octets).unwrap();
    for field in [&body.params().mcdata_request_uri, &body.params().mcdata_calling_user_id] {
        let uri = field.as_ref().and_then(Protected::clear).unwrap();
        assert!(octets.as_ptr_range().contains(&uri.as_str().as_ptr()));
    }
    assert!(matches!(
        McdataInfo::parse(any_ext("<mc-org>A</mc-org>").as_bytes()).unwrap().params().mc_org,
        Some(Cow::Borrowed("A"))
    ));
}

#[test]
fn parsing_and_checking_the_small_body_allocate_nothing() {
    let octets = fixture("info/small.xml");
    assert_eq!(
        allocation_counter::measure(|| assert!(McdataInfo::parse(&octets).is_ok())).count_total,
        0
    );
    assert_eq!(
        allocation_counter::measure(|| assert!(McdataInfo::check(&octets).is_valid())).count_total,
        0
    );
}

#[test]
fn writing_into_a_reused_buffer_allocates_nothing() {
    for name in ["info/small.xml", "info/full.xml", "info/alert-encrypted.xml"] {
        let octets = fixture(name);
        let body = McdataInfo::parse(&octets).unwrap();
        let mut out = body.to_vec().unwrap();
        out.clear();
        assert_eq!(allocation_counter::measure(|| body.write_to(&mut out).unwrap()).count_total, 0);
    }
}

#[test]
fn encodings_read_alike() {
    let text = any_ext("<mc-org>Zürich</mc-org>");
    let declared = |name: &str| format!("<?xml version='1.0' encoding='{name}'?>{text}");
    let big_endian: Vec<u8> =
        declared("UTF-16").encode_utf16().flat_map(u16::to_be_bytes).collect();
    let latin: Vec<u8> = declared("iso-8859-1").chars().map(|c| c as u8).collect();
    for octets in [
        text.clone().into_bytes(),
        format!("\u{FEFF}{text}").into_bytes(),
        utf16(&text),
        big_endian,
        latin,
    ] {
        assert_eq!(McdataInfo::parse(&octets).unwrap().params().mc_org.as_deref(), Some("Zürich"));
        assert_eq!(codes(&McdataInfo::check(&octets)), [""; 0]);
    }
    assert_eq!(
        McdataInfo::parse(declared("ISO-8859-1").as_bytes()).unwrap_err().rule(),
        Rule::EncodingMismatch
    );
}

#[test]
fn what_peers_send_is_read_and_reported() {
    let target = clear("mcdata-request-uri", "URI", BOB);
    let expected =
        McdataInfo::from(Params::default().with_mcdata_request_uri(BOB).with_emergency_ind(true));
    let extension = "<anyExt><emergency-ind>true</emergency-ind></anyExt>";
    let with = |target: &str| info(&format!("{target}{extension}"));
    for (body, reported) in [
        (
            with(&target).replace(" xmlns=\"urn:3gpp:ns:mcdataInfo:1.0\"", ""),
            &["missing-namespace"][..],
        ),
        (with(&target.replace(" type=\"Normal\"", "")), &["missing-type"]),
        (with(&target.replace("URI", "String")), &["wrong-value-element"]),
        (
            with(&format!("<mcdata-request-uri type='Normal'> {BOB} </mcdata-request-uri>")),
            &["wrong-value-element", "unexpected-text"],
        ),
        (with(&target.repeat(2)), &["too-many-elements"]),
        (info(&format!("{extension}{target}")), &["element-order"]),
        (info(&format!("{target}<emergency-ind>1</emergency-ind>")), &["unexpected-element"]),
        (any_ext(&format!("{target}<emergency-ind>1</emergency-ind>")), &["misplaced-element"]),
        (info(&format!("{target}<anyExt>{extension}</anyExt>")), &["misplaced-element"]),
        (
            info(&format!(
                "{target}<anyExt>{}</anyExt>",
                clear("emergency-ind", "Boolean", "true")
            )),
            &["unexpected-attribute", "unexpected-element"],
        ),
        (format!("\n<?xml version='1.0'?>{}", with(&target)), &["not-well-formed"]),
    ] {
        assert_eq!(McdataInfo::parse(body.as_bytes()).as_ref(), Ok(&expected), "{body}");
        assert_eq!(codes(&McdataInfo::check(body.as_bytes())), reported, "{body}");
    }
}

#[test]
fn what_has_two_readings_or_none_is_refused() {
    let alert = |value: &str| clear("alert-ind", "Boolean", value);
    for (params, rule) in [
        (alert("true") + &alert("false"), Rule::ConflictingDuplicate),
        (format!("{}<anyExt>{}</anyExt>", alert("true"), alert("0")), Rule::ConflictingDuplicate),
        (alert("true</mcdataBoolean><mcdataBoolean>false"), Rule::ConflictingDuplicate),
        (alert("true").replace("\"><", "\">false<"), Rule::ConflictingDuplicate),
        (alert("TRUE"), Rule::InvalidValue),
        (alert("tr<x/>ue"), Rule::InvalidValue),
        (alert("true").replace("Normal", "encrypted"), Rule::InvalidValue),
        (alert("true").replace("Normal", "Encrypted"), Rule::ClearUnderEncrypted),
        ("<alert-ind type='Normal'/>".into(), Rule::MissingValue),
        (
            "<anyExt><emergency-ind type='Encrypted'>true</emergency-ind></anyExt>".into(),
            Rule::ClearUnderEncrypted,
        ),
        (
            "<anyExt><used-priority>18446744073709551616</used-priority></anyExt>".into(),
            Rule::LimitExceeded,
        ),
    ] {
        let error = McdataInfo::parse(info(&params).as_bytes()).unwrap_err();
        assert_eq!(error.rule(), rule, "{params}");
        assert!(
            error.path().unwrap().starts_with("/mcdatainfo/mcdata-Params/")
                && error.position().is_some()
        );
        assert!(!McdataInfo::check(info(&params).as_bytes()).is_valid());
    }
}

#[test]
fn what_quick_xml_lets_pass_is_not_well_formed() {
    for body in [
        any_ext("<mc-org>\u{1}</mc-org>"),
        any_ext("<mc-org>&#xFFFE;</mc-org>"),
        any_ext("<mc-org>&nbsp;</mc-org>"),
        any_ext("<mc-org>]]></mc-org>"),
        any_ext("<1a/>"),
        any_ext("<a b='<'/>"),
        any_ext("<a b='1'c='2'/>"),
        any_ext("<a b='1' b='2'/>"),
        any_ext("<a xmlns:p='u' xmlns:q='u' p:b='1' q:b='2'/>"),
        any_ext("<p:a/>"),
        any_ext("<a xmlns:p=''/>"),
        any_ext("<?xml version='1.0'?>"),
        any_ext("<!-- a -- b -->"),
        any_ext("<a></b>"),
        info("").repeat(2),
        info("") + "text",
        info("").replace("</mcdatainfo>", ""),
        "<!-- no root -->".into(),
    ] {
        assert_eq!(codes(&McdataInfo::check(body.as_bytes())), ["not-well-formed"], "{body}");
        assert!(McdataInfo::parse(body.as_bytes()).is_err());
    }
}

#[test]
fn a_finding_tells_where_it_is_in_any_encoding() {
    let text =
        fixture_text("info/alert.xml").replace("Northern", "Nördlich").replace(">15<", ">-1<");
    for (octets, width) in
        [(text.clone().into_bytes(), 1), (utf16(&text.replace("UTF-8", "UTF-16")), 2)]
    {
        let report = McdataInfo::check(&octets);
        let [finding] = report.findings() else { panic!("{report}") };
        assert_eq!(finding.position, Some(Position { line: 27, column: 7 }));
        assert_eq!(
            finding.path.as_deref(),
            Some("/mcdatainfo/mcdata-Params/anyExt/user-requested-priority")
        );
        assert_eq!(finding.span.clone().unwrap().len(), 53 * width);
    }
}

#[test]
fn a_slip_that_breaks_the_schema_is_explained_by_its_error() {
    let report = McdataInfo::check(info("<session-type>group-sds</session-type>").as_bytes());
    assert_eq!(codes(&report), ["unexpected-element"]);
    assert!(report.to_string().contains("24.2.2.2.1 writes <session-type> by a slip"));
}

#[test]
fn an_unknown_extension_gets_the_nearest_name() {
    let report =
        McdataInfo::check(any_ext("<imminent-peril-ind>true</imminent-peril-ind>").as_bytes());
    assert!(
        report.is_valid() && report.to_string().contains("did you mean <imminentperil-ind>?"),
        "{report}"
    );
}

#[test]
fn unknown_content_is_written_back_with_its_namespaces() {
    let body = any_ext("<v:e v:a='1'>t<f/></v:e>")
        .replace("<mcdata-Params", "<mcdata-Params xmlns:v='urn:v' v:b='2'");
    let written =
        String::from_utf8(McdataInfo::parse(body.as_bytes()).unwrap().to_vec().unwrap()).unwrap();
    let document = roxmltree::Document::parse(&written).unwrap();
    let element = document.descendants().find(|node| node.has_tag_name(("urn:v", "e"))).unwrap();
    assert_eq!(element.attribute(("urn:v", "a")), Some("1"));
    assert_eq!(element.ancestors().nth(2).unwrap().attribute(("urn:v", "b")), Some("2"));
    let escape = Extra::Element { within: "".into(), xml: "<a/></mcdata-Params>".into() };
    assert!(Params::default().unknown.push(escape).is_err());
}

#[test]
fn revisions_are_told_and_enforced() {
    let partner = clear("partner-mcdata-id", "URI", BOB);
    for (body, oldest) in [
        (any_ext("<emergency-ind>1</emergency-ind>"), Revision::Emergency),
        (
            any_ext("<call-to-functional-alias-ind>1</call-to-functional-alias-ind>"),
            Revision::FunctionalAlias,
        ),
        (any_ext("<associated-group-id>a</associated-group-id>"), Revision::Adhoc),
        (info(&partner), Revision::Migration),
        (any_ext("<used-priority>1</used-priority>"), Revision::Rel19),
    ] {
        let value = McdataInfo::parse(body.as_bytes()).unwrap();
        assert_eq!(value.oldest_revision(), oldest);
        for &revision in Revision::ALL {
            let (options, mut out) = (Options::DEFAULT.with_revision(revision), b"kept".to_vec());
            assert_eq!(
                McdataInfo::check_with(body.as_bytes(), &options).findings().is_empty(),
                revision >= oldest
            );
            assert_eq!(value.validate_with(&options).findings().is_empty(), revision >= oldest);
            assert_eq!(value.write_with(&mut out, &options).is_ok(), revision >= oldest);
            assert_eq!(out == b"kept", revision < oldest);
        }
    }
}

#[test]
fn an_element_of_two_places_is_written_back_where_it_was() {
    let partner = clear("partner-mcdata-id", "URI", BOB);
    for body in [info(&partner), any_ext(&partner)] {
        assert!(
            McdataInfo::parse(body.as_bytes())
                .unwrap()
                .to_vec()
                .unwrap()
                .ends_with(body.as_bytes())
        );
    }
}

#[test]
fn limits_hold_and_can_be_raised() {
    let attributes: String = (0..257).map(|n| format!(" xmlns:p{n}='u'")).collect();
    let mut roomy = Options::DEFAULT;
    (roomy.limits.depth, roomy.limits.attributes, roomy.limits.body_size) = (65, 257, 5 << 20);
    for content in
        ["<a>".repeat(62) + &"</a>".repeat(62), format!("<a{attributes}/>"), " ".repeat(4 << 20)]
    {
        assert_eq!(
            McdataInfo::parse(any_ext(&content).as_bytes()).unwrap_err().rule(),
            Rule::LimitExceeded
        );
        assert!(McdataInfo::parse_with(any_ext(&content).as_bytes(), &roomy).is_ok());
    }
    roomy.limits.depth = usize::MAX;
    let deep = any_ext(&"<anyExt>".repeat(100_000));
    assert_eq!(codes(&McdataInfo::check_with(deep.as_bytes(), &roomy)), ["limit-exceeded"]);
}

#[test]
fn writing_refuses_what_xml_cannot_carry() {
    for params in
        [Params::default().with_mc_org("\0"), Params::default().with_originated_by("sip:%")]
    {
        assert_eq!(McdataInfo::from(params).to_vec().unwrap_err().rule(), Rule::InvalidValue);
    }
}

#[test]
fn debug_never_shows_the_access_token() {
    let token = clear("mcdata-access-token", "String", "s3cret");
    for body in
        [info(&token), info("").replace("<mcdata-Params>", &format!("{token}<mcdata-Params>"))]
    {
        let shown = format!("{:?}", McdataInfo::parse(body.as_bytes()).unwrap());
        assert!(!shown.contains("s3cret") && shown.contains("token"), "{shown}");
    }
}

#[test]
fn an_instance_type_must_be_derived_from_the_declared_one() {
    for (name, valid) in
        [("xs:string", true), ("xs:token", true), ("xs:int", false), ("q:string", false)]
    {
        let body = info(&format!(
            "<request-type xmlns:i='http://www.w3.org/2001/XMLSchema-instance' \
             xmlns:xs='http://www.w3.org/2001/XMLSchema' i:type='{name}'>group-sds</request-type>"
        ));
        assert_eq!(McdataInfo::check(body.as_bytes()).is_valid(), valid, "{name}");
    }
}

#[test]
fn values_have_the_standard_conversions() {
    assert_eq!("adhoc".parse(), Ok(mcdata_codec::Revision::Adhoc));
    let error = "rel20".parse::<mcdata_codec::Revision>().unwrap_err();
    assert!(error.to_string().contains("none of emergency, functional-alias"), "{error}");
    assert!(std::collections::HashSet::from([mcdata_codec::Uri::from("sip:a")]).contains("sip:a"));
    let report = McdataInfo::check(b"<mcdatainfo/>");
    assert_eq!(serde_json::to_value(&report).unwrap()[0]["code"], "missing-namespace");
    assert_eq!((&report).into_iter().count(), 1);
}
