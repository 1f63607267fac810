//! `application/vnd.3gpp.mcdata-location-info+xml`: where a client is, and when it is to say so
//! (TS 24.282 D.4). The schema is reconstructed from its MCPTT counterpart.
//!
//! ```
//! use mcdata_codec::location::{LocationInfo, Point, Report, ReportType};
//!
//! let point = Point::from_degrees(-33.8568, 151.2153).expect("on the earth");
//! let body = LocationInfo::from(Report::at(point, ReportType::Emergency)).to_vec()?;
//!
//! let read = LocationInfo::parse(&body)?;
//! let (latitude, _) = read.report().and_then(Report::point).and_then(Point::degrees).expect("clear");
//! assert!((latitude + 33.8568).abs() < 1e-4);
//! # Ok::<(), mcdata_codec::Error>(())
//! ```

mod degrees;
mod generated;

pub use generated::*;

xml_body!(LocationInfo);
encryptable_body!(LocationInfo);

impl<'a> LocationInfo<'a> {
    /// The first configuration.
    pub fn configuration(&self) -> Option<&Configuration<'a>> {
        self.items.iter().find_map(|item| {
            if let Item::Configuration(found) = item { Some(&**found) } else { None }
        })
    }

    /// The first request.
    pub fn request(&self) -> Option<&Request<'a>> {
        self.items
            .iter()
            .find_map(|item| if let Item::Request(found) = item { Some(found) } else { None })
    }

    /// The first report.
    pub fn report(&self) -> Option<&Report<'a>> {
        self.items
            .iter()
            .find_map(|item| if let Item::Report(found) = item { Some(&**found) } else { None })
    }
}

impl<'a> From<Configuration<'a>> for LocationInfo<'a> {
    fn from(configuration: Configuration<'a>) -> Self {
        Self::default().with_item(Item::Configuration(Box::new(configuration)))
    }
}

impl<'a> From<Request<'a>> for LocationInfo<'a> {
    fn from(request: Request<'a>) -> Self {
        Self::default().with_item(Item::Request(request))
    }
}

impl<'a> From<Report<'a>> for LocationInfo<'a> {
    fn from(report: Report<'a>) -> Self {
        Self::default().with_item(Item::Report(Box::new(report)))
    }
}

impl<'a> Report<'a> {
    /// A report of nothing but a point.
    pub fn at(point: Point<'a>, report_type: ReportType) -> Self {
        let location = CurrentLocation::default().with_current_coordinate(point);
        Self::default().with_report_type(report_type).with_current_location(location)
    }

    /// The point reported.
    pub fn point(&self) -> Option<&Point<'a>> {
        self.current_location.as_ref()?.current_coordinate.as_ref()
    }
}
