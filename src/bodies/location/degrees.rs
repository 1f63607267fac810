//! Degrees to and from the coding of TS 23.032, as a secondary source describes it: a latitude is a
//! sign bit and a magnitude, a longitude is in two's complement. A code stands for the interval
//! that starts at it, so converting rounds down in magnitude for a latitude, and westward for a
//! longitude.

use super::{Coordinate, Point};

const SIGN: u32 = 1 << 23;
const LATITUDE_STEP: f64 = 90.0 / SIGN as f64;
const LONGITUDE_STEP: f64 = 180.0 / SIGN as f64;

impl Coordinate {
    /// `None` outside -90 (south) to 90 degrees. A pole gets the last code before it.
    pub fn from_latitude(degrees: f64) -> Option<Self> {
        let magnitude = ((degrees.abs() / LATITUDE_STEP) as u32).min(SIGN - 1);
        Self::new(magnitude | if degrees < 0.0 { SIGN } else { 0 })
            .filter(|_| degrees.abs() <= 90.0)
    }

    /// `None` outside -180 (west) to 180 degrees. The two ends are one meridian and have one code.
    pub fn from_longitude(degrees: f64) -> Option<Self> {
        let steps = (degrees / LONGITUDE_STEP).floor() as i32;
        Self::new(steps.cast_unsigned() % (2 * SIGN)).filter(|_| degrees.abs() <= 180.0)
    }

    /// In degrees north, if this is a latitude.
    pub fn to_latitude(self) -> f64 {
        let magnitude = f64::from(self.get() % SIGN) * LATITUDE_STEP;
        if self.get() >= SIGN { -magnitude } else { magnitude }
    }

    /// In degrees east, if this is a longitude.
    pub fn to_longitude(self) -> f64 {
        f64::from((self.get() << 8).cast_signed() >> 8) * LONGITUDE_STEP
    }
}

impl Point<'_> {
    /// The point at these degrees north and east, if they are in range.
    pub fn from_degrees(latitude: f64, longitude: f64) -> Option<Self> {
        let (latitude, longitude) =
            (Coordinate::from_latitude(latitude)?, Coordinate::from_longitude(longitude)?);
        Some(Self::default().with_latitude(latitude).with_longitude(longitude))
    }

    /// The latitude and the longitude, if both are there and in the clear.
    pub fn degrees(&self) -> Option<(f64, f64)> {
        Some((
            self.latitude.as_ref()?.clear()?.to_latitude(),
            self.longitude.as_ref()?.clear()?.to_longitude(),
        ))
    }
}
