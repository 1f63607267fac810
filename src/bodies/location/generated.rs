// @generated from schemas/location by `cargo run -p mcdata-codegen`. Do not edit.

use crate::codec::prelude::*;

/// Reporting by a mix of time, distance and radio state.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct AdaptiveTrigger<'a> {
    /// `@TriggerId`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "TriggerId", default, skip_serializing_if = "Option::is_none")
    )]
    pub trigger_id: Option<Cow<'a, str>>,
    /// `<MinPeriod>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "MinPeriod", default, skip_serializing_if = "Option::is_none")
    )]
    pub min_period: Option<IntegerTrigger<'a>>,
    /// `<MinDistance>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "MinDistance", default, skip_serializing_if = "Option::is_none")
    )]
    pub min_distance: Option<NonZeroU64>,
    /// `<PersistencePeriod>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "PersistencePeriod", default, skip_serializing_if = "Option::is_none")
    )]
    pub persistence_period: Option<IntegerTrigger<'a>>,
    /// `<AdditionalTime>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "AdditionalTime", default, skip_serializing_if = "Option::is_none")
    )]
    pub additional_time: Option<NonZeroU64>,
    /// `<RRC_INACTIVE_MinPeriod>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "RRC_INACTIVE_MinPeriod", default, skip_serializing_if = "Option::is_none")
    )]
    pub rrc_inactive_min_period: Option<IntegerTrigger<'a>>,
    /// `<RRC_INACTIVE_MinDistance>`.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "RRC_INACTIVE_MinDistance",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub rrc_inactive_min_distance: Option<IntegerTrigger<'a>>,
    /// `<RRC_INACTIVE_PersistencePeriod>`.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "RRC_INACTIVE_PersistencePeriod",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub rrc_inactive_persistence_period: Option<IntegerTrigger<'a>>,
    /// `<RRC_INACTIVE_AdditionalTime>`.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "RRC_INACTIVE_AdditionalTime",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub rrc_inactive_additional_time: Option<IntegerTrigger<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> AdaptiveTrigger<'a> {
    /// Sets [`trigger_id`](field@Self::trigger_id).
    #[must_use]
    pub fn with_trigger_id(mut self, value: impl Into<Cow<'a, str>>) -> Self {
        self.trigger_id = Some(value.into());
        self
    }

    /// Sets [`min_period`](field@Self::min_period).
    #[must_use]
    pub fn with_min_period(mut self, value: IntegerTrigger<'a>) -> Self {
        self.min_period = Some(value);
        self
    }

    /// Sets [`min_distance`](field@Self::min_distance).
    #[must_use]
    pub fn with_min_distance(mut self, value: NonZeroU64) -> Self {
        self.min_distance = Some(value);
        self
    }

    /// Sets [`persistence_period`](field@Self::persistence_period).
    #[must_use]
    pub fn with_persistence_period(mut self, value: IntegerTrigger<'a>) -> Self {
        self.persistence_period = Some(value);
        self
    }

    /// Sets [`additional_time`](field@Self::additional_time).
    #[must_use]
    pub fn with_additional_time(mut self, value: NonZeroU64) -> Self {
        self.additional_time = Some(value);
        self
    }

    /// Sets [`rrc_inactive_min_period`](field@Self::rrc_inactive_min_period).
    #[must_use]
    pub fn with_rrc_inactive_min_period(mut self, value: IntegerTrigger<'a>) -> Self {
        self.rrc_inactive_min_period = Some(value);
        self
    }

    /// Sets [`rrc_inactive_min_distance`](field@Self::rrc_inactive_min_distance).
    #[must_use]
    pub fn with_rrc_inactive_min_distance(mut self, value: IntegerTrigger<'a>) -> Self {
        self.rrc_inactive_min_distance = Some(value);
        self
    }

    /// Sets [`rrc_inactive_persistence_period`](field@Self::rrc_inactive_persistence_period).
    #[must_use]
    pub fn with_rrc_inactive_persistence_period(mut self, value: IntegerTrigger<'a>) -> Self {
        self.rrc_inactive_persistence_period = Some(value);
        self
    }

    /// Sets [`rrc_inactive_additional_time`](field@Self::rrc_inactive_additional_time).
    #[must_use]
    pub fn with_rrc_inactive_additional_time(mut self, value: IntegerTrigger<'a>) -> Self {
        self.rrc_inactive_additional_time = Some(value);
        self
    }
}

into_owned!(AdaptiveTrigger, |this| AdaptiveTrigger {
    trigger_id: this.trigger_id.owned(),
    min_period: this.min_period.owned(),
    min_distance: this.min_distance.owned(),
    persistence_period: this.persistence_period.owned(),
    additional_time: this.additional_time.owned(),
    rrc_inactive_min_period: this.rrc_inactive_min_period.owned(),
    rrc_inactive_min_distance: this.rrc_inactive_min_distance.owned(),
    rrc_inactive_persistence_period: this.rrc_inactive_persistence_period.owned(),
    rrc_inactive_additional_time: this.rrc_inactive_additional_time.owned(),
    unknown: this.unknown.owned(),
});

sampled! { AdaptiveTrigger, dice:
    trigger_id = dice.one("TriggerId", ALWAYS, 1);
    min_period = dice.one("MinPeriod", ALWAYS, 0);
    min_distance = dice.one("MinDistance", ALWAYS, 0);
    persistence_period = dice.one("PersistencePeriod", ALWAYS, 0);
    additional_time = dice.one("AdditionalTime", ALWAYS, 0);
    rrc_inactive_min_period = dice.one("RRC_INACTIVE_MinPeriod", ALWAYS, 0);
    rrc_inactive_min_distance = dice.one("RRC_INACTIVE_MinDistance", ALWAYS, 0);
    rrc_inactive_persistence_period = dice.one("RRC_INACTIVE_PersistencePeriod", ALWAYS, 0);
    rrc_inactive_additional_time = dice.one("RRC_INACTIVE_AdditionalTime", ALWAYS, 0);
}

static ADAPTIVE_TRIGGER: [Field; 8] = [
    Field::new(Ns::OWN, "MinPeriod").child(0, ALWAYS),
    Field::new(Ns::OWN, "MinDistance").child(1, ALWAYS),
    Field::new(Ns::OWN, "PersistencePeriod").child(2, ALWAYS),
    Field::new(Ns::OWN, "AdditionalTime").child(3, ALWAYS),
    Field::new(Ns::OWN, "RRC_INACTIVE_MinPeriod").child(4, ALWAYS),
    Field::new(Ns::OWN, "RRC_INACTIVE_MinDistance").child(5, ALWAYS),
    Field::new(Ns::OWN, "RRC_INACTIVE_PersistencePeriod").child(6, ALWAYS),
    Field::new(Ns::OWN, "RRC_INACTIVE_AdditionalTime").child(7, ALWAYS),
];

impl<'a> Complex<'a> for AdaptiveTrigger<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &ADAPTIVE_TRIGGER, any_ext: Some(9), guessed: true, ..Shape::EMPTY };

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
    fn read_attribute(&mut self, given: Given<'_, 'a>) {
        match given.name() {
            (Ns::NONE, "TriggerId") => given.optional(&mut self.trigger_id),
            _ => given.other(),
        }
    }

    fn write_attributes(&self, writer: &mut Writer<'_, '_>) {
        writer.attribute(Ns::NONE, "TriggerId", self.trigger_id.as_ref());
    }

    #[inline]
    fn read_child(&mut self, child: Child<'_, 'a>) {
        match child.name() {
            (Ns::OWN, "MinPeriod") => child.one(&mut self.min_period, &ADAPTIVE_TRIGGER[0]),
            (Ns::OWN, "MinDistance") => child.one(&mut self.min_distance, &ADAPTIVE_TRIGGER[1]),
            (Ns::OWN, "PersistencePeriod") => {
                child.one(&mut self.persistence_period, &ADAPTIVE_TRIGGER[2])
            }
            (Ns::OWN, "AdditionalTime") => {
                child.one(&mut self.additional_time, &ADAPTIVE_TRIGGER[3])
            }
            (Ns::OWN, "RRC_INACTIVE_MinPeriod") => {
                child.one(&mut self.rrc_inactive_min_period, &ADAPTIVE_TRIGGER[4])
            }
            (Ns::OWN, "RRC_INACTIVE_MinDistance") => {
                child.one(&mut self.rrc_inactive_min_distance, &ADAPTIVE_TRIGGER[5])
            }
            (Ns::OWN, "RRC_INACTIVE_PersistencePeriod") => {
                child.one(&mut self.rrc_inactive_persistence_period, &ADAPTIVE_TRIGGER[6])
            }
            (Ns::OWN, "RRC_INACTIVE_AdditionalTime") => {
                child.one(&mut self.rrc_inactive_additional_time, &ADAPTIVE_TRIGGER[7])
            }
            _ => child.other(self),
        }
    }

    fn is_complete(&self) -> bool {
        self.trigger_id.is_some()
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.min_period, &ADAPTIVE_TRIGGER[0]);
        writer.child(&self.min_distance, &ADAPTIVE_TRIGGER[1]);
        writer.child(&self.persistence_period, &ADAPTIVE_TRIGGER[2]);
        writer.child(&self.additional_time, &ADAPTIVE_TRIGGER[3]);
        writer.child(&self.rrc_inactive_min_period, &ADAPTIVE_TRIGGER[4]);
        writer.child(&self.rrc_inactive_min_distance, &ADAPTIVE_TRIGGER[5]);
        writer.child(&self.rrc_inactive_persistence_period, &ADAPTIVE_TRIGGER[6]);
        writer.child(&self.rrc_inactive_additional_time, &ADAPTIVE_TRIGGER[7]);
        writer.others();
        writer.any_ext(|_| {});
    }
}

/// A geographical area.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct Area<'a> {
    /// `<PolygonArea>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "PolygonArea", default, skip_serializing_if = "Option::is_none")
    )]
    pub polygon_area: Option<Polygon<'a>>,
    /// `<EllipsoidArcArea>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "EllipsoidArcArea", default, skip_serializing_if = "Option::is_none")
    )]
    pub ellipsoid_arc_area: Option<EllipsoidArc<'a>>,
    /// `<InnerBorderWidth>`, in `<anyExt>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "InnerBorderWidth", default, skip_serializing_if = "Option::is_none")
    )]
    pub inner_border_width: Option<HalfOctet>,
    /// `<OuterBorderWidth>`, in `<anyExt>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "OuterBorderWidth", default, skip_serializing_if = "Option::is_none")
    )]
    pub outer_border_width: Option<HalfOctet>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> Area<'a> {
    /// Sets [`polygon_area`](field@Self::polygon_area).
    #[must_use]
    pub fn with_polygon_area(mut self, value: Polygon<'a>) -> Self {
        self.polygon_area = Some(value);
        self
    }

    /// Sets [`ellipsoid_arc_area`](field@Self::ellipsoid_arc_area).
    #[must_use]
    pub fn with_ellipsoid_arc_area(mut self, value: EllipsoidArc<'a>) -> Self {
        self.ellipsoid_arc_area = Some(value);
        self
    }

    /// Sets [`inner_border_width`](field@Self::inner_border_width).
    #[must_use]
    pub fn with_inner_border_width(mut self, value: HalfOctet) -> Self {
        self.inner_border_width = Some(value);
        self
    }

    /// Sets [`outer_border_width`](field@Self::outer_border_width).
    #[must_use]
    pub fn with_outer_border_width(mut self, value: HalfOctet) -> Self {
        self.outer_border_width = Some(value);
        self
    }
}

into_owned!(Area, |this| Area {
    polygon_area: this.polygon_area.owned(),
    ellipsoid_arc_area: this.ellipsoid_arc_area.owned(),
    inner_border_width: this.inner_border_width.owned(),
    outer_border_width: this.outer_border_width.owned(),
    unknown: this.unknown.owned(),
});

sampled! { Area, dice:
    polygon_area = dice.one("PolygonArea", ALWAYS, 0);
    ellipsoid_arc_area = dice.one("EllipsoidArcArea", ALWAYS, 0);
    inner_border_width = dice.one("InnerBorderWidth", ALWAYS, 0);
    outer_border_width = dice.one("OuterBorderWidth", ALWAYS, 0);
}

static AREA: [Field; 4] = [
    Field::new(Ns::OWN, "PolygonArea").child(0, ALWAYS),
    Field::new(Ns::OWN, "EllipsoidArcArea").child(1, ALWAYS),
    Field::new(Ns::OWN, "InnerBorderWidth").extension(ALWAYS),
    Field::new(Ns::OWN, "OuterBorderWidth").extension(ALWAYS),
];

impl<'a> Complex<'a> for Area<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &AREA, any_ext: Some(3), guessed: true, ..Shape::EMPTY };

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
            (Ns::OWN, "PolygonArea") => child.one(&mut self.polygon_area, &AREA[0]),
            (Ns::OWN, "EllipsoidArcArea") => child.one(&mut self.ellipsoid_arc_area, &AREA[1]),
            (Ns::OWN, "InnerBorderWidth") => child.one(&mut self.inner_border_width, &AREA[2]),
            (Ns::OWN, "OuterBorderWidth") => child.one(&mut self.outer_border_width, &AREA[3]),
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.polygon_area, &AREA[0]);
        writer.child(&self.ellipsoid_arc_area, &AREA[1]);
        writer.others();
        writer.any_ext(|writer| {
            writer.child(&self.inner_border_width, &AREA[2]);
            writer.child(&self.outer_border_width, &AREA[3]);
        });
    }
}

/// Changes of geographical area to report.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct AreaChange<'a> {
    /// `<AnyAreaChange>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "AnyAreaChange", default, skip_serializing_if = "Option::is_none")
    )]
    pub any_area_change: Option<Trigger<'a>>,
    /// `<EnterSpecificAreaType>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "EnterSpecificAreaType", default, skip_serializing_if = "Option::is_none")
    )]
    pub enter_specific_area_type: Option<AreaTrigger<'a>>,
    /// `<ExitSpecificAreaType>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "ExitSpecificAreaType", default, skip_serializing_if = "Option::is_none")
    )]
    pub exit_specific_area_type: Option<AreaTrigger<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> AreaChange<'a> {
    /// Sets [`any_area_change`](field@Self::any_area_change).
    #[must_use]
    pub fn with_any_area_change(mut self, value: Trigger<'a>) -> Self {
        self.any_area_change = Some(value);
        self
    }

    /// Sets [`enter_specific_area_type`](field@Self::enter_specific_area_type).
    #[must_use]
    pub fn with_enter_specific_area_type(mut self, value: AreaTrigger<'a>) -> Self {
        self.enter_specific_area_type = Some(value);
        self
    }

    /// Sets [`exit_specific_area_type`](field@Self::exit_specific_area_type).
    #[must_use]
    pub fn with_exit_specific_area_type(mut self, value: AreaTrigger<'a>) -> Self {
        self.exit_specific_area_type = Some(value);
        self
    }
}

into_owned!(AreaChange, |this| AreaChange {
    any_area_change: this.any_area_change.owned(),
    enter_specific_area_type: this.enter_specific_area_type.owned(),
    exit_specific_area_type: this.exit_specific_area_type.owned(),
    unknown: this.unknown.owned(),
});

sampled! { AreaChange, dice:
    any_area_change = dice.one("AnyAreaChange", ALWAYS, 0);
    enter_specific_area_type = dice.one("EnterSpecificAreaType", ALWAYS, 0);
    exit_specific_area_type = dice.one("ExitSpecificAreaType", ALWAYS, 0);
}

static AREA_CHANGE: [Field; 3] = [
    Field::new(Ns::OWN, "AnyAreaChange").child(0, ALWAYS),
    Field::new(Ns::OWN, "EnterSpecificAreaType").child(1, ALWAYS),
    Field::new(Ns::OWN, "ExitSpecificAreaType").child(2, ALWAYS),
];

impl<'a> Complex<'a> for AreaChange<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &AREA_CHANGE, any_ext: Some(4), guessed: true, ..Shape::EMPTY };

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
            (Ns::OWN, "AnyAreaChange") => child.one(&mut self.any_area_change, &AREA_CHANGE[0]),
            (Ns::OWN, "EnterSpecificAreaType") => {
                child.one(&mut self.enter_specific_area_type, &AREA_CHANGE[1])
            }
            (Ns::OWN, "ExitSpecificAreaType") => {
                child.one(&mut self.exit_specific_area_type, &AREA_CHANGE[2])
            }
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.any_area_change, &AREA_CHANGE[0]);
        writer.child(&self.enter_specific_area_type, &AREA_CHANGE[1]);
        writer.child(&self.exit_specific_area_type, &AREA_CHANGE[2]);
        writer.others();
        writer.any_ext(|_| {});
    }
}

/// A geographical area whose border causes a report.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct AreaTrigger<'a> {
    /// `@TriggerId`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "TriggerId", default, skip_serializing_if = "Option::is_none")
    )]
    pub trigger_id: Option<Cow<'a, str>>,
    /// `<GeographicalArea>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "GeographicalArea", default, skip_serializing_if = "Option::is_none")
    )]
    pub geographical_area: Option<Area<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> AreaTrigger<'a> {
    /// Sets [`trigger_id`](field@Self::trigger_id).
    #[must_use]
    pub fn with_trigger_id(mut self, value: impl Into<Cow<'a, str>>) -> Self {
        self.trigger_id = Some(value.into());
        self
    }

    /// Sets [`geographical_area`](field@Self::geographical_area).
    #[must_use]
    pub fn with_geographical_area(mut self, value: Area<'a>) -> Self {
        self.geographical_area = Some(value);
        self
    }
}

into_owned!(AreaTrigger, |this| AreaTrigger {
    trigger_id: this.trigger_id.owned(),
    geographical_area: this.geographical_area.owned(),
    unknown: this.unknown.owned(),
});

sampled! { AreaTrigger, dice:
    trigger_id = dice.one("TriggerId", ALWAYS, 1);
    geographical_area = dice.one("GeographicalArea", ALWAYS, 1);
}

static AREA_TRIGGER: [Field; 1] = [Field::new(Ns::OWN, "GeographicalArea").child(0, ALWAYS)];

impl<'a> Complex<'a> for AreaTrigger<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &AREA_TRIGGER, any_ext: Some(2), guessed: true, ..Shape::EMPTY };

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
    fn read_attribute(&mut self, given: Given<'_, 'a>) {
        match given.name() {
            (Ns::NONE, "TriggerId") => given.optional(&mut self.trigger_id),
            _ => given.other(),
        }
    }

    fn write_attributes(&self, writer: &mut Writer<'_, '_>) {
        writer.attribute(Ns::NONE, "TriggerId", self.trigger_id.as_ref());
    }

    #[inline]
    fn read_child(&mut self, child: Child<'_, 'a>) {
        match child.name() {
            (Ns::OWN, "GeographicalArea") => {
                child.one(&mut self.geographical_area, &AREA_TRIGGER[0])
            }
            _ => child.other(self),
        }
    }

    fn is_complete(&self) -> bool {
        self.trigger_id.is_some() && self.geographical_area.is_some()
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.geographical_area, &AREA_TRIGGER[0]);
        writer.others();
        writer.any_ext(|_| {});
    }
}

/// Changes of cell to report.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct CellChange<'a> {
    /// `<AnyCellChange>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "AnyCellChange", default, skip_serializing_if = "Option::is_none")
    )]
    pub any_cell_change: Option<Trigger<'a>>,
    /// `<EnterSpecificCell>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "EnterSpecificCell", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub enter_specific_cell: Vec<CellTrigger<'a>>,
    /// `<ExitSpecificCell>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "ExitSpecificCell", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub exit_specific_cell: Vec<CellTrigger<'a>>,
    /// `<EnterSpecificNRCell>`, in `<anyExt>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "EnterSpecificNRCell", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub enter_specific_nr_cell: Vec<NrCellTrigger<'a>>,
    /// `<ExitSpecificNRCell>`, in `<anyExt>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "ExitSpecificNRCell", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub exit_specific_nr_cell: Vec<NrCellTrigger<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> CellChange<'a> {
    /// Sets [`any_cell_change`](field@Self::any_cell_change).
    #[must_use]
    pub fn with_any_cell_change(mut self, value: Trigger<'a>) -> Self {
        self.any_cell_change = Some(value);
        self
    }

    /// Adds to [`enter_specific_cell`](field@Self::enter_specific_cell).
    #[must_use]
    pub fn with_enter_specific_cell(mut self, value: CellTrigger<'a>) -> Self {
        self.enter_specific_cell.push(value);
        self
    }

    /// Adds to [`exit_specific_cell`](field@Self::exit_specific_cell).
    #[must_use]
    pub fn with_exit_specific_cell(mut self, value: CellTrigger<'a>) -> Self {
        self.exit_specific_cell.push(value);
        self
    }

    /// Adds to [`enter_specific_nr_cell`](field@Self::enter_specific_nr_cell).
    #[must_use]
    pub fn with_enter_specific_nr_cell(mut self, value: NrCellTrigger<'a>) -> Self {
        self.enter_specific_nr_cell.push(value);
        self
    }

    /// Adds to [`exit_specific_nr_cell`](field@Self::exit_specific_nr_cell).
    #[must_use]
    pub fn with_exit_specific_nr_cell(mut self, value: NrCellTrigger<'a>) -> Self {
        self.exit_specific_nr_cell.push(value);
        self
    }
}

into_owned!(CellChange, |this| CellChange {
    any_cell_change: this.any_cell_change.owned(),
    enter_specific_cell: this.enter_specific_cell.owned(),
    exit_specific_cell: this.exit_specific_cell.owned(),
    enter_specific_nr_cell: this.enter_specific_nr_cell.owned(),
    exit_specific_nr_cell: this.exit_specific_nr_cell.owned(),
    unknown: this.unknown.owned(),
});

sampled! { CellChange, dice:
    any_cell_change = dice.one("AnyCellChange", ALWAYS, 0);
    enter_specific_cell = dice.many("EnterSpecificCell", ALWAYS, 0, 16);
    exit_specific_cell = dice.many("ExitSpecificCell", ALWAYS, 0, 16);
    enter_specific_nr_cell = dice.many("EnterSpecificNRCell", ALWAYS, 0, 16);
    exit_specific_nr_cell = dice.many("ExitSpecificNRCell", ALWAYS, 0, 16);
}

static CELL_CHANGE: [Field; 5] = [
    Field::new(Ns::OWN, "AnyCellChange").child(0, ALWAYS),
    Field::new(Ns::OWN, "EnterSpecificCell").child(1, ALWAYS),
    Field::new(Ns::OWN, "ExitSpecificCell").child(2, ALWAYS),
    Field::new(Ns::OWN, "EnterSpecificNRCell").extension(ALWAYS),
    Field::new(Ns::OWN, "ExitSpecificNRCell").extension(ALWAYS),
];

impl<'a> Complex<'a> for CellChange<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &CELL_CHANGE, any_ext: Some(4), guessed: true, ..Shape::EMPTY };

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
            (Ns::OWN, "AnyCellChange") => child.one(&mut self.any_cell_change, &CELL_CHANGE[0]),
            (Ns::OWN, "EnterSpecificCell") => {
                child.many(&mut self.enter_specific_cell, &CELL_CHANGE[1])
            }
            (Ns::OWN, "ExitSpecificCell") => {
                child.many(&mut self.exit_specific_cell, &CELL_CHANGE[2])
            }
            (Ns::OWN, "EnterSpecificNRCell") => {
                child.many(&mut self.enter_specific_nr_cell, &CELL_CHANGE[3])
            }
            (Ns::OWN, "ExitSpecificNRCell") => {
                child.many(&mut self.exit_specific_nr_cell, &CELL_CHANGE[4])
            }
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.any_cell_change, &CELL_CHANGE[0]);
        writer.child(&self.enter_specific_cell, &CELL_CHANGE[1]);
        writer.child(&self.exit_specific_cell, &CELL_CHANGE[2]);
        writer.others();
        writer.any_ext(|writer| {
            writer.child(&self.enter_specific_nr_cell, &CELL_CHANGE[3]);
            writer.child(&self.exit_specific_nr_cell, &CELL_CHANGE[4]);
        });
    }
}

/// An LTE cell whose border causes a report.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct CellTrigger<'a> {
    /// `@TriggerId`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "TriggerId", default, skip_serializing_if = "Option::is_none")
    )]
    pub trigger_id: Option<Cow<'a, str>>,
    /// The element's text.
    #[cfg_attr(feature = "serde", serde(rename = "value"))]
    pub value: Ecgi<'a>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> CellTrigger<'a> {
    /// One with nothing but what it must have.
    pub fn new(value: Ecgi<'a>) -> Self {
        Self { trigger_id: Default::default(), value, unknown: Unknown::default() }
    }

    /// Sets [`trigger_id`](field@Self::trigger_id).
    #[must_use]
    pub fn with_trigger_id(mut self, value: impl Into<Cow<'a, str>>) -> Self {
        self.trigger_id = Some(value.into());
        self
    }
}

into_owned!(CellTrigger, |this| CellTrigger {
    trigger_id: this.trigger_id.owned(),
    value: this.value.owned(),
    unknown: this.unknown.owned(),
});

sampled! { CellTrigger, dice:
    trigger_id = dice.one("TriggerId", ALWAYS, 1);
    value = dice.required("");
}

impl<'a> Complex<'a> for CellTrigger<'a> {
    const SHAPE: &'static Shape = &Shape { simple: true, guessed: true, ..Shape::EMPTY };

    #[inline]
    fn blank() -> Self {
        Self::new(<Ecgi<'a> as Value>::BLANK)
    }

    fn extras(&self) -> &[Extra<'_>] {
        self.unknown.as_slice()
    }

    fn unknown_mut(&mut self) -> &mut Unknown<'a> {
        &mut self.unknown
    }

    #[inline]
    fn read_attribute(&mut self, given: Given<'_, 'a>) {
        match given.name() {
            (Ns::NONE, "TriggerId") => given.optional(&mut self.trigger_id),
            _ => given.other(),
        }
    }

    fn write_attributes(&self, writer: &mut Writer<'_, '_>) {
        writer.attribute(Ns::NONE, "TriggerId", self.trigger_id.as_ref());
    }

    fn read_text(
        &mut self,
        reader: &mut Reader<'a>,
        text: Cow<'a, str>,
        name: &str,
        span: Range<usize>,
    ) {
        self.value = reader.value(text, name, span).unwrap_or(Value::BLANK);
    }

    fn is_complete(&self) -> bool {
        self.trigger_id.is_some()
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.text(&self.value);
    }
}

/// What a client is to report, and when.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct Configuration<'a> {
    /// `@ConfigScope`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "ConfigScope", default, skip_serializing_if = "Option::is_none")
    )]
    pub config_scope: Option<ConfigScope>,
    /// `<NonEmergencyLocationInformation>`.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "NonEmergencyLocationInformation",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub non_emergency_location_information: Option<RequestedLocation<'a>>,
    /// `<EmergencyLocationInformation>`.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "EmergencyLocationInformation",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub emergency_location_information: Option<RequestedLocation<'a>>,
    /// `<TriggeringCriteria>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "TriggeringCriteria", default, skip_serializing_if = "Option::is_none")
    )]
    pub triggering_criteria: Option<TriggeringCriteria<'a>>,
    /// `<EmergencyTriggeringCriteria>`, in `<anyExt>`.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "EmergencyTriggeringCriteria",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub emergency_triggering_criteria: Option<TriggeringCriteria<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> Configuration<'a> {
    /// Sets [`config_scope`](field@Self::config_scope).
    #[must_use]
    pub fn with_config_scope(mut self, value: ConfigScope) -> Self {
        self.config_scope = Some(value);
        self
    }

    /// Sets [`non_emergency_location_information`](field@Self::non_emergency_location_information).
    #[must_use]
    pub fn with_non_emergency_location_information(mut self, value: RequestedLocation<'a>) -> Self {
        self.non_emergency_location_information = Some(value);
        self
    }

    /// Sets [`emergency_location_information`](field@Self::emergency_location_information).
    #[must_use]
    pub fn with_emergency_location_information(mut self, value: RequestedLocation<'a>) -> Self {
        self.emergency_location_information = Some(value);
        self
    }

    /// Sets [`triggering_criteria`](field@Self::triggering_criteria).
    #[must_use]
    pub fn with_triggering_criteria(mut self, value: TriggeringCriteria<'a>) -> Self {
        self.triggering_criteria = Some(value);
        self
    }

    /// Sets [`emergency_triggering_criteria`](field@Self::emergency_triggering_criteria).
    #[must_use]
    pub fn with_emergency_triggering_criteria(mut self, value: TriggeringCriteria<'a>) -> Self {
        self.emergency_triggering_criteria = Some(value);
        self
    }
}

into_owned!(Configuration, |this| Configuration {
    config_scope: this.config_scope.owned(),
    non_emergency_location_information: this.non_emergency_location_information.owned(),
    emergency_location_information: this.emergency_location_information.owned(),
    triggering_criteria: this.triggering_criteria.owned(),
    emergency_triggering_criteria: this.emergency_triggering_criteria.owned(),
    unknown: this.unknown.owned(),
});

sampled! { Configuration, dice:
    config_scope = dice.one("ConfigScope", ALWAYS, 0);
    non_emergency_location_information = dice.one("NonEmergencyLocationInformation", ALWAYS, 0);
    emergency_location_information = dice.one("EmergencyLocationInformation", ALWAYS, 0);
    triggering_criteria = dice.one("TriggeringCriteria", ALWAYS, 1);
    emergency_triggering_criteria = dice.one("EmergencyTriggeringCriteria", ALWAYS, 0);
}

static CONFIGURATION: [Field; 4] = [
    Field::new(Ns::OWN, "NonEmergencyLocationInformation").child(0, ALWAYS),
    Field::new(Ns::OWN, "EmergencyLocationInformation").child(1, ALWAYS),
    Field::new(Ns::OWN, "TriggeringCriteria").child(2, ALWAYS),
    Field::new(Ns::OWN, "EmergencyTriggeringCriteria").extension(ALWAYS),
];

impl<'a> Complex<'a> for Configuration<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &CONFIGURATION, any_ext: Some(4), guessed: true, ..Shape::EMPTY };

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
    fn read_attribute(&mut self, given: Given<'_, 'a>) {
        match given.name() {
            (Ns::NONE, "ConfigScope") => given.optional(&mut self.config_scope),
            _ => given.other(),
        }
    }

    fn write_attributes(&self, writer: &mut Writer<'_, '_>) {
        writer.attribute(Ns::NONE, "ConfigScope", self.config_scope.as_ref());
    }

    #[inline]
    fn read_child(&mut self, child: Child<'_, 'a>) {
        match child.name() {
            (Ns::OWN, "NonEmergencyLocationInformation") => {
                child.one(&mut self.non_emergency_location_information, &CONFIGURATION[0])
            }
            (Ns::OWN, "EmergencyLocationInformation") => {
                child.one(&mut self.emergency_location_information, &CONFIGURATION[1])
            }
            (Ns::OWN, "TriggeringCriteria") => {
                child.one(&mut self.triggering_criteria, &CONFIGURATION[2])
            }
            (Ns::OWN, "EmergencyTriggeringCriteria") => {
                child.one(&mut self.emergency_triggering_criteria, &CONFIGURATION[3])
            }
            _ => child.other(self),
        }
    }

    fn is_complete(&self) -> bool {
        self.triggering_criteria.is_some()
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.non_emergency_location_information, &CONFIGURATION[0]);
        writer.child(&self.emergency_location_information, &CONFIGURATION[1]);
        writer.child(&self.triggering_criteria, &CONFIGURATION[2]);
        writer.others();
        writer.any_ext(|writer| {
            writer.child(&self.emergency_triggering_criteria, &CONFIGURATION[3]);
        });
    }
}

/// The cells, areas and coordinates of a report.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct CurrentLocation<'a> {
    /// `<CurrentServingEcgi>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "CurrentServingEcgi", default, skip_serializing_if = "Option::is_none")
    )]
    pub current_serving_ecgi: Option<Protected<'a, Ecgi<'a>>>,
    /// `<NeighbouringEcgi>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "NeighbouringEcgi", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub neighbouring_ecgi: Vec<Protected<'a, Ecgi<'a>>>,
    /// `<MbmsSaId>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "MbmsSaId", default, skip_serializing_if = "Option::is_none")
    )]
    pub mbms_sa_id: Option<Protected<'a, MbmsServiceArea<'a>>>,
    /// `<MbsfnArea>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "MbsfnArea", default, skip_serializing_if = "Option::is_none")
    )]
    pub mbsfn_area: Option<Protected<'a, MbsfnArea<'a>>>,
    /// `<CurrentCoordinate>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "CurrentCoordinate", default, skip_serializing_if = "Option::is_none")
    )]
    pub current_coordinate: Option<Point<'a>>,
    /// `<CurrentServingNcgi>`, in `<anyExt>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "CurrentServingNcgi", default, skip_serializing_if = "Option::is_none")
    )]
    pub current_serving_ncgi: Option<Protected<'a, Ncgi<'a>>>,
    /// `<CL_NeighbouringNcgi>`, in `<anyExt>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "CL_NeighbouringNcgi", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub neighbouring_ncgi: Vec<Protected<'a, Ncgi<'a>>>,
    /// `<CL_5GMbsfsaArea>`, in `<anyExt>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "CL_5GMbsfsaArea", default, skip_serializing_if = "Option::is_none")
    )]
    pub mbsfsa_area: Option<Protected<'a, MbsfsaArea<'a>>>,
    /// `<CL_BearingAndSpeed>`, in `<anyExt>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "CL_BearingAndSpeed", default, skip_serializing_if = "Option::is_none")
    )]
    pub bearing_and_speed: Option<Protected<'a, BearingAndSpeed<'a>>>,
    /// `<locTimestamp>`, in `<anyExt>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "locTimestamp", default, skip_serializing_if = "Option::is_none")
    )]
    pub loc_timestamp: Option<DateTime<'a>>,
    /// `<FunctionalAlias>`, in `<anyExt>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "FunctionalAlias", default, skip_serializing_if = "Option::is_none")
    )]
    pub functional_alias: Option<Uri<'a>>,
    /// `<InterRatType>`, in `<anyExt>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "InterRatType", default, skip_serializing_if = "Option::is_none")
    )]
    pub inter_rat_type: Option<InterRatType>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> CurrentLocation<'a> {
    /// Sets [`current_serving_ecgi`](field@Self::current_serving_ecgi).
    #[must_use]
    pub fn with_current_serving_ecgi(mut self, value: impl Into<Protected<'a, Ecgi<'a>>>) -> Self {
        self.current_serving_ecgi = Some(value.into());
        self
    }

    /// Adds to [`neighbouring_ecgi`](field@Self::neighbouring_ecgi).
    #[must_use]
    pub fn with_neighbouring_ecgi(mut self, value: impl Into<Protected<'a, Ecgi<'a>>>) -> Self {
        self.neighbouring_ecgi.push(value.into());
        self
    }

    /// Sets [`mbms_sa_id`](field@Self::mbms_sa_id).
    #[must_use]
    pub fn with_mbms_sa_id(mut self, value: impl Into<Protected<'a, MbmsServiceArea<'a>>>) -> Self {
        self.mbms_sa_id = Some(value.into());
        self
    }

    /// Sets [`mbsfn_area`](field@Self::mbsfn_area).
    #[must_use]
    pub fn with_mbsfn_area(mut self, value: impl Into<Protected<'a, MbsfnArea<'a>>>) -> Self {
        self.mbsfn_area = Some(value.into());
        self
    }

    /// Sets [`current_coordinate`](field@Self::current_coordinate).
    #[must_use]
    pub fn with_current_coordinate(mut self, value: Point<'a>) -> Self {
        self.current_coordinate = Some(value);
        self
    }

    /// Sets [`current_serving_ncgi`](field@Self::current_serving_ncgi).
    #[must_use]
    pub fn with_current_serving_ncgi(mut self, value: impl Into<Protected<'a, Ncgi<'a>>>) -> Self {
        self.current_serving_ncgi = Some(value.into());
        self
    }

    /// Adds to [`neighbouring_ncgi`](field@Self::neighbouring_ncgi).
    #[must_use]
    pub fn with_neighbouring_ncgi(mut self, value: impl Into<Protected<'a, Ncgi<'a>>>) -> Self {
        self.neighbouring_ncgi.push(value.into());
        self
    }

    /// Sets [`mbsfsa_area`](field@Self::mbsfsa_area).
    #[must_use]
    pub fn with_mbsfsa_area(mut self, value: impl Into<Protected<'a, MbsfsaArea<'a>>>) -> Self {
        self.mbsfsa_area = Some(value.into());
        self
    }

    /// Sets [`bearing_and_speed`](field@Self::bearing_and_speed).
    #[must_use]
    pub fn with_bearing_and_speed(
        mut self,
        value: impl Into<Protected<'a, BearingAndSpeed<'a>>>,
    ) -> Self {
        self.bearing_and_speed = Some(value.into());
        self
    }

    /// Sets [`loc_timestamp`](field@Self::loc_timestamp).
    #[must_use]
    pub fn with_loc_timestamp(mut self, value: DateTime<'a>) -> Self {
        self.loc_timestamp = Some(value);
        self
    }

    /// Sets [`functional_alias`](field@Self::functional_alias).
    #[must_use]
    pub fn with_functional_alias(mut self, value: impl Into<Uri<'a>>) -> Self {
        self.functional_alias = Some(value.into());
        self
    }

    /// Sets [`inter_rat_type`](field@Self::inter_rat_type).
    #[must_use]
    pub fn with_inter_rat_type(mut self, value: InterRatType) -> Self {
        self.inter_rat_type = Some(value);
        self
    }
}

into_owned!(CurrentLocation, |this| CurrentLocation {
    current_serving_ecgi: this.current_serving_ecgi.owned(),
    neighbouring_ecgi: this.neighbouring_ecgi.owned(),
    mbms_sa_id: this.mbms_sa_id.owned(),
    mbsfn_area: this.mbsfn_area.owned(),
    current_coordinate: this.current_coordinate.owned(),
    current_serving_ncgi: this.current_serving_ncgi.owned(),
    neighbouring_ncgi: this.neighbouring_ncgi.owned(),
    mbsfsa_area: this.mbsfsa_area.owned(),
    bearing_and_speed: this.bearing_and_speed.owned(),
    loc_timestamp: this.loc_timestamp.owned(),
    functional_alias: this.functional_alias.owned(),
    inter_rat_type: this.inter_rat_type.owned(),
    unknown: this.unknown.owned(),
});

sampled! { CurrentLocation, dice:
    current_serving_ecgi = dice.one("CurrentServingEcgi", ALWAYS, 0);
    neighbouring_ecgi = dice.many("NeighbouringEcgi", ALWAYS, 0, 16);
    mbms_sa_id = dice.one("MbmsSaId", ALWAYS, 0);
    mbsfn_area = dice.one("MbsfnArea", ALWAYS, 0);
    current_coordinate = dice.one("CurrentCoordinate", ALWAYS, 0);
    current_serving_ncgi = dice.one("CurrentServingNcgi", ALWAYS, 0);
    neighbouring_ncgi = dice.many("CL_NeighbouringNcgi", ALWAYS, 0, 16);
    mbsfsa_area = dice.one("CL_5GMbsfsaArea", ALWAYS, 0);
    bearing_and_speed = dice.one("CL_BearingAndSpeed", ALWAYS, 0);
    loc_timestamp = dice.one("locTimestamp", ALWAYS, 0);
    functional_alias = dice.one("FunctionalAlias", ALWAYS, 0);
    inter_rat_type = dice.one("InterRatType", ALWAYS, 0);
}

static CURRENT_LOCATION: [Field; 12] = [
    Field::new(Ns::OWN, "CurrentServingEcgi").child(0, ALWAYS).holds(Holder {
        needs_type: false,
        needs_wrapper: false,
        ..Holder::new("Ecgi", true)
    }),
    Field::new(Ns::OWN, "NeighbouringEcgi").child(1, ALWAYS).holds(Holder {
        needs_type: false,
        needs_wrapper: false,
        ..Holder::new("Ecgi", true)
    }),
    Field::new(Ns::OWN, "MbmsSaId").child(2, ALWAYS).holds(Holder {
        needs_type: false,
        needs_wrapper: false,
        ..Holder::new("SaId", true)
    }),
    Field::new(Ns::OWN, "MbsfnArea").child(3, ALWAYS).holds(Holder {
        needs_type: false,
        needs_wrapper: false,
        ..Holder::new("MbsfnAreaId", true)
    }),
    Field::new(Ns::OWN, "CurrentCoordinate").child(4, ALWAYS),
    Field::new(Ns::OWN, "CurrentServingNcgi").extension(ALWAYS).holds(Holder {
        in_any_ext: true,
        needs_type: false,
        needs_wrapper: false,
        ..Holder::new("Ncgi", true)
    }),
    Field::new(Ns::OWN, "CL_NeighbouringNcgi").extension(ALWAYS).holds(Holder {
        in_any_ext: true,
        needs_type: false,
        needs_wrapper: false,
        ..Holder::new("Ncgi", true)
    }),
    Field::new(Ns::OWN, "CL_5GMbsfsaArea").extension(ALWAYS).holds(Holder {
        in_any_ext: true,
        needs_type: false,
        needs_wrapper: false,
        ..Holder::new("NR5GMbsfsaAreaId", true)
    }),
    Field::new(Ns::OWN, "CL_BearingAndSpeed").extension(ALWAYS).holds(Holder {
        needs_type: false,
        needs_wrapper: false,
        ..Holder::new("BearingAndSpeed", true)
    }),
    Field::new(Ns::OWN, "locTimestamp").extension(ALWAYS),
    Field::new(Ns::OWN, "FunctionalAlias").extension(ALWAYS),
    Field::new(Ns::OWN, "InterRatType").extension(ALWAYS),
];

impl<'a> Complex<'a> for CurrentLocation<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &CURRENT_LOCATION, any_ext: Some(6), guessed: true, ..Shape::EMPTY };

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
            (Ns::OWN, "CurrentServingEcgi") => {
                child.one(&mut self.current_serving_ecgi, &CURRENT_LOCATION[0])
            }
            (Ns::OWN, "NeighbouringEcgi") => {
                child.many(&mut self.neighbouring_ecgi, &CURRENT_LOCATION[1])
            }
            (Ns::OWN, "MbmsSaId") => child.one(&mut self.mbms_sa_id, &CURRENT_LOCATION[2]),
            (Ns::OWN, "MbsfnArea") => child.one(&mut self.mbsfn_area, &CURRENT_LOCATION[3]),
            (Ns::OWN, "CurrentCoordinate") => {
                child.one(&mut self.current_coordinate, &CURRENT_LOCATION[4])
            }
            (Ns::OWN, "CurrentServingNcgi") => {
                child.one(&mut self.current_serving_ncgi, &CURRENT_LOCATION[5])
            }
            (Ns::OWN, "CL_NeighbouringNcgi") => {
                child.many(&mut self.neighbouring_ncgi, &CURRENT_LOCATION[6])
            }
            (Ns::OWN, "CL_5GMbsfsaArea") => child.one(&mut self.mbsfsa_area, &CURRENT_LOCATION[7]),
            (Ns::OWN, "CL_BearingAndSpeed") => {
                child.one(&mut self.bearing_and_speed, &CURRENT_LOCATION[8])
            }
            (Ns::OWN, "locTimestamp") => child.one(&mut self.loc_timestamp, &CURRENT_LOCATION[9]),
            (Ns::OWN, "FunctionalAlias") => {
                child.one(&mut self.functional_alias, &CURRENT_LOCATION[10])
            }
            (Ns::OWN, "InterRatType") => child.one(&mut self.inter_rat_type, &CURRENT_LOCATION[11]),
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.current_serving_ecgi, &CURRENT_LOCATION[0]);
        writer.child(&self.neighbouring_ecgi, &CURRENT_LOCATION[1]);
        writer.child(&self.mbms_sa_id, &CURRENT_LOCATION[2]);
        writer.child(&self.mbsfn_area, &CURRENT_LOCATION[3]);
        writer.child(&self.current_coordinate, &CURRENT_LOCATION[4]);
        writer.others();
        writer.any_ext(|writer| {
            writer.child(&self.current_serving_ncgi, &CURRENT_LOCATION[5]);
            writer.child(&self.neighbouring_ncgi, &CURRENT_LOCATION[6]);
            writer.child(&self.mbsfsa_area, &CURRENT_LOCATION[7]);
            writer.child(&self.bearing_and_speed, &CURRENT_LOCATION[8]);
            writer.child(&self.loc_timestamp, &CURRENT_LOCATION[9]);
            writer.child(&self.functional_alias, &CURRENT_LOCATION[10]);
            writer.child(&self.inter_rat_type, &CURRENT_LOCATION[11]);
        });
    }
}

/// An area around a centre, between two angles.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct EllipsoidArc<'a> {
    /// `<Center>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "Center", default, skip_serializing_if = "Option::is_none")
    )]
    pub center: Option<Point<'a>>,
    /// `<Radius>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "Radius", default, skip_serializing_if = "Option::is_none")
    )]
    pub radius: Option<u64>,
    /// `<OffsetAngle>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "OffsetAngle", default, skip_serializing_if = "Option::is_none")
    )]
    pub offset_angle: Option<u8>,
    /// `<IncludedAngle>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "IncludedAngle", default, skip_serializing_if = "Option::is_none")
    )]
    pub included_angle: Option<u8>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> EllipsoidArc<'a> {
    /// Sets [`center`](field@Self::center).
    #[must_use]
    pub fn with_center(mut self, value: Point<'a>) -> Self {
        self.center = Some(value);
        self
    }

    /// Sets [`radius`](field@Self::radius).
    #[must_use]
    pub fn with_radius(mut self, value: u64) -> Self {
        self.radius = Some(value);
        self
    }

    /// Sets [`offset_angle`](field@Self::offset_angle).
    #[must_use]
    pub fn with_offset_angle(mut self, value: u8) -> Self {
        self.offset_angle = Some(value);
        self
    }

    /// Sets [`included_angle`](field@Self::included_angle).
    #[must_use]
    pub fn with_included_angle(mut self, value: u8) -> Self {
        self.included_angle = Some(value);
        self
    }
}

into_owned!(EllipsoidArc, |this| EllipsoidArc {
    center: this.center.owned(),
    radius: this.radius.owned(),
    offset_angle: this.offset_angle.owned(),
    included_angle: this.included_angle.owned(),
    unknown: this.unknown.owned(),
});

sampled! { EllipsoidArc, dice:
    center = dice.one("Center", ALWAYS, 1);
    radius = dice.one("Radius", ALWAYS, 1);
    offset_angle = dice.one("OffsetAngle", ALWAYS, 1);
    included_angle = dice.one("IncludedAngle", ALWAYS, 1);
}

static ELLIPSOID_ARC: [Field; 4] = [
    Field::new(Ns::OWN, "Center").child(0, ALWAYS),
    Field::new(Ns::OWN, "Radius").child(1, ALWAYS),
    Field::new(Ns::OWN, "OffsetAngle").child(2, ALWAYS),
    Field::new(Ns::OWN, "IncludedAngle").child(3, ALWAYS),
];

impl<'a> Complex<'a> for EllipsoidArc<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &ELLIPSOID_ARC, any_ext: Some(5), guessed: true, ..Shape::EMPTY };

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
            (Ns::OWN, "Center") => child.one(&mut self.center, &ELLIPSOID_ARC[0]),
            (Ns::OWN, "Radius") => child.one(&mut self.radius, &ELLIPSOID_ARC[1]),
            (Ns::OWN, "OffsetAngle") => child.one(&mut self.offset_angle, &ELLIPSOID_ARC[2]),
            (Ns::OWN, "IncludedAngle") => child.one(&mut self.included_angle, &ELLIPSOID_ARC[3]),
            _ => child.other(self),
        }
    }

    fn is_complete(&self) -> bool {
        self.center.is_some()
            && self.radius.is_some()
            && self.offset_angle.is_some()
            && self.included_angle.is_some()
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.center, &ELLIPSOID_ARC[0]);
        writer.child(&self.radius, &ELLIPSOID_ARC[1]);
        writer.child(&self.offset_angle, &ELLIPSOID_ARC[2]);
        writer.child(&self.included_angle, &ELLIPSOID_ARC[3]);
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

/// A period or a distance that causes a report.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct IntegerTrigger<'a> {
    /// `@TriggerId`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "TriggerId", default, skip_serializing_if = "Option::is_none")
    )]
    pub trigger_id: Option<Cow<'a, str>>,
    /// The element's text.
    #[cfg_attr(feature = "serde", serde(rename = "value"))]
    pub value: i64,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> IntegerTrigger<'a> {
    /// One with nothing but what it must have.
    pub fn new(value: i64) -> Self {
        Self { trigger_id: Default::default(), value, unknown: Unknown::default() }
    }

    /// Sets [`trigger_id`](field@Self::trigger_id).
    #[must_use]
    pub fn with_trigger_id(mut self, value: impl Into<Cow<'a, str>>) -> Self {
        self.trigger_id = Some(value.into());
        self
    }
}

into_owned!(IntegerTrigger, |this| IntegerTrigger {
    trigger_id: this.trigger_id.owned(),
    value: this.value.owned(),
    unknown: this.unknown.owned(),
});

sampled! { IntegerTrigger, dice:
    trigger_id = dice.one("TriggerId", ALWAYS, 1);
    value = dice.required("");
}

impl<'a> Complex<'a> for IntegerTrigger<'a> {
    const SHAPE: &'static Shape = &Shape { simple: true, guessed: true, ..Shape::EMPTY };

    #[inline]
    fn blank() -> Self {
        Self::new(<i64 as Value>::BLANK)
    }

    fn extras(&self) -> &[Extra<'_>] {
        self.unknown.as_slice()
    }

    fn unknown_mut(&mut self) -> &mut Unknown<'a> {
        &mut self.unknown
    }

    #[inline]
    fn read_attribute(&mut self, given: Given<'_, 'a>) {
        match given.name() {
            (Ns::NONE, "TriggerId") => given.optional(&mut self.trigger_id),
            _ => given.other(),
        }
    }

    fn write_attributes(&self, writer: &mut Writer<'_, '_>) {
        writer.attribute(Ns::NONE, "TriggerId", self.trigger_id.as_ref());
    }

    fn read_text(
        &mut self,
        reader: &mut Reader<'a>,
        text: Cow<'a, str>,
        name: &str,
        span: Range<usize>,
    ) {
        self.value = reader.value(text, name, span).unwrap_or(Value::BLANK);
    }

    fn is_complete(&self) -> bool {
        self.trigger_id.is_some()
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.text(&self.value);
    }
}

/// Limits a request to clients inside or outside an area.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct LocationFilter<'a> {
    /// `<AreaIdentifier>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "AreaIdentifier", default, skip_serializing_if = "Option::is_none")
    )]
    pub area_identifier: Option<Cow<'a, str>>,
    /// `<AreaIn>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "AreaIn", default, skip_serializing_if = "Option::is_none")
    )]
    pub area_in: Option<bool>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> LocationFilter<'a> {
    /// Sets [`area_identifier`](field@Self::area_identifier).
    #[must_use]
    pub fn with_area_identifier(mut self, value: impl Into<Cow<'a, str>>) -> Self {
        self.area_identifier = Some(value.into());
        self
    }

    /// Sets [`area_in`](field@Self::area_in).
    #[must_use]
    pub fn with_area_in(mut self, value: bool) -> Self {
        self.area_in = Some(value);
        self
    }
}

into_owned!(LocationFilter, |this| LocationFilter {
    area_identifier: this.area_identifier.owned(),
    area_in: this.area_in.owned(),
    unknown: this.unknown.owned(),
});

sampled! { LocationFilter, dice:
    area_identifier = dice.one("AreaIdentifier", ALWAYS, 1);
    area_in = dice.one("AreaIn", ALWAYS, 1);
}

static LOCATION_FILTER: [Field; 2] = [
    Field::new(Ns::OWN, "AreaIdentifier").child(0, ALWAYS),
    Field::new(Ns::OWN, "AreaIn").child(1, ALWAYS),
];

impl<'a> Complex<'a> for LocationFilter<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &LOCATION_FILTER, any_ext: Some(3), guessed: true, ..Shape::EMPTY };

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
            (Ns::OWN, "AreaIdentifier") => {
                child.one(&mut self.area_identifier, &LOCATION_FILTER[0])
            }
            (Ns::OWN, "AreaIn") => child.one(&mut self.area_in, &LOCATION_FILTER[1]),
            _ => child.other(self),
        }
    }

    fn is_complete(&self) -> bool {
        self.area_identifier.is_some() && self.area_in.is_some()
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.area_identifier, &LOCATION_FILTER[0]);
        writer.child(&self.area_in, &LOCATION_FILTER[1]);
        writer.others();
        writer.any_ext(|_| {});
    }
}

/// An `application/vnd.3gpp.mcdata-location-info+xml` body (TS 24.282 D.4).
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct LocationInfo<'a> {
    /// Its children of the repeated choice, in order.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "items", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub items: Vec<Item<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> LocationInfo<'a> {
    /// Adds to [`items`](field@Self::items).
    #[must_use]
    pub fn with_item(mut self, value: Item<'a>) -> Self {
        self.items.push(value);
        self
    }
}

into_owned!(LocationInfo, |this| LocationInfo {
    items: this.items.owned(),
    unknown: this.unknown.owned(),
});

/// One child of a [`LocationInfo`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub enum Item<'a> {
    /// `<Configuration>`
    #[cfg_attr(feature = "serde", serde(rename = "Configuration"))]
    Configuration(Box<Configuration<'a>>),
    /// `<Request>`
    #[cfg_attr(feature = "serde", serde(rename = "Request"))]
    Request(Request<'a>),
    /// `<Report>`
    #[cfg_attr(feature = "serde", serde(rename = "Report"))]
    Report(Box<Report<'a>>),
}

into_owned!(Item, |this| match this {
    Item::Configuration(value) => Item::Configuration(value.owned()),
    Item::Request(value) => Item::Request(value.owned()),
    Item::Report(value) => Item::Report(value.owned()),
});

sampled! { LocationInfo, dice:
    items = (0..dice.count(ALWAYS, 0, 16)).map(|_| match dice.below(3) {
        0 => Item::Configuration(dice.required("Configuration")),
        1 => Item::Request(dice.required("Request")),
        _ => Item::Report(dice.required("Report")),
    }).collect();
}

static LOCATION_INFO: [Field; 3] = [
    Field::new(Ns::OWN, "Configuration").child(0, ALWAYS),
    Field::new(Ns::OWN, "Request").child(0, ALWAYS),
    Field::new(Ns::OWN, "Report").child(0, ALWAYS),
];

impl<'a> Complex<'a> for LocationInfo<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &LOCATION_INFO, any_ext: Some(0), guessed: true, ..Shape::EMPTY };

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
            (Ns::OWN, "Configuration") => child.item(&mut self.items, &LOCATION_INFO[0], |value| {
                Item::Configuration(Box::new(value))
            }),
            (Ns::OWN, "Request") => child.item(&mut self.items, &LOCATION_INFO[1], Item::Request),
            (Ns::OWN, "Report") => child
                .item(&mut self.items, &LOCATION_INFO[2], |value| Item::Report(Box::new(value))),
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        for item in &self.items {
            match item {
                Item::Configuration(value) => writer.child([&**value], &LOCATION_INFO[0]),
                Item::Request(value) => writer.child([value], &LOCATION_INFO[1]),
                Item::Report(value) => writer.child([&**value], &LOCATION_INFO[2]),
            }
        }
        writer.others();
        writer.any_ext(|_| {});
    }
}

/// Changes of MBMS service area to report.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct MbmsSaChange<'a> {
    /// `<AnyMbmsSaChange>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "AnyMbmsSaChange", default, skip_serializing_if = "Option::is_none")
    )]
    pub any_mbms_sa_change: Option<Trigger<'a>>,
    /// `<EnterSpecificMbmsSa>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "EnterSpecificMbmsSa", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub enter_specific_mbms_sa: Vec<MbmsServiceArea<'a>>,
    /// `<ExitSpecificMbmsSa>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "ExitSpecificMbmsSa", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub exit_specific_mbms_sa: Vec<MbmsServiceArea<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> MbmsSaChange<'a> {
    /// Sets [`any_mbms_sa_change`](field@Self::any_mbms_sa_change).
    #[must_use]
    pub fn with_any_mbms_sa_change(mut self, value: Trigger<'a>) -> Self {
        self.any_mbms_sa_change = Some(value);
        self
    }

    /// Adds to [`enter_specific_mbms_sa`](field@Self::enter_specific_mbms_sa).
    #[must_use]
    pub fn with_enter_specific_mbms_sa(mut self, value: MbmsServiceArea<'a>) -> Self {
        self.enter_specific_mbms_sa.push(value);
        self
    }

    /// Adds to [`exit_specific_mbms_sa`](field@Self::exit_specific_mbms_sa).
    #[must_use]
    pub fn with_exit_specific_mbms_sa(mut self, value: MbmsServiceArea<'a>) -> Self {
        self.exit_specific_mbms_sa.push(value);
        self
    }
}

into_owned!(MbmsSaChange, |this| MbmsSaChange {
    any_mbms_sa_change: this.any_mbms_sa_change.owned(),
    enter_specific_mbms_sa: this.enter_specific_mbms_sa.owned(),
    exit_specific_mbms_sa: this.exit_specific_mbms_sa.owned(),
    unknown: this.unknown.owned(),
});

sampled! { MbmsSaChange, dice:
    any_mbms_sa_change = dice.one("AnyMbmsSaChange", ALWAYS, 0);
    enter_specific_mbms_sa = dice.many("EnterSpecificMbmsSa", ALWAYS, 0, 1);
    exit_specific_mbms_sa = dice.many("ExitSpecificMbmsSa", ALWAYS, 0, 1);
}

static MBMS_SA_CHANGE: [Field; 3] = [
    Field::new(Ns::OWN, "AnyMbmsSaChange").child(0, ALWAYS),
    Field::new(Ns::OWN, "EnterSpecificMbmsSa").child(1, ALWAYS).extension(ALWAYS),
    Field::new(Ns::OWN, "ExitSpecificMbmsSa").child(2, ALWAYS).extension(ALWAYS),
];

impl<'a> Complex<'a> for MbmsSaChange<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &MBMS_SA_CHANGE, any_ext: Some(4), guessed: true, ..Shape::EMPTY };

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
            (Ns::OWN, "AnyMbmsSaChange") => {
                child.one(&mut self.any_mbms_sa_change, &MBMS_SA_CHANGE[0])
            }
            (Ns::OWN, "EnterSpecificMbmsSa") => {
                child.overflowing(&mut self.enter_specific_mbms_sa, &MBMS_SA_CHANGE[1])
            }
            (Ns::OWN, "ExitSpecificMbmsSa") => {
                child.overflowing(&mut self.exit_specific_mbms_sa, &MBMS_SA_CHANGE[2])
            }
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.any_mbms_sa_change, &MBMS_SA_CHANGE[0]);
        writer.child(self.enter_specific_mbms_sa.iter().take(1), &MBMS_SA_CHANGE[1]);
        writer.child(self.exit_specific_mbms_sa.iter().take(1), &MBMS_SA_CHANGE[2]);
        writer.others();
        writer.any_ext(|writer| {
            writer.child(self.enter_specific_mbms_sa.iter().skip(1), &MBMS_SA_CHANGE[1]);
            writer.child(self.exit_specific_mbms_sa.iter().skip(1), &MBMS_SA_CHANGE[2]);
        });
    }
}

/// An MBMS service area. The schema asks for a `TriggerId` even in a report.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct MbmsServiceArea<'a> {
    /// `@TriggerId`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "TriggerId", default, skip_serializing_if = "Option::is_none")
    )]
    pub trigger_id: Option<Cow<'a, str>>,
    /// The element's text.
    #[cfg_attr(feature = "serde", serde(rename = "value"))]
    pub value: MbmsServiceAreaId,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> MbmsServiceArea<'a> {
    /// One with nothing but what it must have.
    pub fn new(value: MbmsServiceAreaId) -> Self {
        Self { trigger_id: Default::default(), value, unknown: Unknown::default() }
    }

    /// Sets [`trigger_id`](field@Self::trigger_id).
    #[must_use]
    pub fn with_trigger_id(mut self, value: impl Into<Cow<'a, str>>) -> Self {
        self.trigger_id = Some(value.into());
        self
    }
}

into_owned!(MbmsServiceArea, |this| MbmsServiceArea {
    trigger_id: this.trigger_id.owned(),
    value: this.value.owned(),
    unknown: this.unknown.owned(),
});

sampled! { MbmsServiceArea, dice:
    trigger_id = dice.one("TriggerId", ALWAYS, 1);
    value = dice.required("");
}

impl<'a> Complex<'a> for MbmsServiceArea<'a> {
    const SHAPE: &'static Shape = &Shape { simple: true, guessed: true, ..Shape::EMPTY };

    #[inline]
    fn blank() -> Self {
        Self::new(<MbmsServiceAreaId as Value>::BLANK)
    }

    fn extras(&self) -> &[Extra<'_>] {
        self.unknown.as_slice()
    }

    fn unknown_mut(&mut self) -> &mut Unknown<'a> {
        &mut self.unknown
    }

    #[inline]
    fn read_attribute(&mut self, given: Given<'_, 'a>) {
        match given.name() {
            (Ns::NONE, "TriggerId") => given.optional(&mut self.trigger_id),
            _ => given.other(),
        }
    }

    fn write_attributes(&self, writer: &mut Writer<'_, '_>) {
        writer.attribute(Ns::NONE, "TriggerId", self.trigger_id.as_ref());
    }

    fn read_text(
        &mut self,
        reader: &mut Reader<'a>,
        text: Cow<'a, str>,
        name: &str,
        span: Range<usize>,
    ) {
        self.value = reader.value(text, name, span).unwrap_or(Value::BLANK);
    }

    fn is_complete(&self) -> bool {
        self.trigger_id.is_some()
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.text(&self.value);
    }
}

/// An MBSFN area. The schema asks for a `TriggerId` even in a report.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct MbsfnArea<'a> {
    /// `@TriggerId`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "TriggerId", default, skip_serializing_if = "Option::is_none")
    )]
    pub trigger_id: Option<Cow<'a, str>>,
    /// The element's text.
    #[cfg_attr(feature = "serde", serde(rename = "value"))]
    pub value: MbsfnAreaId,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> MbsfnArea<'a> {
    /// One with nothing but what it must have.
    pub fn new(value: MbsfnAreaId) -> Self {
        Self { trigger_id: Default::default(), value, unknown: Unknown::default() }
    }

    /// Sets [`trigger_id`](field@Self::trigger_id).
    #[must_use]
    pub fn with_trigger_id(mut self, value: impl Into<Cow<'a, str>>) -> Self {
        self.trigger_id = Some(value.into());
        self
    }
}

into_owned!(MbsfnArea, |this| MbsfnArea {
    trigger_id: this.trigger_id.owned(),
    value: this.value.owned(),
    unknown: this.unknown.owned(),
});

sampled! { MbsfnArea, dice:
    trigger_id = dice.one("TriggerId", ALWAYS, 1);
    value = dice.required("");
}

impl<'a> Complex<'a> for MbsfnArea<'a> {
    const SHAPE: &'static Shape = &Shape { simple: true, guessed: true, ..Shape::EMPTY };

    #[inline]
    fn blank() -> Self {
        Self::new(<MbsfnAreaId as Value>::BLANK)
    }

    fn extras(&self) -> &[Extra<'_>] {
        self.unknown.as_slice()
    }

    fn unknown_mut(&mut self) -> &mut Unknown<'a> {
        &mut self.unknown
    }

    #[inline]
    fn read_attribute(&mut self, given: Given<'_, 'a>) {
        match given.name() {
            (Ns::NONE, "TriggerId") => given.optional(&mut self.trigger_id),
            _ => given.other(),
        }
    }

    fn write_attributes(&self, writer: &mut Writer<'_, '_>) {
        writer.attribute(Ns::NONE, "TriggerId", self.trigger_id.as_ref());
    }

    fn read_text(
        &mut self,
        reader: &mut Reader<'a>,
        text: Cow<'a, str>,
        name: &str,
        span: Range<usize>,
    ) {
        self.value = reader.value(text, name, span).unwrap_or(Value::BLANK);
    }

    fn is_complete(&self) -> bool {
        self.trigger_id.is_some()
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.text(&self.value);
    }
}

/// Changes of MBSFN area to report.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct MbsfnAreaChange<'a> {
    /// `<EnterSpecificMbsfnArea>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "EnterSpecificMbsfnArea", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub enter_specific_mbsfn_area: Vec<MbsfnArea<'a>>,
    /// `<ExitSpecificMbsfnArea>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "ExitSpecificMbsfnArea", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub exit_specific_mbsfn_area: Vec<MbsfnArea<'a>>,
    /// `<AnyMbsfnAreaChange>`, in `<anyExt>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "AnyMbsfnAreaChange", default, skip_serializing_if = "Option::is_none")
    )]
    pub any_mbsfn_area_change: Option<Trigger<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> MbsfnAreaChange<'a> {
    /// Adds to [`enter_specific_mbsfn_area`](field@Self::enter_specific_mbsfn_area).
    #[must_use]
    pub fn with_enter_specific_mbsfn_area(mut self, value: MbsfnArea<'a>) -> Self {
        self.enter_specific_mbsfn_area.push(value);
        self
    }

    /// Adds to [`exit_specific_mbsfn_area`](field@Self::exit_specific_mbsfn_area).
    #[must_use]
    pub fn with_exit_specific_mbsfn_area(mut self, value: MbsfnArea<'a>) -> Self {
        self.exit_specific_mbsfn_area.push(value);
        self
    }

    /// Sets [`any_mbsfn_area_change`](field@Self::any_mbsfn_area_change).
    #[must_use]
    pub fn with_any_mbsfn_area_change(mut self, value: Trigger<'a>) -> Self {
        self.any_mbsfn_area_change = Some(value);
        self
    }
}

into_owned!(MbsfnAreaChange, |this| MbsfnAreaChange {
    enter_specific_mbsfn_area: this.enter_specific_mbsfn_area.owned(),
    exit_specific_mbsfn_area: this.exit_specific_mbsfn_area.owned(),
    any_mbsfn_area_change: this.any_mbsfn_area_change.owned(),
    unknown: this.unknown.owned(),
});

sampled! { MbsfnAreaChange, dice:
    enter_specific_mbsfn_area = dice.many("EnterSpecificMbsfnArea", ALWAYS, 0, 1);
    exit_specific_mbsfn_area = dice.many("ExitSpecificMbsfnArea", ALWAYS, 0, 1);
    any_mbsfn_area_change = dice.one("AnyMbsfnAreaChange", ALWAYS, 0);
}

static MBSFN_AREA_CHANGE: [Field; 3] = [
    Field::new(Ns::OWN, "EnterSpecificMbsfnArea").child(0, ALWAYS).extension(ALWAYS),
    Field::new(Ns::OWN, "ExitSpecificMbsfnArea").child(1, ALWAYS).extension(ALWAYS),
    Field::new(Ns::OWN, "AnyMbsfnAreaChange").extension(ALWAYS),
];

impl<'a> Complex<'a> for MbsfnAreaChange<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &MBSFN_AREA_CHANGE, any_ext: Some(3), guessed: true, ..Shape::EMPTY };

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
            (Ns::OWN, "EnterSpecificMbsfnArea") => {
                child.overflowing(&mut self.enter_specific_mbsfn_area, &MBSFN_AREA_CHANGE[0])
            }
            (Ns::OWN, "ExitSpecificMbsfnArea") => {
                child.overflowing(&mut self.exit_specific_mbsfn_area, &MBSFN_AREA_CHANGE[1])
            }
            (Ns::OWN, "AnyMbsfnAreaChange") => {
                child.one(&mut self.any_mbsfn_area_change, &MBSFN_AREA_CHANGE[2])
            }
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(self.enter_specific_mbsfn_area.iter().take(1), &MBSFN_AREA_CHANGE[0]);
        writer.child(self.exit_specific_mbsfn_area.iter().take(1), &MBSFN_AREA_CHANGE[1]);
        writer.others();
        writer.any_ext(|writer| {
            writer.child(self.enter_specific_mbsfn_area.iter().skip(1), &MBSFN_AREA_CHANGE[0]);
            writer.child(self.exit_specific_mbsfn_area.iter().skip(1), &MBSFN_AREA_CHANGE[1]);
            writer.child(&self.any_mbsfn_area_change, &MBSFN_AREA_CHANGE[2]);
        });
    }
}

/// A 5G MBS frequency selection area. The schema asks for a `TriggerId` even in a report.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct MbsfsaArea<'a> {
    /// `@TriggerId`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "TriggerId", default, skip_serializing_if = "Option::is_none")
    )]
    pub trigger_id: Option<Cow<'a, str>>,
    /// The element's text.
    #[cfg_attr(feature = "serde", serde(rename = "value"))]
    pub value: MbsfsaAreaId<'a>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> MbsfsaArea<'a> {
    /// One with nothing but what it must have.
    pub fn new(value: MbsfsaAreaId<'a>) -> Self {
        Self { trigger_id: Default::default(), value, unknown: Unknown::default() }
    }

    /// Sets [`trigger_id`](field@Self::trigger_id).
    #[must_use]
    pub fn with_trigger_id(mut self, value: impl Into<Cow<'a, str>>) -> Self {
        self.trigger_id = Some(value.into());
        self
    }
}

into_owned!(MbsfsaArea, |this| MbsfsaArea {
    trigger_id: this.trigger_id.owned(),
    value: this.value.owned(),
    unknown: this.unknown.owned(),
});

sampled! { MbsfsaArea, dice:
    trigger_id = dice.one("TriggerId", ALWAYS, 1);
    value = dice.required("");
}

impl<'a> Complex<'a> for MbsfsaArea<'a> {
    const SHAPE: &'static Shape = &Shape { simple: true, guessed: true, ..Shape::EMPTY };

    #[inline]
    fn blank() -> Self {
        Self::new(<MbsfsaAreaId<'a> as Value>::BLANK)
    }

    fn extras(&self) -> &[Extra<'_>] {
        self.unknown.as_slice()
    }

    fn unknown_mut(&mut self) -> &mut Unknown<'a> {
        &mut self.unknown
    }

    #[inline]
    fn read_attribute(&mut self, given: Given<'_, 'a>) {
        match given.name() {
            (Ns::NONE, "TriggerId") => given.optional(&mut self.trigger_id),
            _ => given.other(),
        }
    }

    fn write_attributes(&self, writer: &mut Writer<'_, '_>) {
        writer.attribute(Ns::NONE, "TriggerId", self.trigger_id.as_ref());
    }

    fn read_text(
        &mut self,
        reader: &mut Reader<'a>,
        text: Cow<'a, str>,
        name: &str,
        span: Range<usize>,
    ) {
        self.value = reader.value(text, name, span).unwrap_or(Value::BLANK);
    }

    fn is_complete(&self) -> bool {
        self.trigger_id.is_some()
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.text(&self.value);
    }
}

/// Changes of 5G MBS frequency selection area to report.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct MbsfsaAreaChange<'a> {
    /// `<EnterSpecific5GMbsfsaArea>`.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "EnterSpecific5GMbsfsaArea",
            default,
            skip_serializing_if = "Vec::is_empty"
        )
    )]
    pub enter_specific_mbsfsa_area: Vec<MbsfsaArea<'a>>,
    /// `<ExitSpecific5GMbsfsaArea>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "ExitSpecific5GMbsfsaArea", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub exit_specific_mbsfsa_area: Vec<MbsfsaArea<'a>>,
    /// `<Any5GMbsfsaAreaChange>`, in `<anyExt>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "Any5GMbsfsaAreaChange", default, skip_serializing_if = "Option::is_none")
    )]
    pub any_mbsfsa_area_change: Option<Trigger<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> MbsfsaAreaChange<'a> {
    /// Adds to [`enter_specific_mbsfsa_area`](field@Self::enter_specific_mbsfsa_area).
    #[must_use]
    pub fn with_enter_specific_mbsfsa_area(mut self, value: MbsfsaArea<'a>) -> Self {
        self.enter_specific_mbsfsa_area.push(value);
        self
    }

    /// Adds to [`exit_specific_mbsfsa_area`](field@Self::exit_specific_mbsfsa_area).
    #[must_use]
    pub fn with_exit_specific_mbsfsa_area(mut self, value: MbsfsaArea<'a>) -> Self {
        self.exit_specific_mbsfsa_area.push(value);
        self
    }

    /// Sets [`any_mbsfsa_area_change`](field@Self::any_mbsfsa_area_change).
    #[must_use]
    pub fn with_any_mbsfsa_area_change(mut self, value: Trigger<'a>) -> Self {
        self.any_mbsfsa_area_change = Some(value);
        self
    }
}

into_owned!(MbsfsaAreaChange, |this| MbsfsaAreaChange {
    enter_specific_mbsfsa_area: this.enter_specific_mbsfsa_area.owned(),
    exit_specific_mbsfsa_area: this.exit_specific_mbsfsa_area.owned(),
    any_mbsfsa_area_change: this.any_mbsfsa_area_change.owned(),
    unknown: this.unknown.owned(),
});

sampled! { MbsfsaAreaChange, dice:
    enter_specific_mbsfsa_area = dice.many("EnterSpecific5GMbsfsaArea", ALWAYS, 0, 1);
    exit_specific_mbsfsa_area = dice.many("ExitSpecific5GMbsfsaArea", ALWAYS, 0, 1);
    any_mbsfsa_area_change = dice.one("Any5GMbsfsaAreaChange", ALWAYS, 0);
}

static MBSFSA_AREA_CHANGE: [Field; 3] = [
    Field::new(Ns::OWN, "EnterSpecific5GMbsfsaArea").child(0, ALWAYS).extension(ALWAYS),
    Field::new(Ns::OWN, "ExitSpecific5GMbsfsaArea").child(1, ALWAYS).extension(ALWAYS),
    Field::new(Ns::OWN, "Any5GMbsfsaAreaChange").extension(ALWAYS),
];

impl<'a> Complex<'a> for MbsfsaAreaChange<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &MBSFSA_AREA_CHANGE, any_ext: Some(3), guessed: true, ..Shape::EMPTY };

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
            (Ns::OWN, "EnterSpecific5GMbsfsaArea") => {
                child.overflowing(&mut self.enter_specific_mbsfsa_area, &MBSFSA_AREA_CHANGE[0])
            }
            (Ns::OWN, "ExitSpecific5GMbsfsaArea") => {
                child.overflowing(&mut self.exit_specific_mbsfsa_area, &MBSFSA_AREA_CHANGE[1])
            }
            (Ns::OWN, "Any5GMbsfsaAreaChange") => {
                child.one(&mut self.any_mbsfsa_area_change, &MBSFSA_AREA_CHANGE[2])
            }
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(self.enter_specific_mbsfsa_area.iter().take(1), &MBSFSA_AREA_CHANGE[0]);
        writer.child(self.exit_specific_mbsfsa_area.iter().take(1), &MBSFSA_AREA_CHANGE[1]);
        writer.others();
        writer.any_ext(|writer| {
            writer.child(self.enter_specific_mbsfsa_area.iter().skip(1), &MBSFSA_AREA_CHANGE[0]);
            writer.child(self.exit_specific_mbsfsa_area.iter().skip(1), &MBSFSA_AREA_CHANGE[1]);
            writer.child(&self.any_mbsfsa_area_change, &MBSFSA_AREA_CHANGE[2]);
        });
    }
}

/// A 5G cell whose border causes a report.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct NrCellTrigger<'a> {
    /// `@TriggerId`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "TriggerId", default, skip_serializing_if = "Option::is_none")
    )]
    pub trigger_id: Option<Cow<'a, str>>,
    /// The element's text.
    #[cfg_attr(feature = "serde", serde(rename = "value"))]
    pub value: Ncgi<'a>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> NrCellTrigger<'a> {
    /// One with nothing but what it must have.
    pub fn new(value: Ncgi<'a>) -> Self {
        Self { trigger_id: Default::default(), value, unknown: Unknown::default() }
    }

    /// Sets [`trigger_id`](field@Self::trigger_id).
    #[must_use]
    pub fn with_trigger_id(mut self, value: impl Into<Cow<'a, str>>) -> Self {
        self.trigger_id = Some(value.into());
        self
    }
}

into_owned!(NrCellTrigger, |this| NrCellTrigger {
    trigger_id: this.trigger_id.owned(),
    value: this.value.owned(),
    unknown: this.unknown.owned(),
});

sampled! { NrCellTrigger, dice:
    trigger_id = dice.one("TriggerId", ALWAYS, 1);
    value = dice.required("");
}

impl<'a> Complex<'a> for NrCellTrigger<'a> {
    const SHAPE: &'static Shape = &Shape { simple: true, guessed: true, ..Shape::EMPTY };

    #[inline]
    fn blank() -> Self {
        Self::new(<Ncgi<'a> as Value>::BLANK)
    }

    fn extras(&self) -> &[Extra<'_>] {
        self.unknown.as_slice()
    }

    fn unknown_mut(&mut self) -> &mut Unknown<'a> {
        &mut self.unknown
    }

    #[inline]
    fn read_attribute(&mut self, given: Given<'_, 'a>) {
        match given.name() {
            (Ns::NONE, "TriggerId") => given.optional(&mut self.trigger_id),
            _ => given.other(),
        }
    }

    fn write_attributes(&self, writer: &mut Writer<'_, '_>) {
        writer.attribute(Ns::NONE, "TriggerId", self.trigger_id.as_ref());
    }

    fn read_text(
        &mut self,
        reader: &mut Reader<'a>,
        text: Cow<'a, str>,
        name: &str,
        span: Range<usize>,
    ) {
        self.value = reader.value(text, name, span).unwrap_or(Value::BLANK);
    }

    fn is_complete(&self) -> bool {
        self.trigger_id.is_some()
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.text(&self.value);
    }
}

/// Changes of 5G tracking area to report.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct NrTrackingAreaChange<'a> {
    /// `<Any5GTrackingAreaChange>`.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "Any5GTrackingAreaChange",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub any_tracking_area_change: Option<Trigger<'a>>,
    /// `<EnterSpecific5GTrackingArea>`.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "EnterSpecific5GTrackingArea",
            default,
            skip_serializing_if = "Vec::is_empty"
        )
    )]
    pub enter_specific_tracking_area: Vec<NrTrackingAreaTrigger<'a>>,
    /// `<ExitSpecific5GTrackingArea>`.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "ExitSpecific5GTrackingArea",
            default,
            skip_serializing_if = "Vec::is_empty"
        )
    )]
    pub exit_specific_tracking_area: Vec<NrTrackingAreaTrigger<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> NrTrackingAreaChange<'a> {
    /// Sets [`any_tracking_area_change`](field@Self::any_tracking_area_change).
    #[must_use]
    pub fn with_any_tracking_area_change(mut self, value: Trigger<'a>) -> Self {
        self.any_tracking_area_change = Some(value);
        self
    }

    /// Adds to [`enter_specific_tracking_area`](field@Self::enter_specific_tracking_area).
    #[must_use]
    pub fn with_enter_specific_tracking_area(mut self, value: NrTrackingAreaTrigger<'a>) -> Self {
        self.enter_specific_tracking_area.push(value);
        self
    }

    /// Adds to [`exit_specific_tracking_area`](field@Self::exit_specific_tracking_area).
    #[must_use]
    pub fn with_exit_specific_tracking_area(mut self, value: NrTrackingAreaTrigger<'a>) -> Self {
        self.exit_specific_tracking_area.push(value);
        self
    }
}

into_owned!(NrTrackingAreaChange, |this| NrTrackingAreaChange {
    any_tracking_area_change: this.any_tracking_area_change.owned(),
    enter_specific_tracking_area: this.enter_specific_tracking_area.owned(),
    exit_specific_tracking_area: this.exit_specific_tracking_area.owned(),
    unknown: this.unknown.owned(),
});

sampled! { NrTrackingAreaChange, dice:
    any_tracking_area_change = dice.one("Any5GTrackingAreaChange", ALWAYS, 0);
    enter_specific_tracking_area = dice.many("EnterSpecific5GTrackingArea", ALWAYS, 0, 16);
    exit_specific_tracking_area = dice.many("ExitSpecific5GTrackingArea", ALWAYS, 0, 16);
}

static NR_TRACKING_AREA_CHANGE: [Field; 3] = [
    Field::new(Ns::OWN, "Any5GTrackingAreaChange").child(0, ALWAYS),
    Field::new(Ns::OWN, "EnterSpecific5GTrackingArea").child(1, ALWAYS),
    Field::new(Ns::OWN, "ExitSpecific5GTrackingArea").child(2, ALWAYS),
];

impl<'a> Complex<'a> for NrTrackingAreaChange<'a> {
    const SHAPE: &'static Shape = &Shape {
        fields: &NR_TRACKING_AREA_CHANGE,
        any_ext: Some(4),
        guessed: true,
        ..Shape::EMPTY
    };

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
            (Ns::OWN, "Any5GTrackingAreaChange") => {
                child.one(&mut self.any_tracking_area_change, &NR_TRACKING_AREA_CHANGE[0])
            }
            (Ns::OWN, "EnterSpecific5GTrackingArea") => {
                child.many(&mut self.enter_specific_tracking_area, &NR_TRACKING_AREA_CHANGE[1])
            }
            (Ns::OWN, "ExitSpecific5GTrackingArea") => {
                child.many(&mut self.exit_specific_tracking_area, &NR_TRACKING_AREA_CHANGE[2])
            }
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.any_tracking_area_change, &NR_TRACKING_AREA_CHANGE[0]);
        writer.child(&self.enter_specific_tracking_area, &NR_TRACKING_AREA_CHANGE[1]);
        writer.child(&self.exit_specific_tracking_area, &NR_TRACKING_AREA_CHANGE[2]);
        writer.others();
        writer.any_ext(|_| {});
    }
}

/// A 5G tracking area whose border causes a report.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct NrTrackingAreaTrigger<'a> {
    /// `@TriggerId`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "TriggerId", default, skip_serializing_if = "Option::is_none")
    )]
    pub trigger_id: Option<Cow<'a, str>>,
    /// The element's text.
    #[cfg_attr(feature = "serde", serde(rename = "value"))]
    pub value: NrTrackingAreaCode<'a>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> NrTrackingAreaTrigger<'a> {
    /// One with nothing but what it must have.
    pub fn new(value: NrTrackingAreaCode<'a>) -> Self {
        Self { trigger_id: Default::default(), value, unknown: Unknown::default() }
    }

    /// Sets [`trigger_id`](field@Self::trigger_id).
    #[must_use]
    pub fn with_trigger_id(mut self, value: impl Into<Cow<'a, str>>) -> Self {
        self.trigger_id = Some(value.into());
        self
    }
}

into_owned!(NrTrackingAreaTrigger, |this| NrTrackingAreaTrigger {
    trigger_id: this.trigger_id.owned(),
    value: this.value.owned(),
    unknown: this.unknown.owned(),
});

sampled! { NrTrackingAreaTrigger, dice:
    trigger_id = dice.one("TriggerId", ALWAYS, 1);
    value = dice.required("");
}

impl<'a> Complex<'a> for NrTrackingAreaTrigger<'a> {
    const SHAPE: &'static Shape = &Shape { simple: true, guessed: true, ..Shape::EMPTY };

    #[inline]
    fn blank() -> Self {
        Self::new(<NrTrackingAreaCode<'a> as Value>::BLANK)
    }

    fn extras(&self) -> &[Extra<'_>] {
        self.unknown.as_slice()
    }

    fn unknown_mut(&mut self) -> &mut Unknown<'a> {
        &mut self.unknown
    }

    #[inline]
    fn read_attribute(&mut self, given: Given<'_, 'a>) {
        match given.name() {
            (Ns::NONE, "TriggerId") => given.optional(&mut self.trigger_id),
            _ => given.other(),
        }
    }

    fn write_attributes(&self, writer: &mut Writer<'_, '_>) {
        writer.attribute(Ns::NONE, "TriggerId", self.trigger_id.as_ref());
    }

    fn read_text(
        &mut self,
        reader: &mut Reader<'a>,
        text: Cow<'a, str>,
        name: &str,
        span: Range<usize>,
    ) {
        self.value = reader.value(text, name, span).unwrap_or(Value::BLANK);
    }

    fn is_complete(&self) -> bool {
        self.trigger_id.is_some()
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.text(&self.value);
    }
}

/// Changes of network to report.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct PlmnChange<'a> {
    /// `<AnyPlmnChange>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "AnyPlmnChange", default, skip_serializing_if = "Option::is_none")
    )]
    pub any_plmn_change: Option<Trigger<'a>>,
    /// `<EnterSpecificPlmn>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "EnterSpecificPlmn", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub enter_specific_plmn: Vec<PlmnTrigger<'a>>,
    /// `<ExitSpecificPlmn>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "ExitSpecificPlmn", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub exit_specific_plmn: Vec<PlmnTrigger<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> PlmnChange<'a> {
    /// Sets [`any_plmn_change`](field@Self::any_plmn_change).
    #[must_use]
    pub fn with_any_plmn_change(mut self, value: Trigger<'a>) -> Self {
        self.any_plmn_change = Some(value);
        self
    }

    /// Adds to [`enter_specific_plmn`](field@Self::enter_specific_plmn).
    #[must_use]
    pub fn with_enter_specific_plmn(mut self, value: PlmnTrigger<'a>) -> Self {
        self.enter_specific_plmn.push(value);
        self
    }

    /// Adds to [`exit_specific_plmn`](field@Self::exit_specific_plmn).
    #[must_use]
    pub fn with_exit_specific_plmn(mut self, value: PlmnTrigger<'a>) -> Self {
        self.exit_specific_plmn.push(value);
        self
    }
}

into_owned!(PlmnChange, |this| PlmnChange {
    any_plmn_change: this.any_plmn_change.owned(),
    enter_specific_plmn: this.enter_specific_plmn.owned(),
    exit_specific_plmn: this.exit_specific_plmn.owned(),
    unknown: this.unknown.owned(),
});

sampled! { PlmnChange, dice:
    any_plmn_change = dice.one("AnyPlmnChange", ALWAYS, 0);
    enter_specific_plmn = dice.many("EnterSpecificPlmn", ALWAYS, 0, 16);
    exit_specific_plmn = dice.many("ExitSpecificPlmn", ALWAYS, 0, 16);
}

static PLMN_CHANGE: [Field; 3] = [
    Field::new(Ns::OWN, "AnyPlmnChange").child(0, ALWAYS),
    Field::new(Ns::OWN, "EnterSpecificPlmn").child(1, ALWAYS),
    Field::new(Ns::OWN, "ExitSpecificPlmn").child(2, ALWAYS),
];

impl<'a> Complex<'a> for PlmnChange<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &PLMN_CHANGE, any_ext: Some(4), guessed: true, ..Shape::EMPTY };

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
            (Ns::OWN, "AnyPlmnChange") => child.one(&mut self.any_plmn_change, &PLMN_CHANGE[0]),
            (Ns::OWN, "EnterSpecificPlmn") => {
                child.many(&mut self.enter_specific_plmn, &PLMN_CHANGE[1])
            }
            (Ns::OWN, "ExitSpecificPlmn") => {
                child.many(&mut self.exit_specific_plmn, &PLMN_CHANGE[2])
            }
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.any_plmn_change, &PLMN_CHANGE[0]);
        writer.child(&self.enter_specific_plmn, &PLMN_CHANGE[1]);
        writer.child(&self.exit_specific_plmn, &PLMN_CHANGE[2]);
        writer.others();
        writer.any_ext(|_| {});
    }
}

/// A network whose border causes a report.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct PlmnTrigger<'a> {
    /// `@TriggerId`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "TriggerId", default, skip_serializing_if = "Option::is_none")
    )]
    pub trigger_id: Option<Cow<'a, str>>,
    /// The element's text.
    #[cfg_attr(feature = "serde", serde(rename = "value"))]
    pub value: PlmnId<'a>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> PlmnTrigger<'a> {
    /// One with nothing but what it must have.
    pub fn new(value: PlmnId<'a>) -> Self {
        Self { trigger_id: Default::default(), value, unknown: Unknown::default() }
    }

    /// Sets [`trigger_id`](field@Self::trigger_id).
    #[must_use]
    pub fn with_trigger_id(mut self, value: impl Into<Cow<'a, str>>) -> Self {
        self.trigger_id = Some(value.into());
        self
    }
}

into_owned!(PlmnTrigger, |this| PlmnTrigger {
    trigger_id: this.trigger_id.owned(),
    value: this.value.owned(),
    unknown: this.unknown.owned(),
});

sampled! { PlmnTrigger, dice:
    trigger_id = dice.one("TriggerId", ALWAYS, 1);
    value = dice.required("");
}

impl<'a> Complex<'a> for PlmnTrigger<'a> {
    const SHAPE: &'static Shape = &Shape { simple: true, guessed: true, ..Shape::EMPTY };

    #[inline]
    fn blank() -> Self {
        Self::new(<PlmnId<'a> as Value>::BLANK)
    }

    fn extras(&self) -> &[Extra<'_>] {
        self.unknown.as_slice()
    }

    fn unknown_mut(&mut self) -> &mut Unknown<'a> {
        &mut self.unknown
    }

    #[inline]
    fn read_attribute(&mut self, given: Given<'_, 'a>) {
        match given.name() {
            (Ns::NONE, "TriggerId") => given.optional(&mut self.trigger_id),
            _ => given.other(),
        }
    }

    fn write_attributes(&self, writer: &mut Writer<'_, '_>) {
        writer.attribute(Ns::NONE, "TriggerId", self.trigger_id.as_ref());
    }

    fn read_text(
        &mut self,
        reader: &mut Reader<'a>,
        text: Cow<'a, str>,
        name: &str,
        span: Range<usize>,
    ) {
        self.value = reader.value(text, name, span).unwrap_or(Value::BLANK);
    }

    fn is_complete(&self) -> bool {
        self.trigger_id.is_some()
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.text(&self.value);
    }
}

/// A point on the earth.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct Point<'a> {
    /// `<longitude>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "longitude", default, skip_serializing_if = "Option::is_none")
    )]
    pub longitude: Option<Protected<'a, Coordinate>>,
    /// `<latitude>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "latitude", default, skip_serializing_if = "Option::is_none")
    )]
    pub latitude: Option<Protected<'a, Coordinate>>,
    /// `<altitude>`, in `<anyExt>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "altitude", default, skip_serializing_if = "Option::is_none")
    )]
    pub altitude: Option<Protected<'a, Altitude>>,
    /// `<horizontalaccuracy>`, in `<anyExt>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "horizontalaccuracy", default, skip_serializing_if = "Option::is_none")
    )]
    pub horizontal_accuracy: Option<Protected<'a, HalfOctet>>,
    /// `<verticalaccuracy>`, in `<anyExt>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "verticalaccuracy", default, skip_serializing_if = "Option::is_none")
    )]
    pub vertical_accuracy: Option<Protected<'a, HalfOctet>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> Point<'a> {
    /// Sets [`longitude`](field@Self::longitude).
    #[must_use]
    pub fn with_longitude(mut self, value: impl Into<Protected<'a, Coordinate>>) -> Self {
        self.longitude = Some(value.into());
        self
    }

    /// Sets [`latitude`](field@Self::latitude).
    #[must_use]
    pub fn with_latitude(mut self, value: impl Into<Protected<'a, Coordinate>>) -> Self {
        self.latitude = Some(value.into());
        self
    }

    /// Sets [`altitude`](field@Self::altitude).
    #[must_use]
    pub fn with_altitude(mut self, value: impl Into<Protected<'a, Altitude>>) -> Self {
        self.altitude = Some(value.into());
        self
    }

    /// Sets [`horizontal_accuracy`](field@Self::horizontal_accuracy).
    #[must_use]
    pub fn with_horizontal_accuracy(mut self, value: impl Into<Protected<'a, HalfOctet>>) -> Self {
        self.horizontal_accuracy = Some(value.into());
        self
    }

    /// Sets [`vertical_accuracy`](field@Self::vertical_accuracy).
    #[must_use]
    pub fn with_vertical_accuracy(mut self, value: impl Into<Protected<'a, HalfOctet>>) -> Self {
        self.vertical_accuracy = Some(value.into());
        self
    }
}

into_owned!(Point, |this| Point {
    longitude: this.longitude.owned(),
    latitude: this.latitude.owned(),
    altitude: this.altitude.owned(),
    horizontal_accuracy: this.horizontal_accuracy.owned(),
    vertical_accuracy: this.vertical_accuracy.owned(),
    unknown: this.unknown.owned(),
});

sampled! { Point, dice:
    longitude = dice.one("longitude", ALWAYS, 1);
    latitude = dice.one("latitude", ALWAYS, 1);
    altitude = dice.one("altitude", ALWAYS, 0);
    horizontal_accuracy = dice.one("horizontalaccuracy", ALWAYS, 0);
    vertical_accuracy = dice.one("verticalaccuracy", ALWAYS, 0);
}

static POINT: [Field; 5] = [
    Field::new(Ns::OWN, "longitude").child(0, ALWAYS).holds(Holder {
        needs_type: false,
        needs_wrapper: false,
        ..Holder::new("threebytes", true)
    }),
    Field::new(Ns::OWN, "latitude").child(1, ALWAYS).holds(Holder {
        needs_type: false,
        needs_wrapper: false,
        ..Holder::new("threebytes", true)
    }),
    Field::new(Ns::OWN, "altitude").extension(ALWAYS).holds(Holder {
        needs_type: false,
        needs_wrapper: false,
        ..Holder::new("twobytes", true)
    }),
    Field::new(Ns::OWN, "horizontalaccuracy").extension(ALWAYS).holds(Holder {
        needs_type: false,
        needs_wrapper: false,
        ..Holder::new("onebyteunsignedhalfrange", true)
    }),
    Field::new(Ns::OWN, "verticalaccuracy").extension(ALWAYS).holds(Holder {
        needs_type: false,
        needs_wrapper: false,
        ..Holder::new("onebyteunsignedhalfrange", true)
    }),
];

impl<'a> Complex<'a> for Point<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &POINT, any_ext: Some(3), guessed: true, ..Shape::EMPTY };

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
            (Ns::OWN, "longitude") => child.one(&mut self.longitude, &POINT[0]),
            (Ns::OWN, "latitude") => child.one(&mut self.latitude, &POINT[1]),
            (Ns::OWN, "altitude") => child.one(&mut self.altitude, &POINT[2]),
            (Ns::OWN, "horizontalaccuracy") => child.one(&mut self.horizontal_accuracy, &POINT[3]),
            (Ns::OWN, "verticalaccuracy") => child.one(&mut self.vertical_accuracy, &POINT[4]),
            _ => child.other(self),
        }
    }

    fn is_complete(&self) -> bool {
        self.longitude.is_some() && self.latitude.is_some()
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.longitude, &POINT[0]);
        writer.child(&self.latitude, &POINT[1]);
        writer.others();
        writer.any_ext(|writer| {
            writer.child(&self.altitude, &POINT[2]);
            writer.child(&self.horizontal_accuracy, &POINT[3]);
            writer.child(&self.vertical_accuracy, &POINT[4]);
        });
    }
}

/// An area with 3 to 15 corners.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct Polygon<'a> {
    /// `<Corner>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "Corner", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub corner: Vec<Point<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> Polygon<'a> {
    /// Adds to [`corner`](field@Self::corner).
    #[must_use]
    pub fn with_corner(mut self, value: Point<'a>) -> Self {
        self.corner.push(value);
        self
    }
}

into_owned!(Polygon, |this| Polygon { corner: this.corner.owned(), unknown: this.unknown.owned() });

sampled! { Polygon, dice:
    corner = dice.many("Corner", ALWAYS, 3, 15);
}

static POLYGON: [Field; 1] = [Field::new(Ns::OWN, "Corner").child(0, ALWAYS)];

impl<'a> Complex<'a> for Polygon<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &POLYGON, any_ext: Some(2), guessed: true, ..Shape::EMPTY };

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
            (Ns::OWN, "Corner") => child.many(&mut self.corner, &POLYGON[0]),
            _ => child.other(self),
        }
    }

    fn is_complete(&self) -> bool {
        (3..=15).contains(&self.corner.len())
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.corner, &POLYGON[0]);
        writer.others();
        writer.any_ext(|_| {});
    }
}

/// Changes of radio access technology to report.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct RatTypeChange<'a> {
    /// `<AnyRatTypeChange>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "AnyRatTypeChange", default, skip_serializing_if = "Option::is_none")
    )]
    pub any_rat_type_change: Option<Trigger<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> RatTypeChange<'a> {
    /// Sets [`any_rat_type_change`](field@Self::any_rat_type_change).
    #[must_use]
    pub fn with_any_rat_type_change(mut self, value: Trigger<'a>) -> Self {
        self.any_rat_type_change = Some(value);
        self
    }
}

into_owned!(RatTypeChange, |this| RatTypeChange {
    any_rat_type_change: this.any_rat_type_change.owned(),
    unknown: this.unknown.owned(),
});

sampled! { RatTypeChange, dice:
    any_rat_type_change = dice.one("AnyRatTypeChange", ALWAYS, 0);
}

static RAT_TYPE_CHANGE: [Field; 1] = [Field::new(Ns::OWN, "AnyRatTypeChange").child(0, ALWAYS)];

impl<'a> Complex<'a> for RatTypeChange<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &RAT_TYPE_CHANGE, any_ext: Some(2), guessed: true, ..Shape::EMPTY };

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
            (Ns::OWN, "AnyRatTypeChange") => {
                child.one(&mut self.any_rat_type_change, &RAT_TYPE_CHANGE[0])
            }
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.any_rat_type_change, &RAT_TYPE_CHANGE[0]);
        writer.others();
        writer.any_ext(|_| {});
    }
}

/// Where a client is.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct Report<'a> {
    /// `@ReportID`. The `RequestId` that it answers.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "ReportID", default, skip_serializing_if = "Option::is_none")
    )]
    pub report_id: Option<Cow<'a, str>>,
    /// `@ReportType`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "ReportType", default, skip_serializing_if = "Option::is_none")
    )]
    pub report_type: Option<ReportType>,
    /// `<TriggerId>`. The triggers that caused the report.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "TriggerId", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub trigger_id: Vec<Cow<'a, str>>,
    /// `<mcdata-reporting-uri>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "mcdata-reporting-uri", default, skip_serializing_if = "Option::is_none")
    )]
    pub mcdata_reporting_uri: Option<Uri<'a>>,
    /// `<CurrentLocation>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "CurrentLocation", default, skip_serializing_if = "Option::is_none")
    )]
    pub current_location: Option<CurrentLocation<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> Report<'a> {
    /// Sets [`report_id`](field@Self::report_id).
    #[must_use]
    pub fn with_report_id(mut self, value: impl Into<Cow<'a, str>>) -> Self {
        self.report_id = Some(value.into());
        self
    }

    /// Sets [`report_type`](field@Self::report_type).
    #[must_use]
    pub fn with_report_type(mut self, value: ReportType) -> Self {
        self.report_type = Some(value);
        self
    }

    /// Adds to [`trigger_id`](field@Self::trigger_id).
    #[must_use]
    pub fn with_trigger_id(mut self, value: impl Into<Cow<'a, str>>) -> Self {
        self.trigger_id.push(value.into());
        self
    }

    /// Sets [`mcdata_reporting_uri`](field@Self::mcdata_reporting_uri).
    #[must_use]
    pub fn with_mcdata_reporting_uri(mut self, value: impl Into<Uri<'a>>) -> Self {
        self.mcdata_reporting_uri = Some(value.into());
        self
    }

    /// Sets [`current_location`](field@Self::current_location).
    #[must_use]
    pub fn with_current_location(mut self, value: CurrentLocation<'a>) -> Self {
        self.current_location = Some(value);
        self
    }
}

into_owned!(Report, |this| Report {
    report_id: this.report_id.owned(),
    report_type: this.report_type.owned(),
    trigger_id: this.trigger_id.owned(),
    mcdata_reporting_uri: this.mcdata_reporting_uri.owned(),
    current_location: this.current_location.owned(),
    unknown: this.unknown.owned(),
});

sampled! { Report, dice:
    report_id = dice.one("ReportID", ALWAYS, 0);
    report_type = dice.one("ReportType", ALWAYS, 1);
    trigger_id = dice.many("TriggerId", ALWAYS, 0, 16);
    mcdata_reporting_uri = dice.one("mcdata-reporting-uri", ALWAYS, 0);
    current_location = dice.one("CurrentLocation", ALWAYS, 1);
}

static REPORT: [Field; 3] = [
    Field::new(Ns::OWN, "TriggerId").child(0, ALWAYS),
    Field::new(Ns::OWN, "mcdata-reporting-uri").child(1, ALWAYS),
    Field::new(Ns::OWN, "CurrentLocation").child(2, ALWAYS),
];

impl<'a> Complex<'a> for Report<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &REPORT, any_ext: Some(4), guessed: true, ..Shape::EMPTY };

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
    fn read_attribute(&mut self, given: Given<'_, 'a>) {
        match given.name() {
            (Ns::NONE, "ReportID") => given.optional(&mut self.report_id),
            (Ns::NONE, "ReportType") => given.optional(&mut self.report_type),
            _ => given.other(),
        }
    }

    fn write_attributes(&self, writer: &mut Writer<'_, '_>) {
        writer.attribute(Ns::NONE, "ReportID", self.report_id.as_ref());
        writer.attribute(Ns::NONE, "ReportType", self.report_type.as_ref());
    }

    #[inline]
    fn read_child(&mut self, child: Child<'_, 'a>) {
        match child.name() {
            (Ns::OWN, "TriggerId") => child.many(&mut self.trigger_id, &REPORT[0]),
            (Ns::OWN, "mcdata-reporting-uri") => {
                child.one(&mut self.mcdata_reporting_uri, &REPORT[1])
            }
            (Ns::OWN, "CurrentLocation") => child.one(&mut self.current_location, &REPORT[2]),
            _ => child.other(self),
        }
    }

    fn is_complete(&self) -> bool {
        self.report_type.is_some() && self.current_location.is_some()
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.trigger_id, &REPORT[0]);
        writer.child(&self.mcdata_reporting_uri, &REPORT[1]);
        writer.child(&self.current_location, &REPORT[2]);
        writer.others();
        writer.any_ext(|_| {});
    }
}

/// A request for a report.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct Request<'a> {
    /// `@RequestId`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "RequestId", default, skip_serializing_if = "Option::is_none")
    )]
    pub request_id: Option<Cow<'a, str>>,
    /// `@refresh`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "refresh", default, skip_serializing_if = "Option::is_none")
    )]
    pub refresh: Option<bool>,
    /// `<LocationFilter>`, in `<anyExt>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "LocationFilter", default, skip_serializing_if = "Option::is_none")
    )]
    pub location_filter: Option<LocationFilter<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> Request<'a> {
    /// Sets [`request_id`](field@Self::request_id).
    #[must_use]
    pub fn with_request_id(mut self, value: impl Into<Cow<'a, str>>) -> Self {
        self.request_id = Some(value.into());
        self
    }

    /// Sets [`refresh`](field@Self::refresh).
    #[must_use]
    pub fn with_refresh(mut self, value: bool) -> Self {
        self.refresh = Some(value);
        self
    }

    /// Sets [`location_filter`](field@Self::location_filter).
    #[must_use]
    pub fn with_location_filter(mut self, value: LocationFilter<'a>) -> Self {
        self.location_filter = Some(value);
        self
    }
}

into_owned!(Request, |this| Request {
    request_id: this.request_id.owned(),
    refresh: this.refresh.owned(),
    location_filter: this.location_filter.owned(),
    unknown: this.unknown.owned(),
});

sampled! { Request, dice:
    request_id = dice.one("RequestId", ALWAYS, 1);
    refresh = dice.one("refresh", ALWAYS, 0);
    location_filter = dice.one("LocationFilter", ALWAYS, 0);
}

static REQUEST: [Field; 1] = [Field::new(Ns::OWN, "LocationFilter").extension(ALWAYS)];

impl<'a> Complex<'a> for Request<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &REQUEST, any_ext: Some(1), guessed: true, ..Shape::EMPTY };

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
    fn read_attribute(&mut self, given: Given<'_, 'a>) {
        match given.name() {
            (Ns::NONE, "RequestId") => given.optional(&mut self.request_id),
            (Ns::NONE, "refresh") => given.optional(&mut self.refresh),
            _ => given.other(),
        }
    }

    fn write_attributes(&self, writer: &mut Writer<'_, '_>) {
        writer.attribute(Ns::NONE, "RequestId", self.request_id.as_ref());
        writer.attribute(Ns::NONE, "refresh", self.refresh.as_ref());
    }

    #[inline]
    fn read_child(&mut self, child: Child<'_, 'a>) {
        match child.name() {
            (Ns::OWN, "LocationFilter") => child.one(&mut self.location_filter, &REQUEST[0]),
            _ => child.other(self),
        }
    }

    fn is_complete(&self) -> bool {
        self.request_id.is_some()
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.others();
        writer.any_ext(|writer| {
            writer.child(&self.location_filter, &REQUEST[0]);
        });
    }
}

/// What a report is to hold.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct RequestedLocation<'a> {
    /// `<ServingEcgi>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "ServingEcgi", default, skip_serializing_if = "Option::is_none")
    )]
    pub serving_ecgi: Option<Flag<'a>>,
    /// `<NeighbouringEcgi>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "NeighbouringEcgi", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub neighbouring_ecgi: Vec<Flag<'a>>,
    /// `<MbmsSaId>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "MbmsSaId", default, skip_serializing_if = "Option::is_none")
    )]
    pub mbms_sa_id: Option<Flag<'a>>,
    /// `<MbsfnArea>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "MbsfnArea", default, skip_serializing_if = "Option::is_none")
    )]
    pub mbsfn_area: Option<Flag<'a>>,
    /// `<GeographicalCoordinate>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "GeographicalCoordinate", default, skip_serializing_if = "Option::is_none")
    )]
    pub geographical_coordinate: Option<Flag<'a>>,
    /// `<minimumIntervalLength>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "minimumIntervalLength", default, skip_serializing_if = "Option::is_none")
    )]
    pub minimum_interval_length: Option<NonZeroU64>,
    /// `<ServingNcgi>`, in `<anyExt>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "ServingNcgi", default, skip_serializing_if = "Option::is_none")
    )]
    pub serving_ncgi: Option<Flag<'a>>,
    /// `<NeighbouringNcgi>`, in `<anyExt>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "NeighbouringNcgi", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub neighbouring_ncgi: Vec<Flag<'a>>,
    /// `<NR5GMbsfsaArea>`, in `<anyExt>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "NR5GMbsfsaArea", default, skip_serializing_if = "Option::is_none")
    )]
    pub mbsfsa_area: Option<Flag<'a>>,
    /// `<R_BearingAndSpeed>`, in `<anyExt>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "R_BearingAndSpeed", default, skip_serializing_if = "Option::is_none")
    )]
    pub bearing_and_speed: Option<Flag<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> RequestedLocation<'a> {
    /// Sets [`serving_ecgi`](field@Self::serving_ecgi).
    #[must_use]
    pub fn with_serving_ecgi(mut self, value: Flag<'a>) -> Self {
        self.serving_ecgi = Some(value);
        self
    }

    /// Adds to [`neighbouring_ecgi`](field@Self::neighbouring_ecgi).
    #[must_use]
    pub fn with_neighbouring_ecgi(mut self, value: Flag<'a>) -> Self {
        self.neighbouring_ecgi.push(value);
        self
    }

    /// Sets [`mbms_sa_id`](field@Self::mbms_sa_id).
    #[must_use]
    pub fn with_mbms_sa_id(mut self, value: Flag<'a>) -> Self {
        self.mbms_sa_id = Some(value);
        self
    }

    /// Sets [`mbsfn_area`](field@Self::mbsfn_area).
    #[must_use]
    pub fn with_mbsfn_area(mut self, value: Flag<'a>) -> Self {
        self.mbsfn_area = Some(value);
        self
    }

    /// Sets [`geographical_coordinate`](field@Self::geographical_coordinate).
    #[must_use]
    pub fn with_geographical_coordinate(mut self, value: Flag<'a>) -> Self {
        self.geographical_coordinate = Some(value);
        self
    }

    /// Sets [`minimum_interval_length`](field@Self::minimum_interval_length).
    #[must_use]
    pub fn with_minimum_interval_length(mut self, value: NonZeroU64) -> Self {
        self.minimum_interval_length = Some(value);
        self
    }

    /// Sets [`serving_ncgi`](field@Self::serving_ncgi).
    #[must_use]
    pub fn with_serving_ncgi(mut self, value: Flag<'a>) -> Self {
        self.serving_ncgi = Some(value);
        self
    }

    /// Adds to [`neighbouring_ncgi`](field@Self::neighbouring_ncgi).
    #[must_use]
    pub fn with_neighbouring_ncgi(mut self, value: Flag<'a>) -> Self {
        self.neighbouring_ncgi.push(value);
        self
    }

    /// Sets [`mbsfsa_area`](field@Self::mbsfsa_area).
    #[must_use]
    pub fn with_mbsfsa_area(mut self, value: Flag<'a>) -> Self {
        self.mbsfsa_area = Some(value);
        self
    }

    /// Sets [`bearing_and_speed`](field@Self::bearing_and_speed).
    #[must_use]
    pub fn with_bearing_and_speed(mut self, value: Flag<'a>) -> Self {
        self.bearing_and_speed = Some(value);
        self
    }
}

into_owned!(RequestedLocation, |this| RequestedLocation {
    serving_ecgi: this.serving_ecgi.owned(),
    neighbouring_ecgi: this.neighbouring_ecgi.owned(),
    mbms_sa_id: this.mbms_sa_id.owned(),
    mbsfn_area: this.mbsfn_area.owned(),
    geographical_coordinate: this.geographical_coordinate.owned(),
    minimum_interval_length: this.minimum_interval_length.owned(),
    serving_ncgi: this.serving_ncgi.owned(),
    neighbouring_ncgi: this.neighbouring_ncgi.owned(),
    mbsfsa_area: this.mbsfsa_area.owned(),
    bearing_and_speed: this.bearing_and_speed.owned(),
    unknown: this.unknown.owned(),
});

sampled! { RequestedLocation, dice:
    serving_ecgi = dice.one("ServingEcgi", ALWAYS, 0);
    neighbouring_ecgi = dice.many("NeighbouringEcgi", ALWAYS, 0, 16);
    mbms_sa_id = dice.one("MbmsSaId", ALWAYS, 0);
    mbsfn_area = dice.one("MbsfnArea", ALWAYS, 0);
    geographical_coordinate = dice.one("GeographicalCoordinate", ALWAYS, 0);
    minimum_interval_length = dice.one("minimumIntervalLength", ALWAYS, 1);
    serving_ncgi = dice.one("ServingNcgi", ALWAYS, 0);
    neighbouring_ncgi = dice.many("NeighbouringNcgi", ALWAYS, 0, 16);
    mbsfsa_area = dice.one("NR5GMbsfsaArea", ALWAYS, 0);
    bearing_and_speed = dice.one("R_BearingAndSpeed", ALWAYS, 0);
}

static REQUESTED_LOCATION: [Field; 10] = [
    Field::new(Ns::OWN, "ServingEcgi").child(0, ALWAYS),
    Field::new(Ns::OWN, "NeighbouringEcgi").child(1, ALWAYS),
    Field::new(Ns::OWN, "MbmsSaId").child(2, ALWAYS),
    Field::new(Ns::OWN, "MbsfnArea").child(3, ALWAYS),
    Field::new(Ns::OWN, "GeographicalCoordinate").child(4, ALWAYS),
    Field::new(Ns::OWN, "minimumIntervalLength").child(5, ALWAYS),
    Field::new(Ns::OWN, "ServingNcgi").extension(ALWAYS),
    Field::new(Ns::OWN, "NeighbouringNcgi").extension(ALWAYS),
    Field::new(Ns::OWN, "NR5GMbsfsaArea").extension(ALWAYS),
    Field::new(Ns::OWN, "R_BearingAndSpeed").extension(ALWAYS),
];

impl<'a> Complex<'a> for RequestedLocation<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &REQUESTED_LOCATION, any_ext: Some(7), guessed: true, ..Shape::EMPTY };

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
            (Ns::OWN, "ServingEcgi") => child.one(&mut self.serving_ecgi, &REQUESTED_LOCATION[0]),
            (Ns::OWN, "NeighbouringEcgi") => {
                child.many(&mut self.neighbouring_ecgi, &REQUESTED_LOCATION[1])
            }
            (Ns::OWN, "MbmsSaId") => child.one(&mut self.mbms_sa_id, &REQUESTED_LOCATION[2]),
            (Ns::OWN, "MbsfnArea") => child.one(&mut self.mbsfn_area, &REQUESTED_LOCATION[3]),
            (Ns::OWN, "GeographicalCoordinate") => {
                child.one(&mut self.geographical_coordinate, &REQUESTED_LOCATION[4])
            }
            (Ns::OWN, "minimumIntervalLength") => {
                child.one(&mut self.minimum_interval_length, &REQUESTED_LOCATION[5])
            }
            (Ns::OWN, "ServingNcgi") => child.one(&mut self.serving_ncgi, &REQUESTED_LOCATION[6]),
            (Ns::OWN, "NeighbouringNcgi") => {
                child.many(&mut self.neighbouring_ncgi, &REQUESTED_LOCATION[7])
            }
            (Ns::OWN, "NR5GMbsfsaArea") => child.one(&mut self.mbsfsa_area, &REQUESTED_LOCATION[8]),
            (Ns::OWN, "R_BearingAndSpeed") => {
                child.one(&mut self.bearing_and_speed, &REQUESTED_LOCATION[9])
            }
            _ => child.other(self),
        }
    }

    fn is_complete(&self) -> bool {
        self.minimum_interval_length.is_some()
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.serving_ecgi, &REQUESTED_LOCATION[0]);
        writer.child(&self.neighbouring_ecgi, &REQUESTED_LOCATION[1]);
        writer.child(&self.mbms_sa_id, &REQUESTED_LOCATION[2]);
        writer.child(&self.mbsfn_area, &REQUESTED_LOCATION[3]);
        writer.child(&self.geographical_coordinate, &REQUESTED_LOCATION[4]);
        writer.child(&self.minimum_interval_length, &REQUESTED_LOCATION[5]);
        writer.others();
        writer.any_ext(|writer| {
            writer.child(&self.serving_ncgi, &REQUESTED_LOCATION[6]);
            writer.child(&self.neighbouring_ncgi, &REQUESTED_LOCATION[7]);
            writer.child(&self.mbsfsa_area, &REQUESTED_LOCATION[8]);
            writer.child(&self.bearing_and_speed, &REQUESTED_LOCATION[9]);
        });
    }
}

/// Signalling events to report.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct SignallingEvent<'a> {
    /// `<InitialLogOn>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "InitialLogOn", default, skip_serializing_if = "Option::is_none")
    )]
    pub initial_log_on: Option<Trigger<'a>>,
    /// `<GroupCallNonEmergency>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "GroupCallNonEmergency", default, skip_serializing_if = "Option::is_none")
    )]
    pub group_call_non_emergency: Option<Trigger<'a>>,
    /// `<PrivateCallNonEmergency>`.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "PrivateCallNonEmergency",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub private_call_non_emergency: Option<Trigger<'a>>,
    /// `<LocationConfigurationReceived>`.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "LocationConfigurationReceived",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub location_configuration_received: Option<Trigger<'a>>,
    /// `<FunctionalAliasActivation>`, in `<anyExt>`.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "FunctionalAliasActivation",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub functional_alias_activation: Option<Trigger<'a>>,
    /// `<FunctionalAliasDeactivation>`, in `<anyExt>`.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "FunctionalAliasDeactivation",
            default,
            skip_serializing_if = "Option::is_none"
        )
    )]
    pub functional_alias_deactivation: Option<Trigger<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> SignallingEvent<'a> {
    /// Sets [`initial_log_on`](field@Self::initial_log_on).
    #[must_use]
    pub fn with_initial_log_on(mut self, value: Trigger<'a>) -> Self {
        self.initial_log_on = Some(value);
        self
    }

    /// Sets [`group_call_non_emergency`](field@Self::group_call_non_emergency).
    #[must_use]
    pub fn with_group_call_non_emergency(mut self, value: Trigger<'a>) -> Self {
        self.group_call_non_emergency = Some(value);
        self
    }

    /// Sets [`private_call_non_emergency`](field@Self::private_call_non_emergency).
    #[must_use]
    pub fn with_private_call_non_emergency(mut self, value: Trigger<'a>) -> Self {
        self.private_call_non_emergency = Some(value);
        self
    }

    /// Sets [`location_configuration_received`](field@Self::location_configuration_received).
    #[must_use]
    pub fn with_location_configuration_received(mut self, value: Trigger<'a>) -> Self {
        self.location_configuration_received = Some(value);
        self
    }

    /// Sets [`functional_alias_activation`](field@Self::functional_alias_activation).
    #[must_use]
    pub fn with_functional_alias_activation(mut self, value: Trigger<'a>) -> Self {
        self.functional_alias_activation = Some(value);
        self
    }

    /// Sets [`functional_alias_deactivation`](field@Self::functional_alias_deactivation).
    #[must_use]
    pub fn with_functional_alias_deactivation(mut self, value: Trigger<'a>) -> Self {
        self.functional_alias_deactivation = Some(value);
        self
    }
}

into_owned!(SignallingEvent, |this| SignallingEvent {
    initial_log_on: this.initial_log_on.owned(),
    group_call_non_emergency: this.group_call_non_emergency.owned(),
    private_call_non_emergency: this.private_call_non_emergency.owned(),
    location_configuration_received: this.location_configuration_received.owned(),
    functional_alias_activation: this.functional_alias_activation.owned(),
    functional_alias_deactivation: this.functional_alias_deactivation.owned(),
    unknown: this.unknown.owned(),
});

sampled! { SignallingEvent, dice:
    initial_log_on = dice.one("InitialLogOn", ALWAYS, 0);
    group_call_non_emergency = dice.one("GroupCallNonEmergency", ALWAYS, 0);
    private_call_non_emergency = dice.one("PrivateCallNonEmergency", ALWAYS, 0);
    location_configuration_received = dice.one("LocationConfigurationReceived", ALWAYS, 0);
    functional_alias_activation = dice.one("FunctionalAliasActivation", ALWAYS, 0);
    functional_alias_deactivation = dice.one("FunctionalAliasDeactivation", ALWAYS, 0);
}

static SIGNALLING_EVENT: [Field; 6] = [
    Field::new(Ns::OWN, "InitialLogOn").child(0, ALWAYS),
    Field::new(Ns::OWN, "GroupCallNonEmergency").child(1, ALWAYS),
    Field::new(Ns::OWN, "PrivateCallNonEmergency").child(2, ALWAYS),
    Field::new(Ns::OWN, "LocationConfigurationReceived").child(3, ALWAYS),
    Field::new(Ns::OWN, "FunctionalAliasActivation").extension(ALWAYS),
    Field::new(Ns::OWN, "FunctionalAliasDeactivation").extension(ALWAYS),
];

impl<'a> Complex<'a> for SignallingEvent<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &SIGNALLING_EVENT, any_ext: Some(5), guessed: true, ..Shape::EMPTY };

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
            (Ns::OWN, "InitialLogOn") => child.one(&mut self.initial_log_on, &SIGNALLING_EVENT[0]),
            (Ns::OWN, "GroupCallNonEmergency") => {
                child.one(&mut self.group_call_non_emergency, &SIGNALLING_EVENT[1])
            }
            (Ns::OWN, "PrivateCallNonEmergency") => {
                child.one(&mut self.private_call_non_emergency, &SIGNALLING_EVENT[2])
            }
            (Ns::OWN, "LocationConfigurationReceived") => {
                child.one(&mut self.location_configuration_received, &SIGNALLING_EVENT[3])
            }
            (Ns::OWN, "FunctionalAliasActivation") => {
                child.one(&mut self.functional_alias_activation, &SIGNALLING_EVENT[4])
            }
            (Ns::OWN, "FunctionalAliasDeactivation") => {
                child.one(&mut self.functional_alias_deactivation, &SIGNALLING_EVENT[5])
            }
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.initial_log_on, &SIGNALLING_EVENT[0]);
        writer.child(&self.group_call_non_emergency, &SIGNALLING_EVENT[1]);
        writer.child(&self.private_call_non_emergency, &SIGNALLING_EVENT[2]);
        writer.child(&self.location_configuration_received, &SIGNALLING_EVENT[3]);
        writer.others();
        writer.any_ext(|writer| {
            writer.child(&self.functional_alias_activation, &SIGNALLING_EVENT[4]);
            writer.child(&self.functional_alias_deactivation, &SIGNALLING_EVENT[5]);
        });
    }
}

/// Changes of LTE tracking area to report.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct TrackingAreaChange<'a> {
    /// `<AnyTrackingAreaChange>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "AnyTrackingAreaChange", default, skip_serializing_if = "Option::is_none")
    )]
    pub any_tracking_area_change: Option<Trigger<'a>>,
    /// `<EnterSpecificTrackingArea>`.
    #[cfg_attr(
        feature = "serde",
        serde(
            rename = "EnterSpecificTrackingArea",
            default,
            skip_serializing_if = "Vec::is_empty"
        )
    )]
    pub enter_specific_tracking_area: Vec<TrackingAreaTrigger<'a>>,
    /// `<ExitSpecificTrackingArea>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "ExitSpecificTrackingArea", default, skip_serializing_if = "Vec::is_empty")
    )]
    pub exit_specific_tracking_area: Vec<TrackingAreaTrigger<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> TrackingAreaChange<'a> {
    /// Sets [`any_tracking_area_change`](field@Self::any_tracking_area_change).
    #[must_use]
    pub fn with_any_tracking_area_change(mut self, value: Trigger<'a>) -> Self {
        self.any_tracking_area_change = Some(value);
        self
    }

    /// Adds to [`enter_specific_tracking_area`](field@Self::enter_specific_tracking_area).
    #[must_use]
    pub fn with_enter_specific_tracking_area(mut self, value: TrackingAreaTrigger<'a>) -> Self {
        self.enter_specific_tracking_area.push(value);
        self
    }

    /// Adds to [`exit_specific_tracking_area`](field@Self::exit_specific_tracking_area).
    #[must_use]
    pub fn with_exit_specific_tracking_area(mut self, value: TrackingAreaTrigger<'a>) -> Self {
        self.exit_specific_tracking_area.push(value);
        self
    }
}

into_owned!(TrackingAreaChange, |this| TrackingAreaChange {
    any_tracking_area_change: this.any_tracking_area_change.owned(),
    enter_specific_tracking_area: this.enter_specific_tracking_area.owned(),
    exit_specific_tracking_area: this.exit_specific_tracking_area.owned(),
    unknown: this.unknown.owned(),
});

sampled! { TrackingAreaChange, dice:
    any_tracking_area_change = dice.one("AnyTrackingAreaChange", ALWAYS, 0);
    enter_specific_tracking_area = dice.many("EnterSpecificTrackingArea", ALWAYS, 0, 16);
    exit_specific_tracking_area = dice.many("ExitSpecificTrackingArea", ALWAYS, 0, 16);
}

static TRACKING_AREA_CHANGE: [Field; 3] = [
    Field::new(Ns::OWN, "AnyTrackingAreaChange").child(0, ALWAYS),
    Field::new(Ns::OWN, "EnterSpecificTrackingArea").child(1, ALWAYS),
    Field::new(Ns::OWN, "ExitSpecificTrackingArea").child(2, ALWAYS),
];

impl<'a> Complex<'a> for TrackingAreaChange<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &TRACKING_AREA_CHANGE, any_ext: Some(4), guessed: true, ..Shape::EMPTY };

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
            (Ns::OWN, "AnyTrackingAreaChange") => {
                child.one(&mut self.any_tracking_area_change, &TRACKING_AREA_CHANGE[0])
            }
            (Ns::OWN, "EnterSpecificTrackingArea") => {
                child.many(&mut self.enter_specific_tracking_area, &TRACKING_AREA_CHANGE[1])
            }
            (Ns::OWN, "ExitSpecificTrackingArea") => {
                child.many(&mut self.exit_specific_tracking_area, &TRACKING_AREA_CHANGE[2])
            }
            _ => child.other(self),
        }
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.any_tracking_area_change, &TRACKING_AREA_CHANGE[0]);
        writer.child(&self.enter_specific_tracking_area, &TRACKING_AREA_CHANGE[1]);
        writer.child(&self.exit_specific_tracking_area, &TRACKING_AREA_CHANGE[2]);
        writer.others();
        writer.any_ext(|_| {});
    }
}

/// An LTE tracking area whose border causes a report.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct TrackingAreaTrigger<'a> {
    /// `@TriggerId`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "TriggerId", default, skip_serializing_if = "Option::is_none")
    )]
    pub trigger_id: Option<Cow<'a, str>>,
    /// The element's text.
    #[cfg_attr(feature = "serde", serde(rename = "value"))]
    pub value: TrackingAreaId<'a>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> TrackingAreaTrigger<'a> {
    /// One with nothing but what it must have.
    pub fn new(value: TrackingAreaId<'a>) -> Self {
        Self { trigger_id: Default::default(), value, unknown: Unknown::default() }
    }

    /// Sets [`trigger_id`](field@Self::trigger_id).
    #[must_use]
    pub fn with_trigger_id(mut self, value: impl Into<Cow<'a, str>>) -> Self {
        self.trigger_id = Some(value.into());
        self
    }
}

into_owned!(TrackingAreaTrigger, |this| TrackingAreaTrigger {
    trigger_id: this.trigger_id.owned(),
    value: this.value.owned(),
    unknown: this.unknown.owned(),
});

sampled! { TrackingAreaTrigger, dice:
    trigger_id = dice.one("TriggerId", ALWAYS, 1);
    value = dice.required("");
}

impl<'a> Complex<'a> for TrackingAreaTrigger<'a> {
    const SHAPE: &'static Shape = &Shape { simple: true, guessed: true, ..Shape::EMPTY };

    #[inline]
    fn blank() -> Self {
        Self::new(<TrackingAreaId<'a> as Value>::BLANK)
    }

    fn extras(&self) -> &[Extra<'_>] {
        self.unknown.as_slice()
    }

    fn unknown_mut(&mut self) -> &mut Unknown<'a> {
        &mut self.unknown
    }

    #[inline]
    fn read_attribute(&mut self, given: Given<'_, 'a>) {
        match given.name() {
            (Ns::NONE, "TriggerId") => given.optional(&mut self.trigger_id),
            _ => given.other(),
        }
    }

    fn write_attributes(&self, writer: &mut Writer<'_, '_>) {
        writer.attribute(Ns::NONE, "TriggerId", self.trigger_id.as_ref());
    }

    fn read_text(
        &mut self,
        reader: &mut Reader<'a>,
        text: Cow<'a, str>,
        name: &str,
        span: Range<usize>,
    ) {
        self.value = reader.value(text, name, span).unwrap_or(Value::BLANK);
    }

    fn is_complete(&self) -> bool {
        self.trigger_id.is_some()
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.text(&self.value);
    }
}

/// An event that causes a report, which then names its `TriggerId`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct Trigger<'a> {
    /// `@TriggerId`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "TriggerId", default, skip_serializing_if = "Option::is_none")
    )]
    pub trigger_id: Option<Cow<'a, str>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> Trigger<'a> {
    /// Sets [`trigger_id`](field@Self::trigger_id).
    #[must_use]
    pub fn with_trigger_id(mut self, value: impl Into<Cow<'a, str>>) -> Self {
        self.trigger_id = Some(value.into());
        self
    }
}

into_owned!(Trigger, |this| Trigger {
    trigger_id: this.trigger_id.owned(),
    unknown: this.unknown.owned(),
});

sampled! { Trigger, dice:
    trigger_id = dice.one("TriggerId", ALWAYS, 1);
}

impl<'a> Complex<'a> for Trigger<'a> {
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

    #[inline]
    fn read_attribute(&mut self, given: Given<'_, 'a>) {
        match given.name() {
            (Ns::NONE, "TriggerId") => given.optional(&mut self.trigger_id),
            _ => given.other(),
        }
    }

    fn write_attributes(&self, writer: &mut Writer<'_, '_>) {
        writer.attribute(Ns::NONE, "TriggerId", self.trigger_id.as_ref());
    }

    fn is_complete(&self) -> bool {
        self.trigger_id.is_some()
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.others();
    }
}

/// When to report.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[non_exhaustive]
pub struct TriggeringCriteria<'a> {
    /// `<CellChange>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "CellChange", default, skip_serializing_if = "Option::is_none")
    )]
    pub cell_change: Option<CellChange<'a>>,
    /// `<TrackingAreaChange>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "TrackingAreaChange", default, skip_serializing_if = "Option::is_none")
    )]
    pub tracking_area_change: Option<TrackingAreaChange<'a>>,
    /// `<PlmnChange>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "PlmnChange", default, skip_serializing_if = "Option::is_none")
    )]
    pub plmn_change: Option<PlmnChange<'a>>,
    /// `<MbmsSaChange>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "MbmsSaChange", default, skip_serializing_if = "Option::is_none")
    )]
    pub mbms_sa_change: Option<MbmsSaChange<'a>>,
    /// `<MbsfnAreaChange>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "MbsfnAreaChange", default, skip_serializing_if = "Option::is_none")
    )]
    pub mbsfn_area_change: Option<MbsfnAreaChange<'a>>,
    /// `<PeriodicReport>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "PeriodicReport", default, skip_serializing_if = "Option::is_none")
    )]
    pub periodic_report: Option<IntegerTrigger<'a>>,
    /// `<TravelledDistance>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "TravelledDistance", default, skip_serializing_if = "Option::is_none")
    )]
    pub travelled_distance: Option<IntegerTrigger<'a>>,
    /// `<McdataSignallingEvent>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "McdataSignallingEvent", default, skip_serializing_if = "Option::is_none")
    )]
    pub mcdata_signalling_event: Option<SignallingEvent<'a>>,
    /// `<GeographicalAreaChange>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "GeographicalAreaChange", default, skip_serializing_if = "Option::is_none")
    )]
    pub geographical_area_change: Option<AreaChange<'a>>,
    /// `<RatTypeChange>`, in `<anyExt>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "RatTypeChange", default, skip_serializing_if = "Option::is_none")
    )]
    pub rat_type_change: Option<RatTypeChange<'a>>,
    /// `<NR5GMbsfsaAreaChange>`, in `<anyExt>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "NR5GMbsfsaAreaChange", default, skip_serializing_if = "Option::is_none")
    )]
    pub mbsfsa_area_change: Option<MbsfsaAreaChange<'a>>,
    /// `<NR5GTrackingAreaChange>`, in `<anyExt>`.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "NR5GTrackingAreaChange", default, skip_serializing_if = "Option::is_none")
    )]
    pub nr_tracking_area_change: Option<NrTrackingAreaChange<'a>>,
    /// `<AddaptiveTrigger>`, in `<anyExt>`. The specification spells it so.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "AddaptiveTrigger", default, skip_serializing_if = "Option::is_none")
    )]
    pub adaptive_trigger: Option<AdaptiveTrigger<'a>>,
    /// What no field is for.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Unknown::is_empty"))]
    pub unknown: Unknown<'a>,
}

impl<'a> TriggeringCriteria<'a> {
    /// Sets [`cell_change`](field@Self::cell_change).
    #[must_use]
    pub fn with_cell_change(mut self, value: CellChange<'a>) -> Self {
        self.cell_change = Some(value);
        self
    }

    /// Sets [`tracking_area_change`](field@Self::tracking_area_change).
    #[must_use]
    pub fn with_tracking_area_change(mut self, value: TrackingAreaChange<'a>) -> Self {
        self.tracking_area_change = Some(value);
        self
    }

    /// Sets [`plmn_change`](field@Self::plmn_change).
    #[must_use]
    pub fn with_plmn_change(mut self, value: PlmnChange<'a>) -> Self {
        self.plmn_change = Some(value);
        self
    }

    /// Sets [`mbms_sa_change`](field@Self::mbms_sa_change).
    #[must_use]
    pub fn with_mbms_sa_change(mut self, value: MbmsSaChange<'a>) -> Self {
        self.mbms_sa_change = Some(value);
        self
    }

    /// Sets [`mbsfn_area_change`](field@Self::mbsfn_area_change).
    #[must_use]
    pub fn with_mbsfn_area_change(mut self, value: MbsfnAreaChange<'a>) -> Self {
        self.mbsfn_area_change = Some(value);
        self
    }

    /// Sets [`periodic_report`](field@Self::periodic_report).
    #[must_use]
    pub fn with_periodic_report(mut self, value: IntegerTrigger<'a>) -> Self {
        self.periodic_report = Some(value);
        self
    }

    /// Sets [`travelled_distance`](field@Self::travelled_distance).
    #[must_use]
    pub fn with_travelled_distance(mut self, value: IntegerTrigger<'a>) -> Self {
        self.travelled_distance = Some(value);
        self
    }

    /// Sets [`mcdata_signalling_event`](field@Self::mcdata_signalling_event).
    #[must_use]
    pub fn with_mcdata_signalling_event(mut self, value: SignallingEvent<'a>) -> Self {
        self.mcdata_signalling_event = Some(value);
        self
    }

    /// Sets [`geographical_area_change`](field@Self::geographical_area_change).
    #[must_use]
    pub fn with_geographical_area_change(mut self, value: AreaChange<'a>) -> Self {
        self.geographical_area_change = Some(value);
        self
    }

    /// Sets [`rat_type_change`](field@Self::rat_type_change).
    #[must_use]
    pub fn with_rat_type_change(mut self, value: RatTypeChange<'a>) -> Self {
        self.rat_type_change = Some(value);
        self
    }

    /// Sets [`mbsfsa_area_change`](field@Self::mbsfsa_area_change).
    #[must_use]
    pub fn with_mbsfsa_area_change(mut self, value: MbsfsaAreaChange<'a>) -> Self {
        self.mbsfsa_area_change = Some(value);
        self
    }

    /// Sets [`nr_tracking_area_change`](field@Self::nr_tracking_area_change).
    #[must_use]
    pub fn with_nr_tracking_area_change(mut self, value: NrTrackingAreaChange<'a>) -> Self {
        self.nr_tracking_area_change = Some(value);
        self
    }

    /// Sets [`adaptive_trigger`](field@Self::adaptive_trigger).
    #[must_use]
    pub fn with_adaptive_trigger(mut self, value: AdaptiveTrigger<'a>) -> Self {
        self.adaptive_trigger = Some(value);
        self
    }
}

into_owned!(TriggeringCriteria, |this| TriggeringCriteria {
    cell_change: this.cell_change.owned(),
    tracking_area_change: this.tracking_area_change.owned(),
    plmn_change: this.plmn_change.owned(),
    mbms_sa_change: this.mbms_sa_change.owned(),
    mbsfn_area_change: this.mbsfn_area_change.owned(),
    periodic_report: this.periodic_report.owned(),
    travelled_distance: this.travelled_distance.owned(),
    mcdata_signalling_event: this.mcdata_signalling_event.owned(),
    geographical_area_change: this.geographical_area_change.owned(),
    rat_type_change: this.rat_type_change.owned(),
    mbsfsa_area_change: this.mbsfsa_area_change.owned(),
    nr_tracking_area_change: this.nr_tracking_area_change.owned(),
    adaptive_trigger: this.adaptive_trigger.owned(),
    unknown: this.unknown.owned(),
});

sampled! { TriggeringCriteria, dice:
    cell_change = dice.one("CellChange", ALWAYS, 0);
    tracking_area_change = dice.one("TrackingAreaChange", ALWAYS, 0);
    plmn_change = dice.one("PlmnChange", ALWAYS, 0);
    mbms_sa_change = dice.one("MbmsSaChange", ALWAYS, 0);
    mbsfn_area_change = dice.one("MbsfnAreaChange", ALWAYS, 0);
    periodic_report = dice.one("PeriodicReport", ALWAYS, 0);
    travelled_distance = dice.one("TravelledDistance", ALWAYS, 0);
    mcdata_signalling_event = dice.one("McdataSignallingEvent", ALWAYS, 0);
    geographical_area_change = dice.one("GeographicalAreaChange", ALWAYS, 1);
    rat_type_change = dice.one("RatTypeChange", ALWAYS, 0);
    mbsfsa_area_change = dice.one("NR5GMbsfsaAreaChange", ALWAYS, 0);
    nr_tracking_area_change = dice.one("NR5GTrackingAreaChange", ALWAYS, 0);
    adaptive_trigger = dice.one("AddaptiveTrigger", ALWAYS, 0);
}

static TRIGGERING_CRITERIA: [Field; 13] = [
    Field::new(Ns::OWN, "CellChange").child(0, ALWAYS),
    Field::new(Ns::OWN, "TrackingAreaChange").child(1, ALWAYS),
    Field::new(Ns::OWN, "PlmnChange").child(2, ALWAYS),
    Field::new(Ns::OWN, "MbmsSaChange").child(3, ALWAYS),
    Field::new(Ns::OWN, "MbsfnAreaChange").child(4, ALWAYS),
    Field::new(Ns::OWN, "PeriodicReport").child(5, ALWAYS),
    Field::new(Ns::OWN, "TravelledDistance").child(6, ALWAYS),
    Field::new(Ns::OWN, "McdataSignallingEvent").child(7, ALWAYS),
    Field::new(Ns::OWN, "GeographicalAreaChange").child(8, ALWAYS),
    Field::new(Ns::OWN, "RatTypeChange").extension(ALWAYS),
    Field::new(Ns::OWN, "NR5GMbsfsaAreaChange").extension(ALWAYS),
    Field::new(Ns::OWN, "NR5GTrackingAreaChange").extension(ALWAYS),
    Field::new(Ns::OWN, "AddaptiveTrigger").extension(ALWAYS),
];

impl<'a> Complex<'a> for TriggeringCriteria<'a> {
    const SHAPE: &'static Shape =
        &Shape { fields: &TRIGGERING_CRITERIA, any_ext: Some(10), guessed: true, ..Shape::EMPTY };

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
            (Ns::OWN, "CellChange") => child.one(&mut self.cell_change, &TRIGGERING_CRITERIA[0]),
            (Ns::OWN, "TrackingAreaChange") => {
                child.one(&mut self.tracking_area_change, &TRIGGERING_CRITERIA[1])
            }
            (Ns::OWN, "PlmnChange") => child.one(&mut self.plmn_change, &TRIGGERING_CRITERIA[2]),
            (Ns::OWN, "MbmsSaChange") => {
                child.one(&mut self.mbms_sa_change, &TRIGGERING_CRITERIA[3])
            }
            (Ns::OWN, "MbsfnAreaChange") => {
                child.one(&mut self.mbsfn_area_change, &TRIGGERING_CRITERIA[4])
            }
            (Ns::OWN, "PeriodicReport") => {
                child.one(&mut self.periodic_report, &TRIGGERING_CRITERIA[5])
            }
            (Ns::OWN, "TravelledDistance") => {
                child.one(&mut self.travelled_distance, &TRIGGERING_CRITERIA[6])
            }
            (Ns::OWN, "McdataSignallingEvent") => {
                child.one(&mut self.mcdata_signalling_event, &TRIGGERING_CRITERIA[7])
            }
            (Ns::OWN, "GeographicalAreaChange") => {
                child.one(&mut self.geographical_area_change, &TRIGGERING_CRITERIA[8])
            }
            (Ns::OWN, "RatTypeChange") => {
                child.one(&mut self.rat_type_change, &TRIGGERING_CRITERIA[9])
            }
            (Ns::OWN, "NR5GMbsfsaAreaChange") => {
                child.one(&mut self.mbsfsa_area_change, &TRIGGERING_CRITERIA[10])
            }
            (Ns::OWN, "NR5GTrackingAreaChange") => {
                child.one(&mut self.nr_tracking_area_change, &TRIGGERING_CRITERIA[11])
            }
            (Ns::OWN, "AddaptiveTrigger") => {
                child.one(&mut self.adaptive_trigger, &TRIGGERING_CRITERIA[12])
            }
            _ => child.other(self),
        }
    }

    fn is_complete(&self) -> bool {
        self.geographical_area_change.is_some()
    }

    fn write_content<'v>(&'v self, writer: &mut Writer<'_, 'v>) {
        writer.child(&self.cell_change, &TRIGGERING_CRITERIA[0]);
        writer.child(&self.tracking_area_change, &TRIGGERING_CRITERIA[1]);
        writer.child(&self.plmn_change, &TRIGGERING_CRITERIA[2]);
        writer.child(&self.mbms_sa_change, &TRIGGERING_CRITERIA[3]);
        writer.child(&self.mbsfn_area_change, &TRIGGERING_CRITERIA[4]);
        writer.child(&self.periodic_report, &TRIGGERING_CRITERIA[5]);
        writer.child(&self.travelled_distance, &TRIGGERING_CRITERIA[6]);
        writer.child(&self.mcdata_signalling_event, &TRIGGERING_CRITERIA[7]);
        writer.child(&self.geographical_area_change, &TRIGGERING_CRITERIA[8]);
        writer.others();
        writer.any_ext(|writer| {
            writer.child(&self.rat_type_change, &TRIGGERING_CRITERIA[9]);
            writer.child(&self.mbsfsa_area_change, &TRIGGERING_CRITERIA[10]);
            writer.child(&self.nr_tracking_area_change, &TRIGGERING_CRITERIA[11]);
            writer.child(&self.adaptive_trigger, &TRIGGERING_CRITERIA[12]);
        });
    }
}

ranged_integer! {
    /// An altitude as it is encoded.
    Altitude(i16): ALTITUDE_KIND, -32768, 32767
}

checked_text! {
    /// A velocity as TS 23.032 encodes it: 14 hexadecimal digits.
    BearingAndSpeed: BEARING_AND_SPEED_KIND
}

closed_enum! {
    /// Whether a configuration replaces the last one or updates it.
    ConfigScope: CONFIG_SCOPE_KIND {
        Full = "Full",
        Update = "Update",
    }
}

ranged_integer! {
    /// A latitude or a longitude in the 24 bits of TS 23.032.
    Coordinate(u32): COORDINATE_KIND, 0, 16777215
}

checked_text! {
    /// An LTE cell: six digits of MCC and MNC, then 28 binary digits.
    Ecgi: ECGI_KIND
}

ranged_integer! {
    /// A seven-bit value, such as an accuracy.
    HalfOctet(u8): HALF_OCTET_KIND, 0, 127
}

closed_enum! {
    /// A change between LTE and 5G.
    InterRatType: INTER_RAT_TYPE_KIND {
        From5gMbsToLteMbms = "5G-MBS-to-LTE-MBMS",
        From5gMbsToLteUnicast = "5G-MBS-to-LTE-unicast",
        LteMbmsTo5gMbs = "LTE-MBMS-to-5G-MBS",
        LteMbmsTo5gUnicast = "LTE-MBMS-to-5G-unicast",
    }
}

ranged_integer! {
    /// The number of an MBMS service area.
    MbmsServiceAreaId(u16): MBMS_SERVICE_AREA_ID_KIND, 0, 65535
}

ranged_integer! {
    /// The number of an MBSFN area.
    MbsfnAreaId(u8): MBSFN_AREA_ID_KIND, 0, 255
}

checked_text! {
    /// A 5G MBS frequency selection area: six hexadecimal digits.
    MbsfsaAreaId: MBSFSA_AREA_ID_KIND
}

checked_text! {
    /// A 5G cell: six digits of MCC and MNC, then 36 binary digits.
    Ncgi: NCGI_KIND
}

checked_text! {
    /// A 5G tracking area: four or six hexadecimal digits.
    NrTrackingAreaCode: NR_TRACKING_AREA_CODE_KIND
}

checked_text! {
    /// A network: six digits of MCC and MNC.
    PlmnId: PLMN_ID_KIND
}

closed_enum! {
    /// Whether a report is made in an emergency.
    ReportType: REPORT_TYPE_KIND {
        Emergency = "Emergency",
        NonEmergency = "NonEmergency",
    }
}

checked_text! {
    /// An LTE tracking area: six digits of MCC and MNC, then 16 binary digits.
    TrackingAreaId: TRACKING_AREA_ID_KIND
}

protectable!(Altitude, Altitude, POINT[2]);
protectable!(BearingAndSpeed<'a>, BearingAndSpeed<'_>, CURRENT_LOCATION[8]);
protectable!(Coordinate, Coordinate, POINT[0]);
protectable!(Ecgi<'a>, Ecgi<'_>, CURRENT_LOCATION[0]);
protectable!(HalfOctet, HalfOctet, POINT[3]);
protectable!(MbmsServiceArea<'a>, MbmsServiceArea<'_>, CURRENT_LOCATION[2]);
protectable!(MbsfnArea<'a>, MbsfnArea<'_>, CURRENT_LOCATION[3]);
protectable!(MbsfsaArea<'a>, MbsfsaArea<'_>, CURRENT_LOCATION[7]);
protectable!(Ncgi<'a>, Ncgi<'_>, CURRENT_LOCATION[5]);

pub(crate) static SCHEMA: Schema = Schema {
    root: "location-info",
    namespaces: &[Namespace { prefix: "", uri: "urn:3gpp:ns:mcdataLocationInfo:1.0" }],
    clause: "D.4",
    semantics: "D.4",
    guessed: true,
    elements: &[
        Element::complex(Ns::OWN, "location-info", &LOCATION_INFO_MODEL, ALWAYS),
        Element::complex(
            Ns::OWN,
            "EmergencyTriggeringCriteria",
            &TRIGGERING_CRITERIA_MODEL,
            ALWAYS,
        ),
        Element::complex(Ns::OWN, "LocationFilter", &LOCATION_FILTER_MODEL, ALWAYS),
        Element::complex(Ns::OWN, "ServingNcgi", &FLAG_MODEL, ALWAYS),
        Element::complex(Ns::OWN, "NeighbouringNcgi", &FLAG_MODEL, ALWAYS),
        Element::complex(Ns::OWN, "NR5GMbsfsaArea", &FLAG_MODEL, ALWAYS),
        Element::complex(Ns::OWN, "R_BearingAndSpeed", &FLAG_MODEL, ALWAYS),
        Element::complex(Ns::OWN, "RatTypeChange", &RAT_TYPE_CHANGE_MODEL, ALWAYS),
        Element::complex(Ns::OWN, "NR5GMbsfsaAreaChange", &MBSFSA_AREA_CHANGE_MODEL, ALWAYS),
        Element::complex(Ns::OWN, "NR5GTrackingAreaChange", &NR_TRACKING_AREA_CHANGE_MODEL, ALWAYS),
        Element::complex(Ns::OWN, "AddaptiveTrigger", &ADAPTIVE_TRIGGER_MODEL, ALWAYS),
        Element::complex(Ns::OWN, "EnterSpecificNRCell", &NR_CELL_TRIGGER_MODEL, ALWAYS),
        Element::complex(Ns::OWN, "ExitSpecificNRCell", &NR_CELL_TRIGGER_MODEL, ALWAYS),
        Element::complex(Ns::OWN, "EnterSpecificMbmsSa", &MBMS_SERVICE_AREA_MODEL, ALWAYS),
        Element::complex(Ns::OWN, "ExitSpecificMbmsSa", &MBMS_SERVICE_AREA_MODEL, ALWAYS),
        Element::complex(Ns::OWN, "AnyMbsfnAreaChange", &TRIGGER_MODEL, ALWAYS),
        Element::complex(Ns::OWN, "EnterSpecificMbsfnArea", &MBSFN_AREA_MODEL, ALWAYS),
        Element::complex(Ns::OWN, "ExitSpecificMbsfnArea", &MBSFN_AREA_MODEL, ALWAYS),
        Element::complex(Ns::OWN, "Any5GMbsfsaAreaChange", &TRIGGER_MODEL, ALWAYS),
        Element::complex(Ns::OWN, "EnterSpecific5GMbsfsaArea", &MBSFSA_AREA_MODEL, ALWAYS),
        Element::complex(Ns::OWN, "ExitSpecific5GMbsfsaArea", &MBSFSA_AREA_MODEL, ALWAYS),
        Element::complex(Ns::OWN, "FunctionalAliasActivation", &TRIGGER_MODEL, ALWAYS),
        Element::complex(Ns::OWN, "FunctionalAliasDeactivation", &TRIGGER_MODEL, ALWAYS),
        Element::simple(Ns::OWN, "InnerBorderWidth", &HALF_OCTET_KIND, ALWAYS),
        Element::simple(Ns::OWN, "OuterBorderWidth", &HALF_OCTET_KIND, ALWAYS),
        Element::complex(Ns::OWN, "CurrentServingNcgi", &CELL_CONTENT_MODEL, ALWAYS),
        Element::complex(Ns::OWN, "CL_NeighbouringNcgi", &CELL_CONTENT_MODEL, ALWAYS),
        Element::complex(Ns::OWN, "CL_5GMbsfsaArea", &CELL_CONTENT_MODEL, ALWAYS),
        Element::complex(Ns::OWN, "CL_BearingAndSpeed", &BEARING_AND_SPEED_CONTENT_MODEL, ALWAYS),
        Element::simple(Ns::OWN, "locTimestamp", &Simple::DateTime, ALWAYS),
        Element::simple(Ns::OWN, "FunctionalAlias", &Simple::Uri, ALWAYS),
        Element::simple(Ns::OWN, "InterRatType", &INTER_RAT_TYPE_KIND, ALWAYS),
        Element::simple(Ns::OWN, "Ncgi", &NCGI_KIND, ALWAYS),
        Element::complex(Ns::OWN, "NR5GMbsfsaAreaId", &MBSFSA_AREA_MODEL, ALWAYS),
        Element::complex(Ns::OWN, "altitude", &ALTITUDE_CONTENT_MODEL, ALWAYS),
        Element::complex(Ns::OWN, "horizontalaccuracy", &ACCURACY_CONTENT_MODEL, ALWAYS),
        Element::complex(Ns::OWN, "verticalaccuracy", &ACCURACY_CONTENT_MODEL, ALWAYS),
    ],
    attributes: &[],
    interchangeable: &[],
    holders: &[
        &CURRENT_LOCATION[0],
        &CURRENT_LOCATION[1],
        &CURRENT_LOCATION[2],
        &CURRENT_LOCATION[3],
        &CURRENT_LOCATION[5],
        &CURRENT_LOCATION[6],
        &CURRENT_LOCATION[7],
        &CURRENT_LOCATION[8],
        &POINT[0],
        &POINT[1],
        &POINT[2],
        &POINT[3],
        &POINT[4],
    ],
    protected_attributes: &[],
    clear_under: "Configuration",
};

static ACCURACY_CONTENT_MODEL: Model = Model {
    name: "AccuracyContent",
    slots: &[Slot::new(
        0,
        1,
        &[
            Element::simple(Ns::OWN, "onebyteunsignedhalfrange", &HALF_OCTET_KIND, ALWAYS),
            Element::complex(Ns::OWN, "anyExt", &ANY_EXT_MODEL, ALWAYS),
        ],
        Wildcard::Other(Ns::OWN),
    )],
    text: Text::None,
    attributes: &[Attribute::new(Ns::NONE, "type", &PROTECTION_KIND, false)],
    any_attribute: Wildcard::Any,
    guessed: true,
};

static ADAPTIVE_TRIGGER_MODEL: Model = Model {
    name: "AdaptiveTrigger",
    slots: &[
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "MinPeriod", &INTEGER_TRIGGER_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::simple(
                Ns::OWN,
                "MinDistance",
                &Simple::Integer { min: Some(1), max: None },
                ALWAYS,
            )],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "PersistencePeriod", &INTEGER_TRIGGER_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::simple(
                Ns::OWN,
                "AdditionalTime",
                &Simple::Integer { min: Some(1), max: None },
                ALWAYS,
            )],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "RRC_INACTIVE_MinPeriod", &INTEGER_TRIGGER_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(
                Ns::OWN,
                "RRC_INACTIVE_MinDistance",
                &INTEGER_TRIGGER_MODEL,
                ALWAYS,
            )],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(
                Ns::OWN,
                "RRC_INACTIVE_PersistencePeriod",
                &INTEGER_TRIGGER_MODEL,
                ALWAYS,
            )],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(
                Ns::OWN,
                "RRC_INACTIVE_AdditionalTime",
                &INTEGER_TRIGGER_MODEL,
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
    attributes: &[Attribute::new(Ns::NONE, "TriggerId", &Simple::String, true)],
    any_attribute: Wildcard::Any,
    guessed: true,
};

static ALTITUDE_CONTENT_MODEL: Model = Model {
    name: "AltitudeContent",
    slots: &[Slot::new(
        0,
        1,
        &[
            Element::simple(Ns::OWN, "twobytes", &ALTITUDE_KIND, ALWAYS),
            Element::complex(Ns::OWN, "anyExt", &ANY_EXT_MODEL, ALWAYS),
        ],
        Wildcard::Other(Ns::OWN),
    )],
    text: Text::None,
    attributes: &[Attribute::new(Ns::NONE, "type", &PROTECTION_KIND, false)],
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

static AREA_MODEL: Model = Model {
    name: "Area",
    slots: &[
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "PolygonArea", &POLYGON_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "EllipsoidArcArea", &ELLIPSOID_ARC_MODEL, ALWAYS)],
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

static AREA_CHANGE_MODEL: Model = Model {
    name: "AreaChange",
    slots: &[
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "AnyAreaChange", &TRIGGER_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "EnterSpecificAreaType", &AREA_TRIGGER_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "ExitSpecificAreaType", &AREA_TRIGGER_MODEL, ALWAYS)],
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

static AREA_TRIGGER_MODEL: Model = Model {
    name: "AreaTrigger",
    slots: &[
        Slot::new(
            1,
            1,
            &[Element::complex(Ns::OWN, "GeographicalArea", &AREA_MODEL, ALWAYS)],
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
    attributes: &[Attribute::new(Ns::NONE, "TriggerId", &Simple::String, true)],
    any_attribute: Wildcard::Any,
    guessed: true,
};

static BEARING_AND_SPEED_CONTENT_MODEL: Model = Model {
    name: "BearingAndSpeedContent",
    slots: &[Slot::new(
        0,
        1,
        &[
            Element::simple(Ns::OWN, "BearingAndSpeed", &BEARING_AND_SPEED_KIND, ALWAYS),
            Element::complex(Ns::OWN, "anyExt", &ANY_EXT_MODEL, ALWAYS),
        ],
        Wildcard::Other(Ns::OWN),
    )],
    text: Text::None,
    attributes: &[Attribute::new(Ns::NONE, "type", &PROTECTION_KIND, false)],
    any_attribute: Wildcard::Any,
    guessed: true,
};

static CELL_CHANGE_MODEL: Model = Model {
    name: "CellChange",
    slots: &[
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "AnyCellChange", &TRIGGER_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            MANY,
            &[Element::complex(Ns::OWN, "EnterSpecificCell", &CELL_TRIGGER_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            MANY,
            &[Element::complex(Ns::OWN, "ExitSpecificCell", &CELL_TRIGGER_MODEL, ALWAYS)],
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

static CELL_CONTENT_MODEL: Model = Model {
    name: "CellContent",
    slots: &[Slot::new(
        0,
        1,
        &[
            Element::simple(Ns::OWN, "Ecgi", &ECGI_KIND, ALWAYS),
            Element::complex(Ns::OWN, "SaId", &MBMS_SERVICE_AREA_MODEL, ALWAYS),
            Element::complex(Ns::OWN, "MbsfnAreaId", &MBSFN_AREA_MODEL, ALWAYS),
            Element::complex(Ns::OWN, "anyExt", &ANY_EXT_MODEL, ALWAYS),
        ],
        Wildcard::Other(Ns::OWN),
    )],
    text: Text::None,
    attributes: &[Attribute::new(Ns::NONE, "type", &PROTECTION_KIND, false)],
    any_attribute: Wildcard::Any,
    guessed: true,
};

static CELL_TRIGGER_MODEL: Model = Model {
    name: "CellTrigger",
    slots: &[],
    text: Text::Simple(&ECGI_KIND),
    attributes: &[Attribute::new(Ns::NONE, "TriggerId", &Simple::String, true)],
    any_attribute: Wildcard::None,
    guessed: true,
};

static CONFIGURATION_MODEL: Model = Model {
    name: "Configuration",
    slots: &[
        Slot::new(
            0,
            1,
            &[Element::complex(
                Ns::OWN,
                "NonEmergencyLocationInformation",
                &REQUESTED_LOCATION_MODEL,
                ALWAYS,
            )],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(
                Ns::OWN,
                "EmergencyLocationInformation",
                &REQUESTED_LOCATION_MODEL,
                ALWAYS,
            )],
            Wildcard::None,
        ),
        Slot::new(
            1,
            1,
            &[Element::complex(Ns::OWN, "TriggeringCriteria", &TRIGGERING_CRITERIA_MODEL, ALWAYS)],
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
    attributes: &[Attribute::new(Ns::NONE, "ConfigScope", &CONFIG_SCOPE_KIND, false)],
    any_attribute: Wildcard::Any,
    guessed: true,
};

static COORDINATE_CONTENT_MODEL: Model = Model {
    name: "CoordinateContent",
    slots: &[Slot::new(
        0,
        1,
        &[
            Element::simple(Ns::OWN, "threebytes", &COORDINATE_KIND, ALWAYS),
            Element::complex(Ns::OWN, "anyExt", &ANY_EXT_MODEL, ALWAYS),
        ],
        Wildcard::Other(Ns::OWN),
    )],
    text: Text::None,
    attributes: &[Attribute::new(Ns::NONE, "type", &PROTECTION_KIND, false)],
    any_attribute: Wildcard::Any,
    guessed: true,
};

static CURRENT_LOCATION_MODEL: Model = Model {
    name: "CurrentLocation",
    slots: &[
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "CurrentServingEcgi", &CELL_CONTENT_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            MANY,
            &[Element::complex(Ns::OWN, "NeighbouringEcgi", &CELL_CONTENT_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "MbmsSaId", &CELL_CONTENT_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "MbsfnArea", &CELL_CONTENT_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "CurrentCoordinate", &POINT_MODEL, ALWAYS)],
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

static ELLIPSOID_ARC_MODEL: Model = Model {
    name: "EllipsoidArc",
    slots: &[
        Slot::new(
            1,
            1,
            &[Element::complex(Ns::OWN, "Center", &POINT_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            1,
            1,
            &[Element::simple(
                Ns::OWN,
                "Radius",
                &Simple::Integer { min: Some(0), max: None },
                ALWAYS,
            )],
            Wildcard::None,
        ),
        Slot::new(
            1,
            1,
            &[Element::simple(
                Ns::OWN,
                "OffsetAngle",
                &Simple::Integer { min: Some(0), max: Some(255) },
                ALWAYS,
            )],
            Wildcard::None,
        ),
        Slot::new(
            1,
            1,
            &[Element::simple(
                Ns::OWN,
                "IncludedAngle",
                &Simple::Integer { min: Some(0), max: Some(255) },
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

static FLAG_MODEL: Model = Model {
    name: "Flag",
    slots: &[],
    text: Text::None,
    attributes: &[],
    any_attribute: Wildcard::None,
    guessed: true,
};

static INTEGER_TRIGGER_MODEL: Model = Model {
    name: "IntegerTrigger",
    slots: &[],
    text: Text::Simple(&Simple::Integer { min: None, max: None }),
    attributes: &[Attribute::new(Ns::NONE, "TriggerId", &Simple::String, true)],
    any_attribute: Wildcard::None,
    guessed: true,
};

static LOCATION_FILTER_MODEL: Model = Model {
    name: "LocationFilter",
    slots: &[
        Slot::new(
            1,
            1,
            &[Element::simple(Ns::OWN, "AreaIdentifier", &Simple::String, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            1,
            1,
            &[Element::simple(Ns::OWN, "AreaIn", &Simple::Boolean, ALWAYS)],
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

static LOCATION_INFO_MODEL: Model = Model {
    name: "LocationInfo",
    slots: &[Slot::new(
        0,
        MANY,
        &[
            Element::complex(Ns::OWN, "Configuration", &CONFIGURATION_MODEL, ALWAYS),
            Element::complex(Ns::OWN, "Request", &REQUEST_MODEL, ALWAYS),
            Element::complex(Ns::OWN, "Report", &REPORT_MODEL, ALWAYS),
            Element::complex(Ns::OWN, "anyExt", &ANY_EXT_MODEL, ALWAYS),
        ],
        Wildcard::Other(Ns::OWN),
    )],
    text: Text::None,
    attributes: &[],
    any_attribute: Wildcard::Any,
    guessed: true,
};

static MBMS_SA_CHANGE_MODEL: Model = Model {
    name: "MbmsSaChange",
    slots: &[
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "AnyMbmsSaChange", &TRIGGER_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "EnterSpecificMbmsSa", &MBMS_SERVICE_AREA_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "ExitSpecificMbmsSa", &MBMS_SERVICE_AREA_MODEL, ALWAYS)],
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

static MBMS_SERVICE_AREA_MODEL: Model = Model {
    name: "MbmsServiceArea",
    slots: &[],
    text: Text::Simple(&MBMS_SERVICE_AREA_ID_KIND),
    attributes: &[Attribute::new(Ns::NONE, "TriggerId", &Simple::String, true)],
    any_attribute: Wildcard::None,
    guessed: true,
};

static MBSFN_AREA_MODEL: Model = Model {
    name: "MbsfnArea",
    slots: &[],
    text: Text::Simple(&MBSFN_AREA_ID_KIND),
    attributes: &[Attribute::new(Ns::NONE, "TriggerId", &Simple::String, true)],
    any_attribute: Wildcard::None,
    guessed: true,
};

static MBSFN_AREA_CHANGE_MODEL: Model = Model {
    name: "MbsfnAreaChange",
    slots: &[
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "EnterSpecificMbsfnArea", &MBSFN_AREA_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "ExitSpecificMbsfnArea", &MBSFN_AREA_MODEL, ALWAYS)],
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

static MBSFSA_AREA_MODEL: Model = Model {
    name: "MbsfsaArea",
    slots: &[],
    text: Text::Simple(&MBSFSA_AREA_ID_KIND),
    attributes: &[Attribute::new(Ns::NONE, "TriggerId", &Simple::String, true)],
    any_attribute: Wildcard::None,
    guessed: true,
};

static MBSFSA_AREA_CHANGE_MODEL: Model = Model {
    name: "MbsfsaAreaChange",
    slots: &[
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "EnterSpecific5GMbsfsaArea", &MBSFSA_AREA_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "ExitSpecific5GMbsfsaArea", &MBSFSA_AREA_MODEL, ALWAYS)],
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

static NR_CELL_TRIGGER_MODEL: Model = Model {
    name: "NrCellTrigger",
    slots: &[],
    text: Text::Simple(&NCGI_KIND),
    attributes: &[Attribute::new(Ns::NONE, "TriggerId", &Simple::String, true)],
    any_attribute: Wildcard::None,
    guessed: true,
};

static NR_TRACKING_AREA_CHANGE_MODEL: Model = Model {
    name: "NrTrackingAreaChange",
    slots: &[
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "Any5GTrackingAreaChange", &TRIGGER_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            MANY,
            &[Element::complex(
                Ns::OWN,
                "EnterSpecific5GTrackingArea",
                &NR_TRACKING_AREA_TRIGGER_MODEL,
                ALWAYS,
            )],
            Wildcard::None,
        ),
        Slot::new(
            0,
            MANY,
            &[Element::complex(
                Ns::OWN,
                "ExitSpecific5GTrackingArea",
                &NR_TRACKING_AREA_TRIGGER_MODEL,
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

static NR_TRACKING_AREA_TRIGGER_MODEL: Model = Model {
    name: "NrTrackingAreaTrigger",
    slots: &[],
    text: Text::Simple(&NR_TRACKING_AREA_CODE_KIND),
    attributes: &[Attribute::new(Ns::NONE, "TriggerId", &Simple::String, true)],
    any_attribute: Wildcard::None,
    guessed: true,
};

static PLMN_CHANGE_MODEL: Model = Model {
    name: "PlmnChange",
    slots: &[
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "AnyPlmnChange", &TRIGGER_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            MANY,
            &[Element::complex(Ns::OWN, "EnterSpecificPlmn", &PLMN_TRIGGER_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            MANY,
            &[Element::complex(Ns::OWN, "ExitSpecificPlmn", &PLMN_TRIGGER_MODEL, ALWAYS)],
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

static PLMN_TRIGGER_MODEL: Model = Model {
    name: "PlmnTrigger",
    slots: &[],
    text: Text::Simple(&PLMN_ID_KIND),
    attributes: &[Attribute::new(Ns::NONE, "TriggerId", &Simple::String, true)],
    any_attribute: Wildcard::None,
    guessed: true,
};

static POINT_MODEL: Model = Model {
    name: "Point",
    slots: &[
        Slot::new(
            1,
            1,
            &[Element::complex(Ns::OWN, "longitude", &COORDINATE_CONTENT_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            1,
            1,
            &[Element::complex(Ns::OWN, "latitude", &COORDINATE_CONTENT_MODEL, ALWAYS)],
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

static POLYGON_MODEL: Model = Model {
    name: "Polygon",
    slots: &[
        Slot::new(
            3,
            15,
            &[Element::complex(Ns::OWN, "Corner", &POINT_MODEL, ALWAYS)],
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

static RAT_TYPE_CHANGE_MODEL: Model = Model {
    name: "RatTypeChange",
    slots: &[
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "AnyRatTypeChange", &TRIGGER_MODEL, ALWAYS)],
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

static REPORT_MODEL: Model = Model {
    name: "Report",
    slots: &[
        Slot::new(
            0,
            MANY,
            &[Element::simple(Ns::OWN, "TriggerId", &Simple::String, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::simple(Ns::OWN, "mcdata-reporting-uri", &Simple::Uri, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            1,
            1,
            &[Element::complex(Ns::OWN, "CurrentLocation", &CURRENT_LOCATION_MODEL, ALWAYS)],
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
    attributes: &[
        Attribute::new(Ns::NONE, "ReportID", &Simple::String, false),
        Attribute::new(Ns::NONE, "ReportType", &REPORT_TYPE_KIND, true),
    ],
    any_attribute: Wildcard::Any,
    guessed: true,
};

static REQUEST_MODEL: Model = Model {
    name: "Request",
    slots: &[
        Slot::new(0, MANY, &[], Wildcard::Other(Ns::OWN)),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "anyExt", &ANY_EXT_MODEL, ALWAYS)],
            Wildcard::None,
        ),
    ],
    text: Text::None,
    attributes: &[
        Attribute::new(Ns::NONE, "RequestId", &Simple::String, true),
        Attribute::new(Ns::NONE, "refresh", &Simple::Boolean, false),
    ],
    any_attribute: Wildcard::None,
    guessed: true,
};

static REQUESTED_LOCATION_MODEL: Model = Model {
    name: "RequestedLocation",
    slots: &[
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "ServingEcgi", &FLAG_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            MANY,
            &[Element::complex(Ns::OWN, "NeighbouringEcgi", &FLAG_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "MbmsSaId", &FLAG_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "MbsfnArea", &FLAG_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "GeographicalCoordinate", &FLAG_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            1,
            1,
            &[Element::simple(
                Ns::OWN,
                "minimumIntervalLength",
                &Simple::Integer { min: Some(1), max: None },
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

static SIGNALLING_EVENT_MODEL: Model = Model {
    name: "SignallingEvent",
    slots: &[
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "InitialLogOn", &TRIGGER_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "GroupCallNonEmergency", &TRIGGER_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "PrivateCallNonEmergency", &TRIGGER_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "LocationConfigurationReceived", &TRIGGER_MODEL, ALWAYS)],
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

static TRACKING_AREA_CHANGE_MODEL: Model = Model {
    name: "TrackingAreaChange",
    slots: &[
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "AnyTrackingAreaChange", &TRIGGER_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            MANY,
            &[Element::complex(
                Ns::OWN,
                "EnterSpecificTrackingArea",
                &TRACKING_AREA_TRIGGER_MODEL,
                ALWAYS,
            )],
            Wildcard::None,
        ),
        Slot::new(
            0,
            MANY,
            &[Element::complex(
                Ns::OWN,
                "ExitSpecificTrackingArea",
                &TRACKING_AREA_TRIGGER_MODEL,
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

static TRACKING_AREA_TRIGGER_MODEL: Model = Model {
    name: "TrackingAreaTrigger",
    slots: &[],
    text: Text::Simple(&TRACKING_AREA_ID_KIND),
    attributes: &[Attribute::new(Ns::NONE, "TriggerId", &Simple::String, true)],
    any_attribute: Wildcard::None,
    guessed: true,
};

static TRIGGER_MODEL: Model = Model {
    name: "Trigger",
    slots: &[],
    text: Text::None,
    attributes: &[Attribute::new(Ns::NONE, "TriggerId", &Simple::String, true)],
    any_attribute: Wildcard::None,
    guessed: true,
};

static TRIGGERING_CRITERIA_MODEL: Model = Model {
    name: "TriggeringCriteria",
    slots: &[
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "CellChange", &CELL_CHANGE_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "TrackingAreaChange", &TRACKING_AREA_CHANGE_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "PlmnChange", &PLMN_CHANGE_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "MbmsSaChange", &MBMS_SA_CHANGE_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "MbsfnAreaChange", &MBSFN_AREA_CHANGE_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "PeriodicReport", &INTEGER_TRIGGER_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "TravelledDistance", &INTEGER_TRIGGER_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::OWN, "McdataSignallingEvent", &SIGNALLING_EVENT_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            1,
            1,
            &[Element::complex(Ns::OWN, "GeographicalAreaChange", &AREA_CHANGE_MODEL, ALWAYS)],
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

const ALTITUDE_KIND: Simple = Simple::Integer { min: Some(-32768), max: Some(32767) };

const BEARING_AND_SPEED_KIND: Simple = Simple::Pattern {
    source: "[0-9A-Fa-f]{14}",
    alternatives: &[&[Run(&[(b'0', b'9'), (b'A', b'F'), (b'a', b'f')], 14, 14)]],
    trimmed: false,
};

const CONFIG_SCOPE_KIND: Simple = Simple::Words(&["Full", "Update"]);

const COORDINATE_KIND: Simple = Simple::Integer { min: Some(0), max: Some(16777215) };

const ECGI_KIND: Simple = Simple::Pattern {
    source: "\\d{6}[0-1]{28}",
    alternatives: &[&[Run(&[(b'0', b'9')], 6, 6), Run(&[(b'0', b'1')], 28, 28)]],
    trimmed: false,
};

const HALF_OCTET_KIND: Simple = Simple::Integer { min: Some(0), max: Some(127) };

const INTER_RAT_TYPE_KIND: Simple = Simple::Words(&[
    "5G-MBS-to-LTE-MBMS",
    "5G-MBS-to-LTE-unicast",
    "LTE-MBMS-to-5G-MBS",
    "LTE-MBMS-to-5G-unicast",
]);

const MBMS_SERVICE_AREA_ID_KIND: Simple = Simple::Integer { min: Some(0), max: Some(65535) };

const MBSFN_AREA_ID_KIND: Simple = Simple::Integer { min: Some(0), max: Some(255) };

const MBSFSA_AREA_ID_KIND: Simple = Simple::Pattern {
    source: "[0-9A-Fa-f]{6}",
    alternatives: &[&[Run(&[(b'0', b'9'), (b'A', b'F'), (b'a', b'f')], 6, 6)]],
    trimmed: false,
};

const NCGI_KIND: Simple = Simple::Pattern {
    source: "\\d{6}[0-1]{36}",
    alternatives: &[&[Run(&[(b'0', b'9')], 6, 6), Run(&[(b'0', b'1')], 36, 36)]],
    trimmed: false,
};

const NR_TRACKING_AREA_CODE_KIND: Simple = Simple::Pattern {
    source: "[0-9A-Fa-f]{4} or [0-9A-Fa-f]{6}",
    alternatives: &[
        &[Run(&[(b'0', b'9'), (b'A', b'F'), (b'a', b'f')], 4, 4)],
        &[Run(&[(b'0', b'9'), (b'A', b'F'), (b'a', b'f')], 6, 6)],
    ],
    trimmed: false,
};

const PLMN_ID_KIND: Simple = Simple::Pattern {
    source: "\\d{6}",
    alternatives: &[&[Run(&[(b'0', b'9')], 6, 6)]],
    trimmed: false,
};

const PROTECTION_KIND: Simple = Simple::Words(&["Normal", "Encrypted"]);

const REPORT_TYPE_KIND: Simple = Simple::Words(&["Emergency", "NonEmergency"]);

const TRACKING_AREA_ID_KIND: Simple = Simple::Pattern {
    source: "\\d{6}[0-1]{16}",
    alternatives: &[&[Run(&[(b'0', b'9')], 6, 6), Run(&[(b'0', b'1')], 16, 16)]],
    trimmed: false,
};
