//! The Gregorian calendar.

/// Zero for a month that does not exist.
pub fn days_in_month(year: u64, month: u8) -> u8 {
    let leap = year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400));
    match month {
        1 | 3 | 5 | 7 | 8 | 10 | 12 => 31,
        4 | 6 | 9 | 11 => 30,
        2 => 28 + u8::from(leap),
        _ => 0,
    }
}

/// The days from 1970 to the start of `year`, which is no earlier.
fn days_before(year: u64) -> u64 {
    let leap_days = |year: u64| year / 4 - year / 100 + year / 400;
    (year - 1970) * 365 + leap_days(year - 1) - leap_days(1969)
}

/// `None` before 1970. A day past its month's end runs on into the next.
pub fn days_since_1970(year: u64, month: u64, day: u64) -> Option<u64> {
    let in_months: u64 =
        (1..u8::try_from(month).ok()?).map(|month| u64::from(days_in_month(year, month))).sum();
    (year >= 1970 && day > 0).then(|| days_before(year) + in_months + day - 1)
}

/// The year, month and day that lie `days` after the first day of 1970.
pub fn date(days: u64) -> (u64, u8, u64) {
    let mut year = 1970 + days / 366;
    while days_before(year + 1) <= days {
        year += 1;
    }
    let (mut month, mut day) = (1, days - days_before(year));
    while day >= days_in_month(year, month).into() {
        day -= u64::from(days_in_month(year, month));
        month += 1;
    }
    (year, month, day + 1)
}
