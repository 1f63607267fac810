// @generated from schemas/mbms by `cargo run -p mcdata-codegen`. Do not edit.

use crate::codec::prelude::*;

/// One MBMS bearer.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct Announcement<'a> {
    /// `<TMGI>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "TMGI", default, skip_serializing_if = "Option::is_none")
    )]
    pub tmgi: Option<HexBinary<'a>>,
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
    pub mbms_service_areas: Option<ServiceAreas<'a>>,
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
    /// `<mcdata-mbms-rohc>`, in `<anyExt>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "mcdata-mbms-rohc", default, skip_serializing_if = "Option::is_none")
    )]
    pub mcdata_mbms_rohc: Option<Flag<'a>>,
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

impl<'a> Announcement<'a> {
    /// Sets [`tmgi`](field@Self::tmgi).
    #[must_use]
    pub fn with_tmgi(mut self, value: HexBinary<'a>) -> Self {
        self.tmgi = Some(value);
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
    pub fn with_mbms_service_areas(mut self, value: ServiceAreas<'a>) -> Self {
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

    /// Sets [`mcdata_mbms_rohc`](field@Self::mcdata_mbms_rohc).
    #[must_use]
    pub fn with_mcdata_mbms_rohc(mut self, value: Flag<'a>) -> Self {
        self.mcdata_mbms_rohc = Some(value);
        self
    }

    /// Sets [`max_cid`](field@Self::max_cid).
    #[must_use]
    pub fn with_max_cid(mut self, value: MaxCid) -> Self {
        self.max_cid = Some(value);
        self
    }
}

into_owned!(Announcement, |this| Announcement {
    tmgi: this.tmgi.owned(),
    qci: this.qci.owned(),
    frequency: this.frequency.owned(),
    mbms_service_areas: this.mbms_service_areas.owned(),
    gpms: this.gpms.owned(),
    report_suspension: this.report_suspension.owned(),
    mcdata_mbms_rohc: this.mcdata_mbms_rohc.owned(),
    max_cid: this.max_cid.owned(),
    unknown: this.unknown.owned(),
});

sampled! { Announcement, dice:
    tmgi = dice.one("TMGI", ALWAYS, 0);
    qci = dice.one("QCI", ALWAYS, 0);
    frequency = dice.one("frequency", ALWAYS, 0);
    mbms_service_areas = dice.one("mbms-service-areas", ALWAYS, 0);
    gpms = dice.one("GPMS", ALWAYS, 0);
    report_suspension = dice.one("report-suspension", ALWAYS, 0);
    mcdata_mbms_rohc = dice.one("mcdata-mbms-rohc", ALWAYS, 0);
    max_cid = dice.one("max-cid", ALWAYS, 0);
}

static ANNOUNCEMENT: [Field; 8] = [
    Field::new(Ns::OWN, "TMGI").child(0, ALWAYS),
    Field::new(Ns::OWN, "QCI").child(1, ALWAYS),
    Field::new(Ns::OWN, "frequency").child(2, ALWAYS),
    Field::new(Ns::OWN, "mbms-service-areas").child(3, ALWAYS),
    Field::new(Ns::OWN, "GPMS").child(4, ALWAYS),
    Field::new(Ns::OWN, "report-suspension").child(5, ALWAYS),
    Field::new(Ns::OWN, "mcdata-mbms-rohc").extension(ALWAYS),
    Field::new(Ns::OWN, "max-cid").extension(ALWAYS),
];

impl<'a> Complex<'a> for Announcement<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &ANNOUNCEMENT, any_ext: Some(7), guessed: true, ..Shape::EMPTY };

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
            (Ns::OWN, "TMGI") => child.one(&mut self.tmgi, &ANNOUNCEMENT[0]),
            (Ns::OWN, "QCI") => child.one(&mut self.qci, &ANNOUNCEMENT[1]),
            (Ns::OWN, "frequency") => child.one(&mut self.frequency, &ANNOUNCEMENT[2]),
            (Ns::OWN, "mbms-service-areas") => {
                child.one(&mut self.mbms_service_areas, &ANNOUNCEMENT[3])
            }
            (Ns::OWN, "GPMS") => child.one(&mut self.gpms, &ANNOUNCEMENT[4]),
            (Ns::OWN, "report-suspension") => {
                child.one(&mut self.report_suspension, &ANNOUNCEMENT[5])
            }
            (Ns::OWN, "mcdata-mbms-rohc") => {
                child.one(&mut self.mcdata_mbms_rohc, &ANNOUNCEMENT[6])
            }
            (Ns::OWN, "max-cid") => child.one(&mut self.max_cid, &ANNOUNCEMENT[7]),
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.tmgi, &ANNOUNCEMENT[0]);
        writer.child(&self.qci, &ANNOUNCEMENT[1]);
        writer.child(&self.frequency, &ANNOUNCEMENT[2]);
        writer.child(&self.mbms_service_areas, &ANNOUNCEMENT[3]);
        writer.child(&self.gpms, &ANNOUNCEMENT[4]);
        writer.child(&self.report_suspension, &ANNOUNCEMENT[5]);
        writer.others();
        writer.any_ext(|writer| {
            writer.child(&self.mcdata_mbms_rohc, &ANNOUNCEMENT[6]);
            writer.child(&self.max_cid, &ANNOUNCEMENT[7]);
        });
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

/// Which bearers a client listens to.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct ListeningReport<'a> {
    /// `<mbms-listening-status>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "mbms-listening-status", default, skip_serializing_if = "Option::is_none")
    )]
    pub mbms_listening_status: Option<ListeningStatus>,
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
    /// `<TMGI>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "TMGI", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub tmgi: Vec<HexBinary<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> ListeningReport<'a> {
    /// Sets [`mbms_listening_status`](field@Self::mbms_listening_status).
    #[must_use]
    pub fn with_mbms_listening_status(mut self, value: ListeningStatus) -> Self {
        self.mbms_listening_status = Some(value);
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

    /// Adds to [`tmgi`](field@Self::tmgi).
    #[must_use]
    pub fn with_tmgi(mut self, value: HexBinary<'a>) -> Self {
        self.tmgi.push(value);
        self
    }
}

into_owned!(ListeningReport, |this| ListeningReport {
    mbms_listening_status: this.mbms_listening_status.owned(),
    session_id: this.session_id.owned(),
    general_purpose: this.general_purpose.owned(),
    tmgi: this.tmgi.owned(),
    unknown: this.unknown.owned(),
});

sampled! { ListeningReport, dice:
    mbms_listening_status = dice.one("mbms-listening-status", ALWAYS, 1);
    session_id = dice.one("session-id", ALWAYS, 0);
    general_purpose = dice.one("general-purpose", ALWAYS, 0);
    tmgi = dice.many("TMGI", ALWAYS, 1, 16);
}

static LISTENING_REPORT: [Field; 4] = [
    Field::new(Ns::OWN, "mbms-listening-status").child(0, ALWAYS),
    Field::new(Ns::OWN, "session-id").child(1, ALWAYS),
    Field::new(Ns::OWN, "general-purpose").child(2, ALWAYS),
    Field::new(Ns::OWN, "TMGI").child(3, ALWAYS),
];

impl<'a> Complex<'a> for ListeningReport<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &LISTENING_REPORT, any_ext: Some(5), guessed: true, ..Shape::EMPTY };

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
            (Ns::OWN, "mbms-listening-status") => {
                child.one(&mut self.mbms_listening_status, &LISTENING_REPORT[0])
            }
            (Ns::OWN, "session-id") => child.one(&mut self.session_id, &LISTENING_REPORT[1]),
            (Ns::OWN, "general-purpose") => {
                child.one(&mut self.general_purpose, &LISTENING_REPORT[2])
            }
            (Ns::OWN, "TMGI") => child.many(&mut self.tmgi, &LISTENING_REPORT[3]),
            _ => child.other(self),
        }
    }

    fn is_complete(&self) -> bool {
        self.mbms_listening_status.is_some() && !self.tmgi.is_empty()
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.mbms_listening_status, &LISTENING_REPORT[0]);
        writer.child(&self.session_id, &LISTENING_REPORT[1]);
        writer.child(&self.general_purpose, &LISTENING_REPORT[2]);
        writer.child(&self.tmgi, &LISTENING_REPORT[3]);
        writer.others();
        writer.any_ext(|_| {});
    }
}

/// An `application/vnd.3gpp.mcdata-mbms-usage-info+xml` body (TS 24.282 D.5).
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct MbmsUsageInfo<'a> {
    /// `<mbms-listening-status>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "mbms-listening-status", default, skip_serializing_if = "Option::is_none")
    )]
    pub mbms_listening_status: Option<ListeningReport<'a>>,
    /// `<mbms-suspension-status>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "mbms-suspension-status", default, skip_serializing_if = "Option::is_none")
    )]
    pub mbms_suspension_status: Option<SuspensionReport<'a>>,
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
    /// `<mbms-explicitMuSiK-download>`, in `<anyExt>`.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "mbms-explicitMuSiK-download",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub explicit_musik_download: Option<KeyDownload<'a>>,
    /// `<mbms-defaultMuSiK-download>`, in `<anyExt>`.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "mbms-defaultMuSiK-download",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub default_musik_download: Option<KeyDownload<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> MbmsUsageInfo<'a> {
    /// Sets [`mbms_listening_status`](field@Self::mbms_listening_status).
    #[must_use]
    pub fn with_mbms_listening_status(mut self, value: ListeningReport<'a>) -> Self {
        self.mbms_listening_status = Some(value);
        self
    }

    /// Sets [`mbms_suspension_status`](field@Self::mbms_suspension_status).
    #[must_use]
    pub fn with_mbms_suspension_status(mut self, value: SuspensionReport<'a>) -> Self {
        self.mbms_suspension_status = Some(value);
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

    /// Sets [`explicit_musik_download`](field@Self::explicit_musik_download).
    #[must_use]
    pub fn with_explicit_musik_download(mut self, value: KeyDownload<'a>) -> Self {
        self.explicit_musik_download = Some(value);
        self
    }

    /// Sets [`default_musik_download`](field@Self::default_musik_download).
    #[must_use]
    pub fn with_default_musik_download(mut self, value: KeyDownload<'a>) -> Self {
        self.default_musik_download = Some(value);
        self
    }
}

into_owned!(MbmsUsageInfo, |this| MbmsUsageInfo {
    mbms_listening_status: this.mbms_listening_status.owned(),
    mbms_suspension_status: this.mbms_suspension_status.owned(),
    announcement: this.announcement.owned(),
    version: this.version.owned(),
    explicit_musik_download: this.explicit_musik_download.owned(),
    default_musik_download: this.default_musik_download.owned(),
    unknown: this.unknown.owned(),
});

sampled! { MbmsUsageInfo, dice:
    mbms_listening_status = dice.one("mbms-listening-status", ALWAYS, 0);
    mbms_suspension_status = dice.one("mbms-suspension-status", ALWAYS, 0);
    announcement = dice.many("announcement", ALWAYS, 0, 16);
    version = dice.one("version", ALWAYS, 1);
    explicit_musik_download = dice.one("mbms-explicitMuSiK-download", ALWAYS, 0);
    default_musik_download = dice.one("mbms-defaultMuSiK-download", ALWAYS, 0);
}

static MBMS_USAGE_INFO: [Field; 6] = [
    Field::new(Ns::OWN, "mbms-listening-status").child(0, ALWAYS),
    Field::new(Ns::OWN, "mbms-suspension-status").child(1, ALWAYS),
    Field::new(Ns::OWN, "announcement").child(2, ALWAYS),
    Field::new(Ns::OWN, "version").child(3, ALWAYS),
    Field::new(Ns::OWN, "mbms-explicitMuSiK-download").extension(ALWAYS),
    Field::new(Ns::OWN, "mbms-defaultMuSiK-download").extension(ALWAYS),
];

impl<'a> Complex<'a> for MbmsUsageInfo<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &MBMS_USAGE_INFO, any_ext: Some(5), guessed: true, ..Shape::EMPTY };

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
            (Ns::OWN, "mbms-listening-status") => {
                child.one(&mut self.mbms_listening_status, &MBMS_USAGE_INFO[0])
            }
            (Ns::OWN, "mbms-suspension-status") => {
                child.one(&mut self.mbms_suspension_status, &MBMS_USAGE_INFO[1])
            }
            (Ns::OWN, "announcement") => child.many(&mut self.announcement, &MBMS_USAGE_INFO[2]),
            (Ns::OWN, "version") => child.one(&mut self.version, &MBMS_USAGE_INFO[3]),
            (Ns::OWN, "mbms-explicitMuSiK-download") => {
                child.one(&mut self.explicit_musik_download, &MBMS_USAGE_INFO[4])
            }
            (Ns::OWN, "mbms-defaultMuSiK-download") => {
                child.one(&mut self.default_musik_download, &MBMS_USAGE_INFO[5])
            }
            _ => child.other(self),
        }
    }

    fn is_complete(&self) -> bool {
        self.version.is_some()
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.mbms_listening_status, &MBMS_USAGE_INFO[0]);
        writer.child(&self.mbms_suspension_status, &MBMS_USAGE_INFO[1]);
        writer.child(&self.announcement, &MBMS_USAGE_INFO[2]);
        writer.child(&self.version, &MBMS_USAGE_INFO[3]);
        writer.others();
        writer.any_ext(|writer| {
            writer.child(&self.explicit_musik_download, &MBMS_USAGE_INFO[4]);
            writer.child(&self.default_musik_download, &MBMS_USAGE_INFO[5]);
        });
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
pub struct ServiceAreas<'a> {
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

impl<'a> ServiceAreas<'a> {
    /// Adds to [`mbms_service_area_id`](field@Self::mbms_service_area_id).
    #[must_use]
    pub fn with_mbms_service_area_id(mut self, value: HexBinary<'a>) -> Self {
        self.mbms_service_area_id.push(value);
        self
    }
}

into_owned!(ServiceAreas, |this| ServiceAreas {
    mbms_service_area_id: this.mbms_service_area_id.owned(),
    unknown: this.unknown.owned(),
});

sampled! { ServiceAreas, dice:
    mbms_service_area_id = dice.many("mbms-service-area-id", ALWAYS, 0, 16);
}

static SERVICE_AREAS: [Field; 1] = [Field::new(Ns::OWN, "mbms-service-area-id").child(0, ALWAYS)];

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
            (Ns::OWN, "mbms-service-area-id") => {
                child.many(&mut self.mbms_service_area_id, &SERVICE_AREAS[0])
            }
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.mbms_service_area_id, &SERVICE_AREAS[0]);
        writer.others();
        writer.any_ext(|_| {});
    }
}

/// Which bearers are about to be suspended.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct SuspensionReport<'a> {
    /// `<mbms-suspension-status>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "mbms-suspension-status", default, skip_serializing_if = "Option::is_none")
    )]
    pub mbms_suspension_status: Option<SuspensionStatus>,
    /// `<number-of-reported-bearers>`.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "number-of-reported-bearers",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub number_of_reported_bearers: Option<i64>,
    /// `<suspended-TMGI>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "suspended-TMGI", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub suspended_tmgi: Vec<HexBinary<'a>>,
    /// `<other-TMGI>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "other-TMGI", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub other_tmgi: Vec<HexBinary<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> SuspensionReport<'a> {
    /// Sets [`mbms_suspension_status`](field@Self::mbms_suspension_status).
    #[must_use]
    pub fn with_mbms_suspension_status(mut self, value: SuspensionStatus) -> Self {
        self.mbms_suspension_status = Some(value);
        self
    }

    /// Sets [`number_of_reported_bearers`](field@Self::number_of_reported_bearers).
    #[must_use]
    pub fn with_number_of_reported_bearers(mut self, value: i64) -> Self {
        self.number_of_reported_bearers = Some(value);
        self
    }

    /// Adds to [`suspended_tmgi`](field@Self::suspended_tmgi).
    #[must_use]
    pub fn with_suspended_tmgi(mut self, value: HexBinary<'a>) -> Self {
        self.suspended_tmgi.push(value);
        self
    }

    /// Adds to [`other_tmgi`](field@Self::other_tmgi).
    #[must_use]
    pub fn with_other_tmgi(mut self, value: HexBinary<'a>) -> Self {
        self.other_tmgi.push(value);
        self
    }
}

into_owned!(SuspensionReport, |this| SuspensionReport {
    mbms_suspension_status: this.mbms_suspension_status.owned(),
    number_of_reported_bearers: this.number_of_reported_bearers.owned(),
    suspended_tmgi: this.suspended_tmgi.owned(),
    other_tmgi: this.other_tmgi.owned(),
    unknown: this.unknown.owned(),
});

sampled! { SuspensionReport, dice:
    mbms_suspension_status = dice.one("mbms-suspension-status", ALWAYS, 0);
    number_of_reported_bearers = dice.one("number-of-reported-bearers", ALWAYS, 0);
    suspended_tmgi = dice.many("suspended-TMGI", ALWAYS, 0, 16);
    other_tmgi = dice.many("other-TMGI", ALWAYS, 0, 16);
}

static SUSPENSION_REPORT: [Field; 4] = [
    Field::new(Ns::OWN, "mbms-suspension-status").child(0, ALWAYS),
    Field::new(Ns::OWN, "number-of-reported-bearers").child(1, ALWAYS),
    Field::new(Ns::OWN, "suspended-TMGI").child(2, ALWAYS),
    Field::new(Ns::OWN, "other-TMGI").child(3, ALWAYS),
];

impl<'a> Complex<'a> for SuspensionReport<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &SUSPENSION_REPORT, any_ext: Some(5), guessed: true, ..Shape::EMPTY };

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
            (Ns::OWN, "mbms-suspension-status") => {
                child.one(&mut self.mbms_suspension_status, &SUSPENSION_REPORT[0])
            }
            (Ns::OWN, "number-of-reported-bearers") => {
                child.one(&mut self.number_of_reported_bearers, &SUSPENSION_REPORT[1])
            }
            (Ns::OWN, "suspended-TMGI") => {
                child.many(&mut self.suspended_tmgi, &SUSPENSION_REPORT[2])
            }
            (Ns::OWN, "other-TMGI") => child.many(&mut self.other_tmgi, &SUSPENSION_REPORT[3]),
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.mbms_suspension_status, &SUSPENSION_REPORT[0]);
        writer.child(&self.number_of_reported_bearers, &SUSPENSION_REPORT[1]);
        writer.child(&self.suspended_tmgi, &SUSPENSION_REPORT[2]);
        writer.child(&self.other_tmgi, &SUSPENSION_REPORT[3]);
        writer.others();
        writer.any_ext(|_| {});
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
    /// Whether the bearers are being suspended.
    SuspensionStatus: SUSPENSION_STATUS_KIND {
        Suspending = "suspending",
        NotSuspending = "not-suspending",
    }
}

pub(crate) static SCHEMA: Schema = Schema {
    root: "mcdata-mbms-usage-info",
    namespaces: &[Namespace { prefix: "", uri: "urn:3gpp:ns:mcdataMbmsUsage:1.0" }],
    clause: "D.5",
    semantics: "D.5",
    guessed: true,
    elements: &[
        Element::complex(Ns::OWN, "mcdata-mbms-usage-info", &MBMS_USAGE_INFO_MODEL, ALWAYS),
        Element::complex(Ns::OWN, "mbms-explicitMuSiK-download", &KEY_DOWNLOAD_MODEL, ALWAYS),
        Element::complex(Ns::OWN, "mbms-defaultMuSiK-download", &KEY_DOWNLOAD_MODEL, ALWAYS),
        Element::complex(Ns::OWN, "mcdata-mbms-rohc", &FLAG_MODEL, ALWAYS),
        Element::simple(Ns::OWN, "max-cid", &MAX_CID_KIND, ALWAYS),
    ],
    attributes: &[],
    interchangeable: &[],
    holders: &[],
    protected_attributes: &[],
    clear_under: "",
};

static ANNOUNCEMENT_MODEL: Model = Model {
    name: "Announcement",
    slots: &[
        Slot::new(0, 1, &[Element::simple(Ns::OWN, "TMGI", &Simple::Hex, ALWAYS)], Wildcard::None),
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
            &[Element::complex(Ns::OWN, "mbms-service-areas", &SERVICE_AREAS_MODEL, ALWAYS)],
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

static ANY_EXT_MODEL: Model = Model {
    name: "AnyExt",
    slots: &[Slot::new(0, MANY, &[], Wildcard::Any)],
    text: Text::None,
    attributes: &[],
    any_attribute: Wildcard::None,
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
            &[Element::simple(Ns::OWN, "mbms-listening-status", &LISTENING_STATUS_KIND, ALWAYS)],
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
            &[Element::simple(Ns::OWN, "TMGI", &Simple::Hex, ALWAYS)],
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

static MBMS_USAGE_INFO_MODEL: Model = Model {
    name: "MbmsUsageInfo",
    slots: &[
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "mbms-listening-status", &LISTENING_REPORT_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(
                Ns::OWN,
                "mbms-suspension-status",
                &SUSPENSION_REPORT_MODEL,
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

static SERVICE_AREAS_MODEL: Model = Model {
    name: "ServiceAreas",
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

static SUSPENSION_REPORT_MODEL: Model = Model {
    name: "SuspensionReport",
    slots: &[
        Slot::new(
            0,
            1,
            &[Element::simple(Ns::OWN, "mbms-suspension-status", &SUSPENSION_STATUS_KIND, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::simple(
                Ns::OWN,
                "number-of-reported-bearers",
                &Simple::Integer { min: None, max: None },
                ALWAYS,
            )],
            Wildcard::None,
        ),
        Slot::new(
            0,
            MANY,
            &[Element::simple(Ns::OWN, "suspended-TMGI", &Simple::Hex, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            MANY,
            &[Element::simple(Ns::OWN, "other-TMGI", &Simple::Hex, ALWAYS)],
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

const LISTENING_STATUS_KIND: Simple = Simple::Words(&["listening", "not-listening"]);

const MAX_CID_KIND: Simple = Simple::Integer { min: Some(1), max: Some(16383) };

const SUSPENSION_STATUS_KIND: Simple = Simple::Words(&["suspending", "not-suspending"]);
