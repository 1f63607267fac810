// @generated from schemas/mbs by `cargo run -p mcdata-codegen`. Do not edit.

use crate::codec::prelude::*;

/// Other identities of the bearer.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct AlternativeTmgi<'a> {
    /// `<Alternative-TMGI-id>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "Alternative-TMGI-id", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub alternative_tmgi_id: Vec<HexBinary<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> AlternativeTmgi<'a> {
    /// Adds to [`alternative_tmgi_id`](field@Self::alternative_tmgi_id).
    #[must_use]
    pub fn with_alternative_tmgi_id(mut self, value: HexBinary<'a>) -> Self {
        self.alternative_tmgi_id.push(value);
        self
    }
}

into_owned!(AlternativeTmgi, |this| AlternativeTmgi {
    alternative_tmgi_id: this.alternative_tmgi_id.owned(),
    unknown: this.unknown.owned(),
});

sampled! { AlternativeTmgi, dice:
    alternative_tmgi_id = dice.many("Alternative-TMGI-id", ALWAYS, 1, 16);
}

static ALTERNATIVE_TMGI: [Field; 1] = [Field::new(Ns::OWN, "Alternative-TMGI-id").child(0, ALWAYS)];

impl<'a> Complex<'a> for AlternativeTmgi<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &ALTERNATIVE_TMGI, any_ext: Some(2), guessed: true, ..Shape::EMPTY };

    #[inline]
    fn blank() -> Self {
        Self::default()
    }

    fn extras(&self) -> &[Extra<'_>] {
        self.unknown.as_slice()
    }

    fn unknown_mut(&mut self) -> &mut Unknown<'a> {
        &mut self.unknown
    }

    #[inline]
    fn read_child(&mut self, child: Child<'_, 'a>) {
        match child.name() {
            (Ns::OWN, "Alternative-TMGI-id") => {
                child.many(&mut self.alternative_tmgi_id, &ALTERNATIVE_TMGI[0])
            }
            _ => child.other(self),
        }
    }

    fn is_complete(&self) -> bool {
        !self.alternative_tmgi_id.is_empty()
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.alternative_tmgi_id, &ALTERNATIVE_TMGI[0]);
        writer.others();
        writer.any_ext(|_| {});
    }
}

/// One MBS session, or the MBMS bearer that stands in for it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct Announcement<'a> {
    /// `<mbs-session-info>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "mbs-session-info", default, skip_serializing_if = "Option::is_none")
    )]
    pub mbs_session_info: Option<SessionInfo<'a>>,
    /// `<eMBMS-bearer-info>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "eMBMS-bearer-info", default, skip_serializing_if = "Option::is_none")
    )]
    pub embms_bearer_info: Option<BearerInfo<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> Announcement<'a> {
    /// Sets [`mbs_session_info`](field@Self::mbs_session_info).
    #[must_use]
    pub fn with_mbs_session_info(mut self, value: SessionInfo<'a>) -> Self {
        self.mbs_session_info = Some(value);
        self
    }

    /// Sets [`embms_bearer_info`](field@Self::embms_bearer_info).
    #[must_use]
    pub fn with_embms_bearer_info(mut self, value: BearerInfo<'a>) -> Self {
        self.embms_bearer_info = Some(value);
        self
    }
}

into_owned!(Announcement, |this| Announcement {
    mbs_session_info: this.mbs_session_info.owned(),
    embms_bearer_info: this.embms_bearer_info.owned(),
    unknown: this.unknown.owned(),
});

sampled! { Announcement, dice:
    mbs_session_info = dice.one("mbs-session-info", ALWAYS, 0);
    embms_bearer_info = dice.one("eMBMS-bearer-info", ALWAYS, 0);
}

static ANNOUNCEMENT: [Field; 2] = [
    Field::new(Ns::OWN, "mbs-session-info").child(0, ALWAYS),
    Field::new(Ns::OWN, "eMBMS-bearer-info").child(1, ALWAYS),
];

impl<'a> Complex<'a> for Announcement<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &ANNOUNCEMENT, any_ext: Some(3), guessed: true, ..Shape::EMPTY };

    #[inline]
    fn blank() -> Self {
        Self::default()
    }

    fn extras(&self) -> &[Extra<'_>] {
        self.unknown.as_slice()
    }

    fn unknown_mut(&mut self) -> &mut Unknown<'a> {
        &mut self.unknown
    }

    #[inline]
    fn read_child(&mut self, child: Child<'_, 'a>) {
        match child.name() {
            (Ns::OWN, "mbs-session-info") => {
                child.one(&mut self.mbs_session_info, &ANNOUNCEMENT[0])
            }
            (Ns::OWN, "eMBMS-bearer-info") => {
                child.one(&mut self.embms_bearer_info, &ANNOUNCEMENT[1])
            }
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.mbs_session_info, &ANNOUNCEMENT[0]);
        writer.child(&self.embms_bearer_info, &ANNOUNCEMENT[1]);
        writer.others();
        writer.any_ext(|_| {});
    }
}

/// Where a bearer is available.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct BearerAreas<'a> {
    /// `<mbms-service-area-id>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "mbms-service-area-id", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub mbms_service_area_id: Vec<HexBinary<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> BearerAreas<'a> {
    /// Adds to [`mbms_service_area_id`](field@Self::mbms_service_area_id).
    #[must_use]
    pub fn with_mbms_service_area_id(mut self, value: HexBinary<'a>) -> Self {
        self.mbms_service_area_id.push(value);
        self
    }
}

into_owned!(BearerAreas, |this| BearerAreas {
    mbms_service_area_id: this.mbms_service_area_id.owned(),
    unknown: this.unknown.owned(),
});

sampled! { BearerAreas, dice:
    mbms_service_area_id = dice.many("mbms-service-area-id", ALWAYS, 0, 16);
}

static BEARER_AREAS: [Field; 1] = [Field::new(Ns::OWN, "mbms-service-area-id").child(0, ALWAYS)];

impl<'a> Complex<'a> for BearerAreas<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &BEARER_AREAS, any_ext: Some(2), guessed: true, ..Shape::EMPTY };

    #[inline]
    fn blank() -> Self {
        Self::default()
    }

    fn extras(&self) -> &[Extra<'_>] {
        self.unknown.as_slice()
    }

    fn unknown_mut(&mut self) -> &mut Unknown<'a> {
        &mut self.unknown
    }

    #[inline]
    fn read_child(&mut self, child: Child<'_, 'a>) {
        match child.name() {
            (Ns::OWN, "mbms-service-area-id") => {
                child.many(&mut self.mbms_service_area_id, &BEARER_AREAS[0])
            }
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.mbms_service_area_id, &BEARER_AREAS[0]);
        writer.others();
        writer.any_ext(|_| {});
    }
}

/// One MBMS bearer.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct BearerInfo<'a> {
    /// `<TMGI>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "TMGI", default, skip_serializing_if = "Option::is_none")
    )]
    pub tmgi: Option<HexBinary<'a>>,
    /// `<Alternative-TMGI>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "Alternative-TMGI", default, skip_serializing_if = "Option::is_none")
    )]
    pub alternative_tmgi: Option<AlternativeTmgi<'a>>,
    /// `<QCI>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "QCI", default, skip_serializing_if = "Option::is_none")
    )]
    pub qci: Option<i64>,
    /// `<frequency>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "frequency", default, skip_serializing_if = "Option::is_none")
    )]
    pub frequency: Option<u64>,
    /// `<mbms-service-areas>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "mbms-service-areas", default, skip_serializing_if = "Option::is_none")
    )]
    pub mbms_service_areas: Option<BearerAreas<'a>>,
    /// `<GPMS>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "GPMS", default, skip_serializing_if = "Option::is_none")
    )]
    pub gpms: Option<NonZeroU64>,
    /// `<report-suspension>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "report-suspension", default, skip_serializing_if = "Option::is_none")
    )]
    pub report_suspension: Option<bool>,
    /// `<mvdata-mbs-rohc>`, in `<anyExt>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "mvdata-mbs-rohc", default, skip_serializing_if = "Option::is_none")
    )]
    pub mvdata_mbs_rohc: Option<Flag<'a>>,
    /// `<max-cid>`, in `<anyExt>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "max-cid", default, skip_serializing_if = "Option::is_none")
    )]
    pub max_cid: Option<MaxCid>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> BearerInfo<'a> {
    /// Sets [`tmgi`](field@Self::tmgi).
    #[must_use]
    pub fn with_tmgi(mut self, value: HexBinary<'a>) -> Self {
        self.tmgi = Some(value);
        self
    }

    /// Sets [`alternative_tmgi`](field@Self::alternative_tmgi).
    #[must_use]
    pub fn with_alternative_tmgi(mut self, value: AlternativeTmgi<'a>) -> Self {
        self.alternative_tmgi = Some(value);
        self
    }

    /// Sets [`qci`](field@Self::qci).
    #[must_use]
    pub fn with_qci(mut self, value: i64) -> Self {
        self.qci = Some(value);
        self
    }

    /// Sets [`frequency`](field@Self::frequency).
    #[must_use]
    pub fn with_frequency(mut self, value: u64) -> Self {
        self.frequency = Some(value);
        self
    }

    /// Sets [`mbms_service_areas`](field@Self::mbms_service_areas).
    #[must_use]
    pub fn with_mbms_service_areas(mut self, value: BearerAreas<'a>) -> Self {
        self.mbms_service_areas = Some(value);
        self
    }

    /// Sets [`gpms`](field@Self::gpms).
    #[must_use]
    pub fn with_gpms(mut self, value: NonZeroU64) -> Self {
        self.gpms = Some(value);
        self
    }

    /// Sets [`report_suspension`](field@Self::report_suspension).
    #[must_use]
    pub fn with_report_suspension(mut self, value: bool) -> Self {
        self.report_suspension = Some(value);
        self
    }

    /// Sets [`mvdata_mbs_rohc`](field@Self::mvdata_mbs_rohc).
    #[must_use]
    pub fn with_mvdata_mbs_rohc(mut self, value: Flag<'a>) -> Self {
        self.mvdata_mbs_rohc = Some(value);
        self
    }

    /// Sets [`max_cid`](field@Self::max_cid).
    #[must_use]
    pub fn with_max_cid(mut self, value: MaxCid) -> Self {
        self.max_cid = Some(value);
        self
    }
}

into_owned!(BearerInfo, |this| BearerInfo {
    tmgi: this.tmgi.owned(),
    alternative_tmgi: this.alternative_tmgi.owned(),
    qci: this.qci.owned(),
    frequency: this.frequency.owned(),
    mbms_service_areas: this.mbms_service_areas.owned(),
    gpms: this.gpms.owned(),
    report_suspension: this.report_suspension.owned(),
    mvdata_mbs_rohc: this.mvdata_mbs_rohc.owned(),
    max_cid: this.max_cid.owned(),
    unknown: this.unknown.owned(),
});

sampled! { BearerInfo, dice:
    tmgi = dice.one("TMGI", ALWAYS, 0);
    alternative_tmgi = dice.one("Alternative-TMGI", ALWAYS, 0);
    qci = dice.one("QCI", ALWAYS, 0);
    frequency = dice.one("frequency", ALWAYS, 0);
    mbms_service_areas = dice.one("mbms-service-areas", ALWAYS, 0);
    gpms = dice.one("GPMS", ALWAYS, 0);
    report_suspension = dice.one("report-suspension", ALWAYS, 0);
    mvdata_mbs_rohc = dice.one("mvdata-mbs-rohc", ALWAYS, 0);
    max_cid = dice.one("max-cid", ALWAYS, 0);
}

static BEARER_INFO: [Field; 9] = [
    Field::new(Ns::OWN, "TMGI").child(0, ALWAYS),
    Field::new(Ns::OWN, "Alternative-TMGI").child(1, ALWAYS),
    Field::new(Ns::OWN, "QCI").child(2, ALWAYS),
    Field::new(Ns::OWN, "frequency").child(3, ALWAYS),
    Field::new(Ns::OWN, "mbms-service-areas").child(4, ALWAYS),
    Field::new(Ns::OWN, "GPMS").child(5, ALWAYS),
    Field::new(Ns::OWN, "report-suspension").child(6, ALWAYS),
    Field::new(Ns::OWN, "mvdata-mbs-rohc").extension(ALWAYS),
    Field::new(Ns::OWN, "max-cid").extension(ALWAYS),
];

impl<'a> Complex<'a> for BearerInfo<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &BEARER_INFO, any_ext: Some(8), guessed: true, ..Shape::EMPTY };

    #[inline]
    fn blank() -> Self {
        Self::default()
    }

    fn extras(&self) -> &[Extra<'_>] {
        self.unknown.as_slice()
    }

    fn unknown_mut(&mut self) -> &mut Unknown<'a> {
        &mut self.unknown
    }

    #[inline]
    fn read_child(&mut self, child: Child<'_, 'a>) {
        match child.name() {
            (Ns::OWN, "TMGI") => child.one(&mut self.tmgi, &BEARER_INFO[0]),
            (Ns::OWN, "Alternative-TMGI") => child.one(&mut self.alternative_tmgi, &BEARER_INFO[1]),
            (Ns::OWN, "QCI") => child.one(&mut self.qci, &BEARER_INFO[2]),
            (Ns::OWN, "frequency") => child.one(&mut self.frequency, &BEARER_INFO[3]),
            (Ns::OWN, "mbms-service-areas") => {
                child.one(&mut self.mbms_service_areas, &BEARER_INFO[4])
            }
            (Ns::OWN, "GPMS") => child.one(&mut self.gpms, &BEARER_INFO[5]),
            (Ns::OWN, "report-suspension") => {
                child.one(&mut self.report_suspension, &BEARER_INFO[6])
            }
            (Ns::OWN, "mvdata-mbs-rohc") => child.one(&mut self.mvdata_mbs_rohc, &BEARER_INFO[7]),
            (Ns::OWN, "max-cid") => child.one(&mut self.max_cid, &BEARER_INFO[8]),
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.tmgi, &BEARER_INFO[0]);
        writer.child(&self.alternative_tmgi, &BEARER_INFO[1]);
        writer.child(&self.qci, &BEARER_INFO[2]);
        writer.child(&self.frequency, &BEARER_INFO[3]);
        writer.child(&self.mbms_service_areas, &BEARER_INFO[4]);
        writer.child(&self.gpms, &BEARER_INFO[5]);
        writer.child(&self.report_suspension, &BEARER_INFO[6]);
        writer.others();
        writer.any_ext(|writer| {
            writer.child(&self.mvdata_mbs_rohc, &BEARER_INFO[7]);
            writer.child(&self.max_cid, &BEARER_INFO[8]);
        });
    }
}

/// Which sessions are about to be deleted.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct DeAnnouncementReport<'a> {
    /// `<mbs-session-de-announcement-status>`.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "mbs-session-de-announcement-status",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub mbs_session_de_announcement_status: Option<DeAnnouncementStatus>,
    /// `<number-of-reported-sessions>`.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "number-of-reported-sessions",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub number_of_reported_sessions: Option<i64>,
    /// `<deleted-mbs-session-id>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "deleted-mbs-session-id", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub deleted_mbs_session_id: Vec<HexBinary<'a>>,
    /// `<other-mbs-session-id>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "other-mbs-session-id", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub other_mbs_session_id: Vec<HexBinary<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> DeAnnouncementReport<'a> {
    /// Sets [`mbs_session_de_announcement_status`](field@Self::mbs_session_de_announcement_status).
    #[must_use]
    pub fn with_mbs_session_de_announcement_status(mut self, value: DeAnnouncementStatus) -> Self {
        self.mbs_session_de_announcement_status = Some(value);
        self
    }

    /// Sets [`number_of_reported_sessions`](field@Self::number_of_reported_sessions).
    #[must_use]
    pub fn with_number_of_reported_sessions(mut self, value: i64) -> Self {
        self.number_of_reported_sessions = Some(value);
        self
    }

    /// Adds to [`deleted_mbs_session_id`](field@Self::deleted_mbs_session_id).
    #[must_use]
    pub fn with_deleted_mbs_session_id(mut self, value: HexBinary<'a>) -> Self {
        self.deleted_mbs_session_id.push(value);
        self
    }

    /// Adds to [`other_mbs_session_id`](field@Self::other_mbs_session_id).
    #[must_use]
    pub fn with_other_mbs_session_id(mut self, value: HexBinary<'a>) -> Self {
        self.other_mbs_session_id.push(value);
        self
    }
}

into_owned!(DeAnnouncementReport, |this| DeAnnouncementReport {
    mbs_session_de_announcement_status: this.mbs_session_de_announcement_status.owned(),
    number_of_reported_sessions: this.number_of_reported_sessions.owned(),
    deleted_mbs_session_id: this.deleted_mbs_session_id.owned(),
    other_mbs_session_id: this.other_mbs_session_id.owned(),
    unknown: this.unknown.owned(),
});

sampled! { DeAnnouncementReport, dice:
    mbs_session_de_announcement_status = dice.one("mbs-session-de-announcement-status", ALWAYS, 0);
    number_of_reported_sessions = dice.one("number-of-reported-sessions", ALWAYS, 0);
    deleted_mbs_session_id = dice.many("deleted-mbs-session-id", ALWAYS, 0, 16);
    other_mbs_session_id = dice.many("other-mbs-session-id", ALWAYS, 0, 16);
}

static DE_ANNOUNCEMENT_REPORT: [Field; 4] = [
    Field::new(Ns::OWN, "mbs-session-de-announcement-status").child(0, ALWAYS),
    Field::new(Ns::OWN, "number-of-reported-sessions").child(1, ALWAYS),
    Field::new(Ns::OWN, "deleted-mbs-session-id").child(2, ALWAYS),
    Field::new(Ns::OWN, "other-mbs-session-id").child(3, ALWAYS),
];

impl<'a> Complex<'a> for DeAnnouncementReport<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &DE_ANNOUNCEMENT_REPORT, any_ext: Some(5), guessed: true, ..Shape::EMPTY };

    #[inline]
    fn blank() -> Self {
        Self::default()
    }

    fn extras(&self) -> &[Extra<'_>] {
        self.unknown.as_slice()
    }

    fn unknown_mut(&mut self) -> &mut Unknown<'a> {
        &mut self.unknown
    }

    #[inline]
    fn read_child(&mut self, child: Child<'_, 'a>) {
        match child.name() {
            (Ns::OWN, "mbs-session-de-announcement-status") => {
                child.one(&mut self.mbs_session_de_announcement_status, &DE_ANNOUNCEMENT_REPORT[0])
            }
            (Ns::OWN, "number-of-reported-sessions") => {
                child.one(&mut self.number_of_reported_sessions, &DE_ANNOUNCEMENT_REPORT[1])
            }
            (Ns::OWN, "deleted-mbs-session-id") => {
                child.many(&mut self.deleted_mbs_session_id, &DE_ANNOUNCEMENT_REPORT[2])
            }
            (Ns::OWN, "other-mbs-session-id") => {
                child.many(&mut self.other_mbs_session_id, &DE_ANNOUNCEMENT_REPORT[3])
            }
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.mbs_session_de_announcement_status, &DE_ANNOUNCEMENT_REPORT[0]);
        writer.child(&self.number_of_reported_sessions, &DE_ANNOUNCEMENT_REPORT[1]);
        writer.child(&self.deleted_mbs_session_id, &DE_ANNOUNCEMENT_REPORT[2]);
        writer.child(&self.other_mbs_session_id, &DE_ANNOUNCEMENT_REPORT[3]);
        writer.others();
        writer.any_ext(|_| {});
    }
}

/// An element that says all by being there.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct Flag<'a> {
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

into_owned!(Flag, |this| Flag { unknown: this.unknown.owned() });

sampled! { Flag, dice:
}

impl<'a> Complex<'a> for Flag<'a> {
    const SHAPE: &'static Shape = &Shape { guessed: true, ..Shape::EMPTY };

    #[inline]
    fn blank() -> Self {
        Self::default()
    }

    fn extras(&self) -> &[Extra<'_>] {
        self.unknown.as_slice()
    }

    fn unknown_mut(&mut self) -> &mut Unknown<'a> {
        &mut self.unknown
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.others();
    }
}

/// One address, in one of three forms.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct IpEntry<'a> {
    /// `<IPv4Address>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "IPv4Address", default, skip_serializing_if = "Option::is_none")
    )]
    pub ipv4_address: Option<Cow<'a, str>>,
    /// `<IPv6Address>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "IPv6Address", default, skip_serializing_if = "Option::is_none")
    )]
    pub ipv6_address: Option<Cow<'a, str>>,
    /// `<FQDN>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "FQDN", default, skip_serializing_if = "Option::is_none")
    )]
    pub fqdn: Option<Cow<'a, str>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> IpEntry<'a> {
    /// Sets [`ipv4_address`](field@Self::ipv4_address).
    #[must_use]
    pub fn with_ipv4_address(mut self, value: impl Into<Cow<'a, str>>) -> Self {
        self.ipv4_address = Some(value.into());
        self
    }

    /// Sets [`ipv6_address`](field@Self::ipv6_address).
    #[must_use]
    pub fn with_ipv6_address(mut self, value: impl Into<Cow<'a, str>>) -> Self {
        self.ipv6_address = Some(value.into());
        self
    }

    /// Sets [`fqdn`](field@Self::fqdn).
    #[must_use]
    pub fn with_fqdn(mut self, value: impl Into<Cow<'a, str>>) -> Self {
        self.fqdn = Some(value.into());
        self
    }
}

into_owned!(IpEntry, |this| IpEntry {
    ipv4_address: this.ipv4_address.owned(),
    ipv6_address: this.ipv6_address.owned(),
    fqdn: this.fqdn.owned(),
    unknown: this.unknown.owned(),
});

sampled! { IpEntry, dice:
    ipv4_address = dice.one("IPv4Address", ALWAYS, 0);
    ipv6_address = dice.one("IPv6Address", ALWAYS, 0);
    fqdn = dice.one("FQDN", ALWAYS, 0);
}

static IP_ENTRY: [Field; 3] = [
    Field::new(Ns::OWN, "IPv4Address").child(0, ALWAYS),
    Field::new(Ns::OWN, "IPv6Address").child(1, ALWAYS),
    Field::new(Ns::OWN, "FQDN").child(2, ALWAYS),
];

impl<'a> Complex<'a> for IpEntry<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &IP_ENTRY, any_ext: Some(4), guessed: true, ..Shape::EMPTY };

    #[inline]
    fn blank() -> Self {
        Self::default()
    }

    fn extras(&self) -> &[Extra<'_>] {
        self.unknown.as_slice()
    }

    fn unknown_mut(&mut self) -> &mut Unknown<'a> {
        &mut self.unknown
    }

    #[inline]
    fn read_child(&mut self, child: Child<'_, 'a>) {
        match child.name() {
            (Ns::OWN, "IPv4Address") => child.one(&mut self.ipv4_address, &IP_ENTRY[0]),
            (Ns::OWN, "IPv6Address") => child.one(&mut self.ipv6_address, &IP_ENTRY[1]),
            (Ns::OWN, "FQDN") => child.one(&mut self.fqdn, &IP_ENTRY[2]),
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.ipv4_address, &IP_ENTRY[0]);
        writer.child(&self.ipv6_address, &IP_ENTRY[1]);
        writer.child(&self.fqdn, &IP_ENTRY[2]);
        writer.others();
        writer.any_ext(|_| {});
    }
}

/// Its addresses.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct IpInformation<'a> {
    /// `<IPInformationListEntry>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "IPInformationListEntry", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub ip_information_list_entry: Vec<IpEntry<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> IpInformation<'a> {
    /// Adds to [`ip_information_list_entry`](field@Self::ip_information_list_entry).
    #[must_use]
    pub fn with_ip_information_list_entry(mut self, value: IpEntry<'a>) -> Self {
        self.ip_information_list_entry.push(value);
        self
    }
}

into_owned!(IpInformation, |this| IpInformation {
    ip_information_list_entry: this.ip_information_list_entry.owned(),
    unknown: this.unknown.owned(),
});

sampled! { IpInformation, dice:
    ip_information_list_entry = dice.many("IPInformationListEntry", ALWAYS, 0, 16);
}

static IP_INFORMATION: [Field; 1] =
    [Field::new(Ns::OWN, "IPInformationListEntry").child(0, ALWAYS)];

impl<'a> Complex<'a> for IpInformation<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &IP_INFORMATION, any_ext: Some(2), guessed: true, ..Shape::EMPTY };

    #[inline]
    fn blank() -> Self {
        Self::default()
    }

    fn extras(&self) -> &[Extra<'_>] {
        self.unknown.as_slice()
    }

    fn unknown_mut(&mut self) -> &mut Unknown<'a> {
        &mut self.unknown
    }

    #[inline]
    fn read_child(&mut self, child: Child<'_, 'a>) {
        match child.name() {
            (Ns::OWN, "IPInformationListEntry") => {
                child.many(&mut self.ip_information_list_entry, &IP_INFORMATION[0])
            }
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.ip_information_list_entry, &IP_INFORMATION[0]);
        writer.others();
        writer.any_ext(|_| {});
    }
}

/// That a client has joined or left a multicast session.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct JoinNotification<'a> {
    /// `<mbs-multicast-joining-status>`.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "mbs-multicast-joining-status",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub mbs_multicast_joining_status: Option<JoiningStatus>,
    /// `<mbs-session-id>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "mbs-session-id", default, skip_serializing_if = "Option::is_none")
    )]
    pub mbs_session_id: Option<HexBinary<'a>>,
    /// `<session-id>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "session-id", default, skip_serializing_if = "Option::is_none")
    )]
    pub session_id: Option<Uri<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> JoinNotification<'a> {
    /// Sets [`mbs_multicast_joining_status`](field@Self::mbs_multicast_joining_status).
    #[must_use]
    pub fn with_mbs_multicast_joining_status(mut self, value: JoiningStatus) -> Self {
        self.mbs_multicast_joining_status = Some(value);
        self
    }

    /// Sets [`mbs_session_id`](field@Self::mbs_session_id).
    #[must_use]
    pub fn with_mbs_session_id(mut self, value: HexBinary<'a>) -> Self {
        self.mbs_session_id = Some(value);
        self
    }

    /// Sets [`session_id`](field@Self::session_id).
    #[must_use]
    pub fn with_session_id(mut self, value: impl Into<Uri<'a>>) -> Self {
        self.session_id = Some(value.into());
        self
    }
}

into_owned!(JoinNotification, |this| JoinNotification {
    mbs_multicast_joining_status: this.mbs_multicast_joining_status.owned(),
    mbs_session_id: this.mbs_session_id.owned(),
    session_id: this.session_id.owned(),
    unknown: this.unknown.owned(),
});

sampled! { JoinNotification, dice:
    mbs_multicast_joining_status = dice.one("mbs-multicast-joining-status", ALWAYS, 1);
    mbs_session_id = dice.one("mbs-session-id", ALWAYS, 1);
    session_id = dice.one("session-id", ALWAYS, 0);
}

static JOIN_NOTIFICATION: [Field; 3] = [
    Field::new(Ns::OWN, "mbs-multicast-joining-status").child(0, ALWAYS),
    Field::new(Ns::OWN, "mbs-session-id").child(1, ALWAYS),
    Field::new(Ns::OWN, "session-id").child(2, ALWAYS),
];

impl<'a> Complex<'a> for JoinNotification<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &JOIN_NOTIFICATION, any_ext: Some(4), guessed: true, ..Shape::EMPTY };

    #[inline]
    fn blank() -> Self {
        Self::default()
    }

    fn extras(&self) -> &[Extra<'_>] {
        self.unknown.as_slice()
    }

    fn unknown_mut(&mut self) -> &mut Unknown<'a> {
        &mut self.unknown
    }

    #[inline]
    fn read_child(&mut self, child: Child<'_, 'a>) {
        match child.name() {
            (Ns::OWN, "mbs-multicast-joining-status") => {
                child.one(&mut self.mbs_multicast_joining_status, &JOIN_NOTIFICATION[0])
            }
            (Ns::OWN, "mbs-session-id") => {
                child.one(&mut self.mbs_session_id, &JOIN_NOTIFICATION[1])
            }
            (Ns::OWN, "session-id") => child.one(&mut self.session_id, &JOIN_NOTIFICATION[2]),
            _ => child.other(self),
        }
    }

    fn is_complete(&self) -> bool {
        self.mbs_multicast_joining_status.is_some() && self.mbs_session_id.is_some()
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.mbs_multicast_joining_status, &JOIN_NOTIFICATION[0]);
        writer.child(&self.mbs_session_id, &JOIN_NOTIFICATION[1]);
        writer.child(&self.session_id, &JOIN_NOTIFICATION[2]);
        writer.others();
        writer.any_ext(|_| {});
    }
}

/// The groups that a multicast signalling key is for.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct KeyDownload<'a> {
    /// `<group>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "group", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub group: Vec<Uri<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> KeyDownload<'a> {
    /// Adds to [`group`](field@Self::group).
    #[must_use]
    pub fn with_group(mut self, value: impl Into<Uri<'a>>) -> Self {
        self.group.push(value.into());
        self
    }
}

into_owned!(KeyDownload, |this| KeyDownload {
    group: this.group.owned(),
    unknown: this.unknown.owned(),
});

sampled! { KeyDownload, dice:
    group = dice.many("group", ALWAYS, 0, 16);
}

static KEY_DOWNLOAD: [Field; 1] = [Field::new(Ns::OWN, "group").child(0, ALWAYS)];

impl<'a> Complex<'a> for KeyDownload<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &KEY_DOWNLOAD, any_ext: Some(2), guessed: true, ..Shape::EMPTY };

    #[inline]
    fn blank() -> Self {
        Self::default()
    }

    fn extras(&self) -> &[Extra<'_>] {
        self.unknown.as_slice()
    }

    fn unknown_mut(&mut self) -> &mut Unknown<'a> {
        &mut self.unknown
    }

    #[inline]
    fn read_child(&mut self, child: Child<'_, 'a>) {
        match child.name() {
            (Ns::OWN, "group") => child.many(&mut self.group, &KEY_DOWNLOAD[0]),
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.group, &KEY_DOWNLOAD[0]);
        writer.others();
        writer.any_ext(|_| {});
    }
}

/// Which sessions a client listens to.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct ListeningReport<'a> {
    /// `<mbs-listening-status>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "mbs-listening-status", default, skip_serializing_if = "Option::is_none")
    )]
    pub mbs_listening_status: Option<ListeningStatus>,
    /// `<unicast-listening-status>`.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "unicast-listening-status",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub unicast_listening_status: Option<ListeningStatus>,
    /// `<session-id>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "session-id", default, skip_serializing_if = "Option::is_none")
    )]
    pub session_id: Option<Uri<'a>>,
    /// `<general-purpose>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "general-purpose", default, skip_serializing_if = "Option::is_none")
    )]
    pub general_purpose: Option<bool>,
    /// `<mbs-session-id>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "mbs-session-id", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub mbs_session_id: Vec<HexBinary<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> ListeningReport<'a> {
    /// Sets [`mbs_listening_status`](field@Self::mbs_listening_status).
    #[must_use]
    pub fn with_mbs_listening_status(mut self, value: ListeningStatus) -> Self {
        self.mbs_listening_status = Some(value);
        self
    }

    /// Sets [`unicast_listening_status`](field@Self::unicast_listening_status).
    #[must_use]
    pub fn with_unicast_listening_status(mut self, value: ListeningStatus) -> Self {
        self.unicast_listening_status = Some(value);
        self
    }

    /// Sets [`session_id`](field@Self::session_id).
    #[must_use]
    pub fn with_session_id(mut self, value: impl Into<Uri<'a>>) -> Self {
        self.session_id = Some(value.into());
        self
    }

    /// Sets [`general_purpose`](field@Self::general_purpose).
    #[must_use]
    pub fn with_general_purpose(mut self, value: bool) -> Self {
        self.general_purpose = Some(value);
        self
    }

    /// Adds to [`mbs_session_id`](field@Self::mbs_session_id).
    #[must_use]
    pub fn with_mbs_session_id(mut self, value: HexBinary<'a>) -> Self {
        self.mbs_session_id.push(value);
        self
    }
}

into_owned!(ListeningReport, |this| ListeningReport {
    mbs_listening_status: this.mbs_listening_status.owned(),
    unicast_listening_status: this.unicast_listening_status.owned(),
    session_id: this.session_id.owned(),
    general_purpose: this.general_purpose.owned(),
    mbs_session_id: this.mbs_session_id.owned(),
    unknown: this.unknown.owned(),
});

sampled! { ListeningReport, dice:
    mbs_listening_status = dice.one("mbs-listening-status", ALWAYS, 1);
    unicast_listening_status = dice.one("unicast-listening-status", ALWAYS, 1);
    session_id = dice.one("session-id", ALWAYS, 0);
    general_purpose = dice.one("general-purpose", ALWAYS, 0);
    mbs_session_id = dice.many("mbs-session-id", ALWAYS, 1, 16);
}

static LISTENING_REPORT: [Field; 5] = [
    Field::new(Ns::OWN, "mbs-listening-status").child(0, ALWAYS),
    Field::new(Ns::OWN, "unicast-listening-status").child(1, ALWAYS),
    Field::new(Ns::OWN, "session-id").child(2, ALWAYS),
    Field::new(Ns::OWN, "general-purpose").child(3, ALWAYS),
    Field::new(Ns::OWN, "mbs-session-id").child(4, ALWAYS),
];

impl<'a> Complex<'a> for ListeningReport<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &LISTENING_REPORT, any_ext: Some(6), guessed: true, ..Shape::EMPTY };

    #[inline]
    fn blank() -> Self {
        Self::default()
    }

    fn extras(&self) -> &[Extra<'_>] {
        self.unknown.as_slice()
    }

    fn unknown_mut(&mut self) -> &mut Unknown<'a> {
        &mut self.unknown
    }

    #[inline]
    fn read_child(&mut self, child: Child<'_, 'a>) {
        match child.name() {
            (Ns::OWN, "mbs-listening-status") => {
                child.one(&mut self.mbs_listening_status, &LISTENING_REPORT[0])
            }
            (Ns::OWN, "unicast-listening-status") => {
                child.one(&mut self.unicast_listening_status, &LISTENING_REPORT[1])
            }
            (Ns::OWN, "session-id") => child.one(&mut self.session_id, &LISTENING_REPORT[2]),
            (Ns::OWN, "general-purpose") => {
                child.one(&mut self.general_purpose, &LISTENING_REPORT[3])
            }
            (Ns::OWN, "mbs-session-id") => {
                child.many(&mut self.mbs_session_id, &LISTENING_REPORT[4])
            }
            _ => child.other(self),
        }
    }

    fn is_complete(&self) -> bool {
        self.mbs_listening_status.is_some()
            && self.unicast_listening_status.is_some()
            && !self.mbs_session_id.is_empty()
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.mbs_listening_status, &LISTENING_REPORT[0]);
        writer.child(&self.unicast_listening_status, &LISTENING_REPORT[1]);
        writer.child(&self.session_id, &LISTENING_REPORT[2]);
        writer.child(&self.general_purpose, &LISTENING_REPORT[3]);
        writer.child(&self.mbs_session_id, &LISTENING_REPORT[4]);
        writer.others();
        writer.any_ext(|_| {});
    }
}

/// An MBS usage body (TS 24.282 D.8).
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct MbsUsageInfo<'a> {
    /// `<mbs-listening-status>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "mbs-listening-status", default, skip_serializing_if = "Option::is_none")
    )]
    pub mbs_listening_status: Option<ListeningReport<'a>>,
    /// `<mbs-session-de-announcement-status>`.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "mbs-session-de-announcement-status",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub mbs_session_de_announcement_status: Option<DeAnnouncementReport<'a>>,
    /// `<ue-session-join-notification>`.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "ue-session-join-notification",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub ue_session_join_notification: Option<JoinNotification<'a>>,
    /// `<announcement>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "announcement", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub announcement: Vec<Announcement<'a>>,
    /// `<version>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "version", default, skip_serializing_if = "Option::is_none")
    )]
    pub version: Option<i64>,
    /// `<mbs-defaultMuSiK-download>`, in `<anyExt>`.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "mbs-defaultMuSiK-download",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub default_musik_download: Option<KeyDownload<'a>>,
    /// `<mbs-explicitMuSiK-download>`, in `<anyExt>`.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "mbs-explicitMuSiK-download",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub explicit_musik_download: Option<KeyDownload<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> MbsUsageInfo<'a> {
    /// Sets [`mbs_listening_status`](field@Self::mbs_listening_status).
    #[must_use]
    pub fn with_mbs_listening_status(mut self, value: ListeningReport<'a>) -> Self {
        self.mbs_listening_status = Some(value);
        self
    }

    /// Sets [`mbs_session_de_announcement_status`](field@Self::mbs_session_de_announcement_status).
    #[must_use]
    pub fn with_mbs_session_de_announcement_status(
        mut self,
        value: DeAnnouncementReport<'a>,
    ) -> Self {
        self.mbs_session_de_announcement_status = Some(value);
        self
    }

    /// Sets [`ue_session_join_notification`](field@Self::ue_session_join_notification).
    #[must_use]
    pub fn with_ue_session_join_notification(mut self, value: JoinNotification<'a>) -> Self {
        self.ue_session_join_notification = Some(value);
        self
    }

    /// Adds to [`announcement`](field@Self::announcement).
    #[must_use]
    pub fn with_announcement(mut self, value: Announcement<'a>) -> Self {
        self.announcement.push(value);
        self
    }

    /// Sets [`version`](field@Self::version).
    #[must_use]
    pub fn with_version(mut self, value: i64) -> Self {
        self.version = Some(value);
        self
    }

    /// Sets [`default_musik_download`](field@Self::default_musik_download).
    #[must_use]
    pub fn with_default_musik_download(mut self, value: KeyDownload<'a>) -> Self {
        self.default_musik_download = Some(value);
        self
    }

    /// Sets [`explicit_musik_download`](field@Self::explicit_musik_download).
    #[must_use]
    pub fn with_explicit_musik_download(mut self, value: KeyDownload<'a>) -> Self {
        self.explicit_musik_download = Some(value);
        self
    }
}

into_owned!(MbsUsageInfo, |this| MbsUsageInfo {
    mbs_listening_status: this.mbs_listening_status.owned(),
    mbs_session_de_announcement_status: this.mbs_session_de_announcement_status.owned(),
    ue_session_join_notification: this.ue_session_join_notification.owned(),
    announcement: this.announcement.owned(),
    version: this.version.owned(),
    default_musik_download: this.default_musik_download.owned(),
    explicit_musik_download: this.explicit_musik_download.owned(),
    unknown: this.unknown.owned(),
});

sampled! { MbsUsageInfo, dice:
    mbs_listening_status = dice.one("mbs-listening-status", ALWAYS, 0);
    mbs_session_de_announcement_status = dice.one("mbs-session-de-announcement-status", ALWAYS, 0);
    ue_session_join_notification = dice.one("ue-session-join-notification", ALWAYS, 0);
    announcement = dice.many("announcement", ALWAYS, 0, 16);
    version = dice.one("version", ALWAYS, 1);
    default_musik_download = dice.one("mbs-defaultMuSiK-download", ALWAYS, 0);
    explicit_musik_download = dice.one("mbs-explicitMuSiK-download", ALWAYS, 0);
}

static MBS_USAGE_INFO: [Field; 7] = [
    Field::new(Ns::OWN, "mbs-listening-status").child(0, ALWAYS),
    Field::new(Ns::OWN, "mbs-session-de-announcement-status").child(1, ALWAYS),
    Field::new(Ns::OWN, "ue-session-join-notification").child(2, ALWAYS),
    Field::new(Ns::OWN, "announcement").child(3, ALWAYS),
    Field::new(Ns::OWN, "version").child(4, ALWAYS),
    Field::new(Ns::OWN, "mbs-defaultMuSiK-download").extension(ALWAYS),
    Field::new(Ns::OWN, "mbs-explicitMuSiK-download").extension(ALWAYS),
];

impl<'a> Complex<'a> for MbsUsageInfo<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &MBS_USAGE_INFO, any_ext: Some(6), guessed: true, ..Shape::EMPTY };

    #[inline]
    fn blank() -> Self {
        Self::default()
    }

    fn extras(&self) -> &[Extra<'_>] {
        self.unknown.as_slice()
    }

    fn unknown_mut(&mut self) -> &mut Unknown<'a> {
        &mut self.unknown
    }

    #[inline]
    fn read_child(&mut self, child: Child<'_, 'a>) {
        match child.name() {
            (Ns::OWN, "mbs-listening-status") => {
                child.one(&mut self.mbs_listening_status, &MBS_USAGE_INFO[0])
            }
            (Ns::OWN, "mbs-session-de-announcement-status") => {
                child.one(&mut self.mbs_session_de_announcement_status, &MBS_USAGE_INFO[1])
            }
            (Ns::OWN, "ue-session-join-notification") => {
                child.one(&mut self.ue_session_join_notification, &MBS_USAGE_INFO[2])
            }
            (Ns::OWN, "announcement") => child.many(&mut self.announcement, &MBS_USAGE_INFO[3]),
            (Ns::OWN, "version") => child.one(&mut self.version, &MBS_USAGE_INFO[4]),
            (Ns::OWN, "mbs-defaultMuSiK-download") => {
                child.one(&mut self.default_musik_download, &MBS_USAGE_INFO[5])
            }
            (Ns::OWN, "mbs-explicitMuSiK-download") => {
                child.one(&mut self.explicit_musik_download, &MBS_USAGE_INFO[6])
            }
            _ => child.other(self),
        }
    }

    fn is_complete(&self) -> bool {
        self.version.is_some()
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.mbs_listening_status, &MBS_USAGE_INFO[0]);
        writer.child(&self.mbs_session_de_announcement_status, &MBS_USAGE_INFO[1]);
        writer.child(&self.ue_session_join_notification, &MBS_USAGE_INFO[2]);
        writer.child(&self.announcement, &MBS_USAGE_INFO[3]);
        writer.child(&self.version, &MBS_USAGE_INFO[4]);
        writer.others();
        writer.any_ext(|writer| {
            writer.child(&self.default_musik_download, &MBS_USAGE_INFO[5]);
            writer.child(&self.explicit_musik_download, &MBS_USAGE_INFO[6]);
        });
    }
}

/// How to reach a multicast session.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct MulticastInfo<'a> {
    /// `<PlmnId>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "PlmnId", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub plmn_id: Vec<Cow<'a, str>>,
    /// `<DNN>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "DNN", default, skip_serializing_if = "Option::is_none")
    )]
    pub dnn: Option<Cow<'a, str>>,
    /// `<IPInformation>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "IPInformation", default, skip_serializing_if = "Option::is_none")
    )]
    pub ip_information: Option<IpInformation<'a>>,
    /// `<MC-ID-ref-SNSSAI>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "MC-ID-ref-SNSSAI", default, skip_serializing_if = "Option::is_none")
    )]
    pub mc_id_ref_snssai: Option<Cow<'a, str>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> MulticastInfo<'a> {
    /// Adds to [`plmn_id`](field@Self::plmn_id).
    #[must_use]
    pub fn with_plmn_id(mut self, value: impl Into<Cow<'a, str>>) -> Self {
        self.plmn_id.push(value.into());
        self
    }

    /// Sets [`dnn`](field@Self::dnn).
    #[must_use]
    pub fn with_dnn(mut self, value: impl Into<Cow<'a, str>>) -> Self {
        self.dnn = Some(value.into());
        self
    }

    /// Sets [`ip_information`](field@Self::ip_information).
    #[must_use]
    pub fn with_ip_information(mut self, value: IpInformation<'a>) -> Self {
        self.ip_information = Some(value);
        self
    }

    /// Sets [`mc_id_ref_snssai`](field@Self::mc_id_ref_snssai).
    #[must_use]
    pub fn with_mc_id_ref_snssai(mut self, value: impl Into<Cow<'a, str>>) -> Self {
        self.mc_id_ref_snssai = Some(value.into());
        self
    }
}

into_owned!(MulticastInfo, |this| MulticastInfo {
    plmn_id: this.plmn_id.owned(),
    dnn: this.dnn.owned(),
    ip_information: this.ip_information.owned(),
    mc_id_ref_snssai: this.mc_id_ref_snssai.owned(),
    unknown: this.unknown.owned(),
});

sampled! { MulticastInfo, dice:
    plmn_id = dice.many("PlmnId", ALWAYS, 0, 16);
    dnn = dice.one("DNN", ALWAYS, 0);
    ip_information = dice.one("IPInformation", ALWAYS, 0);
    mc_id_ref_snssai = dice.one("MC-ID-ref-SNSSAI", ALWAYS, 0);
}

static MULTICAST_INFO: [Field; 4] = [
    Field::new(Ns::OWN, "PlmnId").child(0, ALWAYS),
    Field::new(Ns::OWN, "DNN").child(1, ALWAYS),
    Field::new(Ns::OWN, "IPInformation").child(2, ALWAYS),
    Field::new(Ns::OWN, "MC-ID-ref-SNSSAI").child(3, ALWAYS),
];

impl<'a> Complex<'a> for MulticastInfo<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &MULTICAST_INFO, any_ext: Some(5), guessed: true, ..Shape::EMPTY };

    #[inline]
    fn blank() -> Self {
        Self::default()
    }

    fn extras(&self) -> &[Extra<'_>] {
        self.unknown.as_slice()
    }

    fn unknown_mut(&mut self) -> &mut Unknown<'a> {
        &mut self.unknown
    }

    #[inline]
    fn read_child(&mut self, child: Child<'_, 'a>) {
        match child.name() {
            (Ns::OWN, "PlmnId") => child.many(&mut self.plmn_id, &MULTICAST_INFO[0]),
            (Ns::OWN, "DNN") => child.one(&mut self.dnn, &MULTICAST_INFO[1]),
            (Ns::OWN, "IPInformation") => child.one(&mut self.ip_information, &MULTICAST_INFO[2]),
            (Ns::OWN, "MC-ID-ref-SNSSAI") => {
                child.one(&mut self.mc_id_ref_snssai, &MULTICAST_INFO[3])
            }
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.plmn_id, &MULTICAST_INFO[0]);
        writer.child(&self.dnn, &MULTICAST_INFO[1]);
        writer.child(&self.ip_information, &MULTICAST_INFO[2]);
        writer.child(&self.mc_id_ref_snssai, &MULTICAST_INFO[3]);
        writer.others();
        writer.any_ext(|_| {});
    }
}

/// Where a session is available.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct ServiceAreas<'a> {
    /// `<mbs-service-area-id>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "mbs-service-area-id", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub mbs_service_area_id: Vec<Cow<'a, str>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> ServiceAreas<'a> {
    /// Adds to [`mbs_service_area_id`](field@Self::mbs_service_area_id).
    #[must_use]
    pub fn with_mbs_service_area_id(mut self, value: impl Into<Cow<'a, str>>) -> Self {
        self.mbs_service_area_id.push(value.into());
        self
    }
}

into_owned!(ServiceAreas, |this| ServiceAreas {
    mbs_service_area_id: this.mbs_service_area_id.owned(),
    unknown: this.unknown.owned(),
});

sampled! { ServiceAreas, dice:
    mbs_service_area_id = dice.many("mbs-service-area-id", ALWAYS, 1, 16);
}

static SERVICE_AREAS: [Field; 1] = [Field::new(Ns::OWN, "mbs-service-area-id").child(0, ALWAYS)];

impl<'a> Complex<'a> for ServiceAreas<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &SERVICE_AREAS, any_ext: Some(2), guessed: true, ..Shape::EMPTY };

    #[inline]
    fn blank() -> Self {
        Self::default()
    }

    fn extras(&self) -> &[Extra<'_>] {
        self.unknown.as_slice()
    }

    fn unknown_mut(&mut self) -> &mut Unknown<'a> {
        &mut self.unknown
    }

    #[inline]
    fn read_child(&mut self, child: Child<'_, 'a>) {
        match child.name() {
            (Ns::OWN, "mbs-service-area-id") => {
                child.many(&mut self.mbs_service_area_id, &SERVICE_AREAS[0])
            }
            _ => child.other(self),
        }
    }

    fn is_complete(&self) -> bool {
        !self.mbs_service_area_id.is_empty()
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.mbs_service_area_id, &SERVICE_AREAS[0]);
        writer.others();
        writer.any_ext(|_| {});
    }
}

/// One MBS session.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct SessionInfo<'a> {
    /// `<mbs-session-id>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "mbs-session-id", default, skip_serializing_if = "Option::is_none")
    )]
    pub mbs_session_id: Option<HexBinary<'a>>,
    /// `<mbs-session-mode>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "mbs-session-mode", default, skip_serializing_if = "Option::is_none")
    )]
    pub mbs_session_mode: Option<SessionMode>,
    /// `<mc-service-group-id>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "mc-service-group-id", default, skip_serializing_if = "Option::is_none")
    )]
    pub mc_service_group_id: Option<Cow<'a, str>>,
    /// `<frequency>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "frequency", default, skip_serializing_if = "Option::is_none")
    )]
    pub frequency: Option<u64>,
    /// `<GPMS>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "GPMS", default, skip_serializing_if = "Option::is_none")
    )]
    pub gpms: Option<NonZeroU64>,
    /// `<mbs-service-areas>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "mbs-service-areas", default, skip_serializing_if = "Option::is_none")
    )]
    pub mbs_service_areas: Option<ServiceAreas<'a>>,
    /// `<report-ue-session-join-notification>`.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "report-ue-session-join-notification",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub report_ue_session_join_notification: Option<bool>,
    /// `<multicast-mbs-session-related-info>`.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "multicast-mbs-session-related-info",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub multicast_mbs_session_related_info: Option<MulticastInfo<'a>>,
    /// `<mbs-fsa-id>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "mbs-fsa-id", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub mbs_fsa_id: Vec<Cow<'a, str>>,
    /// `<mbs-session-de-announcement-acknowledgement>`.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "mbs-session-de-announcement-acknowledgement",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub mbs_session_de_announcement_acknowledgement: Option<Cow<'a, str>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> SessionInfo<'a> {
    /// Sets [`mbs_session_id`](field@Self::mbs_session_id).
    #[must_use]
    pub fn with_mbs_session_id(mut self, value: HexBinary<'a>) -> Self {
        self.mbs_session_id = Some(value);
        self
    }

    /// Sets [`mbs_session_mode`](field@Self::mbs_session_mode).
    #[must_use]
    pub fn with_mbs_session_mode(mut self, value: SessionMode) -> Self {
        self.mbs_session_mode = Some(value);
        self
    }

    /// Sets [`mc_service_group_id`](field@Self::mc_service_group_id).
    #[must_use]
    pub fn with_mc_service_group_id(mut self, value: impl Into<Cow<'a, str>>) -> Self {
        self.mc_service_group_id = Some(value.into());
        self
    }

    /// Sets [`frequency`](field@Self::frequency).
    #[must_use]
    pub fn with_frequency(mut self, value: u64) -> Self {
        self.frequency = Some(value);
        self
    }

    /// Sets [`gpms`](field@Self::gpms).
    #[must_use]
    pub fn with_gpms(mut self, value: NonZeroU64) -> Self {
        self.gpms = Some(value);
        self
    }

    /// Sets [`mbs_service_areas`](field@Self::mbs_service_areas).
    #[must_use]
    pub fn with_mbs_service_areas(mut self, value: ServiceAreas<'a>) -> Self {
        self.mbs_service_areas = Some(value);
        self
    }

    /// Sets [`report_ue_session_join_notification`](field@Self::report_ue_session_join_notification).
    #[must_use]
    pub fn with_report_ue_session_join_notification(mut self, value: bool) -> Self {
        self.report_ue_session_join_notification = Some(value);
        self
    }

    /// Sets [`multicast_mbs_session_related_info`](field@Self::multicast_mbs_session_related_info).
    #[must_use]
    pub fn with_multicast_mbs_session_related_info(mut self, value: MulticastInfo<'a>) -> Self {
        self.multicast_mbs_session_related_info = Some(value);
        self
    }

    /// Adds to [`mbs_fsa_id`](field@Self::mbs_fsa_id).
    #[must_use]
    pub fn with_mbs_fsa_id(mut self, value: impl Into<Cow<'a, str>>) -> Self {
        self.mbs_fsa_id.push(value.into());
        self
    }

    /// Sets [`mbs_session_de_announcement_acknowledgement`](field@Self::mbs_session_de_announcement_acknowledgement).
    #[must_use]
    pub fn with_mbs_session_de_announcement_acknowledgement(
        mut self,
        value: impl Into<Cow<'a, str>>,
    ) -> Self {
        self.mbs_session_de_announcement_acknowledgement = Some(value.into());
        self
    }
}

into_owned!(SessionInfo, |this| SessionInfo {
    mbs_session_id: this.mbs_session_id.owned(),
    mbs_session_mode: this.mbs_session_mode.owned(),
    mc_service_group_id: this.mc_service_group_id.owned(),
    frequency: this.frequency.owned(),
    gpms: this.gpms.owned(),
    mbs_service_areas: this.mbs_service_areas.owned(),
    report_ue_session_join_notification: this.report_ue_session_join_notification.owned(),
    multicast_mbs_session_related_info: this.multicast_mbs_session_related_info.owned(),
    mbs_fsa_id: this.mbs_fsa_id.owned(),
    mbs_session_de_announcement_acknowledgement: this
        .mbs_session_de_announcement_acknowledgement
        .owned(),
    unknown: this.unknown.owned(),
});

sampled! { SessionInfo, dice:
    mbs_session_id = dice.one("mbs-session-id", ALWAYS, 1);
    mbs_session_mode = dice.one("mbs-session-mode", ALWAYS, 1);
    mc_service_group_id = dice.one("mc-service-group-id", ALWAYS, 0);
    frequency = dice.one("frequency", ALWAYS, 0);
    gpms = dice.one("GPMS", ALWAYS, 0);
    mbs_service_areas = dice.one("mbs-service-areas", ALWAYS, 0);
    report_ue_session_join_notification = dice.one("report-ue-session-join-notification", ALWAYS, 0);
    multicast_mbs_session_related_info = dice.one("multicast-mbs-session-related-info", ALWAYS, 0);
    mbs_fsa_id = dice.many("mbs-fsa-id", ALWAYS, 0, 16);
    mbs_session_de_announcement_acknowledgement = dice.one("mbs-session-de-announcement-acknowledgement", ALWAYS, 0);
}

static SESSION_INFO: [Field; 10] = [
    Field::new(Ns::OWN, "mbs-session-id").child(0, ALWAYS),
    Field::new(Ns::OWN, "mbs-session-mode").child(1, ALWAYS),
    Field::new(Ns::OWN, "mc-service-group-id").child(2, ALWAYS),
    Field::new(Ns::OWN, "frequency").child(3, ALWAYS),
    Field::new(Ns::OWN, "GPMS").child(4, ALWAYS),
    Field::new(Ns::OWN, "mbs-service-areas").child(5, ALWAYS),
    Field::new(Ns::OWN, "report-ue-session-join-notification").child(6, ALWAYS),
    Field::new(Ns::OWN, "multicast-mbs-session-related-info").child(7, ALWAYS),
    Field::new(Ns::OWN, "mbs-fsa-id").child(8, ALWAYS),
    Field::new(Ns::OWN, "mbs-session-de-announcement-acknowledgement").child(9, ALWAYS),
];

impl<'a> Complex<'a> for SessionInfo<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &SESSION_INFO, any_ext: Some(11), guessed: true, ..Shape::EMPTY };

    #[inline]
    fn blank() -> Self {
        Self::default()
    }

    fn extras(&self) -> &[Extra<'_>] {
        self.unknown.as_slice()
    }

    fn unknown_mut(&mut self) -> &mut Unknown<'a> {
        &mut self.unknown
    }

    #[inline]
    fn read_child(&mut self, child: Child<'_, 'a>) {
        match child.name() {
            (Ns::OWN, "mbs-session-id") => child.one(&mut self.mbs_session_id, &SESSION_INFO[0]),
            (Ns::OWN, "mbs-session-mode") => {
                child.one(&mut self.mbs_session_mode, &SESSION_INFO[1])
            }
            (Ns::OWN, "mc-service-group-id") => {
                child.one(&mut self.mc_service_group_id, &SESSION_INFO[2])
            }
            (Ns::OWN, "frequency") => child.one(&mut self.frequency, &SESSION_INFO[3]),
            (Ns::OWN, "GPMS") => child.one(&mut self.gpms, &SESSION_INFO[4]),
            (Ns::OWN, "mbs-service-areas") => {
                child.one(&mut self.mbs_service_areas, &SESSION_INFO[5])
            }
            (Ns::OWN, "report-ue-session-join-notification") => {
                child.one(&mut self.report_ue_session_join_notification, &SESSION_INFO[6])
            }
            (Ns::OWN, "multicast-mbs-session-related-info") => {
                child.one(&mut self.multicast_mbs_session_related_info, &SESSION_INFO[7])
            }
            (Ns::OWN, "mbs-fsa-id") => child.many(&mut self.mbs_fsa_id, &SESSION_INFO[8]),
            (Ns::OWN, "mbs-session-de-announcement-acknowledgement") => {
                child.one(&mut self.mbs_session_de_announcement_acknowledgement, &SESSION_INFO[9])
            }
            _ => child.other(self),
        }
    }

    fn is_complete(&self) -> bool {
        self.mbs_session_id.is_some() && self.mbs_session_mode.is_some()
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.mbs_session_id, &SESSION_INFO[0]);
        writer.child(&self.mbs_session_mode, &SESSION_INFO[1]);
        writer.child(&self.mc_service_group_id, &SESSION_INFO[2]);
        writer.child(&self.frequency, &SESSION_INFO[3]);
        writer.child(&self.gpms, &SESSION_INFO[4]);
        writer.child(&self.mbs_service_areas, &SESSION_INFO[5]);
        writer.child(&self.report_ue_session_join_notification, &SESSION_INFO[6]);
        writer.child(&self.multicast_mbs_session_related_info, &SESSION_INFO[7]);
        writer.child(&self.mbs_fsa_id, &SESSION_INFO[8]);
        writer.child(&self.mbs_session_de_announcement_acknowledgement, &SESSION_INFO[9]);
        writer.others();
        writer.any_ext(|_| {});
    }
}

closed_enum! {
    /// Whether the sessions are being deleted. D.8.3 misspells both values.
    DeAnnouncementStatus: DE_ANNOUNCEMENT_STATUS_KIND {
        Deleting = "deleting",
        NotDeleting = "not-deleting",
        Deleteing = "deleteing",
        NotDeleteing = "not-deleteing",
    }
}

closed_enum! {
    /// Whether the client joins or leaves.
    JoiningStatus: JOINING_STATUS_KIND {
        UeSessionJoin = "ue-session-join",
        UeSessionLeave = "ue-session-leave",
    }
}

closed_enum! {
    /// Whether the client listens.
    ListeningStatus: LISTENING_STATUS_KIND {
        Listening = "listening",
        NotListening = "not-listening",
    }
}

ranged_integer! {
    /// The highest context identifier of header compression.
    MaxCid(u16): MAX_CID_KIND, 1, 16383
}

closed_enum! {
    /// How a session is delivered.
    SessionMode: SESSION_MODE_KIND {
        Multicast = "multicast",
        Broadcast = "broadcast",
    }
}

pub(crate) static SCHEMA: Schema = Schema {
    root: "mvdata-mbs-usage-info",
    namespaces: &[Namespace { prefix: "", uri: "urn:3gpp:ns:mvdataMbsUsage:1.0" }],
    clause: "D.8",
    semantics: "D.8",
    guessed: true,
    elements: &[
        Element::complex(Ns::OWN, "mvdata-mbs-usage-info", &MBS_USAGE_INFO_MODEL, ALWAYS),
        Element::complex(Ns::OWN, "mbs-defaultMuSiK-download", &KEY_DOWNLOAD_MODEL, ALWAYS),
        Element::complex(Ns::OWN, "mbs-explicitMuSiK-download", &KEY_DOWNLOAD_MODEL, ALWAYS),
        Element::complex(Ns::OWN, "mvdata-mbs-rohc", &FLAG_MODEL, ALWAYS),
        Element::simple(Ns::OWN, "max-cid", &MAX_CID_KIND, ALWAYS),
    ],
    attributes: &[],
    interchangeable: &[],
    holders: &[],
    protected_attributes: &[],
    clear_under: "",
};

static ALTERNATIVE_TMGI_MODEL: Model = Model {
    name: "AlternativeTmgi",
    slots: &[
        Slot::new(
            1,
            MANY,
            &[Element::simple(Ns::OWN, "Alternative-TMGI-id", &Simple::Hex, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(0, MANY, &[], Wildcard::Other(Ns::OWN)),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "anyExt", &ANY_EXT_MODEL, ALWAYS)],
            Wildcard::None,
        ),
    ],
    text: Text::None,
    attributes: &[],
    any_attribute: Wildcard::Any,
    guessed: true,
};

static ANNOUNCEMENT_MODEL: Model = Model {
    name: "Announcement",
    slots: &[
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "mbs-session-info", &SESSION_INFO_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "eMBMS-bearer-info", &BEARER_INFO_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(0, MANY, &[], Wildcard::Other(Ns::OWN)),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "anyExt", &ANY_EXT_MODEL, ALWAYS)],
            Wildcard::None,
        ),
    ],
    text: Text::None,
    attributes: &[],
    any_attribute: Wildcard::Any,
    guessed: true,
};

static ANY_EXT_MODEL: Model = Model {
    name: "AnyExt",
    slots: &[Slot::new(0, MANY, &[], Wildcard::Any)],
    text: Text::None,
    attributes: &[],
    any_attribute: Wildcard::None,
    guessed: true,
};

static BEARER_AREAS_MODEL: Model = Model {
    name: "BearerAreas",
    slots: &[
        Slot::new(
            0,
            MANY,
            &[Element::simple(Ns::OWN, "mbms-service-area-id", &Simple::Hex, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(0, MANY, &[], Wildcard::Other(Ns::OWN)),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "anyExt", &ANY_EXT_MODEL, ALWAYS)],
            Wildcard::None,
        ),
    ],
    text: Text::None,
    attributes: &[],
    any_attribute: Wildcard::Any,
    guessed: true,
};

static BEARER_INFO_MODEL: Model = Model {
    name: "BearerInfo",
    slots: &[
        Slot::new(0, 1, &[Element::simple(Ns::OWN, "TMGI", &Simple::Hex, ALWAYS)], Wildcard::None),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "Alternative-TMGI", &ALTERNATIVE_TMGI_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::simple(Ns::OWN, "QCI", &Simple::Integer { min: None, max: None }, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::simple(
                Ns::OWN,
                "frequency",
                &Simple::Integer { min: Some(0), max: None },
                ALWAYS,
            )],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "mbms-service-areas", &BEARER_AREAS_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::simple(
                Ns::OWN,
                "GPMS",
                &Simple::Integer { min: Some(1), max: None },
                ALWAYS,
            )],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::simple(Ns::OWN, "report-suspension", &Simple::Boolean, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(0, MANY, &[], Wildcard::Other(Ns::OWN)),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "anyExt", &ANY_EXT_MODEL, ALWAYS)],
            Wildcard::None,
        ),
    ],
    text: Text::None,
    attributes: &[],
    any_attribute: Wildcard::Any,
    guessed: true,
};

static DE_ANNOUNCEMENT_REPORT_MODEL: Model = Model {
    name: "DeAnnouncementReport",
    slots: &[
        Slot::new(
            0,
            1,
            &[Element::simple(
                Ns::OWN,
                "mbs-session-de-announcement-status",
                &DE_ANNOUNCEMENT_STATUS_KIND,
                ALWAYS,
            )],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::simple(
                Ns::OWN,
                "number-of-reported-sessions",
                &Simple::Integer { min: None, max: None },
                ALWAYS,
            )],
            Wildcard::None,
        ),
        Slot::new(
            0,
            MANY,
            &[Element::simple(Ns::OWN, "deleted-mbs-session-id", &Simple::Hex, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            MANY,
            &[Element::simple(Ns::OWN, "other-mbs-session-id", &Simple::Hex, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(0, MANY, &[], Wildcard::Other(Ns::OWN)),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "anyExt", &ANY_EXT_MODEL, ALWAYS)],
            Wildcard::None,
        ),
    ],
    text: Text::None,
    attributes: &[],
    any_attribute: Wildcard::Any,
    guessed: true,
};

static FLAG_MODEL: Model = Model {
    name: "Flag",
    slots: &[],
    text: Text::None,
    attributes: &[],
    any_attribute: Wildcard::None,
    guessed: true,
};

static IP_ENTRY_MODEL: Model = Model {
    name: "IpEntry",
    slots: &[
        Slot::new(
            0,
            1,
            &[Element::simple(Ns::OWN, "IPv4Address", &Simple::String, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::simple(Ns::OWN, "IPv6Address", &Simple::String, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::simple(Ns::OWN, "FQDN", &Simple::String, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(0, MANY, &[], Wildcard::Other(Ns::OWN)),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "anyExt", &ANY_EXT_MODEL, ALWAYS)],
            Wildcard::None,
        ),
    ],
    text: Text::None,
    attributes: &[],
    any_attribute: Wildcard::Any,
    guessed: true,
};

static IP_INFORMATION_MODEL: Model = Model {
    name: "IpInformation",
    slots: &[
        Slot::new(
            0,
            MANY,
            &[Element::complex(Ns::OWN, "IPInformationListEntry", &IP_ENTRY_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(0, MANY, &[], Wildcard::Other(Ns::OWN)),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "anyExt", &ANY_EXT_MODEL, ALWAYS)],
            Wildcard::None,
        ),
    ],
    text: Text::None,
    attributes: &[],
    any_attribute: Wildcard::Any,
    guessed: true,
};

static JOIN_NOTIFICATION_MODEL: Model = Model {
    name: "JoinNotification",
    slots: &[
        Slot::new(
            1,
            1,
            &[Element::simple(
                Ns::OWN,
                "mbs-multicast-joining-status",
                &JOINING_STATUS_KIND,
                ALWAYS,
            )],
            Wildcard::None,
        ),
        Slot::new(
            1,
            1,
            &[Element::simple(Ns::OWN, "mbs-session-id", &Simple::Hex, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::simple(Ns::OWN, "session-id", &Simple::Uri, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(0, MANY, &[], Wildcard::Other(Ns::OWN)),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "anyExt", &ANY_EXT_MODEL, ALWAYS)],
            Wildcard::None,
        ),
    ],
    text: Text::None,
    attributes: &[],
    any_attribute: Wildcard::Any,
    guessed: true,
};

static KEY_DOWNLOAD_MODEL: Model = Model {
    name: "KeyDownload",
    slots: &[
        Slot::new(
            0,
            MANY,
            &[Element::simple(Ns::OWN, "group", &Simple::Uri, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(0, MANY, &[], Wildcard::Other(Ns::OWN)),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "anyExt", &ANY_EXT_MODEL, ALWAYS)],
            Wildcard::None,
        ),
    ],
    text: Text::None,
    attributes: &[],
    any_attribute: Wildcard::Any,
    guessed: true,
};

static LISTENING_REPORT_MODEL: Model = Model {
    name: "ListeningReport",
    slots: &[
        Slot::new(
            1,
            1,
            &[Element::simple(Ns::OWN, "mbs-listening-status", &LISTENING_STATUS_KIND, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            1,
            1,
            &[Element::simple(Ns::OWN, "unicast-listening-status", &LISTENING_STATUS_KIND, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::simple(Ns::OWN, "session-id", &Simple::Uri, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::simple(Ns::OWN, "general-purpose", &Simple::Boolean, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            1,
            MANY,
            &[Element::simple(Ns::OWN, "mbs-session-id", &Simple::Hex, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(0, MANY, &[], Wildcard::Other(Ns::OWN)),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "anyExt", &ANY_EXT_MODEL, ALWAYS)],
            Wildcard::None,
        ),
    ],
    text: Text::None,
    attributes: &[],
    any_attribute: Wildcard::Any,
    guessed: true,
};

static MBS_USAGE_INFO_MODEL: Model = Model {
    name: "MbsUsageInfo",
    slots: &[
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "mbs-listening-status", &LISTENING_REPORT_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(
                Ns::OWN,
                "mbs-session-de-announcement-status",
                &DE_ANNOUNCEMENT_REPORT_MODEL,
                ALWAYS,
            )],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(
                Ns::OWN,
                "ue-session-join-notification",
                &JOIN_NOTIFICATION_MODEL,
                ALWAYS,
            )],
            Wildcard::None,
        ),
        Slot::new(
            0,
            MANY,
            &[Element::complex(Ns::OWN, "announcement", &ANNOUNCEMENT_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            1,
            1,
            &[Element::simple(
                Ns::OWN,
                "version",
                &Simple::Integer { min: None, max: None },
                ALWAYS,
            )],
            Wildcard::None,
        ),
        Slot::new(0, MANY, &[], Wildcard::Other(Ns::OWN)),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "anyExt", &ANY_EXT_MODEL, ALWAYS)],
            Wildcard::None,
        ),
    ],
    text: Text::None,
    attributes: &[],
    any_attribute: Wildcard::Any,
    guessed: true,
};

static MULTICAST_INFO_MODEL: Model = Model {
    name: "MulticastInfo",
    slots: &[
        Slot::new(
            0,
            MANY,
            &[Element::simple(Ns::OWN, "PlmnId", &Simple::String, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::simple(Ns::OWN, "DNN", &Simple::String, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "IPInformation", &IP_INFORMATION_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::simple(Ns::OWN, "MC-ID-ref-SNSSAI", &Simple::String, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(0, MANY, &[], Wildcard::Other(Ns::OWN)),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "anyExt", &ANY_EXT_MODEL, ALWAYS)],
            Wildcard::None,
        ),
    ],
    text: Text::None,
    attributes: &[],
    any_attribute: Wildcard::Any,
    guessed: true,
};

static SERVICE_AREAS_MODEL: Model = Model {
    name: "ServiceAreas",
    slots: &[
        Slot::new(
            1,
            MANY,
            &[Element::simple(Ns::OWN, "mbs-service-area-id", &Simple::String, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(0, MANY, &[], Wildcard::Other(Ns::OWN)),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "anyExt", &ANY_EXT_MODEL, ALWAYS)],
            Wildcard::None,
        ),
    ],
    text: Text::None,
    attributes: &[],
    any_attribute: Wildcard::Any,
    guessed: true,
};

static SESSION_INFO_MODEL: Model = Model {
    name: "SessionInfo",
    slots: &[
        Slot::new(
            1,
            1,
            &[Element::simple(Ns::OWN, "mbs-session-id", &Simple::Hex, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            1,
            1,
            &[Element::simple(Ns::OWN, "mbs-session-mode", &SESSION_MODE_KIND, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::simple(Ns::OWN, "mc-service-group-id", &Simple::String, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::simple(
                Ns::OWN,
                "frequency",
                &Simple::Integer { min: Some(0), max: None },
                ALWAYS,
            )],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::simple(
                Ns::OWN,
                "GPMS",
                &Simple::Integer { min: Some(1), max: None },
                ALWAYS,
            )],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "mbs-service-areas", &SERVICE_AREAS_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::simple(
                Ns::OWN,
                "report-ue-session-join-notification",
                &Simple::Boolean,
                ALWAYS,
            )],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(
                Ns::OWN,
                "multicast-mbs-session-related-info",
                &MULTICAST_INFO_MODEL,
                ALWAYS,
            )],
            Wildcard::None,
        ),
        Slot::new(
            0,
            MANY,
            &[Element::simple(Ns::OWN, "mbs-fsa-id", &Simple::String, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::simple(
                Ns::OWN,
                "mbs-session-de-announcement-acknowledgement",
                &Simple::String,
                ALWAYS,
            )],
            Wildcard::None,
        ),
        Slot::new(0, MANY, &[], Wildcard::Other(Ns::OWN)),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "anyExt", &ANY_EXT_MODEL, ALWAYS)],
            Wildcard::None,
        ),
    ],
    text: Text::None,
    attributes: &[],
    any_attribute: Wildcard::Any,
    guessed: true,
};

const DE_ANNOUNCEMENT_STATUS_KIND: Simple =
    Simple::Words(&["deleting", "not-deleting", "deleteing", "not-deleteing"]);

const JOINING_STATUS_KIND: Simple = Simple::Words(&["ue-session-join", "ue-session-leave"]);

const LISTENING_STATUS_KIND: Simple = Simple::Words(&["listening", "not-listening"]);

const MAX_CID_KIND: Simple = Simple::Integer { min: Some(1), max: Some(16383) };

const SESSION_MODE_KIND: Simple = Simple::Words(&["multicast", "broadcast"]);
