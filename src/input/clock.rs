//! The time that a capture has reached, whatever the date of any one packet.

use std::time::Duration;

/// The median of the last three times that were seen.
#[derive(Default)]
pub struct Clock {
    /// The oldest first.
    last_times: Option<[Duration; 3]>,
}

impl Clock {
    /// Takes the `time` of the next record.
    pub fn advance(&mut self, time: Duration) {
        self.last_times = Some(match self.last_times {
            Some([_, second, third]) => [second, third, time],
            None => [time; 3],
        });
    }

    /// Returns the time that the capture has reached.
    pub fn now(&self) -> Duration {
        let mut times = self.last_times.unwrap_or_default();
        times.sort_unstable();
        times[1]
    }
}
