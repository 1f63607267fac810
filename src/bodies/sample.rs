//! Made-up bodies that conform.

use super::{Body, BodyKind};
use crate::codec::sample::Dice;
use crate::options::Options;

/// One of this `kind` in which checking finds nothing. Values are made up until that is so.
pub fn conforming(kind: BodyKind, dice: &mut Dice<'_>, options: &Options) -> Option<Body<'static>> {
    dice.until(|dice| {
        let mut octets: Vec<u8> = Vec::new();
        kind.sample(dice)?.write_with(&mut octets, options).ok()?;
        let (body, report) = kind.read(&octets, options);
        body.ok().filter(|_| report.findings.is_empty()).map(Body::into_owned)
    })
}

/// A body of any kind in which checking finds nothing.
#[cfg(feature = "arbitrary")]
impl<'u> arbitrary::Arbitrary<'u> for Body<'_> {
    fn arbitrary(data: &mut arbitrary::Unstructured<'u>) -> arbitrary::Result<Self> {
        let kind = *data.choose(BodyKind::ALL)?;
        crate::codec::sample::unstructured(data, |dice| conforming(kind, dice, &Options::DEFAULT))
    }
}
